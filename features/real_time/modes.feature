Feature: Bid modes in real time
  Under Services Tariff 4.4.1.2.1 and the User's Guide (figure 54) a unit with any Day-Ahead schedule keeps its mode
  for that hour, with three ways out: between the two fixed modes, from ISO-Committed Flexible to Self-Committed
  Flexible, and from a flexible mode to Self-Committed Fixed by exception. The 2011 tariff text forbids the last two,
  so they draw a warning on days before the Guide of 29 May 2025. ISO-Committed Fixed needs NYISO's approval and an
  energy curve (4.4.1.2.4).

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

  Scenario: Flexible hours in real time do not count against that eligibility
    When "ST-1" sends a Real-Time bid for hour 14
    Then "flexible hours" is empty for "ST-1"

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

  Scenario: A unit that made no Day-Ahead bid for the hour has no mode to keep, though the schedules are not in hand
    Given "ST-1" has a complete list with:
      | about | supply_bids |
    When "ST-1" sends a Real-Time bid for hour 14 with:
      | mode | ISO-Committed Flexible |
    Then the rule "mode-changed" does not apply

  Scenario: A schedule shows that there was a Day-Ahead bid, even if a complete list lacks it
    Given "ST-1" has a complete list with:
      | about | supply_bids |
    And "ST-1" has a Day-Ahead schedule for hour 14 with:
      | energy MW | 45 |
    When "ST-1" sends a Real-Time bid for hour 14 with:
      | mode | ISO-Committed Flexible |
    Then the rule "mode-changed" is unchecked
