# A bid sent at the very deadline is in time.
- id: market-close
  cite: Services Tariff 4.2.1.1, 4.4.1.2
  for: [supply_bid, load_bid, transaction, deletion]
  derive:
    closes_at: at(day - 1, day_ahead_close) if market == "DA" else hour - real_time_lead

- id: day-ahead-bid-late
  title: Day-Ahead bids close on the morning before the Dispatch Day
  fault: Day-Ahead bid is late
  cite: Services Tariff 4.2.1.1
  for: [supply_bid, transaction]
  when: [market == "DA"]
  require: submitted_at <= closes_at
  severity: reject
  message: The Day-Ahead Market closed at {closes_at}; the bid is sent at {submitted_at}.
  fix: Send it by {closes_at}, or bid in the Real-Time Market. If it was sent already, give it as context (--context).

- id: forecast-revision
  cite: User's Guide 7.5.1
  note: A row that is sent again unchanged, beside those whose forecast changes, is part of the revision.
  for: load_bid
  derive:
    may_revise_forecast: has(forecast_mw) and submitted_at <= at(day + 1, forecast_revision_close)
    earlier_bid_unseen: not known(has(earlier_bid))
    revises_forecast_only: >
      may_revise_forecast and if_unknown(has(earlier_bid), false) and sum(fixed_mw) == sum(earlier_bid.fixed_mw)
      and count(price_caps.mw) == count(earlier_bid.price_caps.mw)
      and all(price_caps.mw == earlier_bid.price_caps.mw and price_caps.price == earlier_bid.price_caps.price)
      and first_given(interruptible_type, "") == first_given(earlier_bid.interruptible_type, "")
      and sum(interruptible_fixed_mw) == sum(earlier_bid.interruptible_fixed_mw)
      and sum(interruptible_fixed_price) == sum(earlier_bid.interruptible_fixed_price)
      and sum(interruptible_capped_mw) == sum(earlier_bid.interruptible_capped_mw)
      and sum(interruptible_capped_price) == sum(earlier_bid.interruptible_capped_price)

