Feature: 10-minute, 30-minute and 15-minute units
  Under Dispatch Manual 6.1.1 a unit that NYISO has qualified to start in 10 or 30 minutes is ISO-Committed Flexible
  in real time, and its commitment parameters match that speed. The 10-minute unit sells energy and 10-minute
  non-synchronised reserve alone. A unit qualified for 15-minute scheduling keeps to the fixed modes. When it turns
  a Day-Ahead bid into an ISO-Committed Fixed one in real time, its limits cover what it offered and was awarded,
  and it prices no reserve or regulation.

  @boundary
  Scenario Outline: A quick-start unit is ISO-Committed Flexible in real time
    Given "GT-1" is registered with:
      | <qualification> unit | <qualified> |
    When "GT-1" sends a <market> bid for hour 14 with:
      | mode | <mode> |
    Then the result under "quick-start-mode" is <outcome>

    Examples:
      | qualification | qualified | market    | mode                    | outcome        |
      | 10-minute     | yes       | Real-Time | ISO-Committed Flexible  | pass           |
      | 10-minute     | yes       | Real-Time | Self-Committed Flexible | rejection      |
      | 10-minute     | yes       | Real-Time | Self-Committed Fixed    | rejection      |
      | 10-minute     | yes       | Day-Ahead | Self-Committed Fixed    | not applicable |
      | 10-minute     | no        | Real-Time | Self-Committed Fixed    | not applicable |
      | thirty minute | yes       | Real-Time | ISO-Committed Flexible  | pass           |
      | thirty minute | yes       | Real-Time | ISO-Committed Fixed     | rejection      |
      | thirty minute | yes       | Day-Ahead | ISO-Committed Fixed     | not applicable |

  @boundary
  Scenario Outline: Start-up and minimum run times, in hours, fit the qualification
    Given "GT-1" is registered with:
      | <qualification> | <qualified> |
    When "GT-1" sends commitment parameters with:
      | notification hours | <notice> |
      | minimum run hours  | <run>    |
    Then the result under "quick-start-times" is <outcome>

    Examples:
      | qualification      | qualified | notice | run  | outcome        |
      | 10-minute unit     | yes       | 0      | 1    | pass           |
      | 10-minute unit     | yes       | 0.01   | 1    | warning        |
      | 10-minute unit     | yes       | 0      | 1.01 | warning        |
      | 10-minute unit     | no        | 2      | 4    | not applicable |
      | thirty minute unit | yes       | 0.5    | 4    | pass           |
      | thirty minute unit | yes       | 0.51   | 1    | warning        |
      | fast start         | yes       | 0.5    | 1    | pass           |
      | fast start         | yes       | 0.51   | 1    | warning        |
      | fast start         | yes       | 0.5    | 1.01 | warning        |

  @boundary
  Scenario Outline: A 10-minute unit offers no service but 10-minute non-synchronised reserve
    Given "GT-1" is registered with:
      | <qualification> unit | yes |
    When "GT-1" sends a <market> bid for hour 14 with:
      | <field> | <value> |
    Then the result under "ten-minute-unit-services" is <outcome>

    Examples:
      | qualification | market    | field                                    | value | outcome        |
      | 10-minute     | Day-Ahead | 10-minute non-synchronised reserve price | 2     | pass           |
      | 10-minute     | Day-Ahead | 30-minute non-synchronised reserve price | 0     | rejection      |
      | 10-minute     | Day-Ahead | 10-minute spinning reserve price         | 0     | rejection      |
      | 10-minute     | Day-Ahead | 30-minute spinning reserve price         | 0     | rejection      |
      | 10-minute     | Day-Ahead | regulation MW                            | 0.1   | rejection      |
      | 10-minute     | Real-Time | regulation MW                            | 0.1   | rejection      |
      | thirty minute | Day-Ahead | 10-minute spinning reserve price         | 2     | not applicable |

  @boundary
  Scenario Outline: A 15-minute unit bids a fixed mode in both markets
    Given "ST-1" is registered with:
      | fifteen minute unit | <qualified> |
    When "ST-1" sends a <market> bid for hour 14 with:
      | mode | <mode> |
    Then the result under "fifteen-minute-unit-mode" is <outcome>

    Examples:
      | qualified | market    | mode                    | outcome        |
      | yes       | Day-Ahead | ISO-Committed Fixed     | pass           |
      | yes       | Real-Time | Self-Committed Fixed    | pass           |
      | yes       | Day-Ahead | ISO-Committed Flexible  | rejection      |
      | yes       | Real-Time | Self-Committed Flexible | rejection      |
      | no        | Day-Ahead | ISO-Committed Flexible  | not applicable |

  @boundary
  Scenario Outline: On converting its bid, a 15-minute unit keeps its UOLn of 80 MW and covers its awards
    Given "ST-1" is registered with:
      | fifteen minute unit | yes |
    And "ST-1" has sent a Day-Ahead bid for hour 14 with:
      | mode | ISO-Committed Fixed |
      | UOLn | 80                  |
    And "ST-1" has a Day-Ahead schedule for hour 14 with:
      | energy MW    | <energy> |
      | <service> MW | <MW>     |
    When "ST-1" sends a Real-Time bid for hour 14 with:
      | mode | ISO-Committed Fixed |
      | UOLn | <UOLn>              |
      | UOLe | <UOLe>              |
    Then the result under "fifteen-minute-limit-lowered" is <outcome>

    Examples:
      | energy | service                            | MW | UOLn | UOLe | outcome        |
      | 45     | regulation                         | 0  | 80   | 80   | pass           |
      | 45     | regulation                         | 0  | 79.9 | 100  | rejection      |
      | 80     | regulation                         | 10 | 90   | 90   | pass           |
      | 80     | regulation                         | 10 | 89.9 | 100  | rejection      |
      | 80     | 10-minute spinning reserve         | 10 | 89.9 | 100  | rejection      |
      | 80     | 30-minute spinning reserve         | 10 | 89.9 | 100  | rejection      |
      | 80     | 10-minute non-synchronised reserve | 10 | 89.9 | 100  | rejection      |
      | 80     | 30-minute non-synchronised reserve | 10 | 89.9 | 100  | rejection      |
      | 0      | regulation                         | 0  | 79.9 | 100  | not applicable |

  Scenario: A UOLe under those awards is refused too, since it is then under UOLn
    Given "ST-1" is registered with:
      | fifteen minute unit | yes |
    And "ST-1" has a Day-Ahead schedule for hour 14 with:
      | energy MW | 90 |
    When "ST-1" sends a Real-Time bid for hour 14 with:
      | mode | ISO-Committed Fixed |
      | UOLn | 90                  |
      | UOLe | 89.9                |
    Then the rule "emergency-limit-below-normal" rejects

  @boundary
  Scenario Outline: Only a 15-minute unit's ISO-Committed Fixed bid in real time is held in this way
    Given "ST-1" is registered with:
      | fifteen minute unit | <qualified> |
    And "ST-1" has sent a Day-Ahead bid for hour 14 with:
      | mode | ISO-Committed Fixed |
      | UOLn | 80                  |
    And "ST-1" has a Day-Ahead schedule for hour 14 with:
      | energy MW | 45 |
    When "ST-1" sends a <market> bid for hour 14 with:
      | mode             | <mode> |
      | UOLn             | 40     |
      | regulation price | 0      |
    Then the result under "fifteen-minute-limit-lowered" is <outcome>
    And the result under "fifteen-minute-service-prices" is <outcome>

    Examples:
      | qualified | market    | mode                 | outcome        |
      | yes       | Real-Time | ISO-Committed Fixed  | rejection      |
      | yes       | Real-Time | Self-Committed Fixed | not applicable |
      | yes       | Day-Ahead | ISO-Committed Fixed  | not applicable |
      | no        | Real-Time | ISO-Committed Fixed  | not applicable |

  @boundary
  Scenario Outline: A price of $0 for a service is one price too many
    Given "ST-1" is registered with:
      | fifteen minute unit | yes |
    When "ST-1" sends a Real-Time bid for hour 14 with:
      | mode            | ISO-Committed Fixed |
      | <service> price | <price>             |
    Then the result under "fifteen-minute-service-prices" is <outcome>

    Examples:
      | service                            | price | outcome   |
      | regulation                         | empty | pass      |
      | regulation                         | 0     | rejection |
      | regulation movement                | 0     | rejection |
      | 10-minute spinning reserve         | 0     | rejection |
      | 30-minute spinning reserve         | 0     | rejection |
      | 10-minute non-synchronised reserve | 0     | rejection |
      | 30-minute non-synchronised reserve | 0     | rejection |
