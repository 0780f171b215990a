# What the input shows, in the few words that rules need for it. A judging rule never asks whether a fact is known.
- id: what-is-registered
  cite: User's Guide 8.2
  for: [supply_bid, load_bid, commitment, deletion]
  derive:
    registered: if_unknown(has(resource), false)

- id: which-points-are-registered
  cite: User's Guide 8.2.4
  for: transaction
  derive:
    source_registered: if_unknown(has(source), false)
    sink_registered: if_unknown(has(sink), false)

- id: next-day-in-the-input
  cite: Services Tariff 4.2.1.1, 4.2.1.3.1
  for: [supply_bid, load_bid]
  derive:
    next_day_shown: if_unknown(has(next_day), false)

- id: awards-still-to-come
  cite: Services Tariff 4.2.1.1, 4.2.5
  note: No Day-Ahead schedule exists until that market has closed, so a bid sent by then, with none given, is held to none.
  for: [supply_bid, transaction]
  derive:
    before_awards: not known(has(day_ahead_schedule)) and if_unknown(submitted_at <= at(day - 1, day_ahead_close), false)
