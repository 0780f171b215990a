# These bind what NYISO will register. No text says that it refuses a bid for them, so they warn.
- id: response-rate-below-minimum
  title: Energy and emergency response rates reach a minimum, and give whole MW in five minutes
  fault: Response rate is below the minimum
  cite: Day-Ahead Manual 4.2.6
  assumption: The manual names no exception, but Demand Side Resources are taken to be exempt.
  for: supply_bid
  when: [resource.kind != "demand_side"]
  require:
    - all(resource.normal_response_rates >= min_energy_rate)
    - resource.emergency_response_rate >= min_energy_rate
    - all(multiple_of(resource.normal_response_rates * dispatch_interval_minutes, 1))
    - multiple_of(resource.emergency_response_rate * dispatch_interval_minutes, 1)
  severity: warning
  message: >
    NYISO does not register normal response rates of {resource.normal_response_rates} with an emergency rate of
    {resource.emergency_response_rate} MW a minute.
  fix: Register each at {min_energy_rate} MW a minute or more, so that it gives whole MW in {dispatch_interval_minutes} minutes.

- id: regulation-rate-too-slow
  title: The regulation response rate reaches a minimum, and the slowest energy or emergency rate
  fault: Regulation response rate is too slow
  cite: Day-Ahead Manual 4.2.6
  for: supply_bid
  when: [offers_regulation]
  require:
    - resource.regulation_response_rate >= min_regulation_rate
    - resource.regulation_response_rate >= min(resource.normal_response_rates, resource.emergency_response_rate)
  severity: warning
  message: The regulation response rate is {resource.regulation_response_rate} MW a minute.
  fix: >
    Register at least {min_regulation_rate} MW a minute, and no less than the slowest other rate, which is
    {min(resource.normal_response_rates, resource.emergency_response_rate)}.

- id: co-located-storage-rate
  cite: Day-Ahead Manual 4.2.6
  assumption: Where co-located storage has no registered nameplate, its Operating Capacity is taken for it.
  for: supply_bid
  derive:
    least_co_located_rate: if_unknown(resource.nameplate_mw, capacity_mw) * co_located_response_share

- id: co-located-storage-too-slow
  title: Co-located storage responds at a set share of its nameplate a minute
  fault: Co-located storage responds too slowly
  cite: Day-Ahead Manual 4.2.6
  for: supply_bid
  when: [resource.kind == "storage", has(resource.co_location)]
  require:
    - min(resource.normal_response_rates, resource.emergency_response_rate) >= least_co_located_rate
    - not offers_regulation or resource.regulation_response_rate >= least_co_located_rate
  severity: warning
  message: A response rate is under {co_located_response_share * 100}% of the nameplate a minute.
  fix: Register at least {least_co_located_rate} MW a minute for each.
