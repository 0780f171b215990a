Feature: Co-located units
  What is asked of the bids of units that share one point of injection, such as a wind farm and its battery.

  @co-located-units-differ
  Rule: Co-located units give the same limits and outage type
    A site's injection limit, withdrawal limit and outage type, wherever two of its units both give them for the same
    hour and market, must be the same in both bids.
    Section: User's Guide 7.4.1

    Background:
      Given "ELM_WIND" is registered with:
        | co-location | ELM_SITE |
      And "MAPLE_BATTERY" is registered with:
        | co-location | ELM_SITE |
      And "ELM_WIND" has sent a Day-Ahead bid with:
        | co-location injection limit  | 100 |
        | co-location withdrawal limit | 20  |
        | co-location outage           | N   |

    Scenario: Maple gives a higher injection limit than the wind farm beside it
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | co-location injection limit  | 120 |
        | co-location withdrawal limit | 20  |
        | co-location outage           | N   |
      Then the bid is rejected under "co-located-units-differ"

    Scenario: The two units agree
      When "MAPLE_BATTERY" sends a Day-Ahead storage bid with:
        | co-location injection limit  | 100 |
        | co-location withdrawal limit | 20  |
        | co-location outage           | N   |
      Then the bid satisfies "co-located-units-differ"

    @boundary
    Scenario Outline: Both units give the same limits and outage type
      Given "SOLAR" is registered with:
        | co-location | SITE |
      And "BATTERY" is registered with:
        | kind        | storage |
        | co-location | SITE    |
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

  @co-location-fields-missing
  Rule: A co-located unit gives both limits and, Day-Ahead, an outage type
    Every bid of a unit that is registered as co-located must give the site's injection limit and its withdrawal
    limit. A Day-Ahead bid must also give the site's outage type, even when there is no outage.
    Section: User's Guide 7.4.1

    Background:
      Given "ELM_WIND" is registered with:
        | co-location | ELM_SITE |

    Scenario: Elm leaves out the outage type Day-Ahead
      When "ELM_WIND" sends a Day-Ahead bid with:
        | co-location injection limit  | 100   |
        | co-location withdrawal limit | 20    |
        | co-location outage           | empty |
      Then the bid is rejected under "co-location-fields-missing"

    Scenario: In real time the two limits are enough
      When "ELM_WIND" sends a Real-Time bid for hour 14 with:
        | co-location injection limit  | 100 |
        | co-location withdrawal limit | 20  |
      Then the bid satisfies "co-location-fields-missing"

    @boundary
    Scenario Outline: A co-located unit gives both limits, and an outage type Day-Ahead
      Given "SOLAR" is registered with:
        | co-location | SITE |
      And "ALONE" is registered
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

  @injection-limit-negative
  Rule: A co-located site's injection limit is not negative
    Where a bid gives an injection limit for a co-located site, it should be 0 MW or more.
    Section: User's Guide 7.4.1

    Scenario: Elm enters the withdrawal limit in its place
      When "ELM_WIND" sends a Day-Ahead bid with:
        | co-location injection limit | -50 |
      Then the bid draws a warning under "injection-limit-negative"

    Scenario: The site is out, and can inject nothing
      When "ELM_WIND" sends a Day-Ahead bid with:
        | co-location injection limit | 0 |
      Then the bid satisfies "injection-limit-negative"

    @boundary
    Scenario: A bid with no injection limit is not judged
      When "GT-1" sends a Day-Ahead bid for hour 14
      Then the result under "injection-limit-negative" is not applicable

  @co-location-outage-invalid
  Rule: The outage type is normal, planned or forced
    A bid that gives an outage type for a co-located site, in either market, must give N for normal, P for planned or
    F for forced.
    Section: User's Guide 7.4.1

    Scenario: Elm writes Y to say that there is an outage
      When "ELM_WIND" sends a Day-Ahead bid with:
        | co-location outage | Y |
      Then the bid is rejected under "co-location-outage-invalid"

    Scenario: Elm reports a forced outage
      When "ELM_WIND" sends a Day-Ahead bid with:
        | co-location outage | F |
      Then the bid satisfies "co-location-outage-invalid"

    @boundary
    Scenario Outline: The outage type is normal, planned or forced
      Given "SOLAR" is registered with:
        | co-location | SITE |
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
    Scenario: A bid with no outage type has none to get wrong
      When "SOLAR" sends a Day-Ahead bid for hour 14 with:
        | co-location outage | empty |
      Then the bid is outside "co-location-outage-invalid"

  @planned-outage-too-near
  Rule: An outage at a co-located site is Planned only if it was scheduled more than 48 hours before the day
    A Day-Ahead bid that calls an outage at a co-located site Planned should be sent more than 48 hours before the
    Dispatch Day begins. It may be sent later if the bid that it replaces already called the outage Planned.
    Section: User's Guide 7.4.1, 8.2.1

    Scenario: Elm first calls an outage Planned on the day before
      When "ELM_WIND" sends a Day-Ahead bid on 2027-07-20 with:
        | co-location outage | P                |
        | sent at            | 2027-07-19 04:00 |
      Then the bid draws a warning under "planned-outage-too-near"

    Scenario: Elm does so five days ahead
      When "ELM_WIND" sends a Day-Ahead bid on 2027-07-20 with:
        | co-location outage | P                |
        | sent at            | 2027-07-15 09:00 |
      Then the bid satisfies "planned-outage-too-near"

    @boundary
    Scenario Outline: An outage on 20 July is Planned only if it is known more than 48 hours before that day
      Given "SOLAR" is registered with:
        | co-location | SITE |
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
      Given "SOLAR" is registered with:
        | co-location | SITE |
      And "SOLAR" has sent a Day-Ahead bid for hour 14 on 2027-07-20 with:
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

  @co-located-storage-over-limit
  Rule: Co-located storage does not commit itself beyond the site's limits
    In either self-committed mode, co-located storage may in no quarter hour withdraw more than the site's withdrawal
    limit in its bid, or inject more than the injection limit. An injection must also leave room for the other unit's
    minimum generation, or for its whole UOLn if that is a Fixed Block Unit.
    Section: User's Guide 7.4

    Background:
      Given "MAPLE_BATTERY" is registered with:
        | kind        | storage     |
        | co-location | HARBOR_SITE |
      And "HARBOR_GT" is registered with:
        | co-location | HARBOR_SITE |
      And "HARBOR_GT" has sent a Day-Ahead bid with:
        | mode                  | ISO-Committed Flexible |
        | UOLn                  | 100                    |
        | minimum generation MW | 40                     |

    Scenario: Maple leaves too little room for Harbor's minimum
      When "MAPLE_BATTERY" sends a Day-Ahead self-committed bid with:
        | mode                        | Self-Committed Fixed |
        | UOLn                        | 80                   |
        | self-committed MW           | 70                   |
        | co-location injection limit | 100                  |
      Then the bid is rejected under "co-located-storage-over-limit"

    Scenario: Maple leaves enough
      When "MAPLE_BATTERY" sends a Day-Ahead self-committed bid with:
        | mode                        | Self-Committed Fixed |
        | UOLn                        | 80                   |
        | self-committed MW           | 50                   |
        | co-location injection limit | 100                  |
      Then the bid satisfies "co-located-storage-over-limit"

    @boundary
    Scenario Outline: Storage commits itself within the site's limits
      Given "SOLAR" is registered with:
        | co-location | SITE |
      And "BATTERY" is registered with:
        | kind        | storage |
        | co-location | SITE    |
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
      Given "SOLAR" is registered with:
        | co-location | SITE |
      And "BATTERY" is registered with:
        | kind        | storage |
        | co-location | SITE    |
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
      Given "SOLAR" is registered with:
        | co-location | SITE |
      And "BATTERY" is registered with:
        | kind        | storage |
        | co-location | SITE    |
      And "GT-1" is registered with:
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
    Scenario Outline: A withdrawal limit that is written with a minus sign means the same
      When "MAPLE_BATTERY" sends a Day-Ahead self-committed bid for hour 14 with:
        | mode                         | Self-Committed Fixed |
        | UOLn                         | 80                   |
        | self-committed MW            | <MW>                 |
        | co-location withdrawal limit | -10                  |
      Then the result under "co-located-storage-over-limit" is <outcome>

      Examples:
        | MW    | outcome   |
        | -10   | pass      |
        | -10.1 | rejection |
