- id: barred-in-this-market
  cite: User's Guide 6.2.3, 8.3.6
  note: A flag that neither the registration nor NYISO's record gives bars nothing.
  for: supply_bid
  derive:
    no_fixed_energy_flag: >
      not (first_given(resource.day_ahead_qualified.fixed_energy, true) if market == "DA"
      else first_given(resource.real_time_qualified.fixed_energy, true))
    no_dispatch_flag: >
      not (first_given(resource.day_ahead_qualified.dispatch, true) if market == "DA"
      else first_given(resource.real_time_qualified.dispatch, true))
    no_regulation_flag: >
      not (first_given(resource.day_ahead_qualified.regulation, true) if market == "DA"
      else first_given(resource.real_time_qualified.regulation, true))
    no_spin_10_flag: >
      not (first_given(resource.day_ahead_qualified.spin_10, true) if market == "DA"
      else first_given(resource.real_time_qualified.spin_10, true))
    no_spin_30_flag: >
      not (first_given(resource.day_ahead_qualified.spin_30, true) if market == "DA"
      else first_given(resource.real_time_qualified.spin_30, true))
    no_non_sync_10_flag: >
      not (first_given(resource.day_ahead_qualified.non_sync_10, true) if market == "DA"
      else first_given(resource.real_time_qualified.non_sync_10, true))
    no_non_sync_30_flag: >
      not (first_given(resource.day_ahead_qualified.non_sync_30, true) if market == "DA"
      else first_given(resource.real_time_qualified.non_sync_30, true))

- id: flags-listed
  cite: User's Guide 6.2.3, 8.3.6
  for: supply_bid
  derive:
    energy_flags_listed: >
      has(resource.day_ahead_qualified.fixed_energy) or has(resource.day_ahead_qualified.dispatch) if market == "DA"
      else has(resource.real_time_qualified.fixed_energy) or has(resource.real_time_qualified.dispatch)
    day_ahead_reserves_listed: >
      count(resource.day_ahead_qualified.spin_10, resource.day_ahead_qualified.spin_30,
      resource.day_ahead_qualified.non_sync_10, resource.day_ahead_qualified.non_sync_30) > 0
    reserve_flags_listed: >
      day_ahead_reserves_listed if market == "DA"
      else count(resource.real_time_qualified.spin_10, resource.real_time_qualified.spin_30,
      resource.real_time_qualified.non_sync_10, resource.real_time_qualified.non_sync_30) > 0

- id: energy-not-qualified
  title: Only a supplier that is qualified for energy in a market offers it there
  fault: Supplier is not qualified for energy in this market
  cite: User's Guide 7.4.1, 8.3.6
  assumption: >
    The Guide asks for a qualification in energy, regulation or reserves. Any bid but regulation alone is taken to need
    the one for energy.
  for: supply_bid
  when: [energy_flags_listed, not regulation_only]
  require: not (no_fixed_energy_flag and no_dispatch_flag)
  severity: reject
  message: NYISO has qualified the resource for neither fixed nor dispatched energy in this market.
  fix: Ask NYISO to set the flag, or take the bid out.

- id: mode-not-qualified
  title: A flexible bid needs the dispatch flag, and a fixed one the fixed energy flag
  fault: Supplier is not qualified for this bid mode
  cite: User's Guide 7.4.1, 8.3.6
  for: supply_bid
  when: [energy_flags_listed, not regulation_only, not (no_fixed_energy_flag and no_dispatch_flag)]
  require: not (no_dispatch_flag if flexible else no_fixed_energy_flag)
  severity: reject
  doubt: the User's Guide lists the two flags, but does not say which bid modes each one allows.
  message: The bid is {mode}, but the resource lacks the {"dispatch" if flexible else "fixed energy"} flag in this market.
  fix: Bid in a {"fixed" if flexible else "flexible"} mode, or ask NYISO to set the flag.

