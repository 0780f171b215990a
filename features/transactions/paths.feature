Feature: Prohibited scheduling paths
  The roundabout paths among PJM, Ontario and MISO over which no transaction may be scheduled through New York.

  @prohibited-path
  Rule: No external transaction is scheduled over a prohibited path
    No import, export or wheel may leave New York at the Ontario border to sink in PJM, or at a PJM border to sink in
    Ontario. Nor may it enter at a PJM border from a source in Ontario, or at the Ontario border from a source in PJM. A
    wheel may not enter at either border to sink in MISO, or leave at either from a source in MISO.
    Section: OATT 16.3.3.8

    Scenario: Alder exports to PJM the long way, through Ontario
      When the export "PJM-EXPORT" is requested Day-Ahead for hour 14 with:
        | source area         | NYISO        |
        | Point of Injection  | ALDER_CC     |
        | Point of Withdrawal | OH_GEN_PROXY |
        | sink area           | PJM          |
      Then the transaction is rejected under "prohibited-path"

    Scenario: Alder exports to PJM across the PJM border
      When the export "PJM-EXPORT" is requested Day-Ahead for hour 14 with:
        | source area         | NYISO            |
        | Point of Injection  | ALDER_CC         |
        | Point of Withdrawal | PJM_GEN_KEYSTONE |
        | sink area           | PJM              |
      Then the transaction satisfies "prohibited-path"

    @boundary
    Scenario Outline: Paths 1 and 2 close two ways out of New York
      When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | <Point of Injection> |
        | source area         | <source area>        |
        | Point of Withdrawal | <exits at>           |
        | sink area           | <sinks in>           |
      Then the result under "prohibited-path" is <outcome>

      Examples:
        | path      | Point of Injection | source area | kind   | exits at              | sinks in | outcome     |
        | 1         | GEN                | NYISO       | export | OH_GEN_PROXY          | PJM      | rejection   |
        | 1         | HQ_GEN_WHEEL       | HQ          | wheel  | OH_GEN_PROXY          | PJM      | rejection   |
        | none      | GEN                | NYISO       | export | OH_GEN_PROXY          | IESO     | pass        |
        | none      | GEN                | NYISO       | export | OH_GEN_PROXY          | MISO     | pass        |
        | 2         | GEN                | NYISO       | export | PJM_GEN_KEYSTONE      | IESO     | rejection   |
        | 2         | GEN                | NYISO       | export | PJM_GEN_NEPTUNE_PROXY | IESO     | rejection   |
        | 2         | GEN                | NYISO       | export | PJM_GEN_VFT_PROXY     | IESO     | rejection   |
        | 2         | GEN                | NYISO       | export | PJM_GEN_HTP_PROXY     | IESO     | rejection   |
        | 2         | HQ_GEN_WHEEL       | HQ          | wheel  | PJM_GEN_KEYSTONE      | IESO     | rejection   |
        | none      | GEN                | NYISO       | export | PJM_GEN_KEYSTONE      | PJM      | pass        |
        | none      | GEN                | NYISO       | export | PJM_GEN_KEYSTONE      | MISO     | pass        |
        | none      | GEN                | NYISO       | export | HQ_GEN_IMPORT         | IESO     | pass        |
        | not known | GEN                | NYISO       | export | PJM_GEN_KEYSTONE      | unknown  | not checked |

    @boundary
    Scenario Outline: Paths 3 and 4 close two ways into New York
      When the <kind> "T-1" is requested Real-Time for hour 14 with:
        | Point of Withdrawal | <Point of Withdrawal> |
        | sink area           | <sink area>           |
        | Point of Injection  | <enters at>           |
        | source area         | <sourced in>          |
      Then the result under "prohibited-path" is <outcome>

      Examples:
        | path      | Point of Withdrawal | sink area | kind   | enters at             | sourced in | outcome     |
        | 3         | CAPITL              | NYISO     | import | PJM_GEN_KEYSTONE      | IESO       | rejection   |
        | 3         | CAPITL              | NYISO     | import | PJM_GEN_NEPTUNE_PROXY | IESO       | rejection   |
        | 3         | CAPITL              | NYISO     | import | PJM_GEN_VFT_PROXY     | IESO       | rejection   |
        | 3         | CAPITL              | NYISO     | import | PJM_GEN_HTP_PROXY     | IESO       | rejection   |
        | 3         | PJM_GEN_KEYSTONE    | PJM       | wheel  | PJM_GEN_HTP_PROXY     | IESO       | rejection   |
        | none      | CAPITL              | NYISO     | import | PJM_GEN_KEYSTONE      | PJM        | pass        |
        | none      | CAPITL              | NYISO     | import | PJM_GEN_KEYSTONE      | MISO       | pass        |
        | 4         | CAPITL              | NYISO     | import | OH_GEN_PROXY          | PJM        | rejection   |
        | 4         | PJM_GEN_KEYSTONE    | PJM       | wheel  | OH_GEN_PROXY          | PJM        | rejection   |
        | none      | CAPITL              | NYISO     | import | OH_GEN_PROXY          | IESO       | pass        |
        | none      | CAPITL              | NYISO     | import | OH_GEN_PROXY          | MISO       | pass        |
        | none      | CAPITL              | NYISO     | import | HQ_GEN_IMPORT         | IESO       | pass        |
        | not known | CAPITL              | NYISO     | import | OH_GEN_PROXY          | unknown    | not checked |
        | not known | CAPITL              | NYISO     | import | NEW_PROXY             | IESO       | not checked |

    @boundary
    Scenario Outline: Paths 5 to 8 close wheels to and from MISO
      When the wheel "T-1" is requested Day-Ahead for hour 14 with:
        | source area         | <sourced in> |
        | Point of Injection  | <enters at>  |
        | Point of Withdrawal | <exits at>   |
        | sink area           | <sinks in>   |
      Then the result under "prohibited-path" is <outcome>

      Examples:
        | path | sourced in | enters at             | exits at          | sinks in | outcome   |
        | 5    | PJM        | PJM_GEN_KEYSTONE      | OH_GEN_PROXY      | MISO     | rejection |
        | 5    | PJM        | PJM_GEN_NEPTUNE_PROXY | OH_GEN_PROXY      | MISO     | rejection |
        | none | PJM        | PJM_GEN_KEYSTONE      | OH_GEN_PROXY      | IESO     | pass      |
        | 6    | MISO       | OH_GEN_PROXY          | PJM_GEN_KEYSTONE  | PJM      | rejection |
        | 6    | MISO       | OH_GEN_PROXY          | PJM_GEN_VFT_PROXY | PJM      | rejection |
        | none | MISO       | OH_GEN_PROXY          | N.E._GEN_SANDY PD | ISO-NE   | pass      |
        | 7    | IESO       | OH_GEN_PROXY          | PJM_GEN_KEYSTONE  | MISO     | rejection |
        | none | IESO       | OH_GEN_PROXY          | PJM_GEN_KEYSTONE  | PJM      | pass      |
        | none | HQ         | HQ_GEN_WHEEL          | PJM_GEN_KEYSTONE  | MISO     | pass      |
        | 8    | MISO       | PJM_GEN_KEYSTONE      | OH_GEN_PROXY      | IESO     | rejection |
        | none | MISO       | PJM_GEN_KEYSTONE      | N.E._GEN_SANDY PD | ISO-NE   | pass      |

    @boundary
    Scenario: An internal transaction takes no external path
      When the internal transaction "T-1" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | GEN    |
        | Point of Withdrawal | N.Y.C. |
      Then the rule "prohibited-path" does not apply

    @boundary
    Scenario Outline: An import has no way out of New York to judge, and an export no way in
      When the <kind> "T-1" is requested Day-Ahead for hour 14
      Then "enters from" is <enters from> for "T-1"
      And "exits to" is <exits to> for "T-1"

      Examples:
        | kind   | enters from | exits to |
        | import | PJM         | empty    |
        | export | empty       | PJM      |
        | wheel  | HQ          | PJM      |
