Feature: The parts of a transaction agree with each other
  OATT 16.3.1.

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

  @boundary
  Scenario Outline: A CTS Interface Bid's direction is that of its transaction
    When the import "T-1" is requested Real-Time for hour 14 with:
      | bid type  | <type>      |
      | direction | <direction> |
    Then the result under "cts-direction-doubtful" is <outcome>

    Examples:
      | type        | direction | outcome        |
      | CTS         | import    | pass           |
      | CTS         | export    | warning        |
      | decremental | export    | not applicable |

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
    Then the result under "variable-scheduling-not-allowed" is <outcome>

    Examples:
      | kind   | bid type       | entry | exit | outcome   |
      | wheel  | decremental    | yes   | yes  | pass      |
      | wheel  | decremental    | yes   | no   | rejection |
      | wheel  | decremental    | no    | yes  | rejection |
      | export | sink_price_cap | no    | yes  | pass      |

  Scenario: An aggregation whose members are not listed cannot be cleared as a source
    Given "GEN" is registered with:
      | kind | DER aggregation |
    When the internal transaction "T-1" is requested Day-Ahead for hour 14 with:
      | Point of Injection | GEN |
    Then the rule "source-has-demand-side-resource" is unchecked
