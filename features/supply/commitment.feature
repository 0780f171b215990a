Feature: Minimum Generation and Start-Up Bids
  Under Services Tariff 4.2.1.3.2 and 4.4.1.2 an ISO-Committed generator gives both bids, and wind bids
  ISO-Committed Flexible with both at zero. The User's Guide keeps minimum generation between the physical minimum
  and UOLn (7.4.1), lets a start-up curve stand in for the Start-Up Bid (7.3), and takes no start-up cost on a
  self-committed upload (8.2.1). It asks a self-committed generator for minimum generation too.

  @boundary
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
    Then the result under "minimum-generation-missing" is <outcome>
    And the result under "start-up-bid-missing" is <outcome>

    Examples:
      | kind             | market    | mode                    | outcome        |
      | generator        | Day-Ahead | ISO-Committed Flexible  | rejection      |
      | generator        | Day-Ahead | ISO-Committed Fixed     | rejection      |
      | generator        | Real-Time | ISO-Committed Fixed     | rejection      |
      | generator        | Day-Ahead | Self-Committed Flexible | not applicable |
      | generator        | Day-Ahead | Self-Committed Fixed    | not applicable |
      | storage          | Day-Ahead | ISO-Committed Flexible  | not applicable |
      | aggregation      | Day-Ahead | ISO-Committed Flexible  | not applicable |
      | DER aggregation  | Day-Ahead | ISO-Committed Flexible  | not applicable |
      | behind the meter | Day-Ahead | ISO-Committed Flexible  | not applicable |
      | demand side      | Day-Ahead | ISO-Committed Flexible  | not applicable |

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

  @boundary
  Scenario Outline: A Minimum Generation Bid has both MW and a cost
    Given "GT-1" is registered
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | UOLe                    | 100               |
      | curve                   | 60 @ 40; 100 @ 50 |
      | mode                    | <mode>            |
      | minimum generation MW   | <MW>              |
      | minimum generation cost | <cost>            |
    Then the result under "minimum-generation-half-given" is <both halves>
    And the result under "minimum-generation-missing" is <any at all>

    Examples:
      | mode                   | MW    | cost  | both halves    | any at all     |
      | ISO-Committed Flexible | 20    | 800   | pass           | pass           |
      | ISO-Committed Flexible | 0     | 0     | pass           | pass           |
      | ISO-Committed Flexible | 20    | empty | rejection      | pass           |
      | ISO-Committed Fixed    | empty | 800   | rejection      | pass           |
      | Self-Committed Fixed   | 20    | empty | not applicable | not applicable |

  @boundary
  Scenario Outline: Minimum generation lies between the physical minimum and the UOLn of 100 MW
    Given "GT-1" is registered with:
      | physical minimum | <physical> |
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | UOLn                  | 100  |
      | minimum generation MW | <MW> |
    Then the result under "minimum-below-physical" is <lower bound>
    And the result under "minimum-above-normal-limit" is <upper bound>

    Examples:
      | physical | MW    | lower bound | upper bound |
      | 20       | 19.9  | rejection   | pass        |
      | 20       | 20    | pass        | pass        |
      | 20       | 100   | pass        | pass        |
      | 20       | 100.1 | pass        | rejection   |
      | unknown  | 20    | not checked | pass        |

  @boundary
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
    Then the result under "start-up-bid-missing" is <outcome>

    Examples:
      | agreement | curve               | cost  | outcome     |
      | no        | 4 @ 1000; 12 @ 1500 | empty | pass        |
      | yes       | 4 @ 1000; 12 @ 1500 | empty | rejection   |
      | yes       | empty               | 0     | pass        |
      | no        | empty               | empty | rejection   |
      | no        | unknown             | empty | not checked |

  @boundary
  Scenario Outline: A self-committed upload has no start-up cost; in another form the cost draws a warning
    When "ST-1" <sends> a Day-Ahead self-committed bid for hour 14 with:
      | mode          | <mode> |
      | start-up cost | <cost> |
    Then the result under "start-up-cost-self-committed" is <upload>
    And the result under "start-up-cost-will-be-refused" is <other form>

    Examples:
      | sends   | mode                    | cost  | upload         | other form     |
      | uploads | Self-Committed Flexible | empty | pass           | not applicable |
      | uploads | Self-Committed Flexible | 1500  | rejection      | not applicable |
      | uploads | Self-Committed Fixed    | 0.01  | rejection      | not applicable |
      | uploads | ISO-Committed Flexible  | 1500  | not applicable | not applicable |
      | sends   | Self-Committed Fixed    | empty | not applicable | pass           |
      | sends   | Self-Committed Fixed    | 0.01  | not applicable | warning        |
      | sends   | ISO-Committed Fixed     | 1500  | not applicable | not applicable |

  @boundary
  Scenario Outline: Wind bids ISO-Committed Flexible
    Given "FARM" is registered with:
      | fuel | <fuel> |
    When "FARM" sends a <market> bid for hour 14 with:
      | mode | <mode> |
    Then the result under "wind-mode" is <outcome>

    Examples:
      | fuel    | market    | mode                    | outcome        |
      | wind    | Day-Ahead | ISO-Committed Flexible  | pass           |
      | wind    | Day-Ahead | ISO-Committed Fixed     | rejection      |
      | wind    | Day-Ahead | Self-Committed Flexible | rejection      |
      | wind    | Real-Time | Self-Committed Fixed    | rejection      |
      | gas     | Day-Ahead | Self-Committed Fixed    | not applicable |
      | unknown | Day-Ahead | Self-Committed Fixed    | not checked    |

  @boundary
  Scenario Outline: A wind generator states zero for minimum generation and start-up
    Given "FARM" is registered with:
      | kind | <kind> |
      | fuel | <fuel> |
    When "FARM" sends a Day-Ahead bid for hour 14 with:
      | minimum generation MW   | <MW>       |
      | minimum generation cost | <cost>     |
      | start-up cost           | <start-up> |
    Then the result under "wind-commitment-costs" is <outcome>

    Examples:
      | kind        | fuel | MW    | cost  | start-up | outcome        |
      | generator   | wind | 0     | 0     | 0        | pass           |
      | generator   | wind | 0.1   | 0     | 0        | rejection      |
      | generator   | wind | 0     | 0.01  | 0        | rejection      |
      | generator   | wind | 0     | 0     | 0.01     | rejection      |
      | generator   | wind | empty | 0     | 0        | rejection      |
      | generator   | wind | 0     | empty | 0        | rejection      |
      | generator   | wind | 0     | 0     | empty    | rejection      |
      | generator   | gas  | 20    | 800   | 1500     | not applicable |
      | aggregation | wind | empty | empty | empty    | not applicable |

  @boundary
  Scenario Outline: Once committed, a unit that needs a day or more to start keeps to its Minimum Generation Bid
    Given "ST-1" has commitment parameters with:
      | notification hours | <hours to start> |
    And "ST-1" has sent a <market> bid for hour 14 with:
      | minimum generation cost | 800 |
    And "ST-1" has a supplemental commitment for hour 14 with:
      | committed | <committed> |
    When "ST-1" sends a <market> bid for hour 14 with:
      | minimum generation cost | <cost> |
    Then the result under "binding-minimum-generation-raised" is <outcome>

    Examples:
      | market    | hours to start | committed | cost   | outcome        |
      | Day-Ahead | 48             | yes       | 799.99 | pass           |
      | Day-Ahead | 48             | yes       | 800.00 | pass           |
      | Day-Ahead | 48             | yes       | 800.01 | warning        |
      | Day-Ahead | 24             | yes       | 800.01 | warning        |
      | Day-Ahead | 23.9           | yes       | 800.01 | not applicable |
      | Day-Ahead | 48             | no        | 800.01 | not applicable |
      | Real-Time | 48             | yes       | 800.01 | not applicable |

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

  @boundary
  Scenario Outline: A self-committed generator gives its minimum generation too
    Given "ST-1" is registered with:
      | kind | <kind> |
    When "ST-1" <sends> a <market> self-committed bid for hour 14 with:
      | mode                    | <mode> |
      | minimum generation MW   | <MW>   |
      | minimum generation cost | <cost> |
    Then the result under "self-committed-minimum-missing" is <flexible upload>
    And the result under "self-committed-minimum-empty" is <any other>

    Examples:
      | kind             | sends   | market    | mode                    | MW    | cost  | flexible upload | any other      |
      | generator        | uploads | Day-Ahead | Self-Committed Flexible | 0     | 0     | pass            | not applicable |
      | generator        | uploads | Day-Ahead | Self-Committed Flexible | empty | 800   | rejection       | not applicable |
      | generator        | uploads | Real-Time | Self-Committed Flexible | 20    | empty | rejection       | not applicable |
      | generator        | uploads | Day-Ahead | Self-Committed Fixed    | 0     | 0     | not applicable  | pass           |
      | generator        | uploads | Day-Ahead | Self-Committed Fixed    | empty | 800   | not applicable  | warning        |
      | generator        | uploads | Real-Time | Self-Committed Fixed    | 20    | empty | not applicable  | warning        |
      | generator        | sends   | Day-Ahead | Self-Committed Flexible | empty | empty | not applicable  | warning        |
      | generator        | uploads | Day-Ahead | ISO-Committed Flexible  | empty | empty | not applicable  | not applicable |
      | generator        | uploads | Day-Ahead | ISO-Committed Fixed     | empty | empty | not applicable  | not applicable |
      | storage          | uploads | Day-Ahead | Self-Committed Flexible | empty | empty | not applicable  | not applicable |
      | aggregation      | uploads | Day-Ahead | Self-Committed Fixed    | empty | empty | not applicable  | not applicable |
      | behind the meter | uploads | Day-Ahead | Self-Committed Flexible | empty | empty | not applicable  | not applicable |

  @boundary
  Scenario Outline: A unit with a physical minimum of 20 MW may offer nothing at all
    Given "HYDRO" is registered with:
      | physical minimum | 20 |
    When "HYDRO" sends a Day-Ahead bid for hour 14 with:
      | UOLn                  | <UOLn>    |
      | minimum generation MW | <minimum> |
    Then the result under "minimum-below-physical" is <outcome>

    Examples:
      | UOLn | minimum | outcome        |
      | 0    | 0       | not applicable |
      | 0.1  | 0       | rejection      |
      | 0    | 0.1     | rejection      |
