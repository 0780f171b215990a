Feature: Energy curves
  Under Services Tariff 4.2.1.3.2 an energy curve has eleven steps at most, each dearer than the last. The User's
  Guide (7.4.1) adds that the curve should reach UOLe, that a flexible unit needs room to move along it, and that
  opportunity costs follow the curve and do not fall. With no curve a unit is taken at its minimum. Report P-10, which
  is old and undated, refuses a curve that ends under that minimum.

  @boundary
  Scenario Outline: A curve has at most eleven steps
    When "GT-1" sends a <market> bid for hour 14 with:
      | curve | 21 @ 1; 22 @ 2; 23 @ 3; 24 @ 4; 25 @ 5; 26 @ 6; 27 @ 7; 28 @ 8; 29 @ 9; <from the tenth step> |
    Then the result under "curve-too-many-steps" is <outcome>

    Examples:
      | market    | from the tenth step        | outcome   |
      | Day-Ahead | 100 @ 10                   | pass      |
      | Day-Ahead | 30 @ 10; 100 @ 11          | pass      |
      | Day-Ahead | 30 @ 10; 31 @ 11; 100 @ 12 | rejection |
      | Real-Time | 30 @ 10; 31 @ 11; 100 @ 12 | rejection |

  @boundary
  Scenario Outline: Every step has MW and a price, and none is skipped
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | curve | <curve> |
    Then the result under "curve-incomplete" is <outcome>

    Examples:
      | curve                | outcome   |
      | 60 @ 40; 100 @ 50    | pass      |
      | 60 @ 40; 100 @       | rejection |
      | @ 40; 100 @ 50       | rejection |
      | 60 @ 40; @; 100 @ 50 | rejection |

  @boundary
  Scenario Outline: MW and prices both rise from step to step
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | curve | <curve> |
    Then the result under "curve-mw-not-rising" is <MW>
    And the result under "curve-price-not-rising" is <prices>

    Examples:
      | curve                      | MW          | prices      |
      | 100 @ 40                   | pass        | pass        |
      | 99.9 @ 40; 100 @ 40.01     | pass        | pass        |
      | 100 @ 40; 100 @ 50         | rejection   | pass        |
      | 100.1 @ 40; 100 @ 50       | rejection   | pass        |
      | 60 @ 40; 100 @ 40          | pass        | rejection   |
      | 60 @ 40; 100 @ 39.99       | pass        | rejection   |
      | 40 @ -5; 60 @ 50; 100 @ 45 | pass        | rejection   |
      | unknown                    | not checked | not checked |

  @boundary
  Scenario Outline: A curve should reach UOLe
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | UOLe  | 110     |
      | curve | <curve> |
    Then the result under "curve-short-of-emergency-limit" is <outcome>
    And nothing is rejected

    Examples:
      | curve               | outcome |
      | 60 @ 40; 109.9 @ 50 | warning |
      | 60 @ 40; 110 @ 50   | pass    |
      | 60 @ 40; 110.1 @ 50 | pass    |

  @boundary
  Scenario Outline: A flexible unit with a curve needs room between its minimum and its UOLn of 100 MW
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | UOLn                  | 100       |
      | mode                  | <mode>    |
      | minimum generation MW | <minimum> |
      | curve                 | <curve>   |
    Then the result under "curve-without-range" is <outcome>

    Examples:
      | mode                    | minimum | curve    | outcome        |
      | ISO-Committed Flexible  | 99.9    | 100 @ 50 | pass           |
      | ISO-Committed Flexible  | 100     | 100 @ 50 | warning        |
      | Self-Committed Flexible | 100     | 100 @ 50 | warning        |
      | ISO-Committed Flexible  | 100     | empty    | not applicable |
      | ISO-Committed Fixed     | 100     | 100 @ 50 | not applicable |

  @boundary
  Scenario Outline: Opportunity costs may stay level or rise
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | opportunity costs | <costs> |
    Then the result under "opportunity-costs-fall" is <outcome>

    Examples:
      | costs   | outcome   |
      | 5; 5.01 | pass      |
      | 5; 5    | pass      |
      | 5; 4.99 | rejection |

  @boundary
  Scenario Outline: With no curve, the MW between minimum generation and a UOLn of 100 MW go unused
    When "GT-1" sends a <market> bid for hour 14 with:
      | mode                  | <mode>    |
      | UOLn                  | 100       |
      | minimum generation MW | <minimum> |
      | curve                 | <curve>   |
    Then the result under "curve-absent" is <outcome>

    Examples:
      | market    | mode                    | minimum | curve    | outcome        |
      | Day-Ahead | ISO-Committed Flexible  | 99.9    | 100 @ 50 | pass           |
      | Day-Ahead | ISO-Committed Flexible  | 99.9    | empty    | warning        |
      | Real-Time | Self-Committed Flexible | 20      | empty    | warning        |
      | Day-Ahead | ISO-Committed Fixed     | 20      | empty    | warning        |
      | Day-Ahead | ISO-Committed Flexible  | 100     | empty    | not applicable |

  @boundary
  Scenario Outline: A curve ends at or above a minimum generation of 20 MW
    When "GT-1" sends a <market> bid for hour 14 with:
      | minimum generation MW | 20      |
      | curve                 | <curve> |
    Then the result under "curve-below-minimum" is <outcome>

    Examples:
      | market    | curve              | outcome            |
      | Day-Ahead | 10 @ 40; 20 @ 50   | pass               |
      | Day-Ahead | 10 @ 40; 19.9 @ 50 | possible rejection |
      | Real-Time | 19.9 @ 50          | possible rejection |
      | Day-Ahead | empty              | nothing to check   |

  @boundary
  Scenario Outline: A curve of three steps has one opportunity cost, or three
    When "GT-1" sends a <market> bid for hour 14 with:
      | curve             | 40 @ 30; 60 @ 40; 100 @ 50 |
      | opportunity costs | <costs>                    |
    Then the result under "opportunity-costs-unmatched" is <outcome>

    Examples:
      | market    | costs      | outcome        |
      | Day-Ahead | 5          | pass           |
      | Day-Ahead | 5; 6       | warning        |
      | Day-Ahead | 5; 6; 7    | pass           |
      | Real-Time | 5; 6; 7; 8 | warning        |
      | Day-Ahead | empty      | not applicable |
      | Day-Ahead | 5; ; 6; 7  | warning        |

  @boundary
  Scenario Outline: An hour with a UOLn of 0 needs no room for its curve
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | mode                  | ISO-Committed Flexible |
      | UOLn                  | <MW>                   |
      | minimum generation MW | <MW>                   |
      | curve                 | 100 @ 50               |
    Then the result under "curve-without-range" is <outcome>

    Examples:
      | MW  | outcome        |
      | 0   | not applicable |
      | 0.1 | warning        |
