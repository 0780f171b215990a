Feature: Deleting bids and confirming transactions
  A bid may be deleted, and a transaction confirmed, until its market closes: at 05:00 on the day before for Day-Ahead,
  and 75 minutes before the hour for Real-Time (User's Guide 7.4.2, 7.5.2, 7.6.1). Such a request may name its bid by
  NYISO's number alone (8.2.5 to 8.2.8), and bidcheck can then follow it only if that bid is among the inputs.

  @boundary
  Scenario Outline: A deletion meets the close of its own market
    When "X" deletes its <bid> for hour 14 on 2027-07-20 with:
      | sent at | <sent> |
    Then the result under "deletion-late" is <outcome>

    Examples:
      | bid                   | sent             | outcome     |
      | Day-Ahead bid         | 2027-07-19 05:00 | pass        |
      | Day-Ahead bid         | 2027-07-19 05:01 | rejection   |
      | Day-Ahead bid         | unknown          | not checked |
      | Day-Ahead load bid    | 2027-07-19 05:00 | pass        |
      | Day-Ahead load bid    | 2027-07-19 05:01 | rejection   |
      | Day-Ahead transaction | 2027-07-19 05:00 | pass        |
      | Day-Ahead transaction | 2027-07-19 05:01 | rejection   |
      | Real-Time bid         | 2027-07-20 12:45 | pass        |
      | Real-Time bid         | 2027-07-20 12:46 | rejection   |
      | Real-Time transaction | 2027-07-20 12:45 | pass        |
      | Real-Time transaction | 2027-07-20 12:46 | rejection   |

  @boundary
  Scenario Outline: A deletion by bid id meets the close of the bid that has that number
    Given "GT-1" has sent a <market> bid for hour 14 on 2027-07-20 with:
      | bid id | 5501 |
    When "5501" sends a deletion by bid id with:
      | deletes | supply bid |
      | sent at | <sent>     |
    Then the result under "deletion-late" is <outcome>

    Examples:
      | market    | sent             | outcome   |
      | Day-Ahead | 2027-07-19 05:00 | pass      |
      | Day-Ahead | 2027-07-19 05:01 | rejection |
      | Real-Time | 2027-07-20 12:45 | pass      |
      | Real-Time | 2027-07-20 12:46 | rejection |

  @boundary
  Scenario Outline: A deletion by bid id needs a bid of that kind and number among the inputs
    Given "GT-1" has sent a Day-Ahead bid for hour 14 with:
      | bid id | 5501 |
    And "LSE-1" has sent a Day-Ahead load bid for hour 14 with:
      | bid id | 5502 |
    And the internal transaction "T-1" was requested Day-Ahead for hour 14 with:
      | bid id | 5503 |
    When "<number>" sends a deletion by bid id with:
      | deletes | <kind>           |
      | sent at | 2027-07-19 04:30 |
    Then the result under "deletion-of-unseen-bid" is <outcome>

    Examples:
      | number | kind        | outcome         |
      | 5501   | supply bid  | pass            |
      | 5502   | load bid    | pass            |
      | 5503   | transaction | pass            |
      | 5504   | supply bid  | possible breach |
      | 5501   | load bid    | possible breach |
      | 5502   | transaction | possible breach |

  @boundary
  Scenario Outline: A deletion's bid id and its hour name the same bid
    Given "GT-1" has sent a Day-Ahead bid for hour 14 with:
      | bid id | 5501 |
    When "GT-1" deletes its <market> bid for hour <hour> with:
      | bid id | <number> |
    Then the result under "deletion-id-of-another-hour" is <outcome>

    Examples:
      | market    | hour | number | outcome            |
      | Day-Ahead | 14   | 5501   | pass               |
      | Day-Ahead | 15   | 5501   | possible rejection |
      | Real-Time | 14   | 5501   | possible rejection |
      | Day-Ahead | 15   | 5502   | pass               |
      | Day-Ahead | 15   | empty  | not applicable     |

  @boundary
  Scenario Outline: A confirmation gives the bid id, or else both the transaction id and the hour
    When "C-1" sends a confirmation with:
      | confirmed      | yes              |
      | bid id         | <bid id>         |
      | transaction id | <transaction id> |
      | bid hour       | <hour>           |
    Then the result under "confirmation-incomplete" is <outcome>

    Examples:
      | bid id | transaction id | hour             | outcome |
      | 5501   | 7701           | 2027-07-20 14:00 | pass    |
      | 5501   | empty          | empty            | pass    |
      | empty  | 7701           | 2027-07-20 14:00 | pass    |
      | empty  | 7701           | empty            | warning |
      | empty  | empty          | 2027-07-20 14:00 | warning |

  @boundary
  Scenario Outline: A confirmation names no market, and is too late for both from 75 minutes before its hour
    When "5501" sends a confirmation with:
      | confirmed | yes              |
      | bid id    | 5501             |
      | bid hour  | 2027-07-20 14:00 |
      | sent at   | <sent>           |
    Then the result under "confirmation-late" is <outcome>

    Examples:
      | sent             | outcome     |
      | 2027-07-19 05:00 | pass        |
      | 2027-07-20 12:45 | pass        |
      | 2027-07-20 12:46 | rejection   |
      | unknown          | not checked |

  @boundary
  Scenario Outline: A deletion in time leaves the hour without its forecast, and a late one leaves the bid standing
    Given "LSE-1" is registered with:
      | kind | load |
    When "LSE-1" sends a Day-Ahead load bid for hours 0-23 on 2027-07-20 with:
      | forecast MW | 100              |
      | sent at     | 2027-07-19 04:00 |
    And "LSE-1" deletes its Day-Ahead load bid for hour 14 on 2027-07-20 with:
      | sent at | 2027-07-19 <time> |
    Then the result under "load-forecast-missing" is <outcome> for hour 14
    And the rule "load-forecast-missing" passes for hours 13, 15

    Examples:
      | time  | outcome |
      | 05:00 | breach  |
      | 05:01 | pass    |
