Feature: LBMPs and their parts
  How the price at each place is made up.

  @transmission-margin
  Rule: An LBMP is the cost of one more MW of load at a place
    An LBMP has an energy part, which is the price at the reference bus, a loss part and a congestion part. Congestion
    arises only when an interface is at or over its limit, and falls on each zone by its shift factor.
    Section: Services Tariff 4.2.5, 4.2.6; Day-Ahead Manual 4.3.5

    Background:
      Given "DOVER_HYDRO" is registered with:
        | zone | A |
      And "HARBOR_GT" is registered with:
        | zone | J |
      And "DOVER_HYDRO" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0        |
        | UOLn              | 200      |
        | UOLe              | 200      |
        | curve             | 200 @ 20 |
      And "HARBOR_GT" sends a Day-Ahead self-committed bid with:
        | self-committed MW | 0        |
        | curve             | 100 @ 50 |
      And "N.Y.C." has a load forecast with:
        | forecast MW | 100 |

    Scenario: With no limit in the way, Dover sets the city's price
      When NYISO runs "day-ahead"
      Then the LBMP at "N.Y.C." is $20

    Scenario: Only 60 MW can reach the city, so Harbor sets its price
      Given "Into the City" has an interface limit with:
        | limit MW      | 60     |
        | shift factors | J @ -1 |
      When NYISO runs "day-ahead"
      Then the LBMP at "WEST" is $20
      And the LBMP at "N.Y.C." is $50
      And the congestion part at "N.Y.C." is $30

    @boundary
    Scenario Outline: A full interface parts the prices on its two sides
      Given "Into the City" has an interface limit with:
        | limit         | <limit> |
        | shift factors | J @ -1  |
      When NYISO runs "rtd" at 04:00
      Then "DOVER_HYDRO" is scheduled at <DOVER_HYDRO> MW at 04:00
      And the LBMP at "WEST" is 20 at 04:00
      And the LBMP at "N.Y.C." is <LBMP> at 04:00
      And the energy part at "N.Y.C." is 20 at 04:00
      And the congestion part at "N.Y.C." is <congestion> at 04:00

      Examples:
        | limit | DOVER_HYDRO | LBMP | congestion |
        | 101   | 100         | 20   | 0          |
        | 60    | 60          | 50   | 30         |

    @boundary
    Scenario: Congestion is shared out by shift factors
      # Half of the west's output crosses, so 1 MW more of the limit saves 2 x $30. A quarter of that is $15.
      Given "Central East" has an interface limit with:
        | limit         | 30                |
        | shift factors | A @ 0.5; F @ 0.25 |
      When NYISO runs "day-ahead"
      Then "DOVER_HYDRO" is scheduled at 60 MW
      And the LBMP at "N.Y.C." is 50
      And the LBMP at "CAPITL" is 35
      And the congestion part at "CAPITL" is -15
      And the congestion part at "WEST" is -30

    @boundary
    Scenario: Losses are generated, and priced
      # The city's load takes 104 MW at the reference bus, where only 0.8 of each western MW arrives.
      Given "WEST" has a loss factor with:
        | loss factor | 0.2 |
      And "N.Y.C." has a loss factor with:
        | loss factor | -0.04 |
      When NYISO runs "day-ahead"
      Then "DOVER_HYDRO" is scheduled at 130 MW
      And the energy part at "WEST" is 25
      And the loss part at "WEST" is -5
      And the LBMP at "N.Y.C." is 26
      And the congestion part at "N.Y.C." is 0

    @boundary
    Scenario: Losses and congestion together
      Given "WEST" has a loss factor with:
        | loss factor | 0.2 |
      And "N.Y.C." has a loss factor with:
        | loss factor | -0.04 |
      And "Into the City" has an interface limit with:
        | limit         | 60     |
        | shift factors | J @ -1 |
      When NYISO runs "day-ahead"
      Then "DOVER_HYDRO" is scheduled at 78 MW
      And "HARBOR_GT" is scheduled at 40 MW
      And the LBMP at "N.Y.C." is 50
      And the energy part at "N.Y.C." is 25
      And the loss part at "N.Y.C." is 1
      And the congestion part at "N.Y.C." is 24
