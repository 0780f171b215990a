Feature: The schedules in Attachment M's two examples
  ICAP Manual Attachment M 1.4 and 1.5 print four schedules: each example on normal limits, and again when reliability
  calls for emergency limits. The manual gives no loads or prices. Here the load takes all that the units can give,
  and the river is cheaper than the pond.

  Background:
    Given "HYDRO-A" sends a Day-Ahead bid with:
      | UOLn                    | 20      |
      | UOLe                    | 20      |
      | minimum generation MW   | 0       |
      | minimum generation cost | 0       |
      | start-up cost           | 0       |
      | curve                   | 100 @ 5 |

  @boundary
  Scenario Outline: Example 1, in which CT-B goes to its UOLe only when reliability needs it
    Given "CT-A" sends a Day-Ahead bid for hours 0-9, 20-23 with:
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
      | forecast | <load at 92 F> |
    And "WEST" has a load forecast for hours 10-19 with:
      | forecast | <load at 104 F> |
    When NYISO runs "day-ahead"
    Then "CT-A" is scheduled at 89 MW for hours 0-9, 20-23
    And "CT-A" is scheduled at 85 MW for hours 10-19
    And "CT-B" is scheduled at <CT-B at 92 F> MW for hours 0-9, 20-23
    And "CT-B" is scheduled at <CT-B at 104 F> MW for hours 10-19
    And "HYDRO-A" is scheduled at 20 MW
    And the schedule <says> "up to its UOLe"

    Examples:
      | load at 92 F | load at 104 F | CT-B at 92 F | CT-B at 104 F | says         |
      | 198          | 190           | 89           | 85            | does not say |
      | 207          | 198.5         | 98           | 93.5          | says         |

  Scenario: Example 2, in which HYDRO-B runs the four hours that it chose
    Given "HYDRO-B" sends a Day-Ahead bid for hours 0-11, 16-23 with:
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

  Scenario: Example 2, in which HYDRO-B is scheduled for eight hours and then derated to four
    Given "HYDRO-B" is registered with:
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
