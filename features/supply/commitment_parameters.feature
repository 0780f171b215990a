Feature: Commitment parameters
  The User's Guide (7.3) allows six pairs of figures on a start-up cost curve and on a notification time curve.
  The time to start grows with the hours off line; a start-up cost that falls with them draws only a warning.
  A unit asks to run for 24 hours at most, and allows up to nine stops a day, or none (Day-Ahead Manual 4.2.4).
  An aggregation has none of these parameters.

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

  Scenario: The time to start grows with the hours off line
    When "ST-1" sends commitment parameters with:
      | notification curve | 4 @ 1; 5 @ 1 |
    Then the rule "commitment-curve-not-rising" rejects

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

  @boundary
  Scenario Outline: A minimum run is 24 hours at most
    When "ST-1" sends commitment parameters with:
      | minimum run hours | <hours> |
    Then the result under "minimum-run-too-long" is <outcome>

    Examples:
      | hours | outcome   |
      | 24    | pass      |
      | 24.01 | rejection |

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
