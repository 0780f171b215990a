- id: kinds-of-load-bid
  cite: Services Tariff 4.2.1.5, 4.2.1.6, 4.2.1.8
  for: load_bid
  derive:
    virtual: resource.kind in ["virtual_load", "virtual_supply"]
    forecast_hours: day_count(has(forecast_mw))
    further_block: is_number(interruptible_type) and count(price_caps.mw) == max_price_caps
    interruptible: >
      not further_block and count(interruptible_type, interruptible_fixed_mw, interruptible_fixed_price,
      interruptible_capped_mw, interruptible_capped_price) > 0

- id: load-bid-not-day-ahead
  title: Load and virtual bids are for the Day-Ahead Market only
  fault: Load bid is for the Real-Time Market
  cite: Services Tariff 4.2.1.1; User's Guide 7.5.1
  for: load_bid
  require: market == "DA"
  severity: reject
  message: The load bid is for the Real-Time Market.
  fix: Bid Day-Ahead. What is not bought there is balanced in real time without a bid.

- id: load-bid-wrong-side
  title: A bid sells at a virtual supply bus, and buys at any other
  fault: Bid is meant to buy where its bus sells, or the reverse
  cite: User's Guide 7.7.5
  for: load_bid
  note: An upload has no field for the side. NYISO takes it from the bus, so such a bid would trade the other way.
  when: [has(side)]
  require: (side == "sell") == (resource.kind == "virtual_supply")
  severity: reject
  message: The bid is meant to {side}, but its bus is registered as {resource.kind}.
  fix: Sell at your virtual supply bus, and buy at a load or virtual load bus.

- id: load-bid-empty
  title: A load bid has a forecast, a fixed MW or a price cap
  fault: Load bid is empty
  cite: Services Tariff 4.2.1.8; User's Guide 7.5.1
  note: >
    The Guide asks for the first block's MW. A bid with only a later block is rejected for the skipped block instead.
  for: load_bid
  require: has(forecast_mw) or has(fixed_mw) or has(price_caps.mw)
  severity: reject
  message: The bid has no forecast, fixed MW or price-capped block.
  fix: Give at least one.

- id: load-mw-not-whole
  title: Load MW are whole numbers above zero
  fault: Load MW are not whole numbers above zero
  cite: User's Guide 7.5.1
  assumption: The Guide asks for MW above zero of physical loads. Virtual bids are taken to be held to the same.
  for: load_bid
  require:
    - forecast_mw > 0 and multiple_of(forecast_mw, 1)
    - fixed_mw > 0 and multiple_of(fixed_mw, 1)
    - all(price_caps.mw > 0 and multiple_of(price_caps.mw, 1))
  severity: reject
  message: "Not all MW are whole and above zero: forecast {forecast_mw}, fixed {fixed_mw}, blocks {price_caps.mw}."
  fix: Give whole MW above zero, for virtual supply too, and leave a field empty rather than 0.

- id: price-caps-too-many
  title: A load bid has at most three price-capped blocks
  fault: Load bid has too many price-capped blocks
  cite: User's Guide 7.5.1, 7.7.2
  for: load_bid
  when: [has(price_caps.mw)]
  require: [count(price_caps.mw) <= max_price_caps, not further_block]
  severity: reject
  message: >
    The bid has {count(price_caps.mw)} price-capped blocks{", and then a number where the interruptible type belongs, most likely a fourth block" if further_block else ""}.
  fix: Merge them into at most {max_price_caps}.

- id: price-caps-incomplete
  title: Each price-capped block has MW and a price, and none is skipped
  fault: Price-capped block is skipped or half filled
  cite: Services Tariff 4.2.1.5, 4.2.1.6; User's Guide 7.5.1
  for: load_bid
  require: [gapless(price_caps.mw), all(has(price_caps.mw) == has(price_caps.price))]
  severity: reject
  message: A block is skipped or half filled. The MW are {price_caps.mw}; the prices are {price_caps.price}.
  fix: Fill the blocks from the first on, each with MW and a price.

- id: price-caps-not-rising
  title: The prices of the blocks rise
  fault: Price caps do not rise
  cite: User's Guide 7.5.1, 7.7.3
  for: load_bid
  require: rising(price_caps.price)
  severity: reject
  message: "The blocks' prices do not rise: {price_caps.price}."
  fix: Order the blocks by rising price. Their MW add to one another.

