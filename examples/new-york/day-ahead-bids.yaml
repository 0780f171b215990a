supply_bids:
  - &bid
    resource: LAKE_NUCLEAR
    market: DA
    day: 2027-07-20
    submitted_at: 2027-07-19 04:30
    expires_at: 2027-07-19 22:00
    mode: Self-Committed Fixed
    uol_n: 800
    uol_e: 800
    self_schedule_mw: 800
    curve: [[800, 5]]
  - &flexible
    <<: *bid
    resource: FALLS_HYDRO
    mode: ISO-Committed Flexible
    self_schedule_mw: null
    min_gen_mw: 0
    min_gen_cost: 0
    start_up_cost: 0
    curve: [[400, 9], [650, 17], [800, 26]]
    reserve_prices: {spin_10: 2, spin_30: 1}
    regulation_mw: 60
    regulation_price: 7
    regulation_movement_price: 0.10
  - &plain
    <<: *flexible
    resource: RIDGE_WIND
    uol_n: 90
    uol_e: 90
    curve: [[150, -15]]
    reserve_prices: null
    regulation_mw: null
    regulation_price: null
    regulation_movement_price: null
  - &thermal
    <<: *plain
    resource: RIVER_CC
    uol_n: 620
    uol_e: 650
    min_gen_mw: 220
    min_gen_cost: 7000
    start_up_cost: null
    curve: [[450, 31], [650, 37]]
    reserve_prices: {spin_10: 4, spin_30: 2}
  - {<<: *thermal, resource: HARBOR_CC, uol_n: 480, uol_e: 500, min_gen_mw: 180, min_gen_cost: 7400, start_up_cost: 15000, curve: [[360, 41], [500, 48]]}
  - {<<: *thermal, resource: HARBOR_STEAM, uol_n: 290, uol_e: 300, min_gen_mw: 70, min_gen_cost: 5200, start_up_cost: 22000, curve: [[200, 66], [300, 74]]}
  - {<<: *thermal, resource: HARBOR_GT, uol_n: 90, uol_e: 100, min_gen_mw: 40, min_gen_cost: 4200, start_up_cost: 1500, curve: [[100, 105]], reserve_prices: {non_sync_10: 3}}
  - <<: *bid
    resource: CITY_BATTERY
    mode: ISO-Committed Flexible
    self_schedule_mw: null
    uol_n: 50
    uol_e: 50
    lower_operating_limit: -50
    curve: [[0, 0], [50, 6]]
    energy_management: ISO-Managed
    beginning_energy_mwh: 40
    lower_storage_limit_mwh: 0
    upper_storage_limit_mwh: 200

transactions:
  - id: PJM_IMPORT
    party: Border Traders
    kind: import
    market: DA
    day: 2027-07-20
    submitted_at: 2027-07-19 04:30
    poi: PJM_GEN_KEYSTONE
    pow: WEST
    source_area: PJM
    sink_area: NYISO
    mw: 150
    service: firm
    nerc_tag: TAG-0001
    bid: {type: decremental, price: 21}
