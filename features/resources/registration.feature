Feature: Names that the registrations do not bear out
  An upload names its generator, bus, source and sink as NYISO knows them (User's Guide 8.2), and only an active
  generator or load bus bids (8.3.6, 8.3.8). Where registrations are given, a name outside them may be a slip.

  Scenario Outline: A bidder is among the registrations given
    Given "ALDER" is registered with:
      | kind | <kind> |
    When "<bidder>" sends a <bid> for hour 14
    Then the rule "party-not-registered" <outcome>

    Examples:
      | kind      | bidder | bid                | outcome |
      | generator | ALDER  | Day-Ahead bid      | passes  |
      | generator | ALDRE  | Day-Ahead bid      | warns   |
      | generator | ALDRE  | Real-Time bid      | warns   |
      | load      | ALDER  | Day-Ahead load bid | passes  |
      | load      | ALDRE  | Day-Ahead load bid | warns   |

  Scenario: With no registrations there is nothing to hold a name against
    When "ALDER" sends a Day-Ahead bid for hour 14
    And the internal transaction "T-1" is requested Day-Ahead for hour 14 with:
      | Point of Injection  | ALDER |
      | Point of Withdrawal | MILL  |
    Then the rule "party-not-registered" does not apply
    And the rule "point-not-registered" passes

  Scenario Outline: Each end of a transaction that lies in New York is a zone or is registered
    Given "ALDER" is registered
    And "MILL" is registered with:
      | kind | load |
    When the <kind> "T-1" is requested Day-Ahead for hour 14 with:
      | Point of Injection  | <from> |
      | Point of Withdrawal | <to>   |
    Then the rule "point-not-registered" <outcome>

    Examples:
      | kind                 | from             | to               | outcome |
      | internal transaction | ALDER            | MILL             | passes  |
      | internal transaction | WEST             | N.Y.C.           | passes  |
      | internal transaction | ALDRE            | MILL             | warns   |
      | internal transaction | ALDER            | MIL              | warns   |
      | import               | PJM_GEN_KEYSTONE | MILL             | passes  |
      | import               | PJM_GEN_KEYSTONE | MIL              | warns   |
      | export               | ALDER            | PJM_GEN_KEYSTONE | passes  |
      | export               | ALDRE            | PJM_GEN_KEYSTONE | warns   |
      | wheel                | HQ_GEN_WHEEL     | PJM_GEN_KEYSTONE | passes  |
      | import               | NEW_PROXY        | MILL             | passes  |
      | export               | ALDER            | NEW_PROXY        | passes  |

  Scenario Outline: An inactive generator or load bus does not bid
    Given "ALDER" is registered with:
      | kind   | <kind>   |
      | active | <active> |
    When "ALDER" sends a <bid> for hour 14
    Then the rule "resource-inactive" <outcome>

    Examples:
      | kind      | active  | bid                | outcome      |
      | generator | yes     | Day-Ahead bid      | passes       |
      | generator | no      | Day-Ahead bid      | rejects      |
      | generator | no      | Real-Time bid      | rejects      |
      | load      | yes     | Day-Ahead load bid | passes       |
      | load      | no      | Day-Ahead load bid | rejects      |
      | generator | unknown | Day-Ahead bid      | is unchecked |

  Scenario: A misspelt name on commitment parameters brings the nearest registered one
    Given "ALDER" is registered
    When "ALDRE" sends commitment parameters with:
      | minimum run hours | 1 |
    Then the rule "party-not-registered" warns
    And a finding says "Did you mean ALDER?"

  Scenario Outline: A generator's bid is for a generator
    Given "ALDER" is registered with:
      | kind | <kind> |
    When "ALDER" sends a Day-Ahead bid for hour 14
    Then the rule "supply-bid-at-bus" <outcome>

    Examples:
      | kind           | outcome |
      | generator      | passes  |
      | storage        | passes  |
      | load           | rejects |
      | virtual_supply | rejects |
      | trading hub    | rejects |

  Scenario Outline: A load bid is for a load or virtual bus; a bare registration may only lack its kind
    Given "ALDER" is registered with:
      | kind                  | <kind>     |
      | fuel                  | empty      |
      | operating capacity MW | <capacity> |
    When "ALDER" sends a Day-Ahead load bid for hour 14
    Then the rule "load-bid-at-supplier" <outcome>

    Examples:
      | kind         | capacity | outcome    |
      | load         | empty    | passes     |
      | virtual_load | empty    | passes     |
      | generator    | 100      | rejects    |
      | storage      | empty    | rejects    |
      | trading hub  | empty    | rejects    |
      | generator    | empty    | may reject |

  Scenario Outline: A deletion is of the kind of bid that its party makes
    Given "ALDER" is registered with:
      | kind | <kind> |
    When "ALDER" deletes its Day-Ahead <bid> for hour 14
    Then the rule "deletion-of-wrong-kind" <outcome>

    Examples:
      | kind    | bid      | outcome |
      | storage | bid      | passes  |
      | storage | load bid | rejects |
      | load    | load bid | passes  |
      | load    | bid      | rejects |

  Scenario Outline: An upload names a bus, where a study may name a zone
    Given "<registered>" is registered with:
      | kind | load |
    When "<name>" <sends> a Day-Ahead load bid for hour 14
    Then the rule "zone-for-bus" <outcome>

    Examples:
      | registered | name   | sends   | outcome        |
      | TOWN       | J      | uploads | rejects        |
      | TOWN       | N.Y.C. | uploads | rejects        |
      | WEST       | WEST   | uploads | passes         |
      | TOWN       | TOWN   | uploads | does not apply |
      | TOWN       | J      | sends   | does not apply |

  Scenario Outline: An uploaded transaction does not sink at a zone
    Given "WEST" is registered with:
      | kind | load |
    When a file holds the lines:
      | BID_TYPE=TRAN_BID&                                  |
      | USERID=u&                                           |
      | PASSWORD=p&                                         |
      | DATA_ROWS=1&                                        |
      | 07/20/2027 14:00,ALDER,<sink>,DAM,,,,,,7,T1,,50,,,, |
    Then the rule "zone-as-sink" <outcome>

    Examples:
      | sink | outcome        |
      | J    | rejects        |
      | WEST | passes         |
      | TOWN | does not apply |

  Scenario Outline: An uploaded deletion does not name a zone
    Given "WEST" is registered with:
      | kind | load |
    When a file holds the lines:
      | BID_TYPE=DELETE_LOAD_BID& |
      | USERID=u&                 |
      | PASSWORD=p&               |
      | DATA_ROWS=1&              |
      | ,<bus>,07/20/2027 14:00,  |
    Then the rule "zone-in-deletion" <outcome>

    Examples:
      | bus  | outcome        |
      | J    | rejects        |
      | WEST | passes         |
      | TOWN | does not apply |
