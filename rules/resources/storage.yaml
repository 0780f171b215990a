- id: what-a-resource-is-made-of
  cite: Services Tariff 4.2.1.3.1, 4.2.1.3.3, 4.2.1.3.4
  assumption: Storage is taken to be Withdrawal-Eligible without being registered as such.
  for: resource
  derive:
    storage_only: has(members.kind) and all(members.kind == "storage")
    can_withdraw: withdrawal_eligible or kind == "storage" or any(members.withdrawal_eligible or members.kind == "storage")

- id: storage-curve-missing
  title: Storage bids one continuous curve over withdrawal and injection
  fault: Storage has no energy curve
  cite: Services Tariff 4.2.1.3.1
  note: A bid has room for one curve only, and the curve rules see that it has no gap.
  assumption: >
    The text speaks of Day-Ahead bids. It is taken to bind Real-Time bids too, through section 4.4.1.2.1. Regulation
    alone is taken to need no curve.
  for: supply_bid
  when: [storage, not regulation_only]
  require: has(curve.mw)
  severity: reject
  message: The storage bid has no energy curve.
  fix: Give one curve, with negative MW for withdrawal.

- id: withdrawal-not-eligible
  title: A generator or aggregation bids to withdraw only if it is Withdrawal-Eligible, or has a member that is
  fault: Supplier withdraws without being eligible
  cite: Services Tariff 4.2.1.1
  note: The text provides for no other supplier's withdrawal, but does not say that such a bid is refused, so this warns.
  for: supply_bid
  when: [withdraws, 'resource.kind in ["generator", "aggregation", "behind_the_meter"]']
  require: resource.can_withdraw
  severity: warning
  message: The bid has negative MW, but the resource is not registered as able to withdraw.
  fix: Offer no negative MW, or register it as Withdrawal-Eligible.

- id: lower-limit-missing
  title: A Withdrawal-Eligible Generator, or an aggregation with one, gives a Lower Operating Limit
  fault: Lower Operating Limit is missing
  cite: Services Tariff 4.2.1.3.3
  for: supply_bid
  when: [storage or resource.can_withdraw]
  require: has(lower_operating_limit)
  severity: reject
  message: The bid has no Lower Operating Limit.
  fix: Give the lowest MW for the hour, negative for withdrawal.

- id: lower-limit-not-allowed
  title: Only storage, an aggregation or a supplier that may withdraw gives a Lower Operating Limit
  fault: Lower Operating Limit is given by a supplier that cannot withdraw
  cite: User's Guide 7.4.1; Services Tariff 4.2.1.3.3
  assumption: >
    The texts give this limit only to suppliers that can withdraw. Any aggregation is taken to be free to give one.
  for: supply_bid
  when: [has(lower_operating_limit)]
  require: storage or aggregation or resource.can_withdraw
  severity: reject
  message: The bid gives a Lower Operating Limit, but the resource is not registered as storage or as able to withdraw.
  fix: Leave the Lower Operating Limit empty, and give minimum generation.

- id: lower-limit-above-upper
  title: The Lower Operating Limit is not above UOLn
  fault: Lower Operating Limit is above UOLn
  cite: Services Tariff 4.2.1.3.3
  note: No text says so, but no schedule could meet both limits, so this warns.
  for: supply_bid
  when: [has(lower_operating_limit)]
  require: lower_operating_limit <= uol_n
  severity: warning
  message: The Lower Operating Limit of {lower_operating_limit} MW is above UOLn of {uol_n} MW.
  fix: Withdrawal is negative; check the sign.

- id: curve-below-lower-limit
  title: A curve stays within the Lower Operating Limit
  fault: Curve goes below the Lower Operating Limit
  cite: User's Guide 7.4.1
  assumption: The Guide does not compare the two. Such a bid is taken for a slip, so this warns.
  for: supply_bid
  when: [has(lower_operating_limit)]
  require: min(curve.mw) >= lower_operating_limit
  severity: warning
  message: The curve goes down to {min(curve.mw)} MW, but the Lower Operating Limit is {lower_operating_limit} MW.
  fix: Withdrawal is negative; check the limit's sign, or leave out the points below it.

