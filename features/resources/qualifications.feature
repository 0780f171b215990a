Feature: What a supplier is qualified to bid
  NYISO keeps a set of flags for each supplier and each market (User's Guide 6.2.3, 8.3.6). They decide whether it
  may offer energy, in which modes, and which reserves. A flexible Day-Ahead bid prices the reserves that its flags
  allow, and a unit whose reference level follows no fuel price names a fuel without pricing it (7.4.1).

  @boundary
  Scenario Outline: Energy needs one of the two energy flags, and each mode needs its own
    Given "GT-1" is registered with:
      | <flags of> qualified fixed energy | <fixed>    |
      | <flags of> qualified dispatch     | <dispatch> |
    When "GT-1" sends a <market> bid for hour 14 with:
      | UOLe                  | 100               |
      | minimum generation MW | 20                |
      | mode                  | <mode>            |
      | curve                 | 60 @ 40; 100 @ 50 |
    Then the result under "energy-not-qualified" is <energy>
    And the result under "mode-not-qualified" is <that mode>

    Examples:
      | flags of  | fixed | dispatch | market    | mode                    | energy         | that mode          |
      | Day-Ahead | no    | no       | Day-Ahead | ISO-Committed Flexible  | rejection      | not applicable     |
      | Real-Time | no    | no       | Real-Time | Self-Committed Fixed    | rejection      | not applicable     |
      | Day-Ahead | no    | yes      | Day-Ahead | ISO-Committed Flexible  | pass           | pass               |
      | Day-Ahead | no    | yes      | Day-Ahead | ISO-Committed Fixed     | pass           | possible rejection |
      | Day-Ahead | yes   | no       | Day-Ahead | ISO-Committed Flexible  | pass           | possible rejection |
      | Day-Ahead | yes   | no       | Day-Ahead | Self-Committed Fixed    | pass           | pass               |
      | Real-Time | no    | yes      | Real-Time | Self-Committed Flexible | pass           | pass               |
      | Real-Time | no    | yes      | Real-Time | Self-Committed Fixed    | pass           | possible rejection |
      | Real-Time | yes   | no       | Real-Time | Self-Committed Flexible | pass           | possible rejection |
      | Real-Time | yes   | no       | Real-Time | ISO-Committed Fixed     | pass           | pass               |
      | Day-Ahead | no    | no       | Real-Time | ISO-Committed Flexible  | not applicable | not applicable     |
      | Real-Time | no    | no       | Day-Ahead | ISO-Committed Flexible  | not applicable | not applicable     |
      | Day-Ahead | yes   | yes      | Day-Ahead | ISO-Committed Flexible  | pass           | pass               |

  @boundary
  Scenario Outline: A reserve is priced only with its flag, even at $0
    Given "GT-1" is registered with:
      | <flags of> qualified <flag> | <set> |
    When "GT-1" sends a <market> bid for hour 14 with:
      | <product> price | 0 |
    Then the result under "reserve-not-qualified" is <outcome>

    Examples:
      | flags of  | flag        | set | market    | product                            | outcome        |
      | Day-Ahead | spin 10     | yes | Day-Ahead | 10-minute spinning reserve         | pass           |
      | Day-Ahead | spin 10     | no  | Day-Ahead | 10-minute spinning reserve         | rejection      |
      | Day-Ahead | spin 30     | yes | Day-Ahead | 30-minute spinning reserve         | pass           |
      | Day-Ahead | spin 30     | no  | Day-Ahead | 30-minute spinning reserve         | rejection      |
      | Day-Ahead | non sync 10 | yes | Day-Ahead | 10-minute non-synchronised reserve | pass           |
      | Day-Ahead | non sync 10 | no  | Day-Ahead | 10-minute non-synchronised reserve | rejection      |
      | Day-Ahead | non sync 30 | yes | Day-Ahead | 30-minute non-synchronised reserve | pass           |
      | Day-Ahead | non sync 30 | no  | Day-Ahead | 30-minute non-synchronised reserve | rejection      |
      | Real-Time | spin 10     | yes | Real-Time | 10-minute spinning reserve         | pass           |
      | Real-Time | spin 10     | no  | Real-Time | 10-minute spinning reserve         | rejection      |
      | Real-Time | spin 30     | yes | Real-Time | 30-minute spinning reserve         | pass           |
      | Real-Time | spin 30     | no  | Real-Time | 30-minute spinning reserve         | rejection      |
      | Real-Time | non sync 10 | yes | Real-Time | 10-minute non-synchronised reserve | pass           |
      | Real-Time | non sync 10 | no  | Real-Time | 10-minute non-synchronised reserve | rejection      |
      | Real-Time | non sync 30 | yes | Real-Time | 30-minute non-synchronised reserve | pass           |
      | Real-Time | non sync 30 | no  | Real-Time | 30-minute non-synchronised reserve | rejection      |
      | Day-Ahead | spin 10     | no  | Day-Ahead | 30-minute spinning reserve         | pass           |
      | Day-Ahead | spin 10     | no  | Real-Time | 10-minute spinning reserve         | not applicable |
      | Real-Time | spin 10     | no  | Day-Ahead | 10-minute spinning reserve         | not applicable |

  @boundary
  Scenario Outline: A flexible Day-Ahead bid prices every reserve for which it has the flag
    Given "GT-1" is registered with:
      | <market> qualified <flag> | <set> |
    When "GT-1" sends a <market> bid for hour 14 with:
      | mode           | <mode> |
      | <priced> price | 0      |
    Then the result under "qualified-reserve-unpriced" is <outcome>

    Examples:
      | market    | flag        | set | mode                    | priced                             | outcome        |
      | Day-Ahead | spin 10     | yes | ISO-Committed Flexible  | 10-minute spinning reserve         | pass           |
      | Day-Ahead | spin 10     | yes | ISO-Committed Flexible  | 30-minute spinning reserve         | rejection      |
      | Day-Ahead | spin 30     | yes | Self-Committed Flexible | 30-minute spinning reserve         | pass           |
      | Day-Ahead | spin 30     | yes | Self-Committed Flexible | 10-minute spinning reserve         | rejection      |
      | Day-Ahead | non sync 10 | yes | ISO-Committed Flexible  | 10-minute non-synchronised reserve | pass           |
      | Day-Ahead | non sync 10 | yes | ISO-Committed Flexible  | 30-minute non-synchronised reserve | rejection      |
      | Day-Ahead | non sync 30 | yes | ISO-Committed Flexible  | 30-minute non-synchronised reserve | pass           |
      | Day-Ahead | non sync 30 | yes | ISO-Committed Flexible  | 10-minute non-synchronised reserve | rejection      |
      | Day-Ahead | spin 10     | no  | ISO-Committed Flexible  | 30-minute spinning reserve         | pass           |
      | Day-Ahead | spin 10     | yes | ISO-Committed Fixed     | 30-minute spinning reserve         | not applicable |
      | Day-Ahead | spin 10     | yes | Self-Committed Fixed    | 30-minute spinning reserve         | not applicable |
      | Real-Time | spin 10     | yes | ISO-Committed Flexible  | 30-minute spinning reserve         | not applicable |

  @boundary
  Scenario Outline: A unit that is not fuel-indexed names its fuel and gives no price for it
    Given "ST-1" is registered with:
      | not fuel indexed | <not indexed> |
    When "ST-1" sends a <market> bid for hour 14 with:
      | fuel type  | 12      |
      | fuel price | <price> |
    Then the result under "fuel-price-not-indexed" is <outcome>

    Examples:
      | not indexed | market    | price | outcome        |
      | yes         | Day-Ahead | 0     | rejection      |
      | yes         | Real-Time | 4.50  | rejection      |
      | yes         | Day-Ahead | empty | not applicable |
      | no          | Day-Ahead | 4.50  | pass           |

  @boundary
  Scenario Outline: An offer of regulation alone needs no energy flag
    Given "FLYWHEEL" is registered with:
      | Day-Ahead qualified fixed energy | <fixed> |
      | Day-Ahead qualified dispatch     | no      |
    When "FLYWHEEL" sends a Day-Ahead bid for hour 14 with:
      | mode                  | ISO-Committed Flexible |
      | UOLe                  | empty                  |
      | curve                 | empty                  |
      | minimum generation MW | empty                  |
      | regulation MW         | 20                     |
    Then the rule "energy-not-qualified" does not apply
    And the rule "mode-not-qualified" does not apply

    Examples:
      | fixed |
      | no    |
      | yes   |

  Scenario: A supplier with no reserve flag bids energy freely
    Given "GT-1" is registered with:
      | Day-Ahead qualified spin 10     | no |
      | Day-Ahead qualified spin 30     | no |
      | Day-Ahead qualified non sync 10 | no |
      | Day-Ahead qualified non sync 30 | no |
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | mode | ISO-Committed Flexible |
    Then the rule "reserve-not-qualified" passes
    And the rule "qualified-reserve-unpriced" passes

  @boundary
  Scenario Outline: An eligible supplier that prices no reserve at all is told so once
    Given "GT-1" is registered with:
      | reserve eligible            | <eligible> |
      | Day-Ahead qualified spin 10 | yes        |
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | mode            | ISO-Committed Flexible |
      | <product> price | <price>                |
    Then the result under "qualified-reserve-unpriced" is <each reserve>
    And the result under "reserve-price-missing" is <any reserve>

    Examples:
      | eligible | product                            | price | each reserve   | any reserve    |
      | yes      | 10-minute spinning reserve         | empty | not applicable | rejection      |
      | no       | 10-minute spinning reserve         | empty | rejection      | not applicable |
      | yes      | 30-minute spinning reserve         | 2     | rejection      | pass           |
      | yes      | 10-minute non-synchronised reserve | 2     | rejection      | pass           |
