Feature: Bid modes in real time
  Under Services Tariff 4.4.1.2.1 a unit with any Day-Ahead schedule keeps its mode for that hour, except between
  the two fixed modes. From 18 September 2026 the User's Guide (figure 54) also lets ISO-Committed Flexible become
  Self-Committed Flexible, and a flexible unit become Self-Committed Fixed by exception. ISO-Committed Fixed needs
  NYISO's approval and an energy curve (4.4.1.2.4). Self-commitments are by the quarter hour (4.4.1.2.3).

  Scenario Outline: A scheduled unit changes its mode only as allowed on the day
    Given the Dispatch Day is <day>
    And "ST-1" is registered with:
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
      | day        | Day-Ahead               | Real-Time               | exception | outcome        |
      | 2026-09-17 | ISO-Committed Flexible  | ISO-Committed Flexible  | no        | passes         |
      | 2026-09-17 | ISO-Committed Flexible  | Self-Committed Flexible | no        | rejects        |
      | 2026-09-17 | ISO-Committed Flexible  | Self-Committed Fixed    | yes       | rejects        |
      | 2026-09-17 | ISO-Committed Fixed     | Self-Committed Fixed    | no        | passes         |
      | 2026-09-17 | Self-Committed Fixed    | ISO-Committed Fixed     | no        | passes         |
      | 2026-09-18 | ISO-Committed Flexible  | ISO-Committed Flexible  | no        | passes         |
      | 2026-09-18 | ISO-Committed Flexible  | Self-Committed Flexible | no        | passes         |
      | 2026-09-18 | ISO-Committed Flexible  | Self-Committed Fixed    | no        | rejects        |
      | 2026-09-18 | ISO-Committed Flexible  | Self-Committed Fixed    | yes       | does not apply |
      | 2026-09-18 | ISO-Committed Flexible  | ISO-Committed Fixed     | yes       | rejects        |
      | 2026-09-18 | Self-Committed Flexible | ISO-Committed Flexible  | yes       | rejects        |
      | 2026-09-18 | Self-Committed Flexible | Self-Committed Flexible | no        | passes         |
      | 2026-09-18 | Self-Committed Flexible | Self-Committed Fixed    | no        | rejects        |
      | 2026-09-18 | Self-Committed Flexible | Self-Committed Fixed    | yes       | does not apply |
      | 2026-09-18 | ISO-Committed Fixed     | ISO-Committed Flexible  | yes       | rejects        |
      | 2026-09-18 | ISO-Committed Fixed     | Self-Committed Flexible | yes       | rejects        |
      | 2026-09-18 | ISO-Committed Fixed     | Self-Committed Fixed    | no        | passes         |
      | 2026-09-18 | Self-Committed Fixed    | Self-Committed Fixed    | yes       | passes         |
      | 2026-09-18 | Self-Committed Fixed    | ISO-Committed Flexible  | yes       | rejects        |
      | 2026-09-18 | Self-Committed Fixed    | Self-Committed Flexible | yes       | rejects        |
      | 2026-09-18 | Self-Committed Fixed    | ISO-Committed Fixed     | no        | passes         |

  Scenario Outline: A schedule for any product holds the mode
    Given the Dispatch Day is <day>
    And "ST-1" has sent a Day-Ahead self-committed bid for hour 14
    And "<scheduled unit>" has a Day-Ahead schedule for hour 14 with:
      | <award> | <MW> |
    When "ST-1" sends a <market> bid for hour 14 with:
      | mode | ISO-Committed Flexible |
    Then the rule "mode-changed" <outcome>

    Examples:
      | day        | scheduled unit | award                              | MW  | market    | outcome        |
      | 2027-07-20 | ST-1           | energy                             | 0.1 | Real-Time | rejects        |
      | 2027-07-20 | ST-1           | regulation                         | 0.1 | Real-Time | rejects        |
      | 2027-07-20 | ST-1           | 10-minute spinning reserve         | 0.1 | Real-Time | rejects        |
      | 2027-07-20 | ST-1           | 30-minute spinning reserve         | 0.1 | Real-Time | rejects        |
      | 2027-07-20 | ST-1           | 10-minute non-synchronised reserve | 0.1 | Real-Time | rejects        |
      | 2027-07-20 | ST-1           | 30-minute non-synchronised reserve | 0.1 | Real-Time | rejects        |
      | 2027-07-20 | ST-1           | energy                             | 0   | Real-Time | does not apply |
      | 2026-09-17 | ST-1           | energy                             | 0   | Real-Time | does not apply |
      | 2027-07-20 | ST-1           | energy                             | 45  | Day-Ahead | does not apply |
      | 2027-07-20 | ST-1           | regulation                         | 5   | Day-Ahead | does not apply |
      | 2027-07-20 | ANOTHER        | energy                             | 45  | Real-Time | may reject     |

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

  Scenario Outline: A Real-Time self-commitment gives four quarter hours
    When "ST-1" sends a <market> self-committed bid for hour 14 with:
      | mode              | <mode>     |
      | self-committed MW | <quarters> |
    Then the rule "self-commitment-quarters" <outcome>

    Examples:
      | market    | mode                    | quarters           | outcome        |
      | Real-Time | Self-Committed Fixed    | 50; 52; 54; 56     | passes         |
      | Real-Time | Self-Committed Fixed    | 50; 52; 54         | rejects        |
      | Real-Time | Self-Committed Fixed    | 50; 52; 54; 56; 58 | rejects        |
      | Real-Time | Self-Committed Flexible | 50; ; 54; 56       | rejects        |
      | Real-Time | Self-Committed Flexible | empty              | rejects        |
      | Real-Time | ISO-Committed Flexible  | empty              | does not apply |
      | Day-Ahead | Self-Committed Flexible | 50                 | does not apply |
