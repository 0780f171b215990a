Feature: Bid modes in real time
  Under Services Tariff 4.4.1.2.1 and the User's Guide (figure 54) a unit with any Day-Ahead schedule keeps its mode
  for that hour, with three ways out: between the two fixed modes, from ISO-Committed Flexible to Self-Committed
  Flexible, and from a flexible mode to Self-Committed Fixed by exception. The 2011 tariff text forbids the last two,
  so they draw a warning on days before the Guide of 29 May 2025. ISO-Committed Fixed needs NYISO's approval and an
  energy curve (4.4.1.2.4).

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
    Then the rule "mode-changed" <outcome>

    Examples:
      | Day-Ahead               | Real-Time               | exception | outcome        |
      | ISO-Committed Flexible  | ISO-Committed Flexible  | no        | passes         |
      | ISO-Committed Flexible  | Self-Committed Flexible | no        | passes         |
      | ISO-Committed Flexible  | Self-Committed Fixed    | no        | rejects        |
      | ISO-Committed Flexible  | Self-Committed Fixed    | yes       | does not apply |
      | ISO-Committed Flexible  | ISO-Committed Fixed     | no        | rejects        |
      | ISO-Committed Flexible  | ISO-Committed Fixed     | yes       | may reject     |
      | Self-Committed Flexible | ISO-Committed Fixed     | yes       | rejects        |
      | Self-Committed Flexible | ISO-Committed Flexible  | yes       | rejects        |
      | Self-Committed Flexible | Self-Committed Flexible | no        | passes         |
      | Self-Committed Flexible | Self-Committed Fixed    | no        | rejects        |
      | Self-Committed Flexible | Self-Committed Fixed    | yes       | does not apply |
      | ISO-Committed Fixed     | ISO-Committed Flexible  | yes       | rejects        |
      | ISO-Committed Fixed     | Self-Committed Flexible | yes       | rejects        |
      | ISO-Committed Fixed     | Self-Committed Fixed    | no        | passes         |
      | Self-Committed Fixed    | Self-Committed Fixed    | yes       | passes         |
      | Self-Committed Fixed    | ISO-Committed Flexible  | yes       | rejects        |
      | Self-Committed Fixed    | Self-Committed Flexible | yes       | rejects        |
      | Self-Committed Fixed    | ISO-Committed Fixed     | no        | passes         |

  Scenario Outline: A schedule for any product holds the mode
    Given "ST-1" has sent a Day-Ahead self-committed bid for hour 14 with:
      | mode | Self-Committed Flexible |
    And "<scheduled unit>" has a Day-Ahead schedule for hour 14 with:
      | <award> | <MW> |
    When "ST-1" sends a <market> bid for hour 14 with:
      | mode | ISO-Committed Flexible |
    Then the rule "mode-changed" <outcome>

    Examples:
      | scheduled unit | award                              | MW  | market    | outcome        |
      | ST-1           | energy                             | 0.1 | Real-Time | rejects        |
      | ST-1           | regulation                         | 0.1 | Real-Time | rejects        |
      | ST-1           | 10-minute spinning reserve         | 0.1 | Real-Time | rejects        |
      | ST-1           | 30-minute spinning reserve         | 0.1 | Real-Time | rejects        |
      | ST-1           | 10-minute non-synchronised reserve | 0.1 | Real-Time | rejects        |
      | ST-1           | 30-minute non-synchronised reserve | 0.1 | Real-Time | rejects        |
      | ST-1           | energy                             | 0   | Real-Time | does not apply |
      | ST-1           | energy                             | 45  | Day-Ahead | does not apply |
      | ST-1           | regulation                         | 5   | Day-Ahead | does not apply |
      | ANOTHER        | energy                             | 45  | Real-Time | may reject     |

  Scenario Outline: ISO-Committed Fixed needs approval and a curve in real time
    Given "ST-1" is registered with:
      | ISO-Committed Fixed approved | <approved> |
    And "ST-1" has a Day-Ahead schedule for hour 14 with:
      | energy MW | 0 |
    When "ST-1" sends a <market> bid for hour 14 with:
      | mode  | <mode>  |
      | curve | <curve> |
    Then the rule "iso-committed-fixed-unapproved" <approval>
    And the rule "iso-committed-fixed-curve-missing" <curve given>

    Examples:
      | market    | mode                   | approved | curve    | approval       | curve given    |
      | Real-Time | ISO-Committed Fixed    | yes      | 100 @ 50 | passes         | passes         |
      | Real-Time | ISO-Committed Fixed    | no       | 100 @ 50 | rejects        | passes         |
      | Real-Time | ISO-Committed Fixed    | yes      | empty    | passes         | rejects        |
      | Real-Time | ISO-Committed Flexible | no       | empty    | does not apply | does not apply |
      | Day-Ahead | ISO-Committed Fixed    | no       | empty    | does not apply | does not apply |

  Scenario Outline: Without approval, a unit scheduled ISO-Committed Fixed runs as Self-Committed Fixed
    Given "ST-1" is registered with:
      | ISO-Committed Fixed approved | <approved> |
    And "ST-1" has sent a Day-Ahead bid for hour 14 with:
      | mode | <Day-Ahead> |
    And "ST-1" has a Day-Ahead schedule for hour 14 with:
      | energy MW | <MW> |
    When "ST-1" sends a Real-Time bid for hour 14 with:
      | mode | <Real-Time> |
    Then the rule "runs-as-self-committed-fixed" <outcome>
    And the rule "iso-committed-fixed-unapproved" <approval>

    Examples:
      | Day-Ahead            | MW | Real-Time            | approved | outcome        | approval       |
      | ISO-Committed Fixed  | 45 | ISO-Committed Fixed  | no       | gives a notice | does not apply |
      | ISO-Committed Fixed  | 45 | ISO-Committed Fixed  | yes      | passes         | does not apply |
      | ISO-Committed Fixed  | 45 | Self-Committed Fixed | no       | does not apply | does not apply |
      | ISO-Committed Fixed  | 0  | ISO-Committed Fixed  | no       | does not apply | rejects        |
      | Self-Committed Fixed | 45 | ISO-Committed Fixed  | no       | does not apply | rejects        |

  Scenario Outline: ISO-Committed Fixed is for units that bid only fixed modes Day-Ahead or cannot follow base points
    Given "ST-1" is registered with:
      | cannot follow base points | <cannot follow> |
    And "ST-1" has sent a Day-Ahead bid for hour 13 with:
      | mode | <Day-Ahead hour 13> |
    And "ST-1" has sent a Day-Ahead bid for hour 14 with:
      | mode | ISO-Committed Fixed |
    When "ST-1" sends a <market> bid for hour 14 with:
      | mode | <mode> |
    Then the rule "iso-committed-fixed-ineligible" <outcome> for the last one sent

    Examples:
      | Day-Ahead hour 13       | cannot follow | market    | mode                 | outcome        |
      | Self-Committed Fixed    | no            | Real-Time | ISO-Committed Fixed  | passes         |
      | ISO-Committed Flexible  | no            | Real-Time | ISO-Committed Fixed  | warns          |
      | Self-Committed Flexible | no            | Real-Time | ISO-Committed Fixed  | warns          |
      | ISO-Committed Flexible  | yes           | Real-Time | ISO-Committed Fixed  | does not apply |
      | ISO-Committed Flexible  | no            | Real-Time | Self-Committed Fixed | does not apply |
      | ISO-Committed Flexible  | no            | Day-Ahead | ISO-Committed Fixed  | does not apply |

  Scenario: Flexible hours in real time do not count against that eligibility
    When "ST-1" sends a Real-Time bid for hour 14
    Then "flexible hours" is empty for "ST-1"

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
    Then the rule "mode-change-under-older-text" <older text>
    And the rule "mode-changed" <figure 54>

    Examples:
      | day        | Day-Ahead               | MW | market    | new mode                | older text     | figure 54      |
      | 2025-05-28 | ISO-Committed Flexible  | 45 | Real-Time | Self-Committed Flexible | warns          | passes         |
      | 2025-05-29 | ISO-Committed Flexible  | 45 | Real-Time | Self-Committed Flexible | does not apply | passes         |
      | 2025-05-28 | ISO-Committed Flexible  | 45 | Real-Time | ISO-Committed Flexible  | passes         | passes         |
      | 2025-05-28 | ISO-Committed Flexible  | 0  | Real-Time | Self-Committed Flexible | does not apply | does not apply |
      | 2025-05-28 | ISO-Committed Flexible  | 45 | Day-Ahead | Self-Committed Flexible | does not apply | does not apply |
      | 2025-05-28 | Self-Committed Flexible | 45 | Real-Time | Self-Committed Flexible | passes         | passes         |
      | 2025-05-28 | ISO-Committed Flexible  | 45 | Real-Time | Self-Committed Fixed    | passes         | rejects        |
      | 2025-05-28 | ISO-Committed Fixed     | 45 | Real-Time | Self-Committed Fixed    | passes         | passes         |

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
    Then the rule "<rule>" <outcome>

    Examples:
      | qualified | Day-Ahead            | rule                           | outcome        |
      | yes       | Self-Committed Fixed | iso-committed-fixed-unapproved | passes         |
      | no        | Self-Committed Fixed | iso-committed-fixed-unapproved | rejects        |
      | yes       | ISO-Committed Fixed  | runs-as-self-committed-fixed   | passes         |
      | no        | ISO-Committed Fixed  | runs-as-self-committed-fixed   | gives a notice |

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
    Then the rule "mode-change-under-older-text" <outcome>
    And the rule "mode-changed" does not apply

    Examples:
      | day        | outcome        |
      | 2025-05-28 | warns          |
      | 2025-05-29 | does not apply |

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
