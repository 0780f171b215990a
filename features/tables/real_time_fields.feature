Feature: A Real-Time bid that starts from the Day-Ahead one
  It loses the fields that only a Day-Ahead bid takes, and the reserve prices.

  Scenario: The expiration and the reserve prices are cleared
    Given "GT-1" has sent a Day-Ahead bid for hour 14 with:
      | expiration                       | 2027-07-19 22:00 |
      | 10-minute spinning reserve price | 4                |
    When a file holds the lines:
      | Unit,Date,HB,Market,Based on     |
      | GT-1,2027-07-20,14,HAM,day ahead |
    Then the rule "day-ahead-field-in-real-time" passes
    And the rule "real-time-reserve-price" passes
