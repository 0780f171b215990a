Feature: The least response rates
  Day-Ahead Manual 4.2.6 sets a floor of 0.2 MW a minute under the energy and emergency rates, each of which comes
  to whole MW over five minutes. The regulation rate is 0.1 or more, and keeps up with the slowest of the others.
  For co-located storage every rate is at least 6.7% of nameplate a minute.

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

  Scenario: The warning names the least rate that NYISO registers
    Given "ST-1" is registered with:
      | normal response rates   | 0.1 |
      | emergency response rate | 0.2 |
    When "ST-1" sends a Day-Ahead bid for hour 14
    Then the rule "response-rate-below-minimum" warns
    And a finding says "0.2 MW a minute or more"

  Scenario: A Demand Side Resource is not held to the least energy rate
    Given "MILL" is registered with:
      | kind                  | demand side |
      | normal response rates | 0.1         |
    When "MILL" sends a Day-Ahead bid for hour 14
    Then the rule "response-rate-below-minimum" does not apply
