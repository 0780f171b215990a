Feature: Relieving a security violation

  Scenario: A schedule from RTC is curtailed in the zone that it enters, and the cut is what is settled
    Given the import "T" was requested Real-Time for hour 14
    And "T" has a real-time schedule for hour 14 with:
      | run       | rtc              |
      | run at    | 2027-07-20 13:15 |
      | energy MW | 100              |
    And "East" has a violation for hour 14 with:
      | problem   | excess_injection |
      | relief MW | 30               |
    And "PJM_GEN_KEYSTONE" has a price for hour 14 with:
      | market | RT |
      | LBMP   | 10 |
    When NYISO runs "curtail"
    And the day is settled
    Then "T" is paid 700 for "Real-Time balancing energy"

  Rule: The five steps are taken in order, each as far as it goes

    Background:
      Given "GEN" has sent a Day-Ahead bid for hour 14
      And "GEN" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 70 |

    Scenario Outline: Over-generation: dispatch 50 MW, curtail 100, manual operation 5, decommit 15, then an emergency
      Given the import "T" was requested Day-Ahead for hour 14
      And "T" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "NYCA" has a violation for hour 14 with:
        | problem    | over_generation |
        | relief MW  | <relief>        |
        | volunteers | GEN @ 5         |
      When NYISO runs "curtail"
      Then the schedule says "<last>"
      And the schedule does not say "<next>"

      Examples:
        | relief | last                                                                     | next          |
        | 50     | GEN: lower, 50 MW  [OATT 16.3.4.4.1]                                     | 16.3.4.4.2    |
        | 150    | T: curtail, 100 MW  [OATT 16.3.4.4.2]                                    | 16.3.4.4.3    |
        | 155    | GEN: ask for manual operation below the minimum, 5 MW  [OATT 16.3.4.4.3] | 16.3.4.4.4    |
        | 170    | rate of $40.00/MWh, 15 MW  [OATT 16.3.4.4.4]                             | 16.3.4.4.5    |
        | 171    | NYCA: invoke emergency procedures, 1 MW  [OATT 16.3.4.4.5]               | curtail: done |

    Scenario: Units are decommitted only for over-generation
      Given "NYCA" has a violation for hour 14 with:
        | problem   | excess_injection |
        | relief MW | 60               |
      When NYISO runs "curtail"
      Then "GEN" is scheduled at 20 MW in hour 14
      And the schedule says "NYCA still needs 10 MW of relief"

    Scenario: The dearest steps are lowered first
      Given "OTHER" has sent a Day-Ahead bid for hour 14 with:
        | curve | 100 @ 45 |
      And "OTHER" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "NYCA" has a violation for hour 14 with:
        | problem   | over_generation |
        | relief MW | 30              |
      When NYISO runs "curtail"
      Then "GEN" is scheduled at 60 MW in hour 14
      And "OTHER" is scheduled at 80 MW in hour 14

    Scenario: The highest minimum generation rate is decommitted first, though its cost is the lower
      Given "SMALL" has sent a Day-Ahead bid for hour 14 with:
        | minimum generation MW   | 1  |
        | minimum generation cost | 41 |
      And "SMALL" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 1 |
      And "NYCA" has a violation for hour 14 with:
        | problem   | over_generation |
        | relief MW | 51              |
      When NYISO runs "curtail"
      Then "SMALL" is scheduled at 0 MW in hour 14
      And "GEN" is scheduled at 20 MW in hour 14

    Scenario: A unit with no minimum generation has no rate
      Given "WIND" sends a Day-Ahead bid for hour 14 with:
        | minimum generation MW   | 0 |
        | minimum generation cost | 0 |
      Then "minimum generation rate" is empty for "WIND"

    Scenario: A deficiency: raise and commit units, cut exports with their service, and then shed load
      Given "GT" has sent a Day-Ahead bid for hour 14
      And "GT" has commitment parameters with:
        | notification hours | 0.17 |
      And the export "OUT" was requested Day-Ahead for hour 14
      And "OUT" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "NYCA" has a violation for hour 14 with:
        | problem    | deficiency |
        | relief MW  | 240        |
        | volunteers | GEN @ 4    |
      When NYISO runs "curtail"
      Then the schedule says "GEN: raise, 30 MW"
      And the schedule says "GT: commit, 100 MW"
      And the schedule says "OUT: transmission service is reduced, 100 MW"
      And the schedule says "GEN: ask for manual operation above the maximum, 4 MW"
      And the schedule says "including load curtailment, 6 MW"

  Rule: Transactions are curtailed by their bids

    Background:
      Given "A" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "B" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 50 |

    Scenario Outline: The dearest import goes first; equals go pro rata, except for one with a minimum run time
      Given the import "A" was requested Day-Ahead for hours 14-15 with:
        | bid price         | <price> |
        | minimum run hours | <run>   |
      And the import "B" was requested Day-Ahead for hour 14
      And "PJM_GEN_KEYSTONE" has a violation for hour 14 with:
        | problem   | excess_injection |
        | relief MW | <relief>         |
      When NYISO runs "curtail"
      Then the schedule <A>
      And the schedule says "B: curtail, <B> MW"
      And the schedule says "B: transmission service is not reduced"

      Examples:
        | price | run   | relief | A                         | B  |
        | 29.99 | empty | 60     | says "A: curtail, 10 MW"  | 50 |
        | 30    | empty | 60     | says "A: curtail, 40 MW"  | 20 |
        | 30.01 | empty | 110    | says "A: curtail, 100 MW" | 10 |
        | 30    | 1     | 30     | says "A: curtail, 20 MW"  | 10 |
        | 30    | 2     | 30     | does not say "A: curtail" | 30 |
        | 30    | 2     | 60     | says "A: curtail, 100 MW" | 50 |

    Scenario: The export with the lowest Sink Price Cap Bid goes first
      Given the export "A" was requested Day-Ahead for hour 14 with:
        | bid price | 31 |
      And the export "B" was requested Day-Ahead for hour 14
      And "NYCA" has a violation for hour 14 with:
        | problem   | deficiency |
        | relief MW | 60         |
      When NYISO runs "curtail"
      Then "B" is scheduled at 0 MW in hour 14
      And "A" is scheduled at 90 MW in hour 14

    Scenario: A wheel loses service with its energy, and an internal bilateral is never cut
      Given the wheel "A" was requested Day-Ahead for hour 14
      And the internal transaction "B" was requested Day-Ahead for hour 14
      And "HQ_GEN_WHEEL" has a violation for hour 14 with:
        | problem   | excess_injection |
        | relief MW | 101              |
      When NYISO runs "curtail"
      Then the schedule says "A: transmission service is reduced, 100 MW"
      And the schedule does not say "B:"

    Scenario Outline: On a Scheduled Line, and there alone, the lowest reservation priority goes first
      Given the import "A" was requested Day-Ahead for hour 14 with:
        | Point of Injection   | <bus>  |
        | bid price            | 90     |
        | reservation priority | <of A> |
      And the import "B" was requested Day-Ahead for hour 14 with:
        | Point of Injection   | <bus>  |
        | reservation priority | <of B> |
      And "<bus>" has a violation for hour 14 with:
        | problem   | excess_injection |
        | relief MW | 30               |
      When NYISO runs "curtail"
      Then the schedule says "<cut>: curtail, 30 MW"

      Examples:
        | bus                   | of A | of B  | cut |
        | PJM_GEN_NEPTUNE_PROXY | 2    | 1     | B   |
        | PJM_GEN_NEPTUNE_PROXY | 1    | 1     | A   |
        | PJM_GEN_NEPTUNE_PROXY | 1    | empty | A   |
        | PJM_GEN_KEYSTONE      | 2    | 1     | A   |
