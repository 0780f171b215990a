Feature: Limits that give way
  What a run does, and at what price, when not every limit and load can be met.

  @transmission-shortage-price @transmission-demand-curves-in-force @transmission_demand_curves
  Rule: A transmission limit may be exceeded, at a rising price
    From 14 November 2023, flow over a limit costs $200, $350, $600, $1,500 and $2,500 per MWh for each fifth, rounded
    to whole MW, of the facility's reliability margin (20 MW unless stated), and $4,000 beyond those steps. An
    identified facility costs $100 within its margin and $250 beyond. With no margin, any excess costs $4,000.
    Section: Day-Ahead Manual 4.3.5.1, 4.3.5.2

    Background:
      Given "DOVER_HYDRO" is registered with:
        | zone | A |
      And "DOVER_HYDRO" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0       |
        | UOLn              | 200     |
        | UOLe              | 200     |
        | curve             | 200 @ 0 |
      And "N.Y.C." has a load forecast with:
        | forecast MW | 100 |

    Scenario: The line into the city is 5 MW over, in the second fifth of its margin
      Given "Into the City" has an interface limit with:
        | limit MW      | 95     |
        | shift factors | J @ -1 |
      When NYISO runs "rtd" at 14:00
      Then the LBMP at "N.Y.C." is $350 at 14:00

    Scenario: The line is 30 MW over, beyond its margin
      Given "Into the City" has an interface limit with:
        | limit MW      | 70     |
        | shift factors | J @ -1 |
      When NYISO runs "rtd" at 14:00
      Then the LBMP at "N.Y.C." is $4,000 at 14:00

    @boundary
    Scenario Outline: Each fifth of a facility's margin has its price
      Given "Into the City" has an interface limit with:
        | limit              | <limit>      |
        | shift factors      | J @ -1       |
        | reliability margin | <margin>     |
        | identified         | <identified> |
      When NYISO runs "rtd" at 04:00
      Then the LBMP at "N.Y.C." is <LBMP> at 04:00
      And the schedule says "the interface Into the City is overloaded by the load in 04:00"

      Examples:
        | limit | margin | identified | LBMP |
        | 96.1  | empty  | no         | 200  |
        | 95.9  | empty  | no         | 350  |
        | 91    | empty  | no         | 600  |
        | 87    | empty  | no         | 1500 |
        | 80.1  | empty  | no         | 2500 |
        | 79.9  | empty  | no         | 4000 |
        | 91    | 50     | no         | 200  |
        | 99    | 0      | no         | 4000 |
        | 98.1  | 8      | no         | 200  |
        | 81    | empty  | yes        | 100  |
        | 79    | empty  | yes        | 250  |

    @boundary
    Scenario Outline: Those prices date from 14 November 2023
      Given the Dispatch Day is <day>
      And "DOVER_HYDRO" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0       |
        | UOLn              | 200     |
        | UOLe              | 200     |
        | curve             | 200 @ 0 |
      And "N.Y.C." has a load forecast with:
        | forecast | 100 |
      And "Into the City" has an interface limit with:
        | limit         | 99     |
        | shift factors | J @ -1 |
      When NYISO runs "rtd" at 04:00
      Then the LBMP at "N.Y.C." is <LBMP> at 04:00

      Examples:
        | day        | LBMP |
        | 2023-11-13 | 4000 |
        | 2023-11-14 | 200  |

    @boundary
    Scenario: The manual's first example: one facility's relief serves both of its constraints
      Given "HARBOR" is registered with:
        | zone | J |
      And "HARBOR" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0        |
        | UOLn              | 50       |
        | UOLe              | 50       |
        | curve             | 50 @ 300 |
      And "Base case" has an interface limit with:
        | limit         | 98     |
        | shift factors | J @ -1 |
        | facility      | X      |
      And "Contingency" has an interface limit with:
        | limit         | 99     |
        | shift factors | J @ -1 |
        | facility      | X      |
      When NYISO runs "rtd" at 04:00
      Then "HARBOR" is scheduled at 0 MW at 04:00
      And the LBMP at "N.Y.C." is 200 at 04:00

    @boundary
    Scenario Outline: The manual's second and third examples: each constraint has its own redispatch
      Given "ONE" is registered with:
        | zone | H |
      And "ONE" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0                  |
        | UOLn              | 50                 |
        | UOLe              | 50                 |
        | curve             | 50 @ <cost of one> |
      And "TWO" is registered with:
        | zone | I |
      And "TWO" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0        |
        | UOLn              | 50       |
        | UOLe              | 50       |
        | curve             | 50 @ 130 |
      And "Base case" has an interface limit with:
        | limit         | <base limit>   |
        | shift factors | J @ -1; H @ -1 |
        | facility      | X              |
      And "Contingency" has an interface limit with:
        | limit         | <contingency limit> |
        | shift factors | J @ -1; I @ -1      |
        | facility      | X                   |
      When NYISO runs "rtd" at 04:00
      Then "ONE" is scheduled at <ONE> MW at 04:00
      And "TWO" is scheduled at <TWO> MW at 04:00
      And the LBMP at "MILLWD" is <base price> at 04:00

      Examples:
        | base limit | contingency limit | cost of one | ONE | TWO | base price |
        | 98         | 97                | 100         | 0   | 1   | 70         |
        | 94         | 96                | 250         | 2   | 0   | 250        |

  @violation_price @run-horizon
  Rule: Load is the last to give way
    When not everything can be met, reserves and regulation give way first, then transmission limits, then interchange
    transfer and ramp limits, and then load. But where reserves, regulation or transmission have priced demand curves,
    the cheapest step gives way first. Day-Ahead, load bids are cut pro rata, at the price of the last MW supplied. In
    real time, unserved load costs $4,000 per MWh.
    Section: Day-Ahead Manual 4.3.6, 8.4

    Background:
      Given "DOVER_HYDRO" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0       |
        | UOLn              | 200     |
        | UOLe              | 200     |
        | curve             | 200 @ 0 |

    Scenario: Day-Ahead, 250 MW of load bids share Dover's 200 MW
      Given "METRO_LOAD" sends a Day-Ahead load bid with:
        | fixed MW | 150 |
      And "UPSTATE_LOAD" sends a Day-Ahead load bid with:
        | fixed MW | 100 |
      When NYISO runs "day-ahead"
      Then "METRO_LOAD" is scheduled at 120 MW
      And "UPSTATE_LOAD" is scheduled at 80 MW

    Scenario: In real time the city is 20 MW short
      Given "N.Y.C." has a load forecast with:
        | forecast MW | 220 |
      When NYISO runs "rtd" at 14:00
      Then the LBMP at "N.Y.C." is $4,000 at 14:00

    @boundary
    Scenario: Reserves give way before a transmission limit does
      Given "DOVER_HYDRO" is registered with:
        | zone | A |
      And "N.Y.C." has a load forecast with:
        | forecast | 100 |
      # HARBOR could hold the reserve only by leaving the line 50 MW over its limit.
      And "HARBOR" is registered with:
        | zone | J |
      And "HARBOR" sends a Day-Ahead self-committed bid with:
        | self-committed MW                | 0       |
        | UOLn                             | 50      |
        | UOLe                             | 50      |
        | curve                            | 50 @ 30 |
        | 10-minute spinning reserve price | 0       |
      And "Into the City" has an interface limit with:
        | limit              | 50     |
        | shift factors      | J @ -1 |
        | reliability margin | 0      |
      And "NYCA" has a requirement with:
        | product      | spinning |
        | demand curve | 50       |
      When NYISO runs "day-ahead"
      Then "HARBOR" is scheduled at 50 MW
      And the schedule says "the requirement NYCA spinning is short in hour 0 to hour 23, by up to 50 MW"
      And the schedule does not say "overloaded"

    @boundary
    Scenario: Short of supply Day-Ahead, load bids are prorated, at the price of the last MW
      Given "DOVER_HYDRO" is registered with:
        | zone | A |
      And "N.Y.C." has a load forecast with:
        | forecast | 100 |
      And "DOVER_HYDRO" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0        |
        | UOLn              | 200      |
        | UOLe              | 200      |
        | curve             | 200 @ 20 |
      And "N.Y.C." sends a Day-Ahead load bid for hour 14 with:
        | fixed | 150 |
      And "WEST" sends a Day-Ahead load bid for hour 14 with:
        | fixed | 100 |
      When NYISO runs "day-ahead"
      Then "N.Y.C." is scheduled at 120 MW in hour 14
      And "WEST" is scheduled at 80 MW in hour 14
      And the LBMP at "N.Y.C." is 20 in hour 14
      And the schedule says "at fault: supply is short of the load in hour 14, by up to 50 MW"

    @boundary
    Scenario: A forecast beyond all capacity is a warning, and the bid load is scheduled
      Given "DOVER_HYDRO" is registered with:
        | zone | A |
      And "N.Y.C." has a load forecast with:
        | forecast | 100 |
      And "N.Y.C." sends a Day-Ahead load bid with:
        | fixed | 90 |
      And "N.Y.C." has a load forecast for hour 14 with:
        | forecast | 201 |
      When NYISO runs "day-ahead"
      Then "DOVER_HYDRO" is scheduled at 90 MW
      And the schedule says "Warning: supply is short of the forecast load in hour 14, by up to 1 MW"
      And the schedule does not say "at fault"

    @boundary
    Scenario: The pass for forecast load sets no price
      Given "DOVER_HYDRO" is registered with:
        | zone | A |
      And "N.Y.C." has a load forecast with:
        | forecast | 100 |
      And "DOVER_HYDRO" sends a Day-Ahead self-committed bid with:
        | self-committed MW                | 0       |
        | UOLn                             | 120     |
        | UOLe                             | 120     |
        | curve                            | 120 @ 0 |
        | 10-minute spinning reserve price | 2       |
      And "N.Y.C." sends a Day-Ahead load bid with:
        | fixed | 50 |
      And "NYCA" has a requirement with:
        | product      | spinning |
        | demand curve | 30 @ 775 |
      When NYISO runs "day-ahead"
      Then the price of 10-minute spinning reserve in "J" is 2 in hour 14
      And the schedule does not say "at fault"

    @boundary
    Scenario: A shortage in an advisory step neither stops the binding one nor lifts its limits
      Given "DOVER_HYDRO" is registered with:
        | zone | A |
      And "N.Y.C." has a load forecast with:
        | forecast | 100 |
      And "DOVER_HYDRO" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0        |
        | UOLn              | 90       |
        | UOLe              | 200      |
        | curve             | 200 @ 20 |
      And "HARBOR" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0       |
        | UOLn              | 20      |
        | UOLe              | 20      |
        | curve             | 20 @ 90 |
      And "N.Y.C." has a load forecast with:
        | start    | 14:45 |
        | end      | 15:00 |
        | forecast | 111   |
      When NYISO runs "rtd" at 13:55
      Then "DOVER_HYDRO" is scheduled at 90 MW at 13:55
      And the LBMP at "N.Y.C." is 90 at 13:55
      And the schedule says "Warning, for advisory steps only: supply is short of the load in 14:45, by up to 1 MW"
      And the schedule does not say "at fault"

    @boundary
    Scenario: Nor is a line overloaded now to climb towards a later load
      Given "DOVER_HYDRO" is registered with:
        | zone | A |
      And "N.Y.C." has a load forecast with:
        | forecast | 100 |
      And "DOVER_HYDRO" is registered with:
        | normal response rates | 1 |
      And "DOVER_HYDRO" has an initial state with:
        | initial MW | 50 |
      And "HARBOR" is registered with:
        | zone | J |
      And "HARBOR" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0       |
        | UOLn              | 50      |
        | UOLe              | 50      |
        | curve             | 50 @ 30 |
      And "Into the City" has an interface limit with:
        | limit         | 50     |
        | shift factors | J @ -1 |
      And "N.Y.C." has a load forecast with:
        | start    | 14:05 |
        | end      | 15:00 |
        | forecast | 115   |
      When NYISO runs "rtd" at 14:00
      Then "DOVER_HYDRO" is scheduled at 50 MW at 14:00
      And the schedule does not say "at fault"

    @boundary
    Scenario: A load that steps faster than the units can is short, at the assumed price
      Given "DOVER_HYDRO" is registered with:
        | zone | A |
      And "N.Y.C." has a load forecast with:
        | forecast | 100 |
      And "DOVER_HYDRO" is registered with:
        | normal response rates | 2 |
      And "DOVER_HYDRO" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "N.Y.C." has a load forecast for hour 15 with:
        | forecast | 111 |
      When NYISO runs "rtd" at 15:00
      Then "DOVER_HYDRO" is scheduled at 110 MW at 15:00
      And the LBMP at "N.Y.C." is 4000 at 15:00
      And the schedule says "at fault: supply is short of the load in 15:00, by up to 1 MW"

    @boundary
    Scenario Outline: Which steps of a run are binding
      When the run in hand is "<run>" at 14:00
      Then "binding steps" is <steps> for "run"

      Examples:
        | run | steps |
        | rtc | 3     |
        | rtd | 1     |
