- id: prices-beyond-bounds
  cite: Services Tariff 21
  note: Minimum generation cost is per hour, so its bound is the price bound times the MW.
  assumption: The cost of a minimum generation of 0 MW has no cap or floor, since it has no price per MWh.
  for: supply_bid
  derive:
    priced_over_cap: max(curve.price) > bid_price_cap or (min_gen_mw != 0 and min_gen_cost > bid_price_cap * abs(min_gen_mw))
    priced_under_floor: min(curve.price) < bid_price_floor or (min_gen_mw != 0 and min_gen_cost < bid_price_floor * abs(min_gen_mw))

- id: price-below-floor
  title: Energy and minimum generation prices are not below the bid floor
  fault: Price is below the bid floor
  cite: Services Tariff 21
  for: supply_bid
  when: [gives_price]
  require: not priced_under_floor
  severity: reject
  message: >
    A price is below {bid_price_floor}/MWh: the curve starts at {min(curve.price)}, and minimum generation costs
    {min_gen_cost} for {min_gen_mw} MW.
  fix: Bid no less than {bid_price_floor}/MWh.

- id: price-above-cap
  title: Energy and minimum generation prices are not above the bid cap
  fault: Price is above the bid cap
  cite: Services Tariff 21
  for: supply_bid
  until: 2018-12-18
  when: [gives_price]
  require: not priced_over_cap
  severity: reject
  message: >
    A price is above {bid_price_cap}/MWh: the curve reaches {max(curve.price)}, and minimum generation costs
    {min_gen_cost} for {min_gen_mw} MW. Higher bids with fuel information were allowed only from 2018-12-19.
  fix: Bid at most {bid_price_cap}/MWh.

- id: price-above-cap
  title: A price above the bid cap comes with a fuel type or fuel price
  fault: Price is above the bid cap
  cite: Services Tariff 21; User's Guide 7.4.1
  for: supply_bid
  from: 2018-12-19
  assumption: The Guide added such bids on 17 December 2018 and names no first day, which is taken to be the 19th.
  when: [gives_price, not gives_fuel]
  require: not priced_over_cap
  severity: reject
  message: >
    A price is above {bid_price_cap}/MWh, with no fuel type or fuel price to support it: the curve reaches
    {max(curve.price)}, and minimum generation costs {min_gen_cost} for {min_gen_mw} MW.
  fix: Bid at most {bid_price_cap}/MWh, or give the fuel type or price.

- id: price-limited-to-reference
  title: A price above the bid cap is evaluated only as far as its reference level supports it
  fault: Price above the cap will be limited to its reference level
  cite: User's Guide 7.4.1
  for: supply_bid
  from: 2018-12-19
  assumption: The Guide added such bids on 17 December 2018 and names no first day, which is taken to be the 19th.
  when: [gives_price, gives_fuel]
  require: not priced_over_cap
  severity: notice
  message: >
    NYISO will evaluate prices above {bid_price_cap}/MWh at no more than that cap or the unit's reference level, whichever
    is higher, and never above {evaluated_price_cap}/MWh.
  fix: Make sure that the reference level reflects the fuel cost.

- id: price-finer-than-cent
  title: Prices and costs are in whole cents
  fault: Price has a fraction of a cent
  cite: User's Guide 7.4.1, 8.2.1
  for: supply_bid
  require:
    - all(multiple_of(curve.price, price_step))
    - all(multiple_of(opportunity_costs, price_step))
    - multiple_of(min_gen_cost, price_step)
    - multiple_of(start_up_cost, price_step)
    - multiple_of(regulation_price, price_step)
    - multiple_of(regulation_movement_price, price_step)
    - multiple_of(reserve_prices.spin_10, price_step)
    - multiple_of(reserve_prices.non_sync_10, price_step)
    - multiple_of(reserve_prices.spin_30, price_step)
    - multiple_of(reserve_prices.non_sync_30, price_step)
  severity: reject
  message: A price or cost has more than two decimals.
  fix: Round every price and cost to the cent.

- id: fuel-price-out-of-range
  title: A fuel price is neither negative nor above the field's limit
  fault: Fuel price is out of range
  cite: User's Guide 7.4.1
  for: supply_bid
  when: [has(fuel_price)]
  require: 0 <= fuel_price <= max_fuel_price
  severity: reject
  message: The fuel price of {fuel_price}/MMBtu is out of range.
  fix: Give a price from $0 to {max_fuel_price}, or leave it empty.
