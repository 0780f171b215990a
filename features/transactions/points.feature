Feature: Where a transaction begins and ends
  A request names its two points and its MW. Energy comes from a generator, a Trading Hub or a Proxy Generator Bus, and
  goes to a load, a hub or a proxy bus (OATT 16.3.1), or to a Withdrawal-Eligible Generator other than its source
  (User's Guide 8.2.4). A DER Aggregation with a Demand Side Resource is no source (Services Tariff 4.2.1.7). A
  Day-Ahead schedule into a hub is final (OATT 16.3.1), and Scheduled Lines have further rules (16.3.3.7).

  Scenario Outline: A request gives both points and its MW
    When the internal transaction "T-1" is requested Day-Ahead for hour 14 with:
      | Point of Injection  | GEN     |
      | Point of Withdrawal | N.Y.C.  |
      | MW                  | 100     |
      | <field>             | <value> |
    Then the rule "transaction-incomplete" <outcome>

    Examples:
      | field               | value   | outcome      |
      | MW                  | 100     | passes       |
      | MW                  | 0       | passes       |
      | MW                  | -0.1    | rejects      |
      | MW                  | empty   | rejects      |
      | MW                  | unknown | is unchecked |
      | Point of Injection  | empty   | rejects      |
      | Point of Withdrawal | empty   | rejects      |

  Scenario Outline: What may be the Point of Injection
    Given "POINT" is registered with:
      | kind | <registered as> |
    When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
      | Point of Injection | <point> |
    Then the rule "injection-point-wrong-kind" <outcome>

    Examples:
      | kind                 | point            | registered as  | outcome      |
      | internal transaction | POINT            | generator      | passes       |
      | internal transaction | POINT            | storage        | passes       |
      | internal transaction | POINT            | trading hub    | passes       |
      | internal transaction | POINT            | load           | rejects      |
      | internal transaction | POINT            | virtual supply | rejects      |
      | internal transaction | N.Y.C.           | generator      | rejects      |
      | internal transaction | PJM_GEN_KEYSTONE | generator      | rejects      |
      | internal transaction | ELSEWHERE        | generator      | is unchecked |
      | export               | POINT            | generator      | passes       |
      | export               | HQ_GEN_IMPORT    | generator      | rejects      |
      | import               | HQ_GEN_IMPORT    | generator      | passes       |
      | import               | POINT            | generator      | rejects      |
      | wheel                | HQ_GEN_WHEEL     | generator      | passes       |
      | wheel                | POINT            | trading hub    | rejects      |

  Scenario Outline: An export from the LBMP market may name a zone, but a bilateral names its generator
    When the export "T-1" is requested Day-Ahead for hour 14 with:
      | Point of Injection | WEST        |
      | bilateral          | <bilateral> |
    Then the rule "injection-point-wrong-kind" <outcome>

    Examples:
      | bilateral | outcome |
      | no        | passes  |
      | yes       | rejects |

  Scenario Outline: What may be the Point of Withdrawal
    Given "POINT" is registered with:
      | kind                | <registered as> |
      | withdrawal eligible | <eligible>      |
    When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
      | Point of Withdrawal | <point> |
    Then the rule "withdrawal-point-wrong-kind" <outcome>

    Examples:
      | kind                 | point            | registered as | eligible | outcome      |
      | internal transaction | POINT            | load          | no       | passes       |
      | internal transaction | POINT            | trading hub   | no       | passes       |
      | internal transaction | POINT            | generator     | yes      | passes       |
      | internal transaction | POINT            | storage       | yes      | passes       |
      | internal transaction | POINT            | storage       | no       | passes       |
      | internal transaction | POINT            | generator     | no       | rejects      |
      | internal transaction | POINT            | virtual load  | no       | rejects      |
      | internal transaction | PJM_GEN_KEYSTONE | load          | no       | rejects      |
      | internal transaction | ELSEWHERE        | load          | no       | is unchecked |
      | import               | POINT            | load          | no       | passes       |
      | import               | OH_GEN_PROXY     | load          | no       | rejects      |
      | export               | PJM_GEN_KEYSTONE | load          | no       | passes       |
      | export               | POINT            | load          | no       | rejects      |
      | wheel                | N.Y.C.           | load          | no       | rejects      |

  Scenario Outline: A border point that is not a known bus draws a warning
    When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
      | Point of Withdrawal | <Point of Withdrawal> |
      | Point of Injection  | <Point of Injection>  |
      | <point>             | <bus>                 |
    Then the rule "proxy-bus-unrecognised" <outcome>

    Examples:
      | kind                 | Point of Withdrawal | Point of Injection | point               | bus              | outcome        |
      | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Injection  | PJM_GEN_KEYSTONE | passes         |
      | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Injection  | PJM_GEN_KEYSTON  | warns          |
      | export               | PJM_GEN_KEYSTONE    | GEN                | Point of Withdrawal | PJM_GEN_KEYSTONE | passes         |
      | export               | PJM_GEN_KEYSTONE    | GEN                | Point of Withdrawal | PJM_GEN_KEYSTON  | warns          |
      | wheel                | PJM_GEN_KEYSTONE    | HQ_GEN_WHEEL       | Point of Withdrawal | PJM_GEN_KEYSTON  | warns          |
      | internal transaction | N.Y.C.              | GEN                | Point of Injection  | PJM_GEN_KEYSTON  | does not apply |
      | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Injection  | empty            | does not apply |
      | export               | PJM_GEN_KEYSTONE    | GEN                | Point of Withdrawal | empty            | does not apply |
      | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Withdrawal | ELSEWHERE        | passes         |

  Scenario Outline: Storage does not sell to itself, by name or by PTID
    Given "ESR-1" is registered with:
      | kind | storage |
      | PTID | 900010  |
    And "LSE-1" is registered with:
      | kind | load |
    When the internal transaction "T-1" is requested Day-Ahead for hour 14 with:
      | Point of Injection  | ESR-1  |
      | Point of Withdrawal | <sink> |
    Then the rule "same-point-both-ends" <outcome>

    Examples:
      | sink   | outcome |
      | N.Y.C. | passes  |
      | LSE-1  | passes  |
      | ESR-1  | rejects |
      | 900010 | rejects |

  Scenario Outline: The two ends are compared even when the generator is not registered
    When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
      | Point of Injection  | GEN    |
      | Point of Withdrawal | <sink> |
    Then the rule "same-point-both-ends" <outcome>

    Examples:
      | kind                 | sink             | outcome        |
      | internal transaction | GEN              | rejects        |
      | internal transaction | N.Y.C.           | passes         |
      | export               | PJM_GEN_KEYSTONE | does not apply |

  Scenario Outline: A DER Aggregation is a source only if it holds no Demand Side Resource
    Given "DER-1" is registered with:
      | kind | <registered as> |
    And "DER-1" has a member with:
      | kind | generator |
    And "DER-1" has a member with:
      | kind | <member> |
    When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
      | Point of Injection | DER-1 |
    Then the rule "source-has-demand-side-resource" <outcome>

    Examples:
      | kind                 | registered as   | member      | outcome        |
      | internal transaction | DER aggregation | storage     | passes         |
      | internal transaction | DER aggregation | demand side | rejects        |
      | export               | DER aggregation | demand side | rejects        |
      | internal transaction | generator       | generator   | does not apply |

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
    Then the rule "trading-hub-modified" <outcome>

    Examples:
      | sink        | scheduled | market    | MW    | outcome        |
      | trading hub | 100       | Real-Time | 100   | passes         |
      | trading hub | 100       | Real-Time | 99.9  | rejects        |
      | trading hub | 100       | Real-Time | 100.1 | rejects        |
      | trading hub | 0         | Real-Time | 50    | does not apply |
      | trading hub | 100       | Day-Ahead | 50    | does not apply |
      | load        | 100       | Real-Time | 50    | does not apply |

  Scenario Outline: Crossing the border on a Scheduled Line brings in Attachment N
    When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
      | Point of Withdrawal | <Point of Withdrawal> |
      | Point of Injection  | <Point of Injection>  |
      | <point>             | <bus>                 |
    Then the rule "scheduled-line-rules-apply" <outcome>

    Examples:
      | kind                 | Point of Withdrawal | Point of Injection | point               | bus                   | outcome        |
      | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Injection  | PJM_GEN_NEPTUNE_PROXY | gives a notice |
      | export               | PJM_GEN_KEYSTONE    | GEN                | Point of Withdrawal | NPX_GEN_CSC           | gives a notice |
      | wheel                | PJM_GEN_KEYSTONE    | HQ_GEN_WHEEL       | Point of Withdrawal | PJM_GEN_VFT_PROXY     | gives a notice |
      | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Injection  | PJM_GEN_KEYSTONE      | passes         |
      | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Withdrawal | NPX_GEN_CSC           | passes         |
      | export               | PJM_GEN_KEYSTONE    | GEN                | Point of Injection  | NPX_GEN_CSC           | passes         |
      | internal transaction | N.Y.C.              | GEN                | Point of Injection  | GEN                   | does not apply |

  Scenario Outline: Quebec has a bus named for imports and one for wheels, and another use of either draws a warning
    When the <kind> "T-1" is requested <market> for hour 14 with:
      | Point of Withdrawal | <Point of Withdrawal> |
      | Point of Injection  | <Point of Injection>  |
      | <point>             | <bus>                 |
    Then the rule "bus-for-another-kind" <outcome>

    Examples:
      | kind                 | Point of Withdrawal | Point of Injection | market    | point               | bus              | outcome       |
      | import               | CAPITL              | PJM_GEN_KEYSTONE   | Day-Ahead | Point of Injection  | HQ_GEN_IMPORT    | passes        |
      | wheel                | PJM_GEN_KEYSTONE    | HQ_GEN_WHEEL       | Day-Ahead | Point of Injection  | HQ_GEN_WHEEL     | passes        |
      | export               | PJM_GEN_KEYSTONE    | GEN                | Day-Ahead | Point of Withdrawal | HQ_GEN_IMPORT    | warns         |
      | export               | PJM_GEN_KEYSTONE    | GEN                | Real-Time | Point of Withdrawal | 323601           | warns         |
      | wheel                | PJM_GEN_KEYSTONE    | HQ_GEN_WHEEL       | Day-Ahead | Point of Injection  | HQ_GEN_IMPORT    | warns         |
      | wheel                | PJM_GEN_KEYSTONE    | HQ_GEN_WHEEL       | Day-Ahead | Point of Withdrawal | HQ_GEN_IMPORT    | warns         |
      | import               | CAPITL              | PJM_GEN_KEYSTONE   | Real-Time | Point of Injection  | HQ_GEN_WHEEL     | warns         |
      | export               | PJM_GEN_KEYSTONE    | GEN                | Day-Ahead | Point of Withdrawal | PJM_GEN_KEYSTONE | finds nothing |
      | internal transaction | N.Y.C.              | GEN                | Day-Ahead | Point of Injection  | GEN              | finds nothing |
