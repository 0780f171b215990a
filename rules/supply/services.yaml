- id: reserve-price-missing
  title: A flexible supplier that is eligible for reserves gives a Day-Ahead availability bid
  fault: Reserve availability bid is missing
  cite: Services Tariff 4.2.1.3.1
  for: supply_bid
  when: [market == "DA", flexible, resource.reserve_eligible]
  require: offers_spinning_reserve or offers_non_sync_reserve
  severity: reject
  report_if_unsure: true
  message: The bid has no reserve availability price, so a supplier that is eligible for reserves loses all of it.
  fix: Give a price, which may be 0, for each reserve that the resource can provide, such as 10-minute spinning reserve.

- id: regulation-in-fixed-mode
  title: Only the flexible modes offer regulation
  fault: Regulation is offered in a fixed mode
  cite: Services Tariff 4.2.1.3.1
  for: supply_bid
  when: [offers_regulation]
  require: not fixed
  severity: reject
  message: The bid is {mode}, yet offers {regulation_mw} MW of regulation.
  fix: Bid in a flexible mode, or take the regulation offer out.

- id: regulation-offer-incomplete
  title: A regulation offer has capacity MW, a capacity price and a movement price
  fault: Regulation offer is incomplete
  cite: Services Tariff 4.2.1.3.1; User's Guide 7.4.1
  for: supply_bid
  when: [offers_regulation or has(regulation_price) or has(regulation_movement_price)]
  require: [has(regulation_mw), has(regulation_price), has(regulation_movement_price)]
  severity: reject
  message: Regulation MW is {regulation_mw}, its price {regulation_price} and its movement price {regulation_movement_price}.
  fix: Give all three; a price may be 0.

- id: regulation-not-qualified
  title: Only a qualified supplier offers regulation
  fault: Supplier is not qualified for regulation
  cite: Services Tariff 4.2.1.3.1; User's Guide 7.4.1, 8.3.6
  for: supply_bid
  when: [offers_regulation]
  require: [not resource.not_qualified_for_regulation, not no_regulation_flag]
  severity: reject
  message: The resource is not qualified for regulation in this market, yet offers {regulation_mw} MW.
  fix: Take the regulation offer out.

- id: regulation-beyond-response
  title: Regulation capacity is what the unit can move in five minutes
  fault: Regulation offer exceeds what the unit can move
  cite: User's Guide 7.4.1
  for: supply_bid
  when: [has(regulation_mw)]
  require: regulation_mw <= resource.regulation_response_rate * regulation_response_minutes
  severity: warning
  message: >
    {regulation_mw} MW of regulation is more than {regulation_response_minutes} minutes at
    {resource.regulation_response_rate} MW a minute.
  fix: Offer at most {resource.regulation_response_rate * regulation_response_minutes} MW.

- id: regulation-beyond-range
  title: Regulation capacity fits within the unit's operating range
  fault: Regulation offer exceeds the operating range
  cite: User's Guide 7.4.1
  assumption: The Guide does not compare the two. Such an offer is taken for a slip, so this warns.
  for: supply_bid
  when: [offers_regulation]
  require: regulation_mw <= uol_e - first_given(lower_operating_limit, min_gen_mw, 0)
  severity: warning
  message: The bid offers {regulation_mw} MW of regulation, more than its whole range up to UOLe of {uol_e} MW.
  fix: Offer at most {uol_e - first_given(lower_operating_limit, min_gen_mw, 0)} MW.

- id: service-offer-negative
  title: Regulation MW, service prices and the start-up cost are not negative
  fault: Service offer or start-up cost is negative
  cite: User's Guide 7.4.1
  note: The Guide is silent, and no published bid has a negative reserve or regulation figure, so this warns.
  for: supply_bid
  require:
    - min(regulation_mw, regulation_price, regulation_movement_price) >= 0
    - min(reserve_prices.spin_10, reserve_prices.spin_30, reserve_prices.non_sync_10, reserve_prices.non_sync_30) >= 0
    - start_up_cost >= 0
  severity: warning
  message: A reserve price, the regulation MW or one of its prices, or the start-up cost is negative.
  fix: Check the sign; give 0 or more.
