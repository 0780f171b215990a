- id: limits-on-the-curve
  cite: ICAP Manual Attachment M 1.3
  for: supply_bid
  when: [ambient_unit]
  derive:
    curve_uol_n: interpolate(resource.ambient.curve.at, resource.ambient.curve.uol_n, ambient_forecast.value)
    curve_uol_e: interpolate(resource.ambient.curve.at, resource.ambient.curve.uol_e, ambient_forecast.value)

- id: limit-above-ambient-curve
  title: An ambient unit bids limits that its registered curves say it can reach
  fault: Limit is above the registered ambient curve
  cite: ICAP Manual Attachment M, Upper Operating Limits; 1.1, 1.2
  note: The curve at a forecast condition only estimates what is achievable, so this warns. An ELR's UOLn has its own rule.
  for: supply_bid
  when: [market == "DA", ambient_unit]
  require:
    - '"ELR" in resource.classes or uol_n <= curve_uol_n + ambient_curve_tolerance'
    - not has(resource.ambient.curve.uol_e) or uol_e <= curve_uol_e + ambient_curve_tolerance
  severity: warning
  message: >
    UOLn is {uol_n} MW and UOLe {uol_e} MW, but at {ambient_forecast.value} the registered curves give
    {curve_uol_n} and {curve_uol_e}.
  fix: Bid the limits on the curves, or register new curves.

- id: clr-normal-limit-understated
  title: A CLR's UOLn is what it can do in normal conditions
  fault: CLR understates its UOLn
  cite: ICAP Manual Attachment M 1.1
  note: The text recommends this, so it only warns. Only a CLR with an ambient curve has a figure to compare with.
  for: supply_bid
  when: [market == "DA", '"CLR" in resource.classes', '"ELR" not in resource.classes', ambient_unit]
  require: uol_n >= curve_uol_n - sum(derate.derated_mw) - ambient_curve_tolerance
  severity: warning
  message: UOLn of {uol_n} MW is under the {curve_uol_n} MW that the registered curve gives at {ambient_forecast.value}.
  fix: Bid {curve_uol_n - sum(derate.derated_mw)} MW, or report a derate.
