- id: non-firm-service
  title: Only firm transmission service is available
  fault: Transaction asks for non-firm service
  cite: OATT 16.3.3.6, 16.3.4.3
  for: transaction
  require: service == "firm"
  severity: reject
  message: The transaction asks for non-firm service, which NYISO's markets do not offer.
  fix: Ask for firm service (NERC priority 7).

- id: tag-still-to-come
  cite: Dispatch Manual 2.4
  for: transaction
  derive:
    tag_not_yet_due: market == "DA" and submitted_at <= at(day - 1, tag_close)

- id: nerc-tag-missing
  title: An external transaction has a NERC tag, once that is due
  fault: NERC tag is missing
  cite: OATT 16.3.1; Dispatch Manual 2.4
  note: The text asks for one on every transaction, but NYISO's upload for internal ones has no such field.
  assumption: An internal transaction is taken to need no NERC tag.
  for: transaction
  when: [external, not tag_not_yet_due]
  require: has(nerc_tag)
  severity: reject
  message: The {kind} has no NERC tag.
  fix: Give the tag.

- id: nerc-tag-due
  title: A Day-Ahead bid that precedes its NERC tag needs one that evening
  fault: NERC tag is still to come
  cite: Dispatch Manual 2.4
  for: transaction
  when: [external, tag_not_yet_due]
  require: has(nerc_tag)
  severity: warning
  message: The {kind} has no NERC tag yet.
  fix: Submit the tag by {at(day - 1, tag_close)}.

- id: nerc-tag-in-use
  title: A NERC tag is on one transaction only, in an hour and market
  fault: NERC tag is already in use
  cite: User's Guide 7.6.1, figure 73
  for: transaction
  when: [has(nerc_tag)]
  require: >-
    not any(other for other in transactions
    if other.nerc_tag == nerc_tag and other.subject != subject and other.place_in_queue < place_in_queue)
  severity: reject
  message: An earlier transaction has the tag {nerc_tag} for this hour and market.
  fix: Give each transaction its own tag, or delete the other.

- id: user-reference-missing
  title: An uploaded internal transaction has a User Reference
  fault: User Reference is missing
  cite: User's Guide 7.6.1, 8.2.4
  note: The Guide asks for one on every internal transaction, but only uploads are checked.
  for: transaction
  when: [origin == "upload"]
  require: not unnamed
  severity: reject
  message: The transaction from {poi} to {pow} has no User Reference.
  fix: Give a reference of your own in field 11.

- id: reference-used-elsewhere
  cite: User's Guide 7.6.1
  note: The transaction's other hours of the day, its earlier bid, its Day-Ahead bids and its next day are compared; earlier days are not.
  for: transaction
  derive:
    reference_has_other_points: >
      not presumed(same_all_day(poi_name), true) or not presumed(same_all_day(pow_name), true)
      or presumed(poi_name != earlier_bid.poi_name or pow_name != earlier_bid.pow_name, false)
      or presumed(poi_name != day_ahead_day.poi_name or pow_name != day_ahead_day.pow_name, false)
      or presumed(poi_name != next_day.poi_name or pow_name != next_day.pow_name, false)

- id: user-reference-reused
  title: A User Reference stands for one source and one sink
  fault: User Reference is used for another source or sink
  cite: User's Guide 7.6.1
  assumption: >
    The Guide says only that a User Reference is unique to a transaction. That is taken to mean one source and sink.
  for: transaction
  when: [not external]
  require:
    - not reference_has_other_points
    - poi_name == contract.poi_name and pow_name == contract.pow_name
  severity: reject
  message: The reference {subject} runs from {poi} to {pow} here, and is also used for another source or sink.
  fix: Give each pair of source and sink its own User Reference.

- id: transaction-bid-wrong-type
  title: Exports take a Sink Price Cap Bid; imports and wheels take a Decremental Bid
  fault: Transaction has the wrong type of bid
  cite: OATT 16.3.1
  for: transaction
  when: [external]
  require:
    - has(bid.type)
    - has(bid.price)
    - bid.type == "cts" or bid.type == ("sink_price_cap" if kind == "export" else "decremental")
  severity: reject
  message: The {kind} has a bid of type {bid.type} at a price of {bid.price}.
  fix: Give a {"Sink Price Cap" if kind == "export" else "Decremental"} Bid with its price.

