- id: commitment-curve-too-long
  title: A start-up or notification curve has at most six points
  cite: User's Guide 7.3
  for: commitment
  require:
    - count(start_up_curve.hours_off) <= max_commitment_points
    - count(notification_curve.hours_off) <= max_commitment_points
  severity: reject
  message: >
    The start-up curve has {count(start_up_curve.hours_off)} points and the notification curve
    {count(notification_curve.hours_off)}.
  fix: Give at most {max_commitment_points} in each.

- id: commitment-curve-incomplete
  title: Each point of a start-up or notification curve is a pair
  cite: User's Guide 7.3
  for: commitment
  require:
    - all(has(start_up_curve.hours_off) == has(start_up_curve.cost))
    - all(has(notification_curve.hours_off) == has(notification_curve.hours_to_start))
  note: NYISO has published curves with half a point, so this only warns.
  severity: warning
  message: A point of the start-up or notification curve has only one of its two values.
  fix: Give both values of each point.

- id: commitment-curve-not-rising
  title: Start-up and notification curves rise with the hours off line
  cite: User's Guide 7.3
  for: commitment
  require:
    - rising(start_up_curve.hours_off)
    - never_falls(start_up_curve.cost)
    - rising(notification_curve.hours_off)
    - rising(notification_curve.hours_to_start)
  severity: reject
  message: The start-up curve or the notification curve does not rise.
  fix: Order the points by hours off line, with no cost below the one before and each time to start above it.

- id: stops-per-day-out-of-range
  title: A unit allows one to nine stops a day
  cite: User's Guide 7.3
  note: NYISO has published values outside the range, so this only warns.
  for: commitment
  require: min_stops_per_day <= max_stops_per_day <= max_stops
  severity: warning
  message: The most stops a day is {max_stops_per_day}.
  fix: Give a number from {min_stops_per_day} to {max_stops}.
