Feature: Bidding deadlines
  Services Tariff 4.2.1.1 closes the Day-Ahead Market at 05:00 on the day before the Dispatch Day, at 04:50 for
  transactions on four Scheduled Lines, and at 04:45 for bids that revise fuel. Section 4.4.1.2 closes Real-Time
  bidding 75 minutes before the hour, or 85 on three of those lines. A bid sent at the deadline itself is in time.
  A bid that misses the general close is reported under that rule alone, not under the earlier ones too.
  Section 4.2.1.3.1 and the User's Guide (7.4.1, 7.5.1) say how far ahead a bid may be sent. Under 7.5.1 a forecast
  may be revised until noon after its day; the rest of the bid stays as it was, and unchanged hours may be sent with it.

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
    Then <how many> rejected

    Examples:
      | day        | sent             | how many    |
      | 2027-03-14 | 2027-03-13 05:00 | nothing is  |
      | 2027-03-14 | 2027-03-13 05:01 | 23 bids are |
      | 2027-03-15 | 2027-03-14 05:00 | nothing is  |
      | 2027-03-15 | 2027-03-14 05:01 | 24 bids are |
      | 2027-11-07 | 2027-11-06 05:00 | nothing is  |
      | 2027-11-07 | 2027-11-06 05:01 | 25 bids are |
      | 2027-11-08 | 2027-11-07 05:00 | nothing is  |
      | 2027-11-08 | 2027-11-07 05:01 | 24 bids are |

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

  Scenario: A first forecast is no revision
    Given "LSE-1" has a complete list with:
      | about | load bids |
    When "LSE-1" sends a Day-Ahead load bid for hour 14 with:
      | forecast | 100              |
      | fixed    | empty            |
      | sent at  | 2027-07-19 05:01 |
    Then the rule "load-bid-late" rejects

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

  Scenario: A transaction may be requested at any time before its close
    When the import "T-1" is requested Day-Ahead for hour 14 with:
      | sent at | 2027-06-01 04:00 |
    Then nothing is rejected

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

  Scenario: The ninth day may be copied to when it is known to have no bid, too
    Given "GT-1" is registered with:
      | ICAP obligation | 90 |
    And "GT-1" has a complete list on 2027-07-29 with:
      | about | supply bids |
    When "GT-1" sends a Day-Ahead bid for hour 14 on 2027-07-28 with:
      | sent at | 2027-07-19 04:00 |
    Then the rule "eighth-day-may-be-copied" gives a notice
