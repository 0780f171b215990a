@first
Feature: The Day-Ahead obligation of a capacity supplier
  What a supplier that has sold capacity owes the Day-Ahead Market, and how its bids meet that obligation.

  @capacity-sold @icap-obligation @obligation-bounds
  Rule: The obligation is the capacity sold, less New York's share of a derate
    In each Day-Ahead hour a supplier owes the capacity it sold (the ICAP equivalent of its UCAP sales), less New York's
    share of that hour's derate. That share is the derated MW times the fraction of the unit sold to New York. If the
    unit has ambient status, what remains is then scaled down by its ambient curve.
    Section: ICAP Manual Attachment M, ICAP obligation

    Scenario: Cedar sold all its 300 MW to New York, so a derate counts in full
      Given "CEDAR_ST" is registered with:
        | ICAP obligation | 300 |
        | ICAP share      | 1   |
      And "CEDAR_ST" has a derate for hour 14 with:
        | derated MW | 40 |
      When "CEDAR_ST" sends a Day-Ahead bid for hour 14
      Then "obligation MW" is 260 for "CEDAR_ST" for hour 14

    Scenario: Alder sold New York 200 MW, half of the unit, so half of a derate counts
      Given "ALDER_CC" is registered with:
        | ICAP obligation | 200 |
        | ICAP share      | 0.5 |
      And "ALDER_CC" has a derate for hour 14 with:
        | derated MW | 40 |
      When "ALDER_CC" sends a Day-Ahead bid for hour 14
      Then "obligation MW" is 180 for "ALDER_CC" for hour 14

    @boundary
    Scenario Outline: A derate lowers the obligation by New York's share of it
      Given "UNIT-1" is registered with:
        | ICAP obligation | 100     |
        | ICAP share      | <share> |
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
    Scenario Outline: When New York's share of a derate is not known, at least the rest is owed
      Given "UNIT-1" is registered with:
        | ICAP obligation | 100 |
      And "UNIT-1" has a derate with:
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
    Scenario: Where the unit's classes are not known, an offer under 100 MW is not a certain breach
      Given "UNIT-1" is registered with:
        | ICAP obligation | 100     |
        | classes         | unknown |
      When "UNIT-1" sends a Day-Ahead bid for hour 14 with:
        | minimum generation MW | 20      |
        | UOLn                  | 90      |
        | UOLe                  | 90      |
        | curve                 | 80 @ 50 |
      Then the rule "normal-limit-below-obligation" may find a breach
      And the rule "emergency-limit-below-obligation" may find a breach
      And the rule "curve-short-of-obligation" may find a breach

    @boundary
    Scenario Outline: A supplier that sold no capacity, or is wholly derated, breaches nothing even with a negative limit
      Given "UNIT-1" is registered with:
        | ICAP obligation | <sold>    |
        | ICAP share      | <share>   |
        | classes         | <classes> |
      And "UNIT-1" has a derate with:
        | derated MW | <derate> |
      When "UNIT-1" sends a Day-Ahead storage bid with:
        | UOLn  | -5      |
        | UOLe  | -5      |
        | curve | -5 @ 15 |
      Then the result under "normal-limit-below-obligation" is <limits>
      And the result under "emergency-limit-below-obligation" is <limits>
      And the result under "curve-short-of-obligation" is <curve>

      Examples:
        | sold | share   | classes | derate | limits         | curve          |
        | 0    | 1       | empty   | 0      | not applicable | not applicable |
        | 0    | unknown | empty   | 5      | not applicable | not applicable |
        | 0    | 1       | ambient | 0      | not applicable | not applicable |
        | 0.1  | 1       | empty   | 0      | breach         | pass           |
        | 20   | 1       | empty   | 19.9   | breach         | pass           |
        | 20   | 1       | empty   | 20     | not applicable | not applicable |
        | 20   | 1       | empty   | 25     | not applicable | not applicable |

    @boundary
    Scenario Outline: A limit of all the capacity sold passes even when the obligation cannot be worked out
      Given "UNIT-1" is registered with:
        | ICAP obligation | 100       |
        | ICAP share      | <share>   |
        | classes         | <classes> |
      And "UNIT-1" has a derate with:
        | derated MW | 20 |
      When "UNIT-1" sends a Day-Ahead bid for hour 14 with:
        | minimum generation MW | 20       |
        | UOLn                  | <limit>  |
        | UOLe                  | <limit>  |
        | curve                 | 100 @ 50 |
      Then "obligation MW" is unknown for "UNIT-1" for hour 14
      And the result under "normal-limit-below-obligation" is <outcome>
      And the result under "emergency-limit-below-obligation" is <outcome>
      And the bid satisfies "curve-short-of-obligation"

      Examples:
        | share   | classes | limit | outcome     |
        | unknown | empty   | 100   | pass        |
        | unknown | empty   | 99.9  | not checked |
        | 1       | ambient | 100   | pass        |
        | unknown | ambient | 100   | pass        |
        | unknown | ambient | 99.9  | not checked |

    @boundary
    Scenario: A limit of all the capacity sold passes in files that say nothing of derates
      Given the files only amend a day that is already bid
      And "UNIT-1" is registered with:
        | ICAP obligation | 100 |
      When "UNIT-1" sends a Day-Ahead bid for hour 14 with:
        | minimum generation MW | 20       |
        | UOLn                  | 100      |
        | UOLe                  | 100      |
        | curve                 | 100 @ 50 |
      Then the bid satisfies "normal-limit-below-obligation"
      And the bid satisfies "emergency-limit-below-obligation"
      And the bid satisfies "curve-short-of-obligation"

  @ambient-capability
  Rule: An ambient curve scales the obligation down, never up
    When an ambient unit's registered curve gives fewer MW at the hour's forecast than at its reference condition, its
    obligation shrinks in the same proportion. The UOLn curve is used, except that a Capacity Limited Resource (CLR) or
    Energy Limited Resource (ELR) uses its UOLe curve if it has one. A curve runs straight between its points.
    Section: ICAP Manual Attachment M 1.1, 1.2, 1.3

    Background:
      Given "HARBOR_GT" is registered with:
        | ICAP obligation   | 100     |
        | ICAP share        | 1       |
        | classes           | ambient |
        | ambient reference | 90      |
      And "HARBOR_GT" has the ambient curve:
        | condition | UOLn |
        | 60        | 110  |
        | 90        | 100  |
        | 100       | 90   |

    Scenario: At 100 degrees, a derated Harbor owes nine tenths of the 80 MW that remain
      Given "HARBOR_GT" has an ambient forecast with:
        | value | 100 |
      And "HARBOR_GT" has a derate with:
        | derated MW | 20 |
      When "HARBOR_GT" sends a Day-Ahead bid
      Then "obligation MW" is 72 for "HARBOR_GT"

    Scenario: At 60 degrees Harbor can give 110 MW, and owes only what it sold
      Given "HARBOR_GT" has an ambient forecast with:
        | value | 60 |
      When "HARBOR_GT" sends a Day-Ahead bid
      Then "obligation MW" is 100 for "HARBOR_GT"

    @boundary
    Scenario Outline: The ambient curve scales the obligation down, never up
      Given "UNIT-1" is registered with:
        | ICAP obligation   | 100       |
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
        | ICAP obligation   | 100     |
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
    Scenario Outline: A CLR with no UOLe curve is scaled by UOLn, and a unit without ambient status is not scaled
      Given "UNIT-1" is registered with:
        | ICAP obligation   | 100       |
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
    Scenario Outline: Beyond its ends the curve is held level
      Given "HARBOR_GT" has an ambient forecast with:
        | value | <forecast> |
      When "HARBOR_GT" sends a Day-Ahead bid for hour 14
      Then "obligation MW" is <obligation> for "HARBOR_GT"

      Examples:
        | forecast | obligation |
        | 40       | 100        |
        | 90.1     | 99.9       |
        | 110      | 90         |

  @normal-limit-below-obligation
  Rule: A capacity supplier that is neither CLR nor ELR bids a UOLn that reaches its obligation
    In each hour in which a supplier owes capacity, the Normal Upper Operating Limit (UOLn) of its standing Day-Ahead
    bid must be at least its obligation. This does not bind a CLR, an ELR, or a supplier registered as exempt from the
    daily bid.
    Section: ICAP Manual Attachment M, Upper Operating Limits; 1.3

    Scenario: Cedar sold 100 MW and offers 90, with no derate
      Given "CEDAR_ST" is registered with:
        | ICAP obligation | 100 |
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | UOLn | 90 |
      Then the bid is in breach of "normal-limit-below-obligation"

    Scenario: Cedar reports the missing 10 MW as a derate
      Given "CEDAR_ST" is registered with:
        | ICAP obligation | 100 |
        | ICAP share      | 1   |
      And "CEDAR_ST" has a derate with:
        | derated MW | 10 |
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | UOLn | 90 |
      Then the bid satisfies "normal-limit-below-obligation"

    @boundary
    Scenario Outline: Which limit must reach an obligation of 100 MW
      Given "UNIT-1" is registered with:
        | ICAP obligation | 100       |
        | classes         | <classes> |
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
    Scenario Outline: When a short bid replaces another, only the 24 hours that stand are in breach
      Given "UNIT-1" is registered with:
        | ICAP obligation    | 100       |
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

  @emergency-limit-below-obligation
  Rule: Every capacity supplier bids a UOLe that reaches its obligation
    In each hour in which a supplier owes capacity, the Emergency Upper Operating Limit (UOLe) of its standing Day-Ahead
    bid must be at least its obligation. This binds a CLR or ELR too, but not a supplier registered as exempt from the
    daily bid.
    Section: ICAP Manual Attachment M, Upper Operating Limits; 1.1, 1.2

    Scenario: Harbor, a CLR, leaves its peak firing out of both limits
      Given "HARBOR_GT" is registered with:
        | ICAP obligation | 100 |
        | classes         | CLR |
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | UOLn | 90 |
        | UOLe | 90 |
      Then the bid is in breach of "emergency-limit-below-obligation"

    Scenario: Harbor offers the last 10 MW for emergencies only
      Given "HARBOR_GT" is registered with:
        | ICAP obligation | 100 |
        | classes         | CLR |
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | UOLn | 90  |
        | UOLe | 100 |
      Then the bid satisfies "emergency-limit-below-obligation"

  @curve-short-of-obligation
  Rule: A capacity supplier's energy curve reaches its obligation
    In each hour in which a supplier owes capacity, the energy curve, minimum generation or self-committed MW of its
    standing Day-Ahead bid must reach its obligation, or its UOLe if that is lower. This does not bind a supplier
    registered as exempt from the daily bid.
    Section: User's Guide 7.4, 7.4.1

    Scenario: Cedar's limit is 100 MW, but its curve stops at 80
      Given "CEDAR_ST" is registered with:
        | ICAP obligation | 100 |
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | UOLe                  | 100     |
        | minimum generation MW | 20      |
        | curve                 | 80 @ 40 |
      Then the bid is in breach of "curve-short-of-obligation"

    Scenario: Cedar prices all that it sold
      Given "CEDAR_ST" is registered with:
        | ICAP obligation | 100 |
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | UOLe                  | 100               |
        | minimum generation MW | 20                |
        | curve                 | 80 @ 40; 100 @ 50 |
      Then the bid satisfies "curve-short-of-obligation"

    @boundary
    Scenario Outline: The curve, or the minimum generation if there is no curve, reaches an obligation of 100 MW
      Given "UNIT-1" is registered with:
        | ICAP obligation | 100 |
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
      Given "UNIT-1" is registered with:
        | ICAP obligation | 100 |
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
      Given "UNIT-1" is registered with:
        | ICAP obligation | 100 |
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

    @boundary
    Scenario: A short curve that has been replaced breaches nothing
      Given "UNIT-1" is registered with:
        | ICAP obligation | 100 |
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

  @capacity-hour-not-bid
  Rule: A capacity supplier bids every hour of the Day-Ahead Market
    A supplier must have a Day-Ahead bid standing, neither rejected nor deleted, for each hour in which it owes
    capacity, unless it is registered as exempt. No bid is needed where the hour's Day-Ahead internal bilateral
    transactions from the unit add up to at least the obligation, leaving out any that await confirmation.
    Section: ICAP Manual Attachment M, Upper Operating Limits; User's Guide 7.4

    Scenario: Cedar forgets the last hour of the day
      Given "CEDAR_ST" is registered with:
        | ICAP obligation | 100 |
      When "CEDAR_ST" sends a Day-Ahead bid for hours 0-22
      Then the hour is in breach of "capacity-hour-not-bid" for hour 23

    Scenario: Cedar covers that hour with a bilateral
      Given "CEDAR_ST" is registered with:
        | ICAP obligation | 100 |
      When "CEDAR_ST" sends a Day-Ahead bid for hours 0-22
      And the internal transaction "CEDAR-METRO" is requested Day-Ahead for hour 23 with:
        | Point of Injection | CEDAR_ST |
        | MW                 | 100      |
      Then the hour satisfies "capacity-hour-not-bid" for "CEDAR_ST" for hour 23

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
    Scenario: A capacity supplier that the files leave out is a gap
      Given "UNIT-1" is registered with:
        | ICAP obligation | 100 |
      And "UNIT-2" is registered
      When "UNIT-2" sends a Day-Ahead bid
      Then the rule "capacity-hour-not-bid" is unchecked for "UNIT-1"
      And the verdict is PASSED WITH GAPS

    @boundary
    Scenario: It is in breach all day if the files are all that the desk has
      Given "UNIT-1" is registered with:
        | ICAP obligation | 100 |
      And "UNIT-2" is registered
      And the files are all that the desk has for the Dispatch Day
      When "UNIT-2" sends a Day-Ahead bid
      Then the rule "capacity-hour-not-bid" finds a breach for "UNIT-1" for hours 0-23
      And 24 hours are in breach

    @boundary
    Scenario: Files that amend one hour say nothing of the other 23
      Given "UNIT-1" is registered with:
        | ICAP obligation | 100 |
      And the files only amend a day that is already bid
      When "UNIT-1" sends a Day-Ahead bid for hour 14
      Then nothing is in breach

    @boundary
    Scenario Outline: In files that only amend the day, a shortfall is certain once derates and bilaterals are known
      Given "UNIT-1" is registered with:
        | ICAP obligation | 100 |
      And the files only amend a day that is already bid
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
    Scenario: In files that only amend the day, a deleted hour may be in breach
      Given "UNIT-1" is registered with:
        | ICAP obligation | 100 |
      And the files only amend a day that is already bid
      When "UNIT-1" deletes its Day-Ahead bid for hour 14
      Then the hour may be in breach of "capacity-hour-not-bid" for hour 14
      And nothing is in breach

    @boundary
    Scenario Outline: A deletion leaves its hour unbid only if it is Day-Ahead, in time and the last word
      Given "UNIT-1" is registered with:
        | ICAP obligation | 100 |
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
      Given "UNIT-1" is registered with:
        | ICAP obligation | 100 |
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

    @boundary
    Scenario Outline: An ambient unit owes a bid unless its forecast takes the obligation to nothing
      Given "UNIT-1" is registered with:
        | ICAP obligation   | 50      |
        | classes           | ambient |
        | ambient reference | 50      |
      And "UNIT-1" has the ambient curve:
        | condition | UOLn |
        | 0         | 0    |
        | 100       | 100  |
      And "UNIT-1" has an ambient forecast for hour <forecast hour> with:
        | value | <river flow> |
      When "UNIT-1" sends a Day-Ahead bid for hours 0-22
      Then the result under "capacity-hour-not-bid" is <outcome> for hour 23

      Examples:
        | forecast hour | river flow | outcome        |
        | 23            | 0.1        | breach         |
        | 23            | 0          | not applicable |
        | 22            | 0          | breach         |

  @elr-energy-short
  Rule: An ELR's UOLn over the day adds up to its daily energy limit
    The UOLn of an ELR's standing Day-Ahead bids, added up over the day, must be at least its registered daily energy
    limit. On a day with a derate, it is also enough to reach the sum of the obligations in the hours that it bids.
    An ELR that sold no capacity is not bound.
    Section: ICAP Manual Attachment M 1.2

    Scenario: Dover's pond holds 400 MWh, and it offers three hours at 100 MW
      Given "DOVER_HYDRO" is registered with:
        | classes            | ELR |
        | daily energy limit | 400 |
      When "DOVER_HYDRO" sends a Day-Ahead bid for hours 12-14 with:
        | UOLn | 100 |
      Then the bid is in breach of "elr-energy-short"

    Scenario: Dover offers four hours
      Given "DOVER_HYDRO" is registered with:
        | classes            | ELR |
        | daily energy limit | 400 |
      When "DOVER_HYDRO" sends a Day-Ahead bid for hours 12-15 with:
        | UOLn | 100 |
      Then the bid satisfies "elr-energy-short"

    @boundary
    Scenario Outline: An ELR offers its daily energy limit, which is at least four hours of its obligation
      Given "UNIT-1" is registered with:
        | ICAP obligation    | 100       |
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
    Scenario Outline: After a derate, no more energy is owed than the obligation that is left
      Given "POND" is registered with:
        | classes            | ELR |
        | ICAP obligation    | 10  |
        | ICAP share         | 1   |
        | daily energy limit | 400 |
      And "POND" has a derate for hour 14 on <derated day> with:
        | derated MW | 4 |
      When "POND" sends a Day-Ahead self-committed bid for hour 14 with:
        | UOLn | <UOLn> |
      Then the result under "elr-energy-short" is <outcome>

      Examples:
        | derated day | UOLn | outcome |
        | 2027-07-20  | 6    | pass    |
        | 2027-07-20  | 5.9  | breach  |
        | 2027-07-21  | 10   | breach  |

  @elr-limit-above-capability
  Rule: An ELR that depends on ambient conditions bids a UOLn that reflects them
    An ELR with ambient status may bid a Day-Ahead UOLn no higher than its registered UOLn curve gives at the hour's
    forecast, with no allowance for rounding. This binds only the bid that stands, and not a unit that sold no capacity.
    Section: ICAP Manual Attachment M 1.2

    Background:
      Given "DOVER_HYDRO" is registered with:
        | classes | ELR; ambient |
      And "DOVER_HYDRO" has the ambient curve:
        | condition | UOLn |
        | 20        | 60   |
        | 50        | 100  |
      And "DOVER_HYDRO" has an ambient forecast with:
        | value | 20 |

    Scenario: The river is low, and Dover still bids 100 MW
      When "DOVER_HYDRO" sends a Day-Ahead bid with:
        | UOLn | 100 |
      Then the bid is in breach of "elr-limit-above-capability"

    Scenario: Dover bids what the river allows
      When "DOVER_HYDRO" sends a Day-Ahead bid with:
        | UOLn | 60 |
      Then the bid satisfies "elr-limit-above-capability"

    @boundary
    Scenario Outline: UOLn stays within the registered curve at the forecast condition
      Given "POND" is registered with:
        | classes | <classes> |
      And "POND" has the ambient curve:
        | condition | UOLn |
        | 59        | 100  |
        | 104       | 85   |
      And "POND" has an ambient forecast with:
        | value | 104 |
      When "POND" sends a <market> bid for hour 14 with:
        | UOLn | <UOLn> |
      Then the result under "elr-limit-above-capability" is <outcome>

      Examples:
        | classes      | market    | UOLn | outcome        |
        | ELR; ambient | Day-Ahead | 85   | pass           |
        | ELR; ambient | Day-Ahead | 85.1 | breach         |
        | ELR; ambient | Real-Time | 85.1 | not applicable |
        | ELR          | Day-Ahead | 85.1 | not applicable |
        | ambient      | Day-Ahead | 85.1 | not applicable |

    @boundary
    Scenario Outline: An ELR that sold no capacity owes nothing
      Given "POND" is registered with:
        | classes            | ELR; ambient |
        | ICAP obligation    | <sold>       |
        | daily energy limit | 400          |
      And "POND" has the ambient curve:
        | condition | UOLn |
        | 59        | 80   |
      And "POND" has an ambient forecast with:
        | value | 59 |
      When "POND" sends a Day-Ahead bid for hour 14 with:
        | UOLn | 90 |
      Then the result under "elr-limit-above-capability" is <result>
      And the result under "elr-energy-short" is <result>

      Examples:
        | sold | result         |
        | 0    | not applicable |
        | 0.1  | breach         |

    @boundary
    Scenario: A bid above the curve that has been replaced breaches nothing
      Given "POND" is registered with:
        | classes | ELR; ambient |
      And "POND" has the ambient curve:
        | condition | UOLn |
        | 59        | 80   |
      And "POND" has an ambient forecast with:
        | value | 59 |
      When "POND" sends a Day-Ahead bid for hour 14 with:
        | UOLn    | 90               |
        | sent at | 2027-07-19 03:00 |
      And "POND" sends a Day-Ahead bid for hour 14 with:
        | UOLn    | 80               |
        | sent at | 2027-07-19 04:00 |
      Then the result under "elr-limit-above-capability" is pass

  @elr-limit-too-small
  Rule: An ELR's daily energy limit covers four hours of the capacity it sold
    An ELR with a standing Day-Ahead bid must have a registered daily energy limit of at least four hours at the
    capacity it sold. Neither a derate nor an ambient curve lowers this figure.
    Section: ICAP Manual Attachment M 1.2

    Scenario: Dover sold 100 MW on a pond of 300 MWh
      Given "DOVER_HYDRO" is registered with:
        | classes            | ELR |
        | ICAP obligation    | 100 |
        | daily energy limit | 300 |
      When "DOVER_HYDRO" sends a Day-Ahead bid
      Then the bid is in breach of "elr-limit-too-small"

    Scenario: Dover sells only 75 MW
      Given "DOVER_HYDRO" is registered with:
        | classes            | ELR |
        | ICAP obligation    | 75  |
        | daily energy limit | 300 |
      When "DOVER_HYDRO" sends a Day-Ahead bid
      Then the bid satisfies "elr-limit-too-small"
