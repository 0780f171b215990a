Feature: The deadlines that the trading desk counts down to
  Services Tariff 4.2.1.1 and 4.4.1.2.

  @boundary
  Scenario Outline: Each market closes at its own time
    Given "Desk" has a countdown for hour 14 on 2027-07-20
    Then "<deadline>" is <time> for "Desk" in hour 14

    Examples:
      | deadline              | time                 |
      | fuel bids close       | 2027-07-19 04:45 EDT |
      | Scheduled Lines close | 2027-07-19 04:50 EDT |
      | Day-Ahead bids close  | 2027-07-19 05:00 EDT |
      | Real-Time lines close | 2027-07-20 12:35 EDT |
      | Real-Time bids close  | 2027-07-20 12:45 EDT |
