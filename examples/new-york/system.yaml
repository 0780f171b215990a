# An invented New York of three zones: cheap power in the west, a city behind two interfaces.
zones:
  - {zone: A, loss_factor: 0.03}
  - {zone: J, loss_factor: -0.04}

interfaces:  # with no reliability margin, a limit gives way only at $4,000/MWh
  - {name: Central East, limit_mw: 900, reliability_margin_mw: 0, shift_factors: {F: -1, J: -1}}
  - {name: Into the City, limit_mw: 800, reliability_margin_mw: 0, shift_factors: {J: -1}}

borders:
  - {bus: PJM_GEN_KEYSTONE, zone: A, import_limit_mw: 200, export_limit_mw: 200, ramp_mw: 150}

requirements:
  - {region: NYCA, product: spinning, demand_curve: [[65, 775]]}
  - {region: NYCA, product: 10-minute, demand_curve: [[130, 750]]}
  - {region: NYCA, product: 30-minute, demand_curve: [[200, 750], [260, 40]]}
  - {region: East, product: 10-minute, demand_curve: [[120, 775]]}
  - {region: NYCA, product: regulation, demand_curve: [[20, 400]]}

resources:
  - {name: LAKE_NUCLEAR, party: Lakeside Power, fuel: nuclear, zone: A, operating_capacity_mw: 800, normal_response_rates: [8], emergency_response_rate: 8}
  - {name: FALLS_HYDRO, party: Lakeside Power, fuel: hydro, zone: A, operating_capacity_mw: 800, normal_response_rates: [30], emergency_response_rate: 30, reserve_eligible: true}
  - {name: RIDGE_WIND, party: Lakeside Power, fuel: wind, zone: A, operating_capacity_mw: 150, normal_response_rates: [15], emergency_response_rate: 15}
  - {name: RIVER_CC, party: River Energy, fuel: gas, zone: F, operating_capacity_mw: 650, normal_response_rates: [12], emergency_response_rate: 15, reserve_eligible: true}
  - {name: HARBOR_CC, party: Harbor Generating, fuel: gas, zone: J, operating_capacity_mw: 500, normal_response_rates: [10], emergency_response_rate: 12, reserve_eligible: true}
  - {name: HARBOR_STEAM, party: Harbor Generating, fuel: oil, zone: J, operating_capacity_mw: 300, normal_response_rates: [4], emergency_response_rate: 5, reserve_eligible: true}
  - {name: HARBOR_GT, party: Harbor Generating, fuel: gas, zone: J, operating_capacity_mw: 100, normal_response_rates: [10], emergency_response_rate: 10, reserve_eligible: true}
  - {name: CITY_BATTERY, party: Harbor Generating, kind: storage, zone: J, operating_capacity_mw: 50, normal_response_rates: [50], emergency_response_rate: 50, roundtrip_efficiency: 0.85}
  - {name: WEST_LOAD, party: Upstate Electric, kind: load, zone: A}
  - {name: CAPITAL_LOAD, party: Upstate Electric, kind: load, zone: F}
  - {name: CITY_LOAD, party: City Light, kind: load, zone: J}

commitment_parameters:
  - {resource: RIVER_CC, min_run_hours: 6, min_down_hours: 4, max_stops_per_day: 1, notification_hours: 4, start_up_curve: [[4, 12000], [24, 20000]]}
  - {resource: HARBOR_CC, min_run_hours: 6, min_down_hours: 4, max_stops_per_day: 1, notification_hours: 4}
  - {resource: HARBOR_STEAM, min_run_hours: 8, min_down_hours: 8, max_stops_per_day: 1, notification_hours: 12}
  - {resource: HARBOR_GT, min_run_hours: 1, min_down_hours: 1, max_stops_per_day: 3, notification_hours: 0.17}
