Feature: Reserves and regulation in real time
  Under Services Tariff 4.4.1.2.1 NYISO sets every Real-Time reserve availability price to zero. A Demand Side
  Resource with no Day-Ahead schedule for reserves or regulation offers them as ISO-Committed Flexible, with energy
  at $75/MWh or more. It offers neither while its own demand response program is called (4.4.2.4, 4.4.2.5).

  Scenario Outline: Reserves carry no price in real time
    When "GT-1" sends a <market> bid for hour 14 with:
      | <product> reserve price | <price> |
    Then the rule "real-time-reserve-price" <outcome>

    Examples:
      | market    | product                    | price | outcome        |
      | Real-Time | 10-minute spinning         | empty | passes         |
      | Real-Time | 10-minute spinning         | 0     | passes         |
      | Real-Time | 10-minute spinning         | 0.01  | rejects        |
      | Real-Time | 30-minute spinning         | 0     | passes         |
      | Real-Time | 30-minute spinning         | 0.01  | rejects        |
      | Real-Time | 10-minute non-synchronised | 0     | passes         |
      | Real-Time | 10-minute non-synchronised | 0.01  | rejects        |
      | Real-Time | 30-minute non-synchronised | 0     | passes         |
      | Real-Time | 30-minute non-synchronised | 0.01  | rejects        |
      | Day-Ahead | 10-minute spinning         | 5     | does not apply |

  Scenario Outline: A new offer from a Demand Side Resource is ISO-Committed Flexible, at $75 or more
    Given "MILL" is registered with:
      | kind | demand side |
    And "MILL" has a Day-Ahead schedule for hour 14 with:
      | regulation MW | 0 |
    When "MILL" sends a Real-Time bid for hour 14 with:
      | mode          | <mode>  |
      | curve         | <curve> |
      | regulation MW | 5       |
    Then the rule "demand-side-mode" <mode check>
    And the rule "demand-side-price-floor" <price floor>

    Examples:
      | mode                    | curve                 | mode check | price floor |
      | ISO-Committed Flexible  | 60 @ 75.01; 100 @ 200 | passes     | passes      |
      | ISO-Committed Flexible  | 60 @ 75.00; 100 @ 200 | passes     | passes      |
      | ISO-Committed Flexible  | 60 @ 74.99; 100 @ 200 | passes     | rejects     |
      | ISO-Committed Flexible  | empty                 | passes     | rejects     |
      | Self-Committed Flexible | 60 @ 75.00; 100 @ 200 | rejects    | passes      |

  Scenario Outline: Those two conditions bind only a Demand Side Resource with no Day-Ahead schedule for services
    Given "MILL" is registered with:
      | kind | <kind> |
    And "MILL" has a Day-Ahead schedule for hour 14 with:
      | <award> | <MW> |
    When "MILL" sends a <market> self-committed bid for hour 14 with:
      | mode          | Self-Committed Flexible |
      | curve         | 100 @ 40                |
      | regulation MW | 5                       |
    Then the rule "demand-side-mode" <outcome>
    And the rule "demand-side-price-floor" <outcome>

    Examples:
      | kind        | award                      | MW | market    | outcome        |
      | demand side | energy                     | 10 | Real-Time | rejects        |
      | demand side | regulation                 | 5  | Real-Time | does not apply |
      | demand side | 10-minute spinning reserve | 5  | Real-Time | does not apply |
      | demand side | energy                     | 0  | Day-Ahead | does not apply |
      | generator   | energy                     | 0  | Real-Time | does not apply |

  Scenario Outline: A Demand Side Resource offers no services while its program is called
    Given "MILL" is registered with:
      | kind            | <kind>          |
      | demand programs | <takes part in> |
    And "MILL" has a demand response call for hour <hour> with:
      | program | <called> |
    When "MILL" sends a <market> bid for hour 14 with:
      | mode          | ISO-Committed Flexible |
      | curve         | 100 @ 80               |
      | regulation MW | 5                      |
    Then the rule "offer-during-demand-call" <outcome>

    Examples:
      | kind        | takes part in | called | hour | market    | outcome        |
      | demand side | SCR           | SCR    | 14   | Real-Time | rejects        |
      | demand side | EDRP          | EDRP   | 14   | Real-Time | rejects        |
      | demand side | SCR           | EDRP   | 14   | Real-Time | passes         |
      | demand side | EDRP          | SCR    | 14   | Real-Time | passes         |
      | demand side | SCR           | SCR    | 13   | Real-Time | passes         |
      | demand side | SCR           | SCR    | 14   | Day-Ahead | does not apply |
      | generator   | SCR           | SCR    | 14   | Real-Time | does not apply |

  Scenario: A fixed bid offers no reserves, so a call does not bar it
    Given "MILL" is registered with:
      | kind            | demand side |
      | demand programs | SCR         |
    And "MILL" has a demand response call for hour 14 with:
      | program | SCR |
    When "MILL" sends a Real-Time self-committed bid for hour 14 with:
      | mode | Self-Committed Fixed |
    Then the rule "offer-during-demand-call" does not apply

  Scenario Outline: A fixed bid that keeps to a Day-Ahead energy schedule offers no service
    Given "MILL" is registered with:
      | kind | demand side |
    And "MILL" has a Day-Ahead schedule for hour 14 with:
      | energy MW | <energy> |
    When "MILL" sends a Real-Time self-committed bid for hour 14 with:
      | mode | <mode> |
    Then the rule "demand-side-mode" <outcome>

    Examples:
      | mode                    | energy | outcome        |
      | Self-Committed Fixed    | 10     | does not apply |
      | Self-Committed Fixed    | 0      | rejects        |
      | Self-Committed Flexible | 10     | rejects        |
