@first
Feature: Names that the registrations do not bear out
  Whether the generators, buses and points that bids name are registered, active and of the right kind.

  @party-not-registered
  Rule: A party that bids is among the registrations given
    Where any registrations are given, the generator or bus named on a supply bid, a load or virtual bid, or commitment
    parameters should be among them, by its name or PTID.
    Section: User's Guide 8.2

    Background:
      Given "ALDER_CC" is registered

    Scenario: Alder's name is misspelt
      When "ALDRE_CC" sends a Day-Ahead bid
      Then the bid draws a warning under "party-not-registered"

    Scenario: Alder bids under its registered name
      When "ALDER_CC" sends a Day-Ahead bid
      Then the bid satisfies "party-not-registered"

    @boundary
    Scenario Outline: A bidder is among the registrations given
      Given "ALDER" is registered with:
        | kind | <kind> |
      When "<bidder>" sends a <bid> for hour 14
      Then the result under "party-not-registered" is <outcome>

      Examples:
        | kind      | bidder | bid                | outcome |
        | generator | ALDER  | Day-Ahead bid      | pass    |
        | generator | ALDRE  | Day-Ahead bid      | warning |
        | generator | ALDRE  | Real-Time bid      | warning |
        | load      | ALDER  | Day-Ahead load bid | pass    |
        | load      | ALDRE  | Day-Ahead load bid | warning |

    @boundary
    Scenario: A misspelt name on commitment parameters brings the nearest registered one
      Given "ALDER" is registered
      When "ALDRE" sends commitment parameters with:
        | minimum run hours | 1 |
      Then the rule "party-not-registered" warns
      And a finding says "Did you mean ALDER?"

  @point-not-registered
  Rule: A transaction's points in New York are zones, or among the registrations given
    Where any registrations are given, each end of a transaction that lies in New York should be a Load Zone, a proxy
    bus or a registered point. The outside end of an import, export or wheel needs no registration.
    Section: User's Guide 8.2.4

    Scenario: The load bus is misspelt
      Given "METRO_LOAD" is registered with:
        | kind | load |
      When the import "PJM-IMPORT" is requested Day-Ahead with:
        | Point of Injection  | PJM_GEN_KEYSTONE |
        | Point of Withdrawal | METRO_LAOD       |
      Then the transaction draws a warning under "point-not-registered"

    Scenario: The import sinks at Metro's registered bus
      Given "METRO_LOAD" is registered with:
        | kind | load |
      When the import "PJM-IMPORT" is requested Day-Ahead with:
        | Point of Injection  | PJM_GEN_KEYSTONE |
        | Point of Withdrawal | METRO_LOAD       |
      Then the transaction satisfies "point-not-registered"

    @boundary
    Scenario Outline: Each end of a transaction that lies in New York is a zone or is registered
      Given "ALDER" is registered
      And "MILL" is registered with:
        | kind | load |
      When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | <from> |
        | Point of Withdrawal | <to>   |
      Then the result under "point-not-registered" is <outcome>

      Examples:
        | kind                 | from             | to               | outcome        |
        | internal transaction | ALDER            | MILL             | pass           |
        | internal transaction | WEST             | N.Y.C.           | not applicable |
        | internal transaction | ALDRE            | MILL             | warning        |
        | internal transaction | ALDER            | MIL              | warning        |
        | import               | PJM_GEN_KEYSTONE | MILL             | pass           |
        | import               | PJM_GEN_KEYSTONE | MIL              | warning        |
        | export               | ALDER            | PJM_GEN_KEYSTONE | pass           |
        | export               | ALDRE            | PJM_GEN_KEYSTONE | warning        |
        | wheel                | HQ_GEN_WHEEL     | PJM_GEN_KEYSTONE | not applicable |
        | import               | NEW_PROXY        | MILL             | pass           |
        | export               | ALDER            | NEW_PROXY        | pass           |

    @boundary
    Scenario: With no registrations there is nothing to hold a name against
      When "ALDER" sends a Day-Ahead bid for hour 14
      And the internal transaction "T-1" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | ALDER |
        | Point of Withdrawal | MILL  |
      Then the rule "party-not-registered" does not apply
      And the rule "point-not-registered" does not apply

  @resource-inactive
  Rule: Only a generator or load bus that NYISO lists as active bids
    In either market, a supplier, load bus or virtual bus that NYISO lists as inactive may not bid. One that is
    registered is active unless its registration says otherwise.
    Section: User's Guide 8.3.6, 8.3.8

    Scenario: Cedar is inactive, and still bids
      Given "CEDAR_ST" is registered with:
        | active | no |
      When "CEDAR_ST" sends a Day-Ahead bid
      Then the bid is rejected under "resource-inactive"

    Scenario: Metro's bus is active
      Given "METRO_LOAD" is registered with:
        | kind   | load |
        | active | yes  |
      When "METRO_LOAD" sends a Day-Ahead load bid
      Then the bid satisfies "resource-inactive"

    @boundary
    Scenario Outline: An inactive generator or load bus does not bid
      Given "ALDER" is registered with:
        | kind   | <kind>   |
        | active | <active> |
      When "ALDER" sends a <bid> for hour 14
      Then the result under "resource-inactive" is <outcome>

      Examples:
        | kind      | active  | bid                | outcome     |
        | generator | yes     | Day-Ahead bid      | pass        |
        | generator | no      | Day-Ahead bid      | rejection   |
        | generator | no      | Real-Time bid      | rejection   |
        | load      | yes     | Day-Ahead load bid | pass        |
        | load      | no      | Day-Ahead load bid | rejection   |
        | generator | unknown | Day-Ahead bid      | not checked |

  @point-inactive
  Rule: A transaction's generator and load bus are active
    In either market, a transaction should neither start nor end at a registered generator or bus that NYISO lists as
    inactive.
    Section: User's Guide 7.6.1

    Scenario: An export is sourced at Cedar, which is inactive
      Given "CEDAR_ST" is registered with:
        | active | no |
      When the export "PJM-EXPORT" is requested Day-Ahead with:
        | Point of Injection  | CEDAR_ST         |
        | Point of Withdrawal | PJM_GEN_KEYSTONE |
      Then the transaction draws a warning under "point-inactive"

    Scenario: The export is sourced at Alder, which is active
      Given "ALDER_CC" is registered with:
        | active | yes |
      When the export "PJM-EXPORT" is requested Day-Ahead with:
        | Point of Injection  | ALDER_CC         |
        | Point of Withdrawal | PJM_GEN_KEYSTONE |
      Then the transaction satisfies "point-inactive"

    @boundary
    Scenario Outline: Either end may be the inactive one, and only a registered end is looked at
      Given "ALDER" is registered with:
        | active | <source active> |
      And "MILL" is registered with:
        | kind   | load          |
        | active | <sink active> |
      When the internal transaction "T-1" is requested <market> for hour 14 with:
        | Point of Injection  | <from> |
        | Point of Withdrawal | <to>   |
      Then the result under "point-inactive" is <outcome>

      Examples:
        | market    | from  | source active | to     | sink active | outcome        |
        | Day-Ahead | ALDER | yes           | MILL   | yes         | pass           |
        | Day-Ahead | ALDER | no            | MILL   | yes         | warning        |
        | Day-Ahead | ALDER | yes           | MILL   | no          | warning        |
        | Real-Time | ALDER | no            | MILL   | no          | warning        |
        | Day-Ahead | ALDER | yes           | N.Y.C. | no          | pass           |
        | Day-Ahead | ALDER | no            | N.Y.C. | yes         | warning        |
        | Day-Ahead | WEST  | no            | MILL   | yes         | pass           |
        | Day-Ahead | WEST  | yes           | MILL   | no          | warning        |
        | Day-Ahead | WEST  | no            | N.Y.C. | no          | not applicable |

  @supply-bid-at-bus
  Rule: Generator bids and commitment parameters are for a generator or aggregation
    A supply bid or a set of commitment parameters may not name a party that is registered as a load bus, a virtual load
    or virtual supply bus, or a Trading Hub.
    Section: User's Guide 8.2.1, 8.2.2

    Scenario: A generator's bid names Metro's load bus
      Given "METRO_LOAD" is registered with:
        | kind | load |
      When "METRO_LOAD" sends a Day-Ahead bid
      Then the bid is rejected under "supply-bid-at-bus"

    Scenario: The bid names Alder
      Given "ALDER_CC" is registered with:
        | kind | generator |
      When "ALDER_CC" sends a Day-Ahead bid
      Then the bid satisfies "supply-bid-at-bus"

    @boundary
    Scenario Outline: A generator's bid is for a generator
      Given "ALDER" is registered with:
        | kind | <kind> |
      When "ALDER" sends a Day-Ahead bid for hour 14
      Then the result under "supply-bid-at-bus" is <outcome>

      Examples:
        | kind           | outcome   |
        | generator      | pass      |
        | storage        | pass      |
        | load           | rejection |
        | virtual_supply | rejection |
        | trading hub    | rejection |

    @boundary
    Scenario: A party with a load bus's flags is a bus, though its kind is not given
      Given "TOWN" is registered with:
        | bus qualified energy | yes |
      When "TOWN" sends commitment parameters with:
        | minimum run hours | 1 |
      Then the submission is rejected under "supply-bid-at-bus"

    @boundary
    Scenario Outline: An unregistered party is held to no kind
      When "STRANGER" sends a Day-Ahead <bid> for hour 14
      Then the result under "<rule>" is not applicable

      Examples:
        | bid      | rule                 |
        | bid      | supply-bid-at-bus    |
        | load bid | load-bid-at-supplier |

  @load-bid-at-supplier
  Rule: Load and virtual bids are for a load or virtual bus
    A registered party may send a load or virtual bid only if it is a load bus, a virtual load bus or a virtual supply
    bus. A generator, storage, an aggregation or a Trading Hub may not.
    Section: User's Guide 8.2.3

    Scenario: Maple bids its charging as load
      Given "MAPLE_BATTERY" is registered with:
        | kind | storage |
      When "MAPLE_BATTERY" sends a Day-Ahead load bid
      Then the bid is rejected under "load-bid-at-supplier"

    Scenario: Metro bids at its load bus
      Given "METRO_LOAD" is registered with:
        | kind | load |
      When "METRO_LOAD" sends a Day-Ahead load bid
      Then the bid satisfies "load-bid-at-supplier"

    @boundary
    Scenario Outline: A load bid is for a load or virtual bus; a bare registration may only lack its kind
      Given "ALDER" is registered with:
        | kind                  | <kind>     |
        | fuel                  | empty      |
        | operating capacity MW | <capacity> |
      When "ALDER" sends a Day-Ahead load bid for hour 14
      Then the result under "load-bid-at-supplier" is <outcome>

      Examples:
        | kind         | capacity | outcome            |
        | load         | empty    | pass               |
        | virtual_load | empty    | pass               |
        | generator    | 100      | rejection          |
        | storage      | empty    | rejection          |
        | trading hub  | empty    | rejection          |
        | generator    | empty    | possible rejection |

    @boundary
    Scenario Outline: A fuel or a summer maximum shows that the party really is a generator
      Given "ALDER" is registered with:
        | <field> | <value> |
      When "ALDER" sends a Day-Ahead load bid for hour 14
      Then the result under "load-bid-at-supplier" is rejection

      Examples:
        | field      | value |
        | fuel       | gas   |
        | summer max | 100   |

  @deletion-of-wrong-kind
  Rule: A deletion is of the kind of bid that its party makes
    A load bus, virtual bus or Trading Hub may not delete a supply bid, and a supplier may not delete a load bid. A
    generator counts here only if its registration gives its fuel, Operating Capacity or summer maximum. Deletions of
    transactions are not affected.
    Section: User's Guide 8.2.6, 8.2.7

    Scenario: Maple deletes a load bid, which storage never makes
      Given "MAPLE_BATTERY" is registered with:
        | kind | storage |
      When "MAPLE_BATTERY" deletes its Day-Ahead load bid for hour 14
      Then the deletion is rejected under "deletion-of-wrong-kind"

    Scenario: Metro deletes its load bid
      Given "METRO_LOAD" is registered with:
        | kind | load |
      When "METRO_LOAD" deletes its Day-Ahead load bid for hour 14
      Then the deletion satisfies "deletion-of-wrong-kind"

    @boundary
    Scenario Outline: A deletion is of the kind of bid that its party makes
      Given "ALDER" is registered with:
        | kind | <kind> |
      When "ALDER" deletes its Day-Ahead <bid> for hour 14
      Then the result under "deletion-of-wrong-kind" is <outcome>

      Examples:
        | kind    | bid      | outcome   |
        | storage | bid      | pass      |
        | storage | load bid | rejection |
        | load    | load bid | pass      |
        | load    | bid      | rejection |

    @boundary
    Scenario Outline: A transaction's deletion, and one by a party of no clear kind, are not looked at
      Given "ALDER" is registered with:
        | kind | <kind> |
      When "<party>" deletes its Day-Ahead <bid> for hour 14
      Then the result under "deletion-of-wrong-kind" is not applicable

      Examples:
        | kind      | party    | bid         |
        | load      | ALDER    | transaction |
        | generator | ALDER    | load bid    |
        | load      | STRANGER | load bid    |

  @zone-for-bus
  Rule: An upload names a generator or bus, never a zone
    An uploaded supply bid, load or virtual bid, or set of commitment parameters may not name a Load Zone, by name or by
    letter, in place of its generator or bus. A party that is registered under that name is exempt.
    Section: User's Guide 8.2.1, 8.2.3

    Scenario: Metro uploads its load under the zone's name
      When "N.Y.C." uploads a Day-Ahead load bid for hour 14
      Then the bid is rejected under "zone-for-bus"

    Scenario: Metro names its own bus
      When "METRO_LOAD" uploads a Day-Ahead load bid for hour 14
      Then the bid satisfies "zone-for-bus"

    @boundary
    Scenario Outline: An upload names a bus, where a study may name a zone
      Given "<registered>" is registered with:
        | kind | load |
      When "<name>" uploads a Day-Ahead load bid for hour 14
      Then the result under "zone-for-bus" is <outcome>

      Examples:
        | registered | name   | outcome   |
        | TOWN       | J      | rejection |
        | TOWN       | N.Y.C. | rejection |
        | WEST       | WEST   | pass      |
        | TOWN       | TOWN   | pass      |

    @boundary
    Scenario: A study that is not an upload may name a zone
      Given "TOWN" is registered with:
        | kind | load |
      When "J" sends a Day-Ahead load bid for hour 14
      Then the result under "zone-for-bus" is not applicable

  @zone-in-deletion
  Rule: An uploaded deletion names a generator or bus, never a zone
    An uploaded deletion of a supply, load or virtual bid may not name a Load Zone, by name or by letter, in place of
    its generator or bus. A party that is registered under that name is exempt.
    Section: User's Guide 8.2.6, 8.2.7

    Scenario: Metro's uploaded deletion names the zone
      When a file holds the lines:
        | BID_TYPE=DELETE_LOAD_BID& |
        | USERID=u&                 |
        | PASSWORD=p&               |
        | DATA_ROWS=1&              |
        | ,N.Y.C.,07/20/2027 14:00, |
      Then the deletion is rejected under "zone-in-deletion"

    Scenario: The deletion names Metro's own bus
      When a file holds the lines:
        | BID_TYPE=DELETE_LOAD_BID&     |
        | USERID=u&                     |
        | PASSWORD=p&                   |
        | DATA_ROWS=1&                  |
        | ,METRO_LOAD,07/20/2027 14:00, |
      Then the deletion satisfies "zone-in-deletion"

    @boundary
    Scenario Outline: An uploaded deletion does not name a zone
      Given "WEST" is registered with:
        | kind | load |
      When a file holds the lines:
        | BID_TYPE=DELETE_LOAD_BID& |
        | USERID=u&                 |
        | PASSWORD=p&               |
        | DATA_ROWS=1&              |
        | ,<bus>,07/20/2027 14:00,  |
      Then the result under "zone-in-deletion" is <outcome>

      Examples:
        | bus  | outcome   |
        | J    | rejection |
        | WEST | pass      |
        | TOWN | pass      |

    @boundary
    Scenario: A deletion that is not uploaded may name a zone
      When "J" deletes its Day-Ahead load bid for hour 14
      Then the result under "zone-in-deletion" is not applicable

    @boundary
    Scenario: An uploaded deletion of a transaction names no bus
      When a file holds the lines:
        | BID_TYPE=DELETE_TRAN_BID&    |
        | USERID=u&                    |
        | PASSWORD=p&                  |
        | DATA_ROWS=1&                 |
        | ,12345,07/20/2027 14:00,DAM, |
      Then the result under "zone-in-deletion" is not applicable

  @zone-as-sink
  Rule: An uploaded transaction sinks at a bus, never at a zone
    An uploaded internal transaction may not have a Load Zone, by name or by letter, as its Point of Withdrawal, unless
    a bus is registered under that name. Imports, exports and wheels are not affected.
    Section: User's Guide 8.2.4

    Scenario: An uploaded sale to Metro sinks at the zone
      When a file holds the lines:
        | BID_TYPE=TRAN_BID&                                     |
        | USERID=u&                                              |
        | PASSWORD=p&                                            |
        | DATA_ROWS=1&                                           |
        | 07/20/2027 14:00,ALDER_CC,N.Y.C.,DAM,,,,,,7,T1,,50,,,, |
      Then the transaction is rejected under "zone-as-sink"

    Scenario: The sale sinks at Metro's own bus
      When a file holds the lines:
        | BID_TYPE=TRAN_BID&                                         |
        | USERID=u&                                                  |
        | PASSWORD=p&                                                |
        | DATA_ROWS=1&                                               |
        | 07/20/2027 14:00,ALDER_CC,METRO_LOAD,DAM,,,,,,7,T1,,50,,,, |
      Then the transaction satisfies "zone-as-sink"

    @boundary
    Scenario Outline: An uploaded transaction does not sink at a zone
      Given "WEST" is registered with:
        | kind | load |
      When a file holds the lines:
        | BID_TYPE=TRAN_BID&                                  |
        | USERID=u&                                           |
        | PASSWORD=p&                                         |
        | DATA_ROWS=1&                                        |
        | 07/20/2027 14:00,ALDER,<sink>,DAM,,,,,,7,T1,,50,,,, |
      Then the result under "zone-as-sink" is <outcome>

      Examples:
        | sink | outcome   |
        | J    | rejection |
        | WEST | pass      |
        | TOWN | pass      |

    @boundary
    Scenario: A transaction that is not uploaded may sink at a zone
      When the internal transaction "T-1" is requested Day-Ahead for hour 14 with:
        | Point of Withdrawal | N.Y.C. |
      Then the result under "zone-as-sink" is not applicable
