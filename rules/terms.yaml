# The words in which reports and reviews name facts. A flag is a clause; anything else is a noun.
# A name that is not here is spelt out from its parts.
terms:
  # Kinds of record, and related facts
  supply_bid: generator bids
  supply_hour: each hour of a supplier's day
  load_bid: load bids
  load_hour: each hour of a load's day
  transaction: transactions
  upload_line: the lines of an upload
  resource: the registration
  source: the source's registration
  sink: the sink's registration
  commitment: the commitment parameters
  day_ahead_bid: the Day-Ahead bid
  day_ahead_day: the day's last Day-Ahead bid
  real_time_bid: the Real-Time bid
  day_ahead_schedule: the Day-Ahead schedule
  scheduled_day: the day's schedule
  earlier_bid: the bid being replaced
  previous_hour: the previous hour's bid
  previous_day: the previous day's bid
  next_hour: the next hour's bid
  next_day: the next day's bid
  other_hours: the other hours of the day
  co_located_bid: the co-located unit's bid
  sre_commitment: the supplemental commitment
  demand_call: the demand response call
  supply_bids: the hour's other bids
  transactions: the hour's other transactions

  # Fields
  subject: the name
  day: the Dispatch Day
  hour: the start of the hour
  origin: the kind of file
  mode: the bid mode
  submitted_at: the time of sending
  expires_at: the expiration
  uol_n: UOLn
  uol_e: UOLe
  min_gen_mw: the minimum generation MW
  min_gen_cost: the Minimum Generation Bid
  start_up_cost: the Start-Up Bid
  curve.mw: the curve MW
  curve.price: the curve price
  self_schedule_mw: the self-committed MW
  reserve_prices.spin_10: the 10-minute spinning reserve price
  reserve_prices.spin_30: the 30-minute spinning reserve price
  reserve_prices.non_sync_10: the 10-minute non-synchronised reserve price
  reserve_prices.non_sync_30: the 30-minute non-synchronised reserve price
  spin_10_mw: the 10-minute spinning reserve MW
  spin_30_mw: the 30-minute spinning reserve MW
  non_sync_10_mw: the 10-minute non-synchronised reserve MW
  non_sync_30_mw: the 30-minute non-synchronised reserve MW
  lower_operating_limit: the Lower Operating Limit
  beginning_energy_mwh: the Beginning Energy Level
  lower_storage_limit_mwh: the Lower Storage Limit
  upper_storage_limit_mwh: the Upper Storage Limit
  host_load_mw: the Host Load
  co_location: the co-located site
  co_location_outage: the site's outage type
  co_location_injection_limit_mw: the site's injection limit
  co_location_withdrawal_limit_mw: the site's withdrawal limit
  classes: the special status (CLR, ELR or ambient)
  icap_obligation_mw: the capacity obligation
  icap_share: the share of capacity sold to New York
  ambient.curve.at: the ambient curve's conditions
  ambient.curve.uol_n: the ambient curve's UOLn
  ambient.curve.uol_e: the ambient curve's UOLe
  ambient.reference: the reference condition
  derate.derated_mw: the derate
  poi: the Point of Injection
  pow: the Point of Withdrawal
  mw: the MW
  service: the transmission service
  place_in_queue: the place in the order of sending
  rows_for_hour: a count of rows for the same hour
  refusal: a refusal by NYISO
  file_form: a separator other than the comma
  header: a fault in the header
  credentials: a missing credential
  codes: an unknown code
  dates: a date in the wrong form
  numbers: a number in the wrong form
  sizes: a value too large for its field
  older_layout: a sign of the older layout
  encoding: an unusual encoding
  letter_case: a code in small letters
  padding: padding
  requested_by: the party that asks for the change
  price_caps.mw: the MW of the price-capped blocks
  price_caps.price: the price of the price-capped blocks
  start_up_curve.hours_off: the start-up curve's time off line
  notification_curve.hours_off: the notification curve's time off line
  notification_curve.hours_to_start: the notification curve's time to start
  min_run_hours: the minimum run time
  min_down_hours: the minimum down time
  notification_hours: the notification time
  time_limit_hours: the time limit
  duration_hours: the duration
  demand_programs: the demand response program
  aborted: the start is aborted
  emergency_limits: the schedule is made on emergency limits
  id_of_another_hour: the bid id is that of another hour
  identified: the interface is an Identified Facility
  to_avoid_shortage: the commitment is made to avoid a shortage
  wind_output_limit: the unit is under a Wind Output Limit
  active: NYISO lists the resource as active
  answered: NYISO has an answer for the hour among the inputs
  awaits_confirmation: the transaction is awaiting confirmation
  bilateral: the transaction is a bilateral
  cannot_follow_base_points: the unit is unable to follow five-minute base points
  committed: the unit is committed by Supplemental Resource Evaluation
  electronic_curves: the application has a spreadsheet of curves
  engineer_letter: the application has an engineer's letter
  request_letter: the application has a request letter
  exempt_from_daily_bid: the supplier is registered as exempt from the daily bid
  fast_start: the unit is a Fast-Start Resource
  ten_minute_unit: the unit is a 10-minute start unit
  thirty_minute_unit: the unit is a 30-minute start unit
  fifteen_minute_unit: the unit is a 15-minute unit
  fixed_block: the unit is a Fixed Block Unit
  found: the bid with that number is in the input
  iso_committed_fixed_approved: the unit is approved for ISO-Committed Fixed
  min_run_qualified_gt: the unit is a Minimum Run Qualified Gas Turbine
  mode_exception: the unit has an exception for a physical problem
  multi_unit: the resource is several units dispatched as one
  not_fuel_indexed: the unit is without a fuel-indexed reference level
  not_qualified_for_regulation: the supplier is marked as unqualified for regulation
  offers_emergency_energy: the unit is offering emergency energy
  overruns: the hour is left over from a duration of whole days
  real_time_cts: the bid is to become a CTS Interface Bid in real time
  reliability_must_run: the unit is under a reliability agreement
  reserve_eligible: the supplier is eligible for reserves
  sent_after_refusal: the bid is sent after NYISO's refusal
  serves_host_load: the supplier is serving a Host Load
  temperature_only: the limit is due to temperature alone
  time_limited: UOLe is available for a limited time
  unnamed: the upload is without a User Reference
  variable_scheduling: the transaction is to be scheduled variably
  withdrawal_eligible: the resource is Withdrawal-Eligible
  members.kind: the member's kind
  members.inverter_based: the member is inverter-based
  members.regulation: the member is qualified for regulation
  members.spinning_reserve: the member is qualified for spinning reserve
  members.non_sync_reserve: the member is qualified for non-synchronised reserve
  members.withdrawal_eligible: the member is Withdrawal-Eligible
  bus_qualified: the bus's qualifications
  bus_qualified.energy: the bus is qualified for energy
  bus_qualified.price_caps: the bus is registered for price caps
  bus_qualified.interruptible_10: the bus is qualified for 10-minute interruptible load
  bus_qualified.interruptible_30: the bus is qualified for 30-minute interruptible load
  day_ahead_qualified.dispatch: the supplier is qualified Day-Ahead for dispatch
  day_ahead_qualified.fixed_energy: the supplier is qualified Day-Ahead for fixed energy
  day_ahead_qualified.regulation: the supplier is qualified Day-Ahead for regulation
  day_ahead_qualified.spin_10: the supplier is qualified Day-Ahead for 10-minute spinning reserve
  day_ahead_qualified.spin_30: the supplier is qualified Day-Ahead for 30-minute spinning reserve
  day_ahead_qualified.non_sync_10: the supplier is qualified Day-Ahead for 10-minute non-synchronised reserve
  day_ahead_qualified.non_sync_30: the supplier is qualified Day-Ahead for 30-minute non-synchronised reserve
  real_time_qualified.dispatch: the supplier is qualified in real time for dispatch
  real_time_qualified.fixed_energy: the supplier is qualified in real time for fixed energy
  real_time_qualified.regulation: the supplier is qualified in real time for regulation
  real_time_qualified.spin_10: the supplier is qualified in real time for 10-minute spinning reserve
  real_time_qualified.spin_30: the supplier is qualified in real time for 30-minute spinning reserve
  real_time_qualified.non_sync_10: the supplier is qualified in real time for 10-minute non-synchronised reserve
  real_time_qualified.non_sync_30: the supplier is qualified in real time for 30-minute non-synchronised reserve

  # Facts that rules derive
  no_dispatch_flag: the supplier is unqualified for dispatch in this market
  no_fixed_energy_flag: the supplier is unqualified for fixed energy in this market
  no_regulation_flag: the supplier is unqualified for regulation in this market
  no_spin_10_flag: the supplier is unqualified for 10-minute spinning reserve in this market
  no_spin_30_flag: the supplier is unqualified for 30-minute spinning reserve in this market
  no_non_sync_10_flag: the supplier is unqualified for 10-minute non-synchronised reserve in this market
  no_non_sync_30_flag: the supplier is unqualified for 30-minute non-synchronised reserve in this market
  owes_spin_10_price: the bid is without a price that it owes for 10-minute spinning reserve
  owes_spin_30_price: the bid is without a price that it owes for 30-minute spinning reserve
  owes_non_sync_10_price: the bid is without a price that it owes for 10-minute non-synchronised reserve
  owes_non_sync_30_price: the bid is without a price that it owes for 30-minute non-synchronised reserve
  replaced: the bid is replaced or deleted
  above_day_ahead_bid: a price is above the Day-Ahead bid
  above_earlier_bid: a price is above the bid being replaced
  aggregation: the resource is an aggregation
  always_committed: the resource is of a kind that is never started or stopped
  ambient_unit: the unit is dependent on ambient conditions
  asks_for_cts: the bid is a CTS Interface Bid, now or in real time
  awarded_day_ahead: the unit has a Day-Ahead schedule of any product
  awarded_services: the unit has a Day-Ahead schedule of reserves or regulation
  barred_from_synchronised_services: the resource is barred from regulation and spinning reserve
  behind_the_meter: the resource is behind-the-meter
  bids_nothing: the bid is for no MW
  bus_allows_variation: the bus is open to variable scheduling
  bus_unrecognised: the bus is unrecognised
  can_ramp_from_anywhere: the unit can reach its schedule from any output
  can_withdraw: the resource may withdraw
  converts: the unit is converting its Day-Ahead bid
  derates_shown: the input is clear about derates
  early_day_ahead: the bus is one that closes early Day-Ahead
  early_real_time: the bus is one that closes early in real time
  energy_limited: the unit is an ELR
  enters_new_york: the energy is entering New York
  leaves_new_york: the energy is leaving New York
  exempt: the supplier is exempt from the daily bid
  external: the transaction is external
  far_above_previous_day: the curve is far above the previous day's
  far_below_previous_day: the curve is far below the previous day's
  fixed: the mode is a fixed one
  flexible: the mode is a flexible one
  iso_committed: the mode is an ISO-Committed one
  self_committed: the mode is a self-committed one
  forecast_shown: the input is clear about the forecast
  from_hub: the source is a Trading Hub
  to_hub: the sink is a Trading Hub
  further_block: the bid has signs of a further block
  gives_co_location: the bid has a site's limits or outage type
  gives_fuel: the bid has a fuel type or price
  interruptible: the bid has interruptible load
  limited_resource: the unit is a CLR or ELR
  may_be_exempt: the supplier is of a kind that may be exempt
  may_revise_forecast: the forecast may still be revised
  members_listed: the aggregation has its members listed
  mode_allowed: the mode is the Day-Ahead one, or the other fixed one
  mode_excepted: the change of mode is allowed by exception
  mode_relaxed: the change is from ISO-Committed Flexible to Self-Committed Flexible
  needs_commitment_bids: the bid is one that needs Minimum Generation and Start-Up Bids
  obligation_shown: the input is clear enough to work out the obligation
  offers_non_sync_reserve: the bid is offering non-synchronised reserve
  offers_regulation: the bid is offering regulation
  offers_spinning_reserve: the bid is offering spinning reserve
  on_emergency_curve: the unit is measured on its UOLe curve
  owes_bid: the supplier is obliged to bid the hour
  priced_over_cap: a price is over the bid cap
  priced_under_floor: a price is under the bid floor
  prices_any_reserve: the unit may price any reserve
  proxy_missing: the transaction is without a known Proxy Generator Bus
  real_time_export: the bid is priced as an export in real time
  regulation_only: the bid is for regulation alone
  revised_after_close: the day's forecast is revised after the close
  revises_forecast_only: the forecast is all that changes
  scheduled_day_ahead: the unit has a Day-Ahead energy schedule
  serves_load: the bus is serving load
  storage: the resource is storage
  storage_only: the resource is made of storage alone
  summer: the day is in the summer Capability Period
  tag_not_yet_due: the tag is still to come
  unscheduled_demand_side: the resource is a Demand Side Resource offering services with no Day-Ahead schedule for them
  virtual: the bid is virtual
  was_iso_committed_fixed: the unit is scheduled Day-Ahead as ISO-Committed Fixed
  withdraws: the bid is for withdrawal
  closes_at: the market's close
  opens_at: the opening of bidding
  icap_sold_mw: the capacity sold
  obligation_mw: the hour's obligation
  least_obligation_mw: the obligation as far as the input shows it
  priced_mw: the highest MW that the bid reaches
  owed_mw: the MW owed
  bilateral_mw: the MW supplied by bilaterals
  at_bus: the party is registered as a load bus, virtual bus or Trading Hub
  at_described_supplier: the registration is clear about the party's kind
  stranger: the unregistered point
  derate_given: the input has a derate for the hour
  derated_max_mw: the registered maximum less the derate
  registered_max_mw: the registered maximum
  at_hub: the party is registered as a Trading Hub
  above_committed_bid: a price is above the bid on which the unit was committed
  before_awards: the bid is sent before any Day-Ahead schedule can exist
  bid_repeated: the hour is the second 01:00, which NYISO fills from the first
  committed_ahead: the unit is committed ahead of the Day-Ahead Market
  committed_by_sre: the unit is committed by Supplemental Resource Evaluation
  day_ahead_reserves_listed: the registration has NYISO's Day-Ahead reserve flags
  day_beginning_mwh: the day's Beginning Energy Level
  day_bid_otherwise: the hour's day is bid by other rows too
  earlier_bid_unseen: the bid being replaced is missing from the input
  efficiency_registered: the registration has a Roundtrip Efficiency
  energy_flags_listed: the registration has NYISO's energy flags for this market
  export_cap_in_force: the cap on Real-Time exports is in force
  forecast_repeated: the hour is the second 01:00 of a day whose first has a forecast
  forecast_stands: the hour has a load forecast that stands
  gives_commitment_bid: the bid has a Minimum Generation or Start-Up Bid other than 0
  gives_price: the bid has an energy price or a minimum generation cost
  has_inactive_point: the transaction has a source or sink that is listed as inactive
  has_mode_exception: the unit has an exception for a physical problem
  has_stranger: the transaction has a point in New York that is missing from the registrations given
  hour_is_doubled: the hour is the first 01:00 of the day on which the clocks go back
  hours_at_obligation: the hours in a row at the obligation
  hub_owner_named: the owner of the energy at the hub is named
  left_without_bid: the hour is left with neither a bid nor a deletion
  level_awaits_schedule: the energy level is waiting on a schedule that cannot exist yet
  may_be_fast_start: the unit is taken for a Fast-Start Resource
  never_started: the resource is known to be storage, an aggregation or behind the meter
  next_day_shown: the input has a bid for the next day
  obligation_floor_mw: the floor of the obligation
  output_awaits_schedule: the hour's output is waiting on a schedule that cannot exist yet
  owes_capacity: the supplier has a capacity obligation in the hour
  planned_in_earlier_bid: the outage is Planned in the bid being replaced
  priced_to_emergency_limit: the bid is priced up to UOLe
  prices_reserves: the bid has a reserve price above 0
  qualified_to_interrupt: the bus is qualified for this type of interruptible load
  reference_has_other_points: the User Reference is used with another source or sink
  registered: the party is among the registrations given
  registered_as_virtual: the bus is registered as virtual
  reserve_flags_listed: the registration has NYISO's reserve flags for this market
  sink_registered: the sink is among the registrations given
  sold_no_capacity: the supplier is known to have sold no capacity
  source_members_listed: the source has its members listed
  source_registered: the source is among the registrations given
  supplied_by_bilaterals: the obligation is supplied by bilateral transactions
  tariff_day: the Dispatch Day
  awarded_mw: the total scheduled Day-Ahead
  changed_day_mwh: the day's energy after the changes
  curve_uol_n: UOLn on the ambient curve
  curve_uol_e: UOLe on the ambient curve
  day_energy_mwh: the day's scheduled energy
  days_ahead: the number of days ahead
  forecast_hours: the number of hours with a forecast
  least_daily_limit_mwh: the daily energy limit that the formula gives
  original_mw: the MW scheduled Day-Ahead
  path: a prohibited path
  path_noticed: the day of the path's notice
  poi_kind: the kind of the Point of Injection
  pow_kind: the kind of the Point of Withdrawal
  poi_name: the source's name
  pow_name: the sink's name
  scheduled_line: a Scheduled Line
  start_days: the start-up time in days
  start_hours: the start-up time

  # Flags of scheduling and settlement
  adds_to_load: the transaction is added to the load
  all_or_nothing: the transaction is scheduled whole or not at all
  allows_decommitment: the run may take units off line
  assigned_reserves: the unit is assigned reserve bids
  bid_services: the unit has a bid for services
  buys: the party is a buyer
  carried_over: the Day-Ahead bid is carried over
  commits_itself: the unit is committed without NYISO's decision
  cost_guaranteed: the unit's bid cost is guaranteed
  cut_by_reservation: the transaction is cut in the order of reservations
  day_ahead_cost_guaranteed: the unit's Day-Ahead bid cost is guaranteed
  enters_run: the bid is in the run
  exempt_kind: the generator is of an exempt kind
  goes_to_maximum: the unit is sent to its maximum
  graduates_transmission: the price of a transmission shortage is graduated
  holds_earlier_schedule: the unit is held to its earlier schedule
  holds_self_schedule: the unit is held to its self-schedule
  in_real_time: the run is a real-time one
  iso_managed: the energy level is ISO-Managed
  long_start: the unit is a long start-up unit
  margin_assured: the unit's Day-Ahead margin is assured
  must_run: the unit is made to run
  open_to_supplement: the bid is open to supplemental commitment
  out_of_merit: the unit is run out of merit
  priced_against_neighbour: the bid is priced against the neighbour's price
  priced_as_fast_start: the unit is priced as a Fast-Start Resource
  prorated: the transaction is cut pro rata
  reliability_criterion: the requirement is a reliability criterion
  reserve_pickup: the run is a reserve pickup
  scarcity_priced: the run is under scarcity pricing
  scheduled_by_rtc: the unit is scheduled by RTC
  schedules_externals: the run is one that schedules external transactions
  sells: the party is a seller
  service_as_asked: transmission service is charged as asked for
  service_follows_energy: transmission service is charged on the energy scheduled
  service_follows_output: transmission service is charged on the output
  starts_for_pricing: the unit may be started for pricing
  starts_ten_minute_units: the run may start 10-minute units
  stops_units: the run may stop units
  suspended: the transaction is suspended
  varies_within_hour: the transaction may vary within the hour
  virtual_in_run: the bid is taken as virtual in the run
