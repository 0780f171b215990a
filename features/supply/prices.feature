Feature: Bid prices
  Services Tariff 21 keeps energy prices, and minimum generation cost per MWh, between -$1,000 and $1,000. From
  19 December 2018 a generator may bid higher if it gives a fuel type or fuel price; NYISO then evaluates the bid
  at no more than its reference level or $2,000. The User's Guide (7.4.1) takes prices in dollars and cents, and
  fuel prices from 0 to 99.9999.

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

  Scenario: The notice names the highest price that NYISO will evaluate
    When "GT-1" sends a Day-Ahead bid for hour 14 on 2018-12-19 with:
      | minimum generation MW  | 20         |
      | Minimum Generation Bid | 800        |
      | curve                  | 100 @ 2500 |
      | fuel type              | oil        |
    Then the rule "price-limited-to-reference" gives a notice
    And a finding says "never above $2000.00/MWh"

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
