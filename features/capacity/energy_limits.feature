Feature: An Energy Limited Resource's offer under derates and ambient conditions
  ICAP Manual Attachment M 1.2.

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
