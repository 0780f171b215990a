- id: non-firm-service
  title: Only firm transmission service is available
  cite: OATT 16.3.3.6, 16.3.4.3
  for: transaction
  require: service == "firm"
  severity: reject
  message: The transaction asks for non-firm service, which NYISO's markets do not offer.
  fix: Ask for firm service (NERC priority 7).

- id: nerc-tag-missing
  title: An external transaction has a NERC tag
  cite: OATT 16.3.1
  note: The text asks for one on every transaction, but NYISO's upload for internal ones has no such field.
  for: transaction
  when: [external]
  require: has(nerc_tag)
  severity: reject
  message: The {kind} has no NERC tag.
  fix: Give the tag.

- id: transaction-bid-wrong-type
  title: Exports take a Sink Price Cap Bid; imports and wheels take a Decremental Bid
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
  cite: OATT 16.3.1
  for: transaction
  require: bid.mw <= mw
  severity: reject
  message: The bid is for {bid.mw} MW of a schedule of {mw} MW.
  fix: Bid at most {mw} MW.

- id: cts-bid-misplaced
  title: A CTS Interface Bid is for a Real-Time import or export
  cite: OATT 16.3.1
  note: The text ties CTS to variable scheduling under Services Tariff 4.4.4, a real-time section that is not in hand.
  for: transaction
  when: [bid.type == "cts"]
  require: [market == "RT", 'kind in ["import", "export"]']
  severity: reject
  message: A CTS Interface Bid cannot be used for a {market} transaction of kind {kind}.
  fix: Use a Decremental or Sink Price Cap Bid.

- id: cts-bus-not-enabled
  title: A CTS Interface Bid is made at a CTS Enabled bus
  cite: OATT 16.3.1
  for: transaction
  when: [bid.type == "cts", external]
  require: entry_bus in cts_buses or exit_bus in cts_buses or bus_unrecognised
  severity: reject
  message: "{first_given(entry_bus, exit_bus)} is not CTS Enabled on {day}."
  fix: Use a Decremental or Sink Price Cap Bid.

- id: cts-direction-missing
  title: A CTS Interface Bid states its direction of flow
  cite: OATT 16.3.1
  for: transaction
  when: [bid.type == "cts"]
  require: has(direction)
  severity: reject
  message: The CTS Interface Bid has no direction.
  fix: Give import or export as the direction.

- id: cts-direction-doubtful
  title: A CTS Interface Bid's direction agrees with its transaction
  cite: OATT 16.3.1
  for: transaction
  when: [bid.type == "cts"]
  require: direction == kind
  severity: warning
  message: The direction is {direction}, but the transaction is of kind {kind}.
  fix: Give import or export as the direction, to match.

- id: transaction-varies-within-hour
  title: An external transaction fills whole hours, at one MW and one price within each
  cite: OATT 16.3.1; Services Tariff 4.4.1.2.2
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
  cite: Services Tariff 4.2.1.7, 4.4.1.2.2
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
      else unknown("the bus in the variable_scheduling_buses table")))
      and (not leaves_new_york or (variable_scheduling_buses[exit_bus].allowed if exit_bus in variable_scheduling_buses
      else unknown("the bus in the variable_scheduling_buses table")))

- id: variable-scheduling-not-allowed
  title: Variable scheduling is only for external transactions at buses that allow it
  cite: OATT 16.3.1
  for: transaction
  when: [variable_scheduling]
  require: (has(bid.type) and bid.type == "cts") or (external and bus_allows_variation)
  severity: reject
  message: The transaction asks for variable scheduling, which is not offered from {poi} to {pow}.
  fix: Ask for an hourly schedule.

- id: cts-always-variable
  title: NYISO schedules every CTS Interface Bid variably
  cite: OATT 16.3.1
  for: transaction
  when: [bid.type == "cts"]
  require: variable_scheduling
  severity: notice
  message: NYISO may change this schedule within the hour, though the bid does not ask for that.
  fix: Set variable_scheduling to acknowledge it.

- id: transaction-price-beyond-bounds
  title: An external bid beyond the generators' price bounds may be refused
  cite: Services Tariff 21
  note: Today's bounds for external bids are not in hand, so this only warns.
  for: transaction
  require: bid_price_floor <= bid.price <= bid_price_cap
  severity: warning
  message: The price of {bid.price}/MWh is outside {bid_price_floor} to {bid_price_cap}.
  fix: Confirm the bound with NYISO, or bid within that range.
