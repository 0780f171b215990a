- id: commitment-curve-too-long
  title: A start-up or notification curve has at most six points
  fault: Start-up or notification curve has too many points
  cite: User's Guide 7.3
  for: commitment
  when: [has(start_up_curve.hours_off) or has(notification_curve.hours_off)]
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
  fault: Start-up or notification curve has a half-filled point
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
  title: Both curves are in order of hours off line, and the time to start rises with them
  fault: Start-up or notification curve is out of order
  cite: User's Guide 7.3
  assumption: >
    The Guide asks only the notification curve to rise. The start-up curve's hours are taken to need the same order.
  for: commitment
  require:
    - rising(start_up_curve.hours_off)
    - rising(notification_curve.hours_off)
    - rising(notification_curve.hours_to_start)
  severity: reject
  message: The start-up curve or the notification curve does not rise.
  fix: Order the points by hours off line, with each time to start above the one before.

- id: start-up-cost-falls
  title: A start costs no less after longer off line
  fault: Start-up cost falls with time off line
  cite: User's Guide 7.3
  note: The Guide asks only the notification curve to rise, so this warns.
  for: commitment
  require: never_falls(start_up_curve.cost)
  severity: warning
  message: "The start-up cost falls as the hours off line rise: {start_up_curve.cost}."
  fix: Check that the costs are in the order of their hours.

- id: minimum-run-too-long
  title: The minimum run time is a day at most
  fault: Minimum run time is too long
  cite: User's Guide 7.3.1
  for: commitment
  require: min_run_hours <= max_min_run
  severity: reject
  message: The minimum run time is {min_run_hours} hours.
  fix: Give at most {max_min_run} hours.

- id: commitment-time-negative
  title: No time or count among the commitment parameters is negative
  fault: Commitment parameter is negative
  cite: User's Guide 7.3.1, 8.2.2
  assumption: The Guide does not say that a negative time is refused. It is taken to be.
  for: commitment
  require: >
    min(min_run_hours, min_down_hours, max_stops_per_day, notification_hours, start_up_curve.hours_off,
    notification_curve.hours_off, notification_curve.hours_to_start) >= 0
  severity: reject
  message: A minimum time, a notification time, the stops a day or a curve's hours is below 0.
  fix: Give 0 or more for each.

- id: commitment-data-not-allowed
  title: An aggregation gives no commitment parameters
  fault: Aggregation gives commitment parameters
  cite: User's Guide 7.3
  for: commitment
  require: resource.kind not in ["aggregation", "der_aggregation"]
  severity: reject
  message: "{subject} is an aggregation, which is only dispatched and never started."
  fix: Take its row out.

- id: stops-per-day-out-of-range
  title: A unit allows up to nine stops a day
  fault: Stops per day are out of range
  cite: User's Guide 7.3
  note: >
    The Guide's range begins at one, and the Day-Ahead Manual's (4.2.4) at zero. NYISO has published values above the
    range, so this only warns.
  for: commitment
  require: min_stops_per_day <= max_stops_per_day <= max_stops
  severity: warning
  message: The most stops a day is {max_stops_per_day}.
  fix: Give a number from {min_stops_per_day} to {max_stops}.
