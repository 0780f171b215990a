Feature: What a supplier is qualified to bid
  What a supplier may bid in each market, by the qualification flags that NYISO keeps for it.

  @energy-not-qualified
  Rule: Only a supplier that is qualified for energy in a market offers it there
    NYISO qualifies a supplier for fixed energy and for dispatch, separately in each market. A supplier whose
    registration shows that it has neither qualification in a market may not bid there, unless it offers regulation
    alone, with no curve, UOLe or minimum generation.
    Section: User's Guide 7.4.1, 8.3.6

    Scenario: Cedar has neither Day-Ahead qualification
      Given "CEDAR_ST" is registered with:
        | Day-Ahead qualified fixed energy | no |
        | Day-Ahead qualified dispatch     | no |
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | UOLe                  | 100               |
        | minimum generation MW | 20                |
        | curve                 | 60 @ 40; 100 @ 50 |
      Then the bid is rejected under "energy-not-qualified"

    Scenario: Cedar is qualified for dispatch
      Given "CEDAR_ST" is registered with:
        | Day-Ahead qualified fixed energy | no  |
        | Day-Ahead qualified dispatch     | yes |
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | UOLe                  | 100               |
        | minimum generation MW | 20                |
        | curve                 | 60 @ 40; 100 @ 50 |
      Then the bid satisfies "energy-not-qualified"

    @boundary
    Scenario Outline: Energy needs one of the two energy flags, and each mode needs its own
      Given "GT-1" is registered with:
        | <flags of> qualified fixed energy | <fixed>    |
        | <flags of> qualified dispatch     | <dispatch> |
      When "GT-1" sends a <market> bid for hour 14 with:
        | UOLe                  | 100               |
        | minimum generation MW | 20                |
        | mode                  | <mode>            |
        | curve                 | 60 @ 40; 100 @ 50 |
      Then the result under "energy-not-qualified" is <energy>
      And the result under "mode-not-qualified" is <that mode>

      Examples:
        | flags of  | fixed | dispatch | market    | mode                    | energy         | that mode          |
        | Day-Ahead | no    | no       | Day-Ahead | ISO-Committed Flexible  | rejection      | not applicable     |
        | Real-Time | no    | no       | Real-Time | Self-Committed Fixed    | rejection      | not applicable     |
        | Day-Ahead | no    | yes      | Day-Ahead | ISO-Committed Flexible  | pass           | pass               |
        | Day-Ahead | no    | yes      | Day-Ahead | ISO-Committed Fixed     | pass           | possible rejection |
        | Day-Ahead | yes   | no       | Day-Ahead | ISO-Committed Flexible  | pass           | possible rejection |
        | Day-Ahead | yes   | no       | Day-Ahead | Self-Committed Fixed    | pass           | pass               |
        | Real-Time | no    | yes      | Real-Time | Self-Committed Flexible | pass           | pass               |
        | Real-Time | no    | yes      | Real-Time | Self-Committed Fixed    | pass           | possible rejection |
        | Real-Time | yes   | no       | Real-Time | Self-Committed Flexible | pass           | possible rejection |
        | Real-Time | yes   | no       | Real-Time | ISO-Committed Fixed     | pass           | pass               |
        | Day-Ahead | no    | no       | Real-Time | ISO-Committed Flexible  | not applicable | not applicable     |
        | Real-Time | no    | no       | Day-Ahead | ISO-Committed Flexible  | not applicable | not applicable     |
        | Day-Ahead | yes   | yes      | Day-Ahead | ISO-Committed Flexible  | pass           | pass               |

    @boundary
    Scenario Outline: An offer of regulation alone needs no energy flag
      Given "FLYWHEEL" is registered with:
        | Day-Ahead qualified fixed energy | <fixed> |
        | Day-Ahead qualified dispatch     | no      |
      When "FLYWHEEL" sends a Day-Ahead bid for hour 14 with:
        | mode                  | ISO-Committed Flexible |
        | UOLe                  | empty                  |
        | curve                 | empty                  |
        | minimum generation MW | empty                  |
        | regulation MW         | 20                     |
      Then the rule "energy-not-qualified" does not apply
      And the rule "mode-not-qualified" does not apply

      Examples:
        | fixed |
        | no    |
        | yes   |

    @boundary
    Scenario Outline: A registration that lists none of NYISO's flags is outside the qualification rules
      Given "GT-1" is registered with:
        | kind | generator |
      When "GT-1" sends a <market> bid for hour 14 with:
        | mode                             | ISO-Committed Flexible |
        | UOLe                             | 100                    |
        | minimum generation MW            | 20                     |
        | curve                            | 60 @ 40; 100 @ 50      |
        | 10-minute spinning reserve price | 2                      |
      Then the result under "energy-not-qualified" is not applicable
      And the result under "mode-not-qualified" is not applicable
      And the result under "reserve-not-qualified" is not applicable
      And the result under "qualified-reserve-unpriced" is not applicable

      Examples:
        | market    |
        | Day-Ahead |
        | Real-Time |

    @boundary
    Scenario Outline: Energy flags bring in the energy rules alone, and reserve flags the reserve rules alone
      Given "GT-1" is registered with:
        | <market> qualified <flag> | yes |
      When "GT-1" sends a <market> bid for hour 14 with:
        | mode                             | ISO-Committed Flexible |
        | UOLe                             | 100                    |
        | minimum generation MW            | 20                     |
        | curve                            | 60 @ 40; 100 @ 50      |
        | 10-minute spinning reserve price | 2                      |
      Then the result under "energy-not-qualified" is <energy>
      And the result under "mode-not-qualified" is <energy>
      And the result under "reserve-not-qualified" is <reserve>
      And the result under "qualified-reserve-unpriced" is <each reserve>

      Examples:
        | market    | flag       | energy         | reserve        | each reserve   |
        | Day-Ahead | dispatch   | pass           | not applicable | not applicable |
        | Real-Time | dispatch   | pass           | not applicable | not applicable |
        | Day-Ahead | spin 10    | not applicable | pass           | pass           |
        | Real-Time | spin 10    | not applicable | pass           | not applicable |
        | Day-Ahead | regulation | not applicable | not applicable | not applicable |

  @mode-not-qualified
  Rule: A flexible bid needs the dispatch qualification, and a fixed one the fixed energy qualification
    A bid may not be flexible if the registration shows that the supplier is not qualified for dispatch in that market,
    nor fixed if it shows the same of fixed energy. An offer of regulation alone is exempt. A supplier that lacks both
    qualifications falls under the previous rule instead.
    Section: User's Guide 7.4.1, 8.3.6

    Scenario: Cedar, qualified for fixed energy only, bids flexibly
      Given "CEDAR_ST" is registered with:
        | Day-Ahead qualified fixed energy | yes |
        | Day-Ahead qualified dispatch     | no  |
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | mode                  | ISO-Committed Flexible |
        | UOLe                  | 100                    |
        | minimum generation MW | 20                     |
        | curve                 | 60 @ 40; 100 @ 50      |
      Then the bid may be rejected under "mode-not-qualified"

    Scenario: Alder, qualified for dispatch, bids flexibly
      Given "ALDER_CC" is registered with:
        | Day-Ahead qualified dispatch | yes |
      When "ALDER_CC" sends a Day-Ahead bid with:
        | mode                  | ISO-Committed Flexible |
        | UOLe                  | 100                    |
        | minimum generation MW | 20                     |
        | curve                 | 60 @ 40; 100 @ 50      |
      Then the bid satisfies "mode-not-qualified"

    @boundary
    Scenario Outline: One listed energy flag is enough to be looked at, and the one left out bars nothing
      Given "GT-1" is registered with:
        | <market> qualified <flag> | no |
      When "GT-1" sends a <market> bid for hour 14 with:
        | mode                  | <mode>            |
        | UOLe                  | 100               |
        | minimum generation MW | 20                |
        | curve                 | 60 @ 40; 100 @ 50 |
      Then the result under "energy-not-qualified" is pass
      And the result under "mode-not-qualified" is <outcome>

      Examples:
        | market    | flag         | mode                   | outcome            |
        | Day-Ahead | fixed energy | ISO-Committed Flexible | pass               |
        | Day-Ahead | fixed energy | ISO-Committed Fixed    | possible rejection |
        | Day-Ahead | dispatch     | ISO-Committed Flexible | possible rejection |
        | Day-Ahead | dispatch     | ISO-Committed Fixed    | pass               |
        | Real-Time | fixed energy | ISO-Committed Flexible | pass               |
        | Real-Time | fixed energy | ISO-Committed Fixed    | possible rejection |
        | Real-Time | dispatch     | ISO-Committed Flexible | possible rejection |
        | Real-Time | dispatch     | ISO-Committed Fixed    | pass               |

  @reserve-not-qualified
  Rule: A supplier prices only the reserves that it is qualified for
    A bid may give no price, not even $0, for a reserve that the registration shows the supplier is not qualified for in
    that market. The four reserves are qualified separately: spinning and non-synchronised, each at 10 and at 30
    minutes.
    Section: User's Guide 6.2.3, 8.3.6

    Background:
      Given "CEDAR_ST" is registered with:
        | Day-Ahead qualified spin 10 | no  |
        | Day-Ahead qualified spin 30 | yes |

    Scenario: Cedar prices 10-minute reserve, for which it is not qualified
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | 10-minute spinning reserve price | $5 |
      Then the bid is rejected under "reserve-not-qualified"

    Scenario: Cedar prices 30-minute reserve
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | 30-minute spinning reserve price | $3 |
      Then the bid satisfies "reserve-not-qualified"

    @boundary
    Scenario Outline: A reserve is priced only with its flag, even at $0
      Given "GT-1" is registered with:
        | <flags of> qualified <flag> | <set> |
      When "GT-1" sends a <market> bid for hour 14 with:
        | <product> price | 0 |
      Then the result under "reserve-not-qualified" is <outcome>

      Examples:
        | flags of  | flag        | set | market    | product                            | outcome        |
        | Day-Ahead | spin 10     | yes | Day-Ahead | 10-minute spinning reserve         | pass           |
        | Day-Ahead | spin 10     | no  | Day-Ahead | 10-minute spinning reserve         | rejection      |
        | Day-Ahead | spin 30     | yes | Day-Ahead | 30-minute spinning reserve         | pass           |
        | Day-Ahead | spin 30     | no  | Day-Ahead | 30-minute spinning reserve         | rejection      |
        | Day-Ahead | non sync 10 | yes | Day-Ahead | 10-minute non-synchronised reserve | pass           |
        | Day-Ahead | non sync 10 | no  | Day-Ahead | 10-minute non-synchronised reserve | rejection      |
        | Day-Ahead | non sync 30 | yes | Day-Ahead | 30-minute non-synchronised reserve | pass           |
        | Day-Ahead | non sync 30 | no  | Day-Ahead | 30-minute non-synchronised reserve | rejection      |
        | Real-Time | spin 10     | yes | Real-Time | 10-minute spinning reserve         | pass           |
        | Real-Time | spin 10     | no  | Real-Time | 10-minute spinning reserve         | rejection      |
        | Real-Time | spin 30     | yes | Real-Time | 30-minute spinning reserve         | pass           |
        | Real-Time | spin 30     | no  | Real-Time | 30-minute spinning reserve         | rejection      |
        | Real-Time | non sync 10 | yes | Real-Time | 10-minute non-synchronised reserve | pass           |
        | Real-Time | non sync 10 | no  | Real-Time | 10-minute non-synchronised reserve | rejection      |
        | Real-Time | non sync 30 | yes | Real-Time | 30-minute non-synchronised reserve | pass           |
        | Real-Time | non sync 30 | no  | Real-Time | 30-minute non-synchronised reserve | rejection      |
        | Day-Ahead | spin 10     | no  | Day-Ahead | 30-minute spinning reserve         | pass           |
        | Day-Ahead | spin 10     | no  | Real-Time | 10-minute spinning reserve         | not applicable |
        | Real-Time | spin 10     | no  | Day-Ahead | 10-minute spinning reserve         | not applicable |

    @boundary
    Scenario: A supplier with no reserve flag bids energy freely
      Given "GT-1" is registered with:
        | Day-Ahead qualified spin 10     | no |
        | Day-Ahead qualified spin 30     | no |
        | Day-Ahead qualified non sync 10 | no |
        | Day-Ahead qualified non sync 30 | no |
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | mode | ISO-Committed Flexible |
      Then the rule "reserve-not-qualified" passes
      And the rule "qualified-reserve-unpriced" passes

    @boundary
    Scenario Outline: A reserve flag that the registration leaves out bars nothing
      Given "GT-1" is registered with:
        | <market> qualified <flag> | no |
      When "GT-1" sends a <market> bid for hour 14 with:
        | <product> price | 2 |
      Then the result under "reserve-not-qualified" is pass

      Examples:
        | market    | flag        | product                            |
        | Day-Ahead | spin 30     | 10-minute spinning reserve         |
        | Day-Ahead | non sync 30 | 10-minute non-synchronised reserve |
        | Day-Ahead | non sync 10 | 30-minute non-synchronised reserve |
        | Real-Time | spin 30     | 10-minute spinning reserve         |
        | Real-Time | spin 10     | 30-minute spinning reserve         |
        | Real-Time | non sync 30 | 10-minute non-synchronised reserve |
        | Real-Time | non sync 10 | 30-minute non-synchronised reserve |

  @qualified-reserve-unpriced
  Rule: A flexible Day-Ahead bid prices each reserve that the supplier is qualified for
    A flexible Day-Ahead bid must give a price, which may be $0, for each reserve that the registration lists the
    supplier as qualified for Day-Ahead. A 10-minute start unit owes only the 10-minute non-synchronised price. A
    supplier marked as eligible for reserves that prices none at all falls under the rule on availability bids instead.
    Section: User's Guide 7.4.1, 8.2.1

    Background:
      Given "ALDER_CC" is registered with:
        | Day-Ahead qualified spin 10 | yes |
        | Day-Ahead qualified spin 30 | yes |

    Scenario: Alder prices only one of its two reserves
      When "ALDER_CC" sends a Day-Ahead bid with:
        | mode                             | ISO-Committed Flexible |
        | 10-minute spinning reserve price | $5                     |
      Then the bid is rejected under "qualified-reserve-unpriced"

    Scenario: Alder prices both
      When "ALDER_CC" sends a Day-Ahead bid with:
        | mode                             | ISO-Committed Flexible |
        | 10-minute spinning reserve price | $5                     |
        | 30-minute spinning reserve price | $0                     |
      Then the bid satisfies "qualified-reserve-unpriced"

    @boundary
    Scenario Outline: A flexible Day-Ahead bid prices every reserve for which it has the flag
      Given "GT-1" is registered with:
        | <market> qualified <flag> | <set> |
      When "GT-1" sends a <market> bid for hour 14 with:
        | mode           | <mode> |
        | <priced> price | 0      |
      Then the result under "qualified-reserve-unpriced" is <outcome>

      Examples:
        | market    | flag        | set | mode                    | priced                             | outcome        |
        | Day-Ahead | spin 10     | yes | ISO-Committed Flexible  | 10-minute spinning reserve         | pass           |
        | Day-Ahead | spin 10     | yes | ISO-Committed Flexible  | 30-minute spinning reserve         | rejection      |
        | Day-Ahead | spin 30     | yes | Self-Committed Flexible | 30-minute spinning reserve         | pass           |
        | Day-Ahead | spin 30     | yes | Self-Committed Flexible | 10-minute spinning reserve         | rejection      |
        | Day-Ahead | non sync 10 | yes | ISO-Committed Flexible  | 10-minute non-synchronised reserve | pass           |
        | Day-Ahead | non sync 10 | yes | ISO-Committed Flexible  | 30-minute non-synchronised reserve | rejection      |
        | Day-Ahead | non sync 30 | yes | ISO-Committed Flexible  | 30-minute non-synchronised reserve | pass           |
        | Day-Ahead | non sync 30 | yes | ISO-Committed Flexible  | 10-minute non-synchronised reserve | rejection      |
        | Day-Ahead | spin 10     | no  | ISO-Committed Flexible  | 30-minute spinning reserve         | pass           |
        | Day-Ahead | spin 10     | yes | ISO-Committed Fixed     | 30-minute spinning reserve         | not applicable |
        | Day-Ahead | spin 10     | yes | Self-Committed Fixed    | 30-minute spinning reserve         | not applicable |
        | Real-Time | spin 10     | yes | ISO-Committed Flexible  | 30-minute spinning reserve         | not applicable |

    @boundary
    Scenario Outline: An eligible supplier that prices no reserve at all is told so once
      Given "GT-1" is registered with:
        | reserve eligible            | <eligible> |
        | Day-Ahead qualified spin 10 | yes        |
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | mode            | ISO-Committed Flexible |
        | <product> price | <price>                |
      Then the result under "qualified-reserve-unpriced" is <each reserve>
      And the result under "reserve-price-missing" is <any reserve>

      Examples:
        | eligible | product                            | price | each reserve   | any reserve    |
        | yes      | 10-minute spinning reserve         | empty | not applicable | rejection      |
        | no       | 10-minute spinning reserve         | empty | rejection      | not applicable |
        | yes      | 30-minute spinning reserve         | 2     | rejection      | pass           |
        | yes      | 10-minute non-synchronised reserve | 2     | rejection      | pass           |

    @boundary
    Scenario Outline: A 10-minute start unit owes no price but the 10-minute non-synchronised one
      Given "GT-1" is registered with:
        | 10-minute unit             | yes |
        | Day-Ahead qualified <flag> | yes |
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | mode | ISO-Committed Flexible |
      Then the result under "qualified-reserve-unpriced" is <outcome>

      Examples:
        | flag        | outcome   |
        | spin 10     | pass      |
        | spin 30     | pass      |
        | non sync 30 | pass      |
        | non sync 10 | rejection |

    @boundary
    Scenario: Day-Ahead flags ask for no price in real time
      When "ALDER_CC" sends a Real-Time bid for hour 14 with:
        | mode | ISO-Committed Flexible |
      Then the result under "qualified-reserve-unpriced" is not applicable

  @fuel-price-not-indexed
  Rule: A unit that is not fuel-indexed gives a fuel type only
    In either market, a unit that is registered as not fuel-indexed (its reference level follows no fuel price) may name
    a fuel type, but may give no fuel price, not even $0.
    Section: User's Guide 7.4.1

    Scenario: Cedar is not fuel-indexed, yet gives a fuel price
      Given "CEDAR_ST" is registered with:
        | not fuel indexed | yes |
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | fuel price | $4.50 |
      Then the bid is rejected under "fuel-price-not-indexed"

    Scenario: Alder is fuel-indexed, and gives its gas price
      Given "ALDER_CC" is registered with:
        | not fuel indexed | no |
      When "ALDER_CC" sends a Day-Ahead bid with:
        | fuel price | $4.50 |
      Then the bid satisfies "fuel-price-not-indexed"

    @boundary
    Scenario Outline: A unit that is not fuel-indexed names its fuel and gives no price for it
      Given "ST-1" is registered with:
        | not fuel indexed | <not indexed> |
      When "ST-1" sends a <market> bid for hour 14 with:
        | fuel type  | 12      |
        | fuel price | <price> |
      Then the result under "fuel-price-not-indexed" is <outcome>

      Examples:
        | not indexed | market    | price | outcome        |
        | yes         | Day-Ahead | 0     | rejection      |
        | yes         | Real-Time | 4.50  | rejection      |
        | yes         | Day-Ahead | empty | not applicable |
        | no          | Day-Ahead | 4.50  | pass           |
