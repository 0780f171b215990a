Feature: Likely slips
  A desk's own checks for likely slips of the hand, and for bids and deletions that NYISO has already refused.

  @price-unlike-previous-day
  Rule: A curve is not far from the unit's own for the same hour of the day before
    A curve's first and last prices should not both be at least four times, or both at most a quarter of, those that the
    unit bid for the same hour and market the day before. This applies only if the two first prices are above $0 and at
    least $15/MWh apart. A bid that has been replaced or deleted does not count.
    Section: Desk policy

    Background:
      Given "HARBOR_GT" has sent a Day-Ahead bid on 2027-07-19 with:
        | curve | 60 @ 40; 100 @ 50 |

    Scenario: Harbor's decimal point slips
      When "HARBOR_GT" sends a Day-Ahead bid on 2027-07-20 with:
        | curve | 60 @ 400; 100 @ 500 |
      Then the bid draws a warning under "price-unlike-previous-day"

    Scenario: Harbor's prices double with the price of gas
      When "HARBOR_GT" sends a Day-Ahead bid on 2027-07-20 with:
        | curve | 60 @ 80; 100 @ 100 |
      Then the bid satisfies "price-unlike-previous-day"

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

    @boundary
    Scenario: The hour is the one of the same name, also after the clocks change
      Given "GT-1" has sent a Day-Ahead bid for hour 14 on 2027-03-13 with:
        | curve | 60 @ 40; 100 @ 50 |
      When "GT-1" sends a Day-Ahead bid for hour 14 on 2027-03-14 with:
        | curve | 60 @ 400; 100 @ 500 |
      Then the rule "price-unlike-previous-day" warns

    @boundary
    Scenario Outline: A first price of a cent is enough to compare
      Given "GT-1" has sent a Day-Ahead bid for hour 14 on 2027-07-19 with:
        | curve | <yesterday> |
      When "GT-1" sends a Day-Ahead bid for hour 14 on 2027-07-20 with:
        | curve | <today> |
      Then the bid draws a warning under "price-unlike-previous-day"

      Examples:
        | yesterday          | today              |
        | 60 @ 0.01; 100 @ 1 | 60 @ 40; 100 @ 50  |
        | 60 @ 40; 100 @ 50  | 60 @ 0.01; 100 @ 1 |

    @boundary
    Scenario: A slip that a later bid has mended draws no warning
      When "HARBOR_GT" sends a Day-Ahead bid for hour 14 on 2027-07-20 with:
        | curve   | 60 @ 400; 100 @ 500 |
        | sent at | 2027-07-19 03:00    |
      And "HARBOR_GT" sends a Day-Ahead bid for hour 14 on 2027-07-20 with:
        | curve | 60 @ 40; 100 @ 50 |
      Then the bid satisfies "price-unlike-previous-day"

  @limit-above-derated-maximum
  Rule: A derated unit bids no more than it has left
    In an hour with a derate, a unit's UOLn in either market should be at most its registered maximum for the season
    less the derate, or 0 MW if the derate takes it all. A bid that has been replaced or deleted does not count.
    Section: Desk policy

    Background:
      Given "CEDAR_ST" is registered with:
        | operating capacity MW | 100 |
      And "CEDAR_ST" has a derate with:
        | derated MW | 30 |

    Scenario: Cedar is derated and still bids its full output
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | UOLn | 100 |
      Then the bid draws a warning under "limit-above-derated-maximum"

    Scenario: Cedar bids what it has left
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | UOLn | 70 |
      Then the bid satisfies "limit-above-derated-maximum"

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
    Scenario: A limit that a later bid has lowered draws no warning
      When "CEDAR_ST" sends a Day-Ahead bid for hour 14 with:
        | UOLn    | 100              |
        | sent at | 2027-07-19 03:00 |
      And "CEDAR_ST" sends a Day-Ahead bid for hour 14 with:
        | UOLn | 70 |
      Then the bid satisfies "limit-above-derated-maximum"

  @hour-bid-twice-in-file
  Rule: One file bids an hour once
    A file should have only one row for any hour and market of the same unit, load bus or transaction. Where it has
    several, the last one that is not rejected stands.
    Section: Desk policy

    Scenario: Harbor's sheet has hour 14 twice
      When a file holds the lines:
        | Unit,Date,HB,UOLN           |
        | HARBOR_GT,2027-07-20,14,100 |
        | HARBOR_GT,2027-07-20,14,90  |
      Then the bid draws a warning under "hour-bid-twice-in-file"

    Scenario: Each row has its own hour
      When a file holds the lines:
        | Unit,Date,HB,UOLN           |
        | HARBOR_GT,2027-07-20,14,100 |
        | HARBOR_GT,2027-07-20,15,90  |
      Then the bid satisfies "hour-bid-twice-in-file"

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

  @refused-by-nyiso
  Rule: A bid is not one that NYISO has refused
    Where the files include a response from NYISO for the same party, hour and market, a supply bid, load bid or
    transaction must not be one that NYISO refused, or repeat one unchanged.
    Section: User's Guide 8.2

    Scenario: NYISO's response refuses Metro's bid
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | forecast MW | 100 |
        | fixed MW    | 90  |
      And a file holds the lines:
        | TIME_STAMP=07/19/2027 04:01                                                       |
        | BID_TYPE=LOAD_BID                                                                 |
        | DATA_ROWS=1                                                                       |
        | METRO_LOAD,55001,07/20/2027 14:00,100,90,,,,,,,,,,,,9,,,,VALIDATION FAILED,Credit |
      Then the bid is rejected under "refused-by-nyiso"

    Scenario: NYISO's response accepts it
      When "METRO_LOAD" sends a Day-Ahead load bid for hour 14 with:
        | forecast MW | 100 |
        | fixed MW    | 90  |
      And a file holds the lines:
        | TIME_STAMP=07/19/2027 04:01                                                 |
        | BID_TYPE=LOAD_BID                                                           |
        | DATA_ROWS=1                                                                 |
        | METRO_LOAD,55001,07/20/2027 14:00,100,90,,,,,,,,,,,,9,,,,VALIDATION PASSED, |
      Then the bid satisfies "refused-by-nyiso"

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
    Scenario Outline: Only a response for the same party and hour answers a bid
      When "TOWN" sends a Day-Ahead load bid for hour 14 with:
        | forecast MW | 100 |
        | fixed MW    | 90  |
      And a file holds the lines:
        | TIME_STAMP=07/19/2027 04:01                                               |
        | BID_TYPE=LOAD_BID                                                         |
        | DATA_ROWS=1                                                               |
        | <bus>,55001,07/20/2027 <hour>,100,90,,,,,,,,,,,,9,,,,VALIDATION <status>, |
      Then the result under "refused-by-nyiso" is <outcome> for "TOWN" for hour 14

      Examples:
        | bus  | hour  | status | outcome        |
        | TOWN | 14:00 | FAILED | rejection      |
        | TOWN | 14:00 | PASSED | pass           |
        | TOWN | 15:00 | FAILED | not applicable |
        | TOWN | 15:00 | PASSED | not applicable |
        | CITY | 14:00 | FAILED | not applicable |

    @boundary
    Scenario: With no response in hand, no bid is taken for accepted or refused
      When "GT-1" sends a Day-Ahead bid for hour 14
      And "TOWN" sends a Day-Ahead load bid for hour 14
      And the import "PJM-IMPORT" is requested Day-Ahead for hour 14
      Then the result under "refused-by-nyiso" is not applicable

  @deletion-refused-by-nyiso
  Rule: A deletion is not one that NYISO has refused
    Where the files include a response from NYISO for the same party, hour and market, a deletion that the response refuses
    is rejected, even if it is sent again unchanged. The bid that it names still stands.
    Section: User's Guide 8.2

    Scenario: NYISO's response refuses Elm's deletion
      When "ELM_WIND" deletes its Day-Ahead bid for hour 14
      And a file holds the lines:
        | TIME_STAMP=07/19/2027 04:01                                                                      |
        | BID_TYPE=DELETE_GEN_BID                                                                          |
        | DATA_ROWS=1                                                                                      |
        | ELM_WIND,1,07/20/2027 14:00,DAM,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,77,VALIDATION FAILED |
      Then the deletion is rejected under "deletion-refused-by-nyiso"

    Scenario: NYISO's response accepts it
      When "ELM_WIND" deletes its Day-Ahead bid for hour 14
      And a file holds the lines:
        | TIME_STAMP=07/19/2027 04:01                                                                      |
        | BID_TYPE=DELETE_GEN_BID                                                                          |
        | DATA_ROWS=1                                                                                      |
        | ELM_WIND,1,07/20/2027 14:00,DAM,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,77,VALIDATION PASSED |
      Then the deletion satisfies "deletion-refused-by-nyiso"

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

    @boundary
    Scenario Outline: Only a response for the same hour and market answers a deletion
      When "ELM" deletes its Day-Ahead bid for hour 14
      And a file holds the lines:
        | TIME_STAMP=07/19/2027 04:01                                                                       |
        | BID_TYPE=DELETE_GEN_BID                                                                           |
        | DATA_ROWS=1                                                                                       |
        | ELM,1,07/20/2027 <hour>,<market>,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,77,VALIDATION FAILED |
      Then the result under "deletion-refused-by-nyiso" is <outcome> for hour 14

      Examples:
        | hour  | market | outcome        |
        | 14:00 | DAM    | rejection      |
        | 15:00 | DAM    | not applicable |
        | 14:00 | HAM    | not applicable |

    @boundary
    Scenario: With no response in hand, a deletion is not taken for accepted or refused
      When "ELM" deletes its Day-Ahead bid for hour 14
      Then the result under "deletion-refused-by-nyiso" is not applicable
