Feature: A Real-Time bid that starts from the Day-Ahead one
  What is left behind when a desk bases its Real-Time bid on its Day-Ahead bid.

  @cleared_in_real_time
  Rule: A Real-Time bid does not inherit what only a Day-Ahead bid takes
    A Real-Time bid that is based on the Day-Ahead bid starts without that bid's expiration, Beginning Energy Level,
    co-located outage type and reserve prices. Any of these that the Real-Time bid states itself is kept, and judged.
    Section: User's Guide 7.4.1, 8.2.1; Services Tariff 4.4.1.2.1

    Scenario: Harbor's Day-Ahead reserve price is left behind
      Given "HARBOR_GT" has sent a Day-Ahead bid for hour 14 with:
        | 10-minute spinning reserve price | $4 |
      When "HARBOR_GT" sends a Real-Time bid for hour 14 with:
        | based on | day ahead |
      Then the bid satisfies "real-time-reserve-price"

    Scenario: Harbor states the reserve price again in real time
      Given "HARBOR_GT" has sent a Day-Ahead bid for hour 14 with:
        | 10-minute spinning reserve price | $4 |
      When "HARBOR_GT" sends a Real-Time bid for hour 14 with:
        | based on                         | day ahead |
        | 10-minute spinning reserve price | $4        |
      Then the bid is rejected under "real-time-reserve-price"

    @boundary
    Scenario: The expiration and the reserve prices are cleared
      Given "GT-1" has sent a Day-Ahead bid for hour 14 with:
        | expiration                       | 2027-07-19 22:00 |
        | 10-minute spinning reserve price | 4                |
      When a file holds the lines:
        | Unit,Date,HB,Market,Based on     |
        | GT-1,2027-07-20,14,HAM,day ahead |
      Then the rule "day-ahead-field-in-real-time" passes
      And the rule "real-time-reserve-price" passes
