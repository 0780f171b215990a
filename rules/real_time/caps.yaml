# Incremental Energy Bids may rise in real time, so no rule here limits them for a unit merely scheduled Day-Ahead.
- id: scheduled-day-ahead
  cite: Services Tariff 4.4.1.2.1
  for: [supply_bid, transaction]
  when: [market == "RT", not before_awards]
  derive:
    scheduled_day_ahead: day_ahead_schedule.energy_mw != 0

- id: day-ahead-start-up-bid
  cite: Services Tariff 4.4.1.2.1; User's Guide 7.3
  note: >
    An empty Start-Up Bid falls back on the unit's curve. The time off line is not known, so a rise is certain only
    from the curve's dearest point in the earlier bid, or to its cheapest in this one.
  for: supply_bid
  when: [market == "RT", not never_started]
  derive:
    day_ahead_start_up_cost: >
      first_given(day_ahead_bid.start_up_cost, max(commitment.start_up_curve.cost)) if day_ahead_bid.iso_committed
      else day_ahead_bid.start_up_cost
    real_time_start_up_cost: >
      first_given(start_up_cost, min(commitment.start_up_curve.cost)) if iso_committed else start_up_cost
    earlier_start_up_cost: >
      first_given(earlier_bid.start_up_cost, max(commitment.start_up_curve.cost)) if earlier_bid.iso_committed
      else earlier_bid.start_up_cost

