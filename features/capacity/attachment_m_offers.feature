Feature: The offers in Attachment M's two examples
  ICAP Manual Attachment M 1.4 and 1.5 follow four units through a hot, dry day: 104 F in hours 10-19, 92 F otherwise,
  and a river at 20% of flood stage. CT-A and HYDRO-A depend on the weather, CT-B does too and is a CLR, and HYDRO-B
  is an ELR whose pond holds 400 MWh. The first row of each table of offers has the manual's figures; the others
  fall just short of them.

  Background:
    Given "CT-A" is registered with:
      | ICAP obligation   | 89      |
      | classes           | ambient |
      | ambient reference | 92      |
    And "CT-A" has the ambient curve:
      | condition | UOLn |
      | 59        | 100  |
      | 92        | 89   |
      | 104       | 85   |
    And "CT-B" is registered with:
      | ICAP obligation   | 98           |
      | classes           | CLR; ambient |
      | ambient reference | 92           |
    And "CT-B" has the ambient curve:
      | condition | UOLn | UOLe |
      | 59        | 100  | 110  |
      | 92        | 89   | 98   |
      | 104       | 85   | 93.5 |
    And "HYDRO-A" is registered with:
      | ICAP obligation   | 50      |
      | classes           | ambient |
      | ambient reference | 50      |
    And "HYDRO-A" has the ambient curve:
      | condition | UOLn |
      | 0         | 0    |
      | 100       | 100  |
    And "HYDRO-B" is registered with:
      | ICAP obligation    | 100 |
      | classes            | ELR |
      | daily energy limit | 400 |

  Scenario Outline: CT-A owes 89 MW at 92 F and 85 MW at 104 F
    Given "CT-A" has an ambient forecast for hours 0-9, 20-23 with:
      | value | 92 |
    And "CT-A" has an ambient forecast for hours 10-19 with:
      | value | 104 |
    When "CT-A" sends a Day-Ahead bid for hours 0-9, 20-23 with:
      | UOLn | <at 92 F> |
      | UOLe | 89        |
    And "CT-A" sends a Day-Ahead bid for hours 10-19 with:
      | UOLn | <at 104 F> |
      | UOLe | 85         |
    Then "obligation MW" is 89 for "CT-A" for hours 0-9, 20-23
    And "obligation MW" is 85 for "CT-A" for hours 10-19
    And the rule "normal-limit-below-obligation" <outcome>
    And <count> in breach
    And nothing is rejected

    Examples:
      | at 92 F | at 104 F | outcome        | count        |
      | 89      | 85       | passes         | nothing is   |
      | 88.9    | 85       | finds a breach | 14 hours are |
      | 89      | 84.9     | finds a breach | 10 hours are |

  Scenario Outline: CT-B owes 98 MW and 93.5 MW, and as a CLR meets them with UOLe
    Given "CT-B" has an ambient forecast for hours 0-9, 20-23 with:
      | value | 92 |
    And "CT-B" has an ambient forecast for hours 10-19 with:
      | value | 104 |
    When "CT-B" sends a Day-Ahead bid for hours 0-9, 20-23 with:
      | UOLn | 89        |
      | UOLe | <at 92 F> |
    And "CT-B" sends a Day-Ahead bid for hours 10-19 with:
      | UOLn | 85         |
      | UOLe | <at 104 F> |
    Then "obligation MW" is 98 for "CT-B" for hours 0-9, 20-23
    And "obligation MW" is 93.5 for "CT-B" for hours 10-19
    And the rule "emergency-limit-below-obligation" <outcome>
    And <count> in breach
    And nothing is rejected

    Examples:
      | at 92 F | at 104 F | outcome        | count        |
      | 98      | 93.5     | passes         | nothing is   |
      | 97.9    | 93.5     | finds a breach | 14 hours are |
      | 98      | 93.4     | finds a breach | 10 hours are |

  Scenario Outline: HYDRO-A owes 20 MW of the 50 MW that it sold
    Given "HYDRO-A" has an ambient forecast with:
      | value | 20 |
    When "HYDRO-A" sends a Day-Ahead bid with:
      | UOLn                    | <UOLn> |
      | UOLe                    | 20     |
      | minimum generation MW   | 0      |
      | minimum generation cost | 0      |
    Then "obligation MW" is 20 for "HYDRO-A"
    And the rule "normal-limit-below-obligation" <outcome>
    And <count> in breach
    And nothing is rejected

    Examples:
      | UOLn | outcome        | count        |
      | 20   | passes         | nothing is   |
      | 19.9 | finds a breach | 24 hours are |

  Scenario Outline: HYDRO-B offers its 400 MWh in hours 12-15, and a UOLe of 100 MW all day
    When "HYDRO-B" sends a Day-Ahead bid for hours 0-11, 16-23 with:
      | UOLn                    | 0            |
      | UOLe                    | <other UOLe> |
      | minimum generation MW   | 0            |
      | minimum generation cost | 0            |
    And "HYDRO-B" sends a Day-Ahead bid for hours 12-15 with:
      | UOLn                    | <UOLn> |
      | UOLe                    | 100    |
      | minimum generation MW   | 0      |
      | minimum generation cost | 0      |
    Then "obligation MW" is 100 for "HYDRO-B"
    And the rule "elr-energy-short" <energy>
    And <count> in breach
    And the rule "elr-limit-too-small" passes
    And nothing is rejected

    Examples:
      | UOLn | other UOLe | energy         | count        |
      | 100  | 100        | passes         | nothing is   |
      | 99.9 | 100        | finds a breach | 24 hours are |
      | 100  | 99.9       | passes         | 20 hours are |

  Scenario Outline: HYDRO-B can run the four hours of its normal schedule, but not the eight of the emergency one
    Given "HYDRO-B" has a Day-Ahead schedule for hours <hours> with:
      | energy MW | 100 |
    When "HYDRO-B" sends a Day-Ahead bid for hours 0-11, 16-23 with:
      | UOLn                    | 0   |
      | UOLe                    | 100 |
      | minimum generation MW   | 0   |
      | minimum generation cost | 0   |
    And "HYDRO-B" sends a Day-Ahead bid for hours 12-15 with:
      | UOLn                    | 100 |
      | UOLe                    | 100 |
      | minimum generation MW   | 0   |
      | minimum generation cost | 0   |
    Then "day energy MWh" is <MWh> for "HYDRO-B"
    And the rule "elr-schedule-beyond-limit" <outcome>
    And nothing is in breach

    Examples:
      | hours | MWh | outcome        |
      | 12-15 | 400 | passes         |
      | 10-17 | 800 | gives a notice |

  Scenario Outline: HYDRO-B's eight hours are derated to four, which NYISO may choose
    Given "HYDRO-B" has sent a Day-Ahead bid for hours 0-11, 16-23 with:
      | UOLn                    | 0   |
      | UOLe                    | 100 |
      | minimum generation MW   | 0   |
      | minimum generation cost | 0   |
    And "HYDRO-B" has sent a Day-Ahead bid for hours 12-15 with:
      | UOLn                    | 100 |
      | UOLe                    | 100 |
      | minimum generation MW   | 0   |
      | minimum generation cost | 0   |
    And "HYDRO-B" has a Day-Ahead schedule for hours 10-17 with:
      | energy MW | 100 |
    When "HYDRO-B" sends a schedule change for hours <hours dropped> with:
      | modified MW  | 0           |
      | requested by | <chosen by> |
    Then the rule "elr-hour-derated" gives a notice for hours <hours dropped>
    And the rule "elr-scheduled-past-limit" <daily limit>
    And the rule "derate-below-normal-limit" <UOLn kept>

    Examples:
      | hours dropped | chosen by | daily limit    | UOLn kept      |
      | 10-11, 16-17  | supplier  | passes         | passes         |
      | 10-11, 16     | supplier  | finds a breach | passes         |
      | 10-13         | ISO       | passes         | does not apply |
      | 10-13         | supplier  | passes         | finds a breach |
