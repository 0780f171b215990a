- id: load-in-run
  cite: Services Tariff 4.2.3; OATT 16.3.3.1
  note: A bus that is not registered is taken for a physical load.
  for: load_bid
  derive:
    enters_run: not replaced and not run.in_real_time
    sells: if_unknown(resource.kind == "virtual_supply", false)

- id: bilateral-in-run
  cite: Services Tariff 4.2.3; OATT 16.3.3.2
  note: A bilateral into New York gets the service asked for, and adds to the load unless it sinks at a hub or a generator.
  for: transaction
  derive:
    adds_to_load: (kind == "internal" or (kind == "import" and bilateral)) and if_unknown(pow_kind in ["zone", "load"], true)

- id: external-in-run
  cite: Services Tariff 4.2.3; OATT 16.3.1, 16.3.3.1
  note: Multi-hour blocks are a Day-Ahead matter; variable schedules a real-time one.
  for: transaction
  when: [external]
  derive:
    all_or_nothing: min_run_hours > 1 and not run.in_real_time
    varies_within_hour: run.in_real_time and (variable_scheduling or bid.type == "cts")
    priced_against_neighbour: bid.type == "cts"