- id: load-price-finer-than-cent
  title: The prices of the blocks are in whole cents
  fault: Load price has a fraction of a cent
  cite: User's Guide 8.2.3
  for: load_bid
  require: all(multiple_of(price_caps.price, price_step))
  severity: reject
  message: "A price has more than two decimals: {price_caps.price}."
  fix: Round to the cent.

- id: load-price-beyond-bounds
  title: A load or virtual bid beyond the generators' price bounds may be refused
  fault: Load price is beyond the generators' bounds
  cite: Services Tariff 21
  note: Today's bounds for these bids are not in hand, so this only warns.
  for: load_bid
  require: all(bid_price_floor <= price_caps.price <= bid_price_cap)
  severity: warning
  message: "A price is outside {bid_price_floor} to {bid_price_cap}/MWh: {price_caps.price}."
  fix: Confirm the bound with NYISO, or bid within that range.

- id: interruptible-type-invalid
  title: Interruptible load responds in 10 or 30 minutes
  fault: Interruptible type is invalid
  cite: User's Guide 8.2.3
  for: load_bid
  when: [not further_block]
  require: interruptible_type in ["10MIN", "30MIN"]
  severity: reject
  message: The interruptible type is {interruptible_type}.
  fix: Give 10MIN or 30MIN, or leave it empty.

- id: virtual-bid-unpriced
  title: A virtual bid has priced blocks only
  fault: Virtual bid has MW with no price
  cite: Services Tariff 4.2.1.5, 4.2.1.6; User's Guide 7.7
  for: load_bid
  when: [virtual]
  require: [not has(forecast_mw), not has(fixed_mw)]
  severity: reject
  message: The bus is virtual, yet the bid has a forecast of {forecast_mw} and a fixed MW of {fixed_mw}.
  fix: Leave both empty, and put all MW in priced blocks.

- id: virtual-bid-interruptible
  title: A virtual bid leaves the interruptible fields empty
  fault: Virtual bid fills interruptible fields
  cite: User's Guide 7.7.5
  for: load_bid
  when: [virtual]
  require: not interruptible
  severity: reject
  message: The bus is virtual, yet the bid offers interruptible load.
  fix: Leave the interruptible type, MW and costs empty.

- id: interruptible-bus
  cite: User's Guide 7.5.1, 8.3.8
  for: load_bid
  derive:
    registered_as_virtual: if_unknown(virtual, false)
    qualified_to_interrupt: >
      first_given(resource.bus_qualified.interruptible_10 if interruptible_type == "10MIN" else resource.bus_qualified.interruptible_30,
      unknown("resource.bus_qualified"))

- id: bus-not-interruptible
  title: Interruptible load is bid at a bus that is qualified for it
  fault: Bus is not qualified for interruptible load
  cite: User's Guide 7.5.1, 8.3.8
  for: load_bid
  when: ['interruptible_type in ["10MIN", "30MIN"]', not registered_as_virtual]
  require: qualified_to_interrupt
  severity: reject
  message: The bus is not qualified for {interruptible_type} interruptible load.
  fix: Leave the interruptible fields empty, or ask NYISO to qualify the bus.

- id: bus-not-price-capped
  title: Price-capped load is bid at a bus that is registered for it
  fault: Bus is not registered for price caps
  cite: User's Guide 7.5.1, 8.3.8
  for: load_bid
  when: [has(price_caps.mw), has(resource.bus_qualified.price_caps)]
  require: resource.bus_qualified.price_caps
  severity: reject
  message: The bus is not registered for price-capped bids.
  fix: Bid fixed MW, or ask NYISO to register the bus.

- id: bus-not-qualified-for-energy
  title: Fixed load is bid at a bus that is qualified to bid for energy
  fault: Bus is not qualified to bid for energy
  cite: User's Guide 8.3.8
  assumption: The Guide lists a qualification to bid for energy without saying what needs it. Fixed MW are taken to.
  for: load_bid
  when: [has(fixed_mw), has(resource.bus_qualified.energy)]
  require: resource.bus_qualified.energy
  severity: reject
  message: The bus is not qualified to bid for energy.
  fix: Give only a forecast, or ask NYISO to qualify the bus.

