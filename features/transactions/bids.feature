Feature: Bids for transactions
  What a request to import, export, wheel through or trade within New York must say about its service, tag and price.

  @non-firm-service
  Rule: Only firm transmission service is available
    Every transaction must ask for firm transmission service, whether it is an import, an export, a wheel or internal to
    New York, and in either market.
    Section: OATT 16.3.3.6, 16.3.4.3

    Scenario: An importer asks for non-firm service
      When the import "PJM-IMPORT" is requested Day-Ahead for hour 14 with:
        | service | non-firm |
      Then the transaction is rejected under "non-firm-service"

    Scenario: The importer asks for firm service
      When the import "PJM-IMPORT" is requested Day-Ahead for hour 14 with:
        | service | firm |
      Then the transaction satisfies "non-firm-service"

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

  @nerc-tag-missing
  Rule: An external transaction has a NERC tag, once that is due
    An import, export or wheel must carry a NERC tag. The one exception is a Day-Ahead bid sent no later than 22:00 on
    the day before the Dispatch Day.
    Section: OATT 16.3.1; Dispatch Manual 2.4

    Scenario: A Real-Time import comes with no tag
      When the import "PJM-IMPORT" is requested Real-Time for hour 14 with:
        | NERC tag | empty |
      Then the transaction is rejected under "nerc-tag-missing"

    Scenario: The import comes with its tag
      When the import "PJM-IMPORT" is requested Real-Time for hour 14 with:
        | NERC tag | TAG-4471 |
      Then the transaction satisfies "nerc-tag-missing"

  @nerc-tag-due
  Rule: A Day-Ahead bid that precedes its NERC tag needs one that evening
    A Day-Ahead import, export or wheel that is sent by 22:00 on the day before the Dispatch Day should carry its NERC
    tag. If it has none yet, the tag must follow by that time.
    Section: Dispatch Manual 2.4

    Scenario: An import is bid at 04:00, before it has been tagged
      When the import "PJM-IMPORT" is requested Day-Ahead for hour 14 on 20 July 2027 with:
        | sent at  | 2027-07-19 04:00 |
        | NERC tag | empty            |
      Then the transaction draws a warning under "nerc-tag-due"

    Scenario: The import is already tagged when it is bid
      When the import "PJM-IMPORT" is requested Day-Ahead for hour 14 with:
        | NERC tag | TAG-4471 |
      Then the transaction satisfies "nerc-tag-due"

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

  @nerc-tag-in-use
  Rule: A NERC tag is on one transaction only, in an hour and market
    A transaction may not use a NERC tag that another transaction, sent earlier, holds for the same hour and market. The
    tag is free again once that other transaction is deleted or takes a different tag.
    Section: User's Guide 7.6.1, figure 73

    Scenario: A second import copies the tag of the first
      Given the import "PJM-IMPORT" was requested Day-Ahead for hour 14 with:
        | NERC tag | TAG-4471 |
      When the import "PJM-EXTRA" is requested Day-Ahead for hour 14 with:
        | NERC tag | TAG-4471 |
      Then the transaction is rejected under "nerc-tag-in-use"

    Scenario: The second import has a tag of its own
      Given the import "PJM-IMPORT" was requested Day-Ahead for hour 14 with:
        | NERC tag | TAG-4471 |
      When the import "PJM-EXTRA" is requested Day-Ahead for hour 14 with:
        | NERC tag | TAG-4472 |
      Then the transaction satisfies "nerc-tag-in-use"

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

    @boundary
    Scenario: A tag is in use from the moment that an earlier request of the same batch takes it
      When the import "T-1" is requested Day-Ahead for hour 14 with:
        | NERC tag | TAG-1 |
      And the import "T-2" is requested Day-Ahead for hour 14 with:
        | NERC tag | TAG-1 |
      Then the rule "nerc-tag-in-use" rejects for "T-2"

    @boundary
    Scenario: The first of two requests with one tag keeps it
      When the import "T-1" is requested Day-Ahead for hour 14 with:
        | NERC tag | TAG-1 |
      And the import "T-2" is requested Day-Ahead for hour 14 with:
        | NERC tag | TAG-1 |
      Then the result under "nerc-tag-in-use" is pass for "T-1"

    @boundary
    Scenario: A transaction that is sent twice in one batch does not take its tag from itself
      When the import "T-1" is requested Day-Ahead for hour 14 with:
        | NERC tag | TAG-1 |
      And the import "T-1" is requested Day-Ahead for hour 14 with:
        | NERC tag | TAG-1 |
      Then the result under "nerc-tag-in-use" is pass

    @boundary
    Scenario: A tag is free again once its transaction has another
      Given the import "T-1" was requested Day-Ahead for hour 14 with:
        | NERC tag | TAG-1 |
      And the import "T-1" was requested Day-Ahead for hour 14 with:
        | NERC tag | TAG-2 |
      When the import "T-2" is requested Day-Ahead for hour 14 with:
        | NERC tag | TAG-1 |
      Then the rule "nerc-tag-in-use" passes

    @boundary
    Scenario: A tag is free again once its transaction is deleted
      Given the import "T-1" was requested Day-Ahead for hour 14 with:
        | NERC tag | TAG-1 |
      And "T-1" has deleted its Day-Ahead transaction for hour 14
      When the import "T-2" is requested Day-Ahead for hour 14 with:
        | NERC tag | TAG-1 |
      Then the rule "nerc-tag-in-use" passes

  @user-reference-missing
  Rule: An uploaded internal transaction has a User Reference
    Each row of an upload of internal transactions, for either market, must give a User Reference: the bidder's own name
    for the transaction, in the eleventh field.
    Section: User's Guide 7.6.1, 8.2.4

    Scenario: Alder's sale to Metro is uploaded with no reference
      When a file holds the lines:
        | BID_TYPE=TRAN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | 07/20/2027 14:00,ALDER_CC,METRO_LOAD,DAM,,,,,,7,,,40        |
      Then the transaction is rejected under "user-reference-missing"

    Scenario: The sale is uploaded as ALDER-METRO
      When a file holds the lines:
        | BID_TYPE=TRAN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1&     |
        | 07/20/2027 14:00,ALDER_CC,METRO_LOAD,DAM,,,,,,7,ALDER-METRO,,40 |
      Then the transaction satisfies "user-reference-missing"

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

  @user-reference-reused
  Rule: A User Reference stands for one source and one sink
    An internal transaction must have the same source and sink as NYISO's contract for its User Reference. It must also
    match these other bids under that reference: the one that it replaces, the day's other hours and the next day's last
    bid in the same market, and the day's last Day-Ahead bid. Earlier days are not compared.
    Section: User's Guide 7.6.1

    Scenario: The reference of Alder's sale is used again for a sale from Cedar
      Given the internal transaction "METRO-SUPPLY" was requested Day-Ahead for hour 14 with:
        | Point of Injection  | ALDER_CC   |
        | Point of Withdrawal | METRO_LOAD |
      When the internal transaction "METRO-SUPPLY" is requested Day-Ahead for hour 15 with:
        | Point of Injection  | CEDAR_ST   |
        | Point of Withdrawal | METRO_LOAD |
      Then the transaction is rejected under "user-reference-reused"

    Scenario: Alder's sale runs for two hours under one reference
      When the internal transaction "METRO-SUPPLY" is requested Day-Ahead for hours 14-15 with:
        | Point of Injection  | ALDER_CC   |
        | Point of Withdrawal | METRO_LOAD |
      Then the transaction satisfies "user-reference-reused"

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
    Scenario Outline: Each other bid under a reference is compared, at each end
      Given the internal transaction "DEAL" was requested <other market> for hour <other hour> on <other day> with:
        | Point of Injection  | ELM  |
        | Point of Withdrawal | TOWN |
      When the internal transaction "DEAL" is requested <market> for hour 14 on 2027-07-20 with:
        | Point of Injection  | <source> |
        | Point of Withdrawal | <sink>   |
      Then the result under "user-reference-reused" is <outcome>

      Examples:
        | the other bid is  | other market | other hour | other day  | market    | source | sink | outcome   |
        | for another hour  | Real-Time    | 15         | 2027-07-20 | Real-Time | ELM    | TOWN | pass      |
        | for another hour  | Real-Time    | 15         | 2027-07-20 | Real-Time | OAK    | TOWN | rejection |
        | for another hour  | Real-Time    | 15         | 2027-07-20 | Real-Time | ELM    | MILL | rejection |
        | the one replaced  | Real-Time    | 14         | 2027-07-20 | Real-Time | ELM    | TOWN | pass      |
        | the one replaced  | Real-Time    | 14         | 2027-07-20 | Real-Time | OAK    | TOWN | rejection |
        | the one replaced  | Real-Time    | 14         | 2027-07-20 | Real-Time | ELM    | MILL | rejection |
        | the Day-Ahead one | Day-Ahead    | 9          | 2027-07-20 | Real-Time | ELM    | TOWN | pass      |
        | the Day-Ahead one | Day-Ahead    | 9          | 2027-07-20 | Real-Time | OAK    | TOWN | rejection |
        | the Day-Ahead one | Day-Ahead    | 9          | 2027-07-20 | Real-Time | ELM    | MILL | rejection |
        | for the next day  | Day-Ahead    | 9          | 2027-07-21 | Day-Ahead | ELM    | TOWN | pass      |
        | for the next day  | Day-Ahead    | 9          | 2027-07-21 | Day-Ahead | OAK    | TOWN | rejection |
        | for the next day  | Day-Ahead    | 9          | 2027-07-21 | Day-Ahead | ELM    | MILL | rejection |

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

  @transaction-bid-wrong-type
  Rule: Exports take a Sink Price Cap Bid; imports and wheels take a Decremental Bid
    An export must come with a Sink Price Cap Bid, and an import or wheel with a Decremental Bid, unless it makes a CTS
    Interface Bid instead. Whatever its type, the bid must give a price.
    Section: OATT 16.3.1

    Scenario: An export is priced as if it were an import
      When the export "PJM-EXPORT" is requested Day-Ahead for hour 14 with:
        | bid type  | decremental |
        | bid price | $45         |
      Then the transaction is rejected under "transaction-bid-wrong-type"

    Scenario: The export names the most that it will pay
      When the export "PJM-EXPORT" is requested Day-Ahead for hour 14 with:
        | bid type  | sink price cap |
        | bid price | $45            |
      Then the transaction satisfies "transaction-bid-wrong-type"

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

  @bid-exceeds-schedule
  Rule: A transaction's bid covers no more MW than the schedule asked for
    The MW that a transaction's price bid covers may be at most the MW that the transaction asks to schedule in that
    hour.
    Section: OATT 16.3.1

    Scenario: A 100 MW import prices 120 MW
      When the import "PJM-IMPORT" is requested Day-Ahead for hour 14 with:
        | MW     | 100 |
        | bid MW | 120 |
      Then the transaction is rejected under "bid-exceeds-schedule"

    Scenario: The import prices 80 of its 100 MW
      When the import "PJM-IMPORT" is requested Day-Ahead for hour 14 with:
        | MW     | 100 |
        | bid MW | 80  |
      Then the transaction satisfies "bid-exceeds-schedule"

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

  @cts-bid-misplaced
  Rule: A CTS Interface Bid is for a Real-Time import or export
    Only an import or export may make a Coordinated Transaction Scheduling (CTS) Interface Bid, and only in real time. A
    Day-Ahead import or export may ask to become one in real time; a wheel or internal transaction may not.
    Section: OATT 16.3.1

    Scenario: An import makes a CTS Interface Bid Day-Ahead
      When the import "PJM-IMPORT" is requested Day-Ahead for hour 14 with:
        | bid type | CTS |
      Then the transaction is rejected under "cts-bid-misplaced"

    Scenario: The import makes it in real time
      When the import "PJM-IMPORT" is requested Real-Time for hour 14 with:
        | bid type | CTS |
      Then the transaction satisfies "cts-bid-misplaced"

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
    Scenario Outline: Only a Day-Ahead import or export asks to become a CTS Interface Bid
      When the <kind> "T-1" is requested <market> for hour 14 with:
        | bid type      | <type> |
        | real-time CTS | <asks> |
      Then the result under "cts-bid-misplaced" is <outcome>

      Examples:
        | kind   | market    | type           | asks    | outcome        |
        | import | Day-Ahead | decremental    | yes     | pass           |
        | export | Day-Ahead | sink price cap | yes     | pass           |
        | wheel  | Day-Ahead | decremental    | yes     | rejection      |
        | wheel  | Day-Ahead | decremental    | no      | not applicable |
        | wheel  | Day-Ahead | decremental    | unknown | not applicable |
        | wheel  | Real-Time | decremental    | yes     | not applicable |

  @cts-bus-not-enabled
  Rule: A CTS Interface Bid is made at a CTS Enabled bus
    An external transaction that makes a CTS Interface Bid, or asks Day-Ahead to become one, must cross the border at a
    CTS Enabled bus. These are Keystone, Neptune, Linden VFT and HTP, facing PJM, from 4 November 2014; and Sandy Pond,
    facing New England, from 15 December 2015.
    Section: OATT 16.3.1

    Scenario: An import from Ontario makes a CTS Interface Bid
      When the import "ONTARIO-IMPORT" is requested Real-Time for hour 14 with:
        | Point of Injection  | OH_GEN_PROXY |
        | Point of Withdrawal | WEST         |
        | bid type            | CTS          |
      Then the transaction is rejected under "cts-bus-not-enabled"

    Scenario: An import from PJM makes one at Keystone
      When the import "PJM-IMPORT" is requested Real-Time for hour 14 with:
        | Point of Injection  | PJM_GEN_KEYSTONE |
        | Point of Withdrawal | WEST             |
        | bid type            | CTS              |
      Then the transaction satisfies "cts-bus-not-enabled"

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
    Scenario Outline: A Day-Ahead bid that is to become a CTS Interface Bid needs such a bus too
      When the import "T-1" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | <bus>       |
        | Point of Withdrawal | CAPITL      |
        | bid type            | decremental |
        | real-time CTS       | yes         |
      Then the result under "cts-bus-not-enabled" is <outcome>

      Examples:
        | bus              | outcome   |
        | PJM_GEN_KEYSTONE | pass      |
        | OH_GEN_PROXY     | rejection |

  @cts-direction-missing
  Rule: A CTS Interface Bid states its direction of flow
    Every CTS Interface Bid must say which way the energy is to flow: as an import into New York, or as an export out of
    it.
    Section: OATT 16.3.1

    Scenario: A CTS Interface Bid gives no direction
      When the import "PJM-IMPORT" is requested Real-Time for hour 14 with:
        | bid type  | CTS   |
        | direction | empty |
      Then the transaction is rejected under "cts-direction-missing"

    Scenario: The bid says that it is to import
      When the import "PJM-IMPORT" is requested Real-Time for hour 14 with:
        | bid type  | CTS    |
        | direction | import |
      Then the transaction satisfies "cts-direction-missing"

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

  @cts-direction-doubtful
  Rule: A CTS Interface Bid's direction agrees with its transaction
    The direction that a CTS Interface Bid states should be that of its transaction: into New York for an import, and
    out of New York for an export.
    Section: OATT 16.3.1

    Scenario: An import's bid points out of New York
      When the import "PJM-IMPORT" is requested Real-Time for hour 14 with:
        | bid type  | CTS    |
        | direction | export |
      Then the transaction draws a warning under "cts-direction-doubtful"

    Scenario: An export's bid points out of New York
      When the export "PJM-EXPORT" is requested Real-Time for hour 14 with:
        | bid type  | CTS    |
        | direction | export |
      Then the transaction satisfies "cts-direction-doubtful"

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

  @transaction-varies-within-hour
  Rule: An external transaction fills whole hours, at one MW and one price within each
    An import, export or wheel, in either market, must last for one or more whole hours. Within each hour, its MW and
    its price must be the same in every quarter hour.
    Section: OATT 16.3.1; Services Tariff 4.4.1.2.2

    Scenario: An import drops to 50 MW at the half hour
      When the import "PJM-IMPORT" is requested Real-Time for hour 14 with:
        | MW              | 100              |
        | quarter-hour MW | 100; 100; 50; 50 |
        | bid price       | $30              |
      Then the transaction is rejected under "transaction-varies-within-hour"

    Scenario: The import holds 100 MW through the hour
      When the import "PJM-IMPORT" is requested Real-Time for hour 14 with:
        | MW              | 100                |
        | quarter-hour MW | 100; 100; 100; 100 |
        | bid price       | $30                |
      Then the transaction satisfies "transaction-varies-within-hour"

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
    Scenario Outline: A duration is one or more whole hours
      When the import "T-1" is requested Real-Time for hour 14 with:
        | MW               | 100       |
        | bid price        | 30        |
        | duration minutes | <minutes> |
      Then the result under "transaction-varies-within-hour" is <outcome>

      Examples:
        | minutes | outcome   |
        | 120     | pass      |
        | 90      | rejection |
        | 1       | rejection |

  @minimum-run-not-whole-hours
  Rule: A transaction's minimum run time is a whole number of hours
    A transaction of any kind need not give a minimum run time. If it gives one, that must be a whole number of hours,
    zero or more.
    Section: Services Tariff 4.2.1.7, 4.4.1.2.2

    Scenario: An import asks to run for at least an hour and a half
      When the import "PJM-IMPORT" is requested Day-Ahead for hours 14-17 with:
        | minimum run hours | 1.5 |
      Then the transaction is rejected under "minimum-run-not-whole-hours"

    Scenario: The import asks to run for at least four hours
      When the import "PJM-IMPORT" is requested Day-Ahead for hours 14-17 with:
        | minimum run hours | 4 |
      Then the transaction satisfies "minimum-run-not-whole-hours"

    @boundary
    Scenario Outline: A minimum run time may be zero, or left out
      When the internal transaction "T-1" is requested Real-Time for hour 14 with:
        | minimum run hours | <hours> |
      Then the result under "minimum-run-not-whole-hours" is <outcome>

      Examples:
        | hours | outcome    |
        | 0     | pass       |
        | 0.5   | rejection  |
        | empty | no finding |

  @variable-scheduling-not-allowed
  Rule: Variable scheduling is only for external transactions at buses that allow it
    A transaction may ask NYISO to vary its schedule within the hour only if it makes a CTS Interface Bid, or is an
    import, export or wheel at a Proxy Generator Bus that allows variable scheduling. For a wheel, both buses must allow
    it.
    Section: OATT 16.3.1

    Scenario: A sale within New York asks to be scheduled variably
      When the internal transaction "ALDER-METRO" is requested Real-Time for hour 14 with:
        | Point of Injection  | ALDER_CC   |
        | Point of Withdrawal | METRO_LOAD |
        | variable scheduling | yes        |
      Then the transaction is rejected under "variable-scheduling-not-allowed"

    Scenario: A CTS import from PJM asks for the same
      When the import "PJM-IMPORT" is requested Real-Time for hour 14 with:
        | Point of Injection  | PJM_GEN_KEYSTONE |
        | Point of Withdrawal | WEST             |
        | bid type            | CTS              |
        | variable scheduling | yes              |
      Then the transaction satisfies "variable-scheduling-not-allowed"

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

  @cts-always-variable
  Rule: NYISO schedules every CTS Interface Bid variably
    NYISO may change the schedule of any CTS Interface Bid within the hour, whether or not the bid asks for that. Such a
    bid should therefore be marked for variable scheduling.
    Section: OATT 16.3.1

    Scenario: A CTS import expects a fixed hourly schedule
      When the import "PJM-IMPORT" is requested Real-Time for hour 14 with:
        | bid type            | CTS |
        | variable scheduling | no  |
      Then the transaction draws a notice under "cts-always-variable"

    Scenario: The import accepts that its schedule may vary
      When the import "PJM-IMPORT" is requested Real-Time for hour 14 with:
        | bid type            | CTS |
        | variable scheduling | yes |
      Then the transaction satisfies "cts-always-variable"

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

  @real-time-price-beyond-bounds
  Rule: A Real-Time export is priced up to a cap, and any other external bid down to a floor
    In real time an export may bid at most $2,000/MWh, from 4 December 2018. An import, a wheel or any CTS Interface
    Bid, even for an export, may bid no lower than -$1,000/MWh. These bounds also hold for the Real-Time price that a
    Day-Ahead bid gives, but not for its Day-Ahead price.
    Section: Dispatch Manual 6.2.4

    Scenario: An export bids $2,500 to be sure of flowing
      When the export "PJM-EXPORT" is requested Real-Time for hour 14 with:
        | bid type  | sink price cap |
        | bid price | $2,500         |
      Then the transaction is rejected under "real-time-price-beyond-bounds"

    Scenario: An import bids -$500 to be sure of flowing
      When the import "PJM-IMPORT" is requested Real-Time for hour 14 with:
        | bid type  | decremental |
        | bid price | -$500       |
      Then the transaction satisfies "real-time-price-beyond-bounds"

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

  @cts-price-missing
  Rule: A Day-Ahead bid that becomes a CTS Interface Bid gives its Real-Time price
    A Day-Ahead bid that asks to become a CTS Interface Bid in real time must give its Real-Time price. Other external
    bids may leave that out, and then carry a default: -$0.01/MWh for an import, -$1,000 for a wheel and $2,000 for an
    export.
    Section: Dispatch Manual 6.2.4

    Scenario: An import asks to become a CTS bid, but names no price for it
      When the import "PJM-IMPORT" is requested Day-Ahead for hour 14 with:
        | real-time CTS   | yes   |
        | real-time price | empty |
      Then the transaction is rejected under "cts-price-missing"

    Scenario: The import names $5 for real time
      When the import "PJM-IMPORT" is requested Day-Ahead for hour 14 with:
        | real-time CTS   | yes |
        | real-time price | $5  |
      Then the transaction satisfies "cts-price-missing"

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
    Scenario: A Real-Time bid needs no second price
      When the import "T-1" is requested Real-Time for hour 14 with:
        | real-time CTS   | yes   |
        | real-time price | empty |
      Then the result under "cts-price-missing" is not applicable

    @boundary
    Scenario Outline: Only an external transaction has a default Real-Time price
      When the <kind> "T-1" is requested Day-Ahead for hour 14
      Then "default real time price" is <price> for "T-1"

      Examples:
        | kind                 | price    |
        | export               | $2000.00 |
        | internal transaction | empty    |

    @boundary
    Scenario Outline: An import and a wheel each have their own default Real-Time price
      When the <kind> "T-1" is requested Day-Ahead for hour 14
      Then "default real time price" is <price> for "T-1"

      Examples:
        | kind   | price     |
        | import | -$0.01    |
        | wheel  | -$1000.00 |

  @transaction-price-beyond-bounds
  Rule: A transaction's bid beyond the generators' price bounds may be refused
    A transaction's bid price should lie from -$1,000 to $1,000/MWh, the bounds for generators. A side that has its own
    bound in real time is not judged here: the floor of a Real-Time import, wheel or external CTS Interface Bid, and, from
    4 December 2018, the cap of any other Real-Time export. Nor is the Real-Time price that a Day-Ahead bid gives.
    Section: Services Tariff 21

    Scenario: An export bids $1,500 Day-Ahead
      When the export "PJM-EXPORT" is requested Day-Ahead for hour 14 with:
        | bid type  | sink price cap |
        | bid price | $1,500         |
      Then the transaction draws a warning under "transaction-price-beyond-bounds"

    Scenario: The export bids $1,500 in real time, where its cap is higher
      When the export "PJM-EXPORT" is requested Real-Time for hour 14 with:
        | bid type  | sink price cap |
        | bid price | $1,500         |
      Then the transaction satisfies "transaction-price-beyond-bounds"

    @boundary
    Scenario Outline: The generators' bounds hold for both sides of a Day-Ahead price, and not where there is no price
      When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
        | bid type  | <type>  |
        | bid price | <price> |
      Then the result under "transaction-price-beyond-bounds" is <outcome>

      Examples:
        | kind                 | type           | price    | outcome        |
        | export               | sink price cap | 1000     | pass           |
        | export               | sink price cap | -1000    | pass           |
        | export               | sink price cap | -1000.01 | warning        |
        | wheel                | decremental    | -1000.01 | warning        |
        | import               | decremental    | empty    | not applicable |
        | internal transaction | empty          | empty    | not applicable |

  @doubled-transaction-hour-repeated
  Rule: When the clocks go back, the second 01:00 of an internal transaction has a bid of its own
    On the day when the clocks go back, an internal transaction that is bid for the first 01:00 should also be bid, in
    the same market, for the second, written as hour 25. Otherwise NYISO may copy the first into it. A bid that has
    since been replaced or deleted is not counted.
    Section: User's Guide 8.2.4

    Scenario: Alder's overnight sale to Metro forgets the extra hour
      When the internal transaction "ALDER-METRO" is requested Day-Ahead for hour 1 on 7 November 2027
      Then the transaction draws a notice under "doubled-transaction-hour-repeated"

    Scenario: The sale is bid for hour 25 as well
      When the internal transaction "ALDER-METRO" is requested Day-Ahead for hours 1 and 25 on 7 November 2027
      Then the transaction satisfies "doubled-transaction-hour-repeated"

    @boundary
    Scenario Outline: Only an internal transaction's first 01:00, on the day of 25 hours, needs the hour after it
      When the <kind> "T-1" is requested <market> for hours <hours> on <day>
      Then the result under "doubled-transaction-hour-repeated" is <outcome>

      Examples:
        | kind                 | market    | hours | day        | outcome        |
        | internal transaction | Day-Ahead | 1     | 2027-11-07 | notice         |
        | internal transaction | Real-Time | 1     | 2027-11-07 | notice         |
        | internal transaction | Day-Ahead | 1, 2  | 2027-11-07 | notice         |
        | internal transaction | Day-Ahead | 1, 25 | 2027-11-07 | pass           |
        | internal transaction | Day-Ahead | 0-5   | 2027-11-07 | pass           |
        | internal transaction | Real-Time | 1, 25 | 2027-11-07 | pass           |
        | internal transaction | Day-Ahead | 0     | 2027-11-07 | not applicable |
        | internal transaction | Day-Ahead | 25    | 2027-11-07 | not applicable |
        | internal transaction | Day-Ahead | 2     | 2027-11-07 | not applicable |
        | internal transaction | Day-Ahead | 1     | 2027-11-06 | not applicable |
        | internal transaction | Day-Ahead | 1     | 2027-11-08 | not applicable |
        | internal transaction | Day-Ahead | 1     | 2028-03-12 | not applicable |
        | import               | Day-Ahead | 1     | 2027-11-07 | not applicable |

    @boundary
    Scenario Outline: The bid for the second 01:00 is of the same transaction and market
      When the internal transaction "T-1" is requested Day-Ahead for hour 1 on 2027-11-07
      And the internal transaction "<id>" is requested <market> for hour 25 on 2027-11-07
      Then the result under "doubled-transaction-hour-repeated" is <outcome>

      Examples:
        | id  | market    | outcome |
        | T-1 | Day-Ahead | pass    |
        | T-2 | Day-Ahead | notice  |
        | T-1 | Real-Time | notice  |

    @boundary
    Scenario: A bid for the first 01:00 that is deleted is not repeated
      When the internal transaction "T-1" is requested Day-Ahead for hour 1 on 2027-11-07
      And "T-1" deletes its Day-Ahead transaction for hour 1 on 2027-11-07
      Then the result under "doubled-transaction-hour-repeated" is not applicable

    @boundary
    Scenario: An amendment to the first 01:00 does not show whether the second has a bid
      Given the files only amend a day that is already bid
      When the internal transaction "T-1" is requested Day-Ahead for hour 1 on 2027-11-07
      Then the result under "doubled-transaction-hour-repeated" is not checked
