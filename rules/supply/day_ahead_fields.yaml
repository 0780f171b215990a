- id: expiration-blank
  title: A Day-Ahead bid with no expiration stays open to supplemental commitment
  fault: Day-Ahead bid never expires
  cite: User's Guide 7.4.1; Services Tariff 4.2.3.1
  for: supply_bid
  when: [market == "DA"]
  require: has(expires_at)
  severity: notice
  message: The bid never expires, so NYISO may commit the unit on it even after it goes unaccepted.
  fix: Give an expiration if the unit may be sold elsewhere.

- id: expiration-after-hour
  title: A Day-Ahead bid expires before its hour
  fault: Bid expires after its hour begins
  cite: Report P-10, message 10013
  note: Every published bid that has an expiration keeps to this.
  for: supply_bid
  when: [market == "DA"]
  require: expires_at < hour
  severity: reject
  doubt: NYISO's list of validation messages (report P-10) is old and undated, and User's Guide 7.4.1 speaks of later times.
  message: The bid expires at {expires_at}, which is not before its hour.
  fix: Give an expiration before the first hour of the row, such as {at(day - 1, day_ahead_posting)}, or leave it empty.

- id: expiration-already-past
  title: A Day-Ahead bid does not expire before its market closes
  fault: Bid expires before the market closes
  cite: User's Guide 7.4.1
  note: The Guide does not say that such a bid is refused, so this warns.
  for: supply_bid
  when: [market == "DA", has(expires_at)]
  require: expires_at >= closes_at
  severity: warning
  message: The expiration of {expires_at} is already past when the market closes, at {closes_at}.
  fix: Check the date, and give an expiration after {closes_at}.

- id: day-ahead-field-in-real-time
  title: The expiration, Beginning Energy Level and CSR outage type are for Day-Ahead bids only
  fault: Real-Time bid has a Day-Ahead field
  cite: User's Guide 7.4.1, 8.2.1
  note: The Guide does not say that they are refused, and one of its examples has an outage type in real time, so this warns.
  for: supply_bid
  when: [market == "RT"]
  require: [not has(expires_at), not has(beginning_energy_mwh), not has(co_location_outage)]
  severity: warning
  message: >
    The Real-Time bid gives{" an expiration," if has(expires_at) else ""}{" a Beginning Energy Level," if if_unknown(has(beginning_energy_mwh), false) else ""}{" a CSR outage type," if if_unknown(has(co_location_outage), false) else ""}
    which only a Day-Ahead bid takes.
  fix: Leave it empty in real time.
