Feature: How supply bids are scheduled
  Which units are committed, and the limits within which they are scheduled.

  @who-is-committed
  Rule: NYISO starts a unit only if that lowers the total bid cost
    An ISO-Committed unit is started only if it saves more than its start-up and minimum generation cost, unless it is
    needed for forecast load, requested for reliability, committed supplementally or run out of merit. Self-committed
    units, storage, aggregations, behind-the-meter resources and bids of regulation alone count as committed already.
    Section: Services Tariff 4.2.3, 4.2.3.1

    Background:
      Given "CEDAR_ST" has sent a Day-Ahead self-committed bid with:
        | self-committed MW | 0         |
        | UOLn              | 500       |
        | UOLe              | 500       |
        | curve             | 500 @ 100 |
      And "WEST" has a load forecast with:
        | forecast MW | 0 |

    Scenario: For 80 MW, Harbor's $4,900 beats Cedar's $8,000
      Given "HARBOR_GT" sends a Day-Ahead bid with:
        | Start-Up Bid           | $1,500            |
        | minimum generation MW  | 20                |
        | Minimum Generation Bid | $800              |
        | curve                  | 60 @ 40; 100 @ 50 |
      And "WEST" has a load forecast for hour 14 with:
        | forecast MW | 80 |
      When NYISO runs "day-ahead"
      Then "HARBOR_GT" is scheduled at 80 MW in hour 14

    Scenario: For 20 MW, Harbor's $2,300 loses to Cedar's $2,000
      Given "HARBOR_GT" sends a Day-Ahead bid with:
        | Start-Up Bid           | $1,500 |
        | minimum generation MW  | 20     |
        | Minimum Generation Bid | $800   |
      And "WEST" has a load forecast for hour 14 with:
        | forecast MW | 20 |
      When NYISO runs "day-ahead"
      Then "HARBOR_GT" is scheduled at 0 MW in hour 14

    @boundary
    Scenario Outline: A unit is started only if that saves more than it costs
      Given "GT" sends a Day-Ahead bid
      And "WEST" has a load forecast for hour 14 with:
        | forecast | <load> |
      When NYISO runs "day-ahead"
      Then "GT" is scheduled at <MW> MW in hour 14
      And the LBMP at "WEST" is <LBMP> in hour 14
      And the total bid cost is <cost>

      Examples:
        | load | MW | LBMP | cost |
        | 24   | 0  | 100  | 2400 |
        | 80   | 80 | 50   | 4900 |

    @boundary
    Scenario Outline: The four bid modes, when cheap and when dear
      Given "ISO-FLEXIBLE" sends a Day-Ahead bid with:
        | minimum generation cost | <minimum>     |
        | curve                   | 100 @ <price> |
      And "ISO-FIXED" sends a Day-Ahead bid with:
        | mode                    | ISO-Committed Fixed |
        | minimum generation cost | <minimum>           |
        | curve                   | 100 @ <price>       |
      And "SELF-FLEXIBLE" sends a Day-Ahead self-committed bid with:
        | curve | 100 @ <price> |
      And "SELF-FIXED" sends a Day-Ahead self-committed bid with:
        | mode  | Self-Committed Fixed |
        | curve | 100 @ <price>        |
      And "WEST" has a load forecast with:
        | forecast | 400 |
      When NYISO runs "day-ahead"
      Then "ISO-FLEXIBLE" is scheduled at <ISO-committed> MW
      And "ISO-FIXED" is scheduled at <ISO-committed> MW
      And "SELF-FLEXIBLE" is scheduled at <self-committed> MW
      And "SELF-FIXED" is scheduled at 50 MW

      Examples:
        | minimum | price | ISO-committed | self-committed |
        | 800     | 40    | 100           | 100            |
        | 3000    | 150   | 0             | 50             |

    @boundary
    Scenario Outline: The cost of a start depends on the time off line
      # The second start, after six hours, is half way along the curve: $2,000.
      Given "GT" sends a Day-Ahead bid with:
        | start-up cost | empty |
      And "GT" has commitment parameters with:
        | start-up curve | 2 @ 1000; 10 @ 3000 |
      And "GT" has an initial state with:
        | initial MW     | 0           |
        | hours in state | <hours off> |
      And "WEST" has a load forecast for hours 0, 7 with:
        | forecast | 100 |
      When NYISO runs "day-ahead"
      Then the total bid cost is <cost>

      Examples:
        | hours off | cost  |
        | 1         | 11800 |
        | 4         | 12300 |
        | 24        | 13800 |

    @boundary
    Scenario: A unit that a Transmission Owner asks for runs whatever it costs
      Given "GT" sends a Day-Ahead bid with:
        | minimum generation cost | 3000      |
        | curve                   | 100 @ 150 |
      And "GT" has a reliability request for hours 3-4, 9 with:
        | requested by | Con Edison |
      And "WEST" has a load forecast with:
        | forecast | 100 |
      When NYISO runs "day-ahead"
      Then "GT" is scheduled at 20 MW for hours 3-4, 9
      And "GT" is scheduled at 0 MW for hours 0-2, 5-8, 10-23
      And the schedule says "hour 3 to hour 4, hour 9: GT: committed for reliability"

    @boundary
    Scenario: What is rejected is left out, and the schedule says so
      Given "GT" sends a Day-Ahead bid for hour 14 with:
        | UOLn | 60 |
      And "GT" sends a Day-Ahead bid for hour 14 with:
        | UOLn | 80 |
      And "GT" sends commitment parameters with:
        | start-up curve | 10 @ 1000; 2 @ 3000 |
      And "WEST" has a load forecast with:
        | forecast | 100 |
      When NYISO runs "day-ahead"
      Then the schedule says "left out as rejected"
      When "GT" sends a Day-Ahead bid for hour 14 with:
        | UOLe | 90 |
      And NYISO runs "day-ahead"
      Then "GT" is scheduled at 80 MW in hour 14

    @boundary
    Scenario: An idle unit that costs nothing to keep on line is there in real time
      Given "HYDRO" sends a Day-Ahead bid with:
        | minimum generation MW   | 0 |
        | minimum generation cost | 0 |
        | start-up cost           | 0 |
      When NYISO runs "day-ahead"
      And "WEST" has a load forecast with:
        | forecast | 70 |
      And NYISO runs "rtd" at 14:00
      Then "HYDRO" is scheduled at 70 MW at 14:00

    @boundary
    Scenario: An ELR whose schedule NYISO raises is run out of merit
      Given "POND" is registered with:
        | classes | ELR |
      And "POND" has sent a Day-Ahead bid with:
        | curve | 100 @ 150 |
      And "POND" has a Day-Ahead schedule for hour 18 with:
        | energy MW | 100 |
      And "POND" sends a schedule change for hour 14 with:
        | modified MW  | 80  |
        | requested by | ISO |
      And "WEST" has a load forecast with:
        | forecast | 100 |
      When NYISO runs "rtd" at 14:00
      Then "POND" is scheduled at 80 MW at 14:00

    @boundary
    Scenario Outline: In real time, a Day-Ahead bid stands in for a missing Real-Time one
      Given "GT" sends a Day-Ahead bid for hours 14-15
      And "OTHER" sends a Real-Time bid for hour 14
      And "BOTH" sends a Day-Ahead bid for hour 14 with:
        | UOLn | 60 |
      And "BOTH" has sent a Real-Time bid for hour 14 with:
        | UOLn | 70 |
      And "TWICE" sends a Day-Ahead bid for hour 14
      And "TWICE" sends a Day-Ahead bid for hour 14
      When the run in hand is "<run>"
      Then "enters run" is yes for "GT"
      And "enters run" is <Real-Time bid> for "OTHER"
      And "enters run" is <overtaken bid> for "BOTH"
      # Only the later of its two bids does.
      And "enters run" is false and true for "TWICE"

      Examples:
        | run       | Real-Time bid | overtaken bid |
        | day-ahead | no            | yes           |
        | rtd       | yes           | no            |

    @boundary
    Scenario: Who is committed already
      Given "SELF" sends a Day-Ahead self-committed bid for hour 14 with:
        | curve | empty |
      And "BATTERY" sends a Day-Ahead storage bid for hour 14
      And "FLYWHEEL" sends a Day-Ahead bid for hour 14 with:
        | UOLe                      | empty |
        | curve                     | empty |
        | minimum generation MW     | empty |
        | minimum generation cost   | empty |
        | regulation MW             | 10    |
        | regulation price          | 5     |
        | regulation movement price | 0     |
      And "GT" sends a Day-Ahead bid for hour 14
      And "GT" has a supplemental commitment for hour 14
      When the run in hand is "rtc"
      Then "commits itself" is yes for "SELF"
      And "floor" is 0 for "SELF"
      And "emergency limit" is 0 for "SELF"
      And "may stop" is no for "SELF"
      And "commits itself" is yes for "BATTERY"
      And "commits itself" is yes for "FLYWHEEL"
      And "commits itself" is no for "GT"
      And "must run" is yes for "GT"

  @start-up-time @who-may-be-started
  Rule: A unit is started only when its start-up time allows
    Day-Ahead, an ISO-Committed unit that is off line cannot run until its start-up time has passed since the posting,
    at 11:00 the day before, unless it is requested for reliability. It keeps its minimum run and down times and its
    limit on stops. In real time, only a unit that starts within 30 minutes may be started or stopped, and outside RTC
    only one that starts within ten.
    Section: Services Tariff 4.2.4, 4.4.1.1, 4.4.1.4, 4.4.2.3, 4.4.3.1; Day-Ahead Manual 4.2.4, 4.2.8

    Background:
      Given "CEDAR_ST" has sent a Day-Ahead self-committed bid with:
        | self-committed MW | 0         |
        | UOLn              | 500       |
        | UOLe              | 500       |
        | curve             | 500 @ 100 |

    Scenario: Alder is cheaper but needs 20 hours, so it runs from 07:00
      Given "ALDER_CC" sends a Day-Ahead bid with:
        | curve | 100 @ 40 |
      And "ALDER_CC" has commitment parameters with:
        | notification hours | 20 |
      And "ALDER_CC" has an initial state with:
        | initial MW | 0 |
      And "WEST" has a load forecast with:
        | forecast MW | 100 |
      When NYISO runs "day-ahead"
      Then "ALDER_CC" is scheduled at 0 MW for hours 0-6
      And "ALDER_CC" is scheduled at 100 MW for hours 7-23

    Scenario: Alder needs an hour, so RTC cannot start it
      Given "ALDER_CC" sends a Real-Time bid with:
        | curve | 100 @ 40 |
      And "ALDER_CC" has commitment parameters with:
        | notification hours | 1 |
      And "ALDER_CC" has an initial state with:
        | initial MW | 0 |
      And "WEST" has a load forecast with:
        | forecast MW | 100 |
      When NYISO runs "rtc" at 14:00
      Then "ALDER_CC" is scheduled at 0 MW for hours 14-15

    @boundary
    Scenario Outline: A start must pay for the whole minimum run time
      # Hour 0 saves $2,500, and each hour after it loses $400.
      Given "GT" sends a Day-Ahead bid with:
        | minimum generation cost | 2400 |
      And "GT" has commitment parameters with:
        | minimum run | <hours> |
      And "GT" has an initial state with:
        | initial MW | 0 |
      And "WEST" has a load forecast with:
        | forecast | 20 |
      And "WEST" has a load forecast for hour 0 with:
        | forecast | 100 |
      When NYISO runs "day-ahead"
      Then "GT" is scheduled at <MW> MW for hours 1-6
      And "GT" is scheduled at 0 MW for hours 7-23

      Examples:
        | hours | MW |
        | 7     | 20 |
        | 8     | 0  |

    @boundary
    Scenario Outline: A unit stays on between two peaks if it may not stop
      Given "GT" sends a Day-Ahead bid with:
        | minimum generation cost | 2400 |
        | start-up cost           | 0    |
      And "GT" has commitment parameters with:
        | minimum down          | <down>  |
        | maximum stops per day | <stops> |
      And "WEST" has a load forecast with:
        | forecast | 20 |
      And "WEST" has a load forecast for hours 0, 3 with:
        | forecast | 100 |
      When NYISO runs "day-ahead"
      Then "GT" is scheduled at <MW> MW for hours 1-2
      And "GT" is scheduled at 100 MW for hours 0, 3

      Examples:
        | down | stops | MW |
        | 2    | 2     | 0  |
        | 3    | 2     | 20 |
        | 2    | 1     | 20 |

    @boundary
    Scenario: A slow unit's start-up time runs from the posting, at 11:00 the day before
      Given "STEAM" sends a Day-Ahead bid
      And "STEAM" has commitment parameters with:
        | notification | 20 |
      And "STEAM" has an initial state with:
        | initial MW | 0 |
      And "WEST" has a load forecast with:
        | forecast | 100 |
      When NYISO runs "day-ahead"
      Then "STEAM" is scheduled at 0 MW for hours 0-6
      And "STEAM" is scheduled at 100 MW for hours 7-23

    @boundary
    Scenario Outline: Whom each run may start and stop
      Given "GT" sends a Day-Ahead bid for hour 14
      And "GT" has commitment parameters with:
        | notification | <hours to start> |
      And "SELF" sends a Day-Ahead self-committed bid for hour 14
      And "SELF" has commitment parameters with:
        | notification | <hours to start> |
      When the run in hand is "<run>"
      Then "may start" is <start> for "GT"
      And "may stop" is <stop> for "GT"
      And "starts for pricing" is <for pricing> for "GT"
      And "start lead" is <lead> for "GT"
      And "may start" is no for "SELF"

      Examples:
        | run         | hours to start | start | stop | for pricing | lead       |
        | day-ahead   | 0.17           | yes   | yes  | no          | empty      |
        | rtc         | 0.5            | yes   | yes  | no          | 30 minutes |
        | rtc         | 0.51           | no    | no   | no          | 30 minutes |
        | rtd         | 0.17           | no    | no   | yes         | empty      |
        | rtd         | 0.5            | no    | no   | no          | empty      |
        | asap-commit | 0.17           | yes   | no   | no          | empty      |
        | asap-commit | 0.5            | no    | no   | no          | empty      |

    @boundary
    Scenario Outline: RTC assumes a minimum run of one hour, or two for a qualified gas turbine
      Given "GT" is registered with:
        | minimum run qualified gas turbine | <qualified> |
      And "GT" sends a Day-Ahead bid for hour 14
      And "GT" has commitment parameters with:
        | minimum run | 4 |
      When the run in hand is "rtc"
      Then "run hours" is <hours> for "GT"

      Examples:
        | qualified | hours |
        | no        | 1     |
        | yes       | 2     |

    @boundary
    Scenario Outline: The longest time on the notification curve is the start-up time
      Given "GT" sends a Day-Ahead bid for hour 14
      And "GT" has commitment parameters with:
        | notification curve | <curve> |
      When the run in hand is "rtc"
      Then "thirty minute unit" is <quick> for "GT"

      Examples:
        | curve                | quick |
        | 0.1 @ 0.2; 0.5 @ 0.4 | yes   |
        | 0.1 @ 0.2; 0.6 @ 0.7 | no    |

  @scheduling-limits
  Rule: A unit is scheduled within its operating limits and its curve
    A unit runs between its minimum and UOLn, or UOLe when emergency limits are in use, and no further than the end of
    its curve. A self-schedule may pass UOLn and the curve, up to UOLe. Behind the meter, only the curve above the Host
    Load counts, up to the Injection Limit. ISO-Managed storage is kept within its energy limits.
    Section: Services Tariff 4.2.3; ICAP Manual Attachment M 1.1, 1.2; User's Guide 7.4.1

    Background:
      Given "CEDAR_ST" has sent a Day-Ahead self-committed bid with:
        | self-committed MW | 0         |
        | UOLn              | 500       |
        | UOLe              | 500       |
        | curve             | 500 @ 100 |

    Scenario: Alder is cheaper than Cedar, but stops at its UOLn
      Given "ALDER_CC" sends a Day-Ahead bid with:
        | UOLn  | 80       |
        | curve | 100 @ 40 |
      And "WEST" has a load forecast with:
        | forecast MW | 100 |
      When NYISO runs "day-ahead"
      Then "ALDER_CC" is scheduled at 80 MW

    Scenario: Mill's host takes the first 30 MW of its curve
      Given "MILL_COGEN" is registered with:
        | kind | behind_the_meter |
      And "MILL_COGEN" sends a Day-Ahead self-committed bid with:
        | host load MW | 30       |
        | curve        | 100 @ 40 |
      And "WEST" has a load forecast with:
        | forecast MW | 100 |
      When NYISO runs "day-ahead"
      Then "MILL_COGEN" is scheduled at 70 MW

    @boundary
    Scenario Outline: NYISO keeps ISO-Managed storage within its limits, after losses
      Given "WEST" has a load forecast with:
        | forecast | 0 |
      And "CEDAR_ST" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0                  |
        | curve             | 50 @ 10; 100 @ 100 |
      And "BATTERY" is registered with:
        | kind                 | storage |
        | roundtrip efficiency | 0.8     |
      And "BATTERY" sends a Day-Ahead storage bid for hours 13-14 with:
        | energy management   | <management> |
        | beginning energy    | 0            |
        | upper storage limit | <limit>      |
      And "WEST" has a load forecast for hour 14 with:
        | forecast | 90 |
      When NYISO runs "day-ahead"
      Then "BATTERY" is scheduled at <first> MW in hour 13
      And "BATTERY" is scheduled at <second> MW in hour 14

      Examples:
        | management   | limit | first | second |
        | ISO-Managed  | 80    | -20   | 16     |
        | ISO-Managed  | 8     | -10   | 8      |
        | Self-Managed | 8     | -20   | 20     |

    @boundary
    Scenario Outline: Behind the meter, only the curve above the Host Load counts, up to the Injection Limit
      Given "WEST" has a load forecast with:
        | forecast | 0 |
      And "MILL" is registered with:
        | kind            | behind_the_meter |
        | injection limit | <limit>          |
      And "MILL" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0       |
        | host load         | 30      |
        | UOLn              | <limit> |
        | UOLe              | <limit> |
      And "WEST" has a load forecast for hour 14 with:
        | forecast | 100 |
      When NYISO runs "day-ahead"
      Then "MILL" is scheduled at <MW> MW in hour 14
      And the total bid cost is <cost>

      Examples:
        | limit | MW | cost |
        | 100   | 70 | 6200 |
        | 50    | 50 | 7200 |

    @boundary
    Scenario: A self-schedule is cut to the UOLe
      Given "HYDRO" sends a Day-Ahead self-committed bid with:
        | mode | Self-Committed Fixed |
        | UOLn | 40                   |
        | UOLe | 45                   |
      And "WEST" has a load forecast with:
        | forecast | 100 |
      When NYISO runs "day-ahead"
      Then "HYDRO" is scheduled at 45 MW

    @boundary
    Scenario Outline: Which upper limit holds
      Given "CLR" sends a Day-Ahead bid for hours 13-17 with:
        | UOLn | 80 |
      And "CLR" has a Day-Ahead schedule for hour 13 with:
        | energy MW | 80 |
      And "CLR" has a Day-Ahead schedule for hours 14-16 with:
        | energy MW        | 95  |
        | emergency limits | yes |
      And "CLR" has a schedule change for hour 13 with:
        | modified MW | 90 |
      And "CLR" has a schedule change for hour 15 with:
        | modified MW | 95 |
      And "CLR" has a schedule change for hour 17 with:
        | modified MW | 1 |
      And "CLR" has a Day-Ahead schedule for hour 16 with:
        | energy MW | 70 |
      When the run in hand is "<run>"
      Then "normal limit" is <raised> for "CLR" in hour 13
      And "normal limit" is <carried over> for "CLR" in hour 14
      And "normal limit" is 80 for "CLR" in hour 16
      And "must run" is <out of merit> for "CLR" for hours 13, 17
      And "must run" is no for "CLR" for hours 14-16

      Examples:
        | run       | raised | carried over | out of merit |
        | day-ahead | 80     | 80           | no           |
        | rtd       | 90     | 100          | yes          |

  @who-may-be-moved @response-in-run
  Rule: Flexible units move at their response rate, and fixed ones hold their schedule
    A unit moves no faster than its least normal response rate, or its emergency rate in a pickup. Except in a maximum
    generation pickup, a Self-Committed Fixed unit holds its own schedule, and in real time an ISO-Committed Fixed unit
    holds its earlier one. RTC may reschedule the latter if NYISO has approved that, or it is a 15-minute unit.
    Section: Services Tariff 4.2.1.3.3, 4.2.1.4, 4.4.1.2.1, 4.4.1.2.4, 4.4.3

    Background:
      Given "CEDAR_ST" has sent a Day-Ahead self-committed bid with:
        | self-committed MW | 0         |
        | UOLn              | 500       |
        | UOLe              | 500       |
        | curve             | 500 @ 100 |

    Scenario: Alder is cheaper, but climbs only 2 MW a minute
      Given "ALDER_CC" is registered with:
        | normal response rates | 2 |
      And "ALDER_CC" sends a Real-Time bid with:
        | curve | 100 @ 40 |
      And "ALDER_CC" has an initial state with:
        | initial MW | 50 |
      And "WEST" has a load forecast with:
        | forecast MW | 100 |
      When NYISO runs "rtd" at 14:00
      Then "ALDER_CC" is scheduled at 60 MW at 14:00

    Scenario: Dover is cheaper, but has fixed its own schedule
      Given "DOVER_HYDRO" sends a Day-Ahead self-committed bid with:
        | mode              | Self-Committed Fixed |
        | self-committed MW | 50                   |
        | curve             | 100 @ 10             |
      And "WEST" has a load forecast with:
        | forecast MW | 100 |
      When NYISO runs "day-ahead"
      Then "DOVER_HYDRO" is scheduled at 50 MW

    @boundary
    Scenario: A unit climbs at its least normal response rate
      Given "GT" is registered with:
        | normal response rates   | 2; 0.5 |
        | emergency response rate | 2      |
      And "GT" sends a Day-Ahead bid
      And "GT" has an initial state with:
        | initial MW | 20 |
      And "WEST" has a load forecast with:
        | forecast | 100 |
      When NYISO runs "day-ahead"
      Then "GT" is scheduled at 50 MW in hour 0
      And "GT" is scheduled at 80 MW in hour 1
      And "GT" is scheduled at 100 MW for hours 2-23

    @boundary
    Scenario Outline: Whom each run may move, and how fast
      Given "FIXED" is registered with:
        | normal response rates   | 3 |
        | emergency response rate | 5 |
      And "FIXED" sends a Day-Ahead bid for hour 14 with:
        | mode | ISO-Committed Fixed |
      And "APPROVED" is registered with:
        | ISO-Committed Fixed approved | yes |
      And "APPROVED" sends a Day-Ahead bid for hour 14 with:
        | mode | ISO-Committed Fixed |
      And "DEMAND" is registered with:
        | kind | demand_side |
      And "DEMAND" sends a Day-Ahead bid for hour 14
      When the run in hand is "<run>"
      Then "holds earlier schedule" is <held> for "FIXED"
      And "holds earlier schedule" is <held if approved> for "APPROVED"
      And "holds earlier schedule" is no for "DEMAND"
      And "scheduled by RTC" is <by RTC> for "APPROVED"
      And "scheduled by RTC" is no for "DEMAND"
      And "ramp rate" is <rate> for "FIXED"
      And "may not fall" is <may not fall> for "FIXED"
      And "goes to maximum" is <to maximum> for "FIXED"
      And "goes to maximum" is no for "DEMAND"

      Examples:
        | run                  | held | held if approved | by RTC | rate | may not fall | to maximum |
        | day-ahead            | no   | no               | no     | 3    | no           | no         |
        | rtc                  | yes  | no               | yes    | 3    | no           | no         |
        | large-reserve-pickup | yes  | yes              | no     | 5    | yes          | no         |
        | max-gen-pickup       | yes  | yes              | no     | 5    | no           | yes        |

    @boundary
    Scenario Outline: RTC, and no other run, reschedules a 15-minute unit
      Given "FIXED" is registered with:
        | fifteen minute unit          | <15-minute unit> |
        | ISO-Committed Fixed approved | no               |
      And "FIXED" sends a Day-Ahead bid for hour 14 with:
        | mode | ISO-Committed Fixed |
      When the run in hand is "<run>"
      Then "holds earlier schedule" is <held> for "FIXED"

      Examples:
        | 15-minute unit | run | held |
        | yes            | rtc | no   |
        | no             | rtc | yes  |
        | yes            | rtd | yes  |
