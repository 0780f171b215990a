@first
Feature: Energy curves
  The shape and reach of a supplier's energy curve, its Incremental Energy Bid, in both markets.

  @curve-too-many-steps
  Rule: An energy curve has at most eleven steps
    A supplier's energy curve may have at most eleven steps, whether Day-Ahead or in real time.
    Section: Services Tariff 4.2.1.3.2

    Scenario: Alder cuts its range into twelve steps
      When "ALDER_CC" sends a Day-Ahead bid with:
        | curve | 45 @ 30; 50 @ 31; 55 @ 32; 60 @ 33; 65 @ 34; 70 @ 35; 75 @ 36; 80 @ 37; 85 @ 38; 90 @ 39; 95 @ 40; 100 @ 41 |
      Then the bid is rejected under "curve-too-many-steps"

    Scenario: Alder makes do with three
      When "ALDER_CC" sends a Day-Ahead bid with:
        | curve | 60 @ 30; 80 @ 35; 100 @ 41 |
      Then the bid satisfies "curve-too-many-steps"

    @boundary
    Scenario Outline: A curve has at most eleven steps
      When "GT-1" sends a <market> bid for hour 14 with:
        | curve | 21 @ 1; 22 @ 2; 23 @ 3; 24 @ 4; 25 @ 5; 26 @ 6; 27 @ 7; 28 @ 8; 29 @ 9; <from the tenth step> |
      Then the result under "curve-too-many-steps" is <outcome>

      Examples:
        | market    | from the tenth step        | outcome   |
        | Day-Ahead | 100 @ 10                   | pass      |
        | Day-Ahead | 30 @ 10; 100 @ 11          | pass      |
        | Day-Ahead | 30 @ 10; 31 @ 11; 100 @ 12 | rejection |
        | Real-Time | 30 @ 10; 31 @ 11; 100 @ 12 | rejection |

    @boundary
    Scenario: With no curve there are no steps to count
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | curve | empty |
      Then the rule "curve-too-many-steps" does not apply

  @curve-incomplete
  Rule: Each step has both MW and a price, and none is skipped
    Every step of an energy curve must give both MW and a price. The steps are filled from the first on, with no empty
    step before a filled one.
    Section: Services Tariff 4.2.1.3.2

    Scenario: Harbor's last step has no price
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | curve | 60 @ 40; 100 @ |
      Then the bid is rejected under "curve-incomplete"

    Scenario: Harbor prices both steps
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | curve | 60 @ 40; 100 @ 50 |
      Then the bid satisfies "curve-incomplete"

    @boundary
    Scenario Outline: Every step has MW and a price, and none is skipped
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | curve | <curve> |
      Then the result under "curve-incomplete" is <outcome>

      Examples:
        | curve                | outcome   |
        | 60 @ 40; 100 @ 50    | pass      |
        | 60 @ 40; 100 @       | rejection |
        | @ 40; 100 @ 50       | rejection |
        | 60 @ 40; @; 100 @ 50 | rejection |

  @curve-mw-not-rising
  Rule: MW rise from step to step
    The MW on an energy curve are total output, so each step's MW must be higher than those of the step before. Equal MW
    are not allowed.
    Section: Services Tariff 4.2.1.3.2

    Scenario: Harbor enters the size of each step
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | curve | 60 @ 40; 40 @ 50 |
      Then the bid is rejected under "curve-mw-not-rising"

    Scenario: Harbor enters its total output
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | curve | 60 @ 40; 100 @ 50 |
      Then the bid satisfies "curve-mw-not-rising"

    @boundary
    Scenario Outline: MW and prices both rise from step to step
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | curve | <curve> |
      Then the result under "curve-mw-not-rising" is <MW>
      And the result under "curve-price-not-rising" is <prices>

      Examples:
        | curve                      | MW          | prices      |
        | 100 @ 40                   | pass        | pass        |
        | 99.9 @ 40; 100 @ 40.01     | pass        | pass        |
        | 100 @ 40; 100 @ 50         | rejection   | pass        |
        | 100.1 @ 40; 100 @ 50       | rejection   | pass        |
        | 60 @ 40; 100 @ 40          | pass        | rejection   |
        | 60 @ 40; 100 @ 39.99       | pass        | rejection   |
        | 40 @ -5; 60 @ 50; 100 @ 45 | pass        | rejection   |
        | unknown                    | not checked | not checked |

  @curve-price-not-rising
  Rule: Prices rise from step to step
    Each step of an energy curve must be priced higher than the step before. Two steps at the same price are not
    allowed.
    Section: Services Tariff 4.2.1.3.2

    Scenario: Harbor's second step is cheaper than its first
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | curve | 60 @ 50; 100 @ 40 |
      Then the bid is rejected under "curve-price-not-rising"

    Scenario: Harbor's second step is dearer
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | curve | 60 @ 40; 100 @ 50 |
      Then the bid satisfies "curve-price-not-rising"

  @curve-short-of-emergency-limit
  Rule: The curve covers the range up to UOLe
    An energy curve should reach at least the bid's emergency upper operating limit (UOLe). If it ends lower, NYISO
    takes the end of the curve as the unit's limit.
    Section: User's Guide 7.4.1

    Scenario: Alder leaves its emergency range unpriced
      When "ALDER_CC" sends a Day-Ahead bid with:
        | UOLe  | 110               |
        | curve | 60 @ 40; 100 @ 50 |
      Then the bid draws a warning under "curve-short-of-emergency-limit"

    Scenario: Alder adds a step for it
      When "ALDER_CC" sends a Day-Ahead bid with:
        | UOLe  | 110                         |
        | curve | 60 @ 40; 100 @ 50; 110 @ 90 |
      Then the bid satisfies "curve-short-of-emergency-limit"

    @boundary
    Scenario Outline: A curve should reach UOLe
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | UOLe  | 110     |
        | curve | <curve> |
      Then the result under "curve-short-of-emergency-limit" is <outcome>
      And nothing is rejected

      Examples:
        | curve               | outcome |
        | 60 @ 40; 109.9 @ 50 | warning |
        | 60 @ 40; 110 @ 50   | pass    |
        | 60 @ 40; 110.1 @ 50 | pass    |

  @curve-without-range
  Rule: A flexible unit with a curve has room between its minimum and UOLn
    An ISO-Committed Flexible or Self-Committed Flexible bid that has an energy curve should not set minimum generation
    equal to UOLn, which leaves the curve nothing to price. An hour with a UOLn of zero is excepted.
    Section: User's Guide 7.4.1

    Scenario: Harbor bids flexible with no room to move
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | mode                  | ISO-Committed Flexible |
        | UOLn                  | 45                     |
        | minimum generation MW | 45                     |
        | curve                 | 45 @ 50                |
      Then the bid draws a warning under "curve-without-range"

    Scenario: Harbor lowers its minimum
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | mode                  | ISO-Committed Flexible |
        | UOLn                  | 45                     |
        | minimum generation MW | 20                     |
        | curve                 | 45 @ 50                |
      Then the bid satisfies "curve-without-range"

    @boundary
    Scenario Outline: A flexible unit with a curve needs room between its minimum and its UOLn of 100 MW
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | UOLn                  | 100       |
        | mode                  | <mode>    |
        | minimum generation MW | <minimum> |
        | curve                 | <curve>   |
      Then the result under "curve-without-range" is <outcome>

      Examples:
        | mode                    | minimum | curve    | outcome        |
        | ISO-Committed Flexible  | 99.9    | 100 @ 50 | pass           |
        | ISO-Committed Flexible  | 100     | 100 @ 50 | warning        |
        | Self-Committed Flexible | 100     | 100 @ 50 | warning        |
        | ISO-Committed Flexible  | 100     | empty    | not applicable |
        | ISO-Committed Fixed     | 100     | 100 @ 50 | not applicable |

    @boundary
    Scenario Outline: An hour with a UOLn of 0 needs no room for its curve
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | mode                  | ISO-Committed Flexible |
        | UOLn                  | <MW>                   |
        | minimum generation MW | <MW>                   |
        | curve                 | 100 @ 50               |
      Then the result under "curve-without-range" is <outcome>

      Examples:
        | MW  | outcome        |
        | 0   | not applicable |
        | 0.1 | warning        |

  @curve-below-minimum
  Rule: The curve does not end under minimum generation
    An energy curve must reach at least the bid's minimum generation. It may end exactly there, and its earlier steps
    may lie below.
    Section: Report P-10, message 10002

    Scenario: Cedar counts its curve from its minimum, not from zero
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | minimum generation MW | 60               |
        | curve                 | 20 @ 40; 40 @ 50 |
      Then the bid may be rejected under "curve-below-minimum"

    Scenario: Cedar counts from zero
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | minimum generation MW | 60                |
        | curve                 | 80 @ 40; 100 @ 50 |
      Then the bid satisfies "curve-below-minimum"

    @boundary
    Scenario Outline: A curve ends at or above a minimum generation of 20 MW
      When "GT-1" sends a <market> bid for hour 14 with:
        | minimum generation MW | 20      |
        | curve                 | <curve> |
      Then the result under "curve-below-minimum" is <outcome>

      Examples:
        | market    | curve              | outcome            |
        | Day-Ahead | 10 @ 40; 20 @ 50   | pass               |
        | Day-Ahead | 10 @ 40; 19.9 @ 50 | possible rejection |
        | Real-Time | 19.9 @ 50          | possible rejection |
        | Day-Ahead | empty              | nothing to check   |

  @curve-absent
  Rule: With no curve, a unit is evaluated at its minimum generation only
    In any mode, a bid whose UOLn is above its minimum generation should have an energy curve. Without one, NYISO
    evaluates the unit no higher than its minimum, or its self-committed MW if those are more.
    Section: User's Guide 7.4.1

    Scenario: Alder puts no price on its upper 60 MW
      When "ALDER_CC" sends a Day-Ahead bid with:
        | UOLn                  | 100   |
        | minimum generation MW | 40    |
        | curve                 | empty |
      Then the bid draws a warning under "curve-absent"

    Scenario: Alder prices them
      When "ALDER_CC" sends a Day-Ahead bid with:
        | UOLn                  | 100      |
        | minimum generation MW | 40       |
        | curve                 | 100 @ 50 |
      Then the bid satisfies "curve-absent"

    @boundary
    Scenario Outline: With no curve, the MW between minimum generation and a UOLn of 100 MW go unused
      When "GT-1" sends a <market> bid for hour 14 with:
        | mode                  | <mode>    |
        | UOLn                  | 100       |
        | minimum generation MW | <minimum> |
        | curve                 | <curve>   |
      Then the result under "curve-absent" is <outcome>

      Examples:
        | market    | mode                    | minimum | curve    | outcome        |
        | Day-Ahead | ISO-Committed Flexible  | 99.9    | 100 @ 50 | pass           |
        | Day-Ahead | ISO-Committed Flexible  | 99.9    | empty    | warning        |
        | Real-Time | Self-Committed Flexible | 20      | empty    | warning        |
        | Day-Ahead | ISO-Committed Fixed     | 20      | empty    | warning        |
        | Day-Ahead | ISO-Committed Flexible  | 100     | empty    | not applicable |

  @opportunity-costs-unmatched
  Rule: Opportunity costs are one figure, or one for each step of the curve
    A bid that gives opportunity costs should give either a single figure or exactly one for each priced step of its
    energy curve, from the first on with none skipped.
    Section: User's Guide 7.4.1, 8.2.1

    Scenario: Dover gives two costs for three steps
      When "DOVER_HYDRO" sends a Day-Ahead bid with:
        | curve             | 40 @ 30; 60 @ 40; 100 @ 50 |
        | opportunity costs | 5; 8                       |
      Then the bid draws a warning under "opportunity-costs-unmatched"

    Scenario: Dover gives one cost for the whole curve
      When "DOVER_HYDRO" sends a Day-Ahead bid with:
        | curve             | 40 @ 30; 60 @ 40; 100 @ 50 |
        | opportunity costs | 5                          |
      Then the bid satisfies "opportunity-costs-unmatched"

    @boundary
    Scenario Outline: A curve of three steps has one opportunity cost, or three
      When "GT-1" sends a <market> bid for hour 14 with:
        | curve             | 40 @ 30; 60 @ 40; 100 @ 50 |
        | opportunity costs | <costs>                    |
      Then the result under "opportunity-costs-unmatched" is <outcome>

      Examples:
        | market    | costs      | outcome        |
        | Day-Ahead | 5          | pass           |
        | Day-Ahead | 5; 6       | warning        |
        | Day-Ahead | 5; 6; 7    | pass           |
        | Real-Time | 5; 6; 7; 8 | warning        |
        | Day-Ahead | empty      | not applicable |
        | Day-Ahead | 5; ; 6; 7  | warning        |

  @opportunity-costs-fall
  Rule: Opportunity costs never fall along the curve
    Where a bid gives opportunity costs along its energy curve, each must be at least as high as the one before.
    Section: User's Guide 7.4.1

    Scenario: Dover's second opportunity cost is lower
      When "DOVER_HYDRO" sends a Day-Ahead bid with:
        | opportunity costs | 8; 5 |
      Then the bid is rejected under "opportunity-costs-fall"

    Scenario: Dover's stays level
      When "DOVER_HYDRO" sends a Day-Ahead bid with:
        | opportunity costs | 8; 8 |
      Then the bid satisfies "opportunity-costs-fall"

    @boundary
    Scenario Outline: Opportunity costs may stay level or rise
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | opportunity costs | <costs> |
      Then the result under "opportunity-costs-fall" is <outcome>

      Examples:
        | costs   | outcome   |
        | 5; 5.01 | pass      |
        | 5; 5    | pass      |
        | 5; 4.99 | rejection |

    @boundary
    Scenario: A bid need give no opportunity costs
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | opportunity costs | empty |
      Then the rule "opportunity-costs-fall" does not apply
