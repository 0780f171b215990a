Feature: The form of an upload
  An upload is comma-separated text under four header records, which ampersands divide (User's Guide 8.1, 8.1.2). Each
  field has a notation and a size (8.1.3, 8.2): NUM(5,1) holds five digits, one of them after the point, and CHAR(16)
  sixteen characters. bidcheck reads a file that strays from this form, so as to judge its bids, and reports the form.

  Scenario Outline: A well-formed upload of each template draws no finding on its form
    When a file holds the lines:
      | BID_TYPE=<template>& |
      | USERID=desk&         |
      | PASSWORD=example&    |
      | DATA_ROWS=1&         |
      | <row>                |
    Then the rule "upload-not-csv" passes
    And the rule "upload-header" passes
    And the rule "upload-credentials" passes
    And the rule "upload-code" passes
    And the rule "upload-date" passes
    And the rule "upload-number" passes
    And the rule "upload-field-size" passes
    And the rule "upload-older-layout" passes
    And the rule "upload-encoding" passes
    And the rule "upload-letter-case" passes
    And the rule "upload-padding" passes

    Examples:
      | template         | row                                                                  |
      | GEN_BID          | ELM,07/20/2027 14:00,1,DAM,,80,80,,,900,3,,,,,20,700,80,,,,,,,,,,,45 |
      | UC_DATA          | ELM,4,2,3,1.5,8,,,,,,900,,,,,,1.5,,,,,,8,,,,,                        |
      | LOAD_BID         | TOWN,07/20/2027 14:00,120,90,10,35.25,,,,,10MIN,5.5,12,,             |
      | TRAN_BID         | 07/20/2027 14:00,ELM,TOWN,DAM,,,,,,7,DEAL#1,,40,,,,                  |
      | CONFIRM_TRAN_BID | 5501,7701,07/20/2027 14:00,,Y                                        |
      | DELETE_GEN_BID   | ,ELM,07/20/2027 14:00,DAM                                            |
      | DELETE_LOAD_BID  | ,TOWN,07/20/2027 14:00                                               |
      | DELETE_TRAN_BID  | ,7701,07/20/2027 14:00,HAM                                           |

  Scenario Outline: The header names the template, the user and the number of rows, and each record ends with "&"
    When a file holds the lines:
      | <first>                      |
      | <second>                     |
      | <third>                      |
      | <fourth>                     |
      | TOWN,07/20/2027 14:00,120,90 |
    Then the rule "upload-header" <header>
    And the rule "upload-letter-case" <capitals>

    Examples:
      | first              | second       | third             | fourth       | header  | capitals |
      | BID_TYPE=LOAD_BID& | USERID=desk& | PASSWORD=example& | DATA_ROWS=1& | passes  | passes   |
      | BID_TYPE=LOAD_BID  | USERID=desk& | PASSWORD=example& | DATA_ROWS=1& | rejects | passes   |
      | BID_TYPE=LOAD_BID& | USERID=desk  | PASSWORD=example& | DATA_ROWS=1& | rejects | passes   |
      | BID_TYPE=LOAD_BID& | USERID=desk& | PASSWORD=example  | DATA_ROWS=1& | rejects | passes   |
      | BID_TYPE=LOAD_BID& | USERID=desk& | PASSWORD=example& | DATA_ROWS=1  | rejects | passes   |
      | BID_TYPE=LOAD_BID& | USERID=desk& | PASSWORD=example& | DATA ROWS=1& | rejects | passes   |
      | bid_type=LOAD_BID& | USERID=desk& | PASSWORD=example& | DATA_ROWS=1& | passes  | warns    |
      | BID_TYPE=load_bid& | USERID=desk& | PASSWORD=example& | DATA_ROWS=1& | passes  | warns    |
      | BID_TYPE=LOAD_BID& | UserId=desk& | PASSWORD=example& | DATA_ROWS=1& | passes  | warns    |

  Scenario Outline: The header may stand on one line, and only warns when it lacks the user id or the password
    When a file holds the lines:
      | BID_TYPE=LOAD_BID&<credentials>DATA_ROWS=1& |
      | TOWN,07/20/2027 14:00,120,90                |
    Then the rule "upload-credentials" <outcome>
    And the rule "upload-header" passes

    Examples:
      | credentials                   | outcome |
      | USERID=desk&PASSWORD=example& | passes  |
      | USERID=desk&                  | warns   |
      | PASSWORD=example&             | warns   |
      | USERID=&PASSWORD=example&     | warns   |
      | USERID=desk&PASSWORD=&        | warns   |
      |                               | warns   |

  Scenario: Nothing stands before the header
    When a file holds the lines:
      | Load bids for Tuesday                                       |
      | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
      | TOWN,07/20/2027 14:00,120,90                                |
    Then the rule "upload-header" rejects

  Scenario: A confirmation or deletion may add a header record that passes over unknown bids
    When a file holds the lines:
      | BID_TYPE=DELETE_GEN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
      | PROCESS_UNIDENTIFIED_BIDS=Y&                                      |
      | ,ELM,07/20/2027 14:00,DAM                                         |
    Then the rule "upload-header" passes

  Scenario Outline: Commas divide the fields
    When a file holds the lines:
      | BID_TYPE=LOAD_BID& |
      | USERID=desk&       |
      | PASSWORD=example&  |
      | DATA_ROWS=1&       |
      | <row>              |
    Then the rule "upload-not-csv" <outcome>

    Examples:
      | row                                  | outcome |
      | TOWN,07/20/2027 14:00,120,90         | passes  |
      | "TOWN; EAST",07/20/2027 14:00,120,90 | passes  |
      | TOWN;07/20/2027 14:00;120;90         | rejects |

  Scenario Outline: The text is plain ASCII
    When a file <saved> the lines:
      | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
      | <bus>,07/20/2027 14:00,120,90                               |
    Then the rule "upload-encoding" <outcome>

    Examples:
      | saved                                       | bus  | outcome |
      | holds                                       | TOWN | passes  |
      | saved as UTF-16 holds                       | TOWN | warns   |
      | saved as UTF-8 with a byte-order mark holds | TOWN | warns   |
      | holds                                       | CAFÉ | warns   |

  Scenario Outline: A generator bid's market is DAM or HAM, and its mode a number from 3 to 6
    When a file holds the lines:
      | BID_TYPE=GEN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1&                     |
      | ELM,07/20/2027 14:00,1,<market>,,80,80,,,900,<mode>,,,,,20,700,80,,,,,,,,,,,45 |
    Then the rule "upload-code" <code>
    And the rule "upload-letter-case" <capitals>

    Examples:
      | market | mode                   | code    | capitals |
      | DAM    | 3                      | passes  | passes   |
      | HAM    | 4                      | passes  | passes   |
      | DAM    | 5                      | passes  | passes   |
      | HAM    | 6                      | passes  | passes   |
      | DA     | 3                      | rejects | passes   |
      | RT     | 3                      | rejects | passes   |
      | DAM    | ISO-Committed Flexible | rejects | passes   |
      | dam    | 3                      | passes  | warns    |
      | Ham    | 3                      | passes  | warns    |

  Scenario Outline: Storage is managed by I or S, and a co-located site's outage is N, P or F
    When a file holds the lines:
      | BID_TYPE=GEN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1&                                                                     |
      | CELL,07/20/2027 14:00,1,DAM,,20,20,,,,3,,,,,,,0,20,,,,,,,,,,15,60,,,,,,,,,,,,,,,,,,,,,,,,,,,,40,0,80,<by>,-20,,<outage>,30,-20 |
    Then the rule "upload-code" <code>
    And the rule "upload-letter-case" <capitals>

    Examples:
      | by          | outage | code    | capitals |
      | I           | N      | passes  | passes   |
      | S           | P      | passes  | passes   |
      | S           | F      | passes  | passes   |
      | ISO-Managed | N      | rejects | passes   |
      | s           | N      | passes  | warns    |
      | I           | f      | passes  | warns    |

  Scenario Outline: The other templates have their codes too
    When a file holds the lines:
      | BID_TYPE=<template>&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
      | <row>                                                         |
    Then the rule "<rule>" <outcome>

    Examples:
      | template         | row                                                | rule               | outcome |
      | TRAN_BID         | 07/20/2027 14:00,ELM,TOWN,HAM,,,,,,7,DEAL,,40      | upload-code        | passes  |
      | TRAN_BID         | 07/20/2027 14:00,ELM,TOWN,NON-FIRM,,,,,,6,DEAL,,40 | upload-code        | passes  |
      | TRAN_BID         | 07/20/2027 14:00,ELM,TOWN,DA,,,,,,7,DEAL,,40       | upload-code        | rejects |
      | TRAN_BID         | 07/20/2027 14:00,ELM,TOWN,dam,,,,,,7,DEAL,,40      | upload-letter-case | warns   |
      | LOAD_BID         | TOWN,07/20/2027 14:00,120,90,,,,,,,30MIN,5,12      | upload-code        | passes  |
      | LOAD_BID         | TOWN,07/20/2027 14:00,120,90,,,,,,,30min,5,12      | upload-letter-case | warns   |
      | CONFIRM_TRAN_BID | 5501,,,,N                                          | upload-code        | passes  |
      | CONFIRM_TRAN_BID | 5501,,,,YES                                        | upload-code        | rejects |
      | CONFIRM_TRAN_BID | 5501,,,,y                                          | upload-letter-case | warns   |
      | DELETE_GEN_BID   | ,ELM,07/20/2027 14:00,RT                           | upload-code        | rejects |
      | DELETE_TRAN_BID  | ,7701,07/20/2027 14:00,NON-FIRM                    | upload-code        | passes  |
      | DELETE_TRAN_BID  | ,7701,07/20/2027 14:00,DA                          | upload-code        | rejects |

  Scenario Outline: A time is month/day/year and an hour of the 24-hour clock
    When a file holds the lines:
      | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
      | TOWN,<time>,120,90                                          |
    Then the rule "upload-date" <outcome>

    Examples:
      | time                | outcome |
      | 07/20/2027 14:00    | passes  |
      | 7/4/2027 00:00      | passes  |
      | 11/07/2027 25:00    | passes  |
      | 07/20/27 14:00      | rejects |
      | 2027-07-20 14:00    | rejects |
      | 07/20/2027 2:00 PM  | rejects |
      | 07/20/2027 14:00:00 | rejects |

  Scenario Outline: Every time in every template is written so
    When a file holds the lines:
      | BID_TYPE=<template>&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
      | <row>                                                         |
    Then the rule "upload-date" <outcome>

    Examples:
      | template         | row                                                       | outcome |
      | GEN_BID          | ELM,07/20/2027 14:00,1,DAM,07/19/2027 11:00,80,80,,,900,3 | passes  |
      | GEN_BID          | ELM,07/20/2027 14:00,1,DAM,07/19/27 11:00,80,80,,,900,3   | rejects |
      | GEN_BID          | ELM,2027-07-20 14:00,1,DAM,,80,80,,,900,3                 | rejects |
      | TRAN_BID         | 07/20/27 14:00,ELM,TOWN,DAM,,,,,,7,DEAL,,40               | rejects |
      | CONFIRM_TRAN_BID | 5501,7701,07/20/27 14:00,,Y                               | rejects |
      | DELETE_GEN_BID   | ,ELM,07/20/27 14:00,DAM                                   | rejects |
      | DELETE_LOAD_BID  | ,TOWN,07/20/27 14:00                                      | rejects |
      | DELETE_TRAN_BID  | ,7701,07/20/27 14:00,DAM                                  | rejects |

  Scenario Outline: A load bid's price is a plain number that fits NUM(6,2)
    When a file holds the lines:
      | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
      | TOWN,07/20/2027 14:00,120,90,10,<price>                     |
    Then the rule "upload-number" <plain>
    And the rule "upload-field-size" <fits>

    Examples:
      | price      | plain   | fits    |
      | 9999.99    | passes  | passes  |
      | -9999.99   | passes  | passes  |
      | 10000      | passes  | rejects |
      | -10000     | passes  | rejects |
      | 35.251     | passes  | rejects |
      | $35.25     | rejects | passes  |
      | "1,200.00" | rejects | passes  |
      | (35.25)    | rejects | passes  |

  Scenario Outline: Numbers are plain in the other templates too
    When a file holds the lines:
      | BID_TYPE=<template>&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
      | <row>                                                         |
    Then the rule "upload-number" rejects

    Examples:
      | template | row                                                |
      | GEN_BID  | ELM,07/20/2027 14:00,1,DAM,,80,80,,,$900,3         |
      | UC_DATA  | ELM,4,2,3,1,8,,,,,,"1,900"                         |
      | TRAN_BID | 07/20/2027 14:00,ELM,TOWN,DAM,,,,,,7,DEAL,,"1,000" |

  Scenario Outline: A generator's limit fits NUM(5,1), its fuel price NUM(6,4) and its start-up cost NUM(8,2)
    When a file holds the lines:
      | BID_TYPE=GEN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1&                      |
      | ELM,07/20/2027 14:00,1,DAM,,<UOLn>,9999.9,<fuel type>,<fuel price>,<start-up>,3 |
    Then the rule "upload-field-size" <outcome>

    Examples:
      | UOLn   | fuel type | fuel price | start-up  | outcome |
      | 9999.9 | 9999      | 99.9999    | 999999.99 | passes  |
      | 10000  | 12        | 4.25       | 900       | rejects |
      | 80.25  | 12        | 4.25       | 900       | rejects |
      | 80     | 10000     | 4.25       | 900       | rejects |
      | 80     | 12        | 100        | 900       | rejects |
      | 80     | 12        | 4.25001    | 900       | rejects |
      | 80     | 12        | 4.25       | 1000000   | rejects |
      | 80     | 12        | 4.25       | 900.001   | rejects |

  Scenario Outline: A transaction's User Reference has up to 16 characters, and its MW up to five digits, all whole
    When a file holds the lines:
      | BID_TYPE=TRAN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
      | 07/20/2027 14:00,ELM,TOWN,DAM,,,,,,7,<reference>,,<MW>,,,,  |
    Then the rule "upload-field-size" <outcome>

    Examples:
      | reference         | MW     | outcome |
      | SUMMER-DEAL-0016  | 99999  | passes  |
      | SUMMER-DEAL-00017 | 40     | rejects |
      | DEAL              | 100000 | rejects |
      | DEAL              | 40.5   | rejects |

  Scenario Outline: A generator bid with the former ESR Outage Type, after the Lower Operating Limit, has 67 fields
    When a file holds the lines:
      | BID_TYPE=GEN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1&                                                             |
      | CELL,07/20/2027 14:00,1,DAM,,20,20,,,,3,,,,,,,0,20,,,,,,,,,,15,60,,,,,,,,,,,,,,,,,,,,,,,,,,,,40,0,80,I,<from field 62> |
    Then the rule "upload-older-layout" <outcome>

    Examples:
      | from field 62   | outcome |
      | -20,,,,         | passes  |
      | -20,,N,30,-20   | passes  |
      | -20,N,,,,       | warns   |
      | -20,N,,N,30,-20 | warns   |
      | -20,,,N,30,-20  | warns   |

  Scenario Outline: A line between two rows that is empty, or only commas, draws a warning
    When a file holds the lines:
      | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=2& |
      | TOWN,07/20/2027 14:00,120,90                                |
      | <line>                                                      |
      | TOWN,07/20/2027 15:00,120,90                                |
    Then the rule "upload-padding" warns

    Examples:
      | line |
      |      |
      | ,,,  |

  Scenario Outline: A line ends with its last field or ampersand
    When a file holds the lines:
      | BID_TYPE=LOAD_BID&<after the record>                               |
      | USERID=desk&PASSWORD=example&DATA_ROWS=1&                          |
      | TOWN,07/20/2027 14:00,120,90,,,,,,,30MIN,5,12,5,14<after field 15> |
    Then the rule "upload-padding" <outcome>

    Examples:
      | after the record | after field 15 | outcome |
      |                  |                | passes  |
      | ,,,              |                | warns   |
      | [space]          |                | warns   |
      |                  | ,,             | warns   |
      |                  | [space]        | warns   |

  Scenario: A download, whose header has no ampersands or credentials, is not held to the form of an upload
    Given a file holds the lines:
      | TIME_STAMP=07/19/2027 03:00                                                         |
      | BID_TYPE=LOAD_SCH                                                                   |
      | DATA_ROWS=1                                                                         |
      | "TOWN",810020,"07/20/2027 14:00",120,90,,,,,,,"",,,,,5501,,,,"VALIDATION PASSED","" |
    When a file holds the lines:
      | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
      | TOWN,07/20/2027 14:00,125,90                                |
    Then the rule "upload-header" passes
    And the rule "upload-credentials" passes
