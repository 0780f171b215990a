Feature: Where a transaction begins and ends
  A request names its two points and its MW. Energy comes from a generator, a Trading Hub or a Proxy Generator Bus, and
  goes to a load, a hub or a proxy bus (OATT 16.3.1), or to a Withdrawal-Eligible Generator other than its source
  (User's Guide 8.2.4). A DER Aggregation with a Demand Side Resource is no source (Services Tariff 4.2.1.7). A
  Day-Ahead schedule into a hub is final (OATT 16.3.1), and Scheduled Lines have further rules (16.3.3.7).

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
