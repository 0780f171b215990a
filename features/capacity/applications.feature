Feature: Applying for CLR, ELR or ambient status
  ICAP Manual Attachment M (Registration) lists what an applicant sends: a request, the unit's PTID, a contact, an
  engineer's certification and its curves in a spreadsheet. A Capacity Limited Resource explains both upper limits
  (1.1), an Energy Limited Resource explains its daily energy and can run four hours in a row (1.2), and an ambient
  unit charts its limits against the condition that moves them (1.3).

  Scenario Outline: Every application has its papers and a contact
    When "CT-B" sends an application with:
      | classes | CLR     |
      | <field> | <value> |
    Then the rule "<rule>" <outcome>

    Examples:
      | field             | value        | rule                        | outcome        |
      | request letter    | yes          | application-papers-missing  | passes         |
      | request letter    | no           | application-papers-missing  | rejects        |
      | engineer letter   | no           | application-papers-missing  | rejects        |
      | PTID              | empty        | application-papers-missing  | rejects        |
      | contact name      | Plant desk   | application-contact-missing | passes         |
      | contact name      | empty        | application-contact-missing | rejects        |
      | contact address   | empty        | application-contact-missing | rejects        |
      | contact phone     | empty        | application-contact-missing | rejects        |
      | contact email     | empty        | application-contact-missing | rejects        |
      | contact fax       | empty        | application-contact-missing | passes         |
      | contact fax       | empty        | application-fax-missing     | warns          |
      | contact fax       | 518-555-0101 | application-fax-missing     | passes         |
      | electronic curves | yes          | application-curves-missing  | passes         |
      | electronic curves | no           | application-curves-missing  | rejects        |
      | contact name      | empty        | application-fax-missing     | does not apply |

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

  Scenario Outline: A CLR explains both of its limits
    When "CT-B" sends an application with:
      | classes             | <classes>         |
      | emergency measures  | <reaches UOLe by> |
      | normal limit factor | <UOLn set by>     |
    Then the rule "clr-description-missing" <outcome>

    Examples:
      | classes      | reaches UOLe by | UOLn set by        | outcome        |
      | CLR          | Peak firing     | Firing temperature | passes         |
      | CLR          | empty           | Firing temperature | rejects        |
      | CLR; ambient | Peak firing     | empty              | rejects        |
      | ELR          | empty           | empty              | does not apply |

  Scenario Outline: A CLR that cannot stay at UOLe says for how long it can, and why
    When "CT-B" sends an application with:
      | classes           | <classes> |
      | time limited      | <limited> |
      | time limit hours  | <hours>   |
      | time limit reason | <reason>  |
    Then the rule "clr-time-limit-unexplained" <outcome>

    Examples:
      | classes | limited | hours | reason     | outcome        |
      | CLR     | yes     | 2     | Blade wear | passes         |
      | CLR     | yes     | empty | Blade wear | rejects        |
      | CLR     | yes     | 2     | empty      | rejects        |
      | CLR     | no      | empty | empty      | does not apply |
      | ELR     | yes     | empty | empty      | does not apply |
      | CLR     | no      | 2     | empty      | rejects        |

  Scenario Outline: Temperature alone does not make a CLR
    When "CT-A" sends an application with:
      | classes          | <classes>          |
      | temperature only | <temperature only> |
    Then the rule "clr-temperature-only" <outcome>

    Examples:
      | classes | temperature only | outcome        |
      | CLR     | no               | passes         |
      | CLR     | yes              | finds a breach |
      | ambient | yes              | does not apply |

  Scenario Outline: An ELR explains and states its energy limit
    When "HYDRO-B" sends an application with:
      | classes             | <classes> |
      | energy limit reason | <reason>  |
      | daily energy limit  | <MWh>     |
    Then the rule "elr-description-missing" <outcome>

    Examples:
      | classes | reason           | MWh   | outcome        |
      | ELR     | The pond empties | 400   | passes         |
      | ELR     | empty            | 400   | rejects        |
      | ELR     | The pond empties | empty | rejects        |
      | CLR     | empty            | empty | does not apply |

  Scenario Outline: A 100 MW ELR runs four hours in a row, and its limit counts all the energy it has
    Given "HYDRO-B" is registered with:
      | ICAP obligation | 100 |
    When "HYDRO-B" sends an application with:
      | classes            | <classes>   |
      | full output hours  | <hours>     |
      | other hours MWh    | <other MWh> |
      | daily energy limit | <limit>     |
    Then the rule "elr-run-too-short" <four hours>
    And the rule "elr-limit-understated" <whole limit>

    Examples:
      | classes | hours | other MWh | limit | four hours     | whole limit    |
      | ELR     | 4     | empty     | 400   | passes         | passes         |
      | ELR     | 3.9   | empty     | 400   | finds a breach | passes         |
      | ELR     | 4.1   | empty     | 409.9 | passes         | finds a breach |
      | ELR     | 6     | 50        | 650   | passes         | passes         |
      | ELR     | 6     | 50        | 649.9 | passes         | finds a breach |
      | CLR     | 3     | empty     | 100   | does not apply | does not apply |

  Scenario: The limit cannot be worked out without the unit's obligation
    When "HYDRO-B" sends an application with:
      | classes            | ELR |
      | full output hours  | 4   |
      | daily energy limit | 400 |
    Then the rule "elr-limit-understated" is unchecked

  Scenario Outline: An ambient unit charts UOLn, and UOLe if it offers emergency energy
    When "CT-B" sends an application with:
      | classes                 | <classes>   |
      | ambient variable        | <variable>  |
      | ambient curve           | <curve>     |
      | offers emergency energy | <emergency> |
    Then the rule "ambient-curve-missing" <outcome>

    Examples:
      | classes      | variable      | curve                        | emergency | outcome        |
      | ambient      | temperature_f | 59 @ 100; 92 @ 89            | no        | passes         |
      | ambient      | empty         | 59 @ 100; 92 @ 89            | no        | rejects        |
      | ambient      | temperature_f | empty                        | no        | rejects        |
      | ambient      | temperature_f | 59 @ 100; 92 @ @ 98          | no        | rejects        |
      | CLR; ambient | temperature_f | 59 @ 100 @ 110; 92 @ 89 @ 98 | yes       | passes         |
      | CLR; ambient | temperature_f | 59 @ 100 @ 110; 92 @ 89      | yes       | rejects        |
      | ELR; ambient | temperature_f | 59 @ 100; 92 @ 89            | yes       | rejects        |
      | CLR          | empty         | empty                        | yes       | does not apply |
