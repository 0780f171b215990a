Feature: Bilateral transactions
  What a bilateral pays for transmission, and who pays when its energy falls short.

  @transmission-service @day-ahead-usage-charge @real-time-usage-charge
  Rule: A bilateral pays the price difference between its two ends
    A bilateral's Transmission Usage Charge is its MWh of service times the Day-Ahead LBMP at withdrawal less that at
    injection. A later change in service is charged or refunded at Real-Time prices. Service is the MW requested for an
    internal bilateral or import, and the energy scheduled for an export or wheel. For an exempt generator's internal
    bilaterals only, real-time service follows its output instead.
    Section: OATT 16.3.3.2 to 16.3.3.5, 16.3.4.1, 16.3.4.2

    Scenario: Alder sends 100 MW to the city, where the price is $20 higher
      Given "ALDER_CC" has a price for hour 14 with:
        | market | Day-Ahead |
        | LBMP   | $30       |
      And "N.Y.C." has a price for hour 14 with:
        | market | Day-Ahead |
        | LBMP   | $50       |
      And the internal transaction "ALDER-CITY" was requested Day-Ahead for hour 14 with:
        | Point of Injection  | ALDER_CC |
        | Point of Withdrawal | N.Y.C.   |
        | MW                  | 100      |
      When the day is settled
      Then "ALDER-CITY" pays $2,000 for "Day-Ahead Transmission Usage Charge"

    Scenario: Alder arranges 20 MW only in real time, when the gap is $30
      Given "ALDER_CC" has a price for hour 14 with:
        | market | Real-Time |
        | LBMP   | $40       |
      And "N.Y.C." has a price for hour 14 with:
        | market | Real-Time |
        | LBMP   | $70       |
      And the internal transaction "ALDER-CITY" was requested Real-Time for hour 14 with:
        | Point of Injection  | ALDER_CC |
        | Point of Withdrawal | N.Y.C.   |
        | MW                  | 20       |
      When the day is settled
      Then "ALDER-CITY" pays $600 for "Real-Time Transmission Usage Charge"

    @boundary
    Scenario Outline: A revision pays the Real-Time charge on the difference, and the load does not buy that energy again
      Given "GEN" has a price for hour 14 with:
        | market | DA |
        | LBMP   | 30 |
      And "N.Y.C." has a price for hour 14 with:
        | market | DA |
        | LBMP   | 50 |
      And "GEN" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 40 |
      And "N.Y.C." has a price for hour 14 with:
        | market | RT |
        | LBMP   | 70 |
      And the internal transaction "T" was requested Day-Ahead for hour 14
      And the internal transaction "T" was requested Real-Time for hour 14 with:
        | MW | 120 |
      And "N.Y.C." has a Day-Ahead schedule for hour 14 with:
        | energy MW | 50 |
      And "N.Y.C." has a meter reading for hour 14 with:
        | actual MW | <metered> |
      And "GEN" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      When the day is settled
      # A negative amount is a charge.
      Then "T" pays 600 for "Real-Time Transmission Usage Charge"
      And "N.Y.C." pays 2500 for "Day-Ahead energy"
      And "N.Y.C." is paid <balanced> for "Real-Time balancing energy"
      And the statement does not say "imbalance"

      Examples:
        | metered | balanced |
        | 175     | -350     |
        | 110     | 4200     |

    @boundary
    Scenario: Storage that charges on a bilateral pays only for the transmission
      Given "GEN" has a price for hour 14 with:
        | market | DA |
        | LBMP   | 30 |
      And "N.Y.C." has a price for hour 14 with:
        | market | DA |
        | LBMP   | 50 |
      And "GEN" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 40 |
      And "N.Y.C." has a price for hour 14 with:
        | market | RT |
        | LBMP   | 70 |
      And "BATTERY" is registered with:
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
      Given "GEN" has a price for hour 14 with:
        | market | DA |
        | LBMP   | 30 |
      And "N.Y.C." has a price for hour 14 with:
        | market | DA |
        | LBMP   | 50 |
      And "GEN" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 40 |
      And "N.Y.C." has a price for hour 14 with:
        | market | RT |
        | LBMP   | 70 |
      And "MILL" is registered with:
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
    Scenario: The service of an export follows its energy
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
      And the export "T" was requested Day-Ahead for hour 14 with:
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

    @boundary
    Scenario: So does the service of a wheel
      Given "N.Y.C." has a price for hour 14 with:
        | market | DA |
        | LBMP   | 50 |
      And "PJM_GEN_KEYSTONE" has a price for hour 14 with:
        | market | DA |
        | LBMP   | 20 |
      And "N.Y.C." has a price for hour 14 with:
        | market | RT |
        | LBMP   | 70 |
      And "PJM_GEN_KEYSTONE" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 25 |
      And the wheel "T" was requested Day-Ahead for hour 14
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

  @trading-hub-source @trading-hub-sink @trading-hub-source-in-real-time @trading-hub-sink-in-real-time
  Rule: A Trading Hub's owner buys what leaves the hub, and sells what arrives
    The owner pays the Day-Ahead LBMP of the hub's zone for each MWh of a Day-Ahead bilateral from the hub, and is paid it
    for each MWh to the hub. A real-time change is estimated likewise, at the Real-Time LBMP.
    Section: Services Tariff 4.2.6, 4.4.2.7

    Background:
      Given "CITY_HUB" is registered with:
        | kind | trading hub |
        | zone | J           |
      And "N.Y.C." has a price for hour 14 with:
        | market | Day-Ahead |
        | LBMP   | $50       |

    Scenario: The hub delivers 70 MW
      Given the internal transaction "HUB-CITY" was requested Day-Ahead for hour 14 with:
        | Point of Injection | CITY_HUB |
        | MW                 | 70       |
      When the day is settled
      Then "CITY_HUB" pays $3,500 for "Trading Hub purchase"

    Scenario: The hub takes 100 MW from Alder
      Given "ALDER_CC" has a price for hour 14 with:
        | market | Day-Ahead |
        | LBMP   | $30       |
      And the internal transaction "ALDER-HUB" was requested Day-Ahead for hour 14 with:
        | Point of Injection  | ALDER_CC |
        | Point of Withdrawal | CITY_HUB |
        | MW                  | 100      |
      When the day is settled
      Then "CITY_HUB" is paid $5,000 for "Trading Hub sale"

    @boundary
    Scenario: A Trading Hub's owner is paid for what sinks there, and pays for what sources there
      Given "GEN" has a price for hour 14 with:
        | market | DA |
        | LBMP   | 30 |
      And "GEN" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 40 |
      And "N.Y.C." has a price for hour 14 with:
        | market | RT |
        | LBMP   | 70 |
      And "HUB" is registered with:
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

    @boundary
    Scenario Outline: A hub's owner balances a change in its bilateral at the hub's Real-Time price
      Given "GEN" has a price for hour 14 with:
        | market | DA |
        | LBMP   | 30 |
      And "GEN" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 40 |
      And "N.Y.C." has a price for hour 14 with:
        | market | RT |
        | LBMP   | 70 |
      And "HUB" is registered with:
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

  @import-imbalance @import-shortfall-made-good
  Rule: A bilateral import pays an imbalance for energy that falls short of its service
    A bilateral import that is scheduled less energy than the service it requested pays for the shortfall, estimated at that
    market's LBMP where it enters. In real time it pays only for any further shortfall, and is paid the Real-Time LBMP for
    energy that makes one good.
    Section: OATT 16.3.4.1; Services Tariff 4.4.2.7

    Background:
      Given "PJM_GEN_KEYSTONE" has a price for hour 14 with:
        | market | Day-Ahead |
        | LBMP   | $20       |
      And "N.Y.C." has a price for hour 14 with:
        | market | Day-Ahead |
        | LBMP   | $50       |

    Scenario: An import from PJM is scheduled 40 MW short
      Given the import "PJM-IMPORT" was requested Day-Ahead for hour 14 with:
        | bilateral           | yes    |
        | Point of Withdrawal | N.Y.C. |
        | MW                  | 100    |
      And "PJM-IMPORT" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 60 |
      When the day is settled
      Then "PJM-IMPORT" pays an estimated $800 for "Energy imbalance"

    Scenario: The import is scheduled in full
      Given the import "PJM-IMPORT" was requested Day-Ahead for hour 14 with:
        | bilateral           | yes    |
        | Point of Withdrawal | N.Y.C. |
        | MW                  | 100    |
      And "PJM-IMPORT" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      When the day is settled
      Then "PJM-IMPORT" pays an estimated $0 for "Energy imbalance"

    @boundary
    Scenario Outline: An import keeps the service that it asked for, and pays an imbalance for energy not scheduled
      Given "N.Y.C." has a price for hour 14 with:
        | market | RT |
        | LBMP   | 70 |
      And "PJM_GEN_KEYSTONE" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 25 |
      And the import "T" was requested Day-Ahead for hour 14 with:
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

    @boundary
    Scenario Outline: An import that is made after the Day-Ahead Market pays in real time
      Given "N.Y.C." has a price for hour 14 with:
        | market | RT |
        | LBMP   | 70 |
      And "PJM_GEN_KEYSTONE" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 25 |
      And the import "T" was requested Real-Time for hour 14 with:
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
      Given "N.Y.C." has a price for hour 14 with:
        | market | RT |
        | LBMP   | 70 |
      And "PJM_GEN_KEYSTONE" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 25 |
      And the import "T" was requested Day-Ahead for hour 14 with:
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

    @boundary
    Scenario: An import to the LBMP market has no service and no imbalance
      Given "N.Y.C." has a price for hour 14 with:
        | market | RT |
        | LBMP   | 70 |
      And "PJM_GEN_KEYSTONE" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 25 |
      And the import "T" was requested Day-Ahead for hour 14
      And "T" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 60 |
      When the day is settled
      Then the statement says "Firm total: 1,200.00 dollars, in 1 line."

  @generator-imbalance
  Rule: A generator pays an imbalance for what its bilaterals lack
    A generator whose Day-Ahead schedule is below the service of the internal and export bilaterals that it supplies
    pays for the shortfall, estimated at its own Day-Ahead LBMP. Any further shortfall in its real-time output, as
    metered or else as scheduled, is estimated at its Real-Time LBMP.
    Section: OATT 16.3.4.2

    Background:
      Given "ALDER_CC" has a price for hour 14 with:
        | market | Day-Ahead |
        | LBMP   | $30       |
      And "N.Y.C." has a price for hour 14 with:
        | market | Day-Ahead |
        | LBMP   | $50       |

    Scenario: Alder is scheduled 20 MW below its bilateral
      Given the internal transaction "ALDER-CITY" was requested Day-Ahead for hour 14 with:
        | Point of Injection | ALDER_CC |
        | MW                 | 100      |
      And "ALDER_CC" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 80 |
      When the day is settled
      Then "ALDER_CC" pays an estimated $600 for "Energy imbalance"

    Scenario: Alder covers its bilateral
      Given the internal transaction "ALDER-CITY" was requested Day-Ahead for hour 14 with:
        | Point of Injection | ALDER_CC |
        | MW                 | 100      |
      And "ALDER_CC" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      When the day is settled
      Then "ALDER_CC" pays an estimated $0 for "Energy imbalance"

    @boundary
    Scenario Outline: A generator sells what its bilateral leaves over, and pays an imbalance for what it lacks
      Given "GEN" has a price for hour 14 with:
        | market | DA |
        | LBMP   | 30 |
      And "GEN" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 40 |
      And "N.Y.C." has a price for hour 14 with:
        | market | RT |
        | LBMP   | 70 |
      And the internal transaction "T" was requested Day-Ahead for hour 14
      And "GEN" has a Day-Ahead schedule for hour 14 with:
        | energy MW | <schedule> |
      And "GEN" has a meter reading for hour 14 with:
        | actual MW | <actual> |
      When the day is settled
      # A negative amount is a charge.
      Then "T" pays 2000 for "Day-Ahead Transmission Usage Charge"
      And "T" pays 0 for "Real-Time Transmission Usage Charge"
      And "T" pays 0 for "Day-Ahead energy"
      And "GEN" is paid <sold> for "Day-Ahead energy"
      And "GEN" is paid <balanced> for "Real-Time balancing energy"
      And "GEN" pays an estimated <imbalance> for "Energy imbalance"
      And the statement does not say "Trading Hub"

      Examples:
        | schedule | actual | sold | balanced | imbalance |
        | 101      | 100    | 30   | -40      | 0         |
        | 100      | 99     | 0    | 0        | 40        |
        | 100      | 0      | 0    | 0        | 4000      |
        | 99       | 100    | 0    | 40       | 30        |
        | 0        | 0      | 0    | 0        | 3000      |
        | -10      | -10    | -300 | 0        | 3000      |

  @exempt-generator @service-follows-output @district_steam_cap @additional_intermittent_cap
  Rule: The real-time service of an exempt generator's internal bilaterals is its actual output
    Exempt are solar and landfill gas units, and those registered as: under qualifying contracts made by 18 November
    1999; district steam, up to 523 MW; or wind or run-of-river running by that date, plus 3,300 MW more, unless under a
    Wind Output Limit. Their internal bilaterals share the actual output pro rata, except in hours when the unit offers
    regulation in either market, or reserves Day-Ahead.
    Section: OATT 16.3.4.2.1

    Background:
      Given "ELM_SOLAR" has a price for hour 14 with:
        | market | Real-Time |
        | LBMP   | $40       |
      And "N.Y.C." has a price for hour 14 with:
        | market | Real-Time |
        | LBMP   | $70       |

    Scenario: Clouds leave Elm 10 MW short, and its bilateral shrinks to match
      Given "ELM_SOLAR" is registered with:
        | fuel | solar |
      And the internal transaction "ELM-CITY" was requested Real-Time for hour 14 with:
        | Point of Injection | ELM_SOLAR |
        | MW                 | 50        |
      And "ELM_SOLAR" has a meter reading for hour 14 with:
        | actual MW | 40 |
      When the day is settled
      Then "ELM_SOLAR" pays an estimated $0 for "Energy imbalance"
      And "ELM-CITY" pays $1,200 for "Real-Time Transmission Usage Charge"

    Scenario: Harbor burns gas, and pays for the same shortfall
      Given "HARBOR_GT" is registered with:
        | fuel | gas |
        | zone | J   |
      And the internal transaction "HARBOR-CITY" was requested Real-Time for hour 14 with:
        | Point of Injection | HARBOR_GT |
        | MW                 | 50        |
      And "HARBOR_GT" has a meter reading for hour 14 with:
        | actual MW | 40 |
      When the day is settled
      Then "HARBOR_GT" pays an estimated $700 for "Energy imbalance"

    @boundary
    Scenario Outline: Who is exempt, and up to how many MW
      Given "GEN" has a price for hour 14 with:
        | market | DA |
        | LBMP   | 30 |
      And "N.Y.C." has a price for hour 14 with:
        | market | DA |
        | LBMP   | 50 |
      And "GEN" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 40 |
      And the internal transaction "T" was requested Day-Ahead for hour 14
      And "GEN" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "EARLIER" is registered with:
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

    @boundary
    Scenario Outline: The exemption lapses in an hour in which the unit offers regulation or reserves
      Given "GEN" has a price for hour 14 with:
        | market | DA |
        | LBMP   | 30 |
      And "N.Y.C." has a price for hour 14 with:
        | market | DA |
        | LBMP   | 50 |
      And "GEN" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 40 |
      And the internal transaction "T" was requested Day-Ahead for hour 14
      And "GEN" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "GEN" is registered with:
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

    @boundary
    Scenario: Several bilaterals share the output in proportion
      Given "GEN" has a price for hour 14 with:
        | market | DA |
        | LBMP   | 30 |
      And "N.Y.C." has a price for hour 14 with:
        | market | DA |
        | LBMP   | 50 |
      And "GEN" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 40 |
      And the internal transaction "T" was requested Day-Ahead for hour 14
      And "GEN" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "GEN" is registered with:
        | fuel | solar |
      And the internal transaction "U" was requested Real-Time for hour 14 with:
        | MW | 50 |
      And "GEN" has a meter reading for hour 14 with:
        | actual MW | 120 |
      When the day is settled
      Then "T" is paid 600 for "Real-Time Transmission Usage Charge"
      And "U" pays 1200 for "Real-Time Transmission Usage Charge"
      And the statement says "GEN, 1 hour from 2027-07-20T14:00: Its internal bilaterals are set equal to its actual output"

    @boundary
    Scenario: Nothing is reset without both a bilateral and an output
      Given "GEN" has a price for hour 14 with:
        | market | DA |
        | LBMP   | 30 |
      And "N.Y.C." has a price for hour 14 with:
        | market | DA |
        | LBMP   | 50 |
      And "GEN" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 40 |
      And the internal transaction "T" was requested Day-Ahead for hour 14
      And "GEN" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "GEN" is registered with:
        | fuel | solar |
      And "PANELS" is registered with:
        | fuel | solar |
        | zone | J     |
      And "PANELS" has a meter reading for hour 14 with:
        | actual MW | 5 |
      When the day is settled
      Then the statement does not say "set equal"
