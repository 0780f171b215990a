Feature: Commitment parameters
  The standing figures that tell NYISO how a unit starts, runs and stops.

  @commitment-curve-too-long
  Rule: A start-up or notification curve has at most six points
    A unit's start-up cost curve may have at most six points, and so may its notification time curve. Each point gives
    hours off line, then the cost of a start or the hours that it takes.
    Section: User's Guide 7.3

    Scenario: Cedar prices seven kinds of start
      When "CEDAR_ST" sends commitment parameters with:
        | start-up curve | 2 @ 4000; 4 @ 5000; 8 @ 6000; 12 @ 7000; 24 @ 8000; 48 @ 9000; 72 @ 10000 |
      Then the submission is rejected under "commitment-curve-too-long"

    Scenario: Cedar prices a hot, a warm and a cold start
      When "CEDAR_ST" sends commitment parameters with:
        | start-up curve | 8 @ 6000; 24 @ 8000; 72 @ 10000 |
      Then the submission satisfies "commitment-curve-too-long"

    @boundary
    Scenario Outline: A curve has at most six points
      When "ST-1" sends commitment parameters with:
        | <curve> curve | 1 @ 1; 2 @ 2; 3 @ 3; 4 @ 4; 5 @ 5; <from the sixth point> |
      Then the result under "commitment-curve-too-long" is <outcome>

      Examples:
        | curve        | from the sixth point | outcome   |
        | start-up     | 6 @ 6                | pass      |
        | start-up     | 6 @ 6; 7 @ 7         | rejection |
        | notification | 6 @ 6                | pass      |
        | notification | 6 @ 6; 7 @ 7         | rejection |

    @boundary
    Scenario: With neither curve there are no points to count
      When "ST-1" sends commitment parameters with:
        | minimum run hours | 4 |
      Then the rule "commitment-curve-too-long" does not apply

  @commitment-curve-incomplete
  Rule: Each point of a start-up or notification curve is a pair
    Each point of a start-up cost curve should give both the hours off line and the cost. Each point of a notification
    time curve should give both the hours off line and the hours to start.
    Section: User's Guide 7.3

    Scenario: Cedar leaves out the cost of a cold start
      When "CEDAR_ST" sends commitment parameters with:
        | start-up curve | 8 @ 6000; 72 @ |
      Then the submission draws a warning under "commitment-curve-incomplete"

    Scenario: Cedar fills it in
      When "CEDAR_ST" sends commitment parameters with:
        | start-up curve | 8 @ 6000; 72 @ 10000 |
      Then the submission satisfies "commitment-curve-incomplete"

    @boundary
    Scenario Outline: Each point is a pair
      When "ST-1" sends commitment parameters with:
        | <curve> curve | <points> |
      Then the result under "commitment-curve-incomplete" is <outcome>

      Examples:
        | curve        | points              | outcome |
        | start-up     | 4 @ 1000; 12 @ 1500 | pass    |
        | start-up     | 4 @ 1000; 12 @      | warning |
        | start-up     | 4 @ 1000; @ 1500    | warning |
        | notification | 4 @ 1; 12 @ 2       | pass    |
        | notification | 4 @ 1; 12 @         | warning |
        | notification | 4 @ 1; @ 2          | warning |

  @commitment-curve-not-rising
  Rule: Both curves are in order of hours off line, and the time to start rises with them
    On both the start-up cost curve and the notification time curve, each point must have more hours off line than the
    one before. On the notification curve the hours to start must rise too; equal values are not allowed.
    Section: User's Guide 7.3

    Scenario: Cedar claims to start faster cold than hot
      When "CEDAR_ST" sends commitment parameters with:
        | notification curve | 8 @ 6; 72 @ 4 |
      Then the submission is rejected under "commitment-curve-not-rising"

    Scenario: Cedar takes longer from cold
      When "CEDAR_ST" sends commitment parameters with:
        | notification curve | 8 @ 4; 72 @ 12 |
      Then the submission satisfies "commitment-curve-not-rising"

    @boundary
    Scenario Outline: Curves rise with the hours off line
      When "ST-1" sends commitment parameters with:
        | <curve> curve | <points> |
      Then the result under "commitment-curve-not-rising" is <outcome>

      Examples:
        | curve        | points                | outcome   |
        | start-up     | 4 @ 1000; 5 @ 1000.01 | pass      |
        | start-up     | 4 @ 1000; 5 @ 999.99  | pass      |
        | start-up     | 4 @ 1000; 4 @ 1500    | rejection |
        | notification | 4 @ 1; 5 @ 1.1        | pass      |
        | notification | 4 @ 1; 5 @ 0.9        | rejection |
        | notification | 4 @ 1; 4 @ 2          | rejection |

    @boundary
    Scenario: The time to start grows with the hours off line
      When "ST-1" sends commitment parameters with:
        | notification curve | 4 @ 1; 5 @ 1 |
      Then the rule "commitment-curve-not-rising" rejects

  @start-up-cost-falls
  Rule: A start costs no less after longer off line
    Along a start-up cost curve, the cost should stay level or rise as the hours off line grow. It should never fall.
    Section: User's Guide 7.3

    Scenario: Cedar's cold start is cheaper than its hot one
      When "CEDAR_ST" sends commitment parameters with:
        | start-up curve | 8 @ 6000; 72 @ 5000 |
      Then the submission draws a warning under "start-up-cost-falls"

    Scenario: Harbor's start costs the same, hot or cold
      When "HARBOR_GT" sends commitment parameters with:
        | start-up curve | 1 @ 1500; 24 @ 1500 |
      Then the submission satisfies "start-up-cost-falls"

    @boundary
    Scenario Outline: A start should cost no less after longer off line
      When "ST-1" sends commitment parameters with:
        | start-up curve | <points> |
      Then the result under "start-up-cost-falls" is <outcome>
      And nothing is rejected

      Examples:
        | points                | outcome |
        | 4 @ 1000; 5 @ 1000.01 | pass    |
        | 4 @ 1000; 5 @ 1000    | pass    |
        | 4 @ 1000; 5 @ 999.99  | warning |

  @minimum-run-too-long
  Rule: The minimum run time is a day at most
    The minimum run time in a unit's commitment parameters may be at most 24 hours.
    Section: User's Guide 7.3.1

    Scenario: Cedar wants to run for two days once started
      When "CEDAR_ST" sends commitment parameters with:
        | minimum run hours | 48 |
      Then the submission is rejected under "minimum-run-too-long"

    Scenario: Cedar settles for one day
      When "CEDAR_ST" sends commitment parameters with:
        | minimum run hours | 24 |
      Then the submission satisfies "minimum-run-too-long"

    @boundary
    Scenario Outline: A minimum run is 24 hours at most
      When "ST-1" sends commitment parameters with:
        | minimum run hours | <hours> |
      Then the result under "minimum-run-too-long" is <outcome>

      Examples:
        | hours | outcome   |
        | 24    | pass      |
        | 24.01 | rejection |

  @commitment-time-negative
  Rule: No time or count among the commitment parameters is negative
    The minimum run time, minimum down time, notification time and maximum stops a day must each be zero or more. So
    must all the hours on the start-up and notification curves.
    Section: User's Guide 7.3.1, 8.2.2

    Scenario: A minus sign slips into Alder's down time
      When "ALDER_CC" sends commitment parameters with:
        | minimum down hours | -4 |
      Then the submission is rejected under "commitment-time-negative"

    Scenario: Dover needs no time between runs
      When "DOVER_HYDRO" sends commitment parameters with:
        | minimum down hours | 0 |
      Then the submission satisfies "commitment-time-negative"

    @boundary
    Scenario Outline: No time or count is negative
      When "ST-1" sends commitment parameters with:
        | <field> | <value> |
      Then the result under "commitment-time-negative" is <outcome>

      Examples:
        | field                 | value        | outcome   |
        | minimum run hours     | 0            | pass      |
        | minimum run hours     | -0.01        | rejection |
        | minimum down hours    | 0            | pass      |
        | minimum down hours    | -0.01        | rejection |
        | notification hours    | 0            | pass      |
        | notification hours    | -0.01        | rejection |
        | maximum stops per day | 0            | pass      |
        | maximum stops per day | -1           | rejection |
        | start-up curve        | 0 @ 1000     | pass      |
        | start-up curve        | -0.01 @ 1000 | rejection |
        | notification curve    | 0 @ 0        | pass      |
        | notification curve    | -0.01 @ 1    | rejection |
        | notification curve    | 4 @ -0.01    | rejection |

  @commitment-data-not-allowed
  Rule: An aggregation gives no commitment parameters
    An aggregation, whether of Distributed Energy Resources or of another kind, may not submit commitment parameters,
    since NYISO dispatches it but never starts it.
    Section: User's Guide 7.3

    Scenario: Hudson asks for a minimum run
      Given "HUDSON_DER" is registered with:
        | kind | DER aggregation |
      When "HUDSON_DER" sends commitment parameters with:
        | minimum run hours | 4 |
      Then the submission is rejected under "commitment-data-not-allowed"

    Scenario: Alder, a generator, asks the same
      Given "ALDER_CC" is registered with:
        | kind | generator |
      When "ALDER_CC" sends commitment parameters with:
        | minimum run hours | 4 |
      Then the submission satisfies "commitment-data-not-allowed"

    @boundary
    Scenario Outline: An aggregation has no commitment parameters
      Given "UNIT-1" is registered with:
        | kind | <kind> |
      When "UNIT-1" sends commitment parameters with:
        | minimum run hours | 1 |
      Then the result under "commitment-data-not-allowed" is <outcome>

      Examples:
        | kind            | outcome   |
        | generator       | pass      |
        | aggregation     | rejection |
        | DER aggregation | rejection |

  @stops-per-day-out-of-range
  Rule: A unit allows up to nine stops a day
    The maximum number of stops that a unit allows in a day should be from zero to nine, both included.
    Section: User's Guide 7.3

    Scenario: Dover allows twelve stops
      When "DOVER_HYDRO" sends commitment parameters with:
        | maximum stops per day | 12 |
      Then the submission draws a warning under "stops-per-day-out-of-range"

    Scenario: Harbor allows three
      When "HARBOR_GT" sends commitment parameters with:
        | maximum stops per day | 3 |
      Then the submission satisfies "stops-per-day-out-of-range"

    @boundary
    Scenario Outline: A unit allows up to nine stops a day
      When "ST-1" sends commitment parameters with:
        | maximum stops per day | <stops> |
      Then the result under "stops-per-day-out-of-range" is <outcome>

      Examples:
        | stops | outcome |
        | -1    | warning |
        | 0     | pass    |
        | 1     | pass    |
        | 9     | pass    |
        | 10    | warning |
