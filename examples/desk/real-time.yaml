# A gas turbine's Day-Ahead bid, its schedule, and Real-Time bids for the afternoon.
day_ahead_schedules:
  - {resource: HARBOR_GT, day: 2027-07-20, hours: 14-17, energy_mw: 45}

supply_bids:
  - &day_ahead
    resource: HARBOR_GT
    market: DA
    day: 2027-07-20
    submitted_at: 2027-07-19 04:30
    expires_at: 2027-07-19 22:00
    mode: ISO-Committed Flexible
    uol_n: 45
    uol_e: 50
    min_gen_mw: 20
    min_gen_cost: 1450
    start_up_cost: 1500
    curve: [[35, 68], [50, 74.50]]
    reserve_prices: {non_sync_10: 4}
  - &real_time
    <<: *day_ahead
    market: RT
    hours: 12-14
    submitted_at: 2027-07-20 10:30
    expires_at: null
    reserve_prices: null
    curve: [[30, 72], [42, 81], [50, 96]]   # energy prices may rise
  - {<<: *real_time, hours: 15-16, start_up_cost: 1900}   # a scheduled unit's Start-Up Bid may not
  - {<<: *real_time, hours: 17-19}
  - {<<: *real_time, hours: 11}   # hour 11 closed at 09:45
