@first
Feature: Bid modes, operating limits and response rates
  The mode, upper limits, response rates and duration that go with a supply bid in either market.

  @bid-mode-invalid
  Rule: A bid names one of the four bid modes
    Every supply bid must name one of four modes: ISO-Committed Flexible, ISO-Committed Fixed, Self-Committed Flexible
    or Self-Committed Fixed.
    Section: Services Tariff 4.2.1.3.2

    Scenario: Cedar makes up a mode
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | mode | Must Run |
      Then the bid is rejected under "bid-mode-invalid"

    Scenario: Cedar commits itself at a fixed output
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | mode | Self-Committed Fixed |
      Then the bid satisfies "bid-mode-invalid"

    @boundary
    Scenario Outline: A bid names one of the four modes
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | mode | <mode> |
      Then the result under "bid-mode-invalid" is <outcome>

      Examples:
        | mode                    | outcome     |
        | ISO-Committed Flexible  | pass        |
        | ISO-Committed Fixed     | pass        |
        | Self-Committed Flexible | pass        |
        | Self-Committed Fixed    | pass        |
        | Must Run                | rejection   |
        | empty                   | rejection   |
        | unknown                 | not checked |

  @upper-limit-missing
  Rule: Every hour has a normal and an emergency upper operating limit
    Every supply bid must give a normal upper operating limit (UOLn) and an emergency one (UOLe) for each hour; either
    may be zero. An offer of regulation alone, with no energy curve or minimum generation MW, needs only UOLn under this
    rule.
    Section: Services Tariff 4.2.1.3.3

    Scenario: Harbor leaves out its emergency limit
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | UOLn                  | 100               |
        | UOLe                  | empty             |
        | minimum generation MW | 20                |
        | curve                 | 60 @ 40; 100 @ 50 |
      Then the bid is rejected under "upper-limit-missing"

    Scenario: Harbor gives both limits
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | UOLn                  | 100               |
        | UOLe                  | 100               |
        | minimum generation MW | 20                |
        | curve                 | 60 @ 40; 100 @ 50 |
      Then the bid satisfies "upper-limit-missing"

    @boundary
    Scenario Outline: Both upper limits are given, and UOLe is not the lower
      When "GT-1" sends a <market> bid for hour 14 with:
        | minimum generation MW | 20                |
        | curve                 | 60 @ 40; 100 @ 50 |
        | UOLn                  | <UOLn>            |
        | UOLe                  | <UOLe>            |
      Then the result under "upper-limit-missing" is <both given>
      And the result under "emergency-limit-below-normal" is <in order>

      Examples:
        | market    | UOLn  | UOLe  | both given | in order         |
        | Day-Ahead | 100   | 100.1 | pass       | pass             |
        | Day-Ahead | 100   | 100   | pass       | pass             |
        | Day-Ahead | 100   | 99.9  | pass       | rejection        |
        | Real-Time | 100   | 99.9  | pass       | rejection        |
        | Day-Ahead | 0     | 0     | pass       | pass             |
        | Day-Ahead | empty | 100   | rejection  | nothing to check |
        | Real-Time | 100   | empty | rejection  | nothing to check |

  @regulation-only-offer
  Rule: An offer of regulation also gives an energy curve, UOLe or minimum generation
    A bid that gives regulation MW should also give at least one of these: an energy curve, a UOLe, or minimum
    generation MW. The tariff itself asks for a UOLe in every bid.
    Section: Services Tariff 4.2.1.3.3

    Scenario: A flywheel offers regulation and nothing else
      When "BIRCH_FLYWHEEL" sends a Day-Ahead bid with:
        | regulation MW         | 20    |
        | UOLe                  | empty |
        | minimum generation MW | empty |
        | curve                 | empty |
      Then the bid draws a warning under "regulation-only-offer"

    Scenario: The flywheel adds a UOLe
      When "BIRCH_FLYWHEEL" sends a Day-Ahead bid with:
        | regulation MW         | 20    |
        | UOLe                  | 20    |
        | minimum generation MW | empty |
        | curve                 | empty |
      Then the bid satisfies "regulation-only-offer"

    @boundary
    Scenario Outline: An offer of regulation alone that lacks UOLe draws only a warning
      When "FLYWHEEL" sends a Day-Ahead bid for hour 14 with:
        | UOLn                      | 100          |
        | UOLe                      | <UOLe>       |
        | curve                     | <curve>      |
        | minimum generation MW     | empty        |
        | minimum generation cost   | empty        |
        | start-up cost             | empty        |
        | regulation MW             | <regulation> |
        | regulation price          | <price>      |
        | regulation movement price | <price>      |
      Then the result under "regulation-only-offer" is <warning>
      And the result under "upper-limit-missing" is <limits>

      Examples:
        | UOLe  | curve    | regulation | price | warning        | limits    |
        | empty | empty    | 20         | 5     | warning        | pass      |
        | 100   | empty    | 20         | 5     | pass           | pass      |
        | empty | 100 @ 50 | 20         | 5     | pass           | rejection |
        | empty | empty    | empty      | empty | not applicable | rejection |

  @emergency-limit-below-normal
  Rule: UOLe is not below UOLn
    A bid's emergency upper operating limit (UOLe) must be at least its normal one (UOLn). The two may be equal.
    Section: Services Tariff 4.2.1.3.3

    Scenario: Alder swaps its two limits
      When "ALDER_CC" sends a Day-Ahead bid with:
        | UOLn | 110 |
        | UOLe | 100 |
      Then the bid is rejected under "emergency-limit-below-normal"

    Scenario: Alder has 10 MW more for emergencies
      When "ALDER_CC" sends a Day-Ahead bid with:
        | UOLn | 100 |
        | UOLe | 110 |
      Then the bid satisfies "emergency-limit-below-normal"

  @normal-limit-above-registered
  Rule: UOLn is within the registered maximum
    UOLn may be no higher than the unit's registered maximum for the season: summer from May to October, and winter
    otherwise. Where no such maximum is given, its Operating Capacity is the limit.
    Section: User's Guide 7.4.1

    Background:
      Given "HARBOR_GT" is registered with:
        | summer maximum MW | 100 |
        | winter maximum MW | 110 |

    Scenario: Harbor bids its winter rating in July
      When "HARBOR_GT" sends a Day-Ahead bid on 20 July 2027 with:
        | UOLn | 110 |
      Then the bid is rejected under "normal-limit-above-registered"

    Scenario: Harbor bids it in January
      When "HARBOR_GT" sends a Day-Ahead bid on 20 January 2027 with:
        | UOLn | 110 |
      Then the bid satisfies "normal-limit-above-registered"

    @boundary
    Scenario Outline: UOLn is within the registered maximum for the season
      Given "GT-1" is registered with:
        | summer maximum | 100 |
        | winter maximum | 110 |
      When "<unit>" sends a Day-Ahead bid for hour 14 on <day> with:
        | UOLn | <UOLn> |
        | UOLe | 120    |
      Then the result under "normal-limit-above-registered" is <outcome>

      Examples:
        | unit         | day        | UOLn  | outcome     |
        | GT-1         | 2027-07-20 | 99.9  | pass        |
        | GT-1         | 2027-07-20 | 100   | pass        |
        | GT-1         | 2027-07-20 | 100.1 | rejection   |
        | GT-1         | 2027-01-20 | 110   | pass        |
        | GT-1         | 2027-01-20 | 110.1 | rejection   |
        | UNREGISTERED | 2027-07-20 | 100   | not checked |

  @emergency-limit-above-registered
  Rule: UOLe is within the registered maximum
    UOLe should be no higher than the unit's registered maximum for the season: summer from May to October, and winter
    otherwise. Where no such maximum is given, its Operating Capacity is the limit.
    Section: User's Guide 7.4.1; Services Tariff 4.2.3

    Background:
      Given "ALDER_CC" is registered with:
        | summer maximum MW | 100 |

    Scenario: Alder offers more in an emergency than it has registered
      When "ALDER_CC" sends a Day-Ahead bid on 20 July 2027 with:
        | UOLe | 120 |
      Then the bid draws a warning under "emergency-limit-above-registered"

    Scenario: Alder stops at its maximum
      When "ALDER_CC" sends a Day-Ahead bid on 20 July 2027 with:
        | UOLe | 100 |
      Then the bid satisfies "emergency-limit-above-registered"

    @boundary
    Scenario Outline: UOLe is within the season's maximum, or else the Operating Capacity
      Given "GT-1" is registered with:
        | summer maximum     | <summer>   |
        | winter maximum     | 110        |
        | operating capacity | <capacity> |
      When "GT-1" sends a <market> bid for hour 14 on <day> with:
        | UOLn | 90     |
        | UOLe | <UOLe> |
      Then the result under "emergency-limit-above-registered" is <outcome>

      Examples:
        | market    | day        | summer  | capacity | UOLe  | outcome          |
        | Day-Ahead | 2027-07-20 | 100     | 105      | 99.9  | pass             |
        | Day-Ahead | 2027-07-20 | 100     | 105      | 100   | pass             |
        | Day-Ahead | 2027-07-20 | 100     | 105      | 100.1 | warning          |
        | Real-Time | 2027-07-20 | 100     | 105      | 100.1 | warning          |
        | Day-Ahead | 2027-01-20 | 100     | 105      | 110   | pass             |
        | Day-Ahead | 2027-01-20 | 100     | 105      | 110.1 | warning          |
        | Day-Ahead | 2027-07-20 | unknown | 105      | 105   | pass             |
        | Day-Ahead | 2027-07-20 | unknown | 105      | 105.1 | warning          |
        | Day-Ahead | 2027-07-20 | unknown | unknown  | 100   | not checked      |
        | Day-Ahead | 2027-07-20 | 100     | 105      | empty | nothing to check |

  @limit-negative
  Rule: A supplier that cannot withdraw bids no negative limit, minimum or self-commitment
    UOLn, UOLe, minimum generation and self-committed MW should each be zero or more. This does not apply to storage, to a
    Withdrawal-Eligible Generator, or to an aggregation with either among its members.
    Section: User's Guide 7.4.1

    Background:
      Given "HARBOR_GT" is registered with:
        | kind | generator |

    Scenario: A minus sign slips into Harbor's minimum
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | UOLn                  | 100 |
        | UOLe                  | 100 |
        | minimum generation MW | -20 |
      Then the bid draws a warning under "limit-negative"

    Scenario: Harbor is out of service and bids zeros
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | UOLn                  | 0 |
        | UOLe                  | 0 |
        | minimum generation MW | 0 |
      Then the bid satisfies "limit-negative"

    @boundary
    Scenario Outline: Each limit and the minimum are zero or more, unless the supplier may withdraw
      Given "X" is registered with:
        | kind                | <kind>     |
        | withdrawal eligible | <eligible> |
      When "X" sends a Day-Ahead bid for hour 14 with:
        | UOLn                  | <UOLn>    |
        | UOLe                  | <UOLe>    |
        | minimum generation MW | <minimum> |
      Then the result under "limit-negative" is <outcome>

      Examples:
        | kind        | eligible | UOLn | UOLe | minimum | outcome        |
        | generator   | no       | 0    | 0    | 0       | pass           |
        | generator   | no       | -0.1 | 0    | 0       | warning        |
        | generator   | no       | 0    | -0.1 | 0       | warning        |
        | generator   | no       | 0    | 0    | -0.1    | warning        |
        | aggregation | no       | -0.1 | 0    | empty   | warning        |
        | generator   | yes      | -0.1 | -0.1 | -0.1    | not applicable |
        | storage     | no       | -0.1 | -0.1 | empty   | not applicable |

    @boundary
    Scenario: A Demand Side Resource commits itself to no negative MW
      Given "MILL" is registered with:
        | kind | demand side |
      When "MILL" sends a Day-Ahead self-committed bid for hour 14 with:
        | UOLn              | 10  |
        | UOLe              | 10  |
        | self-committed MW | -10 |
      Then the bid draws a warning under "limit-negative"

    @boundary
    Scenario Outline: An aggregation may bid a negative limit if a member may withdraw
      Given "X" is registered with:
        | kind | DER aggregation |
      And "X" has a member with:
        | kind | generator |
      And "X" has a member with:
        | kind                | <member>   |
        | withdrawal eligible | <eligible> |
      When "X" sends a Day-Ahead bid for hour 14 with:
        | UOLn                  | -1    |
        | UOLe                  | 0     |
        | minimum generation MW | empty |
      Then the result under "limit-negative" is <outcome>

      Examples:
        | member    | eligible | outcome        |
        | generator | no       | warning        |
        | generator | yes      | not applicable |
        | storage   | no       | not applicable |

    @boundary
    Scenario Outline: An unregistered supplier may bid a negative limit if its bid shows it to be storage
      When "UNREGISTERED" sends a Day-Ahead bid for hour 14 with:
        | UOLn                  | -1      |
        | UOLe                  | 0       |
        | minimum generation MW | empty   |
        | upper storage limit   | <limit> |
      Then the result under "limit-negative" is <outcome>

      Examples:
        | limit | outcome        |
        | 80    | not applicable |
        | empty | not checked    |

  @response-rate-count
  Rule: A supplier has one to three normal response rates
    Every supplier that bids, other than a Demand Side Resource, must have at least one normal response rate and at most
    three.
    Section: Services Tariff 4.2.1.3.3

    Scenario: Cedar registers four rates
      Given "CEDAR_ST" is registered with:
        | normal response rates | 5; 4; 3; 2 |
      When "CEDAR_ST" sends a Day-Ahead bid
      Then the bid is rejected under "response-rate-count"

    Scenario: Cedar registers three
      Given "CEDAR_ST" is registered with:
        | normal response rates | 5; 4; 3 |
      When "CEDAR_ST" sends a Day-Ahead bid
      Then the bid satisfies "response-rate-count"

    @boundary
    Scenario Outline: Response rates of a unit with 200 MW of Operating Capacity
      Given "ST-1" is registered with:
        | operating capacity      | 200         |
        | normal response rates   | <normal>    |
        | emergency response rate | <emergency> |
      When "ST-1" sends a Day-Ahead bid for hour 14
      Then the result under "response-rate-count" is <one to three>
      And the result under "response-rate-too-slow" is <one percent>
      And the result under "emergency-rate-too-slow" is <emergency is fastest>

      Examples:
        | normal     | emergency | one to three | one percent | emergency is fastest |
        | 2          | 2         | pass         | pass        | pass                 |
        | 5; 4; 2.01 | 5.1       | pass         | pass        | pass                 |
        | 5; 4; 3; 2 | 5         | rejection    | pass        | pass                 |
        | 5; 1.99; 3 | 5         | pass         | rejection   | pass                 |
        | 3; 5; 4    | 4.9       | pass         | pass        | rejection            |
        | 5          | unknown   | pass         | pass        | not checked          |
        | unknown    | 5         | not checked  | not checked | not checked          |

    @boundary
    Scenario: The response rate rules are for generators and aggregations, not Demand Side Resources
      Given "MILL" is registered with:
        | kind | demand side |
      When "MILL" sends a Day-Ahead bid for hour 14
      Then the rule "response-rate-count" does not apply
      And the rule "response-rate-too-slow" does not apply
      And the rule "emergency-rate-too-slow" does not apply

  @response-rate-too-slow
  Rule: The slowest normal response rate is at least 1% of Operating Capacity a minute
    A supplier's slowest normal response rate, in MW a minute, must be at least 1% of its Operating Capacity, or of its
    registered maximum for the season if no capacity is given. Demand Side Resources are excepted.
    Section: Services Tariff 4.2.1.3.3

    Scenario: Cedar, at 300 MW, can slow to 2 MW a minute
      Given "CEDAR_ST" is registered with:
        | Operating Capacity    | 300  |
        | normal response rates | 5; 2 |
      When "CEDAR_ST" sends a Day-Ahead bid
      Then the bid is rejected under "response-rate-too-slow"

    Scenario: Cedar keeps to 3 MW a minute or more
      Given "CEDAR_ST" is registered with:
        | Operating Capacity    | 300  |
        | normal response rates | 5; 3 |
      When "CEDAR_ST" sends a Day-Ahead bid
      Then the bid satisfies "response-rate-too-slow"

  @emergency-rate-too-slow
  Rule: The emergency response rate is not below any normal one
    A supplier's emergency response rate must be at least as fast as the fastest of its normal response rates. Demand
    Side Resources are excepted.
    Section: Services Tariff 4.2.1.3.3

    Scenario: Cedar is slower in an emergency than at its normal best
      Given "CEDAR_ST" is registered with:
        | normal response rates   | 5; 3 |
        | emergency response rate | 4    |
      When "CEDAR_ST" sends a Day-Ahead bid
      Then the bid is rejected under "emergency-rate-too-slow"

    Scenario: Cedar matches its normal best
      Given "CEDAR_ST" is registered with:
        | normal response rates   | 5; 3 |
        | emergency response rate | 5    |
      When "CEDAR_ST" sends a Day-Ahead bid
      Then the bid satisfies "emergency-rate-too-slow"

  @duration-out-of-range
  Rule: A bid lasts a whole number of hours, from 1 to 360
    An uploaded supply bid must say how many hours it lasts. Any duration given, in an upload or otherwise, must be a
    whole number of hours from 1 to 360.
    Section: User's Guide 7.4.1

    Scenario: Cedar bids thirty days in one row
      When "CEDAR_ST" uploads a Day-Ahead bid with:
        | duration hours | 720 |
      Then the bid is rejected under "duration-out-of-range"

    Scenario: Cedar bids one day
      When "CEDAR_ST" uploads a Day-Ahead bid with:
        | duration hours | 24 |
      Then the bid satisfies "duration-out-of-range"

    @boundary
    Scenario Outline: A bid lasts from 1 to 360 whole hours, and an upload must say how many
      When "GT-1" uploads a Day-Ahead bid for hour 14 with:
        | duration | <hours> |
      Then the result under "duration-out-of-range" is <outcome>

      Examples:
        | hours | outcome   |
        | 0     | rejection |
        | 1     | pass      |
        | 1.5   | rejection |
        | 360   | pass      |
        | 361   | rejection |
        | empty | rejection |

    @boundary
    Scenario Outline: A bid lasts from 1 to 360 whole hours, and an upload must say how many (not uploaded)
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | duration | <hours> |
      Then the result under "duration-out-of-range" is <outcome>

      Examples:
        | hours | outcome        |
        | 361   | rejection      |
        | empty | not applicable |

  @duration-overruns-day
  Rule: A duration of whole days ends at midnight
    A Day-Ahead upload that lasts 24 hours, or a multiple of 24, should not stop part-way through a later day, unless
    another bid also covers some of that day.
    Section: User's Guide 7.4.1

    Background:
      Given the Dispatch Day is 14 March 2027

    Scenario: Alder bids 24 hours on the day that the clocks go forward
      When a file holds the lines:
        | BID_TYPE=GEN_BID&DATA_ROWS=1&                                                                                             |
        | ALDER_CC,03/14/2027 00:00,24,DAM,,100,100,,,500,3,,,,,40,1200,70,100,,,,,,,,,,30,40,,,,,,,,,,,2,,1,,,,,,,,,,,,,,,,,,,,,,, |
      Then the bid draws a warning under "duration-overruns-day"

    Scenario: Alder bids that day's 23 hours
      When a file holds the lines:
        | BID_TYPE=GEN_BID&DATA_ROWS=1&                                                                                             |
        | ALDER_CC,03/14/2027 00:00,23,DAM,,100,100,,,500,3,,,,,40,1200,70,100,,,,,,,,,,30,40,,,,,,,,,,,2,,1,,,,,,,,,,,,,,,,,,,,,,, |
      Then the bid satisfies "duration-overruns-day"

    @boundary
    Scenario Outline: An upload for 24 hours runs past 14 March 2027, when the clocks go forward
      Given the Dispatch Day is 2027-03-14
      When a file holds the lines:
        | BID_TYPE=GEN_BID&                                                                                                           |
        | USERID=u&                                                                                                                   |
        | PASSWORD=p&                                                                                                                 |
        | DATA_ROWS=1&                                                                                                                |
        | ELM,<start> 00:00,<hours>,<market>,,100,100,,,500,3,,,,,40,1200,70,100,,,,,,,,,,30,40,,,,,,,,,,,2,,1,,,,,,,,,,,,,,,,,,,,,,, |
      Then the result under "duration-overruns-day" is <outcome>

      Examples:
        | start      | hours | market | outcome        |
        | 03/14/2027 | 24    | DAM    | warning        |
        | 03/14/2027 | 48    | DAM    | warning        |
        | 03/14/2027 | 23    | DAM    | pass           |
        | 03/14/2027 | 24    | HAM    | not applicable |
        | 03/15/2027 | 24    | DAM    | pass           |

    @boundary
    Scenario: The 24th hour from midnight on 14 March 2027 does no harm if more of the next day is bid
      Given the Dispatch Day is 2027-03-14
      When a file holds the lines:
        | BID_TYPE=GEN_BID&                                                                                                    |
        | USERID=u&                                                                                                            |
        | PASSWORD=p&                                                                                                          |
        | DATA_ROWS=1&                                                                                                         |
        | ELM,03/14/2027 00:00,24,DAM,,100,100,,,500,3,,,,,40,1200,70,100,,,,,,,,,,30,40,,,,,,,,,,,2,,1,,,,,,,,,,,,,,,,,,,,,,, |
      And "ELM" sends a Day-Ahead bid for hour 1 on 2027-03-15
      Then the rule "duration-overruns-day" passes

    @boundary
    Scenario: A bid with no duration cannot overrun
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | duration | empty |
      Then the rule "duration-overruns-day" does not apply
