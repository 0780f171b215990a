Feature: Load Zones and control areas
  The names of New York's Load Zones, of the regions that they make up, and of the control areas around them.

  @load_zones
  Rule: New York has eleven Load Zones
    A Load Zone may be given by its letter, its name or its PTID. The zones are A (WEST), B (GENESE), C (CENTRL), D
    (NORTH), E (MHK VL), F (CAPITL), G (HUD VL), H (MILLWD), I (DUNWOD), J (N.Y.C.) and K (LONGIL), with PTIDs 61752 to
    61762 in that order.
    Section: OATT 16.3.1; NYISO's published price reports

    Scenario: An import is delivered to Long Island, by its letter
      When the import "PJM-IMPORT" is requested Day-Ahead for hour 14 with:
        | Point of Withdrawal | K |
      Then the transaction satisfies "withdrawal-point-wrong-kind"

    Scenario: An export names New York City, by its PTID, as its way out of the state
      When the export "PJM-EXPORT" is requested Day-Ahead for hour 14 with:
        | Point of Withdrawal | 61761 |
      Then the transaction is rejected under "withdrawal-point-wrong-kind"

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

  @regions
  Rule: Reserve regions and pickup areas are made of Load Zones
    The East, or East of Central East, is zones F to K. The Southeast is zones G to K, New York City is zone J, and Long
    Island is zone K. Only a unit in one of a region's zones counts towards that region's reserves.
    Section: Services Tariff 4.4.3.1.2; secondary sources

    Background:
      Given "Southeast" has a requirement with:
        | product      | spinning |
        | demand curve | 10 @ 500 |
      And "N.Y.C." has a load forecast with:
        | forecast | 50 |
      And "ALDER_CC" sends a Day-Ahead bid with:
        | 10-minute spinning reserve price | $4 |

    Scenario: Alder, in the Hudson Valley, holds reserve for the Southeast
      Given "ALDER_CC" is registered with:
        | zone                    | G |
        | emergency response rate | 5 |
      When NYISO runs "day-ahead"
      Then "ALDER_CC" is scheduled at 10 MW of 10-minute spinning reserve for hour 14

    Scenario: In the Capital zone, Alder could not
      Given "ALDER_CC" is registered with:
        | zone                    | F |
        | emergency response rate | 5 |
      When NYISO runs "day-ahead"
      Then "ALDER_CC" is scheduled at 0 MW of 10-minute spinning reserve for hour 14

  @control_areas
  Rule: A control area is known by any of its usual names
    The control areas are NYISO (also NYIS, NYCA or NY), IESO (ONT or Ontario), ISO-NE (ISONE, ISNE or NE), HQ (HQT),
    PJM and MISO. Under any other name, an area cannot be compared with the prohibited paths.
    Section: OATT 16.3.3.8

    Scenario: Energy from "Ontario" is brought in over the PJM border
      When the import "ONTARIO-IMPORT" is requested Day-Ahead for hour 14 with:
        | source area         | Ontario          |
        | Point of Injection  | PJM_GEN_KEYSTONE |
        | Point of Withdrawal | WEST             |
        | sink area           | NYISO            |
      Then the transaction is rejected under "prohibited-path"

    Scenario: The import gives its source only as "Canada"
      When the import "ONTARIO-IMPORT" is requested Day-Ahead for hour 14 with:
        | source area         | Canada           |
        | Point of Injection  | PJM_GEN_KEYSTONE |
        | Point of Withdrawal | WEST             |
        | sink area           | NYISO            |
      Then the transaction cannot be checked under "prohibited-path"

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
