Feature: Load forecasts, load bids and virtual bids
  An LSE forecasts every hour of the Dispatch Day and the next at each Point of Withdrawal (Services Tariff 4.2.1.1,
  4.2.1.2). A purchaser may put prices on its MW (4.2.1.8), and a virtual bidder must (4.2.1.5, 4.2.1.6). The User's
  Guide (7.5.1) takes these bids Day-Ahead only, in whole MW, with up to three blocks at rising prices. It asks for
  forecasts a week ahead, and a bus takes only the kinds of load for which NYISO has qualified it (7.5.1, 8.3.8).

  @boundary
  Scenario Outline: NYISO takes the side from the bus, so a bid that is meant the other way is stopped
    Given "BUS-1" is registered with:
      | kind | <kind> |
    When "BUS-1" sends a Day-Ahead load bid for hour 14 with:
      | side       | <side>  |
      | price caps | 10 @ 40 |
    Then the result under "load-bid-wrong-side" is <outcome>

    Examples:
      | kind           | side  | outcome        |
      | virtual_supply | sell  | pass           |
      | virtual_supply | buy   | rejection      |
      | virtual_load   | buy   | pass           |
      | virtual_load   | sell  | rejection      |
      | load           | sell  | rejection      |
      | virtual_load   | empty | not applicable |

  @boundary
  Scenario Outline: Load is bid Day-Ahead only
    When "LSE-1" sends a <market> load bid for hour 14
    Then the result under "load-bid-not-day-ahead" is <outcome>

    Examples:
      | market    | outcome   |
      | Day-Ahead | pass      |
      | Real-Time | rejection |

  @boundary
  Scenario Outline: A bid gives a forecast, a fixed MW or a price cap, in whole MW above zero
    When "LSE-1" sends a Day-Ahead load bid for hour 14 with:
      | forecast MW | <forecast>   |
      | fixed MW    | <fixed>      |
      | price caps  | <price caps> |
    Then the result under "load-bid-empty" is <something given>
    And the result under "load-mw-not-whole" is <whole MW>

    Examples:
      | forecast | fixed | price caps       | something given | whole MW         |
      | 1        | empty | empty            | pass            | pass             |
      | empty    | 1     | empty            | pass            | pass             |
      | empty    | empty | 1 @ 40           | pass            | pass             |
      | empty    | empty | empty            | rejection       | nothing to check |
      | 0        | 90    | empty            | pass            | rejection        |
      | 100.5    | 90    | empty            | pass            | rejection        |
      | 100      | 0     | empty            | pass            | rejection        |
      | 100      | -1    | empty            | pass            | rejection        |
      | 100      | 89.9  | empty            | pass            | rejection        |
      | 100      | 90    | 5 @ 40; 0 @ 50   | pass            | rejection        |
      | 100      | 90    | 5 @ 40; 2.5 @ 50 | pass            | rejection        |
      | unknown  | empty | empty            | not checked     | not checked      |

  @boundary
  Scenario Outline: Up to three complete blocks, at rising prices
    When "LSE-1" sends a Day-Ahead load bid for hour 14 with:
      | price caps | <price caps> |
    Then the result under "<rule>" is <outcome>

    Examples:
      | price caps                     | rule                       | outcome     |
      | 5 @ 40; 5 @ 50; 5 @ 60         | price-caps-too-many        | pass        |
      | 5 @ 40; 5 @ 50; 5 @ 60; 5 @ 70 | price-caps-too-many        | rejection   |
      | 5 @ 40; 5 @ 50                 | price-caps-incomplete      | pass        |
      | 5 @ 40; 5 @                    | price-caps-incomplete      | rejection   |
      | 5 @ 40; @ 50                   | price-caps-incomplete      | rejection   |
      | 5 @ 40; @ ; 5 @ 60             | price-caps-incomplete      | rejection   |
      | 9 @ 40; 5 @ 40.01              | price-caps-not-rising      | pass        |
      | 5 @ 40; 9 @ 40                 | price-caps-not-rising      | rejection   |
      | 5 @ 40; 9 @ 50; 9 @ 49.99      | price-caps-not-rising      | rejection   |
      | unknown                        | price-caps-not-rising      | not checked |
      | 5 @ 40.01                      | load-price-finer-than-cent | pass        |
      | 5 @ 40; 5 @ 50.005             | load-price-finer-than-cent | rejection   |
      | 5 @ -1000; 5 @ 1000            | load-price-beyond-bounds   | pass        |
      | 5 @ 40; 5 @ 1000.01            | load-price-beyond-bounds   | warning     |
      | 5 @ -1000.01; 5 @ 40           | load-price-beyond-bounds   | warning     |

  @boundary
  Scenario Outline: Interruptible load responds in 10 or 30 minutes
    When "LSE-1" sends a Day-Ahead load bid for hour 14 with:
      | interruptible type | <type> |
    Then the result under "interruptible-type-invalid" is <outcome>

    Examples:
      | type  | outcome          |
      | 10MIN | pass             |
      | 30MIN | pass             |
      | empty | nothing to check |
      | 20MIN | rejection        |

  @boundary
  Scenario Outline: A virtual bid has priced blocks and nothing else
    Given "BUS-1" is registered with:
      | kind | <kind> |
    When "BUS-1" sends a Day-Ahead load bid for hour 14 with:
      | forecast MW | <forecast>   |
      | fixed MW    | <fixed>      |
      | price caps  | <price caps> |
    Then the result under "virtual-bid-unpriced" is <outcome>

    Examples:
      | kind           | forecast | fixed | price caps | outcome        |
      | virtual load   | empty    | empty | 10 @ 40    | pass           |
      | virtual supply | empty    | empty | 10 @ 40    | pass           |
      | virtual load   | empty    | 10    | 10 @ 40    | rejection      |
      | virtual supply | 10       | empty | 10 @ 40    | rejection      |
      | virtual supply | empty    | 10    | empty      | rejection      |
      | load           | 100      | 90    | empty      | not applicable |

  Scenario: A bus that is not registered may or may not be virtual
    When "BUS-1" sends a Day-Ahead load bid for hour 14 with:
      | forecast MW | 100 |
      | fixed MW    | 90  |
    Then the rule "virtual-bid-unpriced" is unchecked

  @boundary
  Scenario Outline: An LSE forecasts every hour of the Dispatch Day
    Given "LSE-1" is registered with:
      | kind | <kind> |
    When "LSE-1" sends a Day-Ahead load bid for hours <hours> with:
      | forecast MW | <forecast> |
    Then the result under "load-forecast-missing" is <outcome>

    Examples:
      | kind         | hours | forecast | outcome         |
      | load         | 0-23  | 100      | pass            |
      | load         | 0-22  | 100      | breach          |
      | load         | 1-23  | 100      | breach          |
      | load         | 0-23  | empty    | possible breach |
      | virtual load | 0-22  | empty    | not applicable  |
      | trading hub  | 0-22  | 100      | not applicable  |

  @boundary
  Scenario Outline: A bus that is not registered is taken for an LSE's once it gives a forecast
    When "BUS-1" sends a Day-Ahead load bid for hour 14 with:
      | forecast MW | <forecast> |
    Then the result under "load-forecast-missing" is <outcome>

    Examples:
      | forecast | outcome     |
      | 100      | breach      |
      | empty    | not checked |

  @boundary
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
    Then the result under "next-day-forecast-missing" is <outcome>

    Examples:
      | kind         | market    | fixed | price caps | other day  | its forecast | outcome         |
      | load         | Day-Ahead | 90    | empty      | 2027-07-21 | 100          | pass            |
      | load         | Day-Ahead | 90    | empty      | 2027-07-21 | empty        | possible breach |
      | load         | Day-Ahead | empty | 10 @ 40    | 2027-07-21 | empty        | possible breach |
      | load         | Day-Ahead | 90    | empty      | 2027-07-22 | 100          | not checked     |
      | load         | Day-Ahead | empty | empty      | 2027-07-22 | 100          | not applicable  |
      | load         | Real-Time | 90    | empty      | 2027-07-21 | empty        | not applicable  |
      | virtual load | Day-Ahead | empty | 10 @ 40    | 2027-07-22 | empty        | not applicable  |

  @boundary
  Scenario Outline: A bus takes fixed load and price-capped load only if it is qualified for each
    Given "LSE-1" is registered with:
      | kind                     | load         |
      | bus qualified energy     | <for energy> |
      | bus qualified price caps | <for caps>   |
    When "LSE-1" sends a Day-Ahead load bid for hour 14 with:
      | fixed MW   | <fixed>      |
      | price caps | <price caps> |
    Then the result under "bus-not-qualified-for-energy" is <fixed load>
    And the result under "bus-not-price-capped" is <capped load>

    Examples:
      | for energy | for caps | fixed | price caps | fixed load     | capped load    |
      | yes        | yes      | 90    | 10 @ 40    | pass           | pass           |
      | no         | yes      | 1     | 10 @ 40    | rejection      | pass           |
      | yes        | no       | 90    | 1 @ 40     | pass           | rejection      |
      | no         | no       | empty | empty      | not applicable | not applicable |
      | empty      | empty    | 90    | 10 @ 40    | not applicable | not applicable |

  @boundary
  Scenario Outline: Interruptible load needs a bus that is qualified for its own response time
    Given "LSE-1" is registered with:
      | kind                           | <kind>   |
      | bus qualified interruptible 10 | <for 10> |
      | bus qualified interruptible 30 | <for 30> |
    When "LSE-1" sends a Day-Ahead load bid for hour 14 with:
      | interruptible type | <type> |
    Then the result under "bus-not-interruptible" is <outcome>

    Examples:
      | kind         | for 10 | for 30 | type  | outcome        |
      | load         | yes    | no     | 10MIN | pass           |
      | load         | no     | yes    | 10MIN | rejection      |
      | load         | no     | yes    | 30MIN | pass           |
      | load         | yes    | no     | 30MIN | rejection      |
      | load         | no     | no     | empty | not applicable |
      | load         | no     | no     | 20MIN | not applicable |
      | load         | empty  | empty  | 10MIN | not checked    |
      | unknown      | no     | no     | 10MIN | rejection      |
      | virtual load | no     | no     | 10MIN | not applicable |

  @boundary
  Scenario Outline: A virtual bid fills in none of the five interruptible fields
    Given "BUS-1" is registered with:
      | kind | <kind> |
    When "BUS-1" sends a Day-Ahead load bid for hour 14 with:
      | forecast MW | empty   |
      | fixed MW    | empty   |
      | price caps  | 10 @ 40 |
      | <field>     | <value> |
    Then the result under "virtual-bid-interruptible" is <outcome>

    Examples:
      | kind           | field                      | value | outcome        |
      | virtual load   | interruptible type         | empty | pass           |
      | virtual load   | interruptible type         | 10MIN | rejection      |
      | virtual supply | interruptible fixed MW     | 5     | rejection      |
      | virtual load   | interruptible fixed price  | 0     | rejection      |
      | virtual supply | interruptible capped MW    | 5     | rejection      |
      | virtual load   | interruptible capped price | 12    | rejection      |
      | load           | interruptible type         | 10MIN | not applicable |

  @boundary
  Scenario Outline: A number that follows three blocks in an upload is taken for a fourth, not for interruptible load
    Given "BUS-1" is registered with:
      | kind | virtual load |
    When a file holds the lines:
      | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1&     |
      | BUS-1,07/20/2027 14:00,,,5,40,5,50,<third block>,<what follows> |
    Then the result under "price-caps-too-many" is <blocks>
    And the result under "interruptible-type-invalid" is <type>
    And the result under "virtual-bid-interruptible" is <virtual>

    Examples:
      | third block | what follows | blocks    | type           | virtual   |
      | 5,60        | 5,70         | rejection | not applicable | pass      |
      | 5,60        | 10MIN,5      | pass      | pass           | rejection |
      | ,           | 5,70         | pass      | rejection      | rejection |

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

  @boundary
  Scenario Outline: A forecast that is revised after the close says nothing of the hours that it leaves out
    Given "LSE-1" is registered with:
      | kind | load |
    And "LSE-1" has sent a Day-Ahead load bid for hour 15 on 2027-07-20 with:
      | forecast MW | empty |
    When "LSE-1" sends a Day-Ahead load bid for hour 14 on 2027-07-20 with:
      | forecast MW | 100    |
      | sent at     | <sent> |
    Then the result under "load-forecast-missing" is <hour left out> for hour 16
    And the rule "load-forecast-missing" may find a breach for hour 15

    Examples:
      | sent             | hour left out |
      | 2027-07-19 05:00 | breach        |
      | 2027-07-19 05:01 | not checked   |
      | 2027-07-21 12:00 | not checked   |
      | 2027-07-21 12:01 | breach        |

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

  @boundary
  Scenario Outline: Forecasts that end less than seven days after they are sent draw one notice, on hour 0
    When "LSE-1" sends a Day-Ahead load bid for hour <hour> on <day> with:
      | forecast MW | <forecast>        |
      | sent at     | 2027-07-19 <time> |
    Then the result under "week-of-forecasts-advised" is <outcome>

    Examples:
      | day        | hour | forecast | time  | outcome        |
      | 2027-07-26 | 0    | 100      | 04:00 | pass           |
      | 2027-07-25 | 0    | 100      | 04:00 | notice         |
      | 2027-07-25 | 1    | 100      | 04:00 | not applicable |
      | 2027-07-25 | 0    | empty    | 04:00 | not applicable |
      | 2027-07-20 | 0    | 100      | 05:00 | notice         |
      | 2027-07-20 | 0    | 100      | 05:01 | not applicable |

  Scenario: Only the last day that is forecast draws that notice
    When "LSE-1" sends a Day-Ahead load bid for hour 0 on 2027-07-20 with:
      | forecast MW | 100              |
      | sent at     | 2027-07-19 04:00 |
    And "LSE-1" sends a Day-Ahead load bid for hour 0 on 2027-07-21 with:
      | forecast MW | 100              |
      | sent at     | 2027-07-19 04:00 |
    Then the rule "week-of-forecasts-advised" does not apply for hour 0 on 2027-07-20
    And the rule "week-of-forecasts-advised" gives a notice for hour 0 on 2027-07-21
