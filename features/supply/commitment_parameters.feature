Feature: Commitment parameters
  The User's Guide (7.3) allows six pairs of figures on a start-up cost curve and on a notification time curve.
  The time to start grows with the hours off line, and the start-up cost is taken never to fall with them.
  A unit allows from one to nine stops a day.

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
      | start-up     | 4 @ 1000; 5 @ 999.99  | rejects |
      | start-up     | 4 @ 1000; 4 @ 1500    | rejects |
      | notification | 4 @ 1; 5 @ 1.1        | passes  |
      | notification | 4 @ 1; 5 @ 0.9        | rejects |
      | notification | 4 @ 1; 4 @ 2          | rejects |

  Scenario Outline: A unit allows one to nine stops a day
    When "ST-1" sends commitment parameters with:
      | maximum stops per day | <stops> |
    Then the rule "stops-per-day-out-of-range" <outcome>

    Examples:
      | stops | outcome |
      | 0     | warns   |
      | 1     | passes  |
      | 9     | passes  |
      | 10    | warns   |

  Scenario: The time to start grows with the hours off line
    When "ST-1" sends commitment parameters with:
      | notification curve | 4 @ 1; 5 @ 1 |
    Then the rule "commitment-curve-not-rising" rejects
