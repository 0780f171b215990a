Feature: Fast-start pricing
  How the start-up and minimum generation costs of a quick unit enter the LBMP.

  @fast-start-pricing @start-up-cost-in-price
  Rule: A running Fast-Start Resource is priced at its least average cost
    From 14 September 2020, this covers an ISO-Committed Flexible unit that NYISO starts, if it is registered as
    fast-start, or starts within 30 minutes with a minimum run of at most an hour. From zero to the output where its
    average cost is least (greatest, if withdrawing), it is priced at that average; beyond, at its bid. Its start-up
    counts in the first hour Day-Ahead, and the first 15 minutes in real time.
    Section: Dispatch Manual 6.1.1 and Attachment C

    Background:
      Given "DOVER_HYDRO" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0       |
        | UOLn              | 100     |
        | UOLe              | 100     |
        | curve             | 100 @ 5 |
      And "HARBOR_GT" has commitment parameters with:
        | notification hours | 0.17 |
        | minimum run        | 1    |
      And "HARBOR_GT" has an initial state with:
        | initial MW | 0 |

    Scenario: In its first hour, Harbor's $2,300 for 40 MW sets the price
      Given "HARBOR_GT" sends a Day-Ahead bid with:
        | minimum generation MW  | 20                |
        | Minimum Generation Bid | $1,000            |
        | Start-Up Bid           | $500              |
        | curve                  | 40 @ 40; 100 @ 60 |
      And "N.Y.C." has a load forecast with:
        | forecast MW | 110 |
      When NYISO runs "day-ahead"
      Then the LBMP at "N.Y.C." is $57.50 in hour 0
      And the LBMP at "N.Y.C." is $45 in hour 1

    Scenario: Above 40 MW, Harbor's own bid sets the price
      Given "HARBOR_GT" sends a Day-Ahead bid with:
        | minimum generation MW  | 20                |
        | Minimum Generation Bid | $1,000            |
        | Start-Up Bid           | $500              |
        | curve                  | 40 @ 40; 100 @ 60 |
      And "N.Y.C." has a load forecast with:
        | forecast MW | 150 |
      When NYISO runs "day-ahead"
      Then the LBMP at "N.Y.C." is $60 in hour 0

    @boundary
    Scenario Outline: Example 1, Day-Ahead: the start-up counts in the first hour
      # At 40 MW the first hour costs $2,300, and a later one $1,800.
      Given "HARBOR_GT" sends a Day-Ahead bid with:
        | minimum generation MW   | 20               |
        | minimum generation cost | 1000             |
        | start-up cost           | 500              |
        | UOLn                    | 50               |
        | UOLe                    | 50               |
        | curve                   | 40 @ 40; 50 @ 60 |
      And "N.Y.C." has a load forecast with:
        | forecast | 100 |
      And "N.Y.C." has a load forecast for hours 14-15 with:
        | forecast | <load> |
      When NYISO runs "day-ahead"
      Then "HARBOR_GT" is scheduled at <MW> MW in hour 14
      And the LBMP at "N.Y.C." is <first hour> in hour 14
      And the LBMP at "N.Y.C." is <second hour> in hour 15

      Examples:
        | load | MW | first hour | second hour |
        | 110  | 20 | 57.5       | 45          |
        | 139  | 39 | 57.5       | 45          |
        | 145  | 45 | 60         | 60          |

    @boundary
    Scenario Outline: Example 2, in real time: the start-up counts for 15 minutes
      Given "HARBOR_GT" sends a Day-Ahead bid with:
        | minimum generation MW   | 90                         |
        | minimum generation cost | 4000                       |
        | start-up cost           | 400                        |
        | curve                   | 91 @ 30; 95 @ 40; 100 @ 50 |
      And "N.Y.C." has a load forecast with:
        | forecast | <load> |
      When NYISO runs "rtd" at 14:00
      Then the LBMP at "N.Y.C." is 60.40 at 14:00
      When NYISO runs "rtd" at 14:10
      Then the LBMP at "N.Y.C." is 60.40 at 14:10
      When NYISO runs "rtd" at 14:15
      Then the LBMP at "N.Y.C." is <later> at 14:15

      Examples:
        | load | later |
        | 150  | 44.11 |
        | 197  | 50    |

    @boundary
    Scenario Outline: Examples 3 and 4: a unit that withdraws is priced at its greatest average
      # The load leaves only some of DOVER_HYDRO's output for the pump.
      Given "HARBOR_GT" sends a Day-Ahead bid with:
        | minimum generation MW   | -350                                              |
        | minimum generation cost | <cost>                                            |
        | start-up cost           | 0                                                 |
        | UOLn                    | 0                                                 |
        | UOLe                    | 0                                                 |
        | curve                   | -325 @ 11; -300 @ 12; -250 @ 13; -50 @ 14; 0 @ 15 |
      And "HARBOR_GT" has a reliability request with:
        | requested by | NYISO |
      And "N.Y.C." has a load forecast with:
        | forecast | <load> |
      When NYISO runs "day-ahead"
      Then the LBMP at "N.Y.C." is <LBMP>

      Examples:
        | cost  | load | LBMP |
        | -5000 | 70   | 19.5 |
        | -5000 | 10   | 14   |
        | -3500 | 70   | 10   |

    @boundary
    Scenario Outline: Only a flexible unit that starts within 30 minutes and need run for an hour at most, since 14 September 2020
      Given the Dispatch Day is <day>
      And "PEAKER" sends a Day-Ahead bid with:
        | mode | <mode> |
      And "PEAKER" is registered with:
        | fast start | <registered> |
      And "PEAKER" has commitment parameters with:
        | notification | <start> |
        | minimum run  | <run>   |
      When the run in hand is "day-ahead"
      Then "priced as fast start" is <priced> for "PEAKER"

      Examples:
        | day        | mode                   | registered | start | run   | priced |
        | 2020-09-14 | ISO-Committed Flexible | no         | 0.5   | 1     | yes    |
        | 2020-09-13 | ISO-Committed Flexible | no         | 0.5   | 1     | no     |
        | 2027-07-20 | ISO-Committed Fixed    | no         | 0.5   | 1     | no     |
        | 2027-07-20 | ISO-Committed Flexible | no         | 0.51  | 1     | no     |
        | 2027-07-20 | ISO-Committed Flexible | no         | 0.5   | 2     | no     |
        | 2027-07-20 | ISO-Committed Flexible | yes        | empty | empty | yes    |

    @boundary
    Scenario: A pickup is priced without the outputs that it forces
      Given "DOVER_HYDRO" is registered with:
        | zone | J |
      And "N.Y.C." has a load forecast with:
        | forecast | 60 |
      When NYISO runs "max-gen-pickup" at 14:02
      Then "DOVER_HYDRO" is scheduled at 100 MW at 14:02
      And the LBMP at "N.Y.C." is 5 at 14:02
      And the schedule says "supply that cannot be turned down exceeds the load in 14:02, by up to 40 MW"

    @boundary
    Scenario: Storage is committed already, so it is not priced as a Fast-Start Resource
      Given "MAPLE_BATTERY" sends a Day-Ahead storage bid for hour 14
      And "MAPLE_BATTERY" has commitment parameters with:
        | notification | 0.17 |
      When the run in hand is "day-ahead"
      Then "priced as fast start" is no for "MAPLE_BATTERY"
