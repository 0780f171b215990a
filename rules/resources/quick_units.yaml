- id: quick-start-mode
  title: A 10-minute or 30-minute start unit bids ISO-Committed Flexible in real time
  fault: Quick-start unit bids the wrong mode in real time
  cite: Dispatch Manual 6.1.1
  for: supply_bid
  when: [market == "RT", resource.ten_minute_unit or resource.thirty_minute_unit]
  require: mode == "ISO-Committed Flexible"
  severity: reject
  message: The unit is qualified for a quick start, but the bid is {mode}.
  fix: Bid ISO-Committed Flexible.

- id: ten-minute-unit-services
  title: A 10-minute start unit offers only energy and 10-minute non-synchronised reserve
  fault: 10-minute start unit offers a service that it may not
  cite: Dispatch Manual 6.1.1
  for: supply_bid
  when: [resource.ten_minute_unit]
  require: [not offers_regulation, not offers_spinning_reserve, not has(reserve_prices.non_sync_30)]
  severity: reject
  message: The 10-minute start unit offers regulation, spinning reserve or 30-minute reserve.
  fix: Offer energy and 10-minute non-synchronised reserve only.

- id: quickest-start
  cite: User's Guide 7.3.1
  note: A notification curve takes the place of the single figure.
  for: commitment
  derive:
    start_hours: min(notification_curve.hours_to_start) if has(notification_curve.hours_to_start) else notification_hours

- id: quick-start-times
  title: A quick-start unit's commitment parameters fit its qualification
  fault: Commitment times are too long for a quick-start unit
  cite: Dispatch Manual 6.1.1
  note: The manual lists these as requirements, but does not say that other values are refused, so this warns.
  assumption: >
    The manual's start-up time is taken to be the notification time, or the shortest on its curve. Its definition of a
    Fast-Start Resource is taken to bind that unit's parameters.
  for: commitment
  when: [resource.ten_minute_unit or resource.thirty_minute_unit or resource.fast_start]
  require:
    - min_run_hours <= fast_start_max_run or not (resource.ten_minute_unit or resource.fast_start)
    - start_hours <= fast_start_max_start or not (resource.thirty_minute_unit or resource.fast_start)
    - start_hours == 0 or not resource.ten_minute_unit
  severity: warning
  message: The minimum run or the start-up time is too long for how the unit is registered.
  fix: >
    A 10-minute unit gives a start-up time of 0, and a 30-minute or fast-start unit at most {fast_start_max_start} hours.
    A 10-minute or fast-start unit gives a minimum run of at most {fast_start_max_run} hour.

- id: fifteen-minute-unit-mode
  title: A 15-minute unit bids only the fixed modes
  fault: 15-minute unit bids a flexible mode
  cite: Dispatch Manual 6.1.1
  for: supply_bid
  when: [resource.fifteen_minute_unit]
  require: not flexible
  severity: reject
  message: The unit is qualified for 15-minute scheduling, but the bid is {mode}.
  fix: Bid ISO-Committed Fixed or Self-Committed Fixed.

- id: fifteen-minute-conversion
  cite: Dispatch Manual 6.1.1
  for: supply_bid
  derive:
    converts: market == "RT" and mode == "ISO-Committed Fixed" and resource.fifteen_minute_unit

- id: fifteen-minute-limit-lowered
  title: A 15-minute unit that converts its Day-Ahead bid lowers no UOLn, and covers its schedules
  fault: 15-minute unit lowers its UOLn or leaves a schedule uncovered
  cite: Dispatch Manual 6.1.1
  note: Its minimum generation and start-up bids are held by the rules for every scheduled unit.
  for: supply_bid
  when: [converts, awarded_day_ahead]
  require: [uol_n >= day_ahead_bid.uol_n, uol_n >= awarded_mw]
  severity: reject
  message: UOLn is {uol_n} MW, against {day_ahead_bid.uol_n} MW bid Day-Ahead and {awarded_mw} MW scheduled.
  fix: Bid at least {max(day_ahead_bid.uol_n, awarded_mw)} MW.

- id: fifteen-minute-service-prices
  title: A 15-minute unit's ISO-Committed Fixed bid in real time has no reserve or regulation price, not even 0
  fault: 15-minute unit gives a reserve or regulation price
  cite: Dispatch Manual 6.1.1
  for: supply_bid
  when: [converts]
  require: [not offers_spinning_reserve, not offers_non_sync_reserve, not has(regulation_price), not has(regulation_movement_price)]
  severity: reject
  message: The bid has a reserve or regulation price.
  fix: Leave those fields empty; a 0 is refused too.
