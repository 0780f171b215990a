Feature: Reserves and regulation
  Services Tariff 4.2.3 buys them together with energy. HYDRO gives 100 MW at $20 and STEAM 100 MW at $50, for a load
  of 120 MW. So each MW that HYDRO holds back costs $30, on top of its offer.

  Background:
    Given "HYDRO" is registered with:
      | zone | A |
    And "STEAM" is registered with:
      | zone | J |
    And "HYDRO" has sent a Day-Ahead self-committed bid with:
      | self-committed MW                | 0        |
      | curve                            | 100 @ 20 |
      | 10-minute spinning reserve price | 2        |
      | regulation MW                    | 30       |
      | regulation price                 | 7        |
      | regulation movement price        | 0        |
    And "STEAM" has sent a Day-Ahead self-committed bid with:
      | self-committed MW | 0        |
      | curve             | 100 @ 50 |
    And "WEST" has a load forecast with:
      | forecast | 120 |

  @boundary
  Scenario Outline: Reserve is bought as far as its demand curve values it
    Given "NYCA" has a requirement with:
      | product      | spinning |
      | demand curve | <curve>  |
    When NYISO runs "day-ahead"
    Then "HYDRO" is scheduled at <reserve> MW of 10-minute spinning reserve
    And "HYDRO" is scheduled at <energy> MW
    And the price of 10-minute spinning reserve in "A" is <price> in hour 14

    Examples:
      | curve             | reserve | energy | price |
      | 30 @ 500          | 30      | 70     | 32    |
      | 10 @ 500; 30 @ 25 | 10      | 90     | 32    |
      | 30 @ 25           | 0       | 100    | 25    |

  Scenario: A faster reserve stands in for a slower one, and one in the east counts for the state too
    Given "GT" is registered with:
      | zone | J |
    And "GT" sends a Day-Ahead bid with:
      | curve                                    | 100 @ 150 |
      | minimum generation cost                  | 3000      |
      | 10-minute non-synchronised reserve price | 40        |
    And "NYCA" has a requirement with:
      | product      | 30-minute |
      | demand curve | 30 @ 500  |
    And "East" has a requirement with:
      | product      | 10-minute |
      | demand curve | 20 @ 500  |
    When NYISO runs "day-ahead"
    Then "GT" is scheduled at 20 MW of 10-minute non-synchronised reserve
    And "HYDRO" is scheduled at 10 MW of 10-minute spinning reserve
    And the price of 10-minute non-synchronised reserve in "J" is 40 in hour 14
    And the price of 30-minute non-synchronised reserve in "J" is 32 in hour 14

  Scenario: A unit holds no more than its response rates can deliver
    Given "HYDRO" is registered with:
      | emergency response rate  | 2 |
      | regulation response rate | 1 |
    And "NYCA" has a requirement with:
      | product      | spinning |
      | demand curve | 30 @ 500 |
    And "NYCA" has a requirement with:
      | product      | regulation |
      | demand curve | 30 @ 400   |
    When NYISO runs "day-ahead"
    Then "HYDRO" is scheduled at 20 MW of 10-minute spinning reserve
    And "HYDRO" is scheduled at 5 MW of regulation
    And the price of regulation in "A" is 400 in hour 14

  @boundary
  Scenario Outline: Regulation needs room both above and below
    Given "NYCA" has a requirement with:
      | product      | regulation |
      | demand curve | 25 @ 400   |
    And "WEST" has a load forecast with:
      | forecast | <load> |
    When NYISO runs "day-ahead"
    Then "HYDRO" is scheduled at <regulation> MW of regulation
    And "HYDRO" is scheduled at <energy> MW

    Examples:
      | load | regulation | energy |
      | 120  | 25         | 75     |
      | 10   | 10         | 10     |

  Scenario: In real time, an eligible unit's reserve is offered at zero
    Given "HYDRO" is registered with:
      | reserve eligible | yes |
    And "NYCA" has a requirement with:
      | product      | spinning |
      | demand curve | 30 @ 500 |
    When NYISO runs "rtd" at 14:00
    Then "HYDRO" is scheduled at 30 MW of 10-minute spinning reserve at 14:00
    And the price of 10-minute spinning reserve in "A" is 30 at 14:00

  @boundary
  Scenario Outline: Which reserves a unit offers, and at what price
    Given "GT" is registered with:
      | reserve eligible | <eligible> |
    And "GT" has commitment parameters with:
      | notification | <start> |
    And "GT" sends a Day-Ahead bid for hour 14 with:
      | mode                                     | ISO-Committed <mode> |
      | 10-minute spinning reserve price         | 4                    |
      | 30-minute spinning reserve price         | 4                    |
      | 10-minute non-synchronised reserve price | 3                    |
      | 30-minute non-synchronised reserve price | 2                    |
    When the run in hand is "<run>"
    Then "spin 10 price" is <spinning> for "GT"
    And "spin 30 price" is <spinning> for "GT"
    And "non-sync 10 price" is <10-minute> for "GT"
    And "non-sync 30 price" is <30-minute> for "GT"

    Examples:
      | run       | mode     | eligible | start | spinning | 10-minute | 30-minute |
      | day-ahead | Flexible | yes      | 0.17  | $4.00    | $3.00     | $2.00     |
      | day-ahead | Flexible | yes      | empty | $4.00    | $3.00     | $2.00     |
      | day-ahead | Flexible | yes      | 0.5   | $4.00    | empty     | $2.00     |
      | day-ahead | Flexible | yes      | 0.51  | $4.00    | empty     | empty     |
      | day-ahead | Fixed    | yes      | 0.17  | empty    | empty     | empty     |
      | rtd       | Flexible | yes      | 0.17  | $0.00    | $0.00     | $0.00     |
      | rtd       | Flexible | yes      | 0.5   | $0.00    | empty     | $0.00     |
      | rtd       | Flexible | yes      | 0.51  | $0.00    | empty     | empty     |
      | rtd       | Flexible | no       | 0.17  | empty    | empty     | empty     |

  Scenario: A plant of several units behind a meter holds no spinning reserve
    Given "MILL" is registered with:
      | kind                    | behind_the_meter |
      | multi unit              | yes              |
      | reserve eligible        | yes              |
      | emergency response rate | 2                |
    And "MILL" sends a Real-Time self-committed bid for hour 14 with:
      | regulation MW | 0 |
    When the run in hand is "rtd"
    Then "spin 10 price" is empty for "MILL"
    And "spinning limit" is 60 for "MILL"
    And "regulation limit" is empty for "MILL"
