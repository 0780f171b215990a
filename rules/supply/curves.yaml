- id: curve-too-many-steps
  title: An energy curve has at most eleven steps
  fault: Curve has too many steps
  cite: Services Tariff 4.2.1.3.2
  for: supply_bid
  when: [has(curve.mw)]
  require: count(curve.mw) <= max_curve_steps
  severity: reject
  message: The curve has {count(curve.mw)} steps.
  fix: Merge steps until there are at most {max_curve_steps}.

- id: curve-incomplete
  title: Each step has both MW and a price, and none is skipped
  fault: Curve has a skipped or half-filled step
  cite: Services Tariff 4.2.1.3.2
  assumption: The tariff does not mention a skipped or half-filled step. It is taken to be refused.
  for: supply_bid
  require: [gapless(curve.mw), all(has(curve.mw) == has(curve.price))]
  severity: reject
  message: The curve has a gap or a half-filled step. Its MW are {curve.mw}; its prices are {curve.price}.
  fix: Fill the steps from the first on, each with MW and a price.

- id: curve-mw-not-rising
  title: MW rise from step to step
  fault: Curve MW do not rise
  cite: Services Tariff 4.2.1.3.2
  for: supply_bid
  require: rising(curve.mw)
  severity: reject
  message: "The curve's MW do not rise at every step: {curve.mw}."
  fix: Give cumulative MW, each above the one before.

- id: curve-price-not-rising
  title: Prices rise from step to step
  fault: Curve prices do not rise
  cite: Services Tariff 4.2.1.3.2
  assumption: The tariff asks for monotonically increasing steps, which is taken to rule out equal prices.
  for: supply_bid
  require: rising(curve.price)
  severity: reject
  message: "The curve's prices do not rise at every step: {curve.price}."
  fix: Price each step at least {price_step} above the one before, or merge steps of equal price.

- id: curve-short-of-emergency-limit
  title: The curve covers the range up to UOLe
  fault: Curve ends short of UOLe
  cite: User's Guide 7.4.1
  note: The Guide demands this, but also tells how a shorter curve is read, so this only warns.
  for: supply_bid
  require: max(curve.mw) >= uol_e
  at_stake_mw: uol_e - max(curve.mw)
  severity: warning
  message: The curve ends at {max(curve.mw)} MW, short of UOLe of {uol_e} MW; NYISO will take its end as the limit.
  fix: Extend the curve to {uol_e} MW.

- id: curve-without-range
  title: A flexible unit with a curve has room between its minimum and UOLn
  fault: Curve has no range to price
  cite: User's Guide 7.4.1
  note: The Guide calls such a bid invalid, but NYISO has published many, so this only warns.
  assumption: The Guide makes no exception, but an hour with a UOLn of 0 is taken to be exempt.
  for: supply_bid
  when: [flexible, has(curve.mw), uol_n != 0]
  require: min_gen_mw != uol_n
  severity: warning
  message: Minimum generation equals UOLn at {uol_n} MW, so there is no range for the curve to price.
  fix: Raise UOLn above the minimum, or bid in a fixed mode.

- id: curve-below-minimum
  title: The curve does not end under minimum generation
  fault: Curve ends below minimum generation
  cite: Report P-10, message 10002
  note: No published bid does, though many end at it.
  for: supply_bid
  require: max(curve.mw) >= min_gen_mw
  severity: reject
  doubt: NYISO's list of validation messages (report P-10) is old and undated.
  message: The curve ends at {max(curve.mw)} MW, under minimum generation of {min_gen_mw} MW.
  fix: Give cumulative MW that reach {uol_e} MW.

- id: curve-absent
  title: With no curve, a unit is evaluated at its minimum generation only
  fault: Bid has no energy curve
  cite: User's Guide 7.4.1
  for: supply_bid
  when: [uol_n > min_gen_mw]
  require: has(curve.mw)
  severity: warning
  message: The bid has no energy curve, so NYISO evaluates it at {priced_mw} MW and not up to UOLn of {uol_n} MW.
  fix: Add a curve up to {uol_e} MW, unless the unit should run only at its minimum.

- id: opportunity-costs-unmatched
  title: Opportunity costs are one figure, or one for each step of the curve
  fault: Opportunity costs do not match the curve's steps
  cite: User's Guide 7.4.1, 8.2.1
  note: The Guide pairs them with the curve's prices, but does not say that a mismatch is refused, so this warns.
  for: supply_bid
  when: [has(opportunity_costs)]
  require: [gapless(opportunity_costs), "count(opportunity_costs) in [1, count(curve.price)]"]
  severity: warning
  message: The opportunity costs are {opportunity_costs}, for a curve of {count(curve.price)} steps.
  fix: Give one opportunity cost for each step, from the first on.

- id: opportunity-costs-fall
  title: Opportunity costs never fall along the curve
  fault: Opportunity costs fall along the curve
  cite: User's Guide 7.4.1
  for: supply_bid
  when: [has(opportunity_costs)]
  require: never_falls(opportunity_costs)
  severity: reject
  message: "The opportunity costs fall: {opportunity_costs}."
  fix: Make each at least the one before.
