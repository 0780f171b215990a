Feature: Applying for CLR, ELR or ambient status
  ICAP Manual Attachment M (Registration) lists what an applicant sends: a request, the unit's PTID, a contact, an
  engineer's certification and its curves in a spreadsheet. A Capacity Limited Resource explains both upper limits
  (1.1), an Energy Limited Resource explains its daily energy and can run four hours in a row (1.2), and an ambient
  unit charts its limits against the condition that moves them (1.3).

  @boundary
  Scenario Outline: Every application has its papers and a contact
    When "CT-B" sends an application with:
      | classes | CLR     |
      | <field> | <value> |
    Then the result under "<rule>" is <outcome>

    Examples:
      | field             | value        | rule                        | outcome        |
      | request letter    | yes          | application-papers-missing  | pass           |
      | request letter    | no           | application-papers-missing  | rejection      |
      | engineer letter   | no           | application-papers-missing  | rejection      |
      | PTID              | empty        | application-papers-missing  | rejection      |
      | contact name      | Plant desk   | application-contact-missing | pass           |
      | contact name      | empty        | application-contact-missing | rejection      |
      | contact address   | empty        | application-contact-missing | rejection      |
      | contact phone     | empty        | application-contact-missing | rejection      |
      | contact email     | empty        | application-contact-missing | rejection      |
      | contact fax       | empty        | application-contact-missing | pass           |
      | contact fax       | empty        | application-fax-missing     | warning        |
      | contact fax       | 518-555-0101 | application-fax-missing     | pass           |
      | electronic curves | yes          | application-curves-missing  | pass           |
      | electronic curves | no           | application-curves-missing  | rejection      |
      | contact name      | empty        | application-fax-missing     | not applicable |

  Scenario: A spreadsheet sent along supplies the curves
    Given "CT-A" has a curve spreadsheet row with:
      | at   | 59  |
      | UOLn | 100 |
    And "CT-A" has a curve spreadsheet row with:
      | at   | 92 |
      | UOLn | 89 |
    When "CT-A" sends an application with:
      | classes           | ambient       |
      | electronic curves | no            |
      | ambient variable  | temperature_f |
    Then the rule "application-curves-missing" passes
    And the rule "ambient-curve-missing" passes

  @boundary
  Scenario Outline: A CLR explains both of its limits
    When "CT-B" sends an application with:
      | classes             | <classes>         |
      | emergency measures  | <reaches UOLe by> |
      | normal limit factor | <UOLn set by>     |
    Then the result under "clr-description-missing" is <outcome>

    Examples:
      | classes      | reaches UOLe by | UOLn set by        | outcome        |
      | CLR          | Peak firing     | Firing temperature | pass           |
      | CLR          | empty           | Firing temperature | rejection      |
      | CLR; ambient | Peak firing     | empty              | rejection      |
      | ELR          | empty           | empty              | not applicable |

  @boundary
  Scenario Outline: A CLR that cannot stay at UOLe says for how long it can, and why
    When "CT-B" sends an application with:
      | classes           | <classes> |
      | time limited      | <limited> |
      | time limit hours  | <hours>   |
      | time limit reason | <reason>  |
    Then the result under "clr-time-limit-unexplained" is <outcome>

    Examples:
      | classes | limited | hours | reason     | outcome        |
      | CLR     | yes     | 2     | Blade wear | pass           |
      | CLR     | yes     | empty | Blade wear | rejection      |
      | CLR     | yes     | 2     | empty      | rejection      |
      | CLR     | no      | empty | empty      | not applicable |
      | ELR     | yes     | empty | empty      | not applicable |
      | CLR     | no      | 2     | empty      | rejection      |

  @boundary
  Scenario Outline: Temperature alone does not make a CLR
    When "CT-A" sends an application with:
      | classes          | <classes>          |
      | temperature only | <temperature only> |
    Then the result under "clr-temperature-only" is <outcome>

    Examples:
      | classes | temperature only | outcome        |
      | CLR     | no               | pass           |
      | CLR     | yes              | breach         |
      | ambient | yes              | not applicable |

  @boundary
  Scenario Outline: An ELR explains and states its energy limit
    When "HYDRO-B" sends an application with:
      | classes             | <classes> |
      | energy limit reason | <reason>  |
      | daily energy limit  | <MWh>     |
    Then the result under "elr-description-missing" is <outcome>

    Examples:
      | classes | reason           | MWh   | outcome        |
      | ELR     | The pond empties | 400   | pass           |
      | ELR     | empty            | 400   | rejection      |
      | ELR     | The pond empties | empty | rejection      |
      | CLR     | empty            | empty | not applicable |

  @boundary
  Scenario Outline: A 100 MW ELR runs four hours in a row, and its limit counts all the energy it has
    Given "HYDRO-B" is registered with:
      | ICAP obligation | 100 |
    When "HYDRO-B" sends an application with:
      | classes            | <classes>   |
      | full output hours  | <hours>     |
      | other hours MWh    | <other MWh> |
      | daily energy limit | <limit>     |
    Then the result under "elr-run-too-short" is <four hours>
    And the result under "elr-limit-understated" is <whole limit>

    Examples:
      | classes | hours | other MWh | limit | four hours     | whole limit    |
      | ELR     | 4     | empty     | 400   | pass           | pass           |
      | ELR     | 3.9   | empty     | 400   | breach         | pass           |
      | ELR     | 4.1   | empty     | 409.9 | pass           | breach         |
      | ELR     | 6     | 50        | 650   | pass           | pass           |
      | ELR     | 6     | 50        | 649.9 | pass           | breach         |
      | CLR     | 3     | empty     | 100   | not applicable | not applicable |

  Scenario: The limit cannot be worked out without the unit's obligation
    When "HYDRO-B" sends an application with:
      | classes            | ELR |
      | full output hours  | 4   |
      | daily energy limit | 400 |
    Then the rule "elr-limit-understated" is unchecked

  @boundary
  Scenario Outline: An ambient unit charts UOLn, and UOLe if it offers emergency energy
    When "CT-B" sends an application with:
      | classes                 | <classes>   |
      | ambient variable        | <variable>  |
      | ambient curve           | <curve>     |
      | offers emergency energy | <emergency> |
    Then the result under "ambient-curve-missing" is <outcome>

    Examples:
      | classes      | variable      | curve                        | emergency | outcome        |
      | ambient      | temperature_f | 59 @ 100; 92 @ 89            | no        | pass           |
      | ambient      | empty         | 59 @ 100; 92 @ 89            | no        | rejection      |
      | ambient      | temperature_f | empty                        | no        | rejection      |
      | ambient      | temperature_f | 59 @ 100; 92 @ @ 98          | no        | rejection      |
      | CLR; ambient | temperature_f | 59 @ 100 @ 110; 92 @ 89 @ 98 | yes       | pass           |
      | CLR; ambient | temperature_f | 59 @ 100 @ 110; 92 @ 89      | yes       | rejection      |
      | ELR; ambient | temperature_f | 59 @ 100; 92 @ 89            | yes       | rejection      |
      | CLR          | empty         | empty                        | yes       | not applicable |
