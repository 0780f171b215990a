Feature: Fields of a Day-Ahead bid alone
  The expiration of a Day-Ahead bid, and the other fields that a Real-Time bid does not take.

  @expiration-blank
  Rule: A Day-Ahead bid with no expiration stays open to supplemental commitment
    A supplier's Day-Ahead bid need not give an expiration, but one without is pointed out. It never expires, and NYISO
    may still commit the unit on it by Supplemental Resource Evaluation after the Day-Ahead Market has passed it over.
    Section: User's Guide 7.4.1; Services Tariff 4.2.3.1

    Scenario: Harbor leaves the expiration blank
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | expiration | empty |
      Then the bid draws a notice under "expiration-blank"

    Scenario: Harbor's bid expires when the schedules are posted
      When "HARBOR_GT" sends a Day-Ahead bid on 2027-07-20 with:
        | expiration | 2027-07-19 11:00 |
      Then the bid satisfies "expiration-blank"

    @boundary
    Scenario Outline: A Day-Ahead upload with no expiration stays open to supplemental commitment
      When "GT-1" uploads a <market> bid for hour 14 with:
        | expiration | <expiration> |
      Then the result under "expiration-blank" is <outcome>
      And nothing is rejected

      Examples:
        | market    | expiration       | outcome        |
        | Day-Ahead | 2027-07-19 11:00 | pass           |
        | Day-Ahead | empty            | notice         |
        | Real-Time | empty            | not applicable |

  @expiration-after-hour
  Rule: A Day-Ahead bid expires before its hour
    If a supplier's Day-Ahead bid gives an expiration, it must be earlier than the start of the hour that is bid. An
    expiration at the very start of the hour is too late.
    Section: Report P-10, message 10013

    Scenario: Harbor's bid for 14:00 expires that evening
      When "HARBOR_GT" sends a Day-Ahead bid for hour 14 on 2027-07-20 with:
        | expiration | 2027-07-20 22:00 |
      Then the bid may be rejected under "expiration-after-hour"

    Scenario: It expires at noon
      When "HARBOR_GT" sends a Day-Ahead bid for hour 14 on 2027-07-20 with:
        | expiration | 2027-07-20 12:00 |
      Then the bid satisfies "expiration-after-hour"

    @boundary
    Scenario Outline: A bid for the hour from 14:00 expires before then
      When "GT-1" sends a <market> bid for hour 14 on 2027-07-20 with:
        | expiration | <expiration> |
      Then the result under "expiration-after-hour" is <outcome>

      Examples:
        | market    | expiration       | outcome            |
        | Day-Ahead | 2027-07-20 13:59 | pass               |
        | Day-Ahead | 2027-07-20 14:00 | possible rejection |
        | Day-Ahead | 2027-07-20 14:01 | possible rejection |
        | Day-Ahead | empty            | nothing to check   |
        | Real-Time | 2027-07-20 14:01 | not applicable     |

  @expiration-already-past
  Rule: A Day-Ahead bid does not expire before its market closes
    If a supplier's Day-Ahead bid gives an expiration, it should be no earlier than the market's close, 05:00 on the day
    before the Dispatch Day.
    Section: User's Guide 7.4.1

    Scenario: Harbor copies yesterday's bid and forgets its expiration
      When "HARBOR_GT" sends a Day-Ahead bid on 2027-07-20 with:
        | sent at    | 2027-07-19 04:00 |
        | expiration | 2027-07-18 11:00 |
      Then the bid draws a warning under "expiration-already-past"

    Scenario: Harbor moves the expiration on a day
      When "HARBOR_GT" sends a Day-Ahead bid on 2027-07-20 with:
        | sent at    | 2027-07-19 04:00 |
        | expiration | 2027-07-19 11:00 |
      Then the bid satisfies "expiration-already-past"

    @boundary
    Scenario Outline: An expiration is no earlier than the close at 05:00
      When "GT-1" sends a <market> bid for hour 14 on 2027-07-20 with:
        | expiration | <expiration> |
      Then the result under "expiration-already-past" is <outcome>

      Examples:
        | market    | expiration       | outcome        |
        | Day-Ahead | 2027-07-19 05:00 | pass           |
        | Day-Ahead | 2027-07-19 04:59 | warning        |
        | Day-Ahead | empty            | not applicable |
        | Real-Time | 2027-07-19 03:59 | not applicable |

  @day-ahead-field-in-real-time
  Rule: The expiration, Beginning Energy Level and co-located outage type are for Day-Ahead bids only
    A supplier's Real-Time bid should give no expiration, no Beginning Energy Level and no outage type for a
    co-located site. A level of zero, or an outage type of normal, counts as given.
    Section: User's Guide 7.4.1, 8.2.1

    Scenario: Maple keeps its Beginning Energy Level in a Real-Time bid
      When "MAPLE_BATTERY" sends a Real-Time storage bid for hour 14 with:
        | beginning energy | 40 |
      Then the bid draws a warning under "day-ahead-field-in-real-time"

    Scenario: Maple clears it
      When "MAPLE_BATTERY" sends a Real-Time storage bid for hour 14 with:
        | beginning energy | empty |
      Then the bid satisfies "day-ahead-field-in-real-time"

    @boundary
    Scenario Outline: A Real-Time bid leaves the three fields empty
      When "UNIT-1" sends a <market> bid for hour 14 with:
        | <field> | <value> |
      Then the result under "day-ahead-field-in-real-time" is <outcome>

      Examples:
        | market    | field              | value            | outcome        |
        | Real-Time | expiration         | empty            | pass           |
        | Real-Time | expiration         | 2027-07-20 12:00 | warning        |
        | Real-Time | beginning energy   | 0                | warning        |
        | Real-Time | co-location outage | N                | warning        |
        | Day-Ahead | expiration         | 2027-07-20 12:00 | not applicable |
        | Day-Ahead | beginning energy   | 0                | not applicable |
        | Day-Ahead | co-location outage | N                | not applicable |
