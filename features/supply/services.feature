Feature: Offers of reserves and regulation
  Under Services Tariff 4.2.1.3.1 a flexible supplier that is eligible for reserves loses its whole Day-Ahead bid
  if it names no availability price, and only eligible, flexible suppliers offer regulation. The User's Guide
  (7.4.1) asks a regulation offer for MW and two prices, and sizes it at five minutes of the regulation rate.
  Each market has its own regulation flag (8.3.6).

  Scenario Outline: An eligible flexible supplier may not leave out its Day-Ahead reserve price
    Given "GT-1" is registered with:
      | reserve eligible | <eligible> |
    When "GT-1" sends a <market> bid for hour 14 with:
      | mode | <mode> |
    Then the rule "reserve-price-missing" <outcome>

    Examples:
      | eligible | market    | mode                    | outcome        |
      | yes      | Day-Ahead | ISO-Committed Flexible  | rejects        |
      | yes      | Day-Ahead | Self-Committed Flexible | rejects        |
      | yes      | Day-Ahead | ISO-Committed Fixed     | does not apply |
      | yes      | Day-Ahead | Self-Committed Fixed    | does not apply |
      | yes      | Real-Time | ISO-Committed Flexible  | does not apply |
      | no       | Day-Ahead | ISO-Committed Flexible  | does not apply |
      | unknown  | Day-Ahead | ISO-Committed Flexible  | may reject     |

  Scenario Outline: A price for any reserve product will do, even zero
    Given "GT-1" is registered with:
      | reserve eligible | yes |
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | mode                    | ISO-Committed Flexible |
      | <product> reserve price | <price>                |
    Then the rule "reserve-price-missing" passes

    Examples:
      | product                    | price |
      | 10-minute spinning         | 0     |
      | 30-minute spinning         | 2     |
      | 10-minute non-synchronised | 2     |
      | 30-minute non-synchronised | 2     |

  Scenario Outline: Regulation comes from qualified suppliers in a flexible mode
    Given "GT-1" is registered with:
      | not qualified for regulation | <unqualified> |
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | mode                      | <mode> |
      | regulation MW             | 10     |
      | regulation price          | 8      |
      | regulation movement price | 0.20   |
    Then the rule "regulation-in-fixed-mode" <mode check>
    And the rule "regulation-not-qualified" <qualification>

    Examples:
      | mode                    | unqualified | mode check | qualification |
      | ISO-Committed Flexible  | no          | passes     | passes        |
      | Self-Committed Flexible | yes         | passes     | rejects       |
      | ISO-Committed Fixed     | no          | rejects    | passes        |
      | Self-Committed Fixed    | unknown     | rejects    | is unchecked  |

  Scenario: A fixed, unqualified unit that offers no regulation is not rejected
    Given "GT-1" is registered with:
      | not qualified for regulation | yes |
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | mode | ISO-Committed Fixed |
    Then the rule "regulation-not-qualified" does not apply
    And the rule "regulation-in-fixed-mode" does not apply
    And nothing is rejected

  Scenario Outline: A regulation offer has MW, a capacity price and a movement price
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | regulation MW             | <MW>       |
      | regulation price          | <capacity> |
      | regulation movement price | <movement> |
    Then the rule "regulation-offer-incomplete" <outcome>

    Examples:
      | MW    | capacity | movement | outcome        |
      | 10    | 8        | 0.20     | passes         |
      | 10    | 0        | 0        | passes         |
      | 10    | empty    | 0.20     | rejects        |
      | 10    | 8        | empty    | rejects        |
      | 0.1   | empty    | empty    | rejects        |
      | empty | 8        | 0.20     | rejects        |
      | empty | 8        | empty    | rejects        |
      | empty | empty    | 0.20     | rejects        |
      | empty | empty    | empty    | does not apply |

  Scenario Outline: Regulation capacity is five minutes of movement
    Given "GT-1" is registered with:
      | regulation response rate | <MW a minute> |
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | regulation MW             | <MW> |
      | regulation price          | 8    |
      | regulation movement price | 0.20 |
    Then the rule "regulation-beyond-response" <outcome>

    Examples:
      | MW a minute | MW   | outcome      |
      | 2           | 9.9  | passes       |
      | 2           | 10   | passes       |
      | 2           | 10.1 | warns        |
      | unknown     | 10   | is unchecked |

  Scenario Outline: The regulation flag that counts is that of the bid's own market
    Given "GT-1" is registered with:
      | Day-Ahead qualified regulation | <Day-Ahead flag> |
      | Real-Time qualified regulation | <Real-Time flag> |
    When "GT-1" sends a <market> bid for hour 14 with:
      | regulation MW             | 10   |
      | regulation price          | 8    |
      | regulation movement price | 0.20 |
    Then the rule "regulation-not-qualified" <outcome>

    Examples:
      | Day-Ahead flag | Real-Time flag | market    | outcome |
      | yes            | no             | Day-Ahead | passes  |
      | yes            | no             | Real-Time | rejects |
      | no             | yes            | Day-Ahead | rejects |
      | no             | yes            | Real-Time | passes  |

  Scenario Outline: A negative service offer or start-up cost draws a warning
    When "GT-1" sends a <market> bid for hour 14 with:
      | Start-Up Bid | 1500    |
      | <field>      | <value> |
    Then the rule "service-offer-negative" <outcome>

    Examples:
      | market    | field                                    | value | outcome |
      | Day-Ahead | regulation MW                            | 0     | passes  |
      | Day-Ahead | regulation MW                            | -0.1  | warns   |
      | Real-Time | regulation price                         | 0     | passes  |
      | Real-Time | regulation price                         | -0.01 | warns   |
      | Day-Ahead | regulation movement price                | 0     | passes  |
      | Day-Ahead | regulation movement price                | -0.01 | warns   |
      | Day-Ahead | 10-minute spinning reserve price         | 0     | passes  |
      | Day-Ahead | 10-minute spinning reserve price         | -0.01 | warns   |
      | Day-Ahead | 30-minute spinning reserve price         | 0     | passes  |
      | Day-Ahead | 30-minute spinning reserve price         | -0.01 | warns   |
      | Day-Ahead | 10-minute non-synchronised reserve price | 0     | passes  |
      | Day-Ahead | 10-minute non-synchronised reserve price | -0.01 | warns   |
      | Day-Ahead | 30-minute non-synchronised reserve price | 0     | passes  |
      | Day-Ahead | 30-minute non-synchronised reserve price | -0.01 | warns   |
      | Real-Time | start-up cost                            | 0     | passes  |
      | Real-Time | start-up cost                            | -0.01 | warns   |
