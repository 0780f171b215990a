Feature: Estimates for reserves, regulation and the Day-Ahead cost guarantee
  Payments that can only be estimated, since the tariff's formulas for them are not in hand.

  @charges
  Rule: Reserves and regulation earn their zone's price
    Each MW of reserve or regulation capacity scheduled Day-Ahead is estimated to earn its zone's Day-Ahead price for that
    service. A real-time change is paid or charged at the Real-Time price. Regulation movement and performance are not settled.
    Section: Services Tariff Rate Schedules 3, 4

    Background:
      Given "HARBOR_GT" is registered with:
        | zone | J |

    Scenario: Harbor holds 10 MW of spinning reserve at $6
      Given "N.Y.C." has a reserve and regulation price with:
        | market                     | Day-Ahead |
        | 10-minute spinning reserve | $6        |
      And "HARBOR_GT" has a Day-Ahead schedule for hour 14 with:
        | 10-minute spinning reserve MW | 10 |
      When the day is settled
      Then "HARBOR_GT" is paid an estimated $60 for "Day-Ahead 10-minute spinning reserve"

    Scenario: Harbor takes on 5 MW of regulation in real time, at $9
      Given "N.Y.C." has a reserve and regulation price with:
        | market     | Real-Time |
        | regulation | $9        |
      And "HARBOR_GT" has a real-time schedule for hour 14 with:
        | regulation MW | 5 |
      When the day is settled
      Then "HARBOR_GT" is paid an estimated $45 for "Real-Time regulation capacity"

    @boundary
    Scenario: Reserves and regulation earn their zone's price, and a real-time change is balanced
      Given "GT" is registered with:
        | zone | J |
      And "N.Y.C." has a price with:
        | market | DA |
        | LBMP   | 30 |
      And "GT" has a Day-Ahead schedule for hour 14 with:
        | 10-minute spinning reserve | 10 |
        | regulation                 | 5  |
      And "N.Y.C." has a price with:
        | market | RT |
        | LBMP   | 30 |
      And "N.Y.C." has a reserve and regulation price with:
        | market                     | DA |
        | 10-minute spinning reserve | 6  |
        | regulation                 | 8  |
      And "N.Y.C." has a reserve and regulation price with:
        | market                     | RT |
        | 10-minute spinning reserve | 20 |
        | regulation                 | 9  |
      And "GT" has a real-time schedule for hour 14 with:
        | 10-minute spinning reserve | 7 |
        | regulation                 | 5 |
      When the day is settled
      Then "GT" is paid an estimated 60 for "Day-Ahead 10-minute spinning reserve"
      And "GT" is paid an estimated 40 for "Day-Ahead regulation capacity"
      And "GT" pays an estimated 60 for "Real-Time 10-minute spinning reserve"
      And the statement says "Regulation movement and performance are not settled"

    @boundary
    Scenario: What has no price is noted
      Given "GT" is registered with:
        | zone | J |
      And "N.Y.C." has a price with:
        | market | DA |
        | LBMP   | 30 |
      And "GT" has a Day-Ahead schedule for hour 14 with:
        | 10-minute spinning reserve | 10 |
      When the day is settled
      Then the statement says "Day-Ahead 10-minute spinning reserve of GT is scheduled but not settled"

  @day-ahead-cost-guarantee
  Rule: A unit that NYISO commits Day-Ahead is made whole for the day
    The guarantee covers the hours in which a unit that bid ISO-Committed is scheduled to generate Day-Ahead, unless it is
    storage, an aggregation, behind the meter or offers only regulation. The daily estimate is its start-up, minimum
    generation and energy bid costs, less its energy revenue and its margin on reserves and regulation, if above zero.
    Section: Services Tariff Attachment C

    Scenario: Harbor's hour costs $2,300 and earns $600
      Given "HARBOR_GT" has a price for hour 14 with:
        | market | Day-Ahead |
        | LBMP   | $30       |
      And "HARBOR_GT" has sent a Day-Ahead bid for hour 14 with:
        | mode                    | ISO-Committed Flexible |
        | Start-Up Bid            | $1,500                 |
        | minimum generation MW   | 20                     |
        | minimum generation cost | $800                   |
      And "HARBOR_GT" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 20 |
      When the day is settled
      Then "HARBOR_GT" is paid an estimated $1,700 for "Day-Ahead Bid Production Cost guarantee"

    Scenario: Cedar commits itself, and has no guarantee
      Given "CEDAR_ST" has a price for hour 14 with:
        | market | Day-Ahead |
        | LBMP   | $10       |
      And "CEDAR_ST" has sent a Day-Ahead self-committed bid for hour 14
      And "CEDAR_ST" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 50 |
      When the day is settled
      Then "CEDAR_ST" is paid an estimated $0 for "Day-Ahead Bid Production Cost guarantee"

    @boundary
    Scenario Outline: A unit that NYISO commits is made whole for the day
      Given "GT" is registered with:
        | zone | J |
      And "N.Y.C." has a price with:
        | market | DA |
        | LBMP   | 30 |
      # On the ordinary bid, a start and two hours at 60 MW cost $1,500 + 2 x $2,400.
      And "GT" has sent a Day-Ahead <bid>
      And "GT" has a Day-Ahead schedule for hours 14-15 with:
        | energy MW | 60 |
      And "N.Y.C." has a price with:
        | market | DA     |
        | LBMP   | <LBMP> |
      When the day is settled
      Then "GT" is paid an estimated <guarantee> for "Day-Ahead Bid Production Cost guarantee"

      Examples:
        | bid                | LBMP | guarantee |
        | bid                | 30   | 2700      |
        | bid                | 53   | 0         |
        | self-committed bid | 1    | 0         |
