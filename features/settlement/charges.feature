Feature: The charges on a statement, and where their prices come from
  How a settlement statement is made up.

  @charges @proxy_price_names
  Rule: Each charge has a line for each hour, and estimates stay out of the firm total
    A statement has a line for each resource, charge and hour, rounded to the cent and listed under the owner. Imbalances,
    real-time Trading Hub changes, reserves, regulation and guarantees are estimates, outside the firm total. The four main
    Proxy Generator Buses take the prices that NYISO prints as PJM, O H, NPX and H Q.
    Section: Services Tariff 4.2.6; OATT 16.3.4; ICAP Manual Attachment M

    Scenario: Alder's sale is listed under its owner
      Given "ALDER_CC" is registered with:
        | party | Alder Power |
      And "ALDER_CC" has a price for hour 14 with:
        | market | Day-Ahead |
        | LBMP   | $30       |
      And "ALDER_CC" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      When the day is settled
      Then "Alder Power" is paid $3,000 for "Day-Ahead energy"

    Scenario: An import at Keystone takes the price that is printed as PJM
      Given "PJM" has a price for hour 14 with:
        | market | Day-Ahead |
        | LBMP   | $20       |
      And the import "PJM-IMPORT" was requested Day-Ahead for hour 14 with:
        | Point of Injection | PJM_GEN_KEYSTONE |
      And "PJM-IMPORT" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      When the day is settled
      Then "PJM-IMPORT" is paid $2,000 for "Day-Ahead energy"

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

    @boundary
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

    @boundary
    Scenario: The charges of a bilateral between Trading Hubs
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
      And "WEST HUB" is registered with:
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

    @boundary
    Scenario: Imbalances are estimates, and stay out of the firm total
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
      And "GEN" is registered with:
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

    @boundary
    Scenario: Real-time energy is named after its cause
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
      And "WEST" has a meter reading for hour 14 with:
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
