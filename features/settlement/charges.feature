Feature: The charges on a statement, and where their prices come from

  @boundary
  Scenario Outline: A proxy bus is found under the name that NYISO's zonal report gives it
    Given the import "T" was requested Day-Ahead for hour 14 with:
      | Point of Injection | <bus>  |
      | source area        | <area> |
    And "T" has a Day-Ahead schedule for hour 14 with:
      | energy MW | 100 |
    And "<name>" has a price for hour 14 with:
      | market | DA |
      | LBMP   | 20 |
    When the day is settled
    Then "T" is paid 2000 for "Day-Ahead energy"

    Examples:
      | bus               | area   | name |
      | PJM_GEN_KEYSTONE  | PJM    | PJM  |
      | O.H._GEN_BRUCE    | IESO   | O H  |
      | N.E._GEN_SANDY PD | ISO-NE | NPX  |
      | 23651             | HQ     | H Q  |

  Scenario: Each hour is rounded to the cent, and lines are gathered under the owner
    Given "GT" is registered with:
      | party | Harbor |
    And "GT" has a Day-Ahead schedule for hours 14-15 with:
      | energy MW | 0.5 |
    And "GT" has a price with:
      | market | DA    |
      | LBMP   | 20.01 |
    When the day is settled
    Then "Harbor" is paid 20.02 for "Day-Ahead energy"
    And the statement says "[Services Tariff 4.2.6]"

  Rule: Every charge has a line of its own. Each price is $10 at injection and $30 at withdrawal.

    Background:
      Given "WEST" has a price for hour 14 with:
        | market | DA |
        | LBMP   | 10 |
      And "WEST" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 10 |
      And "N.Y.C." has a price for hour 14 with:
        | market | DA |
        | LBMP   | 30 |
      And "N.Y.C." has a price for hour 14 with:
        | market | RT |
        | LBMP   | 30 |

    Scenario: The charges of a bilateral between Trading Hubs
      Given "WEST HUB" is registered with:
        | kind | trading_hub |
        | zone | A           |
      And "CITY HUB" is registered with:
        | kind | trading_hub |
        | zone | J           |
      And the internal transaction "T" was requested Day-Ahead for hour 14 with:
        | Point of Injection  | WEST HUB |
        | Point of Withdrawal | CITY HUB |
      When the day is settled
      Then "WEST HUB" pays 1000 for "Trading Hub purchase"
      And "T" pays 2000 for "Day-Ahead Transmission Usage Charge"
      And "CITY HUB" is paid 3000 for "Trading Hub sale"
      And the statement says "Firm total: 0.00 dollars, in 3 lines."

    Scenario: Imbalances are estimates, and stay out of the firm total
      Given "GEN" is registered with:
        | zone | A |
      And "PJM" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 10 |
      And the internal transaction "T" was requested Real-Time for hour 14
      And "GEN" has a meter reading for hour 14 with:
        | actual MW | 90 |
      And the import "U" was requested Real-Time for hour 14 with:
        | bilateral           | yes    |
        | Point of Withdrawal | N.Y.C. |
      And "U" has a real-time schedule for hour 14 with:
        | energy MW | 80 |
      When the day is settled
      Then "GEN" pays an estimated 100 for "Energy imbalance"
      And "U" pays an estimated 200 for "Energy imbalance"
      And "U" pays 2000 for "Real-Time Transmission Usage Charge"
      And the statement says "Firm total: -4,000.00 dollars"
      And the statement says "Estimates, which are not in that total: -300.00 dollars."

    Scenario: Real-time energy is named after its cause
      Given "WEST" has a meter reading for hour 14 with:
        | actual MW | 1 |
      And "GT" is registered with:
        | zone | A |
      And "GT" has a supplemental commitment for hour 14
      And "GT" has a meter reading for hour 14 with:
        | actual MW | 2 |
      And "HYDRO" is registered with:
        | zone    | A   |
        | classes | ELR |
      And "HYDRO" has a schedule change for hour 14 with:
        | modified MW  | 3   |
        | requested by | ISO |
      And "MILL" is registered with:
        | kind            | demand_side |
        | zone            | A           |
        | demand programs | EDRP        |
      And "MILL" has a Day-Ahead schedule for hour 14 with:
        | 30-minute non-synchronised reserve MW | 4 |
      And "MILL" has a demand response call for hour 14 with:
        | program      | EDRP |
        | reduction MW | 4    |
      When the day is settled
      Then "WEST" pays 10 for "Real-Time balancing energy"
      And "GT" is paid 20 for "SRE energy"
      And "HYDRO" is paid 30 for "CLR or ELR balancing energy"
      And "MILL" is paid 40 for "Converted demand reduction"
