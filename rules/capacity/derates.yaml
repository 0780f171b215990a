- id: scheduled-energy
  cite: ICAP Manual Attachment M 1.2
  for: day_ahead_schedule
  derive:
    day_energy_mwh: day_total(energy_mw)

- id: elr-schedule-beyond-limit
  title: An ELR that is scheduled past its daily energy limit may ask for a derate
  fault: ELR is scheduled beyond its daily energy limit
  cite: ICAP Manual Attachment M 1.2, 1.5
  for: day_ahead_schedule
  when: ['"ELR" in resource.classes', energy_mw > 0]
  require: day_energy_mwh <= resource.daily_energy_limit_mwh
  severity: notice
  message: The day's schedule of {day_energy_mwh} MWh is past the daily energy limit of {resource.daily_energy_limit_mwh} MWh.
  fix: Ask NYISO for an ELR derate of {day_energy_mwh - resource.daily_energy_limit_mwh} MWh.

- id: changed-schedule
  cite: ICAP Manual Attachment M 1.2
  for: schedule_change
  derive:
    original_mw: first_given(day_ahead_schedule.energy_mw, 0)
    changed_day_mwh: scheduled_day.day_energy_mwh + day_total(modified_mw - original_mw)
    energy_limited: '"ELR" in resource.classes'

- id: derate-without-status
  title: Only a CLR or ELR may ask to have its schedule derated
  fault: Derate is requested by a unit that is neither CLR nor ELR
  cite: ICAP Manual Attachment M 1.1, 1.2
  for: schedule_change
  when: [requested_by == "supplier"]
  require: energy_limited or "CLR" in resource.classes
  severity: breach
  message: The resource is registered as neither CLR nor ELR.
  fix: Apply for the status, or report an ordinary derate.

- id: derate-below-normal-limit
  title: A requested derate stays at or above UOLn
  fault: Requested derate goes below UOLn
  cite: ICAP Manual Attachment M 1.1, 1.2
  assumption: >
    Section 1.5 lets an ELR choose which hours to keep. The floor of UOLn in section 1.2 is taken to limit that choice.
  for: schedule_change
  when: [requested_by == "supplier"]
  require: modified_mw >= day_ahead_bid.uol_n
  severity: breach
  message: The derate to {modified_mw} MW goes below the UOLn of {day_ahead_bid.uol_n} MW that was bid.
  fix: Ask for at least {day_ahead_bid.uol_n} MW.

- id: derate-request-late
  title: A CLR asks for its derate by early afternoon of the day before
  fault: Derate request is late
  cite: Dispatch Manual 2.4
  assumption: >
    The deadline is taken to bind every request of a CLR, though Attachment M also allows one in real time, and none of
    a CLR that is also an ELR.
  for: schedule_change
  when: [requested_by == "supplier", '"CLR" in resource.classes', not energy_limited]
  require: submitted_at <= at(day - 1, derate_request_close)
  severity: breach
  message: Requests for a CLR derate closed at {at(day - 1, derate_request_close)}; this one is sent at {submitted_at}.
  fix: Ask by {at(day - 1, derate_request_close)}, or report an ordinary derate.

- id: elr-scheduled-past-limit
  title: A changed schedule keeps an ELR within its daily energy limit
  fault: Changed schedule takes an ELR past its daily energy limit
  cite: ICAP Manual Attachment M 1.2
  assumption: The manual sets this limit on NYISO's calls. It is taken to bind the supplier's own requests too.
  for: schedule_change
  when: [energy_limited]
  require: changed_day_mwh <= resource.daily_energy_limit_mwh
  severity: breach
  message: After the changes the day holds {changed_day_mwh} MWh, past the limit of {resource.daily_energy_limit_mwh} MWh.
  fix: Take {changed_day_mwh - resource.daily_energy_limit_mwh} MWh more out of the day.

- id: elr-hour-derated
  title: An ELR's hour below its Day-Ahead schedule is flagged as derated
  fault: ELR hour will be flagged as derated
  cite: ICAP Manual Attachment M 1.2
  assumption: The manual speaks of changes that NYISO requests. Those that the supplier requests are treated alike.
  for: schedule_change
  when: [energy_limited]
  require: modified_mw >= original_mw
  severity: notice
  message: The hour falls from {original_mw} to {modified_mw} MW, so NYISO flags it as derated and sets the Real-Time UOLn to match.
  fix: The difference settles at Real-Time prices, with Day-Ahead margin assurance.

- id: elr-hour-out-of-merit
  title: An ELR's hour above its Day-Ahead schedule is Out-of-Merit
  fault: ELR hour will be Out-of-Merit
  cite: ICAP Manual Attachment M 1.2
  assumption: The manual speaks of changes that NYISO requests. Those that the supplier requests are treated alike.
  for: schedule_change
  when: [energy_limited]
  require: modified_mw <= original_mw
  severity: notice
  message: The hour rises from {original_mw} to {modified_mw} MW, so NYISO sets the unit Out-of-Merit.
  fix: The difference settles at Real-Time prices.
