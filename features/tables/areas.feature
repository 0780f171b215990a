Feature: Load Zones and control areas
  Energy for New York load is withdrawn in one of eleven zones (OATT 16.3.1). The prohibited paths (16.3.3.8) turn on
  the control areas at a transaction's ends, so an area under an unfamiliar name leaves them unchecked.

  @boundary
  Scenario Outline: Each zone is a place to withdraw energy, under its letter, name and PTID
    When the import "BY-LETTER" is requested Day-Ahead for hour 14 with:
      | Point of Withdrawal | <zone> |
    And the import "BY-NAME" is requested Day-Ahead for hour 14 with:
      | Point of Withdrawal | <name> |
    And the import "BY-PTID" is requested Day-Ahead for hour 14 with:
      | Point of Withdrawal | <PTID> |
    Then the rule "withdrawal-point-wrong-kind" passes for hour 14

    Examples:
      | zone | name   | PTID  |
      | A    | WEST   | 61752 |
      | B    | GENESE | 61753 |
      | C    | CENTRL | 61754 |
      | D    | NORTH  | 61755 |
      | E    | MHK VL | 61756 |
      | F    | CAPITL | 61757 |
      | G    | HUD VL | 61758 |
      | H    | MILLWD | 61759 |
      | I    | DUNWOD | 61760 |
      | J    | N.Y.C. | 61761 |
      | K    | LONGIL | 61762 |

  @boundary
  Scenario Outline: An import at the PJM border is judged by its source, however that is spelt
    When the import "T-1" is requested Day-Ahead for hour 14 with:
      | Point of Injection  | PJM_GEN_KEYSTONE |
      | Point of Withdrawal | CAPITL           |
      | sink area           | NYISO            |
      | source area         | <name>           |
    Then "sourced in" is <area> for "T-1"
    And the result under "prohibited-path" is <outcome>

    Examples:
      | name    | area    | outcome     |
      | IESO    | IESO    | rejection   |
      | ONT     | IESO    | rejection   |
      | Ontario | IESO    | rejection   |
      | PJM     | PJM     | pass        |
      | MISO    | MISO    | pass        |
      | ISNE    | ISO-NE  | pass        |
      | HQT     | HQ      | pass        |
      | NYIS    | NYISO   | pass        |
      | Canada  | unknown | not checked |
