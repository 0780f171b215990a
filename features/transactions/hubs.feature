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

  @boundary
  Scenario Outline: At most one end is a hub
    When the internal transaction "T-1" is requested <market> for hour 14 with:
      | Point of Injection  | <source> |
      | Point of Withdrawal | <sink>   |
    Then the result under "hub-at-both-ends" is <outcome>

    Examples:
      | market    | source | sink     | outcome     |
      | Day-Ahead | HUB-G  | TOWN     | pass        |
      | Day-Ahead | GEN    | HUB-G    | pass        |
      | Day-Ahead | GEN    | TOWN     | pass        |
      | Day-Ahead | HUB-G  | HUB-J    | rejection   |
      | Day-Ahead | HUB-G  | HUB-G    | rejection   |
      | Real-Time | HUB-J  | HUB-G    | rejection   |
      | Day-Ahead | HUB-G  | UNLISTED | not checked |

  @boundary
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
    Then the result under "hub-unbalanced" is <outcome> for "IN"
    And the result under "hub-unbalanced" is <outcome> for "OUT"

    Examples:
      | market    | hour | hub   | owner | MW   | outcome |
      | Day-Ahead | 14   | HUB-G | ASH   | 50   | pass    |
      | Day-Ahead | 14   | HUB-G | ASH   | 49.9 | warning |
      | Day-Ahead | 14   | HUB-G | ASH   | 50.1 | warning |
      | Day-Ahead | 14   | HUB-G | OAK   | 50   | warning |
      | Day-Ahead | 14   | HUB-J | ASH   | 50   | warning |
      | Day-Ahead | 15   | HUB-G | ASH   | 50   | warning |
      | Real-Time | 14   | HUB-G | ASH   | 50   | warning |

  @boundary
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
    Then the result under "hub-unbalanced" is <outcome> for "IN"

    Examples:
      | market    | second | MW in | outcome |
      | Day-Ahead | OUT-2  | 50    | pass    |
      | Real-Time | OUT-2  | 50    | pass    |
      | Real-Time | OUT-2  | 20    | warning |
      | Day-Ahead | OUT-1  | 20    | pass    |
      | Day-Ahead | OUT-1  | 50    | warning |

  @boundary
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
    Then the result under "hub-unbalanced" is <outcome>

    Examples:
      | zone   | owner | outcome |
      | G      | ASH   | pass    |
      | HUD VL | ASH   | pass    |
      | H      | ASH   | warning |
      | G      | OAK   | warning |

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

  @boundary
  Scenario Outline: Only a transaction with a hub at just one end is part of a position
    When the internal transaction "T-1" is requested Day-Ahead for hour 14 with:
      | MW                  | 100      |
      | Point of Injection  | <source> |
      | Point of Withdrawal | <sink>   |
    Then the result under "hub-unbalanced" is <outcome>

    Examples:
      | source   | sink  | outcome        |
      | GEN      | HUB-G | warning        |
      | HUB-G    | TOWN  | warning        |
      | GEN      | TOWN  | not applicable |
      | UNLISTED | TOWN  | not applicable |
      | HUB-G    | HUB-J | not applicable |

  @boundary
  Scenario Outline: The energy at a hub has an owner, which an upload cannot state
    When the internal transaction "IN" is requested Day-Ahead for hour 14 with:
      | Point of Injection  | GEN     |
      | Point of Withdrawal | <sink>  |
      | sink owner          | <owner> |
    Then the result under "hub-owner-missing" is <outcome>

    Examples:
      | sink  | owner | outcome        |
      | HUB-G | ASH   | pass           |
      | HUB-G | empty | not checked    |
      | TOWN  | empty | not applicable |

  @boundary
  Scenario Outline: Where the contract is known, it is the one that must name the owner
    Given "IN" has a contract with:
      | transaction id | 4040    |
      | sink owner     | <owner> |
    When the internal transaction "IN" is requested Day-Ahead for hour 14 with:
      | Point of Injection  | GEN   |
      | Point of Withdrawal | HUB-G |
      | sink owner          | empty |
    Then the result under "hub-owner-missing" is <outcome>

    Examples:
      | owner | outcome            |
      | ASH   | pass               |
      | empty | possible rejection |
