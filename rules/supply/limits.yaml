- id: bid-mode-invalid
  title: A bid names one of the four bid modes
  fault: Bid mode is missing or invalid
  cite: Services Tariff 4.2.1.3.2
  for: supply_bid
  require: flexible or fixed
  severity: reject
  message: The bid mode is {mode}, which is none of the four.
  fix: Use ISO-Committed Flexible (3), Self-Committed Flexible (4), Self-Committed Fixed (5) or ISO-Committed Fixed (6).

- id: upper-limit-missing
  title: Every hour has a normal and an emergency upper operating limit
  fault: UOLn or UOLe is missing
  cite: Services Tariff 4.2.1.3.3
  note: NYISO has published regulation-only offers with no UOLe, so those draw a warning instead.
  for: supply_bid
  require: [has(uol_n), has(uol_e) or regulation_only]
  severity: reject
  message: UOLn is {uol_n} and UOLe is {uol_e}; both are required.
  fix: Give both limits for the hour.

- id: regulation-only-offer
  title: An offer of regulation alone lacks fields that the tariff asks for
  fault: Offer of regulation alone lacks energy fields
  cite: Services Tariff 4.2.1.3.3
  for: supply_bid
  when: [has(regulation_mw)]
  require: not regulation_only
  severity: warning
  message: The offer has regulation but no energy curve, UOLe or minimum generation.
  fix: Add them, unless the resource provides regulation only.

- id: emergency-limit-below-normal
  title: UOLe is not below UOLn
  fault: UOLe is below UOLn
  cite: Services Tariff 4.2.1.3.3
  for: supply_bid
  require: uol_e >= uol_n
  severity: reject
  message: UOLe of {uol_e} MW is below UOLn of {uol_n} MW.
  fix: Raise UOLe to at least {uol_n} MW, or lower UOLn.

- id: normal-limit-above-registered
  title: UOLn is within the registered maximum
  fault: UOLn is above the registered maximum
  cite: User's Guide 7.4.1
  for: supply_bid
  require: uol_n <= registered_max_mw
  at_stake_mw: uol_n - registered_max_mw
  severity: reject
  message: UOLn of {uol_n} MW is above the registered maximum of {registered_max_mw} MW.
  fix: Bid at most {registered_max_mw} MW, or have NYISO raise the maximum.

- id: emergency-limit-above-registered
  title: UOLe is within the registered maximum
  fault: UOLe is above the registered maximum
  cite: User's Guide 7.4.1; Services Tariff 4.2.3
  note: NYISO may schedule a unit up to UOLe. The Guide does not say that such a bid is refused, so this warns.
  for: supply_bid
  require: uol_e <= registered_max_mw
  at_stake_mw: uol_e - registered_max_mw
  severity: warning
  message: UOLe of {uol_e} MW is above the registered maximum of {registered_max_mw} MW, and NYISO may schedule up to it.
  fix: Bid at most {registered_max_mw} MW, unless the unit can really give more in an emergency.

- id: limit-negative
  title: A supplier that cannot withdraw bids no negative limit, minimum or self-commitment
  fault: Operating limit, minimum generation or self-commitment is negative
  cite: User's Guide 7.4.1
  note: The Guide does not say that such a bid is refused, so this warns.
  for: supply_bid
  when: [not storage, not resource.can_withdraw]
  require: min(uol_n, uol_e, min_gen_mw, self_schedule_mw) >= 0
  severity: warning
  message: A limit, the minimum or a self-commitment is {min(uol_n, uol_e, min_gen_mw, self_schedule_mw)} MW, but the resource cannot withdraw.
  fix: Check the sign; give 0 MW or more.

- id: response-rate-count
  title: A supplier has one to three normal response rates
  fault: Number of normal response rates is out of range
  cite: Services Tariff 4.2.1.3.3
  for: supply_bid
  when: [resource.kind != "demand_side"]
  require: 1 <= count(resource.normal_response_rates) <= max_response_rates
  severity: reject
  message: The resource has {count(resource.normal_response_rates)} normal response rates.
  fix: Register from 1 to {max_response_rates}.

- id: response-rate-too-slow
  title: The least normal response rate reaches a set share of Operating Capacity a minute
  fault: Response rate is too slow for the unit's size
  cite: Services Tariff 4.2.1.3.3
  for: supply_bid
  when: [resource.kind != "demand_side"]
  require: min(resource.normal_response_rates) >= capacity_mw * min_response_share
  severity: reject
  message: >
    The response rate of {min(resource.normal_response_rates)} MW a minute is under {min_response_share * 100}%
    of the Operating Capacity of {capacity_mw} MW.
  fix: Register at least {capacity_mw * min_response_share} MW a minute.

- id: emergency-rate-too-slow
  title: The emergency response rate is not below any normal one
  fault: Emergency response rate is below a normal one
  cite: Services Tariff 4.2.1.3.3
  for: supply_bid
  when: [resource.kind != "demand_side"]
  require: resource.emergency_response_rate >= max(resource.normal_response_rates)
  severity: reject
  message: >
    The emergency response rate of {resource.emergency_response_rate} MW a minute is below the normal rate of
    {max(resource.normal_response_rates)}.
  fix: Register an emergency rate of at least {max(resource.normal_response_rates)} MW a minute.

- id: duration-out-of-range
  title: A bid lasts a whole number of hours, up to a limit
  fault: Duration is out of range
  cite: User's Guide 7.4.1
  for: supply_bid
  when: [origin == "upload" or has(duration_hours)]
  require: [has(duration_hours), 1 <= duration_hours <= max_duration_hours, "multiple_of(duration_hours, 1)"]
  severity: reject
  message: The duration is {duration_hours}.
  fix: Give a whole number of hours from 1 to {max_duration_hours}.

- id: day-bid-by-other-rows
  cite: User's Guide 7.4.1
  for: supply_bid
  derive:
    day_bid_otherwise: if_unknown(day_count(not overruns), 0) > 0

- id: duration-overruns-day
  title: A duration of whole days ends at midnight
  fault: Duration runs into the next day
  cite: User's Guide 7.4.1
  note: The Guide allows it, so this warns. Hours are elapsed ones, so 24 is one too many when the clocks go forward.
  for: supply_bid
  when: [market == "DA", has(duration_hours)]
  require: not overruns or day_bid_otherwise
  severity: warning
  message: The duration of {duration_hours} hours runs into the next day, {day}, and bids only part of it.
  fix: Shorten the duration so that it ends at midnight. The day on which the clocks go forward has 23 hours.
