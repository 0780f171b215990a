@first
Feature: Minimum Generation and Start-Up Bids
  What a supplier must say, and may not say, about the cost of starting and of running at its minimum.

  @minimum-generation-missing
  Rule: An ISO-Committed generator gives a Minimum Generation Bid
    A generator that bids ISO-Committed Flexible or Fixed, in either market, must give a Minimum Generation Bid.
    Storage, aggregations, behind-the-meter and Demand Side Resources need not; nor need an offer of regulation alone,
    with no energy curve, UOLe or minimum generation MW.
    Section: Services Tariff 4.2.1.3.2, 4.4.1.2.4; User's Guide 7.4.1

    Background:
      Given "HARBOR_GT" is registered with:
        | kind | generator |

    Scenario: Harbor prices its energy but not its minimum
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | mode                    | ISO-Committed Flexible |
        | UOLe                    | 100                    |
        | curve                   | 60 @ 40; 100 @ 50      |
        | minimum generation MW   | empty                  |
        | minimum generation cost | empty                  |
      Then the bid is rejected under "minimum-generation-missing"

    Scenario: Harbor asks $800 an hour for its first 20 MW
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | mode                    | ISO-Committed Flexible |
        | UOLe                    | 100                    |
        | curve                   | 60 @ 40; 100 @ 50      |
        | minimum generation MW   | 20                     |
        | minimum generation cost | $800                   |
      Then the bid satisfies "minimum-generation-missing"

    @boundary
    Scenario Outline: An ISO-Committed generator gives both bids
      Given "X" is registered with:
        | kind | <kind> |
      And "X" has commitment parameters with:
        | minimum run | 1 |
      When "X" sends a <market> bid for hour 14 with:
        | UOLe                    | 100               |
        | curve                   | 60 @ 40; 100 @ 50 |
        | mode                    | <mode>            |
        | minimum generation MW   | empty             |
        | minimum generation cost | empty             |
        | start-up cost           | empty             |
      Then the result under "minimum-generation-missing" is <outcome>
      And the result under "start-up-bid-missing" is <outcome>

      Examples:
        | kind             | market    | mode                    | outcome        |
        | generator        | Day-Ahead | ISO-Committed Flexible  | rejection      |
        | generator        | Day-Ahead | ISO-Committed Fixed     | rejection      |
        | generator        | Real-Time | ISO-Committed Fixed     | rejection      |
        | generator        | Day-Ahead | Self-Committed Flexible | not applicable |
        | generator        | Day-Ahead | Self-Committed Fixed    | not applicable |
        | storage          | Day-Ahead | ISO-Committed Flexible  | not applicable |
        | aggregation      | Day-Ahead | ISO-Committed Flexible  | not applicable |
        | DER aggregation  | Day-Ahead | ISO-Committed Flexible  | not applicable |
        | behind the meter | Day-Ahead | ISO-Committed Flexible  | not applicable |
        | demand side      | Day-Ahead | ISO-Committed Flexible  | not applicable |

    @boundary
    Scenario: An ordinary bid has both
      Given "GT-1" is registered
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | mode                   | ISO-Committed Flexible |
        | UOLe                   | 100                    |
        | minimum generation MW  | 20                     |
        | Minimum Generation Bid | 800                    |
        | Start-Up Bid           | 1500                   |
        | curve                  | 60 @ 40; 100 @ 50      |
      Then the rule "minimum-generation-missing" passes
      And the rule "start-up-bid-missing" passes
      And nothing is rejected

  @minimum-generation-half-given
  Rule: A Minimum Generation Bid has both MW and a cost
    An ISO-Committed bid, Flexible or Fixed, that gives either its minimum generation MW or the hourly cost of that
    minimum must give the other too. Either may be zero.
    Section: Services Tariff 4.2.1.3.2; User's Guide 7.4.1

    Scenario: Harbor names its minimum and forgets the cost
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | mode                    | ISO-Committed Flexible |
        | minimum generation MW   | 20                     |
        | minimum generation cost | empty                  |
      Then the bid is rejected under "minimum-generation-half-given"

    Scenario: Dover's minimum costs nothing
      When "DOVER_HYDRO" sends a Day-Ahead bid with:
        | mode                    | ISO-Committed Flexible |
        | minimum generation MW   | 10                     |
        | minimum generation cost | $0                     |
      Then the bid satisfies "minimum-generation-half-given"

    @boundary
    Scenario Outline: A Minimum Generation Bid has both MW and a cost
      Given "GT-1" is registered
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | UOLe                    | 100               |
        | curve                   | 60 @ 40; 100 @ 50 |
        | mode                    | <mode>            |
        | minimum generation MW   | <MW>              |
        | minimum generation cost | <cost>            |
      Then the result under "minimum-generation-half-given" is <both halves>
      And the result under "minimum-generation-missing" is <any at all>

      Examples:
        | mode                   | MW    | cost  | both halves    | any at all     |
        | ISO-Committed Flexible | 20    | 800   | pass           | pass           |
        | ISO-Committed Flexible | 0     | 0     | pass           | pass           |
        | ISO-Committed Flexible | 20    | empty | rejection      | pass           |
        | ISO-Committed Fixed    | empty | 800   | rejection      | pass           |
        | Self-Committed Fixed   | 20    | empty | not applicable | not applicable |

  @self-committed-minimum-missing
  Rule: A Self-Committed Flexible generator's upload gives minimum generation MW and its cost
    A generator's Self-Committed Flexible upload, in either market, must give both minimum generation MW and its cost;
    either may be zero. This does not apply to storage, aggregations, behind-the-meter or Demand Side Resources.
    Section: User's Guide 7.4.1, 8.2.1

    Background:
      Given "CEDAR_ST" is registered with:
        | kind | generator |

    Scenario: Cedar commits itself and leaves its minimum out
      When "CEDAR_ST" uploads a Day-Ahead bid with:
        | mode                    | Self-Committed Flexible |
        | minimum generation MW   | empty                   |
        | minimum generation cost | empty                   |
      Then the bid is rejected under "self-committed-minimum-missing"

    Scenario: Cedar gives its minimum at no cost
      When "CEDAR_ST" uploads a Day-Ahead bid with:
        | mode                    | Self-Committed Flexible |
        | minimum generation MW   | 40                      |
        | minimum generation cost | $0                      |
      Then the bid satisfies "self-committed-minimum-missing"

    @boundary
    Scenario Outline: A self-committed generator gives its minimum generation too
      Given "ST-1" is registered with:
        | kind | <kind> |
      When "ST-1" uploads a <market> self-committed bid for hour 14 with:
        | mode                    | <mode> |
        | minimum generation MW   | <MW>   |
        | minimum generation cost | <cost> |
      Then the result under "self-committed-minimum-missing" is <flexible upload>
      And the result under "self-committed-minimum-empty" is <any other>

      Examples:
        | kind             | market    | mode                    | MW    | cost  | flexible upload | any other      |
        | generator        | Day-Ahead | Self-Committed Flexible | 0     | 0     | pass            | not applicable |
        | generator        | Day-Ahead | Self-Committed Flexible | empty | 800   | rejection       | not applicable |
        | generator        | Real-Time | Self-Committed Flexible | 20    | empty | rejection       | not applicable |
        | generator        | Day-Ahead | Self-Committed Fixed    | 0     | 0     | not applicable  | pass           |
        | generator        | Day-Ahead | Self-Committed Fixed    | empty | 800   | not applicable  | warning        |
        | generator        | Real-Time | Self-Committed Fixed    | 20    | empty | not applicable  | warning        |
        | generator        | Day-Ahead | ISO-Committed Flexible  | empty | empty | not applicable  | not applicable |
        | generator        | Day-Ahead | ISO-Committed Fixed     | empty | empty | not applicable  | not applicable |
        | storage          | Day-Ahead | Self-Committed Flexible | empty | empty | not applicable  | not applicable |
        | aggregation      | Day-Ahead | Self-Committed Fixed    | empty | empty | not applicable  | not applicable |
        | behind the meter | Day-Ahead | Self-Committed Flexible | empty | empty | not applicable  | not applicable |

    @boundary
    Scenario Outline: A self-committed generator gives its minimum generation too (not uploaded)
      Given "ST-1" is registered with:
        | kind | <kind> |
      When "ST-1" sends a <market> self-committed bid for hour 14 with:
        | mode                    | <mode> |
        | minimum generation MW   | <MW>   |
        | minimum generation cost | <cost> |
      Then the result under "self-committed-minimum-missing" is <flexible upload>
      And the result under "self-committed-minimum-empty" is <any other>

      Examples:
        | kind      | market    | mode                    | MW    | cost  | flexible upload | any other |
        | generator | Day-Ahead | Self-Committed Flexible | empty | empty | not applicable  | warning   |

  @self-committed-minimum-empty
  Rule: A self-committed generator gives minimum generation MW and its cost
    A generator should give both minimum generation MW and its cost in any Self-Committed Fixed bid, and in a
    Self-Committed Flexible bid that is not an upload. This does not apply to storage, aggregations, behind-the-meter or
    Demand Side Resources.
    Section: User's Guide 7.4.1, 8.2.1

    Background:
      Given "DOVER_HYDRO" is registered with:
        | kind | generator |

    Scenario: Dover fixes its output and gives no minimum
      When "DOVER_HYDRO" sends a Day-Ahead bid with:
        | mode                    | Self-Committed Fixed |
        | minimum generation MW   | empty                |
        | minimum generation cost | empty                |
      Then the bid draws a warning under "self-committed-minimum-empty"

    Scenario: Dover adds its minimum
      When "DOVER_HYDRO" sends a Day-Ahead bid with:
        | mode                    | Self-Committed Fixed |
        | minimum generation MW   | 10                   |
        | minimum generation cost | $0                   |
      Then the bid satisfies "self-committed-minimum-empty"

  @minimum-below-physical
  Rule: Minimum generation is not under the physical minimum
    A bid's minimum generation must be at least the unit's registered physical minimum. The exception is an hour in
    which UOLn and minimum generation are both zero.
    Section: User's Guide 7.4.1

    Background:
      Given "CEDAR_ST" is registered with:
        | physical minimum MW | 40 |

    Scenario: Cedar bids lower than it can run
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | UOLn                  | 100 |
        | minimum generation MW | 30  |
      Then the bid is rejected under "minimum-below-physical"

    Scenario: Cedar bids its physical minimum
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | UOLn                  | 100 |
        | minimum generation MW | 40  |
      Then the bid satisfies "minimum-below-physical"

    Scenario: Cedar offers nothing
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | UOLn                  | 0 |
        | minimum generation MW | 0 |
      Then the bid is outside "minimum-below-physical"

    @boundary
    Scenario Outline: Minimum generation lies between the physical minimum and the UOLn of 100 MW
      Given "GT-1" is registered with:
        | physical minimum | <physical> |
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | UOLn                  | 100  |
        | minimum generation MW | <MW> |
      Then the result under "minimum-below-physical" is <lower bound>
      And the result under "minimum-above-normal-limit" is <upper bound>

      Examples:
        | physical | MW    | lower bound | upper bound |
        | 20       | 19.9  | rejection   | pass        |
        | 20       | 20    | pass        | pass        |
        | 20       | 100   | pass        | pass        |
        | 20       | 100.1 | pass        | rejection   |
        | unknown  | 20    | not checked | pass        |

    @boundary
    Scenario Outline: A unit with a physical minimum of 20 MW may offer nothing at all
      Given "HYDRO" is registered with:
        | physical minimum | 20 |
      When "HYDRO" sends a Day-Ahead bid for hour 14 with:
        | UOLn                  | <UOLn>    |
        | minimum generation MW | <minimum> |
      Then the result under "minimum-below-physical" is <outcome>

      Examples:
        | UOLn | minimum | outcome        |
        | 0    | 0       | not applicable |
        | 0.1  | 0       | rejection      |
        | 0    | 0.1     | rejection      |

  @minimum-above-normal-limit
  Rule: Minimum generation is not over UOLn
    In either market, a bid's minimum generation may equal its normal upper operating limit (UOLn), but may not exceed
    it.
    Section: User's Guide 7.4.1

    Scenario: Cedar lowers UOLn and forgets its minimum
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | UOLn                  | 30 |
        | minimum generation MW | 40 |
      Then the bid is rejected under "minimum-above-normal-limit"

    Scenario: Cedar lowers UOLn only as far as its minimum
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | UOLn                  | 40 |
        | minimum generation MW | 40 |
      Then the bid satisfies "minimum-above-normal-limit"

  @start-up-bid-missing
  Rule: An ISO-Committed generator gives a Start-Up Bid, or has a start-up curve
    A generator that bids ISO-Committed Flexible or Fixed, in either market, must give a Start-Up Bid, which may be
    zero. A start-up cost curve in its commitment parameters will do instead, unless it has a Reliability Must Run
    agreement or is an Interim Service Provider. Storage, aggregations, behind-the-meter and Demand Side Resources, and
    offers of regulation alone, need neither.
    Section: Services Tariff 4.2.1.3.2, 4.4.1.2.4; User's Guide 7.3, 7.4.1

    Background:
      Given "ALDER_CC" is registered with:
        | kind | generator |

    Scenario: Alder has neither a Start-Up Bid nor a start-up curve
      Given "ALDER_CC" has commitment parameters with:
        | start-up curve | empty |
      When "ALDER_CC" sends a Day-Ahead bid with:
        | mode                  | ISO-Committed Flexible |
        | UOLe                  | 100                    |
        | minimum generation MW | 20                     |
        | curve                 | 60 @ 40; 100 @ 50      |
        | Start-Up Bid          | empty                  |
      Then the bid is rejected under "start-up-bid-missing"

    Scenario: Alder relies on its start-up curve
      Given "ALDER_CC" has commitment parameters with:
        | start-up curve | 4 @ 1000; 12 @ 1500 |
      When "ALDER_CC" sends a Day-Ahead bid with:
        | mode                  | ISO-Committed Flexible |
        | UOLe                  | 100                    |
        | minimum generation MW | 20                     |
        | curve                 | 60 @ 40; 100 @ 50      |
        | Start-Up Bid          | empty                  |
      Then the bid satisfies "start-up-bid-missing"

    @boundary
    Scenario Outline: A start-up curve stands in for an empty Start-Up Bid, except under a reliability agreement
      Given "GT-1" is registered with:
        | reliability must run | <agreement> |
      And "GT-1" has commitment parameters with:
        | start-up curve | <curve> |
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | mode                  | ISO-Committed Flexible |
        | UOLe                  | 100                    |
        | minimum generation MW | 20                     |
        | curve                 | 60 @ 40; 100 @ 50      |
        | start-up cost         | <cost>                 |
      Then the result under "start-up-bid-missing" is <outcome>

      Examples:
        | agreement | curve               | cost  | outcome     |
        | no        | 4 @ 1000; 12 @ 1500 | empty | pass        |
        | yes       | 4 @ 1000; 12 @ 1500 | empty | rejection   |
        | yes       | empty               | 0     | pass        |
        | no        | empty               | empty | rejection   |
        | no        | unknown             | empty | not checked |

  @start-up-cost-self-committed
  Rule: A self-committed upload leaves the start-up cost empty
    An upload of a Self-Committed Flexible or Fixed bid, in either market, must leave the start-up cost empty. Even a
    zero is not allowed.
    Section: User's Guide 8.2.1

    Scenario: Cedar commits itself and enters a zero
      When "CEDAR_ST" uploads a Day-Ahead bid with:
        | mode         | Self-Committed Flexible |
        | Start-Up Bid | $0                      |
      Then the bid is rejected under "start-up-cost-self-committed"

    Scenario: Cedar leaves the cost empty
      When "CEDAR_ST" uploads a Day-Ahead bid with:
        | mode         | Self-Committed Flexible |
        | Start-Up Bid | empty                   |
      Then the bid satisfies "start-up-cost-self-committed"

    @boundary
    Scenario Outline: A self-committed upload has no start-up cost; in another form the cost draws a warning
      When "ST-1" uploads a Day-Ahead self-committed bid for hour 14 with:
        | mode          | <mode> |
        | start-up cost | <cost> |
      Then the result under "start-up-cost-self-committed" is <upload>
      And the result under "start-up-cost-will-be-refused" is <other form>

      Examples:
        | mode                    | cost  | upload         | other form     |
        | Self-Committed Flexible | empty | pass           | not applicable |
        | Self-Committed Flexible | 1500  | rejection      | not applicable |
        | Self-Committed Fixed    | 0.01  | rejection      | not applicable |
        | ISO-Committed Flexible  | 1500  | not applicable | not applicable |

    @boundary
    Scenario Outline: A self-committed upload has no start-up cost; in another form the cost draws a warning (not uploaded)
      When "ST-1" sends a Day-Ahead self-committed bid for hour 14 with:
        | mode          | <mode> |
        | start-up cost | <cost> |
      Then the result under "start-up-cost-self-committed" is <upload>
      And the result under "start-up-cost-will-be-refused" is <other form>

      Examples:
        | mode                 | cost  | upload         | other form     |
        | Self-Committed Fixed | empty | not applicable | pass           |
        | Self-Committed Fixed | 0.01  | not applicable | warning        |
        | ISO-Committed Fixed  | 1500  | not applicable | not applicable |

  @start-up-cost-will-be-refused
  Rule: A self-committed bid must lose its start-up cost before it is uploaded
    A Self-Committed Flexible or Fixed bid in the desk's own files, not yet in NYISO's upload form, should have no
    start-up cost, not even zero, since the upload may not carry one.
    Section: User's Guide 8.2.1

    Scenario: Cedar turns to self-commitment and keeps its start-up cost
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | mode         | Self-Committed Fixed |
        | Start-Up Bid | $9,000               |
      Then the bid draws a warning under "start-up-cost-will-be-refused"

    Scenario: Cedar takes the cost out
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | mode         | Self-Committed Fixed |
        | Start-Up Bid | empty                |
      Then the bid satisfies "start-up-cost-will-be-refused"

  @wind-mode
  Rule: Wind bids ISO-Committed Flexible
    A resource whose fuel is wind must bid ISO-Committed Flexible, both Day-Ahead and in real time. No other mode is
    open to it.
    Section: Services Tariff 4.2.1.3.2, 4.4.1.2.1

    Background:
      Given "ELM_WIND" is registered with:
        | fuel | wind |

    Scenario: Elm tries to fix its own output
      When "ELM_WIND" sends a Day-Ahead bid with:
        | mode | Self-Committed Fixed |
      Then the bid is rejected under "wind-mode"

    Scenario: Elm lets NYISO dispatch it
      When "ELM_WIND" sends a Day-Ahead bid with:
        | mode | ISO-Committed Flexible |
      Then the bid satisfies "wind-mode"

    @boundary
    Scenario Outline: Wind bids ISO-Committed Flexible
      Given "FARM" is registered with:
        | fuel | <fuel> |
      When "FARM" sends a <market> bid for hour 14 with:
        | mode | <mode> |
      Then the result under "wind-mode" is <outcome>

      Examples:
        | fuel    | market    | mode                    | outcome        |
        | wind    | Day-Ahead | ISO-Committed Flexible  | pass           |
        | wind    | Day-Ahead | ISO-Committed Fixed     | rejection      |
        | wind    | Day-Ahead | Self-Committed Flexible | rejection      |
        | wind    | Real-Time | Self-Committed Fixed    | rejection      |
        | gas     | Day-Ahead | Self-Committed Fixed    | not applicable |
        | unknown | Day-Ahead | Self-Committed Fixed    | not checked    |

  @wind-commitment-costs
  Rule: Wind bids zero minimum generation and zero start-up cost
    In either market, a wind generator must enter zero for its minimum generation MW, its minimum generation cost and
    its Start-Up Bid. An empty field does not count as zero. This does not apply to aggregations or other kinds of
    supplier.
    Section: Services Tariff 4.2.1.3.2, 4.4.1.2.1

    Background:
      Given "ELM_WIND" is registered with:
        | kind | generator |
        | fuel | wind      |

    Scenario: Elm asks to be paid for starting
      When "ELM_WIND" sends a Day-Ahead bid with:
        | minimum generation MW   | 0    |
        | minimum generation cost | $0   |
        | Start-Up Bid            | $500 |
      Then the bid is rejected under "wind-commitment-costs"

    Scenario: Elm enters three zeros
      When "ELM_WIND" sends a Day-Ahead bid with:
        | minimum generation MW   | 0  |
        | minimum generation cost | $0 |
        | Start-Up Bid            | $0 |
      Then the bid satisfies "wind-commitment-costs"

    @boundary
    Scenario Outline: A wind generator states zero for minimum generation and start-up
      Given "FARM" is registered with:
        | kind | <kind> |
        | fuel | <fuel> |
      When "FARM" sends a Day-Ahead bid for hour 14 with:
        | minimum generation MW   | <MW>       |
        | minimum generation cost | <cost>     |
        | start-up cost           | <start-up> |
      Then the result under "wind-commitment-costs" is <outcome>

      Examples:
        | kind        | fuel | MW    | cost  | start-up | outcome        |
        | generator   | wind | 0     | 0     | 0        | pass           |
        | generator   | wind | 0.1   | 0     | 0        | rejection      |
        | generator   | wind | 0     | 0.01  | 0        | rejection      |
        | generator   | wind | 0     | 0     | 0.01     | rejection      |
        | generator   | wind | empty | 0     | 0        | rejection      |
        | generator   | wind | 0     | empty | 0        | rejection      |
        | generator   | wind | 0     | 0     | empty    | rejection      |
        | generator   | gas  | 20    | 800   | 1500     | not applicable |
        | aggregation | wind | empty | empty | empty    | not applicable |

  @binding-minimum-generation-raised
  Rule: A long start-up unit that NYISO has committed is bound by its Minimum Generation Bid
    For an hour in which Supplemental Resource Evaluation has committed a unit that needs 24 hours or more to start, a
    new Day-Ahead bid should not raise the cost in its earlier Minimum Generation Bid. The time to start is the longest
    on its notification curve, or else its notification time.
    Section: Services Tariff 4.2.4; Operations Manual 5.7.12

    Background:
      Given "CEDAR_ST" has commitment parameters with:
        | notification hours | 48 |
      And "CEDAR_ST" has a supplemental commitment with:
        | committed | yes |
      And "CEDAR_ST" has sent a Day-Ahead bid with:
        | Minimum Generation Bid | $3,000 |

    Scenario: Cedar, two days from starting, asks more
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | Minimum Generation Bid | $3,500 |
      Then the bid draws a warning under "binding-minimum-generation-raised"

    Scenario: Cedar asks less
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | Minimum Generation Bid | $2,800 |
      Then the bid satisfies "binding-minimum-generation-raised"

    @boundary
    Scenario Outline: Once committed, a unit that needs a day or more to start keeps to its Minimum Generation Bid
      Given "ST-1" has commitment parameters with:
        | notification hours | <hours to start> |
      And "ST-1" has sent a <market> bid for hour 14 with:
        | minimum generation cost | 800 |
      And "ST-1" has a supplemental commitment for hour 14 with:
        | committed | <committed> |
      When "ST-1" sends a <market> bid for hour 14 with:
        | minimum generation cost | <cost> |
      Then the result under "binding-minimum-generation-raised" is <outcome>

      Examples:
        | market    | hours to start | committed | cost   | outcome        |
        | Day-Ahead | 48             | yes       | 799.99 | pass           |
        | Day-Ahead | 48             | yes       | 800.00 | pass           |
        | Day-Ahead | 48             | yes       | 800.01 | warning        |
        | Day-Ahead | 24             | yes       | 800.01 | warning        |
        | Day-Ahead | 23.9           | yes       | 800.01 | not applicable |
        | Day-Ahead | 48             | no        | 800.01 | not applicable |
        | Real-Time | 48             | yes       | 800.01 | not applicable |

    @boundary
    Scenario: Whether a Minimum Generation Bid is bound takes both the earlier bid and the commitment
      Given "COMMITTED" has a supplemental commitment for hour 14 with:
        | committed | yes |
      And "REVISED" has sent a Day-Ahead bid for hour 14 with:
        | minimum generation cost | 700 |
      When "COMMITTED" sends a Day-Ahead bid for hour 14 with:
        | Minimum Generation Bid | 800 |
      And "REVISED" sends a Day-Ahead bid for hour 14 with:
        | Minimum Generation Bid | 800 |
      And "NEITHER" sends a Day-Ahead bid for hour 14 with:
        | Minimum Generation Bid | 800 |
      Then the rule "binding-minimum-generation-raised" is unchecked for "COMMITTED"
      And the rule "binding-minimum-generation-raised" is unchecked for "REVISED"
      And the rule "binding-minimum-generation-raised" does not apply for "NEITHER"

    @boundary
    Scenario Outline: The longest time on a notification curve takes the place of the notification time
      Given "ST-1" has commitment parameters with:
        | notification hours | <single>              |
        | notification curve | 4 @ 2; 48 @ <longest> |
      And "ST-1" has a supplemental commitment for hour 14 with:
        | committed | yes |
      And "ST-1" has sent a Day-Ahead bid for hour 14 with:
        | minimum generation cost | 800 |
      When "ST-1" sends a Day-Ahead bid for hour 14 with:
        | minimum generation cost | 900 |
      Then the result under "binding-minimum-generation-raised" is <outcome>

      Examples:
        | single | longest | outcome        |
        | 2      | 24      | warning        |
        | 48     | 23.9    | not applicable |
