Feature: Deleting bids and confirming transactions
  A bid may be deleted, and a transaction confirmed, until its market closes: at 05:00 on the day before for Day-Ahead,
  and 75 minutes before the hour for Real-Time (User's Guide 7.4.2, 7.5.2, 7.6.1). Such a request may name its bid by
  NYISO's number alone (8.2.5 to 8.2.8), and bidcheck can then follow it only if that bid is among the inputs.

  Scenario Outline: A deletion meets the close of its own market
    When "X" deletes its <bid> for hour 14 on 2027-07-20 with:
      | sent at | <sent> |
    Then the rule "deletion-late" <outcome>

    Examples:
      | bid                   | sent             | outcome      |
      | Day-Ahead bid         | 2027-07-19 05:00 | passes       |
      | Day-Ahead bid         | 2027-07-19 05:01 | rejects      |
      | Day-Ahead bid         | unknown          | is unchecked |
      | Day-Ahead load bid    | 2027-07-19 05:00 | passes       |
      | Day-Ahead load bid    | 2027-07-19 05:01 | rejects      |
      | Day-Ahead transaction | 2027-07-19 05:00 | passes       |
      | Day-Ahead transaction | 2027-07-19 05:01 | rejects      |
      | Real-Time bid         | 2027-07-20 12:45 | passes       |
      | Real-Time bid         | 2027-07-20 12:46 | rejects      |
      | Real-Time transaction | 2027-07-20 12:45 | passes       |
      | Real-Time transaction | 2027-07-20 12:46 | rejects      |

  Scenario Outline: A deletion by bid id meets the close of the bid that has that number
    Given "GT-1" has sent a <market> bid for hour 14 on 2027-07-20 with:
      | bid id | 5501 |
    When "5501" sends a deletion by bid id with:
      | deletes | supply bid |
      | sent at | <sent>     |
    Then the rule "deletion-late" <outcome>

    Examples:
      | market    | sent             | outcome |
      | Day-Ahead | 2027-07-19 05:00 | passes  |
      | Day-Ahead | 2027-07-19 05:01 | rejects |
      | Real-Time | 2027-07-20 12:45 | passes  |
      | Real-Time | 2027-07-20 12:46 | rejects |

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
    Then the rule "deletion-of-unseen-bid" <outcome>

    Examples:
      | number | kind        | outcome           |
      | 5501   | supply bid  | passes            |
      | 5502   | load bid    | passes            |
      | 5503   | transaction | passes            |
      | 5504   | supply bid  | may find a breach |
      | 5501   | load bid    | may find a breach |
      | 5502   | transaction | may find a breach |

  Scenario Outline: A deletion's bid id and its hour name the same bid
    Given "GT-1" has sent a Day-Ahead bid for hour 14 with:
      | bid id | 5501 |
    When "GT-1" deletes its <market> bid for hour <hour> with:
      | bid id | <number> |
    Then the rule "deletion-id-of-another-hour" <outcome>

    Examples:
      | market    | hour | number | outcome        |
      | Day-Ahead | 14   | 5501   | passes         |
      | Day-Ahead | 15   | 5501   | may reject     |
      | Real-Time | 14   | 5501   | may reject     |
      | Day-Ahead | 15   | 5502   | passes         |
      | Day-Ahead | 15   | empty  | does not apply |

  Scenario Outline: A confirmation gives the bid id, or else both the transaction id and the hour
    When "C-1" sends a confirmation with:
      | confirmed      | yes              |
      | bid id         | <bid id>         |
      | transaction id | <transaction id> |
      | bid hour       | <hour>           |
    Then the rule "confirmation-incomplete" <outcome>

    Examples:
      | bid id | transaction id | hour             | outcome |
      | 5501   | 7701           | 2027-07-20 14:00 | passes  |
      | 5501   | empty          | empty            | passes  |
      | empty  | 7701           | 2027-07-20 14:00 | passes  |
      | empty  | 7701           | empty            | warns   |
      | empty  | empty          | 2027-07-20 14:00 | warns   |

  Scenario Outline: A confirmation names no market, and is too late for both from 75 minutes before its hour
    When "5501" sends a confirmation with:
      | confirmed | yes              |
      | bid id    | 5501             |
      | bid hour  | 2027-07-20 14:00 |
      | sent at   | <sent>           |
    Then the rule "confirmation-late" <outcome>

    Examples:
      | sent             | outcome      |
      | 2027-07-19 05:00 | passes       |
      | 2027-07-20 12:45 | passes       |
      | 2027-07-20 12:46 | rejects      |
      | unknown          | is unchecked |

  Scenario Outline: A deletion in time leaves the hour without its forecast, and a late one leaves the bid standing
    Given "LSE-1" is registered with:
      | kind | load |
    When "LSE-1" sends a Day-Ahead load bid for hours 0-23 on 2027-07-20 with:
      | forecast MW | 100              |
      | sent at     | 2027-07-19 04:00 |
    And "LSE-1" deletes its Day-Ahead load bid for hour 14 on 2027-07-20 with:
      | sent at | 2027-07-19 <time> |
    Then the rule "load-forecast-missing" <outcome> for hour 14
    And the rule "load-forecast-missing" passes for hours 13, 15

    Examples:
      | time  | outcome        |
      | 05:00 | finds a breach |
      | 05:01 | passes         |
