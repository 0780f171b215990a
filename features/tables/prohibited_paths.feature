Feature: Adding a prohibited path
  How NYISO closes a further scheduling path, shown with a made-up ninth path from Quebec to New England.

  @prohibited_paths @path_notice_days
  Rule: A further path is prohibited only after a week's notice
    NYISO may prohibit paths beyond the tariff's eight. A new path is closed from the Dispatch Day that NYISO names, but
    no sooner than the seventh day after its notice. The other paths stay as they were.
    Section: OATT 16.3.3.8

    Scenario: A wheel takes a made-up ninth path, closed on a month's notice
      Given the table prohibited paths has the added row:
        | path    | 9          |
        | enters  | HQ         |
        | sink    | ISO-NE     |
        | noticed | 2027-06-15 |
        | from    | 2027-07-15 |
      When the wheel "QUEBEC-WHEEL" is requested Day-Ahead for hour 14 on 20 July 2027 with:
        | source area         | HQ                |
        | Point of Injection  | HQ_GEN_WHEEL      |
        | Point of Withdrawal | N.E._GEN_SANDY PD |
        | sink area           | ISO-NE            |
      Then the transaction is rejected under "prohibited-path"

    Scenario: The wheel takes that path only five days after the notice
      Given the table prohibited paths has the added row:
        | path    | 9          |
        | enters  | HQ         |
        | sink    | ISO-NE     |
        | noticed | 2027-07-15 |
        | from    | 2027-07-15 |
      When the wheel "QUEBEC-WHEEL" is requested Day-Ahead for hour 14 on 20 July 2027 with:
        | source area         | HQ                |
        | Point of Injection  | HQ_GEN_WHEEL      |
        | Point of Withdrawal | N.E._GEN_SANDY PD |
        | sink area           | ISO-NE            |
      Then the transaction satisfies "prohibited-path"

    @boundary
    Scenario Outline: A ninth path binds from its date, and never within a week of its notice
      Given the table prohibited paths has the added row:
        | path    | 9          |
        | kind    | wheel      |
        | enters  | HQ         |
        | sink    | ISO-NE     |
        | noticed | <noticed>  |
        | from    | 2028-03-15 |
      When the wheel "T-1" is requested Day-Ahead for hour <hour> on <day> with:
        | Point of Injection  | HQ_GEN_WHEEL      |
        | source area         | HQ                |
        | Point of Withdrawal | N.E._GEN_SANDY PD |
        | sink area           | ISO-NE            |
      Then the result under "prohibited-path" is <outcome>

      Examples:
        | noticed    | day        | hour | outcome   |
        | 2028-02-01 | 2028-03-14 | 23   | pass      |
        | 2028-02-01 | 2028-03-15 | 0    | rejection |
        | 2028-03-08 | 2028-03-15 | 0    | rejection |
        | 2028-03-09 | 2028-03-15 | 23   | pass      |
        | 2028-03-09 | 2028-03-16 | 0    | rejection |

    @boundary
    Scenario: A ninth path leaves the others as they were
      Given the table prohibited paths has the added row:
        | path    | 9          |
        | enters  | HQ         |
        | sink    | ISO-NE     |
        | noticed | 2027-06-01 |
        | from    | 2027-07-01 |
      When the wheel "OPEN" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | HQ_GEN_WHEEL     |
        | Point of Withdrawal | PJM_GEN_KEYSTONE |
        | source area         | HQ               |
        | sink area           | PJM              |
      And the export "CLOSED" is requested Day-Ahead for hour 14 with:
        | Point of Injection  | GEN              |
        | Point of Withdrawal | PJM_GEN_KEYSTONE |
        | source area         | NYISO            |
        | sink area           | IESO             |
      Then the rule "prohibited-path" passes for "OPEN"
      And the rule "prohibited-path" rejects for "CLOSED"
      And a finding says "prohibited path 2"
