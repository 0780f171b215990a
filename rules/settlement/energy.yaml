- id: position-role
  cite: Services Tariff 4.2.6
  assumption: >
    A party with no registration is taken to have the role that its schedule gives. Failing that, one with a load bid or
    the name of a zone is a load, and any other a supplier.
  for: position
  derive:
    request_kind: first_given(real_time_request.kind, day_ahead_request.kind)
    bilateral: request_kind in ["internal", "wheel"] or real_time_request.bilateral or day_ahead_request.bilateral
    party_kind: if_unknown(resource.kind, day_ahead_schedule.role)
    virtual: party_kind in ["virtual_load", "virtual_supply"]
    buys: >
      request_kind == "export" if has(request_kind)
      else party_kind in ["load", "virtual_load"] if has(party_kind)
      else has(load_bid) or subject in load_zones

- id: position-quantities
  cite: Services Tariff 4.2.6; ICAP Manual Attachment M 1.1, 1.2
  note: With no real-time schedule or meter reading, nothing is balanced, except a virtual, which always is.
  for: position
  derive:
    day_ahead_mw: sum(day_ahead_schedule.energy_mw)
    real_time_mw: 0 if virtual else first_given(converted_mw, energy_mw, schedule_change.modified_mw)

- id: energy-sold
  cite: Services Tariff 4.2.6; OATT 16.3.4.2
  note: >
    What a generator gives to its bilaterals is not sold to the LBMP market, and what a load or storage gets from them
    is not bought there.
  assumption: A generator's shortfall on a bilateral is charged as an imbalance, so output that later makes it good is taken to be sold.
  for: position
  when: [not bilateral]
  derive:
    direction: -1 if buys else 1
    day_ahead_sold_mw: day_ahead_mw - sum(day_ahead_supplied_mw) + sum(day_ahead_short_mw, day_ahead_received_mw)
    real_time_sold_mw: real_time_mw - sum(supplied_mw) + sum(day_ahead_short_mw, further_short_mw, received_mw)

- id: day-ahead-energy
  cite: Services Tariff 4.2.6
  for: position
  when: [market == "DA"]
  derive:
    day_ahead_energy: direction * day_ahead_sold_mw

- id: real-time-deviation
  cite: Services Tariff 4.4.2.7
  assumption: >
    The text settles on the real-time schedule and gives no formula. A meter reading, where given, is taken first.
  for: position
  when: [market == "RT"]
  derive:
    deviation_mw: direction * (real_time_sold_mw - day_ahead_sold_mw)
    deviation_cause: >
      "conversion" if has(converted_mw) else "derate" if has(schedule_change)
      else "supplement" if sre_commitment.committed else "balancing"

- id: balancing-energy
  cite: Services Tariff 4.4.2.7
  for: position
  when: [deviation_cause == "balancing"]
  derive:
    balancing_energy: deviation_mw

- id: derated-energy
  cite: ICAP Manual Attachment M 1.1, 1.2
  for: position
  when: [deviation_cause == "derate"]
  derive:
    derated_energy: deviation_mw

- id: supplemental-energy
  cite: Operations Manual 5.7.12
  for: position
  when: [deviation_cause == "supplement"]
  derive:
    supplemental_energy: deviation_mw

- id: converted-energy
  cite: Services Tariff 4.4.2.4, 4.4.2.5
  for: position
  when: [deviation_cause == "conversion"]
  derive:
    converted_energy: deviation_mw
