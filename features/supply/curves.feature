Feature: Energy curves
  Under Services Tariff 4.2.1.3.2 an energy curve has eleven steps at most, each dearer than the last. The User's
  Guide (7.4.1) adds that the curve should reach UOLe, that a flexible unit needs room to move along it, and that
  opportunity costs follow the curve and do not fall. With no curve a unit is taken at its minimum. Report P-10, which
  is old and undated, refuses a curve that ends under that minimum.

  Scenario Outline: A curve has at most eleven steps
    When "GT-1" sends a <market> bid for hour 14 with:
      | curve | 21 @ 1; 22 @ 2; 23 @ 3; 24 @ 4; 25 @ 5; 26 @ 6; 27 @ 7; 28 @ 8; 29 @ 9; <from the tenth step> |
    Then the rule "curve-too-many-steps" <outcome>

    Examples:
      | market    | from the tenth step        | outcome |
      | Day-Ahead | 100 @ 10                   | passes  |
      | Day-Ahead | 30 @ 10; 100 @ 11          | passes  |
      | Day-Ahead | 30 @ 10; 31 @ 11; 100 @ 12 | rejects |
      | Real-Time | 30 @ 10; 31 @ 11; 100 @ 12 | rejects |

  Scenario Outline: Every step has MW and a price, and none is skipped
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | curve | <curve> |
    Then the rule "curve-incomplete" <outcome>

    Examples:
      | curve                | outcome |
      | 60 @ 40; 100 @ 50    | passes  |
      | 60 @ 40; 100 @       | rejects |
      | @ 40; 100 @ 50       | rejects |
      | 60 @ 40; @; 100 @ 50 | rejects |

  Scenario Outline: MW and prices both rise from step to step
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | curve | <curve> |
    Then the rule "curve-mw-not-rising" <MW>
    And the rule "curve-price-not-rising" <prices>

    Examples:
      | curve                      | MW           | prices       |
      | 100 @ 40                   | passes       | passes       |
      | 99.9 @ 40; 100 @ 40.01     | passes       | passes       |
      | 100 @ 40; 100 @ 50         | rejects      | passes       |
      | 100.1 @ 40; 100 @ 50       | rejects      | passes       |
      | 60 @ 40; 100 @ 40          | passes       | rejects      |
      | 60 @ 40; 100 @ 39.99       | passes       | rejects      |
      | 40 @ -5; 60 @ 50; 100 @ 45 | passes       | rejects      |
      | unknown                    | is unchecked | is unchecked |

  Scenario Outline: A curve should reach UOLe
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | UOLe  | 110     |
      | curve | <curve> |
    Then the rule "curve-short-of-emergency-limit" <outcome>
    And nothing is rejected

    Examples:
      | curve               | outcome |
      | 60 @ 40; 109.9 @ 50 | warns   |
      | 60 @ 40; 110 @ 50   | passes  |
      | 60 @ 40; 110.1 @ 50 | passes  |

  Scenario Outline: A flexible unit with a curve needs room between its minimum and its UOLn of 100 MW
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | UOLn                  | 100       |
      | mode                  | <mode>    |
      | minimum generation MW | <minimum> |
      | curve                 | <curve>   |
    Then the rule "curve-without-range" <outcome>

    Examples:
      | mode                    | minimum | curve    | outcome        |
      | ISO-Committed Flexible  | 99.9    | 100 @ 50 | passes         |
      | ISO-Committed Flexible  | 100     | 100 @ 50 | warns          |
      | Self-Committed Flexible | 100     | 100 @ 50 | warns          |
      | ISO-Committed Flexible  | 100     | empty    | does not apply |
      | ISO-Committed Fixed     | 100     | 100 @ 50 | does not apply |

  Scenario Outline: Opportunity costs may stay level or rise
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | opportunity costs | <costs> |
    Then the rule "opportunity-costs-fall" <outcome>

    Examples:
      | costs   | outcome |
      | 5; 5.01 | passes  |
      | 5; 5    | passes  |
      | 5; 4.99 | rejects |

  Scenario Outline: With no curve, the MW between minimum generation and a UOLn of 100 MW go unused
    When "GT-1" sends a <market> bid for hour 14 with:
      | mode                  | <mode>    |
      | UOLn                  | 100       |
      | minimum generation MW | <minimum> |
      | curve                 | <curve>   |
    Then the rule "curve-absent" <outcome>

    Examples:
      | market    | mode                    | minimum | curve    | outcome        |
      | Day-Ahead | ISO-Committed Flexible  | 99.9    | 100 @ 50 | passes         |
      | Day-Ahead | ISO-Committed Flexible  | 99.9    | empty    | warns          |
      | Real-Time | Self-Committed Flexible | 20      | empty    | warns          |
      | Day-Ahead | ISO-Committed Fixed     | 20      | empty    | warns          |
      | Day-Ahead | ISO-Committed Flexible  | 100     | empty    | does not apply |

  Scenario Outline: A curve ends at or above a minimum generation of 20 MW
    When "GT-1" sends a <market> bid for hour 14 with:
      | minimum generation MW | 20      |
      | curve                 | <curve> |
    Then the rule "curve-below-minimum" <outcome>

    Examples:
      | market    | curve              | outcome    |
      | Day-Ahead | 10 @ 40; 20 @ 50   | passes     |
      | Day-Ahead | 10 @ 40; 19.9 @ 50 | may reject |
      | Real-Time | 19.9 @ 50          | may reject |
      | Day-Ahead | empty              | passes     |

  Scenario Outline: A curve of three steps has one opportunity cost, or three
    When "GT-1" sends a <market> bid for hour 14 with:
      | curve             | 40 @ 30; 60 @ 40; 100 @ 50 |
      | opportunity costs | <costs>                    |
    Then the rule "opportunity-costs-unmatched" <outcome>

    Examples:
      | market    | costs      | outcome        |
      | Day-Ahead | 5          | passes         |
      | Day-Ahead | 5; 6       | warns          |
      | Day-Ahead | 5; 6; 7    | passes         |
      | Real-Time | 5; 6; 7; 8 | warns          |
      | Day-Ahead | empty      | does not apply |
      | Day-Ahead | 5; ; 6; 7  | warns          |

  Scenario Outline: An hour with a UOLn of 0 needs no room for its curve
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | mode                  | ISO-Committed Flexible |
      | UOLn                  | <MW>                   |
      | minimum generation MW | <MW>                   |
      | curve                 | 100 @ 50               |
    Then the rule "curve-without-range" <outcome>

    Examples:
      | MW  | outcome        |
      | 0   | does not apply |
      | 0.1 | warns          |
