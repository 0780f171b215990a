Feature: Trading Hubs
  How energy is traded at a zone's Trading Hub: who owns it there, and that what goes in must come out.

  @hub-at-both-ends
  Rule: A transaction does not run from one Trading Hub to another
    In either market, a transaction may have a Trading Hub as its source or as its sink, but not as both, even if the
    two are in the same zone.
    Section: User's Guide 7.6.1

    Scenario: A trader moves energy from the Hudson Valley hub to the city's
      Given "HUDSON_HUB" is registered with:
        | kind | trading hub |
      And "CITY_HUB" is registered with:
        | kind | trading hub |
      When the internal transaction "HUB-TRADE" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | HUDSON_HUB |
        | Point of Withdrawal | CITY_HUB   |
      Then the transaction is rejected under "hub-at-both-ends"

    Scenario: The trader delivers from the hub to Metro's load
      Given "HUDSON_HUB" is registered with:
        | kind | trading hub |
      And "METRO_LOAD" is registered with:
        | kind | load |
      When the internal transaction "HUB-METRO" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | HUDSON_HUB |
        | Point of Withdrawal | METRO_LOAD |
      Then the transaction satisfies "hub-at-both-ends"

    @boundary
    Scenario Outline: At most one end is a hub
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

  @hub-owner-missing
  Rule: A transaction at a Trading Hub has an energy owner
    Where just one end of a transaction is a Trading Hub, the organisation that owns the energy at that end must be
    named, either in the bid or in NYISO's contract for the transaction.
    Section: User's Guide 7.6.1, 8.2.4

    Background:
      Given "HUDSON_HUB" is registered with:
        | kind | trading hub |

    Scenario: Neither Alder's sale into the hub nor its contract names an owner
      Given "ALDER-HUB" has a contract with:
        | transaction id | 7701  |
        | sink owner     | empty |
      When the internal transaction "ALDER-HUB" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | ALDER_CC   |
        | Point of Withdrawal | HUDSON_HUB |
      Then the transaction may be rejected under "hub-owner-missing"

    Scenario: The sale names Ash Trading as the owner
      When the internal transaction "ALDER-HUB" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | ALDER_CC    |
        | Point of Withdrawal | HUDSON_HUB  |
        | sink owner          | Ash Trading |
      Then the transaction satisfies "hub-owner-missing"

    @boundary
    Scenario Outline: The energy at a hub has an owner, which an upload cannot state
      Given "HUB-G" is registered with:
        | kind | trading hub |
        | zone | G           |
      And "GEN" is registered with:
        | kind | generator |
      And "TOWN" is registered with:
        | kind | load |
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
      Given "HUB-G" is registered with:
        | kind | trading hub |
        | zone | G           |
      And "GEN" is registered with:
        | kind | generator |
      And "IN" has a contract with:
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

    @boundary
    Scenario Outline: Energy that leaves a hub needs its owner at the source
      Given "OUT" has a contract with:
        | transaction id | 4041              |
        | source owner   | <in the contract> |
      When the internal transaction "OUT" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | HUDSON_HUB   |
        | Point of Withdrawal | N.Y.C.       |
        | source owner        | <in the bid> |
        | sink owner          | OAK          |
      Then the result under "hub-owner-missing" is <outcome>

      Examples:
        | in the contract | in the bid | outcome            |
        | ASH             | empty      | pass               |
        | empty           | ASH        | pass               |
        | empty           | empty      | possible rejection |

  @hub-unbalanced
  Rule: An owner takes as much out of a Trading Hub as it puts in, in each hour and market
    In each hour and market, an owner's transactions into a zone's Trading Hub must add up to exactly the MW of its
    transactions out of it, or none of them is scheduled. Bids that were replaced or deleted, or that have a hub at both
    ends, are not counted.
    Section: User's Guide 7.6.1, 7.6.4; Dispatch Manual 6.1.1

    Background:
      Given "HUDSON_HUB" is registered with:
        | kind | trading hub |

    Scenario: A desk puts 50 MW into the hub and takes out only 30
      When the internal transaction "ALDER-HUB" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | ALDER_CC   |
        | Point of Withdrawal | HUDSON_HUB |
        | MW                  | 50         |
      And the internal transaction "HUB-METRO" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | HUDSON_HUB |
        | Point of Withdrawal | METRO_LOAD |
        | MW                  | 30         |
      Then the transaction draws a warning under "hub-unbalanced"

    Scenario: The desk takes out all 50 MW
      When the internal transaction "ALDER-HUB" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | ALDER_CC   |
        | Point of Withdrawal | HUDSON_HUB |
        | MW                  | 50         |
      And the internal transaction "HUB-METRO" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | HUDSON_HUB |
        | Point of Withdrawal | METRO_LOAD |
        | MW                  | 50         |
      Then the transaction satisfies "hub-unbalanced"

    @boundary
    Scenario Outline: ASH puts 50 MW into a hub for hour 14 Day-Ahead, and must take the same out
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
      Given "HUB-G" is registered with:
        | kind | trading hub |
        | zone | G           |
      And "GEN" is registered with:
        | kind | generator |
      And the internal transaction "OUT-1" was requested <market> for hour 14 with:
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
      Given "HUB-G" is registered with:
        | kind | trading hub |
        | zone | G           |
      And "GEN" is registered with:
        | kind | generator |
      And "HUB-G-OUT" is registered with:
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

    @boundary
    Scenario: A leg that is deleted leaves the position
      Given "HUB-J" is registered with:
        | kind | trading hub |
        | zone | J           |
      And "GEN" is registered with:
        | kind | generator |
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
