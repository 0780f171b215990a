tables:
  curtailment_steps:
    description: The ways of relieving a security violation, which are tried in the order of their numbers.
    source: OATT 16.3.4.4
    keys: [action]
    columns: {step: number, cite: text}
    rows:
      - {action: dispatch, step: 1, cite: OATT 16.3.4.4.1}
      - {action: curtail, step: 2, cite: OATT 16.3.4.4.2}
      - {action: manual, step: 3, cite: OATT 16.3.4.4.3}
      - {action: decommit, step: 4, cite: OATT 16.3.4.4.4}
      - {action: emergency, step: 5, cite: OATT 16.3.4.4.5}

rules:
  - id: curtailment-of-transactions
    cite: OATT 16.3.4, 16.3.4.4.2; Dispatch Manual 6.2.2.2
    note: Service is reduced with the energy of an export or wheel, and never for an import or an internal bilateral.
    assumption: >
      The OATT says only that transactions with minimum run times are not prorated. Those of over an hour are taken to
      be cut last among equals, and whole. Wheels are ranked like imports, though the Dispatch Manual cuts the lowest
      wheel bid first. Its ranking by NERC priority and federal contract, ahead of price, is not applied.
    for: transaction
    derive:
      prorated: not (has(min_run_hours) and min_run_hours > 1)
      cut_by_reservation: has(scheduled_line) and has(reservation_priority)
      service_follows_energy: leaves_new_york

  - id: decommitment-order
    cite: OATT 16.3.4.4.4
    for: supply_bid
    when: [min_gen_mw > 0]
    derive:
      min_gen_rate: min_gen_cost / min_gen_mw

  - id: decommitment-allowed
    cite: OATT 16.3.4.4.4
    assumption: >
      The steps of relief name no minimum run or down times, or stored energy. These are taken to hold throughout. The
      text sets no start-up time for the units committed in the first step; 30 minutes at most is taken.
    for: violation
    derive:
      allows_decommitment: problem == "over_generation"
