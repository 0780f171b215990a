Feature: The form of an upload
  An upload is comma-separated text under four header records, which ampersands divide (User's Guide 8.1, 8.1.2). Each
  field has a notation and a size (8.1.3, 8.2): NUM(5,1) holds five digits, one of them after the point, and CHAR(16)
  sixteen characters. bidcheck reads a file that strays from this form, so as to judge its bids, and reports the form.

  @boundary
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

  @boundary
  Scenario Outline: The header names the template, the user and the number of rows, and each record ends with "&"
    When a file holds the lines:
      | <first>                      |
      | <second>                     |
      | <third>                      |
      | <fourth>                     |
      | TOWN,07/20/2027 14:00,120,90 |
    Then the result under "upload-header" is <header>
    And the result under "upload-letter-case" is <capitals>

    Examples:
      | first              | second       | third             | fourth       | header    | capitals |
      | BID_TYPE=LOAD_BID& | USERID=desk& | PASSWORD=example& | DATA_ROWS=1& | pass      | pass     |
      | BID_TYPE=LOAD_BID  | USERID=desk& | PASSWORD=example& | DATA_ROWS=1& | rejection | pass     |
      | BID_TYPE=LOAD_BID& | USERID=desk  | PASSWORD=example& | DATA_ROWS=1& | rejection | pass     |
      | BID_TYPE=LOAD_BID& | USERID=desk& | PASSWORD=example  | DATA_ROWS=1& | rejection | pass     |
      | BID_TYPE=LOAD_BID& | USERID=desk& | PASSWORD=example& | DATA_ROWS=1  | rejection | pass     |
      | BID_TYPE=LOAD_BID& | USERID=desk& | PASSWORD=example& | DATA ROWS=1& | rejection | pass     |
      | bid_type=LOAD_BID& | USERID=desk& | PASSWORD=example& | DATA_ROWS=1& | pass      | warning  |
      | BID_TYPE=load_bid& | USERID=desk& | PASSWORD=example& | DATA_ROWS=1& | pass      | warning  |
      | BID_TYPE=LOAD_BID& | UserId=desk& | PASSWORD=example& | DATA_ROWS=1& | pass      | warning  |

  @boundary
  Scenario Outline: The header may stand on one line, and only warns when it lacks the user id or the password
    When a file holds the lines:
      | BID_TYPE=LOAD_BID&<credentials>DATA_ROWS=1& |
      | TOWN,07/20/2027 14:00,120,90                |
    Then the result under "upload-credentials" is <outcome>
    And the rule "upload-header" passes

    Examples:
      | credentials                   | outcome |
      | USERID=desk&PASSWORD=example& | pass    |
      | USERID=desk&                  | warning |
      | PASSWORD=example&             | warning |
      | USERID=&PASSWORD=example&     | warning |
      | USERID=desk&PASSWORD=&        | warning |
      |                               | warning |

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

  @boundary
  Scenario Outline: Commas divide the fields
    When a file holds the lines:
      | BID_TYPE=LOAD_BID& |
      | USERID=desk&       |
      | PASSWORD=example&  |
      | DATA_ROWS=1&       |
      | <row>              |
    Then the result under "upload-not-csv" is <outcome>

    Examples:
      | row                                  | outcome   |
      | TOWN,07/20/2027 14:00,120,90         | pass      |
      | "TOWN; EAST",07/20/2027 14:00,120,90 | pass      |
      | TOWN;07/20/2027 14:00;120;90         | rejection |

  @boundary
  Scenario Outline: The text is plain ASCII
    When a file <saved> the lines:
      | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
      | <bus>,07/20/2027 14:00,120,90                               |
    Then the result under "upload-encoding" is <outcome>

    Examples:
      | saved                                       | bus  | outcome |
      | holds                                       | TOWN | pass    |
      | saved as UTF-16 holds                       | TOWN | warning |
      | saved as UTF-8 with a byte-order mark holds | TOWN | warning |
      | holds                                       | CAFÉ | warning |

  @boundary
  Scenario Outline: A generator bid's market is DAM or HAM, and its mode a number from 3 to 6
    When a file holds the lines:
      | BID_TYPE=GEN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1&                     |
      | ELM,07/20/2027 14:00,1,<market>,,80,80,,,900,<mode>,,,,,20,700,80,,,,,,,,,,,45 |
    Then the result under "upload-code" is <code>
    And the result under "upload-letter-case" is <capitals>

    Examples:
      | market | mode                   | code      | capitals |
      | DAM    | 3                      | pass      | pass     |
      | HAM    | 4                      | pass      | pass     |
      | DAM    | 5                      | pass      | pass     |
      | HAM    | 6                      | pass      | pass     |
      | DA     | 3                      | rejection | pass     |
      | RT     | 3                      | rejection | pass     |
      | DAM    | ISO-Committed Flexible | rejection | pass     |
      | dam    | 3                      | pass      | warning  |
      | Ham    | 3                      | pass      | warning  |

  @boundary
  Scenario Outline: Storage is managed by I or S, and a co-located site's outage is N, P or F
    When a file holds the lines:
      | BID_TYPE=GEN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1&                                                                     |
      | CELL,07/20/2027 14:00,1,DAM,,20,20,,,,3,,,,,,,0,20,,,,,,,,,,15,60,,,,,,,,,,,,,,,,,,,,,,,,,,,,40,0,80,<by>,-20,,<outage>,30,-20 |
    Then the result under "upload-code" is <code>
    And the result under "upload-letter-case" is <capitals>

    Examples:
      | by          | outage | code      | capitals |
      | I           | N      | pass      | pass     |
      | S           | P      | pass      | pass     |
      | S           | F      | pass      | pass     |
      | ISO-Managed | N      | rejection | pass     |
      | s           | N      | pass      | warning  |
      | I           | f      | pass      | warning  |

  @boundary
  Scenario Outline: The other templates have their codes too
    When a file holds the lines:
      | BID_TYPE=<template>&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
      | <row>                                                         |
    Then the result under "<rule>" is <outcome>

    Examples:
      | template         | row                                                | rule               | outcome   |
      | TRAN_BID         | 07/20/2027 14:00,ELM,TOWN,HAM,,,,,,7,DEAL,,40      | upload-code        | pass      |
      | TRAN_BID         | 07/20/2027 14:00,ELM,TOWN,NON-FIRM,,,,,,6,DEAL,,40 | upload-code        | pass      |
      | TRAN_BID         | 07/20/2027 14:00,ELM,TOWN,DA,,,,,,7,DEAL,,40       | upload-code        | rejection |
      | TRAN_BID         | 07/20/2027 14:00,ELM,TOWN,dam,,,,,,7,DEAL,,40      | upload-letter-case | warning   |
      | LOAD_BID         | TOWN,07/20/2027 14:00,120,90,,,,,,,30MIN,5,12      | upload-code        | pass      |
      | LOAD_BID         | TOWN,07/20/2027 14:00,120,90,,,,,,,30min,5,12      | upload-letter-case | warning   |
      | CONFIRM_TRAN_BID | 5501,,,,N                                          | upload-code        | pass      |
      | CONFIRM_TRAN_BID | 5501,,,,YES                                        | upload-code        | rejection |
      | CONFIRM_TRAN_BID | 5501,,,,y                                          | upload-letter-case | warning   |
      | DELETE_GEN_BID   | ,ELM,07/20/2027 14:00,RT                           | upload-code        | rejection |
      | DELETE_TRAN_BID  | ,7701,07/20/2027 14:00,NON-FIRM                    | upload-code        | pass      |
      | DELETE_TRAN_BID  | ,7701,07/20/2027 14:00,DA                          | upload-code        | rejection |

  @boundary
  Scenario Outline: A time is month/day/year and an hour of the 24-hour clock
    When a file holds the lines:
      | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
      | TOWN,<time>,120,90                                          |
    Then the result under "upload-date" is <outcome>

    Examples:
      | time                | outcome   |
      | 07/20/2027 14:00    | pass      |
      | 7/4/2027 00:00      | pass      |
      | 11/07/2027 25:00    | pass      |
      | 07/20/27 14:00      | rejection |
      | 2027-07-20 14:00    | rejection |
      | 07/20/2027 2:00 PM  | rejection |
      | 07/20/2027 14:00:00 | rejection |

  @boundary
  Scenario Outline: Every time in every template is written so
    When a file holds the lines:
      | BID_TYPE=<template>&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
      | <row>                                                         |
    Then the result under "upload-date" is <outcome>

    Examples:
      | template         | row                                                       | outcome   |
      | GEN_BID          | ELM,07/20/2027 14:00,1,DAM,07/19/2027 11:00,80,80,,,900,3 | pass      |
      | GEN_BID          | ELM,07/20/2027 14:00,1,DAM,07/19/27 11:00,80,80,,,900,3   | rejection |
      | GEN_BID          | ELM,2027-07-20 14:00,1,DAM,,80,80,,,900,3                 | rejection |
      | TRAN_BID         | 07/20/27 14:00,ELM,TOWN,DAM,,,,,,7,DEAL,,40               | rejection |
      | CONFIRM_TRAN_BID | 5501,7701,07/20/27 14:00,,Y                               | rejection |
      | DELETE_GEN_BID   | ,ELM,07/20/27 14:00,DAM                                   | rejection |
      | DELETE_LOAD_BID  | ,TOWN,07/20/27 14:00                                      | rejection |
      | DELETE_TRAN_BID  | ,7701,07/20/27 14:00,DAM                                  | rejection |

  @boundary
  Scenario Outline: A load bid's price is a plain number that fits NUM(6,2)
    When a file holds the lines:
      | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
      | TOWN,07/20/2027 14:00,120,90,10,<price>                     |
    Then the result under "upload-number" is <plain>
    And the result under "upload-field-size" is <fits>

    Examples:
      | price      | plain     | fits      |
      | 9999.99    | pass      | pass      |
      | -9999.99   | pass      | pass      |
      | 10000      | pass      | rejection |
      | -10000     | pass      | rejection |
      | 35.251     | pass      | rejection |
      | $35.25     | rejection | pass      |
      | "1,200.00" | rejection | pass      |
      | (35.25)    | rejection | pass      |

  @boundary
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

  @boundary
  Scenario Outline: A generator's limit fits NUM(5,1), its fuel price NUM(6,4) and its start-up cost NUM(8,2)
    When a file holds the lines:
      | BID_TYPE=GEN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1&                      |
      | ELM,07/20/2027 14:00,1,DAM,,<UOLn>,9999.9,<fuel type>,<fuel price>,<start-up>,3 |
    Then the result under "upload-field-size" is <outcome>

    Examples:
      | UOLn   | fuel type | fuel price | start-up  | outcome   |
      | 9999.9 | 9999      | 99.9999    | 999999.99 | pass      |
      | 10000  | 12        | 4.25       | 900       | rejection |
      | 80.25  | 12        | 4.25       | 900       | rejection |
      | 80     | 10000     | 4.25       | 900       | rejection |
      | 80     | 12        | 100        | 900       | rejection |
      | 80     | 12        | 4.25001    | 900       | rejection |
      | 80     | 12        | 4.25       | 1000000   | rejection |
      | 80     | 12        | 4.25       | 900.001   | rejection |

  @boundary
  Scenario Outline: A transaction's User Reference has up to 16 characters, and its MW up to five digits, all whole
    When a file holds the lines:
      | BID_TYPE=TRAN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
      | 07/20/2027 14:00,ELM,TOWN,DAM,,,,,,7,<reference>,,<MW>,,,,  |
    Then the result under "upload-field-size" is <outcome>

    Examples:
      | reference         | MW     | outcome   |
      | SUMMER-DEAL-0016  | 99999  | pass      |
      | SUMMER-DEAL-00017 | 40     | rejection |
      | DEAL              | 100000 | rejection |
      | DEAL              | 40.5   | rejection |

  @boundary
  Scenario Outline: A generator bid with the former ESR Outage Type, after the Lower Operating Limit, has 67 fields
    When a file holds the lines:
      | BID_TYPE=GEN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1&                                                             |
      | CELL,07/20/2027 14:00,1,DAM,,20,20,,,,3,,,,,,,0,20,,,,,,,,,,15,60,,,,,,,,,,,,,,,,,,,,,,,,,,,,40,0,80,I,<from field 62> |
    Then the result under "upload-older-layout" is <outcome>

    Examples:
      | from field 62   | outcome |
      | -20,,,,         | pass    |
      | -20,,N,30,-20   | pass    |
      | -20,N,,,,       | warning |
      | -20,N,,N,30,-20 | warning |
      | -20,,,N,30,-20  | warning |

  @boundary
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

  @boundary
  Scenario Outline: A line ends with its last field or ampersand
    When a file holds the lines:
      | BID_TYPE=LOAD_BID&<after the record>                               |
      | USERID=desk&PASSWORD=example&DATA_ROWS=1&                          |
      | TOWN,07/20/2027 14:00,120,90,,,,,,,30MIN,5,12,5,14<after field 15> |
    Then the result under "upload-padding" is <outcome>

    Examples:
      | after the record | after field 15 | outcome |
      |                  |                | pass    |
      | ,,,              |                | warning |
      | [space]          |                | warning |
      |                  | ,,             | warning |
      |                  | [space]        | warning |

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