- id: bid-exceeds-schedule
  title: A transaction's bid covers no more MW than the schedule asked for
  fault: Transaction's bid covers more MW than its schedule
  cite: OATT 16.3.1
  for: transaction
  require: bid.mw <= mw
  severity: reject
  message: The bid is for {bid.mw} MW of a schedule of {mw} MW.
  fix: Bid at most {mw} MW.

- id: cts-asked-for
  cite: OATT 16.3.1; Dispatch Manual 6.2.4
  note: A Day-Ahead bid may ask to become a CTS Interface Bid in real time. An upload has no field for that request.
  for: transaction
  derive:
    asks_for_cts: bid.type == "cts" or (market == "DA" and if_unknown(real_time_cts, false))

- id: cts-bid-misplaced
  title: A CTS Interface Bid is for a Real-Time import or export
  fault: CTS Interface Bid is used where it cannot be
  cite: OATT 16.3.1
  note: The text ties CTS to variable scheduling under Services Tariff 4.4.4, a real-time section that is not in hand.
  assumption: A CTS Interface Bid is taken to be for the Real-Time Market only.
  for: transaction
  when: [asks_for_cts]
  require: [market == "RT" or bid.type != "cts", 'kind in ["import", "export"]']
  severity: reject
  message: A CTS Interface Bid cannot be used for a {market} transaction of kind {kind}.
  fix: Use a Decremental or Sink Price Cap Bid.

- id: cts-bus-not-enabled
  title: A CTS Interface Bid is made at a CTS Enabled bus
  fault: Bus is not CTS Enabled
  cite: OATT 16.3.1
  for: transaction
  when: [asks_for_cts, external]
  require: entry_bus in cts_buses or exit_bus in cts_buses or bus_unrecognised
  severity: reject
  message: "{first_given(entry_bus, exit_bus)} is not CTS Enabled on {day}."
  fix: Use a Decremental or Sink Price Cap Bid.

- id: cts-direction-missing
  title: A CTS Interface Bid states its direction of flow
  fault: CTS direction is missing
  cite: OATT 16.3.1
  for: transaction
  when: [bid.type == "cts"]
  require: has(direction)
  severity: reject
  message: The CTS Interface Bid has no direction.
  fix: Give import or export as the direction.

- id: cts-direction-doubtful
  title: A CTS Interface Bid's direction agrees with its transaction
  fault: CTS direction disagrees with the transaction
  cite: OATT 16.3.1
  for: transaction
  when: [bid.type == "cts"]
  require: direction == kind
  severity: warning
  message: The direction is {direction}, but the transaction is of kind {kind}.
  fix: Give import or export as the direction, to match.

- id: transaction-varies-within-hour
  title: An external transaction fills whole hours, at one MW and one price within each
  fault: Transaction varies within the hour
  cite: OATT 16.3.1; Services Tariff 4.4.1.2.2
  assumption: The OATT allows the exceptions of Services Tariff 4.4.1.2.2. The 2011 text has none, so none is made.
  for: transaction
  when: [external]
  require:
    - duration_minutes > 0 and multiple_of(duration_minutes, 60)
    - all(quarter_hour_mw == mw)
    - all(bid.quarter_hour_prices == bid.price)
  severity: reject
  message: The transaction does not fill its hour, or changes its MW or price within it.
  fix: Ask for whole hours, each at one MW and one price.

- id: minimum-run-not-whole-hours
  title: A transaction's minimum run time is a whole number of hours
  fault: Transaction's minimum run is not whole hours
  cite: Services Tariff 4.2.1.7, 4.4.1.2.2
  assumption: The texts give no unit for a transaction's minimum run. Schedules are hourly, so whole hours are taken.
  for: transaction
  require: [min_run_hours >= 0, "multiple_of(min_run_hours, 1)"]
  severity: reject
  message: The minimum run time is {min_run_hours} hours.
  fix: Give a whole number of hours, or leave it empty.

- id: variable-scheduling-bus
  cite: OATT 16.3.1
  for: transaction
  derive:
    bus_allows_variation: >
      (not enters_new_york or (variable_scheduling_buses[entry_bus].allowed if entry_bus in variable_scheduling_buses
      else unknown("whether the bus allows variable scheduling")))
      and (not leaves_new_york or (variable_scheduling_buses[exit_bus].allowed if exit_bus in variable_scheduling_buses
      else unknown("whether the bus allows variable scheduling")))

