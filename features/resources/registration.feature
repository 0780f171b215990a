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
