Feature: The Day-Ahead obligation of a capacity supplier
  Under ICAP Manual Attachment M a supplier offers, in each Day-Ahead hour, the capacity it sold less New York's share
  of any derate. An ordinary unit meets this with both upper limits; a CLR (1.1) or ELR (1.2) with UOLe alone. An
  ELR's UOLn over the day makes its daily energy limit available. An ambient unit owes less when its registered curve
  says that it can give less (1.3). A limit that covers all the capacity sold needs no further test, so the
  rule on that limit does not apply.

  Background:
    Given "UNIT-1" is registered with:
      | ICAP obligation | 100 |

  Scenario Outline: Which limit must reach an obligation of 100 MW
    Given "UNIT-1" is registered with:
      | classes | <classes> |
    When "UNIT-1" sends a <market> bid for hour 14 with:
      | UOLn | <UOLn> |
      | UOLe | <UOLe> |
    Then the rule "normal-limit-below-obligation" <normal>
    And the rule "emergency-limit-below-obligation" <emergency>

    Examples:
      | classes | market    | UOLn  | UOLe  | normal         | emergency      |
      | empty   | Day-Ahead | 100.1 | 100.1 | does not apply | does not apply |
      | empty   | Day-Ahead | 100   | 100   | does not apply | does not apply |
      | empty   | Day-Ahead | 99.9  | 100   | finds a breach | does not apply |
      | empty   | Day-Ahead | 99.9  | 99.9  | finds a breach | finds a breach |
      | CLR     | Day-Ahead | 90    | 100   | does not apply | does not apply |
      | CLR     | Day-Ahead | 90    | 99.9  | does not apply | finds a breach |
      | ELR     | Day-Ahead | 0     | 100   | does not apply | does not apply |
      | ELR     | Day-Ahead | 0     | 99.9  | does not apply | finds a breach |
      | empty   | Real-Time | 90    | 90    | does not apply | does not apply |

  Scenario Outline: Only a supplier that sold capacity must bid every hour
    Given "UNIT-1" is registered with:
      | ICAP obligation | <sold> |
    When "UNIT-1" sends a Day-Ahead bid for hours <hours>
    Then the rule "capacity-hour-not-bid" <every hour>

    Examples:
      | sold    | hours | every hour     |
      | 100     | 0-23  | passes         |
      | 100     | 0-22  | finds a breach |
      | 0.1     | 1-23  | finds a breach |
      | 0       | 0-22  | does not apply |
      | unknown | 0-22  | is unchecked   |

  Scenario Outline: A derate lowers the obligation by New York's share of it
    Given "UNIT-1" is registered with:
      | ICAP share | <share> |
    And "UNIT-1" has a derate for hour 14 with:
      | derated MW | <derate> |
    When "UNIT-1" sends a Day-Ahead bid for hour 14 with:
      | UOLn | <UOLn> |
    Then "obligation MW" is <obligation> for "UNIT-1" for hour 14
    And the rule "normal-limit-below-obligation" <outcome>

    Examples:
      | share | derate | obligation | UOLn | outcome        |
      | 1     | 20     | 80         | 80   | passes         |
      | 1     | 20     | 80         | 79.9 | finds a breach |
      | 0.5   | 20     | 90         | 90   | passes         |
      | 0.5   | 20     | 90         | 89.9 | finds a breach |

  Scenario Outline: The ambient curve scales the obligation down, never up
    Given "UNIT-1" is registered with:
      | classes           | <classes>                                      |
      | ambient reference | 90                                             |
      | ambient curve     | 60 @ 110 @ 130; 90 @ 100 @ 125; 100 @ 90 @ 100 |
    And "UNIT-1" has an ambient forecast for hour 14 with:
      | value | <forecast> |
    When "UNIT-1" sends a Day-Ahead bid for hour 14 with:
      | UOLn | <limit> |
      | UOLe | <limit> |
    Then "obligation MW" is <obligation> for "UNIT-1" for hour 14
    And the rule "emergency-limit-below-obligation" <outcome>

    Examples:
      | classes      | forecast | obligation | limit | outcome        |
      | ambient      | 60       | 100        | 99.9  | finds a breach |
      | ambient      | 90       | 100        | 99.9  | finds a breach |
      | ambient      | 95       | 95         | 95    | passes         |
      | ambient      | 95       | 95         | 94.9  | finds a breach |
      | ambient      | 100      | 90         | 90    | passes         |
      | CLR; ambient | 100      | 80         | 80    | passes         |
      | ELR; ambient | 95       | 90         | 89.9  | finds a breach |
      | CLR          | 100      | 100        | 99.9  | finds a breach |

  Scenario Outline: With no forecast, only an offer of the whole obligation is known to be enough
    Given "UNIT-1" is registered with:
      | classes           | ambient            |
      | ambient reference | 90                 |
      | ambient curve     | 90 @ 100; 100 @ 90 |
    When "UNIT-1" sends a Day-Ahead bid for hour 14 with:
      | UOLn | <UOLn> |
    Then the rule "normal-limit-below-obligation" <outcome>

    Examples:
      | UOLn | outcome        |
      | 100  | does not apply |
      | 95   | is unchecked   |
      | 0    | is unchecked   |

  Scenario Outline: An ELR offers its daily energy limit, which is at least four hours of its obligation
    Given "UNIT-1" is registered with:
      | classes            | <classes> |
      | daily energy limit | <limit>   |
    When "UNIT-1" sends a <market> bid for hours 12-15 with:
      | UOLn | <UOLn> |
    Then the rule "elr-energy-short" <offered>
    And the rule "elr-limit-too-small" <four hours>

    Examples:
      | classes | market    | limit   | UOLn | offered        | four hours     |
      | ELR     | Day-Ahead | 400     | 100  | passes         | passes         |
      | ELR     | Day-Ahead | 400     | 99.9 | finds a breach | passes         |
      | ELR     | Day-Ahead | 400.1   | 100  | finds a breach | passes         |
      | ELR     | Day-Ahead | 399.9   | 100  | passes         | finds a breach |
      | ELR     | Day-Ahead | unknown | 100  | is unchecked   | is unchecked   |
      | CLR     | Day-Ahead | 399.9   | 50   | does not apply | does not apply |
      | ELR     | Real-Time | 399.9   | 50   | does not apply | does not apply |

  Scenario Outline: When New York's share of a derate is not known, at least the rest is owed
    Given "UNIT-1" has a derate with:
      | derated MW | <derate> |
    When "UNIT-1" sends a Day-Ahead bid for hour 14 with:
      | UOLn | <limit> |
      | UOLe | <limit> |
    Then the rule "normal-limit-below-obligation" <limits>
    And the rule "emergency-limit-below-obligation" <limits>
    And the rule "capacity-hour-not-bid" <other hours> for hour 15

    Examples:
      | derate | limit | limits         | other hours    |
      | 20     | 80    | is unchecked   | finds a breach |
      | 20     | 79.9  | finds a breach | finds a breach |
      | 99.5   | 20    | is unchecked   | finds a breach |
      | 100    | 20    | is unchecked   | is unchecked   |

  Scenario Outline: When a short bid replaces another, only the 24 hours that stand are in breach
    Given "UNIT-1" is registered with:
      | classes            | <classes> |
      | daily energy limit | 300       |
    When "UNIT-1" sends a Day-Ahead self-committed bid with:
      | UOLn    | 5                |
      | UOLe    | 5                |
      | sent at | 2027-07-19 03:00 |
    And "UNIT-1" sends a Day-Ahead self-committed bid with:
      | UOLn | 10 |
      | UOLe | 10 |
    Then 24 hours are in breach

    Examples:
      | classes |
      | empty   |
      | ELR     |

  Scenario Outline: The season's ICAP contracts stand in for an obligation that is not registered
    Given "UNIT-2" is registered with:
      | summer ICAP | 90  |
      | winter ICAP | 100 |
    When "UNIT-2" sends a Day-Ahead bid for hour 14 on <day>
    Then "obligation MW" is <obligation> for "UNIT-2"

    Examples:
      | day        | obligation |
      | 2027-07-20 | 90         |
      | 2027-01-20 | 100        |

  Scenario Outline: A CLR with no UOLe curve is scaled by UOLn, and a unit without ambient status is not scaled
    Given "UNIT-1" is registered with:
      | classes           | <classes>          |
      | ambient reference | 90                 |
      | ambient curve     | 90 @ 100; 100 @ 90 |
    And "UNIT-1" has an ambient forecast with:
      | value | 100 |
    When "UNIT-1" sends a Day-Ahead bid for hour 14
    Then "obligation MW" is <obligation> for "UNIT-1"

    Examples:
      | classes      | obligation |
      | CLR; ambient | 90         |
      | empty        | 100        |
