- id: curve-too-many-steps
  title: An energy curve has at most eleven steps
  cite: Services Tariff 4.2.1.3.2
  for: supply_bid
  require: count(curve.mw) <= max_curve_steps
  severity: reject
  message: The curve has {count(curve.mw)} steps.
  fix: Merge steps until there are at most {max_curve_steps}.

- id: curve-incomplete
  title: Each step has both MW and a price, and none is skipped
  cite: Services Tariff 4.2.1.3.2
  for: supply_bid
  require: [gapless(curve.mw), all(has(curve.mw) == has(curve.price))]
  severity: reject
  message: The curve has a gap or a half-filled step. Its MW are {curve.mw}; its prices are {curve.price}.
  fix: Fill the steps from the first on, each with MW and a price.

- id: curve-mw-not-rising
  title: MW rise from step to step
  cite: Services Tariff 4.2.1.3.2
  for: supply_bid
  require: rising(curve.mw)
  severity: reject
  message: "The curve's MW do not rise at every step: {curve.mw}."
  fix: Give cumulative MW, each above the one before.

- id: curve-price-not-rising
  title: Prices rise from step to step
  cite: Services Tariff 4.2.1.3.2
  for: supply_bid
  require: rising(curve.price)
  severity: reject
  message: "The curve's prices do not rise at every step: {curve.price}."
  fix: Price each step at least {price_step} above the one before, or merge steps of equal price.

- id: curve-short-of-emergency-limit
  title: The curve covers the range up to UOLe
  cite: User's Guide 7.4.1
  for: supply_bid
  require: max(curve.mw) >= uol_e
  severity: warning
  message: The curve ends at {max(curve.mw)} MW, short of UOLe of {uol_e} MW; NYISO will take its end as the limit.
  fix: Extend the curve to {uol_e} MW.

- id: curve-without-range
  title: A flexible unit with a curve has room between its minimum and UOLn
  cite: User's Guide 7.4.1
  note: The Guide calls such a bid invalid, but NYISO has published many, so this only warns.
  for: supply_bid
  when: [flexible, has(curve.mw)]
  require: min_gen_mw != uol_n
  severity: warning
  message: Minimum generation equals UOLn at {uol_n} MW, so there is no range for the curve to price.
  fix: Lower the minimum, or bid without a curve.

- id: opportunity-costs-fall
  title: Opportunity costs never fall along the curve
  cite: User's Guide 7.4.1
  for: supply_bid
  require: never_falls(opportunity_costs)
  severity: reject
  message: "The opportunity costs fall: {opportunity_costs}."
  fix: Make each at least the one before.
