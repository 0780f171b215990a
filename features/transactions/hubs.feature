Feature: Trading Hubs
  An internal transaction may begin or end at a Trading Hub, but not both. Whoever owns the energy at a hub must take
  out what it puts in, in each market and hour, or none of those transactions is scheduled (User's Guide 7.6.1, 7.6.4).
  Another party may have sent the missing leg, so an unbalanced position only warns.

  Background:
    Given "HUB-G" is registered with:
      | kind | trading hub |
      | zone | G           |
    And "HUB-J" is registered with:
      | kind | trading hub |
      | zone | J           |
    And "GEN" is registered with:
      | kind | generator |
    And "TOWN" is registered with:
      | kind | load |

  Scenario Outline: At most one end is a hub
    When the internal transaction "T-1" is requested <market> for hour 14 with:
      | Point of Injection  | <source> |
      | Point of Withdrawal | <sink>   |
    Then the rule "hub-at-both-ends" <outcome>

    Examples:
      | market    | source | sink     | outcome      |
      | Day-Ahead | HUB-G  | TOWN     | passes       |
      | Day-Ahead | GEN    | HUB-G    | passes       |
      | Day-Ahead | GEN    | TOWN     | passes       |
      | Day-Ahead | HUB-G  | HUB-J    | rejects      |
      | Day-Ahead | HUB-G  | HUB-G    | rejects      |
      | Real-Time | HUB-J  | HUB-G    | rejects      |
      | Day-Ahead | HUB-G  | UNLISTED | is unchecked |

  Scenario Outline: ASH puts 50 MW into a hub for hour 14 Day-Ahead, and must take the same out
    When the internal transaction "IN" is requested Day-Ahead for hour 14 with:
      | Point of Injection  | GEN   |
      | Point of Withdrawal | HUB-G |
      | sink owner          | ASH   |
      | MW                  | 50    |
    And the internal transaction "OUT" is requested <market> for hour <hour> with:
      | Point of Injection  | <hub>   |
      | Point of Withdrawal | TOWN    |
      | source owner        | <owner> |
      | MW                  | <MW>    |
    Then the rule "hub-unbalanced" <outcome> for "IN"
    And the rule "hub-unbalanced" <outcome> for "OUT"

    Examples:
      | market    | hour | hub   | owner | MW   | outcome |
      | Day-Ahead | 14   | HUB-G | ASH   | 50   | passes  |
      | Day-Ahead | 14   | HUB-G | ASH   | 49.9 | warns   |
      | Day-Ahead | 14   | HUB-G | ASH   | 50.1 | warns   |
      | Day-Ahead | 14   | HUB-G | OAK   | 50   | warns   |
      | Day-Ahead | 14   | HUB-J | ASH   | 50   | warns   |
      | Day-Ahead | 15   | HUB-G | ASH   | 50   | warns   |
      | Real-Time | 14   | HUB-G | ASH   | 50   | warns   |

  Scenario Outline: The legs add up, those sent earlier too, and a leg that is sent again counts once
    Given the internal transaction "OUT-1" was requested <market> for hour 14 with:
      | Point of Withdrawal | N.Y.C. |
      | Point of Injection  | HUB-G  |
      | MW                  | 30     |
    When the internal transaction "<second>" is requested <market> for hour 14 with:
      | Point of Withdrawal | N.Y.C. |
      | Point of Injection  | HUB-G  |
      | MW                  | 20     |
    And the internal transaction "IN" is requested <market> for hour 14 with:
      | Point of Injection  | GEN     |
      | Point of Withdrawal | HUB-G   |
      | MW                  | <MW in> |
    Then the rule "hub-unbalanced" <outcome> for "IN"

    Examples:
      | market    | second | MW in | outcome |
      | Day-Ahead | OUT-2  | 50    | passes  |
      | Real-Time | OUT-2  | 50    | passes  |
      | Real-Time | OUT-2  | 20    | warns   |
      | Day-Ahead | OUT-1  | 20    | passes  |
      | Day-Ahead | OUT-1  | 50    | warns   |

  Scenario Outline: A zone's source hub and sink hub are one position, and a contract may name the owner
    Given "HUB-G-OUT" is registered with:
      | kind | trading hub |
      | zone | <zone>      |
    And "IN" has a contract with:
      | transaction id | 7701 |
      | sink owner     | ASH  |
    And "OUT" has a contract with:
      | transaction id | 7702    |
      | source owner   | <owner> |
    When the internal transaction "IN" is requested Day-Ahead for hour 14 with:
      | Point of Injection  | GEN   |
      | Point of Withdrawal | HUB-G |
      | MW                  | 50    |
    And the internal transaction "OUT" is requested Day-Ahead for hour 14 with:
      | Point of Withdrawal | N.Y.C.    |
      | Point of Injection  | HUB-G-OUT |
      | MW                  | 50        |
    Then the rule "hub-unbalanced" <outcome>

    Examples:
      | zone   | owner | outcome |
      | G      | ASH   | passes  |
      | HUD VL | ASH   | passes  |
      | H      | ASH   | warns   |
      | G      | OAK   | warns   |

  Scenario: A leg that is deleted leaves the position
    When the internal transaction "IN" is requested Day-Ahead for hour 14 with:
      | Point of Injection  | GEN   |
      | Point of Withdrawal | HUB-J |
      | MW                  | 40    |
    And "IN" deletes its Day-Ahead transaction for hour 14
    And the internal transaction "OUT" is requested Day-Ahead for hour 14 with:
      | Point of Withdrawal | N.Y.C. |
      | Point of Injection  | HUB-J  |
      | MW                  | 40     |
    Then the rule "hub-unbalanced" does not apply for "IN"
    And the rule "hub-unbalanced" warns for "OUT"

  Scenario Outline: Only a transaction with a hub at just one end is part of a position
    When the internal transaction "T-1" is requested Day-Ahead for hour 14 with:
      | MW                  | 100      |
      | Point of Injection  | <source> |
      | Point of Withdrawal | <sink>   |
    Then the rule "hub-unbalanced" <outcome>

    Examples:
      | source   | sink  | outcome        |
      | GEN      | HUB-G | warns          |
      | HUB-G    | TOWN  | warns          |
      | GEN      | TOWN  | does not apply |
      | UNLISTED | TOWN  | does not apply |
      | HUB-G    | HUB-J | does not apply |

  Scenario Outline: The energy at a hub has an owner, which an upload cannot state
    When the internal transaction "IN" is requested Day-Ahead for hour 14 with:
      | Point of Injection  | GEN     |
      | Point of Withdrawal | <sink>  |
      | sink owner          | <owner> |
    Then the rule "hub-owner-missing" <outcome>

    Examples:
      | sink  | owner | outcome        |
      | HUB-G | ASH   | passes         |
      | HUB-G | empty | is unchecked   |
      | TOWN  | empty | does not apply |

  Scenario Outline: Where the contract is known, it is the one that must name the owner
    Given "IN" has a contract with:
      | transaction id | 4040    |
      | sink owner     | <owner> |
    When the internal transaction "IN" is requested Day-Ahead for hour 14 with:
      | Point of Injection  | GEN   |
      | Point of Withdrawal | HUB-G |
      | sink owner          | empty |
    Then the rule "hub-owner-missing" <outcome>

    Examples:
      | owner | outcome    |
      | ASH   | passes     |
      | empty | may reject |
