- id: self-schedule-missing
  title: A Self-Committed Fixed bid gives its output for each hour
  fault: Self-committed output is missing
  cite: Services Tariff 4.2.1.4
  for: supply_bid
  when: [market == "DA", mode == "Self-Committed Fixed"]
  require: has(self_schedule_mw)
  severity: reject
  message: The bid is Self-Committed Fixed and gives no output.
  fix: Give the self-committed MW.

- id: self-commitment-quarters
  title: A self-commitment gives all four quarter hours
  fault: Self-commitment lacks a quarter hour
  cite: Services Tariff 4.4.1.2.3; User's Guide 7.4.1
  note: A Day-Ahead Self-Committed Fixed bid with no MW at all is rejected for lacking its output.
  for: supply_bid
  when: [self_committed, market == "RT" or flexible or has(self_schedule_mw)]
  require: count(self_schedule_mw) == 4
  severity: reject
  message: The self-commitment gives {count(self_schedule_mw)} quarter hours.
  fix: Give MW for :00, :15, :30 and :45.

- id: self-committed-curve-missing
  title: A Self-Committed Fixed bid gives an energy curve for a maximum generation pickup
  fault: Self-Committed Fixed bid has no energy curve
  cite: Services Tariff 4.2.1.4
  for: supply_bid
  when: [mode == "Self-Committed Fixed"]
  require: has(curve.mw)
  severity: reject
  message: The bid is Self-Committed Fixed and has no energy curve.
  fix: Add a curve up to UOLe. NYISO uses it only in a maximum generation pickup.

- id: ramp-from-anywhere
  cite: Services Tariff 4.2.1.4
  note: A unit that can cross its whole range in an hour needs no bid for the hour before to be in the clear.
  for: supply_bid
  derive:
    can_ramp_from_anywhere: >
      not known(has(previous_hour)) and if_unknown(max(resource.normal_response_rates) * 60 >= max(first(self_schedule_mw),
      registered_max_mw - first(self_schedule_mw)) + (registered_max_mw if resource.can_withdraw else 0), false)

- id: self-schedule-ramp
  title: Hourly changes in self-committed output are within the response rate
  fault: Self-committed output changes too fast between hours
  cite: Services Tariff 4.2.1.4
  assumption: An hourly change may take sixty minutes at the greatest normal rate, from the last quarter of the hour before.
  for: supply_bid
  when: [mode == "Self-Committed Fixed", previous_hour.mode == "Self-Committed Fixed", not replaced]
  require: >
    abs(first(self_schedule_mw) - last(previous_hour.self_schedule_mw)) <= max(resource.normal_response_rates) * 60
    or can_ramp_from_anywhere
  severity: breach
  message: >
    Output goes from {last(previous_hour.self_schedule_mw)} to {first(self_schedule_mw)} MW, more than an hour at
    {max(resource.normal_response_rates)} MW a minute.
  fix: Change output by at most {max(resource.normal_response_rates) * 60} MW from one hour to the next.

- id: self-schedule-quarter-ramp
  title: Changes between quarter hours are within the response rate
  fault: Self-committed output changes too fast between quarter hours
  cite: User's Guide 7.4.1
  assumption: The Guide's ramp constraint is taken to be the greatest normal response rate.
  for: supply_bid
  when: [self_committed]
  require: largest_step(self_schedule_mw) == 0 or largest_step(self_schedule_mw) <= max(resource.normal_response_rates) * 15
  severity: warning
  message: Output changes by {largest_step(self_schedule_mw)} MW in a quarter hour.
  fix: Change it by at most {max(resource.normal_response_rates) * 15} MW.

- id: self-schedule-varies-day-ahead
  title: Quarter-hour schedules are for the Real-Time Market
  fault: Day-Ahead self-commitment varies within the hour
  cite: User's Guide 7.4.1
  for: supply_bid
  when: [market == "DA", has(self_schedule_mw)]
  require: largest_step(self_schedule_mw) == 0
  severity: reject
  message: "The Day-Ahead self-commitment differs between quarter hours: {self_schedule_mw} MW."
  fix: Give the same MW for all four quarter hours.

- id: self-schedule-above-limit
  title: Self-committed output is within UOLn
  fault: Self-committed output is above UOLn
  cite: User's Guide 7.4.1
  note: NYISO has published such bids, so this only warns.
  for: supply_bid
  when: [self_committed]
  require: max(self_schedule_mw) <= uol_n
  at_stake_mw: max(self_schedule_mw) - uol_n
  severity: warning
  message: The self-commitment of {max(self_schedule_mw)} MW is above UOLn of {uol_n} MW.
  fix: Raise UOLn, or commit at most {uol_n} MW.

- id: self-schedule-below-physical-minimum
  title: A generator that commits itself does so at its physical minimum or more
  fault: Self-committed output is below the physical minimum
  cite: User's Guide 7.4.1
  note: The Guide does not say that such a bid is refused, so this warns.
  assumption: >
    The Guide holds only minimum generation to the physical minimum. Self-committed output is taken to be held to it
    too, except that 0 MW means off line.
  for: supply_bid
  when: [self_committed, not never_started]
  require: all(self_schedule_mw <= 0 or self_schedule_mw >= resource.physical_min_mw)
  severity: warning
  message: The self-commitment of {self_schedule_mw} MW goes below the physical minimum of {resource.physical_min_mw} MW.
  fix: Commit at least {resource.physical_min_mw} MW, or 0 to stay off line.

- id: self-schedule-below-minimum
  title: A unit commits itself at its own minimum generation or more
  fault: Self-committed output is below minimum generation
  cite: User's Guide 7.4.1
  assumption: The Guide does not compare the two. A unit is taken to be unable to run below the minimum that it bids, so this warns.
  for: supply_bid
  when: [self_committed, has(min_gen_mw)]
  require: all(self_schedule_mw <= 0 or self_schedule_mw >= min_gen_mw)
  severity: warning
  message: The self-commitment of {self_schedule_mw} MW goes below the bid's minimum generation of {min_gen_mw} MW.
  fix: Commit at least {min_gen_mw} MW, or lower the minimum.

- id: self-schedule-below-lower-limit
  title: Self-committed withdrawal is within the Lower Operating Limit
  fault: Self-committed output is below the Lower Operating Limit
  cite: User's Guide 7.4.1
  note: The Guide does not say that such a bid is refused, so this warns.
  for: supply_bid
  when: [self_committed, has(lower_operating_limit)]
  require: min(self_schedule_mw) >= lower_operating_limit
  at_stake_mw: lower_operating_limit - min(self_schedule_mw)
  severity: warning
  message: The self-commitment of {min(self_schedule_mw)} MW is below the Lower Operating Limit of {lower_operating_limit} MW.
  fix: Commit no less than {lower_operating_limit} MW, or lower that limit.

- id: self-schedule-ignored
  title: Self-committed MW go with a self-committed mode
  fault: Self-committed MW are given in an ISO-Committed mode
  cite: User's Guide 7.4.1
  for: supply_bid
  when: [has(self_schedule_mw)]
  require: not iso_committed
  severity: reject
  message: The bid is {mode}, yet gives self-committed MW.
  fix: Use a self-committed mode, or clear them.
