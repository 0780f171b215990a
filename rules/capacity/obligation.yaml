- id: capacity-sold
  cite: ICAP Manual Attachment M, ICAP obligation
  assumption: Where no obligation is registered, the season's ICAP contracts in NYISO's record are the capacity sold.
  for: [supply_bid, supply_hour]
  derive:
    icap_sold_mw: if_unknown(resource.icap_obligation_mw, resource.summer_icap_mw if summer else resource.winter_icap_mw)
    limited_resource: '"CLR" in resource.classes or "ELR" in resource.classes'
    ambient_unit: '"ambient" in resource.classes'

- id: ambient-capability
  cite: ICAP Manual Attachment M 1.1, 1.2, 1.3
  note: A CLR or ELR is measured on its UOLe curve.
  assumption: >
    The manual gives no formula, so the obligation is taken to shrink in proportion to the curve. Beyond its first and
    last points, an ambient curve is held level.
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
    Where New York's share is not known, a shortfall is measured with the whole derate taken off. It is not certain if
    there may be a derate or an ambient status that the input does not show.
  assumption: The manual takes off the capacity derated for the day. A derate is taken to count only in its own hours.
  for: [supply_bid, supply_hour]
  derive:
    derated_obligation_mw: icap_sold_mw - first_given(derate.derated_mw * resource.icap_share, 0)
    obligation_mw: >
      derated_obligation_mw * capability_mw / reference_capability_mw if capability_mw < reference_capability_mw
      else derated_obligation_mw
    sold_less_derate_mw: icap_sold_mw - if_unknown(sum(derate.derated_mw), 0)
    least_obligation_mw: if_unknown(obligation_mw, 0 if if_unknown(ambient_unit, false) else sold_less_derate_mw)
    derates_shown: known(derate) or has(derate)
    obligation_shown: derates_shown and (known(ambient_unit) or ambient_unit)  # for overlays

- id: obligation-bounds
  cite: ICAP Manual Attachment M, ICAP obligation; 1.3
  note: >
    Where the obligation cannot be worked out, it is still no more than the capacity sold. Unless it depends on ambient
    conditions, it is no less than that capacity with the whole derate taken off.
  for: [supply_bid, supply_hour]
  derive:
    obligation_floor_mw: 0 if ambient_unit else icap_sold_mw - sum(derate.derated_mw)
    sold_no_capacity: if_unknown(icap_sold_mw <= 0, false)
    owes_capacity: icap_sold_mw > 0 and if_unknown(obligation_mw > 0, true)
  bounds:
    obligation_mw: {at_least: obligation_floor_mw, at_most: icap_sold_mw}

- id: may-be-exempt
  cite: User's Guide 7.4
  note: The Guide says that a few suppliers need not bid, under Services Tariff 5.12.11, which is not in hand.
  assumption: The capacity suppliers that need not bid Day-Ahead are among the wind, solar and landfill gas units.
  for: [supply_bid, supply_hour]
  derive:
    exempt: presumed(resource.exempt_from_daily_bid, false)
    may_be_exempt: presumed(resource.fuel in ["wind", "solar", "landfill_gas"], false)

