- id: co-located-unit
  cite: User's Guide 7.4.1
  for: supply_bid
  derive:
    gives_co_location: count(co_location_outage, co_location_injection_limit_mw, co_location_withdrawal_limit_mw) > 0

- id: co-located-units-differ
  title: Co-located units give the same limits and outage type
  fault: Co-located units give different limits or outage types
  cite: User's Guide 7.4.1
  for: supply_bid
  when: [gives_co_location]
  require:
    - co_location_injection_limit_mw == co_located_bid.co_location_injection_limit_mw
    - co_location_withdrawal_limit_mw == co_located_bid.co_location_withdrawal_limit_mw
    - co_location_outage == co_located_bid.co_location_outage
  severity: reject
  message: >
    The limits are {co_location_injection_limit_mw} and {co_location_withdrawal_limit_mw} MW with outage type
    {co_location_outage}, but {co_located_bid.subject} gives {co_located_bid.co_location_injection_limit_mw} and
    {co_located_bid.co_location_withdrawal_limit_mw} MW with {co_located_bid.co_location_outage}.
  fix: Give the same three values for every unit at the site.

- id: co-location-fields-missing
  title: A co-located unit gives both limits and, Day-Ahead, an outage type
  fault: Co-located unit lacks a site limit or outage type
  cite: User's Guide 7.4.1
  for: supply_bid
  when: [has(resource.co_location)]
  require:
    - has(co_location_injection_limit_mw)
    - has(co_location_withdrawal_limit_mw)
    - has(co_location_outage) or market == "RT"
  severity: reject
  message: >
    The injection limit is {co_location_injection_limit_mw}, the withdrawal limit {co_location_withdrawal_limit_mw}
    and the outage type {co_location_outage}.
  fix: Give both limits, and N as the outage type if there is no outage.

- id: injection-limit-negative
  title: A co-located site's injection limit is not negative
  fault: Site's injection limit is negative
  cite: User's Guide 7.4.1
  note: The Guide does not say that such a bid is refused, so this warns.
  for: supply_bid
  when: [has(co_location_injection_limit_mw)]
  require: co_location_injection_limit_mw >= 0
  severity: warning
  message: The site's injection limit is {co_location_injection_limit_mw} MW.
  fix: Give 0 or more. Check that it has not changed places with the withdrawal limit.

- id: co-location-outage-invalid
  title: The outage type is normal, planned or forced
  fault: Outage type is invalid
  cite: User's Guide 7.4.1
  for: supply_bid
  when: [has(co_location_outage)]
  require: co_location_outage in ["N", "P", "F"]
  severity: reject
  message: The outage type is {co_location_outage}.
  fix: Give N, P or F.

- id: planned-outage-line
  cite: User's Guide 7.4.1, 8.2.1
  for: supply_bid
  derive:
    planned_by: at(day, "00:00") - planned_outage_notice
    planned_in_earlier_bid: if_unknown(earlier_bid.co_location_outage == "P", false)

- id: planned-outage-too-near
  title: An outage at a co-located site is Planned only if it was scheduled more than 48 hours before the day
  fault: Outage may be too near to count as Planned
  cite: User's Guide 7.4.1, 8.2.1
  note: No field says when the outage was scheduled, only when a bid first named it, so this warns.
  for: supply_bid
  when: [market == "DA", co_location_outage == "P"]
  require: submitted_at < planned_by or planned_in_earlier_bid
  severity: warning
  message: The bid calls the outage Planned, which it is only if NYISO approved it before {planned_by}.
  fix: Give F, for Forced, unless it was approved by then.

- id: least-output
  cite: User's Guide 7.4
  for: supply_bid
  derive:
    least_output_mw: uol_n if resource.fixed_block else min_gen_mw

- id: co-located-storage-over-limit
  title: Co-located storage does not commit itself beyond the site's limits
  fault: Co-located storage exceeds the site's limits
  cite: User's Guide 7.4
  note: An injection also leaves room for the other unit's minimum generation, or a Fixed Block Unit's UOLn.
  for: supply_bid
  when: [gives_co_location, self_committed, storage]
  require:
    - max(self_schedule_mw) <= co_location_injection_limit_mw
    - max(self_schedule_mw) <= 0 or max(self_schedule_mw) + co_located_bid.least_output_mw <= co_location_injection_limit_mw
    - -min(self_schedule_mw) <= abs(co_location_withdrawal_limit_mw)
  severity: reject
  message: >
    The self-commitment of {self_schedule_mw} MW does not fit the site's limits of {co_location_injection_limit_mw}
    and {co_location_withdrawal_limit_mw} MW.
  fix: Commit less, leaving room for the least that the other unit can run at.