- id: lower-limit-beyond-size
  title: A supplier withdraws no faster than its registered size
  fault: Withdrawal is beyond the registered size
  cite: User's Guide 7.4.1
  assumption: No greatest withdrawal is registered, so the registered maximum is taken for it, and this only warns.
  for: supply_bid
  when: [has(lower_operating_limit)]
  require: min(lower_operating_limit, curve.mw) >= -registered_max_mw
  severity: warning
  message: The Lower Operating Limit or the curve goes down to {min(lower_operating_limit, curve.mw)} MW, beyond the registered size of {registered_max_mw} MW.
  fix: Bid no less than {-registered_max_mw} MW, unless the resource can really withdraw more than it injects.

- id: storage-limits-invalid
  title: Storage gives an Upper and a Lower Storage Limit
  fault: Storage limits are missing or reversed
  cite: Services Tariff 4.2.1.3.4
  assumption: The text asks only that both limits be given. Reversed limits are taken to be refused.
  for: supply_bid
  when: [storage]
  require: [has(lower_storage_limit_mwh), has(upper_storage_limit_mwh), lower_storage_limit_mwh <= upper_storage_limit_mwh]
  severity: reject
  message: The Lower Storage Limit is {lower_storage_limit_mwh} and the Upper is {upper_storage_limit_mwh}.
  fix: Give both in MWh, the lower not above the upper.

- id: storage-limit-negative
  title: A storage limit is not negative
  fault: Storage limit is negative
  cite: User's Guide 7.4.1
  note: The Guide does not say that such a bid is refused, so this warns.
  for: supply_bid
  when: [storage]
  require: min(lower_storage_limit_mwh, upper_storage_limit_mwh) >= 0
  severity: warning
  message: The Lower Storage Limit is {lower_storage_limit_mwh} and the Upper is {upper_storage_limit_mwh}, but no less than nothing can be stored.
  fix: Check the sign; give 0 MWh or more.

- id: energy-management-missing
  title: Storage says whether its energy level is ISO-Managed or Self-Managed
  fault: Energy management mode is missing
  cite: Services Tariff 4.2.1.3.1; User's Guide 7.4.1
  for: supply_bid
  when: [storage]
  require: [has(energy_management), 'energy_management in ["ISO-Managed", "Self-Managed"]']
  severity: reject
  message: The energy management election is {energy_management}.
  fix: Elect ISO-Managed (I) or Self-Managed (S).

- id: energy-management-changes
  title: The energy management election is the same all day in the Day-Ahead Market
  fault: Energy management mode changes within the day
  cite: Services Tariff 4.2.1.3.1; User's Guide 7.4.1
  for: supply_bid
  when: [market == "DA", has(energy_management)]
  require: same_all_day(energy_management)
  severity: reject
  message: This hour is {energy_management}, but other hours of the day are not.
  fix: Make one election for the whole day.

- id: beginning-level-missing
  title: ISO-Managed storage gives a Beginning Energy Level for the day
  fault: Beginning Energy Level is missing
  cite: Services Tariff 4.2.1.3.4
  assumption: >
    The text says only that this figure may be required. It is taken to be required of ISO-Managed storage, whose
    schedule depends on it.
  for: supply_bid
  when: [market == "DA", energy_management == "ISO-Managed"]
  require: has(beginning_energy_mwh) or has(day_first(beginning_energy_mwh))
  severity: reject
  message: No hour of the day gives a Beginning Energy Level.
  fix: Give the MWh that will be stored at midnight.

- id: beginning-level-outside-limits
  title: The Beginning Energy Level lies within the storage limits
  fault: Beginning Energy Level is outside the storage limits
  cite: Services Tariff 4.2.1.3.4; User's Guide 7.4.1
  assumption: The Guide has this level in Day-Ahead bids only. One given in real time is held to the same limits.
  for: supply_bid
  when: [has(beginning_energy_mwh)]
  require: lower_storage_limit_mwh <= beginning_energy_mwh <= upper_storage_limit_mwh
  severity: reject
  message: The Beginning Energy Level of {beginning_energy_mwh} MWh is outside the storage limits.
  fix: Give from {lower_storage_limit_mwh} to {upper_storage_limit_mwh} MWh.

