# The form of an MIS upload. NYISO's first pass refuses the whole file for what the User's Guide defines.
# Where the Guide is silent, these only warn.
- id: upload-not-csv
  title: An upload is comma-separated text
  fault: Upload is not comma-separated text
  cite: User's Guide 8.1
  for: upload_line
  require: not has(file_form)
  severity: reject
  message: "The file is not comma-separated text: {file_form}."
  fix: Save it as CSV, with commas between the fields.

- id: upload-header
  title: An upload begins with its header, and each header record ends with an ampersand
  fault: Upload's header is malformed
  cite: User's Guide 8.1.2
  for: upload_line
  require: not has(header)
  severity: reject
  message: "The header is not as NYISO takes it: {header}."
  fix: Begin the file with the records BID_TYPE, USERID, PASSWORD and DATA_ROWS, each written like DATA_ROWS=1&.

- id: upload-credentials
  title: An upload's header gives a user id and a password
  fault: Upload lacks credentials
  cite: User's Guide 8.1.2
  note: NYISO needs both, but a desk may add them only as it sends the file, so this warns.
  for: upload_line
  require: not has(credentials)
  severity: warning
  message: "NYISO needs credentials in the header: {credentials}."
  fix: Fill in the USERID and PASSWORD records before you send the file.

- id: upload-code
  title: Markets, modes and types are written as NYISO's codes
  fault: Upload has a code that is not NYISO's
  cite: User's Guide 8.2
  for: upload_line
  require: not has(codes)
  severity: reject
  message: "A code is not NYISO's: {codes}."
  fix: Write the code, such as DAM or HAM for the market and 3, 4, 5 or 6 for the bid mode.

- id: upload-date
  title: Times are written month/day/year, with four digits for the year and a 24-hour clock
  fault: Upload has a date in the wrong form
  cite: User's Guide 8.2
  assumption: NYISO is taken to accept a time without leading zeros, since the Guide's own example leaves them out.
  for: upload_line
  require: not has(dates)
  severity: reject
  message: "A time is not in NYISO's form: {dates}."
  fix: Write it like 07/20/2027 14:00. Excel shortens dates when it saves a CSV file.

- id: upload-number
  title: Numbers have only digits, a minus sign and a decimal point
  fault: Upload has a number that is not plain
  cite: User's Guide 8.1.3, 8.2
  for: upload_line
  require: not has(numbers)
  severity: reject
  message: "A field is not a plain number: {numbers}."
  fix: Write it like -1200.50, with no currency sign, brackets or thousands separator. A fuel type is NYISO's number for it.

- id: upload-field-size
  title: Each value fits the width and the decimals of its field
  fault: Value does not fit its field in the upload
  cite: User's Guide 8.1.3, 8.2
  assumption: A generator's name in a bid is taken to hold 32 characters, the width that the Guide gives it in 8.2.2 and 8.2.6.
  for: upload_line
  require: not has(sizes)
  severity: reject
  message: "A value does not fit its field: {sizes}."
  fix: Round or shorten the value so that it fits.

- id: upload-older-layout
  title: A generator bid has today's 66 fields
  fault: Upload uses an older layout
  cite: User's Guide 8.2.1
  note: The Guide's own example still has 67, so this only warns.
  for: upload_line
  require: not has(older_layout)
  severity: warning
  message: "The layout is out of date: {older_layout}. The ESR Outage Type went in November 2024, and is not read."
  fix: Take out field 63, which follows the Lower Operating Limit.

- id: upload-encoding
  title: An upload is plain ASCII text
  fault: Upload is not plain ASCII
  cite: User's Guide 8.1
  note: The Guide names no encoding, so this only warns.
  for: upload_line
  require: not has(encoding)
  severity: warning
  message: "NYISO may misread the file: {encoding}."
  fix: Save it as plain ASCII text. In Excel that is CSV, not CSV UTF-8 or Unicode Text.

- id: upload-letter-case
  title: Codes and header records are in capitals
  fault: Upload has small letters in a code
  cite: User's Guide 8.1.2, 8.2
  note: The Guide writes them so, but does not say that small letters are refused.
  for: upload_line
  require: not has(letter_case)
  severity: warning
  message: "NYISO may not take small letters: {letter_case}."
  fix: Write it in capitals.

- id: upload-padding
  title: An upload has no spare commas, spaces or empty lines
  fault: Upload has spare commas, spaces or lines
  cite: User's Guide 8.1
  note: The Guide is silent on padding, so this only warns.
  for: upload_line
  require: not has(padding)
  severity: warning
  message: "NYISO may not take padding: {padding}."
  fix: Take the padding out. Excel adds commas to make every line as long as the longest.
