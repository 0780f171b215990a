Feature: Energy storage
  Storage bids one curve across withdrawal and injection, and elects for the whole day who manages its energy level
  (Services Tariff 4.2.1.3.1). Whatever can withdraw gives a Lower Operating Limit (4.2.1.3.3). Storage states its
  storage limits; NYISO needs a beginning level and an efficiency to manage it, and a unit that manages itself must
  bid what it can deliver. An aggregation of storage alone is treated alike (4.2.1.3.4).

  Background:
    Given "ESR-1" is registered with:
      | kind | storage |

  @boundary
  Scenario Outline: Storage gives a curve, operating and storage limits, and an election
    When "ESR-1" sends a Day-Ahead storage bid for hour 14 with:
      | UOLe                | 20          |
      | energy management   | ISO-Managed |
      | Lower Storage Limit | 0           |
      | Upper Storage Limit | 80          |
      | UOLn                | 20          |
      | <field>             | <value>     |
    Then the result under "<rule>" is <outcome>

    Examples:
      | field                 | value           | rule                           | outcome     |
      | curve                 | 0 @ 15; 20 @ 60 | storage-curve-missing          | pass        |
      | curve                 | empty           | storage-curve-missing          | rejection   |
      | lower operating limit | 0               | lower-limit-missing            | pass        |
      | lower operating limit | empty           | lower-limit-missing            | rejection   |
      | lower operating limit | unknown         | lower-limit-missing            | not checked |
      | lower operating limit | 19.9            | lower-limit-above-upper        | pass        |
      | lower operating limit | 20              | lower-limit-above-upper        | pass        |
      | lower operating limit | 20.1            | lower-limit-above-upper        | warning     |
      | lower storage limit   | 80              | storage-limits-invalid         | pass        |
      | lower storage limit   | 80.1            | storage-limits-invalid         | rejection   |
      | lower storage limit   | empty           | storage-limits-invalid         | rejection   |
      | upper storage limit   | empty           | storage-limits-invalid         | rejection   |
      | energy management     | ISO-Managed     | energy-management-missing      | pass        |
      | energy management     | Self-Managed    | energy-management-missing      | pass        |
      | energy management     | Automatic       | energy-management-missing      | rejection   |
      | energy management     | empty           | energy-management-missing      | rejection   |
      | beginning energy      | -0.1            | beginning-level-outside-limits | rejection   |
      | beginning energy      | 0               | beginning-level-outside-limits | pass        |
      | beginning energy      | 80              | beginning-level-outside-limits | pass        |
      | beginning energy      | 80.1            | beginning-level-outside-limits | rejection   |

  @boundary
  Scenario Outline: A generator is not asked for what storage gives
    Given "GT-1" is registered
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | UOLe                   | 100                    |
      | minimum generation MW  | 20                     |
      | curve                  | 60 @ 40; 100 @ 50      |
      | mode                   | ISO-Committed Flexible |
      | Minimum Generation Bid | 800                    |
      | Start-Up Bid           | 1500                   |
    Then the rule "<rule>" does not apply

    Examples:
      | rule                              |
      | storage-curve-missing             |
      | lower-limit-missing               |
      | storage-limits-invalid            |
      | energy-management-missing         |
      | energy-management-changes         |
      | beginning-level-missing           |
      | roundtrip-efficiency-invalid      |
      | self-managed-level-outside-limits |
      | commitment-bids-not-allowed       |

  Scenario: Any Withdrawal-Eligible Generator gives a Lower Operating Limit
    Given "PUMP-1" is registered with:
      | withdrawal eligible | yes |
    When "PUMP-1" sends a Day-Ahead bid for hour 14
    Then the rule "lower-limit-missing" rejects

  @boundary
  Scenario Outline: Only what is Withdrawal-Eligible bids negative MW
    Given "UNIT-1" is registered with:
      | kind                | <kind>     |
      | withdrawal eligible | <eligible> |
    When "UNIT-1" sends a Day-Ahead bid for hour 14 with:
      | curve | <first MW> @ 40; 100 @ 50 |
    Then the result under "withdrawal-not-eligible" is <outcome>

    Examples:
      | kind             | eligible | first MW | outcome        |
      | generator        | no       | -0.1     | warning        |
      | generator        | no       | 0        | not applicable |
      | generator        | yes      | -0.1     | pass           |
      | aggregation      | no       | -0.1     | warning        |
      | behind the meter | no       | -0.1     | warning        |
      | storage          | no       | -0.1     | not applicable |

  Scenario: A bid with storage limits is taken for storage even without a registration
    When "ESR-2" sends a Day-Ahead storage bid for hour 14 with:
      | energy management     | ISO-Managed |
      | Lower Storage Limit   | 0           |
      | Upper Storage Limit   | 80          |
      | lower operating limit | empty       |
    Then the rule "lower-limit-missing" rejects

  @boundary
  Scenario Outline: What an aggregation gives depends on its members
    Given "AGG-1" is registered with:
      | kind | aggregation |
    And "AGG-1" has a member with:
      | kind | <first> |
    And "AGG-1" has a member with:
      | kind                | <second>   |
      | withdrawal eligible | <eligible> |
    When "AGG-1" sends a Day-Ahead bid for hour 14
    Then the result under "lower-limit-missing" is <lower limit>
    And the result under "storage-limits-invalid" is <storage limits>

    Examples:
      | first     | second    | eligible | lower limit    | storage limits |
      | storage   | storage   | yes      | rejection      | rejection      |
      | generator | storage   | yes      | rejection      | not applicable |
      | generator | generator | yes      | rejection      | not applicable |
      | generator | generator | no       | not applicable | not applicable |
      | generator | storage   | no       | rejection      | not applicable |

  @boundary
  Scenario Outline: The election holds all day Day-Ahead, and may change in real time
    When "ESR-1" sends a <market> storage bid for hour 14 with:
      | energy management | ISO-Managed |
    And "ESR-1" sends a <market> storage bid for hour 18 with:
      | energy management | <later election> |
    Then the result under "energy-management-changes" is <outcome>

    Examples:
      | market    | later election | outcome        |
      | Day-Ahead | ISO-Managed    | pass           |
      | Day-Ahead | Self-Managed   | rejection      |
      | Real-Time | Self-Managed   | not applicable |

  @boundary
  Scenario Outline: NYISO needs a Beginning Energy Level to manage the day
    When "ESR-1" sends a <market> storage bid for hour 0 with:
      | energy management | <election> |
      | beginning energy  | <level>    |
    Then the result under "beginning-level-missing" is <outcome>

    Examples:
      | market    | election     | level | outcome        |
      | Day-Ahead | ISO-Managed  | 0     | pass           |
      | Day-Ahead | ISO-Managed  | empty | rejection      |
      | Day-Ahead | Self-Managed | empty | not applicable |
      | Real-Time | ISO-Managed  | empty | not applicable |

  @boundary
  Scenario Outline: NYISO needs a Roundtrip Efficiency too
    Given "ESR-1" is registered with:
      | roundtrip efficiency | <efficiency> |
    When "ESR-1" sends a Day-Ahead storage bid for hour 14 with:
      | energy management | <election> |
    Then the result under "roundtrip-efficiency-invalid" is <outcome>

    Examples:
      | election     | efficiency | outcome        |
      | ISO-Managed  | 0          | rejection      |
      | ISO-Managed  | 0.01       | pass           |
      | ISO-Managed  | 1          | pass           |
      | ISO-Managed  | 1.01       | rejection      |
      | ISO-Managed  | unknown    | not checked    |
      | Self-Managed | 0          | not applicable |

  @boundary
  Scenario Outline: Two self-committed hours from 40 MWh stay between 0 and 80 MWh
    Given "ESR-1" is registered with:
      | roundtrip efficiency | <efficiency> |
    When "ESR-1" sends a Day-Ahead storage bid for hours 0-1 with:
      | Beginning Energy Level | 40                   |
      | Lower Storage Limit    | 0                    |
      | Upper Storage Limit    | 80                   |
      | mode                   | Self-Committed Fixed |
      | energy management      | <election>           |
      | self-committed MW      | <MW>                 |
      | lower operating limit  | -30                  |
      | UOLn                   | 30                   |
      | UOLe                   | 30                   |
    Then the result under "self-managed-level-outside-limits" is <outcome>

    Examples:
      | election     | MW    | efficiency | outcome        |
      | Self-Managed | 20    | 0.8        | pass           |
      | Self-Managed | 20.1  | 0.8        | breach         |
      | Self-Managed | -20   | 1          | pass           |
      | Self-Managed | -20.1 | 1          | breach         |
      | Self-Managed | -25   | 0.8        | pass           |
      | Self-Managed | -25.1 | 0.8        | breach         |
      | ISO-Managed  | 20.1  | 0.8        | not applicable |

  @boundary
  Scenario Outline: Resources that count as always committed bid no commitment costs
    Given "UNIT-1" is registered with:
      | kind | <kind> |
    When "UNIT-1" sends a Day-Ahead self-committed bid for hour 14 with:
      | <field> | <value> |
    Then the result under "commitment-bids-not-allowed" is <outcome>

    Examples:
      | kind             | field                   | value | outcome   |
      | storage          | start-up cost           | empty | pass      |
      | storage          | start-up cost           | 1     | rejection |
      | storage          | minimum generation MW   | 1     | rejection |
      | storage          | minimum generation cost | 1     | rejection |
      | aggregation      | start-up cost           | 100   | rejection |
      | DER aggregation  | start-up cost           | 100   | rejection |
      | behind the meter | minimum generation MW   | 10    | rejection |
      | storage          | start-up cost           | 0     | pass      |

  Scenario: Storage that offers regulation alone needs no energy curve
    When "ESR-1" sends a Day-Ahead storage bid for hour 14 with:
      | energy management   | ISO-Managed |
      | Lower Storage Limit | 0           |
      | Upper Storage Limit | 80          |
      | curve               | empty       |
      | UOLe                | empty       |
      | regulation MW       | 10          |
    Then the rule "storage-curve-missing" does not apply

  Scenario: One Beginning Energy Level serves the whole day
    When "ESR-1" sends a Day-Ahead storage bid for hour 0 with:
      | energy management      | ISO-Managed |
      | Beginning Energy Level | 40          |
    And "ESR-1" sends a Day-Ahead storage bid for hour 1 with:
      | energy management | ISO-Managed |
      | beginning energy  | empty       |
    Then the rule "beginning-level-missing" passes for hours 0-1

  @boundary
  Scenario Outline: A flexible unit's level follows its Day-Ahead schedule, with the loss taken on withdrawal
    Given "ESR-1" is registered with:
      | roundtrip efficiency | 0.8 |
    And "ESR-1" has a Day-Ahead schedule for hour 0 with:
      | energy MW | <MW> |
    When "ESR-1" sends a <market> storage bid for hours 0-1 with:
      | mode                   | ISO-Committed Flexible |
      | Beginning Energy Level | 40                     |
      | Lower Storage Limit    | 0                      |
      | Upper Storage Limit    | 80                     |
      | energy management      | <election>             |
    Then "planned level MWh" is <level> for "ESR-1" for hours 0-1
    And the result under "self-managed-level-outside-limits" is <outcome>

    Examples:
      | market    | election     | MW  | level | outcome        |
      | Day-Ahead | Self-Managed | 0.5 | 39.5  | pass           |
      | Day-Ahead | Self-Managed | -10 | 48    | pass           |
      | Day-Ahead | ISO-Managed  | -10 | empty | not applicable |
      | Real-Time | Self-Managed | -10 | empty | not applicable |

  @boundary
  Scenario Outline: A Lower Operating Limit is for storage and other suppliers that may withdraw
    Given "UNIT-1" is registered with:
      | kind                | <kind>     |
      | withdrawal eligible | <eligible> |
    When "UNIT-1" sends a <market> bid for hour 14 with:
      | lower operating limit | <limit> |
    Then the result under "lower-limit-not-allowed" is <outcome>

    Examples:
      | kind        | eligible | market    | limit | outcome        |
      | storage     | no       | Day-Ahead | -20   | pass           |
      | generator   | yes      | Day-Ahead | -20   | pass           |
      | generator   | no       | Day-Ahead | -0.1  | rejection      |
      | generator   | no       | Real-Time | 0.1   | rejection      |
      | generator   | no       | Day-Ahead | empty | not applicable |
      | aggregation | no       | Day-Ahead | 0     | pass           |

  Scenario: An unregistered unit that bids as storage may give a Lower Operating Limit
    When "ESR-2" sends a Day-Ahead storage bid for hour 14 with:
      | energy management     | ISO-Managed |
      | Lower Storage Limit   | 0           |
      | Upper Storage Limit   | 80          |
      | lower operating limit | -20         |
    Then the rule "lower-limit-not-allowed" passes

  Scenario: A generator has no energy level to keep, whatever its bid elects
    Given "GT-1" is registered with:
      | kind | generator |
    When "GT-1" sends a Day-Ahead bid for hour 14 with:
      | mode              | ISO-Committed Flexible |
      | energy management | Self-Managed           |
    Then the rule "self-managed-level-outside-limits" does not apply
