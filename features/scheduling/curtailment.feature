Feature: Relieving a security violation
  What NYISO does, and in what order, when a security limit is or is about to be violated.

  @curtailment_steps @decommitment-order @decommitment-allowed
  Rule: Five steps are taken in order, each as far as it goes
    NYISO first redispatches units by their energy bids, starting if needed those with open bids that take at most 30
    minutes; then curtails external transactions; then asks for volunteers to run beyond their limits in manual mode.
    Next, for over-generation only, it decommits units, beginning with the highest Minimum Generation Bid per MW of
    minimum generation. Emergency procedures come last.
    Section: OATT 16.3.4.4

    Background:
      Given "ALDER_CC" has sent a Day-Ahead bid for hour 14 with:
        | minimum generation MW | 20 |
      And "ALDER_CC" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 70 |

    Scenario: Turning Alder down is enough
      Given "NYCA" has a violation for hour 14 with:
        | problem   | over_generation |
        | relief MW | 30              |
      When NYISO runs "curtail"
      Then "ALDER_CC" is scheduled at 40 MW in hour 14

    Scenario: Even Alder's minimum is too much, so it is decommitted
      Given "NYCA" has a violation for hour 14 with:
        | problem   | over_generation |
        | relief MW | 60              |
      When NYISO runs "curtail"
      Then "ALDER_CC" is scheduled at 0 MW in hour 14

    @boundary
    Scenario Outline: Over-generation: dispatch 50 MW, curtail 100, manual operation 5, decommit 15, then an emergency
      Given the import "T" was requested Day-Ahead for hour 14
      And "T" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "NYCA" has a violation for hour 14 with:
        | problem    | over_generation |
        | relief MW  | <relief>        |
        | volunteers | ALDER_CC @ 5    |
      When NYISO runs "curtail"
      Then the schedule says "<last>"
      And the schedule does not say "<next>"

      Examples:
        | relief | last                                                                          | next          |
        | 50     | ALDER_CC: lower, 50 MW  [OATT 16.3.4.4.1]                                     | 16.3.4.4.2    |
        | 150    | T: curtail, 100 MW  [OATT 16.3.4.4.2]                                         | 16.3.4.4.3    |
        | 155    | ALDER_CC: ask for manual operation below the minimum, 5 MW  [OATT 16.3.4.4.3] | 16.3.4.4.4    |
        | 170    | rate of $40.00/MWh, 15 MW  [OATT 16.3.4.4.4]                                  | 16.3.4.4.5    |
        | 171    | NYCA: invoke emergency procedures, 1 MW  [OATT 16.3.4.4.5]                    | curtail: done |

    @boundary
    Scenario: Units are decommitted only for over-generation
      Given "NYCA" has a violation for hour 14 with:
        | problem   | excess_injection |
        | relief MW | 60               |
      When NYISO runs "curtail"
      Then "ALDER_CC" is scheduled at 20 MW in hour 14
      And the schedule says "NYCA still needs 10 MW of relief"

    @boundary
    Scenario: The dearest steps are lowered first
      Given "OTHER" has sent a Day-Ahead bid for hour 14 with:
        | curve | 100 @ 45 |
      And "OTHER" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "NYCA" has a violation for hour 14 with:
        | problem   | over_generation |
        | relief MW | 30              |
      When NYISO runs "curtail"
      Then "ALDER_CC" is scheduled at 60 MW in hour 14
      And "OTHER" is scheduled at 80 MW in hour 14

    @boundary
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
      And "ALDER_CC" is scheduled at 20 MW in hour 14

    @boundary
    Scenario: A unit with no minimum generation has no rate
      Given "WIND" sends a Day-Ahead bid for hour 14 with:
        | minimum generation MW   | 0 |
        | minimum generation cost | 0 |
      Then "minimum generation rate" is empty for "WIND"

    @boundary
    Scenario: A deficiency: raise and commit units, cut exports with their service, and then shed load
      Given "GT" has sent a Day-Ahead bid for hour 14
      And "GT" has commitment parameters with:
        | notification hours | 0.17 |
      And the export "OUT" was requested Day-Ahead for hour 14
      And "OUT" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "NYCA" has a violation for hour 14 with:
        | problem    | deficiency   |
        | relief MW  | 240          |
        | volunteers | ALDER_CC @ 4 |
      When NYISO runs "curtail"
      Then the schedule says "ALDER_CC: raise, 30 MW"
      And the schedule says "GT: commit, 100 MW"
      And the schedule says "OUT: transmission service is reduced, 100 MW"
      And the schedule says "ALDER_CC: ask for manual operation above the maximum, 4 MW"
      And the schedule says "including load curtailment, 6 MW"

  @curtailment-of-transactions
  Rule: External transactions are curtailed by their bids
    The highest import or wheel bid, or lowest export bid, is cut first. A CTS bid counts as the neighbour's price plus
    the bid (minus, for exports). Equal bids are cut pro rata; one with a minimum run of over an hour goes after them,
    whole. On a Scheduled Line the lowest reservation priority goes first. An export or wheel loses transmission service
    with its energy; an import keeps it.
    Section: OATT 16.3.4, 16.3.4.4.2; Dispatch Manual 6.2.2.2

    Scenario: The dearer of two imports takes the whole cut
      Given the import "PJM-IMPORT" was requested Day-Ahead for hour 14 with:
        | bid price | 40 |
      And "PJM-IMPORT" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And the import "RIVAL-IMPORT" was requested Day-Ahead for hour 14 with:
        | bid price | 30 |
      And "RIVAL-IMPORT" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 50 |
      And "PJM_GEN_KEYSTONE" has a violation for hour 14 with:
        | problem   | excess_injection |
        | relief MW | 30               |
      When NYISO runs "curtail"
      Then "PJM-IMPORT" is scheduled at 70 MW in hour 14

    Scenario: Two imports at one price each lose a fifth
      Given the import "PJM-IMPORT" was requested Day-Ahead for hour 14 with:
        | bid price | 30 |
      And "PJM-IMPORT" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And the import "RIVAL-IMPORT" was requested Day-Ahead for hour 14 with:
        | bid price | 30 |
      And "RIVAL-IMPORT" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 50 |
      And "PJM_GEN_KEYSTONE" has a violation for hour 14 with:
        | problem   | excess_injection |
        | relief MW | 30               |
      When NYISO runs "curtail"
      Then "PJM-IMPORT" is scheduled at 80 MW in hour 14

    @boundary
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

    @boundary
    Scenario Outline: The dearest import goes first; equals go pro rata, except for one with a minimum run time
      Given "A" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "B" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 50 |
      And the import "A" was requested Day-Ahead for hours 14-15 with:
        | bid price         | <price> |
        | minimum run hours | <run>   |
      And the import "B" was requested Day-Ahead for hour 14
      And "PJM_GEN_KEYSTONE" has a violation for hour 14 with:
        | problem   | excess_injection |
        | relief MW | <relief>         |
      When NYISO runs "curtail"
      Then the schedule says "<A>"
      And the schedule says "B: curtail, <B> MW"
      And the schedule says "B: transmission service is not reduced"

      Examples:
        | price | run   | relief | A                  | B  |
        | 29.99 | empty | 60     | A: curtail, 10 MW  | 50 |
        | 30    | empty | 60     | A: curtail, 40 MW  | 20 |
        | 30.01 | empty | 110    | A: curtail, 100 MW | 10 |
        | 30    | 1     | 30     | A: curtail, 20 MW  | 10 |
        | 30    | 2     | 60     | A: curtail, 100 MW | 50 |

    @boundary
    Scenario: The dearest import goes first; equals go pro rata, except for one with a minimum run time, where the import with a minimum run is spared
      Given "A" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "B" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 50 |
      And the import "A" was requested Day-Ahead for hours 14-15 with:
        | bid price         | 30 |
        | minimum run hours | 2  |
      And the import "B" was requested Day-Ahead for hour 14
      And "PJM_GEN_KEYSTONE" has a violation for hour 14 with:
        | problem   | excess_injection |
        | relief MW | 30               |
      When NYISO runs "curtail"
      Then the schedule does not say "A: curtail"
      And the schedule says "B: curtail, 30 MW"
      And the schedule says "B: transmission service is not reduced"

    @boundary
    Scenario: The export with the lowest Sink Price Cap Bid goes first
      Given "A" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "B" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 50 |
      And the export "A" was requested Day-Ahead for hour 14 with:
        | bid price | 31 |
      And the export "B" was requested Day-Ahead for hour 14
      And "NYCA" has a violation for hour 14 with:
        | problem   | deficiency |
        | relief MW | 60         |
      When NYISO runs "curtail"
      Then "B" is scheduled at 0 MW in hour 14
      And "A" is scheduled at 90 MW in hour 14

    @boundary
    Scenario: A wheel loses service with its energy, and an internal bilateral is never cut
      Given "A" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "B" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 50 |
      And the wheel "A" was requested Day-Ahead for hour 14
      And the internal transaction "B" was requested Day-Ahead for hour 14
      And "HQ_GEN_WHEEL" has a violation for hour 14 with:
        | problem   | excess_injection |
        | relief MW | 101              |
      When NYISO runs "curtail"
      Then the schedule says "A: transmission service is reduced, 100 MW"
      And the schedule does not say "B:"

    @boundary
    Scenario Outline: On a Scheduled Line, and there alone, the lowest reservation priority goes first
      Given "A" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "B" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 50 |
      And the import "A" was requested Day-Ahead for hour 14 with:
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
