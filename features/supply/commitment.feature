Feature: Minimum Generation and Start-Up Bids
  Under Services Tariff 4.2.1.3.2 and 4.4.1.2 an ISO-Committed generator gives both bids, and wind bids
  ISO-Committed Flexible with both at zero. The User's Guide keeps minimum generation between the physical minimum
  and UOLn (7.4.1), lets a start-up curve stand in for the Start-Up Bid (7.3), and takes no start-up cost on a
  self-committed upload (8.2.1). It asks a self-committed generator for minimum generation too.

  Scenario Outline: An ISO-Committed generator gives both bids
    Given "X" is registered with:
      | kind | <kind> |
    And "X" has commitment parameters with:
      | minimum run | 1 |
    When "X" sends a <market> bid for hour 14 with:
      | UOLe                    | 100               |
      | curve                   | 60 @ 40; 100 @ 50 |
      | mode                    | <mode>            |
      | minimum generation MW   | empty             |
      | minimum generation cost | empty             |
      | start-up cost           | empty             |
    Then the rule "minimum-generation-missing" <outcome>
    And the rule "start-up-bid-missing" <outcome>

    Examples:
      | kind             | market    | mode                    | outcome        |
      | generator        | Day-Ahead | ISO-Committed Flexible  | rejects        |
      | generator        | Day-Ahead | ISO-Committed Fixed     | rejects        |
      | generator        | Real-Time | ISO-Committed Fixed     | rejects        |
      | generator        | Day-Ahead | Self-Committed Flexible | does not apply |
      | generator        | Day-Ahead | Self-Committed Fixed    | does not apply |
      | storage          | Day-Ahead | ISO-Committed Flexible  | does not apply |
      | aggregation      | Day-Ahead | ISO-Committed Flexible  | does not apply |
      | DER aggregation  | Day-Ahead | ISO-Committed Flexible  | does not apply |
      | behind the meter | Day-Ahead | ISO-Committed Flexible  | does not apply |
      | demand side      | Day-Ahead | ISO-Committed Flexible  | does not apply |

  Scenario: An ordinary bid has both
    Given "GT-1" is registered
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | mode                   | ISO-Committed Flexible |
      | UOLe                   | 100                    |
      | minimum generation MW  | 20                     |
      | Minimum Generation Bid | 800                    |
      | Start-Up Bid           | 1500                   |
      | curve                  | 60 @ 40; 100 @ 50      |
    Then the rule "minimum-generation-missing" passes
    And the rule "start-up-bid-missing" passes
    And nothing is rejected

  Scenario Outline: A Minimum Generation Bid has both MW and a cost
    Given "GT-1" is registered
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | UOLe                    | 100               |
      | curve                   | 60 @ 40; 100 @ 50 |
      | mode                    | <mode>            |
      | minimum generation MW   | <MW>              |
      | minimum generation cost | <cost>            |
    Then the rule "minimum-generation-half-given" <both halves>
    And the rule "minimum-generation-missing" <any at all>

    Examples:
      | mode                   | MW    | cost  | both halves    | any at all     |
      | ISO-Committed Flexible | 20    | 800   | passes         | passes         |
      | ISO-Committed Flexible | 0     | 0     | passes         | passes         |
      | ISO-Committed Flexible | 20    | empty | rejects        | passes         |
      | ISO-Committed Fixed    | empty | 800   | rejects        | passes         |
      | Self-Committed Fixed   | 20    | empty | does not apply | does not apply |

  Scenario Outline: Minimum generation lies between the physical minimum and the UOLn of 100 MW
    Given "GT-1" is registered with:
      | physical minimum | <physical> |
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | UOLn                  | 100  |
      | minimum generation MW | <MW> |
    Then the rule "minimum-below-physical" <lower bound>
    And the rule "minimum-above-normal-limit" <upper bound>

    Examples:
      | physical | MW    | lower bound  | upper bound |
      | 20       | 19.9  | rejects      | passes      |
      | 20       | 20    | passes       | passes      |
      | 20       | 100   | passes       | passes      |
      | 20       | 100.1 | passes       | rejects     |
      | unknown  | 20    | is unchecked | passes      |

  Scenario Outline: A start-up curve stands in for an empty Start-Up Bid, except under a reliability agreement
    Given "GT-1" is registered with:
      | reliability must run | <agreement> |
    And "GT-1" has commitment parameters with:
      | start-up curve | <curve> |
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | mode                  | ISO-Committed Flexible |
      | UOLe                  | 100                    |
      | minimum generation MW | 20                     |
      | curve                 | 60 @ 40; 100 @ 50      |
      | start-up cost         | <cost>                 |
    Then the rule "start-up-bid-missing" <outcome>

    Examples:
      | agreement | curve               | cost  | outcome      |
      | no        | 4 @ 1000; 12 @ 1500 | empty | passes       |
      | yes       | 4 @ 1000; 12 @ 1500 | empty | rejects      |
      | yes       | empty               | 0     | passes       |
      | no        | empty               | empty | rejects      |
      | no        | unknown             | empty | is unchecked |

  Scenario Outline: A self-committed upload has no start-up cost; in another form the cost draws a warning
    When "ST-1" <sends> a Day-Ahead self-committed bid for hour 14 with:
      | mode          | <mode> |
      | start-up cost | <cost> |
    Then the rule "start-up-cost-self-committed" <upload>
    And the rule "start-up-cost-will-be-refused" <other form>

    Examples:
      | sends   | mode                    | cost  | upload         | other form     |
      | uploads | Self-Committed Flexible | empty | passes         | does not apply |
      | uploads | Self-Committed Flexible | 1500  | rejects        | does not apply |
      | uploads | Self-Committed Fixed    | 0.01  | rejects        | does not apply |
      | uploads | ISO-Committed Flexible  | 1500  | does not apply | does not apply |
      | sends   | Self-Committed Fixed    | empty | does not apply | passes         |
      | sends   | Self-Committed Fixed    | 0.01  | does not apply | warns          |
      | sends   | ISO-Committed Fixed     | 1500  | does not apply | does not apply |

  Scenario Outline: Wind bids ISO-Committed Flexible
    Given "FARM" is registered with:
      | fuel | <fuel> |
    When "FARM" sends a <market> bid for hour 14 with:
      | mode | <mode> |
    Then the rule "wind-mode" <outcome>

    Examples:
      | fuel    | market    | mode                    | outcome        |
      | wind    | Day-Ahead | ISO-Committed Flexible  | passes         |
      | wind    | Day-Ahead | ISO-Committed Fixed     | rejects        |
      | wind    | Day-Ahead | Self-Committed Flexible | rejects        |
      | wind    | Real-Time | Self-Committed Fixed    | rejects        |
      | gas     | Day-Ahead | Self-Committed Fixed    | does not apply |
      | unknown | Day-Ahead | Self-Committed Fixed    | is unchecked   |

  Scenario Outline: A wind generator states zero for minimum generation and start-up
    Given "FARM" is registered with:
      | kind | <kind> |
      | fuel | <fuel> |
    When "FARM" sends a Day-Ahead bid for hour 14 with:
      | minimum generation MW   | <MW>       |
      | minimum generation cost | <cost>     |
      | start-up cost           | <start-up> |
    Then the rule "wind-commitment-costs" <outcome>

    Examples:
      | kind        | fuel | MW    | cost  | start-up | outcome        |
      | generator   | wind | 0     | 0     | 0        | passes         |
      | generator   | wind | 0.1   | 0     | 0        | rejects        |
      | generator   | wind | 0     | 0.01  | 0        | rejects        |
      | generator   | wind | 0     | 0     | 0.01     | rejects        |
      | generator   | wind | empty | 0     | 0        | rejects        |
      | generator   | wind | 0     | empty | 0        | rejects        |
      | generator   | wind | 0     | 0     | empty    | rejects        |
      | generator   | gas  | 20    | 800   | 1500     | does not apply |
      | aggregation | wind | empty | empty | empty    | does not apply |

  Scenario Outline: Once committed, a unit that needs a day or more to start keeps to its Minimum Generation Bid
    Given "ST-1" has commitment parameters with:
      | notification hours | <hours to start> |
    And "ST-1" has sent a <market> bid for hour 14 with:
      | minimum generation cost | 800 |
    And "ST-1" has a supplemental commitment for hour 14 with:
      | committed | <committed> |
    When "ST-1" sends a <market> bid for hour 14 with:
      | minimum generation cost | <cost> |
    Then the rule "binding-minimum-generation-raised" <outcome>

    Examples:
      | market    | hours to start | committed | cost   | outcome        |
      | Day-Ahead | 48             | yes       | 799.99 | passes         |
      | Day-Ahead | 48             | yes       | 800.00 | passes         |
      | Day-Ahead | 48             | yes       | 800.01 | warns          |
      | Day-Ahead | 24             | yes       | 800.01 | warns          |
      | Day-Ahead | 23.9           | yes       | 800.01 | does not apply |
      | Day-Ahead | 48             | no        | 800.01 | does not apply |
      | Real-Time | 48             | yes       | 800.01 | does not apply |

  Scenario: Whether a Minimum Generation Bid is bound takes both the earlier bid and the commitment
    Given "COMMITTED" has a supplemental commitment for hour 14 with:
      | committed | yes |
    And "REVISED" has sent a Day-Ahead bid for hour 14 with:
      | minimum generation cost | 700 |
    When "COMMITTED" sends a Day-Ahead bid for hour 14 with:
      | Minimum Generation Bid | 800 |
    And "REVISED" sends a Day-Ahead bid for hour 14 with:
      | Minimum Generation Bid | 800 |
    And "NEITHER" sends a Day-Ahead bid for hour 14 with:
      | Minimum Generation Bid | 800 |
    Then the rule "binding-minimum-generation-raised" is unchecked for "COMMITTED"
    And the rule "binding-minimum-generation-raised" is unchecked for "REVISED"
    And the rule "binding-minimum-generation-raised" does not apply for "NEITHER"

  Scenario Outline: A self-committed generator gives its minimum generation too
    Given "ST-1" is registered with:
      | kind | <kind> |
    When "ST-1" <sends> a <market> self-committed bid for hour 14 with:
      | mode                    | <mode> |
      | minimum generation MW   | <MW>   |
      | minimum generation cost | <cost> |
    Then the rule "self-committed-minimum-missing" <flexible upload>
    And the rule "self-committed-minimum-empty" <any other>

    Examples:
      | kind             | sends   | market    | mode                    | MW    | cost  | flexible upload | any other      |
      | generator        | uploads | Day-Ahead | Self-Committed Flexible | 0     | 0     | passes          | does not apply |
      | generator        | uploads | Day-Ahead | Self-Committed Flexible | empty | 800   | rejects         | does not apply |
      | generator        | uploads | Real-Time | Self-Committed Flexible | 20    | empty | rejects         | does not apply |
      | generator        | uploads | Day-Ahead | Self-Committed Fixed    | 0     | 0     | does not apply  | passes         |
      | generator        | uploads | Day-Ahead | Self-Committed Fixed    | empty | 800   | does not apply  | warns          |
      | generator        | uploads | Real-Time | Self-Committed Fixed    | 20    | empty | does not apply  | warns          |
      | generator        | sends   | Day-Ahead | Self-Committed Flexible | empty | empty | does not apply  | warns          |
      | generator        | uploads | Day-Ahead | ISO-Committed Flexible  | empty | empty | does not apply  | does not apply |
      | generator        | uploads | Day-Ahead | ISO-Committed Fixed     | empty | empty | does not apply  | does not apply |
      | storage          | uploads | Day-Ahead | Self-Committed Flexible | empty | empty | does not apply  | does not apply |
      | aggregation      | uploads | Day-Ahead | Self-Committed Fixed    | empty | empty | does not apply  | does not apply |
      | behind the meter | uploads | Day-Ahead | Self-Committed Flexible | empty | empty | does not apply  | does not apply |

  Scenario Outline: A unit with a physical minimum of 20 MW may offer nothing at all
    Given "HYDRO" is registered with:
      | physical minimum | 20 |
    When "HYDRO" sends a Day-Ahead bid for hour 14 with:
      | UOLn                  | <UOLn>    |
      | minimum generation MW | <minimum> |
    Then the rule "minimum-below-physical" <outcome>

    Examples:
      | UOLn | minimum | outcome        |
      | 0    | 0       | does not apply |
      | 0.1  | 0       | rejects        |
      | 0    | 0.1     | rejects        |
