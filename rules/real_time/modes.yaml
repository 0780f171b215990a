- id: any-day-ahead-award
  cite: Services Tariff 4.4.1.2.1
  for: supply_bid
  when: [market == "RT", not before_awards]
  derive:
    awarded_services: >
      max(day_ahead_schedule.spin_10_mw, day_ahead_schedule.non_sync_10_mw, day_ahead_schedule.spin_30_mw,
      day_ahead_schedule.non_sync_30_mw, day_ahead_schedule.regulation_mw) > 0
    awarded_mw: >
      sum(day_ahead_schedule.energy_mw, day_ahead_schedule.spin_10_mw, day_ahead_schedule.non_sync_10_mw,
      day_ahead_schedule.spin_30_mw, day_ahead_schedule.non_sync_30_mw, day_ahead_schedule.regulation_mw)
    awarded_day_ahead: scheduled_day_ahead or awarded_services

- id: mode-kept
  cite: Services Tariff 4.4.1.2.1
  note: Either fixed mode may become the other; a separate rule asks for the approval that ISO-Committed Fixed needs.
  for: supply_bid
  derive:
    mode_allowed: mode == day_ahead_bid.mode or (fixed and day_ahead_bid.fixed)

- id: flexible-may-self-commit
  cite: Dispatch Manual 6.1.1; User's Guide 7.4, figure 54
  note: Neither text dates these changes, and NYISO's published bids of December 2019 make the first.
  for: supply_bid
  derive:
    mode_relaxed: day_ahead_bid.mode == "ISO-Committed Flexible" and mode == "Self-Committed Flexible"
    mode_excepted: day_ahead_bid.flexible and mode == "Self-Committed Fixed" and resource.mode_exception
    has_mode_exception: presumed(resource.mode_exception, false)

- id: mode-changed
  title: A unit with any Day-Ahead schedule changes its bid mode only as the User's Guide allows
  fault: Scheduled unit changes its bid mode
  cite: Services Tariff 4.4.1.2.1; User's Guide 7.4, figure 54
  for: supply_bid
  when: [awarded_day_ahead, has(day_ahead_bid), not mode_excepted]
  require: mode_allowed or mode_relaxed
  severity: reject
  report_if_unsure: true
  doubt: Dispatch Manual 6.1.1 allows this change to a unit with a physical problem, while figure 54 does not list it.
  doubt_when:
    - mode == "ISO-Committed Fixed" and day_ahead_bid.mode == "ISO-Committed Flexible"
    - has_mode_exception
  message: The bid is {mode}, but was {day_ahead_bid.mode} Day-Ahead.
  fix: Bid {day_ahead_bid.mode}. If a physical problem prevents that, tell NYISO.

- id: mode-change-under-older-text
  title: The 2011 tariff text keeps a scheduled flexible unit in its bid mode
  fault: Change of mode is forbidden by the 2011 tariff text
  cite: Services Tariff 4.4.1.2.1
  note: The earliest User's Guide in hand that allows the change is of 2025-05-29.
  for: supply_bid
  until: 2025-05-28
  when: [awarded_day_ahead]
  require: not (mode_relaxed or mode_excepted)
  severity: warning
  message: >
    The bid is {mode}, but was {day_ahead_bid.mode} Day-Ahead. The tariff text of 2011 forbids that; NYISO's later
    guides allow it, and do not say from when.
  fix: Nothing needs mending if NYISO took the bid.

- id: scheduled-as-iso-committed-fixed
  cite: Services Tariff 4.4.1.2.1
  for: supply_bid
  derive:
    was_iso_committed_fixed: awarded_day_ahead and day_ahead_bid.mode == "ISO-Committed Fixed"

- id: iso-committed-fixed-unapproved
  title: ISO-Committed Fixed in real time needs NYISO's approval
  fault: ISO-Committed Fixed is bid without approval
  cite: Services Tariff 4.4.1.2.1, 4.4.1.2.3, 4.4.1.2.4; Dispatch Manual 6.1.1
  for: supply_bid
  when: [market == "RT", mode == "ISO-Committed Fixed", not was_iso_committed_fixed, not before_awards]
  require: resource.iso_committed_fixed_approved or resource.fifteen_minute_unit
  severity: reject
  message: The resource has no approval to bid ISO-Committed Fixed in real time.
  fix: Bid in another mode, or obtain the approval.

- id: runs-as-self-committed-fixed
  title: A unit scheduled ISO-Committed Fixed runs as Self-Committed Fixed unless approved
  fault: Unit will run as Self-Committed Fixed
  cite: Services Tariff 4.4.1.2.1; Dispatch Manual 6.1.1
  for: supply_bid
  when: [mode == "ISO-Committed Fixed", was_iso_committed_fixed]
  require: resource.iso_committed_fixed_approved or resource.fifteen_minute_unit
  severity: notice
  message: Without approval, NYISO will schedule the unit as Self-Committed Fixed in real time.
  fix: Bid Self-Committed Fixed with the output that you expect, or obtain the approval.

- id: fixed-modes-all-day
  cite: Services Tariff 4.4.1.2.4
  for: supply_bid
  when: [market == "DA"]
  derive:
    flexible_hours: day_count(flexible)

- id: iso-committed-fixed-ineligible
  title: ISO-Committed Fixed is for units that bid only fixed modes Day-Ahead, or cannot follow base points
  fault: Unit is not eligible for ISO-Committed Fixed
  cite: Services Tariff 4.4.1.2.4
  note: NYISO judges eligibility when it approves, and an unapproved bid is rejected anyway, so this only warns.
  assumption: >
    The tariff sets no period for the use of fixed modes, and Dispatch Manual 6.1.1 asks for six months. Only the
    Dispatch Day is looked at.
  for: supply_bid
  when: [market == "RT", mode == "ISO-Committed Fixed", not resource.cannot_follow_base_points]
  require: day_ahead_day.flexible_hours == 0
  severity: warning
  message: The unit bid a flexible mode Day-Ahead in {day_ahead_day.flexible_hours} hours, and can follow base points.
  fix: Confirm with NYISO that the unit is eligible for this mode.

- id: iso-committed-fixed-curve-missing
  title: An ISO-Committed Fixed bid in real time has an energy curve
  fault: ISO-Committed Fixed bid has no energy curve
  cite: Services Tariff 4.4.1.2.4
  for: supply_bid
  when: [market == "RT", mode == "ISO-Committed Fixed"]
  require: has(curve.mw)
  severity: reject
  message: The bid is ISO-Committed Fixed and has no energy curve.
  fix: Add a curve.
