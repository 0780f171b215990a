@first
Feature: Where a transaction begins and ends
  Which points may be the source and the sink of an import, an export, a wheel or a transaction within New York.

  @transaction-incomplete
  Rule: A transaction gives its Point of Injection, Point of Withdrawal and hourly MW
    Every transaction, in either market, must name its Point of Injection and its Point of Withdrawal, and give its MW
    for the hour. The MW may be zero, but not negative.
    Section: OATT 16.3.1; Services Tariff 4.2.1.7

    Scenario: Alder's sale does not say where the energy goes
      When the internal transaction "ALDER-METRO" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | ALDER_CC |
        | Point of Withdrawal | empty    |
        | MW                  | 50       |
      Then the transaction is rejected under "transaction-incomplete"

    Scenario: Alder sells 50 MW to Metro
      When the internal transaction "ALDER-METRO" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | ALDER_CC   |
        | Point of Withdrawal | METRO_LOAD |
        | MW                  | 50         |
      Then the transaction satisfies "transaction-incomplete"

    @boundary
    Scenario Outline: A request gives both points and its MW
      When the internal transaction "T-1" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | GEN     |
        | Point of Withdrawal | N.Y.C.  |
        | MW                  | 100     |
        | <field>             | <value> |
      Then the result under "transaction-incomplete" is <outcome>

      Examples:
        | field               | value   | outcome     |
        | MW                  | 100     | pass        |
        | MW                  | 0       | pass        |
        | MW                  | -0.1    | rejection   |
        | MW                  | empty   | rejection   |
        | MW                  | unknown | not checked |
        | Point of Injection  | empty   | rejection   |
        | Point of Withdrawal | empty   | rejection   |

  @injection-point-wrong-kind
  Rule: Energy is injected at a generator or Trading Hub, or from outside at a Proxy Generator Bus
    An import or wheel must inject at a Proxy Generator Bus. An export or internal transaction must inject at a supplier
    or Trading Hub, never at a Proxy Generator Bus, load bus or virtual bus. Only an export from the LBMP market, and
    not a bilateral one, may name a Load Zone instead.
    Section: OATT 16.3.1

    Scenario: An import names Alder, a New York unit, as its source
      Given "ALDER_CC" is registered with:
        | kind | generator |
      When the import "PJM-IMPORT" is requested Day-Ahead for hour 14 with:
        | Point of Injection | ALDER_CC |
      Then the transaction is rejected under "injection-point-wrong-kind"

    Scenario: The import enters at PJM's Keystone bus
      When the import "PJM-IMPORT" is requested Day-Ahead for hour 14 with:
        | Point of Injection | PJM_GEN_KEYSTONE |
      Then the transaction satisfies "injection-point-wrong-kind"

    @boundary
    Scenario Outline: What may be the Point of Injection
      Given "POINT" is registered with:
        | kind | <registered as> |
      When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
        | Point of Injection | <point> |
      Then the result under "injection-point-wrong-kind" is <outcome>

      Examples:
        | kind                 | point            | registered as  | outcome     |
        | internal transaction | POINT            | generator      | pass        |
        | internal transaction | POINT            | storage        | pass        |
        | internal transaction | POINT            | trading hub    | pass        |
        | internal transaction | POINT            | load           | rejection   |
        | internal transaction | POINT            | virtual supply | rejection   |
        | internal transaction | N.Y.C.           | generator      | rejection   |
        | internal transaction | PJM_GEN_KEYSTONE | generator      | rejection   |
        | internal transaction | ELSEWHERE        | generator      | not checked |
        | export               | POINT            | generator      | pass        |
        | export               | HQ_GEN_IMPORT    | generator      | rejection   |
        | import               | HQ_GEN_IMPORT    | generator      | pass        |
        | import               | POINT            | generator      | rejection   |
        | wheel                | HQ_GEN_WHEEL     | generator      | pass        |
        | wheel                | POINT            | trading hub    | rejection   |

    @boundary
    Scenario Outline: An export from the LBMP market may name a zone, but a bilateral names its generator
      When the export "T-1" is requested Day-Ahead for hour 14 with:
        | Point of Injection | WEST        |
        | bilateral          | <bilateral> |
      Then the result under "injection-point-wrong-kind" is <outcome>

      Examples:
        | bilateral | outcome   |
        | no        | pass      |
        | yes       | rejection |

  @withdrawal-point-wrong-kind
  Rule: Energy is withdrawn at a load, Trading Hub or Withdrawal-Eligible Generator, or leaves at a Proxy Generator Bus
    An export or wheel must withdraw at a Proxy Generator Bus. An import or internal transaction must withdraw at a load
    bus, a Load Zone, a Trading Hub or a resource that may withdraw: storage, a Withdrawal-Eligible Generator, or an
    aggregation with either as a member.
    Section: OATT 16.3.1; Services Tariff 4.2.1.7; User's Guide 8.2.4

    Scenario: Energy is sold to Harbor, a gas turbine that cannot take it
      Given "HARBOR_GT" is registered with:
        | kind                | generator |
        | withdrawal eligible | no        |
      When the internal transaction "HARBOR-SUPPLY" is requested Day-Ahead for hour 3 with:
        | Point of Withdrawal | HARBOR_GT |
      Then the transaction is rejected under "withdrawal-point-wrong-kind"

    Scenario: Energy is sold to Maple, to charge its battery
      Given "MAPLE_BATTERY" is registered with:
        | kind | storage |
      When the internal transaction "MAPLE-SUPPLY" is requested Day-Ahead for hour 3 with:
        | Point of Withdrawal | MAPLE_BATTERY |
      Then the transaction satisfies "withdrawal-point-wrong-kind"

    @boundary
    Scenario Outline: What may be the Point of Withdrawal
      Given "POINT" is registered with:
        | kind                | <registered as> |
        | withdrawal eligible | <eligible>      |
      When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
        | Point of Withdrawal | <point> |
      Then the result under "withdrawal-point-wrong-kind" is <outcome>

      Examples:
        | kind                 | point            | registered as | eligible | outcome     |
        | internal transaction | POINT            | load          | no       | pass        |
        | internal transaction | POINT            | trading hub   | no       | pass        |
        | internal transaction | POINT            | generator     | yes      | pass        |
        | internal transaction | POINT            | storage       | yes      | pass        |
        | internal transaction | POINT            | storage       | no       | pass        |
        | internal transaction | POINT            | generator     | no       | rejection   |
        | internal transaction | POINT            | virtual load  | no       | rejection   |
        | internal transaction | PJM_GEN_KEYSTONE | load          | no       | rejection   |
        | internal transaction | ELSEWHERE        | load          | no       | not checked |
        | import               | POINT            | load          | no       | pass        |
        | import               | OH_GEN_PROXY     | load          | no       | rejection   |
        | export               | PJM_GEN_KEYSTONE | load          | no       | pass        |
        | export               | POINT            | load          | no       | rejection   |
        | wheel                | N.Y.C.           | load          | no       | rejection   |

  @proxy-bus-unrecognised
  Rule: An external transaction names a known Proxy Generator Bus
    Where an import, export or wheel names both its points, each point at which it crosses the border should be one of
    the listed Proxy Generator Buses, by name or PTID. A Load Zone or registered resource in that place is judged as a
    point of the wrong kind instead.
    Section: OATT 16.3.1

    Scenario: An import misspells Keystone
      When the import "PJM-IMPORT" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | PJM_GEN_KEYSTON |
        | Point of Withdrawal | WEST            |
      Then the transaction draws a warning under "proxy-bus-unrecognised"

    Scenario: The import spells it as NYISO does
      When the import "PJM-IMPORT" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | PJM_GEN_KEYSTONE |
        | Point of Withdrawal | WEST             |
      Then the transaction satisfies "proxy-bus-unrecognised"

    @boundary
    Scenario Outline: A border point that is not a known bus draws a warning
      When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
        | Point of Withdrawal | <Point of Withdrawal> |
        | Point of Injection  | <Point of Injection>  |
        | <point>             | <bus>                 |
      Then the result under "proxy-bus-unrecognised" is <outcome>

      Examples:
        | kind                 | Point of Withdrawal | Point of Injection | point               | bus              | outcome        |
        | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Injection  | PJM_GEN_KEYSTONE | pass           |
        | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Injection  | PJM_GEN_KEYSTON  | warning        |
        | export               | PJM_GEN_KEYSTONE    | GEN                | Point of Withdrawal | PJM_GEN_KEYSTONE | pass           |
        | export               | PJM_GEN_KEYSTONE    | GEN                | Point of Withdrawal | PJM_GEN_KEYSTON  | warning        |
        | wheel                | PJM_GEN_KEYSTONE    | HQ_GEN_WHEEL       | Point of Withdrawal | PJM_GEN_KEYSTON  | warning        |
        | internal transaction | N.Y.C.              | GEN                | Point of Injection  | PJM_GEN_KEYSTON  | not applicable |
        | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Injection  | empty            | not applicable |
        | export               | PJM_GEN_KEYSTONE    | GEN                | Point of Withdrawal | empty            | not applicable |
        | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Withdrawal | ELSEWHERE        | pass           |

  @bus-for-another-kind
  Rule: A bus that is named for imports or for wheels carries only those
    Two of the buses on the Quebec border are named for one use. Only an import should cross at HQ_GEN_IMPORT, and only
    a wheel at HQ_GEN_WHEEL, in either market.
    Section: OATT 16.3.1

    Scenario: An import from Quebec enters at the bus for wheels
      When the import "QUEBEC-IMPORT" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | HQ_GEN_WHEEL |
        | Point of Withdrawal | NORTH        |
      Then the transaction draws a warning under "bus-for-another-kind"

    Scenario: The import enters at the bus for imports
      When the import "QUEBEC-IMPORT" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | HQ_GEN_IMPORT |
        | Point of Withdrawal | NORTH         |
      Then the transaction satisfies "bus-for-another-kind"

    @boundary
    Scenario Outline: Quebec has a bus named for imports and one for wheels, and another use of either draws a warning
      When the <kind> "T-1" is requested <market> for hour 14 with:
        | Point of Withdrawal | <Point of Withdrawal> |
        | Point of Injection  | <Point of Injection>  |
        | <point>             | <bus>                 |
      Then the result under "bus-for-another-kind" is <outcome>

      Examples:
        | kind                 | Point of Withdrawal | Point of Injection | market    | point               | bus              | outcome    |
        | import               | CAPITL              | PJM_GEN_KEYSTONE   | Day-Ahead | Point of Injection  | HQ_GEN_IMPORT    | pass       |
        | wheel                | PJM_GEN_KEYSTONE    | HQ_GEN_WHEEL       | Day-Ahead | Point of Injection  | HQ_GEN_WHEEL     | pass       |
        | export               | PJM_GEN_KEYSTONE    | GEN                | Day-Ahead | Point of Withdrawal | HQ_GEN_IMPORT    | warning    |
        | export               | PJM_GEN_KEYSTONE    | GEN                | Real-Time | Point of Withdrawal | 323601           | warning    |
        | wheel                | PJM_GEN_KEYSTONE    | HQ_GEN_WHEEL       | Day-Ahead | Point of Injection  | HQ_GEN_IMPORT    | warning    |
        | wheel                | PJM_GEN_KEYSTONE    | HQ_GEN_WHEEL       | Day-Ahead | Point of Withdrawal | HQ_GEN_IMPORT    | warning    |
        | import               | CAPITL              | PJM_GEN_KEYSTONE   | Real-Time | Point of Injection  | HQ_GEN_WHEEL     | warning    |
        | export               | PJM_GEN_KEYSTONE    | GEN                | Day-Ahead | Point of Withdrawal | PJM_GEN_KEYSTONE | no finding |
        | internal transaction | N.Y.C.              | GEN                | Day-Ahead | Point of Injection  | GEN              | no finding |

  @same-point-both-ends
  Rule: An internal transaction has two different ends
    The Point of Injection and Point of Withdrawal of an internal transaction must differ. A zone or a registered
    resource that is given by name at one end and by PTID at the other is still one point.
    Section: Services Tariff 4.2.1.7; User's Guide 8.2.4

    Scenario: Maple sells to itself
      When the internal transaction "MAPLE-SALE" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | MAPLE_BATTERY |
        | Point of Withdrawal | MAPLE_BATTERY |
      Then the transaction is rejected under "same-point-both-ends"

    Scenario: Maple sells to load in New York City
      When the internal transaction "MAPLE-SALE" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | MAPLE_BATTERY |
        | Point of Withdrawal | N.Y.C.        |
      Then the transaction satisfies "same-point-both-ends"

    @boundary
    Scenario Outline: Storage does not sell to itself, by name or by PTID
      Given "ESR-1" is registered with:
        | kind | storage |
        | PTID | 900010  |
      And "LSE-1" is registered with:
        | kind | load |
      When the internal transaction "T-1" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | ESR-1  |
        | Point of Withdrawal | <sink> |
      Then the result under "same-point-both-ends" is <outcome>

      Examples:
        | sink   | outcome   |
        | N.Y.C. | pass      |
        | LSE-1  | pass      |
        | ESR-1  | rejection |
        | 900010 | rejection |

    @boundary
    Scenario Outline: The two ends are compared even when the generator is not registered
      When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | GEN    |
        | Point of Withdrawal | <sink> |
      Then the result under "same-point-both-ends" is <outcome>

      Examples:
        | kind                 | sink             | outcome        |
        | internal transaction | GEN              | rejection      |
        | internal transaction | N.Y.C.           | pass           |
        | export               | PJM_GEN_KEYSTONE | not applicable |

    @boundary
    Scenario: A zone is one point under its name and its letter
      When the internal transaction "T-1" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | N.Y.C. |
        | Point of Withdrawal | J      |
      Then the transaction is rejected under "same-point-both-ends"

  @source-has-demand-side-resource
  Rule: A DER Aggregation with a Demand Side Resource is not the source of a bilateral
    A DER Aggregation may be the Point of Injection of a transaction, in either market, only if none of its members is a
    Demand Side Resource.
    Section: Services Tariff 4.2.1.7

    Scenario: Hudson, which includes a Demand Side Resource, sells bilaterally
      Given "HUDSON_DER" is registered with:
        | kind | DER aggregation |
      And "HUDSON_DER" has a member with:
        | kind | demand side |
      When the internal transaction "HUDSON-SALE" is requested Day-Ahead for hour 14 with:
        | Point of Injection | HUDSON_DER |
      Then the transaction is rejected under "source-has-demand-side-resource"

    Scenario: Hudson holds only generation
      Given "HUDSON_DER" is registered with:
        | kind | DER aggregation |
      And "HUDSON_DER" has a member with:
        | kind | generator |
      When the internal transaction "HUDSON-SALE" is requested Day-Ahead for hour 14 with:
        | Point of Injection | HUDSON_DER |
      Then the transaction satisfies "source-has-demand-side-resource"

    @boundary
    Scenario Outline: A DER Aggregation is a source only if it holds no Demand Side Resource
      Given "DER-1" is registered with:
        | kind | <registered as> |
      And "DER-1" has a member with:
        | kind | generator |
      And "DER-1" has a member with:
        | kind | <member> |
      When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
        | Point of Injection | DER-1 |
      Then the result under "source-has-demand-side-resource" is <outcome>

      Examples:
        | kind                 | registered as   | member      | outcome        |
        | internal transaction | DER aggregation | storage     | pass           |
        | internal transaction | DER aggregation | demand side | rejection      |
        | export               | DER aggregation | demand side | rejection      |
        | internal transaction | generator       | generator   | not applicable |

    @boundary
    Scenario: An aggregation whose members are not listed cannot be cleared as a source
      Given "GEN" is registered with:
        | kind | DER aggregation |
      When the internal transaction "T-1" is requested Day-Ahead for hour 14 with:
        | Point of Injection | GEN |
      Then the rule "source-has-demand-side-resource" is unchecked

  @trading-hub-modified
  Rule: A transaction scheduled Day-Ahead to a Trading Hub is not modified in real time
    In an hour for which a transaction has a Day-Ahead schedule other than zero, and its sink in either market is a
    Trading Hub, a Real-Time request must keep exactly the scheduled MW and both points of the Day-Ahead bid.
    Section: OATT 16.3.1; Services Tariff 4.4.1.2.2

    Background:
      Given "HUDSON_HUB" is registered with:
        | kind | trading hub |
      And the internal transaction "ALDER-HUB" was requested Day-Ahead for hour 17 with:
        | Point of Injection  | ALDER_CC   |
        | Point of Withdrawal | HUDSON_HUB |
        | MW                  | 50         |
      And "ALDER-HUB" has a Day-Ahead schedule for hour 17 with:
        | energy MW | 50 |

    Scenario: Alder cuts its sale into the hub to 30 MW
      When the internal transaction "ALDER-HUB" is requested Real-Time for hour 17 with:
        | Point of Injection  | ALDER_CC   |
        | Point of Withdrawal | HUDSON_HUB |
        | MW                  | 30         |
      Then the transaction is rejected under "trading-hub-modified"

    Scenario: Alder repeats the sale as it was scheduled
      When the internal transaction "ALDER-HUB" is requested Real-Time for hour 17 with:
        | Point of Injection  | ALDER_CC   |
        | Point of Withdrawal | HUDSON_HUB |
        | MW                  | 50         |
      Then the transaction satisfies "trading-hub-modified"

    @boundary
    Scenario Outline: A Day-Ahead schedule into a Trading Hub is not modified
      Given "SINK" is registered with:
        | kind | <sink> |
      And the internal transaction "T-1" was requested Day-Ahead for hour 14 with:
        | Point of Injection  | GEN  |
        | MW                  | 100  |
        | Point of Withdrawal | SINK |
      And "T-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | <scheduled> |
      When the internal transaction "T-1" is requested <market> for hour 14 with:
        | Point of Injection  | GEN  |
        | Point of Withdrawal | SINK |
        | MW                  | <MW> |
      Then the result under "trading-hub-modified" is <outcome>

      Examples:
        | sink        | scheduled | market    | MW    | outcome        |
        | trading hub | 100       | Real-Time | 100   | pass           |
        | trading hub | 100       | Real-Time | 99.9  | rejection      |
        | trading hub | 100       | Real-Time | 100.1 | rejection      |
        | trading hub | 0         | Real-Time | 50    | not applicable |
        | trading hub | 100       | Day-Ahead | 50    | not applicable |
        | load        | 100       | Real-Time | 50    | not applicable |

    @boundary
    Scenario Outline: A schedule to a Trading Hub keeps both its ends in real time
      Given "HUB" is registered with:
        | kind | trading hub |
      And the internal transaction "T-1" was requested Day-Ahead for hour 14 with:
        | Point of Injection  | GEN |
        | MW                  | 100 |
        | Point of Withdrawal | HUB |
      And "T-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      When the internal transaction "T-1" is requested Real-Time for hour 14 with:
        | MW                  | 100      |
        | Point of Injection  | <source> |
        | Point of Withdrawal | <sink>   |
      Then the result under "trading-hub-modified" is <outcome>

      Examples:
        | source | sink   | outcome   |
        | GEN    | hub    | pass      |
        | GEN-2  | HUB    | rejection |
        | GEN    | N.Y.C. | rejection |

    @boundary
    Scenario: A schedule to a load is not moved to a Trading Hub in real time
      Given the internal transaction "T-1" was requested Day-Ahead for hour 14 with:
        | Point of Injection  | GEN    |
        | Point of Withdrawal | N.Y.C. |
        | MW                  | 100    |
      And "T-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      When the internal transaction "T-1" is requested Real-Time for hour 14 with:
        | Point of Injection  | GEN        |
        | Point of Withdrawal | HUDSON_HUB |
        | MW                  | 100        |
      Then the result under "trading-hub-modified" is rejection

  @areas-contradict-kind
  Rule: An import sinks in New York, and an export sources there
    An import should name New York as the control area in which it sinks, and an export as the one in which it sources.
    Energy that only passes through New York is entered as a wheel.
    Section: OATT 16.3.1

    Scenario: An import is really bound for New England
      When the import "PJM-IMPORT" is requested Day-Ahead for hour 14 with:
        | source area | PJM    |
        | sink area   | ISO-NE |
      Then the transaction draws a warning under "areas-contradict-kind"

    Scenario: The import sinks in New York
      When the import "PJM-IMPORT" is requested Day-Ahead for hour 14 with:
        | source area | PJM   |
        | sink area   | NYISO |
      Then the transaction satisfies "areas-contradict-kind"

    @boundary
    Scenario Outline: An import ends in New York, and an export begins there
      When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
        | source area | <source area> |
        | sink area   | <sink area>   |
        | <end>       | <area>        |
      Then the result under "areas-contradict-kind" is <outcome>

      Examples:
        | kind   | source area | sink area | end         | area  | outcome        |
        | import | PJM         | NYISO     | sink area   | NYISO | pass           |
        | import | PJM         | NYISO     | sink area   | MISO  | warning        |
        | export | NYISO       | PJM       | source area | NYISO | pass           |
        | export | NYISO       | PJM       | source area | HQ    | warning        |
        | wheel  | HQ          | PJM       | sink area   | MISO  | not applicable |

  @scheduled-line-rules-apply
  Rule: Transactions on a Scheduled Line are also under Attachment N
    An import, export or wheel that enters or leaves New York over the Cross-Sound, Neptune, Linden VFT or HTP Scheduled
    Line must also keep to Attachment N of the Services Tariff, whose rules are not checked here.
    Section: OATT 16.3.3.7

    Scenario: An import comes to Long Island over Neptune
      When the import "PJM-IMPORT" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | PJM_GEN_NEPTUNE_PROXY |
        | Point of Withdrawal | LONGIL                |
      Then the transaction draws a notice under "scheduled-line-rules-apply"

    Scenario: The import comes by Keystone, which is no Scheduled Line
      When the import "PJM-IMPORT" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | PJM_GEN_KEYSTONE |
        | Point of Withdrawal | LONGIL           |
      Then the transaction satisfies "scheduled-line-rules-apply"

    @boundary
    Scenario Outline: Crossing the border on a Scheduled Line brings in Attachment N
      When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
        | Point of Withdrawal | <Point of Withdrawal> |
        | Point of Injection  | <Point of Injection>  |
        | <point>             | <bus>                 |
      Then the result under "scheduled-line-rules-apply" is <outcome>

      Examples:
        | kind                 | Point of Withdrawal | Point of Injection | point               | bus                   | outcome        |
        | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Injection  | PJM_GEN_NEPTUNE_PROXY | notice         |
        | export               | PJM_GEN_KEYSTONE    | GEN                | Point of Withdrawal | NPX_GEN_CSC           | notice         |
        | wheel                | PJM_GEN_KEYSTONE    | HQ_GEN_WHEEL       | Point of Withdrawal | PJM_GEN_VFT_PROXY     | notice         |
        | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Injection  | PJM_GEN_KEYSTONE      | pass           |
        | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Withdrawal | NPX_GEN_CSC           | pass           |
        | export               | PJM_GEN_KEYSTONE    | GEN                | Point of Injection  | NPX_GEN_CSC           | pass           |
        | internal transaction | N.Y.C.              | GEN                | Point of Injection  | GEN                   | not applicable |
