Feature: Deleting bids and confirming transactions
  When a bid may be deleted or a transaction confirmed, and how the request names its bid.

  @deletion-late
  Rule: A bid is deleted only before its market closes
    A supply bid, load bid or transaction may be deleted no later than its market's close: 05:00 on the day before for
    Day-Ahead, and 75 minutes before the hour for Real-Time. After a late deletion the bid still stands.
    Section: User's Guide 7.4.2, 7.5.2

    Scenario: Harbor withdraws a Day-Ahead bid at 06:00
      When "HARBOR_GT" deletes its Day-Ahead bid for hour 14 on 2027-07-20 with:
        | sent at | 2027-07-19 06:00 |
      Then the deletion is rejected under "deletion-late"

    Scenario: Harbor withdraws a Real-Time bid two hours ahead
      When "HARBOR_GT" deletes its Real-Time bid for hour 14 on 2027-07-20 with:
        | sent at | 2027-07-20 12:00 |
      Then the deletion satisfies "deletion-late"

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

  @deletion-of-unseen-bid
  Rule: A deletion by bid id can be followed only with the bid in hand
    When a deletion names its bid by NYISO's number alone, the files checked must hold a bid of that kind with that
    number. Otherwise nothing shows which hour is left without a bid.
    Section: User's Guide 8.2.6, 8.2.7, 8.2.8

    Scenario: The desk deletes a number that its files do not hold
      Given "HARBOR_GT" has sent a Day-Ahead bid for hour 14 with:
        | bid id | 5501 |
      When "5504" sends a deletion by bid id with:
        | deletes | supply bid |
      Then the deletion may be in breach of "deletion-of-unseen-bid"

    Scenario: The desk deletes Harbor's bid by its number
      Given "HARBOR_GT" has sent a Day-Ahead bid for hour 14 with:
        | bid id | 5501 |
      When "5501" sends a deletion by bid id with:
        | deletes | supply bid |
      Then the deletion satisfies "deletion-of-unseen-bid"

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

  @deletion-id-of-another-hour
  Rule: A deletion's bid id and its hour name the same bid
    A deletion that gives both an hour and a bid id must not give an id that, in the files checked, belongs to a bid for
    another hour or market.
    Section: User's Guide 8.2.6, 8.2.7, 8.2.8

    Scenario: Harbor deletes hour 15 with the id of hour 14
      Given "HARBOR_GT" has sent a Day-Ahead bid for hour 14 with:
        | bid id | 5501 |
      When "HARBOR_GT" deletes its Day-Ahead bid for hour 15 with:
        | bid id | 5501 |
      Then the deletion may be rejected under "deletion-id-of-another-hour"

    Scenario: The hour and the id agree
      Given "HARBOR_GT" has sent a Day-Ahead bid for hour 14 with:
        | bid id | 5501 |
      When "HARBOR_GT" deletes its Day-Ahead bid for hour 14 with:
        | bid id | 5501 |
      Then the deletion satisfies "deletion-id-of-another-hour"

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

  @confirmation-incomplete
  Rule: A confirmation names its bid by the bid id, or by the transaction id and the hour
    A confirmation of a transaction should give the bid id, or else both the transaction id and the hour.
    Section: User's Guide 8.2.5

    Scenario: Metro names the transaction but not the hour
      When "CEDAR-METRO" sends a confirmation with:
        | confirmed      | yes  |
        | transaction id | 7701 |
      Then the confirmation draws a warning under "confirmation-incomplete"

    Scenario: Metro gives the bid id
      When "CEDAR-METRO" sends a confirmation with:
        | confirmed | yes  |
        | bid id    | 5501 |
      Then the confirmation satisfies "confirmation-incomplete"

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

  @confirmation-late
  Rule: A transaction is confirmed before its market closes
    A confirmation whose bid id is that of a Day-Ahead bid in the files checked must be sent no later than 05:00 on the
    day before. Any other must be sent at least 75 minutes before the hour that it names.
    Section: User's Guide 7.6.1

    Scenario: Metro confirms a Day-Ahead purchase at 06:00
      Given the internal transaction "CEDAR-METRO" was requested Day-Ahead for hour 14 on 2027-07-20 with:
        | bid id | 5501 |
      When "5501" sends a confirmation with:
        | confirmed | yes              |
        | bid id    | 5501             |
        | sent at   | 2027-07-19 06:00 |
      Then the confirmation is rejected under "confirmation-late"

    Scenario: Metro confirms it at 04:30
      Given the internal transaction "CEDAR-METRO" was requested Day-Ahead for hour 14 on 2027-07-20 with:
        | bid id | 5501 |
      When "5501" sends a confirmation with:
        | confirmed | yes              |
        | bid id    | 5501             |
        | sent at   | 2027-07-19 04:30 |
      Then the confirmation satisfies "confirmation-late"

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
    Scenario Outline: A confirmation of a bid in the input meets the close of that bid's market
      Given the internal transaction "T-1" was requested <market> for hour 14 on 2027-07-20 with:
        | bid id | 5501 |
      When "5501" sends a confirmation with:
        | confirmed | yes              |
        | bid id    | 5501             |
        | bid hour  | 2027-07-20 14:00 |
        | sent at   | <sent>           |
      Then the result under "confirmation-late" is <outcome>

      Examples:
        | market    | sent             | outcome   |
        | Day-Ahead | 2027-07-19 05:00 | pass      |
        | Day-Ahead | 2027-07-19 05:01 | rejection |
        | Real-Time | 2027-07-20 12:45 | pass      |
        | Real-Time | 2027-07-20 12:46 | rejection |
