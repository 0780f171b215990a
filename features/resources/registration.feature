Feature: Names that the registrations do not bear out
  An upload names its generator, bus, source and sink as NYISO knows them (User's Guide 8.2), and only an active
  generator or load bus bids (8.3.6, 8.3.8). Where registrations are given, a name outside them may be a slip.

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

  Scenario: With no registrations there is nothing to hold a name against
    When "ALDER" sends a Day-Ahead bid for hour 14
    And the internal transaction "T-1" is requested Day-Ahead for hour 14 with:
      | Point of Injection  | ALDER |
      | Point of Withdrawal | MILL  |
    Then the rule "party-not-registered" does not apply
    And the rule "point-not-registered" does not apply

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

  Scenario: A misspelt name on commitment parameters brings the nearest registered one
    Given "ALDER" is registered
    When "ALDRE" sends commitment parameters with:
      | minimum run hours | 1 |
    Then the rule "party-not-registered" warns
    And a finding says "Did you mean ALDER?"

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
  Scenario Outline: An upload names a bus, where a study may name a zone
    Given "<registered>" is registered with:
      | kind | load |
    When "<name>" <sends> a Day-Ahead load bid for hour 14
    Then the result under "zone-for-bus" is <outcome>

    Examples:
      | registered | name   | sends   | outcome        |
      | TOWN       | J      | uploads | rejection      |
      | TOWN       | N.Y.C. | uploads | rejection      |
      | WEST       | WEST   | uploads | pass           |
      | TOWN       | TOWN   | uploads | pass           |
      | TOWN       | J      | sends   | not applicable |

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
