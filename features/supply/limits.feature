Feature: Bid modes, operating limits and response rates
  A bid names one of four modes (Services Tariff 4.2.1.3.2). Section 4.2.1.3.3 asks for a UOLn and a UOLe no lower
  than it in every hour, one to three normal response rates of at least 1% of Operating Capacity a minute, and an
  emergency rate as fast as any of them. The User's Guide (7.4.1) keeps UOLn within the registered maximum and a
  bid within 360 hours, counted as they elapse.

  @boundary
  Scenario Outline: A bid names one of the four modes
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | mode | <mode> |
    Then the result under "bid-mode-invalid" is <outcome>

    Examples:
      | mode                    | outcome     |
      | ISO-Committed Flexible  | pass        |
      | ISO-Committed Fixed     | pass        |
      | Self-Committed Flexible | pass        |
      | Self-Committed Fixed    | pass        |
      | Must Run                | rejection   |
      | empty                   | rejection   |
      | unknown                 | not checked |

  @boundary
  Scenario Outline: Both upper limits are given, and UOLe is not the lower
    When "GT-1" sends a <market> bid for hour 14 with:
      | minimum generation MW | 20                |
      | curve                 | 60 @ 40; 100 @ 50 |
      | UOLn                  | <UOLn>            |
      | UOLe                  | <UOLe>            |
    Then the result under "upper-limit-missing" is <both given>
    And the result under "emergency-limit-below-normal" is <in order>

    Examples:
      | market    | UOLn  | UOLe  | both given | in order         |
      | Day-Ahead | 100   | 100.1 | pass       | pass             |
      | Day-Ahead | 100   | 100   | pass       | pass             |
      | Day-Ahead | 100   | 99.9  | pass       | rejection        |
      | Real-Time | 100   | 99.9  | pass       | rejection        |
      | Day-Ahead | 0     | 0     | pass       | pass             |
      | Day-Ahead | empty | 100   | rejection  | nothing to check |
      | Real-Time | 100   | empty | rejection  | nothing to check |

  @boundary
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
    Then the result under "regulation-only-offer" is <warning>
    And the result under "upper-limit-missing" is <limits>

    Examples:
      | UOLe  | curve    | regulation | price | warning        | limits    |
      | empty | empty    | 20         | 5     | warning        | pass      |
      | 100   | empty    | 20         | 5     | pass           | pass      |
      | empty | 100 @ 50 | 20         | 5     | pass           | rejection |
      | empty | empty    | empty      | empty | not applicable | rejection |

  @boundary
  Scenario Outline: UOLn is within the registered maximum for the season
    Given "GT-1" is registered with:
      | summer maximum | 100 |
      | winter maximum | 110 |
    When "<unit>" sends a Day-Ahead bid for hour 14 on <day> with:
      | UOLn | <UOLn> |
      | UOLe | 120    |
    Then the result under "normal-limit-above-registered" is <outcome>

    Examples:
      | unit         | day        | UOLn  | outcome     |
      | GT-1         | 2027-07-20 | 99.9  | pass        |
      | GT-1         | 2027-07-20 | 100   | pass        |
      | GT-1         | 2027-07-20 | 100.1 | rejection   |
      | GT-1         | 2027-01-20 | 110   | pass        |
      | GT-1         | 2027-01-20 | 110.1 | rejection   |
      | UNREGISTERED | 2027-07-20 | 100   | not checked |

  @boundary
  Scenario Outline: Response rates of a unit with 200 MW of Operating Capacity
    Given "ST-1" is registered with:
      | operating capacity      | 200         |
      | normal response rates   | <normal>    |
      | emergency response rate | <emergency> |
    When "ST-1" sends a Day-Ahead bid for hour 14
    Then the result under "response-rate-count" is <one to three>
    And the result under "response-rate-too-slow" is <one percent>
    And the result under "emergency-rate-too-slow" is <emergency is fastest>

    Examples:
      | normal     | emergency | one to three | one percent | emergency is fastest |
      | 2          | 2         | pass         | pass        | pass                 |
      | 5; 4; 2.01 | 5.1       | pass         | pass        | pass                 |
      | 5; 4; 3; 2 | 5         | rejection    | pass        | pass                 |
      | 5; 1.99; 3 | 5         | pass         | rejection   | pass                 |
      | 3; 5; 4    | 4.9       | pass         | pass        | rejection            |
      | 5          | unknown   | pass         | pass        | not checked          |
      | unknown    | 5         | not checked  | not checked | not checked          |

  @boundary
  Scenario Outline: A bid lasts from 1 to 360 whole hours, and an upload must say how many
    When "GT-1" <sends> a Day-Ahead bid for hour 14 with:
      | duration | <hours> |
    Then the result under "duration-out-of-range" is <outcome>

    Examples:
      | sends   | hours | outcome        |
      | uploads | 0     | rejection      |
      | uploads | 1     | pass           |
      | uploads | 1.5   | rejection      |
      | uploads | 360   | pass           |
      | uploads | 361   | rejection      |
      | uploads | empty | rejection      |
      | sends   | 361   | rejection      |
      | sends   | empty | not applicable |

  Scenario: The response rate rules are for generators and aggregations, not Demand Side Resources
    Given "MILL" is registered with:
      | kind | demand side |
    When "MILL" sends a Day-Ahead bid for hour 14
    Then the rule "response-rate-count" does not apply
    And the rule "response-rate-too-slow" does not apply
    And the rule "emergency-rate-too-slow" does not apply

  @boundary
  Scenario Outline: An upload for 24 hours runs past 14 March 2027, when the clocks go forward
    Given the Dispatch Day is 2027-03-14
    When a file holds the lines:
      | BID_TYPE=GEN_BID&                                                                                                           |
      | USERID=u&                                                                                                                   |
      | PASSWORD=p&                                                                                                                 |
      | DATA_ROWS=1&                                                                                                                |
      | ELM,<start> 00:00,<hours>,<market>,,100,100,,,500,3,,,,,40,1200,70,100,,,,,,,,,,30,40,,,,,,,,,,,2,,1,,,,,,,,,,,,,,,,,,,,,,, |
    Then the result under "duration-overruns-day" is <outcome>

    Examples:
      | start      | hours | market | outcome        |
      | 03/14/2027 | 24    | DAM    | warning        |
      | 03/14/2027 | 48    | DAM    | warning        |
      | 03/14/2027 | 23    | DAM    | pass           |
      | 03/14/2027 | 24    | HAM    | not applicable |
      | 03/15/2027 | 24    | DAM    | pass           |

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
