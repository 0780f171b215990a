Feature: Co-located units
  Under the User's Guide (7.4, 7.4.1) units behind one point of injection bid the same injection limit, withdrawal
  limit and, Day-Ahead, outage type: N for normal, P for planned or F for forced. The storage unit may not commit
  itself beyond those limits, counting the other unit's minimum generation, or all of a Fixed Block Unit. An outage
  is Planned only with more than 48 hours' notice.

  Background:
    Given "SOLAR" is registered with:
      | co-location | SITE |
    And "BATTERY" is registered with:
      | kind        | storage |
      | co-location | SITE    |

  @boundary
  Scenario Outline: Both units give the same limits and outage type
    When "SOLAR" sends a Day-Ahead bid for hour 14 with:
      | co-location injection limit  | 100 |
      | co-location withdrawal limit | 20  |
      | co-location outage           | N   |
    And "BATTERY" sends a Day-Ahead storage bid for hour 14 with:
      | co-location injection limit  | <injection>  |
      | co-location withdrawal limit | <withdrawal> |
      | co-location outage           | <outage>     |
    Then the result under "co-located-units-differ" is <outcome> for "BATTERY"

    Examples:
      | injection | withdrawal | outage | outcome        |
      | 100       | 20         | N      | pass           |
      | 100.1     | 20         | N      | rejection      |
      | 99.9      | 20         | N      | rejection      |
      | 100       | 20.1       | N      | rejection      |
      | 100       | 19.9       | N      | rejection      |
      | 100       | 20         | P      | rejection      |
      | 100.1     | empty      | empty  | rejection      |
      | empty     | empty      | empty  | not applicable |

  @boundary
  Scenario Outline: A co-located unit gives both limits, and an outage type Day-Ahead
    Given "ALONE" is registered
    When "<unit>" sends a <market> bid for hour 14 with:
      | co-location injection limit  | <injection>  |
      | co-location withdrawal limit | <withdrawal> |
      | co-location outage           | <outage>     |
    Then the result under "co-location-fields-missing" is <outcome>

    Examples:
      | unit  | market    | injection | withdrawal | outage | outcome        |
      | SOLAR | Day-Ahead | 100       | 20         | N      | pass           |
      | SOLAR | Day-Ahead | empty     | 20         | N      | rejection      |
      | SOLAR | Day-Ahead | 100       | empty      | N      | rejection      |
      | SOLAR | Day-Ahead | 100       | 20         | empty  | rejection      |
      | SOLAR | Day-Ahead | empty     | empty      | empty  | rejection      |
      | SOLAR | Real-Time | 100       | 20         | empty  | pass           |
      | ALONE | Day-Ahead | empty     | empty      | empty  | not applicable |

  @boundary
  Scenario Outline: The outage type is normal, planned or forced
    When "SOLAR" sends a Day-Ahead bid for hour 14 with:
      | co-location outage | <outage> |
    Then the result under "co-location-outage-invalid" is <outcome>

    Examples:
      | outage | outcome   |
      | N      | pass      |
      | P      | pass      |
      | F      | pass      |
      | X      | rejection |

  @boundary
  Scenario Outline: Storage commits itself within the site's limits
    When "SOLAR" sends a Day-Ahead bid for hour 14 with:
      | mode                         | ISO-Committed Flexible |
      | UOLn                         | 100                    |
      | minimum generation MW        | <other minimum>        |
      | minimum generation cost      | 0                      |
      | co-location injection limit  | 15                     |
      | co-location withdrawal limit | 10                     |
      | co-location outage           | N                      |
    And "BATTERY" sends a Day-Ahead storage bid for hour 14 with:
      | UOLn                         | 20                   |
      | energy management            | ISO-Managed          |
      | Lower Storage Limit          | 0                    |
      | Upper Storage Limit          | 80                   |
      | mode                         | Self-Committed Fixed |
      | self-committed MW            | <MW>                 |
      | co-location injection limit  | 15                   |
      | co-location withdrawal limit | 10                   |
      | co-location outage           | N                    |
    Then the result under "co-located-storage-over-limit" is <outcome> for "BATTERY"

    Examples:
      | other minimum | MW    | outcome   |
      | 0             | 15    | pass      |
      | 0             | 15.1  | rejection |
      | 0             | -10   | pass      |
      | 0             | -10.1 | rejection |
      | 5             | 10    | pass      |
      | 5             | 10.1  | rejection |
      | 20            | 0     | pass      |
      | 20            | 0.1   | rejection |
      | empty         | 15.1  | rejection |

  @boundary
  Scenario Outline: That limit binds only storage that commits itself at a shared site
    When "<unit>" sends a Day-Ahead self-committed bid for hour 14 with:
      | UOLn                        | 100     |
      | self-committed MW           | 50      |
      | mode                        | <mode>  |
      | co-location injection limit | <limit> |
    Then the rule "co-located-storage-over-limit" does not apply

    Examples:
      | unit    | mode                   | limit |
      | SOLAR   | Self-Committed Fixed   | 15    |
      | BATTERY | ISO-Committed Flexible | 15    |
      | BATTERY | Self-Committed Fixed   | empty |

  @boundary
  Scenario Outline: Beside a Fixed Block Unit of 10 MW, storage has 5 MW of a 15 MW injection limit
    Given "GT-1" is registered with:
      | co-location | SITE          |
      | fixed block | <fixed block> |
    When "GT-1" sends a <market> bid for hour 14 with:
      | mode                         | ISO-Committed Flexible |
      | UOLn                         | 10                     |
      | minimum generation MW        | 2                      |
      | co-location injection limit  | 15                     |
      | co-location withdrawal limit | 10                     |
      | co-location outage           | N                      |
    And "BATTERY" sends a <market> storage bid for hour 14 with:
      | UOLn                         | 20                   |
      | energy management            | ISO-Managed          |
      | Lower Storage Limit          | 0                    |
      | Upper Storage Limit          | 80                   |
      | mode                         | Self-Committed Fixed |
      | self-committed MW            | <MW>                 |
      | co-location injection limit  | 15                   |
      | co-location withdrawal limit | 10                   |
      | co-location outage           | N                    |
    Then the result under "co-located-storage-over-limit" is <outcome> for "BATTERY"

    Examples:
      | fixed block | market    | MW             | outcome   |
      | yes         | Day-Ahead | 5              | pass      |
      | yes         | Day-Ahead | 5.1            | rejection |
      | yes         | Real-Time | 5; 5; 5.1; 5   | rejection |
      | yes         | Real-Time | 5; -10.1; 5; 5 | rejection |
      | no          | Day-Ahead | 13             | pass      |
      | no          | Day-Ahead | 13.1           | rejection |

  @boundary
  Scenario Outline: An outage on 20 July is Planned only if it is known more than 48 hours before that day
    When "SOLAR" sends a <market> bid for hour 14 on 2027-07-20 with:
      | co-location outage | <outage> |
      | sent at            | <sent>   |
    Then the result under "planned-outage-too-near" is <outcome>

    Examples:
      | market    | outage | sent             | outcome        |
      | Day-Ahead | P      | 2027-07-17 23:59 | pass           |
      | Day-Ahead | P      | 2027-07-18 00:00 | warning        |
      | Day-Ahead | F      | 2027-07-18 00:00 | not applicable |
      | Day-Ahead | N      | 2027-07-18 00:00 | not applicable |
      | Real-Time | P      | 2027-07-19 12:00 | not applicable |

  @boundary
  Scenario Outline: An outage that an earlier bid called Planned stays so when the bid is sent again
    Given "SOLAR" has sent a Day-Ahead bid for hour 14 on 2027-07-20 with:
      | co-location injection limit  | 100              |
      | co-location withdrawal limit | 20               |
      | co-location outage           | <earlier>        |
      | sent at                      | 2027-07-15 09:00 |
    When "SOLAR" sends a Day-Ahead bid for hour 14 on 2027-07-20 with:
      | co-location outage | P                |
      | sent at            | 2027-07-19 04:00 |
    Then the result under "planned-outage-too-near" is <outcome>

    Examples:
      | earlier | outcome |
      | P       | pass    |
      | N       | warning |
