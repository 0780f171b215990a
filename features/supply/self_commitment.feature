Feature: Self-committed bids
  What a supplier must give, and stay within, when it commits itself and names its own output.

  @self-schedule-missing
  Rule: A Self-Committed Fixed bid gives its output for each hour
    A Day-Ahead bid in the Self-Committed Fixed mode must state the output that the supplier expects for the hour. An
    output of 0 MW counts as stated.
    Section: Services Tariff 4.2.1.4

    Scenario: Cedar commits itself and names no output
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | mode              | Self-Committed Fixed |
        | self-committed MW | empty                |
      Then the bid is rejected under "self-schedule-missing"

    Scenario: Cedar names 50 MW
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | mode              | Self-Committed Fixed |
        | self-committed MW | 50                   |
      Then the bid satisfies "self-schedule-missing"

    @boundary
    Scenario Outline: A Self-Committed Fixed bid gives an output and a curve
      When "ST-1" sends a <market> self-committed bid for hour 14 with:
        | mode              | <mode>  |
        | self-committed MW | <MW>    |
        | curve             | <curve> |
      Then the result under "self-schedule-missing" is <output given>
      And the result under "self-committed-curve-missing" is <curve given>

      Examples:
        | market    | mode                 | MW    | curve    | output given   | curve given    |
        | Day-Ahead | Self-Committed Fixed | 50    | 100 @ 50 | pass           | pass           |
        | Day-Ahead | Self-Committed Fixed | 0     | 100 @ 50 | pass           | pass           |
        | Day-Ahead | Self-Committed Fixed | empty | 100 @ 50 | rejection      | pass           |
        | Day-Ahead | Self-Committed Fixed | 50    | empty    | pass           | rejection      |
        | Day-Ahead | ISO-Committed Fixed  | empty | empty    | not applicable | not applicable |
        | Real-Time | Self-Committed Fixed | 50    | empty    | not applicable | rejection      |

  @self-commitment-quarters
  Rule: A self-commitment gives all four quarter hours
    A bid in either self-committed mode, Day-Ahead or Real-Time, must give MW for exactly four quarter hours. In the
    desk's own files, but not in an upload, a single figure stands for all four. A Day-Ahead Self-Committed Fixed bid
    that gives no MW at all is outside this rule.
    Section: Services Tariff 4.4.1.2.3; User's Guide 7.4.1

    Scenario: Cedar leaves out the last quarter hour
      When "CEDAR_ST" sends a Real-Time bid for hour 14 with:
        | mode              | Self-Committed Flexible |
        | self-committed MW | 50; 55; 60              |
      Then the bid is rejected under "self-commitment-quarters"

    Scenario: Cedar gives all four
      When "CEDAR_ST" sends a Real-Time bid for hour 14 with:
        | mode              | Self-Committed Flexible |
        | self-committed MW | 50; 55; 60; 65          |
      Then the bid satisfies "self-commitment-quarters"

    @boundary
    Scenario Outline: A self-commitment gives four quarter hours in either market
      When "ST-1" sends a <market> self-committed bid for hour 14 with:
        | mode              | <mode>     |
        | self-committed MW | <quarters> |
      Then the result under "self-commitment-quarters" is <outcome>

      Examples:
        | market    | mode                    | quarters           | outcome        |
        | Real-Time | Self-Committed Fixed    | 50; 52; 54; 56     | pass           |
        | Real-Time | Self-Committed Fixed    | 50; 52; 54         | rejection      |
        | Real-Time | Self-Committed Fixed    | 50; 52; 54; 56; 58 | rejection      |
        | Real-Time | Self-Committed Flexible | 50; ; 54; 56       | rejection      |
        | Real-Time | Self-Committed Flexible | empty              | rejection      |
        | Real-Time | ISO-Committed Flexible  | empty              | not applicable |
        | Day-Ahead | Self-Committed Flexible | 50                 | pass           |
        | Day-Ahead | Self-Committed Flexible | empty              | rejection      |
        | Day-Ahead | Self-Committed Fixed    | 50; 50; 50         | rejection      |
        | Day-Ahead | Self-Committed Fixed    | empty              | not applicable |
        | Real-Time | Self-Committed Fixed    | empty              | rejection      |

  @self-committed-curve-missing
  Rule: A Self-Committed Fixed bid gives an energy curve for a maximum generation pickup
    A Self-Committed Fixed bid, in either market, must include an energy curve of at least one step, which NYISO may
    use if it calls a maximum generation pickup.
    Section: Services Tariff 4.2.1.4

    Scenario: Dover fixes its output and gives no curve
      When "DOVER_HYDRO" sends a Day-Ahead self-committed bid with:
        | mode  | Self-Committed Fixed |
        | curve | empty                |
      Then the bid is rejected under "self-committed-curve-missing"

    Scenario: Dover adds one step
      When "DOVER_HYDRO" sends a Day-Ahead self-committed bid with:
        | mode  | Self-Committed Fixed |
        | curve | 100 @ 50             |
      Then the bid satisfies "self-committed-curve-missing"

  @self-schedule-ramp
  Rule: Hourly changes in self-committed output are within the response rate
    Where two hours in a row are bid Self-Committed Fixed in the same market, output may rise or fall between them by
    at most 60 minutes at the unit's greatest normal response rate. The change runs from the last quarter of one hour
    to the first of the next. A bid that has been replaced or deleted does not count.
    Section: Services Tariff 4.2.1.4

    Background:
      Given "CEDAR_ST" is registered with:
        | normal response rates | 1 |
      And "CEDAR_ST" has sent a Day-Ahead self-committed bid for hour 13 with:
        | mode              | Self-Committed Fixed |
        | self-committed MW | 20                   |

    Scenario: At 1 MW a minute, Cedar asks to climb 80 MW in an hour
      When "CEDAR_ST" sends a Day-Ahead self-committed bid for hour 14 with:
        | mode              | Self-Committed Fixed |
        | self-committed MW | 100                  |
      Then the bid is in breach of "self-schedule-ramp"

    Scenario: Cedar climbs 50 MW
      When "CEDAR_ST" sends a Day-Ahead self-committed bid for hour 14 with:
        | mode              | Self-Committed Fixed |
        | self-committed MW | 70                   |
      Then the bid satisfies "self-schedule-ramp"

    @boundary
    Scenario Outline: At 0.5 MW a minute, output moves at most 30 MW from one hour to the next
      Given "ST-1" is registered with:
        | normal response rates | <rates> |
      When "ST-1" sends a Day-Ahead self-committed bid for hour 13 with:
        | mode              | Self-Committed <mode before> |
        | self-committed MW | 50                           |
      And "ST-1" sends a Day-Ahead self-committed bid for hour 14 with:
        | mode              | Self-Committed <mode> |
        | self-committed MW | <MW>                  |
      Then the result under "self-schedule-ramp" is <outcome> for hour 14

      Examples:
        | mode before | mode     | rates   | MW   | outcome        |
        | Fixed       | Fixed    | 0.5     | 79.9 | pass           |
        | Fixed       | Fixed    | 0.5     | 80   | pass           |
        | Fixed       | Fixed    | 0.5     | 80.1 | breach         |
        | Fixed       | Fixed    | 0.5     | 20   | pass           |
        | Fixed       | Fixed    | 0.5     | 19.9 | breach         |
        | Fixed       | Fixed    | unknown | 80.1 | not checked    |
        | Fixed       | Flexible | 0.5     | 80.1 | not applicable |
        | Flexible    | Fixed    | 0.5     | 80.1 | not applicable |

    @boundary
    Scenario: A bid that has been replaced breaches nothing
      Given "ST-1" is registered with:
        | normal response rates | 0.5 |
      When "ST-1" sends a Day-Ahead self-committed bid for hour 14 with:
        | mode              | Self-Committed Fixed |
        | self-committed MW | 100                  |
        | sent at           | 2027-07-19 03:00     |
      And "ST-1" sends a Day-Ahead self-committed bid for hours 13-14 with:
        | self-committed MW | 50                   |
        | mode              | Self-Committed Fixed |
      Then the rule "self-schedule-ramp" passes for the last one sent for hour 14
      And nothing is in breach

    @boundary
    Scenario Outline: A 100 MW unit that can reach its output from anywhere in an hour needs no bid for the hour before
      Given the files only amend a day that is already bid
      And "ST-1" is registered with:
        | operating capacity    | 100         |
        | normal response rates | <rate>      |
        | withdrawal eligible   | <withdraws> |
      When "ST-1" sends a Day-Ahead self-committed bid for hour 14 with:
        | mode              | Self-Committed Fixed |
        | self-committed MW | <MW>                 |
      Then the result under "self-schedule-ramp" is <outcome>

      Examples:
        | rate    | withdraws | MW   | outcome        |
        | 1       | no        | 60   | not applicable |
        | 1       | no        | 60.1 | not checked    |
        | 1       | no        | 40   | not applicable |
        | 1       | no        | 39.9 | not checked    |
        | 3       | yes       | 80   | not applicable |
        | 3       | yes       | 80.1 | not checked    |
        | unknown | no        | 50   | not checked    |

    @boundary
    Scenario: Where the hour before is in hand, even a unit that fast is measured against it
      Given "ST-1" is registered with:
        | operating capacity    | 100 |
        | normal response rates | 2   |
      When "ST-1" sends a Day-Ahead self-committed bid for hours 13-14 with:
        | mode              | Self-Committed Fixed |
        | self-committed MW | 50                   |
      Then the rule "self-schedule-ramp" passes for hour 14

    @boundary
    Scenario Outline: The change runs from the last quarter to the first, at the greatest of the rates
      Given "ST-1" is registered with:
        | normal response rates | 0.2; 0.5; 0.4 |
      When "ST-1" sends a Real-Time self-committed bid for hour 13 with:
        | mode              | Self-Committed Fixed |
        | self-committed MW | 44; 46; 48; 50       |
      And "ST-1" sends a Real-Time self-committed bid for hour 14 with:
        | mode              | Self-Committed Fixed |
        | self-committed MW | <quarters>           |
      Then the result under "self-schedule-ramp" is <outcome> for hour 14

      Examples:
        | quarters         | outcome |
        | 80; 82; 84; 86   | pass    |
        | 80.1; 78; 76; 74 | breach  |

  @self-schedule-quarter-ramp
  Rule: Changes between quarter hours are within the response rate
    In either self-committed mode, output should rise or fall from one quarter to the next within the hour by at most
    15 minutes at the unit's greatest normal response rate.
    Section: User's Guide 7.4.1

    Background:
      Given "CEDAR_ST" is registered with:
        | normal response rates | 1 |

    Scenario: At 1 MW a minute, Cedar jumps 30 MW at half past
      When "CEDAR_ST" sends a Real-Time bid for hour 14 with:
        | mode              | Self-Committed Fixed |
        | self-committed MW | 50; 50; 80; 80       |
      Then the bid draws a warning under "self-schedule-quarter-ramp"

    Scenario: Cedar climbs 10 MW each quarter hour
      When "CEDAR_ST" sends a Real-Time bid for hour 14 with:
        | mode              | Self-Committed Fixed |
        | self-committed MW | 50; 60; 70; 80       |
      Then the bid satisfies "self-schedule-quarter-ramp"

    @boundary
    Scenario Outline: At 1 MW a minute, output moves at most 15 MW from one quarter hour to the next
      Given "ST-1" is registered with:
        | normal response rates | 1 |
      When "ST-1" sends a Real-Time self-committed bid for hour 14 with:
        | mode              | Self-Committed Flexible |
        | self-committed MW | <quarters>              |
      Then the result under "self-schedule-quarter-ramp" is <outcome>

      Examples:
        | quarters         | outcome |
        | 50; 65; 80; 95   | pass    |
        | 50; 50.1; 50; 50 | pass    |
        | 50; 50; 50; 50   | pass    |
        | 50; 65.1; 65; 65 | warning |
        | 50; 50; 50; 35   | pass    |
        | 50; 50; 50; 34.9 | warning |

    @boundary
    Scenario Outline: The greatest rate counts, and a level output needs none
      Given "ST-1" is registered with:
        | normal response rates | <rates> |
      When "ST-1" sends a Real-Time self-committed bid for hour 14 with:
        | mode              | Self-Committed Fixed |
        | self-committed MW | <quarters>           |
      Then the result under "self-schedule-quarter-ramp" is <outcome>

      Examples:
        | rates     | quarters         | outcome     |
        | 1; 2; 1.5 | 50; 80; 80; 80   | pass        |
        | 1; 2; 1.5 | 50; 80.1; 80; 80 | warning     |
        | unknown   | 50; 50; 50; 50   | pass        |
        | unknown   | 50; 50.1; 50; 50 | not checked |

  @self-schedule-varies-day-ahead
  Rule: Quarter-hour schedules are for the Real-Time Market
    A Day-Ahead bid that gives self-committed MW must give the same figure for every quarter of the hour. Only a
    Real-Time bid may vary within the hour.
    Section: User's Guide 7.4.1

    Scenario: Cedar bids a climb within the hour Day-Ahead
      When "CEDAR_ST" sends a Day-Ahead self-committed bid for hour 14 with:
        | self-committed MW | 50; 55; 60; 65 |
      Then the bid is rejected under "self-schedule-varies-day-ahead"

    Scenario: Cedar bids a level hour
      When "CEDAR_ST" sends a Day-Ahead self-committed bid for hour 14 with:
        | self-committed MW | 60; 60; 60; 60 |
      Then the bid satisfies "self-schedule-varies-day-ahead"

    @boundary
    Scenario Outline: Only a Real-Time self-commitment may differ between quarter hours
      When "GT-1" sends a <market> self-committed bid for hour 14 with:
        | self-committed MW | <quarters> |
      Then the result under "self-schedule-varies-day-ahead" is <outcome>

      Examples:
        | market    | quarters         | outcome        |
        | Day-Ahead | 50; 50; 50; 50   | pass           |
        | Day-Ahead | 50; 50; 50; 50.1 | rejection      |
        | Real-Time | 50; 55; 60; 65   | not applicable |

    @boundary
    Scenario: A Day-Ahead bid with no self-committed MW has none to vary
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | self-committed MW | empty |
      Then the result under "self-schedule-varies-day-ahead" is not applicable

  @self-schedule-above-limit
  Rule: Self-committed output is within UOLn
    In either self-committed mode and either market, the output for each quarter hour should be no higher than the
    bid's own UOLn.
    Section: User's Guide 7.4.1

    Scenario: Cedar lowers its UOLn and forgets its self-commitment
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | mode              | Self-Committed Fixed |
        | UOLn              | 80                   |
        | self-committed MW | 100                  |
      Then the bid draws a warning under "self-schedule-above-limit"

    Scenario: Cedar lowers both
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | mode              | Self-Committed Fixed |
        | UOLn              | 80                   |
        | self-committed MW | 80                   |
      Then the bid satisfies "self-schedule-above-limit"

    @boundary
    Scenario Outline: Self-committed output should be within the UOLn of 100 MW
      When "ST-1" sends a Real-Time self-committed bid for hour 14 with:
        | mode              | Self-Committed Flexible |
        | UOLn              | 100                     |
        | self-committed MW | <MW>                    |
      Then the result under "self-schedule-above-limit" is <outcome>

      Examples:
        | MW                   | outcome |
        | 99.9                 | pass    |
        | 100                  | pass    |
        | 100.1                | warning |
        | 100; 100; 100.1; 100 | warning |

    @boundary
    Scenario: Self-committed MW on an ISO-Committed bid are not measured against its limits
      When "ST-1" sends a Real-Time bid for hour 14 with:
        | mode              | ISO-Committed Flexible |
        | UOLn              | 100                    |
        | self-committed MW | 50; 150; 50; 150       |
      Then the rule "self-schedule-above-limit" does not apply
      And the rule "self-schedule-quarter-ramp" does not apply

  @self-schedule-below-physical-minimum
  Rule: A generator that commits itself does so at its physical minimum or more
    In either self-committed mode and either market, any quarter hour's output above 0 MW should be at least the
    unit's registered physical minimum. This does not apply to storage, aggregations or behind-the-meter resources.
    Section: User's Guide 7.4.1

    Background:
      Given "CEDAR_ST" is registered with:
        | physical min MW | 40 |

    Scenario: Cedar commits itself below the least that it can run at
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | mode              | Self-Committed Fixed |
        | self-committed MW | 25                   |
      Then the bid draws a warning under "self-schedule-below-physical-minimum"

    Scenario: Cedar comes on line at its minimum at half past
      When "CEDAR_ST" sends a Real-Time bid for hour 14 with:
        | mode              | Self-Committed Fixed |
        | self-committed MW | 0; 0; 40; 40         |
      Then the bid satisfies "self-schedule-below-physical-minimum"

    @boundary
    Scenario Outline: Each quarter hour is off line, or at the physical minimum or more
      Given "ST-1" is registered with:
        | kind            | <kind>    |
        | physical min MW | <minimum> |
      When "ST-1" sends a Real-Time self-committed bid for hour 14 with:
        | mode              | <mode> |
        | self-committed MW | <MW>   |
      Then the result under "self-schedule-below-physical-minimum" is <outcome>

      Examples:
        | kind             | minimum | mode                    | MW               | outcome        |
        | generator        | 40      | Self-Committed Fixed    | 40.1             | pass           |
        | generator        | 40      | Self-Committed Fixed    | 40               | pass           |
        | generator        | 40      | Self-Committed Fixed    | 39.9             | warning        |
        | generator        | 40      | Self-Committed Fixed    | 0.1              | warning        |
        | generator        | 40      | Self-Committed Fixed    | 0                | pass           |
        | generator        | 40      | Self-Committed Fixed    | -0.1             | pass           |
        | generator        | 40      | Self-Committed Flexible | 40; 40; 39.9; 40 | warning        |
        | generator        | unknown | Self-Committed Fixed    | 39.9             | not checked    |
        | generator        | 40      | ISO-Committed Flexible  | 39.9             | not applicable |
        | storage          | 40      | Self-Committed Fixed    | 39.9             | not applicable |
        | aggregation      | 40      | Self-Committed Fixed    | 39.9             | not applicable |
        | DER aggregation  | 40      | Self-Committed Fixed    | 39.9             | not applicable |
        | behind the meter | 40      | Self-Committed Fixed    | 39.9             | not applicable |

  @self-schedule-below-minimum
  Rule: A unit commits itself at its own minimum generation or more
    In either self-committed mode and either market, where the bid gives minimum generation MW, any quarter hour's
    output above 0 MW should be at least that.
    Section: User's Guide 7.4.1

    Scenario: Cedar commits itself to half its minimum
      When "CEDAR_ST" sends a Day-Ahead self-committed bid with:
        | mode                  | Self-Committed Fixed |
        | minimum generation MW | 40                   |
        | self-committed MW     | 20                   |
      Then the bid draws a warning under "self-schedule-below-minimum"

    Scenario: Cedar runs at its minimum
      When "CEDAR_ST" sends a Day-Ahead self-committed bid with:
        | mode                  | Self-Committed Fixed |
        | minimum generation MW | 40                   |
        | self-committed MW     | 40                   |
      Then the bid satisfies "self-schedule-below-minimum"

    @boundary
    Scenario Outline: Each quarter hour is off line, or at the bid's minimum or more
      When "ST-1" sends a Real-Time self-committed bid for hour 14 with:
        | mode                  | <mode>    |
        | minimum generation MW | <minimum> |
        | self-committed MW     | <MW>      |
      Then the result under "self-schedule-below-minimum" is <result>

      Examples:
        | mode                    | minimum | MW               | result         |
        | Self-Committed Flexible | 40      | 40; 40; 39.9; 40 | warning        |
        | Self-Committed Flexible | 40      | 0.1              | warning        |
        | Self-Committed Flexible | 40      | 0                | pass           |
        | Self-Committed Flexible | empty   | 20               | not applicable |
        | ISO-Committed Flexible  | 40      | 20               | not applicable |

  @self-schedule-below-lower-limit
  Rule: Self-committed withdrawal is within the Lower Operating Limit
    Where a bid in either self-committed mode gives a Lower Operating Limit, the MW for each quarter hour should be no
    lower than that limit. A withdrawal counts as negative MW.
    Section: User's Guide 7.4.1

    Scenario: Maple commits itself to charge faster than its limit allows
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid for hour 3 with:
        | mode                  | Self-Committed Fixed |
        | Lower Operating Limit | -20                  |
        | self-committed MW     | -25                  |
      Then the bid draws a warning under "self-schedule-below-lower-limit"

    Scenario: Maple charges at 15 MW
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid for hour 3 with:
        | mode                  | Self-Committed Fixed |
        | Lower Operating Limit | -20                  |
        | self-committed MW     | -15                  |
      Then the bid satisfies "self-schedule-below-lower-limit"

    @boundary
    Scenario Outline: No quarter hour is below the Lower Operating Limit
      When "BATTERY" sends a Real-Time storage bid for hour 14 with:
        | mode                  | <mode>  |
        | Lower Operating Limit | <limit> |
        | self-committed MW     | <MW>    |
      Then the result under "self-schedule-below-lower-limit" is <outcome>

      Examples:
        | mode                    | limit | MW                   | outcome        |
        | Self-Committed Fixed    | -20   | -19.9                | pass           |
        | Self-Committed Fixed    | -20   | -20                  | pass           |
        | Self-Committed Fixed    | -20   | -20.1                | warning        |
        | Self-Committed Flexible | -20   | -20; -20; -20.1; -20 | warning        |
        | Self-Committed Fixed    | 5     | 4.9                  | warning        |
        | Self-Committed Fixed    | empty | -20.1                | not applicable |
        | ISO-Committed Flexible  | -20   | -20.1                | not applicable |

  @self-schedule-ignored
  Rule: Self-committed MW go with a self-committed mode
    A bid in either ISO-Committed mode may give no self-committed MW, not even zero. This holds in both markets.
    Section: User's Guide 7.4.1

    Scenario: Alder changes to ISO-Committed Flexible and leaves its self-commitment in
      When "ALDER_CC" sends a Day-Ahead bid with:
        | mode              | ISO-Committed Flexible |
        | self-committed MW | 50                     |
      Then the bid is rejected under "self-schedule-ignored"

    Scenario: Alder stays self-committed
      When "ALDER_CC" sends a Day-Ahead bid with:
        | mode              | Self-Committed Flexible |
        | self-committed MW | 50                      |
      Then the bid satisfies "self-schedule-ignored"

    @boundary
    Scenario Outline: Self-committed MW belong with a self-committed mode
      When "ST-1" sends a Day-Ahead bid for hour 14 with:
        | mode              | <mode> |
        | self-committed MW | <MW>   |
      Then the result under "self-schedule-ignored" is <outcome>

      Examples:
        | mode                   | MW    | outcome        |
        | ISO-Committed Flexible | 50    | rejection      |
        | ISO-Committed Fixed    | 0.1   | rejection      |
        | ISO-Committed Flexible | empty | not applicable |
        | Self-Committed Fixed   | 50    | pass           |

    @boundary
    Scenario: A self-commitment of zero is still one
      When "ST-1" sends a Real-Time bid for hour 14 with:
        | mode              | ISO-Committed Flexible |
        | self-committed MW | 0                      |
      Then the bid is rejected under "self-schedule-ignored"
