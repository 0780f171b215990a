Feature: What each run does
  Services Tariff 4.2.3 and 4.4.1 to 4.4.3. BASE, on Long Island, gives 200 MW at $30 and 100 MW more at $200. GT, in
  the city, makes an ordinary bid, starts in ten minutes, and was not committed Day-Ahead.

  Background:
    Given "BASE" is registered with:
      | zone | K |
    And "BASE" has sent a Day-Ahead self-committed bid with:
      | self-committed MW | 0                   |
      | UOLn              | 300                 |
      | UOLe              | 300                 |
      | curve             | 200 @ 30; 300 @ 200 |
    And "GT" is registered with:
      | zone | J |
    And "GT" has sent a Day-Ahead bid
    And "GT" has commitment parameters with:
      | notification | 0.17 |
    And "GT" has a Day-Ahead schedule with:
      | energy MW | 0 |
    And "N.Y.C." has a load forecast with:
      | forecast | 150 |

  Scenario: SCUC commits enough for forecast load, but schedules only the load that was bid
    Given "N.Y.C." sends a Day-Ahead load bid with:
      | fixed | 150 |
    And "N.Y.C." has a load forecast for hour 14 with:
      | forecast | 350 |
    When NYISO runs "day-ahead"
    Then "GT" is scheduled at 20 MW in hour 14
    And "BASE" is scheduled at 130 MW in hour 14
    And "GT" is scheduled at 0 MW for hours 0-13, 15-23
    And the schedule says "hour 14: GT: committed for forecast load"

  @boundary
  Scenario Outline: SCUC turns to emergency limits for a reserve that cannot be held otherwise
    # With GT at its limit, BASE has 110 MW to spare below its UOLn.
    Given "BASE" sends a Day-Ahead self-committed bid with:
      | self-committed MW                | 0        |
      | UOLn                             | 160      |
      | UOLe                             | 300      |
      | curve                            | 300 @ 30 |
      | 10-minute spinning reserve price | 0        |
    And "NYCA" has a requirement with:
      | product      | 10-minute    |
      | demand curve | <needed> @ 5 |
    When NYISO runs "day-ahead"
    Then the schedule <says> "up to its UOLe"

    Examples:
      | needed | says         |
      | 110    | does not say |
      | 111    | says         |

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

  @boundary
  Scenario Outline: RTC starts a unit 15 or 30 minutes after it posts, by its start-up time
    Given "GT" has commitment parameters with:
      | notification | <hours to start> |
    And "N.Y.C." has a load forecast with:
      | forecast | 280 |
    When NYISO runs "rtc" at 14:00
    Then "GT" is scheduled at 0 MW at 14:00
    And "GT" is scheduled at <at 14:15> MW at 14:15
    And "GT" is scheduled at <at 14:30> MW at 14:30
    And "GT" is scheduled at <at 14:30> MW at 16:29
    And the schedule <says> "<start>"

    Examples:
      | hours to start | at 14:15 | at 14:30 | says         | start            |
      | 0.17           | 80       | 80       | says         | 14:15: GT: start |
      | 0.18           | 0        | 80       | says         | 14:30: GT: start |
      | 0.5            | 0        | 80       | says         | 14:30: GT: start |
      | 0.51           | 0        | 0        | does not say | GT: start        |

  Scenario: A later start is only advice
    Given "N.Y.C." has a load forecast for hours 15-16 with:
      | forecast | 280 |
    When NYISO runs "rtc" at 14:00
    Then the schedule says "15:00: GT: advisory start"

  Scenario: A binding start holds for the runs after it, though the need has passed
    Given "GT" has commitment parameters with:
      | notification | 0.5 |
    And "N.Y.C." has a load forecast with:
      | forecast | 280 |
    When NYISO runs "rtc" at 14:00
    And "N.Y.C." has a load forecast with:
      | forecast | 150 |
    And NYISO runs "rtc" at 14:15
    Then "GT" is scheduled at 20 MW at 14:30
    When NYISO runs "rtd" at 14:30
    Then "GT" is scheduled at 20 MW at 14:30

  @boundary
  Scenario Outline: A unit started for a quarter hour's peak runs for one hour, or two
    Given "GT" is registered with:
      | minimum run qualified gas turbine | <qualified> |
    And "N.Y.C." has a load forecast with:
      | start    | 14:15 |
      | end      | 14:30 |
      | forecast | 280   |
    When NYISO runs "rtc" at 14:00
    Then "GT" is scheduled at 20 MW at <last>
    And the schedule says "<stop>: GT: advisory stop"

    Examples:
      | qualified | last  | stop  |
      | no        | 15:00 | 15:15 |
      | yes       | 16:00 | 16:15 |

  Scenario: RTC stops a unit that is no longer worth running
    Given "GT" has a Day-Ahead schedule with:
      | energy MW | 20 |
    When NYISO runs "rtc" at 14:00
    Then "GT" is scheduled at 20 MW at 14:00
    And the schedule says "14:15: GT: stop"

  @boundary
  Scenario Outline: RTC schedules an approved ISO-Committed Fixed unit, and RTD holds it there
    Given "FIXED" is registered with:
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

  Scenario: RTD starts nothing to save money, not even a unit that bids only in real time
    Given "NEW" sends a Real-Time bid
    And "N.Y.C." has a load forecast with:
      | forecast | 280 |
    When NYISO runs "rtd" at 14:00
    Then "BASE" is scheduled at 280 MW at 14:00
    And the LBMP at "N.Y.C." is 200 at 14:00

  Scenario: Each RTD run starts from the last one's base points
    Given "BASE" is registered with:
      | normal response rates | 2 |
    And "BASE" has an initial state with:
      | initial MW | 100 |
    And "GT" has a Day-Ahead schedule with:
      | energy MW | 50 |
    When NYISO runs "rtd" at 14:00
    Then "BASE" is scheduled at 110 MW at 14:00
    And the LBMP at "N.Y.C." is 40 at 14:00
    When NYISO runs "rtd" at 14:05
    Then "BASE" is scheduled at 120 MW at 14:05

  Scenario: RTD starts a ten-minute unit when the load needs it, and its start-up cost enters the price
    # Its first 15 minutes at 100 MW cost the start and a quarter of $4,400: $2,600 for 25 MWh.
    Given "BASE" sends a Day-Ahead self-committed bid with:
      | self-committed MW | 0        |
      | UOLn              | 300      |
      | UOLe              | 300      |
      | curve             | 300 @ 30 |
    And "N.Y.C." has a load forecast with:
      | start    | 14:00 |
      | end      | 14:05 |
      | forecast | 350   |
    When NYISO runs "rtd" at 14:00
    Then the schedule says "14:00: GT: start for pricing, 50 MW"
    And the LBMP at "N.Y.C." is 104 at 14:00

  Scenario: A reserve pickup starts ten-minute units, suspends regulation, and hands its starts on
    Given "N.Y.C." has a load forecast with:
      | forecast | 280 |
    And "NYCA" has a requirement with:
      | product      | regulation |
      | demand curve | 10 @ 400   |
    When NYISO runs "small-reserve-pickup" at 14:00
    Then "GT" is scheduled at 80 MW at 14:09
    And the schedule says "14:00: GT: start"
    And the schedule does not say "shortage"
    When NYISO runs "rtd" at 14:10
    Then "GT" is scheduled at 80 MW at 14:10
    And the schedule says "shortage"

  Scenario: A unit started in a pickup keeps its minimum run time
    Given "GT" has an initial state with:
      | initial MW | 0 |
    And "N.Y.C." has a load forecast with:
      | start    | 14:05 |
      | end      | 14:15 |
      | forecast | 280   |
    When NYISO runs "small-reserve-pickup" at 14:05
    And NYISO runs "rtc" at 14:15
    Then the schedule says "15:15: GT: advisory stop"

  @boundary
  Scenario Outline: Base points may be lowered to unload a line in a small event, but not in a large one
    Given "BASE" has an initial state with:
      | initial MW | 130 |
    And "GT" has a Day-Ahead schedule with:
      | energy MW | 20 |
    And "Into the City" has an interface limit with:
      | limit         | 120    |
      | shift factors | J @ -1 |
    When NYISO runs "<size>-reserve-pickup" at 14:02
    Then "BASE" is scheduled at <MW> MW at 14:02
    And the schedule <says> "carries 130 MW, beyond its limit"

    Examples:
      | size  | MW  | says         |
      | small | 120 | does not say |
      | large | 130 | says         |

  Scenario: A pickup calls on emergency limits before it leaves load unserved
    Given "BASE" sends a Day-Ahead self-committed bid with:
      | UOLn  | 300      |
      | UOLe  | 320      |
      | curve | 320 @ 30 |
    And "N.Y.C." has a load forecast with:
      | forecast | 410 |
    When NYISO runs "large-reserve-pickup" at 14:02
    Then the schedule says "up to its UOLe"
    And the schedule says "found no violations"

  @boundary
  Scenario Outline: A maximum generation pickup drives an area's units to UOLe at their emergency rate, even fixed ones
    Given "STEAM" is registered with:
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
    And "BASE" is scheduled at <BASE> MW at 14:02

    Examples:
      | area          | UOLe | MW | BASE |
      | New York City | 100  | 70 | 80   |
      | New York City | 65   | 65 | 85   |
      | Long Island   | 100  | 50 | 300  |

  Scenario: In a maximum generation pickup, ISO-Managed storage gives no more than it holds
    Given "BATTERY" is registered with:
      | kind                 | storage |
      | zone                 | J       |
      | roundtrip efficiency | 0.8     |
    And "BATTERY" sends a Day-Ahead storage bid with:
      | beginning energy | 1 |
    When NYISO runs "max-gen-pickup" at 14:02 in "New York City"
    Then "BATTERY" is scheduled at 12 MW at 14:02

  @boundary
  Scenario Outline: Base points ASAP, without commitments and with them
    Given "N.Y.C." has a load forecast with:
      | forecast | 350 |
    When NYISO runs "<mode>" at 14:02
    Then the schedule says "<words>"

    Examples:
      | mode        | words                                                |
      | asap        | supply is short of the load in 14:02, by up to 50 MW |
      | asap-commit | 14:02: GT: start, 100 MW                             |

  Scenario: Re-sequencing looks ten minutes ahead, and commits nothing
    Given "N.Y.C." has a load forecast with:
      | start    | 14:05 |
      | end      | 15:00 |
      | forecast | 280   |
    When NYISO runs "re-sequencing" at 14:00
    Then "BASE" is scheduled at 150 MW at 14:00
    And "BASE" is scheduled at 280 MW at 14:05
    And the total bid cost is 2208.33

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

  Scenario: RTC's leads, and the assumed price of a violated limit
    When the run in hand is "rtc" at 14:15
    Then "external lead" is 45 minutes for "run"
    And "variable lead" is 15 minutes for "run"
    And "penalty price" is $4000.00 for "run"
    And "schedules externals" is yes for "run"
