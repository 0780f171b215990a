Feature: Curtailment keeps to what a unit can do
  A move that relieves a violation respects energy levels and minimum times.

  @curtailment_steps @decommitment-allowed
  Rule: Relief respects stored energy and minimum times
    To relieve a violation, no unit is started within its minimum down time or stopped within its minimum run time, and
    storage is raised by no more than the energy that it holds. A unit that is stopped stays off for its minimum down time.
    Section: OATT 16.3.4.4

    Scenario: Harbor stopped at noon and needs three hours' rest, so it is passed over
      Given "HARBOR_GT" has sent a Day-Ahead bid
      And "HARBOR_GT" has commitment parameters with:
        | notification hours | 0.17 |
        | minimum down hours | 3    |
      And "HARBOR_GT" has a Day-Ahead schedule for hour 11 with:
        | energy MW | 100 |
      And "NYCA" has a violation for hour 14 with:
        | problem   | deficiency |
        | relief MW | 50         |
      When NYISO runs "curtail"
      Then the schedule says "NYCA still needs 50 MW of relief"

    Scenario: An hour later Harbor has rested, and is started
      Given "HARBOR_GT" has sent a Day-Ahead bid
      And "HARBOR_GT" has commitment parameters with:
        | notification hours | 0.17 |
        | minimum down hours | 3    |
      And "HARBOR_GT" has a Day-Ahead schedule for hour 11 with:
        | energy MW | 100 |
      And "NYCA" has a violation for hour 15 with:
        | problem   | deficiency |
        | relief MW | 50         |
      When NYISO runs "curtail"
      Then "HARBOR_GT" is scheduled at 50 MW in hour 15

    @boundary
    Scenario Outline: Storage is raised by no more than it holds
      Given "BATTERY" is registered with:
        | kind                 | storage |
        | roundtrip efficiency | 0.8     |
      And "BATTERY" has sent a Day-Ahead storage bid with:
        | beginning energy | <held> |
      And "BATTERY" has a Day-Ahead schedule for hour 13 with:
        | energy MW | 5 |
      And "NYCA" has a violation for hour 14 with:
        | problem   | deficiency |
        | relief MW | 15         |
      When NYISO runs "curtail"
      Then the schedule says "<outcome>"

      Examples:
        | held | outcome           |
        | 5    | still needs 15 MW |
        | 12   | still needs 8 MW  |
        | 20   | curtail: done     |

    @boundary
    Scenario Outline: A unit is not started within its minimum down time
      Given "GT" has sent a Day-Ahead bid
      And "GT" has commitment parameters with:
        | notification | 0.17   |
        | minimum down | <down> |
      And "GT" has a Day-Ahead schedule for hours 0-11 with:
        | energy MW | 100 |
      And "NYCA" has a violation for hour 14 with:
        | problem   | deficiency |
        | relief MW | 50         |
      When NYISO runs "curtail"
      Then the schedule says "<outcome>"

      Examples:
        | down | outcome                            |
        | 2    | GT: commit, 50 MW                  |
        | 3    | it is within its minimum down time |

    @boundary
    Scenario: Nor stopped within its minimum run, and once stopped it stays off for its minimum down time
      Given "GT" has sent a Day-Ahead bid
      And "GT" has commitment parameters with:
        | minimum run  | 2 |
        | minimum down | 2 |
      And "GT" has a Day-Ahead schedule for hours 12-23 with:
        | energy MW | 20 |
      And "NYCA" has a violation for hour 14 with:
        | problem   | over_generation |
        | relief MW | 20              |
      When NYISO runs "curtail"
      Then the schedule says "GT: decommit"
      And "GT" is scheduled at 0 MW for hours 14-15

    @boundary
    Scenario: Nor stopped within its minimum run, and once stopped it stays off for its minimum down time, when the minimum run is not over
      Given "GT" has sent a Day-Ahead bid
      And "GT" has commitment parameters with:
        | minimum run  | 3 |
        | minimum down | 2 |
      And "GT" has a Day-Ahead schedule for hours 12-23 with:
        | energy MW | 20 |
      And "NYCA" has a violation for hour 14 with:
        | problem   | over_generation |
        | relief MW | 20              |
      When NYISO runs "curtail"
      Then the schedule says "it is within its minimum run time"
      And the schedule says "still needs 20 MW"
