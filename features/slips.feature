Feature: Likely slips
  These are a desk's own checks, not NYISO's. A curve is far from yesterday's when both of its ends are four times
  higher or lower, and its first price differs by $15 or more.

  Scenario Outline: A curve far from the same hour of the day before draws a warning
    Given "GT-1" has sent a Day-Ahead bid for hour 14 on 2027-07-19 with:
      | curve | <yesterday> |
    When "GT-1" sends a Day-Ahead bid for hour <hour> on 2027-07-20 with:
      | curve | <today> |
    Then the rule "price-unlike-previous-day" <outcome>

    Examples:
      | yesterday            | today                  | hour | outcome        |
      | 60 @ 40; 100 @ 50    | 60 @ 160; 100 @ 200    | 14   | warns          |
      | 60 @ 40; 100 @ 50    | 60 @ 159.99; 100 @ 200 | 14   | passes         |
      | 60 @ 40; 100 @ 50    | 60 @ 160; 100 @ 199.99 | 14   | passes         |
      | 60 @ 40; 100 @ 50    | 60 @ 10; 100 @ 12.50   | 14   | warns          |
      | 60 @ 40; 100 @ 50    | 60 @ 10.01; 100 @ 12.5 | 14   | passes         |
      | 60 @ 40; 100 @ 50    | 60 @ 10; 100 @ 12.51   | 14   | passes         |
      | 60 @ 1; 100 @ 2      | 60 @ 16; 100 @ 20      | 14   | warns          |
      | 60 @ 1; 100 @ 2      | 60 @ 15.99; 100 @ 20   | 14   | passes         |
      | 60 @ 16; 100 @ 20    | 60 @ 1; 100 @ 2        | 14   | warns          |
      | 60 @ 15.99; 100 @ 20 | 60 @ 1; 100 @ 2        | 14   | passes         |
      | 60 @ 0; 100 @ 1      | 60 @ 40; 100 @ 50      | 14   | passes         |
      | 60 @ 40; 100 @ 50    | 60 @ 0; 100 @ 1        | 14   | passes         |
      | 60 @ 40; 100 @ 50    | 60 @ 400; 100 @ 500    | 15   | does not apply |

  Scenario: The hour is the one of the same name, also after the clocks change
    Given "GT-1" has sent a Day-Ahead bid for hour 14 on 2027-03-13 with:
      | curve | 60 @ 40; 100 @ 50 |
    When "GT-1" sends a Day-Ahead bid for hour 14 on 2027-03-14 with:
      | curve | 60 @ 400; 100 @ 500 |
    Then the rule "price-unlike-previous-day" warns

  Scenario Outline: A 100 MW unit with a derate bids more than it has left
    Given "GT-1" is registered with:
      | operating capacity MW | 100 |
    And "GT-1" has a derate for hour 14 with:
      | derated MW | <derate> |
    When "GT-1" sends a <market> bid for hour <hour> with:
      | UOLn | <UOLn> |
    Then the rule "limit-above-derated-maximum" <outcome>

    Examples:
      | derate | market    | hour | UOLn | outcome        |
      | 70     | Day-Ahead | 14   | 30   | passes         |
      | 70     | Day-Ahead | 14   | 30.1 | warns          |
      | 70     | Real-Time | 14   | 100  | warns          |
      | 110    | Real-Time | 14   | 0    | passes         |
      | 110    | Real-Time | 14   | 0.1  | warns          |
      | 70     | Day-Ahead | 15   | 100  | does not apply |

  Scenario Outline: Two rows of one file bid the same hour
    When a file holds the lines:
      | Unit,Date,HB,UOLN          |
      | GT-1,2027-07-20,14,100     |
      | GT-1,2027-07-20,<hour>,100 |
    Then the rule "hour-bid-twice-in-file" <outcome>

    Examples:
      | hour | outcome |
      | 14   | warns   |
      | 15   | passes  |

  Scenario Outline: A bid that NYISO's response refuses is rejected, unless it is sent afresh
    When a file holds the lines:
      | Bus,Date,HB,Forecast MW     |
      | TOWN,2027-07-20,14,<sent MW> |
    And a file holds the lines:
      | TIME_STAMP=07/19/2027 <answered>                                          |
      | BID_TYPE=LOAD_BID                                                         |
      | DATA_ROWS=1                                                               |
      | TOWN,55001,07/20/2027 14:00,100,,,,,,,,,,,,,9,,,,VALIDATION FAILED,Credit |
    Then the rule "refused-by-nyiso" <outcome>

    Examples: The bid is sent at 04:00
      | sent MW | answered | outcome    |
      | 100     | 04:01    | rejects    |
      | 100     | 03:59    | may reject |
      | 90      | 03:59    | passes     |

  Scenario Outline: A deletion that NYISO's response refuses is rejected
    When "ELM" deletes its Day-Ahead bid for hour 14
    And a file holds the lines:
      | TIME_STAMP=07/19/2027 04:01                                                        |
      | BID_TYPE=DELETE_GEN_BID                                                            |
      | DATA_ROWS=1                                                                        |
      | ELM,1,07/20/2027 14:00,DAM,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,77,<status> |
    Then the rule "deletion-refused-by-nyiso" <outcome>

    Examples:
      | status            | outcome |
      | VALIDATION FAILED | rejects |
      | VALIDATION PASSED | passes  |
