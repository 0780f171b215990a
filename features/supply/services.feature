Feature: Offers of reserves and regulation
  Under Services Tariff 4.2.1.3.1 a flexible supplier that is eligible for reserves loses its whole Day-Ahead bid
  if it names no availability price, and only eligible, flexible suppliers offer regulation. The User's Guide
  (7.4.1) asks a regulation offer for MW and two prices, and sizes it at five minutes of the regulation rate.
  Each market has its own regulation flag (8.3.6).

  @boundary
  Scenario Outline: An eligible flexible supplier may not leave out its Day-Ahead reserve price
    Given "GT-1" is registered with:
      | reserve eligible | <eligible> |
    When "GT-1" sends a <market> bid for hour 14 with:
      | mode | <mode> |
    Then the result under "reserve-price-missing" is <outcome>

    Examples:
      | eligible | market    | mode                    | outcome            |
      | yes      | Day-Ahead | ISO-Committed Flexible  | rejection          |
      | yes      | Day-Ahead | Self-Committed Flexible | rejection          |
      | yes      | Day-Ahead | ISO-Committed Fixed     | not applicable     |
      | yes      | Day-Ahead | Self-Committed Fixed    | not applicable     |
      | yes      | Real-Time | ISO-Committed Flexible  | not applicable     |
      | no       | Day-Ahead | ISO-Committed Flexible  | not applicable     |
      | unknown  | Day-Ahead | ISO-Committed Flexible  | possible rejection |

  @boundary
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

  @boundary
  Scenario Outline: Regulation comes from qualified suppliers in a flexible mode
    Given "GT-1" is registered with:
      | not qualified for regulation | <unqualified> |
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | mode                      | <mode> |
      | regulation MW             | 10     |
      | regulation price          | 8      |
      | regulation movement price | 0.20   |
    Then the result under "regulation-in-fixed-mode" is <mode check>
    And the result under "regulation-not-qualified" is <qualification>

    Examples:
      | mode                    | unqualified | mode check | qualification |
      | ISO-Committed Flexible  | no          | pass       | pass          |
      | Self-Committed Flexible | yes         | pass       | rejection     |
      | ISO-Committed Fixed     | no          | rejection  | pass          |
      | Self-Committed Fixed    | unknown     | rejection  | not checked   |

  Scenario: A fixed, unqualified unit that offers no regulation is not rejected
    Given "GT-1" is registered with:
      | not qualified for regulation | yes |
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | mode | ISO-Committed Fixed |
    Then the rule "regulation-not-qualified" does not apply
    And the rule "regulation-in-fixed-mode" does not apply
    And nothing is rejected

  @boundary
  Scenario Outline: A regulation offer has MW, a capacity price and a movement price
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | regulation MW             | <MW>       |
      | regulation price          | <capacity> |
      | regulation movement price | <movement> |
    Then the result under "regulation-offer-incomplete" is <outcome>

    Examples:
      | MW    | capacity | movement | outcome        |
      | 10    | 8        | 0.20     | pass           |
      | 10    | 0        | 0        | pass           |
      | 10    | empty    | 0.20     | rejection      |
      | 10    | 8        | empty    | rejection      |
      | 0.1   | empty    | empty    | rejection      |
      | empty | 8        | 0.20     | rejection      |
      | empty | 8        | empty    | rejection      |
      | empty | empty    | 0.20     | rejection      |
      | empty | empty    | empty    | not applicable |

  @boundary
  Scenario Outline: Regulation capacity is five minutes of movement
    Given "GT-1" is registered with:
      | regulation response rate | <MW a minute> |
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | regulation MW             | <MW> |
      | regulation price          | 8    |
      | regulation movement price | 0.20 |
    Then the result under "regulation-beyond-response" is <outcome>

    Examples:
      | MW a minute | MW   | outcome     |
      | 2           | 9.9  | pass        |
      | 2           | 10   | pass        |
      | 2           | 10.1 | warning     |
      | unknown     | 10   | not checked |

  @boundary
  Scenario Outline: The regulation flag that counts is that of the bid's own market
    Given "GT-1" is registered with:
      | Day-Ahead qualified regulation | <Day-Ahead flag> |
      | Real-Time qualified regulation | <Real-Time flag> |
    When "GT-1" sends a <market> bid for hour 14 with:
      | regulation MW             | 10   |
      | regulation price          | 8    |
      | regulation movement price | 0.20 |
    Then the result under "regulation-not-qualified" is <outcome>

    Examples:
      | Day-Ahead flag | Real-Time flag | market    | outcome   |
      | yes            | no             | Day-Ahead | pass      |
      | yes            | no             | Real-Time | rejection |
      | no             | yes            | Day-Ahead | rejection |
      | no             | yes            | Real-Time | pass      |

  @boundary
  Scenario Outline: A negative service offer or start-up cost draws a warning
    When "GT-1" sends a <market> bid for hour 14 with:
      | Start-Up Bid | 1500    |
      | <field>      | <value> |
    Then the result under "service-offer-negative" is <outcome>

    Examples:
      | market    | field                                    | value | outcome |
      | Day-Ahead | regulation MW                            | 0     | pass    |
      | Day-Ahead | regulation MW                            | -0.1  | warning |
      | Real-Time | regulation price                         | 0     | pass    |
      | Real-Time | regulation price                         | -0.01 | warning |
      | Day-Ahead | regulation movement price                | 0     | pass    |
      | Day-Ahead | regulation movement price                | -0.01 | warning |
      | Day-Ahead | 10-minute spinning reserve price         | 0     | pass    |
      | Day-Ahead | 10-minute spinning reserve price         | -0.01 | warning |
      | Day-Ahead | 30-minute spinning reserve price         | 0     | pass    |
      | Day-Ahead | 30-minute spinning reserve price         | -0.01 | warning |
      | Day-Ahead | 10-minute non-synchronised reserve price | 0     | pass    |
      | Day-Ahead | 10-minute non-synchronised reserve price | -0.01 | warning |
      | Day-Ahead | 30-minute non-synchronised reserve price | 0     | pass    |
      | Day-Ahead | 30-minute non-synchronised reserve price | -0.01 | warning |
      | Real-Time | start-up cost                            | 0     | pass    |
      | Real-Time | start-up cost                            | -0.01 | warning |
