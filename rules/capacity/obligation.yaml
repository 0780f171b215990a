- id: capacity-sold
  cite: ICAP Manual Attachment M, ICAP obligation
  note: Where no obligation is registered, the season's ICAP contracts in NYISO's record are taken for it.
  for: [supply_bid, supply_hour]
  derive:
    icap_sold_mw: if_unknown(resource.icap_obligation_mw, resource.summer_icap_mw if summer else resource.winter_icap_mw)
    limited_resource: '"CLR" in resource.classes or "ELR" in resource.classes'
    ambient_unit: '"ambient" in resource.classes'

- id: ambient-capability
  cite: ICAP Manual Attachment M 1.1, 1.2, 1.3
  note: A CLR or ELR is measured on its UOLe curve. Beyond its ends a curve is held level, which is an assumption.
  for: [supply_bid, supply_hour]
  when: [ambient_unit]
  derive:
    on_emergency_curve: limited_resource and has(resource.ambient.curve.uol_e)
    capability_mw: >
      interpolate(resource.ambient.curve.at, resource.ambient.curve.uol_e, ambient_forecast.value) if on_emergency_curve
      else interpolate(resource.ambient.curve.at, resource.ambient.curve.uol_n, ambient_forecast.value)
    reference_capability_mw: >
      interpolate(resource.ambient.curve.at, resource.ambient.curve.uol_e, resource.ambient.reference) if on_emergency_curve
      else interpolate(resource.ambient.curve.at, resource.ambient.curve.uol_n, resource.ambient.reference)

- id: icap-obligation
  cite: ICAP Manual Attachment M, ICAP obligation; 1.3
  note: >
    A derate counts in proportion to the share sold to New York, and ambient conditions never raise the obligation.
    `least_obligation_mw` is what is owed for certain when that share is not known.
  for: [supply_bid, supply_hour]
  derive:
    derated_obligation_mw: icap_sold_mw - first_given(derate.derated_mw * resource.icap_share, 0)
    obligation_mw: >
      derated_obligation_mw * capability_mw / reference_capability_mw if capability_mw < reference_capability_mw
      else derated_obligation_mw
    least_obligation_mw: if_unknown(obligation_mw, 0 if ambient_unit else icap_sold_mw - derate.derated_mw)

- id: normal-limit-below-obligation
  title: A capacity supplier that is neither CLR nor ELR bids a UOLn that reaches its obligation
  cite: ICAP Manual Attachment M, Upper Operating Limits; 1.3
  for: supply_bid
  when: [market == "DA", not limited_resource, not replaced, uol_n < icap_sold_mw]
  require: [uol_n >= obligation_mw, uol_n >= least_obligation_mw]
  severity: breach
  message: UOLn of {uol_n} MW is below the ICAP obligation of {least_obligation_mw} MW.
  fix: Bid at least {least_obligation_mw} MW, or report a derate.

- id: emergency-limit-below-obligation
  title: Every capacity supplier bids a UOLe that reaches its obligation
  cite: ICAP Manual Attachment M, Upper Operating Limits; 1.1, 1.2
  for: supply_bid
  when: [market == "DA", not replaced, uol_e < icap_sold_mw]
  require: [uol_e >= obligation_mw, uol_e >= least_obligation_mw]
  severity: breach
  message: UOLe of {uol_e} MW is below the ICAP obligation of {least_obligation_mw} MW.
  fix: Bid at least {least_obligation_mw} MW, or report a derate.

- id: capacity-hour-not-bid
  title: A capacity supplier bids every hour of the Day-Ahead Market
  cite: ICAP Manual Attachment M, Upper Operating Limits; User's Guide 7.4
  for: supply_hour
  note: >
    An ambient unit owes a bid unless its forecast is known to take the obligation to nothing. A bilateral schedule
    may stand in for the bid (User's Guide 7.4); bidcheck does not count those, so waive such hours.
  when: ["if_unknown(obligation_mw, icap_sold_mw - sum(derate.derated_mw)) > 0 or obligation_mw > 0"]
  require: has(day_ahead_bid)
  severity: breach
  message: No Day-Ahead bid stands for the hour, and the resource has sold {icap_sold_mw} MW of capacity.
  fix: Bid the hour, or mend its rejected bid, or report an outage.

- id: elr-energy-short
  title: An ELR's UOLn over the day adds up to its daily energy limit
  cite: ICAP Manual Attachment M 1.2
  for: supply_bid
  when: [market == "DA", '"ELR" in resource.classes', not replaced]
  require: >
    day_total(uol_n) >= resource.daily_energy_limit_mwh
    or (day_count(has(derate)) > 0 and day_total(uol_n) >= day_total(obligation_mw))
  note: On a day with a derate, no more is owed than the hourly obligations that remain, which is an assumption.
  severity: breach
  message: UOLn adds up to {day_total(uol_n)} MWh over the day, under the daily energy limit of {resource.daily_energy_limit_mwh} MWh.
  fix: Offer {resource.daily_energy_limit_mwh - day_total(uol_n)} MWh more, in hours of your choice.

- id: elr-limit-above-capability
  title: An ELR that depends on ambient conditions bids a UOLn that reflects them
  cite: ICAP Manual Attachment M 1.2
  for: supply_bid
  when: [market == "DA", '"ELR" in resource.classes', ambient_unit]
  require: uol_n <= interpolate(resource.ambient.curve.at, resource.ambient.curve.uol_n, ambient_forecast.value)
  severity: breach
  message: UOLn of {uol_n} MW is above what the registered curve gives at {ambient_forecast.value}.
  fix: Bid at most {interpolate(resource.ambient.curve.at, resource.ambient.curve.uol_n, ambient_forecast.value)} MW.

- id: elr-limit-too-small
  title: An ELR's daily energy limit covers four hours of its obligation
  cite: ICAP Manual Attachment M 1.2
  for: supply_bid
  when: [market == "DA", '"ELR" in resource.classes', not replaced]
  require: resource.daily_energy_limit_mwh >= icap_sold_mw * elr_min_hours
  severity: breach
  message: The daily energy limit of {resource.daily_energy_limit_mwh} MWh is under {elr_min_hours} hours at {icap_sold_mw} MW.
  fix: Register at least {icap_sold_mw * elr_min_hours} MWh, or sell less capacity.
