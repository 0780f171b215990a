Feature: What a run finds
  How earlier schedules and events carry into a run.

  @minimum-run-time
  Rule: A run starts from what has already been scheduled
    A run finds each unit where the latest schedule or report left it. Minimum run and down times that began on an
    earlier day are finished, and a unit reported lost is off for that hour.
    Section: Services Tariff 4.2.3, 4.4.2.1; Dispatch Manual 6.1.1

    Background:
      Given "ALDER_CC" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0        |
        | UOLn              | 500      |
        | UOLe              | 500      |
        | curve             | 500 @ 30 |
      And "CEDAR_ST" sends a Day-Ahead bid with:
        | minimum generation MW | 20                |
        | curve                 | 60 @ 40; 100 @ 50 |
      And "N.Y.C." has a load forecast with:
        | forecast MW | 300 |

    Scenario: A minimum run that began the day before is finished
      Given "CEDAR_ST" has commitment parameters with:
        | minimum run | 6 |
      And "CEDAR_ST" has an initial state with:
        | initial MW     | 0  |
        | hours in state | 48 |
      And "CEDAR_ST" has a Day-Ahead schedule for hours 22-23 on 2027-07-19 with:
        | energy MW | 60 |
      When NYISO runs "day-ahead"
      Then "CEDAR_ST" is scheduled at 20 MW for hours 0-3
      And "CEDAR_ST" is scheduled at 0 MW for hours 4-23

    Scenario: A unit that SRE was told is lost is lost to the dispatch too
      Given "CEDAR_ST" has a Day-Ahead schedule with:
        | energy MW | 100 |
      And "NYCA" has a deficiency for hour 14 with:
        | deficiency MW | 100      |
        | lost resource | CEDAR_ST |
      When NYISO runs "rtd" at 14:00
      Then "CEDAR_ST" is scheduled at 0 MW at 14:00

    @boundary
    Scenario Outline: An initial state holds at its own time, or else before all that is scheduled
      Given "CEDAR_ST" is registered with:
        | normal response rates | 1 |
      And "CEDAR_ST" has a Day-Ahead schedule with:
        | energy MW | 100 |
      And "CEDAR_ST" has an initial state with:
        | initial MW | 60   |
        | at         | <at> |
      When NYISO runs "rtd" at 14:00
      Then "CEDAR_ST" is scheduled at <MW> MW at 14:00

      Examples:
        | at               | MW |
        | empty            | 95 |
        | 2027-07-20 14:00 | 55 |
        | 2027-07-20 09:00 | 95 |

    @boundary
    Scenario: And verification finds one that is not
      Given "CEDAR_ST" has commitment parameters with:
        | minimum run | 6 |
      And "CEDAR_ST" has an initial state with:
        | initial MW     | 0  |
        | hours in state | 48 |
      And "CEDAR_ST" has a Day-Ahead schedule for hours 22-23 on 2027-07-19 with:
        | energy MW | 60 |
      And "CEDAR_ST" has a Day-Ahead schedule with:
        | energy MW | 0 |
      When NYISO verifies "day-ahead"
      Then the schedule says "CEDAR_ST, hour 0: stops after 2 hours, under its minimum run time of 6"
      And the schedule says "Not checked for CEDAR_ST: ramps, as no response rate is registered"

    @boundary
    Scenario: A minimum down time reaches back over days
      Given "CEDAR_ST" has commitment parameters with:
        | minimum down | 48 |
      And "CEDAR_ST" sends a Day-Ahead bid with:
        | minimum generation cost | 100      |
        | start-up cost           | 0        |
        | curve                   | 100 @ 10 |
      And "CEDAR_ST" has a Day-Ahead schedule for hours 0-19 on 2027-07-18 with:
        | energy MW | 60 |
      And "CEDAR_ST" has a Day-Ahead schedule on 2027-07-19 with:
        | energy MW | 0 |
      When NYISO runs "day-ahead"
      Then "CEDAR_ST" is scheduled at 0 MW for hours 0-19
      And "CEDAR_ST" is scheduled at 100 MW for hours 20-23
