Feature: Derates and changed schedules of a CLR or ELR
  When a Capacity Limited Resource (CLR) or Energy Limited Resource (ELR) may have its Day-Ahead schedule changed, and
  what follows.

  @elr-schedule-beyond-limit
  Rule: An ELR that is scheduled past its daily energy limit may ask for a derate
    When an ELR's Day-Ahead schedules add up to more than its registered daily energy limit, it may ask for a derate.
    This is pointed out in each hour in which it is scheduled for energy.
    Section: ICAP Manual Attachment M 1.2, 1.5

    Scenario: Dover has water for four hours, and is scheduled for eight
      Given "DOVER_HYDRO" is registered with:
        | classes            | ELR |
        | daily energy limit | 400 |
      And "DOVER_HYDRO" has a Day-Ahead schedule for hours 10-17 with:
        | energy MW | 100 |
      Then the schedule draws a notice under "elr-schedule-beyond-limit"

    Scenario: Dover is scheduled for four
      Given "DOVER_HYDRO" is registered with:
        | classes            | ELR |
        | daily energy limit | 400 |
      And "DOVER_HYDRO" has a Day-Ahead schedule for hours 12-15 with:
        | energy MW | 100 |
      Then the schedule satisfies "elr-schedule-beyond-limit"

    @boundary
    Scenario Outline: An ELR scheduled past 400 MWh is told that it may ask for a derate
      Given "UNIT-1" is registered with:
        | ICAP obligation    | 100       |
        | daily energy limit | 400       |
        | classes            | <classes> |
      And "UNIT-1" has sent a Day-Ahead bid for hours 12-16 with:
        | UOLn | 60 |
      And "UNIT-1" has a Day-Ahead schedule for hours 12-16 with:
        | energy MW | <MW> |
      When "UNIT-1" sends a Day-Ahead bid for hours 12-16
      Then the result under "elr-schedule-beyond-limit" is <outcome>

      Examples:
        | classes | MW   | outcome        |
        | ELR     | 79.9 | pass           |
        | ELR     | 80   | pass           |
        | ELR     | 80.1 | notice         |
        | CLR     | 80.1 | not applicable |
        | ELR     | 0.1  | pass           |
        | ELR     | 0    | not applicable |

  @derate-without-status
  Rule: Only a CLR or ELR may ask to have its schedule derated
    A supplier may ask for a change to its Day-Ahead schedule under these provisions only if it is registered as a CLR
    or ELR. A change that NYISO asks for is not restricted.
    Section: ICAP Manual Attachment M 1.1, 1.2

    Scenario: Cedar has neither status
      Given "CEDAR_ST" is registered
      When "CEDAR_ST" sends a schedule change for hour 14 with:
        | modified MW  | 90       |
        | requested by | supplier |
      Then the change is in breach of "derate-without-status"

    Scenario: Harbor is a CLR
      Given "HARBOR_GT" is registered with:
        | classes | CLR |
      When "HARBOR_GT" sends a schedule change for hour 14 with:
        | modified MW  | 90       |
        | requested by | supplier |
      Then the change satisfies "derate-without-status"

    @boundary
    Scenario Outline: A CLR or ELR may ask to come down as far as its UOLn of 60 MW
      Given "UNIT-1" is registered with:
        | ICAP obligation    | 100       |
        | daily energy limit | 400       |
        | classes            | <classes> |
      And "UNIT-1" has sent a Day-Ahead bid for hours 12-16 with:
        | UOLn | 60 |
      And "UNIT-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 80 |
      When "UNIT-1" sends a schedule change for hour 14 with:
        | modified MW  | <MW>       |
        | requested by | <asked by> |
      Then the result under "<rule>" is <outcome>

      Examples:
        | classes | asked by | MW   | rule                      | outcome        |
        | CLR     | supplier | 70   | derate-without-status     | pass           |
        | ELR     | supplier | 70   | derate-without-status     | pass           |
        | ambient | supplier | 70   | derate-without-status     | breach         |
        | empty   | supplier | 70   | derate-without-status     | breach         |
        | empty   | ISO      | 70   | derate-without-status     | not applicable |
        | CLR     | supplier | 60.1 | derate-below-normal-limit | pass           |
        | CLR     | supplier | 60   | derate-below-normal-limit | pass           |
        | CLR     | supplier | 59.9 | derate-below-normal-limit | breach         |
        | ELR     | supplier | 59.9 | derate-below-normal-limit | breach         |
        | ELR     | ISO      | 59.9 | derate-below-normal-limit | not applicable |

  @derate-below-normal-limit
  Rule: A requested derate stays at or above UOLn
    A supplier may not ask for a schedule below the UOLn that it bid Day-Ahead for that hour. NYISO itself may go lower.
    Section: ICAP Manual Attachment M 1.1, 1.2

    Scenario: Harbor bid a UOLn of 90 MW, and asks for 80
      Given "HARBOR_GT" has sent a Day-Ahead bid with:
        | UOLn | 90 |
      When "HARBOR_GT" sends a schedule change for hour 14 with:
        | modified MW  | 80       |
        | requested by | supplier |
      Then the change is in breach of "derate-below-normal-limit"

    Scenario: Harbor asks to come down to its UOLn
      Given "HARBOR_GT" has sent a Day-Ahead bid with:
        | UOLn | 90 |
      When "HARBOR_GT" sends a schedule change for hour 14 with:
        | modified MW  | 90       |
        | requested by | supplier |
      Then the change satisfies "derate-below-normal-limit"

  @derate-request-late
  Rule: A CLR asks for its derate by 14:00 on the day before
    A CLR that is not also an ELR must ask for its derate no later than 14:00 on the day before the Dispatch Day. A
    change that NYISO asks for has no such deadline.
    Section: Dispatch Manual 2.4

    Scenario: Harbor asks at 16:00
      Given "HARBOR_GT" is registered with:
        | classes | CLR |
      When "HARBOR_GT" sends a schedule change for hour 17 on 2027-07-20 with:
        | modified MW | 90               |
        | sent at     | 2027-07-19 16:00 |
      Then the change is in breach of "derate-request-late"

    Scenario: Harbor asks at noon
      Given "HARBOR_GT" is registered with:
        | classes | CLR |
      When "HARBOR_GT" sends a schedule change for hour 17 on 2027-07-20 with:
        | modified MW | 90               |
        | sent at     | 2027-07-19 12:00 |
      Then the change satisfies "derate-request-late"

    @boundary
    Scenario Outline: A CLR asks for a derate on 20 July by 14:00 on the 19th
      Given "UNIT-1" is registered with:
        | ICAP obligation    | 100       |
        | daily energy limit | 400       |
        | classes            | <classes> |
      And "UNIT-1" has sent a Day-Ahead bid for hours 12-16 with:
        | UOLn | 60 |
      And "UNIT-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 80 |
      When "UNIT-1" sends a schedule change for hour 14 on 2027-07-20 with:
        | modified MW  | 70         |
        | requested by | <asked by> |
        | sent at      | <sent>     |
      Then the result under "derate-request-late" is <outcome>

      Examples:
        | classes  | asked by | sent             | outcome        |
        | CLR      | supplier | 2027-07-19 14:00 | pass           |
        | CLR      | supplier | 2027-07-19 14:01 | breach         |
        | CLR      | supplier | 2027-07-20 09:00 | breach         |
        | CLR      | ISO      | 2027-07-19 14:01 | not applicable |
        | ELR      | supplier | 2027-07-19 14:01 | not applicable |
        | CLR; ELR | supplier | 2027-07-19 14:01 | not applicable |
        | ambient  | supplier | 2027-07-19 14:01 | not applicable |

  @elr-scheduled-past-limit
  Rule: A changed schedule keeps an ELR within its daily energy limit
    Whoever asks for them, the changes to an ELR's Day-Ahead schedule must together leave the day's energy at or below
    its registered daily energy limit.
    Section: ICAP Manual Attachment M 1.2

    Background:
      Given "DOVER_HYDRO" is registered with:
        | classes            | ELR |
        | daily energy limit | 400 |
      And "DOVER_HYDRO" has a Day-Ahead schedule for hours 10-17 with:
        | energy MW | 100 |

    Scenario: Dover drops two of its eight hours, leaving 600 MWh
      When "DOVER_HYDRO" sends a schedule change for hours 10-11 with:
        | modified MW | 0 |
      Then the change is in breach of "elr-scheduled-past-limit"

    Scenario: Dover drops four, leaving 400 MWh
      When "DOVER_HYDRO" sends a schedule change for hours 10-13 with:
        | modified MW | 0 |
      Then the change satisfies "elr-scheduled-past-limit"

  @elr-hour-derated
  Rule: An ELR's hour below its Day-Ahead schedule is flagged as derated
    When a change takes an ELR below its Day-Ahead schedule for an hour, NYISO flags the hour as derated and sets the
    Real-Time UOLn to match.
    Section: ICAP Manual Attachment M 1.2

    Scenario: Dover is cut from 80 to 50 MW
      Given "DOVER_HYDRO" is registered with:
        | classes | ELR |
      And "DOVER_HYDRO" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 80 |
      When "DOVER_HYDRO" sends a schedule change for hour 14 with:
        | modified MW | 50 |
      Then the change draws a notice under "elr-hour-derated"

    Scenario: Dover is raised to 100 MW
      Given "DOVER_HYDRO" is registered with:
        | classes | ELR |
      And "DOVER_HYDRO" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 80 |
      When "DOVER_HYDRO" sends a schedule change for hour 14 with:
        | modified MW | 100 |
      Then the change satisfies "elr-hour-derated"

    @boundary
    Scenario Outline: One of five hours at 80 MW is changed
      Given "UNIT-1" is registered with:
        | ICAP obligation    | 100       |
        | daily energy limit | 400       |
        | classes            | <classes> |
      And "UNIT-1" has sent a Day-Ahead bid for hours 12-16 with:
        | UOLn | 60 |
      And "UNIT-1" has a Day-Ahead schedule for hours 12-16 with:
        | energy MW | 80 |
      When "UNIT-1" sends a schedule change for hour <hour> with:
        | modified MW  | <MW> |
        | requested by | ISO  |
      Then the result under "elr-scheduled-past-limit" is <daily limit>
      And the result under "elr-hour-derated" is <derated>
      And the result under "elr-hour-out-of-merit" is <Out-of-Merit>

      Examples:
        | classes | hour | MW   | daily limit    | derated        | Out-of-Merit   |
        | ELR     | 14   | 79.9 | pass           | notice         | pass           |
        | ELR     | 14   | 80   | pass           | pass           | pass           |
        | ELR     | 14   | 80.1 | breach         | pass           | notice         |
        | ELR     | 18   | 0.1  | breach         | pass           | notice         |
        | CLR     | 14   | 80.1 | not applicable | not applicable | not applicable |

    @boundary
    Scenario: A change cannot be judged without the Day-Ahead schedule
      Given "UNIT-1" is registered with:
        | ICAP obligation    | 100 |
        | daily energy limit | 400 |
        | classes            | ELR |
      And "UNIT-1" has sent a Day-Ahead bid for hours 12-16 with:
        | UOLn | 60 |
      When "UNIT-1" sends a schedule change for hour 14 with:
        | modified MW | 70 |
      Then the rule "elr-hour-derated" is unchecked
      And the rule "elr-scheduled-past-limit" is unchecked

  @elr-hour-out-of-merit
  Rule: An ELR's hour above its Day-Ahead schedule is Out-of-Merit
    When a change takes an ELR above its Day-Ahead schedule for an hour, NYISO sets the unit Out-of-Merit. An hour with
    no schedule counts as 0 MW.
    Section: ICAP Manual Attachment M 1.2

    Background:
      Given "DOVER_HYDRO" is registered with:
        | classes | ELR |
      And "DOVER_HYDRO" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 80 |

    Scenario: Dover is raised from 80 to 100 MW
      When "DOVER_HYDRO" sends a schedule change for hour 14 with:
        | modified MW | 100 |
      Then the change draws a notice under "elr-hour-out-of-merit"

    Scenario: Dover is cut to 50 MW
      When "DOVER_HYDRO" sends a schedule change for hour 14 with:
        | modified MW | 50 |
      Then the change satisfies "elr-hour-out-of-merit"

    @boundary
    Scenario Outline: An hour with no schedule counts as 0 MW
      When "DOVER_HYDRO" sends a schedule change for hour 18 with:
        | modified MW | <MW> |
      Then the result under "elr-hour-out-of-merit" is <outcome>
      And the change satisfies "elr-hour-derated"

      Examples:
        | MW  | outcome |
        | 0   | pass    |
        | 0.1 | notice  |
