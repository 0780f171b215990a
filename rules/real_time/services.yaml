- id: reserves-priced
  cite: Services Tariff 4.4.1.2.1
  for: supply_bid
  derive:
    prices_reserves: max(reserve_prices.spin_10, reserve_prices.non_sync_10, reserve_prices.spin_30, reserve_prices.non_sync_30, 0) > 0

- id: real-time-reserve-price
  title: Reserves have no availability price in real time
  fault: Real-Time bid prices reserves
  cite: Services Tariff 4.4.1.2.1
  note: NYISO assigns zero, and has published bids that state zero, so only a price above zero is refused.
  for: supply_bid
  when: [market == "RT"]
  require: not prices_reserves
  severity: reject
  message: The Real-Time bid has a reserve availability price above zero.
  fix: Leave the reserve prices empty.

- id: new-demand-side-offer
  cite: Services Tariff 4.4.1.2.1
  for: supply_bid
  when: [market == "RT", not before_awards]
  derive:
    unscheduled_demand_side: resource.kind == "demand_side" and not awarded_services and not (fixed and scheduled_day_ahead)

- id: demand-side-mode
  title: A Demand Side Resource with no Day-Ahead schedule for services offers them as ISO-Committed Flexible
  fault: Demand Side Resource offers services in the wrong mode
  cite: Services Tariff 4.4.1.2.1
  assumption: >
    The tariff limits only offers of reserves or regulation. Every Real-Time bid is taken for one, even in a fixed mode,
    unless it is fixed and has a Day-Ahead energy schedule.
  for: supply_bid
  when: [unscheduled_demand_side]
  require: mode == "ISO-Committed Flexible"
  severity: reject
  message: The Demand Side Resource bids {mode}.
  fix: Bid ISO-Committed Flexible.

- id: demand-side-price-floor
  title: A Demand Side Resource with no Day-Ahead schedule for services prices its energy at or above a floor
  fault: Demand Side Resource prices energy below the floor
  cite: Services Tariff 4.4.1.2.1
  assumption: >
    The tariff limits only offers of reserves or regulation. Every Real-Time bid is taken for one, even in a fixed mode,
    unless it is fixed and has a Day-Ahead energy schedule.
  for: supply_bid
  when: [unscheduled_demand_side]
  require: [has(curve.price), min(curve.price) >= demand_side_price_floor]
  severity: reject
  message: The lowest energy price is {min(curve.price)}.
  fix: Bid at least {demand_side_price_floor}/MWh.

- id: offer-during-demand-call
  title: A Demand Side Resource offers no reserves or regulation while its demand response program is called
  fault: Services are offered during a demand response call
  cite: Services Tariff 4.4.2.4, 4.4.2.5
  note: Every flexible Real-Time bid offers reserves, since NYISO assigns the availability bid.
  for: supply_bid
  when: [market == "RT", resource.kind == "demand_side", flexible, has(demand_call)]
  require: all(resource.demand_programs != demand_call.program)
  severity: reject
  message: NYISO has called {demand_call.program} for this hour, and the resource takes part in it.
  fix: Withdraw the offer for the hour.
