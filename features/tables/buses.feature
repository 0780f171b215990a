Feature: Proxy Generator Buses
  An external transaction crosses the border at a Proxy Generator Bus (OATT 16.3.1), which may be given by name or by
  PTID. Four buses belong to Scheduled Lines (16.3.3.7), and five take CTS Interface Bids. The CTS dates come from
  filings and secondary sources, not from the tariff's own table.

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
    And the result under "scheduled-line-rules-apply" is <Scheduled Line> for hour 14
    And the result under "cts-bus-not-enabled" is <CTS bid> for hour 14

    Examples:
      | bus                   | PTID   | neighbour | Scheduled Line | CTS bid   |
      | PJM_GEN_KEYSTONE      | 24065  | PJM       | pass           | pass      |
      | PJM_GEN_NEPTUNE_PROXY | 323594 | PJM       | notice         | pass      |
      | PJM_GEN_VFT_PROXY     | 323633 | PJM       | notice         | pass      |
      | PJM_GEN_HTP_PROXY     | 323702 | PJM       | notice         | pass      |
      | OH_GEN_PROXY          | 24063  | IESO      | pass           | rejection |
      | O.H._GEN_BRUCE        | 24063  | IESO      | pass           | rejection |
      | N.E._GEN_SANDY PD     | 24062  | ISO-NE    | pass           | pass      |
      | NPX_GEN_CSC           | 323557 | ISO-NE    | notice         | rejection |
      | NPX_GEN_1385_PROXY    | 323591 | ISO-NE    | pass           | rejection |
      | HQ_GEN_IMPORT         | 323601 | HQ        | pass           | rejection |
      | HQ_GEN_WHEEL          | 23651  | HQ        | pass           | rejection |
      | HQ_GEN_CEDARS_PROXY   | 323590 | HQ        | pass           | rejection |
      | HQ_GEN_CHPE_PROXY     | 323851 | HQ        | pass           | rejection |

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
