Feature: Aggregations
  A DER Aggregation bids one net curve. It may withdraw if it holds a Withdrawal-Eligible Generator, and Day-Ahead
  does so in a self-committed mode (Services Tariff 4.2.1.3.1, 4.2.1.4). An aggregation offers only what all its
  members qualify for. Generating units dispatched as one give no regulation or spinning reserve, unless all are
  inverter-based storage (4.2.1.3.1).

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
