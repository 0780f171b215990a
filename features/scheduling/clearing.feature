Feature: How bids clear
  Services Tariff 4.2.3; Day-Ahead Manual 4.4.2. BASE gives 400 MW at $20 and 500 MW more at $60, for 300 MW of load.

  Background:
    Given "BASE" sends a Day-Ahead self-committed bid with:
      | self-committed MW | 0                  |
      | UOLn              | 900                |
      | UOLe              | 900                |
      | curve             | 400 @ 20; 900 @ 60 |
    And "N.Y.C." has a load forecast with:
      | forecast | 300 |

  Scenario: Equal imports share a full border pro rata
    Given "PJM_GEN_KEYSTONE" has a border limit with:
      | import limit | 100 |
    And the import "SMALL" is requested Day-Ahead with:
      | MW        | 50 |
      | bid price | 10 |
    And the import "LARGE" is requested Day-Ahead with:
      | MW        | 150 |
      | bid price | 10  |
    When NYISO runs "day-ahead"
    Then "SMALL" is scheduled at 25 MW
    And "LARGE" is scheduled at 75 MW

  Scenario: So do equal steps of generators
    Given "TWIN" sends a Day-Ahead self-committed bid with:
      | self-committed MW | 0        |
      | UOLn              | 200      |
      | UOLe              | 200      |
      | curve             | 200 @ 20 |
    When NYISO runs "day-ahead"
    Then "BASE" is scheduled at 200 MW
    And "TWIN" is scheduled at 100 MW

  @boundary
  Scenario Outline: A multi-hour block starts in any hour, and runs for its minimum or longer
    Given the import "BLOCK" is requested Day-Ahead for hours 8-19 with:
      | MW          | 50 |
      | bid price   | 45 |
      | minimum run | 4  |
    And "N.Y.C." has a load forecast for hours <dear> with:
      | forecast | 600 |
    When NYISO runs "day-ahead"
    Then "BLOCK" is scheduled at 50 MW for hours <taken>
    And "BLOCK" is scheduled at 0 MW for hours <left>

    Examples:
      | dear  | taken | left       |
      | 10-13 | 10-13 | 8-9, 14-19 |
      | 9-13  | 9-13  | 8, 14-19   |
      | 17-21 | 16-19 | 8-15       |

  @boundary
  Scenario Outline: A virtual bid adds to the forecast, or takes from it
    Given "DESK" is registered with:
      | kind | <kind> |
      | zone | J      |
    And "DESK" sends a Day-Ahead load bid for hour 14 with:
      | forecast   | empty |
      | fixed      | empty |
      | price caps | <bid> |
    When NYISO runs "day-ahead"
    Then "BASE" is scheduled at <MW> MW in hour 14
    And "BASE" is scheduled at 300 MW in hour 15
    And the schedule says "Virtual bids are added to that load"

    Examples:
      | kind           | bid     | MW  |
      | virtual_load   | 1 @ 100 | 301 |
      | virtual_supply | 1 @ 5   | 299 |

  @boundary
  Scenario Outline: Storage sells no more reserve than it could give for an hour
    Given "BATTERY" is registered with:
      | kind                 | storage |
      | roundtrip efficiency | 0.8     |
    And "BATTERY" sends a Day-Ahead storage bid for hour 0 with:
      | beginning energy                 | <held> |
      | 10-minute spinning reserve price | 1      |
    And "NYCA" has a requirement with:
      | product      | spinning |
      | demand curve | 10 @ 775 |
    When NYISO runs "day-ahead"
    Then "BATTERY" is scheduled at <MW> MW of 10-minute spinning reserve in hour 0

    Examples:
      | held | MW |
      | 0    | 0  |
      | 6    | 6  |
      | 40   | 10 |
