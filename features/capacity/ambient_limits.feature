Feature: Limits agree with the registered ambient curves
  How the limits that an ambient unit bids compare with its registered curves.

  @limit-above-ambient-curve
  Rule: An ambient unit bids limits that its registered curves say it can reach
    A unit with ambient status should bid a Day-Ahead UOLn and UOLe each at most 1 MW above what its registered curve
    for that limit gives at the hour's forecast. UOLe is compared only if it has a curve, and an ELR's UOLn is not
    compared here.
    Section: ICAP Manual Attachment M, Upper Operating Limits; 1.1, 1.2

    Background:
      Given "HARBOR_GT" is registered with:
        | classes | ambient |
      And "HARBOR_GT" has the ambient curve:
        | condition | UOLn | UOLe |
        | 90        | 100  | 110  |
        | 100       | 90   | 100  |
      And "HARBOR_GT" has an ambient forecast for hour 14 with:
        | value | 95 |

    Scenario: At 95 degrees, Harbor bids its limits for 90
      When "HARBOR_GT" sends a Day-Ahead bid for hour 14 with:
        | UOLn | 100 |
        | UOLe | 110 |
      Then the bid draws a warning under "limit-above-ambient-curve"

    Scenario: Harbor reads its limits off the curves
      When "HARBOR_GT" sends a Day-Ahead bid for hour 14 with:
        | UOLn | 95  |
        | UOLe | 105 |
      Then the bid satisfies "limit-above-ambient-curve"

    @boundary
    Scenario Outline: Neither limit is above its curve
      Given "HARBOR_GT" is registered with:
        | classes | <classes> |
      When "HARBOR_GT" sends a <market> bid for hour 14 with:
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

    @boundary
    Scenario: With no UOLe curve, only UOLn is compared
      Given "HARBOR_GT" is registered with:
        | classes | ambient |
      And "HARBOR_GT" has the ambient curve:
        | condition | UOLn |
        | 90        | 100  |
        | 100       | 90   |
      When "HARBOR_GT" sends a Day-Ahead bid for hour 14 with:
        | UOLn | 95  |
        | UOLe | 120 |
      Then the rule "limit-above-ambient-curve" passes

  @clr-normal-limit-understated
  Rule: A CLR's UOLn is what it can do in normal conditions
    A CLR that has ambient status, and is not also an ELR, should bid a Day-Ahead UOLn at most 1 MW below its
    capability: what its UOLn curve gives at the hour's forecast, less the whole of any derate.
    Section: ICAP Manual Attachment M 1.1

    Background:
      Given "HARBOR_GT" is registered with:
        | classes | CLR; ambient |
      And "HARBOR_GT" has the ambient curve:
        | condition | UOLn |
        | 90        | 100  |
        | 100       | 90   |
      And "HARBOR_GT" has an ambient forecast for hour 14 with:
        | value | 95 |

    Scenario: Harbor can give 95 MW, and holds 15 back
      When "HARBOR_GT" sends a Day-Ahead bid for hour 14 with:
        | UOLn | 80 |
      Then the bid draws a warning under "clr-normal-limit-understated"

    Scenario: Harbor offers all 95 MW
      When "HARBOR_GT" sends a Day-Ahead bid for hour 14 with:
        | UOLn | 95 |
      Then the bid satisfies "clr-normal-limit-understated"

    @boundary
    Scenario Outline: A CLR holds no normal capability back, apart from a derate
      Given "HARBOR_GT" is registered with:
        | classes | <classes> |
      And "HARBOR_GT" has a derate for hour 14 with:
        | derated MW | <derate> |
      When "HARBOR_GT" sends a <market> bid for hour 14 with:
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
