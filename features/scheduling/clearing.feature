Feature: How bids clear
  The order in which bids are taken, and how much reserve storage may sell.

  @bid-enters-run
  Rule: The cheapest bids clear first, and equal bids share
    The Day-Ahead Market takes each party's latest valid Day-Ahead bid for the hour; real time takes its Real-Time bid,
    or else the Day-Ahead one. Cheaper energy is scheduled first, and bids at one price share in proportion to their MW.
    Section: Services Tariff 4.2.3, 4.4.1.1

    Background:
      Given "ALDER_CC" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0                  |
        | UOLn              | 900                |
        | UOLe              | 900                |
        | curve             | 400 @ 20; 900 @ 60 |
      And "N.Y.C." has a load forecast with:
        | forecast MW | 300 |

    Scenario: Dover undercuts Alder
      Given "DOVER_HYDRO" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0        |
        | curve             | 100 @ 10 |
      When NYISO runs "day-ahead"
      Then "DOVER_HYDRO" is scheduled at 100 MW
      And "ALDER_CC" is scheduled at 200 MW

    Scenario: Dover matches Alder's price, and they share four to one
      Given "DOVER_HYDRO" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0        |
        | curve             | 100 @ 20 |
      When NYISO runs "day-ahead"
      Then "DOVER_HYDRO" is scheduled at 60 MW
      And "ALDER_CC" is scheduled at 240 MW

    @boundary
    Scenario: Equal imports share a full border pro rata
      Given "PJM_GEN_KEYSTONE" has a border limit with:
        | import limit | 100 |
      And the import "SMALL" is requested Day-Ahead with:
        | MW        | 50 |
        | bid price | 10 |
      And the import "LARGE" is requested Day-Ahead with:
        | MW        | 150 |
        | bid price | 10  |
      When NYISO runs "day-ahead"
      Then "SMALL" is scheduled at 25 MW
      And "LARGE" is scheduled at 75 MW

    @boundary
    Scenario: So do equal steps of generators
      Given "TWIN" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0        |
        | UOLn              | 200      |
        | UOLe              | 200      |
        | curve             | 200 @ 20 |
      When NYISO runs "day-ahead"
      Then "ALDER_CC" is scheduled at 200 MW
      And "TWIN" is scheduled at 100 MW

    @boundary
    Scenario Outline: A multi-hour block starts in any hour, and runs for its minimum or longer
      Given the import "BLOCK" is requested Day-Ahead for hours 8-19 with:
        | MW          | 50 |
        | bid price   | 45 |
        | minimum run | 4  |
      And "N.Y.C." has a load forecast for hours <dear> with:
        | forecast | 600 |
      When NYISO runs "day-ahead"
      Then "BLOCK" is scheduled at 50 MW for hours <taken>
      And "BLOCK" is scheduled at 0 MW for hours <left>

      Examples:
        | dear  | taken | left       |
        | 10-13 | 10-13 | 8-9, 14-19 |
        | 9-13  | 9-13  | 8, 14-19   |
        | 17-21 | 16-19 | 8-15       |

    @boundary
    Scenario Outline: A virtual bid adds to the forecast, or takes from it
      Given "DESK" is registered with:
        | kind | <kind> |
        | zone | J      |
      And "DESK" sends a Day-Ahead load bid for hour 14 with:
        | forecast   | empty |
        | fixed      | empty |
        | price caps | <bid> |
      When NYISO runs "day-ahead"
      Then "ALDER_CC" is scheduled at <MW> MW in hour 14
      And "ALDER_CC" is scheduled at 300 MW in hour 15
      And the schedule says "Virtual bids are added to that load"

      Examples:
        | kind           | bid     | MW  |
        | virtual_load   | 1 @ 100 | 301 |
        | virtual_supply | 1 @ 5   | 299 |

  @storage-backs-reserves
  Rule: Storage sells only the reserve that it could give for an hour
    ISO-Managed storage is scheduled for no more reserve than its stored energy could sustain for one hour.
    Section: Dispatch Manual 6.1.1

    Background:
      Given "MAPLE_BATTERY" is registered with:
        | kind                 | storage |
        | roundtrip efficiency | 0.8     |
      And "NYCA" has a requirement with:
        | product      | spinning |
        | demand curve | 10 @ 775 |
      And "N.Y.C." has a load forecast with:
        | forecast MW | 0 |

    Scenario: Maple holds 6 MWh, and can sell only 6 MW
      Given "MAPLE_BATTERY" sends a Day-Ahead storage bid for hour 0 with:
        | beginning energy                 | 6 |
        | 10-minute spinning reserve price | 1 |
      When NYISO runs "day-ahead"
      Then "MAPLE_BATTERY" is scheduled at 6 MW of 10-minute spinning reserve in hour 0

    Scenario: With 40 MWh it meets the whole requirement
      Given "MAPLE_BATTERY" sends a Day-Ahead storage bid for hour 0 with:
        | beginning energy                 | 40 |
        | 10-minute spinning reserve price | 1  |
      When NYISO runs "day-ahead"
      Then "MAPLE_BATTERY" is scheduled at 10 MW of 10-minute spinning reserve in hour 0

    @boundary
    Scenario Outline: Storage sells no more reserve than it could give for an hour
      Given "ALDER_CC" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0                  |
        | UOLn              | 900                |
        | UOLe              | 900                |
        | curve             | 400 @ 20; 900 @ 60 |
      And "N.Y.C." has a load forecast with:
        | forecast | 300 |
      And "MAPLE_BATTERY" sends a Day-Ahead storage bid for hour 0 with:
        | beginning energy                 | <held> |
        | 10-minute spinning reserve price | 1      |
      When NYISO runs "day-ahead"
      Then "MAPLE_BATTERY" is scheduled at <MW> MW of 10-minute spinning reserve in hour 0

      Examples:
        | held | MW |
        | 0    | 0  |
        | 6    | 6  |
        | 40   | 10 |