- id: roundtrip-efficiency-invalid
  title: ISO-Managed storage has a Roundtrip Efficiency
  fault: Roundtrip Efficiency is missing or invalid
  cite: Services Tariff 4.2.1.3.4
  assumption: >
    The text says only that this figure may be required. It is taken to be required of ISO-Managed storage, whose
    schedule depends on it.
  for: supply_bid
  when: [energy_management == "ISO-Managed"]
  require: 0 < resource.roundtrip_efficiency <= 1
  severity: reject
  message: The Roundtrip Efficiency is {resource.roundtrip_efficiency}.
  fix: Register a fraction above 0 and up to 1, such as 0.85.

- id: self-managed-efficiency-impossible
  title: Self-Managed storage has a possible Roundtrip Efficiency
  fault: Roundtrip Efficiency is impossible
  cite: Services Tariff 4.2.1.3.4
  note: The text asks for the figure only of ISO-Managed storage, so this warns.
  for: supply_bid
  when: [energy_management == "Self-Managed", efficiency_registered]
  require: 0 < resource.roundtrip_efficiency <= 1
  severity: warning
  message: The Roundtrip Efficiency is {resource.roundtrip_efficiency}, so the energy level cannot be worked out rightly.
  fix: Register a fraction above 0 and up to 1, such as 0.85.

- id: efficiency-registered
  cite: Services Tariff 4.2.1.3.4
  for: supply_bid
  derive:
    efficiency_registered: if_unknown(has(resource.roundtrip_efficiency), false)

- id: self-managed-level
  cite: Services Tariff 4.2.1.3.4
  assumption: All of a Self-Managed resource's roundtrip loss is taken on withdrawal.
  for: supply_bid
  when: [market == "DA", energy_management == "Self-Managed"]
  derive:
    planned_mw: >
      sum(self_schedule_mw) / count(self_schedule_mw) if mode == "Self-Committed Fixed"
      else first_given(day_ahead_schedule.energy_mw, 0)
    day_beginning_mwh: first_given(day_first(beginning_energy_mwh), unknown("beginning_energy_mwh"))
    planned_level_mwh: >
      day_beginning_mwh - running_total(planned_mw * resource.roundtrip_efficiency if planned_mw < 0 else planned_mw)

- id: level-still-to-be-scheduled
  cite: Services Tariff 4.2.1.3.4
  for: supply_bid
  when: [market == "DA", energy_management == "Self-Managed"]
  derive:
    output_awaits_schedule: before_awards and mode != "Self-Committed Fixed"
    level_awaits_schedule: output_awaits_schedule or if_unknown(running_total(1 if output_awaits_schedule else 0) > 0, false)

- id: self-managed-level-outside-limits
  title: A Self-Managed schedule keeps the energy level within the storage limits
  fault: Self-Managed schedule leaves the storage limits
  cite: Services Tariff 4.2.1.3.4
  note: The level in a flexible hour depends on NYISO's schedule, so it and the hours after it are judged only once that can exist.
  for: supply_bid
  when: [market == "DA", storage, energy_management == "Self-Managed", not level_awaits_schedule]
  require: lower_storage_limit_mwh <= planned_level_mwh <= upper_storage_limit_mwh
  severity: breach
  message: The schedule would leave {planned_level_mwh} MWh stored at the end of the hour.
  fix: Keep the level from {lower_storage_limit_mwh} to {upper_storage_limit_mwh} MWh.

- id: commitment-bids-not-allowed
  title: Storage, aggregations and behind-the-meter resources give no minimum generation or start-up bid
  fault: Minimum Generation or Start-Up Bid is not allowed for this resource
  cite: User's Guide 7.4.1
  assumption: A zero for minimum generation, its cost or the start-up cost is read as no bid.
  for: supply_bid
  when: [always_committed]
  require: not gives_commitment_bid
  severity: reject
  message: Minimum generation is {min_gen_mw} MW at {min_gen_cost}, and the start-up cost is {start_up_cost}.
  fix: Leave all three empty; NYISO treats this resource as always committed.
