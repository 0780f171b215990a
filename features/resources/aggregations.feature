Feature: Aggregations
  A DER Aggregation bids one net curve. It may withdraw if it holds a Withdrawal-Eligible Generator, and Day-Ahead
  does so in a self-committed mode (Services Tariff 4.2.1.3.1, 4.2.1.4). An aggregation offers only what all its
  members qualify for. Generating units dispatched as one give no regulation or spinning reserve, unless all are
  inverter-based storage (4.2.1.3.1).

  Scenario Outline: A DER Aggregation bids a curve
    Given "DER-1" is registered with:
      | kind | <kind> |
    When "DER-1" sends a Day-Ahead self-committed bid for hour 14 with:
      | curve | <curve> |
    Then the rule "aggregation-curve-missing" <outcome>

    Examples:
      | kind            | curve    | outcome        |
      | DER aggregation | 100 @ 50 | passes         |
      | DER aggregation | empty    | rejects        |
      | generator       | empty    | does not apply |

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
    Then the rule "aggregation-cannot-withdraw" <member>
    And the rule "aggregation-withdrawal-mode" <bid mode>

    Examples:
      | kind            | eligible | market    | mode                    | lowest MW | member         | bid mode       |
      | DER aggregation | yes      | Day-Ahead | Self-Committed Flexible | -5        | passes         | passes         |
      | DER aggregation | yes      | Day-Ahead | Self-Committed Fixed    | -5        | passes         | passes         |
      | DER aggregation | yes      | Day-Ahead | ISO-Committed Flexible  | -0.1      | passes         | rejects        |
      | DER aggregation | yes      | Day-Ahead | ISO-Committed Fixed     | -5        | passes         | rejects        |
      | DER aggregation | yes      | Real-Time | ISO-Committed Flexible  | -5        | passes         | does not apply |
      | DER aggregation | no       | Day-Ahead | Self-Committed Flexible | -0.1      | rejects        | passes         |
      | DER aggregation | no       | Day-Ahead | ISO-Committed Flexible  | 0         | does not apply | does not apply |
      | storage         | yes      | Day-Ahead | ISO-Committed Flexible  | -5        | does not apply | does not apply |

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
    Then the rule "aggregation-service-unqualified" <outcome>

    Examples:
      | qualified for    | offer                                    | outcome |
      | regulation       | regulation MW                            | passes  |
      | spinning reserve | regulation MW                            | rejects |
      | spinning reserve | 10-minute spinning reserve price         | passes  |
      | regulation       | 10-minute spinning reserve price         | rejects |
      | non-sync reserve | 30-minute spinning reserve price         | rejects |
      | non-sync reserve | 10-minute non-synchronised reserve price | passes  |
      | spinning reserve | 30-minute non-synchronised reserve price | rejects |

  Scenario Outline: An aggregation's qualification cannot be judged without its members
    Given "UNIT-1" is registered with:
      | kind | <kind> |
    When "UNIT-1" sends a Day-Ahead self-committed bid for hour 14 with:
      | <offer> | 5 |
    Then the rule "aggregation-service-unqualified" <outcome>

    Examples:
      | kind            | offer                                    | outcome        |
      | aggregation     | regulation MW                            | is unchecked   |
      | aggregation     | 10-minute spinning reserve price         | is unchecked   |
      | DER aggregation | 10-minute non-synchronised reserve price | is unchecked   |
      | generator       | regulation MW                            | does not apply |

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
    Then the rule "synchronised-service-not-allowed" <outcome>

    Examples:
      | member      | inverter | offer                                    | outcome        |
      | generator   | no       | regulation MW                            | rejects        |
      | generator   | no       | 10-minute spinning reserve price         | rejects        |
      | generator   | no       | 10-minute non-synchronised reserve price | passes         |
      | generator   | yes      | regulation MW                            | rejects        |
      | storage     | no       | regulation MW                            | rejects        |
      | storage     | yes      | regulation MW                            | does not apply |
      | demand side | no       | regulation MW                            | does not apply |

  Scenario Outline: Several units behind one meter are barred likewise
    Given "MILL-1" is registered with:
      | kind       | <kind>          |
      | multi unit | <several units> |
    When "MILL-1" sends a Day-Ahead self-committed bid for hour 14 with:
      | regulation MW | 5 |
    Then the rule "synchronised-service-not-allowed" <outcome>

    Examples:
      | kind             | several units | outcome        |
      | behind the meter | yes           | rejects        |
      | behind the meter | no            | does not apply |
      | generator        | yes           | does not apply |
