Feature: The parts of a transaction agree with each other
  OATT 16.3.1.

  Scenario Outline: An import ends in New York, and an export begins there
    When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
      | <end> | <area> |
    Then the rule "areas-contradict-kind" <outcome>

    Examples:
      | kind   | end         | area  | outcome        |
      | import | sink area   | NYISO | passes         |
      | import | sink area   | MISO  | warns          |
      | export | source area | NYISO | passes         |
      | export | source area | HQ    | warns          |
      | wheel  | sink area   | MISO  | does not apply |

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
      | Point of Withdrawal | HUB |
    And "T-1" has a Day-Ahead schedule for hour 14 with:
      | energy MW | 100 |
    When the internal transaction "T-1" is requested Real-Time for hour 14 with:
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
      | variable scheduling | yes |
    Then the rule "variable-scheduling-not-allowed" <outcome>

    Examples:
      | kind   | entry | exit | outcome |
      | wheel  | yes   | yes  | passes  |
      | wheel  | yes   | no   | rejects |
      | wheel  | no    | yes  | rejects |
      | export | no    | yes  | passes  |

  Scenario: An aggregation whose members are not listed cannot be cleared as a source
    Given "GEN" is registered with:
      | kind | DER aggregation |
    When the internal transaction "T-1" is requested Day-Ahead for hour 14
    Then the rule "source-has-demand-side-resource" is unchecked
