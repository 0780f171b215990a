Feature: 10-minute, 30-minute and 15-minute units
  How units bid that NYISO has qualified to start in 10 or 30 minutes, or to be scheduled every 15 minutes.

  @quick-start-mode
  Rule: A 10-minute or 30-minute start unit bids ISO-Committed Flexible in real time
    A unit that is qualified to start in 10 minutes or in 30 minutes must bid ISO-Committed Flexible in real time. Its
    Day-Ahead mode is not restricted by this rule.
    Section: Dispatch Manual 6.1.1

    Background:
      Given "HARBOR_GT" is registered with:
        | 10-minute unit | yes |

    Scenario: Harbor commits itself in real time
      When "HARBOR_GT" sends a Real-Time self-committed bid for hour 14 with:
        | mode | Self-Committed Flexible |
      Then the bid is rejected under "quick-start-mode"

    Scenario: Harbor leaves its start to NYISO
      When "HARBOR_GT" sends a Real-Time bid for hour 14 with:
        | mode | ISO-Committed Flexible |
      Then the bid satisfies "quick-start-mode"

    @boundary
    Scenario Outline: A quick-start unit is ISO-Committed Flexible in real time
      Given "GT-1" is registered with:
        | <qualification> unit | <qualified> |
      When "GT-1" sends a <market> bid for hour 14 with:
        | mode | <mode> |
      Then the result under "quick-start-mode" is <outcome>

      Examples:
        | qualification | qualified | market    | mode                    | outcome        |
        | 10-minute     | yes       | Real-Time | ISO-Committed Flexible  | pass           |
        | 10-minute     | yes       | Real-Time | Self-Committed Flexible | rejection      |
        | 10-minute     | yes       | Real-Time | Self-Committed Fixed    | rejection      |
        | 10-minute     | yes       | Day-Ahead | Self-Committed Fixed    | not applicable |
        | 10-minute     | no        | Real-Time | Self-Committed Fixed    | not applicable |
        | thirty minute | yes       | Real-Time | ISO-Committed Flexible  | pass           |
        | thirty minute | yes       | Real-Time | ISO-Committed Fixed     | rejection      |
        | thirty minute | yes       | Day-Ahead | ISO-Committed Fixed     | not applicable |

  @ten-minute-unit-services
  Rule: A 10-minute start unit offers only energy and 10-minute non-synchronised reserve
    In either market, a unit that is qualified to start in 10 minutes may offer no regulation above 0 MW. It may give no
    price, not even $0, for spinning reserve or for 30-minute non-synchronised reserve.
    Section: Dispatch Manual 6.1.1

    Background:
      Given "HARBOR_GT" is registered with:
        | 10-minute unit | yes |

    Scenario: Harbor offers spinning reserve
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | 10-minute spinning reserve price | $5 |
      Then the bid is rejected under "ten-minute-unit-services"

    Scenario: Harbor offers reserve from a standstill
      When "HARBOR_GT" sends a Day-Ahead bid with:
        | 10-minute non-synchronised reserve price | $3 |
      Then the bid satisfies "ten-minute-unit-services"

    @boundary
    Scenario Outline: A 10-minute unit offers no service but 10-minute non-synchronised reserve
      Given "GT-1" is registered with:
        | <qualification> unit | yes |
      When "GT-1" sends a <market> bid for hour 14 with:
        | <field> | <value> |
      Then the result under "ten-minute-unit-services" is <outcome>

      Examples:
        | qualification | market    | field                                    | value | outcome        |
        | 10-minute     | Day-Ahead | 10-minute non-synchronised reserve price | 2     | pass           |
        | 10-minute     | Day-Ahead | 30-minute non-synchronised reserve price | 0     | rejection      |
        | 10-minute     | Day-Ahead | 10-minute spinning reserve price         | 0     | rejection      |
        | 10-minute     | Day-Ahead | 30-minute spinning reserve price         | 0     | rejection      |
        | 10-minute     | Day-Ahead | regulation MW                            | 0.1   | rejection      |
        | 10-minute     | Real-Time | regulation MW                            | 0.1   | rejection      |
        | thirty minute | Day-Ahead | 10-minute spinning reserve price         | 2     | not applicable |

  @quick-start-times
  Rule: A quick-start unit's commitment parameters fit its qualification
    A 10-minute start unit should give a start-up notification time of 0. A 30-minute or fast-start unit should give
    half an hour at most. If there is a notification curve, its shortest time counts instead. A 10-minute or fast-start
    unit should also give a minimum run of one hour at most.
    Section: Dispatch Manual 6.1.1

    Background:
      Given "HARBOR_GT" is registered with:
        | 10-minute unit | yes |

    Scenario: Harbor asks to run for two hours once started
      When "HARBOR_GT" sends commitment parameters with:
        | notification hours | 0 |
        | minimum run hours  | 2 |
      Then the submission draws a warning under "quick-start-times"

    Scenario: Harbor needs no notice, and an hour's run
      When "HARBOR_GT" sends commitment parameters with:
        | notification hours | 0 |
        | minimum run hours  | 1 |
      Then the submission satisfies "quick-start-times"

    @boundary
    Scenario Outline: Start-up and minimum run times, in hours, fit the qualification
      Given "GT-1" is registered with:
        | <qualification> | <qualified> |
      When "GT-1" sends commitment parameters with:
        | notification hours | <notice> |
        | minimum run hours  | <run>    |
      Then the result under "quick-start-times" is <outcome>

      Examples:
        | qualification      | qualified | notice | run  | outcome        |
        | 10-minute unit     | yes       | 0      | 1    | pass           |
        | 10-minute unit     | yes       | 0.01   | 1    | warning        |
        | 10-minute unit     | yes       | 0      | 1.01 | warning        |
        | 10-minute unit     | no        | 2      | 4    | not applicable |
        | thirty minute unit | yes       | 0.5    | 4    | pass           |
        | thirty minute unit | yes       | 0.51   | 1    | warning        |
        | fast start         | yes       | 0.5    | 1    | pass           |
        | fast start         | yes       | 0.51   | 1    | warning        |
        | fast start         | yes       | 0.5    | 1.01 | warning        |

    @boundary
    Scenario Outline: The quickest start on a notification curve takes the place of the single figure
      Given "GT-1" is registered with:
        | thirty minute unit | yes |
      When "GT-1" sends commitment parameters with:
        | notification hours | <notice> |
        | notification curve | <curve>  |
        | minimum run hours  | 1        |
      Then the result under "quick-start-times" is <outcome>

      Examples:
        | notice | curve           | outcome |
        | 2      | 1 @ 0.5; 8 @ 2  | pass    |
        | 0.5    | 1 @ 0.51; 8 @ 2 | warning |

  @fifteen-minute-unit-mode
  Rule: A 15-minute unit bids only the fixed modes
    In either market, a unit that is qualified for 15-minute scheduling may bid ISO-Committed Fixed or Self-Committed
    Fixed, but neither flexible mode.
    Section: Dispatch Manual 6.1.1

    Background:
      Given "CEDAR_ST" is registered with:
        | fifteen minute unit | yes |

    Scenario: Cedar bids flexibly
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | mode | ISO-Committed Flexible |
      Then the bid is rejected under "fifteen-minute-unit-mode"

    Scenario: Cedar bids a fixed mode
      When "CEDAR_ST" sends a Day-Ahead bid with:
        | mode | ISO-Committed Fixed |
      Then the bid satisfies "fifteen-minute-unit-mode"

    @boundary
    Scenario Outline: A 15-minute unit bids a fixed mode in both markets
      Given "ST-1" is registered with:
        | fifteen minute unit | <qualified> |
      When "ST-1" sends a <market> bid for hour 14 with:
        | mode | <mode> |
      Then the result under "fifteen-minute-unit-mode" is <outcome>

      Examples:
        | qualified | market    | mode                    | outcome        |
        | yes       | Day-Ahead | ISO-Committed Fixed     | pass           |
        | yes       | Real-Time | Self-Committed Fixed    | pass           |
        | yes       | Day-Ahead | ISO-Committed Flexible  | rejection      |
        | yes       | Real-Time | Self-Committed Flexible | rejection      |
        | no        | Day-Ahead | ISO-Committed Flexible  | not applicable |

  @fifteen-minute-limit-lowered
  Rule: A 15-minute unit that converts its Day-Ahead bid lowers no UOLn, and covers its schedules
    When a 15-minute unit bids ISO-Committed Fixed in real time for an hour with any Day-Ahead schedule, its UOLn must
    be at least its Day-Ahead UOLn. It must also be at least the hour's scheduled energy, reserves and regulation added
    together.
    Section: Dispatch Manual 6.1.1

    Background:
      Given "CEDAR_ST" is registered with:
        | fifteen minute unit | yes |
      And "CEDAR_ST" has sent a Day-Ahead bid with:
        | mode | ISO-Committed Fixed |
        | UOLn | 100                 |
        | UOLe | 100                 |
      And "CEDAR_ST" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 60 |

    Scenario: Cedar covers its schedule, but lowers its limit
      When "CEDAR_ST" sends a Real-Time bid for hour 14 with:
        | mode | ISO-Committed Fixed |
        | UOLn | 80                  |
      Then the bid is rejected under "fifteen-minute-limit-lowered"

    Scenario: Cedar keeps its limit
      When "CEDAR_ST" sends a Real-Time bid for hour 14 with:
        | mode | ISO-Committed Fixed |
        | UOLn | 100                 |
      Then the bid satisfies "fifteen-minute-limit-lowered"

    @boundary
    Scenario Outline: On converting its bid, a 15-minute unit keeps its UOLn of 80 MW and covers its awards
      Given "ST-1" is registered with:
        | fifteen minute unit | yes |
      And "ST-1" has sent a Day-Ahead bid for hour 14 with:
        | mode | ISO-Committed Fixed |
        | UOLn | 80                  |
      And "ST-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW    | <energy> |
        | <service> MW | <MW>     |
      When "ST-1" sends a Real-Time bid for hour 14 with:
        | mode | ISO-Committed Fixed |
        | UOLn | <UOLn>              |
        | UOLe | <UOLe>              |
      Then the result under "fifteen-minute-limit-lowered" is <outcome>

      Examples:
        | energy | service                            | MW | UOLn | UOLe | outcome        |
        | 45     | regulation                         | 0  | 80   | 80   | pass           |
        | 45     | regulation                         | 0  | 79.9 | 100  | rejection      |
        | 80     | regulation                         | 10 | 90   | 90   | pass           |
        | 80     | regulation                         | 10 | 89.9 | 100  | rejection      |
        | 80     | 10-minute spinning reserve         | 10 | 89.9 | 100  | rejection      |
        | 80     | 30-minute spinning reserve         | 10 | 89.9 | 100  | rejection      |
        | 80     | 10-minute non-synchronised reserve | 10 | 89.9 | 100  | rejection      |
        | 80     | 30-minute non-synchronised reserve | 10 | 89.9 | 100  | rejection      |
        | 0      | regulation                         | 0  | 79.9 | 100  | not applicable |

    @boundary
    Scenario: A UOLe under those awards is refused too, since it is then under UOLn
      Given "ST-1" is registered with:
        | fifteen minute unit | yes |
      And "ST-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 90 |
      When "ST-1" sends a Real-Time bid for hour 14 with:
        | mode | ISO-Committed Fixed |
        | UOLn | 90                  |
        | UOLe | 89.9                |
      Then the rule "emergency-limit-below-normal" rejects

    @boundary
    Scenario Outline: Only a 15-minute unit's ISO-Committed Fixed bid in real time is held in this way
      Given "ST-1" is registered with:
        | fifteen minute unit | <qualified> |
      And "ST-1" has sent a Day-Ahead bid for hour 14 with:
        | mode | ISO-Committed Fixed |
        | UOLn | 80                  |
      And "ST-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 45 |
      When "ST-1" sends a <market> bid for hour 14 with:
        | mode             | <mode> |
        | UOLn             | 40     |
        | regulation price | 0      |
      Then the result under "fifteen-minute-limit-lowered" is <outcome>
      And the result under "fifteen-minute-service-prices" is <outcome>

      Examples:
        | qualified | market    | mode                 | outcome        |
        | yes       | Real-Time | ISO-Committed Fixed  | rejection      |
        | yes       | Real-Time | Self-Committed Fixed | not applicable |
        | yes       | Day-Ahead | ISO-Committed Fixed  | not applicable |
        | no        | Real-Time | ISO-Committed Fixed  | not applicable |

  @fifteen-minute-service-prices
  Rule: A 15-minute unit's ISO-Committed Fixed bid in real time has no reserve or regulation price, not even 0
    When a 15-minute unit bids ISO-Committed Fixed in real time, it must leave every reserve price, the regulation
    capacity price and the regulation movement price empty. A price of $0 is not empty.
    Section: Dispatch Manual 6.1.1

    Background:
      Given "CEDAR_ST" is registered with:
        | fifteen minute unit | yes |

    Scenario: Cedar enters $0 for regulation
      When "CEDAR_ST" sends a Real-Time bid for hour 14 with:
        | mode             | ISO-Committed Fixed |
        | regulation price | $0                  |
      Then the bid is rejected under "fifteen-minute-service-prices"

    Scenario: Cedar leaves the price empty
      When "CEDAR_ST" sends a Real-Time bid for hour 14 with:
        | mode             | ISO-Committed Fixed |
        | regulation price | empty               |
      Then the bid satisfies "fifteen-minute-service-prices"

    @boundary
    Scenario Outline: A price of $0 for a service is one price too many
      Given "ST-1" is registered with:
        | fifteen minute unit | yes |
      When "ST-1" sends a Real-Time bid for hour 14 with:
        | mode            | ISO-Committed Fixed |
        | <service> price | <price>             |
      Then the result under "fifteen-minute-service-prices" is <outcome>

      Examples:
        | service                            | price | outcome   |
        | regulation                         | empty | pass      |
        | regulation                         | 0     | rejection |
        | regulation movement                | 0     | rejection |
        | 10-minute spinning reserve         | 0     | rejection |
        | 30-minute spinning reserve         | 0     | rejection |
        | 10-minute non-synchronised reserve | 0     | rejection |
        | 30-minute non-synchronised reserve | 0     | rejection |
