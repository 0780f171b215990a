Feature: Derates and changed schedules of a CLR or ELR
  A CLR or ELR that cannot meet a schedule above its UOLn may ask to be brought down, but not below UOLn (ICAP Manual
  Attachment M 1.1, 1.2). A change never takes an ELR past its daily energy limit. Its hours that end up below the
  Day-Ahead schedule are marked derated, and those above it Out-of-Merit (1.2). A CLR asks by 14:00 on the day before
  (Dispatch Manual 2.4).

  Background:
    Given "UNIT-1" is registered with:
      | ICAP obligation    | 100 |
      | daily energy limit | 400 |
    And "UNIT-1" has sent a Day-Ahead bid for hours 12-16 with:
      | UOLn | 60 |

  @boundary
  Scenario Outline: An ELR scheduled past 400 MWh is told that it may ask for a derate
    Given "UNIT-1" is registered with:
      | classes | <classes> |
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

  @boundary
  Scenario Outline: A CLR or ELR may ask to come down as far as its UOLn of 60 MW
    Given "UNIT-1" is registered with:
      | classes | <classes> |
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

  @boundary
  Scenario Outline: One of five hours at 80 MW is changed
    Given "UNIT-1" is registered with:
      | classes | <classes> |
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

  Scenario: A change cannot be judged without the Day-Ahead schedule
    Given "UNIT-1" is registered with:
      | classes | ELR |
    When "UNIT-1" sends a schedule change for hour 14 with:
      | modified MW | 70 |
    Then the rule "elr-hour-derated" is unchecked
    And the rule "elr-scheduled-past-limit" is unchecked

  @boundary
  Scenario Outline: A CLR asks for a derate on 20 July by 14:00 on the 19th
    Given "UNIT-1" is registered with:
      | classes | <classes> |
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
