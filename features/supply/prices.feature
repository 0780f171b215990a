Feature: Bid prices
  Services Tariff 21 keeps energy prices, and minimum generation cost per MWh, between -$1,000 and $1,000. From
  19 December 2018 a generator may bid higher if it gives a fuel type or fuel price; NYISO then evaluates the bid
  at no more than its reference level or $2,000. The User's Guide (7.4.1) takes prices in dollars and cents, and
  fuel prices from 0 to 99.9999.

  Scenario Outline: Energy prices, and the cost of 20 MW of minimum generation, stay within the bounds
    When "GT-1" sends a <market> bid for hour 14 with:
      | minimum generation MW   | 20      |
      | curve                   | <curve> |
      | minimum generation cost | <cost>  |
    Then the rule "price-below-floor" <floor>
    And the rule "price-above-cap" <cap>

    Examples:
      | market    | curve                        | cost      | floor   | cap     |
      | Day-Ahead | 60 @ -999.99; 100 @ 999.99   | 800       | passes  | passes  |
      | Day-Ahead | 60 @ -1000; 100 @ 1000       | 800       | passes  | passes  |
      | Day-Ahead | 60 @ -1000.01; 100 @ 50      | 800       | rejects | passes  |
      | Day-Ahead | 60 @ 40; 100 @ 1000.01       | 800       | passes  | rejects |
      | Real-Time | 60 @ -1000.01; 100 @ 1000.01 | 800       | rejects | rejects |
      | Day-Ahead | 100 @ 50                     | 20000.00  | passes  | passes  |
      | Day-Ahead | 100 @ 50                     | 20000.01  | passes  | rejects |
      | Day-Ahead | 100 @ 50                     | -20000.00 | passes  | passes  |
      | Day-Ahead | 100 @ 50                     | -20000.01 | rejects | passes  |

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

  Scenario Outline: From 19 December 2018 fuel information lets a higher price stand
    When "GT-1" sends a Day-Ahead bid for hour 14 on <day> with:
      | minimum generation MW  | 20            |
      | Minimum Generation Bid | 800           |
      | curve                  | 100 @ <price> |
      | fuel type              | <fuel type>   |
      | fuel price             | <fuel price>  |
    Then the rule "price-above-cap" <cap>
    And the rule "price-limited-to-reference" <reference level>

    Examples:
      | day        | price   | fuel type | fuel price | cap            | reference level |
      | 2018-12-18 | 1000.00 | oil       | 25         | passes         | does not apply  |
      | 2018-12-18 | 1000.01 | oil       | 25         | rejects        | does not apply  |
      | 2018-12-19 | 1000.00 | oil       | 25         | does not apply | passes          |
      | 2018-12-19 | 1000.01 | oil       | empty      | does not apply | gives a notice  |
      | 2018-12-19 | 1000.01 | empty     | 25         | does not apply | gives a notice  |
      | 2018-12-19 | 1000.01 | empty     | empty      | rejects        | does not apply  |
      | 2027-07-20 | 2000.01 | oil       | 25         | does not apply | gives a notice  |

  Scenario: The notice names the highest price that NYISO will evaluate
    When "GT-1" sends a Day-Ahead bid for hour 14 on 2018-12-19 with:
      | minimum generation MW  | 20         |
      | Minimum Generation Bid | 800        |
      | curve                  | 100 @ 2500 |
      | fuel type              | oil        |
    Then the rule "price-limited-to-reference" gives a notice
    And a finding says "never above $2000.00/MWh"

  Scenario Outline: Prices and costs are in whole cents
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | Minimum Generation Bid | 800               |
      | Start-Up Bid           | 1500              |
      | curve                  | 60 @ 40; 100 @ 50 |
      | <field>                | <value>           |
    Then the rule "price-finer-than-cent" <outcome>

    Examples:
      | field                                    | value        | outcome |
      | curve                                    | 100 @ 50.01  | passes  |
      | curve                                    | 100 @ 50.001 | rejects |
      | opportunity costs                        | 5; 5.01      | passes  |
      | opportunity costs                        | 5; 5.001     | rejects |
      | minimum generation cost                  | 800.01       | passes  |
      | minimum generation cost                  | 800.001      | rejects |
      | start-up cost                            | 1500.01      | passes  |
      | start-up cost                            | 1500.001     | rejects |
      | regulation price                         | 5.01         | passes  |
      | regulation price                         | 5.001        | rejects |
      | regulation movement price                | 0.01         | passes  |
      | regulation movement price                | 0.001        | rejects |
      | 10-minute spinning reserve price         | 2.01         | passes  |
      | 10-minute spinning reserve price         | 2.001        | rejects |
      | 30-minute spinning reserve price         | 2.01         | passes  |
      | 30-minute spinning reserve price         | 2.001        | rejects |
      | 10-minute non-synchronised reserve price | 2.01         | passes  |
      | 10-minute non-synchronised reserve price | 2.001        | rejects |
      | 30-minute non-synchronised reserve price | 2.01         | passes  |
      | 30-minute non-synchronised reserve price | 2.001        | rejects |

  Scenario Outline: A fuel price lies between 0 and 99.9999
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | fuel price | <price> |
    Then the rule "fuel-price-out-of-range" <outcome>

    Examples:
      | price   | outcome |
      | -0.0001 | rejects |
      | 0       | passes  |
      | 99.9999 | passes  |
      | 100     | rejects |
