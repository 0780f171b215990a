Feature: The form of an upload
  How a file of bids must be written for NYISO's Market Information System (MIS) to read it.

  @upload-not-csv
  Rule: An upload is comma-separated text
    An upload must be a text file with commas between its fields. An Excel workbook will not do, nor will text whose
    fields are divided by semicolons, tabs or bars.
    Section: User's Guide 8.1

    Scenario: Metro's spreadsheet is saved with semicolons
      When a file holds the lines:
        | BID_TYPE=LOAD_BID&                 |
        | USERID=desk&                       |
        | PASSWORD=example&                  |
        | DATA_ROWS=1&                       |
        | METRO_LOAD;07/20/2027 14:00;120;90 |
      Then the file is rejected under "upload-not-csv"

    Scenario: Metro saves it with commas
      When a file holds the lines:
        | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | METRO_LOAD,07/20/2027 14:00,120,90                          |
      Then the file satisfies "upload-not-csv"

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

  @upload-header
  Rule: An upload begins with its header, and each header record ends with an ampersand
    An upload must begin with its header, with nothing above it. The header's records give the template, user id,
    password and number of rows, on one line or several. Each must be a record that NYISO takes, spelt as NYISO spells
    it, and must end with an ampersand.
    Section: User's Guide 8.1.2

    Scenario: Metro leaves off the header's last ampersand
      When a file holds the lines:
        | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1 |
        | METRO_LOAD,07/20/2027 14:00,120,90                         |
      Then the file is rejected under "upload-header"

    Scenario: Metro ends every record with one
      When a file holds the lines:
        | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | METRO_LOAD,07/20/2027 14:00,120,90                          |
      Then the file satisfies "upload-header"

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
    Scenario: Nothing stands before the header
      When a file holds the lines:
        | Load bids for Tuesday                                       |
        | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | TOWN,07/20/2027 14:00,120,90                                |
      Then the rule "upload-header" rejects

    @boundary
    Scenario: A confirmation or deletion may add a header record that passes over unknown bids
      When a file holds the lines:
        | BID_TYPE=DELETE_GEN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | PROCESS_UNIDENTIFIED_BIDS=Y&                                      |
        | ,ELM,07/20/2027 14:00,DAM                                         |
      Then the rule "upload-header" passes

    @boundary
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

  @upload-credentials
  Rule: An upload's header gives a user id and a password
    The header of an upload should have both a user id record and a password record, and neither should be empty.
    Section: User's Guide 8.1.2

    Scenario: Metro leaves its password out
      When a file holds the lines:
        | BID_TYPE=LOAD_BID&USERID=desk&DATA_ROWS=1& |
        | METRO_LOAD,07/20/2027 14:00,120,90         |
      Then the file draws a warning under "upload-credentials"

    Scenario: Metro gives both
      When a file holds the lines:
        | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | METRO_LOAD,07/20/2027 14:00,120,90                          |
      Then the file satisfies "upload-credentials"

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

  @upload-code
  Rule: Markets, modes and types are written as NYISO's codes
    A coded field must hold NYISO's code, not another word for it: DAM or HAM for the market (or NON-FIRM, for a
    transaction); 3 to 6 for the bid mode; I or S for storage management; N, P or F for a co-located outage; 10MIN or
    30MIN for interruptible load; Y or N for yes or no. A wrong number or single letter is judged as a wrong value
    instead.
    Section: User's Guide 8.2

    Scenario: Harbor writes DA for the Day-Ahead Market
      When a file holds the lines:
        | BID_TYPE=GEN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | HARBOR_GT,07/20/2027 14:00,1,DA,,80,80,,,900,3             |
      Then the file is rejected under "upload-code"

    Scenario: Harbor writes DAM
      When a file holds the lines:
        | BID_TYPE=GEN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | HARBOR_GT,07/20/2027 14:00,1,DAM,,80,80,,,900,3            |
      Then the file satisfies "upload-code"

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

  @upload-date
  Rule: Times are written month/day/year, with four digits for the year and a 24-hour clock
    Every time in an upload must be written as month/day/year, with a four-digit year, then the hour and minute on a
    24-hour clock, with no seconds. The month, day and hour need no leading zero.
    Section: User's Guide 8.2

    Scenario: Excel shortens the year in Metro's bid
      When a file holds the lines:
        | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | METRO_LOAD,7/20/27 14:00,120,90                             |
      Then the file is rejected under "upload-date"

    Scenario: Metro writes the year in full
      When a file holds the lines:
        | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | METRO_LOAD,07/20/2027 14:00,120,90                          |
      Then the file satisfies "upload-date"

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

  @upload-number
  Rule: Numbers have only digits, a minus sign and a decimal point
    A number in an upload may hold only digits, a minus sign and a decimal point. It may have no dollar sign, no
    thousands separator and no brackets for a negative amount.
    Section: User's Guide 8.1.3, 8.2

    Scenario: Harbor's Start-Up Bid keeps its dollar sign
      When a file holds the lines:
        | BID_TYPE=GEN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | HARBOR_GT,07/20/2027 14:00,1,DAM,,80,80,,,$900,3           |
      Then the file is rejected under "upload-number"

    Scenario: Harbor writes the bare number
      When a file holds the lines:
        | BID_TYPE=GEN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | HARBOR_GT,07/20/2027 14:00,1,DAM,,80,80,,,900,3            |
      Then the file satisfies "upload-number"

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

  @upload-field-size
  Rule: Each value fits the width and the decimals of its field
    Each value must fit the size that the User's Guide gives its field, sign aside. A generator's MW go up to 9,999.9,
    prices to 9,999.99, start-up and minimum generation costs to 999,999.99, and fuel prices to 99.9999, with no further
    decimals. A transaction's MW, and a load's forecast, fixed and price-capped MW, are whole. A User Reference has at
    most 16 characters, a generator's name 32 (36 in a transaction) and a load's 36.
    Section: User's Guide 8.1.3, 8.2

    Scenario: Harbor gives its upper limit to two decimals
      When a file holds the lines:
        | BID_TYPE=GEN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | HARBOR_GT,07/20/2027 14:00,1,DAM,,79.25,80,,,900,3         |
      Then the file is rejected under "upload-field-size"

    Scenario: Harbor rounds it to one
      When a file holds the lines:
        | BID_TYPE=GEN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | HARBOR_GT,07/20/2027 14:00,1,DAM,,79.2,80,,,900,3          |
      Then the file satisfies "upload-field-size"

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

  @upload-older-layout
  Rule: A generator bid has today's 66 fields
    A row of generator bids should not have 67 fields, as the layout had until November 2024, with a storage outage type
    after the Lower Operating Limit. Today's has 66, and a row may stop short of them. A row of 67 is taken for the old
    layout unless its last fields show it to be today's with a spare comma.
    Section: User's Guide 8.2.1

    Scenario: Maple's old template still has the outage type, N
      When a file holds the lines:
        | BID_TYPE=GEN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1&                                                                |
        | MAPLE_BATTERY,07/20/2027 14:00,1,DAM,,20,20,,,,3,,,,,,,0,20,,,,,,,,,,15,60,,,,,,,,,,,,,,,,,,,,,,,,,,,,40,0,80,I,-20,N,,,, |
      Then the file draws a warning under "upload-older-layout"

    Scenario: Maple takes that field out
      When a file holds the lines:
        | BID_TYPE=GEN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1&                                                              |
        | MAPLE_BATTERY,07/20/2027 14:00,1,DAM,,20,20,,,,3,,,,,,,0,20,,,,,,,,,,15,60,,,,,,,,,,,,,,,,,,,,,,,,,,,,40,0,80,I,-20,,,, |
      Then the file satisfies "upload-older-layout"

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

  @upload-encoding
  Rule: An upload is plain ASCII text
    An upload should be saved as plain ASCII text: with no accented letters or other special characters, not as UTF-16,
    and without the byte-order mark that Excel's "CSV UTF-8" adds.
    Section: User's Guide 8.1

    Scenario: Metro saves its bids as Unicode text
      When a file saved as UTF-16 holds the lines:
        | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | METRO_LOAD,07/20/2027 14:00,120,90                          |
      Then the file draws a warning under "upload-encoding"

    Scenario: Metro saves them as plain text
      When a file holds the lines:
        | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | METRO_LOAD,07/20/2027 14:00,120,90                          |
      Then the file satisfies "upload-encoding"

    @boundary
    Scenario Outline: The text is plain ASCII
      When a file holds the lines:
        | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | <bus>,07/20/2027 14:00,120,90                               |
      Then the result under "upload-encoding" is <outcome>

      Examples:
        | bus  | outcome |
        | TOWN | pass    |
        | CAFÉ | warning |

    @boundary
    Scenario Outline: The text is not saved as Unicode
      When a file saved as <encoding> holds the lines:
        | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | TOWN,07/20/2027 14:00,120,90                                |
      Then the result under "upload-encoding" is warning

      Examples:
        | encoding                     |
        | UTF-16                       |
        | UTF-8 with a byte-order mark |

  @upload-letter-case
  Rule: Codes and header records are in capitals
    The names of the header's records, the name of the template and every code, such as DAM or HAM, should be written in
    capital letters.
    Section: User's Guide 8.1.2, 8.2

    Scenario: Harbor writes its market in small letters
      When a file holds the lines:
        | BID_TYPE=GEN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | HARBOR_GT,07/20/2027 14:00,1,dam,,80,80,,,900,3            |
      Then the file draws a warning under "upload-letter-case"

    Scenario: Harbor writes it in capitals
      When a file holds the lines:
        | BID_TYPE=GEN_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | HARBOR_GT,07/20/2027 14:00,1,DAM,,80,80,,,900,3            |
      Then the file satisfies "upload-letter-case"

  @upload-padding
  Rule: An upload has no spare commas, spaces or empty lines
    An upload should have no spaces or commas around its header records, no space after a value, and no commas beyond
    the template's last field. No line before the last row should be empty, or hold only commas.
    Section: User's Guide 8.1

    Scenario: Excel pads Metro's header with commas
      When a file holds the lines:
        | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1&,,, |
        | METRO_LOAD,07/20/2027 14:00,120,90                             |
      Then the file draws a warning under "upload-padding"

    Scenario: Metro takes the commas out
      When a file holds the lines:
        | BID_TYPE=LOAD_BID&USERID=desk&PASSWORD=example&DATA_ROWS=1& |
        | METRO_LOAD,07/20/2027 14:00,120,90                          |
      Then the file satisfies "upload-padding"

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
