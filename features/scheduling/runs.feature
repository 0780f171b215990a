@first
Feature: What each run does
  What the Day-Ahead run, RTC, RTD and the corrective action modes each decide.

  @run-powers
  Rule: The Day-Ahead run schedules bid load, and commits for forecast load
    The Day-Ahead run schedules energy for the load that was bid, at the least total bid cost. If the units so committed
    could not meet NYISO's load forecast, it commits more of them.
    Section: Services Tariff 4.2.3

    Background:
      Given "CEDAR_ST" has sent a Day-Ahead self-committed bid with:
        | self-committed MW | 0                   |
        | UOLn              | 300                 |
        | UOLe              | 300                 |
        | curve             | 200 @ 30; 300 @ 200 |
      And "HARBOR_GT" has sent a Day-Ahead bid with:
        | Start-Up Bid          | $1,500            |
        | minimum generation MW | 20                |
        | curve                 | 60 @ 40; 100 @ 50 |

    Scenario: The forecast is beyond Cedar, so Harbor is committed at its minimum
      Given "METRO_LOAD" sends a Day-Ahead load bid with:
        | fixed MW | 150 |
      And "N.Y.C." has a load forecast with:
        | forecast MW | 350 |
      When NYISO runs "day-ahead"
      Then "HARBOR_GT" is scheduled at 20 MW
      And "CEDAR_ST" is scheduled at 130 MW

    Scenario: Cedar could meet the forecast alone, so Harbor stays off
      Given "METRO_LOAD" sends a Day-Ahead load bid with:
        | fixed MW | 150 |
      And "N.Y.C." has a load forecast with:
        | forecast MW | 250 |
      When NYISO runs "day-ahead"
      Then "HARBOR_GT" is scheduled at 0 MW
      And "CEDAR_ST" is scheduled at 150 MW

    @boundary
    Scenario: SCUC commits enough for forecast load, but schedules only the load that was bid
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "HARBOR_GT" has commitment parameters with:
        | notification | 0.17 |
      And "HARBOR_GT" has a Day-Ahead schedule with:
        | energy MW | 0 |
      And "N.Y.C." has a load forecast with:
        | forecast | 150 |
      And "N.Y.C." sends a Day-Ahead load bid with:
        | fixed | 150 |
      And "N.Y.C." has a load forecast for hour 14 with:
        | forecast | 350 |
      When NYISO runs "day-ahead"
      Then "HARBOR_GT" is scheduled at 20 MW in hour 14
      And "CEDAR_ST" is scheduled at 130 MW in hour 14
      And "HARBOR_GT" is scheduled at 0 MW for hours 0-13, 15-23
      And the schedule says "hour 14: HARBOR_GT: committed for forecast load"

    @boundary
    Scenario: SCUC turns to emergency limits for a reserve that cannot be held otherwise
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "HARBOR_GT" has commitment parameters with:
        | notification | 0.17 |
      And "HARBOR_GT" has a Day-Ahead schedule with:
        | energy MW | 0 |
      And "N.Y.C." has a load forecast with:
        | forecast | 150 |
      # With HARBOR_GT at its limit, CEDAR_ST has 110 MW to spare below its UOLn.
      And "CEDAR_ST" sends a Day-Ahead self-committed bid with:
        | self-committed MW                | 0        |
        | UOLn                             | 160      |
        | UOLe                             | 300      |
        | curve                            | 300 @ 30 |
        | 10-minute spinning reserve price | 0        |
      And "NYCA" has a requirement with:
        | product      | 10-minute |
        | demand curve | 110 @ 5   |
      When NYISO runs "day-ahead"
      Then the schedule does not say "up to its UOLe"

    @boundary
    Scenario: SCUC turns to emergency limits for a reserve that cannot be held otherwise, when it is 1 MW short
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "HARBOR_GT" has commitment parameters with:
        | notification | 0.17 |
      And "HARBOR_GT" has a Day-Ahead schedule with:
        | energy MW | 0 |
      And "N.Y.C." has a load forecast with:
        | forecast | 150 |
      # With HARBOR_GT at its limit, CEDAR_ST has 110 MW to spare below its UOLn.
      And "CEDAR_ST" sends a Day-Ahead self-committed bid with:
        | self-committed MW                | 0        |
        | UOLn                             | 160      |
        | UOLe                             | 300      |
        | curve                            | 300 @ 30 |
        | 10-minute spinning reserve price | 0        |
      And "NYCA" has a requirement with:
        | product      | 10-minute |
        | demand curve | 111 @ 5   |
      When NYISO runs "day-ahead"
      Then the schedule says "up to its UOLe"

    @boundary
    Scenario Outline: Which requirements are reliability criteria
      Given "NYCA" has a requirement with:
        | product      | <product> |
        | demand curve | 100 @ 500 |
      And "East" has a requirement with:
        | product      | <product> |
        | demand curve | 100 @ 500 |
      And "Long Island" has a requirement with:
        | product      | <product> |
        | demand curve | 100 @ 500 |
      And "WEST" has a requirement with:
        | product      | <product> |
        | demand curve | 100 @ 500 |
      When the run in hand is "day-ahead"
      Then "reliability criterion" is <NYCA> for "NYCA"
      And "reliability criterion" is <East> for "East"
      And "reliability criterion" is <Long Island> for "Long Island"
      And "reliability criterion" is no for "WEST"

      Examples:
        | product    | NYCA | East | Long Island |
        | 10-minute  | yes  | yes  | no          |
        | 30-minute  | yes  | no   | yes         |
        | regulation | no   | no   | no          |

  @commitment-lead @binding-steps @minimum-run-time
  Rule: RTC starts and stops the units that can start within 30 minutes
    Real-Time Commitment (RTC) plans ten quarter hours. It may start a 10-minute unit 15 minutes after it posts, start a
    30-minute unit 30 minutes after, and stop either 15 minutes after; anything later is only advice. It counts on a
    minimum run of one hour, or two for a Minimum Run Qualified Gas Turbine.
    Section: Services Tariff 4.4.1.1, 4.4.1.4

    Background:
      Given "CEDAR_ST" has sent a Day-Ahead self-committed bid with:
        | self-committed MW | 0                   |
        | UOLn              | 300                 |
        | UOLe              | 300                 |
        | curve             | 200 @ 30; 300 @ 200 |
      And "HARBOR_GT" has sent a Day-Ahead bid with:
        | Start-Up Bid          | $1,500            |
        | minimum generation MW | 20                |
        | curve                 | 60 @ 40; 100 @ 50 |
      And "HARBOR_GT" has commitment parameters with:
        | notification hours | 0.17 |
      And "HARBOR_GT" has a Day-Ahead schedule with:
        | energy MW | 0 |

    Scenario: Harbor is cheaper than Cedar's top step, and starts a quarter hour on
      Given "N.Y.C." has a load forecast with:
        | forecast MW | 280 |
      When NYISO runs "rtc" at 14:00
      Then "HARBOR_GT" is scheduled at 0 MW at 14:00
      And "HARBOR_GT" is scheduled at 80 MW at 14:15

    Scenario: A start that is an hour off is only advice
      Given "N.Y.C." has a load forecast for hour 14 with:
        | forecast MW | 150 |
      And "N.Y.C." has a load forecast for hours 15-16 with:
        | forecast MW | 280 |
      When NYISO runs "rtc" at 14:00
      Then the schedule says "15:00: HARBOR_GT: advisory start"

    @boundary
    Scenario Outline: RTC starts a unit 15 or 30 minutes after it posts, by its start-up time
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "HARBOR_GT" has commitment parameters with:
        | notification | <hours to start> |
      And "N.Y.C." has a load forecast with:
        | forecast | 280 |
      When NYISO runs "rtc" at 14:00
      Then "HARBOR_GT" is scheduled at 0 MW at 14:00
      And "HARBOR_GT" is scheduled at <at 14:15> MW at 14:15
      And "HARBOR_GT" is scheduled at <at 14:30> MW at 14:30
      And "HARBOR_GT" is scheduled at <at 14:30> MW at 16:29
      And the schedule says "<start>"

      Examples:
        | hours to start | at 14:15 | at 14:30 | start                   |
        | 0.17           | 80       | 80       | 14:15: HARBOR_GT: start |
        | 0.18           | 0        | 80       | 14:30: HARBOR_GT: start |
        | 0.5            | 0        | 80       | 14:30: HARBOR_GT: start |

    @boundary
    Scenario: RTC starts a unit 15 or 30 minutes after it posts, by its start-up time, but not one that needs over 30 minutes
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "HARBOR_GT" has commitment parameters with:
        | notification | 0.51 |
      And "N.Y.C." has a load forecast with:
        | forecast | 280 |
      When NYISO runs "rtc" at 14:00
      Then "HARBOR_GT" is scheduled at 0 MW at 14:00
      And "HARBOR_GT" is scheduled at 0 MW at 14:15
      And "HARBOR_GT" is scheduled at 0 MW at 14:30
      And "HARBOR_GT" is scheduled at 0 MW at 16:29
      And the schedule does not say "HARBOR_GT: start"

    @boundary
    Scenario: A later start is only advice
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "N.Y.C." has a load forecast with:
        | forecast | 150 |
      And "N.Y.C." has a load forecast for hours 15-16 with:
        | forecast | 280 |
      When NYISO runs "rtc" at 14:00
      Then the schedule says "15:00: HARBOR_GT: advisory start"

    @boundary
    Scenario: A binding start holds for the runs after it, though the need has passed
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "HARBOR_GT" has commitment parameters with:
        | notification | 0.5 |
      And "N.Y.C." has a load forecast with:
        | forecast | 280 |
      When NYISO runs "rtc" at 14:00
      And "N.Y.C." has a load forecast with:
        | forecast | 150 |
      And NYISO runs "rtc" at 14:15
      Then "HARBOR_GT" is scheduled at 20 MW at 14:30
      When NYISO runs "rtd" at 14:30
      Then "HARBOR_GT" is scheduled at 20 MW at 14:30

    @boundary
    Scenario Outline: A unit started for a quarter hour's peak runs for one hour, or two
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "N.Y.C." has a load forecast with:
        | forecast | 150 |
      And "HARBOR_GT" is registered with:
        | minimum run qualified gas turbine | <qualified> |
      And "N.Y.C." has a load forecast with:
        | start    | 14:15 |
        | end      | 14:30 |
        | forecast | 280   |
      When NYISO runs "rtc" at 14:00
      Then "HARBOR_GT" is scheduled at 20 MW at <last>
      And the schedule says "<stop>: HARBOR_GT: advisory stop"

      Examples:
        | qualified | last  | stop  |
        | no        | 15:00 | 15:15 |
        | yes       | 16:00 | 16:15 |

    @boundary
    Scenario: RTC stops a unit that is no longer worth running
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "N.Y.C." has a load forecast with:
        | forecast | 150 |
      And "HARBOR_GT" has a Day-Ahead schedule with:
        | energy MW | 20 |
      When NYISO runs "rtc" at 14:00
      Then "HARBOR_GT" is scheduled at 20 MW at 14:00
      And the schedule says "14:15: HARBOR_GT: stop"

    @boundary
    Scenario Outline: RTC schedules an approved ISO-Committed Fixed unit, and RTD holds it there
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "N.Y.C." has a load forecast with:
        | forecast | 150 |
      And "FIXED" is registered with:
        | ISO-Committed Fixed approved | <approved> |
      And "FIXED" sends a Day-Ahead bid with:
        | mode  | ISO-Committed Fixed |
        | curve | 100 @ 10            |
      And "FIXED" has a Day-Ahead schedule with:
        | energy MW | 50 |
      When NYISO runs "rtc" at 14:00
      Then "FIXED" is scheduled at 50 MW at 14:00
      And "FIXED" is scheduled at <MW> MW at 14:15
      When NYISO runs "rtd" at 14:15
      Then "FIXED" is scheduled at <MW> MW at 14:15

      Examples:
        | approved | MW  |
        | yes      | 100 |
        | no       | 50  |

    @boundary
    Scenario: RTC's leads, and the assumed price of a violated limit
      When the run in hand is "rtc" at 14:15
      Then "external lead" is 45 minutes for "run"
      And "variable lead" is 15 minutes for "run"
      And "penalty price" is $4000.00 for "run"
      And "schedules externals" is yes for "run"

    @boundary
    Scenario: The Day-Ahead run has no advisory steps
      When the run in hand is "day-ahead"
      Then "binding steps" is empty for "run"

  @run-horizon
  Rule: RTD dispatches the units that are running
    Real-Time Dispatch (RTD) sets base points and prices for five minutes, with four advisory steps after them. It starts
    no unit to save money, but may start a 10-minute unit when the load cannot otherwise be met.
    Section: Services Tariff 4.4.2.1, 4.4.2.3

    Background:
      Given "CEDAR_ST" has sent a Day-Ahead self-committed bid with:
        | self-committed MW | 0                   |
        | UOLn              | 300                 |
        | UOLe              | 300                 |
        | curve             | 200 @ 30; 300 @ 200 |
      And "HARBOR_GT" has sent a Day-Ahead bid with:
        | Start-Up Bid          | $1,500            |
        | minimum generation MW | 20                |
        | curve                 | 60 @ 40; 100 @ 50 |
      And "HARBOR_GT" has commitment parameters with:
        | notification hours | 0.17 |
      And "HARBOR_GT" has a Day-Ahead schedule with:
        | energy MW | 0 |

    Scenario: Cedar can meet the load, so Harbor stays off though it is cheaper
      Given "N.Y.C." has a load forecast with:
        | forecast MW | 280 |
      When NYISO runs "rtd" at 14:00
      Then "CEDAR_ST" is scheduled at 280 MW at 14:00
      And the LBMP at "N.Y.C." is $200 at 14:00

    Scenario: The load is beyond Cedar, so Harbor is started
      Given "N.Y.C." has a load forecast with:
        | forecast MW | 350 |
      When NYISO runs "rtd" at 14:00
      Then the schedule says "HARBOR_GT: start for pricing"

    @boundary
    Scenario: RTD starts nothing to save money, not even a unit that bids only in real time
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "NEW" sends a Real-Time bid
      And "N.Y.C." has a load forecast with:
        | forecast | 280 |
      When NYISO runs "rtd" at 14:00
      Then "CEDAR_ST" is scheduled at 280 MW at 14:00
      And the LBMP at "N.Y.C." is 200 at 14:00

    @boundary
    Scenario: Each RTD run starts from the last one's base points
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "N.Y.C." has a load forecast with:
        | forecast | 150 |
      And "CEDAR_ST" is registered with:
        | normal response rates | 2 |
      And "CEDAR_ST" has an initial state with:
        | initial MW | 100 |
      And "HARBOR_GT" has a Day-Ahead schedule with:
        | energy MW | 50 |
      When NYISO runs "rtd" at 14:00
      Then "CEDAR_ST" is scheduled at 110 MW at 14:00
      And the LBMP at "N.Y.C." is 40 at 14:00
      When NYISO runs "rtd" at 14:05
      Then "CEDAR_ST" is scheduled at 120 MW at 14:05

    @boundary
    Scenario: RTD starts a ten-minute unit when the load needs it, and its start-up cost enters the price
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "N.Y.C." has a load forecast with:
        | forecast | 150 |
      # Its first 15 minutes at 100 MW cost the start and a quarter of $4,400: $2,600 for 25 MWh.
      And "CEDAR_ST" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0        |
        | UOLn              | 300      |
        | UOLe              | 300      |
        | curve             | 300 @ 30 |
      And "N.Y.C." has a load forecast with:
        | start    | 14:00 |
        | end      | 14:05 |
        | forecast | 350   |
      When NYISO runs "rtd" at 14:00
      Then the schedule says "14:00: HARBOR_GT: start for pricing, 50 MW"
      And the LBMP at "N.Y.C." is 104 at 14:00

    @boundary
    Scenario Outline: The steps and powers of each real-time run
      Given "NYCA" has a requirement with:
        | product      | regulation |
        | demand curve | 10 @ 400   |
      And "East" has a requirement with:
        | product      | 10-minute |
        | demand curve | 10 @ 400  |
      When the run in hand is "<run>" at <time>
      Then "step minutes" is <steps> for "run"
      And "stops units" is <stops units> for "run"
      And "suspended" is <no regulation> for "NYCA"
      And "suspended" is no for "East"

      Examples:
        | run                  | time  | steps         | stops units | no regulation |
        | rtd                  | 14:05 | 5 5 15 15 15  | no          | no            |
        | rtd                  | 14:10 | 5 15 15 15 15 | no          | no            |
        | small-reserve-pickup | 14:02 | 10            | yes         | yes           |
        | max-gen-pickup       | 14:02 | 5             | no          | yes           |

  @requirement-suspended
  Rule: A reserve pickup may start 10-minute units, and suspends regulation
    A reserve pickup schedules ten minutes at emergency response rates. It may start or stop 10-minute units, and the
    regulation requirement is suspended. Base points may be lowered in a small event, but not in a large one.
    Section: Services Tariff 4.4.3.1.1; Day-Ahead Manual 4.2.6

    Background:
      Given "CEDAR_ST" has sent a Day-Ahead self-committed bid with:
        | self-committed MW | 0                   |
        | UOLn              | 300                 |
        | UOLe              | 300                 |
        | curve             | 200 @ 30; 300 @ 200 |
      And "HARBOR_GT" has sent a Day-Ahead bid with:
        | Start-Up Bid          | $1,500            |
        | minimum generation MW | 20                |
        | curve                 | 60 @ 40; 100 @ 50 |
      And "HARBOR_GT" has commitment parameters with:
        | notification hours | 0.17 |
      And "HARBOR_GT" has a Day-Ahead schedule with:
        | energy MW | 0 |

    Scenario: A small pickup starts Harbor at once
      Given "N.Y.C." has a load forecast with:
        | forecast MW | 280 |
      When NYISO runs "small-reserve-pickup" at 14:00
      Then "HARBOR_GT" is scheduled at 80 MW at 14:00

    Scenario: In a large pickup Cedar is not turned down to make room for Harbor
      Given "CEDAR_ST" has an initial state with:
        | initial MW | 280 |
      And "N.Y.C." has a load forecast with:
        | forecast MW | 330 |
      When NYISO runs "large-reserve-pickup" at 14:00
      Then "CEDAR_ST" is scheduled at 280 MW at 14:00
      And "HARBOR_GT" is scheduled at 50 MW at 14:00

    @boundary
    Scenario: A reserve pickup starts ten-minute units, suspends regulation, and hands its starts on
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "N.Y.C." has a load forecast with:
        | forecast | 280 |
      And "NYCA" has a requirement with:
        | product      | regulation |
        | demand curve | 10 @ 400   |
      When NYISO runs "small-reserve-pickup" at 14:00
      Then "HARBOR_GT" is scheduled at 80 MW at 14:09
      And the schedule says "14:00: HARBOR_GT: start"
      And the schedule does not say "shortage"
      When NYISO runs "rtd" at 14:10
      Then "HARBOR_GT" is scheduled at 80 MW at 14:10
      And the schedule says "shortage"

    @boundary
    Scenario: A unit started in a pickup keeps its minimum run time
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "N.Y.C." has a load forecast with:
        | forecast | 150 |
      And "HARBOR_GT" has an initial state with:
        | initial MW | 0 |
      And "N.Y.C." has a load forecast with:
        | start    | 14:05 |
        | end      | 14:15 |
        | forecast | 280   |
      When NYISO runs "small-reserve-pickup" at 14:05
      And NYISO runs "rtc" at 14:15
      Then the schedule says "15:15: HARBOR_GT: advisory stop"

    @boundary
    Scenario: Base points may be lowered to unload a line in a small event, but not in a large one
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "N.Y.C." has a load forecast with:
        | forecast | 150 |
      And "CEDAR_ST" has an initial state with:
        | initial MW | 130 |
      And "HARBOR_GT" has a Day-Ahead schedule with:
        | energy MW | 20 |
      And "Into the City" has an interface limit with:
        | limit         | 120    |
        | shift factors | J @ -1 |
      When NYISO runs "small-reserve-pickup" at 14:02
      Then "CEDAR_ST" is scheduled at 120 MW at 14:02
      And the schedule does not say "carries 130 MW, beyond its limit"

    @boundary
    Scenario: Base points may be lowered to unload a line in a small event, but not in a large one, where the event is large
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "N.Y.C." has a load forecast with:
        | forecast | 150 |
      And "CEDAR_ST" has an initial state with:
        | initial MW | 130 |
      And "HARBOR_GT" has a Day-Ahead schedule with:
        | energy MW | 20 |
      And "Into the City" has an interface limit with:
        | limit         | 120    |
        | shift factors | J @ -1 |
      When NYISO runs "large-reserve-pickup" at 14:02
      Then "CEDAR_ST" is scheduled at 130 MW at 14:02
      And the schedule says "carries 130 MW, beyond its limit"

    @boundary
    Scenario: A pickup calls on emergency limits before it leaves load unserved
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "CEDAR_ST" sends a Day-Ahead self-committed bid with:
        | UOLn  | 300      |
        | UOLe  | 320      |
        | curve | 320 @ 30 |
      And "N.Y.C." has a load forecast with:
        | forecast | 410 |
      When NYISO runs "large-reserve-pickup" at 14:02
      Then the schedule says "up to its UOLe"
      And the schedule says "found no violations"

  @run_steps
  Rule: The other corrective modes set base points for five minutes
    A maximum generation pickup suspends regulation and drives every running unit in its area, fixed ones too but not
    Demand Side Resources, towards UOLe at its emergency response rate. Base Points ASAP redispatches, and starts
    10-minute units only in its commit-as-needed form. Re-sequencing looks ten minutes ahead and starts nothing.
    Section: Services Tariff 4.4.3.1.2 to 4.4.3.1.5

    Background:
      Given "CEDAR_ST" has sent a Day-Ahead self-committed bid with:
        | self-committed MW | 0                   |
        | UOLn              | 300                 |
        | UOLe              | 300                 |
        | curve             | 200 @ 30; 300 @ 200 |
      And "HARBOR_GT" has sent a Day-Ahead bid with:
        | Start-Up Bid          | $1,500            |
        | minimum generation MW | 20                |
        | curve                 | 60 @ 40; 100 @ 50 |
      And "HARBOR_GT" has commitment parameters with:
        | notification hours | 0.17 |
      And "HARBOR_GT" has a Day-Ahead schedule with:
        | energy MW | 0 |

    Scenario: In a maximum generation pickup Cedar climbs 4 MW a minute
      Given "CEDAR_ST" is registered with:
        | emergency response rate | 4 |
      And "CEDAR_ST" has an initial state with:
        | initial MW | 150 |
      And "N.Y.C." has a load forecast with:
        | forecast MW | 150 |
      When NYISO runs "max-gen-pickup" at 14:00
      Then "CEDAR_ST" is scheduled at 170 MW at 14:00

    Scenario: Base Points ASAP, committing as needed, starts Harbor
      Given "N.Y.C." has a load forecast with:
        | forecast MW | 350 |
      When NYISO runs "asap-commit" at 14:00
      Then "HARBOR_GT" is scheduled at 100 MW at 14:00

    @boundary
    Scenario Outline: A maximum generation pickup drives an area's units to UOLe at their emergency rate, even fixed ones
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "N.Y.C." has a load forecast with:
        | forecast | 150 |
      And "STEAM" is registered with:
        | zone                    | J |
        | normal response rates   | 1 |
        | emergency response rate | 4 |
      And "STEAM" sends a Day-Ahead self-committed bid with:
        | mode | Self-Committed Fixed |
        | UOLn | 55                   |
        | UOLe | <UOLe>               |
      And "STEAM" has an initial state with:
        | initial MW | 50 |
      When NYISO runs "max-gen-pickup" at 14:02 in "<area>"
      Then "STEAM" is scheduled at <MW> MW at 14:02
      And "CEDAR_ST" is scheduled at <CEDAR_ST> MW at 14:02

      Examples:
        | area          | UOLe | MW | CEDAR_ST |
        | New York City | 100  | 70 | 80       |
        | New York City | 65   | 65 | 85       |
        | Long Island   | 100  | 50 | 300      |

    @boundary
    Scenario: In a maximum generation pickup, ISO-Managed storage gives no more than it holds
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "N.Y.C." has a load forecast with:
        | forecast | 150 |
      And "BATTERY" is registered with:
        | kind                 | storage |
        | zone                 | J       |
        | roundtrip efficiency | 0.8     |
      And "BATTERY" sends a Day-Ahead storage bid with:
        | beginning energy | 1 |
      When NYISO runs "max-gen-pickup" at 14:02 in "New York City"
      Then "BATTERY" is scheduled at 12 MW at 14:02

    @boundary
    Scenario Outline: Base points ASAP, without commitments and with them
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "N.Y.C." has a load forecast with:
        | forecast | 350 |
      When NYISO runs "<mode>" at 14:02
      Then the schedule says "<words>"

      Examples:
        | mode        | words                                                |
        | asap        | supply is short of the load in 14:02, by up to 50 MW |
        | asap-commit | 14:02: HARBOR_GT: start, 100 MW                      |

    @boundary
    Scenario: Re-sequencing looks ten minutes ahead, and commits nothing
      Given "CEDAR_ST" is registered with:
        | zone | K |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "N.Y.C." has a load forecast with:
        | forecast | 150 |
      And "N.Y.C." has a load forecast with:
        | start    | 14:05 |
        | end      | 15:00 |
        | forecast | 280   |
      When NYISO runs "re-sequencing" at 14:00
      Then "CEDAR_ST" is scheduled at 150 MW at 14:00
      And "CEDAR_ST" is scheduled at 280 MW at 14:05
      And the total bid cost is 2208.33
