Feature: Guarantees, and the conversion of demand response

  Rules decide who is eligible. The amounts are estimates. The ordinary bid costs $1,500 to start,
  $2,400 for an hour at 60 MW and $4,400 for an hour at 100 MW.

  Background:
    Given "X" has a price for hours 13-14 with:
      | market | DA |
      | LBMP   | 60 |

  @boundary
  Scenario Outline: A derated ELR has its Day-Ahead margin assured, and a CLR has not
    Given "X" is registered with:
      | classes | <class> |
    And "X" has sent a Day-Ahead bid for hour 14
    And "X" has sent a Real-Time bid for hour 14 with:
      | curve | 60 @ 40; 100 @ 70 |
    And "X" has a Day-Ahead schedule for hour 14 with:
      | energy MW | 100 |
    And "X" has a schedule change for hour 14 with:
      | modified MW | <to> |
    And "X" has a price for hour 14 with:
      | market | RT      |
      | LBMP   | <price> |
    When the day is settled
    Then "X" is paid an estimated <assured> for "Day-Ahead Margin Assurance Payment"
    And the statement <eligible> "X, 1 hour from 2027-07-20T14:00: Eligible for the Day-Ahead Margin"
    And the statement says "Firm total: <firm> dollars"

    Examples:
      | class | to | price | assured | eligible     | firm      |
      | ELR   | 60 | 80    | 1200    | says         | 2,800.00  |
      | ELR   | 0  | 80    | 3600    | says         | -2,000.00 |
      | ELR   | 60 | 49    | 0       | says         | 4,040.00  |
      | CLR   | 60 | 80    | 0       | does not say | 2,800.00  |

  Scenario: An ELR that falls short with no derate has no assurance
    Given "X" is registered with:
      | classes | ELR |
    And "X" has a Day-Ahead schedule for hour 14 with:
      | energy MW | 100 |
    And "X" has a meter reading for hour 14 with:
      | actual MW | 60 |
    And "X" has a price for hour 14 with:
      | market | RT |
      | LBMP   | 80 |
    When the day is settled
    Then the statement does not say "Margin"

  Scenario: Without the unit's bids there is a determination, and no estimate
    Given "X" has a supplemental commitment for hour 14 with:
      | committed | no  |
      | aborted   | yes |
    When the day is settled
    Then the statement says "May be eligible for the Bid Production Cost guarantee"
    And the statement says "No make-whole estimate is given for X"

  Rule: A called reduction settles as the Day-Ahead schedule first, and under its program after that

    Background:
      Given "X" has a Day-Ahead schedule for hour 14 with:
        | energy MW                     | 4 |
        | 10-minute spinning reserve MW | 5 |
        | regulation MW                 | 1 |
      And "X" has a price for hour 14 with:
        | market | RT  |
        | LBMP   | 500 |

    Scenario Outline: Converted reserves and regulation are eligible for margin assurance
      Given "X" is registered with:
        | kind            | demand_side |
        | demand programs | <enrolled>  |
      And "X" has a demand response call for hour 14 with:
        | program      | <called>    |
        | reduction MW | <reduction> |
      When the day is settled
      Then "X" is paid <paid> for "Converted demand reduction"
      And the statement <assured> "Eligible for the Day-Ahead Margin"
      And the statement <remainder>

      Examples:
        | enrolled | called | reduction | paid | assured      | remainder                                       |
        | SCR      | SCR    | 4         | 0    | does not say | does not say "beyond"                           |
        | SCR      | SCR    | 10        | 3000 | says         | does not say "beyond"                           |
        | EDRP     | EDRP   | 12        | 3000 | says         | says "program at a rate that is not in hand: 2" |
        | EDRP     | SCR    | 12        | 0    | does not say | does not say "beyond"                           |
        | SCR      | SCR    | empty     | 0    | does not say | does not say "beyond"                           |

    Scenario Outline: Scarcity pricing applies when the call is made to avoid a shortage of reserves
      Given "X" has a demand response call for hour 14 with:
        | program           | <program>  |
        | to avoid shortage | <shortage> |
      When the day is settled
      Then the statement <outcome> "Scarcity pricing applies"

      Examples:
        | program | shortage | outcome      |
        | EDRP    | yes      | says         |
        | SCR     | no       | does not say |
        | none    | yes      | does not say |

  Rule: A unit that NYISO calls on may have its bid costs guaranteed

    Background:
      Given "X" has sent a Day-Ahead bid for hours 13-15
      And "X" has a price for hours 14-15 with:
        | market | RT |
        | LBMP   | 30 |

    Scenario Outline: After an SRE, the cause decides who bears the cost
      Given "X" has a supplemental commitment for hours 14-15 with:
        | cause         | <cause> |
        | lost resource | <lost>  |
      And "X" has a meter reading for hours 14-15 with:
        | actual MW | 60 |
      When the day is settled
      # One start and two hours at 60 MW cost $6,300, and earn $3,600.
      Then "X" is paid an estimated 2700 for "Bid Production Cost guarantee"
      And "Schedule 1 uplift" pays an estimated <uplift> for "Bid Production Cost guarantee"
      And the statement says "Firm total: 3,600.00 dollars"
      And the statement <replacement>

      Examples:
        | cause                   | lost  | uplift | replacement                        |
        | day_ahead_resource_lost | BIG   | 2700   | says "falls on: BIG"               |
        | day_ahead_resource_lost | empty | 2700   | says "falls on: the lost resource" |
        | real_time_resource_lost | BIG   | 2700   | says "falls on: real-time energy"  |
        | other                   | empty | 0      | does not say "falls on"            |

    Scenario: A unit that is kept on after its Day-Ahead schedule has no start-up to recover
      Given "X" has a Day-Ahead schedule for hour 13 with:
        | energy MW | 60 |
      And "X" has a supplemental commitment for hour 14
      And "X" has a meter reading for hour 14 with:
        | actual MW | 60 |
      When the day is settled
      Then "X" is paid an estimated 600 for "Bid Production Cost guarantee"

    Scenario Outline: The guarantee of a long start-up unit falls on Schedule 1, if its start is aborted too
      Given "X" has commitment parameters with:
        | notification hours | <hours> |
      And "X" has a supplemental commitment with:
        | committed | <committed> |
        | aborted   | <aborted>   |
      And "X" has a meter reading for hour 14 with:
        | actual MW | <actual> |
      When the day is settled
      Then "X" is paid an estimated <amount> for "Bid Production Cost guarantee"
      And "Schedule 1 uplift" pays an estimated <amount> for "Bid Production Cost guarantee"

      Examples:
        | hours | committed | aborted | actual | amount |
        | 48    | yes       | no      | 60     | 2100   |
        | 48    | no        | yes     | 0      | 1500   |

    Scenario Outline: Large reserve pickups and maximum generation pickups are eligible, and small ones are not
      Given "X" has commitment parameters with:
        | notification hours | 48 |
      And "X" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 60 |
      And "X" has a real-time schedule with:
        | run       | <run> |
        | start     | 14:00 |
        | end       | 14:06 |
        | energy MW | <MW>  |
      When the day is settled
      # 4 MWh that were bid at $50 earn $30.
      Then "X" is paid an estimated <amount> for "Bid Production Cost guarantee"
      And the statement <eligible> "May be eligible for the Bid Production Cost guarantee"
      And the statement does not say "uplift"

      Examples:
        | run                  | MW  | amount | eligible     |
        | large-reserve-pickup | 100 | 80     | says         |
        | max-gen-pickup       | 100 | 80     | says         |
        | max-gen-pickup       | 60  | 0      | does not say |
        | small-reserve-pickup | 100 | 0      | does not say |

    Scenario: A transaction gains nothing from a pickup, nor a unit from a commitment that was not made
      Given the import "T" was requested Real-Time for hour 14 with:
        | Point of Injection | 24065 |
      And "T" has a real-time schedule for hour 14 with:
        | run       | max-gen-pickup |
        | energy MW | 100            |
      And "24065" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 10 |
      And "X" has a supplemental commitment for hour 14 with:
        | committed | no                      |
        | cause     | real_time_resource_lost |
      And "X" has a meter reading for hour 14 with:
        | actual MW | 60 |
      When the day is settled
      Then "T" is paid 1000 for "Real-Time balancing energy"
      And the statement does not say "Operations Manual"
