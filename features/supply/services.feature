Feature: Offers of reserves and regulation
  Who must or may offer reserves and regulation, and what such an offer holds.

  @reserve-price-missing
  Rule: A flexible supplier that is eligible for reserves gives a Day-Ahead availability bid
    A supplier that is eligible for reserves, and bids Day-Ahead in either flexible mode, must give an availability
    price for at least one reserve product, spinning or non-synchronised. A price of $0 will do.
    Section: Services Tariff 4.2.1.3.1

    Background:
      Given "ALDER_CC" is registered with:
        | reserve eligible | yes |

    Scenario: Alder bids energy and prices no reserve
      When "ALDER_CC" sends a Day-Ahead bid with:
        | mode | ISO-Committed Flexible |
      Then the bid is rejected under "reserve-price-missing"

    Scenario: Alder prices spinning reserve
      When "ALDER_CC" sends a Day-Ahead bid with:
        | mode                             | ISO-Committed Flexible |
        | 10-minute spinning reserve price | $3                     |
      Then the bid satisfies "reserve-price-missing"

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

  @regulation-in-fixed-mode
  Rule: Only the flexible modes offer regulation
    A bid that is ISO-Committed Fixed or Self-Committed Fixed, in either market, may not offer more than 0 MW of
    regulation.
    Section: Services Tariff 4.2.1.3.1

    Scenario: Cedar fixes its output and still offers regulation
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | mode          | Self-Committed Fixed |
        | regulation MW | 10                   |
      Then the bid is rejected under "regulation-in-fixed-mode"

    Scenario: Cedar offers it in a flexible mode
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | mode                      | Self-Committed Flexible |
        | regulation MW             | 10                      |
        | regulation price          | $8                      |
        | regulation movement price | $0.20                   |
      Then the bid satisfies "regulation-in-fixed-mode"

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

    @boundary
    Scenario: A fixed, unqualified unit that offers no regulation is not rejected
      Given "GT-1" is registered with:
        | not qualified for regulation | yes |
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | mode | ISO-Committed Fixed |
      Then the rule "regulation-not-qualified" does not apply
      And the rule "regulation-in-fixed-mode" does not apply
      And nothing is rejected

    @boundary
    Scenario Outline: Regulation of 0 MW is no offer
      When "GT-1" sends a Real-Time bid for hour 14 with:
        | mode          | ISO-Committed Fixed |
        | regulation MW | <MW>                |
      Then the result under "regulation-in-fixed-mode" is <outcome>

      Examples:
        | MW  | outcome        |
        | 0   | not applicable |
        | 0.1 | rejection      |

  @regulation-offer-incomplete
  Rule: A regulation offer has capacity MW, a capacity price and a movement price
    A bid that offers more than 0 MW of regulation, or gives either regulation price, must give all three of the MW,
    the capacity price and the movement price. Any of them may be zero.
    Section: Services Tariff 4.2.1.3.1; User's Guide 7.4.1

    Scenario: Alder forgets the movement price
      When "ALDER_CC" sends a Day-Ahead bid with:
        | regulation MW    | 10 |
        | regulation price | $8 |
      Then the bid is rejected under "regulation-offer-incomplete"

    Scenario: Alder gives all three
      When "ALDER_CC" sends a Day-Ahead bid with:
        | regulation MW             | 10    |
        | regulation price          | $8    |
        | regulation movement price | $0.20 |
      Then the bid satisfies "regulation-offer-incomplete"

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

  @regulation-not-qualified
  Rule: Only a qualified supplier offers regulation
    A supplier may not offer more than 0 MW of regulation if its registration shows it as unqualified for regulation,
    either altogether or in the market of the bid. Each market has its own qualification.
    Section: Services Tariff 4.2.1.3.1; User's Guide 7.4.1, 8.3.6

    Background:
      Given "ALDER_CC" is registered with:
        | Day-Ahead qualified regulation | yes |
        | Real-Time qualified regulation | no  |

    Scenario: Alder offers regulation in real time, where it is not qualified
      When "ALDER_CC" sends a Real-Time bid for hour 14 with:
        | regulation MW | 10 |
      Then the bid is rejected under "regulation-not-qualified"

    Scenario: Alder offers it Day-Ahead
      When "ALDER_CC" sends a Day-Ahead bid with:
        | regulation MW             | 10    |
        | regulation price          | $8    |
        | regulation movement price | $0.20 |
      Then the bid satisfies "regulation-not-qualified"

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

  @regulation-beyond-response
  Rule: Regulation capacity is what the unit can move in five minutes
    The regulation MW in a bid, in either market, should be at most what the unit can move in five minutes at its
    registered regulation response rate.
    Section: User's Guide 7.4.1

    Background:
      Given "ALDER_CC" is registered with:
        | regulation response rate | 4 |

    Scenario: At 4 MW a minute, Alder offers 30 MW
      When "ALDER_CC" sends a Day-Ahead bid with:
        | regulation MW | 30 |
      Then the bid draws a warning under "regulation-beyond-response"

    Scenario: Alder offers 20 MW
      When "ALDER_CC" sends a Day-Ahead bid with:
        | regulation MW             | 20    |
        | regulation price          | $8    |
        | regulation movement price | $0.20 |
      Then the bid satisfies "regulation-beyond-response"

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
    Scenario: A bid with no regulation MW is not measured against the rate
      When "ALDER_CC" sends a Day-Ahead bid for hour 14 with:
        | regulation MW | empty |
      Then the result under "regulation-beyond-response" is not applicable

  @regulation-beyond-range
  Rule: Regulation capacity fits within the unit's operating range
    In either market, the regulation MW that a bid offers should be no more than its range: UOLe less its Lower Operating
    Limit, or else less its minimum generation MW, or else UOLe itself.
    Section: User's Guide 7.4.1

    Scenario: Maple offers 80 MW of regulation on a range of 40
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | UOLe                  | 20  |
        | Lower Operating Limit | -20 |
        | regulation MW         | 80  |
      Then the bid draws a warning under "regulation-beyond-range"

    Scenario: Maple offers 20 MW
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | UOLe                  | 20  |
        | Lower Operating Limit | -20 |
        | regulation MW         | 20  |
      Then the bid satisfies "regulation-beyond-range"

    @boundary
    Scenario Outline: The range begins at minimum generation, or else at 0
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | UOLe                  | 100          |
        | minimum generation MW | <minimum>    |
        | regulation MW         | <regulation> |
      Then the result under "regulation-beyond-range" is <result>

      Examples:
        | minimum | regulation | result         |
        | 20      | 80         | pass           |
        | 20      | 80.1       | warning        |
        | empty   | 100        | pass           |
        | empty   | 100.1      | warning        |
        | 20      | 0          | not applicable |

  @service-offer-negative
  Rule: Regulation MW, service prices and the start-up cost are not negative
    In either market, the regulation MW, the two regulation prices, each reserve availability price and the Start-Up
    Bid should be zero or more, wherever a bid gives them.
    Section: User's Guide 7.4.1

    Scenario: A minus sign slips into Harbor's Start-Up Bid
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | Start-Up Bid | -1500 |
      Then the bid draws a warning under "service-offer-negative"

    Scenario: Harbor asks nothing to start
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | Start-Up Bid | $0 |
      Then the bid satisfies "service-offer-negative"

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
