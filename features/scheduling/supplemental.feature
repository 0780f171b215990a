Feature: Supplemental Resource Evaluation

  Rule: Long start-up units are committed for days two to seven, and for reliability alone

    Day one is 20 July. BASE is in operation, with 100 MW.

    Background:
      Given "BASE" has sent a Day-Ahead bid for hour 14
      And "BASE" has an initial state with:
        | initial MW | 50 |
      And "STEAM" has sent a Day-Ahead bid for hour 14 with:
        | minimum generation cost | 20              |
        | curve                   | 60 @ 1; 100 @ 2 |

    Scenario Outline: A unit begins only if the peak and margin are beyond all other supply, however cheap it is
      Given "STEAM" has commitment parameters with:
        | notification hours | 48 |
      And "NYCA" has an outlook on 2027-07-22 with:
        | peak MW           | <peak> |
        | reserve margin MW | 20     |
        | net imports MW    | 10     |
      When NYISO runs "sre"
      Then the schedule <outcome> "2027-07-20: STEAM: begin the start-up"
      And the schedule <short> "day 3, 2027-07-22, is short of 0.1 MW"

      Examples:
        | peak  | outcome      | short        |
        | 89.9  | does not say | does not say |
        | 90    | does not say | does not say |
        | 90.1  | says         | does not say |
        | 190.1 | says         | says         |

    Scenario Outline: Its Minimum Generation Bid binds for the first day on which it can produce
      Given "STEAM" has commitment parameters with:
        | notification hours | <hours> |
      And "NYCA" has an outlook on <day> with:
        | peak MW           | 150 |
        | reserve margin MW | 0   |
      When NYISO runs "sre"
      Then the schedule <outcome>

      Examples:
        | hours | day        | outcome                                       |
        | 23.9  | 2027-07-21 | does not say "STEAM"                          |
        | 24    | 2027-07-21 | says "binds for day 2, 2027-07-21"            |
        | 24.1  | 2027-07-21 | says "is short of 50 MW"                      |
        | 48    | 2027-07-22 | says "binds for day 3, 2027-07-22"            |
        | 72    | 2027-07-23 | says "binds for day 4, 2027-07-23"            |
        | 48    | 2027-07-24 | says "2027-07-22: STEAM: not yet"             |
        | 144   | 2027-07-26 | says "binds for day 7, 2027-07-26"            |
        | 168   | 2027-07-27 | says "2 to 7 are evaluated, and so not day 8" |
        | 48    | 2027-07-20 | says "and so not day 1"                       |
        | empty | 2027-07-22 | says "is not known, so it is not counted"     |

    Scenario Outline: Of two comparable units, the one with the lower start-up and minimum generation cost begins
      Given "STEAM" has commitment parameters with:
        | notification hours | 48 |
      # STEAM costs $1,500 and 24 hours at $20: $1,980.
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
        | start-up | chosen | other |
        | 1739     | COAL   | STEAM |
        | 1741     | STEAM  | COAL  |

    Scenario Outline: The margin allows for forced outages of short start-up units
      Given "STEAM" has commitment parameters with:
        | notification hours | 48 |
      And "GT" has sent a Day-Ahead bid for hour 14
      And "GT" has commitment parameters with:
        | notification hours | 0.5 |
      And "N.Y.C." has a load forecast on 2027-07-22 with:
        | forecast MW | 193 |
      And "NYCA" has an outlook on 2027-07-22 with:
        | reserve margin MW  | 0      |
        | forced outage rate | <rate> |
      When NYISO runs "sre"
      Then the schedule <outcome> "STEAM: begin"

      Examples:
        | rate | outcome      |
        | 0.07 | does not say |
        | 0.08 | says         |

    Scenario Outline: A start-up that is no longer needed is aborted
      Given "STEAM" has commitment parameters with:
        | notification hours | 72 |
      And "STEAM" has an initial state with:
        | initial MW        | 0 |
        | starting for days | 1 |
      And "NYCA" has an outlook on <day> with:
        | peak MW           | <peak> |
        | reserve margin MW | 0      |
      When NYISO runs "sre"
      Then the schedule says "<outcome>"

      Examples:
        | day        | peak | outcome                                                             |
        | 2027-07-22 | 101  | go on with the start-up; the Minimum Generation Bid binds for day 3 |
        | 2027-07-22 | 100  | STEAM: abort the start-up                                           |
        | 2027-07-21 | 100  | STEAM is ready on day 3, past the outlook, so its start-up stands   |

  Rule: A Transmission Owner's request is met from a bid that was not accepted and has not expired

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

  Rule: A deficiency is met from 10-minute units, then 30-minute ones, then slower ones, each by least cost

    An hour at 100 MW costs $4,400 on the ordinary bid, and a start-up is spread over that one hour.

    Background:
      Given "TEN" has sent a Day-Ahead bid for hours 13-14 with:
        | start-up cost | 3000              |
        | UOLe          | 110               |
        | curve         | 60 @ 40; 110 @ 50 |
      And "TEN" has commitment parameters with:
        | notification hours | 0.17 |
      And "THIRTY" has sent a Day-Ahead bid for hours 13-14
      And "THIRTY" has commitment parameters with:
        | notification hours | 0.5 |
      And "SLOW" has sent a Day-Ahead bid for hours 13-14 with:
        | start-up cost | 100 |
      And "SLOW" has commitment parameters with:
        | notification hours | 0.51 |

    Scenario Outline: The groups go in order, whatever they cost; then units run above UOLn
      Given "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | <MW> |
      When NYISO runs "sre" at 13:00
      Then the schedule says "<last>"
      And the schedule does not say "<next>"

      Examples:
        | MW  | last                                      | next        |
        | 100 | TEN: commit from group 1 at $74.00/MWh    | THIRTY      |
        | 101 | THIRTY: commit from group 2 at $59.00/MWh | SLOW        |
        | 300 | SLOW: commit from group 3 at $45.00/MWh   | above UOLn  |
        | 310 | call for output above UOLn, 10 MW         | still short |
        | 311 | NYCA is still short of 1 MW               | sre: done   |

    Scenario: Within a group the start-up cost counts, so a dearer curve may win
      Given "PEAKER" has sent a Day-Ahead bid for hour 14 with:
        | start-up cost | 0                 |
        | curve         | 60 @ 70; 100 @ 90 |
      And "PEAKER" has commitment parameters with:
        | notification hours | 0.1 |
      And "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | 50 |
      When NYISO runs "sre" at 13:00
      Then the schedule says "PEAKER: commit from group 1 at $72.00/MWh"
      And the schedule does not say "TEN"

    Scenario: A unit that is on line in the hour before needs no start-up
      Given "SLOW" has a Day-Ahead schedule for hour 13 with:
        | energy MW | 60 |
      And "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | 50 |
      When NYISO runs "sre" at 13:00
      Then the schedule says "SLOW: commit from group 1 at $44.00/MWh"

    Scenario: The unit that was lost is neither committed nor raised
      Given "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | 205                     |
        | cause         | real_time_resource_lost |
        | lost resource | TEN                     |
      When NYISO runs "sre" at 13:00
      Then the schedule says "NYCA is still short of 5 MW"
      And the schedule does not say "TEN"

    Scenario: A region is served from inside, and what it gains counts for the state
      Given "SLOW" is registered with:
        | zone | K |
      And "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | 100 |
      And "Southeast" has a deficiency for hour 14 with:
        | deficiency MW | 50 |
      When NYISO runs "sre" at 13:00
      Then the schedule says "SLOW: commit"
      And the schedule does not say "TEN"

  Rule: Dispatch Manual 6.7: a unit must be there in time, and the ranking depends on how far off the need is

    At 100 MW, QUICK costs $7,200 an hour and nothing to start. STEAM costs $4,400 an hour, and $6,000 to start.

    Background:
      Given "QUICK" has sent a Day-Ahead bid with:
        | start-up cost                            | 0                 |
        | curve                                    | 60 @ 70; 100 @ 90 |
        | 10-minute non-synchronised reserve price | 3                 |
        | 10-minute spinning reserve price         | 9                 |
      And "QUICK" has commitment parameters with:
        | notification | 0.17 |
      And "STEAM" has sent a Day-Ahead bid with:
        | start-up cost                    | 6000 |
        | 10-minute spinning reserve price | 2    |
      And "STEAM" has commitment parameters with:
        | notification | 2 |

    Scenario Outline: Ahead of real time there are no groups, and the start-up is spread over the hours of need
      Given "NYCA" has a deficiency for hours <hours> with:
        | deficiency MW | 50 |
      When NYISO runs "sre" at <time>
      Then the schedule says "hour 14: <chosen>"

      Examples:
        | hours | time  | chosen                      |
        | 14-15 | 08:00 | QUICK: commit at $72.00/MWh |
        | 14-16 | 11:29 | STEAM: commit at $64.00/MWh |
        | 14-16 | 11:30 | QUICK: commit from group 1  |

    Scenario Outline: A unit must be on line when the hour begins, unless it starts within 30 minutes
      Given "STEAM" has commitment parameters with:
        | notification | <start> |
      And "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | 150 |
      When NYISO runs "sre" at <time>
      Then the schedule says "<outcome>"

      Examples:
        | start | time  | outcome                          |
        | 2     | 12:00 | sre: done                        |
        | 2.9   | 12:00 | still short of 50 MW             |
        | 0.5   | 14:00 | sre: done                        |
        | 0.51  | 14:00 | STEAM is on line only from 14:30 |

    Scenario Outline: A unit within its minimum down time is passed over
      Given "QUICK" has commitment parameters with:
        | notification | 0.17   |
        | minimum down | <down> |
      And "QUICK" has a Day-Ahead schedule for hours 0-11 with:
        | energy MW | 100 |
      And "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | 50 |
      When NYISO runs "sre" at 12:00
      Then the schedule says "hour 14: <chosen>: commit"

      Examples:
        | down | chosen |
        | 2    | QUICK  |
        | 3    | STEAM  |

    Scenario Outline: A commitment lasts for the minimum run, and over a gap too short to stop in
      Given "QUICK" has commitment parameters with:
        | notification | 0.17   |
        | minimum run  | 2      |
        | minimum down | <down> |
      And "QUICK" has a Day-Ahead schedule for hours 18-23 with:
        | energy MW | 100 |
      And "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | 50 |
      When NYISO runs "sre" at 13:00
      Then the schedule says "hour <last>: QUICK: stay on line for its minimum times"
      And the schedule does not say "hour <next>"

      Examples:
        | down | last | next |
        | 2    | 15   | 16   |
        | 3    | 17   | 18   |

    Scenario Outline: Reserve is replaced in kind, by its availability bid and the fixed costs of running
      # STEAM's 80 MW of spinning reserve cost $2, and ($6,000 + $800) / 80. QUICK's cost $9 and $800 / 80.
      Given "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | <MW>      |
        | product       | <product> |
      When NYISO runs "sre" at 08:00
      Then the schedule says "<chosen>"

      Examples:
        | product    | MW | chosen                                                           |
        | 10-minute  | 50 | QUICK: hold off line for 10-minute capacity at $3.00/MWh, 100 MW |
        | spinning   | 50 | QUICK: commit for spinning capacity at $19.00/MWh, 80 MW         |
        | spinning   | 81 | STEAM: commit for spinning capacity at $87.00/MWh, 80 MW         |
        | forecast   | 50 | QUICK: commit for forecast capacity at $8.00/MWh                 |
        | regulation | 50 | still short of 50 MW of regulation capacity                      |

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
        | 100 | QUICK: commit                    | external |
        | 101 | call on external capacity, 20 MW | SCR      |
        | 140 | call on SCR and EDRP, 20 MW      | STEAM    |
        | 151 | STEAM: commit                    | short    |
