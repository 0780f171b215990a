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

  @boundary
  Scenario Outline: Which limit must reach an obligation of 100 MW
    Given "UNIT-1" is registered with:
      | classes | <classes> |
    When "UNIT-1" sends a <market> bid for hour 14 with:
      | UOLn | <UOLn> |
      | UOLe | <UOLe> |
    Then the result under "normal-limit-below-obligation" is <normal>
    And the result under "emergency-limit-below-obligation" is <emergency>

    Examples:
      | classes | market    | UOLn  | UOLe  | normal         | emergency      |
      | empty   | Day-Ahead | 100.1 | 100.1 | pass           | pass           |
      | empty   | Day-Ahead | 100   | 100   | pass           | pass           |
      | empty   | Day-Ahead | 99.9  | 100   | breach         | pass           |
      | empty   | Day-Ahead | 99.9  | 99.9  | breach         | breach         |
      | CLR     | Day-Ahead | 90    | 100   | not applicable | pass           |
      | CLR     | Day-Ahead | 90    | 99.9  | not applicable | breach         |
      | ELR     | Day-Ahead | 0     | 100   | not applicable | pass           |
      | ELR     | Day-Ahead | 0     | 99.9  | not applicable | breach         |
      | empty   | Real-Time | 90    | 90    | not applicable | not applicable |

  @boundary
  Scenario Outline: Only a supplier that sold capacity must bid every hour
    Given "UNIT-1" is registered with:
      | ICAP obligation | <sold> |
    When "UNIT-1" sends a Day-Ahead bid for hours <hours>
    Then the result under "capacity-hour-not-bid" is <every hour>

    Examples:
      | sold    | hours | every hour     |
      | 100     | 0-23  | pass           |
      | 100     | 0-22  | breach         |
      | 0.1     | 1-23  | breach         |
      | 0       | 0-22  | not applicable |
      | unknown | 0-22  | not checked    |

  @boundary
  Scenario Outline: A derate lowers the obligation by New York's share of it
    Given "UNIT-1" is registered with:
      | ICAP share | <share> |
    And "UNIT-1" has a derate for hour 14 with:
      | derated MW | <derate> |
    When "UNIT-1" sends a Day-Ahead bid for hour 14 with:
      | UOLn | <UOLn> |
    Then "obligation MW" is <obligation> for "UNIT-1" for hour 14
    And the result under "normal-limit-below-obligation" is <outcome>

    Examples:
      | share | derate | obligation | UOLn | outcome |
      | 1     | 20     | 80         | 80   | pass    |
      | 1     | 20     | 80         | 79.9 | breach  |
      | 0.5   | 20     | 90         | 90   | pass    |
      | 0.5   | 20     | 90         | 89.9 | breach  |

  @boundary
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
    And the result under "emergency-limit-below-obligation" is <outcome>

    Examples:
      | classes      | forecast | obligation | limit | outcome |
      | ambient      | 60       | 100        | 99.9  | breach  |
      | ambient      | 90       | 100        | 99.9  | breach  |
      | ambient      | 95       | 95         | 95    | pass    |
      | ambient      | 95       | 95         | 94.9  | breach  |
      | ambient      | 100      | 90         | 90    | pass    |
      | CLR; ambient | 100      | 80         | 80    | pass    |
      | ELR; ambient | 95       | 90         | 89.9  | breach  |
      | CLR          | 100      | 100        | 99.9  | breach  |

  @boundary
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
    Then the result under "normal-limit-below-obligation" is <outcome>

    Examples:
      | UOLn | outcome     |
      | 100  | pass        |
      | 95   | not checked |
      | 0    | not checked |

  @boundary
  Scenario Outline: An ELR offers its daily energy limit, which is at least four hours of its obligation
    Given "UNIT-1" is registered with:
      | classes            | <classes> |
      | daily energy limit | <limit>   |
    When "UNIT-1" sends a <market> bid for hours 12-15 with:
      | UOLn | <UOLn> |
    Then the result under "elr-energy-short" is <offered>
    And the result under "elr-limit-too-small" is <four hours>

    Examples:
      | classes | market    | limit   | UOLn | offered        | four hours     |
      | ELR     | Day-Ahead | 400     | 100  | pass           | pass           |
      | ELR     | Day-Ahead | 400     | 99.9 | breach         | pass           |
      | ELR     | Day-Ahead | 400.1   | 100  | breach         | pass           |
      | ELR     | Day-Ahead | 399.9   | 100  | pass           | breach         |
      | ELR     | Day-Ahead | unknown | 100  | not checked    | not checked    |
      | CLR     | Day-Ahead | 399.9   | 50   | not applicable | not applicable |
      | ELR     | Real-Time | 399.9   | 50   | not applicable | not applicable |

  @boundary
  Scenario Outline: When New York's share of a derate is not known, at least the rest is owed
    Given "UNIT-1" has a derate with:
      | derated MW | <derate> |
    When "UNIT-1" sends a Day-Ahead bid for hour 14 with:
      | UOLn | <limit> |
      | UOLe | <limit> |
    Then the result under "normal-limit-below-obligation" is <limits>
    And the result under "emergency-limit-below-obligation" is <limits>
    And the result under "capacity-hour-not-bid" is <other hours> for hour 15

    Examples:
      | derate | limit | limits      | other hours |
      | 20     | 80    | not checked | breach      |
      | 20     | 79.9  | breach      | breach      |
      | 99.5   | 20    | not checked | breach      |
      | 100    | 20    | not checked | not checked |

  @boundary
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

  @boundary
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

  @boundary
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

  @boundary
  Scenario Outline: The curve, or the minimum generation if there is no curve, reaches an obligation of 100 MW
    When "UNIT-1" sends a <market> bid for hour 14 with:
      | UOLn                  | 100       |
      | UOLe                  | 100       |
      | minimum generation MW | <minimum> |
      | curve                 | <curve>   |
    Then the result under "curve-short-of-obligation" is <outcome>

    Examples:
      | market    | minimum | curve              | outcome        |
      | Day-Ahead | 20      | 60 @ 40; 100 @ 50  | pass           |
      | Day-Ahead | 20      | 60 @ 40; 99.9 @ 50 | breach         |
      | Day-Ahead | 100     | empty              | pass           |
      | Day-Ahead | 99.9    | empty              | breach         |
      | Real-Time | 20      | 60 @ 40            | not applicable |

  @boundary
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
    Then the result under "curve-short-of-obligation" is <outcome>

    Examples:
      | share   | MW   | outcome     |
      | 1       | 80   | pass        |
      | 1       | 79.9 | breach      |
      | unknown | 80   | not checked |
      | unknown | 79.9 | breach      |

  @boundary
  Scenario Outline: A curve is blamed only where it ends under both UOLe and the obligation of 100 MW
    When "UNIT-1" sends a Day-Ahead bid for hour 14 with:
      | minimum generation MW | 20        |
      | UOLn                  | 90        |
      | UOLe                  | <UOLe>    |
      | curve                 | <MW> @ 50 |
    Then the result under "curve-short-of-obligation" is <outcome>

    Examples:
      | UOLe | MW   | outcome |
      | 90   | 90   | pass    |
      | 90   | 89.9 | breach  |
      | 110  | 100  | pass    |

  @boundary
  Scenario Outline: With no curve and no minimum generation, only the self-committed MW are on offer
    When "UNIT-1" sends a Day-Ahead self-committed bid for hour 14 with:
      | UOLe                  | 100   |
      | curve                 | empty |
      | minimum generation MW | empty |
      | self-committed MW     | <MW>  |
    Then "priced MW" is <on offer> for "UNIT-1"
    And the result under "curve-short-of-obligation" is <outcome>

    Examples:
      | MW    | on offer | outcome |
      | 100   | 100      | pass    |
      | 99.9  | 99.9     | breach  |
      | empty | 0        | breach  |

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
    Then the rule "curve-short-of-obligation" finds nothing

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

  @boundary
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
    Then the result under "capacity-hour-not-bid" is <outcome> for hour 14
    And the rule "capacity-hour-not-bid" is unchecked for hour 16
    And the result under "normal-limit-below-obligation" is <outcome> for hour 15
    And the result under "emergency-limit-below-obligation" is <outcome> for hour 15
    And the result under "curve-short-of-obligation" is <outcome> for hour 15

    Examples:
      | listed in full | outcome         |
      | derates        | breach          |
      | demand_calls   | possible breach |

  @boundary
  Scenario Outline: A deletion leaves its hour unbid only if it is Day-Ahead, in time and the last word
    When "UNIT-1" sends a Day-Ahead bid with:
      | sent at | 2027-07-19 04:00 |
    And "UNIT-1" deletes its <market> bid for hour 14 with:
      | sent at | 2027-07-19 <time> |
    Then the result under "capacity-hour-not-bid" is <outcome> for hour 14

    Examples:
      | market    | time  | outcome |
      | Day-Ahead | 03:59 | pass    |
      | Day-Ahead | 04:01 | breach  |
      | Day-Ahead | 05:00 | breach  |
      | Day-Ahead | 05:01 | pass    |
      | Real-Time | 04:01 | pass    |

  @boundary
  Scenario Outline: Bilaterals that add up to the obligation of 100 MW stand in for a bid
    When "UNIT-1" sends a Day-Ahead bid for hours 0-22
    And the internal transaction "T-1" is requested Day-Ahead for hour 23 with:
      | Point of Injection | UNIT-1 |
      | MW                 | 60     |
    And the <kind> "T-2" is requested <market> for hour <hour> with:
      | Point of Injection  | <source>      |
      | MW                  | <MW>          |
      | awaits confirmation | <unconfirmed> |
    Then the result under "capacity-hour-not-bid" is <outcome> for "UNIT-1" for hour 23

    Examples:
      | kind                 | market    | hour | source | MW   | unconfirmed | outcome |
      | internal transaction | Day-Ahead | 23   | UNIT-1 | 40   | no          | pass    |
      | internal transaction | Day-Ahead | 23   | UNIT-1 | 39.9 | no          | breach  |
      | internal transaction | Day-Ahead | 23   | UNIT-1 | 40   | yes         | breach  |
      | internal transaction | Day-Ahead | 23   | UNIT-2 | 40   | no          | breach  |
      | internal transaction | Day-Ahead | 22   | UNIT-1 | 40   | no          | breach  |
      | internal transaction | Real-Time | 23   | UNIT-1 | 40   | no          | breach  |
      | export               | Day-Ahead | 23   | UNIT-1 | 40   | no          | breach  |

  @boundary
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
    Then the result under "capacity-hour-not-bid" is <outcome> for hour 23
    And the result under "normal-limit-below-obligation" is <outcome> for hour 14
    And the result under "emergency-limit-below-obligation" is <outcome> for hour 14
    And the result under "curve-short-of-obligation" is <outcome> for hour 14

    Examples:
      | fuel         | exempt | outcome         |
      | gas          | no     | breach          |
      | hydro        | no     | breach          |
      | gas          | yes    | not applicable  |
      | solar        | yes    | not applicable  |
      | solar        | no     | possible breach |
      | wind         | no     | possible breach |
      | landfill gas | no     | possible breach |

  @boundary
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
    Then the result under "capacity-hour-not-bid" is <outcome> for "UNIT-1" for hour 23

    Examples:
      | share   | MW   | outcome         |
      | 1       | 80   | pass            |
      | 1       | 79.9 | breach          |
      | unknown | 80   | possible breach |
      | unknown | 79.9 | breach          |

  @boundary
  Scenario Outline: A bid is owed for as long as a derate leaves any of the 100 MW
    Given "UNIT-1" is registered with:
      | ICAP obligation | 100 |
      | ICAP share      | 1   |
    And "UNIT-1" has a derate with:
      | derated MW | <derate> |
    When "UNIT-1" sends a Day-Ahead bid for hours 0-22
    Then "owes bid" is <owed> for "UNIT-1" for hour 23
    And the result under "capacity-hour-not-bid" is <outcome> for hour 23

    Examples:
      | derate | owed | outcome        |
      | 99.9   | yes  | breach         |
      | 100    | no   | not applicable |
