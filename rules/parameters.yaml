# Every number and time that a bid is checked against. `value` holds at all dates; `values` lists dated ones.
parameters:
  day_ahead_close: {unit: time of day, value: "05:00", source: Services Tariff 4.2.1.1}
  scheduled_line_close: {unit: time of day, value: "04:50", source: Services Tariff 4.2.1.1}
  fuel_revision_close: {unit: time of day, value: "04:45", source: Services Tariff 4.2.1.1}
  day_ahead_posting: {unit: time of day, value: "11:00", source: Services Tariff 4.2.5}
  forecast_revision_close: {unit: time of day, value: "12:00", source: User's Guide 7.5.1}
  derate_request_close: {unit: time of day, value: "14:00", source: Dispatch Manual 2.4}
  tag_close: {unit: time of day, value: "22:00", source: Dispatch Manual 2.4}
  real_time_lead: {unit: minutes, value: 75, source: Services Tariff 4.4.1.2}
  scheduled_line_real_time_lead: {unit: minutes, value: 85, source: Services Tariff 4.4.1.2}
  gas_turbine_freeze: {unit: minutes, value: 135, source: Services Tariff 4.4.1.2.1}
  further_bid_days: {unit: days, value: 9, source: Services Tariff 4.2.1.3.1}
  forecast_days: {unit: days, value: 7, source: User's Guide 7.5.1}
  planned_outage_notice: {unit: minutes, value: 2880, source: User's Guide 7.4.1}
  max_days_before_close: {unit: days, value: 15, source: User's Guide 7.4.1}

  max_curve_steps: {unit: steps, value: 11, source: Services Tariff 4.2.1.3.2}
  max_duration_hours: {unit: hours, value: 360, source: User's Guide 7.4.1}
  max_response_rates: {unit: rates, value: 3, source: Services Tariff 4.2.1.3.3}
  min_response_share: {unit: of capacity a minute, value: 0.01, source: Services Tariff 4.2.1.3.3}
  min_energy_rate: {unit: MW/minute, value: 0.2, source: Day-Ahead Manual 4.2.6}
  min_regulation_rate: {unit: MW/minute, value: 0.1, source: Day-Ahead Manual 4.2.6}
  co_located_response_share: {unit: of nameplate a minute, value: 0.067, source: Day-Ahead Manual 4.2.6}
  dispatch_interval_minutes: {unit: minutes of response, value: 5, source: Day-Ahead Manual 4.2.6}
  fast_start_max_run: {unit: hours, value: 1, source: Dispatch Manual 6.1.1}
  fast_start_max_start: {unit: hours, value: 0.5, source: Dispatch Manual 6.1.1}
  max_min_run: {unit: hours, value: 24, source: User's Guide 7.3.1}
  regulation_response_minutes: {unit: minutes of response, value: 5, source: User's Guide 7.4.1}
  max_commitment_points: {unit: points, value: 6, source: User's Guide 7.3}
  min_stops_per_day: {unit: stops, value: 0, source: Day-Ahead Manual 4.2.4}
  max_stops: {unit: stops, value: 9, source: User's Guide 7.3}
  max_price_caps: {unit: blocks, value: 3, source: User's Guide 7.5.1}

  bid_price_cap: {unit: $/MWh, value: 1000, source: Services Tariff 21}
  bid_price_floor: {unit: $/MWh, value: -1000, source: Services Tariff 21}
  evaluated_price_cap:
    unit: $/MWh
    source: User's Guide 7.4.1
    values: [{from: 2018-12-19, value: 2000}]
  real_time_export_cap:
    unit: $/MWh
    source: Dispatch Manual 6.2.4
    values: [{from: 2018-12-04, value: 2000}]
  real_time_external_floor: {unit: $/MWh, value: -1000, source: Dispatch Manual 6.2.4}
  default_import_price: {unit: $/MWh, value: -0.01, source: Dispatch Manual 6.2.4}
  default_wheel_price: {unit: $/MWh, value: -1000, source: Dispatch Manual 6.2.4}
  default_export_price: {unit: $/MWh, value: 2000, source: Dispatch Manual 6.2.4}
  max_fuel_price: {unit: $/MMBtu, value: 99.9999, source: User's Guide 7.4.1}
  price_step: {unit: $, value: 0.01, source: User's Guide 7.4.1}
  demand_side_price_floor: {unit: $/MWh, value: 75, source: Services Tariff 4.4.1.2.1}

  elr_min_hours: {unit: hours, value: 4, source: ICAP Manual Attachment M 1.2}
  ambient_curve_tolerance:
    unit: MW
    value: 1
    source: Assumption; room for rounding a limit that is read off a curve
  first_summer_month: {unit: month, value: 5, source: Services Tariff 2.3}
  last_summer_month: {unit: month, value: 10, source: Services Tariff 2.3}
  path_notice_days: {unit: days, value: 7, source: OATT 16.3.3.8}
