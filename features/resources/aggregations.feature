Feature: Aggregations
  What an aggregation of resources must bid, and what it may withdraw and offer.

  @aggregation-curve-missing
  Rule: A DER Aggregation bids one continuous curve, net of its withdrawals
    In either market and in every mode, a DER Aggregation's bid must have an energy curve. The one curve shows what its
    members supply, less what they withdraw.
    Section: Services Tariff 4.2.1.3.1

    Background:
      Given "HUDSON_DER" is registered with:
        | kind | DER aggregation |

    Scenario: Hudson leaves out its curve
      When "HUDSON_DER" sends a Day-Ahead self-committed bid with:
        | curve | empty |
      Then the bid is rejected under "aggregation-curve-missing"

    Scenario: Hudson bids one net curve
      When "HUDSON_DER" sends a Day-Ahead self-committed bid with:
        | curve | 60 @ 40; 100 @ 50 |
      Then the bid satisfies "aggregation-curve-missing"

    @boundary
    Scenario Outline: A DER Aggregation bids a curve
      Given "DER-1" is registered with:
        | kind | <kind> |
      When "DER-1" sends a Day-Ahead self-committed bid for hour 14 with:
        | curve | <curve> |
      Then the result under "aggregation-curve-missing" is <outcome>

      Examples:
        | kind            | curve    | outcome        |
        | DER aggregation | 100 @ 50 | pass           |
        | DER aggregation | empty    | rejection      |
        | generator       | empty    | not applicable |

  @aggregation-cannot-withdraw
  Rule: A DER Aggregation withdraws only if a member is Withdrawal-Eligible
    In either market, a DER Aggregation may bid to withdraw only if it, or one of its members, is Withdrawal-Eligible; a
    storage member counts. A bid withdraws if its Lower Operating Limit, a curve point or a self-committed MW is below
    zero.
    Section: Services Tariff 4.2.1.3.1, 4.2.1.4

    Scenario: Hudson has only demand response, yet bids to withdraw
      Given "HUDSON_DER" is registered with:
        | kind | DER aggregation |
      And "HUDSON_DER" has a member with:
        | kind | demand side |
      When "HUDSON_DER" sends a Day-Ahead self-committed bid with:
        | self-committed MW | -5      |
        | curve             | 10 @ 50 |
      Then the bid is rejected under "aggregation-cannot-withdraw"

    Scenario: Hudson charges a member's battery
      Given "HUDSON_DER" is registered with:
        | kind | DER aggregation |
      And "HUDSON_DER" has a member with:
        | kind | storage |
      When "HUDSON_DER" sends a Day-Ahead self-committed bid with:
        | self-committed MW | -5      |
        | curve             | 10 @ 50 |
      Then the bid satisfies "aggregation-cannot-withdraw"

    @boundary
    Scenario Outline: Withdrawal needs an eligible member and, Day-Ahead, a self-committed mode
      Given "DER-1" is registered with:
        | kind | <kind> |
      And "DER-1" has a member with:
        | kind | demand side |
      And "DER-1" has a member with:
        | kind                | generator  |
        | withdrawal eligible | <eligible> |
      When "DER-1" sends a <market> storage bid for hour 14 with:
        | mode                  | <mode>      |
        | lower operating limit | <lowest MW> |
        | curve                 | 20 @ 60     |
      Then the result under "aggregation-cannot-withdraw" is <member>
      And the result under "aggregation-withdrawal-mode" is <bid mode>

      Examples:
        | kind            | eligible | market    | mode                    | lowest MW | member         | bid mode       |
        | DER aggregation | yes      | Day-Ahead | Self-Committed Flexible | -5        | pass           | pass           |
        | DER aggregation | yes      | Day-Ahead | Self-Committed Fixed    | -5        | pass           | pass           |
        | DER aggregation | yes      | Day-Ahead | ISO-Committed Flexible  | -0.1      | pass           | rejection      |
        | DER aggregation | yes      | Day-Ahead | ISO-Committed Fixed     | -5        | pass           | rejection      |
        | DER aggregation | yes      | Real-Time | ISO-Committed Flexible  | -5        | pass           | not applicable |
        | DER aggregation | no       | Day-Ahead | Self-Committed Flexible | -0.1      | rejection      | pass           |
        | DER aggregation | no       | Day-Ahead | ISO-Committed Flexible  | 0         | not applicable | not applicable |
        | storage         | yes      | Day-Ahead | ISO-Committed Flexible  | -5        | not applicable | not applicable |

  @aggregation-withdrawal-mode
  Rule: A DER Aggregation withdraws Day-Ahead only in a self-committed mode
    A DER Aggregation's Day-Ahead bid must be Self-Committed Flexible or Self-Committed Fixed if its Lower Operating
    Limit, a curve point or a self-committed MW is below zero.
    Section: Services Tariff 4.2.1.3.1, 4.2.1.4

    Background:
      Given "HUDSON_DER" is registered with:
        | kind | DER aggregation |

    Scenario: Hudson leaves it to NYISO to commit its withdrawal
      When "HUDSON_DER" sends a Day-Ahead bid with:
        | mode  | ISO-Committed Flexible |
        | curve | -5 @ 15; 10 @ 50       |
      Then the bid is rejected under "aggregation-withdrawal-mode"

    Scenario: Hudson commits itself
      When "HUDSON_DER" sends a Day-Ahead bid with:
        | mode  | Self-Committed Flexible |
        | curve | -5 @ 15; 10 @ 50        |
      Then the bid satisfies "aggregation-withdrawal-mode"

  @aggregation-service-unqualified
  Rule: An aggregation offers only the services for which every member qualifies
    In either market, an aggregation (DER or other) may offer regulation above 0 MW, price spinning reserve or price
    non-synchronised reserve only if every one of its members is qualified for that service.
    Section: Services Tariff 4.2.1.3.1

    Scenario: One of Hudson's two members cannot regulate
      Given "HUDSON_DER" is registered with:
        | kind | DER aggregation |
      And "HUDSON_DER" has a member with:
        | kind       | storage |
        | regulation | yes     |
      And "HUDSON_DER" has a member with:
        | kind       | demand side |
        | regulation | no          |
      When "HUDSON_DER" sends a Day-Ahead bid with:
        | regulation MW | 5 |
      Then the bid is rejected under "aggregation-service-unqualified"

    Scenario: Both members can regulate
      Given "HUDSON_DER" is registered with:
        | kind | DER aggregation |
      And "HUDSON_DER" has a member with:
        | kind       | storage |
        | regulation | yes     |
      And "HUDSON_DER" has a member with:
        | kind       | demand side |
        | regulation | yes         |
      When "HUDSON_DER" sends a Day-Ahead bid with:
        | regulation MW | 5 |
      Then the bid satisfies "aggregation-service-unqualified"

    @boundary
    Scenario Outline: One unqualified member bars the service
      Given "AGG-1" is registered with:
        | kind | aggregation |
      And "AGG-1" has a member with:
        | kind             | demand side |
        | regulation       | yes         |
        | spinning reserve | yes         |
        | non-sync reserve | yes         |
      And "AGG-1" has a member with:
        | kind            | demand side |
        | <qualified for> | yes         |
      When "AGG-1" sends a Day-Ahead self-committed bid for hour 14 with:
        | <offer> | 5 |
      Then the result under "aggregation-service-unqualified" is <outcome>

      Examples:
        | qualified for    | offer                                    | outcome   |
        | regulation       | regulation MW                            | pass      |
        | spinning reserve | regulation MW                            | rejection |
        | spinning reserve | 10-minute spinning reserve price         | pass      |
        | regulation       | 10-minute spinning reserve price         | rejection |
        | non-sync reserve | 30-minute spinning reserve price         | rejection |
        | non-sync reserve | 10-minute non-synchronised reserve price | pass      |
        | spinning reserve | 30-minute non-synchronised reserve price | rejection |

    @boundary
    Scenario Outline: An aggregation's qualification cannot be judged without its members
      Given "UNIT-1" is registered with:
        | kind | <kind> |
      When "UNIT-1" sends a Day-Ahead self-committed bid for hour 14 with:
        | <offer> | 5 |
      Then the result under "aggregation-service-unqualified" is <outcome>

      Examples:
        | kind            | offer                                    | outcome        |
        | aggregation     | regulation MW                            | not checked    |
        | aggregation     | 10-minute spinning reserve price         | not checked    |
        | DER aggregation | 10-minute non-synchronised reserve price | not checked    |
        | generator       | regulation MW                            | not applicable |

    @boundary
    Scenario Outline: An aggregation is looked at only if it offers a service
      Given "AGG-1" is registered with:
        | kind | aggregation |
      And "AGG-1" has a member with:
        | kind | demand side |
      When "AGG-1" sends a Real-Time bid for hour 14 with:
        | regulation MW | <MW> |
      Then the result under "aggregation-service-unqualified" is <outcome>

      Examples:
        | MW    | outcome        |
        | empty | not applicable |
        | 0     | not applicable |
        | 0.1   | rejection      |

  @synchronised-service-not-allowed
  Rule: Generating units that bid as part of a group offer no regulation or spinning reserve
    In either market, two kinds of supplier may neither offer regulation above 0 MW nor price spinning reserve: a
    behind-the-meter resource of several generating units, and an aggregation with a member that is a generator, or is
    storage that is not inverter-based.
    Section: Services Tariff 4.2.1.3.1

    Scenario: The mill's several units offer regulation
      Given "MILL_COGEN" is registered with:
        | kind       | behind the meter |
        | multi unit | yes              |
      When "MILL_COGEN" sends a Day-Ahead self-committed bid with:
        | regulation MW | 5 |
      Then the bid is rejected under "synchronised-service-not-allowed"

    Scenario: Hudson, which has a generator, offers non-synchronised reserve
      Given "HUDSON_DER" is registered with:
        | kind | DER aggregation |
      And "HUDSON_DER" has a member with:
        | kind | generator |
      When "HUDSON_DER" sends a Day-Ahead self-committed bid with:
        | 10-minute non-synchronised reserve price | $3 |
      Then the bid satisfies "synchronised-service-not-allowed"

    @boundary
    Scenario Outline: A generating unit bars regulation and spinning reserve, unless it is inverter-based storage
      Given "AGG-1" is registered with:
        | kind | aggregation |
      And "AGG-1" has a member with:
        | kind           | storage |
        | inverter based | yes     |
      And "AGG-1" has a member with:
        | kind           | <member>   |
        | inverter based | <inverter> |
      When "AGG-1" sends a Day-Ahead self-committed bid for hour 14 with:
        | <offer> | 5 |
      Then the result under "synchronised-service-not-allowed" is <outcome>

      Examples:
        | member      | inverter | offer                                    | outcome        |
        | generator   | no       | regulation MW                            | rejection      |
        | generator   | no       | 10-minute spinning reserve price         | rejection      |
        | generator   | no       | 10-minute non-synchronised reserve price | pass           |
        | generator   | yes      | regulation MW                            | rejection      |
        | storage     | no       | regulation MW                            | rejection      |
        | storage     | yes      | regulation MW                            | not applicable |
        | demand side | no       | regulation MW                            | not applicable |

    @boundary
    Scenario Outline: Several units behind one meter are barred likewise
      Given "MILL-1" is registered with:
        | kind       | <kind>          |
        | multi unit | <several units> |
      When "MILL-1" sends a Day-Ahead self-committed bid for hour 14 with:
        | regulation MW | 5 |
      Then the result under "synchronised-service-not-allowed" is <outcome>

      Examples:
        | kind             | several units | outcome        |
        | behind the meter | yes           | rejection      |
        | behind the meter | no            | not applicable |
        | generator        | yes           | not applicable |
