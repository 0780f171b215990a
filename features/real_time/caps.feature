Feature: What may not rise in real time
  What a unit may not raise or change in real time, once it is scheduled or committed or the hour is near.

  @start-up-bid-raised
  Rule: A unit scheduled Day-Ahead may not raise its Start-Up Bid in real time
    In an hour with a Day-Ahead energy schedule, the Real-Time Start-Up Bid may be no higher than the Day-Ahead one.
    Where an ISO-Committed bid gives none, the unit's start-up curve stands in: its dearest point Day-Ahead, its
    cheapest in real time. This does not apply to storage, aggregations or behind-the-meter resources.
    Section: Services Tariff 4.4.1.2.1

    Background:
      Given "HARBOR_GT" has sent a Day-Ahead bid with:
        | mode                   | ISO-Committed Flexible |
        | minimum generation MW  | 20                     |
        | Minimum Generation Bid | $800                   |
        | Start-Up Bid           | $1,500                 |
      And "HARBOR_GT" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 45 |

    Scenario: Gas has gone up, and Harbor asks more to start
      When "HARBOR_GT" sends a Real-Time bid for hour 14 with:
        | mode         | ISO-Committed Flexible |
        | Start-Up Bid | $1,800                 |
      Then the bid is rejected under "start-up-bid-raised"

    Scenario: Harbor asks less
      When "HARBOR_GT" sends a Real-Time bid for hour 14 with:
        | mode         | ISO-Committed Flexible |
        | Start-Up Bid | $1,200                 |
      Then the bid satisfies "start-up-bid-raised"

    @boundary
    Scenario Outline: A unit scheduled Day-Ahead is held to its commitment bids
      Given "GT-1" has sent a Day-Ahead bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Start-Up Bid           | 1500                   |
        | Minimum Generation Bid | 800                    |
        | minimum generation MW  | 20                     |
      And "GT-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 45 |
      When "GT-1" sends a Real-Time bid for hour 14 with:
        | mode    | ISO-Committed Flexible |
        | <field> | <value>                |
      Then the result under "<rule>" is <outcome>

      Examples:
        | field                   | value   | rule                | outcome   |
        | start-up cost           | 1499.99 | start-up-bid-raised | pass      |
        | start-up cost           | 1500.00 | start-up-bid-raised | pass      |
        | start-up cost           | 1500.01 | start-up-bid-raised | rejection |
        | minimum generation cost | 799.99  | min-gen-cost-raised | pass      |
        | minimum generation cost | 800.00  | min-gen-cost-raised | pass      |
        | minimum generation cost | 800.01  | min-gen-cost-raised | rejection |
        | minimum generation MW   | 19.9    | min-gen-mw-changed  | rejection |
        | minimum generation MW   | 20      | min-gen-mw-changed  | pass      |
        | minimum generation MW   | 20.1    | min-gen-mw-changed  | rejection |

    @boundary
    Scenario Outline: Only an energy schedule for the same hour holds a Real-Time bid
      Given "GT-1" has sent a Day-Ahead bid for hours 13-14 with:
        | mode                   | ISO-Committed Flexible |
        | minimum generation MW  | 20                     |
        | Minimum Generation Bid | 800                    |
        | Start-Up Bid           | 1500                   |
      And "<scheduled unit>" has a Day-Ahead schedule for hour <hour> with:
        | <award> | <MW> |
      When "GT-1" sends a <market> bid for hour 14 with:
        | mode                    | ISO-Committed Flexible |
        | start-up cost           | 1600                   |
        | minimum generation cost | 900                    |
        | minimum generation MW   | 25                     |
      Then the result under "start-up-bid-raised" is <outcome>
      And the result under "min-gen-cost-raised" is <outcome>
      And the result under "min-gen-mw-changed" is <outcome>

      Examples:
        | scheduled unit | hour | award                      | MW  | market    | outcome            |
        | GT-1           | 14   | energy                     | 0.1 | Real-Time | rejection          |
        | GT-1           | 14   | energy                     | 0   | Real-Time | not applicable     |
        | GT-1           | 13   | energy                     | 45  | Real-Time | not applicable     |
        | GT-1           | 14   | 10-minute spinning reserve | 10  | Real-Time | not applicable     |
        | GT-1           | 14   | energy                     | 45  | Day-Ahead | not applicable     |
        | ANOTHER        | 14   | energy                     | 45  | Real-Time | possible rejection |

    @boundary
    Scenario: Without the Day-Ahead bid there is nothing to compare with
      Given "GT-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 45 |
      When "GT-1" sends a Real-Time bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | 800                    |
        | Start-Up Bid           | 1500                   |
      Then the rule "start-up-bid-raised" is unchecked
      And the rule "min-gen-cost-raised" is unchecked

    @boundary
    Scenario Outline: With no schedule given, a bid sent by the Day-Ahead close is held to no commitment bids
      When "GT-1" sends a Real-Time bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | 800                    |
        | Start-Up Bid           | 1500                   |
        | minimum generation MW  | 20                     |
        | sent at                | 2027-07-19 <time>      |
      Then the result under "start-up-bid-raised" is <outcome>
      And the result under "min-gen-cost-raised" is <outcome>
      And the result under "min-gen-mw-changed" is <outcome>

      Examples:
        | time  | outcome        |
        | 04:59 | not applicable |
        | 05:00 | not applicable |
        | 05:01 | not checked    |

    @boundary
    Scenario Outline: Where the Day-Ahead bid relied on a start-up curve, its dearest point is the limit
      Given "GT-1" has commitment parameters with:
        | start-up curve | 4 @ 1000; 12 @ 1800 |
      And "GT-1" has sent a Day-Ahead bid for hour 14 with:
        | mode          | ISO-Committed Flexible |
        | start-up cost | empty                  |
      And "GT-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 45 |
      When "GT-1" sends a Real-Time bid for hour 14 with:
        | mode          | ISO-Committed Flexible |
        | start-up cost | <cost>                 |
      Then the result under "start-up-bid-raised" is <outcome>

      Examples:
        | cost    | outcome   |
        | 1800.00 | pass      |
        | 1800.01 | rejection |

    @boundary
    Scenario Outline: An empty Real-Time Start-Up Bid falls back on the unit's curve, and cannot rise that way
      Given "ST-9" has commitment parameters with:
        | start-up curve | <curve> |
      And "ST-9" has sent a Day-Ahead bid for hour 14 with:
        | mode         | ISO-Committed Flexible |
        | Start-Up Bid | 1500                   |
      And "ST-9" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 45 |
      When "ST-9" sends a Real-Time bid for hour 14 with:
        | mode          | ISO-Committed Flexible |
        | start-up cost | empty                  |
      Then the result under "start-up-bid-raised" is <outcome>

      Examples:
        | curve                  | outcome   |
        | 4 @ 1500; 12 @ 6000    | pass      |
        | 4 @ 1500.01; 12 @ 6000 | rejection |

    @boundary
    Scenario Outline: A Day-Ahead resubmission replaces the first bid unless it is late or rejected
      The first bid is sent at 04:00 and the market closes at 05:00. A UOLe below UOLn gets the resubmission rejected.

      Given "GT-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 45 |
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | mode         | ISO-Committed Flexible |
        | Start-Up Bid | 1500                   |
      And "GT-1" sends a Day-Ahead bid for hour 14 with:
        | mode          | ISO-Committed Flexible |
        | start-up cost | <resubmitted>          |
        | UOLn          | 100                    |
        | UOLe          | <UOLe>                 |
        | sent at       | 2027-07-19 <time>      |
      And "GT-1" sends a Real-Time bid for hour 14 with:
        | mode          | ISO-Committed Flexible |
        | start-up cost | <real time>            |
      Then the result under "start-up-bid-raised" is <outcome>

      Examples:
        | resubmitted | UOLe | time  | real time | outcome   |
        | 2000        | 100  | 05:00 | 2000      | pass      |
        | 1000        | 100  | 05:00 | 1500      | rejection |
        | 2000        | 100  | 05:01 | 2000      | rejection |
        | 1000        | 100  | 05:01 | 1500      | pass      |
        | 2000        | 99   | 04:30 | 2000      | rejection |
        | 2000        | 100  | 03:00 | 2000      | rejection |

    @boundary
    Scenario Outline: A resource that is never started has no Start-Up Bid to hold
      Given "UNIT-1" is registered with:
        | kind | <kind> |
      And "UNIT-1" has sent a Day-Ahead bid for hour 14 with:
        | mode         | ISO-Committed Flexible |
        | Start-Up Bid | 1500                   |
      And "UNIT-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 45 |
      When "UNIT-1" sends a Real-Time bid for hour 14 with:
        | mode         | ISO-Committed Flexible |
        | Start-Up Bid | 1600                   |
      Then the result under "start-up-bid-raised" is <outcome>
      And "Real-Time start-up cost" is <compared> for "UNIT-1"

      Examples:
        | kind             | outcome        | compared |
        | generator        | rejection      | $1600.00 |
        | unknown          | rejection      | $1600.00 |
        | storage          | not applicable | empty    |
        | aggregation      | not applicable | empty    |
        | DER aggregation  | not applicable | empty    |
        | behind the meter | not applicable | empty    |

    @boundary
    Scenario Outline: The start-up curve stands in only for an ISO-Committed bid
      Given "ST-1" has commitment parameters with:
        | start-up curve | 4 @ 1000; 12 @ 1800 |
      And "ST-1" has sent a Day-Ahead bid for hour 14 with:
        | mode         | <Day-Ahead> |
        | Start-Up Bid | <before>    |
      And "ST-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 45 |
      When "ST-1" sends a Real-Time bid for hour 14 with:
        | mode         | <Real-Time> |
        | Start-Up Bid | <after>     |
      Then the result under "start-up-bid-raised" is <outcome>

      Examples:
        | Day-Ahead              | before | Real-Time               | after | outcome          |
        | ISO-Committed Flexible | 900    | ISO-Committed Flexible  | empty | rejection        |
        | ISO-Committed Flexible | 900    | Self-Committed Flexible | empty | nothing to check |
        | ISO-Committed Fixed    | empty  | ISO-Committed Fixed     | 1900  | rejection        |
        | Self-Committed Fixed   | empty  | ISO-Committed Fixed     | 1900  | nothing to check |

  @min-gen-cost-raised
  Rule: A unit scheduled Day-Ahead may not raise its Minimum Generation Bid in real time
    In an hour with a Day-Ahead energy schedule, the cost in the Real-Time Minimum Generation Bid may be no higher
    than the Day-Ahead one. The prices on the energy curve may still rise.
    Section: Services Tariff 4.4.1.2.1

    Background:
      Given "CEDAR_ST" has sent a Day-Ahead bid with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | $800                   |
      And "CEDAR_ST" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 45 |

    Scenario: Cedar asks more to run at its minimum
      When "CEDAR_ST" sends a Real-Time bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | $950                   |
      Then the bid is rejected under "min-gen-cost-raised"

    Scenario: Cedar keeps to its Day-Ahead cost
      When "CEDAR_ST" sends a Real-Time bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | $800                   |
      Then the bid satisfies "min-gen-cost-raised"

    @boundary
    Scenario: Its energy prices may rise
      Given "GT-1" has sent a Day-Ahead bid for hour 14
      And "GT-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 45 |
      When "GT-1" sends a Real-Time bid for hour 14 with:
        | curve | 60 @ 400; 100 @ 500 |
      Then nothing is rejected

    @boundary
    Scenario Outline: A Fast-Start Resource may be allowed a dearer minimum, unless it is Self-Committed Fixed
      Given "GT-1" is registered with:
        | <flag> | <set> |
      And "GT-1" has sent a Day-Ahead bid for hour 14 with:
        | mode                    | ISO-Committed Flexible |
        | minimum generation cost | 800                    |
      And "GT-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 45 |
      When "GT-1" sends a Real-Time bid for hour 14 with:
        | mode                    | <mode> |
        | minimum generation cost | <cost> |
      Then the result under "min-gen-cost-raised" is <outcome>

      Examples:
        | flag           | set | mode                    | cost   | outcome            |
        | fast start     | yes | ISO-Committed Flexible  | 800.00 | pass               |
        | fast start     | yes | ISO-Committed Flexible  | 800.01 | possible rejection |
        | fast start     | yes | Self-Committed Flexible | 800.01 | possible rejection |
        | fast start     | yes | ISO-Committed Fixed     | 800.01 | possible rejection |
        | fast start     | yes | Self-Committed Fixed    | 800.01 | rejection          |
        | fast start     | no  | ISO-Committed Flexible  | 800.01 | rejection          |
        | 10-minute unit | yes | ISO-Committed Flexible  | 800.01 | possible rejection |

    @boundary
    Scenario Outline: A 30-minute unit counts as a Fast-Start Resource if its minimum run is an hour at most
      Given "GT-1" is registered with:
        | thirty minute unit | <30-minute> |
      And "GT-1" has commitment parameters with:
        | min run hours | <minimum run> |
      And "GT-1" has sent a Day-Ahead bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | 800                    |
      And "GT-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 45 |
      When "GT-1" sends a Real-Time bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | 800.01                 |
      Then the result under "min-gen-cost-raised" is <outcome>

      Examples:
        | 30-minute | minimum run | outcome            |
        | yes       | 1           | possible rejection |
        | yes       | 1.01        | rejection          |
        | yes       | unknown     | possible rejection |
        | no        | 1           | rejection          |
        | unknown   | 1           | rejection          |

  @min-gen-mw-changed
  Rule: A unit scheduled Day-Ahead keeps its minimum generation MW in real time
    In an hour with a Day-Ahead energy schedule, a Real-Time bid that gives minimum generation MW must give the same
    figure as the Day-Ahead bid, neither higher nor lower.
    Section: User's Guide 7.4.1

    Background:
      Given "CEDAR_ST" has sent a Day-Ahead bid with:
        | minimum generation MW | 20 |
      And "CEDAR_ST" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 45 |

    Scenario: Cedar lifts its minimum
      When "CEDAR_ST" sends a Real-Time bid for hour 14 with:
        | minimum generation MW | 30 |
      Then the bid is rejected under "min-gen-mw-changed"

    Scenario: Cedar keeps it
      When "CEDAR_ST" sends a Real-Time bid for hour 14 with:
        | minimum generation MW | 20 |
      Then the bid satisfies "min-gen-mw-changed"

    @boundary
    Scenario Outline: A schedule to withdraw is an energy schedule too
      Given "ST-1" has sent a Day-Ahead bid for hour 14 with:
        | minimum generation MW | 20 |
      And "ST-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | <MW> |
      When "ST-1" sends a Real-Time bid for hour 14 with:
        | minimum generation MW | 25 |
      Then the result under "min-gen-mw-changed" is <outcome>

      Examples:
        | MW   | outcome        |
        | -0.1 | rejection      |
        | 0    | not applicable |

  @gas-turbine-bid-raised
  Rule: A Minimum Run Qualified Gas Turbine raises no Real-Time bid close to the hour
    Once the hour is less than 135 minutes away, a Minimum Run Qualified Gas Turbine may not raise its Minimum
    Generation Bid, its Start-Up Bid, or its energy price at any MW, above the Real-Time bid that it replaces. At
    exactly 135 minutes it still may.
    Section: Services Tariff 4.4.1.2.1

    Background:
      Given "HARBOR_GT" is registered with:
        | minimum run qualified gas turbine | yes |
      And "HARBOR_GT" has sent a Real-Time bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | $800                   |
        | Start-Up Bid           | $1,500                 |
        | curve                  | 100 @ 50               |

    Scenario: Harbor raises its energy price two hours ahead
      When "HARBOR_GT" sends a Real-Time bid for hour 14 with:
        | sent at                | 2027-07-20 12:00       |
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | $800                   |
        | Start-Up Bid           | $1,500                 |
        | curve                  | 100 @ 60               |
      Then the bid is rejected under "gas-turbine-bid-raised"

    Scenario: Harbor lowers it
      When "HARBOR_GT" sends a Real-Time bid for hour 14 with:
        | sent at                | 2027-07-20 12:00       |
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | $800                   |
        | Start-Up Bid           | $1,500                 |
        | curve                  | 100 @ 45               |
      Then the bid satisfies "gas-turbine-bid-raised"

    @boundary
    Scenario Outline: A qualified gas turbine raises nothing within 135 minutes of the hour
      Given "GT-1" is registered with:
        | minimum run qualified gas turbine | <qualified> |
      And "GT-1" has sent a Real-Time bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | 800                    |
        | Start-Up Bid           | 1500                   |
        | curve                  | 60 @ 40; 100 @ 50      |
      When "GT-1" sends a Real-Time bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | 800                    |
        | curve                  | 60 @ 40; 100 @ 50      |
        | Start-Up Bid           | 1500                   |
        | <field>                | <value>                |
        | sent at                | 2027-07-20 <time>      |
      Then the result under "gas-turbine-bid-raised" is <outcome> for the last one sent

      Examples:
        | qualified | time  | field                   | value                | outcome        |
        | yes       | 11:44 | start-up cost           | 1500.01              | not applicable |
        | yes       | 11:45 | start-up cost           | 1500.01              | not applicable |
        | yes       | 11:46 | start-up cost           | 1500.01              | rejection      |
        | yes       | 12:00 | start-up cost           | 1500.00              | pass           |
        | yes       | 12:00 | minimum generation cost | 800.01               | rejection      |
        | yes       | 12:00 | minimum generation cost | 799.99               | pass           |
        | yes       | 12:00 | curve                   | 60 @ 40; 100 @ 50.01 | rejection      |
        | yes       | 12:00 | curve                   | 59.9 @ 40; 100 @ 50  | rejection      |
        | yes       | 12:00 | curve                   | 60.1 @ 40; 100 @ 50  | pass           |
        | no        | 12:00 | start-up cost           | 1500.01              | not applicable |
        | unknown   | 12:00 | start-up cost           | 1500.01              | not checked    |

    @boundary
    Scenario Outline: The turbine is compared with its latest accepted bid
      Given "GT-1" is registered with:
        | minimum run qualified gas turbine | yes |
      When "GT-1" sends a Real-Time bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | 800                    |
        | Start-Up Bid           | 1500                   |
        | curve                  | 60 @ 40; 100 @ 50      |
      And "GT-1" sends a Real-Time bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | 800                    |
        | curve                  | 60 @ 40; 100 @ 50      |
        | start-up cost          | <second>               |
        | sent at                | 2027-07-20 <time>      |
      And "GT-1" sends a Real-Time bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | 800                    |
        | curve                  | 60 @ 40; 100 @ 50      |
        | start-up cost          | <third>                |
        | sent at                | 2027-07-20 12:30       |
      Then the result under "gas-turbine-bid-raised" is <outcome> for the last one sent

      Examples:
        | second | time  | third | outcome   |
        | 2000   | 11:00 | 1800  | pass      |
        | 2000   | 12:00 | 1800  | rejection |
        | 2000   | 12:00 | 1500  | pass      |
        | 1000   | 12:00 | 1200  | rejection |

    @boundary
    Scenario: None of these limits concerns a Day-Ahead bid, however close to the hour it comes
      Given "GT-1" is registered with:
        | minimum run qualified gas turbine | yes |
      And "GT-1" has a supplemental commitment for hour 0
      And "GT-1" has sent a Day-Ahead bid for hour 0 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | 800                    |
        | Start-Up Bid           | 1500                   |
        | curve                  | 60 @ 40; 100 @ 50      |
      When "GT-1" sends a Day-Ahead bid for hour 0 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | 800                    |
        | curve                  | 60 @ 40; 100 @ 50      |
        | start-up cost          | 1600                   |
        | sent at                | 2027-07-19 23:00       |
      Then the rule "start-up-bid-raised" does not apply
      And the rule "gas-turbine-bid-raised" does not apply
      And the rule "supplemental-bid-raised" does not apply
      And "above earlier bid" is no for "GT-1"
      And "Day-Ahead start-up cost" is empty for "GT-1"

    @boundary
    Scenario Outline: Where the earlier Real-Time bid relied on a start-up curve, its dearest point is the limit
      Given "GT-1" is registered with:
        | minimum run qualified gas turbine | yes |
      And "GT-1" has commitment parameters with:
        | start-up curve | 4 @ 300; 12 @ 500 |
      And "GT-1" has a supplemental commitment for hour 14
      And "GT-1" has sent a Real-Time bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | 800                    |
        | curve                  | 60 @ 40; 100 @ 50      |
        | start-up cost          | empty                  |
      When "GT-1" sends a Real-Time bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | 800                    |
        | curve                  | 60 @ 40; 100 @ 50      |
        | start-up cost          | <cost>                 |
        | sent at                | 2027-07-20 11:46       |
      Then the result under "gas-turbine-bid-raised" is <outcome>
      And the result under "supplemental-bid-raised" is <outcome>

      Examples:
        | cost   | outcome   |
        | 500.00 | pass      |
        | 500.01 | rejection |

  @supplemental-bid-raised
  Rule: A unit committed by Supplemental Resource Evaluation may lower its prices, not raise them
    In an hour for which Supplemental Resource Evaluation has committed a unit, its Real-Time bid may not raise the
    Minimum Generation Bid, the Start-Up Bid, or the energy price at any MW. It is compared with the Real-Time bid
    that it replaces or, if there is none, with the Day-Ahead bid.
    Section: Operations Manual 5.7.12

    Background:
      Given "CEDAR_ST" has sent a Day-Ahead bid with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | $800                   |
        | Start-Up Bid           | $1,500                 |
        | curve                  | 100 @ 50               |
      And "CEDAR_ST" has a supplemental commitment for hour 14

    Scenario: Once committed, Cedar raises its energy price
      When "CEDAR_ST" sends a Real-Time bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | $800                   |
        | Start-Up Bid           | $1,500                 |
        | curve                  | 100 @ 70               |
      Then the bid is rejected under "supplemental-bid-raised"

    Scenario: Cedar lowers it
      When "CEDAR_ST" sends a Real-Time bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | $800                   |
        | Start-Up Bid           | $1,500                 |
        | curve                  | 100 @ 45               |
      Then the bid satisfies "supplemental-bid-raised"

    @boundary
    Scenario Outline: A unit committed by Supplemental Resource Evaluation may only lower its prices
      Given "ST-1" has sent a <earlier market> bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | 800                    |
        | Start-Up Bid           | 1500                   |
        | curve                  | 60 @ 40; 100 @ 50      |
      And "ST-1" has a supplemental commitment for hour <committed hour>
      When "ST-1" sends a Real-Time bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | 800                    |
        | Start-Up Bid           | 1500                   |
        | curve                  | 60 @ 40; 100 @ 50      |
        | <field>                | <value>                |
        | sent at                | 2027-07-20 09:00       |
      Then the result under "supplemental-bid-raised" is <outcome> for the last one sent

      Examples:
        | earlier market | committed hour | field                   | value                | outcome        |
        | Day-Ahead      | 14             | curve                   | 60 @ 40; 100 @ 49.99 | pass           |
        | Day-Ahead      | 14             | curve                   | 60 @ 40; 100 @ 50    | pass           |
        | Day-Ahead      | 14             | curve                   | 60 @ 40; 100 @ 50.01 | rejection      |
        | Day-Ahead      | 14             | start-up cost           | 1500.01              | rejection      |
        | Day-Ahead      | 14             | minimum generation cost | 800.01               | rejection      |
        | Real-Time      | 14             | curve                   | 60 @ 40; 100 @ 50    | pass           |
        | Real-Time      | 14             | curve                   | 60 @ 40; 100 @ 50.01 | rejection      |
        | Day-Ahead      | 13             | curve                   | 60 @ 40; 100 @ 50.01 | not applicable |

    @boundary
    Scenario Outline: A committed unit that is known to have no earlier Real-Time bid is held to its Day-Ahead bid
      Given the files are all that the desk has for the Dispatch Day
      And "ST-1" has sent a Day-Ahead bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | 800                    |
        | curve                  | 60 @ 40; 100 @ 50      |
        | start-up cost          | 1500                   |
      And "ST-1" has a supplemental commitment for hour 14
      When "ST-1" sends a Real-Time bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | 800                    |
        | curve                  | 60 @ 40; 100 @ 50      |
        | start-up cost          | <cost>                 |
      Then the result under "supplemental-bid-raised" is <outcome>

      Examples:
        | cost    | outcome   |
        | 1500.00 | pass      |
        | 1500.01 | rejection |

    @boundary
    Scenario Outline: With no commitment given, a bid sent by the Day-Ahead close is held to none
      When "GT-1" sends a Real-Time bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | 800                    |
        | Start-Up Bid           | 1500                   |
        | curve                  | 60 @ 40; 100 @ 50      |
        | sent at                | 2027-07-19 <time>      |
      Then the result under "supplemental-bid-raised" is <outcome>

      Examples:
        | time  | outcome        |
        | 04:59 | not applicable |
        | 05:00 | not applicable |
        | 05:01 | not checked    |

    @boundary
    Scenario: A commitment that is given holds even a bid sent by the Day-Ahead close
      When "CEDAR_ST" sends a Real-Time bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | 800                    |
        | Start-Up Bid           | 1500                   |
        | curve                  | 100 @ 50.01            |
        | sent at                | 2027-07-19 05:00       |
      Then the bid is rejected under "supplemental-bid-raised"

  @limit-below-schedule
  Rule: A Real-Time UOLn covers the Day-Ahead schedule
    In an hour with any Day-Ahead schedule, the Real-Time UOLn should be at least the energy, reserves and regulation
    scheduled, added together. Where that total is above the Day-Ahead UOLn, it is enough that the Real-Time UOLe
    reaches it.
    Section: Dispatch Manual 6.1.1

    Background:
      Given "ALDER_CC" has sent a Day-Ahead bid with:
        | UOLn | 100 |
        | UOLe | 100 |
      And "ALDER_CC" has a Day-Ahead schedule for hour 14 with:
        | energy MW     | 80 |
        | regulation MW | 10 |

    Scenario: Alder's new limit covers its energy but not its regulation
      When "ALDER_CC" sends a Real-Time bid for hour 14 with:
        | UOLn | 85  |
        | UOLe | 100 |
      Then the bid draws a warning under "limit-below-schedule"

    Scenario: It covers both
      When "ALDER_CC" sends a Real-Time bid for hour 14 with:
        | UOLn | 95  |
        | UOLe | 100 |
      Then the bid satisfies "limit-below-schedule"

    @boundary
    Scenario Outline: A Real-Time UOLn should cover the energy and services scheduled Day-Ahead
      Given "GT-1" has sent a Day-Ahead bid for hour 14 with:
        | UOLe | 100 |
        | UOLn | 100 |
      And "GT-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW     | <energy>     |
        | regulation MW | <regulation> |
      When "GT-1" sends a <market> bid for hour 14 with:
        | UOLe | 100    |
        | UOLn | <UOLn> |
      Then the result under "limit-below-schedule" is <outcome>

      Examples:
        | energy | regulation | market    | UOLn | outcome        |
        | 80     | 0          | Real-Time | 80   | pass           |
        | 80     | 0          | Real-Time | 79.9 | warning        |
        | 80     | 10         | Real-Time | 90   | pass           |
        | 80     | 10         | Real-Time | 89.9 | warning        |
        | 0      | 0          | Real-Time | 0    | not applicable |
        | 80     | 0          | Day-Ahead | 79.9 | not applicable |

    @boundary
    Scenario Outline: A schedule above the Day-Ahead UOLn of 100 MW is held against UOLe
      Given "GT-1" has sent a Day-Ahead bid for hour 14 with:
        | UOLn | 100 |
        | UOLe | 110 |
      And "GT-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | <energy> |
      When "GT-1" sends a Real-Time bid for hour 14 with:
        | UOLn | 95     |
        | UOLe | <UOLe> |
      Then the result under "limit-below-schedule" is <outcome>

      Examples:
        | energy | UOLe  | outcome |
        | 100.1  | 100.1 | pass    |
        | 100.1  | 100   | warning |
        | 100    | 110   | warning |

    @boundary
    Scenario Outline: Every reserve product counts towards the total
      Given "GT-1" has sent a Day-Ahead bid for hour 14 with:
        | UOLn | 100 |
        | UOLe | 100 |
      And "GT-1" has a Day-Ahead schedule for hour 14 with:
        | 10-minute spinning reserve MW         | 5  |
        | 30-minute spinning reserve MW         | 10 |
        | 10-minute non-synchronised reserve MW | 15 |
        | 30-minute non-synchronised reserve MW | 20 |
      When "GT-1" sends a Real-Time bid for hour 14 with:
        | UOLn | <UOLn> |
        | UOLe | 100    |
      Then the result under "limit-below-schedule" is <outcome>

      Examples:
        | UOLn | outcome |
        | 50   | pass    |
        | 49.9 | warning |

    @boundary
    Scenario Outline: With no schedule given, a bid sent by the Day-Ahead close has none to cover
      When "GT-1" sends a Real-Time bid for hour 14 with:
        | UOLn    | 100               |
        | UOLe    | 100               |
        | sent at | 2027-07-19 <time> |
      Then the result under "limit-below-schedule" is <outcome>

      Examples:
        | time  | outcome        |
        | 04:59 | not applicable |
        | 05:00 | not applicable |
        | 05:01 | not checked    |

    @boundary
    Scenario: A schedule that is given holds even a bid sent by the Day-Ahead close
      When "ALDER_CC" sends a Real-Time bid for hour 14 with:
        | UOLn    | 85               |
        | UOLe    | 100              |
        | sent at | 2027-07-19 05:00 |
      Then the bid draws a warning under "limit-below-schedule"
