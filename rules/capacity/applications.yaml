- id: application-papers-missing
  title: An application has a request letter, the unit's PTID and an engineer's letter
  fault: Application lacks a letter or the PTID
  cite: ICAP Manual Attachment M, Registration
  for: application
  require: [request_letter, has(ptid), engineer_letter]
  severity: reject
  message: "Request letter: {request_letter}. PTID: {ptid}. Engineer's letter: {engineer_letter}."
  fix: Send all three; the engineer must be a Licensed Professional Engineer.

- id: application-contact-missing
  title: An application names a contact, with address, phone and email
  fault: Application lacks contact details
  cite: ICAP Manual Attachment M, Registration
  note: The manual also lists a fax number, whose absence only warns.
  for: application
  require: [has(contact.name), has(contact.address), has(contact.phone), has(contact.email)]
  severity: reject
  message: The contact lacks a name, address, phone or email.
  fix: Give all four for someone who can discuss the unit.

- id: application-fax-missing
  title: The manual asks for the contact's fax number
  fault: Application gives no fax number
  cite: ICAP Manual Attachment M, Registration
  for: application
  when: [has(contact.name)]
  require: has(contact.fax)
  severity: warning
  message: The contact has no fax number.
  fix: Add one, or ask NYISO whether it is still wanted.

- id: application-curves-missing
  title: An application comes with the unit's limit curves in a spreadsheet
  fault: Application lacks its spreadsheet of curves
  cite: ICAP Manual Attachment M, Registration
  assumption: >
    The manual asks every applicant for both UOLn and UOLe curves. A UOLn curve alone is taken to be enough here.
  for: application
  require: electronic_curves or has(ambient.curve.uol_n)
  severity: reject
  message: The application has no UOLn and UOLe curves.
  fix: Add a spreadsheet with the columns Resource, At, UOLn and UOLe.

- id: clr-description-missing
  title: A CLR explains how it reaches UOLe, and what sets UOLn
  fault: CLR application does not explain its limits
  cite: ICAP Manual Attachment M, Registration 2
  for: application
  when: ['"CLR" in classes']
  require: [has(emergency_measures), has(normal_limit_factor)]
  severity: reject
  message: The application does not say both how the unit reaches UOLe and what limits its UOLn.
  fix: Fill in the emergency measures and the normal limit factor.

- id: clr-time-limit-unexplained
  title: A CLR that can hold UOLe for a limited time says how long, and why
  fault: CLR application does not explain its time limit
  cite: ICAP Manual Attachment M, Registration 2
  for: application
  when: ['"CLR" in classes', time_limited or has(time_limit_hours)]
  require: [has(time_limit_hours), has(time_limit_reason)]
  severity: reject
  message: The unit is time-limited at UOLe, but the limit or its reason is missing.
  fix: Fill in the time limit hours and the time limit reason.

- id: clr-temperature-only
  title: Dependence on temperature alone does not make a CLR
  fault: CLR status is asked for temperature alone
  cite: ICAP Manual Attachment M 1.1
  for: application
  when: ['"CLR" in classes']
  require: not temperature_only
  severity: breach
  message: Nothing but temperature limits the unit, which is no operational or plant characteristic.
  fix: Apply as an ambient condition-dependent unit instead.

- id: elr-description-missing
  title: An ELR explains its energy limit, and states it in MWh a day
  fault: ELR application does not explain its energy limit
  cite: ICAP Manual Attachment M, Registration 3
  for: application
  when: ['"ELR" in classes']
  require: [has(energy_limit_reason), has(daily_energy_limit_mwh)]
  severity: reject
  message: The application does not give both the reason for the energy limit and its daily MWh.
  fix: Fill in the energy limit reason and the daily energy limit MWh.

- id: elr-run-stated
  cite: ICAP Manual Attachment M 1.2
  for: application
  derive:
    hours_at_obligation: first_given(full_output_hours, unknown("full_output_hours"))

- id: elr-run-too-short
  title: An ELR can run at its obligation for four hours in a row
  fault: ELR cannot run long enough at its obligation
  cite: ICAP Manual Attachment M 1.2
  for: application
  when: ['"ELR" in classes']
  require: hours_at_obligation >= elr_min_hours
  severity: breach
  message: The unit can run at its obligation for {full_output_hours} hours in a row.
  fix: An ELR needs {elr_min_hours}; sell less capacity, so that it can.

- id: elr-limit-understated
  title: An ELR's daily energy limit covers its hours at the capacity sold, plus what it can give in the other hours
  fault: ELR's daily energy limit is understated
  cite: ICAP Manual Attachment M, Daily energy limit; footnote 2
  assumption: >
    The manual measures the daily energy limit by the ICAP obligation. The capacity sold is taken for it, before any
    derate or ambient scaling.
  for: application
  when: ['"ELR" in classes']
  require: daily_energy_limit_mwh >= least_daily_limit_mwh
  severity: breach
  message: The daily energy limit of {daily_energy_limit_mwh} MWh is under the {least_daily_limit_mwh} MWh that the formula gives.
  fix: State at least {least_daily_limit_mwh} MWh.

- id: elr-limit-formula
  cite: ICAP Manual Attachment M, Daily energy limit; footnote 2
  for: application
  derive:
    least_daily_limit_mwh: resource.icap_obligation_mw * max(full_output_hours, elr_min_hours) + sum(other_hours_mwh)

- id: ambient-curve-missing
  title: An ambient unit gives a UOLn curve against a named variable, and a UOLe curve if it offers emergency energy
  fault: Ambient application lacks a curve
  cite: ICAP Manual Attachment M, Registration 4
  assumption: The manual sets no number of points. A curve is taken to need two.
  for: application
  when: ['"ambient" in classes']
  require:
    - has(ambient.variable)
    - count(ambient.curve.uol_n) >= 2
    - not offers_emergency_energy or count(ambient.curve.uol_e) >= count(ambient.curve.uol_n)
  severity: reject
  message: >
    The variable is {ambient.variable}; the curve has {count(ambient.curve.uol_n)} UOLn points and
    {count(ambient.curve.uol_e)} UOLe points.
  fix: Name the variable, and give UOLn at two points or more, with UOLe at each if emergency energy will be offered.
