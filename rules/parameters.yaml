# Every number and time that a bid is checked against. `value` holds at all dates; `values` lists dated ones.
parameters:
  day_ahead_close: {unit: time of day, value: "05:00", source: Services Tariff 4.2.1.1}
  scheduled_line_close: {unit: time of day, value: "04:50", source: Services Tariff 4.2.1.1}
  fuel_revision_close: {unit: time of day, value: "04:45", source: Services Tariff 4.2.1.1}
  day_ahead_posting: {unit: time of day, value: "11:00", source: Services Tariff 4.2.5}
  forecast_revision_close: {unit: time of day, value: "12:00", source: User's Guide 7.5.1}
  real_time_lead: {unit: minutes, value: 75, source: Services Tariff 4.4.1.2}
  scheduled_line_real_time_lead: {unit: minutes, value: 85, source: Services Tariff 4.4.1.2}
  gas_turbine_freeze: {unit: minutes, value: 135, source: Services Tariff 4.4.1.2.1}
  further_bid_days: {unit: days, value: 9, source: Services Tariff 4.2.1.3.1}
  max_days_before_close: {unit: days, value: 15, source: User's Guide 7.4.1}

  max_curve_steps: {unit: steps, value: 11, source: Services Tariff 4.2.1.3.2}
  max_duration_hours: {unit: hours, value: 360, source: User's Guide 7.4.1}
  max_response_rates: {unit: rates, value: 3, source: Services Tariff 4.2.1.3.3}
  min_response_share: {unit: of capacity a minute, value: 0.01, source: Services Tariff 4.2.1.3.3}
  regulation_response_minutes: {unit: minutes of response, value: 5, source: User's Guide 7.4.1}
  max_commitment_points: {unit: points, value: 6, source: User's Guide 7.3}
  min_stops_per_day: {unit: stops, value: 1, source: User's Guide 7.3}
  max_stops: {unit: stops, value: 9, source: User's Guide 7.3}
  max_price_caps: {unit: blocks, value: 3, source: User's Guide 7.5.1}

  bid_price_cap: {unit: $/MWh, value: 1000, source: Services Tariff 21}
  bid_price_floor: {unit: $/MWh, value: -1000, source: Services Tariff 21}
  evaluated_price_cap:
    unit: $/MWh
    source: User's Guide 7.4.1
    values: [{from: 2018-12-19, value: 2000}]
  max_fuel_price: {unit: $/MMBtu, value: 99.9999, source: User's Guide 7.4.1}
  price_step: {unit: $, value: 0.01, source: User's Guide 7.4.1}
  demand_side_price_floor: {unit: $/MWh, value: 75, source: Services Tariff 4.4.1.2.1}

  elr_min_hours: {unit: hours, value: 4, source: ICAP Manual Attachment M 1.2}
  ambient_curve_tolerance:
    unit: MW
    value: 1
    source: Assumption; room for rounding a limit that is read off a curve
  first_summer_month:
    unit: month
    value: 5
    source: Assumption; the texts in hand do not date the Summer Capability Period
  last_summer_month:
    unit: month
    value: 10
    source: Assumption; the texts in hand do not date the Summer Capability Period
  path_notice_days: {unit: days, value: 7, source: OATT 16.3.3.8}
