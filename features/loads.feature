Feature: Load forecasts, load bids and virtual bids
  An LSE forecasts every hour of the Dispatch Day and the next at each Point of Withdrawal (Services Tariff 4.2.1.1,
  4.2.1.2). A purchaser may put prices on its MW (4.2.1.8), and a virtual bidder must (4.2.1.5, 4.2.1.6). The User's
  Guide (7.5.1) takes these bids Day-Ahead only, in whole MW, with up to three blocks at rising prices.

  Scenario Outline: Load is bid Day-Ahead only
    When "LSE-1" sends a <market> load bid for hour 14
    Then the rule "load-bid-not-day-ahead" <outcome>

    Examples:
      | market    | outcome |
      | Day-Ahead | passes  |
      | Real-Time | rejects |

  Scenario Outline: A bid gives a forecast, a fixed MW or a price cap, in whole MW above zero
    When "LSE-1" sends a Day-Ahead load bid for hour 14 with:
      | forecast MW | <forecast>   |
      | fixed MW    | <fixed>      |
      | price caps  | <price caps> |
    Then the rule "load-bid-empty" <something given>
    And the rule "load-mw-not-whole" <whole MW>

    Examples:
      | forecast | fixed | price caps       | something given | whole MW     |
      | 1        | empty | empty            | passes          | passes       |
      | empty    | 1     | empty            | passes          | passes       |
      | empty    | empty | 1 @ 40           | passes          | passes       |
      | empty    | empty | empty            | rejects         | passes       |
      | 0        | 90    | empty            | passes          | rejects      |
      | 100.5    | 90    | empty            | passes          | rejects      |
      | 100      | 0     | empty            | passes          | rejects      |
      | 100      | -1    | empty            | passes          | rejects      |
      | 100      | 89.9  | empty            | passes          | rejects      |
      | 100      | 90    | 5 @ 40; 0 @ 50   | passes          | rejects      |
      | 100      | 90    | 5 @ 40; 2.5 @ 50 | passes          | rejects      |
      | unknown  | empty | empty            | is unchecked    | is unchecked |

  Scenario Outline: Up to three complete blocks, at rising prices
    When "LSE-1" sends a Day-Ahead load bid for hour 14 with:
      | price caps | <price caps> |
    Then the rule "<rule>" <outcome>

    Examples:
      | price caps                     | rule                       | outcome      |
      | 5 @ 40; 5 @ 50; 5 @ 60         | price-caps-too-many        | passes       |
      | 5 @ 40; 5 @ 50; 5 @ 60; 5 @ 70 | price-caps-too-many        | rejects      |
      | 5 @ 40; 5 @ 50                 | price-caps-incomplete      | passes       |
      | 5 @ 40; 5 @                    | price-caps-incomplete      | rejects      |
      | 5 @ 40; @ 50                   | price-caps-incomplete      | rejects      |
      | 5 @ 40; @ ; 5 @ 60             | price-caps-incomplete      | rejects      |
      | 9 @ 40; 5 @ 40.01              | price-caps-not-rising      | passes       |
      | 5 @ 40; 9 @ 40                 | price-caps-not-rising      | rejects      |
      | 5 @ 40; 9 @ 50; 9 @ 49.99      | price-caps-not-rising      | rejects      |
      | unknown                        | price-caps-not-rising      | is unchecked |
      | 5 @ 40.01                      | load-price-finer-than-cent | passes       |
      | 5 @ 40; 5 @ 50.005             | load-price-finer-than-cent | rejects      |
      | 5 @ -1000; 5 @ 1000            | load-price-beyond-bounds   | passes       |
      | 5 @ 40; 5 @ 1000.01            | load-price-beyond-bounds   | warns        |
      | 5 @ -1000.01; 5 @ 40           | load-price-beyond-bounds   | warns        |

  Scenario Outline: Interruptible load responds in 10 or 30 minutes
    When "LSE-1" sends a Day-Ahead load bid for hour 14 with:
      | interruptible type | <type> |
    Then the rule "interruptible-type-invalid" <outcome>

    Examples:
      | type  | outcome |
      | 10MIN | passes  |
      | 30MIN | passes  |
      | empty | passes  |
      | 20MIN | rejects |

  Scenario Outline: A virtual bid has priced blocks and nothing else
    Given "BUS-1" is registered with:
      | kind | <kind> |
    When "BUS-1" sends a Day-Ahead load bid for hour 14 with:
      | forecast MW | <forecast>   |
      | fixed MW    | <fixed>      |
      | price caps  | <price caps> |
    Then the rule "virtual-bid-unpriced" <outcome>

    Examples:
      | kind           | forecast | fixed | price caps | outcome        |
      | virtual load   | empty    | empty | 10 @ 40    | passes         |
      | virtual supply | empty    | empty | 10 @ 40    | passes         |
      | virtual load   | empty    | 10    | 10 @ 40    | rejects        |
      | virtual supply | 10       | empty | 10 @ 40    | rejects        |
      | virtual supply | empty    | 10    | empty      | rejects        |
      | load           | 100      | 90    | empty      | does not apply |

  Scenario: A bus that is not registered may or may not be virtual
    When "BUS-1" sends a Day-Ahead load bid for hour 14
    Then the rule "virtual-bid-unpriced" is unchecked

  Scenario Outline: An LSE forecasts every hour of the Dispatch Day
    Given "LSE-1" is registered with:
      | kind | <kind> |
    When "LSE-1" sends a Day-Ahead load bid for hours <hours> with:
      | forecast MW | <forecast> |
    Then the rule "load-forecast-missing" <outcome>

    Examples:
      | kind         | hours | forecast | outcome        |
      | load         | 0-23  | 100      | passes         |
      | load         | 0-22  | 100      | finds a breach |
      | load         | 1-23  | 100      | finds a breach |
      | load         | 0-23  | empty    | finds a breach |
      | virtual load | 0-22  | empty    | does not apply |
      | trading hub  | 0-22  | 100      | does not apply |

  Scenario Outline: A bus that is not registered is taken for an LSE's once it gives a forecast
    When "BUS-1" sends a Day-Ahead load bid for hour 14 with:
      | forecast MW | <forecast> |
    Then the rule "load-forecast-missing" <outcome>

    Examples:
      | forecast | outcome        |
      | 100      | finds a breach |
      | empty    | is unchecked   |

  Scenario Outline: An LSE that buys for the Dispatch Day forecasts the day after too
    Given "LSE-1" is registered with:
      | kind | <kind> |
    And "LSE-1" has sent a Day-Ahead load bid for hour 14 on <other day> with:
      | forecast MW | <its forecast>   |
      | sent at     | 2027-07-19 04:00 |
    When "LSE-1" sends a <market> load bid for hour 14 on 2027-07-20 with:
      | fixed MW   | <fixed>      |
      | price caps | <price caps> |
    Then the rule "next-day-forecast-missing" <outcome>

    Examples:
      | kind         | market    | fixed | price caps | other day  | its forecast | outcome        |
      | load         | Day-Ahead | 90    | empty      | 2027-07-21 | 100          | passes         |
      | load         | Day-Ahead | 90    | empty      | 2027-07-21 | empty        | finds a breach |
      | load         | Day-Ahead | empty | 10 @ 40    | 2027-07-21 | empty        | finds a breach |
      | load         | Day-Ahead | 90    | empty      | 2027-07-22 | 100          | is unchecked   |
      | load         | Day-Ahead | empty | empty      | 2027-07-22 | 100          | does not apply |
      | load         | Real-Time | 90    | empty      | 2027-07-21 | empty        | does not apply |
      | virtual load | Day-Ahead | empty | 10 @ 40    | 2027-07-22 | empty        | does not apply |
