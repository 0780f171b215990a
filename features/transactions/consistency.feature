Feature: The parts of a transaction agree with each other
  OATT 16.3.1.

  Scenario Outline: An import ends in New York, and an export begins there
    When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
      | source area | <source area> |
      | sink area   | <sink area>   |
      | <end>       | <area>        |
    Then the rule "areas-contradict-kind" <outcome>

    Examples:
      | kind   | source area | sink area | end         | area  | outcome        |
      | import | PJM         | NYISO     | sink area   | NYISO | passes         |
      | import | PJM         | NYISO     | sink area   | MISO  | warns          |
      | export | NYISO       | PJM       | source area | NYISO | passes         |
      | export | NYISO       | PJM       | source area | HQ    | warns          |
      | wheel  | HQ          | PJM       | sink area   | MISO  | does not apply |

  Scenario Outline: A CTS Interface Bid's direction is that of its transaction
    When the import "T-1" is requested Real-Time for hour 14 with:
      | bid type  | <type>      |
      | direction | <direction> |
    Then the rule "cts-direction-doubtful" <outcome>

    Examples:
      | type        | direction | outcome        |
      | CTS         | import    | passes         |
      | CTS         | export    | warns          |
      | decremental | export    | does not apply |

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
    Then the rule "trading-hub-modified" <outcome>

    Examples:
      | source | sink   | outcome |
      | GEN    | hub    | passes  |
      | GEN-2  | HUB    | rejects |
      | GEN    | N.Y.C. | rejects |

  Scenario Outline: A wheel varies within the hour only if both its buses allow it
    Given the table variable scheduling buses has the added row:
      | bus     | HQ_GEN_WHEEL |
      | allowed | <entry>      |
    And the table variable scheduling buses has the added row:
      | bus     | PJM_GEN_KEYSTONE |
      | allowed | <exit>           |
    When the <kind> "T-1" is requested Real-Time for hour 14 with:
      | bid type            | <bid type> |
      | variable scheduling | yes        |
    Then the rule "variable-scheduling-not-allowed" <outcome>

    Examples:
      | kind   | bid type       | entry | exit | outcome |
      | wheel  | decremental    | yes   | yes  | passes  |
      | wheel  | decremental    | yes   | no   | rejects |
      | wheel  | decremental    | no    | yes  | rejects |
      | export | sink_price_cap | no    | yes  | passes  |

  Scenario: An aggregation whose members are not listed cannot be cleared as a source
    Given "GEN" is registered with:
      | kind | DER aggregation |
    When the internal transaction "T-1" is requested Day-Ahead for hour 14 with:
      | Point of Injection | GEN |
    Then the rule "source-has-demand-side-resource" is unchecked
