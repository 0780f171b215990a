Feature: Bid modes in real time
  Which bid modes a unit may use in real time, given what it bid and was scheduled for Day-Ahead.

  @mode-changed
  Rule: A unit with any Day-Ahead schedule changes its bid mode only as the User's Guide allows
    In an hour with a Day-Ahead schedule for energy, reserves or regulation, a unit keeps its Day-Ahead mode in real
    time. It may only move from ISO-Committed Flexible to Self-Committed Flexible, or between the fixed modes; a
    separate rule asks for approval of ISO-Committed Fixed. A unit with an exception for a physical problem may also
    move from either flexible mode to Self-Committed Fixed.
    Section: Services Tariff 4.4.1.2.1; User's Guide 7.4, figure 54

    Background:
      Given "ALDER_CC" is registered with:
        | mode exception | no |
      And "ALDER_CC" has sent a Day-Ahead bid with:
        | mode | ISO-Committed Flexible |
      And "ALDER_CC" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 80 |

    Scenario: Alder, scheduled as flexible, tries to fix its output
      When "ALDER_CC" sends a Real-Time bid for hour 14 with:
        | mode | Self-Committed Fixed |
      Then the bid is rejected under "mode-changed"

    Scenario: Alder commits itself and stays flexible
      When "ALDER_CC" sends a Real-Time bid for hour 14 with:
        | mode | Self-Committed Flexible |
      Then the bid satisfies "mode-changed"

    @boundary
    Scenario Outline: A scheduled unit changes its mode only as NYISO's texts allow
      Given "ST-1" is registered with:
        | ISO-Committed Fixed approved | yes         |
        | mode exception               | <exception> |
      And "ST-1" has sent a Day-Ahead bid for hour 14 with:
        | mode | <Day-Ahead> |
      And "ST-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 45 |
      When "ST-1" sends a Real-Time bid for hour 14 with:
        | mode | <Real-Time> |
      Then the result under "mode-changed" is <outcome>

      Examples:
        | Day-Ahead               | Real-Time               | exception | outcome            |
        | ISO-Committed Flexible  | ISO-Committed Flexible  | no        | pass               |
        | ISO-Committed Flexible  | Self-Committed Flexible | no        | pass               |
        | ISO-Committed Flexible  | Self-Committed Fixed    | no        | rejection          |
        | ISO-Committed Flexible  | Self-Committed Fixed    | yes       | not applicable     |
        | ISO-Committed Flexible  | ISO-Committed Fixed     | no        | rejection          |
        | ISO-Committed Flexible  | ISO-Committed Fixed     | yes       | possible rejection |
        | Self-Committed Flexible | ISO-Committed Fixed     | yes       | rejection          |
        | Self-Committed Flexible | ISO-Committed Flexible  | yes       | rejection          |
        | Self-Committed Flexible | Self-Committed Flexible | no        | pass               |
        | Self-Committed Flexible | Self-Committed Fixed    | no        | rejection          |
        | Self-Committed Flexible | Self-Committed Fixed    | yes       | not applicable     |
        | ISO-Committed Fixed     | ISO-Committed Flexible  | yes       | rejection          |
        | ISO-Committed Fixed     | Self-Committed Flexible | yes       | rejection          |
        | ISO-Committed Fixed     | Self-Committed Fixed    | no        | pass               |
        | Self-Committed Fixed    | Self-Committed Fixed    | yes       | pass               |
        | Self-Committed Fixed    | ISO-Committed Flexible  | yes       | rejection          |
        | Self-Committed Fixed    | Self-Committed Flexible | yes       | rejection          |
        | Self-Committed Fixed    | ISO-Committed Fixed     | no        | pass               |

    @boundary
    Scenario Outline: A schedule for any product holds the mode
      Given "ST-1" has sent a Day-Ahead self-committed bid for hour 14 with:
        | mode | Self-Committed Flexible |
      And "<scheduled unit>" has a Day-Ahead schedule for hour 14 with:
        | <award> | <MW> |
      When "ST-1" sends a <market> bid for hour 14 with:
        | mode | ISO-Committed Flexible |
      Then the result under "mode-changed" is <outcome>

      Examples:
        | scheduled unit | award                              | MW  | market    | outcome            |
        | ST-1           | energy                             | 0.1 | Real-Time | rejection          |
        | ST-1           | regulation                         | 0.1 | Real-Time | rejection          |
        | ST-1           | 10-minute spinning reserve         | 0.1 | Real-Time | rejection          |
        | ST-1           | 30-minute spinning reserve         | 0.1 | Real-Time | rejection          |
        | ST-1           | 10-minute non-synchronised reserve | 0.1 | Real-Time | rejection          |
        | ST-1           | 30-minute non-synchronised reserve | 0.1 | Real-Time | rejection          |
        | ST-1           | energy                             | 0   | Real-Time | not applicable     |
        | ST-1           | energy                             | 45  | Day-Ahead | not applicable     |
        | ST-1           | regulation                         | 5   | Day-Ahead | not applicable     |
        | ANOTHER        | energy                             | 45  | Real-Time | possible rejection |

    @boundary
    Scenario: A unit that made no Day-Ahead bid for the hour has no mode to keep, though the schedules are not in hand
      Given "ST-1" has a complete list with:
        | about | supply_bids |
      When "ST-1" sends a Real-Time bid for hour 14 with:
        | mode | ISO-Committed Flexible |
      Then the rule "mode-changed" does not apply

    @boundary
    Scenario: A schedule shows that there was a Day-Ahead bid, even if a complete list lacks it
      Given "ST-1" has a complete list with:
        | about | supply_bids |
      And "ST-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 45 |
      When "ST-1" sends a Real-Time bid for hour 14 with:
        | mode | ISO-Committed Flexible |
      Then the rule "mode-changed" is unchecked

    @boundary
    Scenario Outline: With no schedule given, a bid sent by the Day-Ahead close has no mode to keep
      Given the Dispatch Day is 2025-05-28
      When "ST-1" sends a Real-Time bid for hour 14 with:
        | mode    | <mode>            |
        | sent at | 2025-05-27 <time> |
      Then the result under "<rule>" is <outcome>

      Examples:
        | rule                         | mode                    | time  | outcome        |
        | mode-changed                 | Self-Committed Flexible | 05:00 | not applicable |
        | mode-changed                 | Self-Committed Flexible | 05:01 | not checked    |
        | mode-change-under-older-text | Self-Committed Flexible | 05:00 | not applicable |
        | mode-change-under-older-text | Self-Committed Flexible | 05:01 | not checked    |
        | runs-as-self-committed-fixed | ISO-Committed Fixed     | 05:00 | not applicable |
        | runs-as-self-committed-fixed | ISO-Committed Fixed     | 05:01 | not checked    |

  @mode-change-under-older-text
  Rule: The 2011 tariff text keeps a scheduled flexible unit in its bid mode
    For Dispatch Days up to and including 28 May 2025, a unit with any Day-Ahead schedule for the hour should make
    neither of two changes in real time: from ISO-Committed Flexible to Self-Committed Flexible, or, under an
    exception for a physical problem, from a flexible mode to Self-Committed Fixed.
    Section: Services Tariff 4.4.1.2.1

    Background:
      Given the Dispatch Day is 2024-07-16
      And "ALDER_CC" has sent a Day-Ahead bid with:
        | mode | ISO-Committed Flexible |
      And "ALDER_CC" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 80 |

    Scenario: In 2024, Alder commits itself in real time
      When "ALDER_CC" sends a Real-Time bid for hour 14 with:
        | mode | Self-Committed Flexible |
      Then the bid draws a warning under "mode-change-under-older-text"

    Scenario: Alder keeps its mode
      When "ALDER_CC" sends a Real-Time bid for hour 14 with:
        | mode | ISO-Committed Flexible |
      Then the bid satisfies "mode-change-under-older-text"

    @boundary
    Scenario Outline: Before 29 May 2025, a move to Self-Committed Flexible draws a warning and no more
      Given the Dispatch Day is <day>
      And "ST-1" is registered with:
        | mode exception | no |
      And "ST-1" has sent a Day-Ahead bid for hour 14 with:
        | mode | <Day-Ahead> |
      And "ST-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | <MW> |
      When "ST-1" sends a <market> bid for hour 14 with:
        | mode | <new mode> |
      Then the result under "mode-change-under-older-text" is <older text>
      And the result under "mode-changed" is <figure 54>

      Examples:
        | day        | Day-Ahead               | MW | market    | new mode                | older text     | figure 54      |
        | 2025-05-28 | ISO-Committed Flexible  | 45 | Real-Time | Self-Committed Flexible | warning        | pass           |
        | 2025-05-29 | ISO-Committed Flexible  | 45 | Real-Time | Self-Committed Flexible | not applicable | pass           |
        | 2025-05-28 | ISO-Committed Flexible  | 45 | Real-Time | ISO-Committed Flexible  | pass           | pass           |
        | 2025-05-28 | ISO-Committed Flexible  | 0  | Real-Time | Self-Committed Flexible | not applicable | not applicable |
        | 2025-05-28 | ISO-Committed Flexible  | 45 | Day-Ahead | Self-Committed Flexible | not applicable | not applicable |
        | 2025-05-28 | Self-Committed Flexible | 45 | Real-Time | Self-Committed Flexible | pass           | pass           |
        | 2025-05-28 | ISO-Committed Flexible  | 45 | Real-Time | Self-Committed Fixed    | pass           | rejection      |
        | 2025-05-28 | ISO-Committed Fixed     | 45 | Real-Time | Self-Committed Fixed    | pass           | pass           |

    @boundary
    Scenario Outline: The 2011 text knows no exception for a physical problem either
      Given the Dispatch Day is <day>
      And "ST-1" is registered with:
        | mode exception | yes |
      And "ST-1" has sent a Day-Ahead bid for hour 14 with:
        | mode | Self-Committed Flexible |
      And "ST-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 45 |
      When "ST-1" sends a Real-Time self-committed bid for hour 14 with:
        | mode | Self-Committed Fixed |
      Then the result under "mode-change-under-older-text" is <outcome>
      And the rule "mode-changed" does not apply

      Examples:
        | day        | outcome        |
        | 2025-05-28 | warning        |
        | 2025-05-29 | not applicable |

  @iso-committed-fixed-unapproved
  Rule: ISO-Committed Fixed in real time needs NYISO's approval
    A unit may bid ISO-Committed Fixed in real time only if NYISO has approved it for that mode or qualified it as a
    15-minute unit. This does not apply in an hour for which the unit was scheduled Day-Ahead as ISO-Committed Fixed.
    A bid sent by the Day-Ahead close, with no schedule given, is not yet judged.
    Section: Services Tariff 4.4.1.2.1, 4.4.1.2.3, 4.4.1.2.4; Dispatch Manual 6.1.1

    Scenario: Dover, with no Day-Ahead schedule, bids the mode without approval
      Given "DOVER_HYDRO" is registered with:
        | ISO-Committed Fixed approved | no |
      And "DOVER_HYDRO" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 0 |
      When "DOVER_HYDRO" sends a Real-Time bid for hour 14 with:
        | mode | ISO-Committed Fixed |
      Then the bid is rejected under "iso-committed-fixed-unapproved"

    Scenario: Dover has the approval
      Given "DOVER_HYDRO" is registered with:
        | ISO-Committed Fixed approved | yes |
      And "DOVER_HYDRO" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 0 |
      When "DOVER_HYDRO" sends a Real-Time bid for hour 14 with:
        | mode | ISO-Committed Fixed |
      Then the bid satisfies "iso-committed-fixed-unapproved"

    @boundary
    Scenario Outline: ISO-Committed Fixed needs approval and a curve in real time
      Given "ST-1" is registered with:
        | ISO-Committed Fixed approved | <approved> |
      And "ST-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 0 |
      When "ST-1" sends a <market> bid for hour 14 with:
        | mode  | <mode>  |
        | curve | <curve> |
      Then the result under "iso-committed-fixed-unapproved" is <approval>
      And the result under "iso-committed-fixed-curve-missing" is <curve given>

      Examples:
        | market    | mode                   | approved | curve    | approval       | curve given    |
        | Real-Time | ISO-Committed Fixed    | yes      | 100 @ 50 | pass           | pass           |
        | Real-Time | ISO-Committed Fixed    | no       | 100 @ 50 | rejection      | pass           |
        | Real-Time | ISO-Committed Fixed    | yes      | empty    | pass           | rejection      |
        | Real-Time | ISO-Committed Flexible | no       | empty    | not applicable | not applicable |
        | Day-Ahead | ISO-Committed Fixed    | no       | empty    | not applicable | not applicable |

    @boundary
    Scenario Outline: Qualification for 15-minute scheduling is approval to bid ISO-Committed Fixed
      Given "ST-1" is registered with:
        | ISO-Committed Fixed approved | no          |
        | fifteen minute unit          | <qualified> |
      And "ST-1" has sent a Day-Ahead bid for hour 14 with:
        | mode | <Day-Ahead> |
      And "ST-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 45 |
      When "ST-1" sends a Real-Time bid for hour 14 with:
        | mode | ISO-Committed Fixed |
      Then the result under "<rule>" is <outcome>

      Examples:
        | qualified | Day-Ahead            | rule                           | outcome   |
        | yes       | Self-Committed Fixed | iso-committed-fixed-unapproved | pass      |
        | no        | Self-Committed Fixed | iso-committed-fixed-unapproved | rejection |
        | yes       | ISO-Committed Fixed  | runs-as-self-committed-fixed   | pass      |
        | no        | ISO-Committed Fixed  | runs-as-self-committed-fixed   | notice    |

    @boundary
    Scenario Outline: With no schedule given, a bid sent by the Day-Ahead close is not yet judged
      Given "ST-1" is registered with:
        | ISO-Committed Fixed approved | no |
      When "ST-1" sends a Real-Time bid for hour 14 with:
        | mode    | ISO-Committed Fixed |
        | sent at | 2027-07-19 <time>   |
      Then the result under "iso-committed-fixed-unapproved" is <outcome>

      Examples:
        | time  | outcome        |
        | 05:00 | not applicable |
        | 05:01 | not checked    |

  @runs-as-self-committed-fixed
  Rule: A unit scheduled ISO-Committed Fixed runs as Self-Committed Fixed unless approved
    A unit with any Day-Ahead schedule as ISO-Committed Fixed, which bids that mode again for the hour in real time,
    keeps it only if NYISO has approved it for the mode or qualified it as a 15-minute unit. Otherwise NYISO schedules
    it as Self-Committed Fixed.
    Section: Services Tariff 4.4.1.2.1; Dispatch Manual 6.1.1

    Background:
      Given "DOVER_HYDRO" has sent a Day-Ahead bid with:
        | mode | ISO-Committed Fixed |
      And "DOVER_HYDRO" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 45 |

    Scenario: Dover repeats its Day-Ahead mode without approval
      Given "DOVER_HYDRO" is registered with:
        | ISO-Committed Fixed approved | no |
      When "DOVER_HYDRO" sends a Real-Time bid for hour 14 with:
        | mode | ISO-Committed Fixed |
      Then the bid draws a notice under "runs-as-self-committed-fixed"

    Scenario: Dover has the approval
      Given "DOVER_HYDRO" is registered with:
        | ISO-Committed Fixed approved | yes |
      When "DOVER_HYDRO" sends a Real-Time bid for hour 14 with:
        | mode | ISO-Committed Fixed |
      Then the bid satisfies "runs-as-self-committed-fixed"

    @boundary
    Scenario Outline: Without approval, a unit scheduled ISO-Committed Fixed runs as Self-Committed Fixed
      Given "ST-1" is registered with:
        | ISO-Committed Fixed approved | <approved> |
      And "ST-1" has sent a Day-Ahead bid for hour 14 with:
        | mode | <Day-Ahead> |
      And "ST-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | <MW> |
      When "ST-1" sends a Real-Time bid for hour 14 with:
        | mode | <Real-Time> |
      Then the result under "runs-as-self-committed-fixed" is <outcome>
      And the result under "iso-committed-fixed-unapproved" is <approval>

      Examples:
        | Day-Ahead            | MW | Real-Time            | approved | outcome        | approval       |
        | ISO-Committed Fixed  | 45 | ISO-Committed Fixed  | no       | notice         | not applicable |
        | ISO-Committed Fixed  | 45 | ISO-Committed Fixed  | yes      | pass           | not applicable |
        | ISO-Committed Fixed  | 45 | Self-Committed Fixed | no       | not applicable | not applicable |
        | ISO-Committed Fixed  | 0  | ISO-Committed Fixed  | no       | not applicable | rejection      |
        | Self-Committed Fixed | 45 | ISO-Committed Fixed  | no       | not applicable | rejection      |

  @iso-committed-fixed-ineligible
  Rule: ISO-Committed Fixed is for units that bid only fixed modes Day-Ahead, or cannot follow base points
    A unit that bids ISO-Committed Fixed in real time should have bid no hour of that Dispatch Day in a flexible mode
    Day-Ahead. This does not apply to a unit that is registered as unable to follow five-minute base points.
    Section: Services Tariff 4.4.1.2.4

    Background:
      Given "DOVER_HYDRO" is registered with:
        | cannot follow base points | no |

    Scenario: Dover was flexible Day-Ahead
      Given "DOVER_HYDRO" has sent a Day-Ahead bid with:
        | mode | ISO-Committed Flexible |
      When "DOVER_HYDRO" sends a Real-Time bid for hour 14 with:
        | mode | ISO-Committed Fixed |
      Then the bid draws a warning under "iso-committed-fixed-ineligible"

    Scenario: Dover was fixed all day
      Given "DOVER_HYDRO" has sent a Day-Ahead bid with:
        | mode | Self-Committed Fixed |
      When "DOVER_HYDRO" sends a Real-Time bid for hour 14 with:
        | mode | ISO-Committed Fixed |
      Then the bid satisfies "iso-committed-fixed-ineligible"

    @boundary
    Scenario Outline: ISO-Committed Fixed is for units that bid only fixed modes Day-Ahead or cannot follow base points
      Given "ST-1" is registered with:
        | cannot follow base points | <cannot follow> |
      And "ST-1" has sent a Day-Ahead bid for hour 13 with:
        | mode | <Day-Ahead hour 13> |
      And "ST-1" has sent a Day-Ahead bid for hour 14 with:
        | mode | ISO-Committed Fixed |
      When "ST-1" sends a <market> bid for hour 14 with:
        | mode | <mode> |
      Then the result under "iso-committed-fixed-ineligible" is <outcome> for the last one sent

      Examples:
        | Day-Ahead hour 13       | cannot follow | market    | mode                 | outcome        |
        | Self-Committed Fixed    | no            | Real-Time | ISO-Committed Fixed  | pass           |
        | ISO-Committed Flexible  | no            | Real-Time | ISO-Committed Fixed  | warning        |
        | Self-Committed Flexible | no            | Real-Time | ISO-Committed Fixed  | warning        |
        | ISO-Committed Flexible  | yes           | Real-Time | ISO-Committed Fixed  | not applicable |
        | ISO-Committed Flexible  | no            | Real-Time | Self-Committed Fixed | not applicable |
        | ISO-Committed Flexible  | no            | Day-Ahead | ISO-Committed Fixed  | not applicable |

    @boundary
    Scenario: Flexible hours in real time do not count against that eligibility
      When "ST-1" sends a Real-Time bid for hour 14
      Then "flexible hours" is empty for "ST-1"

  @iso-committed-fixed-curve-missing
  Rule: An ISO-Committed Fixed bid in real time has an energy curve
    A Real-Time bid in the ISO-Committed Fixed mode must include an energy curve of at least one step.
    Section: Services Tariff 4.4.1.2.4

    Scenario: Dover gives no curve
      When "DOVER_HYDRO" sends a Real-Time bid for hour 14 with:
        | mode  | ISO-Committed Fixed |
        | curve | empty               |
      Then the bid is rejected under "iso-committed-fixed-curve-missing"

    Scenario: Dover gives two steps
      When "DOVER_HYDRO" sends a Real-Time bid for hour 14 with:
        | mode  | ISO-Committed Fixed |
        | curve | 60 @ 20; 100 @ 30   |
      Then the bid satisfies "iso-committed-fixed-curve-missing"