- id: normal-limit-below-obligation
  title: A capacity supplier that is neither CLR nor ELR bids a UOLn that reaches its obligation
  fault: UOLn is below the capacity obligation
  cite: ICAP Manual Attachment M, Upper Operating Limits; 1.3
  for: supply_bid
  when: [market == "DA", owes_capacity, not limited_resource, not exempt, not replaced]
  require: uol_n >= obligation_mw
  at_stake_mw: least_obligation_mw - max(uol_n, 0)
  severity: breach
  report_if_unsure: true
  report_when: uol_n < least_obligation_mw
  doubt: wind, solar and landfill gas may be exempt from this obligation (User's Guide 7.4).
  doubt_when: may_be_exempt
  message: UOLn of {uol_n} MW is below the ICAP obligation of {least_obligation_mw} MW.
  fix: Bid at least {least_obligation_mw} MW, or report a derate.

- id: emergency-limit-below-obligation
  title: Every capacity supplier bids a UOLe that reaches its obligation
  fault: UOLe is below the capacity obligation
  cite: ICAP Manual Attachment M, Upper Operating Limits; 1.1, 1.2
  for: supply_bid
  when: [market == "DA", owes_capacity, not exempt, not replaced]
  require: uol_e >= obligation_mw
  at_stake_mw: least_obligation_mw - max(uol_e, 0)
  severity: breach
  report_if_unsure: true
  report_when: uol_e < least_obligation_mw
  doubt: wind, solar and landfill gas may be exempt from this obligation (User's Guide 7.4).
  doubt_when: may_be_exempt
  message: UOLe of {uol_e} MW is below the ICAP obligation of {least_obligation_mw} MW.
  fix: Bid at least {least_obligation_mw} MW, or report a derate.

- id: priced-output
  cite: User's Guide 7.4.1
  note: NYISO goes no further than the end of the curve; with no curve, no further than the minimum or self-committed MW.
  for: supply_bid
  derive:
    priced_mw: max(curve.mw, min_gen_mw, self_schedule_mw, 0)
    priced_to_emergency_limit: priced_mw >= uol_e

- id: curve-short-of-obligation
  title: A capacity supplier's energy curve reaches its obligation
  fault: Curve ends short of the capacity obligation
  cite: User's Guide 7.4, 7.4.1
  note: A bid whose UOLe falls as short is reported for its UOLe instead.
  assumption: Behind the meter, the curve is compared with the obligation without taking off the Host Load.
  for: supply_bid
  when: [market == "DA", owes_capacity, not exempt, not replaced]
  require: priced_mw >= obligation_mw or priced_to_emergency_limit
  at_stake_mw: least_obligation_mw - priced_mw
  severity: breach
  report_if_unsure: true
  report_when: priced_mw < least_obligation_mw
  doubt: wind, solar and landfill gas may be exempt from this obligation (User's Guide 7.4).
  doubt_when: may_be_exempt
  message: >
    {"The bid reaches no further than" if has(curve.mw) else "With no energy curve, NYISO evaluates the unit at"} {priced_mw} MW,
    below the ICAP obligation of {least_obligation_mw} MW.
  fix: Give an energy curve that reaches {least_obligation_mw} MW, or report a derate.

- id: bilaterals-supplied
  cite: User's Guide 7.4
  note: >
    A bilateral schedule stands in for a bid when the unit's Day-Ahead internal transactions add up to what it owes.
    One that still awaits confirmation does not count.
  for: supply_hour
  derive:
    bilateral_mw: >
      sum(other.mw for other in transactions
      if other.poi_name == resource.subject and not other.external and not other.awaits_confirmation)
    owed_mw: if_unknown(obligation_mw, sold_less_derate_mw)
    owes_bid: owed_mw > 0 or obligation_mw > 0
    supplied_by_bilaterals: (bilateral_mw >= owed_mw and bilateral_mw >= obligation_mw) or not derates_shown

- id: capacity-hour-not-bid
  title: A capacity supplier bids every hour of the Day-Ahead Market
  fault: Capacity supplier leaves an hour unbid
  cite: ICAP Manual Attachment M, Upper Operating Limits; User's Guide 7.4
  for: supply_hour
  note: >
    An ambient unit owes a bid unless its forecast is known to take the obligation to nothing. Where the capacity
    sold is unknown, the hour is unchecked and there is no finding.
  when: [owes_bid, not exempt]
  require: has(day_ahead_bid) or supplied_by_bilaterals
  at_stake_mw: max(owed_mw - if_unknown(bilateral_mw, 0), 0)
  severity: breach
  report_if_unsure: true
  report_when: [owes_bid, not has(day_ahead_bid)]
  doubt: wind, solar and landfill gas may be exempt from the daily bid (User's Guide 7.4); register such a unit as "exempt from daily bid".
  doubt_when: may_be_exempt
  message: No Day-Ahead bid stands for the hour, and the resource has sold {icap_sold_mw} MW of capacity.
  fix: >
    Bid the hour, or mend its rejected bid, or report an outage. If the hour is bid already, give that bid with
    --context, or check with --partial.

- id: elr-energy-short
  title: An ELR's UOLn over the day adds up to its daily energy limit
  fault: ELR offers less than its daily energy limit
  cite: ICAP Manual Attachment M 1.2
  for: supply_bid
  when: [market == "DA", '"ELR" in resource.classes', not sold_no_capacity, not replaced]
  require: >
    day_total(uol_n) >= resource.daily_energy_limit_mwh
    or (day_count(has(derate)) > 0 and day_total(uol_n) >= day_total(obligation_mw))
  assumption: On a day with a derate, an ELR owes no more energy than the hourly obligations that remain.
  severity: breach
  message: UOLn adds up to {day_total(uol_n)} MWh over the day, under the daily energy limit of {resource.daily_energy_limit_mwh} MWh.
  fix: Offer {resource.daily_energy_limit_mwh - day_total(uol_n)} MWh more, in hours of your choice.

- id: elr-limit-above-capability
  title: An ELR that depends on ambient conditions bids a UOLn that reflects them
  fault: ELR bids above its ambient capability
  cite: ICAP Manual Attachment M 1.2
  for: supply_bid
  when: [market == "DA", '"ELR" in resource.classes', ambient_unit, not sold_no_capacity, not replaced]
  require: uol_n <= interpolate(resource.ambient.curve.at, resource.ambient.curve.uol_n, ambient_forecast.value)
  severity: breach
  message: UOLn of {uol_n} MW is above what the registered curve gives at {ambient_forecast.value}.
  fix: Bid at most {interpolate(resource.ambient.curve.at, resource.ambient.curve.uol_n, ambient_forecast.value)} MW.

- id: elr-limit-too-small
  title: An ELR's daily energy limit covers four hours of the capacity it sold
  fault: ELR's daily energy limit is too small
  cite: ICAP Manual Attachment M 1.2
  assumption: >
    The manual measures the daily energy limit by the ICAP obligation. The capacity sold is taken for it, before any
    derate or ambient scaling.
  for: supply_bid
  when: [market == "DA", '"ELR" in resource.classes', not replaced]
  require: resource.daily_energy_limit_mwh >= icap_sold_mw * elr_min_hours
  severity: breach
  message: The daily energy limit of {resource.daily_energy_limit_mwh} MWh is under {elr_min_hours} hours at {icap_sold_mw} MW.
  fix: Register at least {icap_sold_mw * elr_min_hours} MWh, or sell less capacity.
