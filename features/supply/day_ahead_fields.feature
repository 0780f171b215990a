Feature: Fields of a Day-Ahead bid alone
  The User's Guide (7.4.1, 8.2.1) keeps the expiration, the Beginning Energy Level and a co-located site's outage
  type for the Day-Ahead Market. A bid that never expires stays open to supplemental commitment. Report P-10
  (message 10013) refuses an expiration that is not before the bid's hour; being old and undated, it is not certain.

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
