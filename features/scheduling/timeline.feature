Feature: What a run finds
  Every statement of a unit's schedule holds for a time, and the latest made wins. BASE gives 500 MW at $30, for
  300 MW of load. STEAM makes an ordinary bid, which is dearer.

  Background:
    Given "BASE" sends a Day-Ahead self-committed bid with:
      | self-committed MW | 0        |
      | UOLn              | 500      |
      | UOLe              | 500      |
      | curve             | 500 @ 30 |
    And "STEAM" sends a Day-Ahead bid
    And "N.Y.C." has a load forecast with:
      | forecast | 300 |

  @boundary
  Scenario Outline: An initial state holds at its own time, or else before all that is scheduled
    Given "STEAM" is registered with:
      | normal response rates | 1 |
    And "STEAM" has a Day-Ahead schedule with:
      | energy MW | 100 |
    And "STEAM" has an initial state with:
      | initial MW | 60   |
      | at         | <at> |
    When NYISO runs "rtd" at 14:00
    Then "STEAM" is scheduled at <MW> MW at 14:00

    Examples:
      | at               | MW |
      | empty            | 95 |
      | 2027-07-20 14:00 | 55 |
      | 2027-07-20 09:00 | 95 |

  Scenario: A minimum run that began the day before is finished
    Given "STEAM" has commitment parameters with:
      | minimum run | 6 |
    And "STEAM" has an initial state with:
      | initial MW     | 0  |
      | hours in state | 48 |
    And "STEAM" has a Day-Ahead schedule for hours 22-23 on 2027-07-19 with:
      | energy MW | 60 |
    When NYISO runs "day-ahead"
    Then "STEAM" is scheduled at 20 MW for hours 0-3
    And "STEAM" is scheduled at 0 MW for hours 4-23

  Scenario: And verification finds one that is not
    Given "STEAM" has commitment parameters with:
      | minimum run | 6 |
    And "STEAM" has an initial state with:
      | initial MW     | 0  |
      | hours in state | 48 |
    And "STEAM" has a Day-Ahead schedule for hours 22-23 on 2027-07-19 with:
      | energy MW | 60 |
    And "STEAM" has a Day-Ahead schedule with:
      | energy MW | 0 |
    When NYISO verifies "day-ahead"
    Then the schedule says "STEAM, hour 0: stops after 2 hours, under its minimum run time of 6"
    And the schedule says "Not checked for STEAM: ramps, as no response rate is registered"

  Scenario: A minimum down time reaches back over days
    Given "STEAM" has commitment parameters with:
      | minimum down | 48 |
    And "STEAM" sends a Day-Ahead bid with:
      | minimum generation cost | 100      |
      | start-up cost           | 0        |
      | curve                   | 100 @ 10 |
    And "STEAM" has a Day-Ahead schedule for hours 0-19 on 2027-07-18 with:
      | energy MW | 60 |
    And "STEAM" has a Day-Ahead schedule on 2027-07-19 with:
      | energy MW | 0 |
    When NYISO runs "day-ahead"
    Then "STEAM" is scheduled at 0 MW for hours 0-19
    And "STEAM" is scheduled at 100 MW for hours 20-23

  Scenario: A unit that SRE was told is lost is lost to the dispatch too
    Given "STEAM" has a Day-Ahead schedule with:
      | energy MW | 100 |
    And "NYCA" has a deficiency for hour 14 with:
      | deficiency MW | 100   |
      | lost resource | STEAM |
    When NYISO runs "rtd" at 14:00
    Then "STEAM" is scheduled at 0 MW at 14:00
