Feature: Limits agree with the registered ambient curves
  Under ICAP Manual Attachment M both upper limits are ones that the unit can reach, and a CLR's UOLn is its true
  capability in normal conditions (1.1). At 95 degrees the unit here can give 95 MW, or 105 MW in an emergency.
  A difference of up to 1 MW is taken for rounding, which is an assumption.

  Background:
    Given "CT-1" is registered
    And "CT-1" has the ambient curve:
      | condition | UOLn | UOLe |
      | 90        | 100  | 110  |
      | 100       | 90   | 100  |
    And "CT-1" has an ambient forecast for hour 14 with:
      | value | 95 |

  @boundary
  Scenario Outline: Neither limit is above its curve
    Given "CT-1" is registered with:
      | classes | <classes> |
    When "CT-1" sends a <market> bid for hour 14 with:
      | UOLn | <UOLn> |
      | UOLe | <UOLe> |
    Then the result under "limit-above-ambient-curve" is <outcome>

    Examples:
      | classes      | market    | UOLn | UOLe  | outcome        |
      | ambient      | Day-Ahead | 95   | 105   | pass           |
      | ambient      | Day-Ahead | 96   | 106   | pass           |
      | ambient      | Day-Ahead | 96.1 | 105   | warning        |
      | CLR; ambient | Day-Ahead | 95   | 106.1 | warning        |
      | ELR; ambient | Day-Ahead | 95   | 106.1 | warning        |
      | ELR; ambient | Day-Ahead | 96.1 | 105   | pass           |
      | CLR          | Day-Ahead | 96.1 | 106.1 | not applicable |
      | ambient      | Real-Time | 96.1 | 106.1 | not applicable |

  Scenario: With no UOLe curve, only UOLn is compared
    Given "CT-1" is registered with:
      | classes | ambient |
    And "CT-1" has the ambient curve:
      | condition | UOLn |
      | 90        | 100  |
      | 100       | 90   |
    When "CT-1" sends a Day-Ahead bid for hour 14 with:
      | UOLn | 95  |
      | UOLe | 120 |
    Then the rule "limit-above-ambient-curve" passes

  @boundary
  Scenario Outline: A CLR holds no normal capability back, apart from a derate
    Given "CT-1" is registered with:
      | classes | <classes> |
    And "CT-1" has a derate for hour 14 with:
      | derated MW | <derate> |
    When "CT-1" sends a <market> bid for hour 14 with:
      | UOLn | <UOLn> |
    Then the result under "clr-normal-limit-understated" is <outcome>

    Examples:
      | classes           | market    | derate | UOLn | outcome        |
      | CLR; ambient      | Day-Ahead | 0      | 95   | pass           |
      | CLR; ambient      | Day-Ahead | 0      | 94   | pass           |
      | CLR; ambient      | Day-Ahead | 0      | 93.9 | warning        |
      | CLR; ambient      | Day-Ahead | 20     | 74   | pass           |
      | CLR; ambient      | Day-Ahead | 20     | 73.9 | warning        |
      | CLR; ambient      | Real-Time | 0      | 93.9 | not applicable |
      | CLR; ELR; ambient | Day-Ahead | 0      | 93.9 | not applicable |
      | CLR               | Day-Ahead | 0      | 93.9 | not applicable |
      | ambient           | Day-Ahead | 0      | 93.9 | not applicable |
