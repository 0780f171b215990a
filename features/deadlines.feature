Feature: Bidding deadlines
  When bidding opens and closes in the Day-Ahead and Real-Time Markets, by New York's clocks.

  @day-ahead-bid-late
  Rule: Day-Ahead bids close at 05:00 on the day before
    A Day-Ahead supply bid or transaction must be sent no later than 05:00 on the day before the Dispatch Day.
    Section: Services Tariff 4.2.1.1

    Scenario: Harbor is ten minutes late
      When "HARBOR_GT" sends a Day-Ahead bid on 2027-07-20 with:
        | sent at | 2027-07-19 05:10 |
      Then the bid is rejected under "day-ahead-bid-late"

    Scenario: Harbor bids at 05:00 exactly
      When "HARBOR_GT" sends a Day-Ahead bid on 2027-07-20 with:
        | sent at | 2027-07-19 05:00 |
      Then the bid satisfies "day-ahead-bid-late"

    @boundary
    Scenario Outline: A supply bid meets the close of its own market
      When "GT-1" sends a <market> bid for hour 14 with:
        | sent at | <sent> |
      Then the result under "day-ahead-bid-late" is <Day-Ahead close>
      And the result under "real-time-bid-late" is <Real-Time close>

      Examples:
        | market    | sent             | Day-Ahead close | Real-Time close |
        | Day-Ahead | 2027-07-19 04:59 | pass            | not applicable  |
        | Day-Ahead | 2027-07-19 05:00 | pass            | not applicable  |
        | Day-Ahead | 2027-07-19 05:01 | rejection       | not applicable  |
        | Day-Ahead | unknown          | not checked     | not applicable  |
        | Real-Time | 2027-07-20 12:44 | not applicable  | pass            |
        | Real-Time | 2027-07-20 12:45 | not applicable  | pass            |
        | Real-Time | 2027-07-20 12:46 | not applicable  | rejection       |
        | Real-Time | unknown          | not applicable  | not checked     |

    @boundary
    Scenario Outline: The Day-Ahead close follows the New York clock when the clocks change
      When "GT-1" sends a Day-Ahead bid on <day> with:
        | sent at | <sent> |
      Then nothing is rejected

      Examples:
        | day        | sent             |
        | 2027-03-14 | 2027-03-13 05:00 |
        | 2027-03-15 | 2027-03-14 05:00 |
        | 2027-11-07 | 2027-11-06 05:00 |
        | 2027-11-08 | 2027-11-07 05:00 |

    @boundary
    Scenario Outline: A minute late when the clocks change, all 23 hours are rejected
      When "GT-1" sends a Day-Ahead bid on <day> with:
        | sent at | <sent> |
      Then 23 bids are rejected

      Examples:
        | day        | sent             |
        | 2027-03-14 | 2027-03-13 05:01 |

    @boundary
    Scenario Outline: A minute late when the clocks change, all 24 hours are rejected
      When "GT-1" sends a Day-Ahead bid on <day> with:
        | sent at | <sent> |
      Then 24 bids are rejected

      Examples:
        | day        | sent             |
        | 2027-03-15 | 2027-03-14 05:01 |
        | 2027-11-08 | 2027-11-07 05:01 |

    @boundary
    Scenario Outline: A minute late when the clocks change, all 25 hours are rejected
      When "GT-1" sends a Day-Ahead bid on <day> with:
        | sent at | <sent> |
      Then 25 bids are rejected

      Examples:
        | day        | sent             |
        | 2027-11-07 | 2027-11-06 05:01 |

    @boundary
    Scenario Outline: Other transactions close with their market
      When the <kind> "T-1" is requested <market> for hour 14 with:
        | sent at | <sent> |
      Then the result under "<rule>" is <outcome>

      Examples:
        | kind                 | market    | sent             | rule               | outcome   |
        | import               | Day-Ahead | 2027-07-19 05:00 | day-ahead-bid-late | pass      |
        | internal transaction | Day-Ahead | 2027-07-19 05:01 | day-ahead-bid-late | rejection |
        | internal transaction | Real-Time | 2027-07-20 12:45 | real-time-bid-late | pass      |
        | import               | Real-Time | 2027-07-20 12:46 | real-time-bid-late | rejection |

  @load-bid-late
  Rule: Load bids, virtual bids and forecasts close with the Day-Ahead Market
    A Day-Ahead load bid, virtual bid or forecast must be sent no later than 05:00 on the day before. An hour that is
    already bid may be sent again with a forecast until noon on the day after the Dispatch Day, if its fixed,
    price-capped and interruptible load stay as they were.
    Section: Services Tariff 4.2.1.1

    Scenario: Metro raises its fixed load after the close
      Given "METRO_LOAD" has sent a Day-Ahead load bid on 2027-07-20 with:
        | forecast MW | 100 |
        | fixed MW    | 90  |
      When "METRO_LOAD" sends a Day-Ahead load bid on 2027-07-20 with:
        | forecast MW | 100              |
        | fixed MW    | 100              |
        | sent at     | 2027-07-19 09:00 |
      Then the bid is rejected under "load-bid-late"

    Scenario: Metro revises only its forecast
      Given "METRO_LOAD" has sent a Day-Ahead load bid on 2027-07-20 with:
        | forecast MW | 100 |
        | fixed MW    | 90  |
      When "METRO_LOAD" sends a Day-Ahead load bid on 2027-07-20 with:
        | forecast MW | 110              |
        | fixed MW    | 90               |
        | sent at     | 2027-07-19 09:00 |
      Then the bid satisfies "load-bid-late"

    @boundary
    Scenario Outline: Load bids close at 05:00, but a forecast alone may be revised until noon after the Dispatch Day
      Given "LSE-1" has sent a Day-Ahead load bid for hour 14 with:
        | forecast MW | 100 |
        | fixed MW    | 90  |
      When "LSE-1" sends a Day-Ahead load bid for hour 14 with:
        | forecast   | 110     |
        | fixed      | <fixed> |
        | price caps | <caps>  |
        | sent at    | <sent>  |
      Then the result under "load-bid-late" is <outcome> for the last one sent

      Examples:
        | fixed | caps    | sent             | outcome   |
        | 95    | empty   | 2027-07-19 04:59 | pass      |
        | 95    | empty   | 2027-07-19 05:00 | pass      |
        | 95    | empty   | 2027-07-19 05:01 | rejection |
        | empty | 10 @ 30 | 2027-07-19 05:01 | rejection |
        | empty | empty   | 2027-07-19 05:01 | rejection |
        | 90    | empty   | 2027-07-21 12:00 | pass      |
        | 90    | empty   | 2027-07-21 12:01 | rejection |

    @boundary
    Scenario Outline: A late revision gives a forecast, changed or not, and leaves the price-capped blocks as they were
      Given "LSE-1" has sent a Day-Ahead load bid for hour 14 with:
        | fixed MW   | 90      |
        | forecast   | 100     |
        | price caps | 10 @ 30 |
      When "LSE-1" sends a Day-Ahead load bid for hour 14 with:
        | fixed MW   | 90               |
        | forecast   | <forecast>       |
        | price caps | <caps>           |
        | sent at    | 2027-07-20 10:00 |
      Then the result under "load-bid-late" is <outcome>

      Examples:
        | forecast | caps             | outcome   |
        | 110      | 10 @ 30          | pass      |
        | 100      | 10 @ 30          | pass      |
        | empty    | 10 @ 30          | rejection |
        | 110      | empty            | rejection |
        | 110      | 11 @ 30          | rejection |
        | 110      | 10 @ 31          | rejection |
        | 110      | 10 @ 30; 10 @ 40 | rejection |

    @boundary
    Scenario Outline: A late revision leaves the interruptible load as it was
      Given "LSE-1" has sent a Day-Ahead load bid for hour 14 with:
        | fixed MW | 90       |
        | forecast | 100      |
        | <field>  | <before> |
      When "LSE-1" sends a Day-Ahead load bid for hour 14 with:
        | fixed MW | 90               |
        | forecast | 110              |
        | <field>  | <after>          |
        | sent at  | 2027-07-20 10:00 |
      Then the result under "load-bid-late" is <outcome>

      Examples:
        | field                      | before | after | outcome   |
        | interruptible type         | 10MIN  | 10MIN | pass      |
        | interruptible type         | 10MIN  | 30MIN | rejection |
        | interruptible type         | 10MIN  | empty | rejection |
        | interruptible fixed MW     | 5      | 5     | pass      |
        | interruptible fixed MW     | 5      | 5.1   | rejection |
        | interruptible fixed price  | 12     | 12.01 | rejection |
        | interruptible capped MW    | 5      | empty | rejection |
        | interruptible capped price | empty  | 12    | rejection |

    @boundary
    Scenario Outline: A late forecast may be a revision of a bid that is not in the input; there is no Real-Time close
      When "LSE-1" sends a <market> load bid for hour 14 on 2027-07-20 with:
        | fixed MW | 90         |
        | forecast | <forecast> |
        | sent at  | <sent>     |
      Then the result under "load-bid-late" is <outcome>

      Examples:
        | market    | forecast | sent             | outcome            |
        | Day-Ahead | 100      | 2027-07-19 05:00 | pass               |
        | Day-Ahead | 100      | 2027-07-19 05:01 | possible rejection |
        | Day-Ahead | 100      | 2027-07-21 12:00 | possible rejection |
        | Day-Ahead | 100      | 2027-07-21 12:01 | rejection          |
        | Day-Ahead | empty    | 2027-07-19 05:01 | rejection          |
        | Real-Time | 100      | 2027-07-19 05:01 | not applicable     |

    @boundary
    Scenario: A first forecast is no revision
      Given "LSE-1" has a complete list with:
        | about | load bids |
      When "LSE-1" sends a Day-Ahead load bid for hour 14 with:
        | forecast | 100              |
        | fixed    | empty            |
        | sent at  | 2027-07-19 05:01 |
      Then the rule "load-bid-late" rejects

  @fuel-revision-late
  Rule: A Day-Ahead bid that gives a fuel type or price closes at 04:45
    A Day-Ahead supply bid that gives a fuel type or a fuel price must be sent no later than 04:45 on the day before.
    One sent after 05:00 is reported only as missing the general close.
    Section: Services Tariff 4.2.1.1

    Scenario: Harbor switches to oil at 04:55
      When "HARBOR_GT" sends a Day-Ahead bid on 2027-07-20 with:
        | fuel type | oil              |
        | sent at   | 2027-07-19 04:55 |
      Then the bid is rejected under "fuel-revision-late"

    Scenario: Harbor switches at 04:30
      When "HARBOR_GT" sends a Day-Ahead bid on 2027-07-20 with:
        | fuel type | oil              |
        | sent at   | 2027-07-19 04:30 |
      Then the bid satisfies "fuel-revision-late"

    @boundary
    Scenario Outline: A Day-Ahead bid that revises fuel closes at 04:45
      When "GT-1" sends a <market> bid for hour 14 with:
        | fuel type  | <type>            |
        | fuel price | <price>           |
        | sent at    | 2027-07-19 <time> |
      Then the result under "fuel-revision-late" is <outcome>

      Examples:
        | market    | type  | price | time  | outcome        |
        | Day-Ahead | oil   | empty | 04:44 | pass           |
        | Day-Ahead | oil   | empty | 04:45 | pass           |
        | Day-Ahead | oil   | empty | 04:46 | rejection      |
        | Day-Ahead | empty | 4.25  | 04:46 | rejection      |
        | Day-Ahead | oil   | 4.25  | 05:00 | rejection      |
        | Day-Ahead | oil   | 4.25  | 05:01 | not applicable |
        | Day-Ahead | empty | empty | 04:46 | not applicable |
        | Real-Time | oil   | 4.25  | 12:00 | not applicable |

  @scheduled-line-day-ahead-late
  Rule: Day-Ahead transactions on four Scheduled Lines close at 04:50
    A Day-Ahead transaction that enters or leaves New York over Cross-Sound, Neptune, Linden VFT or HTP must be sent no
    later than 04:50 on the day before. One sent after 05:00 is reported only as missing the general close.
    Section: Services Tariff 4.2.1.1

    Scenario: A Neptune import is sent at 04:55
      When the import "NEPTUNE-IMPORT" is requested Day-Ahead for hour 14 on 2027-07-20 with:
        | Point of Injection  | PJM_GEN_NEPTUNE_PROXY |
        | Point of Withdrawal | LONGIL                |
        | sent at             | 2027-07-19 04:55      |
      Then the transaction is rejected under "scheduled-line-day-ahead-late"

    Scenario: It is sent at 04:40
      When the import "NEPTUNE-IMPORT" is requested Day-Ahead for hour 14 on 2027-07-20 with:
        | Point of Injection  | PJM_GEN_NEPTUNE_PROXY |
        | Point of Withdrawal | LONGIL                |
        | sent at             | 2027-07-19 04:40      |
      Then the transaction satisfies "scheduled-line-day-ahead-late"

    @boundary
    Scenario Outline: Day-Ahead transactions on a Scheduled Line close at 04:50
      When the import "T-1" is requested Day-Ahead for hour 14 with:
        | Point of Withdrawal | CAPITL            |
        | Point of Injection  | <bus>             |
        | sent at             | 2027-07-19 <time> |
      Then the result under "scheduled-line-day-ahead-late" is <early close>
      And the result under "day-ahead-close-in-doubt" is <reported close>
      And the rule "scheduled-line-real-time-late" does not apply
      And the rule "real-time-close-in-doubt" does not apply

      Examples:
        | bus                   | time  | early close    | reported close |
        | NPX_GEN_CSC           | 04:49 | pass           | not applicable |
        | NPX_GEN_CSC           | 04:50 | pass           | not applicable |
        | NPX_GEN_CSC           | 04:51 | rejection      | not applicable |
        | NPX_GEN_CSC           | 05:00 | rejection      | not applicable |
        | NPX_GEN_CSC           | 05:01 | not applicable | not applicable |
        | PJM_GEN_NEPTUNE_PROXY | 04:51 | rejection      | not applicable |
        | PJM_GEN_VFT_PROXY     | 04:51 | rejection      | not applicable |
        | PJM_GEN_HTP_PROXY     | 04:51 | rejection      | not applicable |
        | PJM_GEN_KEYSTONE      | 04:51 | not applicable | not applicable |
        | HQ_GEN_CHPE_PROXY     | 04:50 | not applicable | pass           |
        | HQ_GEN_CHPE_PROXY     | 04:51 | not applicable | warning        |
        | HQ_GEN_CHPE_PROXY     | 05:00 | not applicable | warning        |
        | HQ_GEN_CHPE_PROXY     | 05:01 | not applicable | not applicable |
        | UNLISTED_BUS          | 04:51 | not checked    | not applicable |

    @boundary
    Scenario Outline: The earlier closes also bind energy that leaves over a Scheduled Line
      When the <kind> "T-1" is requested <market> for hour 14 with:
        | Point of Injection  | <Point of Injection> |
        | Point of Withdrawal | <bus>                |
        | sent at             | <sent>               |
      Then the result under "<rule>" is <outcome>

      Examples:
        | kind   | Point of Injection | market    | bus               | sent             | rule                          | outcome     |
        | export | GEN                | Day-Ahead | PJM_GEN_VFT_PROXY | 2027-07-19 04:51 | scheduled-line-day-ahead-late | rejection   |
        | wheel  | HQ_GEN_WHEEL       | Day-Ahead | PJM_GEN_VFT_PROXY | 2027-07-19 04:51 | scheduled-line-day-ahead-late | rejection   |
        | export | GEN                | Day-Ahead | HQ_GEN_CHPE_PROXY | 2027-07-19 04:51 | day-ahead-close-in-doubt      | warning     |
        | export | GEN                | Real-Time | PJM_GEN_VFT_PROXY | 2027-07-20 12:36 | scheduled-line-real-time-late | rejection   |
        | export | GEN                | Real-Time | PJM_GEN_HTP_PROXY | 2027-07-20 12:36 | real-time-close-in-doubt      | warning     |
        | export | GEN                | Real-Time | UNLISTED_BUS      | 2027-07-20 12:36 | scheduled-line-real-time-late | not checked |

  @day-ahead-close-in-doubt
  Rule: The CHPE bus is reported to close with the Scheduled Lines
    A Day-Ahead transaction that enters or leaves New York at the CHPE bus should be sent no later than 04:50 on the day
    before. One sent after 05:00 is reported only as missing the general close.
    Section: Services Tariff 4.2.1.1

    Scenario: A CHPE import is sent at 04:55
      When the import "CHPE-IMPORT" is requested Day-Ahead for hour 14 on 2027-07-20 with:
        | Point of Injection  | HQ_GEN_CHPE_PROXY |
        | Point of Withdrawal | N.Y.C.            |
        | sent at             | 2027-07-19 04:55  |
      Then the transaction draws a warning under "day-ahead-close-in-doubt"

    Scenario: It is sent at 04:40
      When the import "CHPE-IMPORT" is requested Day-Ahead for hour 14 on 2027-07-20 with:
        | Point of Injection  | HQ_GEN_CHPE_PROXY |
        | Point of Withdrawal | N.Y.C.            |
        | sent at             | 2027-07-19 04:40  |
      Then the transaction satisfies "day-ahead-close-in-doubt"

  @real-time-bid-late
  Rule: Real-Time bids close 75 minutes before their hour
    A Real-Time supply bid or transaction must be sent at least 75 minutes before its hour begins.
    Section: Services Tariff 4.4.1.2

    Scenario: Harbor bids one hour ahead
      When "HARBOR_GT" sends a Real-Time bid for hour 14 on 2027-07-20 with:
        | sent at | 2027-07-20 13:00 |
      Then the bid is rejected under "real-time-bid-late"

    Scenario: Harbor bids 75 minutes ahead exactly
      When "HARBOR_GT" sends a Real-Time bid for hour 14 on 2027-07-20 with:
        | sent at | 2027-07-20 12:45 |
      Then the bid satisfies "real-time-bid-late"

    @boundary
    Scenario Outline: The Real-Time close counts elapsed minutes, and hour 25 is the repeated autumn hour
      When "GT-1" sends a Real-Time bid for hour <hour> on <day> with:
        | sent at | <sent> |
      Then the result under "real-time-bid-late" is <outcome>

      Examples:
        | day        | hour | sent                   | outcome   |
        | 2027-03-14 | 3    | 2027-03-14 00:45       | pass      |
        | 2027-03-14 | 3    | 2027-03-14 00:46       | rejection |
        | 2027-11-07 | 1    | 2027-11-06 23:45       | pass      |
        | 2027-11-07 | 1    | 2027-11-06 23:46       | rejection |
        | 2027-11-07 | 25   | 2027-11-07 00:45       | pass      |
        | 2027-11-07 | 25   | 2027-11-07 00:46       | rejection |
        | 2027-11-07 | 2    | 2027-11-07 01:45-04:00 | pass      |
        | 2027-11-07 | 2    | 2027-11-07 01:46-04:00 | rejection |
        | 2027-11-07 | 2    | 2027-11-07 01:00-05:00 | rejection |

  @scheduled-line-real-time-late
  Rule: Real-Time transactions on Cross-Sound, Neptune and Linden VFT close earlier
    A Real-Time transaction that enters or leaves New York over Cross-Sound, Neptune or Linden VFT must be sent at least
    85 minutes before its hour begins. One sent less than 75 minutes before is reported only as missing the general
    close.
    Section: Services Tariff 4.4.1.2

    Scenario: A Neptune import is sent 80 minutes ahead
      When the import "NEPTUNE-IMPORT" is requested Real-Time for hour 14 on 2027-07-20 with:
        | Point of Injection  | PJM_GEN_NEPTUNE_PROXY |
        | Point of Withdrawal | LONGIL                |
        | sent at             | 2027-07-20 12:40      |
      Then the transaction is rejected under "scheduled-line-real-time-late"

    Scenario: It is sent 90 minutes ahead
      When the import "NEPTUNE-IMPORT" is requested Real-Time for hour 14 on 2027-07-20 with:
        | Point of Injection  | PJM_GEN_NEPTUNE_PROXY |
        | Point of Withdrawal | LONGIL                |
        | sent at             | 2027-07-20 12:30      |
      Then the transaction satisfies "scheduled-line-real-time-late"

    @boundary
    Scenario Outline: Real-Time transactions on three Scheduled Lines close 85 minutes before the hour
      When the import "T-1" is requested Real-Time for hour 14 with:
        | Point of Withdrawal | CAPITL            |
        | Point of Injection  | <bus>             |
        | sent at             | 2027-07-20 <time> |
      Then the result under "scheduled-line-real-time-late" is <early close>
      And the result under "real-time-close-in-doubt" is <possible close>
      And the rule "scheduled-line-day-ahead-late" does not apply
      And the rule "day-ahead-close-in-doubt" does not apply

      Examples:
        | bus                   | time  | early close    | possible close |
        | NPX_GEN_CSC           | 12:34 | pass           | not applicable |
        | NPX_GEN_CSC           | 12:35 | pass           | not applicable |
        | NPX_GEN_CSC           | 12:36 | rejection      | not applicable |
        | NPX_GEN_CSC           | 12:45 | rejection      | not applicable |
        | NPX_GEN_CSC           | 12:46 | not applicable | not applicable |
        | PJM_GEN_NEPTUNE_PROXY | 12:36 | rejection      | not applicable |
        | PJM_GEN_VFT_PROXY     | 12:36 | rejection      | not applicable |
        | PJM_GEN_KEYSTONE      | 12:36 | not applicable | not applicable |
        | PJM_GEN_HTP_PROXY     | 12:35 | not applicable | pass           |
        | PJM_GEN_HTP_PROXY     | 12:36 | not applicable | warning        |
        | PJM_GEN_HTP_PROXY     | 12:45 | not applicable | warning        |
        | PJM_GEN_HTP_PROXY     | 12:46 | not applicable | not applicable |
        | HQ_GEN_CHPE_PROXY     | 12:36 | not applicable | not applicable |

  @real-time-close-in-doubt
  Rule: HTP may close in real time with the other Scheduled Lines
    A Real-Time transaction that enters or leaves New York over HTP should be sent at least 85 minutes before its hour
    begins. One sent less than 75 minutes before is reported only as missing the general close.
    Section: Services Tariff 4.4.1.2

    Scenario: An HTP import is sent 80 minutes ahead
      When the import "HTP-IMPORT" is requested Real-Time for hour 14 on 2027-07-20 with:
        | Point of Injection  | PJM_GEN_HTP_PROXY |
        | Point of Withdrawal | N.Y.C.            |
        | sent at             | 2027-07-20 12:40  |
      Then the transaction draws a warning under "real-time-close-in-doubt"

    Scenario: It is sent 90 minutes ahead
      When the import "HTP-IMPORT" is requested Real-Time for hour 14 on 2027-07-20 with:
        | Point of Injection  | PJM_GEN_HTP_PROXY |
        | Point of Withdrawal | N.Y.C.            |
        | sent at             | 2027-07-20 12:30  |
      Then the transaction satisfies "real-time-close-in-doubt"

  @real-time-bid-before-posting
  Rule: Real-Time bidding follows the posting of the Day-Ahead schedule
    A Real-Time supply bid or transaction is expected no earlier than 11:00 on the day before, when the Day-Ahead
    schedule is due. That schedule may yet limit a bid sent sooner.
    Section: Services Tariff 4.4.1.2, 4.2.5

    Scenario: Harbor bids for tomorrow at 09:00
      When "HARBOR_GT" sends a Real-Time bid for hour 14 on 2027-07-20 with:
        | sent at | 2027-07-19 09:00 |
      Then the bid draws a notice under "real-time-bid-before-posting"

    Scenario: Harbor waits until noon
      When "HARBOR_GT" sends a Real-Time bid for hour 14 on 2027-07-20 with:
        | sent at | 2027-07-19 12:00 |
      Then the bid satisfies "real-time-bid-before-posting"

    @boundary
    Scenario Outline: Real-Time bidding follows the Day-Ahead posting, which is due by 11:00
      When "GT-1" sends a <market> bid for hour 14 with:
        | sent at | 2027-07-19 <time> |
      Then the result under "real-time-bid-before-posting" is <outcome>
      And nothing is rejected

      Examples:
        | market    | time  | outcome        |
        | Real-Time | 10:59 | notice         |
        | Real-Time | 11:00 | pass           |
        | Real-Time | 11:01 | pass           |
        | Day-Ahead | 04:00 | not applicable |

  @bid-too-early
  Rule: Generator and load bids open 15 days before their close
    A supply bid, load bid or virtual bid may be sent at most 15 days before its market closes. For a Day-Ahead bid,
    that is from 05:00 on the sixteenth day before the Dispatch Day. Transactions have no such limit.
    Section: User's Guide 7.4.1, 7.5.1

    Scenario: Harbor bids for 20 July on the 1st
      When "HARBOR_GT" sends a Day-Ahead bid on 2027-07-20 with:
        | sent at | 2027-07-01 09:00 |
      Then the bid is rejected under "bid-too-early"

    Scenario: Harbor bids on the 12th
      When "HARBOR_GT" sends a Day-Ahead bid on 2027-07-20 with:
        | sent at | 2027-07-12 09:00 |
      Then the bid satisfies "bid-too-early"

    @boundary
    Scenario Outline: Generator and load bids open 15 days before their close
      When "X" sends a <bid> for hour 14 with:
        | sent at | <sent> |
      Then the result under "bid-too-early" is <outcome>

      Examples:
        | bid                | sent             | outcome   |
        | Day-Ahead bid      | 2027-07-04 04:59 | rejection |
        | Day-Ahead bid      | 2027-07-04 05:00 | pass      |
        | Day-Ahead load bid | 2027-07-04 04:59 | rejection |
        | Day-Ahead load bid | 2027-07-04 05:00 | pass      |
        | Real-Time bid      | 2027-07-05 12:44 | rejection |
        | Real-Time bid      | 2027-07-05 12:45 | pass      |

    @boundary
    Scenario: A transaction may be requested at any time before its close
      When the import "T-1" is requested Day-Ahead for hour 14 with:
        | sent at | 2027-06-01 04:00 |
      Then nothing is rejected

  @bid-beyond-advance-days
  Rule: The tariff provides for bids on nine further days
    The tariff provides for Day-Ahead supply bids for the first Dispatch Day whose market is still open, and for the
    nine days after it. A bid for a later day is pointed out, unless it is so early that bidding has not opened.
    Section: Services Tariff 4.2.1.3.1

    Scenario: With 20 July still open, Harbor bids for the 30th
      When "HARBOR_GT" sends a Day-Ahead bid on 2027-07-30 with:
        | sent at | 2027-07-19 04:00 |
      Then the bid draws a notice under "bid-beyond-advance-days"

    Scenario: Harbor bids for the 29th
      When "HARBOR_GT" sends a Day-Ahead bid on 2027-07-29 with:
        | sent at | 2027-07-19 04:00 |
      Then the bid satisfies "bid-beyond-advance-days"

    @boundary
    Scenario Outline: A supplier may bid nine days past the first Dispatch Day that is still open
      When "GT-1" sends a <market> bid for hour 14 on <day> with:
        | sent at | 2027-07-19 <time> |
      Then the result under "bid-beyond-advance-days" is <outcome>
      And "days ahead" is <days ahead> for "GT-1"

      Examples:
        | market    | time  | day        | days ahead | outcome        |
        | Day-Ahead | 04:00 | 2027-07-29 | 9          | pass           |
        | Day-Ahead | 05:00 | 2027-07-30 | 10         | notice         |
        | Day-Ahead | 05:01 | 2027-07-30 | 9          | pass           |
        | Day-Ahead | 05:01 | 2027-07-31 | 10         | notice         |
        | Day-Ahead | 05:00 | 2027-08-04 | 15         | notice         |
        | Day-Ahead | 04:59 | 2027-08-04 | 15         | not applicable |
        | Real-Time | 04:00 | 2027-07-30 | empty      | not applicable |

  @eighth-day-may-be-copied
  Rule: NYISO may copy a capacity supplier's eighth-day bid to the ninth day
    When a supplier that has sold capacity bids Day-Ahead for the eighth day after the first Dispatch Day still open,
    and the files checked hold no bid for the ninth, NYISO may use the eighth day's bid for the ninth.
    Section: Services Tariff 4.2.1.3.1

    Scenario: With 20 July still open, Cedar's bids end on the 28th
      Given "CEDAR_ST" is registered with:
        | ICAP obligation | 100 |
      When "CEDAR_ST" sends a Day-Ahead bid on 2027-07-28 with:
        | sent at | 2027-07-19 04:00 |
      Then the bid draws a notice under "eighth-day-may-be-copied"

    Scenario: Cedar bids the 29th as well
      Given "CEDAR_ST" is registered with:
        | ICAP obligation | 100 |
      When "CEDAR_ST" sends a Day-Ahead bid on 2027-07-28 with:
        | sent at | 2027-07-19 04:00 |
      And "CEDAR_ST" sends a Day-Ahead bid on 2027-07-29 with:
        | sent at | 2027-07-19 04:00 |
      Then the bid satisfies "eighth-day-may-be-copied"

    @boundary
    Scenario Outline: A capacity supplier's eighth further day may be copied to a ninth that has no bid
      Given "GT-1" is registered with:
        | ICAP obligation | <sold> |
      When "GT-1" sends a Day-Ahead bid for hour 14 on <other day> with:
        | sent at | 2027-07-19 04:00 |
      And "GT-1" sends a Day-Ahead bid for hour 14 on <day> with:
        | sent at | 2027-07-19 04:00 |
      Then the result under "eighth-day-may-be-copied" is <outcome> for the last one sent

      Examples:
        | sold | day        | other day  | outcome        |
        | 90   | 2027-07-28 | 2027-07-20 | notice         |
        | 0.1  | 2027-07-28 | 2027-07-20 | notice         |
        | 90   | 2027-07-28 | 2027-07-29 | pass           |
        | 90   | 2027-07-27 | 2027-07-20 | not applicable |
        | 90   | 2027-07-29 | 2027-07-20 | not applicable |
        | 0    | 2027-07-28 | 2027-07-20 | not applicable |

    @boundary
    Scenario: The ninth day may be copied to when it is known to have no bid, too
      Given "GT-1" is registered with:
        | ICAP obligation | 90 |
      And "GT-1" has a complete list on 2027-07-29 with:
        | about | supply bids |
      When "GT-1" sends a Day-Ahead bid for hour 14 on 2027-07-28 with:
        | sent at | 2027-07-19 04:00 |
      Then the rule "eighth-day-may-be-copied" gives a notice
