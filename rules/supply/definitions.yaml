- id: bid-modes
  cite: Services Tariff 4.2.1.3.2
  for: supply_bid
  derive:
    flexible: mode in ["ISO-Committed Flexible", "Self-Committed Flexible"]
    fixed: mode in ["ISO-Committed Fixed", "Self-Committed Fixed"]
    iso_committed: mode in ["ISO-Committed Flexible", "ISO-Committed Fixed"]
    self_committed: mode in ["Self-Committed Flexible", "Self-Committed Fixed"]

- id: what-is-offered
  cite: Services Tariff 4.2.1.3.1
  for: supply_bid
  derive:
    gives_fuel: has(fuel_type) or has(fuel_price)
    offers_regulation: regulation_mw > 0
    offers_spinning_reserve: has(reserve_prices.spin_10) or has(reserve_prices.spin_30)
    offers_non_sync_reserve: has(reserve_prices.non_sync_10) or has(reserve_prices.non_sync_30)
    regulation_only: has(regulation_mw) and not has(curve.mw) and not has(uol_e) and not has(min_gen_mw)
    bids_nothing: uol_n == 0 and min_gen_mw == 0
    gives_price: has(curve.price) or has(min_gen_cost)
    gives_commitment_bid: sum(abs(min_gen_mw), abs(min_gen_cost), abs(start_up_cost)) > 0
    withdraws: lower_operating_limit < 0 or any(curve.mw < 0) or any(self_schedule_mw < 0)

- id: kinds-of-supplier
  cite: Services Tariff 4.2.1.3.1, 4.2.1.3.4
  assumption: >
    Without a registration, a bid is taken to be for storage if it gives a storage limit or says who manages its energy
    level, and to be behind the meter if it gives a Host Load. An offer of regulation alone is taken to need no Minimum
    Generation or Start-Up Bid, though the tariff makes no such exception.
  for: supply_bid
  derive:
    storage: >
      resource.kind == "storage" or resource.storage_only
      or (not known(resource.kind) and count(energy_management, lower_storage_limit_mwh, upper_storage_limit_mwh) > 0)
    aggregation: resource.kind in ["aggregation", "der_aggregation"]
    behind_the_meter: resource.kind == "behind_the_meter" or (not known(resource.kind) and has(host_load_mw))
    always_committed: storage or aggregation or behind_the_meter
    never_started: if_unknown(always_committed, false)
    needs_commitment_bids: iso_committed and resource.kind == "generator" and not regulation_only

- id: summer-period
  cite: Services Tariff 2.3; User's Guide 8.3.6
  for: [supply_bid, supply_hour]
  derive:
    summer: first_summer_month <= month(day) <= last_summer_month

- id: registered-size
  cite: User's Guide 7.4.1
  assumption: Where only one is given, the season's registered maximum and the Operating Capacity stand in for each other.
  for: supply_bid
  derive:
    seasonal_max_mw: resource.summer_max_mw if summer else resource.winter_max_mw
    registered_max_mw: if_unknown(seasonal_max_mw, resource.operating_capacity_mw)
    capacity_mw: if_unknown(resource.operating_capacity_mw, seasonal_max_mw)
