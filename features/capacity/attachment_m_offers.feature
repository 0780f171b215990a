Feature: The offers in Attachment M's two examples
  The manual's own four units, followed through a hot, dry day.

  @icap-obligation
  Rule: The offers in the manual's examples meet their obligations
    At 92 F, turbine CT-A owes 89 MW and CT-B, a CLR, owes 98 MW. At 104 F, in hours 10-19, they owe 85 and 93.5 MW.
    HYDRO-A sold 50 MW, and owes 20 MW with the river at 20% of flood stage. HYDRO-B, an ELR, owes a UOLe of 100 MW in
    every hour, and UOLn that adds up to 400 MWh over the day.
    Section: ICAP Manual Attachment M 1.4, 1.5

    Scenario: CT-A offers 85 of its 89 MW in the heat
      Given "CT-A" is registered with:
        | ICAP obligation   | 89      |
        | classes           | ambient |
        | ambient reference | 92      |
      And "CT-A" has the ambient curve:
        | condition | UOLn |
        | 92        | 89   |
        | 104       | 85   |
      And "CT-A" has an ambient forecast with:
        | value | 104 |
      When "CT-A" sends a Day-Ahead bid for hours 10-19 with:
        | UOLn | 85 |
      Then the bid satisfies "normal-limit-below-obligation"

    Scenario: HYDRO-B keeps its water for the afternoon, and offers the morning for emergencies only
      Given "HYDRO-B" is registered with:
        | ICAP obligation | 100 |
        | classes         | ELR |
      When "HYDRO-B" sends a Day-Ahead bid for hours 0-11 with:
        | UOLn                  | 0   |
        | UOLe                  | 100 |
        | minimum generation MW | 0   |
      Then the bid satisfies "emergency-limit-below-obligation"

    @boundary
    Scenario Outline: CT-A owes 89 MW at 92 F and 85 MW at 104 F
      Given "CT-A" is registered with:
        | ICAP obligation   | 89      |
        | classes           | ambient |
        | ambient reference | 92      |
      And "CT-A" has the ambient curve:
        | condition | UOLn |
        | 59        | 100  |
        | 92        | 89   |
        | 104       | 85   |
      And "CT-A" has an ambient forecast for hours 0-9, 20-23 with:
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
      And the result under "normal-limit-below-obligation" is <outcome>
      And nothing is in breach
      And nothing is rejected

      Examples:
        | at 92 F | at 104 F | outcome |
        | 89      | 85       | pass    |

    @boundary
    Scenario Outline: CT-A falls just short, and 14 hours are in breach
      Given "CT-A" is registered with:
        | ICAP obligation   | 89      |
        | classes           | ambient |
        | ambient reference | 92      |
      And "CT-A" has the ambient curve:
        | condition | UOLn |
        | 59        | 100  |
        | 92        | 89   |
        | 104       | 85   |
      And "CT-A" has an ambient forecast for hours 0-9, 20-23 with:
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
      And the result under "normal-limit-below-obligation" is <outcome>
      And 14 hours are in breach
      And nothing is rejected

      Examples:
        | at 92 F | at 104 F | outcome |
        | 88.9    | 85       | breach  |

    @boundary
    Scenario Outline: CT-A falls just short, and 10 hours are in breach
      Given "CT-A" is registered with:
        | ICAP obligation   | 89      |
        | classes           | ambient |
        | ambient reference | 92      |
      And "CT-A" has the ambient curve:
        | condition | UOLn |
        | 59        | 100  |
        | 92        | 89   |
        | 104       | 85   |
      And "CT-A" has an ambient forecast for hours 0-9, 20-23 with:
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
      And the result under "normal-limit-below-obligation" is <outcome>
      And 10 hours are in breach
      And nothing is rejected

      Examples:
        | at 92 F | at 104 F | outcome |
        | 89      | 84.9     | breach  |

    @boundary
    Scenario Outline: CT-B owes 98 MW and 93.5 MW, and as a CLR meets them with UOLe
      Given "CT-B" is registered with:
        | ICAP obligation   | 98           |
        | classes           | CLR; ambient |
        | ambient reference | 92           |
      And "CT-B" has the ambient curve:
        | condition | UOLn | UOLe |
        | 59        | 100  | 110  |
        | 92        | 89   | 98   |
        | 104       | 85   | 93.5 |
      And "CT-B" has an ambient forecast for hours 0-9, 20-23 with:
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
      And the result under "emergency-limit-below-obligation" is <outcome>
      And nothing is in breach
      And nothing is rejected

      Examples:
        | at 92 F | at 104 F | outcome |
        | 98      | 93.5     | pass    |

    @boundary
    Scenario Outline: CT-B falls just short, and 14 hours are in breach
      Given "CT-B" is registered with:
        | ICAP obligation   | 98           |
        | classes           | CLR; ambient |
        | ambient reference | 92           |
      And "CT-B" has the ambient curve:
        | condition | UOLn | UOLe |
        | 59        | 100  | 110  |
        | 92        | 89   | 98   |
        | 104       | 85   | 93.5 |
      And "CT-B" has an ambient forecast for hours 0-9, 20-23 with:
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
      And the result under "emergency-limit-below-obligation" is <outcome>
      And 14 hours are in breach
      And nothing is rejected

      Examples:
        | at 92 F | at 104 F | outcome |
        | 97.9    | 93.5     | breach  |

    @boundary
    Scenario Outline: CT-B falls just short, and 10 hours are in breach
      Given "CT-B" is registered with:
        | ICAP obligation   | 98           |
        | classes           | CLR; ambient |
        | ambient reference | 92           |
      And "CT-B" has the ambient curve:
        | condition | UOLn | UOLe |
        | 59        | 100  | 110  |
        | 92        | 89   | 98   |
        | 104       | 85   | 93.5 |
      And "CT-B" has an ambient forecast for hours 0-9, 20-23 with:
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
      And the result under "emergency-limit-below-obligation" is <outcome>
      And 10 hours are in breach
      And nothing is rejected

      Examples:
        | at 92 F | at 104 F | outcome |
        | 98      | 93.4     | breach  |

    @boundary
    Scenario Outline: HYDRO-A owes 20 MW of the 50 MW that it sold
      Given "HYDRO-A" is registered with:
        | ICAP obligation   | 50      |
        | classes           | ambient |
        | ambient reference | 50      |
      And "HYDRO-A" has the ambient curve:
        | condition | UOLn |
        | 0         | 0    |
        | 100       | 100  |
      And "HYDRO-A" has an ambient forecast with:
        | value | 20 |
      When "HYDRO-A" sends a Day-Ahead bid with:
        | UOLn                    | <UOLn> |
        | UOLe                    | 20     |
        | minimum generation MW   | 0      |
        | minimum generation cost | 0      |
      Then "obligation MW" is 20 for "HYDRO-A"
      And the result under "normal-limit-below-obligation" is <outcome>
      And nothing is in breach
      And nothing is rejected

      Examples:
        | UOLn | outcome |
        | 20   | pass    |

    @boundary
    Scenario Outline: HYDRO-A falls just short, and 24 hours are in breach
      Given "HYDRO-A" is registered with:
        | ICAP obligation   | 50      |
        | classes           | ambient |
        | ambient reference | 50      |
      And "HYDRO-A" has the ambient curve:
        | condition | UOLn |
        | 0         | 0    |
        | 100       | 100  |
      And "HYDRO-A" has an ambient forecast with:
        | value | 20 |
      When "HYDRO-A" sends a Day-Ahead bid with:
        | UOLn                    | <UOLn> |
        | UOLe                    | 20     |
        | minimum generation MW   | 0      |
        | minimum generation cost | 0      |
      Then "obligation MW" is 20 for "HYDRO-A"
      And the result under "normal-limit-below-obligation" is <outcome>
      And 24 hours are in breach
      And nothing is rejected

      Examples:
        | UOLn | outcome |
        | 19.9 | breach  |

    @boundary
    Scenario Outline: HYDRO-B offers its 400 MWh in hours 12-15, and a UOLe of 100 MW all day
      Given "HYDRO-B" is registered with:
        | ICAP obligation    | 100 |
        | classes            | ELR |
        | daily energy limit | 400 |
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
      And the result under "elr-energy-short" is <energy>
      And nothing is in breach
      And the rule "elr-limit-too-small" passes
      And nothing is rejected

      Examples:
        | UOLn | other UOLe | energy |
        | 100  | 100        | pass   |

    @boundary
    Scenario Outline: HYDRO-B falls just short, and 24 hours are in breach
      Given "HYDRO-B" is registered with:
        | ICAP obligation    | 100 |
        | classes            | ELR |
        | daily energy limit | 400 |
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
      And the result under "elr-energy-short" is <energy>
      And 24 hours are in breach
      And the rule "elr-limit-too-small" passes
      And nothing is rejected

      Examples:
        | UOLn | other UOLe | energy |
        | 99.9 | 100        | breach |

    @boundary
    Scenario Outline: HYDRO-B falls just short, and 20 hours are in breach
      Given "HYDRO-B" is registered with:
        | ICAP obligation    | 100 |
        | classes            | ELR |
        | daily energy limit | 400 |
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
      And the result under "elr-energy-short" is <energy>
      And 20 hours are in breach
      And the rule "elr-limit-too-small" passes
      And nothing is rejected

      Examples:
        | UOLn | other UOLe | energy |
        | 100  | 99.9       | pass   |

    @boundary
    Scenario Outline: HYDRO-B can run the four hours of its normal schedule, but not the eight of the emergency one
      Given "HYDRO-B" is registered with:
        | ICAP obligation    | 100 |
        | classes            | ELR |
        | daily energy limit | 400 |
      And "HYDRO-B" has a Day-Ahead schedule for hours <hours> with:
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
      And the result under "elr-schedule-beyond-limit" is <outcome>
      And nothing is in breach

      Examples:
        | hours | MWh | outcome |
        | 12-15 | 400 | pass    |
        | 10-17 | 800 | notice  |

    @boundary
    Scenario Outline: HYDRO-B's eight hours are derated to four, which NYISO may choose
      Given "HYDRO-B" is registered with:
        | ICAP obligation    | 100 |
        | classes            | ELR |
        | daily energy limit | 400 |
      And "HYDRO-B" has sent a Day-Ahead bid for hours 0-11, 16-23 with:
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
      And the result under "elr-scheduled-past-limit" is <daily limit>
      And the result under "derate-below-normal-limit" is <UOLn kept>

      Examples:
        | hours dropped | chosen by | daily limit | UOLn kept      |
        | 10-11, 16-17  | supplier  | pass        | pass           |
        | 10-11, 16     | supplier  | breach      | pass           |
        | 10-13         | ISO       | pass        | not applicable |
        | 10-13         | supplier  | pass        | breach         |
