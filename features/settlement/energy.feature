@first
Feature: Energy, Day-Ahead and in real time
  What suppliers are paid, and purchasers pay, for energy in the LBMP market.

  @day-ahead-energy @position-role @energy-sold
  Rule: A Day-Ahead schedule settles at the Day-Ahead LBMP
    Suppliers, virtual supply and imports are paid the Day-Ahead LBMP for each MWh scheduled; loads, virtual load, exports
    and charging storage pay it. The price is that of the unit's bus, the load's zone or the Proxy Generator Bus. Energy
    that moves under a bilateral is left out.
    Section: Services Tariff 4.2.6

    Scenario: Alder sells 100 MW at $30
      Given "ALDER_CC" has a price for hour 14 with:
        | market | Day-Ahead |
        | LBMP   | $30       |
      And "ALDER_CC" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      When the day is settled
      Then "ALDER_CC" is paid $3,000 for "Day-Ahead energy"

    Scenario: Metro buys 90 MW at $50
      Given "METRO_LOAD" has a price for hour 14 with:
        | market | Day-Ahead |
        | LBMP   | $50       |
      And "METRO_LOAD" has a Day-Ahead schedule for hour 14 with:
        | role      | load |
        | energy MW | 90   |
      When the day is settled
      Then "METRO_LOAD" pays $4,500 for "Day-Ahead energy"

    @boundary
    Scenario: Without a registration, a zone or a bus with a load bid buys, and anything else sells
      Given "WEST" has a price with:
        | market | DA |
        | LBMP   | 30 |
      And "WEST" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 50 |
      And "WEST" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 10 |
      And "MILL" has sent a Day-Ahead load bid for hour 14
      And "MILL" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 90 |
      And "MILL" has a price for hour 14 with:
        | market | DA |
        | LBMP   | 31 |
      And "GT" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "GT" has a price for hour 14 with:
        | market | DA |
        | LBMP   | -5 |
      When the day is settled
      Then "WEST" pays 300 for "Day-Ahead energy"
      And "MILL" pays 2790 for "Day-Ahead energy"
      And "GT" pays 500 for "Day-Ahead energy"
      And the statement says "Where GT, MILL, WEST had no real-time schedule or meter reading, nothing is balanced."

    @boundary
    Scenario Outline: Without a registration, the schedule's role says who buys
      Given "WEST" has a price with:
        | market | DA |
        | LBMP   | 30 |
      And "WEST" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 50 |
      And "X" has a price with:
        | market | DA |
        | LBMP   | 30 |
      And "X" has a Day-Ahead schedule for hour 15 with:
        | energy MW | 10     |
        | role      | <role> |
      When the day is settled
      # A negative amount is a charge.
      Then "X" is paid <result> for "Day-Ahead energy"

      Examples:
        | role  | result |
        | load  | -300   |
        | empty | 300    |

    @boundary
    Scenario Outline: A sale to or purchase from the LBMP market settles at its Proxy Generator Bus
      Given "WEST" has a price with:
        | market | DA |
        | LBMP   | 30 |
      And "WEST" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 50 |
      And the <kind> "T" was requested <market> for hour 14
      And "T" has a Day-Ahead schedule for hour 14 with:
        | energy MW | <schedule> |
      And "T" has a real-time schedule for hour 14 with:
        | energy MW | 80 |
      And "PJM_GEN_KEYSTONE" has a price with:
        | market | DA |
        | LBMP   | 20 |
      And "PJM_GEN_KEYSTONE" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 25 |
      When the day is settled
      # A negative amount is a charge.
      Then "T" is paid <day-ahead> for "Day-Ahead energy"
      And "T" is paid <real time> for "Real-Time balancing energy"
      And the statement does not say "Usage"

      Examples:
        | kind   | market    | schedule | day-ahead | real time |
        | import | Day-Ahead | 100      | 2000      | -500      |
        | export | Real-Time | 0        | 0         | -2000     |

    @boundary
    Scenario: The energy of a bilateral is not traded in the LBMP market
      Given "WEST" has a price with:
        | market | DA |
        | LBMP   | 30 |
      And "WEST" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 50 |
      And the import "T" was requested Day-Ahead for hour 15 with:
        | bilateral           | yes  |
        | Point of Withdrawal | WEST |
      And "T" has a Day-Ahead schedule for hour 15 with:
        | energy MW | 100 |
      And "PJM_GEN_KEYSTONE" has a price with:
        | market | DA |
        | LBMP   | 20 |
      When the day is settled
      Then the statement says "Firm total: -1,000.00 dollars, in 1 line."

  @real-time-deviation @position-quantities @balancing-energy @derated-energy @supplemental-energy @converted-energy
  Rule: A departure from the Day-Ahead schedule settles at the Real-Time LBMP
    In each interval, real-time MW less Day-Ahead MW, apart from bilaterals, settle at the Real-Time LBMP. Real-time MW
    come from the first of these that exists: a converted demand reduction, a meter reading, a binding real-time
    schedule, a changed CLR or ELR schedule. A virtual position's are zero. Conversions, changed schedules and
    Supplemental Resource Evaluation (SRE) commitments are shown as separate charges.
    Section: Services Tariff 4.4.2.4, 4.4.2.5, 4.4.2.7; ICAP Manual Attachment M 1.1, 1.2; Operations Manual 5.7.12

    Background:
      Given "ALDER_CC" has a price for hour 14 with:
        | market | Day-Ahead |
        | LBMP   | $30       |
      And "ALDER_CC" has a price for hour 14 with:
        | market | Real-Time |
        | LBMP   | $50       |

    Scenario: Alder falls 10 MW short, and buys them back
      Given "ALDER_CC" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 100 |
      And "ALDER_CC" has a meter reading for hour 14 with:
        | actual MW | 90 |
      When the day is settled
      Then "ALDER_CC" pays $500 for "Real-Time balancing energy"

    Scenario: Alder has no Day-Ahead schedule, and runs on an SRE commitment
      Given "ALDER_CC" has a supplemental commitment for hour 14
      And "ALDER_CC" has a meter reading for hour 14 with:
        | actual MW | 60 |
      When the day is settled
      Then "ALDER_CC" is paid $3,000 for "SRE energy"

    @boundary
    Scenario Outline: The schedule settles at the Day-Ahead price, and a deviation from it at the Real-Time price
      Given "WEST" has a price with:
        | market | DA |
        | LBMP   | 30 |
      And "WEST" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 50 |
      And "X" is registered with:
        | kind | <kind> |
        | zone | A      |
      And "X" has a Day-Ahead schedule for hour 14 with:
        | energy MW | <schedule> |
      And "X" has a meter reading for hour 14 with:
        | actual MW | <actual> |
      When the day is settled
      # A negative amount is a charge.
      Then "X" is paid <day-ahead> for "Day-Ahead energy"
      And "X" is paid <real time> for "Real-Time balancing energy"
      And "X" pays 0 for "SRE energy"
      And "X" pays 0 for "CLR or ELR balancing energy"
      And "X" pays 0 for "Converted demand reduction"
      And the statement does not say "stimate"

      Examples:
        | kind      | schedule | actual | day-ahead | real time |
        | generator | 100      | 110    | 3000      | 500       |
        | generator | 100      | 0      | 3000      | -5000     |
        | storage   | -20      | -10    | -600      | 500       |
        | load      | 100      | 110    | -3000     | -500      |

    @boundary
    Scenario Outline: A virtual position is closed out in full in real time
      Given "WEST" has a price with:
        | market | DA |
        | LBMP   | 30 |
      And "WEST" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 50 |
      And "V" is registered with:
        | kind | <kind> |
        | zone | A      |
      And "V" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 10 |
      When the day is settled
      # A negative amount is a charge.
      Then "V" is paid <day-ahead> for "Day-Ahead energy"
      And "V" is paid <real time> for "Real-Time balancing energy"

      Examples:
        | kind           | day-ahead | real time |
        | virtual_load   | -300      | 500       |
        | virtual_supply | 300       | -500      |

    @boundary
    Scenario: Each interval counts for its own length, and a later price holds over an earlier one
      Given "WEST" has a price with:
        | market | DA |
        | LBMP   | 30 |
      And "WEST" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 50 |
      And "WEST" has a price with:
        | market | RT    |
        | start  | 14:00 |
        | end    | 14:06 |
        | LBMP   | 250   |
      And "WEST" has a meter reading for hour 14 with:
        | actual MW | 10 |
      When the day is settled
      # 10 MW for 6 minutes at $250, and for 54 minutes at $50.
      Then "WEST" pays 700 for "Real-Time balancing energy"
      And the statement says "The input has no Day-Ahead schedule for WEST"

    @boundary
    Scenario: A meter reading holds over a base point, and an advisory schedule is not settled
      Given "WEST" has a price with:
        | market | DA |
        | LBMP   | 30 |
      And "WEST" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 50 |
      And "GT" is registered with:
        | zone | A |
      And "GT" has a real-time schedule for hour 14 with:
        | energy MW | 40 |
      And "GT" has a meter reading with:
        | start     | 14:00 |
        | end       | 14:30 |
        | actual MW | 20    |
      And "GT" has a real-time schedule for hours 14-15 with:
        | energy MW | 99  |
        | advisory  | yes |
      When the day is settled
      Then "GT" is paid 1500 for "Real-Time balancing energy"

    @boundary
    Scenario: A missing price is an error
      Given "WEST" has a price with:
        | market | DA |
        | LBMP   | 30 |
      And "WEST" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 50 |
      And "WEST" has a meter reading for hours 14-15 with:
        | actual MW | 10 |
      When the day is settled
      Then the statement says "no Real-Time price for WEST on 2027-07-20 hour 15"

    @boundary
    Scenario: A statement says for how long real time is left unsettled
      Given "WEST" has a price with:
        | market | DA |
        | LBMP   | 30 |
      And "WEST" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 50 |
      And "V" is registered with:
        | kind | virtual_load |
        | zone | A            |
      And "V" has a Day-Ahead schedule for hours 14-15 with:
        | energy MW | 10 |
      When the day is settled
      Then the statement says "Real time is settled for 60 of 120 minutes"

    @boundary
    Scenario: The part of a CLR's schedule above its derate balances at the Real-Time price
      Given "WEST" has a price with:
        | market | DA |
        | LBMP   | 30 |
      And "WEST" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 50 |
      And "CT-B" is registered with:
        | classes | CLR |
        | zone    | A   |
      And "CT-B" has a Day-Ahead schedule for hour 14 with:
        | energy MW | 98 |
      And "CT-B" has a schedule change for hour 14 with:
        | modified MW | 89 |
      When the day is settled
      Then "CT-B" is paid 2940 for "Day-Ahead energy"
      And "CT-B" pays 450 for "CLR or ELR balancing energy"
      And "CT-B" pays 0 for "Real-Time balancing energy"

    @boundary
    Scenario: A unit committed by SRE is paid the Real-Time price
      Given "WEST" has a price with:
        | market | DA |
        | LBMP   | 30 |
      And "WEST" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 50 |
      And "GT" is registered with:
        | zone | A |
      And "GT" has a supplemental commitment for hour 14
      And "GT" has a meter reading for hour 14 with:
        | actual MW | 60 |
      When the day is settled
      Then "GT" is paid 3000 for "SRE energy"

    @boundary
    Scenario: Reserves that are converted to a demand reduction are paid as energy
      Given "WEST" has a price with:
        | market | DA |
        | LBMP   | 30 |
      And "WEST" has a price for hour 14 with:
        | market | RT |
        | LBMP   | 50 |
      And "MILL" is registered with:
        | kind            | demand_side |
        | zone            | A           |
        | demand programs | SCR         |
      And "MILL" has a Day-Ahead schedule for hour 14 with:
        | 10-minute spinning reserve MW | 10 |
      And "MILL" has a demand response call for hour 14 with:
        | program      | SCR |
        | reduction MW | 8   |
      When the day is settled
      Then "MILL" is paid 400 for "Converted demand reduction"
