Feature: Supplemental Resource Evaluation
  How NYISO commits more units for reliability, outside the Day-Ahead Market.

  @outlook-horizon @long-start-up
  Rule: Long start-up units are committed for days two to seven, and for reliability alone
    A unit that needs 24 hours or more to start is told to begin only if, on one of days two to seven, peak load and
    reserve margin exceed all other supply. The lowest start-up and minimum generation cost is chosen, and a start-up
    that is no longer needed is aborted.
    Section: Services Tariff 4.2.4

    Background:
      Given "ALDER_CC" has sent a Day-Ahead bid for hour 14 with:
        | UOLn | 100 |
      And "ALDER_CC" has an initial state with:
        | initial MW | 50 |
      And "CEDAR_ST" has sent a Day-Ahead bid for hour 14 with:
        | minimum generation cost | 20              |
        | curve                   | 60 @ 1; 100 @ 2 |

    Scenario: Day three's peak and margin are beyond Alder, so Cedar begins to start
      Given "CEDAR_ST" has commitment parameters with:
        | notification hours | 48 |
      And "NYCA" has an outlook on 2027-07-22 with:
        | peak MW           | 130 |
        | reserve margin MW | 20  |
      When NYISO runs "sre"
      Then the schedule says "CEDAR_ST: begin the start-up"

    Scenario: Alder can cover day three, so Cedar stays off, cheap as it is
      Given "CEDAR_ST" has commitment parameters with:
        | notification hours | 48 |
      And "NYCA" has an outlook on 2027-07-22 with:
        | peak MW           | 70 |
        | reserve margin MW | 20 |
      When NYISO runs "sre"
      Then the schedule does not say "CEDAR_ST: begin the start-up"

    @boundary
    Scenario Outline: A unit begins only if the peak and margin are beyond all other supply, however cheap it is
      Given "CEDAR_ST" has commitment parameters with:
        | notification hours | 48 |
      And "NYCA" has an outlook on 2027-07-22 with:
        | peak MW           | <peak> |
        | reserve margin MW | 20     |
        | net imports MW    | 10     |
      When NYISO runs "sre"
      Then the schedule does not say "2027-07-20: CEDAR_ST: begin the start-up"
      And the schedule does not say "day 3, 2027-07-22, is short of 0.1 MW"

      Examples:
        | peak |
        | 89.9 |
        | 90   |

    @boundary
    Scenario: A unit begins only if the peak and margin are beyond all other supply, however cheap it is, when the peak is just beyond
      Given "CEDAR_ST" has commitment parameters with:
        | notification hours | 48 |
      And "NYCA" has an outlook on 2027-07-22 with:
        | peak MW           | 90.1 |
        | reserve margin MW | 20   |
        | net imports MW    | 10   |
      When NYISO runs "sre"
      Then the schedule says "2027-07-20: CEDAR_ST: begin the start-up"
      And the schedule does not say "day 3, 2027-07-22, is short of 0.1 MW"

    @boundary
    Scenario: A unit begins only if the peak and margin are beyond all other supply, however cheap it is, when even it is not enough
      Given "CEDAR_ST" has commitment parameters with:
        | notification hours | 48 |
      And "NYCA" has an outlook on 2027-07-22 with:
        | peak MW           | 190.1 |
        | reserve margin MW | 20    |
        | net imports MW    | 10    |
      When NYISO runs "sre"
      Then the schedule says "2027-07-20: CEDAR_ST: begin the start-up"
      And the schedule says "day 3, 2027-07-22, is short of 0.1 MW"

    @boundary
    Scenario: Its Minimum Generation Bid binds for the first day on which it can produce, but not for a unit that starts in under a day
      Given "CEDAR_ST" has commitment parameters with:
        | notification hours | 23.9 |
      And "NYCA" has an outlook on 2027-07-21 with:
        | peak MW           | 150 |
        | reserve margin MW | 0   |
      When NYISO runs "sre"
      Then the schedule does not say "CEDAR_ST"

    @boundary
    Scenario Outline: Its Minimum Generation Bid binds for the first day on which it can produce
      Given "CEDAR_ST" has commitment parameters with:
        | notification hours | <hours> |
      And "NYCA" has an outlook on <day> with:
        | peak MW           | 150 |
        | reserve margin MW | 0   |
      When NYISO runs "sre"
      Then the schedule says "<outcome>"

      Examples:
        | hours | day        | outcome                                |
        | 24    | 2027-07-21 | binds for day 2, 2027-07-21            |
        | 24.1  | 2027-07-21 | is short of 50 MW                      |
        | 48    | 2027-07-22 | binds for day 3, 2027-07-22            |
        | 72    | 2027-07-23 | binds for day 4, 2027-07-23            |
        | 48    | 2027-07-24 | 2027-07-22: CEDAR_ST: not yet          |
        | 144   | 2027-07-26 | binds for day 7, 2027-07-26            |
        | 168   | 2027-07-27 | 2 to 7 are evaluated, and so not day 8 |
        | 48    | 2027-07-20 | and so not day 1                       |
        | empty | 2027-07-22 | is not known, so it is not counted     |

    @boundary
    Scenario Outline: Of two comparable units, the one with the lower start-up and minimum generation cost begins
      Given "CEDAR_ST" has commitment parameters with:
        | notification hours | 48 |
      # CEDAR_ST costs $1,500 and 24 hours at $20: $1,980.
      And "COAL" has sent a Day-Ahead bid for hour 14 with:
        | minimum generation cost | 10         |
        | start-up cost           | <start-up> |
      And "COAL" has commitment parameters with:
        | notification hours | 48 |
      And "NYCA" has an outlook on 2027-07-22 with:
        | peak MW           | 150 |
        | reserve margin MW | 0   |
      When NYISO runs "sre"
      Then the schedule says "<chosen>: begin"
      And the schedule does not say "<other>"

      Examples:
        | start-up | chosen   | other    |
        | 1739     | COAL     | CEDAR_ST |
        | 1741     | CEDAR_ST | COAL     |

    @boundary
    Scenario: The margin allows for forced outages of short start-up units
      Given "CEDAR_ST" has commitment parameters with:
        | notification hours | 48 |
      And "GT" has sent a Day-Ahead bid for hour 14
      And "GT" has commitment parameters with:
        | notification hours | 0.5 |
      And "N.Y.C." has a load forecast on 2027-07-22 with:
        | forecast MW | 193 |
      And "NYCA" has an outlook on 2027-07-22 with:
        | reserve margin MW  | 0    |
        | forced outage rate | 0.07 |
      When NYISO runs "sre"
      Then the schedule does not say "CEDAR_ST: begin"

    @boundary
    Scenario: The margin allows for forced outages of short start-up units, when they tip the balance
      Given "CEDAR_ST" has commitment parameters with:
        | notification hours | 48 |
      And "GT" has sent a Day-Ahead bid for hour 14
      And "GT" has commitment parameters with:
        | notification hours | 0.5 |
      And "N.Y.C." has a load forecast on 2027-07-22 with:
        | forecast MW | 193 |
      And "NYCA" has an outlook on 2027-07-22 with:
        | reserve margin MW  | 0    |
        | forced outage rate | 0.08 |
      When NYISO runs "sre"
      Then the schedule says "CEDAR_ST: begin"

    @boundary
    Scenario Outline: A start-up that is no longer needed is aborted
      Given "CEDAR_ST" has commitment parameters with:
        | notification hours | 72 |
      And "CEDAR_ST" has an initial state with:
        | initial MW        | 0 |
        | starting for days | 1 |
      And "NYCA" has an outlook on <day> with:
        | peak MW           | <peak> |
        | reserve margin MW | 0      |
      When NYISO runs "sre"
      Then the schedule says "<outcome>"

      Examples:
        | day        | peak | outcome                                                              |
        | 2027-07-22 | 101  | go on with the start-up; the Minimum Generation Bid binds for day 3  |
        | 2027-07-22 | 100  | CEDAR_ST: abort the start-up                                         |
        | 2027-07-21 | 100  | CEDAR_ST is ready on day 3, past the outlook, so its start-up stands |

  @supplemental-candidate
  Rule: A Transmission Owner's request is met from a bid that is still open
    After the Day-Ahead Market, a unit is committed at a Transmission Owner's request if it can start in time, within
    its minimum times, and its bid is still open. A bid is open if it is ISO-Committed, got no Day-Ahead energy schedule
    for the hour, and has no expiration or has not reached it.
    Section: Services Tariff 4.2.3.1; User's Guide 7.4.1

    Scenario: Harbor's bid has no expiration, so it is committed
      Given "HARBOR_GT" has sent a Day-Ahead bid for hour 14
      And "HARBOR_GT" has commitment parameters with:
        | notification hours | 1 |
      And "HARBOR_GT" has a reliability request for hour 14 with:
        | requested by | City Light |
      When NYISO runs "sre" at 12:00
      Then the schedule says "HARBOR_GT: commit at the request of City Light"

    Scenario: Harbor's bid expired an hour ago
      Given "HARBOR_GT" has sent a Day-Ahead bid for hour 14 with:
        | expiration | 2027-07-20 11:00 |
      And "HARBOR_GT" has commitment parameters with:
        | notification hours | 1 |
      And "HARBOR_GT" has a reliability request for hour 14 with:
        | requested by | City Light |
      When NYISO runs "sre" at 12:00
      Then the schedule says "HARBOR_GT has no open bid"

    @boundary
    Scenario Outline: The bid must be open, and the unit able to start in time
      Given "GT" has sent a Day-Ahead bid for hour 14 with:
        | expiration | <expiration> |
      And "GT" has commitment parameters with:
        | notification hours | <hours> |
      And "GT" has a reliability request for hour 14 with:
        | requested by | City Light |
      When NYISO runs "sre" at 12:00
      Then the schedule says "<outcome>"

      Examples:
        | expiration       | hours | outcome                                 |
        | 2027-07-20 12:01 | 2     | GT: commit at the request of City Light |
        | 2027-07-20 12:00 | 2     | GT has no open bid                      |
        | empty            | 2     | GT: commit at the request of City Light |
        | empty            | 2.1   | GT has no open bid                      |
        | empty            | empty | GT has no open bid                      |

    @boundary
    Scenario Outline: Only a bid that NYISO commits, and that got no energy, is open
      Given "GT" sends a Day-Ahead <bid> for hour 14
      And "GT" has a Day-Ahead schedule for hour 14 with:
        | energy MW | <energy> |
      And the run in hand is "sre" at 12:00
      Then "open to supplement" is <open> for "GT"

      Examples:
        | bid                | energy | open |
        | bid                | 0      | yes  |
        | bid                | 20     | no   |
        | self-committed bid | 0      | no   |

  @supplemental-order
  Rule: In real time, a deficiency is met from the quickest units first
    A real-time deficiency is met first from 10-minute units and those on line in the hour before, then from 30-minute
    units, then from slower ones. Within a group the least cost goes first, with any start-up spread over one hour. If that
    is not enough, units are called above UOLn.
    Section: Operations Manual 5.7; Services Tariff 4.2.3.1

    Background:
      Given "HARBOR_GT" has sent a Day-Ahead bid for hours 13-14 with:
        | start-up cost | 3000              |
        | UOLn          | 100               |
        | UOLe          | 110               |
        | curve         | 60 @ 40; 110 @ 50 |
      And "HARBOR_GT" has commitment parameters with:
        | notification hours | 0.17 |
      And "ALDER_CC" has sent a Day-Ahead bid for hours 13-14 with:
        | start-up cost | 1500              |
        | curve         | 60 @ 40; 100 @ 50 |
      And "ALDER_CC" has commitment parameters with:
        | notification hours | 0.5 |

    Scenario: Harbor starts in ten minutes, so it goes before the cheaper Alder
      Given "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | 80 |
      When NYISO runs "sre" at 13:00
      Then the schedule says "HARBOR_GT: commit"
      And the schedule does not say "ALDER_CC"

    Scenario: Harbor is not enough, so Alder follows
      Given "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | 150 |
      When NYISO runs "sre" at 13:00
      Then the schedule says "ALDER_CC: commit from group 2"

    @boundary
    Scenario Outline: The groups go in order, whatever they cost; then units run above UOLn
      Given "CEDAR_ST" has sent a Day-Ahead bid for hours 13-14 with:
        | start-up cost | 100 |
      And "CEDAR_ST" has commitment parameters with:
        | notification hours | 0.51 |
      And "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | <MW> |
      When NYISO runs "sre" at 13:00
      Then the schedule says "<last>"
      And the schedule does not say "<next>"

      Examples:
        | MW  | last                                         | next        |
        | 100 | HARBOR_GT: commit from group 1 at $74.00/MWh | ALDER_CC    |
        | 101 | ALDER_CC: commit from group 2 at $59.00/MWh  | CEDAR_ST    |
        | 300 | CEDAR_ST: commit from group 3 at $45.00/MWh  | above UOLn  |
        | 310 | call for output above UOLn, 10 MW            | still short |
        | 311 | NYCA is still short of 1 MW                  | sre: done   |

    @boundary
    Scenario: Within a group the start-up cost counts, so a dearer curve may win
      Given "CEDAR_ST" has sent a Day-Ahead bid for hours 13-14 with:
        | start-up cost | 100 |
      And "CEDAR_ST" has commitment parameters with:
        | notification hours | 0.51 |
      And "PEAKER" has sent a Day-Ahead bid for hour 14 with:
        | start-up cost | 0                 |
        | curve         | 60 @ 70; 100 @ 90 |
      And "PEAKER" has commitment parameters with:
        | notification hours | 0.1 |
      And "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | 50 |
      When NYISO runs "sre" at 13:00
      Then the schedule says "PEAKER: commit from group 1 at $72.00/MWh"
      And the schedule does not say "HARBOR_GT"

    @boundary
    Scenario: A unit that is on line in the hour before needs no start-up
      Given "CEDAR_ST" has sent a Day-Ahead bid for hours 13-14 with:
        | start-up cost | 100 |
      And "CEDAR_ST" has commitment parameters with:
        | notification hours | 0.51 |
      And "CEDAR_ST" has a Day-Ahead schedule for hour 13 with:
        | energy MW | 60 |
      And "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | 50 |
      When NYISO runs "sre" at 13:00
      Then the schedule says "CEDAR_ST: commit from group 1 at $44.00/MWh"

    @boundary
    Scenario: The unit that was lost is neither committed nor raised
      Given "CEDAR_ST" has sent a Day-Ahead bid for hours 13-14 with:
        | start-up cost | 100 |
      And "CEDAR_ST" has commitment parameters with:
        | notification hours | 0.51 |
      And "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | 205                     |
        | cause         | real_time_resource_lost |
        | lost resource | HARBOR_GT               |
      When NYISO runs "sre" at 13:00
      Then the schedule says "NYCA is still short of 5 MW"
      And the schedule does not say "HARBOR_GT"

    @boundary
    Scenario: A region is served from inside, and what it gains counts for the state
      Given "CEDAR_ST" has sent a Day-Ahead bid for hours 13-14 with:
        | start-up cost | 100 |
      And "CEDAR_ST" has commitment parameters with:
        | notification hours | 0.51 |
      And "CEDAR_ST" is registered with:
        | zone | K |
      And "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | 100 |
      And "Southeast" has a deficiency for hour 14 with:
        | deficiency MW | 50 |
      When NYISO runs "sre" at 13:00
      Then the schedule says "CEDAR_ST: commit"
      And the schedule does not say "HARBOR_GT"

  @supplemental-horizons
  Rule: A need that is further off is met by cost alone
    A need more than 150 minutes ahead is met at least cost, with each start-up spread over the hours of need. For any
    need, a unit must keep its minimum times, and be on line when the hour begins or within 30 minutes; in an hour
    already begun, before it ends. Units cheaper than demand response go first, then external capacity, demand response,
    and dearer units.
    Section: Dispatch Manual 6.7.11, 6.7.13, 6.7.14, 6.7.15

    Background:
      Given "HARBOR_GT" has sent a Day-Ahead bid with:
        | start-up cost                            | 0                 |
        | curve                                    | 60 @ 70; 100 @ 90 |
        | 10-minute non-synchronised reserve price | 3                 |
        | 10-minute spinning reserve price         | 9                 |
      And "HARBOR_GT" has commitment parameters with:
        | notification hours | 0.17 |
      And "CEDAR_ST" has sent a Day-Ahead bid with:
        | start-up cost                    | 6000              |
        | curve                            | 60 @ 40; 100 @ 50 |
        | 10-minute spinning reserve price | 2                 |
      And "CEDAR_ST" has commitment parameters with:
        | notification hours | 2 |

    Scenario: For one hour, Cedar's start-up makes Harbor the cheaper
      Given "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | 100 |
      When NYISO runs "sre" at 08:00
      Then the schedule says "HARBOR_GT: commit"

    Scenario: Over four hours, Cedar's cheaper energy pays for its start-up
      Given "NYCA" has a deficiency for hours 14-17 with:
        | deficiency MW | 100 |
      When NYISO runs "sre" at 08:00
      Then the schedule says "CEDAR_ST: commit"

    @boundary
    Scenario Outline: Ahead of real time there are no groups, and the start-up is spread over the hours of need
      Given "NYCA" has a deficiency for hours <hours> with:
        | deficiency MW | 50 |
      When NYISO runs "sre" at <time>
      Then the schedule says "hour 14: <chosen>"

      Examples:
        | hours | time  | chosen                          |
        | 14-15 | 08:00 | HARBOR_GT: commit at $72.00/MWh |
        | 14-16 | 11:29 | CEDAR_ST: commit at $64.00/MWh  |
        | 14-16 | 11:30 | HARBOR_GT: commit from group 1  |

    @boundary
    Scenario Outline: A unit must be on line when the hour begins, unless it starts within 30 minutes
      Given "CEDAR_ST" has commitment parameters with:
        | notification | <start> |
      And "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | 150 |
      When NYISO runs "sre" at <time>
      Then the schedule says "<outcome>"

      Examples:
        | start | time  | outcome                             |
        | 2     | 12:00 | sre: done                           |
        | 2.9   | 12:00 | still short of 50 MW                |
        | 0.5   | 14:00 | sre: done                           |
        | 0.51  | 14:00 | CEDAR_ST is on line only from 14:30 |

    @boundary
    Scenario Outline: A unit within its minimum down time is passed over
      Given "HARBOR_GT" has commitment parameters with:
        | notification | 0.17   |
        | minimum down | <down> |
      And "HARBOR_GT" has a Day-Ahead schedule for hours 0-11 with:
        | energy MW | 100 |
      And "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | 50 |
      When NYISO runs "sre" at 12:00
      Then the schedule says "hour 14: <chosen>: commit"

      Examples:
        | down | chosen    |
        | 2    | HARBOR_GT |
        | 3    | CEDAR_ST  |

    @boundary
    Scenario Outline: A commitment lasts for the minimum run, and over a gap too short to stop in
      Given "HARBOR_GT" has commitment parameters with:
        | notification | 0.17   |
        | minimum run  | 2      |
        | minimum down | <down> |
      And "HARBOR_GT" has a Day-Ahead schedule for hours 18-23 with:
        | energy MW | 100 |
      And "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | 50 |
      When NYISO runs "sre" at 13:00
      Then the schedule says "hour <last>: HARBOR_GT: stay on line for its minimum times"
      And the schedule does not say "hour <next>"

      Examples:
        | down | last | next |
        | 2    | 15   | 16   |
        | 3    | 17   | 18   |

    @boundary
    Scenario Outline: Reserve is replaced in kind, by its availability bid and the fixed costs of running
      # CEDAR_ST's 80 MW of spinning reserve cost $2, and ($6,000 + $800) / 80. HARBOR_GT's cost $9 and $800 / 80.
      Given "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | <MW>      |
        | product       | <product> |
      When NYISO runs "sre" at 08:00
      Then the schedule says "<chosen>"

      Examples:
        | product    | MW | chosen                                                               |
        | 10-minute  | 50 | HARBOR_GT: hold off line for 10-minute capacity at $3.00/MWh, 100 MW |
        | spinning   | 50 | HARBOR_GT: commit for spinning capacity at $19.00/MWh, 80 MW         |
        | spinning   | 81 | CEDAR_ST: commit for spinning capacity at $87.00/MWh, 80 MW          |
        | forecast   | 50 | HARBOR_GT: commit for forecast capacity at $8.00/MWh                 |
        | regulation | 50 | still short of 50 MW of regulation capacity                          |

    @boundary
    Scenario Outline: Units cheaper than demand response go first, then external capacity, SCR and EDRP, and dearer units
      Given "NYCA" has a deficiency for hour 14 with:
        | deficiency MW         | <MW> |
        | external capacity     | 20   |
        | demand response MW    | 30   |
        | demand response price | 100  |
      When NYISO runs "sre" at 08:00
      Then the schedule says "<last>"
      And the schedule does not say "<next>"

      Examples:
        | MW  | last                             | next     |
        | 100 | HARBOR_GT: commit                | external |
        | 101 | call on external capacity, 20 MW | SCR      |
        | 140 | call on SCR and EDRP, 20 MW      | CEDAR_ST |
        | 151 | CEDAR_ST: commit                 | short    |
