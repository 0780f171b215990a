- id: any-day-ahead-award
  cite: Services Tariff 4.4.1.2.1
  for: supply_bid
  when: [market == "RT"]
  derive:
    awarded_services: >
      max(day_ahead_schedule.spin_10_mw, day_ahead_schedule.non_sync_10_mw, day_ahead_schedule.spin_30_mw,
      day_ahead_schedule.non_sync_30_mw, day_ahead_schedule.regulation_mw) > 0
    awarded_day_ahead: scheduled_day_ahead or awarded_services

- id: mode-kept
  cite: Services Tariff 4.4.1.2.1
  note: Either fixed mode may become the other; a separate rule asks for the approval that ISO-Committed Fixed needs.
  for: supply_bid
  derive:
    mode_allowed: mode == day_ahead_bid.mode or (fixed and day_ahead_bid.fixed)

- id: flexible-may-self-commit
  cite: User's Guide 7.4, figure 54
  for: supply_bid
  from: 2026-09-18
  derive:
    mode_allowed: day_ahead_bid.mode == "ISO-Committed Flexible" and mode == "Self-Committed Flexible"
    mode_excepted: day_ahead_bid.flexible and mode == "Self-Committed Fixed" and resource.mode_exception

- id: mode-changed
  title: A unit with any Day-Ahead schedule keeps its bid mode in real time
  cite: Services Tariff 4.4.1.2.1
  for: supply_bid
  until: 2026-09-17
  when: [awarded_day_ahead]
  require: mode_allowed
  severity: reject
  report_if_unsure: true
  message: >
    The bid is {mode}, but was {day_ahead_bid.mode} Day-Ahead. The User's Guide allows flexible units some changes,
    but only from 2026-09-18.
  fix: Bid {day_ahead_bid.mode}.

- id: mode-changed
  title: A unit with any Day-Ahead schedule changes its bid mode only as the User's Guide allows
  cite: Services Tariff 4.4.1.2.1; User's Guide 7.4, figure 54
  for: supply_bid
  from: 2026-09-18
  when: [awarded_day_ahead, not mode_excepted]
  require: mode_allowed
  severity: reject
  report_if_unsure: true
  message: The bid is {mode}, but was {day_ahead_bid.mode} Day-Ahead.
  fix: Bid {day_ahead_bid.mode}. If a physical problem prevents that, tell NYISO.

- id: scheduled-as-iso-committed-fixed
  cite: Services Tariff 4.4.1.2.1
  for: supply_bid
  derive:
    was_iso_committed_fixed: awarded_day_ahead and day_ahead_bid.mode == "ISO-Committed Fixed"

- id: iso-committed-fixed-unapproved
  title: ISO-Committed Fixed in real time needs NYISO's approval
  cite: Services Tariff 4.4.1.2.1, 4.4.1.2.3, 4.4.1.2.4
  for: supply_bid
  when: [market == "RT", mode == "ISO-Committed Fixed", not was_iso_committed_fixed]
  require: resource.iso_committed_fixed_approved
  severity: reject
  message: The resource has no approval to bid ISO-Committed Fixed in real time.
  fix: Bid in another mode, or obtain the approval.

- id: runs-as-self-committed-fixed
  title: A unit scheduled ISO-Committed Fixed runs as Self-Committed Fixed unless approved
  cite: Services Tariff 4.4.1.2.1
  for: supply_bid
  when: [mode == "ISO-Committed Fixed", was_iso_committed_fixed]
  require: resource.iso_committed_fixed_approved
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
  cite: Services Tariff 4.4.1.2.4
  note: NYISO judges eligibility when it approves, and an unapproved bid is rejected anyway, so this only warns.
  for: supply_bid
  when: [market == "RT", mode == "ISO-Committed Fixed", not resource.cannot_follow_base_points]
  require: day_ahead_day.flexible_hours == 0
  severity: warning
  message: The unit bid a flexible mode Day-Ahead in {day_ahead_day.flexible_hours} hours, and can follow base points.
  fix: Confirm with NYISO that the unit is eligible for this mode.

- id: iso-committed-fixed-curve-missing
  title: An ISO-Committed Fixed bid in real time has an energy curve
  cite: Services Tariff 4.4.1.2.4
  for: supply_bid
  when: [market == "RT", mode == "ISO-Committed Fixed"]
  require: has(curve.mw)
  severity: reject
  message: The bid is ISO-Committed Fixed and has no energy curve.
  fix: Add a curve.

- id: self-commitment-quarters
  title: A Real-Time self-commitment gives all four quarter hours
  cite: Services Tariff 4.4.1.2.3
  for: supply_bid
  when: [market == "RT", self_committed]
  require: count(self_schedule_mw) == 4
  severity: reject
  message: The self-commitment gives {count(self_schedule_mw)} quarter hours.
  fix: Give MW for :00, :15, :30 and :45.
