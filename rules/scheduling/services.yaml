- id: reserves-offered
  cite: Services Tariff 4.2.1.3.1, 4.4.1.2.1
  note: In real time, every flexible unit that is eligible offers what it can do, at a price of zero.
  for: supply_bid
  when: [flexible]
  derive:
    assigned_reserves: run.in_real_time and if_unknown(resource.reserve_eligible, false)
    may_spin: not if_unknown(resource.barred_from_synchronised_services, false)

- id: spinning-reserve-price
  cite: Services Tariff 4.2.1.3.1, 4.4.1.2.1
  for: supply_bid
  when: [may_spin, assigned_reserves or not run.in_real_time]
  derive:
    spin_10_price: 0 if assigned_reserves else reserve_prices.spin_10
    spin_30_price: 0 if assigned_reserves else reserve_prices.spin_30

- id: day-ahead-ten-minute-reserve
  cite: Services Tariff 4.2.1.3.1
  assumption: >
    A Day-Ahead offer of non-synchronised reserve is passed over if the unit is known to start too slowly to honour it.
  for: supply_bid
  when: [flexible, not run.in_real_time, day_ahead_start_hours <= ten_minute_start]
  derive:
    non_sync_10_price: reserve_prices.non_sync_10

- id: day-ahead-thirty-minute-reserve
  cite: Services Tariff 4.2.1.3.1
  for: supply_bid
  when: [flexible, not run.in_real_time, day_ahead_start_hours <= thirty_minute_start]
  derive:
    non_sync_30_price: reserve_prices.non_sync_30

- id: real-time-ten-minute-reserve
  cite: Services Tariff 4.4.1.2.1
  for: supply_bid
  when: [assigned_reserves, ten_minute_unit]
  derive:
    non_sync_10_price: 0

- id: real-time-thirty-minute-reserve
  cite: Services Tariff 4.4.1.2.1
  for: supply_bid
  when: [assigned_reserves, thirty_minute_unit]
  derive:
    non_sync_30_price: 0

- id: service-limits
  cite: User's Guide 7.4
  assumption: >
    Thirty-minute spinning reserve is limited by the emergency response rate in the same way as ten-minute. Rate
    Schedules 3 and 4 are not in hand, so services are taken to be priced at marginal cost.
  for: supply_bid
  derive:
    spin_10_limit_mw: resource.emergency_response_rate * 10
    spinning_limit_mw: resource.emergency_response_rate * 30

- id: regulation-limit
  cite: User's Guide 7.4.1
  for: supply_bid
  when: [offers_regulation]
  derive:
    regulation_limit_mw: min(regulation_mw, if_unknown(resource.regulation_response_rate * regulation_response_minutes, regulation_mw))
