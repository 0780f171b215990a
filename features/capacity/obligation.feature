Feature: The Day-Ahead obligation of a capacity supplier
  Under ICAP Manual Attachment M a supplier offers, in each Day-Ahead hour, the capacity it sold less New York's share
  of any derate. An ordinary unit meets this with both upper limits; a CLR (1.1) or ELR (1.2) with UOLe alone. An
  ELR's UOLn over the day makes its daily energy limit available. An ambient unit owes less when its registered curve
  says that it can give less (1.3). A limit that covers all the capacity sold needs no further test, so the
  rule on that limit does not apply. Under the User's Guide (7.4, 7.4.1) the energy curve reaches the obligation too,
  bilaterals may take the place of a bid, and a few suppliers are exempt.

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
      | classes           | <classes> |
      | ambient reference | 90        |
    And "UNIT-1" has the ambient curve:
      | condition | UOLn | UOLe |
      | 60        | 110  | 130  |
      | 90        | 100  | 125  |
      | 100       | 90   | 100  |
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
      | classes           | ambient |
      | ambient reference | 90      |
    And "UNIT-1" has the ambient curve:
      | condition | UOLn |
      | 90        | 100  |
      | 100       | 90   |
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
      | classes           | <classes> |
      | ambient reference | 90        |
    And "UNIT-1" has the ambient curve:
      | condition | UOLn |
      | 90        | 100  |
      | 100       | 90   |
    And "UNIT-1" has an ambient forecast with:
      | value | 100 |
    When "UNIT-1" sends a Day-Ahead bid for hour 14
    Then "obligation MW" is <obligation> for "UNIT-1"

    Examples:
      | classes      | obligation |
      | CLR; ambient | 90         |
      | empty        | 100        |

  Scenario Outline: The curve, or the minimum generation if there is no curve, reaches an obligation of 100 MW
    When "UNIT-1" sends a <market> bid for hour 14 with:
      | UOLn                  | 100       |
      | UOLe                  | 100       |
      | minimum generation MW | <minimum> |
      | curve                 | <curve>   |
    Then the rule "curve-short-of-obligation" <outcome>

    Examples:
      | market    | minimum | curve              | outcome        |
      | Day-Ahead | 20      | 60 @ 40; 100 @ 50  | does not apply |
      | Day-Ahead | 20      | 60 @ 40; 99.9 @ 50 | finds a breach |
      | Day-Ahead | 100     | empty              | does not apply |
      | Day-Ahead | 99.9    | empty              | finds a breach |
      | Real-Time | 20      | 60 @ 40            | does not apply |

  Scenario Outline: After a derate of 20 MW, a curve to 80 MW is enough if all of the unit is sold to New York
    Given "UNIT-1" is registered with:
      | ICAP obligation | 100     |
      | ICAP share      | <share> |
    And "UNIT-1" has a derate for hour 14 with:
      | derated MW | 20 |
    When "UNIT-1" sends a Day-Ahead bid for hour 14 with:
      | minimum generation MW | 20        |
      | UOLe                  | 100       |
      | curve                 | <MW> @ 50 |
    Then the rule "curve-short-of-obligation" <outcome>

    Examples:
      | share   | MW   | outcome        |
      | 1       | 80   | passes         |
      | 1       | 79.9 | finds a breach |
      | unknown | 80   | is unchecked   |
      | unknown | 79.9 | finds a breach |

  Scenario Outline: A curve is blamed only where it ends under both UOLe and the obligation of 100 MW
    When "UNIT-1" sends a Day-Ahead bid for hour 14 with:
      | minimum generation MW | 20        |
      | UOLn                  | 90        |
      | UOLe                  | <UOLe>    |
      | curve                 | <MW> @ 50 |
    Then the rule "curve-short-of-obligation" <outcome>

    Examples:
      | UOLe | MW   | outcome        |
      | 90   | 90   | does not apply |
      | 90   | 89.9 | finds a breach |
      | 110  | 100  | does not apply |

  Scenario Outline: With no curve and no minimum generation, only the self-committed MW are on offer
    When "UNIT-1" sends a Day-Ahead self-committed bid for hour 14 with:
      | UOLe                  | 100   |
      | curve                 | empty |
      | minimum generation MW | empty |
      | self-committed MW     | <MW>  |
    Then "priced MW" is <on offer> for "UNIT-1"
    And the rule "curve-short-of-obligation" <outcome>

    Examples:
      | MW    | on offer | outcome        |
      | 100   | 100      | does not apply |
      | 99.9  | 99.9     | finds a breach |
      | empty | 0        | finds a breach |

  Scenario: A short curve that has been replaced breaches nothing
    When "UNIT-1" sends a Day-Ahead bid for hour 14 with:
      | UOLe                  | 100              |
      | minimum generation MW | 20               |
      | curve                 | 60 @ 40          |
      | sent at               | 2027-07-19 03:00 |
    And "UNIT-1" sends a Day-Ahead bid for hour 14 with:
      | UOLe                  | 100               |
      | minimum generation MW | 20                |
      | curve                 | 60 @ 40; 100 @ 50 |
      | sent at               | 2027-07-19 04:00  |
    Then the rule "curve-short-of-obligation" does not apply

  Scenario: Where the unit's classes are not known, an offer under 100 MW is not a certain breach
    Given "UNIT-1" is registered with:
      | classes | unknown |
    When "UNIT-1" sends a Day-Ahead bid for hour 14 with:
      | minimum generation MW | 20      |
      | UOLn                  | 90      |
      | UOLe                  | 90      |
      | curve                 | 80 @ 50 |
    Then the rule "normal-limit-below-obligation" may find a breach
    And the rule "emergency-limit-below-obligation" may find a breach
    And the rule "curve-short-of-obligation" may find a breach

  Scenario: A capacity supplier that the files leave out is a gap
    Given "UNIT-2" is registered
    When "UNIT-2" sends a Day-Ahead bid
    Then the rule "capacity-hour-not-bid" is unchecked for "UNIT-1"
    And the verdict is PASSED WITH GAPS

  Scenario: It is in breach all day if the files are all that the desk has
    Given "UNIT-2" is registered
    And the files are all that the desk has for the Dispatch Day
    When "UNIT-2" sends a Day-Ahead bid
    Then the rule "capacity-hour-not-bid" finds a breach for "UNIT-1" for hours 0-23
    And 24 hours are in breach

  Scenario: Files that amend one hour say nothing of the other 23
    Given the files only amend a day that is already bid
    When "UNIT-1" sends a Day-Ahead bid for hour 14
    Then nothing is in breach

  Scenario Outline: In files that only amend the day, a shortfall is certain once derates and bilaterals are known
    Given the files only amend a day that is already bid
    And "UNIT-1" has a complete list with:
      | about | <listed in full> |
    And "*" has a complete list with:
      | about | transactions |
    When "UNIT-1" deletes its Day-Ahead bid for hour 14
    And "UNIT-1" sends a Day-Ahead bid for hour 15 with:
      | minimum generation MW | 20      |
      | UOLn                  | 90      |
      | UOLe                  | 90      |
      | curve                 | 80 @ 50 |
    Then the rule "capacity-hour-not-bid" <outcome> for hour 14
    And the rule "capacity-hour-not-bid" is unchecked for hour 16
    And the rule "normal-limit-below-obligation" <outcome> for hour 15
    And the rule "emergency-limit-below-obligation" <outcome> for hour 15
    And the rule "curve-short-of-obligation" <outcome> for hour 15

    Examples:
      | listed in full | outcome           |
      | derates        | finds a breach    |
      | demand_calls   | may find a breach |

  Scenario Outline: A deletion leaves its hour unbid only if it is Day-Ahead, in time and the last word
    When "UNIT-1" sends a Day-Ahead bid with:
      | sent at | 2027-07-19 04:00 |
    And "UNIT-1" deletes its <market> bid for hour 14 with:
      | sent at | 2027-07-19 <time> |
    Then the rule "capacity-hour-not-bid" <outcome> for hour 14

    Examples:
      | market    | time  | outcome        |
      | Day-Ahead | 03:59 | passes         |
      | Day-Ahead | 04:01 | finds a breach |
      | Day-Ahead | 05:00 | finds a breach |
      | Day-Ahead | 05:01 | passes         |
      | Real-Time | 04:01 | passes         |

  Scenario Outline: Bilaterals that add up to the obligation of 100 MW stand in for a bid
    When "UNIT-1" sends a Day-Ahead bid for hours 0-22
    And the internal transaction "T-1" is requested Day-Ahead for hour 23 with:
      | Point of Injection | UNIT-1 |
      | MW                 | 60     |
    And the <kind> "T-2" is requested <market> for hour <hour> with:
      | Point of Injection  | <source>      |
      | MW                  | <MW>          |
      | awaits confirmation | <unconfirmed> |
    Then the rule "capacity-hour-not-bid" <outcome> for "UNIT-1" for hour 23

    Examples:
      | kind                 | market    | hour | source | MW   | unconfirmed | outcome        |
      | internal transaction | Day-Ahead | 23   | UNIT-1 | 40   | no          | does not apply |
      | internal transaction | Day-Ahead | 23   | UNIT-1 | 39.9 | no          | finds a breach |
      | internal transaction | Day-Ahead | 23   | UNIT-1 | 40   | yes         | finds a breach |
      | internal transaction | Day-Ahead | 23   | UNIT-2 | 40   | no          | finds a breach |
      | internal transaction | Day-Ahead | 22   | UNIT-1 | 40   | no          | finds a breach |
      | internal transaction | Real-Time | 23   | UNIT-1 | 40   | no          | finds a breach |
      | export               | Day-Ahead | 23   | UNIT-1 | 40   | no          | finds a breach |

  Scenario Outline: An exempt supplier need not bid, and wind, solar and landfill gas may be exempt
    Given "UNIT-1" is registered with:
      | ICAP obligation       | 100      |
      | fuel                  | <fuel>   |
      | exempt from daily bid | <exempt> |
    When "UNIT-1" sends a Day-Ahead bid for hours 6-19 with:
      | minimum generation MW | 20      |
      | UOLn                  | 90      |
      | UOLe                  | 90      |
      | curve                 | 80 @ 50 |
    Then the rule "capacity-hour-not-bid" <outcome> for hour 23
    And the rule "normal-limit-below-obligation" <outcome> for hour 14
    And the rule "emergency-limit-below-obligation" <outcome> for hour 14
    And the rule "curve-short-of-obligation" <outcome> for hour 14

    Examples:
      | fuel         | exempt | outcome           |
      | gas          | no     | finds a breach    |
      | hydro        | no     | finds a breach    |
      | gas          | yes    | does not apply    |
      | solar        | yes    | does not apply    |
      | solar        | no     | may find a breach |
      | wind         | no     | may find a breach |
      | landfill gas | no     | may find a breach |

  Scenario Outline: A derate of 20 MW lowers what a bilateral must cover
    Given "UNIT-1" is registered with:
      | ICAP obligation | 100     |
      | ICAP share      | <share> |
    And "UNIT-1" has a derate for hour 23 with:
      | derated MW | 20 |
    When "UNIT-1" sends a Day-Ahead bid for hours 0-22
    And the internal transaction "T-1" is requested Day-Ahead for hour 23 with:
      | Point of Injection | UNIT-1 |
      | MW                 | <MW>   |
    Then the rule "capacity-hour-not-bid" <outcome> for "UNIT-1" for hour 23

    Examples:
      | share   | MW   | outcome           |
      | 1       | 80   | does not apply    |
      | 1       | 79.9 | finds a breach    |
      | unknown | 80   | may find a breach |
      | unknown | 79.9 | finds a breach    |

  Scenario Outline: A bid is owed for as long as a derate leaves any of the 100 MW
    Given "UNIT-1" is registered with:
      | ICAP obligation | 100 |
      | ICAP share      | 1   |
    And "UNIT-1" has a derate with:
      | derated MW | <derate> |
    When "UNIT-1" sends a Day-Ahead bid for hours 0-22
    Then "owes bid" is <owed> for "UNIT-1" for hour 23
    And the rule "capacity-hour-not-bid" <outcome> for hour 23

    Examples:
      | derate | owed | outcome        |
      | 99.9   | yes  | finds a breach |
      | 100    | no   | does not apply |
