Feature: Guarantees, and the conversion of demand response
  How a called demand reduction settles, who is eligible to be made whole in real time, and who bears the cost.

  @demand-conversion @demand-program-remainder @scarcity-pricing
  Rule: A called reduction settles as the Day-Ahead schedule first, and under its program after that
    When NYISO calls a Special Case Resource (SCR) or Emergency Demand Response Program (EDRP) reduction from a resource in
    that program, the reduction counts as real-time energy up to its Day-Ahead energy, reserves and regulation together. The
    rest is left to the program. A call made to avoid a reserve shortage brings scarcity pricing.
    Section: Services Tariff 4.4.2.4, 4.4.2.5, 4.4.2.6

    Background:
      Given "MILL_DEMAND" has a price for hour 14 with:
        | market | Real-Time |
        | LBMP   | $500      |

    Scenario: Mill sheds 12 MW, of which 10 were scheduled as reserve
      Given "MILL_DEMAND" is registered with:
        | demand programs | SCR |
      And "MILL_DEMAND" has a Day-Ahead schedule for hour 14 with:
        | 10-minute spinning reserve MW | 10 |
      And "MILL_DEMAND" has a demand response call for hour 14 with:
        | program      | SCR |
        | reduction MW | 12  |
      When the day is settled
      Then "MILL_DEMAND" is paid $5,000 for "Converted demand reduction"

    Scenario: NYISO calls Mill to avoid a shortage of reserves
      Given "MILL_DEMAND" has a demand response call for hour 14 with:
        | program           | EDRP |
        | to avoid shortage | yes  |
      When the day is settled
      Then the statement says "Scarcity pricing applies"

    @boundary
    Scenario Outline: Converted reserves and regulation are eligible for margin assurance
      Given "X" has a price for hours 13-14 with:
        | market | DA |
        | LBMP   | 60 |
      And "X" has a Day-Ahead schedule for hour 14 with:
        | energy MW                     | 4 |
        | 10-minute spinning reserve MW | 5 |
        | regulation MW                 | 1 |
      And "X" has a price for hour 14 with:
        | market | RT  |
        | LBMP   | 500 |
      And "X" is registered with:
        | kind            | demand_side |
        | demand programs | <enrolled>  |
      And "X" has a demand response call for hour 14 with:
        | program      | <called>    |
        | reduction MW | <reduction> |
      When the day is settled
      Then "X" is paid <paid> for "Converted demand reduction"
      And the statement says "Eligible for the Day-Ahead Margin"
      And the statement does not say "beyond"

      Examples:
        | enrolled | called | reduction | paid |
        | SCR      | SCR    | 10        | 3000 |

    @boundary
    Scenario Outline: Converted reserves and regulation are eligible for margin assurance: nothing beyond the energy schedule is converted
      Given "X" has a price for hours 13-14 with:
        | market | DA |
        | LBMP   | 60 |
      And "X" has a Day-Ahead schedule for hour 14 with:
        | energy MW                     | 4 |
        | 10-minute spinning reserve MW | 5 |
        | regulation MW                 | 1 |
      And "X" has a price for hour 14 with:
        | market | RT  |
        | LBMP   | 500 |
      And "X" is registered with:
        | kind            | demand_side |
        | demand programs | <enrolled>  |
      And "X" has a demand response call for hour 14 with:
        | program      | <called>    |
        | reduction MW | <reduction> |
      When the day is settled
      Then "X" is paid <paid> for "Converted demand reduction"
      And the statement does not say "Eligible for the Day-Ahead Margin"
      And the statement does not say "beyond"

      Examples:
        | enrolled | called | reduction | paid |
        | SCR      | SCR    | 4         | 0    |
        | EDRP     | SCR    | 12        | 0    |
        | SCR      | SCR    | empty     | 0    |

    @boundary
    Scenario Outline: Converted reserves and regulation are eligible for margin assurance: with a remainder for the program
      Given "X" has a price for hours 13-14 with:
        | market | DA |
        | LBMP   | 60 |
      And "X" has a Day-Ahead schedule for hour 14 with:
        | energy MW                     | 4 |
        | 10-minute spinning reserve MW | 5 |
        | regulation MW                 | 1 |
      And "X" has a price for hour 14 with:
        | market | RT  |
        | LBMP   | 500 |
      And "X" is registered with:
        | kind            | demand_side |
        | demand programs | <enrolled>  |
      And "X" has a demand response call for hour 14 with:
        | program      | <called>    |
        | reduction MW | <reduction> |
      When the day is settled
      Then "X" is paid <paid> for "Converted demand reduction"
      And the statement says "Eligible for the Day-Ahead Margin"
      And the statement says "program at a rate that is not in hand: 2"

      Examples:
        | enrolled | called | reduction | paid |
        | EDRP     | EDRP   | 12        | 3000 |

    @boundary
    Scenario Outline: Scarcity pricing applies when the call is made to avoid a shortage of reserves
      Given "X" has a price for hours 13-14 with:
        | market | DA |
        | LBMP   | 60 |
      And "X" has a Day-Ahead schedule for hour 14 with:
        | energy MW                     | 4 |
        | 10-minute spinning reserve MW | 5 |
        | regulation MW                 | 1 |
      And "X" has a price for hour 14 with:
        | market | RT  |
        | LBMP   | 500 |
      And "X" has a demand response call for hour 14 with:
        | program           | <program>  |
        | to avoid shortage | <shortage> |
      When the day is settled
      Then the statement says "Scarcity pricing applies"

      Examples:
        | program | shortage |
        | EDRP    | yes      |

    @boundary
    Scenario Outline: Scarcity pricing applies when the call is made to avoid a shortage of reserves: other calls
      Given "X" has a price for hours 13-14 with:
        | market | DA |
        | LBMP   | 60 |
      And "X" has a Day-Ahead schedule for hour 14 with:
        | energy MW                     | 4 |
        | 10-minute spinning reserve MW | 5 |
        | regulation MW                 | 1 |
      And "X" has a price for hour 14 with:
        | market | RT  |
        | LBMP   | 500 |
      And "X" has a demand response call for hour 14 with:
        | program           | <program>  |
        | to avoid shortage | <shortage> |
      When the day is settled
      Then the statement does not say "Scarcity pricing applies"

      Examples:
        | program | shortage |
        | SCR     | no       |
        | none    | yes      |

  @margin-assurance
  Rule: A derated ELR, and converted reserves and regulation, have their Day-Ahead margin assured
    An Energy Limited Resource (ELR) whose schedule is changed is eligible for the Day-Ahead Margin Assurance Payment. So is
    a resource whose converted demand reduction exceeds its Day-Ahead energy. The hourly estimate is what the change costs
    at the Real-Time LBMP, less the Day-Ahead bid cost that it saves, if above zero.
    Section: ICAP Manual Attachment M 1.2; Services Tariff 4.4.2.4, 4.4.2.5

    Background:
      Given "DOVER_HYDRO" has a price for hour 14 with:
        | market | Day-Ahead |
        | LBMP   | $60       |
      And "DOVER_HYDRO" has a price for hour 14 with:
        | market | Real-Time |
        | LBMP   | $80       |

    Scenario: Dover, an ELR, buys back at $80 the 40 MW that it bid at $50
      Given "DOVER_HYDRO" is registered with:
        | classes | ELR |
      And "DOVER_HYDRO" has sent a Day-Ahead bid for hour 14 with:
        | curve | 60 @ 40; 100 @ 50 |
      And "DOVER_HYDRO" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "DOVER_HYDRO" has a schedule change for hour 14 with:
        | modified MW | 60 |
      When the day is settled
      Then "DOVER_HYDRO" is paid an estimated $1,200 for "Day-Ahead Margin Assurance Payment"

    Scenario: As a Capacity Limited Resource, Dover has no such assurance
      Given "DOVER_HYDRO" is registered with:
        | classes | CLR |
      And "DOVER_HYDRO" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "DOVER_HYDRO" has a schedule change for hour 14 with:
        | modified MW | 60 |
      When the day is settled
      Then "DOVER_HYDRO" pays $3,200 for "CLR or ELR balancing energy"
      And the statement does not say "Margin Assurance"

    @boundary
    Scenario Outline: A derated ELR has its Day-Ahead margin assured, and a CLR has not
      Given "X" has a price for hours 13-14 with:
        | market | DA |
        | LBMP   | 60 |
      And "X" is registered with:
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
      And the statement says "X, 1 hour from 2027-07-20T14:00: Eligible for the Day-Ahead Margin"
      And the statement says "Firm total: <firm> dollars"

      Examples:
        | class | to | price | assured | firm      |
        | ELR   | 60 | 80    | 1200    | 2,800.00  |
        | ELR   | 0  | 80    | 3600    | -2,000.00 |
        | ELR   | 60 | 49    | 0       | 4,040.00  |

    @boundary
    Scenario Outline: A derated ELR has its Day-Ahead margin assured, and a CLR has not: the CLR
      Given "X" has a price for hours 13-14 with:
        | market | DA |
        | LBMP   | 60 |
      And "X" is registered with:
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
      And the statement does not say "X, 1 hour from 2027-07-20T14:00: Eligible for the Day-Ahead Margin"
      And the statement says "Firm total: <firm> dollars"

      Examples:
        | class | to | price | assured | firm     |
        | CLR   | 60 | 80    | 0       | 2,800.00 |

    @boundary
    Scenario: An ELR that falls short with no derate has no assurance
      Given "X" has a price for hours 13-14 with:
        | market | DA |
        | LBMP   | 60 |
      And "X" is registered with:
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

  @production-cost-guarantee
  Rule: A unit that NYISO calls on may have its bid costs guaranteed
    A unit, but no transaction, may be eligible for the Bid Production Cost guarantee if Supplemental Resource Evaluation
    (SRE) commits it or aborts its start, or if a large reserve pickup or maximum generation pickup takes it above its
    Day-Ahead schedule. The daily estimate is its start-up, minimum generation and energy bid costs beyond that schedule,
    less their real-time revenue, if above zero.
    Section: Services Tariff 4.2.4, 4.4.3.2; Operations Manual 5.7.12

    Background:
      Given "HARBOR_GT" has a price for hour 14 with:
        | market | Real-Time |
        | LBMP   | $30       |

    Scenario: SRE starts Harbor at a cost of $2,300, and it earns $600
      Given "HARBOR_GT" has sent a Day-Ahead bid for hour 14 with:
        | Start-Up Bid            | $1,500 |
        | minimum generation MW   | 20     |
        | minimum generation cost | $800   |
      And "HARBOR_GT" has a supplemental commitment for hour 14
      And "HARBOR_GT" has a meter reading for hour 14 with:
        | actual MW | 20 |
      When the day is settled
      Then "HARBOR_GT" is paid an estimated $1,700 for "Bid Production Cost guarantee"

    Scenario: A small reserve pickup earns Harbor only the price
      Given "HARBOR_GT" has a real-time schedule for hour 14 with:
        | run       | small-reserve-pickup |
        | energy MW | 20                   |
      When the day is settled
      Then "HARBOR_GT" is paid $600 for "Real-Time balancing energy"
      And the statement does not say "Bid Production Cost guarantee"

    @boundary
    Scenario: Without the unit's bids there is a determination, and no estimate
      Given "X" has a price for hours 13-14 with:
        | market | DA |
        | LBMP   | 60 |
      And "X" has a supplemental commitment for hour 14 with:
        | committed | no  |
        | aborted   | yes |
      When the day is settled
      Then the statement says "May be eligible for the Bid Production Cost guarantee"
      And the statement says "No make-whole estimate is given for X"

    @boundary
    Scenario: A unit that is kept on after its Day-Ahead schedule has no start-up to recover
      Given "X" has a price for hours 13-14 with:
        | market | DA |
        | LBMP   | 60 |
      And "X" has sent a Day-Ahead bid for hours 13-15
      And "X" has a price for hours 14-15 with:
        | market | RT |
        | LBMP   | 30 |
      And "X" has a Day-Ahead schedule for hour 13 with:
        | energy MW | 60 |
      And "X" has a supplemental commitment for hour 14
      And "X" has a meter reading for hour 14 with:
        | actual MW | 60 |
      When the day is settled
      Then "X" is paid an estimated 600 for "Bid Production Cost guarantee"

    @boundary
    Scenario Outline: Large reserve pickups and maximum generation pickups are eligible, and small ones are not
      Given "X" has a price for hours 13-14 with:
        | market | DA |
        | LBMP   | 60 |
      And "X" has sent a Day-Ahead bid for hours 13-15
      And "X" has a price for hours 14-15 with:
        | market | RT |
        | LBMP   | 30 |
      And "X" has commitment parameters with:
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
      And the statement says "May be eligible for the Bid Production Cost guarantee"
      And the statement does not say "uplift"

      Examples:
        | run                  | MW  | amount |
        | large-reserve-pickup | 100 | 80     |
        | max-gen-pickup       | 100 | 80     |

    @boundary
    Scenario Outline: Large reserve pickups and maximum generation pickups are eligible, and small ones are not: those that are not
      Given "X" has a price for hours 13-14 with:
        | market | DA |
        | LBMP   | 60 |
      And "X" has sent a Day-Ahead bid for hours 13-15
      And "X" has a price for hours 14-15 with:
        | market | RT |
        | LBMP   | 30 |
      And "X" has commitment parameters with:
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
      And the statement does not say "May be eligible for the Bid Production Cost guarantee"
      And the statement does not say "uplift"

      Examples:
        | run                  | MW  | amount |
        | max-gen-pickup       | 60  | 0      |
        | small-reserve-pickup | 100 | 0      |

    @boundary
    Scenario: A transaction gains nothing from a pickup, nor a unit from a commitment that was not made
      Given "X" has a price for hours 13-14 with:
        | market | DA |
        | LBMP   | 60 |
      And "X" has sent a Day-Ahead bid for hours 13-15
      And "X" has a price for hours 14-15 with:
        | market | RT |
        | LBMP   | 30 |
      And the import "T" was requested Real-Time for hour 14 with:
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

  @sre-replacement-cost @sre-uplift @sre_cost_assignment
  Rule: The cause of a supplemental commitment decides who bears its cost
    If a resource committed Day-Ahead is lost, it bears the cost of its replacement. If the cause is the loss of one
    committed in real time or supplementally, lost transmission or higher load, that cost falls on real-time energy.
    Schedule 1 uplift pays the guarantee in all four cases, and also for an aborted start or a unit that needs 24 hours
    or more to start.
    Section: Operations Manual 5.7.12; Dispatch Manual 6.7.16; Services Tariff 4.2.4

    Background:
      Given "HARBOR_GT" has a price for hour 14 with:
        | market | Real-Time |
        | LBMP   | $30       |

    Scenario: Harbor replaces Cedar, which was committed Day-Ahead and tripped
      Given "HARBOR_GT" has a supplemental commitment for hour 14 with:
        | cause         | day ahead resource lost |
        | lost resource | CEDAR_ST                |
      When the day is settled
      Then the statement says "The cost of replacing energy, reserves and regulation falls on: CEDAR_ST"

    Scenario: NYISO aborts Cedar's start, and uplift pays for it
      Given "CEDAR_ST" has sent a Day-Ahead bid for hour 14 with:
        | Start-Up Bid | $20,000 |
      And "CEDAR_ST" has a supplemental commitment for hour 14 with:
        | committed | no  |
        | aborted   | yes |
      When the day is settled
      Then "Schedule 1 uplift" pays an estimated $20,000 for "Bid Production Cost guarantee"

    @boundary
    Scenario Outline: After an SRE, the cause decides who bears the cost
      Given "X" has a price for hours 13-14 with:
        | market | DA |
        | LBMP   | 60 |
      And "X" has sent a Day-Ahead bid for hours 13-15
      And "X" has a price for hours 14-15 with:
        | market | RT |
        | LBMP   | 30 |
      And "X" has a supplemental commitment for hours 14-15 with:
        | cause         | <cause> |
        | lost resource | <lost>  |
      And "X" has a meter reading for hours 14-15 with:
        | actual MW | 60 |
      When the day is settled
      # One start and two hours at 60 MW cost $6,300, and earn $3,600.
      Then "X" is paid an estimated 2700 for "Bid Production Cost guarantee"
      And "Schedule 1 uplift" pays an estimated <uplift> for "Bid Production Cost guarantee"
      And the statement says "Firm total: 3,600.00 dollars"
      And the statement says "<replacement>"

      Examples:
        | cause                   | lost  | uplift | replacement                 |
        | day_ahead_resource_lost | BIG   | 2700   | falls on: BIG               |
        | day_ahead_resource_lost | empty | 2700   | falls on: the lost resource |
        | real_time_resource_lost | BIG   | 2700   | falls on: real-time energy  |

    @boundary
    Scenario Outline: After an SRE, the cause decides who bears the cost: a cause that is not listed
      Given "X" has a price for hours 13-14 with:
        | market | DA |
        | LBMP   | 60 |
      And "X" has sent a Day-Ahead bid for hours 13-15
      And "X" has a price for hours 14-15 with:
        | market | RT |
        | LBMP   | 30 |
      And "X" has a supplemental commitment for hours 14-15 with:
        | cause         | <cause> |
        | lost resource | <lost>  |
      And "X" has a meter reading for hours 14-15 with:
        | actual MW | 60 |
      When the day is settled
      # One start and two hours at 60 MW cost $6,300, and earn $3,600.
      Then "X" is paid an estimated 2700 for "Bid Production Cost guarantee"
      And "Schedule 1 uplift" pays an estimated <uplift> for "Bid Production Cost guarantee"
      And the statement says "Firm total: 3,600.00 dollars"
      And the statement does not say "falls on"

      Examples:
        | cause | lost  | uplift |
        | other | empty | 0      |

    @boundary
    Scenario Outline: Every cause of an SRE has its costs assigned
      Given "GT" is registered with:
        | zone | J |
      And "N.Y.C." has a price with:
        | market | DA |
        | LBMP   | 30 |
      And "GT" has sent a Day-Ahead bid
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

    @boundary
    Scenario Outline: The guarantee of a long start-up unit falls on Schedule 1, if its start is aborted too
      Given "X" has a price for hours 13-14 with:
        | market | DA |
        | LBMP   | 60 |
      And "X" has sent a Day-Ahead bid for hours 13-15
      And "X" has a price for hours 14-15 with:
        | market | RT |
        | LBMP   | 30 |
      And "X" has commitment parameters with:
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
