Feature: Behind-the-Meter Net Generation
  How a generator that serves a Host Load on its own site bids what is left over.

  @host-load-needs-registration
  Rule: A supplier that serves a Host Load takes part only as Behind-the-Meter Net Generation
    A supplier that routinely serves a Host Load, other than Station Power alone, may bid Day-Ahead only if it is
    registered as a Behind-the-Meter Net Generation Resource.
    Section: Services Tariff 4.2.1.3.1

    Scenario: The mill's plant is registered as an ordinary generator
      Given "MILL_COGEN" is registered with:
        | kind             | generator |
        | serves host load | yes       |
      When "MILL_COGEN" sends a Day-Ahead self-committed bid
      Then the bid is rejected under "host-load-needs-registration"

    Scenario: The plant is registered as behind the meter
      Given "MILL_COGEN" is registered with:
        | kind             | behind the meter |
        | serves host load | yes              |
      When "MILL_COGEN" sends a Day-Ahead self-committed bid
      Then the bid satisfies "host-load-needs-registration"

    @boundary
    Scenario Outline: A supplier with a Host Load registers as such
      Given "MILL-1" is registered with:
        | injection limit  | 100         |
        | kind             | <kind>      |
        | serves host load | <host load> |
      When "MILL-1" sends a Day-Ahead self-committed bid for hour 14
      Then the result under "host-load-needs-registration" is <outcome>

      Examples:
        | kind             | host load | outcome        |
        | behind the meter | yes       | pass           |
        | generator        | yes       | rejection      |
        | generator        | no        | not applicable |

    @boundary
    Scenario Outline: Each market has its own Host Load rules, even for a bid sent after the Day-Ahead close
      Given "MILL-1" is registered with:
        | kind             | behind the meter |
        | serves host load | yes              |
        | injection limit  | 100              |
      And "MILL-1" has sent a Day-Ahead self-committed bid for hour 14 with:
        | host load | 20 |
      When "MILL-1" sends a <market> self-committed bid for hour 14 with:
        | host load | 30               |
        | sent at   | 2027-07-19 12:00 |
      Then the rule "<rule>" does not apply

      Examples:
        | market    | rule                         |
        | Real-Time | host-load-needs-registration |
        | Real-Time | host-load-forecast-missing   |
        | Day-Ahead | host-load-raised             |

  @host-load-forecast-missing
  Rule: A behind-the-meter resource forecasts its Host Load for each hour
    Each hour of a behind-the-meter resource's Day-Ahead bid must give a forecast of its Host Load. A forecast of 0 MW
    counts.
    Section: Services Tariff 4.2.1.1

    Background:
      Given "MILL_COGEN" is registered with:
        | kind | behind the meter |

    Scenario: The mill leaves out its forecast
      When "MILL_COGEN" sends a Day-Ahead self-committed bid with:
        | host load | empty |
      Then the bid is rejected under "host-load-forecast-missing"

    Scenario: The mill expects to use 30 MW
      When "MILL_COGEN" sends a Day-Ahead self-committed bid with:
        | host load | 30 |
      Then the bid satisfies "host-load-forecast-missing"

    @boundary
    Scenario Outline: Other generators are not bound by these rules
      Given "GT-1" is registered
      When "GT-1" sends a Day-Ahead bid for hour 14 with:
        | mode  | ISO-Committed Flexible |
        | UOLe  | 100                    |
        | curve | 60 @ 40; 100 @ 50      |
      Then the rule "<rule>" does not apply

      Examples:
        | rule                                  |
        | host-load-forecast-missing            |
        | behind-the-meter-mode                 |
        | emergency-limit-above-injection-limit |
        | steps-within-host-load                |

  @host-load-not-allowed
  Rule: Only a behind-the-meter resource gives a Host Load
    In either market, a supplier that is registered as anything but behind-the-meter may give no Host Load, not even 0 MW.
    Section: User's Guide 7.4.1

    Scenario: Alder fills in a Host Load by mistake
      Given "ALDER_CC" is registered with:
        | kind | generator |
      When "ALDER_CC" sends a Day-Ahead bid with:
        | host load | 30 |
      Then the bid is rejected under "host-load-not-allowed"

    Scenario: The mill gives its Host Load
      Given "MILL_COGEN" is registered with:
        | kind | behind the meter |
      When "MILL_COGEN" sends a Day-Ahead self-committed bid with:
        | host load | 30 |
      Then the bid satisfies "host-load-not-allowed"

    @boundary
    Scenario Outline: No other kind of supplier gives a Host Load
      Given "CAMPUS" is registered with:
        | kind | <kind> |
      When "CAMPUS" sends a <market> self-committed bid for hour 14 with:
        | host load | <host load> |
      Then the result under "host-load-not-allowed" is <outcome>

      Examples:
        | kind             | market    | host load | outcome        |
        | behind the meter | Day-Ahead | 30        | pass           |
        | generator        | Day-Ahead | 0.1       | rejection      |
        | storage          | Real-Time | 30        | rejection      |
        | generator        | Day-Ahead | empty     | not applicable |

  @host-load-negative
  Rule: A Host Load is not negative
    In either market, the Host Load that a behind-the-meter resource gives should be 0 MW or more.
    Section: User's Guide 7.4.1

    Scenario: The mill enters its consumption with a minus sign
      Given "MILL_COGEN" is registered with:
        | kind | behind the meter |
      When "MILL_COGEN" sends a Day-Ahead self-committed bid with:
        | host load | -30 |
      Then the bid draws a warning under "host-load-negative"

    Scenario: The mill is shut for the day and uses nothing
      Given "MILL_COGEN" is registered with:
        | kind | behind the meter |
      When "MILL_COGEN" sends a Day-Ahead self-committed bid with:
        | host load | 0 |
      Then the bid satisfies "host-load-negative"

    @boundary
    Scenario Outline: A behind-the-meter resource's Host Load goes down to 0 MW and no further
      Given "MILL-1" is registered with:
        | kind | <kind> |
      When "MILL-1" sends a <market> self-committed bid for hour 14 with:
        | host load | <host load> |
      Then the result under "host-load-negative" is <outcome>

      Examples:
        | kind             | market    | host load | outcome          |
        | behind the meter | Day-Ahead | 0.1       | pass             |
        | behind the meter | Day-Ahead | 0         | pass             |
        | behind the meter | Day-Ahead | -0.1      | warning          |
        | behind the meter | Real-Time | -0.1      | warning          |
        | behind the meter | Real-Time | empty     | nothing to check |
        | behind the meter | Day-Ahead | unknown   | not checked      |
        | generator        | Day-Ahead | -0.1      | not applicable   |

    @boundary
    Scenario: A bid with a Host Load is taken for behind-the-meter even without a registration
      When "MILL-2" sends a Day-Ahead self-committed bid for hour 14 with:
        | host load | -5 |
      Then the bid draws a warning under "host-load-negative"

  @behind-the-meter-mode
  Rule: A behind-the-meter resource bids in a self-committed mode
    In either market, a behind-the-meter resource must bid Self-Committed Flexible or Self-Committed Fixed.
    Section: User's Guide 7.4

    Background:
      Given "MILL_COGEN" is registered with:
        | kind | behind the meter |

    Scenario: The mill asks NYISO to commit it
      When "MILL_COGEN" sends a Day-Ahead bid with:
        | mode | ISO-Committed Flexible |
      Then the bid is rejected under "behind-the-meter-mode"

    Scenario: The mill commits itself
      When "MILL_COGEN" sends a Day-Ahead self-committed bid with:
        | mode | Self-Committed Flexible |
      Then the bid satisfies "behind-the-meter-mode"

    @boundary
    Scenario Outline: The bid has a Host Load, a self-committed mode and a UOLe within the Injection Limit
      Given "MILL-1" is registered with:
        | kind             | behind the meter |
        | serves host load | yes              |
        | injection limit  | 100              |
      When "MILL-1" sends a Day-Ahead self-committed bid for hour 14 with:
        | <field> | <value> |
      Then the result under "<rule>" is <outcome>

      Examples:
        | field     | value                   | rule                                  | outcome     |
        | host load | 0                       | host-load-forecast-missing            | pass        |
        | host load | empty                   | host-load-forecast-missing            | rejection   |
        | host load | unknown                 | host-load-forecast-missing            | not checked |
        | mode      | Self-Committed Flexible | behind-the-meter-mode                 | pass        |
        | mode      | Self-Committed Fixed    | behind-the-meter-mode                 | pass        |
        | mode      | ISO-Committed Flexible  | behind-the-meter-mode                 | rejection   |
        | mode      | ISO-Committed Fixed     | behind-the-meter-mode                 | rejection   |
        | UOLe      | 100                     | emergency-limit-above-injection-limit | pass        |
        | UOLe      | 100.1                   | emergency-limit-above-injection-limit | rejection   |

  @emergency-limit-above-injection-limit
  Rule: A behind-the-meter resource's UOLe is within its Injection Limit
    In either market, a behind-the-meter resource's emergency upper operating limit (UOLe) may be no higher than its
    registered Injection Limit.
    Section: Services Tariff 4.2.3; User's Guide 7.4.1

    Background:
      Given "MILL_COGEN" is registered with:
        | kind            | behind the meter |
        | injection limit | 100              |

    Scenario: The mill offers more in an emergency than it may inject
      When "MILL_COGEN" sends a Day-Ahead self-committed bid with:
        | UOLe | 110 |
      Then the bid is rejected under "emergency-limit-above-injection-limit"

    Scenario: The mill offers exactly its Injection Limit
      When "MILL_COGEN" sends a Day-Ahead self-committed bid with:
        | UOLe | 100 |
      Then the bid satisfies "emergency-limit-above-injection-limit"

  @normal-limit-ignores-host-load
  Rule: A behind-the-meter resource's UOLn is net of its Host Load
    In either market, a behind-the-meter resource's normal upper operating limit (UOLn) may be at most its registered
    maximum less the hour's Host Load, or 0 MW if nothing is left. The registered maximum is the season's, or else the
    Operating Capacity.
    Section: User's Guide 7.4.1

    Background:
      Given "MILL_COGEN" is registered with:
        | kind               | behind the meter |
        | operating capacity | 100              |

    Scenario: The mill offers its whole plant while using 30 MW itself
      When "MILL_COGEN" sends a Day-Ahead self-committed bid with:
        | host load | 30  |
        | UOLn      | 100 |
      Then the bid is rejected under "normal-limit-ignores-host-load"

    Scenario: The mill offers the 70 MW that are left
      When "MILL_COGEN" sends a Day-Ahead self-committed bid with:
        | host load | 30 |
        | UOLn      | 70 |
      Then the bid satisfies "normal-limit-ignores-host-load"

    @boundary
    Scenario Outline: UOLn is what the Host Load leaves of the registered maximum
      Given "CAMPUS" is registered with:
        | kind               | <kind> |
        | operating capacity | 100    |
      When "CAMPUS" sends a Day-Ahead self-committed bid for hour 14 with:
        | host load | 30     |
        | UOLn      | <UOLn> |
      Then the result under "normal-limit-ignores-host-load" is <outcome>

      Examples:
        | kind             | UOLn | outcome        |
        | behind the meter | 70   | pass           |
        | behind the meter | 70.1 | rejection      |
        | generator        | 70.1 | not applicable |

    @boundary
    Scenario Outline: A Host Load above the plant's size leaves a UOLn of 0 MW
      When "MILL_COGEN" sends a Real-Time self-committed bid for hour 14 with:
        | host load | 120    |
        | UOLn      | <UOLn> |
      Then the result under "normal-limit-ignores-host-load" is <outcome>

      Examples:
        | UOLn | outcome   |
        | 0    | pass      |
        | 0.1  | rejection |

  @steps-within-host-load
  Rule: Only steps above the Host Load are considered
    In either market, each step of a behind-the-meter resource's energy curve should end above the hour's Host Load. The
    curve's MW are gross: they include the Host Load. NYISO passes over a step that ends at or below it.
    Section: Services Tariff 4.2.1.3.1, 4.2.3; User's Guide 7.4.1

    Background:
      Given "MILL_COGEN" is registered with:
        | kind | behind the meter |

    Scenario: The mill's first step lies within its own load
      When "MILL_COGEN" sends a Day-Ahead self-committed bid with:
        | host load | 30               |
        | curve     | 20 @ 40; 70 @ 50 |
      Then the bid draws a notice under "steps-within-host-load"

    Scenario: Both steps end above the mill's load
      When "MILL_COGEN" sends a Day-Ahead self-committed bid with:
        | host load | 30               |
        | curve     | 50 @ 40; 70 @ 50 |
      Then the bid satisfies "steps-within-host-load"

    @boundary
    Scenario Outline: A step that ends at 60 MW counts only if the Host Load is less
      Given "MILL-1" is registered with:
        | kind             | behind the meter |
        | serves host load | yes              |
        | injection limit  | 100              |
      When "MILL-1" sends a Day-Ahead self-committed bid for hour 14 with:
        | curve     | 60 @ 40; 100 @ 50 |
        | host load | <host load>       |
      Then the result under "steps-within-host-load" is <outcome>

      Examples:
        | host load | outcome |
        | 59.9      | pass    |
        | 60        | notice  |
        | 60.1      | notice  |

  @host-load-raised
  Rule: A Real-Time Host Load leaves room for the Day-Ahead schedule
    A Real-Time bid may give a higher Host Load than the Day-Ahead bid did only if the registered maximum, less the new
    Host Load, still covers the hour's Day-Ahead energy schedule. A bid sent by the 05:00 Day-Ahead close, with no
    schedule yet, is exempt.
    Section: User's Guide 7.4.1

    Background:
      Given "MILL_COGEN" is registered with:
        | kind               | behind the meter |
        | operating capacity | 100              |
      And "MILL_COGEN" has sent a Day-Ahead self-committed bid with:
        | host load | 20 |
      And "MILL_COGEN" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 70 |

    Scenario: The mill's load grows into the MW that it has sold
      When "MILL_COGEN" sends a Real-Time self-committed bid for hour 14 with:
        | host load | 40 |
      Then the bid is rejected under "host-load-raised"

    Scenario: The mill's load grows, but 70 MW are still left
      When "MILL_COGEN" sends a Real-Time self-committed bid for hour 14 with:
        | host load | 30 |
      Then the bid satisfies "host-load-raised"

    @boundary
    Scenario Outline: A 100 MW plant scheduled for 70 MW has room for a Host Load of 30 MW
      Given "MILL-1" is registered with:
        | kind               | behind the meter |
        | serves host load   | yes              |
        | injection limit    | 100              |
        | operating capacity | 100              |
        | summer max         | 100              |
      And "MILL-1" has sent a Day-Ahead self-committed bid for hour 14 with:
        | host load | <Day-Ahead> |
      And "MILL-1" has a Day-Ahead schedule for hour 14 with:
        | energy MW | <scheduled> |
      When "MILL-1" sends a Real-Time self-committed bid for hour 14 with:
        | host load | <Real-Time> |
      Then the result under "host-load-raised" is <outcome>

      Examples:
        | Day-Ahead | scheduled | Real-Time | outcome   |
        | 20        | 70        | 30        | pass      |
        | 20        | 70        | 30.1      | rejection |
        | 20        | 0         | 30.1      | pass      |
        | 40        | 70        | 40        | pass      |

    @boundary
    Scenario: A Real-Time bid that gives no Host Load has not raised it
      When "MILL_COGEN" sends a Real-Time self-committed bid for hour 14 with:
        | host load | empty |
      Then the result under "host-load-raised" is not applicable

    @boundary
    Scenario Outline: A Host Load may rise freely until a Day-Ahead schedule can exist
      Given "MILL-2" is registered with:
        | kind               | behind the meter |
        | operating capacity | 100              |
      And "MILL-2" has sent a Day-Ahead self-committed bid for hour 14 on 2027-07-21 with:
        | host load | 20 |
      When "MILL-2" sends a Real-Time self-committed bid for hour 14 on 2027-07-21 with:
        | host load | 40     |
        | sent at   | <sent> |
      Then the result under "host-load-raised" is <outcome>

      Examples:
        | sent             | outcome        |
        | 2027-07-20 05:00 | not applicable |
        | 2027-07-20 05:01 | not checked    |