- id: variable-scheduling-not-allowed
  title: Variable scheduling is only for external transactions at buses that allow it
  fault: Variable scheduling is not allowed here
  cite: OATT 16.3.1
  for: transaction
  when: [variable_scheduling]
  require: (has(bid.type) and bid.type == "cts") or (external and bus_allows_variation)
  severity: reject
  message: The transaction asks for variable scheduling, which is not offered from {poi} to {pow}.
  fix: Ask for an hourly schedule.

- id: cts-always-variable
  title: NYISO schedules every CTS Interface Bid variably
  fault: CTS Interface Bid will be scheduled variably
  cite: OATT 16.3.1
  note: The text does not ask for the mark, so this is only a notice.
  for: transaction
  when: [bid.type == "cts"]
  require: variable_scheduling
  severity: notice
  message: NYISO may change this schedule within the hour, though the bid does not ask for that.
  fix: Mark the transaction for variable scheduling, to acknowledge it.

- id: prices-in-real-time
  cite: Dispatch Manual 6.2.4
  for: transaction
  when: [external]
  derive:
    stated_real_time_price: bid.price if market == "RT" else real_time_price
    real_time_export: kind == "export" and not (bid.type == "cts" if market == "RT" else real_time_cts)
    export_cap_in_force: known(real_time_export_cap)
    default_real_time_price: >
      default_export_price if kind == "export" else default_wheel_price if kind == "wheel" else default_import_price

- id: real-time-price-beyond-bounds
  title: A Real-Time export is priced up to a cap, and any other external bid down to a floor
  fault: Real-Time external price is out of bounds
  cite: Dispatch Manual 6.2.4
  assumption: >
    The manual raised the export cap from $1,000 on 4 December 2018 and names no first day, so that day is taken.
    Earlier exports above $1,000 only draw a warning.
  for: transaction
  when: [external, export_cap_in_force or not real_time_export]
  require: stated_real_time_price <= real_time_export_cap if real_time_export else stated_real_time_price >= real_time_external_floor
  severity: reject
  message: The Real-Time price of {stated_real_time_price}/MWh is beyond what NYISO takes for this {kind}.
  fix: Bid {"at most" if real_time_export else "at least"} {real_time_export_cap if real_time_export else real_time_external_floor}/MWh.

- id: cts-price-missing
  title: A Day-Ahead bid that becomes a CTS Interface Bid gives its Real-Time price
  fault: CTS Real-Time price is missing
  cite: Dispatch Manual 6.2.4
  for: transaction
  when: [market == "DA", real_time_cts]
  require: has(real_time_price)
  severity: reject
  message: The bid is to become a CTS Interface Bid in real time, which has no default price.
  fix: Give the Real-Time price.

- id: transaction-price-beyond-bounds
  title: A transaction's bid beyond the generators' price bounds may be refused
  fault: External price is beyond the generators' bounds
  cite: Services Tariff 21
  note: Of today's bounds, only the Real-Time cap and floor for external bids are in hand, so this only warns.
  for: transaction
  when: [has(bid.price)]
  require:
    - bid.price >= bid_price_floor or (market == "RT" and external and not real_time_export)
    - bid.price <= bid_price_cap or (market == "RT" and real_time_export and export_cap_in_force)
  severity: warning
  message: The price of {bid.price}/MWh is outside {bid_price_floor} to {bid_price_cap}.
  fix: Confirm the bound with NYISO, or bid within that range.

- id: doubled-transaction-hour-repeated
  title: When the clocks go back, the second 01:00 of an internal transaction has a bid of its own
  fault: NYISO will repeat a transaction in the doubled hour
  cite: User's Guide 8.2.4
  assumption: The Guide calls the doubled hour 2:00. It is taken to mean the hour that ends then, so that 01:00 is repeated.
  for: transaction
  when: [not external, hour_is_doubled, not replaced]
  require: has(next_hour)
  severity: notice
  message: The day has 25 hours, and the second 01:00 has no bid, so NYISO may fill it with a copy of this one.
  fix: To schedule that hour otherwise, give it a row of its own, as hour 25.
