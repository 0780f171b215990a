Feature: Prohibited scheduling paths
  OATT 16.3.3.8 closes eight roundabout paths. Paths 1-4 bind every external transaction: energy bound for PJM or
  coming from it does not use the Ontario (IESO) border, nor Ontario's energy the PJM border. Paths 5-8 bind wheels
  alone, between MISO and either of those borders.

  Scenario Outline: Paths 1 and 2 close two ways out of New York
    When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
      | Point of Withdrawal | <exits at> |
      | sink area           | <sinks in> |
    Then the rule "prohibited-path" <outcome>

    Examples:
      | path      | kind   | exits at              | sinks in | outcome      |
      | 1         | export | OH_GEN_PROXY          | PJM      | rejects      |
      | 1         | wheel  | OH_GEN_PROXY          | PJM      | rejects      |
      | none      | export | OH_GEN_PROXY          | IESO     | passes       |
      | none      | export | OH_GEN_PROXY          | MISO     | passes       |
      | 2         | export | PJM_GEN_KEYSTONE      | IESO     | rejects      |
      | 2         | export | PJM_GEN_NEPTUNE_PROXY | IESO     | rejects      |
      | 2         | export | PJM_GEN_VFT_PROXY     | IESO     | rejects      |
      | 2         | export | PJM_GEN_HTP_PROXY     | IESO     | rejects      |
      | 2         | wheel  | PJM_GEN_KEYSTONE      | IESO     | rejects      |
      | none      | export | PJM_GEN_KEYSTONE      | PJM      | passes       |
      | none      | export | PJM_GEN_KEYSTONE      | MISO     | passes       |
      | none      | export | HQ_GEN_IMPORT         | IESO     | passes       |
      | not known | export | PJM_GEN_KEYSTONE      | unknown  | is unchecked |

  Scenario Outline: Paths 3 and 4 close two ways into New York
    When the <kind> "T-1" is requested Real-Time for hour 14 with:
      | Point of Injection | <enters at>  |
      | source area        | <sourced in> |
    Then the rule "prohibited-path" <outcome>

    Examples:
      | path      | kind   | enters at             | sourced in | outcome      |
      | 3         | import | PJM_GEN_KEYSTONE      | IESO       | rejects      |
      | 3         | import | PJM_GEN_NEPTUNE_PROXY | IESO       | rejects      |
      | 3         | import | PJM_GEN_VFT_PROXY     | IESO       | rejects      |
      | 3         | import | PJM_GEN_HTP_PROXY     | IESO       | rejects      |
      | 3         | wheel  | PJM_GEN_HTP_PROXY     | IESO       | rejects      |
      | none      | import | PJM_GEN_KEYSTONE      | PJM        | passes       |
      | none      | import | PJM_GEN_KEYSTONE      | MISO       | passes       |
      | 4         | import | OH_GEN_PROXY          | PJM        | rejects      |
      | 4         | wheel  | OH_GEN_PROXY          | PJM        | rejects      |
      | none      | import | OH_GEN_PROXY          | IESO       | passes       |
      | none      | import | OH_GEN_PROXY          | MISO       | passes       |
      | none      | import | HQ_GEN_IMPORT         | IESO       | passes       |
      | not known | import | OH_GEN_PROXY          | unknown    | is unchecked |
      | not known | import | NEW_PROXY             | IESO       | is unchecked |

  Scenario Outline: Paths 5 to 8 close wheels to and from MISO
    When the wheel "T-1" is requested Day-Ahead for hour 14 with:
      | source area         | <sourced in> |
      | Point of Injection  | <enters at>  |
      | Point of Withdrawal | <exits at>   |
      | sink area           | <sinks in>   |
    Then the rule "prohibited-path" <outcome>

    Examples:
      | path | sourced in | enters at             | exits at          | sinks in | outcome |
      | 5    | PJM        | PJM_GEN_KEYSTONE      | OH_GEN_PROXY      | MISO     | rejects |
      | 5    | PJM        | PJM_GEN_NEPTUNE_PROXY | OH_GEN_PROXY      | MISO     | rejects |
      | none | PJM        | PJM_GEN_KEYSTONE      | OH_GEN_PROXY      | IESO     | passes  |
      | 6    | MISO       | OH_GEN_PROXY          | PJM_GEN_KEYSTONE  | PJM      | rejects |
      | 6    | MISO       | OH_GEN_PROXY          | PJM_GEN_VFT_PROXY | PJM      | rejects |
      | none | MISO       | OH_GEN_PROXY          | N.E._GEN_SANDY PD | ISO-NE   | passes  |
      | 7    | IESO       | OH_GEN_PROXY          | PJM_GEN_KEYSTONE  | MISO     | rejects |
      | none | IESO       | OH_GEN_PROXY          | PJM_GEN_KEYSTONE  | PJM      | passes  |
      | none | HQ         | HQ_GEN_WHEEL          | PJM_GEN_KEYSTONE  | MISO     | passes  |
      | 8    | MISO       | PJM_GEN_KEYSTONE      | OH_GEN_PROXY      | IESO     | rejects |
      | none | MISO       | PJM_GEN_KEYSTONE      | N.E._GEN_SANDY PD | ISO-NE   | passes  |

  Scenario: An internal transaction takes no external path
    When the internal transaction "T-1" is requested Day-Ahead for hour 14
    Then the rule "prohibited-path" does not apply

  Scenario Outline: An import has no way out of New York to judge, and an export no way in
    When the <kind> "T-1" is requested Day-Ahead for hour 14
    Then "enters from" is <enters from> for "T-1"
    And "exits to" is <exits to> for "T-1"

    Examples:
      | kind   | enters from | exits to |
      | import | PJM         | empty    |
      | export | empty       | PJM      |
      | wheel  | HQ          | PJM      |
