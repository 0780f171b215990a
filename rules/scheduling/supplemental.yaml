parameters:
  outlook_days: {unit: days, value: 7, source: Services Tariff 4.2.4}
  real_time_sre_lead: {unit: minutes, value: 150, source: "Dispatch Manual 6.7.15 gives none; RTC's horizon is assumed"}
  quick_start_lead: {unit: minutes, value: 30, source: Dispatch Manual 6.7.15}

rules:
  - id: supplemental-horizons
    cite: Dispatch Manual 6.7.11, 6.7.13, 6.7.14, 6.7.15
    note: A unit must be on line when the hour begins, or start within 30 minutes.
    assumption: >
      A need that begins within 150 minutes, which is RTC's horizon, is met as a real-time one, by groups. The manual
      asks only that a unit be available soon enough; within 30 minutes is taken to do.
    for: run
    derive:
      real_time_sre_window: real_time_sre_lead
      quick_start_wait: quick_start_lead

  - id: outlook-horizon
    cite: Services Tariff 4.2.4
    for: run
    derive:
      last_outlook_day: outlook_days

  - id: long-start-up
    cite: Services Tariff 4.2.4
    note: >
      A unit that begins on day one produces from day one plus its start-up days, and its Minimum Generation Bid binds
      for that day alone.
    assumption: >
      The text calls a start-up long if the Day-Ahead run cannot schedule it in time for the next day. That is taken
      to mean 24 hours or more.
    for: supply_bid
    derive:
      long_start: if_unknown(start_hours >= 24, false)
      start_days: start_hours / 24

  - id: supplemental-candidate
    cite: Services Tariff 4.2.3.1; User's Guide 7.4.1
    note: A bid that got no energy schedule stays open until it expires; one with no expiration never expires.
    assumption: >
      The text uses unaccepted bids that the bidder marks as still available. Any unexpired ISO-Committed bid is taken
      to be so marked. A unit with no Day-Ahead schedule in the input got none.
    for: supply_bid
    when: [iso_committed]
    derive:
      open_to_supplement: if_unknown(sum(day_ahead_schedule.energy_mw), 0) == 0 and (not has(expires_at) or expires_at > run.at)

  - id: supplemental-order
    cite: Operations Manual 5.7; Services Tariff 4.2.3.1
    note: >
      In real time, within a group, the least cost goes first, with the start-up cost spread over these hours. A unit that is on
      line in the hour before needs no start-up.
    for: supply_bid
    derive:
      supplemental_group: 1 if ten_minute_unit else 2 if thirty_minute_unit else 3
      group_when_on_line: 1
      start_spread_hours: 1
