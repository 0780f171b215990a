Feature: Proxy Generator Buses
  The buses at which an external transaction crosses New York's border, and what each of them allows.

  @bus_names @proxy_buses
  Rule: Each Proxy Generator Bus faces one neighbour
    Twelve buses are listed, each known by name or PTID. Keystone, Neptune, Linden VFT and HTP face PJM; one bus faces
    Ontario; Sandy Pond, Cross-Sound and the 1385 line face New England; and Cedars, CHPE, an import bus and a wheel bus
    face Quebec. Neptune, Linden VFT, HTP and Cross-Sound are Scheduled Lines.
    Section: OATT 16.3.1, 16.3.3.7; NYISO's published price reports

    Scenario: An import gives Keystone by its PTID
      When the import "PJM-IMPORT" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | 24065 |
        | Point of Withdrawal | WEST  |
      Then the transaction satisfies "proxy-bus-unrecognised"

    Scenario: An import comes from New England by the Cross-Sound bus
      When the import "NE-IMPORT" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | NPX_GEN_CSC |
        | Point of Withdrawal | LONGIL      |
      Then the transaction draws a notice under "scheduled-line-rules-apply"

    @boundary
    Scenario Outline: Each bus faces one neighbour, under its name and its PTID
      When the import "BY-NAME" is requested Real-Time for hour 14 with:
        | Point of Withdrawal | CAPITL |
        | Point of Injection  | <bus>  |
        | bid type            | CTS    |
      And the import "BY-PTID" is requested Real-Time for hour 14 with:
        | Point of Withdrawal | CAPITL |
        | Point of Injection  | <PTID> |
        | bid type            | CTS    |
      Then "enters from" is <neighbour> for "BY-NAME"
      And "enters from" is <neighbour> for "BY-PTID"
      And the rule "proxy-bus-unrecognised" passes for hour 14
      And the result under "scheduled-line-rules-apply" is <Attachment N> for hour 14
      And the result under "cts-bus-not-enabled" is <CTS bid> for hour 14

      Examples:
        | bus                   | PTID   | neighbour | Attachment N | CTS bid   |
        | PJM_GEN_KEYSTONE      | 24065  | PJM       | pass         | pass      |
        | PJM_GEN_NEPTUNE_PROXY | 323594 | PJM       | notice       | pass      |
        | PJM_GEN_VFT_PROXY     | 323633 | PJM       | notice       | pass      |
        | PJM_GEN_HTP_PROXY     | 323702 | PJM       | notice       | pass      |
        | OH_GEN_PROXY          | 24063  | IESO      | pass         | rejection |
        | O.H._GEN_BRUCE        | 24063  | IESO      | pass         | rejection |
        | N.E._GEN_SANDY PD     | 24062  | ISO-NE    | pass         | pass      |
        | NPX_GEN_CSC           | 323557 | ISO-NE    | notice       | rejection |
        | NPX_GEN_1385_PROXY    | 323591 | ISO-NE    | pass         | rejection |
        | HQ_GEN_IMPORT         | 323601 | HQ        | pass         | rejection |
        | HQ_GEN_WHEEL          | 23651  | HQ        | pass         | rejection |
        | HQ_GEN_CEDARS_PROXY   | 323590 | HQ        | pass         | rejection |
        | HQ_GEN_CHPE_PROXY     | 323851 | HQ        | pass         | rejection |

  @cts_buses @variable_scheduling_buses
  Rule: Five buses take CTS Interface Bids
    The four buses that face PJM are CTS Enabled from 4 November 2014, and Sandy Pond from 15 December 2015. These dates
    come from filings and secondary sources, not the tariff's own table. NYISO's list of buses that allow variable
    scheduling without CTS is not in hand, so the desk supplies it.
    Section: OATT 16.3.1; filings and secondary sources

    Scenario: An import from New England makes a CTS Interface Bid at Sandy Pond
      When the import "NE-IMPORT" is requested Real-Time for hour 14 with:
        | Point of Injection  | N.E._GEN_SANDY PD |
        | Point of Withdrawal | CAPITL            |
        | bid type            | CTS               |
      Then the transaction satisfies "cts-bus-not-enabled"

    Scenario: The import makes one at the Cross-Sound bus
      When the import "NE-IMPORT" is requested Real-Time for hour 14 with:
        | Point of Injection  | NPX_GEN_CSC |
        | Point of Withdrawal | LONGIL      |
        | bid type            | CTS         |
      Then the transaction is rejected under "cts-bus-not-enabled"

    @boundary
    Scenario Outline: CTS Interface Bids are taken from the day on which the bus was enabled
      When the import "EARLY" is requested Real-Time for hour 23 on <day before> with:
        | Point of Withdrawal | CAPITL |
        | Point of Injection  | <bus>  |
        | bid type            | CTS    |
      And the import "FIRST" is requested Real-Time for hour 0 on <first day> with:
        | Point of Withdrawal | CAPITL |
        | Point of Injection  | <bus>  |
        | bid type            | CTS    |
      Then the rule "cts-bus-not-enabled" rejects for "EARLY"
      And the rule "cts-bus-not-enabled" passes for "FIRST"

      Examples:
        | bus                   | day before | first day  |
        | PJM_GEN_KEYSTONE      | 2014-11-03 | 2014-11-04 |
        | PJM_GEN_NEPTUNE_PROXY | 2014-11-03 | 2014-11-04 |
        | PJM_GEN_VFT_PROXY     | 2014-11-03 | 2014-11-04 |
        | PJM_GEN_HTP_PROXY     | 2014-11-03 | 2014-11-04 |
        | N.E._GEN_SANDY PD     | 2015-12-14 | 2015-12-15 |