- id: reserve-not-qualified
  title: A supplier prices only the reserves that it is qualified for
  fault: Supplier prices a reserve that it is not qualified for
  cite: User's Guide 6.2.3, 8.3.6
  for: supply_bid
  when: [reserve_flags_listed]
  require:
    - not (has(reserve_prices.spin_10) and no_spin_10_flag)
    - not (has(reserve_prices.spin_30) and no_spin_30_flag)
    - not (has(reserve_prices.non_sync_10) and no_non_sync_10_flag)
    - not (has(reserve_prices.non_sync_30) and no_non_sync_30_flag)
  severity: reject
  message: >
    The bid prices a reserve that the resource is not qualified for in this market:{" 10-minute spinning;" if has(reserve_prices.spin_10) and no_spin_10_flag else ""}{" 30-minute spinning;" if has(reserve_prices.spin_30) and no_spin_30_flag else ""}{" 10-minute non-synchronised;" if has(reserve_prices.non_sync_10) and no_non_sync_10_flag else ""}{" 30-minute non-synchronised;" if has(reserve_prices.non_sync_30) and no_non_sync_30_flag else ""}
    its flag is not set.
  fix: Leave that reserve's price empty.

- id: reserve-prices-owed
  cite: User's Guide 7.4.1, 8.2.1; Dispatch Manual 6.1.1
  note: A 10-minute start unit may price no reserve but the 10-minute non-synchronised one, whatever its flags.
  for: supply_bid
  derive:
    prices_any_reserve: not presumed(resource.ten_minute_unit, false)
    owes_spin_10_price: resource.day_ahead_qualified.spin_10 and not has(reserve_prices.spin_10) and prices_any_reserve
    owes_spin_30_price: resource.day_ahead_qualified.spin_30 and not has(reserve_prices.spin_30) and prices_any_reserve
    owes_non_sync_10_price: resource.day_ahead_qualified.non_sync_10 and not has(reserve_prices.non_sync_10)
    owes_non_sync_30_price: >
      resource.day_ahead_qualified.non_sync_30 and not has(reserve_prices.non_sync_30) and prices_any_reserve

- id: qualified-reserve-unpriced
  title: A flexible Day-Ahead bid prices each reserve that the supplier is qualified for
  fault: Qualified reserve has no price
  cite: User's Guide 7.4.1, 8.2.1
  note: An eligible supplier that prices no reserve at all is told so once, by the rule on availability bids.
  assumption: >
    The Guide asks for a price in the appropriate reserve categories, taken to be all that the supplier is qualified
    for.
  for: supply_bid
  when:
    - market == "DA"
    - flexible
    - day_ahead_reserves_listed
    - offers_spinning_reserve or offers_non_sync_reserve or not resource.reserve_eligible
  require: not (owes_spin_10_price or owes_spin_30_price or owes_non_sync_10_price or owes_non_sync_30_price)
  severity: reject
  message: >
    The bid gives no price for a reserve that the resource is qualified for:{" 10-minute spinning;" if if_unknown(owes_spin_10_price, false) else ""}{" 30-minute spinning;" if if_unknown(owes_spin_30_price, false) else ""}{" 10-minute non-synchronised;" if if_unknown(owes_non_sync_10_price, false) else ""}{" 30-minute non-synchronised;" if if_unknown(owes_non_sync_30_price, false) else ""}
    NYISO fails the whole bid for that.
  fix: Give a price, which may be 0, for each.

- id: fuel-price-not-indexed
  title: A unit that is not fuel-indexed gives a fuel type only
  fault: Unit that is not fuel-indexed gives a fuel price
  cite: User's Guide 7.4.1
  for: supply_bid
  when: [has(fuel_price)]
  require: not resource.not_fuel_indexed
  severity: reject
  message: The unit is not fuel-indexed, yet the bid gives a fuel price of {fuel_price}.
  fix: Leave the fuel price empty.
