Feature: Self-committed bids
  Under Services Tariff 4.2.1.4 a Self-Committed Fixed supplier states its output for each hour, keeps hourly
  changes within its response rate, and gives an energy curve for use in a maximum generation pickup. The User's
  Guide (7.4.1) applies the rate to quarter hours too, and ties self-committed MW to the self-committed modes.
  All four quarters are filled in either market, and may differ only in real time.

  Scenario Outline: A Self-Committed Fixed bid gives an output and a curve
    When "ST-1" sends a <market> self-committed bid for hour 14 with:
      | mode              | <mode>  |
      | self-committed MW | <MW>    |
      | curve             | <curve> |
    Then the rule "self-schedule-missing" <output given>
    And the rule "self-committed-curve-missing" <curve given>

    Examples:
      | market    | mode                 | MW    | curve    | output given   | curve given    |
      | Day-Ahead | Self-Committed Fixed | 50    | 100 @ 50 | passes         | passes         |
      | Day-Ahead | Self-Committed Fixed | 0     | 100 @ 50 | passes         | passes         |
      | Day-Ahead | Self-Committed Fixed | empty | 100 @ 50 | rejects        | passes         |
      | Day-Ahead | Self-Committed Fixed | 50    | empty    | passes         | rejects        |
      | Day-Ahead | ISO-Committed Fixed  | empty | empty    | does not apply | does not apply |
      | Real-Time | Self-Committed Fixed | 50    | empty    | does not apply | rejects        |

  Scenario Outline: At 0.5 MW a minute, output moves at most 30 MW from one hour to the next
    Given "ST-1" is registered with:
      | normal response rates | <rates> |
    When "ST-1" sends a Day-Ahead self-committed bid for hour 13 with:
      | mode              | Self-Committed <mode before> |
      | self-committed MW | 50                           |
    And "ST-1" sends a Day-Ahead self-committed bid for hour 14 with:
      | mode              | Self-Committed <mode> |
      | self-committed MW | <MW>                  |
    Then the rule "self-schedule-ramp" <outcome> for hour 14

    Examples:
      | mode before | mode     | rates   | MW   | outcome        |
      | Fixed       | Fixed    | 0.5     | 79.9 | passes         |
      | Fixed       | Fixed    | 0.5     | 80   | passes         |
      | Fixed       | Fixed    | 0.5     | 80.1 | finds a breach |
      | Fixed       | Fixed    | 0.5     | 20   | passes         |
      | Fixed       | Fixed    | 0.5     | 19.9 | finds a breach |
      | Fixed       | Fixed    | unknown | 80.1 | is unchecked   |
      | Fixed       | Flexible | 0.5     | 80.1 | does not apply |
      | Flexible    | Fixed    | 0.5     | 80.1 | does not apply |

  Scenario: A bid that has been replaced breaches nothing
    Given "ST-1" is registered with:
      | normal response rates | 0.5 |
    When "ST-1" sends a Day-Ahead self-committed bid for hour 14 with:
      | mode              | Self-Committed Fixed |
      | self-committed MW | 100                  |
      | sent at           | 2027-07-19 03:00     |
    And "ST-1" sends a Day-Ahead self-committed bid for hours 13-14 with:
      | self-committed MW | 50                   |
      | mode              | Self-Committed Fixed |
    Then the rule "self-schedule-ramp" passes for the last one sent for hour 14
    And nothing is in breach

  Scenario Outline: At 1 MW a minute, output moves at most 15 MW from one quarter hour to the next
    Given "ST-1" is registered with:
      | normal response rates | 1 |
    When "ST-1" sends a Real-Time self-committed bid for hour 14 with:
      | mode              | Self-Committed Flexible |
      | self-committed MW | <quarters>              |
    Then the rule "self-schedule-quarter-ramp" <outcome>

    Examples:
      | quarters         | outcome        |
      | 50; 65; 80; 95   | passes         |
      | 50; 50.1; 50; 50 | passes         |
      | 50; 50; 50; 50   | does not apply |
      | 50; 65.1; 65; 65 | warns          |
      | 50; 50; 50; 35   | passes         |
      | 50; 50; 50; 34.9 | warns          |

  Scenario Outline: Self-committed output should be within the UOLn of 100 MW
    When "ST-1" sends a Real-Time self-committed bid for hour 14 with:
      | mode              | Self-Committed Flexible |
      | UOLn              | 100                     |
      | self-committed MW | <MW>                    |
    Then the rule "self-schedule-above-limit" <outcome>

    Examples:
      | MW                   | outcome |
      | 99.9                 | passes  |
      | 100                  | passes  |
      | 100.1                | warns   |
      | 100; 100; 100.1; 100 | warns   |

  Scenario Outline: Self-committed MW belong with a self-committed mode
    When "ST-1" sends a Day-Ahead bid for hour 14 with:
      | mode              | <mode> |
      | self-committed MW | <MW>   |
    Then the rule "self-schedule-ignored" <outcome>

    Examples:
      | mode                   | MW    | outcome        |
      | ISO-Committed Flexible | 50    | rejects        |
      | ISO-Committed Fixed    | 0.1   | rejects        |
      | ISO-Committed Flexible | empty | does not apply |
      | Self-Committed Fixed   | 50    | passes         |

  Scenario: Self-committed MW on an ISO-Committed bid are not measured against its limits
    When "ST-1" sends a Real-Time bid for hour 14 with:
      | mode              | ISO-Committed Flexible |
      | UOLn              | 100                    |
      | self-committed MW | 50; 150; 50; 150       |
    Then the rule "self-schedule-above-limit" does not apply
    And the rule "self-schedule-quarter-ramp" does not apply

  Scenario Outline: Only a Real-Time self-commitment may differ between quarter hours
    When "GT-1" sends a <market> self-committed bid for hour 14 with:
      | self-committed MW | <quarters> |
    Then the rule "self-schedule-varies-day-ahead" <outcome>

    Examples:
      | market    | quarters         | outcome        |
      | Day-Ahead | 50; 50; 50; 50   | passes         |
      | Day-Ahead | 50; 50; 50; 50.1 | rejects        |
      | Real-Time | 50; 55; 60; 65   | does not apply |

  Scenario Outline: A self-commitment gives four quarter hours in either market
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
      | Day-Ahead | Self-Committed Flexible | 50                 | passes         |
      | Day-Ahead | Self-Committed Flexible | empty              | rejects        |
      | Day-Ahead | Self-Committed Fixed    | 50; 50; 50         | rejects        |
      | Day-Ahead | Self-Committed Fixed    | empty              | does not apply |
      | Real-Time | Self-Committed Fixed    | empty              | rejects        |

  Scenario Outline: A 100 MW unit that can reach its output from anywhere in an hour needs no bid for the hour before
    Given the files only amend a day that is already bid
    And "ST-1" is registered with:
      | operating capacity    | 100         |
      | normal response rates | <rate>      |
      | withdrawal eligible   | <withdraws> |
    When "ST-1" sends a Day-Ahead self-committed bid for hour 14 with:
      | mode              | Self-Committed Fixed |
      | self-committed MW | <MW>                 |
    Then the rule "self-schedule-ramp" <outcome>

    Examples:
      | rate    | withdraws | MW   | outcome        |
      | 1       | no        | 60   | does not apply |
      | 1       | no        | 60.1 | is unchecked   |
      | 1       | no        | 40   | does not apply |
      | 1       | no        | 39.9 | is unchecked   |
      | 3       | yes       | 80   | does not apply |
      | 3       | yes       | 80.1 | is unchecked   |
      | unknown | no        | 50   | is unchecked   |

  Scenario: Where the hour before is in hand, even a unit that fast is measured against it
    Given "ST-1" is registered with:
      | operating capacity    | 100 |
      | normal response rates | 2   |
    When "ST-1" sends a Day-Ahead self-committed bid for hours 13-14 with:
      | mode              | Self-Committed Fixed |
      | self-committed MW | 50                   |
    Then the rule "self-schedule-ramp" passes for hour 14
