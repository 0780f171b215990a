# Gas has risen since the morning. A scheduled unit may raise its energy prices, but not its commitment costs.
supply_bids:
  - resource: HARBOR_CC
    market: RT
    day: 2027-07-20
    hours: 14-16
    submitted_at: 2027-07-20 12:30
    mode: ISO-Committed Flexible
    uol_n: 480
    uol_e: 500
    min_gen_mw: 180
    min_gen_cost: 7400
    start_up_cost: 15000
    curve: [[360, 47], [500, 55]]
