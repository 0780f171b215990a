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

  Scenario Outline: Neither limit is above its curve
    Given "CT-1" is registered with:
      | classes | <classes> |
    When "CT-1" sends a <market> bid for hour 14 with:
      | UOLn | <UOLn> |
      | UOLe | <UOLe> |
    Then the rule "limit-above-ambient-curve" <outcome>

    Examples:
      | classes      | market    | UOLn | UOLe  | outcome        |
      | ambient      | Day-Ahead | 95   | 105   | passes         |
      | ambient      | Day-Ahead | 96   | 106   | passes         |
      | ambient      | Day-Ahead | 96.1 | 105   | warns          |
      | CLR; ambient | Day-Ahead | 95   | 106.1 | warns          |
      | ELR; ambient | Day-Ahead | 95   | 106.1 | warns          |
      | ELR; ambient | Day-Ahead | 96.1 | 105   | passes         |
      | CLR          | Day-Ahead | 96.1 | 106.1 | does not apply |
      | ambient      | Real-Time | 96.1 | 106.1 | does not apply |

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

  Scenario Outline: A CLR holds no normal capability back, apart from a derate
    Given "CT-1" is registered with:
      | classes | <classes> |
    And "CT-1" has a derate for hour 14 with:
      | derated MW | <derate> |
    When "CT-1" sends a <market> bid for hour 14 with:
      | UOLn | <UOLn> |
    Then the rule "clr-normal-limit-understated" <outcome>

    Examples:
      | classes           | market    | derate | UOLn | outcome        |
      | CLR; ambient      | Day-Ahead | 0      | 95   | passes         |
      | CLR; ambient      | Day-Ahead | 0      | 94   | passes         |
      | CLR; ambient      | Day-Ahead | 0      | 93.9 | warns          |
      | CLR; ambient      | Day-Ahead | 20     | 74   | passes         |
      | CLR; ambient      | Day-Ahead | 20     | 73.9 | warns          |
      | CLR; ambient      | Real-Time | 0      | 93.9 | does not apply |
      | CLR; ELR; ambient | Day-Ahead | 0      | 93.9 | does not apply |
      | CLR               | Day-Ahead | 0      | 93.9 | does not apply |
      | ambient           | Day-Ahead | 0      | 93.9 | does not apply |
