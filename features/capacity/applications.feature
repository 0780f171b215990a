Feature: Applying for CLR, ELR or ambient status
  What a unit sends to be registered as a Capacity Limited Resource (CLR), an Energy Limited Resource (ELR) or an
  ambient condition-dependent unit.

  @application-papers-missing
  Rule: An application has a request letter, the unit's PTID and an engineer's letter
    Every application must include a letter asking for the status, the unit's PTID, and a Licensed Professional
    Engineer's letter certifying the data.
    Section: ICAP Manual Attachment M, Registration

    Scenario: Harbor leaves out the engineer's letter
      When "HARBOR_GT" sends an application with:
        | classes         | CLR   |
        | request letter  | yes   |
        | PTID            | 23501 |
        | engineer letter | no    |
      Then the application is rejected under "application-papers-missing"

    Scenario: Harbor sends all three
      When "HARBOR_GT" sends an application with:
        | classes         | CLR   |
        | request letter  | yes   |
        | PTID            | 23501 |
        | engineer letter | yes   |
      Then the application satisfies "application-papers-missing"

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

  @application-contact-missing
  Rule: An application names a contact, with address, phone and email
    Every application must give the name, address, phone number and email of someone who can discuss the unit.
    Section: ICAP Manual Attachment M, Registration

    Scenario: Harbor gives no email
      When "HARBOR_GT" sends an application with:
        | classes         | CLR          |
        | contact name    | Pat Lee      |
        | contact address | 1 Dock St    |
        | contact phone   | 518-555-0100 |
        | contact email   | empty        |
      Then the application is rejected under "application-contact-missing"

    Scenario: Harbor gives all four
      When "HARBOR_GT" sends an application with:
        | classes         | CLR             |
        | contact name    | Pat Lee         |
        | contact address | 1 Dock St       |
        | contact phone   | 518-555-0100    |
        | contact email   | pat@example.com |
      Then the application satisfies "application-contact-missing"

  @application-fax-missing
  Rule: The manual asks for the contact's fax number
    An application that names a contact should also give that person's fax number.
    Section: ICAP Manual Attachment M, Registration

    Scenario: Harbor's contact has no fax
      When "HARBOR_GT" sends an application with:
        | classes      | CLR     |
        | contact name | Pat Lee |
        | contact fax  | empty   |
      Then the application draws a warning under "application-fax-missing"

    Scenario: Harbor gives a fax number
      When "HARBOR_GT" sends an application with:
        | classes      | CLR          |
        | contact name | Pat Lee      |
        | contact fax  | 518-555-0101 |
      Then the application satisfies "application-fax-missing"

  @application-curves-missing
  Rule: An application comes with the unit's limit curves in a spreadsheet
    Every application must come with the unit's limit curves in electronic form. It is enough to include a UOLn curve,
    or to say that a spreadsheet is sent separately.
    Section: ICAP Manual Attachment M, Registration

    Scenario: Harbor sends no curves
      When "HARBOR_GT" sends an application with:
        | classes           | CLR |
        | electronic curves | no  |
      Then the application is rejected under "application-curves-missing"

    Scenario: Harbor sends its spreadsheet separately
      When "HARBOR_GT" sends an application with:
        | classes           | CLR |
        | electronic curves | yes |
      Then the application satisfies "application-curves-missing"

    @boundary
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

  @clr-description-missing
  Rule: A CLR explains how it reaches UOLe, and what sets UOLn
    An application for CLR status must describe both the measures that take the unit from UOLn to UOLe, and the factor
    that sets its UOLn.
    Section: ICAP Manual Attachment M, Registration 2

    Scenario: Harbor does not say what sets its UOLn
      When "HARBOR_GT" sends an application with:
        | classes             | CLR         |
        | emergency measures  | Peak firing |
        | normal limit factor | empty       |
      Then the application is rejected under "clr-description-missing"

    Scenario: Harbor explains both limits
      When "HARBOR_GT" sends an application with:
        | classes             | CLR                |
        | emergency measures  | Peak firing        |
        | normal limit factor | Firing temperature |
      Then the application satisfies "clr-description-missing"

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

  @clr-time-limit-unexplained
  Rule: A CLR that can hold UOLe for a limited time says how long, and why
    If an application for CLR status says that the unit can hold UOLe only for a time, or states such a time, it must
    give both the hours and the reason.
    Section: ICAP Manual Attachment M, Registration 2

    Scenario: Harbor can peak fire for two hours, and does not say why
      When "HARBOR_GT" sends an application with:
        | classes           | CLR   |
        | time limit hours  | 2     |
        | time limit reason | empty |
      Then the application is rejected under "clr-time-limit-unexplained"

    Scenario: Harbor gives the reason
      When "HARBOR_GT" sends an application with:
        | classes           | CLR        |
        | time limit hours  | 2          |
        | time limit reason | Blade wear |
      Then the application satisfies "clr-time-limit-unexplained"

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

  @clr-temperature-only
  Rule: Dependence on temperature alone does not make a CLR
    A unit that is limited by nothing but temperature may not apply for CLR status; it may apply for ambient status.
    Section: ICAP Manual Attachment M 1.1

    Scenario: Only the heat limits Harbor
      When "HARBOR_GT" sends an application with:
        | classes          | CLR |
        | temperature only | yes |
      Then the application is in breach of "clr-temperature-only"

    Scenario: Cedar is limited by its feedwater heater
      When "CEDAR_ST" sends an application with:
        | classes          | CLR |
        | temperature only | no  |
      Then the application satisfies "clr-temperature-only"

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

  @elr-description-missing
  Rule: An ELR explains its energy limit, and states it in MWh a day
    An application for ELR status must say why the unit cannot run at full load all day, and state its daily energy
    limit in MWh.
    Section: ICAP Manual Attachment M, Registration 3

    Scenario: Dover gives a reason but no figure
      When "DOVER_HYDRO" sends an application with:
        | classes             | ELR              |
        | energy limit reason | The pond empties |
        | daily energy limit  | empty            |
      Then the application is rejected under "elr-description-missing"

    Scenario: Dover gives both
      When "DOVER_HYDRO" sends an application with:
        | classes             | ELR              |
        | energy limit reason | The pond empties |
        | daily energy limit  | 400              |
      Then the application satisfies "elr-description-missing"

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

  @elr-run-too-short
  Rule: An ELR can run at its obligation for four hours in a row
    A unit that applies for ELR status must be able to run at its obligation for at least four hours in a row.
    Section: ICAP Manual Attachment M 1.2

    Scenario: Dover's pond lasts three hours
      When "DOVER_HYDRO" sends an application with:
        | classes           | ELR |
        | full output hours | 3   |
      Then the application is in breach of "elr-run-too-short"

    Scenario: Dover's pond lasts four hours
      When "DOVER_HYDRO" sends an application with:
        | classes           | ELR |
        | full output hours | 4   |
      Then the application satisfies "elr-run-too-short"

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

    @boundary
    Scenario: An application that does not say how long the unit can run is not checked
      When "HYDRO-B" sends an application with:
        | classes           | ELR   |
        | full output hours | empty |
      Then the application cannot be checked under "elr-run-too-short"

  @elr-limit-understated
  Rule: An ELR's daily energy limit covers its hours at the capacity sold, plus what it can give in the other hours
    The daily energy limit in an application for ELR status must be at least the capacity sold times the hours for which
    the unit can hold it (counted as four if fewer), plus the energy that it can give in the other hours.
    Section: ICAP Manual Attachment M, Daily energy limit; footnote 2

    Scenario: Dover can hold 100 MW for six hours, and declares only four hours' energy
      Given "DOVER_HYDRO" is registered with:
        | ICAP obligation | 100 |
      When "DOVER_HYDRO" sends an application with:
        | classes            | ELR |
        | full output hours  | 6   |
        | daily energy limit | 400 |
      Then the application is in breach of "elr-limit-understated"

    Scenario: Dover declares the six hours, and 50 MWh from the rest of the day
      Given "DOVER_HYDRO" is registered with:
        | ICAP obligation | 100 |
      When "DOVER_HYDRO" sends an application with:
        | classes            | ELR |
        | full output hours  | 6   |
        | other hours MWh    | 50  |
        | daily energy limit | 650 |
      Then the application satisfies "elr-limit-understated"

    @boundary
    Scenario: The limit cannot be worked out without the unit's obligation
      When "HYDRO-B" sends an application with:
        | classes            | ELR |
        | full output hours  | 4   |
        | daily energy limit | 400 |
      Then the rule "elr-limit-understated" is unchecked

    @boundary
    Scenario Outline: Fewer than four hours count as four
      Given "HYDRO-B" is registered with:
        | ICAP obligation | 100 |
      When "HYDRO-B" sends an application with:
        | classes            | ELR     |
        | full output hours  | 3       |
        | daily energy limit | <limit> |
      Then the result under "elr-limit-understated" is <outcome>

      Examples:
        | limit | outcome |
        | 400   | pass    |
        | 399.9 | breach  |

  @ambient-curve-missing
  Rule: An ambient unit gives a UOLn curve against a named variable, and a UOLe curve if it offers emergency energy
    An application for ambient status must name the condition that moves the unit's output, and give UOLn at two or more
    values of it. A unit that will offer emergency energy must give as many UOLe points as UOLn points.
    Section: ICAP Manual Attachment M, Registration 4

    Scenario: Harbor gives a single point
      When "HARBOR_GT" sends an application with:
        | classes          | ambient     |
        | ambient variable | temperature |
        | ambient curve    | 60 @ 100    |
      Then the application is rejected under "ambient-curve-missing"

    Scenario: Harbor gives UOLn at 60 and 90 degrees
      When "HARBOR_GT" sends an application with:
        | classes          | ambient           |
        | ambient variable | temperature       |
        | ambient curve    | 60 @ 100; 90 @ 90 |
      Then the application satisfies "ambient-curve-missing"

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
