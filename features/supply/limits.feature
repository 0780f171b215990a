Feature: Bid modes, operating limits and response rates
  A bid names one of four modes (Services Tariff 4.2.1.3.2). Section 4.2.1.3.3 asks for a UOLn and a UOLe no lower
  than it in every hour, one to three normal response rates of at least 1% of Operating Capacity a minute, and an
  emergency rate as fast as any of them. The User's Guide (7.4.1) keeps UOLn within the registered maximum and a
  bid within 360 hours, counted as they elapse.

  Scenario Outline: A bid names one of the four modes
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | mode | <mode> |
    Then the rule "bid-mode-invalid" <outcome>

    Examples:
      | mode                    | outcome      |
      | ISO-Committed Flexible  | passes       |
      | ISO-Committed Fixed     | passes       |
      | Self-Committed Flexible | passes       |
      | Self-Committed Fixed    | passes       |
      | Must Run                | rejects      |
      | empty                   | rejects      |
      | unknown                 | is unchecked |

  Scenario Outline: Both upper limits are given, and UOLe is not the lower
    When "GT-1" sends a <market> bid for hour 14 with:
      | minimum generation MW | 20                |
      | curve                 | 60 @ 40; 100 @ 50 |
      | UOLn                  | <UOLn>            |
      | UOLe                  | <UOLe>            |
    Then the rule "upper-limit-missing" <both given>
    And the rule "emergency-limit-below-normal" <in order>

    Examples:
      | market    | UOLn  | UOLe  | both given | in order |
      | Day-Ahead | 100   | 100.1 | passes     | passes   |
      | Day-Ahead | 100   | 100   | passes     | passes   |
      | Day-Ahead | 100   | 99.9  | passes     | rejects  |
      | Real-Time | 100   | 99.9  | passes     | rejects  |
      | Day-Ahead | 0     | 0     | passes     | passes   |
      | Day-Ahead | empty | 100   | rejects    | passes   |
      | Real-Time | 100   | empty | rejects    | passes   |

  Scenario Outline: An offer of regulation alone that lacks UOLe draws only a warning
    When "FLYWHEEL" sends a Day-Ahead bid for hour 14 with:
      | UOLn                      | 100          |
      | UOLe                      | <UOLe>       |
      | curve                     | <curve>      |
      | minimum generation MW     | empty        |
      | minimum generation cost   | empty        |
      | start-up cost             | empty        |
      | regulation MW             | <regulation> |
      | regulation price          | <price>      |
      | regulation movement price | <price>      |
    Then the rule "regulation-only-offer" <warning>
    And the rule "upper-limit-missing" <limits>

    Examples:
      | UOLe  | curve    | regulation | price | warning        | limits  |
      | empty | empty    | 20         | 5     | warns          | passes  |
      | 100   | empty    | 20         | 5     | passes         | passes  |
      | empty | 100 @ 50 | 20         | 5     | passes         | rejects |
      | empty | empty    | empty      | empty | does not apply | rejects |

  Scenario Outline: UOLn is within the registered maximum for the season
    Given "GT-1" is registered with:
      | summer maximum | 100 |
      | winter maximum | 110 |
    When "<unit>" sends a Day-Ahead bid for hour 14 on <day> with:
      | UOLn | <UOLn> |
      | UOLe | 120    |
    Then the rule "normal-limit-above-registered" <outcome>

    Examples:
      | unit         | day        | UOLn  | outcome      |
      | GT-1         | 2027-07-20 | 99.9  | passes       |
      | GT-1         | 2027-07-20 | 100   | passes       |
      | GT-1         | 2027-07-20 | 100.1 | rejects      |
      | GT-1         | 2027-01-20 | 110   | passes       |
      | GT-1         | 2027-01-20 | 110.1 | rejects      |
      | UNREGISTERED | 2027-07-20 | 100   | is unchecked |

  Scenario Outline: Response rates of a unit with 200 MW of Operating Capacity
    Given "ST-1" is registered with:
      | operating capacity      | 200         |
      | normal response rates   | <normal>    |
      | emergency response rate | <emergency> |
    When "ST-1" sends a Day-Ahead bid for hour 14
    Then the rule "response-rate-count" <one to three>
    And the rule "response-rate-too-slow" <one percent>
    And the rule "emergency-rate-too-slow" <emergency is fastest>

    Examples:
      | normal     | emergency | one to three | one percent  | emergency is fastest |
      | 2          | 2         | passes       | passes       | passes               |
      | 5; 4; 2.01 | 5.1       | passes       | passes       | passes               |
      | 5; 4; 3; 2 | 5         | rejects      | passes       | passes               |
      | 5; 1.99; 3 | 5         | passes       | rejects      | passes               |
      | 3; 5; 4    | 4.9       | passes       | passes       | rejects              |
      | 5          | unknown   | passes       | passes       | is unchecked         |
      | unknown    | 5         | is unchecked | is unchecked | is unchecked         |

  Scenario Outline: A bid lasts from 1 to 360 whole hours, and an upload must say how many
    When "GT-1" <sends> a Day-Ahead bid for hour 14 with:
      | duration | <hours> |
    Then the rule "duration-out-of-range" <outcome>

    Examples:
      | sends   | hours | outcome        |
      | uploads | 0     | rejects        |
      | uploads | 1     | passes         |
      | uploads | 1.5   | rejects        |
      | uploads | 360   | passes         |
      | uploads | 361   | rejects        |
      | uploads | empty | rejects        |
      | sends   | 361   | rejects        |
      | sends   | empty | does not apply |

  Scenario: The response rate rules are for generators and aggregations, not Demand Side Resources
    Given "MILL" is registered with:
      | kind | demand side |
    When "MILL" sends a Day-Ahead bid for hour 14
    Then the rule "response-rate-count" does not apply
    And the rule "response-rate-too-slow" does not apply
    And the rule "emergency-rate-too-slow" does not apply

  Scenario Outline: An upload for 24 hours runs past 14 March 2027, when the clocks go forward
    Given the Dispatch Day is 2027-03-14
    When a file holds the lines:
      | BID_TYPE=GEN_BID&                                                                                                           |
      | USERID=u&                                                                                                                   |
      | PASSWORD=p&                                                                                                                 |
      | DATA_ROWS=1&                                                                                                                |
      | ELM,<start> 00:00,<hours>,<market>,,100,100,,,500,3,,,,,40,1200,70,100,,,,,,,,,,30,40,,,,,,,,,,,2,,1,,,,,,,,,,,,,,,,,,,,,,, |
    Then the rule "duration-overruns-day" <outcome>

    Examples:
      | start      | hours | market | outcome        |
      | 03/14/2027 | 24    | DAM    | warns          |
      | 03/14/2027 | 48    | DAM    | warns          |
      | 03/14/2027 | 23    | DAM    | does not apply |
      | 03/14/2027 | 24    | HAM    | does not apply |
      | 03/15/2027 | 24    | DAM    | does not apply |

  Scenario: The 24th hour from midnight on 14 March 2027 does no harm if more of the next day is bid
    Given the Dispatch Day is 2027-03-14
    When a file holds the lines:
      | BID_TYPE=GEN_BID&                                                                                                    |
      | USERID=u&                                                                                                            |
      | PASSWORD=p&                                                                                                          |
      | DATA_ROWS=1&                                                                                                         |
      | ELM,03/14/2027 00:00,24,DAM,,100,100,,,500,3,,,,,40,1200,70,100,,,,,,,,,,30,40,,,,,,,,,,,2,,1,,,,,,,,,,,,,,,,,,,,,,, |
    And "ELM" sends a Day-Ahead bid for hour 1 on 2027-03-15
    Then the rule "duration-overruns-day" passes
