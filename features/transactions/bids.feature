Feature: Bids for transactions
  Transmission service is firm only (OATT 16.3.3.6). Under 16.3.1 an external transaction has a NERC tag and the bid
  that suits its direction, for no more MW than it asks to schedule. A CTS Interface Bid is for an import or export at
  a CTS Enabled bus and names its direction. External bids hold steady through whole hours (Services Tariff 4.4.1.2.2);
  NYISO varies a schedule within the hour always for CTS, and otherwise on request where the bus allows it.
  The Dispatch Manual lets a Day-Ahead bid precede its tag (2.4) and bounds Real-Time prices (6.2.4). Under the User's
  Guide (7.6.1), a tag and a User Reference each belong to one transaction.

  Scenario Outline: Service is firm
    When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
      | service | <service> |
    Then the rule "non-firm-service" <outcome>

    Examples:
      | kind                 | service  | outcome |
      | import               | firm     | passes  |
      | import               | non-firm | rejects |
      | internal transaction | non-firm | rejects |

  Scenario Outline: The bid suits the direction
    When the <kind> "T-1" is requested Real-Time for hour 14 with:
      | bid price | <bid price> |
      | bid type  | <type>      |
    Then the rule "transaction-bid-wrong-type" <outcome>

    Examples:
      | kind                 | bid price | type           | outcome        |
      | import               | 30        | decremental    | passes         |
      | import               | 30        | sink price cap | rejects        |
      | import               | 30        | empty          | rejects        |
      | export               | 30        | sink price cap | passes         |
      | export               | 30        | decremental    | rejects        |
      | wheel                | 30        | decremental    | passes         |
      | wheel                | 30        | sink price cap | rejects        |
      | internal transaction | empty     | empty          | does not apply |
      | export               | 30        | CTS            | passes         |

  Scenario Outline: The MW, price and minimum run time of a 100 MW import
    When the import "T-1" is requested Day-Ahead for hour 14 with:
      | MW       | 100         |
      | bid type | decremental |
      | <field>  | <value>     |
    Then the rule "<rule>" <outcome>

    Examples:
      | field         | value    | rule                            | outcome |
      | bid MW        | 99.9     | bid-exceeds-schedule            | passes  |
      | bid MW        | 100      | bid-exceeds-schedule            | passes  |
      | bid MW        | 100.1    | bid-exceeds-schedule            | rejects |
      | bid price     | empty    | transaction-bid-wrong-type      | rejects |
      | bid price     | 1000     | transaction-price-beyond-bounds | passes  |
      | bid price     | 1000.01  | transaction-price-beyond-bounds | warns   |
      | bid price     | -1000    | transaction-price-beyond-bounds | passes  |
      | bid price     | -1000.01 | transaction-price-beyond-bounds | warns   |
      | min run hours | 1        | minimum-run-not-whole-hours     | passes  |
      | min run hours | 4        | minimum-run-not-whole-hours     | passes  |
      | min run hours | 1.5      | minimum-run-not-whole-hours     | rejects |
      | min run hours | -1       | minimum-run-not-whole-hours     | rejects |

  Scenario Outline: A CTS Interface Bid is for a Real-Time import or export
    When the <kind> "T-1" is requested <market> for hour 14 with:
      | bid type | <type> |
    Then the rule "cts-bid-misplaced" <outcome>

    Examples:
      | kind                 | market    | type        | outcome        |
      | import               | Real-Time | CTS         | passes         |
      | export               | Real-Time | CTS         | passes         |
      | wheel                | Real-Time | CTS         | rejects        |
      | internal transaction | Real-Time | CTS         | rejects        |
      | import               | Day-Ahead | CTS         | rejects        |
      | import               | Day-Ahead | decremental | does not apply |

  Scenario Outline: A CTS Interface Bid is made at a CTS Enabled bus
    When the <kind> "T-1" is requested Real-Time for hour 14 with:
      | Point of Withdrawal | <Point of Withdrawal> |
      | Point of Injection  | <Point of Injection>  |
      | <point>             | <bus>                 |
      | bid type            | <type>                |
    Then the rule "cts-bus-not-enabled" <outcome>

    Examples:
      | kind                 | Point of Withdrawal | Point of Injection | point               | bus               | type        | outcome        |
      | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Injection  | PJM_GEN_KEYSTONE  | CTS         | passes         |
      | export               | PJM_GEN_KEYSTONE    | GEN                | Point of Withdrawal | N.E._GEN_SANDY PD | CTS         | passes         |
      | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Injection  | HQ_GEN_IMPORT     | CTS         | rejects        |
      | export               | PJM_GEN_KEYSTONE    | GEN                | Point of Withdrawal | OH_GEN_PROXY      | CTS         | rejects        |
      | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Injection  | HQ_GEN_IMPORT     | decremental | does not apply |
      | import               | CAPITL              | PJM_GEN_KEYSTONE   | Point of Injection  | NEW_PROXY         | CTS         | is unchecked   |
      | internal transaction | N.Y.C.              | GEN                | Point of Injection  | GEN               | CTS         | does not apply |

  Scenario Outline: A CTS Interface Bid names its direction
    When the <kind> "T-1" is requested Real-Time for hour 14 with:
      | bid type  | <type>      |
      | direction | <direction> |
    Then the rule "cts-direction-missing" <outcome>

    Examples:
      | kind   | type        | direction | outcome        |
      | import | CTS         | import    | passes         |
      | export | CTS         | export    | passes         |
      | import | CTS         | empty     | rejects        |
      | import | decremental | empty     | does not apply |

  Scenario Outline: An external transaction holds steady through the hour
    When the <kind> "T-1" is requested Real-Time for hour 14 with:
      | MW        | 100         |
      | bid price | <bid price> |
      | <field>   | <value>     |
    Then the rule "transaction-varies-within-hour" <outcome>

    Examples:
      | kind                 | bid price | field                   | value              | outcome        |
      | import               | 30        | duration minutes        | 60                 | passes         |
      | import               | 30        | duration minutes        | 59                 | rejects        |
      | import               | 30        | duration minutes        | 61                 | rejects        |
      | export               | 30        | quarter hour MW         | 100; 100; 100; 100 | passes         |
      | export               | 30        | quarter hour MW         | 100; 100; 100; 99  | rejects        |
      | wheel                | 30        | bid quarter-hour prices | 30; 30; 30; 30     | passes         |
      | wheel                | 30        | bid quarter-hour prices | 30; 30.01; 30; 30  | rejects        |
      | internal transaction | empty     | quarter hour MW         | 100; 100; 100; 99  | does not apply |
      | import               | 30        | duration minutes        | 0                  | rejects        |

  Scenario Outline: Variable scheduling is for CTS, and for buses that the user has listed as allowing it
    Given the table variable scheduling buses has the added row:
      | bus     | HQ_GEN_IMPORT  |
      | allowed | <HQ allows it> |
    When the <kind> "T-1" is requested Real-Time for hour 14 with:
      | Point of Injection  | <point>     |
      | bid type            | <type>      |
      | variable scheduling | <asked for> |
    Then the rule "variable-scheduling-not-allowed" <outcome>

    Examples:
      | HQ allows it | kind                 | point            | type        | asked for | outcome        |
      | yes          | import               | HQ_GEN_IMPORT    | decremental | yes       | passes         |
      | no           | import               | HQ_GEN_IMPORT    | decremental | yes       | rejects        |
      | no           | import               | HQ_GEN_IMPORT    | decremental | no        | does not apply |
      | no           | import               | PJM_GEN_KEYSTONE | CTS         | yes       | passes         |
      | yes          | import               | OH_GEN_PROXY     | decremental | yes       | is unchecked   |
      | yes          | internal transaction | GEN              | empty       | yes       | rejects        |

  Scenario Outline: A CTS Interface Bid is scheduled variably whether or not it asks
    When the import "T-1" is requested Real-Time for hour 14 with:
      | bid type            | <type>      |
      | variable scheduling | <asked for> |
    Then the rule "cts-always-variable" <outcome>

    Examples:
      | type        | asked for | outcome        |
      | CTS         | yes       | passes         |
      | CTS         | no        | gives a notice |
      | decremental | no        | does not apply |

  Scenario Outline: A Day-Ahead bid may precede its NERC tag, which is due by 22:00 on the day before
    When the <kind> "T-1" is requested <market> for hour 14 on 2027-07-20 with:
      | NERC tag | <tag>             |
      | sent at  | 2027-07-19 <time> |
    Then the rule "nerc-tag-due" <reminder>
    And the rule "nerc-tag-missing" <missing>

    Examples:
      | kind                 | market    | tag     | time  | reminder       | missing        |
      | import               | Day-Ahead | TAG-1   | 04:00 | passes         | finds nothing  |
      | import               | Day-Ahead | empty   | 04:00 | warns          | does not apply |
      | export               | Day-Ahead | empty   | 04:00 | warns          | does not apply |
      | wheel                | Day-Ahead | empty   | 22:00 | warns          | does not apply |
      | wheel                | Day-Ahead | empty   | 22:01 | does not apply | rejects        |
      | import               | Real-Time | TAG-1   | 12:00 | does not apply | passes         |
      | import               | Real-Time | empty   | 12:00 | does not apply | rejects        |
      | export               | Real-Time | empty   | 23:00 | does not apply | rejects        |
      | wheel                | Real-Time | unknown | 12:00 | does not apply | is unchecked   |
      | internal transaction | Day-Ahead | empty   | 04:00 | does not apply | does not apply |
      | internal transaction | Real-Time | empty   | 12:00 | does not apply | does not apply |

  Scenario Outline: A NERC tag serves one transaction in an hour and market
    Given the import "T-1" was requested <first market> for hour 14 with:
      | NERC tag | TAG-1 |
    When the <kind> "<id>" is requested <market> for hour <hour> with:
      | NERC tag | <tag> |
    Then the rule "nerc-tag-in-use" <outcome>

    Examples:
      | first market | kind   | id  | market    | hour | tag   | outcome        |
      | Day-Ahead    | import | T-2 | Day-Ahead | 14   | TAG-1 | rejects        |
      | Real-Time    | export | T-2 | Real-Time | 14   | TAG-1 | rejects        |
      | Day-Ahead    | import | T-2 | Day-Ahead | 14   | TAG-2 | passes         |
      | Day-Ahead    | import | T-2 | Day-Ahead | 15   | TAG-1 | passes         |
      | Day-Ahead    | import | T-2 | Real-Time | 14   | TAG-1 | passes         |
      | Day-Ahead    | import | T-1 | Day-Ahead | 14   | TAG-1 | passes         |
      | Day-Ahead    | import | T-2 | Day-Ahead | 14   | empty | does not apply |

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

  Scenario Outline: In real time an export bids up to $2,000, and an import, wheel or CTS bid down to -$1,000
    When the <kind> "T-1" is requested Real-Time for hour 14 with:
      | bid type  | <type>  |
      | bid price | <price> |
    Then the rule "real-time-price-beyond-bounds" <stated bound>
    And the rule "transaction-price-beyond-bounds" <generators' bounds>

    Examples:
      | kind   | type           | price    | stated bound | generators' bounds |
      | export | sink price cap | 2000     | passes       | finds nothing      |
      | export | sink price cap | 2000.01  | rejects      | finds nothing      |
      | export | sink price cap | -1000    | passes       | passes             |
      | export | sink price cap | -1000.01 | passes       | warns              |
      | import | decremental    | -1000    | passes       | finds nothing      |
      | import | decremental    | -1000.01 | rejects      | finds nothing      |
      | import | decremental    | 1000     | passes       | passes             |
      | import | decremental    | 1000.01  | passes       | warns              |
      | import | decremental    | 2000.01  | passes       | warns              |
      | wheel  | decremental    | -1000    | passes       | finds nothing      |
      | wheel  | decremental    | -1000.01 | rejects      | finds nothing      |
      | import | CTS            | -1000.01 | rejects      | finds nothing      |
      | export | CTS            | -1000    | passes       | finds nothing      |
      | export | CTS            | -1000.01 | rejects      | finds nothing      |
      | export | CTS            | 2000.01  | passes       | warns              |

  Scenario Outline: The $2,000 cap is for Real-Time exports from 4 December 2018; other bids warn beyond $1,000
    When the <kind> "T-1" is requested <market> for hour 14 on <day> with:
      | bid type  | <bid type> |
      | bid price | <price>    |
    Then the rule "real-time-price-beyond-bounds" <stated bound>
    And the rule "transaction-price-beyond-bounds" <generators' bounds>

    Examples:
      | kind                 | bid type       | market    | day        | price    | stated bound   | generators' bounds |
      | export               | sink_price_cap | Real-Time | 2018-12-04 | 2000.01  | rejects        | passes             |
      | export               | sink_price_cap | Real-Time | 2018-12-03 | 2000.01  | does not apply | warns              |
      | export               | sink_price_cap | Real-Time | 2018-12-03 | 1000     | does not apply | passes             |
      | import               | decremental    | Real-Time | 2018-12-03 | -1000.01 | rejects        | passes             |
      | export               | sink_price_cap | Day-Ahead | 2027-07-20 | 1000.01  | passes         | warns              |
      | internal transaction | empty          | Real-Time | 2027-07-20 | -1000.01 | does not apply | warns              |

  Scenario Outline: The cap and the floor bind a Day-Ahead bid's Real-Time price, and not its Day-Ahead price
    When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
      | bid type        | <bid type>        |
      | bid price       | <price>           |
      | real-time price | <Real-Time price> |
      | real-time CTS   | <CTS>             |
    Then the rule "real-time-price-beyond-bounds" <outcome>

    Examples:
      | kind   | bid type       | price    | Real-Time price | CTS | outcome       |
      | export | sink_price_cap | 30       | 2000            | no  | passes        |
      | export | sink_price_cap | 30       | 2000.01         | no  | rejects       |
      | export | sink_price_cap | 30       | -1000.01        | no  | passes        |
      | export | sink_price_cap | 30       | -1000.01        | yes | rejects       |
      | import | decremental    | 30       | -1000           | no  | passes        |
      | import | decremental    | 30       | -1000.01        | no  | rejects       |
      | export | sink_price_cap | 2000.01  | empty           | no  | finds nothing |
      | import | decremental    | -1000.01 | empty           | no  | finds nothing |

  Scenario Outline: A Day-Ahead bid that is to become a CTS Interface Bid has no default Real-Time price
    When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
      | real-time CTS   | <CTS>   |
      | real-time price | <price> |
    Then the rule "cts-price-missing" <outcome>

    Examples:
      | kind   | CTS | price | outcome        |
      | import | yes | 5     | passes         |
      | import | yes | 0     | passes         |
      | import | yes | empty | rejects        |
      | export | yes | empty | rejects        |
      | import | no  | empty | does not apply |

  Scenario Outline: An uploaded transaction gives a User Reference
    When a file holds the lines:
      | BID_TYPE=TRAN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1&   |
      | 07/20/2027 14:00,ELM,TOWN,<market>,,,,,,7,<reference>,,40,,,, |
    Then the rule "user-reference-missing" <outcome>

    Examples:
      | market | reference | outcome |
      | DAM    | DEAL      | passes  |
      | DAM    |           | rejects |
      | HAM    |           | rejects |

  Scenario Outline: A User Reference that runs from ELM to TOWN in hour 14 keeps those ends
    Given the <kind> "DEAL" was requested Day-Ahead for hour 14 with:
      | Point of Injection  | ELM  |
      | Point of Withdrawal | TOWN |
    When the <kind> "<reference>" is requested Day-Ahead for hour <hour> with:
      | Point of Injection  | <source> |
      | Point of Withdrawal | <sink>   |
    Then the rule "user-reference-reused" <outcome>

    Examples:
      | kind                 | reference | hour | source | sink | outcome        |
      | internal transaction | DEAL      | 15   | ELM    | TOWN | passes         |
      | internal transaction | DEAL      | 15   | OAK    | TOWN | rejects        |
      | internal transaction | DEAL      | 15   | ELM    | MILL | rejects        |
      | internal transaction | DEAL      | 14   | ELM    | TOWN | passes         |
      | internal transaction | DEAL      | 14   | OAK    | TOWN | rejects        |
      | internal transaction | DEAL      | 14   | ELM    | MILL | rejects        |
      | internal transaction | OTHER     | 15   | OAK    | MILL | passes         |
      | export               | DEAL      | 15   | OAK    | TOWN | does not apply |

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
    Then the rule "user-reference-reused" <outcome>

    Examples:
      | source | sink | outcome |
      | ELM    | TOWN | passes  |
      | 810010 | TOWN | passes  |
      | OAK    | TOWN | rejects |
      | ELM    | MILL | rejects |

  Scenario Outline: Only an external transaction has a default Real-Time price
    When the <kind> "T-1" is requested Day-Ahead for hour 14
    Then "default real time price" is <price> for "T-1"

    Examples:
      | kind                 | price    |
      | export               | $2000.00 |
      | internal transaction | empty    |
