Feature: What a supplier is qualified to bid
  NYISO keeps a set of flags for each supplier and each market (User's Guide 6.2.3, 8.3.6). They decide whether it
  may offer energy, in which modes, and which reserves. A flexible Day-Ahead bid prices the reserves that its flags
  allow, and a unit whose reference level follows no fuel price names a fuel without pricing it (7.4.1).

  Scenario Outline: Energy needs one of the two energy flags, and each mode needs its own
    Given "GT-1" is registered with:
      | <flags of> qualified fixed energy | <fixed>    |
      | <flags of> qualified dispatch     | <dispatch> |
    When "GT-1" sends a <market> bid for hour 14 with:
      | UOLe                  | 100               |
      | minimum generation MW | 20                |
      | mode                  | <mode>            |
      | curve                 | 60 @ 40; 100 @ 50 |
    Then the rule "energy-not-qualified" <energy>
    And the rule "mode-not-qualified" <that mode>

    Examples:
      | flags of  | fixed | dispatch | market    | mode                    | energy  | that mode      |
      | Day-Ahead | no    | no       | Day-Ahead | ISO-Committed Flexible  | rejects | does not apply |
      | Real-Time | no    | no       | Real-Time | Self-Committed Fixed    | rejects | does not apply |
      | Day-Ahead | no    | yes      | Day-Ahead | ISO-Committed Flexible  | passes  | passes         |
      | Day-Ahead | no    | yes      | Day-Ahead | ISO-Committed Fixed     | passes  | may reject     |
      | Day-Ahead | yes   | no       | Day-Ahead | ISO-Committed Flexible  | passes  | may reject     |
      | Day-Ahead | yes   | no       | Day-Ahead | Self-Committed Fixed    | passes  | passes         |
      | Real-Time | no    | yes      | Real-Time | Self-Committed Flexible | passes  | passes         |
      | Real-Time | no    | yes      | Real-Time | Self-Committed Fixed    | passes  | may reject     |
      | Real-Time | yes   | no       | Real-Time | Self-Committed Flexible | passes  | may reject     |
      | Real-Time | yes   | no       | Real-Time | ISO-Committed Fixed     | passes  | passes         |
      | Day-Ahead | no    | no       | Real-Time | ISO-Committed Flexible  | passes  | does not apply |
      | Real-Time | no    | no       | Day-Ahead | ISO-Committed Flexible  | passes  | does not apply |
      | Day-Ahead | yes   | yes      | Day-Ahead | ISO-Committed Flexible  | passes  | does not apply |

  Scenario Outline: A reserve is priced only with its flag, even at $0
    Given "GT-1" is registered with:
      | <flags of> qualified <flag> | <set> |
    When "GT-1" sends a <market> bid for hour 14 with:
      | <product> price | 0 |
    Then the rule "reserve-not-qualified" <outcome>

    Examples:
      | flags of  | flag        | set | market    | product                            | outcome |
      | Day-Ahead | spin 10     | yes | Day-Ahead | 10-minute spinning reserve         | passes  |
      | Day-Ahead | spin 10     | no  | Day-Ahead | 10-minute spinning reserve         | rejects |
      | Day-Ahead | spin 30     | yes | Day-Ahead | 30-minute spinning reserve         | passes  |
      | Day-Ahead | spin 30     | no  | Day-Ahead | 30-minute spinning reserve         | rejects |
      | Day-Ahead | non sync 10 | yes | Day-Ahead | 10-minute non-synchronised reserve | passes  |
      | Day-Ahead | non sync 10 | no  | Day-Ahead | 10-minute non-synchronised reserve | rejects |
      | Day-Ahead | non sync 30 | yes | Day-Ahead | 30-minute non-synchronised reserve | passes  |
      | Day-Ahead | non sync 30 | no  | Day-Ahead | 30-minute non-synchronised reserve | rejects |
      | Real-Time | spin 10     | yes | Real-Time | 10-minute spinning reserve         | passes  |
      | Real-Time | spin 10     | no  | Real-Time | 10-minute spinning reserve         | rejects |
      | Real-Time | spin 30     | yes | Real-Time | 30-minute spinning reserve         | passes  |
      | Real-Time | spin 30     | no  | Real-Time | 30-minute spinning reserve         | rejects |
      | Real-Time | non sync 10 | yes | Real-Time | 10-minute non-synchronised reserve | passes  |
      | Real-Time | non sync 10 | no  | Real-Time | 10-minute non-synchronised reserve | rejects |
      | Real-Time | non sync 30 | yes | Real-Time | 30-minute non-synchronised reserve | passes  |
      | Real-Time | non sync 30 | no  | Real-Time | 30-minute non-synchronised reserve | rejects |
      | Day-Ahead | spin 10     | no  | Day-Ahead | 30-minute spinning reserve         | passes  |
      | Day-Ahead | spin 10     | no  | Real-Time | 10-minute spinning reserve         | passes  |
      | Real-Time | spin 10     | no  | Day-Ahead | 10-minute spinning reserve         | passes  |

  Scenario Outline: A flexible Day-Ahead bid prices every reserve for which it has the flag
    Given "GT-1" is registered with:
      | <market> qualified <flag> | <set> |
    When "GT-1" sends a <market> bid for hour 14 with:
      | mode           | <mode> |
      | <priced> price | 0      |
    Then the rule "qualified-reserve-unpriced" <outcome>

    Examples:
      | market    | flag        | set | mode                    | priced                             | outcome        |
      | Day-Ahead | spin 10     | yes | ISO-Committed Flexible  | 10-minute spinning reserve         | passes         |
      | Day-Ahead | spin 10     | yes | ISO-Committed Flexible  | 30-minute spinning reserve         | rejects        |
      | Day-Ahead | spin 30     | yes | Self-Committed Flexible | 30-minute spinning reserve         | passes         |
      | Day-Ahead | spin 30     | yes | Self-Committed Flexible | 10-minute spinning reserve         | rejects        |
      | Day-Ahead | non sync 10 | yes | ISO-Committed Flexible  | 10-minute non-synchronised reserve | passes         |
      | Day-Ahead | non sync 10 | yes | ISO-Committed Flexible  | 30-minute non-synchronised reserve | rejects        |
      | Day-Ahead | non sync 30 | yes | ISO-Committed Flexible  | 30-minute non-synchronised reserve | passes         |
      | Day-Ahead | non sync 30 | yes | ISO-Committed Flexible  | 10-minute non-synchronised reserve | rejects        |
      | Day-Ahead | spin 10     | no  | ISO-Committed Flexible  | 30-minute spinning reserve         | passes         |
      | Day-Ahead | spin 10     | yes | ISO-Committed Fixed     | 30-minute spinning reserve         | does not apply |
      | Day-Ahead | spin 10     | yes | Self-Committed Fixed    | 30-minute spinning reserve         | does not apply |
      | Real-Time | spin 10     | yes | ISO-Committed Flexible  | 30-minute spinning reserve         | does not apply |

  Scenario Outline: A unit that is not fuel-indexed names its fuel and gives no price for it
    Given "ST-1" is registered with:
      | not fuel indexed | <not indexed> |
    When "ST-1" sends a <market> bid for hour 14 with:
      | fuel type  | 12      |
      | fuel price | <price> |
    Then the rule "fuel-price-not-indexed" <outcome>

    Examples:
      | not indexed | market    | price | outcome        |
      | yes         | Day-Ahead | 0     | rejects        |
      | yes         | Real-Time | 4.50  | rejects        |
      | yes         | Day-Ahead | empty | does not apply |
      | no          | Day-Ahead | 4.50  | passes         |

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

  Scenario Outline: An eligible supplier that prices no reserve at all is told so once
    Given "GT-1" is registered with:
      | reserve eligible            | <eligible> |
      | Day-Ahead qualified spin 10 | yes        |
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | mode            | ISO-Committed Flexible |
      | <product> price | <price>                |
    Then the rule "qualified-reserve-unpriced" <each reserve>
    And the rule "reserve-price-missing" <any reserve>

    Examples:
      | eligible | product                            | price | each reserve   | any reserve    |
      | yes      | 10-minute spinning reserve         | empty | does not apply | rejects        |
      | no       | 10-minute spinning reserve         | empty | rejects        | does not apply |
      | yes      | 30-minute spinning reserve         | 2     | rejects        | passes         |
      | yes      | 10-minute non-synchronised reserve | 2     | rejects        | passes         |
