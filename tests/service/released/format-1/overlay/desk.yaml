parameters:
  real_time_lead: {values: [{from: 2028-01-01, value: 60}]}
  desk_ceiling: {unit: $/MWh, value: 90, source: Desk policy}
tables:
  prohibited_paths:
    rows: [{path: 9, kind: wheel, enters: HQ, sink: PJM, noticed: 2029-02-01, from: 2029-03-01}]
rules:
  - {id: above-desk-ceiling, title: Within the ceiling, cite: Desk policy, for: supply_bid, require: max(curve.price) <= desk_ceiling, severity: warning}
  - id: first-real-time-hour
    title: A Real-Time bid follows another
    cite: Desk policy
    for: supply_bid
    when: [market == "RT", scheduled_day_ahead or not known(earlier_bid)]
    require: known(previous_hour)
    severity: notice
