Feature: Bids for transactions
  Transmission service is firm only (OATT 16.3.3.6). Under 16.3.1 an external transaction has a NERC tag and the bid
  that suits its direction, for no more MW than it asks to schedule. A CTS Interface Bid is for an import or export at
  a CTS Enabled bus and names its direction. External bids hold steady through whole hours (Services Tariff 4.4.1.2.2);
  NYISO varies a schedule within the hour always for CTS, and otherwise on request where the bus allows it.
  The Dispatch Manual lets a Day-Ahead bid precede its tag (2.4) and bounds Real-Time prices (6.2.4). Under the User's
  Guide (7.6.1), a tag and a User Reference each belong to one transaction.

  @boundary
  Scenario Outline: Service is firm
    When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
      | service | <service> |
    Then the result under "non-firm-service" is <outcome>

    Examples:
      | kind                 | service  | outcome   |
      | import               | firm     | pass      |
      | import               | non-firm | rejection |
      | internal transaction | non-firm | rejection |

  @boundary
  Scenario Outline: The bid suits the direction
    When the <kind> "T-1" is requested Real-Time for hour 14 with:
      | bid price | <bid price> |
      | bid type  | <type>      |
    Then the result under "transaction-bid-wrong-type" is <outcome>

    Examples:
      | kind                 | bid price | type           | outcome        |
      | import               | 30        | decremental    | pass           |
      | import               | 30        | sink price cap | rejection      |
      | import               | 30        | empty          | rejection      |
      | export               | 30        | sink price cap | pass           |
      | export               | 30        | decremental    | rejection      |
      | wheel                | 30        | decremental    | pass           |
      | wheel                | 30        | sink price cap | rejection      |
      | internal transaction | empty     | empty          | not applicable |
      | export               | 30        | CTS            | pass           |

  @boundary
  Scenario Outline: The MW, price and minimum run time of a 100 MW import
    When the import "T-1" is requested Day-Ahead for hour 14 with:
      | MW       | 100         |
      | bid type | decremental |
      | <field>  | <value>     |
    Then the result under "<rule>" is <outcome>

    Examples:
      | field         | value    | rule                            | outcome   |
      | bid MW        | 99.9     | bid-exceeds-schedule            | pass      |
      | bid MW        | 100      | bid-exceeds-schedule            | pass      |
      | bid MW        | 100.1    | bid-exceeds-schedule            | rejection |
      | bid price     | empty    | transaction-bid-wrong-type      | rejection |
      | bid price     | 1000     | transaction-price-beyond-bounds | pass      |
      | bid price     | 1000.01  | transaction-price-beyond-bounds | warning   |
      | bid price     | -1000    | transaction-price-beyond-bounds | pass      |
      | bid price     | -1000.01 | transaction-price-beyond-bounds | warning   |
      | min run hours | 1        | minimum-run-not-whole-hours     | pass      |
      | min run hours | 4        | minimum-run-not-whole-hours     | pass      |
      | min run hours | 1.5      | minimum-run-not-whole-hours     | rejection |
      | min run hours | -1       | minimum-run-not-whole-hours     | rejection |

  @boundary
  Scenario Outline: A CTS Interface Bid is for a Real-Time import or export
    When the <kind> "T-1" is requested <market> for hour 14 with:
      | bid type | <type> |
    Then the result under "cts-bid-misplaced" is <outcome>

    Examples:
      | kind                 | market    | type        | outcome        |
      | import               | Real-Time | CTS         | pass           |
      | export               | Real-Time | CTS         | pass           |
      | wheel                | Real-Time | CTS         | rejection      |
      | internal transaction | Real-Time | CTS         | rejection      |
      | import               | Day-Ahead | CTS         | rejection      |
      | import               | Day-Ahead | decremental | not applicable |

  @boundary
  Scenario Outline: A CTS Interface Bid is made at a CTS Enabled bus
    When the <kind> "T-1" is requested Real-Time for hour 14 with:
      | Point of Withdrawal | <Point of Withdrawal> |
      | Point of Injection  | <Point of Injection>  |
      | <point>             | <bus>                 |
      | bid type            | <type>                |
    Then the result under "cts-bus-not-enabled" is <outcome>

    Examples:
      | kind                 | Point of Withdrawal | Point of Injection | point               | bus               | type        | outcome        |
      | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Injection  | PJM_GEN_KEYSTONE  | CTS         | pass           |
      | export               | PJM_GEN_KEYSTONE    | GEN                | Point of Withdrawal | N.E._GEN_SANDY PD | CTS         | pass           |
      | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Injection  | HQ_GEN_IMPORT     | CTS         | rejection      |
      | export               | PJM_GEN_KEYSTONE    | GEN                | Point of Withdrawal | OH_GEN_PROXY      | CTS         | rejection      |
      | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Injection  | HQ_GEN_IMPORT     | decremental | not applicable |
      | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Injection  | NEW_PROXY         | CTS         | not checked    |
      | internal transaction | N.Y.C.              | GEN                | Point of Injection  | GEN               | CTS         | not applicable |

  @boundary
  Scenario Outline: A CTS Interface Bid names its direction
    When the <kind> "T-1" is requested Real-Time for hour 14 with:
      | bid type  | <type>      |
      | direction | <direction> |
    Then the result under "cts-direction-missing" is <outcome>

    Examples:
      | kind   | type        | direction | outcome        |
      | import | CTS         | import    | pass           |
      | export | CTS         | export    | pass           |
      | import | CTS         | empty     | rejection      |
      | import | decremental | empty     | not applicable |

  @boundary
  Scenario Outline: An external transaction holds steady through the hour
    When the <kind> "T-1" is requested Real-Time for hour 14 with:
      | MW        | 100         |
      | bid price | <bid price> |
      | <field>   | <value>     |
    Then the result under "transaction-varies-within-hour" is <outcome>

    Examples:
      | kind                 | bid price | field                   | value              | outcome        |
      | import               | 30        | duration minutes        | 60                 | pass           |
      | import               | 30        | duration minutes        | 59                 | rejection      |
      | import               | 30        | duration minutes        | 61                 | rejection      |
      | export               | 30        | quarter hour MW         | 100; 100; 100; 100 | pass           |
      | export               | 30        | quarter hour MW         | 100; 100; 100; 99  | rejection      |
      | wheel                | 30        | bid quarter-hour prices | 30; 30; 30; 30     | pass           |
      | wheel                | 30        | bid quarter-hour prices | 30; 30.01; 30; 30  | rejection      |
      | internal transaction | empty     | quarter hour MW         | 100; 100; 100; 99  | not applicable |
      | import               | 30        | duration minutes        | 0                  | rejection      |

  @boundary
  Scenario Outline: Variable scheduling is for CTS, and for buses that the user has listed as allowing it
    Given the table variable scheduling buses has the added row:
      | bus     | HQ_GEN_IMPORT  |
      | allowed | <HQ allows it> |
    When the <kind> "T-1" is requested Real-Time for hour 14 with:
      | Point of Injection  | <point>     |
      | bid type            | <type>      |
      | variable scheduling | <asked for> |
    Then the result under "variable-scheduling-not-allowed" is <outcome>

    Examples:
      | HQ allows it | kind                 | point            | type        | asked for | outcome        |
      | yes          | import               | HQ_GEN_IMPORT    | decremental | yes       | pass           |
      | no           | import               | HQ_GEN_IMPORT    | decremental | yes       | rejection      |
      | no           | import               | HQ_GEN_IMPORT    | decremental | no        | not applicable |
      | no           | import               | PJM_GEN_KEYSTONE | CTS         | yes       | pass           |
      | yes          | import               | OH_GEN_PROXY     | decremental | yes       | not checked    |
      | yes          | internal transaction | GEN              | empty       | yes       | rejection      |

  @boundary
  Scenario Outline: A CTS Interface Bid is scheduled variably whether or not it asks
    When the import "T-1" is requested Real-Time for hour 14 with:
      | bid type            | <type>      |
      | variable scheduling | <asked for> |
    Then the result under "cts-always-variable" is <outcome>

    Examples:
      | type        | asked for | outcome        |
      | CTS         | yes       | pass           |
      | CTS         | no        | notice         |
      | decremental | no        | not applicable |

  @boundary
  Scenario Outline: A Day-Ahead bid may precede its NERC tag, which is due by 22:00 on the day before
    When the <kind> "T-1" is requested <market> for hour 14 on 2027-07-20 with:
      | NERC tag | <tag>             |
      | sent at  | 2027-07-19 <time> |
    Then the result under "nerc-tag-due" is <reminder>
    And the result under "nerc-tag-missing" is <missing>

    Examples:
      | kind                 | market    | tag     | time  | reminder       | missing        |
      | import               | Day-Ahead | TAG-1   | 04:00 | pass           | no finding     |
      | import               | Day-Ahead | empty   | 04:00 | warning        | not applicable |
      | export               | Day-Ahead | empty   | 04:00 | warning        | not applicable |
      | wheel                | Day-Ahead | empty   | 22:00 | warning        | not applicable |
      | wheel                | Day-Ahead | empty   | 22:01 | not applicable | rejection      |
      | import               | Real-Time | TAG-1   | 12:00 | not applicable | pass           |
      | import               | Real-Time | empty   | 12:00 | not applicable | rejection      |
      | export               | Real-Time | empty   | 23:00 | not applicable | rejection      |
      | wheel                | Real-Time | unknown | 12:00 | not applicable | not checked    |
      | internal transaction | Day-Ahead | empty   | 04:00 | not applicable | not applicable |
      | internal transaction | Real-Time | empty   | 12:00 | not applicable | not applicable |

  @boundary
  Scenario Outline: A NERC tag serves one transaction in an hour and market
    Given the import "T-1" was requested <first market> for hour 14 with:
      | NERC tag | TAG-1 |
    When the <kind> "<id>" is requested <market> for hour <hour> with:
      | NERC tag | <tag> |
    Then the result under "nerc-tag-in-use" is <outcome>

    Examples:
      | first market | kind   | id  | market    | hour | tag   | outcome        |
      | Day-Ahead    | import | T-2 | Day-Ahead | 14   | TAG-1 | rejection      |
      | Real-Time    | export | T-2 | Real-Time | 14   | TAG-1 | rejection      |
      | Day-Ahead    | import | T-2 | Day-Ahead | 14   | TAG-2 | pass           |
      | Day-Ahead    | import | T-2 | Day-Ahead | 15   | TAG-1 | pass           |
      | Day-Ahead    | import | T-2 | Real-Time | 14   | TAG-1 | pass           |
      | Day-Ahead    | import | T-1 | Day-Ahead | 14   | TAG-1 | pass           |
      | Day-Ahead    | import | T-2 | Day-Ahead | 14   | empty | not applicable |

  Scenario: A tag is in use from the moment that an earlier request of the same batch takes it
    When the import "T-1" is requested Day-Ahead for hour 14 with:
      | NERC tag | TAG-1 |
    And the import "T-2" is requested Day-Ahead for hour 14 with:
      | NERC tag | TAG-1 |
    Then the rule "nerc-tag-in-use" rejects for "T-2"

  Scenario: A tag is free again once its transaction has another
    Given the import "T-1" was requested Day-Ahead for hour 14 with:
      | NERC tag | TAG-1 |
    And the import "T-1" was requested Day-Ahead for hour 14 with:
      | NERC tag | TAG-2 |
    When the import "T-2" is requested Day-Ahead for hour 14 with:
      | NERC tag | TAG-1 |
    Then the rule "nerc-tag-in-use" passes

  Scenario: A tag is free again once its transaction is deleted
    Given the import "T-1" was requested Day-Ahead for hour 14 with:
      | NERC tag | TAG-1 |
    And "T-1" has deleted its Day-Ahead transaction for hour 14
    When the import "T-2" is requested Day-Ahead for hour 14 with:
      | NERC tag | TAG-1 |
    Then the rule "nerc-tag-in-use" passes

  @boundary
  Scenario Outline: In real time an export bids up to $2,000, and an import, wheel or CTS bid down to -$1,000
    When the <kind> "T-1" is requested Real-Time for hour 14 with:
      | bid type  | <type>  |
      | bid price | <price> |
    Then the result under "real-time-price-beyond-bounds" is <stated bound>
    And the result under "transaction-price-beyond-bounds" is <generators' bounds>

    Examples:
      | kind   | type           | price    | stated bound | generators' bounds |
      | export | sink price cap | 2000     | pass         | no finding         |
      | export | sink price cap | 2000.01  | rejection    | no finding         |
      | export | sink price cap | -1000    | pass         | pass               |
      | export | sink price cap | -1000.01 | pass         | warning            |
      | import | decremental    | -1000    | pass         | no finding         |
      | import | decremental    | -1000.01 | rejection    | no finding         |
      | import | decremental    | 1000     | pass         | pass               |
      | import | decremental    | 1000.01  | pass         | warning            |
      | import | decremental    | 2000.01  | pass         | warning            |
      | wheel  | decremental    | -1000    | pass         | no finding         |
      | wheel  | decremental    | -1000.01 | rejection    | no finding         |
      | import | CTS            | -1000.01 | rejection    | no finding         |
      | export | CTS            | -1000    | pass         | no finding         |
      | export | CTS            | -1000.01 | rejection    | no finding         |
      | export | CTS            | 2000.01  | pass         | warning            |

  @boundary
  Scenario Outline: The $2,000 cap is for Real-Time exports from 4 December 2018; other bids warn beyond $1,000
    When the <kind> "T-1" is requested <market> for hour 14 on <day> with:
      | bid type  | <bid type> |
      | bid price | <price>    |
    Then the result under "real-time-price-beyond-bounds" is <stated bound>
    And the result under "transaction-price-beyond-bounds" is <generators' bounds>

    Examples:
      | kind                 | bid type       | market    | day        | price    | stated bound     | generators' bounds |
      | export               | sink_price_cap | Real-Time | 2018-12-04 | 2000.01  | rejection        | pass               |
      | export               | sink_price_cap | Real-Time | 2018-12-03 | 2000.01  | not applicable   | warning            |
      | export               | sink_price_cap | Real-Time | 2018-12-03 | 1000     | not applicable   | pass               |
      | import               | decremental    | Real-Time | 2018-12-03 | -1000.01 | rejection        | pass               |
      | export               | sink_price_cap | Day-Ahead | 2027-07-20 | 1000.01  | nothing to check | warning            |
      | internal transaction | empty          | Real-Time | 2027-07-20 | -1000.01 | not applicable   | warning            |

  @boundary
  Scenario Outline: The cap and the floor bind a Day-Ahead bid's Real-Time price, and not its Day-Ahead price
    When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
      | bid type        | <bid type>        |
      | bid price       | <price>           |
      | real-time price | <Real-Time price> |
      | real-time CTS   | <CTS>             |
    Then the result under "real-time-price-beyond-bounds" is <outcome>

    Examples:
      | kind   | bid type       | price    | Real-Time price | CTS | outcome    |
      | export | sink_price_cap | 30       | 2000            | no  | pass       |
      | export | sink_price_cap | 30       | 2000.01         | no  | rejection  |
      | export | sink_price_cap | 30       | -1000.01        | no  | pass       |
      | export | sink_price_cap | 30       | -1000.01        | yes | rejection  |
      | import | decremental    | 30       | -1000           | no  | pass       |
      | import | decremental    | 30       | -1000.01        | no  | rejection  |
      | export | sink_price_cap | 2000.01  | empty           | no  | no finding |
      | import | decremental    | -1000.01 | empty           | no  | no finding |

  @boundary
  Scenario Outline: A Day-Ahead bid that is to become a CTS Interface Bid has no default Real-Time price
    When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
      | real-time CTS   | <CTS>   |
      | real-time price | <price> |
    Then the result under "cts-price-missing" is <outcome>

    Examples:
      | kind   | CTS | price | outcome        |
      | import | yes | 5     | pass           |
      | import | yes | 0     | pass           |
      | import | yes | empty | rejection      |
      | export | yes | empty | rejection      |
      | import | no  | empty | not applicable |

  @boundary
  Scenario Outline: An uploaded transaction gives a User Reference
    When a file holds the lines:
      | BID_TYPE=TRAN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1&   |
      | 07/20/2027 14:00,ELM,TOWN,<market>,,,,,,7,<reference>,,40,,,, |
    Then the result under "user-reference-missing" is <outcome>

    Examples:
      | market | reference | outcome   |
      | DAM    | DEAL      | pass      |
      | DAM    |           | rejection |
      | HAM    |           | rejection |

  @boundary
  Scenario Outline: A User Reference that runs from ELM to TOWN in hour 14 keeps those ends
    Given the <kind> "DEAL" was requested Day-Ahead for hour 14 with:
      | Point of Injection  | ELM  |
      | Point of Withdrawal | TOWN |
    When the <kind> "<reference>" is requested Day-Ahead for hour <hour> with:
      | Point of Injection  | <source> |
      | Point of Withdrawal | <sink>   |
    Then the result under "user-reference-reused" is <outcome>

    Examples:
      | kind                 | reference | hour | source | sink | outcome        |
      | internal transaction | DEAL      | 15   | ELM    | TOWN | pass           |
      | internal transaction | DEAL      | 15   | OAK    | TOWN | rejection      |
      | internal transaction | DEAL      | 15   | ELM    | MILL | rejection      |
      | internal transaction | DEAL      | 14   | ELM    | TOWN | pass           |
      | internal transaction | DEAL      | 14   | OAK    | TOWN | rejection      |
      | internal transaction | DEAL      | 14   | ELM    | MILL | rejection      |
      | internal transaction | OTHER     | 15   | OAK    | MILL | pass           |
      | export               | DEAL      | 15   | OAK    | TOWN | not applicable |

  @boundary
  Scenario Outline: A User Reference keeps the ends that NYISO's contract gives it, by name or by PTID
    Given "ELM" is registered with:
      | PTID | 810010 |
    And "DEAL" has a contract with:
      | transaction id      | 7701 |
      | Point of Injection  | ELM  |
      | Point of Withdrawal | TOWN |
    When the internal transaction "DEAL" is requested Day-Ahead for hour 14 with:
      | Point of Injection  | <source> |
      | Point of Withdrawal | <sink>   |
    Then the result under "user-reference-reused" is <outcome>

    Examples:
      | source | sink | outcome   |
      | ELM    | TOWN | pass      |
      | 810010 | TOWN | pass      |
      | OAK    | TOWN | rejection |
      | ELM    | MILL | rejection |

  @boundary
  Scenario Outline: Only an external transaction has a default Real-Time price
    When the <kind> "T-1" is requested Day-Ahead for hour 14
    Then "default real time price" is <price> for "T-1"

    Examples:
      | kind                 | price    |
      | export               | $2000.00 |
      | internal transaction | empty    |
