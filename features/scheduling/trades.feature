Feature: Loads, virtual bids and transactions
  How bids to buy, virtual bids, bilaterals and external transactions are scheduled.

  @load-in-run @virtual-in-run @bilateral-in-run
  Rule: Load bids, virtual bids and bilaterals make up the Day-Ahead load
    Day-Ahead, fixed load is bought at any price. Price-capped and virtual load buy only while the LBMP is no higher than
    their bid, and virtual supply sells only while it is no lower. An internal or import bilateral gets the service that it
    asks for, and adds to the load unless it sinks at a Trading Hub or a generator.
    Section: Services Tariff 4.2.3; OATT 16.3.3.1, 16.3.3.2

    Background:
      Given "ALDER_CC" has sent a Day-Ahead self-committed bid with:
        | self-committed MW | 0                  |
        | UOLn              | 500                |
        | UOLe              | 500                |
        | curve             | 200 @ 20; 500 @ 50 |
      And "N.Y.C." has sent a Day-Ahead load bid with:
        | forecast MW | empty |
        | fixed MW    | 150   |

    Scenario: Metro's fixed load and $35 cap buy the rest of Alder's $20 step, and none at $50
      Given "METRO_LOAD" sends a Day-Ahead load bid with:
        | fixed MW   | 10       |
        | price caps | 100 @ 35 |
      When NYISO runs "day-ahead"
      Then "METRO_LOAD" is scheduled at 50 MW

    Scenario: A 100 MW bilateral into the city adds to the load
      Given the internal transaction "CITY-CONTRACT" is requested Day-Ahead with:
        | MW                  | 100    |
        | Point of Withdrawal | N.Y.C. |
      When NYISO runs "day-ahead"
      Then "ALDER_CC" is scheduled at 250 MW

    @boundary
    Scenario: A price-capped load buys only below its cap, and may set the price
      Given "ALDER_CC" is registered with:
        | zone | F |
      And "WEST" sends a Day-Ahead load bid with:
        | forecast | empty |
        | fixed    | 300   |
      And "WEST" sends a Day-Ahead load bid with:
        | forecast   | empty             |
        | fixed      | 10                |
        | price caps | 40 @ 10; 100 @ 35 |
      When NYISO runs "day-ahead"
      Then "WEST" is scheduled at 50 MW
      And the LBMP at "WEST" is 35

    @boundary
    Scenario Outline: Virtual bids clear like physical ones
      Given "ALDER_CC" is registered with:
        | zone | F |
      And "TRADER" is registered with:
        | kind | <kind> |
        | zone | J      |
      And "TRADER" sends a Day-Ahead load bid with:
        | forecast   | empty            |
        | fixed      | empty            |
        | price caps | 10 @ 15; 30 @ 25 |
      When NYISO runs "day-ahead"
      Then "TRADER" is scheduled at <MW> MW
      And "ALDER_CC" is scheduled at <ALDER_CC> MW

      Examples:
        | kind           | MW | ALDER_CC |
        | virtual_supply | 10 | 140      |
        | virtual_load   | 30 | 180      |

    @boundary
    Scenario Outline: An internal bilateral gets what it asks for, and is load unless it sinks at a Trading Hub
      Given "ALDER_CC" is registered with:
        | zone | F |
      And "HUB" is registered with:
        | kind | trading_hub |
        | zone | J           |
      And the internal transaction "T" is requested Day-Ahead with:
        | Point of Withdrawal | <sink> |
      When NYISO runs "day-ahead"
      Then "T" is scheduled at 100 MW
      And "ALDER_CC" is scheduled at <ALDER_CC> MW

      Examples:
        | sink   | ALDER_CC |
        | N.Y.C. | 250      |
        | HUB    | 150      |

    @boundary
    Scenario Outline: Load bids and blocks belong to the Day-Ahead Market, and variable schedules to real time
      Given "WEST" sends a Day-Ahead load bid for hour 14
      And "NORTH" sends a Day-Ahead load bid for hour 14
      And "NORTH" sends a Day-Ahead load bid for hour 14
      And the import "BLOCK" is requested Day-Ahead for hours 14-15 with:
        | minimum run | 2 |
      And the import "VARIABLE" is requested Day-Ahead for hour 14 with:
        | variable scheduling | yes |
        | minimum run         | 1   |
        | bilateral           | yes |
      And the export "OUT" is requested Day-Ahead for hour 14 with:
        | bilateral           | yes       |
        | Point of Withdrawal | ELSEWHERE |
      And the internal transaction "INSIDE" is requested Day-Ahead for hours 14-15 with:
        | minimum run | 2 |
      When the run in hand is "<run>"
      Then "enters run" is <Day-Ahead> for "WEST"
      And "enters run" is <replaced and replacing> for "NORTH"
      And "all or nothing" is <Day-Ahead> for "BLOCK"
      And "all or nothing" is no for "VARIABLE"
      And "all or nothing" is no for "INSIDE"
      And "varies within hour" is <real time> for "VARIABLE"
      And "varies within hour" is no for "BLOCK"
      And "adds to load" is yes for "VARIABLE"
      And "adds to load" is no for "BLOCK"
      And "adds to load" is no for "OUT"

      Examples:
        | run       | Day-Ahead | real time | replaced and replacing |
        | day-ahead | yes       | no        | false and true         |
        | rtc       | no        | yes       | no                     |

  @external-in-run
  Rule: External transactions flow when they are economic
    An import, export or wheel flows as far as its bid is economic, within transfer and ramp limits. Day-Ahead, one with a
    minimum run of over an hour flows whole for at least that long, or not at all. RTC fixes hourly transactions 45 minutes
    ahead, and variable ones and Real-Time CTS bids each quarter hour. A Day-Ahead bid that becomes CTS stays hourly unless
    marked variable. CTS is priced against the neighbour's price.
    Section: Services Tariff 4.2.3, 4.4.1.4; OATT 16.3.1, 16.3.3.1; Dispatch Manual 6.1.1, 6.2.4

    Background:
      Given "ALDER_CC" has sent a Day-Ahead self-committed bid with:
        | self-committed MW | 0                  |
        | UOLn              | 500                |
        | UOLe              | 500                |
        | curve             | 200 @ 20; 500 @ 50 |
      And "N.Y.C." has sent a Day-Ahead load bid with:
        | forecast MW | empty |
        | fixed MW    | 150   |

    Scenario: An import at $10 displaces Alder
      Given the import "PJM-IMPORT" is requested Day-Ahead with:
        | MW        | 100 |
        | bid price | 10  |
      When NYISO runs "day-ahead"
      Then "PJM-IMPORT" is scheduled at 100 MW

    Scenario: An export capped at $30 takes only what is left of Alder's $20 step
      Given the export "PJM-EXPORT" is requested Day-Ahead with:
        | MW        | 100 |
        | bid price | 30  |
      When NYISO runs "day-ahead"
      Then "PJM-EXPORT" is scheduled at 50 MW

    @boundary
    Scenario Outline: An import flows while it is the cheaper, up to the transfer limit
      Given "ALDER_CC" is registered with:
        | zone | F |
      And "WEST" sends a Day-Ahead load bid with:
        | forecast | empty |
        | fixed    | 100   |
      And the import "T" is requested Day-Ahead
      And "PJM_GEN_KEYSTONE" has a border limit with:
        | import limit | <limit> |
      When NYISO runs "day-ahead"
      Then "T" is scheduled at <MW> MW
      And the LBMP at "CAPITL" is <LBMP>
      And the LBMP at "PJM_GEN_KEYSTONE" is 30

      Examples:
        | limit | MW | LBMP |
        | 200   | 50 | 30   |
        | 20    | 20 | 50   |

    @boundary
    Scenario: An export flows until the price reaches its cap
      Given "ALDER_CC" is registered with:
        | zone | F |
      And the export "T" is requested Day-Ahead
      When NYISO runs "day-ahead"
      Then "T" is scheduled at 50 MW
      And "ALDER_CC" is scheduled at 200 MW

    @boundary
    Scenario Outline: A wheel flows if its bid is met, within the limit where it leaves
      Given "ALDER_CC" is registered with:
        | zone | F |
      And the wheel "T" is requested Day-Ahead with:
        | bid price | <price> |
      And "PJM_GEN_KEYSTONE" has a border limit with:
        | export limit | 60 |
      When NYISO runs "day-ahead"
      Then "T" is scheduled at <MW> MW
      And "ALDER_CC" is scheduled at 150 MW

      Examples:
        | price | MW |
        | -1    | 60 |
        | 1     | 0  |

    @boundary
    Scenario: Interchange keeps within the ramp limit, on the way up and on the way down
      Given "ALDER_CC" is registered with:
        | zone | F |
      And the import "T" is requested Day-Ahead for hours 14-16 with:
        | bid price | 10 |
      And "NYCA" has a border limit with:
        | ramp | 40 |
      When NYISO runs "day-ahead"
      Then "T" is scheduled at 40 MW for hours 14, 16
      And "T" is scheduled at 80 MW in hour 15

    @boundary
    Scenario Outline: A block of hours is taken whole or not at all
      Given "ALDER_CC" is registered with:
        | zone | F |
      # The import saves $2,000 in hour 14, and loses $1,000 in each other hour.
      And "WEST" sends a Day-Ahead load bid for hour 14 with:
        | forecast | empty |
        | fixed    | 200   |
      And the import "T" is requested Day-Ahead for hours 14-17 with:
        | minimum run | <hours> |
      When NYISO runs "day-ahead"
      Then "T" is scheduled at <first> MW in hour 14
      And "T" is scheduled at <second> MW in hour 15
      And "T" is scheduled at 0 MW for hours 16-17

      Examples:
        | hours | first | second |
        | 1     | 100   | 0      |
        | 2     | 100   | 100    |
        | 4     | 0     | 0      |

    @boundary
    Scenario: RTC15 schedules the next hour; later runs reaffirm it or flag it, and cut nothing
      Given "ALDER_CC" is registered with:
        | zone | F |
      And "N.Y.C." has a load forecast with:
        | forecast | 350 |
      And the import "T" is requested Real-Time for hour 15
      When NYISO runs "rtc" at 14:15
      Then the schedule says "15:00: T: scheduled, 100 MW"
      When "N.Y.C." has a load forecast for hour 15 with:
        | forecast | 150 |
      And NYISO runs "rtc" at 14:30
      Then the schedule says "15:00: T: reaffirmed, 100 MW"
      When "N.Y.C." has a load forecast for hour 15 with:
        | forecast | 60 |
      And NYISO runs "rtc" at 14:45
      Then the schedule says "15:00: T: may need to be reduced by 40 MW"
      # An hour and a half at $11,500, and 60 MWh at $30.
      And the total bid cost is 19050
      When "N.Y.C." has a load forecast for hour 15 with:
        | forecast | 150 |
      And NYISO runs "rtd" at 15:00
      Then "T" is scheduled at 100 MW at 15:00

    @boundary
    Scenario: An hourly import is not taken for one good quarter hour
      Given "ALDER_CC" is registered with:
        | zone | F |
      And "N.Y.C." has a load forecast with:
        | forecast | 150 |
      And "N.Y.C." has a load forecast with:
        | start    | 15:00 |
        | end      | 15:15 |
        | forecast | 350   |
      And the import "T" is requested Real-Time for hour 15
      When NYISO runs "rtc" at 14:15
      Then "T" is scheduled at 0 MW at 15:00

    @boundary
    Scenario Outline: A CTS bid flows in each quarter hour in which the spread is worth its price
      Given "ALDER_CC" is registered with:
        | zone | F |
      And "N.Y.C." has a load forecast with:
        | forecast | 50 |
      And "N.Y.C." has a load forecast with:
        | start    | 15:00 |
        | end      | 15:15 |
        | forecast | 350   |
      And "PJM_GEN_KEYSTONE" has a border limit with:
        | neighbour price | 35 |
      And the <kind> "T" is requested Real-Time for hour 15 with:
        | bid type  | cts     |
        | bid price | <price> |
        | direction | <kind>  |
      When NYISO runs "rtc" at 14:45
      Then "T" is scheduled at <at peak> MW at 15:00
      And "T" is scheduled at <after it> MW at 15:15

      Examples:
        | kind   | price | at peak | after it |
        | import | 14    | 100     | 0        |
        | import | 16    | 0       | 0        |
        | export | 14    | 0       | 100      |

  @external-price-in-run
  Rule: A Day-Ahead transaction enters real time at its Real-Time price, or at a default
    An external transaction scheduled Day-Ahead, with no Real-Time bid of its own, is evaluated again in real time, at
    the Real-Time price that its bidder gave. If none was given, an import is priced at -$0.01, a wheel at -$1,000 and
    an export at $2,000.
    Section: Dispatch Manual 6.2.4

    Scenario: An import gave no Real-Time price, so it takes the default
      Given the import "PJM-IMPORT" is requested Day-Ahead for hour 14 with:
        | bid price | 30 |
      And "PJM-IMPORT" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      When the run in hand is "rtc" at 13:15
      Then "price in run" is -$0.01 for "PJM-IMPORT"

    Scenario: The import named $45 for real time
      Given the import "PJM-IMPORT" is requested Day-Ahead for hour 14 with:
        | bid price       | 30 |
        | real-time price | 45 |
      And "PJM-IMPORT" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      When the run in hand is "rtc" at 13:15
      Then "price in run" is $45.00 for "PJM-IMPORT"

    @boundary
    Scenario Outline: A Day-Ahead schedule enters real time at the bid's Real-Time price, or else at a default
      # Dispatch Manual 6.2.4. Curtailment keeps the Day-Ahead price where no other is given.
      Given the <kind> "T" is requested Day-Ahead for hour 14 with:
        | bid price       | 30      |
        | real-time price | <given> |
      And "T" has a Day-Ahead schedule for hour 14 with:
        | energy MW | <MW> |
      When the run in hand is "<run>" at 14:00
      Then "price in run" is <price> for "T"

      Examples:
        | kind                 | MW  | given | run       | price     |
        | import               | 100 | empty | rtc       | -$0.01    |
        | wheel                | 100 | empty | rtc       | -$1000.00 |
        | export               | 100 | empty | rtc       | $2000.00  |
        | import               | 0.1 | empty | rtd       | -$0.01    |
        | import               | 0   | empty | rtc       | $30.00    |
        | import               | 100 | 12    | rtc       | $12.00    |
        | import               | 100 | 0     | rtc       | $0.00     |
        | wheel                | 100 | -5    | rtc       | -$5.00    |
        | export               | 100 | 75    | rtc       | $75.00    |
        | import               | 100 | empty | curtail   | $30.00    |
        | export               | 100 | empty | curtail   | $30.00    |
        | import               | 100 | 12    | curtail   | $12.00    |
        | import               | 100 | 12    | day-ahead | $30.00    |
        | internal transaction | 100 | 12    | rtc       | empty     |

    @boundary
    Scenario: A Real-Time bid enters the run at its own price, even for MW that were scheduled Day-Ahead
      Given "T" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And the import "T" is requested Real-Time for hour 14 with:
        | bid price | 45 |
      When the run in hand is "rtc" at 14:00
      Then "price in run" is $45.00 for "T"

    @boundary
    Scenario Outline: A Day-Ahead schedule that is marked for CTS is priced against the neighbour in real time
      Given the import "T" is requested Day-Ahead for hour 14 with:
        | real-time CTS   | <CTS> |
        | real-time price | 5     |
      And "T" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      When the run in hand is "<run>" at 14:00
      Then "priced against neighbour" is <against neighbour> for "T"

      Examples:
        | CTS | run       | against neighbour |
        | yes | rtc       | yes               |
        | no  | rtc       | no                |
        | yes | day-ahead | no                |

    @boundary
    Scenario Outline: RTC keeps a Day-Ahead import that GEN could replace at $20, unless its Real-Time price is higher
      Given "GEN" is registered with:
        | zone | F |
      And "GEN" has sent a Day-Ahead self-committed bid with:
        | self-committed MW | 0                  |
        | UOLn              | 500                |
        | UOLe              | 500                |
        | curve             | 200 @ 20; 500 @ 50 |
      And "N.Y.C." has sent a Day-Ahead load bid with:
        | forecast | empty |
        | fixed    | 150   |
      And "N.Y.C." has a load forecast with:
        | forecast | 150 |
      And the import "T" is requested Day-Ahead for hour 15 with:
        | bid price       | 30      |
        | real-time price | <given> |
      And "T" has a Day-Ahead schedule for hour 15 with:
        | energy MW | 100 |
      When NYISO runs "rtc" at 14:15
      Then "T" is scheduled at <MW> MW at 15:00

      Examples:
        | given | MW  |
        | empty | 100 |
        | 19    | 100 |
        | 21    | 0   |
