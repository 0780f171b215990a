Feature: Reserves and regulation
  How reserves and regulation are offered, bought and priced.

  @service-limits @regulation-limit
  Rule: Services are bought with energy, within each unit's response rates
    Reserves and regulation are bought as far as their demand curves value them, and priced at the offer plus the energy
    margin given up. A faster reserve may stand in for a slower. A unit holds at most ten minutes of its emergency
    response rate as 10-minute spinning reserve, thirty as all spinning reserve, and five minutes of its regulation rate,
    up to the MW offered, as regulation.
    Section: Services Tariff 4.2.3; User's Guide 7.4, 7.4.1

    Background:
      Given "DOVER_HYDRO" is registered with:
        | zone | A |
      And "DOVER_HYDRO" has sent a Day-Ahead self-committed bid with:
        | self-committed MW                | 0        |
        | curve                            | 100 @ 20 |
        | 10-minute spinning reserve price | 2        |
        | regulation MW                    | 30       |
        | regulation price                 | 7        |
        | regulation movement price        | 0        |
      And "CEDAR_ST" has sent a Day-Ahead self-committed bid with:
        | self-committed MW | 0        |
        | curve             | 100 @ 50 |
      And "WEST" has a load forecast with:
        | forecast MW | 120 |

    Scenario: Dover holds back 30 MW, for its $2 offer and the $30 that it gives up
      Given "NYCA" has a requirement with:
        | product      | spinning |
        | demand curve | 30 @ 500 |
      When NYISO runs "day-ahead"
      Then "DOVER_HYDRO" is scheduled at 30 MW of 10-minute spinning reserve
      And the price of 10-minute spinning reserve in "A" is $32 in hour 14

    Scenario: At 2 MW a minute, Dover can give only 10 MW of regulation
      Given "DOVER_HYDRO" is registered with:
        | regulation response rate | 2 |
      And "NYCA" has a requirement with:
        | product      | regulation |
        | demand curve | 30 @ 400   |
      When NYISO runs "day-ahead"
      Then "DOVER_HYDRO" is scheduled at 10 MW of regulation

    @boundary
    Scenario Outline: Reserve is bought as far as its demand curve values it
      Given "CEDAR_ST" is registered with:
        | zone | J |
      And "NYCA" has a requirement with:
        | product      | spinning |
        | demand curve | <curve>  |
      When NYISO runs "day-ahead"
      Then "DOVER_HYDRO" is scheduled at <reserve> MW of 10-minute spinning reserve
      And "DOVER_HYDRO" is scheduled at <energy> MW
      And the price of 10-minute spinning reserve in "A" is <price> in hour 14

      Examples:
        | curve             | reserve | energy | price |
        | 30 @ 500          | 30      | 70     | 32    |
        | 10 @ 500; 30 @ 25 | 10      | 90     | 32    |
        | 30 @ 25           | 0       | 100    | 25    |

    @boundary
    Scenario: A faster reserve stands in for a slower one, and one in the east counts for the state too
      Given "CEDAR_ST" is registered with:
        | zone | J |
      And "GT" is registered with:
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
      And "DOVER_HYDRO" is scheduled at 10 MW of 10-minute spinning reserve
      And the price of 10-minute non-synchronised reserve in "J" is 40 in hour 14
      And the price of 30-minute non-synchronised reserve in "J" is 32 in hour 14

    @boundary
    Scenario: A unit holds no more than its response rates can deliver
      Given "CEDAR_ST" is registered with:
        | zone | J |
      And "DOVER_HYDRO" is registered with:
        | emergency response rate  | 2 |
        | regulation response rate | 1 |
      And "NYCA" has a requirement with:
        | product      | spinning |
        | demand curve | 30 @ 500 |
      And "NYCA" has a requirement with:
        | product      | regulation |
        | demand curve | 30 @ 400   |
      When NYISO runs "day-ahead"
      Then "DOVER_HYDRO" is scheduled at 20 MW of 10-minute spinning reserve
      And "DOVER_HYDRO" is scheduled at 5 MW of regulation
      And the price of regulation in "A" is 400 in hour 14

    @boundary
    Scenario Outline: Regulation needs room both above and below
      Given "CEDAR_ST" is registered with:
        | zone | J |
      And "NYCA" has a requirement with:
        | product      | regulation |
        | demand curve | 25 @ 400   |
      And "WEST" has a load forecast with:
        | forecast | <load> |
      When NYISO runs "day-ahead"
      Then "DOVER_HYDRO" is scheduled at <regulation> MW of regulation
      And "DOVER_HYDRO" is scheduled at <energy> MW

      Examples:
        | load | regulation | energy |
        | 120  | 25         | 75     |
        | 10   | 10         | 10     |

  @reserves-offered @spinning-reserve-price @day-ahead-ten-minute-reserve @day-ahead-thirty-minute-reserve @real-time-ten-minute-reserve @real-time-thirty-minute-reserve
  Rule: Flexible units offer reserves, at their own price Day-Ahead and at zero in real time
    Only a flexible bid supplies reserves: Day-Ahead at the prices that it offers, and in real time at zero if the unit
    is eligible. Non-synchronised reserve needs a start within its 10 or 30 minutes. No spinning reserve comes from a
    behind-the-meter plant of several units, or from an aggregation whose members include either a generator or storage
    with no inverter.
    Section: Services Tariff 4.2.1.3.1, 4.4.1.2.1

    Scenario: Day-Ahead, Dover's $5 offer sets the price of reserve
      Given "DOVER_HYDRO" is registered with:
        | zone | A |
      And "DOVER_HYDRO" sends a Day-Ahead self-committed bid with:
        | 10-minute spinning reserve price | 5 |
      And "WEST" has a load forecast with:
        | forecast MW | 50 |
      And "NYCA" has a requirement with:
        | product      | spinning |
        | demand curve | 30 @ 500 |
      When NYISO runs "day-ahead"
      Then the price of 10-minute spinning reserve in "A" is $5 in hour 14

    Scenario: In real time Dover holds reserve without having offered any
      Given "DOVER_HYDRO" is registered with:
        | reserve eligible | yes |
      And "DOVER_HYDRO" sends a Real-Time self-committed bid with:
        | UOLn | 100 |
      And "WEST" has a load forecast with:
        | forecast MW | 70 |
      And "NYCA" has a requirement with:
        | product      | spinning |
        | demand curve | 30 @ 500 |
      When NYISO runs "rtd" at 14:00
      Then "DOVER_HYDRO" is scheduled at 30 MW of 10-minute spinning reserve at 14:00

    @boundary
    Scenario: In real time, an eligible unit's reserve is offered at zero
      Given "DOVER_HYDRO" is registered with:
        | zone | A |
      And "CEDAR_ST" is registered with:
        | zone | J |
      And "DOVER_HYDRO" has sent a Day-Ahead self-committed bid with:
        | self-committed MW                | 0        |
        | curve                            | 100 @ 20 |
        | 10-minute spinning reserve price | 2        |
        | regulation MW                    | 30       |
        | regulation price                 | 7        |
        | regulation movement price        | 0        |
      And "CEDAR_ST" has sent a Day-Ahead self-committed bid with:
        | self-committed MW | 0        |
        | curve             | 100 @ 50 |
      And "WEST" has a load forecast with:
        | forecast | 120 |
      And "DOVER_HYDRO" is registered with:
        | reserve eligible | yes |
      And "NYCA" has a requirement with:
        | product      | spinning |
        | demand curve | 30 @ 500 |
      When NYISO runs "rtd" at 14:00
      Then "DOVER_HYDRO" is scheduled at 30 MW of 10-minute spinning reserve at 14:00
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

    @boundary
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
