- id: load-in-run
  cite: Services Tariff 4.2.3; OATT 16.3.3.1
  assumption: A load bus that is not registered is a physical load.
  for: load_bid
  derive:
    enters_run: not replaced and not run.in_real_time
    sells: if_unknown(resource.kind == "virtual_supply", false)

- id: virtual-in-run
  cite: Services Tariff 4.2.3
  note: A virtual bid adds to the load, or takes from it. It never stands in for the physical load.
  for: load_bid
  derive:
    virtual_in_run: if_unknown(resource.kind in ["virtual_load", "virtual_supply"], false)

- id: bilateral-in-run
  cite: Services Tariff 4.2.3; OATT 16.3.3.2
  note: A bilateral into New York gets the service asked for, and adds to the load unless it sinks at a hub or a generator.
  for: transaction
  derive:
    adds_to_load: (kind == "internal" or (kind == "import" and bilateral)) and if_unknown(pow_kind in ["zone", "load"], true)

- id: external-in-run
  cite: Services Tariff 4.2.3; OATT 16.3.1, 16.3.3.1; Dispatch Manual 6.1.1, 6.2.4
  note: Multi-hour blocks are a Day-Ahead matter; variable schedules a real-time one.
  assumption: The OATT schedules every CTS bid variably. A Day-Ahead bid that becomes one stays hourly unless marked variable.
  for: transaction
  when: [external]
  derive:
    all_or_nothing: min_run_hours > 1 and not run.in_real_time
    varies_within_hour: run.in_real_time and (variable_scheduling or bid.type == "cts")
    priced_against_neighbour: bid.type == "cts" or (carried_over and real_time_cts)

- id: external-price-in-run
  cite: Dispatch Manual 6.2.4
  note: >
    A transaction scheduled Day-Ahead is carried into real time at its own Real-Time price, or else at NYISO's default.
  assumption: Curtailment ranks a transaction that gave no Real-Time price by its Day-Ahead price.
  for: transaction
  when: [external]
  derive:
    carried_over: market == "DA" and run.in_real_time and if_unknown(day_ahead_schedule.energy_mw > 0, false)
    price_in_run: >
      first_given(real_time_price, bid.price if run.mode == "curtail" else default_real_time_price) if carried_over
      else bid.price
