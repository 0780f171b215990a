Feature: Behind-the-Meter Net Generation
  A supplier with a Host Load beyond Station Power enters the Day-Ahead Market only as Behind-the-Meter Net
  Generation (Services Tariff 4.2.1.3.1) and forecasts that load hourly (4.2.1.1). NYISO looks only at steps above the
  Host Load, within the Injection Limit (4.2.3). The User's Guide (7.4, 7.4.1) allows only self-committed modes, and
  no rise in the Host Load that would put the Day-Ahead schedule out of reach. UOLn is net of the Host Load, which no
  other kind of supplier gives.

  Background:
    Given "MILL-1" is registered with:
      | kind             | behind the meter |
      | serves host load | yes              |
      | injection limit  | 100              |

  @boundary
  Scenario Outline: A supplier with a Host Load registers as such
    Given "MILL-1" is registered with:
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
  Scenario Outline: The bid has a Host Load, a self-committed mode and a UOLe within the Injection Limit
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

  @boundary
  Scenario Outline: A step that ends at 60 MW counts only if the Host Load is less
    When "MILL-1" sends a Day-Ahead self-committed bid for hour 14 with:
      | curve     | 60 @ 40; 100 @ 50 |
      | host load | <host load>       |
    Then the result under "steps-within-host-load" is <outcome>

    Examples:
      | host load | outcome |
      | 59.9      | pass    |
      | 60        | notice  |
      | 60.1      | notice  |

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

  @boundary
  Scenario Outline: A 100 MW plant scheduled for 70 MW has room for a Host Load of 30 MW
    Given "MILL-1" is registered with:
      | operating capacity | 100 |
      | summer max         | 100 |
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
  Scenario Outline: Each market has its own Host Load rules, even for a bid sent after the Day-Ahead close
    Given "MILL-1" has sent a Day-Ahead self-committed bid for hour 14 with:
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
