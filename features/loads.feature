Feature: Load forecasts, load bids and virtual bids
  What a Load Serving Entity (LSE) must forecast, and what a load bid or a virtual bid may hold.

  @load-bid-not-day-ahead
  Rule: Load and virtual bids are for the Day-Ahead Market only
    A load bid or a virtual bid may be made only in the Day-Ahead Market, never in the Real-Time Market.
    Section: Services Tariff 4.2.1.1; User's Guide 7.5.1

    Scenario: Metro tries to bid its load in real time
      When "METRO_LOAD" sends a Real-Time load bid for hour 14
      Then the bid is rejected under "load-bid-not-day-ahead"

    Scenario: Metro bids its load Day-Ahead
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14
      Then the bid satisfies "load-bid-not-day-ahead"

    @boundary
    Scenario Outline: Load is bid Day-Ahead only
      When "LSE-1" sends a <market> load bid for hour 14
      Then the result under "load-bid-not-day-ahead" is <outcome>

      Examples:
        | market    | outcome   |
        | Day-Ahead | pass      |
        | Real-Time | rejection |

  @load-bid-wrong-side
  Rule: A bid sells at a virtual supply bus, and buys at any other
    A load or virtual bid that says whether it buys or sells must agree with its bus. It sells if the bus is registered
    for virtual supply, and buys at any other bus.
    Section: User's Guide 7.7.5

    Scenario: Metro means to sell, but uses its virtual load bus
      Given "METRO_VIRTUAL" is registered with:
        | kind | virtual load |
      When "METRO_VIRTUAL" sends a Day-Ahead load bid for hour 14 with:
        | side | sell |
      Then the bid is rejected under "load-bid-wrong-side"

    Scenario: Metro sells at a virtual supply bus
      Given "METRO_VIRTUAL" is registered with:
        | kind | virtual supply |
      When "METRO_VIRTUAL" sends a Day-Ahead load bid for hour 14 with:
        | side | sell |
      Then the bid satisfies "load-bid-wrong-side"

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

  @load-bid-empty
  Rule: A load bid has a forecast, a fixed MW or a price cap
    Every load or virtual bid must give at least one of three things: a forecast, a fixed MW to buy at any price, or the
    MW of a price-capped block.
    Section: Services Tariff 4.2.1.8; User's Guide 7.5.1

    Scenario: Metro sends an hour with nothing in it
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | forecast MW | empty |
        | fixed MW    | empty |
      Then the bid is rejected under "load-bid-empty"

    Scenario: Metro gives only a forecast
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | forecast MW | 100   |
        | fixed MW    | empty |
      Then the bid satisfies "load-bid-empty"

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

  @load-mw-not-whole
  Rule: Load MW are whole numbers above zero
    In a load or virtual bid, the forecast, the fixed MW and the MW of each price-capped block must each be a whole number
    of at least 1, where given. That holds for virtual supply too.
    Section: User's Guide 7.5.1

    Scenario: Metro bids half a megawatt
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | forecast MW | 100  |
        | fixed MW    | 90.5 |
      Then the bid is rejected under "load-mw-not-whole"

    Scenario: Metro rounds it off
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | forecast MW | 100 |
        | fixed MW    | 90  |
      Then the bid satisfies "load-mw-not-whole"

  @price-caps-too-many
  Rule: A load bid has at most three price-capped blocks
    A load or virtual bid may have at most three price-capped blocks. In an upload, a number that follows the third block,
    where the interruptible type belongs, counts as a fourth.
    Section: User's Guide 7.5.1, 7.7.2

    Scenario: Metro bids four blocks
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | price caps | 10 @ 40; 10 @ 50; 10 @ 60; 10 @ 70 |
      Then the bid is rejected under "price-caps-too-many"

    Scenario: Metro merges them into three
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | price caps | 10 @ 40; 10 @ 50; 20 @ 70 |
      Then the bid satisfies "price-caps-too-many"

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

    @boundary
    Scenario: A bid with no blocks has none to count
      When "LSE-1" sends a Day-Ahead load bid for hour 14 with:
        | price caps | empty |
      Then the bid is outside "price-caps-too-many"

  @price-caps-incomplete
  Rule: Each price-capped block has MW and a price, and none is skipped
    Each price-capped block of a load or virtual bid must have both its MW and its price. The blocks are filled from the
    first on, with no empty one before a filled one.
    Section: Services Tariff 4.2.1.5, 4.2.1.6; User's Guide 7.5.1

    Scenario: Metro forgets the price of its second block
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | price caps | 10 @ 40; 20 @ |
      Then the bid is rejected under "price-caps-incomplete"

    Scenario: Metro prices both blocks
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | price caps | 10 @ 40; 20 @ 50 |
      Then the bid satisfies "price-caps-incomplete"

  @price-caps-not-rising
  Rule: The prices of the blocks rise
    In a load or virtual bid, each price-capped block must be priced higher than the one before; an equal price is not
    enough. The blocks' MW add to one another, and need not rise.
    Section: User's Guide 7.5.1, 7.7.3

    Scenario: Metro lists its dearer block first
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | price caps | 10 @ 50; 20 @ 40 |
      Then the bid is rejected under "price-caps-not-rising"

    Scenario: Metro lists the cheaper block first
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | price caps | 20 @ 40; 10 @ 50 |
      Then the bid satisfies "price-caps-not-rising"

  @load-price-finer-than-cent
  Rule: The prices of the blocks are in whole cents
    The price of each price-capped block in a load or virtual bid must be in whole cents per MWh.
    Section: User's Guide 8.2.3

    Scenario: Metro's spreadsheet leaves a third decimal
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | price caps | 10 @ 40.125 |
      Then the bid is rejected under "load-price-finer-than-cent"

    Scenario: Metro rounds to the cent
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | price caps | 10 @ 40.13 |
      Then the bid satisfies "load-price-finer-than-cent"

  @load-price-beyond-bounds
  Rule: A load or virtual bid beyond the generators' price bounds may be refused
    Each price-capped block of a load or virtual bid should be priced within the bounds for generators: no lower than
    -$1,000 and no higher than $1,000 per MWh.
    Section: Services Tariff 21

    Scenario: Metro would pay up to $1,500
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | price caps | 10 @ 1500 |
      Then the bid draws a warning under "load-price-beyond-bounds"

    Scenario: Metro stops at $1,000
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | price caps | 10 @ 1000 |
      Then the bid satisfies "load-price-beyond-bounds"

  @interruptible-type-invalid
  Rule: Interruptible load responds in 10 or 30 minutes
    A load bid that gives an interruptible type must give 10MIN or 30MIN. A number in that place after three price-capped
    blocks is judged as a fourth block instead.
    Section: User's Guide 8.2.3

    Scenario: Metro offers to interrupt within 20 minutes
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | interruptible type | 20MIN |
      Then the bid is rejected under "interruptible-type-invalid"

    Scenario: Metro offers to interrupt within 30 minutes
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | interruptible type | 30MIN |
      Then the bid satisfies "interruptible-type-invalid"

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
    Scenario Outline: A number is taken for a further block only after exactly three
      When "LSE-1" sends a Day-Ahead load bid for hour 14 with:
        | price caps         | <price caps> |
        | interruptible type | 5            |
      Then the result under "interruptible-type-invalid" is <outcome>

      Examples:
        | price caps                     | outcome        |
        | 5 @ 40; 5 @ 50                 | rejection      |
        | 5 @ 40; 5 @ 50; 5 @ 60         | not applicable |
        | 5 @ 40; 5 @ 50; 5 @ 60; 5 @ 70 | rejection      |

  @virtual-bid-unpriced
  Rule: A virtual bid has priced blocks only
    A bid at a bus that is registered for virtual load or virtual supply may give neither a forecast nor a fixed MW. All
    its MW go in priced blocks.
    Section: Services Tariff 4.2.1.5, 4.2.1.6; User's Guide 7.7

    Scenario: Metro bids virtual load at any price
      Given "METRO_VIRTUAL" is registered with:
        | kind | virtual load |
      When "METRO_VIRTUAL" sends a Day-Ahead load bid for hour 14 with:
        | forecast MW | empty |
        | fixed MW    | 50    |
      Then the bid is rejected under "virtual-bid-unpriced"

    Scenario: Metro puts a price on it
      Given "METRO_VIRTUAL" is registered with:
        | kind | virtual load |
      When "METRO_VIRTUAL" sends a Day-Ahead load bid for hour 14 with:
        | forecast MW | empty   |
        | fixed MW    | empty   |
        | price caps  | 50 @ 40 |
      Then the bid satisfies "virtual-bid-unpriced"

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

    @boundary
    Scenario: A bus that is not registered may or may not be virtual
      When "BUS-1" sends a Day-Ahead load bid for hour 14 with:
        | forecast MW | 100 |
        | fixed MW    | 90  |
      Then the rule "virtual-bid-unpriced" is unchecked

  @virtual-bid-interruptible
  Rule: A virtual bid leaves the interruptible fields empty
    A bid at a virtual load or virtual supply bus may give no interruptible type, MW or price. If a number stands for the
    type after three price-capped blocks, the bid is judged as having a fourth block instead.
    Section: User's Guide 7.7.5

    Background:
      Given "METRO_VIRTUAL" is registered with:
        | kind | virtual load |

    Scenario: Metro marks its virtual load as interruptible
      When "METRO_VIRTUAL" sends a Day-Ahead load bid for hour 14 with:
        | price caps         | 50 @ 40 |
        | interruptible type | 10MIN   |
      Then the bid is rejected under "virtual-bid-interruptible"

    Scenario: Metro leaves the interruptible fields alone
      When "METRO_VIRTUAL" sends a Day-Ahead load bid for hour 14 with:
        | price caps | 50 @ 40 |
      Then the bid satisfies "virtual-bid-interruptible"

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

  @bus-not-interruptible
  Rule: Interruptible load is bid at a bus that is qualified for it
    A bid of 10-minute or 30-minute interruptible load needs a bus that NYISO has qualified for that same response time;
    one qualification does not stand in for the other. This does not apply at a bus registered as virtual.
    Section: User's Guide 7.5.1, 8.3.8

    Background:
      Given "METRO_LOAD" is registered with:
        | kind                           | load |
        | bus qualified interruptible 10 | no   |
        | bus qualified interruptible 30 | yes  |

    Scenario: Metro offers a faster response than it is qualified for
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | interruptible type | 10MIN |
      Then the bid is rejected under "bus-not-interruptible"

    Scenario: Metro offers the 30-minute response
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | interruptible type | 30MIN |
      Then the bid satisfies "bus-not-interruptible"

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

  @bus-not-price-capped
  Rule: Price-capped load is bid at a bus that is registered for it
    Where a bus's registration says whether it may bid price caps, a bid with a price-capped block is allowed only if it
    says yes.
    Section: User's Guide 7.5.1, 8.3.8

    Scenario: Metro caps its price at a bus that is not registered for that
      Given "METRO_LOAD" is registered with:
        | bus qualified price caps | no |
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | price caps | 10 @ 40 |
      Then the bid is rejected under "bus-not-price-capped"

    Scenario: NYISO has registered the bus for price caps
      Given "METRO_LOAD" is registered with:
        | bus qualified price caps | yes |
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | price caps | 10 @ 40 |
      Then the bid satisfies "bus-not-price-capped"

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

  @bus-not-qualified-for-energy
  Rule: Fixed load is bid at a bus that is qualified to bid for energy
    Where a bus's registration says whether it is qualified to bid for energy, a bid with a fixed MW is allowed only if it
    says yes. A forecast alone needs no such qualification.
    Section: User's Guide 8.3.8

    Scenario: Metro buys at a bus that is not qualified
      Given "METRO_LOAD" is registered with:
        | bus qualified energy | no |
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | fixed MW | 90 |
      Then the bid is rejected under "bus-not-qualified-for-energy"

    Scenario: NYISO has qualified the bus
      Given "METRO_LOAD" is registered with:
        | bus qualified energy | yes |
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | fixed MW | 90 |
      Then the bid satisfies "bus-not-qualified-for-energy"

  @load-forecast-missing
  Rule: An LSE forecasts each hour of the Dispatch Day, by Point of Withdrawal
    A bus that is registered as a load, or is unregistered and forecasts some hour of the day, must have a Day-Ahead
    forecast for every hour of that day. When the clocks go back, a forecast for the first 01:00 also covers the second,
    unless that hour has a bid or deletion of its own.
    Section: Services Tariff 4.2.1.1, 4.2.1.2

    Background:
      Given "METRO_LOAD" is registered with:
        | kind | load |

    Scenario: Metro's forecast stops an hour short
      When "METRO_LOAD" sends a Day-Ahead load bid for hours 0-22 with:
        | forecast MW | 100 |
      Then the hour is in breach of "load-forecast-missing" for hour 23

    Scenario: Metro forecasts the whole day
      When "METRO_LOAD" sends a Day-Ahead load bid for hours 0-23 with:
        | forecast MW | 100 |
      Then the hour satisfies "load-forecast-missing" for hours 0-23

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
    Scenario: Files that only amend a day need not forecast its other hours, or the next day
      Given the files only amend a day that is already bid
      And "LSE-1" is registered with:
        | kind | load |
      When "LSE-1" sends a Day-Ahead load bid for hour 14 with:
        | forecast MW | 100 |
      Then the rule "load-forecast-missing" passes for hour 14
      And the rule "load-forecast-missing" is unchecked for hours 13, 15
      And nothing is in breach

    @boundary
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

    @boundary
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

    @boundary
    Scenario: A late bid without a forecast is no revision, and excuses no hour
      Given "LSE-1" is registered with:
        | kind | load |
      And "LSE-1" has sent a Day-Ahead load bid for hour 15 on 2027-07-20 with:
        | forecast MW | empty            |
        | sent at     | 2027-07-19 05:01 |
      When "LSE-1" sends a Day-Ahead load bid for hour 14 on 2027-07-20 with:
        | forecast MW | 100 |
      Then the rule "load-forecast-missing" finds a breach for hour 16

    @boundary
    Scenario: A bus whose bid stands with no forecast is only possibly in breach
      When "METRO_LOAD" sends a Day-Ahead load bid for hours 0-22 with:
        | forecast MW | empty |
        | fixed MW    | 90    |
      Then the hour may be in breach of "load-forecast-missing" for hours 0-22
      And the hour is in breach of "load-forecast-missing" for hour 23

    @boundary
    Scenario: A load that forecasts the first 01:00 and leaves out hour 25 is not in breach for it
      When "METRO_LOAD" sends a Day-Ahead load bid for hours 0, 1, 2-23 on 2027-11-07 with:
        | forecast MW | 100 |
      Then the hour satisfies "load-forecast-missing" for hour 25 on 2027-11-07
      And the bid draws a notice under "doubled-hour-repeated" for hour 1 on 2027-11-07
      And nothing is in breach

    @boundary
    Scenario Outline: Only a forecast for the first 01:00 is repeated, and only into the second
      When "METRO_LOAD" sends a Day-Ahead load bid for hour <hour bid> on <day> with:
        | forecast MW | <forecast> |
      Then the result under "load-forecast-missing" is <outcome> for hour <hour left out> on <day>

      Examples:
        | day        | hour bid | forecast | hour left out | outcome         |
        | 2027-11-07 | 1        | 100      | 25            | pass            |
        | 2027-11-07 | 1        | empty    | 25            | possible breach |
        | 2027-11-07 | 0        | 100      | 25            | breach          |
        | 2027-11-07 | 0        | 100      | 1             | breach          |
        | 2027-11-07 | 25       | 100      | 2             | breach          |
        | 2027-11-06 | 1        | 100      | 2             | breach          |
        | 2027-03-14 | 1        | 100      | 3             | breach          |

    @boundary
    Scenario: A second 01:00 that is bid with no forecast does not take that of the first
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 1 on 2027-11-07 with:
        | forecast MW | 100 |
      And "METRO_LOAD" sends a Day-Ahead load bid for hour 25 on 2027-11-07 with:
        | forecast MW | empty |
      Then the hour may be in breach of "load-forecast-missing" for hour 25 on 2027-11-07

    @boundary
    Scenario: A second 01:00 that is deleted does not take the forecast of the first
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 1 on 2027-11-07 with:
        | forecast MW | 100 |
      And "METRO_LOAD" deletes its Day-Ahead load bid for hour 25 on 2027-11-07
      Then the hour is in breach of "load-forecast-missing" for hour 25 on 2027-11-07

    @boundary
    Scenario: A bus with no forecast that leaves out the second 01:00 is only possibly in breach for it
      Given "LSE-1" is registered with:
        | kind | load |
      When "LSE-1" sends a Day-Ahead load bid for hours 0, 1, 2-23 on 2027-11-07 with:
        | forecast MW | empty |
      Then the result under "load-forecast-missing" is possible breach for hour 25 on 2027-11-07

  @next-day-forecast-missing
  Rule: An LSE forecasts the day after the Dispatch Day too
    A bus that is not virtual, and bids Day-Ahead to buy fixed or price-capped MW, must also have a forecast for the
    following day. A forecast in any one hour of that day meets this provision.
    Section: Services Tariff 4.2.1.1

    Background:
      Given "METRO_LOAD" is registered with:
        | kind | load |

    Scenario: Metro's bid for the next day has no forecast
      Given "METRO_LOAD" has sent a Day-Ahead load bid on 2027-07-21 with:
        | forecast MW | empty |
        | fixed MW    | 90    |
      When "METRO_LOAD" sends a Day-Ahead load bid on 2027-07-20 with:
        | forecast MW | 100 |
        | fixed MW    | 90  |
      Then the bid may be in breach of "next-day-forecast-missing"

    Scenario: Metro forecasts both days
      Given "METRO_LOAD" has sent a Day-Ahead load bid on 2027-07-21 with:
        | forecast MW | 110   |
        | fixed MW    | empty |
      When "METRO_LOAD" sends a Day-Ahead load bid on 2027-07-20 with:
        | forecast MW | 100 |
        | fixed MW    | 90  |
      Then the bid satisfies "next-day-forecast-missing"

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
    Scenario: A next day that is known to have no bids has no forecast
      Given "LSE-1" is registered with:
        | kind | load |
      And "LSE-1" has a complete list on 2027-07-21 with:
        | about | load bids |
      When "LSE-1" sends a Day-Ahead load bid for hour 14 on 2027-07-20 with:
        | forecast MW | 100 |
        | fixed MW    | 90  |
      Then the rule "next-day-forecast-missing" finds a breach

    @boundary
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

    @boundary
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

  @week-of-forecasts-advised
  Rule: NYISO asks for load forecasts a week ahead
    A bus's forecasts should reach at least the seventh day after the day on which they are sent. This is checked once,
    on the forecast for the first hour of the last day that is bid, and only if it is sent by that day's Day-Ahead
    close.
    Section: User's Guide 7.5.1

    Scenario: Metro forecasts only two days ahead
      When "METRO_LOAD" sends a Day-Ahead load bid on 2027-07-21 with:
        | forecast MW | 100              |
        | sent at     | 2027-07-19 04:00 |
      Then the bid draws a notice under "week-of-forecasts-advised" for hour 0 on 2027-07-21

    Scenario: Metro forecasts a week ahead
      When "METRO_LOAD" sends a Day-Ahead load bid on 2027-07-26 with:
        | forecast MW | 100              |
        | sent at     | 2027-07-19 04:00 |
      Then the bid satisfies "week-of-forecasts-advised" for hour 0 on 2027-07-26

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

    @boundary
    Scenario: Only the last day that is forecast draws that notice
      When "LSE-1" sends a Day-Ahead load bid for hour 0 on 2027-07-20 with:
        | forecast MW | 100              |
        | sent at     | 2027-07-19 04:00 |
      And "LSE-1" sends a Day-Ahead load bid for hour 0 on 2027-07-21 with:
        | forecast MW | 100              |
        | sent at     | 2027-07-19 04:00 |
      Then the rule "week-of-forecasts-advised" does not apply for hour 0 on 2027-07-20
      And the rule "week-of-forecasts-advised" gives a notice for hour 0 on 2027-07-21

  @doubled-hour-repeated
  Rule: When the clocks go back, the second 01:00 has a load bid of its own
    On the day that the clocks go back, a load or virtual bid that stands for the first 01:00 should be followed by one for
    the second, which is hour 25. Otherwise NYISO may copy the first into it.
    Section: User's Guide 8.2.3

    Scenario: Metro leaves out hour 25
      When "METRO_LOAD" sends a Day-Ahead load bid for hours 1, 2 on 2027-11-07
      Then the bid draws a notice under "doubled-hour-repeated" for hour 1 on 2027-11-07

    Scenario: Metro bids hour 25 as well
      When "METRO_LOAD" sends a Day-Ahead load bid for hours 1, 25, 2 on 2027-11-07
      Then the bid satisfies "doubled-hour-repeated" for hour 1 on 2027-11-07

    @boundary
    Scenario Outline: Only the first 01:00 of the day that the clocks go back is repeated
      When "LSE-1" sends a Day-Ahead load bid for hours <hours> on <day>
      Then the result under "doubled-hour-repeated" is <outcome>

      Examples:
        | day        | hours | outcome        |
        | 2027-11-07 | 1     | notice         |
        | 2027-11-07 | 1, 2  | notice         |
        | 2027-11-07 | 1, 25 | pass           |
        | 2027-11-07 | 0     | not applicable |
        | 2027-11-07 | 25    | not applicable |
        | 2027-11-07 | 2     | not applicable |
        | 2027-11-06 | 1     | not applicable |
        | 2027-11-08 | 1     | not applicable |
        | 2027-03-14 | 1     | not applicable |

    @boundary
    Scenario: A bid for the first 01:00 that is deleted leaves nothing to repeat
      When "LSE-1" sends a Day-Ahead load bid for hour 1 on 2027-11-07
      And "LSE-1" deletes its Day-Ahead load bid for hour 1 on 2027-11-07
      Then the bid is outside "doubled-hour-repeated"

    @boundary
    Scenario: Files that only amend a day do not show whether its second 01:00 is bid
      Given the files only amend a day that is already bid
      When "LSE-1" sends a Day-Ahead load bid for hour 1 on 2027-11-07
      Then the bid cannot be checked under "doubled-hour-repeated"