- id: physical-load
  cite: Services Tariff 4.2.1.2
  assumption: A bus that is not registered is taken to be an LSE's if it gives a forecast in some hour of the day.
  for: load_hour
  derive:
    serves_load: resource.kind == "load" or (not known(resource.kind) and day_count(forecast_shown) > 0)
    forecast_shown: if_unknown(has(day_ahead_bid.forecast_mw), false)
    revised_after_close: day_count(if_unknown(day_ahead_bid.may_revise_forecast and day_ahead_bid.submitted_at > day_ahead_bid.closes_at, false)) > 0

- id: standing-forecast
  cite: Services Tariff 4.2.1.2; User's Guide 7.5.1, 8.2.3
  note: >
    A file that is sent after the close only revises a day, so the hours that it leaves out are unknown. When the clocks
    go back, NYISO fills the second 01:00 itself.
  for: load_hour
  derive:
    left_without_bid: not has(day_ahead_bid) and not has(deletion)
    bid_repeated: at(day, "01:00") < hour < at(day, "02:00") and left_without_bid and has(previous_hour)
    forecast_repeated: bid_repeated and has(previous_hour.forecast_mw)
    forecast_stands: >
      has(day_ahead_bid.forecast_mw) or forecast_repeated or (revised_after_close and left_without_bid and unknown("earlier_bid"))

- id: load-forecast-missing
  title: An LSE forecasts each hour of the Dispatch Day, by Point of Withdrawal
  fault: Load forecast is missing for an hour
  cite: Services Tariff 4.2.1.1, 4.2.1.2
  for: load_hour
  when: [serves_load]
  require: forecast_stands
  severity: breach
  doubt: User's Guide 7.5.1 takes a bid with no forecast, and shows one bus that forecasts for several.
  doubt_when: has(day_ahead_bid) or bid_repeated
  message: No load forecast stands for the hour.
  fix: Forecast every hour of the day at this bus. If the hour is bid already, give that bid with --context, or check with --partial.

- id: next-day-forecast-missing
  title: An LSE forecasts the day after the Dispatch Day too
  fault: Next day's load forecast is missing
  cite: Services Tariff 4.2.1.1
  note: Unchecked unless the input holds some bid of that bus for the next day.
  assumption: >
    The text asks every LSE to forecast each hour of the next day. One hour is taken to suffice, and only a bus that
    bids to buy is asked.
  for: load_bid
  when: [market == "DA", not virtual, has(fixed_mw) or has(price_caps.mw)]
  require: [has(next_day), has(next_day.forecast_mw) or next_day.forecast_hours > 0]
  severity: breach
  doubt: User's Guide 7.5.1 takes a bid with no forecast, and shows one bus that forecasts for several.
  doubt_when: has(next_day)
  message: The bids for {day + 1} hold no load forecast.
  fix: Forecast every hour of that day too.

- id: week-of-forecasts-advised
  title: NYISO asks for load forecasts a week ahead
  fault: Forecasts do not run a week ahead
  cite: User's Guide 7.5.1
  note: This is advice, so it is a notice, and only on the first hour of the last day that is bid.
  for: load_bid
  when: [has(forecast_mw), 'hour == at(day, "00:00")', submitted_at <= closes_at, not next_day_shown]
  require: day - date(submitted_at) >= forecast_days
  severity: notice
  message: The forecasts in the input end on {day}; NYISO asks for {forecast_days} days ahead.
  fix: Forecast up to {date(submitted_at) + forecast_days}, unless you have already.

- id: hour-before-clocks-go-back
  cite: User's Guide 8.2.3, 8.2.4
  for: [load_bid, transaction]
  derive:
    hour_is_doubled: hour == at(day, "01:00") and hour + minutes(60) < at(day, "02:00")

- id: doubled-hour-repeated
  title: When the clocks go back, the second 01:00 has a load bid of its own
  fault: NYISO will repeat a bid in the doubled hour
  cite: User's Guide 8.2.3
  assumption: The Guide calls the doubled hour 2:00. It is taken to mean the hour that ends then, so that 01:00 is repeated.
  for: load_bid
  when: [hour_is_doubled, not replaced]
  require: has(next_hour)
  severity: notice
  message: The day has 25 hours, and the second 01:00 has no bid, so NYISO may fill it with a copy of this one.
  fix: To bid that hour otherwise, give it a row of its own, as hour 25.
