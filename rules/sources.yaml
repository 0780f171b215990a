# The texts that rules cite. A citation belongs to the longest key that it begins with; `dated` is the text's own date.
sources:
  Services Tariff: {title: "Services Tariff, sections known only from other texts", age: The section itself is not in hand., may_be_outdated: true}
  Services Tariff 4.2:
    may_be_outdated: true
    title: Services Tariff 4.2, Day-Ahead
    age: Undated. It names the HTP line, which the 2011 text of 4.4 does not, so it is taken to be later.
  Services Tariff 4.4:
    may_be_outdated: true
    title: Services Tariff 4.4, real time
    dated: 2011-03-12
    age: A redline whose footers give an effective date of 12 March 2011 (docket ER11-2459).
  OATT: {title: "Open Access Transmission Tariff (OATT), sections known only from other texts", age: The section itself is not in hand., may_be_outdated: true}
  OATT 16.3:
    may_be_outdated: true
    title: Open Access Transmission Tariff (OATT) 16.3, transactions
    age: An undated redline. It names docket ER13-780 and the HTP line, so it is taken to be later than the 2011 text.
  ICAP Manual Attachment M:
    may_be_outdated: true
    title: Installed Capacity Manual, Attachment M
    dated: 2006-10-01
    age: A redline of version 2, dated September and October 2006 and marked as a draft for discussion.
  Operations Manual:
    may_be_outdated: true
    title: Operations Manual 5.7, Supplemental Resource Evaluation
    age: Undated. Only a fragment is in hand, which begins within a list and ends within a table.
  User's Guide: {title: Market Participant's User's Guide, dated: 2026-09-18, age: "Version 18.0, of 18 September 2026."}
  Dispatch Manual:
    title: Transmission and Dispatch Operations Manual (Manual 12)
    dated: 2026-07-31
    age: Version 11.0, of 31 July 2026.
  Day-Ahead Manual:
    title: Day-Ahead Scheduling Manual (Manual 11)
    dated: 2026-09-03
    age: Version 10.1, of 3 September 2026.
  Report P-10: {title: NYISO's list of validation messages (report P-10), age: Old and undated., may_be_outdated: true}
  Desk policy: {title: Desk policy, age: Not a NYISO text.}
