Feature: Fields of a Day-Ahead bid alone
  The User's Guide (7.4.1, 8.2.1) keeps the expiration, the Beginning Energy Level and a co-located site's outage
  type for the Day-Ahead Market. A bid that never expires stays open to supplemental commitment. Report P-10
  (message 10013) refuses an expiration that is not before the bid's hour; being old and undated, it is not certain.

  Scenario Outline: A Day-Ahead upload with no expiration stays open to supplemental commitment
    When "GT-1" uploads a <market> bid for hour 14 with:
      | expiration | <expiration> |
    Then the rule "expiration-blank" <outcome>
    And nothing is rejected

    Examples:
      | market    | expiration       | outcome        |
      | Day-Ahead | 2027-07-19 11:00 | passes         |
      | Day-Ahead | empty            | gives a notice |
      | Real-Time | empty            | does not apply |

  Scenario Outline: A bid for the hour from 14:00 expires before then
    When "GT-1" sends a <market> bid for hour 14 on 2027-07-20 with:
      | expiration | <expiration> |
    Then the rule "expiration-after-hour" <outcome>

    Examples:
      | market    | expiration       | outcome        |
      | Day-Ahead | 2027-07-20 13:59 | passes         |
      | Day-Ahead | 2027-07-20 14:00 | may reject     |
      | Day-Ahead | 2027-07-20 14:01 | may reject     |
      | Day-Ahead | empty            | passes         |
      | Real-Time | 2027-07-20 14:01 | does not apply |

  Scenario Outline: A Real-Time bid leaves the three fields empty
    When "UNIT-1" sends a <market> bid for hour 14 with:
      | <field> | <value> |
    Then the rule "day-ahead-field-in-real-time" <outcome>

    Examples:
      | market    | field              | value            | outcome        |
      | Real-Time | expiration         | empty            | passes         |
      | Real-Time | expiration         | 2027-07-20 12:00 | warns          |
      | Real-Time | beginning energy   | 0                | warns          |
      | Real-Time | co-location outage | N                | warns          |
      | Day-Ahead | expiration         | 2027-07-20 12:00 | does not apply |
      | Day-Ahead | beginning energy   | 0                | does not apply |
      | Day-Ahead | co-location outage | N                | does not apply |
