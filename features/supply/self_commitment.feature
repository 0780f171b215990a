Feature: Self-committed bids
  Under Services Tariff 4.2.1.4 a Self-Committed Fixed supplier states its output for each hour, keeps hourly
  changes within its response rate, and gives an energy curve for use in a maximum generation pickup. The User's
  Guide (7.4.1) applies the rate to quarter hours too, and ties self-committed MW to the self-committed modes.
  All four quarters are filled in either market, and may differ only in real time.

  @boundary
  Scenario Outline: A Self-Committed Fixed bid gives an output and a curve
    When "ST-1" sends a <market> self-committed bid for hour 14 with:
      | mode              | <mode>  |
      | self-committed MW | <MW>    |
      | curve             | <curve> |
    Then the result under "self-schedule-missing" is <output given>
    And the result under "self-committed-curve-missing" is <curve given>

    Examples:
      | market    | mode                 | MW    | curve    | output given   | curve given    |
      | Day-Ahead | Self-Committed Fixed | 50    | 100 @ 50 | pass           | pass           |
      | Day-Ahead | Self-Committed Fixed | 0     | 100 @ 50 | pass           | pass           |
      | Day-Ahead | Self-Committed Fixed | empty | 100 @ 50 | rejection      | pass           |
      | Day-Ahead | Self-Committed Fixed | 50    | empty    | pass           | rejection      |
      | Day-Ahead | ISO-Committed Fixed  | empty | empty    | not applicable | not applicable |
      | Real-Time | Self-Committed Fixed | 50    | empty    | not applicable | rejection      |

  @boundary
  Scenario Outline: At 0.5 MW a minute, output moves at most 30 MW from one hour to the next
    Given "ST-1" is registered with:
      | normal response rates | <rates> |
    When "ST-1" sends a Day-Ahead self-committed bid for hour 13 with:
      | mode              | Self-Committed <mode before> |
      | self-committed MW | 50                           |
    And "ST-1" sends a Day-Ahead self-committed bid for hour 14 with:
      | mode              | Self-Committed <mode> |
      | self-committed MW | <MW>                  |
    Then the result under "self-schedule-ramp" is <outcome> for hour 14

    Examples:
      | mode before | mode     | rates   | MW   | outcome        |
      | Fixed       | Fixed    | 0.5     | 79.9 | pass           |
      | Fixed       | Fixed    | 0.5     | 80   | pass           |
      | Fixed       | Fixed    | 0.5     | 80.1 | breach         |
      | Fixed       | Fixed    | 0.5     | 20   | pass           |
      | Fixed       | Fixed    | 0.5     | 19.9 | breach         |
      | Fixed       | Fixed    | unknown | 80.1 | not checked    |
      | Fixed       | Flexible | 0.5     | 80.1 | not applicable |
      | Flexible    | Fixed    | 0.5     | 80.1 | not applicable |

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

  @boundary
  Scenario Outline: At 1 MW a minute, output moves at most 15 MW from one quarter hour to the next
    Given "ST-1" is registered with:
      | normal response rates | 1 |
    When "ST-1" sends a Real-Time self-committed bid for hour 14 with:
      | mode              | Self-Committed Flexible |
      | self-committed MW | <quarters>              |
    Then the result under "self-schedule-quarter-ramp" is <outcome>

    Examples:
      | quarters         | outcome |
      | 50; 65; 80; 95   | pass    |
      | 50; 50.1; 50; 50 | pass    |
      | 50; 50; 50; 50   | pass    |
      | 50; 65.1; 65; 65 | warning |
      | 50; 50; 50; 35   | pass    |
      | 50; 50; 50; 34.9 | warning |

  @boundary
  Scenario Outline: Self-committed output should be within the UOLn of 100 MW
    When "ST-1" sends a Real-Time self-committed bid for hour 14 with:
      | mode              | Self-Committed Flexible |
      | UOLn              | 100                     |
      | self-committed MW | <MW>                    |
    Then the result under "self-schedule-above-limit" is <outcome>

    Examples:
      | MW                   | outcome |
      | 99.9                 | pass    |
      | 100                  | pass    |
      | 100.1                | warning |
      | 100; 100; 100.1; 100 | warning |

  @boundary
  Scenario Outline: Self-committed MW belong with a self-committed mode
    When "ST-1" sends a Day-Ahead bid for hour 14 with:
      | mode              | <mode> |
      | self-committed MW | <MW>   |
    Then the result under "self-schedule-ignored" is <outcome>

    Examples:
      | mode                   | MW    | outcome        |
      | ISO-Committed Flexible | 50    | rejection      |
      | ISO-Committed Fixed    | 0.1   | rejection      |
      | ISO-Committed Flexible | empty | not applicable |
      | Self-Committed Fixed   | 50    | pass           |

  Scenario: Self-committed MW on an ISO-Committed bid are not measured against its limits
    When "ST-1" sends a Real-Time bid for hour 14 with:
      | mode              | ISO-Committed Flexible |
      | UOLn              | 100                    |
      | self-committed MW | 50; 150; 50; 150       |
    Then the rule "self-schedule-above-limit" does not apply
    And the rule "self-schedule-quarter-ramp" does not apply

  @boundary
  Scenario Outline: Only a Real-Time self-commitment may differ between quarter hours
    When "GT-1" sends a <market> self-committed bid for hour 14 with:
      | self-committed MW | <quarters> |
    Then the result under "self-schedule-varies-day-ahead" is <outcome>

    Examples:
      | market    | quarters         | outcome        |
      | Day-Ahead | 50; 50; 50; 50   | pass           |
      | Day-Ahead | 50; 50; 50; 50.1 | rejection      |
      | Real-Time | 50; 55; 60; 65   | not applicable |

  @boundary
  Scenario Outline: A self-commitment gives four quarter hours in either market
    When "ST-1" sends a <market> self-committed bid for hour 14 with:
      | mode              | <mode>     |
      | self-committed MW | <quarters> |
    Then the result under "self-commitment-quarters" is <outcome>

    Examples:
      | market    | mode                    | quarters           | outcome        |
      | Real-Time | Self-Committed Fixed    | 50; 52; 54; 56     | pass           |
      | Real-Time | Self-Committed Fixed    | 50; 52; 54         | rejection      |
      | Real-Time | Self-Committed Fixed    | 50; 52; 54; 56; 58 | rejection      |
      | Real-Time | Self-Committed Flexible | 50; ; 54; 56       | rejection      |
      | Real-Time | Self-Committed Flexible | empty              | rejection      |
      | Real-Time | ISO-Committed Flexible  | empty              | not applicable |
      | Day-Ahead | Self-Committed Flexible | 50                 | pass           |
      | Day-Ahead | Self-Committed Flexible | empty              | rejection      |
      | Day-Ahead | Self-Committed Fixed    | 50; 50; 50         | rejection      |
      | Day-Ahead | Self-Committed Fixed    | empty              | not applicable |
      | Real-Time | Self-Committed Fixed    | empty              | rejection      |

  @boundary
  Scenario Outline: A 100 MW unit that can reach its output from anywhere in an hour needs no bid for the hour before
    Given the files only amend a day that is already bid
    And "ST-1" is registered with:
      | operating capacity    | 100         |
      | normal response rates | <rate>      |
      | withdrawal eligible   | <withdraws> |
    When "ST-1" sends a Day-Ahead self-committed bid for hour 14 with:
      | mode              | Self-Committed Fixed |
      | self-committed MW | <MW>                 |
    Then the result under "self-schedule-ramp" is <outcome>

    Examples:
      | rate    | withdraws | MW   | outcome        |
      | 1       | no        | 60   | not applicable |
      | 1       | no        | 60.1 | not checked    |
      | 1       | no        | 40   | not applicable |
      | 1       | no        | 39.9 | not checked    |
      | 3       | yes       | 80   | not applicable |
      | 3       | yes       | 80.1 | not checked    |
      | unknown | no        | 50   | not checked    |

  Scenario: Where the hour before is in hand, even a unit that fast is measured against it
    Given "ST-1" is registered with:
      | operating capacity    | 100 |
      | normal response rates | 2   |
    When "ST-1" sends a Day-Ahead self-committed bid for hours 13-14 with:
      | mode              | Self-Committed Fixed |
      | self-committed MW | 50                   |
    Then the rule "self-schedule-ramp" passes for hour 14
