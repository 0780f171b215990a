# The service counts down to each time derived here, under its rule's title. The page shows a countdown whose
# name has `fuel` or `lines` in it only to a desk that bids fuel data or external transactions.
- id: countdown-fuel
  title: Day-Ahead bids with fuel
  cite: Services Tariff 4.2.1.1
  assumption: Any Day-Ahead bid that gives a fuel type or a fuel price counts as revising it.
  for: upcoming_hour
  derive:
    fuel_bids_close: at(day - 1, fuel_revision_close)

- id: countdown-scheduled-lines
  title: Day-Ahead on Scheduled Lines
  cite: Services Tariff 4.2.1.1
  for: upcoming_hour
  derive:
    scheduled_lines_close: at(day - 1, scheduled_line_close)

- id: countdown-day-ahead
  title: Day-Ahead
  cite: Services Tariff 4.2.1.1
  for: upcoming_hour
  derive:
    day_ahead_bids_close: at(day - 1, day_ahead_close)

- id: countdown-real-time-lines
  title: Real-Time on Scheduled Lines
  cite: Services Tariff 4.4.1.2
  for: upcoming_hour
  derive:
    real_time_lines_close: hour - scheduled_line_real_time_lead

- id: countdown-real-time
  title: Real-Time
  cite: Services Tariff 4.4.1.2
  for: upcoming_hour
  derive:
    real_time_bids_close: hour - real_time_lead
