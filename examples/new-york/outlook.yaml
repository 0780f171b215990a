# A heat wave on day three needs an old steam unit that takes two days to start.
resources:
  - {name: OLD_STEAM, party: River Energy, fuel: oil, zone: F, operating_capacity_mw: 400, normal_response_rates: [4], emergency_response_rate: 4}

commitment_parameters:
  - {resource: OLD_STEAM, min_run_hours: 24, min_down_hours: 24, max_stops_per_day: 1, notification_hours: 48}

supply_bids:
  - resource: OLD_STEAM
    market: DA
    day: 2027-07-22
    submitted_at: 2027-07-19 04:30
    mode: ISO-Committed Flexible
    uol_n: 400
    uol_e: 400
    min_gen_mw: 100
    min_gen_cost: 9000
    start_up_cost: 60000
    curve: [[400, 85]]

outlooks:
  - {day: 2027-07-21, peak_mw: 2900, reserve_margin_mw: 260, net_imports_mw: 150, forced_outage_rate: 0.1}
  - {day: 2027-07-22, peak_mw: 3400, reserve_margin_mw: 260, net_imports_mw: 150, forced_outage_rate: 0.1}
