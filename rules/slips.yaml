# Likely slips of the hand. NYISO would take these bids; the thresholds are a desk's own, to change with --rules.
parameters:
  slip_price_factor: {unit: times, value: 4, source: Desk policy}
  slip_price_gap: {unit: $/MWh, value: 15, source: Desk policy}

rules:
  - id: prices-against-previous-day
    cite: Desk policy
    note: A misplaced decimal point moves the whole curve, so both of its ends must be far off, the same way.
    for: supply_bid
    derive:
      first_price: first(curve.price)
      last_price: last(curve.price)
      far_above_previous_day: >
        previous_day.first_price > 0
        and first_price >= previous_day.first_price * slip_price_factor
        and first_price >= previous_day.first_price + slip_price_gap
        and last_price >= previous_day.last_price * slip_price_factor
      far_below_previous_day: >
        first_price > 0
        and first_price * slip_price_factor <= previous_day.first_price
        and first_price + slip_price_gap <= previous_day.first_price
        and last_price * slip_price_factor <= previous_day.last_price

  - id: price-unlike-previous-day
    title: A curve is not far from the unit's own for the same hour of the day before
    fault: Curve is far from the previous day's
    cite: Desk policy
    for: supply_bid
    when: [has(previous_day.curve.price), not replaced]
    require: not (far_above_previous_day or far_below_previous_day)
    severity: warning
    message: >
      The curve runs from {first_price} to {last_price}. For this hour of the day before it ran from
      {previous_day.first_price} to {previous_day.last_price}.
    fix: Look for a misplaced decimal point. If the prices are meant, nothing needs mending.

  - id: derated-maximum
    cite: Desk policy
    for: supply_bid
    derive:
      derate_given: presumed(has(derate), false)
      derated_max_mw: max(registered_max_mw - derate.derated_mw, 0)

  - id: limit-above-derated-maximum
    title: A derated unit bids no more than it has left
    fault: UOLn is above what the derate leaves
    cite: Desk policy
    for: supply_bid
    when: [derate_given, not replaced]
    require: uol_n <= derated_max_mw
    at_stake_mw: uol_n - derated_max_mw
    severity: warning
    message: UOLn is {uol_n} MW, but a derate of {derate.derated_mw} MW leaves {derated_max_mw} of the unit's {registered_max_mw} MW.
    fix: Bid at most {derated_max_mw} MW. If the Day-Ahead Market has closed, do so in real time.

  - id: hour-bid-twice-in-file
    title: One file bids an hour once
    fault: Several rows of one file bid the same hour
    cite: Desk policy
    for: [supply_bid, load_bid, transaction]
    require: not has(rows_for_hour)
    severity: warning
    message: "{rows_for_hour} rows of this file bid the same hours, and only the last one that is not rejected counts."
    fix: Give each row its own hours. If the sheet has a column of hours, head it HB or HE, so that it is read.

  - id: refused-by-nyiso
    title: A bid is not one that NYISO has refused
    fault: NYISO has refused this bid
    cite: User's Guide 8.2
    for: [supply_bid, load_bid, transaction]
    when: [answered]
    require: not has(refusal)
    severity: reject
    doubt: the bid is sent after NYISO's answer, and the cause may have been removed since.
    doubt_when: sent_after_refusal
    message: "NYISO refused this bid: {refusal}"
    fix: Mend what NYISO's message names, and send the bid again.

  - id: deletion-refused-by-nyiso
    title: A deletion is not one that NYISO has refused
    fault: NYISO has refused this deletion
    cite: User's Guide 8.2
    for: deletion
    when: [answered]
    require: not has(refusal)
    severity: reject
    message: "NYISO refused this deletion: {refusal}"
    fix: The bid still stands. Mend what NYISO's message names, and delete it again.
