Feature: Bilateral transactions

  A Transmission Usage Charge is the MWh of service times the price at withdrawal less that at injection.
  From GEN to the city that is $20 Day-Ahead and $30 in real time; from PJM to the city, $30 and $45.

  Background:
    Given "GEN" has a price for hour 14 with:
      | market | DA |
      | LBMP   | 30 |
    And "N.Y.C." has a price for hour 14 with:
      | market | DA |
      | LBMP   | 50 |
    And "PJM_GEN_KEYSTONE" has a price for hour 14 with:
      | market | DA |
      | LBMP   | 20 |
    And "GEN" has a price for hour 14 with:
      | market | RT |
      | LBMP   | 40 |
    And "N.Y.C." has a price for hour 14 with:
      | market | RT |
      | LBMP   | 70 |
    And "PJM_GEN_KEYSTONE" has a price for hour 14 with:
      | market | RT |
      | LBMP   | 25 |

  @boundary
  Scenario Outline: A generator sells what its bilateral leaves over, and pays an imbalance for what it lacks
    Given the internal transaction "T" was requested Day-Ahead for hour 14
    And "GEN" has a Day-Ahead schedule for hour 14 with:
      | energy MW | <schedule> |
    And "GEN" has a meter reading for hour 14 with:
      | actual MW | <actual> |
    When the day is settled
    Then "T" pays 2000 for "Day-Ahead Transmission Usage Charge"
    And "T" pays 0 for "Real-Time Transmission Usage Charge"
    And "T" pays 0 for "Day-Ahead energy"
    And "GEN" <sold> for "Day-Ahead energy"
    And "GEN" <balanced> for "Real-Time balancing energy"
    And "GEN" pays an estimated <imbalance> for "Energy imbalance"
    And the statement does not say "Trading Hub"

    Examples:
      | schedule | actual | sold       | balanced   | imbalance |
      | 101      | 100    | is paid 30 | pays 40    | 0         |
      | 100      | 99     | pays 0     | pays 0     | 40        |
      | 100      | 0      | pays 0     | pays 0     | 4000      |
      | 99       | 100    | pays 0     | is paid 40 | 30        |
      | 0        | 0      | pays 0     | pays 0     | 3000      |
      | -10      | -10    | pays 300   | pays 0     | 3000      |

  @boundary
  Scenario Outline: A revision pays the Real-Time charge on the difference, and the load does not buy that energy again
    Given the internal transaction "T" was requested Day-Ahead for hour 14
    And the internal transaction "T" was requested Real-Time for hour 14 with:
      | MW | 120 |
    And "N.Y.C." has a Day-Ahead schedule for hour 14 with:
      | energy MW | 50 |
    And "N.Y.C." has a meter reading for hour 14 with:
      | actual MW | <metered> |
    And "GEN" has a Day-Ahead schedule for hour 14 with:
      | energy MW | 100 |
    When the day is settled
    Then "T" pays 600 for "Real-Time Transmission Usage Charge"
    And "N.Y.C." pays 2500 for "Day-Ahead energy"
    And "N.Y.C." <balanced> for "Real-Time balancing energy"
    And the statement does not say "imbalance"

    Examples:
      | metered | balanced     |
      | 175     | pays 350     |
      | 110     | is paid 4200 |

  @boundary
  Scenario Outline: An import keeps the service that it asked for, and pays an imbalance for energy not scheduled
    Given the import "T" was requested Day-Ahead for hour 14 with:
      | bilateral           | yes    |
      | Point of Withdrawal | N.Y.C. |
    And "T" has a Day-Ahead schedule for hour <hour> with:
      | energy MW | <schedule> |
    And "T" has a real-time schedule for hour 14 with:
      | energy MW | <flow> |
    When the day is settled
    Then "T" pays 3000 for "Day-Ahead Transmission Usage Charge"
    And "T" pays 0 for "Real-Time Transmission Usage Charge"
    And "T" pays an estimated <imbalance> for "Energy imbalance"
    And "T" pays 0 for "Day-Ahead energy"
    And "T" is paid <made good> for "Real-Time balancing energy"

    Examples: As scheduled Day-Ahead
      | hour | schedule | flow | imbalance | made good |
      | 14   | 100      | 100  | 0         | 0         |
      | 14   | 99       | 99   | 20        | 0         |
      | 13   | 0        | 0    | 2000      | 0         |

    Examples: Curtailed, or made good, at the $25 of real time
      | hour | schedule | flow | imbalance | made good |
      | 14   | 100      | 40   | 1500      | 0         |
      | 14   | 99       | 100  | 20        | 25        |

  Scenario: Storage that charges on a bilateral pays only for the transmission
    Given "BATTERY" is registered with:
      | kind | storage |
      | zone | J       |
    And the internal transaction "T" was requested Day-Ahead for hour 14 with:
      | Point of Withdrawal | BATTERY |
      | MW                  | 40      |
    And "BATTERY" has a Day-Ahead schedule for hour 14 with:
      | energy MW | -40 |
    And "BATTERY" has a meter reading for hour 14 with:
      | actual MW | -41 |
    When the day is settled
    Then "T" pays 800 for "Day-Ahead Transmission Usage Charge"
    And "BATTERY" pays 0 for "Day-Ahead energy"
    And "BATTERY" pays 70 for "Real-Time balancing energy"

  @boundary
  Scenario Outline: A bilateral to a zone serves the load there, and with two loads it must say which
    Given "MILL" is registered with:
      | kind | load |
      | zone | J    |
    And "DOCKS" is registered with:
      | kind | load   |
      | zone | <zone> |
    And "WEST" has a price for hour 14 with:
      | market | RT |
      | LBMP   | 10 |
    And the internal transaction "T" was requested Day-Ahead for hour 14
    And "MILL" has a meter reading for hour 14 with:
      | actual MW | 100 |
    And "DOCKS" has a meter reading for hour 14 with:
      | actual MW | 0 |
    When the day is settled
    Then the statement says "<words>"
    And the statement does not say "balancing energy"

    Examples:
      | zone | words                                                 |
      | A    | is taken to serve MILL                                |
      | J    | which load does the bilateral T serve, DOCKS or MILL? |

  @boundary
  Scenario Outline: A hub's owner balances a change in its bilateral at the hub's Real-Time price
    Given "HUB" is registered with:
      | kind | trading_hub |
      | zone | J           |
    And the internal transaction "T" was requested Real-Time for hour 14 with:
      | Point of Injection  | <from> |
      | Point of Withdrawal | <to>   |
      | MW                  | 10     |
    When the day is settled
    Then "HUB" pays an estimated <purchase> for "Real-Time Trading Hub purchase"
    And "HUB" is paid an estimated <sale> for "Real-Time Trading Hub sale"

    Examples:
      | from | to     | purchase | sale |
      | HUB  | N.Y.C. | 700      | 0    |
      | GEN  | HUB    | 0        | 700  |

  @boundary
  Scenario Outline: An import that is made after the Day-Ahead Market pays in real time
    Given the import "T" was requested Real-Time for hour 14 with:
      | bilateral           | yes    |
      | Point of Withdrawal | N.Y.C. |
    And "T" has a real-time schedule for hour 14 with:
      | energy MW | <energy> |
    When the day is settled
    Then "T" pays 4500 for "Real-Time Transmission Usage Charge"
    And "T" pays an estimated <imbalance> for "Energy imbalance"
    And "T" pays 0 for "Real-Time balancing energy"

    Examples:
      | energy | imbalance |
      | 100    | 0         |
      | 99     | 25        |

  @boundary
  Scenario Outline: A revised import pays again only for a shortfall beyond its Day-Ahead one
    Given the import "T" was requested Day-Ahead for hour 14 with:
      | bilateral           | yes    |
      | Point of Withdrawal | N.Y.C. |
    And "T" has a Day-Ahead schedule for hour 14 with:
      | energy MW | 60 |
    And the import "T" was requested Real-Time for hour 14 with:
      | bilateral           | yes    |
      | Point of Withdrawal | N.Y.C. |
      | MW                  | 90     |
    And "T" has a real-time schedule for hour 14 with:
      | energy MW | <energy> |
    When the day is settled
    Then "T" is paid 450 for "Real-Time Transmission Usage Charge"
    And "T" pays an estimated <imbalance> for "Energy imbalance"

    Examples:
      | energy | imbalance |
      | 90     | 800       |
      | 49     | 825       |

  Scenario: An import to the LBMP market has no service and no imbalance
    Given the import "T" was requested Day-Ahead for hour 14
    And "T" has a Day-Ahead schedule for hour 14 with:
      | energy MW | 60 |
    When the day is settled
    Then the statement says "Firm total: 1,200.00 dollars, in 1 line."

  Scenario: The service of an export follows its energy
    Given the export "T" was requested Day-Ahead for hour 14 with:
      | bilateral | yes |
    And "T" has a Day-Ahead schedule for hour 14 with:
      | energy MW | 80 |
    And "T" has a real-time schedule for hour 14 with:
      | energy MW | 60 |
    And "GEN" has a Day-Ahead schedule for hour 14 with:
      | energy MW | 70 |
    When the day is settled
    Then "T" is paid 800 for "Day-Ahead Transmission Usage Charge"
    And "T" pays 300 for "Real-Time Transmission Usage Charge"
    And "GEN" pays an estimated 300 for "Energy imbalance"

  Scenario: So does the service of a wheel
    Given the wheel "T" was requested Day-Ahead for hour 14
    And "HQ_GEN_WHEEL" has a price for hour 14 with:
      | market | DA |
      | LBMP   | 15 |
    And "HQ_GEN_WHEEL" has a price for hour 14 with:
      | market | RT |
      | LBMP   | 10 |
    And "T" has a Day-Ahead schedule for hour 14 with:
      | energy MW | 80 |
    And "T" has a real-time schedule for hour 14 with:
      | energy MW | 60 |
    When the day is settled
    Then "T" pays 400 for "Day-Ahead Transmission Usage Charge"
    And "T" is paid 300 for "Real-Time Transmission Usage Charge"
    And the statement does not say "imbalance"

  Scenario: A Trading Hub's owner is paid for what sinks there, and pays for what sources there
    Given "HUB" is registered with:
      | kind  | trading_hub |
      | zone  | J           |
      | party | Trader      |
    And the internal transaction "IN" was requested Day-Ahead for hour 14 with:
      | Point of Withdrawal | HUB |
    And the internal transaction "OUT" was requested Day-Ahead for hour 14 with:
      | Point of Injection | HUB |
      | MW                 | 70  |
    When the day is settled
    Then "Trader" is paid 5000 for "Trading Hub sale"
    And "Trader" pays 3500 for "Trading Hub purchase"
    And "IN" pays 2000 for "Day-Ahead Transmission Usage Charge"

  Rule: The real-time service of an exempt generator's internal bilaterals is its actual output

    An exempt unit that makes 90 of 100 MW has $300 of the usage charge returned. Any other pays a $400 imbalance.

    Background:
      Given the internal transaction "T" was requested Day-Ahead for hour 14
      And "GEN" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |

    Scenario Outline: Who is exempt, and up to how many MW
      Given "EARLIER" is registered with:
        | imbalance exemption | <exemption> |
        | operating capacity  | <others>    |
      And "GEN" is registered with:
        | fuel                | <fuel>      |
        | imbalance exemption | <exemption> |
        | operating capacity  | 100         |
      And "GEN" has a meter reading for hour 14 with:
        | actual MW         | 90        |
        | wind output limit | <limited> |
      When the day is settled
      Then "T" is paid <returned> for "Real-Time Transmission Usage Charge"
      And "GEN" pays an estimated <imbalance> for "Energy imbalance"

      Examples:
        | fuel         | exemption               | others | limited | returned | imbalance |
        | gas          | empty                   | 0      | no      | 0        | 400       |
        | solar        | empty                   | 0      | no      | 300      | 0         |
        | landfill_gas | empty                   | 0      | no      | 300      | 0         |
        | gas          | contract_before_1999    | 9000   | no      | 300      | 0         |
        | gas          | district_steam          | 422.9  | no      | 300      | 0         |
        | gas          | district_steam          | 423    | no      | 300      | 0         |
        | gas          | district_steam          | 423.1  | no      | 0        | 400       |
        | gas          | district_steam          | empty  | no      | 0        | 400       |
        | wind         | existing_intermittent   | 9000   | empty   | 300      | 0         |
        | wind         | existing_intermittent   | 0      | yes     | 0        | 400       |
        | wind         | additional_intermittent | 3199.9 | no      | 300      | 0         |
        | wind         | additional_intermittent | 3200   | no      | 300      | 0         |
        | wind         | additional_intermittent | 3200.1 | no      | 0        | 400       |
        | wind         | additional_intermittent | 0      | yes     | 0        | 400       |

    Scenario Outline: The exemption lapses in an hour in which the unit offers regulation or reserves
      Given "GEN" is registered with:
        | imbalance exemption | contract_before_1999 |
        | reserve eligible    | <eligible>           |
      And "GEN" has sent a <market> bid for hour 14 with:
        | <offer>                   | 5            |
        | regulation price          | <regulation> |
        | regulation movement price | <regulation> |
      And "GEN" has a meter reading for hour 14 with:
        | actual MW | 90 |
      When the day is settled
      Then "GEN" pays an estimated 400 for "Energy imbalance"

      Examples:
        | market    | offer                                    | regulation | eligible |
        | Day-Ahead | regulation MW                            | 1          | no       |
        | Real-Time | regulation MW                            | 1          | no       |
        | Day-Ahead | 10-minute spinning reserve price         | empty      | yes      |
        | Day-Ahead | 30-minute non-synchronised reserve price | empty      | yes      |

    Scenario: Several bilaterals share the output in proportion
      Given "GEN" is registered with:
        | fuel | solar |
      And the internal transaction "U" was requested Real-Time for hour 14 with:
        | MW | 50 |
      And "GEN" has a meter reading for hour 14 with:
        | actual MW | 120 |
      When the day is settled
      Then "T" is paid 600 for "Real-Time Transmission Usage Charge"
      And "U" pays 1200 for "Real-Time Transmission Usage Charge"
      And the statement says "GEN, 1 hour from 2027-07-20T14:00: Its internal bilaterals are set equal to its actual output"

    Scenario: Nothing is reset without both a bilateral and an output
      Given "GEN" is registered with:
        | fuel | solar |
      And "PANELS" is registered with:
        | fuel | solar |
        | zone | J     |
      And "PANELS" has a meter reading for hour 14 with:
        | actual MW | 5 |
      When the day is settled
      Then the statement does not say "set equal"
