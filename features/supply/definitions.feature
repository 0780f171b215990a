@first
Feature: What a supply bid offers, and who offers it
  The terms on which the other rules for supply bids rest.

  @what-is-offered
  Rule: A bid's fields show what it offers
    A bid offers regulation if its regulation MW are above zero, and a reserve if it prices that reserve. It is for
    regulation alone if it gives regulation MW but no energy curve, UOLe or minimum generation MW. It withdraws if its
    Lower Operating Limit, a step's MW or its self-committed MW is below zero.
    Section: Services Tariff 4.2.1.3.1

    Scenario: Maple offers to charge
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | Lower Operating Limit | -20 |
      Then "withdraws" is yes for "MAPLE_BATTERY"

    Scenario: Alder enters 0 MW of regulation
      When "ALDER_CC" sends a Day-Ahead bid with:
        | regulation MW | 0 |
      Then "offers regulation" is no for "ALDER_CC"

    @boundary
    Scenario Outline: A bid's fields show what it offers
      When "X" sends a Day-Ahead bid for hour 14 with:
        | <field> | <value> |
      Then "<term>" is <answer> for "X"

      Examples:
        | field                 | value               | term              | answer |
        | regulation MW         | 0.1                 | offers regulation | yes    |
        | regulation MW         | 0                   | offers regulation | no     |
        | Lower Operating Limit | -0.1                | withdraws         | yes    |
        | Lower Operating Limit | 0                   | withdraws         | no     |
        | curve                 | -0.1 @ 10; 100 @ 50 | withdraws         | yes    |
        | curve                 | 0 @ 10; 100 @ 50    | withdraws         | no     |
        | self-committed MW     | -0.1                | withdraws         | yes    |
        | self-committed MW     | 0                   | withdraws         | no     |

    @boundary
    Scenario Outline: An offer is of regulation alone if it has no curve, UOLe or minimum generation
      Given "X" is registered
      When "X" sends a Day-Ahead bid for hour 14 with:
        | regulation MW         | <regulation> |
        | curve                 | empty        |
        | UOLe                  | empty        |
        | minimum generation MW | <minimum>    |
      Then "regulation only" is <regulation only> for "X"
      And "needs commitment bids" is <needs commitment bids> for "X"

      Examples:
        | regulation | minimum | regulation only | needs commitment bids |
        | 20         | empty   | yes             | no                    |
        | 20         | 20      | no              | yes                   |
        | empty      | empty   | no              | yes                   |

    @boundary
    Scenario Outline: A reserve is offered by pricing it, even at zero
      When "X" sends a Day-Ahead bid for hour 14 with:
        | <reserve> reserve price | 0 |
      Then "offers spinning reserve" is <spinning> for "X"
      And "offers non sync reserve" is <non-synchronised> for "X"

      Examples:
        | reserve                    | spinning | non-synchronised |
        | 10-minute spinning         | yes      | no               |
        | 30-minute spinning         | yes      | no               |
        | 10-minute non-synchronised | no       | yes              |
        | 30-minute non-synchronised | no       | yes              |

    @boundary
    Scenario Outline: Only a figure other than zero counts as a Minimum Generation or Start-Up Bid
      When "X" sends a Day-Ahead bid for hour 14 with:
        | minimum generation MW   | <MW>       |
        | minimum generation cost | <cost>     |
        | Start-Up Bid            | <start-up> |
      Then "gives commitment bid" is <answer> for "X"

      Examples:
        | MW  | cost | start-up | answer |
        | 0   | 0    | 0        | no     |
        | 0.1 | 0    | 0        | yes    |
        | 0   | 0.01 | 0        | yes    |
        | 0   | 0    | 0.01     | yes    |

  @kinds-of-supplier @bid-modes
  Rule: The kind of supplier and its bid mode say who starts it
    Storage, aggregations and behind-the-meter resources count as already committed; an aggregation made only of storage
    counts as storage. A bid mode is ISO-Committed or Self-Committed, and Flexible or Fixed. Only the two ISO-Committed
    modes leave it to NYISO to start a generator. They call for Minimum Generation and Start-Up Bids, unless the offer
    is of regulation alone.
    Section: Services Tariff 4.2.1.3.1, 4.2.1.3.2, 4.2.1.3.4, 4.2.3

    Scenario: Mill, behind the meter, is never waiting to be started
      Given "MILL_COGEN" is registered with:
        | kind | behind the meter |
      When "MILL_COGEN" sends a Day-Ahead self-committed bid
      Then "always committed" is yes for "MILL_COGEN"

    Scenario: Harbor leaves its start to NYISO
      Given "HARBOR_GT" is registered with:
        | kind | generator |
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | mode | ISO-Committed Fixed |
      Then "needs commitment bids" is yes for "HARBOR_GT"

    @boundary
    Scenario Outline: The registration says what kind of supplier it is; failing that, the bid's fields do
      Given "X" is registered with:
        | kind | <kind> |
      When "<bidder>" sends a Day-Ahead bid for hour 14 with:
        | <field> | <value> |
      Then "<term>" is <answer> for "<bidder>"

      Examples:
        | bidder       | kind             | field               | value | term             | answer  |
        | X            | storage          | UOLn                | 100   | always committed | yes     |
        | X            | aggregation      | UOLn                | 100   | aggregation      | yes     |
        | X            | DER aggregation  | UOLn                | 100   | always committed | yes     |
        | X            | behind the meter | UOLn                | 100   | always committed | yes     |
        | X            | generator        | upper storage limit | 80    | storage          | no      |
        | X            | generator        | Host Load           | 10    | behind the meter | no      |
        | UNREGISTERED | generator        | upper storage limit | 80    | storage          | yes     |
        | UNREGISTERED | generator        | Host Load           | 10    | behind the meter | yes     |
        | UNREGISTERED | generator        | UOLn                | 100   | storage          | unknown |
        | UNREGISTERED | generator        | UOLn                | 100   | behind the meter | unknown |

    @boundary
    Scenario: An aggregation made only of storage is treated as storage
      Given "FLEET" is registered with:
        | kind | aggregation |
      And "FLEET" has a member with:
        | kind | storage |
      When "FLEET" sends a Day-Ahead storage bid for hour 14
      Then "storage" is yes for "FLEET"

    @boundary
    Scenario Outline: Each mode is flexible or fixed, and ISO-committed or self-committed
      When "X" sends a Day-Ahead bid for hour 14 with:
        | mode | <mode> |
      Then "flexible" is <flexible> for "X"
      And "fixed" is <fixed> for "X"
      And "ISO committed" is <by NYISO> for "X"
      And "self committed" is <by itself> for "X"

      Examples:
        | mode                    | flexible | fixed | by NYISO | by itself |
        | ISO-Committed Flexible  | yes      | no    | yes      | no        |
        | ISO-Committed Fixed     | no       | yes   | yes      | no        |
        | Self-Committed Flexible | yes      | no    | no       | yes       |
        | Self-Committed Fixed    | no       | yes   | no       | yes       |

    @boundary
    Scenario Outline: Any one storage field shows an unregistered supplier to be storage, which is never started
      When "X" sends a Day-Ahead bid for hour 14 with:
        | <field> | <value> |
      Then "storage" is <storage> for "X"
      And "never started" is <never started> for "X"

      Examples:
        | field               | value        | storage | never started |
        | energy management   | Self-Managed | yes     | yes           |
        | lower storage limit | 0            | yes     | yes           |
        | upper storage limit | 80           | yes     | yes           |
        | UOLn                | 100          | unknown | no            |

  @registered-size @summer-period
  Rule: A unit's registered size follows the season
    Summer runs from 1 May to 31 October, and winter is the rest of the year. A unit's registered maximum is the one for
    the season of the Dispatch Day, or else its Operating Capacity. Where no Operating Capacity is given, the season's
    maximum serves for it.
    Section: User's Guide 7.4.1, 8.3.6; Services Tariff 2.3

    Scenario: Harbor is still on its summer rating in October
      Given "HARBOR_GT" is registered with:
        | summer maximum MW | 100 |
        | winter maximum MW | 110 |
      When "HARBOR_GT" sends a Day-Ahead bid on 20 October 2027
      Then "registered maximum MW" is 100 for "HARBOR_GT"

    Scenario: Cedar has registered only its Operating Capacity
      Given "CEDAR_ST" is registered with:
        | Operating Capacity | 300 |
      When "CEDAR_ST" sends a Day-Ahead bid
      Then "registered maximum MW" is 300 for "CEDAR_ST"

    @boundary
    Scenario Outline: The season's maximum and the Operating Capacity stand in for each other
      Given "GT-1" is registered with:
        | summer maximum     | <summer>             |
        | winter maximum     | 110                  |
        | operating capacity | <Operating Capacity> |
      When "GT-1" sends a Day-Ahead bid for hour 14 on <day>
      Then "registered maximum MW" is <maximum> for "GT-1"
      And "capacity MW" is <capacity> for "GT-1"

      Examples:
        | day        | summer  | Operating Capacity | maximum | capacity |
        | 2027-04-30 | 100     | 105                | 110     | 105      |
        | 2027-05-01 | 100     | 105                | 100     | 105      |
        | 2027-10-31 | 100     | unknown            | 100     | 100      |
        | 2027-11-01 | 100     | unknown            | 110     | 110      |
        | 2027-07-20 | unknown | 105                | 105     | 105      |
