Feature: Estimates for reserves, regulation and the Day-Ahead cost guarantee
  Their rate schedules are not in hand, so each line is an estimate. GT is in the city, where energy costs $30.

  Background:
    Given "GT" is registered with:
      | zone | J |
    And "N.Y.C." has a price with:
      | market | DA |
      | LBMP   | 30 |

  Scenario: Reserves and regulation earn their zone's price, and a real-time change is balanced
    Given "GT" has a Day-Ahead schedule for hour 14 with:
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

  Scenario: What has no price is noted
    Given "GT" has a Day-Ahead schedule for hour 14 with:
      | 10-minute spinning reserve | 10 |
    When the day is settled
    Then the statement says "Day-Ahead 10-minute spinning reserve of GT is scheduled but not settled"

  @boundary
  Scenario Outline: A unit that NYISO commits is made whole for the day
    # On the ordinary bid, a start and two hours at 60 MW cost $1,500 + 2 x $2,400.
    Given "GT" has sent a Day-Ahead <bid>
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

  @boundary
  Scenario Outline: Every cause of an SRE has its costs assigned
    Given "GT" has sent a Day-Ahead bid
    And "N.Y.C." has a price with:
      | market | RT |
      | LBMP   | 30 |
    And "GT" has a supplemental commitment for hour 14 with:
      | cause | <cause> |
    And "GT" has a meter reading for hour 14 with:
      | actual MW | 20 |
    When the day is settled
    Then the statement says "falls on: real-time energy"
    And "Schedule 1 uplift" pays an estimated 1700 for "Bid Production Cost guarantee"

    Examples:
      | cause             |
      | transmission_lost |
      | load_increase     |
