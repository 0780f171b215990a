Feature: Bid prices
  The bounds on a supplier's prices in both markets, and the form that its prices take.

  @price-below-floor
  Rule: Energy and minimum generation prices are not below the bid floor
    No step of an energy curve may be priced below -$1,000/MWh. The same floor holds for the hourly minimum generation
    cost divided by its MW, unless the minimum is 0 MW. Negative MW count here as positive.
    Section: Services Tariff 21

    Scenario: Elm would pay $1,500/MWh to keep running
      When "ELM_WIND" sends a Day-Ahead bid with:
        | minimum generation MW   | 0           |
        | minimum generation cost | $0          |
        | curve                   | 100 @ -1500 |
      Then the bid is rejected under "price-below-floor"

    Scenario: Elm bids the floor
      When "ELM_WIND" sends a Day-Ahead bid with:
        | minimum generation MW   | 0           |
        | minimum generation cost | $0          |
        | curve                   | 100 @ -1000 |
      Then the bid satisfies "price-below-floor"

    @boundary
    Scenario Outline: Energy prices, and the cost of 20 MW of minimum generation, stay within the bounds
      When "GT-1" sends a <market> bid for hour 14 with:
        | minimum generation MW   | 20      |
        | curve                   | <curve> |
        | minimum generation cost | <cost>  |
      Then the result under "price-below-floor" is <floor>
      And the result under "price-above-cap" is <cap>

      Examples:
        | market    | curve                        | cost      | floor     | cap       |
        | Day-Ahead | 60 @ -999.99; 100 @ 999.99   | 800       | pass      | pass      |
        | Day-Ahead | 60 @ -1000; 100 @ 1000       | 800       | pass      | pass      |
        | Day-Ahead | 60 @ -1000.01; 100 @ 50      | 800       | rejection | pass      |
        | Day-Ahead | 60 @ 40; 100 @ 1000.01       | 800       | pass      | rejection |
        | Real-Time | 60 @ -1000.01; 100 @ 1000.01 | 800       | rejection | rejection |
        | Day-Ahead | 100 @ 50                     | 20000.00  | pass      | pass      |
        | Day-Ahead | 100 @ 50                     | 20000.01  | pass      | rejection |
        | Day-Ahead | 100 @ 50                     | -20000.00 | pass      | pass      |
        | Day-Ahead | 100 @ 50                     | -20000.01 | rejection | pass      |

    @boundary
    Scenario Outline: A minimum of 0 MW has no cost per MWh to bound
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | curve                   | 60 @ 40; 100 @ 50 |
        | minimum generation MW   | 0                 |
        | minimum generation cost | <cost>            |
      Then the rule "<rule>" passes

      Examples:
        | cost  | rule              |
        | 5000  | price-above-cap   |
        | -5000 | price-below-floor |

    @boundary
    Scenario Outline: A negative minimum is bounded by its size
      When "X" sends a Day-Ahead bid for hour 14 with:
        | minimum generation MW   | -20      |
        | minimum generation cost | <cost>   |
        | curve                   | 100 @ 50 |
      Then the result under "price-below-floor" is <floor>
      And the result under "price-above-cap" is <cap>

      Examples:
        | cost      | floor     | cap       |
        | 20000.00  | pass      | pass      |
        | 20000.01  | pass      | rejection |
        | -20000.00 | pass      | pass      |
        | -20000.01 | rejection | pass      |

    @boundary
    Scenario Outline: The bounds apply only to a bid that prices energy or its minimum
      When "X" sends a Day-Ahead bid for hour 14 on <day> with:
        | minimum generation MW   | 20      |
        | minimum generation cost | <cost>  |
        | curve                   | <curve> |
        | fuel type               | <fuel>  |
      Then the result under "<rule>" is <outcome>

      Examples:
        | day        | rule                       | fuel  | cost  | curve    | outcome        |
        | 2027-07-20 | price-below-floor          | empty | empty | empty    | not applicable |
        | 2027-07-20 | price-below-floor          | empty | 800   | empty    | pass           |
        | 2027-07-20 | price-below-floor          | empty | empty | 100 @ 50 | pass           |
        | 2018-12-18 | price-above-cap            | empty | empty | empty    | not applicable |
        | 2018-12-18 | price-above-cap            | empty | 800   | empty    | pass           |
        | 2018-12-18 | price-above-cap            | empty | empty | 100 @ 50 | pass           |
        | 2027-07-20 | price-above-cap            | empty | empty | empty    | not applicable |
        | 2027-07-20 | price-above-cap            | empty | 800   | empty    | pass           |
        | 2027-07-20 | price-above-cap            | empty | empty | 100 @ 50 | pass           |
        | 2027-07-20 | price-limited-to-reference | oil   | empty | empty    | not applicable |
        | 2027-07-20 | price-limited-to-reference | oil   | 800   | empty    | pass           |
        | 2027-07-20 | price-limited-to-reference | oil   | empty | 100 @ 50 | pass           |

  @price-above-cap
  Rule: A price above the bid cap comes with a fuel type or fuel price
    No step of an energy curve may be priced above $1,000/MWh; nor may the hourly minimum generation cost divided by its
    MW, unless the minimum is 0 MW. Negative MW count here as positive. For Dispatch Days from 19 December 2018, a bid
    that gives a fuel type or a fuel price is excepted.
    Section: Services Tariff 21; User's Guide 7.4.1

    Scenario: Harbor asks $1,200/MWh and names no fuel
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | minimum generation MW   | 20         |
        | minimum generation cost | $800       |
        | curve                   | 100 @ 1200 |
      Then the bid is rejected under "price-above-cap"

    Scenario: Harbor bids the cap
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | minimum generation MW   | 20         |
        | minimum generation cost | $800       |
        | curve                   | 100 @ 1000 |
      Then the bid satisfies "price-above-cap"

    Scenario: Harbor asks $1,200/MWh on oil
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | minimum generation MW   | 20         |
        | minimum generation cost | $800       |
        | curve                   | 100 @ 1200 |
        | fuel type               | oil        |
      Then the bid is outside "price-above-cap"

    @boundary
    Scenario Outline: From 19 December 2018 fuel information lets a higher price stand
      When "GT-1" sends a Day-Ahead bid for hour 14 on <day> with:
        | minimum generation MW  | 20            |
        | Minimum Generation Bid | 800           |
        | curve                  | 100 @ <price> |
        | fuel type              | <fuel type>   |
        | fuel price             | <fuel price>  |
      Then the result under "price-above-cap" is <cap>
      And the result under "price-limited-to-reference" is <reference level>

      Examples:
        | day        | price   | fuel type | fuel price | cap            | reference level |
        | 2018-12-18 | 1000.00 | oil       | 25         | pass           | not applicable  |
        | 2018-12-18 | 1000.01 | oil       | 25         | rejection      | not applicable  |
        | 2018-12-19 | 1000.00 | oil       | 25         | not applicable | pass            |
        | 2018-12-19 | 1000.01 | oil       | empty      | not applicable | notice          |
        | 2018-12-19 | 1000.01 | empty     | 25         | not applicable | notice          |
        | 2018-12-19 | 1000.01 | empty     | empty      | rejection      | not applicable  |
        | 2027-07-20 | 2000.01 | oil       | 25         | not applicable | notice          |

  @price-limited-to-reference
  Rule: A price above the bid cap counts only as far as the reference level supports it
    From 19 December 2018, a bid with a fuel type or fuel price may put energy, or minimum generation per MWh, above
    $1,000/MWh. NYISO evaluates such a price above $1,000 only as far as the unit's reference level, and never above
    $2,000/MWh.
    Section: User's Guide 7.4.1

    Scenario: Harbor switches to oil and asks $1,400/MWh
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | minimum generation MW   | 20         |
        | minimum generation cost | $800       |
        | curve                   | 100 @ 1400 |
        | fuel type               | oil        |
      Then the bid draws a notice under "price-limited-to-reference"

    Scenario: Harbor burns oil and stays under the cap
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | minimum generation MW   | 20        |
        | minimum generation cost | $800      |
        | curve                   | 100 @ 300 |
        | fuel type               | oil       |
      Then the bid satisfies "price-limited-to-reference"

    @boundary
    Scenario: The notice names the highest price that NYISO will evaluate
      When "GT-1" sends a Day-Ahead bid for hour 14 on 2018-12-19 with:
        | minimum generation MW  | 20         |
        | Minimum Generation Bid | 800        |
        | curve                  | 100 @ 2500 |
        | fuel type              | oil        |
      Then the rule "price-limited-to-reference" gives a notice
      And a finding says "never above $2000.00/MWh"

  @price-finer-than-cent
  Rule: Prices and costs are in whole cents
    Energy prices, opportunity costs, minimum generation and start-up costs, and the prices of regulation capacity,
    regulation movement and reserves must all be in whole cents. A fuel price may be finer.
    Section: User's Guide 7.4.1, 8.2.1

    Scenario: Harbor's spreadsheet leaves a third decimal
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | minimum generation cost | $800         |
        | Start-Up Bid            | $1,500       |
        | curve                   | 100 @ 42.375 |
      Then the bid is rejected under "price-finer-than-cent"

    Scenario: Harbor rounds to the cent
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | minimum generation cost | $800        |
        | Start-Up Bid            | $1,500      |
        | curve                   | 100 @ 42.38 |
      Then the bid satisfies "price-finer-than-cent"

    @boundary
    Scenario Outline: Prices and costs are in whole cents
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | Minimum Generation Bid | 800               |
        | Start-Up Bid           | 1500              |
        | curve                  | 60 @ 40; 100 @ 50 |
        | <field>                | <value>           |
      Then the result under "price-finer-than-cent" is <outcome>

      Examples:
        | field                                    | value        | outcome   |
        | curve                                    | 100 @ 50.01  | pass      |
        | curve                                    | 100 @ 50.001 | rejection |
        | opportunity costs                        | 5; 5.01      | pass      |
        | opportunity costs                        | 5; 5.001     | rejection |
        | minimum generation cost                  | 800.01       | pass      |
        | minimum generation cost                  | 800.001      | rejection |
        | start-up cost                            | 1500.01      | pass      |
        | start-up cost                            | 1500.001     | rejection |
        | regulation price                         | 5.01         | pass      |
        | regulation price                         | 5.001        | rejection |
        | regulation movement price                | 0.01         | pass      |
        | regulation movement price                | 0.001        | rejection |
        | 10-minute spinning reserve price         | 2.01         | pass      |
        | 10-minute spinning reserve price         | 2.001        | rejection |
        | 30-minute spinning reserve price         | 2.01         | pass      |
        | 30-minute spinning reserve price         | 2.001        | rejection |
        | 10-minute non-synchronised reserve price | 2.01         | pass      |
        | 10-minute non-synchronised reserve price | 2.001        | rejection |
        | 30-minute non-synchronised reserve price | 2.01         | pass      |
        | 30-minute non-synchronised reserve price | 2.001        | rejection |

  @fuel-price-out-of-range
  Rule: A fuel price is from $0 to $99.9999/MMBtu
    A bid need not give a fuel price. If it does, the price must be from $0 to $99.9999/MMBtu, both included.
    Section: User's Guide 7.4.1

    Scenario: In a cold snap Harbor enters gas at $120
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | fuel price | $120 |
      Then the bid is rejected under "fuel-price-out-of-range"

    Scenario: Harbor enters gas at $18
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | fuel price | $18 |
      Then the bid satisfies "fuel-price-out-of-range"

    @boundary
    Scenario Outline: A fuel price lies between 0 and 99.9999
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | fuel price | <price> |
      Then the result under "fuel-price-out-of-range" is <outcome>

      Examples:
        | price   | outcome   |
        | -0.0001 | rejection |
        | 0       | pass      |
        | 99.9999 | pass      |
        | 100     | rejection |

    @boundary
    Scenario: A bid need give no fuel price
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | fuel price | empty |
      Then the rule "fuel-price-out-of-range" does not apply
