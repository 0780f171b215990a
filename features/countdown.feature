Feature: The deadlines that the trading desk counts down to
  The closing times that the desk is shown for each coming hour.

  @countdown-fuel @countdown-scheduled-lines @countdown-day-ahead
  Rule: The desk counts down to three Day-Ahead closes
    On the day before the Dispatch Day, Day-Ahead bids that give a fuel type or price close at 04:45; transactions on
    Cross-Sound, Neptune, Linden VFT and HTP at 04:50; and all others at 05:00.
    Section: Services Tariff 4.2.1.1

    Scenario: Bids for 20 July close on the morning of the 19th
      Given "Desk" has a countdown for hour 14 on 2027-07-20
      Then "Day-Ahead bids close" is 2027-07-19 05:00 EDT for "Desk" in hour 14

    Scenario: Bids with fuel data close a quarter of an hour sooner
      Given "Desk" has a countdown for hour 14 on 2027-07-20
      Then "fuel bids close" is 2027-07-19 04:45 EDT for "Desk" in hour 14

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

  @countdown-real-time-lines @countdown-real-time
  Rule: The desk counts down to two Real-Time closes
    Real-Time transactions on Cross-Sound, Neptune and Linden VFT close 85 minutes before their hour begins, and all
    other Real-Time bids 75 minutes before.
    Section: Services Tariff 4.4.1.2

    Scenario: Bids for hour 14 close at 12:45
      Given "Desk" has a countdown for hour 14 on 2027-07-20
      Then "Real-Time bids close" is 2027-07-20 12:45 EDT for "Desk" in hour 14

    Scenario: Neptune's first hour of the day closes on the evening before
      Given "Desk" has a countdown for hour 0 on 2027-07-20
      Then "Real-Time lines close" is 2027-07-19 22:35 EDT for "Desk" in hour 0
