Feature: Energy storage
  What storage, and any other supplier that withdraws energy, must give in its bid.

  @storage-curve-missing
  Rule: Storage bids one continuous curve over withdrawal and injection
    In either market, a bid for storage, or for an aggregation of storage alone, must have an energy curve, on which
    withdrawal is negative MW. An offer of regulation alone, with no UOLe or minimum generation, needs none.
    Section: Services Tariff 4.2.1.3.1

    Background:
      Given "MAPLE_BATTERY" is registered with:
        | kind | storage |

    Scenario: Maple gives its limits but no curve
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | curve               | empty       |
        | UOLe                | 20          |
        | energy management   | ISO-Managed |
        | Lower Storage Limit | 0           |
        | Upper Storage Limit | 80          |
      Then the bid is rejected under "storage-curve-missing"

    Scenario: Maple prices charging and discharging on one curve
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | curve               | 0 @ 15; 20 @ 60 |
        | UOLe                | 20              |
        | energy management   | ISO-Managed     |
        | Lower Storage Limit | 0               |
        | Upper Storage Limit | 80              |
      Then the bid satisfies "storage-curve-missing"

    @boundary
    Scenario Outline: Storage gives a curve, operating and storage limits, and an election
      Given "ESR-1" is registered with:
        | kind | storage |
      When "ESR-1" sends a Day-Ahead storage bid for hour 14 with:
        | UOLe                | 20          |
        | energy management   | ISO-Managed |
        | Lower Storage Limit | 0           |
        | Upper Storage Limit | 80          |
        | UOLn                | 20          |
        | <field>             | <value>     |
      Then the result under "<rule>" is <outcome>

      Examples:
        | field                 | value           | rule                           | outcome     |
        | curve                 | 0 @ 15; 20 @ 60 | storage-curve-missing          | pass        |
        | curve                 | empty           | storage-curve-missing          | rejection   |
        | lower operating limit | 0               | lower-limit-missing            | pass        |
        | lower operating limit | empty           | lower-limit-missing            | rejection   |
        | lower operating limit | unknown         | lower-limit-missing            | not checked |
        | lower operating limit | 19.9            | lower-limit-above-upper        | pass        |
        | lower operating limit | 20              | lower-limit-above-upper        | pass        |
        | lower operating limit | 20.1            | lower-limit-above-upper        | warning     |
        | lower storage limit   | 80              | storage-limits-invalid         | pass        |
        | lower storage limit   | 80.1            | storage-limits-invalid         | rejection   |
        | lower storage limit   | empty           | storage-limits-invalid         | rejection   |
        | upper storage limit   | empty           | storage-limits-invalid         | rejection   |
        | energy management     | ISO-Managed     | energy-management-missing      | pass        |
        | energy management     | Self-Managed    | energy-management-missing      | pass        |
        | energy management     | Automatic       | energy-management-missing      | rejection   |
        | energy management     | empty           | energy-management-missing      | rejection   |
        | beginning energy      | -0.1            | beginning-level-outside-limits | rejection   |
        | beginning energy      | 0               | beginning-level-outside-limits | pass        |
        | beginning energy      | 80              | beginning-level-outside-limits | pass        |
        | beginning energy      | 80.1            | beginning-level-outside-limits | rejection   |

    @boundary
    Scenario Outline: A generator is not asked for what storage gives
      Given "GT-1" is registered
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | UOLe                   | 100                    |
        | minimum generation MW  | 20                     |
        | curve                  | 60 @ 40; 100 @ 50      |
        | mode                   | ISO-Committed Flexible |
        | Minimum Generation Bid | 800                    |
        | Start-Up Bid           | 1500                   |
      Then the rule "<rule>" does not apply

      Examples:
        | rule                              |
        | storage-curve-missing             |
        | lower-limit-missing               |
        | storage-limits-invalid            |
        | energy-management-missing         |
        | energy-management-changes         |
        | beginning-level-missing           |
        | roundtrip-efficiency-invalid      |
        | self-managed-level-outside-limits |
        | commitment-bids-not-allowed       |

    @boundary
    Scenario: Storage that offers regulation alone needs no energy curve
      Given "ESR-1" is registered with:
        | kind | storage |
      When "ESR-1" sends a Day-Ahead storage bid for hour 14 with:
        | energy management   | ISO-Managed |
        | Lower Storage Limit | 0           |
        | Upper Storage Limit | 80          |
        | curve               | empty       |
        | UOLe                | empty       |
        | regulation MW       | 10          |
      Then the rule "storage-curve-missing" does not apply

  @withdrawal-not-eligible
  Rule: A generator or aggregation bids to withdraw only if it is Withdrawal-Eligible, or has a member that is
    In either market, a generator, behind-the-meter resource or aggregation should bid to withdraw only if it is
    Withdrawal-Eligible, or has a member that is; a storage member counts. A bid withdraws if its Lower Operating Limit,
    a curve point or a self-committed MW is below zero. DER Aggregations have their own rule.
    Section: Services Tariff 4.2.1.1

    Scenario: Alder's curve starts below zero
      Given "ALDER_CC" is registered with:
        | kind                | generator |
        | withdrawal eligible | no        |
      When "ALDER_CC" sends a Day-Ahead bid with:
        | curve | -20 @ 15; 100 @ 50 |
      Then the bid draws a warning under "withdrawal-not-eligible"

    Scenario: Dover is eligible, and bids to pump
      Given "DOVER_HYDRO" is registered with:
        | kind                | generator |
        | withdrawal eligible | yes       |
      When "DOVER_HYDRO" sends a Day-Ahead bid with:
        | curve | -20 @ 15; 100 @ 50 |
      Then the bid satisfies "withdrawal-not-eligible"

    @boundary
    Scenario Outline: Only what is Withdrawal-Eligible bids negative MW
      Given "UNIT-1" is registered with:
        | kind                | <kind>     |
        | withdrawal eligible | <eligible> |
      When "UNIT-1" sends a Day-Ahead bid for hour 14 with:
        | curve | <first MW> @ 40; 100 @ 50 |
      Then the result under "withdrawal-not-eligible" is <outcome>

      Examples:
        | kind             | eligible | first MW | outcome        |
        | generator        | no       | -0.1     | warning        |
        | generator        | no       | 0        | not applicable |
        | generator        | yes      | -0.1     | pass           |
        | aggregation      | no       | -0.1     | warning        |
        | behind the meter | no       | -0.1     | warning        |
        | storage          | no       | -0.1     | not applicable |

  @lower-limit-missing
  Rule: A Withdrawal-Eligible Generator, or an aggregation with one, gives a Lower Operating Limit
    In either market, each hour's bid must give a Lower Operating Limit if the supplier is storage, is
    Withdrawal-Eligible, or is an aggregation with a member that is either.
    Section: Services Tariff 4.2.1.3.3

    Background:
      Given "DOVER_HYDRO" is registered with:
        | withdrawal eligible | yes |

    Scenario: Dover does not say how much it can pump
      When "DOVER_HYDRO" sends a Day-Ahead bid with:
        | Lower Operating Limit | empty |
      Then the bid is rejected under "lower-limit-missing"

    Scenario: Dover can pump 20 MW
      When "DOVER_HYDRO" sends a Day-Ahead bid with:
        | Lower Operating Limit | -20 |
      Then the bid satisfies "lower-limit-missing"

    @boundary
    Scenario: Any Withdrawal-Eligible Generator gives a Lower Operating Limit
      Given "PUMP-1" is registered with:
        | withdrawal eligible | yes |
      When "PUMP-1" sends a Day-Ahead bid for hour 14
      Then the rule "lower-limit-missing" rejects

    @boundary
    Scenario: A bid with storage limits is taken for storage even without a registration
      Given "ESR-1" is registered with:
        | kind | storage |
      When "ESR-2" sends a Day-Ahead storage bid for hour 14 with:
        | energy management     | ISO-Managed |
        | Lower Storage Limit   | 0           |
        | Upper Storage Limit   | 80          |
        | lower operating limit | empty       |
      Then the rule "lower-limit-missing" rejects

    @boundary
    Scenario Outline: What an aggregation gives depends on its members
      Given "AGG-1" is registered with:
        | kind | aggregation |
      And "AGG-1" has a member with:
        | kind | <first> |
      And "AGG-1" has a member with:
        | kind                | <second>   |
        | withdrawal eligible | <eligible> |
      When "AGG-1" sends a Day-Ahead bid for hour 14
      Then the result under "lower-limit-missing" is <lower limit>
      And the result under "storage-limits-invalid" is <storage limits>

      Examples:
        | first     | second    | eligible | lower limit    | storage limits |
        | storage   | storage   | yes      | rejection      | rejection      |
        | generator | storage   | yes      | rejection      | not applicable |
        | generator | generator | yes      | rejection      | not applicable |
        | generator | generator | no       | not applicable | not applicable |
        | generator | storage   | no       | rejection      | not applicable |

  @lower-limit-not-allowed
  Rule: Only storage, an aggregation or a supplier that may withdraw gives a Lower Operating Limit
    In either market, only storage, an aggregation or a Withdrawal-Eligible supplier may give a Lower Operating Limit,
    whatever its value.
    Section: User's Guide 7.4.1; Services Tariff 4.2.1.3.3

    Scenario: Alder gives its minimum output as a Lower Operating Limit
      Given "ALDER_CC" is registered with:
        | kind                | generator |
        | withdrawal eligible | no        |
      When "ALDER_CC" sends a Day-Ahead bid with:
        | Lower Operating Limit | 20 |
      Then the bid is rejected under "lower-limit-not-allowed"

    Scenario: Dover, which may pump, gives one
      Given "DOVER_HYDRO" is registered with:
        | kind                | generator |
        | withdrawal eligible | yes       |
      When "DOVER_HYDRO" sends a Day-Ahead bid with:
        | Lower Operating Limit | -20 |
      Then the bid satisfies "lower-limit-not-allowed"

    @boundary
    Scenario Outline: A Lower Operating Limit is for storage and other suppliers that may withdraw
      Given "UNIT-1" is registered with:
        | kind                | <kind>     |
        | withdrawal eligible | <eligible> |
      When "UNIT-1" sends a <market> bid for hour 14 with:
        | lower operating limit | <limit> |
      Then the result under "lower-limit-not-allowed" is <outcome>

      Examples:
        | kind        | eligible | market    | limit | outcome        |
        | storage     | no       | Day-Ahead | -20   | pass           |
        | generator   | yes      | Day-Ahead | -20   | pass           |
        | generator   | no       | Day-Ahead | -0.1  | rejection      |
        | generator   | no       | Real-Time | 0.1   | rejection      |
        | generator   | no       | Day-Ahead | empty | not applicable |
        | aggregation | no       | Day-Ahead | 0     | pass           |

    @boundary
    Scenario: An unregistered unit that bids as storage may give a Lower Operating Limit
      Given "ESR-1" is registered with:
        | kind | storage |
      When "ESR-2" sends a Day-Ahead storage bid for hour 14 with:
        | energy management     | ISO-Managed |
        | Lower Storage Limit   | 0           |
        | Upper Storage Limit   | 80          |
        | lower operating limit | -20         |
      Then the rule "lower-limit-not-allowed" passes

  @lower-limit-above-upper
  Rule: The Lower Operating Limit is not above UOLn
    In either market, a bid's Lower Operating Limit should be no higher than its normal upper operating limit (UOLn).
    Section: Services Tariff 4.2.1.3.3

    Scenario: Maple drops the minus sign from its charging limit
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | Lower Operating Limit | 20 |
        | UOLn                  | 15 |
      Then the bid draws a warning under "lower-limit-above-upper"

    Scenario: Maple can charge at 20 MW and discharge at 15 MW
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | Lower Operating Limit | -20 |
        | UOLn                  | 15  |
      Then the bid satisfies "lower-limit-above-upper"

    @boundary
    Scenario: A bid with no Lower Operating Limit has none to compare
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | UOLn | 100 |
      Then the result under "lower-limit-above-upper" is not applicable

  @curve-below-lower-limit
  Rule: A curve stays within the Lower Operating Limit
    In either market, where a bid gives a Lower Operating Limit, no point of its energy curve should lie below it.
    Section: User's Guide 7.4.1

    Scenario: Maple forgets the minus sign
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | Lower Operating Limit | 20                |
        | curve                 | -20 @ 15; 20 @ 60 |
      Then the bid draws a warning under "curve-below-lower-limit"

    Scenario: Maple's curve begins at its limit
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | Lower Operating Limit | -20               |
        | curve                 | -20 @ 15; 20 @ 60 |
      Then the bid satisfies "curve-below-lower-limit"

    @boundary
    Scenario: With no Lower Operating Limit there is nothing to hold a curve to
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | curve | 60 @ 40; 100 @ 50 |
      Then the result under "curve-below-lower-limit" is not applicable

  @lower-limit-beyond-size
  Rule: A supplier withdraws no faster than its registered size
    In either market, where a bid gives a Lower Operating Limit, neither that limit nor any point of its curve should
    withdraw more MW than the registered maximum: the season's maximum, or else the Operating Capacity.
    Section: User's Guide 7.4.1

    Background:
      Given "MAPLE_BATTERY" is registered with:
        | kind               | storage |
        | operating capacity | 20      |

    Scenario: Maple, of 20 MW, bids to charge at 200 MW
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | Lower Operating Limit | -200            |
        | curve                 | 0 @ 15; 20 @ 60 |
      Then the bid draws a warning under "lower-limit-beyond-size"

    Scenario: Maple bids to charge at its full size
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | Lower Operating Limit | -20             |
        | curve                 | 0 @ 15; 20 @ 60 |
      Then the bid satisfies "lower-limit-beyond-size"

    @boundary
    Scenario Outline: Storage may withdraw up to the season's maximum, or else its Operating Capacity
      Given "ESR-1" is registered with:
        | kind               | <kind>     |
        | operating capacity | <capacity> |
        | summer max         | <summer>   |
      When "ESR-1" sends a <market> storage bid for hour 14 with:
        | Lower Operating Limit | <limit>         |
        | curve                 | 0 @ 15; 20 @ 60 |
      Then the result under "lower-limit-beyond-size" is <outcome>

      Examples:
        | kind      | capacity | summer  | market    | limit | outcome        |
        | storage   | 20       | unknown | Day-Ahead | -19.9 | pass           |
        | storage   | 20       | unknown | Day-Ahead | -20   | pass           |
        | storage   | 20       | unknown | Day-Ahead | -20.1 | warning        |
        | storage   | 20       | unknown | Real-Time | -20.1 | warning        |
        | storage   | 20       | 18      | Day-Ahead | -18   | pass           |
        | storage   | 20       | 18      | Day-Ahead | -18.1 | warning        |
        | storage   | 20       | unknown | Day-Ahead | empty | not applicable |
        | storage   | unknown  | unknown | Day-Ahead | -20   | not checked    |
        | generator | 20       | unknown | Day-Ahead | -20.1 | warning        |

    @boundary
    Scenario: The curve is held to the size too
      Given "ESR-1" is registered with:
        | operating capacity | 20 |
      When "ESR-1" sends a Day-Ahead storage bid for hour 14 with:
        | Lower Operating Limit | -20                |
        | curve                 | -200 @ 15; 20 @ 60 |
      Then the bid draws a warning under "lower-limit-beyond-size"

  @storage-limits-invalid
  Rule: Storage gives an Upper and a Lower Storage Limit
    In either market, each bid for storage, or for an aggregation of storage alone, must give both a Lower and an Upper
    Storage Limit, in MWh. The lower may equal the upper, but not exceed it.
    Section: Services Tariff 4.2.1.3.4

    Background:
      Given "MAPLE_BATTERY" is registered with:
        | kind | storage |

    Scenario: Maple swaps its two limits
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | energy management   | ISO-Managed |
        | Lower Storage Limit | 80          |
        | Upper Storage Limit | 0           |
      Then the bid is rejected under "storage-limits-invalid"

    Scenario: Maple stores from 0 to 80 MWh
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | energy management   | ISO-Managed |
        | Lower Storage Limit | 0           |
        | Upper Storage Limit | 80          |
      Then the bid satisfies "storage-limits-invalid"

  @storage-limit-negative
  Rule: A storage limit is not negative
    In either market, the Lower and Upper Storage Limits of storage, or of an aggregation of storage alone, should each
    be 0 MWh or more.
    Section: User's Guide 7.4.1

    Background:
      Given "MAPLE_BATTERY" is registered with:
        | kind | storage |

    Scenario: Maple enters its charging MW as its Lower Storage Limit
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | energy management   | ISO-Managed |
        | Lower Storage Limit | -20         |
        | Upper Storage Limit | 80          |
      Then the bid draws a warning under "storage-limit-negative"

    Scenario: Maple may be run down to empty
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | energy management   | ISO-Managed |
        | Lower Storage Limit | 0           |
        | Upper Storage Limit | 80          |
      Then the bid satisfies "storage-limit-negative"

    @boundary
    Scenario Outline: Each storage limit goes down to 0 MWh and no further
      Given "ESR-1" is registered with:
        | kind | <kind> |
      When "ESR-1" sends a <market> storage bid for hour 14 with:
        | energy management   | ISO-Managed |
        | Lower Storage Limit | <lower>     |
        | Upper Storage Limit | <upper>     |
      Then the result under "storage-limit-negative" is <outcome>

      Examples:
        | kind      | market    | lower | upper | outcome          |
        | storage   | Day-Ahead | 0.1   | 80    | pass             |
        | storage   | Day-Ahead | 0     | 0     | pass             |
        | storage   | Day-Ahead | -0.1  | 80    | warning          |
        | storage   | Day-Ahead | 0     | -0.1  | warning          |
        | storage   | Real-Time | -0.1  | 80    | warning          |
        | storage   | Day-Ahead | empty | -0.1  | warning          |
        | storage   | Day-Ahead | empty | empty | nothing to check |
        | generator | Day-Ahead | -0.1  | 80    | not applicable   |

  @energy-management-missing
  Rule: Storage says whether its energy level is ISO-Managed or Self-Managed
    In either market, each bid for storage, or for an aggregation of storage alone, must elect who manages its energy
    level: it is either ISO-Managed or Self-Managed.
    Section: Services Tariff 4.2.1.3.1; User's Guide 7.4.1

    Background:
      Given "MAPLE_BATTERY" is registered with:
        | kind | storage |

    Scenario: Maple makes no election
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | energy management   | empty |
        | Lower Storage Limit | 0     |
        | Upper Storage Limit | 80    |
      Then the bid is rejected under "energy-management-missing"

    Scenario: Maple leaves its level to NYISO
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | energy management   | ISO-Managed |
        | Lower Storage Limit | 0           |
        | Upper Storage Limit | 80          |
      Then the bid satisfies "energy-management-missing"

  @energy-management-changes
  Rule: The energy management election is the same all day in the Day-Ahead Market
    A supplier's Day-Ahead bids must make the same election, ISO-Managed or Self-Managed, in every hour of a Dispatch
    Day. In real time the election may change from hour to hour.
    Section: Services Tariff 4.2.1.3.1; User's Guide 7.4.1

    Scenario: Maple takes over its own level at noon
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid for hours 0-11 with:
        | energy management | ISO-Managed |
      And "MAPLE_BATTERY" sends a Day-Ahead storage bid for hours 12-23 with:
        | energy management | Self-Managed |
      Then the bid is rejected under "energy-management-changes"

    Scenario: Maple manages itself all day
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid for hours 0-23 with:
        | energy management | Self-Managed |
      Then the bid satisfies "energy-management-changes"

    @boundary
    Scenario Outline: The election holds all day Day-Ahead, and may change in real time
      Given "ESR-1" is registered with:
        | kind | storage |
      When "ESR-1" sends a <market> storage bid for hour 14 with:
        | energy management | ISO-Managed |
      And "ESR-1" sends a <market> storage bid for hour 18 with:
        | energy management | <later election> |
      Then the result under "energy-management-changes" is <outcome>

      Examples:
        | market    | later election | outcome        |
        | Day-Ahead | ISO-Managed    | pass           |
        | Day-Ahead | Self-Managed   | rejection      |
        | Real-Time | Self-Managed   | not applicable |

  @beginning-level-missing
  Rule: ISO-Managed storage gives a Beginning Energy Level for the day
    A Day-Ahead bid that elects an ISO-Managed energy level must give a Beginning Energy Level. One figure, in any hour
    of the day's bid, serves the whole day.
    Section: Services Tariff 4.2.1.3.4

    Scenario: Maple does not say how full it will be at midnight
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | energy management      | ISO-Managed |
        | Beginning Energy Level | empty       |
      Then the bid is rejected under "beginning-level-missing"

    Scenario: Maple will begin with 40 MWh
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | energy management      | ISO-Managed |
        | Beginning Energy Level | 40          |
      Then the bid satisfies "beginning-level-missing"

    @boundary
    Scenario Outline: NYISO needs a Beginning Energy Level to manage the day
      Given "ESR-1" is registered with:
        | kind | storage |
      When "ESR-1" sends a <market> storage bid for hour 0 with:
        | energy management | <election> |
        | beginning energy  | <level>    |
      Then the result under "beginning-level-missing" is <outcome>

      Examples:
        | market    | election     | level | outcome        |
        | Day-Ahead | ISO-Managed  | 0     | pass           |
        | Day-Ahead | ISO-Managed  | empty | rejection      |
        | Day-Ahead | Self-Managed | empty | not applicable |
        | Real-Time | ISO-Managed  | empty | not applicable |

    @boundary
    Scenario: One Beginning Energy Level serves the whole day
      Given "ESR-1" is registered with:
        | kind | storage |
      When "ESR-1" sends a Day-Ahead storage bid for hour 0 with:
        | energy management      | ISO-Managed |
        | Beginning Energy Level | 40          |
      And "ESR-1" sends a Day-Ahead storage bid for hour 1 with:
        | energy management | ISO-Managed |
        | beginning energy  | empty       |
      Then the rule "beginning-level-missing" passes for hours 0-1

  @beginning-level-outside-limits
  Rule: The Beginning Energy Level lies within the storage limits
    In either market, a Beginning Energy Level must be no lower than the same bid's Lower Storage Limit, and no higher
    than its Upper Storage Limit.
    Section: Services Tariff 4.2.1.3.4; User's Guide 7.4.1

    Scenario: Maple begins with more than it can hold
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | Beginning Energy Level | 100 |
        | Lower Storage Limit    | 0   |
        | Upper Storage Limit    | 80  |
      Then the bid is rejected under "beginning-level-outside-limits"

    Scenario: Maple begins full
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | Beginning Energy Level | 80 |
        | Lower Storage Limit    | 0  |
        | Upper Storage Limit    | 80 |
      Then the bid satisfies "beginning-level-outside-limits"

    @boundary
    Scenario: A bid with no Beginning Energy Level has none to compare
      When "ESR-1" sends a Real-Time storage bid for hour 14 with:
        | Beginning Energy Level | empty |
        | Lower Storage Limit    | 0     |
        | Upper Storage Limit    | 80    |
      Then the result under "beginning-level-outside-limits" is not applicable

  @roundtrip-efficiency-invalid
  Rule: ISO-Managed storage has a Roundtrip Efficiency
    In either market, the registered Roundtrip Efficiency of a supplier that elects an ISO-Managed energy level must be
    above 0 and at most 1. If the registration gives none, the bid is left unchecked, not rejected.
    Section: Services Tariff 4.2.1.3.4

    Scenario: Maple's efficiency is entered as a percentage
      Given "MAPLE_BATTERY" is registered with:
        | kind                 | storage |
        | Roundtrip Efficiency | 85      |
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | energy management | ISO-Managed |
      Then the bid is rejected under "roundtrip-efficiency-invalid"

    Scenario: It is entered as a fraction
      Given "MAPLE_BATTERY" is registered with:
        | kind                 | storage |
        | Roundtrip Efficiency | 0.85    |
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | energy management | ISO-Managed |
      Then the bid satisfies "roundtrip-efficiency-invalid"

    @boundary
    Scenario Outline: NYISO needs a Roundtrip Efficiency too
      Given "ESR-1" is registered with:
        | kind                 | storage      |
        | roundtrip efficiency | <efficiency> |
      When "ESR-1" sends a Day-Ahead storage bid for hour 14 with:
        | energy management | <election> |
      Then the result under "roundtrip-efficiency-invalid" is <outcome>

      Examples:
        | election     | efficiency | outcome        |
        | ISO-Managed  | 0          | rejection      |
        | ISO-Managed  | 0.01       | pass           |
        | ISO-Managed  | 1          | pass           |
        | ISO-Managed  | 1.01       | rejection      |
        | ISO-Managed  | unknown    | not checked    |
        | Self-Managed | 0          | not applicable |

  @self-managed-efficiency-impossible
  Rule: Self-Managed storage has a possible Roundtrip Efficiency
    Where a supplier that elects a Self-Managed energy level has registered a Roundtrip Efficiency, it should be above 0
    and at most 1.
    Section: Services Tariff 4.2.1.3.4

    Scenario: Maple registers its efficiency as a percentage
      Given "MAPLE_BATTERY" is registered with:
        | roundtrip efficiency | 85 |
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | energy management | Self-Managed |
      Then the bid draws a warning under "self-managed-efficiency-impossible"

    Scenario: Maple registers a fraction
      Given "MAPLE_BATTERY" is registered with:
        | roundtrip efficiency | 0.85 |
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | energy management | Self-Managed |
      Then the bid satisfies "self-managed-efficiency-impossible"

    @boundary
    Scenario Outline: A Self-Managed efficiency is above 0 and at most 1
      Given "ESR-1" is registered with:
        | roundtrip efficiency | <efficiency> |
      When "ESR-1" sends a Day-Ahead storage bid for hour 14 with:
        | energy management | <election> |
      Then the result under "self-managed-efficiency-impossible" is <result>

      Examples:
        | election     | efficiency | result         |
        | Self-Managed | 0          | warning        |
        | Self-Managed | 0.01       | pass           |
        | Self-Managed | 1          | pass           |
        | Self-Managed | 1.01       | warning        |
        | Self-Managed | unknown    | not applicable |
        | ISO-Managed  | 85         | not applicable |

  @self-managed-level-outside-limits
  Rule: A Self-Managed schedule keeps the energy level within the storage limits
    Day-Ahead, Self-Managed storage must end each hour at or within its storage limits. Starting from the Beginning
    Energy Level, each injection subtracts its MWh, and each withdrawal adds its MWh times the Roundtrip Efficiency. A
    Self-Committed Fixed hour counts its average self-committed MW. Any other hour counts its Day-Ahead schedule; in a
    bid sent by the 05:00 close, with no schedule yet, that hour and later ones are not judged.
    Section: Services Tariff 4.2.1.3.4

    Background:
      Given "MAPLE_BATTERY" is registered with:
        | kind                 | storage |
        | Roundtrip Efficiency | 0.8     |

    Scenario: Maple sells 60 MWh with only 40 in store
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid for hours 0-2 with:
        | mode                   | Self-Committed Fixed |
        | self-committed MW      | 20                   |
        | energy management      | Self-Managed         |
        | Beginning Energy Level | 40                   |
        | Lower Storage Limit    | 0                    |
        | Upper Storage Limit    | 80                   |
      Then the bid is in breach of "self-managed-level-outside-limits" for hour 2

    Scenario: Maple buys 45 MWh, stores 36 of them and ends at 76
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid for hours 0-2 with:
        | mode                   | Self-Committed Fixed |
        | self-committed MW      | -15                  |
        | energy management      | Self-Managed         |
        | Beginning Energy Level | 40                   |
        | Lower Storage Limit    | 0                    |
        | Upper Storage Limit    | 80                   |
      Then the bid satisfies "self-managed-level-outside-limits" for hours 0-2

    @boundary
    Scenario Outline: Two self-committed hours from 40 MWh stay between 0 and 80 MWh
      Given "ESR-1" is registered with:
        | kind                 | storage      |
        | roundtrip efficiency | <efficiency> |
      When "ESR-1" sends a Day-Ahead storage bid for hours 0-1 with:
        | Beginning Energy Level | 40                   |
        | Lower Storage Limit    | 0                    |
        | Upper Storage Limit    | 80                   |
        | mode                   | Self-Committed Fixed |
        | energy management      | <election>           |
        | self-committed MW      | <MW>                 |
        | lower operating limit  | -30                  |
        | UOLn                   | 30                   |
        | UOLe                   | 30                   |
      Then the result under "self-managed-level-outside-limits" is <outcome>

      Examples:
        | election     | MW    | efficiency | outcome        |
        | Self-Managed | 20    | 0.8        | pass           |
        | Self-Managed | 20.1  | 0.8        | breach         |
        | Self-Managed | -20   | 1          | pass           |
        | Self-Managed | -20.1 | 1          | breach         |
        | Self-Managed | -25   | 0.8        | pass           |
        | Self-Managed | -25.1 | 0.8        | breach         |
        | ISO-Managed  | 20.1  | 0.8        | not applicable |

    @boundary
    Scenario Outline: A flexible unit's level follows its Day-Ahead schedule, with the loss taken on withdrawal
      Given "ESR-1" is registered with:
        | kind                 | storage |
        | roundtrip efficiency | 0.8     |
      And "ESR-1" has a Day-Ahead schedule for hour 0 with:
        | energy MW | <MW> |
      When "ESR-1" sends a <market> storage bid for hours 0-1 with:
        | mode                   | ISO-Committed Flexible |
        | Beginning Energy Level | 40                     |
        | Lower Storage Limit    | 0                      |
        | Upper Storage Limit    | 80                     |
        | energy management      | <election>             |
      Then "planned level MWh" is <level> for "ESR-1" for hours 0-1
      And the result under "self-managed-level-outside-limits" is <outcome>

      Examples:
        | market    | election     | MW  | level | outcome        |
        | Day-Ahead | Self-Managed | 0.5 | 39.5  | pass           |
        | Day-Ahead | Self-Managed | -10 | 48    | pass           |
        | Day-Ahead | ISO-Managed  | -10 | empty | not applicable |
        | Real-Time | Self-Managed | -10 | empty | not applicable |

    @boundary
    Scenario: A generator has no energy level to keep, whatever its bid elects
      Given "GT-1" is registered with:
        | kind | generator |
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | mode              | ISO-Committed Flexible |
        | energy management | Self-Managed           |
      Then the rule "self-managed-level-outside-limits" does not apply

    @boundary
    Scenario Outline: A level that rests on NYISO's schedule is not judged until the schedule can exist
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid for hours 0-1 with:
        | mode                   | <mode>       |
        | self-committed MW      | <MW>         |
        | sent at                | <sent>       |
        | energy management      | Self-Managed |
        | Beginning Energy Level | 40           |
        | Lower Storage Limit    | 0            |
        | Upper Storage Limit    | 80           |
      Then the result under "self-managed-level-outside-limits" is <outcome> for hours 0-1

      Examples:
        | mode                    | MW    | sent             | outcome          |
        | ISO-Committed Flexible  | empty | 2027-07-19 04:59 | not applicable   |
        | ISO-Committed Flexible  | empty | 2027-07-19 05:00 | not applicable   |
        | ISO-Committed Flexible  | empty | 2027-07-19 05:01 | nothing to check |
        | ISO-Committed Flexible  | empty | unknown          | not checked      |
        | Self-Committed Flexible | 10    | 2027-07-19 05:00 | not applicable   |
        | ISO-Committed Fixed     | empty | 2027-07-19 05:00 | not applicable   |
        | Self-Committed Fixed    | 10    | 2027-07-19 05:00 | pass             |

    @boundary
    Scenario Outline: A flexible bid sent by the close is judged once its schedule is given
      Given "MAPLE_BATTERY" has a Day-Ahead schedule for hours 0-1 with:
        | energy MW | <MW> |
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid for hours 0-1 with:
        | mode                   | ISO-Committed Flexible |
        | sent at                | 2027-07-19 05:00       |
        | energy management      | Self-Managed           |
        | Beginning Energy Level | 40                     |
        | Lower Storage Limit    | 0                      |
        | Upper Storage Limit    | 80                     |
      Then the result under "self-managed-level-outside-limits" is <outcome> for hour 1

      Examples:
        | MW   | outcome |
        | 20   | pass    |
        | 20.1 | breach  |

    @boundary
    Scenario: Fixed hours before a flexible one are judged, and those after it await the schedule
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid for hours 0, 2-3 with:
        | mode                   | Self-Committed Fixed |
        | self-committed MW      | 20                   |
        | sent at                | 2027-07-19 05:00     |
        | energy management      | Self-Managed         |
        | Beginning Energy Level | 40                   |
        | Lower Storage Limit    | 0                    |
        | Upper Storage Limit    | 80                   |
      And "MAPLE_BATTERY" sends a Day-Ahead storage bid for hour 1 with:
        | mode                   | ISO-Committed Flexible |
        | sent at                | 2027-07-19 05:00       |
        | energy management      | Self-Managed           |
        | Beginning Energy Level | 40                     |
        | Lower Storage Limit    | 0                      |
        | Upper Storage Limit    | 80                     |
      Then the result under "self-managed-level-outside-limits" is pass for hour 0
      And the result under "self-managed-level-outside-limits" is not applicable for hours 1-3

  @commitment-bids-not-allowed
  Rule: Storage, aggregations and behind-the-meter resources give no minimum generation or start-up bid
    In either market, storage, an aggregation or a behind-the-meter resource may give no minimum generation MW, Minimum
    Generation Bid or Start-Up Bid other than zero.
    Section: User's Guide 7.4.1

    Background:
      Given "HUDSON_DER" is registered with:
        | kind | DER aggregation |

    Scenario: Hudson asks to be paid for starting
      When "HUDSON_DER" sends a Day-Ahead self-committed bid with:
        | Start-Up Bid | $500 |
      Then the bid is rejected under "commitment-bids-not-allowed"

    Scenario: Hudson enters a Start-Up Bid of zero
      When "HUDSON_DER" sends a Day-Ahead self-committed bid with:
        | Start-Up Bid | $0 |
      Then the bid satisfies "commitment-bids-not-allowed"

    @boundary
    Scenario Outline: Resources that count as always committed bid no commitment costs
      Given "UNIT-1" is registered with:
        | kind | <kind> |
      When "UNIT-1" sends a Day-Ahead self-committed bid for hour 14 with:
        | <field> | <value> |
      Then the result under "commitment-bids-not-allowed" is <outcome>

      Examples:
        | kind             | field                   | value | outcome   |
        | storage          | start-up cost           | empty | pass      |
        | storage          | start-up cost           | 1     | rejection |
        | storage          | minimum generation MW   | 1     | rejection |
        | storage          | minimum generation cost | 1     | rejection |
        | aggregation      | start-up cost           | 100   | rejection |
        | DER aggregation  | start-up cost           | 100   | rejection |
        | behind the meter | minimum generation MW   | 10    | rejection |
        | storage          | start-up cost           | 0     | pass      |
