Feature: Bids for transactions
  Transmission service is firm only (OATT 16.3.3.6). Under 16.3.1 an external transaction has a NERC tag and the bid
  that suits its direction, for no more MW than it asks to schedule. A CTS Interface Bid is for an import or export at
  a CTS Enabled bus and names its direction. External bids hold steady through whole hours (Services Tariff 4.4.1.2.2);
  NYISO varies a schedule within the hour always for CTS, and otherwise on request where the bus allows it.

  Scenario Outline: Service is firm, and an external transaction is tagged
    When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
      | <field> | <value> |
    Then the rule "<rule>" <outcome>

    Examples:
      | kind                 | field    | value    | rule             | outcome        |
      | import               | service  | firm     | non-firm-service | passes         |
      | import               | service  | non-firm | non-firm-service | rejects        |
      | internal transaction | service  | non-firm | non-firm-service | rejects        |
      | import               | NERC tag | TAG-0001 | nerc-tag-missing | passes         |
      | import               | NERC tag | empty    | nerc-tag-missing | rejects        |
      | export               | NERC tag | empty    | nerc-tag-missing | rejects        |
      | wheel                | NERC tag | empty    | nerc-tag-missing | rejects        |
      | wheel                | NERC tag | unknown  | nerc-tag-missing | is unchecked   |
      | internal transaction | NERC tag | empty    | nerc-tag-missing | does not apply |

  Scenario Outline: The bid suits the direction
    When the <kind> "T-1" is requested Real-Time for hour 14 with:
      | bid type | <type> |
    Then the rule "transaction-bid-wrong-type" <outcome>

    Examples:
      | kind                 | type           | outcome        |
      | import               | decremental    | passes         |
      | import               | sink price cap | rejects        |
      | import               | empty          | rejects        |
      | export               | sink price cap | passes         |
      | export               | decremental    | rejects        |
      | wheel                | decremental    | passes         |
      | wheel                | sink price cap | rejects        |
      | internal transaction | empty          | does not apply |
      | export               | CTS            | passes         |

  Scenario Outline: The MW, price and minimum run time of a 100 MW import
    When the import "T-1" is requested Day-Ahead for hour 14 with:
      | <field> | <value> |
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
      | <point>  | <bus>  |
      | bid type | <type> |
    Then the rule "cts-bus-not-enabled" <outcome>

    Examples:
      | kind                 | point               | bus               | type        | outcome        |
      | import               | Point of Injection  | PJM_GEN_KEYSTONE  | CTS         | passes         |
      | export               | Point of Withdrawal | N.E._GEN_SANDY PD | CTS         | passes         |
      | import               | Point of Injection  | HQ_GEN_IMPORT     | CTS         | rejects        |
      | export               | Point of Withdrawal | OH_GEN_PROXY      | CTS         | rejects        |
      | import               | Point of Injection  | HQ_GEN_IMPORT     | decremental | does not apply |
      | import               | Point of Injection  | NEW_PROXY         | CTS         | is unchecked   |
      | internal transaction | Point of Injection  | GEN               | CTS         | does not apply |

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
      | <field> | <value> |
    Then the rule "transaction-varies-within-hour" <outcome>

    Examples:
      | kind                 | field                   | value              | outcome        |
      | import               | duration minutes        | 60                 | passes         |
      | import               | duration minutes        | 59                 | rejects        |
      | import               | duration minutes        | 61                 | rejects        |
      | export               | quarter hour MW         | 100; 100; 100; 100 | passes         |
      | export               | quarter hour MW         | 100; 100; 100; 99  | rejects        |
      | wheel                | bid quarter-hour prices | 30; 30; 30; 30     | passes         |
      | wheel                | bid quarter-hour prices | 30; 30.01; 30; 30  | rejects        |
      | internal transaction | quarter hour MW         | 100; 100; 100; 99  | does not apply |
      | import               | duration minutes        | 0                  | rejects        |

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