- id: load-bid-late
  title: Load bids, virtual bids and forecasts close with the Day-Ahead Market
  fault: Load bid is late
  cite: Services Tariff 4.2.1.1
  note: A forecast that is already on file may be revised until noon after the Dispatch Day (User's Guide 7.5.1).
  for: load_bid
  when: [market == "DA"]
  require: submitted_at <= closes_at or revises_forecast_only
  severity: reject
  doubt: a forecast may still be revised if the rest of the bid stays as it was, and the earlier bid is not in the input.
  doubt_when: [may_revise_forecast, earlier_bid_unseen]
  message: The Day-Ahead Market closed at {closes_at}; the bid is sent at {submitted_at}.
  fix: Send it by {closes_at}. To revise a forecast, change nothing else, and give the earlier bid with --context.

- id: fuel-revision-late
  title: A Day-Ahead bid that gives a fuel type or price closes earlier
  fault: Bid with fuel data is late
  cite: Services Tariff 4.2.1.1
  note: The two fuel fields exist for revisions.
  assumption: Any Day-Ahead bid that gives a fuel type or a fuel price counts as revising it.
  for: supply_bid
  when: [market == "DA", gives_fuel, submitted_at <= closes_at]
  require: submitted_at <= at(day - 1, fuel_revision_close)
  severity: reject
  message: Bids with fuel information closed at {at(day - 1, fuel_revision_close)}; this one is sent at {submitted_at}.
  fix: Clear the fuel type and fuel price, and send the bid by {closes_at}.

- id: early-closing-buses
  cite: Services Tariff 4.2.1.1, 4.4.1.2
  for: transaction
  derive:
    early_day_ahead: proxy_buses[entry_bus].early_day_ahead == "tariff" or proxy_buses[exit_bus].early_day_ahead == "tariff" or bus_unrecognised
    early_real_time: proxy_buses[entry_bus].early_real_time == "tariff" or proxy_buses[exit_bus].early_real_time == "tariff" or bus_unrecognised

- id: scheduled-line-day-ahead-late
  title: Day-Ahead transactions on a Scheduled Line close earlier
  fault: Day-Ahead transaction on a Scheduled Line is late
  cite: Services Tariff 4.2.1.1
  for: transaction
  when: [market == "DA", early_day_ahead, submitted_at <= closes_at]
  require: submitted_at <= at(day - 1, scheduled_line_close)
  severity: reject
  message: Bids on this Scheduled Line closed at {at(day - 1, scheduled_line_close)}; this one is sent at {submitted_at}.
  fix: Send it by {at(day - 1, scheduled_line_close)}, or bid in the Real-Time Market.

- id: day-ahead-close-in-doubt
  title: The CHPE bus is reported to close with the Scheduled Lines
  fault: Transaction may be late for this bus
  cite: Services Tariff 4.2.1.1
  note: No text in hand sets an early close at the CHPE bus, so this only warns.
  for: transaction
  when:
    - market == "DA"
    - proxy_buses[entry_bus].early_day_ahead == "reported" or proxy_buses[exit_bus].early_day_ahead == "reported"
    - submitted_at <= closes_at
  require: submitted_at <= at(day - 1, scheduled_line_close)
  severity: warning
  message: This bus is reported to close at {at(day - 1, scheduled_line_close)}; the bid is sent at {submitted_at}.
  fix: Send it by {at(day - 1, scheduled_line_close)} to be safe.

- id: real-time-bid-late
  title: Real-Time bids close a set time before their hour
  fault: Real-Time bid is late
  cite: Services Tariff 4.4.1.2
  note: The minutes are elapsed ones, which matters when the clocks change.
  for: [supply_bid, transaction]
  when: [market == "RT"]
  require: submitted_at <= closes_at
  severity: reject
  message: The hour closed at {closes_at}, {real_time_lead} before it begins; the bid is sent at {submitted_at}.
  fix: Send it by {closes_at}. Any earlier bid for the hour still stands.

- id: scheduled-line-real-time-late
  title: Real-Time transactions on Cross-Sound, Neptune and Linden VFT close earlier
  fault: Real-Time transaction on a Scheduled Line is late
  cite: Services Tariff 4.4.1.2
  for: transaction
  when: [market == "RT", early_real_time, submitted_at <= closes_at]
  require: submitted_at <= hour - scheduled_line_real_time_lead
  severity: reject
  message: >
    On this Scheduled Line the hour closed at {hour - scheduled_line_real_time_lead},
    {scheduled_line_real_time_lead} before it begins; the bid is sent at {submitted_at}.
  fix: Send it by {hour - scheduled_line_real_time_lead}.

- id: real-time-close-in-doubt
  title: HTP may close in real time with the other Scheduled Lines
  fault: Real-Time transaction may be late for HTP
  cite: Services Tariff 4.4.1.2
  note: The text in hand is older than the line and does not name it, so this only warns.
  for: transaction
  when:
    - market == "RT"
    - proxy_buses[entry_bus].early_real_time == "reported" or proxy_buses[exit_bus].early_real_time == "reported"
    - submitted_at <= closes_at
  require: submitted_at <= hour - scheduled_line_real_time_lead
  severity: warning
  message: The other Scheduled Lines close {scheduled_line_real_time_lead} before the hour, and this one may too.
  fix: Send it by {hour - scheduled_line_real_time_lead} to be safe.

- id: real-time-bid-before-posting
  title: Real-Time bidding follows the posting of the Day-Ahead schedule
  fault: Real-Time bid is sent before the Day-Ahead schedule is posted
  cite: Services Tariff 4.4.1.2, 4.2.5
  for: [supply_bid, transaction]
  when: [market == "RT"]
  require: submitted_at >= at(day - 1, day_ahead_posting)
  severity: notice
  message: The Day-Ahead schedule is not due until {at(day - 1, day_ahead_posting)}, and may yet limit this bid.
  fix: Check the bid again once the schedule is posted.

- id: bid-too-early
  title: Generator and load bids open a set number of days before their close
  fault: Bid is sent before bidding opens
  cite: User's Guide 7.4.1, 7.5.1
  assumption: The Guide names only generator and load bids. A virtual bid is taken for a load bid.
  for: [supply_bid, load_bid]
  require: submitted_at >= opens_at
  severity: reject
  message: The bid is sent at {submitted_at}, more than {max_days_before_close} days before its close.
  fix: Send it from {opens_at}.

- id: market-opening
  cite: User's Guide 7.4.1, 7.5.1
  for: [supply_bid, load_bid]
  derive:
    opens_at: >
      at(day - 1 - max_days_before_close, day_ahead_close) if market == "DA"
      else closes_at - minutes(max_days_before_close * 24 * 60)

- id: days-bid-ahead
  cite: Services Tariff 4.2.1.3.1
  note: Counted from the first Dispatch Day whose market is still open when the bid is sent.
  for: supply_bid
  when: [market == "DA"]
  derive:
    days_ahead: day - date(submitted_at) - (1 if submitted_at <= at(date(submitted_at), day_ahead_close) else 2)

- id: bid-beyond-advance-days
  title: The tariff provides for bids on a set number of further days
  fault: Bid is further ahead than the tariff provides for
  cite: Services Tariff 4.2.1.3.1
  for: supply_bid
  when: [market == "DA", submitted_at >= opens_at]
  require: days_ahead <= further_bid_days
  severity: notice
  message: The bid is {days_ahead} days past the next Dispatch Day; the tariff provides for {further_bid_days}.
  fix: NYISO takes it, and will use it unless you change it. Review it nearer the day.

- id: eighth-day-may-be-copied
  title: NYISO may copy a capacity supplier's eighth-day bid to the ninth day
  fault: Eighth-day bid may be copied to the ninth day
  cite: Services Tariff 4.2.1.3.1
  assumption: >
    The tariff's provision is taken to cover aggregations, though User's Guide 7.4 says that their bids are not copied.
  for: supply_bid
  when: [days_ahead == further_bid_days - 1, icap_sold_mw > 0]
  require: next_day_shown
  severity: notice
  message: The input has no bid for {day + 1}, so NYISO may enter this one for it.
  fix: Bid {day + 1} yourself if it should differ.
