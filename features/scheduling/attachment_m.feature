Feature: The schedules in Attachment M's two examples
  When units are scheduled on their emergency limits, and how such a schedule is changed afterwards.

  @reliability-requirement
  Rule: Emergency limits are used only when reliability needs them
    Units are scheduled up to UOLn. All may go up to UOLe if the load cannot otherwise be met, if that eases a
    transmission overload beyond the reliability margin or, Day-Ahead, if one of these reserves cannot otherwise be met:
    any statewide reserve, 10-minute reserve in the East, or 30-minute reserve on Long Island.
    Section: ICAP Manual Attachment M 1.1, footnote 4

    Scenario: Harbor's normal limit covers the load
      Given "HARBOR_GT" sends a Day-Ahead bid with:
        | UOLn | 85 |
        | UOLe | 95 |
      And "N.Y.C." has a load forecast with:
        | forecast MW | 85 |
      When NYISO runs "day-ahead"
      Then "HARBOR_GT" is scheduled at 85 MW
      And the schedule does not say "up to its UOLe"

    Scenario: The load needs Harbor's emergency range
      Given "HARBOR_GT" sends a Day-Ahead bid with:
        | UOLn | 85 |
        | UOLe | 95 |
      And "N.Y.C." has a load forecast with:
        | forecast MW | 90 |
      When NYISO runs "day-ahead"
      Then "HARBOR_GT" is scheduled at 90 MW
      And the schedule says "up to its UOLe"

    @boundary
    Scenario: Example 1, in which CT-B goes to its UOLe only when reliability needs it
      Given "HYDRO-A" sends a Day-Ahead bid with:
        | UOLn                    | 20      |
        | UOLe                    | 20      |
        | minimum generation MW   | 0       |
        | minimum generation cost | 0       |
        | start-up cost           | 0       |
        | curve                   | 100 @ 5 |
      And "CT-A" sends a Day-Ahead bid for hours 0-9, 20-23 with:
        | UOLn | 89 |
        | UOLe | 89 |
      And "CT-A" sends a Day-Ahead bid for hours 10-19 with:
        | UOLn | 85 |
        | UOLe | 85 |
      And "CT-B" sends a Day-Ahead bid for hours 0-9, 20-23 with:
        | UOLn  | 89       |
        | UOLe  | 98       |
        | curve | 110 @ 30 |
      And "CT-B" sends a Day-Ahead bid for hours 10-19 with:
        | UOLn  | 85       |
        | UOLe  | 93.5     |
        | curve | 110 @ 30 |
      And "WEST" has a load forecast for hours 0-9, 20-23 with:
        | forecast | 198 |
      And "WEST" has a load forecast for hours 10-19 with:
        | forecast | 190 |
      When NYISO runs "day-ahead"
      Then "CT-A" is scheduled at 89 MW for hours 0-9, 20-23
      And "CT-A" is scheduled at 85 MW for hours 10-19
      And "CT-B" is scheduled at 89 MW for hours 0-9, 20-23
      And "CT-B" is scheduled at 85 MW for hours 10-19
      And "HYDRO-A" is scheduled at 20 MW
      And the schedule does not say "up to its UOLe"

    @boundary
    Scenario: Example 1, in which CT-B goes to its UOLe only when reliability needs it, on emergency limits
      Given "HYDRO-A" sends a Day-Ahead bid with:
        | UOLn                    | 20      |
        | UOLe                    | 20      |
        | minimum generation MW   | 0       |
        | minimum generation cost | 0       |
        | start-up cost           | 0       |
        | curve                   | 100 @ 5 |
      And "CT-A" sends a Day-Ahead bid for hours 0-9, 20-23 with:
        | UOLn | 89 |
        | UOLe | 89 |
      And "CT-A" sends a Day-Ahead bid for hours 10-19 with:
        | UOLn | 85 |
        | UOLe | 85 |
      And "CT-B" sends a Day-Ahead bid for hours 0-9, 20-23 with:
        | UOLn  | 89       |
        | UOLe  | 98       |
        | curve | 110 @ 30 |
      And "CT-B" sends a Day-Ahead bid for hours 10-19 with:
        | UOLn  | 85       |
        | UOLe  | 93.5     |
        | curve | 110 @ 30 |
      And "WEST" has a load forecast for hours 0-9, 20-23 with:
        | forecast | 207 |
      And "WEST" has a load forecast for hours 10-19 with:
        | forecast | 198.5 |
      When NYISO runs "day-ahead"
      Then "CT-A" is scheduled at 89 MW for hours 0-9, 20-23
      And "CT-A" is scheduled at 85 MW for hours 10-19
      And "CT-B" is scheduled at 98 MW for hours 0-9, 20-23
      And "CT-B" is scheduled at 93.5 MW for hours 10-19
      And "HYDRO-A" is scheduled at 20 MW
      And the schedule says "up to its UOLe"

    @boundary
    Scenario: Example 2, in which HYDRO-B runs the four hours that it chose
      Given "HYDRO-A" sends a Day-Ahead bid with:
        | UOLn                    | 20      |
        | UOLe                    | 20      |
        | minimum generation MW   | 0       |
        | minimum generation cost | 0       |
        | start-up cost           | 0       |
        | curve                   | 100 @ 5 |
      And "HYDRO-B" sends a Day-Ahead bid for hours 0-11, 16-23 with:
        | UOLn                    | 0 |
        | minimum generation MW   | 0 |
        | minimum generation cost | 0 |
      And "HYDRO-B" sends a Day-Ahead bid for hours 12-15 with:
        | minimum generation MW   | 0 |
        | minimum generation cost | 0 |
      And "WEST" has a load forecast with:
        | forecast | 20 |
      And "WEST" has a load forecast for hours 12-15 with:
        | forecast | 120 |
      When NYISO runs "day-ahead"
      Then "HYDRO-A" is scheduled at 20 MW
      And "HYDRO-B" is scheduled at 0 MW for hours 0-11, 16-23
      And "HYDRO-B" is scheduled at 100 MW for hours 12-15
      And the schedule does not say "up to its UOLe"

  @changed-schedule-in-run
  Rule: A changed schedule holds in real time
    When the schedule of a Capacity Limited or Energy Limited Resource is changed after the Day-Ahead Market, the new MW
    is its upper limit in real time. If that is above its Day-Ahead schedule, the unit is run out of merit.
    Section: ICAP Manual Attachment M 1.1, 1.2

    Scenario: Dover's 100 MW is cut to 60, and it gives no more though the load wants it
      Given "DOVER_HYDRO" has sent a Day-Ahead bid
      And "DOVER_HYDRO" has a Day-Ahead schedule with:
        | energy MW | 100 |
      And "DOVER_HYDRO" has a schedule change for hour 14 with:
        | modified MW | 60 |
      And "WEST" has a load forecast with:
        | forecast MW | 100 |
      When NYISO runs "rtd" at 14:00
      Then "DOVER_HYDRO" is scheduled at 60 MW at 14:00

    Scenario: Dover is raised to 80 MW, and runs though Cedar is cheaper
      Given "DOVER_HYDRO" has sent a Day-Ahead bid with:
        | curve | 100 @ 150 |
      And "DOVER_HYDRO" has a Day-Ahead schedule with:
        | energy MW | 0 |
      And "DOVER_HYDRO" has a schedule change for hour 14 with:
        | modified MW | 80 |
      And "CEDAR_ST" has sent a Day-Ahead self-committed bid with:
        | self-committed MW | 0        |
        | curve             | 100 @ 30 |
      And "WEST" has a load forecast with:
        | forecast MW | 100 |
      When NYISO runs "rtd" at 14:00
      Then "DOVER_HYDRO" is scheduled at 80 MW at 14:00

    @boundary
    Scenario: Example 2, in which HYDRO-B is scheduled for eight hours and then derated to four
      Given "HYDRO-A" sends a Day-Ahead bid with:
        | UOLn                    | 20      |
        | UOLe                    | 20      |
        | minimum generation MW   | 0       |
        | minimum generation cost | 0       |
        | start-up cost           | 0       |
        | curve                   | 100 @ 5 |
      And "HYDRO-B" is registered with:
        | classes            | ELR |
        | ICAP obligation    | 100 |
        | daily energy limit | 400 |
      And "HYDRO-B" sends a Day-Ahead bid for hours 0-11, 16-23 with:
        | UOLn                    | 0 |
        | minimum generation MW   | 0 |
        | minimum generation cost | 0 |
      And "HYDRO-B" sends a Day-Ahead bid for hours 12-15 with:
        | minimum generation MW   | 0 |
        | minimum generation cost | 0 |
      And "WEST" has a load forecast with:
        | forecast | 20 |
      And "WEST" has a load forecast for hours 10-17 with:
        | forecast | 120 |
      When NYISO runs "day-ahead"
      Then "HYDRO-A" is scheduled at 20 MW
      And "HYDRO-B" is scheduled at 0 MW for hours 0-9, 18-23
      And "HYDRO-B" is scheduled at 100 MW for hours 10-17
      And the schedule says "up to its UOLe"
      When "OTHER" sends a Real-Time self-committed bid with:
        | self-committed MW | 0        |
        | curve             | 100 @ 90 |
      And NYISO runs "rtc" at 10:00
      Then "HYDRO-B" is scheduled at 100 MW for hours 10-12
      When "HYDRO-B" sends a schedule change for hours 10-11, 16-17 with:
        | modified MW | 0 |
      And NYISO runs "rtc" at 10:00
      Then "HYDRO-B" is scheduled at 0 MW for hours 10-11
      And "HYDRO-B" is scheduled at 100 MW for hour 12
      When NYISO runs "rtc" at 13:00
      Then "HYDRO-B" is scheduled at 100 MW for hours 13-15
      When NYISO runs "rtc" at 16:00
      Then "HYDRO-B" is scheduled at 0 MW for hours 16-17
      And "OTHER" is scheduled at 100 MW for hours 16-17
