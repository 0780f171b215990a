Feature: Reserves and regulation in real time
  How reserves are priced in real time, and when a Demand Side Resource may offer reserves or regulation there.

  @real-time-reserve-price
  Rule: Reserves have no availability price in real time
    A Real-Time bid may give no availability price above $0 for any reserve product, spinning or non-synchronised. It
    may leave those prices empty or state zero.
    Section: Services Tariff 4.4.1.2.1

    Scenario: Alder carries its Day-Ahead reserve price into real time
      When "ALDER_CC" sends a Real-Time bid for hour 14 with:
        | 10-minute spinning reserve price | $3 |
      Then the bid is rejected under "real-time-reserve-price"

    Scenario: Alder states zero
      When "ALDER_CC" sends a Real-Time bid for hour 14 with:
        | 10-minute spinning reserve price | $0 |
      Then the bid satisfies "real-time-reserve-price"

    @boundary
    Scenario Outline: Reserves carry no price in real time
      When "GT-1" sends a <market> bid for hour 14 with:
        | <product> reserve price | <price> |
      Then the result under "real-time-reserve-price" is <outcome>

      Examples:
        | market    | product                    | price | outcome        |
        | Real-Time | 10-minute spinning         | empty | pass           |
        | Real-Time | 10-minute spinning         | 0     | pass           |
        | Real-Time | 10-minute spinning         | 0.01  | rejection      |
        | Real-Time | 30-minute spinning         | 0     | pass           |
        | Real-Time | 30-minute spinning         | 0.01  | rejection      |
        | Real-Time | 10-minute non-synchronised | 0     | pass           |
        | Real-Time | 10-minute non-synchronised | 0.01  | rejection      |
        | Real-Time | 30-minute non-synchronised | 0     | pass           |
        | Real-Time | 30-minute non-synchronised | 0.01  | rejection      |
        | Day-Ahead | 10-minute spinning         | 5     | not applicable |

  @demand-side-mode
  Rule: A Demand Side Resource with no Day-Ahead schedule for services offers them as ISO-Committed Flexible
    Where the Day-Ahead Market has run and given a Demand Side Resource no reserves or regulation for an hour, its
    Real-Time bid must be ISO-Committed Flexible. A bid in either fixed mode is excepted if the resource has a Day-Ahead
    energy schedule for the hour.
    Section: Services Tariff 4.4.1.2.1

    Background:
      Given "RIVER_SMELTER" is registered with:
        | kind | demand side |
      And "RIVER_SMELTER" has a Day-Ahead schedule for hour 14 with:
        | regulation MW | 0 |

    Scenario: The smelter won nothing Day-Ahead, and commits itself in real time
      When "RIVER_SMELTER" sends a Real-Time bid for hour 14 with:
        | mode | Self-Committed Flexible |
      Then the bid is rejected under "demand-side-mode"

    Scenario: It leaves the commitment to NYISO
      When "RIVER_SMELTER" sends a Real-Time bid for hour 14 with:
        | mode | ISO-Committed Flexible |
      Then the bid satisfies "demand-side-mode"

    @boundary
    Scenario Outline: A fixed bid that keeps to a Day-Ahead energy schedule offers no service
      Given "MILL" is registered with:
        | kind | demand side |
      And "MILL" has a Day-Ahead schedule for hour 14 with:
        | energy MW | <energy> |
      When "MILL" sends a Real-Time self-committed bid for hour 14 with:
        | mode | <mode> |
      Then the result under "demand-side-mode" is <outcome>

      Examples:
        | mode                    | energy | outcome        |
        | Self-Committed Fixed    | 10     | not applicable |
        | Self-Committed Fixed    | 0      | rejection      |
        | Self-Committed Flexible | 10     | rejection      |

    @boundary
    Scenario Outline: With no schedule given, a bid sent by the Day-Ahead close is not yet held to the mode
      Given "MILL" is registered with:
        | kind | demand side |
      When "MILL" sends a Real-Time bid for hour 14 with:
        | mode    | Self-Committed Flexible |
        | sent at | 2027-07-19 <time>       |
      Then the result under "demand-side-mode" is <outcome>

      Examples:
        | time  | outcome        |
        | 05:00 | not applicable |
        | 05:01 | not checked    |

  @demand-side-price-floor
  Rule: A Demand Side Resource with no Day-Ahead schedule for services prices its energy at or above a floor
    Where the Day-Ahead Market has run and given a Demand Side Resource no reserves or regulation for an hour, its
    Real-Time bid must have an energy curve, with every step priced at $75/MWh or more. A bid in either fixed mode is
    excepted if the resource has a Day-Ahead energy schedule for the hour.
    Section: Services Tariff 4.4.1.2.1

    Background:
      Given "RIVER_SMELTER" is registered with:
        | kind | demand side |
      And "RIVER_SMELTER" has a Day-Ahead schedule for hour 14 with:
        | regulation MW | 0 |

    Scenario: The smelter's first step is too cheap
      When "RIVER_SMELTER" sends a Real-Time bid for hour 14 with:
        | mode  | ISO-Committed Flexible |
        | curve | 10 @ 60; 20 @ 150      |
      Then the bid is rejected under "demand-side-price-floor"

    Scenario: Both steps clear the floor
      When "RIVER_SMELTER" sends a Real-Time bid for hour 14 with:
        | mode  | ISO-Committed Flexible |
        | curve | 10 @ 100; 20 @ 150     |
      Then the bid satisfies "demand-side-price-floor"

    @boundary
    Scenario Outline: A new offer from a Demand Side Resource is ISO-Committed Flexible, at $75 or more
      Given "MILL" is registered with:
        | kind | demand side |
      And "MILL" has a Day-Ahead schedule for hour 14 with:
        | regulation MW | 0 |
      When "MILL" sends a Real-Time bid for hour 14 with:
        | mode          | <mode>  |
        | curve         | <curve> |
        | regulation MW | 5       |
      Then the result under "demand-side-mode" is <mode check>
      And the result under "demand-side-price-floor" is <price floor>

      Examples:
        | mode                    | curve                 | mode check | price floor |
        | ISO-Committed Flexible  | 60 @ 75.01; 100 @ 200 | pass       | pass        |
        | ISO-Committed Flexible  | 60 @ 75.00; 100 @ 200 | pass       | pass        |
        | ISO-Committed Flexible  | 60 @ 74.99; 100 @ 200 | pass       | rejection   |
        | ISO-Committed Flexible  | empty                 | pass       | rejection   |
        | Self-Committed Flexible | 60 @ 75.00; 100 @ 200 | rejection  | pass        |

    @boundary
    Scenario Outline: Those two conditions bind only a Demand Side Resource with no Day-Ahead schedule for services
      Given "MILL" is registered with:
        | kind | <kind> |
      And "MILL" has a Day-Ahead schedule for hour 14 with:
        | <award> | <MW> |
      When "MILL" sends a <market> self-committed bid for hour 14 with:
        | mode          | Self-Committed Flexible |
        | curve         | 100 @ 40                |
        | regulation MW | 5                       |
      Then the result under "demand-side-mode" is <outcome>
      And the result under "demand-side-price-floor" is <outcome>

      Examples:
        | kind        | award                      | MW | market    | outcome        |
        | demand side | energy                     | 10 | Real-Time | rejection      |
        | demand side | regulation                 | 5  | Real-Time | not applicable |
        | demand side | 10-minute spinning reserve | 5  | Real-Time | not applicable |
        | demand side | energy                     | 0  | Day-Ahead | not applicable |
        | generator   | energy                     | 0  | Real-Time | not applicable |

  @offer-during-demand-call
  Rule: A Demand Side Resource offers no reserves or regulation while its demand response program is called
    A Demand Side Resource may send no Real-Time bid in a flexible mode for an hour in which NYISO has called a
    program that it takes part in: the Special Case Resource program (SCR) or the Emergency Demand Response Program
    (EDRP).
    Section: Services Tariff 4.4.2.4, 4.4.2.5

    Background:
      Given "RIVER_SMELTER" is registered with:
        | kind            | demand side |
        | demand programs | SCR         |

    Scenario: The smelter bids while its own program is called
      Given "RIVER_SMELTER" has a demand response call for hour 14 with:
        | program | SCR |
      When "RIVER_SMELTER" sends a Real-Time bid for hour 14 with:
        | mode | ISO-Committed Flexible |
      Then the bid is rejected under "offer-during-demand-call"

    Scenario: Only the other program is called
      Given "RIVER_SMELTER" has a demand response call for hour 14 with:
        | program | EDRP |
      When "RIVER_SMELTER" sends a Real-Time bid for hour 14 with:
        | mode | ISO-Committed Flexible |
      Then the bid satisfies "offer-during-demand-call"

    @boundary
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
      Then the result under "offer-during-demand-call" is <outcome>

      Examples:
        | kind        | takes part in | called | hour | market    | outcome        |
        | demand side | SCR           | SCR    | 14   | Real-Time | rejection      |
        | demand side | EDRP          | EDRP   | 14   | Real-Time | rejection      |
        | demand side | SCR           | EDRP   | 14   | Real-Time | pass           |
        | demand side | EDRP          | SCR    | 14   | Real-Time | pass           |
        | demand side | SCR           | SCR    | 13   | Real-Time | not applicable |
        | demand side | SCR           | SCR    | 14   | Day-Ahead | not applicable |
        | generator   | SCR           | SCR    | 14   | Real-Time | not applicable |

    @boundary
    Scenario: A fixed bid offers no reserves, so a call does not bar it
      Given "MILL" is registered with:
        | kind            | demand side |
        | demand programs | SCR         |
      And "MILL" has a demand response call for hour 14 with:
        | program | SCR |
      When "MILL" sends a Real-Time self-committed bid for hour 14 with:
        | mode | Self-Committed Fixed |
      Then the rule "offer-during-demand-call" does not apply
