Feature: Commitment parameters
  The User's Guide (7.3) allows six pairs of figures on a start-up cost curve and on a notification time curve.
  The time to start grows with the hours off line; a start-up cost that falls with them draws only a warning.
  A unit asks to run for 24 hours at most, and allows up to nine stops a day, or none (Day-Ahead Manual 4.2.4).
  An aggregation has none of these parameters.

  Scenario Outline: A curve has at most six points
    When "ST-1" sends commitment parameters with:
      | <curve> curve | 1 @ 1; 2 @ 2; 3 @ 3; 4 @ 4; 5 @ 5; <from the sixth point> |
    Then the rule "commitment-curve-too-long" <outcome>

    Examples:
      | curve        | from the sixth point | outcome |
      | start-up     | 6 @ 6                | passes  |
      | start-up     | 6 @ 6; 7 @ 7         | rejects |
      | notification | 6 @ 6                | passes  |
      | notification | 6 @ 6; 7 @ 7         | rejects |

  Scenario Outline: Each point is a pair
    When "ST-1" sends commitment parameters with:
      | <curve> curve | <points> |
    Then the rule "commitment-curve-incomplete" <outcome>

    Examples:
      | curve        | points              | outcome |
      | start-up     | 4 @ 1000; 12 @ 1500 | passes  |
      | start-up     | 4 @ 1000; 12 @      | warns   |
      | start-up     | 4 @ 1000; @ 1500    | warns   |
      | notification | 4 @ 1; 12 @ 2       | passes  |
      | notification | 4 @ 1; 12 @         | warns   |
      | notification | 4 @ 1; @ 2          | warns   |

  Scenario Outline: Curves rise with the hours off line
    When "ST-1" sends commitment parameters with:
      | <curve> curve | <points> |
    Then the rule "commitment-curve-not-rising" <outcome>

    Examples:
      | curve        | points                | outcome |
      | start-up     | 4 @ 1000; 5 @ 1000.01 | passes  |
      | start-up     | 4 @ 1000; 5 @ 999.99  | passes  |
      | start-up     | 4 @ 1000; 4 @ 1500    | rejects |
      | notification | 4 @ 1; 5 @ 1.1        | passes  |
      | notification | 4 @ 1; 5 @ 0.9        | rejects |
      | notification | 4 @ 1; 4 @ 2          | rejects |

  Scenario Outline: A unit allows up to nine stops a day
    When "ST-1" sends commitment parameters with:
      | maximum stops per day | <stops> |
    Then the rule "stops-per-day-out-of-range" <outcome>

    Examples:
      | stops | outcome |
      | -1    | warns   |
      | 0     | passes  |
      | 1     | passes  |
      | 9     | passes  |
      | 10    | warns   |

  Scenario: The time to start grows with the hours off line
    When "ST-1" sends commitment parameters with:
      | notification curve | 4 @ 1; 5 @ 1 |
    Then the rule "commitment-curve-not-rising" rejects

  Scenario Outline: A start should cost no less after longer off line
    When "ST-1" sends commitment parameters with:
      | start-up curve | <points> |
    Then the rule "start-up-cost-falls" <outcome>
    And nothing is rejected

    Examples:
      | points                | outcome |
      | 4 @ 1000; 5 @ 1000.01 | passes  |
      | 4 @ 1000; 5 @ 1000    | passes  |
      | 4 @ 1000; 5 @ 999.99  | warns   |

  Scenario Outline: A minimum run is 24 hours at most
    When "ST-1" sends commitment parameters with:
      | minimum run hours | <hours> |
    Then the rule "minimum-run-too-long" <outcome>

    Examples:
      | hours | outcome |
      | 24    | passes  |
      | 24.01 | rejects |

  Scenario Outline: No time or count is negative
    When "ST-1" sends commitment parameters with:
      | <field> | <value> |
    Then the rule "commitment-time-negative" <outcome>

    Examples:
      | field                 | value        | outcome |
      | minimum run hours     | 0            | passes  |
      | minimum run hours     | -0.01        | rejects |
      | minimum down hours    | 0            | passes  |
      | minimum down hours    | -0.01        | rejects |
      | notification hours    | 0            | passes  |
      | notification hours    | -0.01        | rejects |
      | maximum stops per day | 0            | passes  |
      | maximum stops per day | -1           | rejects |
      | start-up curve        | 0 @ 1000     | passes  |
      | start-up curve        | -0.01 @ 1000 | rejects |
      | notification curve    | 0 @ 0        | passes  |
      | notification curve    | -0.01 @ 1    | rejects |
      | notification curve    | 4 @ -0.01    | rejects |

  Scenario Outline: An aggregation has no commitment parameters
    Given "UNIT-1" is registered with:
      | kind | <kind> |
    When "UNIT-1" sends commitment parameters with:
      | minimum run hours | 1 |
    Then the rule "commitment-data-not-allowed" <outcome>

    Examples:
      | kind            | outcome |
      | generator       | passes  |
      | aggregation     | rejects |
      | DER aggregation | rejects |
