Feature: What a supply bid offers, and who offers it
  Other rules turn on these terms: the services and withdrawals in a bid, the kind of supplier (Services Tariff
  4.2.1.3), and the unit's registered size (User's Guide 7.4.1). Summer is assumed to run from May to October,
  since the texts in hand do not date it.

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

  Scenario: An aggregation made only of storage is treated as storage
    Given "FLEET" is registered with:
      | kind | aggregation |
    And "FLEET" has a member with:
      | kind | storage |
    When "FLEET" sends a Day-Ahead storage bid for hour 14
    Then "storage" is yes for "FLEET"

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
