Feature: Load forecasts, load bids and virtual bids
  An LSE forecasts every hour of the Dispatch Day and the next at each Point of Withdrawal (Services Tariff 4.2.1.1,
  4.2.1.2). A purchaser may put prices on its MW (4.2.1.8), and a virtual bidder must (4.2.1.5, 4.2.1.6). The User's
  Guide (7.5.1) takes these bids Day-Ahead only, in whole MW, with up to three blocks at rising prices. It asks for
  forecasts a week ahead, and a bus takes only the kinds of load for which NYISO has qualified it (7.5.1, 8.3.8).

  Scenario Outline: NYISO takes the side from the bus, so a bid that is meant the other way is stopped
    Given "BUS-1" is registered with:
      | kind | <kind> |
    When "BUS-1" sends a Day-Ahead load bid for hour 14 with:
      | side       | <side>  |
      | price caps | 10 @ 40 |
    Then the rule "load-bid-wrong-side" <outcome>

    Examples:
      | kind           | side  | outcome        |
      | virtual_supply | sell  | passes         |
      | virtual_supply | buy   | rejects        |
      | virtual_load   | buy   | passes         |
      | virtual_load   | sell  | rejects        |
      | load           | sell  | rejects        |
      | virtual_load   | empty | does not apply |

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
    When "BUS-1" sends a Day-Ahead load bid for hour 14 with:
      | forecast MW | 100 |
      | fixed MW    | 90  |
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
      | fixed MW    | 90               |
      | forecast MW | <its forecast>   |
      | sent at     | 2027-07-19 04:00 |
    When "LSE-1" sends a <market> load bid for hour 14 on 2027-07-20 with:
      | forecast MW | 100          |
      | fixed MW    | <fixed>      |
      | price caps  | <price caps> |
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

  Scenario Outline: A bus takes fixed load and price-capped load only if it is qualified for each
    Given "LSE-1" is registered with:
      | kind                     | load         |
      | bus qualified energy     | <for energy> |
      | bus qualified price caps | <for caps>   |
    When "LSE-1" sends a Day-Ahead load bid for hour 14 with:
      | fixed MW   | <fixed>      |
      | price caps | <price caps> |
    Then the rule "bus-not-qualified-for-energy" <fixed load>
    And the rule "bus-not-price-capped" <capped load>

    Examples:
      | for energy | for caps | fixed | price caps | fixed load     | capped load    |
      | yes        | yes      | 90    | 10 @ 40    | passes         | passes         |
      | no         | yes      | 1     | 10 @ 40    | rejects        | passes         |
      | yes        | no       | 90    | 1 @ 40     | passes         | rejects        |
      | no         | no       | empty | empty      | does not apply | does not apply |
      | empty      | empty    | 90    | 10 @ 40    | does not apply | does not apply |

  Scenario Outline: Interruptible load needs a bus that is qualified for its own response time
    Given "LSE-1" is registered with:
      | kind                           | <kind>   |
      | bus qualified interruptible 10 | <for 10> |
      | bus qualified interruptible 30 | <for 30> |
    When "LSE-1" sends a Day-Ahead load bid for hour 14 with:
      | interruptible type | <type> |
    Then the rule "bus-not-interruptible" <outcome>

    Examples:
      | kind         | for 10 | for 30 | type  | outcome        |
      | load         | yes    | no     | 10MIN | passes         |
      | load         | no     | yes    | 10MIN | rejects        |
      | load         | no     | yes    | 30MIN | passes         |
      | load         | yes    | no     | 30MIN | rejects        |
      | load         | no     | no     | empty | does not apply |
      | load         | no     | no     | 20MIN | does not apply |
      | load         | empty  | empty  | 10MIN | is unchecked   |
      | unknown      | no     | no     | 10MIN | rejects        |
      | virtual load | no     | no     | 10MIN | does not apply |

  Scenario Outline: A virtual bid fills in none of the five interruptible fields
    Given "BUS-1" is registered with:
      | kind | <kind> |
    When "BUS-1" sends a Day-Ahead load bid for hour 14 with:
      | forecast MW | empty   |
      | fixed MW    | empty   |
      | price caps  | 10 @ 40 |
      | <field>     | <value> |
    Then the rule "virtual-bid-interruptible" <outcome>

    Examples:
      | kind           | field                      | value | outcome        |
      | virtual load   | interruptible type         | empty | passes         |
      | virtual load   | interruptible type         | 10MIN | rejects        |
      | virtual supply | interruptible fixed MW     | 5     | rejects        |
      | virtual load   | interruptible fixed price  | 0     | rejects        |
      | virtual supply | interruptible capped MW    | 5     | rejects        |
      | virtual load   | interruptible capped price | 12    | rejects        |
      | load           | interruptible type         | 10MIN | does not apply |

  Scenario Outline: A number that follows three blocks in an upload is taken for a fourth, not for interruptible load
    Given "BUS-1" is registered with:
      | kind | virtual load |
    When a file holds the lines:
      | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1&     |
      | BUS-1,07/20/2027 14:00,,,5,40,5,50,<third block>,<what follows> |
    Then the rule "price-caps-too-many" <blocks>
    And the rule "interruptible-type-invalid" <type>
    And the rule "virtual-bid-interruptible" <virtual>

    Examples:
      | third block | what follows | blocks  | type           | virtual |
      | 5,60        | 5,70         | rejects | does not apply | passes  |
      | 5,60        | 10MIN,5      | passes  | passes         | rejects |
      | ,           | 5,70         | passes  | rejects        | rejects |

  Scenario: Files that only amend a day need not forecast its other hours, or the next day
    Given the files only amend a day that is already bid
    And "LSE-1" is registered with:
      | kind | load |
    When "LSE-1" sends a Day-Ahead load bid for hour 14 with:
      | forecast MW | 100 |
    Then the rule "load-forecast-missing" passes for hour 14
    And the rule "load-forecast-missing" is unchecked for hours 13, 15
    And nothing is in breach

  Scenario: An amendment that deletes an hour leaves it without a forecast, unless it bids the hour again
    Given the files only amend a day that is already bid
    And "LSE-1" is registered with:
      | kind | load |
    When "LSE-1" deletes its Day-Ahead load bid for hours 14-15
    And "LSE-1" sends a Day-Ahead load bid for hour 14 with:
      | forecast MW | 100 |
    Then the rule "load-forecast-missing" passes for hour 14
    And the rule "load-forecast-missing" finds a breach for hour 15
    And the rule "load-forecast-missing" is unchecked for hour 16

  Scenario: When the files are the desk's whole day, a registered LSE that they leave out has no forecast
    Given the files are all that the desk has for the Dispatch Day
    And "LSE-1" is registered with:
      | kind | load |
    And "LSE-2" is registered with:
      | kind | load |
    When "LSE-1" sends a Day-Ahead load bid for hours 0-23 with:
      | forecast MW | 100 |
    Then the rule "load-forecast-missing" passes for "LSE-1"
    And the rule "load-forecast-missing" finds a breach for "LSE-2"

  Scenario Outline: A forecast that is revised after the close says nothing of the hours that it leaves out
    Given "LSE-1" is registered with:
      | kind | load |
    And "LSE-1" has sent a Day-Ahead load bid for hour 15 on 2027-07-20 with:
      | forecast MW | empty |
    When "LSE-1" sends a Day-Ahead load bid for hour 14 on 2027-07-20 with:
      | forecast MW | 100    |
      | sent at     | <sent> |
    Then the rule "load-forecast-missing" <hour left out> for hour 16
    And the rule "load-forecast-missing" finds a breach for hour 15

    Examples:
      | sent             | hour left out  |
      | 2027-07-19 05:00 | finds a breach |
      | 2027-07-19 05:01 | is unchecked   |
      | 2027-07-21 12:00 | is unchecked   |
      | 2027-07-21 12:01 | finds a breach |

  Scenario: A late bid without a forecast is no revision, and excuses no hour
    Given "LSE-1" is registered with:
      | kind | load |
    And "LSE-1" has sent a Day-Ahead load bid for hour 15 on 2027-07-20 with:
      | forecast MW | empty            |
      | sent at     | 2027-07-19 05:01 |
    When "LSE-1" sends a Day-Ahead load bid for hour 14 on 2027-07-20 with:
      | forecast MW | 100 |
    Then the rule "load-forecast-missing" finds a breach for hour 16

  Scenario: A next day that is known to have no bids has no forecast
    Given "LSE-1" is registered with:
      | kind | load |
    And "LSE-1" has a complete list on 2027-07-21 with:
      | about | load bids |
    When "LSE-1" sends a Day-Ahead load bid for hour 14 on 2027-07-20 with:
      | forecast MW | 100 |
      | fixed MW    | 90  |
    Then the rule "next-day-forecast-missing" finds a breach

  Scenario: The next day has a forecast though its last bid gives none
    Given "LSE-1" is registered with:
      | kind | load |
    And "LSE-1" has sent a Day-Ahead load bid for hour 13 on 2027-07-21 with:
      | fixed MW    | 90  |
      | forecast MW | 100 |
    And "LSE-1" has sent a Day-Ahead load bid for hour 14 on 2027-07-21 with:
      | fixed MW    | 90    |
      | forecast MW | empty |
    When "LSE-1" sends a Day-Ahead load bid for hour 14 on 2027-07-20 with:
      | forecast MW | 100 |
      | fixed MW    | 90  |
    Then the rule "next-day-forecast-missing" passes

  Scenario: A download of some hours of the next day shows that it has a forecast
    Given "LSE-1" is registered with:
      | kind | load |
    And "LSE-1" has sent a Day-Ahead load bid for hour 14 on 2027-07-21 with:
      | fixed MW    | 90  |
      | forecast MW | 100 |
    And that comes from a download
    When "LSE-1" sends a Day-Ahead load bid for hour 14 on 2027-07-20 with:
      | forecast MW | 100 |
      | fixed MW    | 90  |
    Then the rule "next-day-forecast-missing" passes

  Scenario Outline: Forecasts that end less than seven days after they are sent draw one notice, on hour 0
    When "LSE-1" sends a Day-Ahead load bid for hour <hour> on <day> with:
      | forecast MW | <forecast>        |
      | sent at     | 2027-07-19 <time> |
    Then the rule "week-of-forecasts-advised" <outcome>

    Examples:
      | day        | hour | forecast | time  | outcome        |
      | 2027-07-26 | 0    | 100      | 04:00 | passes         |
      | 2027-07-25 | 0    | 100      | 04:00 | gives a notice |
      | 2027-07-25 | 1    | 100      | 04:00 | does not apply |
      | 2027-07-25 | 0    | empty    | 04:00 | does not apply |
      | 2027-07-20 | 0    | 100      | 05:00 | gives a notice |
      | 2027-07-20 | 0    | 100      | 05:01 | does not apply |

  Scenario: Only the last day that is forecast draws that notice
    When "LSE-1" sends a Day-Ahead load bid for hour 0 on 2027-07-20 with:
      | forecast MW | 100              |
      | sent at     | 2027-07-19 04:00 |
    And "LSE-1" sends a Day-Ahead load bid for hour 0 on 2027-07-21 with:
      | forecast MW | 100              |
      | sent at     | 2027-07-19 04:00 |
    Then the rule "week-of-forecasts-advised" does not apply for hour 0 on 2027-07-20
    And the rule "week-of-forecasts-advised" gives a notice for hour 0 on 2027-07-21
