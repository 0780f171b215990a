Feature: Likely slips
  These are a desk's own checks, not NYISO's. A curve is far from yesterday's when both of its ends are four times
  higher or lower, and its first price differs by $15 or more.

  @boundary
  Scenario Outline: A curve far from the same hour of the day before draws a warning
    Given "GT-1" has sent a Day-Ahead bid for hour 14 on 2027-07-19 with:
      | curve | <yesterday> |
    When "GT-1" sends a Day-Ahead bid for hour <hour> on 2027-07-20 with:
      | curve | <today> |
    Then the result under "price-unlike-previous-day" is <outcome>

    Examples:
      | yesterday            | today                  | hour | outcome        |
      | 60 @ 40; 100 @ 50    | 60 @ 160; 100 @ 200    | 14   | warning        |
      | 60 @ 40; 100 @ 50    | 60 @ 159.99; 100 @ 200 | 14   | pass           |
      | 60 @ 40; 100 @ 50    | 60 @ 160; 100 @ 199.99 | 14   | pass           |
      | 60 @ 40; 100 @ 50    | 60 @ 10; 100 @ 12.50   | 14   | warning        |
      | 60 @ 40; 100 @ 50    | 60 @ 10.01; 100 @ 12.5 | 14   | pass           |
      | 60 @ 40; 100 @ 50    | 60 @ 10; 100 @ 12.51   | 14   | pass           |
      | 60 @ 1; 100 @ 2      | 60 @ 16; 100 @ 20      | 14   | warning        |
      | 60 @ 1; 100 @ 2      | 60 @ 15.99; 100 @ 20   | 14   | pass           |
      | 60 @ 16; 100 @ 20    | 60 @ 1; 100 @ 2        | 14   | warning        |
      | 60 @ 15.99; 100 @ 20 | 60 @ 1; 100 @ 2        | 14   | pass           |
      | 60 @ 0; 100 @ 1      | 60 @ 40; 100 @ 50      | 14   | pass           |
      | 60 @ 40; 100 @ 50    | 60 @ 0; 100 @ 1        | 14   | pass           |
      | 60 @ 40; 100 @ 50    | 60 @ 400; 100 @ 500    | 15   | not applicable |

  Scenario: The hour is the one of the same name, also after the clocks change
    Given "GT-1" has sent a Day-Ahead bid for hour 14 on 2027-03-13 with:
      | curve | 60 @ 40; 100 @ 50 |
    When "GT-1" sends a Day-Ahead bid for hour 14 on 2027-03-14 with:
      | curve | 60 @ 400; 100 @ 500 |
    Then the rule "price-unlike-previous-day" warns

  @boundary
  Scenario Outline: A 100 MW unit with a derate bids more than it has left
    Given "GT-1" is registered with:
      | operating capacity MW | 100 |
    And "GT-1" has a derate for hour 14 with:
      | derated MW | <derate> |
    When "GT-1" sends a <market> bid for hour <hour> with:
      | UOLn | <UOLn> |
    Then the result under "limit-above-derated-maximum" is <outcome>

    Examples:
      | derate | market    | hour | UOLn | outcome        |
      | 70     | Day-Ahead | 14   | 30   | pass           |
      | 70     | Day-Ahead | 14   | 30.1 | warning        |
      | 70     | Real-Time | 14   | 100  | warning        |
      | 110    | Real-Time | 14   | 0    | pass           |
      | 110    | Real-Time | 14   | 0.1  | warning        |
      | 70     | Day-Ahead | 15   | 100  | not applicable |

  @boundary
  Scenario Outline: Two rows of one file bid the same hour
    When a file holds the lines:
      | Unit,Date,HB,UOLN          |
      | GT-1,2027-07-20,14,100     |
      | GT-1,2027-07-20,<hour>,100 |
    Then the result under "hour-bid-twice-in-file" is <outcome>

    Examples:
      | hour | outcome |
      | 14   | warning |
      | 15   | pass    |

  @boundary
  Scenario Outline: A bid that NYISO's response refuses is rejected, unless it is sent afresh
    When a file holds the lines:
      | Bus,Date,HB,Forecast MW      |
      | TOWN,2027-07-20,14,<sent MW> |
    And a file holds the lines:
      | TIME_STAMP=07/19/2027 <answered>                                          |
      | BID_TYPE=LOAD_BID                                                         |
      | DATA_ROWS=1                                                               |
      | TOWN,55001,07/20/2027 14:00,100,,,,,,,,,,,,,9,,,,VALIDATION FAILED,Credit |
    Then the result under "refused-by-nyiso" is <outcome>

    Examples: The bid is sent at 04:00
      | sent MW | answered | outcome            |
      | 100     | 04:01    | rejection          |
      | 100     | 03:59    | possible rejection |
      | 90      | 03:59    | pass               |

  @boundary
  Scenario Outline: A deletion that NYISO's response refuses is rejected
    When "ELM" deletes its Day-Ahead bid for hour 14
    And a file holds the lines:
      | TIME_STAMP=07/19/2027 04:01                                                        |
      | BID_TYPE=DELETE_GEN_BID                                                            |
      | DATA_ROWS=1                                                                        |
      | ELM,1,07/20/2027 14:00,DAM,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,77,<status> |
    Then the result under "deletion-refused-by-nyiso" is <outcome>

    Examples:
      | status            | outcome   |
      | VALIDATION FAILED | rejection |
      | VALIDATION PASSED | pass      |