- id: start-up-bid-raised
  title: A unit scheduled Day-Ahead may not raise its Start-Up Bid in real time
  fault: Scheduled unit raises its Start-Up Bid
  cite: Services Tariff 4.4.1.2.1
  assumption: The User's Guide says any Day-Ahead schedule. That is taken to mean one for energy, as in the tariff.
  note: The time off line is not known, so a start-up curve (User's Guide 7.3) is read in the unit's favour.
  for: supply_bid
  when: [scheduled_day_ahead, not never_started]
  require: real_time_start_up_cost <= day_ahead_start_up_cost
  severity: reject
  report_if_unsure: true
  message: The Start-Up Bid of {real_time_start_up_cost} is above the Day-Ahead bid of {day_ahead_start_up_cost}.
  fix: Bid at most {day_ahead_start_up_cost}.

- id: fast-start-resource
  cite: Dispatch Manual 6.1.1
  assumption: >
    A unit is taken for a Fast-Start Resource only if its registration marks it as one, as a 10-minute start unit, or
    as a 30-minute one that is not known to have a long minimum run.
  for: supply_bid
  derive:
    may_be_fast_start: >
      presumed(resource.fast_start or resource.ten_minute_unit, false)
      or (presumed(resource.thirty_minute_unit, false) and commitment.min_run_hours <= fast_start_max_run)

- id: min-gen-cost-raised
  title: A unit scheduled Day-Ahead may not raise its Minimum Generation Bid in real time
  fault: Scheduled unit raises its Minimum Generation Bid
  cite: Services Tariff 4.4.1.2.1
  assumption: The User's Guide says any Day-Ahead schedule. That is taken to mean one for energy, as in the tariff.
  for: supply_bid
  when: [scheduled_day_ahead]
  require: min_gen_cost <= day_ahead_bid.min_gen_cost
  severity: reject
  report_if_unsure: true
  doubt: >
    Dispatch Manual 6.1.1 lets a Fast-Start Resource raise this cost, while User's Guide 7.4.1 forbids it for every unit.
  doubt_when: [mode != "Self-Committed Fixed", may_be_fast_start]
  message: The minimum generation cost of {min_gen_cost} is above the Day-Ahead bid of {day_ahead_bid.min_gen_cost}.
  fix: Bid at most {day_ahead_bid.min_gen_cost}.

- id: min-gen-mw-changed
  title: A unit scheduled Day-Ahead keeps its minimum generation MW in real time
  fault: Scheduled unit changes its minimum generation MW
  cite: User's Guide 7.4.1
  assumption: The User's Guide says any Day-Ahead schedule. That is taken to mean one for energy, as in the tariff.
  for: supply_bid
  when: [scheduled_day_ahead]
  require: min_gen_mw == day_ahead_bid.min_gen_mw
  severity: reject
  report_if_unsure: true
  message: Minimum generation of {min_gen_mw} MW differs from the {day_ahead_bid.min_gen_mw} MW bid Day-Ahead.
  fix: Bid {day_ahead_bid.min_gen_mw} MW.

- id: dearer-than-before
  cite: Services Tariff 4.4.1.2.1; Operations Manual 5.7.12
  note: Curves are compared at every MW, since their break points may move.
  for: supply_bid
  when: [market == "RT"]
  derive:
    above_earlier_bid: >
      priced_above(curve.mw, curve.price, earlier_bid.curve.mw, earlier_bid.curve.price)
      or min_gen_cost > earlier_bid.min_gen_cost or real_time_start_up_cost > earlier_start_up_cost
    above_day_ahead_bid: >
      priced_above(curve.mw, curve.price, day_ahead_bid.curve.mw, day_ahead_bid.curve.price)
      or min_gen_cost > day_ahead_bid.min_gen_cost or real_time_start_up_cost > day_ahead_start_up_cost
    above_committed_bid: above_earlier_bid if presumed(has(earlier_bid), false) else above_day_ahead_bid

- id: gas-turbine-bid-raised
  title: A Minimum Run Qualified Gas Turbine raises no Real-Time bid close to the hour
  fault: Qualified gas turbine raises its bid close to the hour
  cite: Services Tariff 4.4.1.2.1
  assumption: The tariff bars a rise within 135 minutes of the hour. One at exactly 135 is taken to be in time.
  for: supply_bid
  when: [market == "RT", resource.min_run_qualified_gt, submitted_at > hour - gas_turbine_freeze]
  require: not above_earlier_bid
  severity: reject
  message: Within {gas_turbine_freeze} of the hour, the bid raises an energy, minimum generation or start-up price.
  fix: Keep every price at or below the earlier bid, or send the rise by {hour - gas_turbine_freeze}.

- id: committed-by-sre
  cite: Operations Manual 5.7.12
  note: A supplemental commitment that the input does not give is not asked for until the Day-Ahead Market has closed.
  for: supply_bid
  derive:
    committed_by_sre: sre_commitment.committed and (known(sre_commitment) or not before_awards)

- id: supplemental-bid-raised
  title: A unit committed by Supplemental Resource Evaluation may lower its prices, not raise them
  fault: Unit raises its prices after a supplemental commitment
  cite: Operations Manual 5.7.12
  assumption: >
    The bid on which Supplemental Resource Evaluation committed a unit is its earlier Real-Time bid, or else its
    Day-Ahead bid.
  for: supply_bid
  when: [market == "RT", committed_by_sre]
  require: not above_committed_bid
  severity: reject
  message: The unit is committed by SRE for the hour, and the bid raises a price.
  fix: Keep every price at or below the bid on which it was committed.

- id: limit-below-schedule
  title: A Real-Time UOLn covers the Day-Ahead schedule
  fault: Real-Time UOLn is below the Day-Ahead schedule
  cite: Dispatch Manual 6.1.1
  note: A lower limit may be a true derate, so this warns. A schedule made on emergency limits is held against UOLe.
  assumption: >
    The manual asks this only of a 15-minute unit that converts its Day-Ahead bid. It is taken as advice for every unit.
  for: supply_bid
  when: [awarded_day_ahead]
  require: uol_n >= awarded_mw or (uol_e >= awarded_mw and awarded_mw > day_ahead_bid.uol_n)
  at_stake_mw: awarded_mw - uol_n
  severity: warning
  message: The Real-Time UOLn of {uol_n} MW is under the {awarded_mw} MW of energy and services scheduled Day-Ahead.
  fix: Unless the unit is derated, bid at least {awarded_mw} MW. What it cannot deliver is bought back at Real-Time prices.
