Feature: The least response rates
  The slowest response rates that NYISO registers for energy, emergencies and regulation.

  @response-rate-below-minimum
  Rule: Energy and emergency response rates reach a minimum, and give whole MW in five minutes
    Each normal response rate and the emergency response rate of a supplier that bids should be at least 0.2 MW a
    minute, and should come to a whole number of MW in five minutes. Demand Side Resources are exempt.
    Section: Day-Ahead Manual 4.2.6

    Scenario: Cedar's normal rate comes to 12.5 MW in five minutes
      Given "CEDAR_ST" is registered with:
        | normal response rates   | 2.5 |
        | emergency response rate | 4   |
      When "CEDAR_ST" sends a Day-Ahead bid
      Then the bid draws a warning under "response-rate-below-minimum"

    Scenario: Cedar's rates come to 12 and 20 MW
      Given "CEDAR_ST" is registered with:
        | normal response rates   | 2.4 |
        | emergency response rate | 4   |
      When "CEDAR_ST" sends a Day-Ahead bid
      Then the bid satisfies "response-rate-below-minimum"

    @boundary
    Scenario Outline: Energy and emergency rates go in steps of 0.2 MW a minute
      Given "ST-1" is registered with:
        | normal response rates   | <normal>    |
        | emergency response rate | <emergency> |
      When "ST-1" sends a <market> bid for hour 14
      Then the result under "response-rate-below-minimum" is <outcome>

      Examples:
        | market    | normal      | emergency | outcome |
        | Day-Ahead | 0.2         | 0.2       | pass    |
        | Day-Ahead | 0.6; 8; 2.2 | 8.4       | pass    |
        | Day-Ahead | 0           | 0.2       | warning |
        | Day-Ahead | 0.1         | 0.2       | warning |
        | Day-Ahead | 0.2         | 0         | warning |
        | Day-Ahead | 2; 2.1; 2   | 4         | warning |
        | Real-Time | 2           | 4.3       | warning |

    @boundary
    Scenario: The warning names the least rate that NYISO registers
      Given "ST-1" is registered with:
        | normal response rates   | 0.1 |
        | emergency response rate | 0.2 |
      When "ST-1" sends a Day-Ahead bid for hour 14
      Then the rule "response-rate-below-minimum" warns
      And a finding says "0.2 MW a minute or more"

    @boundary
    Scenario: A Demand Side Resource is not held to the least energy rate
      Given "MILL" is registered with:
        | kind                  | demand side |
        | normal response rates | 0.1         |
      When "MILL" sends a Day-Ahead bid for hour 14
      Then the rule "response-rate-below-minimum" does not apply

  @regulation-rate-too-slow
  Rule: The regulation response rate reaches a minimum, and the slowest energy or emergency rate
    In either market, a supplier that offers regulation above 0 MW should have a regulation response rate of at least
    0.1 MW a minute, and no slower than the slowest of its normal and emergency rates.
    Section: Day-Ahead Manual 4.2.6

    Scenario: Alder regulates more slowly than it ramps
      Given "ALDER_CC" is registered with:
        | normal response rates    | 4 |
        | emergency response rate  | 6 |
        | regulation response rate | 2 |
      When "ALDER_CC" sends a Day-Ahead bid with:
        | regulation MW | 10 |
      Then the bid draws a warning under "regulation-rate-too-slow"

    Scenario: Alder regulates at its normal rate
      Given "ALDER_CC" is registered with:
        | normal response rates    | 4 |
        | emergency response rate  | 6 |
        | regulation response rate | 4 |
      When "ALDER_CC" sends a Day-Ahead bid with:
        | regulation MW | 10 |
      Then the bid satisfies "regulation-rate-too-slow"

    @boundary
    Scenario Outline: The regulation rate is 0.1 MW a minute or more, and no slower than the slowest other rate
      Given "ST-1" is registered with:
        | normal response rates    | <normal>     |
        | emergency response rate  | <emergency>  |
        | regulation response rate | <regulation> |
      When "ST-1" sends a <market> bid for hour 14 with:
        | regulation MW | <MW> |
      Then the result under "regulation-rate-too-slow" is <outcome>

      Examples:
        | market    | normal  | emergency | regulation | MW    | outcome        |
        | Day-Ahead | 4; 2; 3 | 5         | 2          | 5     | pass           |
        | Day-Ahead | 4; 2; 3 | 5         | 1.99       | 5     | warning        |
        | Real-Time | 4       | 3         | 3          | 5     | pass           |
        | Real-Time | 4       | 3         | 2.99       | 5     | warning        |
        | Day-Ahead | 0       | 0         | 0.1        | 0.5   | pass           |
        | Day-Ahead | 0       | 0         | 0.09       | 0.1   | warning        |
        | Day-Ahead | 4       | 5         | 1          | empty | not applicable |

  @co-located-storage-too-slow
  Rule: Co-located storage responds at 6.7% of its nameplate a minute or faster
    Storage that shares a point of injection with another unit should have normal and emergency response rates that are
    each at least 6.7% of its nameplate a minute. So should its regulation rate, if it offers regulation above 0 MW.
    Section: Day-Ahead Manual 4.2.6

    Scenario: Maple, of 100 MW, moves only 5 MW a minute
      Given "MAPLE_BATTERY" is registered with:
        | kind                    | storage  |
        | co-location             | ELM_SITE |
        | nameplate               | 100      |
        | normal response rates   | 5        |
        | emergency response rate | 10       |
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid
      Then the bid draws a warning under "co-located-storage-too-slow"

    Scenario: Maple moves 10 MW a minute
      Given "MAPLE_BATTERY" is registered with:
        | kind                    | storage  |
        | co-location             | ELM_SITE |
        | nameplate               | 100      |
        | normal response rates   | 10       |
        | emergency response rate | 10       |
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid
      Then the bid satisfies "co-located-storage-too-slow"

    @boundary
    Scenario Outline: Co-located storage with a nameplate of 200 MW moves 13.4 MW a minute
      Given "BATTERY" is registered with:
        | kind                     | <kind>       |
        | co-location              | <site>       |
        | nameplate                | 200          |
        | operating capacity       | 100          |
        | normal response rates    | <normal>     |
        | emergency response rate  | <emergency>  |
        | regulation response rate | <regulation> |
      When "BATTERY" sends a Day-Ahead bid for hour 14 with:
        | regulation MW | 5 |
      Then the result under "co-located-storage-too-slow" is <outcome>

      Examples:
        | kind        | site  | normal    | emergency | regulation | outcome        |
        | storage     | SITE  | 13.4      | 13.4      | 13.4       | pass           |
        | storage     | SITE  | 14; 13.39 | 14        | 14         | warning        |
        | storage     | SITE  | 14        | 13.39     | 14         | warning        |
        | storage     | SITE  | 14        | 14        | 13.39      | warning        |
        | storage     | empty | 2         | 2         | 2          | not applicable |
        | generator   | SITE  | 2         | 2         | 2          | not applicable |
        | aggregation | SITE  | 2         | 2         | 2          | not applicable |

    @boundary
    Scenario Outline: Without a nameplate, an Operating Capacity of 100 MW asks for 6.7 MW a minute
      Given "BATTERY" is registered with:
        | kind                    | storage  |
        | co-location             | SITE     |
        | operating capacity      | 100      |
        | normal response rates   | <normal> |
        | emergency response rate | 8        |
      When "BATTERY" sends a Real-Time storage bid for hour 14
      Then the result under "co-located-storage-too-slow" is <outcome>

      Examples:
        | normal | outcome |
        | 6.7    | pass    |
        | 6.69   | warning |

    @boundary
    Scenario: Co-located storage that offers no regulation is not held to a regulation rate
      Given "BATTERY" is registered with:
        | kind                     | storage |
        | co-location              | SITE    |
        | nameplate                | 100     |
        | normal response rates    | 8       |
        | emergency response rate  | 8       |
        | regulation response rate | 1       |
      When "BATTERY" sends a Day-Ahead storage bid for hour 14 with:
        | regulation MW | empty |
      Then the rule "co-located-storage-too-slow" passes
