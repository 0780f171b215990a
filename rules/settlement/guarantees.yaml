# A rule with a title is a determination: the statement lists it wherever it holds.
tables:
  sre_cost_assignment:
    description: Who bears the costs of a supplemental commitment.
    source: Operations Manual 5.7.12, table 5.9; Dispatch Manual 6.7.16, figure 19
    keys: [cause]
    columns: {replacement: text, uplift: text}
    rows:
      - {cause: day_ahead_resource_lost, replacement: the lost resource, uplift: Schedule 1 uplift}
      - {cause: real_time_resource_lost, replacement: real-time energy, uplift: Schedule 1 uplift}
      - {cause: transmission_lost, replacement: real-time energy, uplift: Schedule 1 uplift}
      - {cause: load_increase, replacement: real-time energy, uplift: Schedule 1 uplift}

rules:
  - id: demand-conversion
    cite: Services Tariff 4.4.2.4, 4.4.2.5
    assumption: >
      The text settles the scheduled part as reserves, regulation or energy, whichever is appropriate. All of it is
      taken as real-time energy.
    for: position
    when: [has(demand_call.reduction_mw), "any(resource.demand_programs == demand_call.program)"]
    derive:
      day_ahead_services_mw: >
        sum(day_ahead_schedule.spin_10_mw, day_ahead_schedule.non_sync_10_mw, day_ahead_schedule.spin_30_mw,
        day_ahead_schedule.non_sync_30_mw, day_ahead_schedule.regulation_mw)
      converted_mw: min(demand_call.reduction_mw, day_ahead_mw + day_ahead_services_mw)

  - id: demand-program-remainder
    title: MW of reduction beyond the Day-Ahead schedule, payable by the program at a rate that is not in hand
    cite: Services Tariff 4.4.2.4, 4.4.2.5
    for: position
    derive:
      program_mw: demand_call.reduction_mw - converted_mw

  - id: scarcity-pricing
    title: Scarcity pricing applies to energy, reserves and regulation in these intervals
    cite: Services Tariff 4.4.2.6
    for: position
    derive:
      scarcity_priced: demand_call.program != "none" and demand_call.to_avoid_shortage

  - id: margin-assurance
    title: Eligible for the Day-Ahead Margin Assurance Payment
    cite: ICAP Manual Attachment M 1.2; Services Tariff 4.4.2.4, 4.4.2.5
    note: A CLR's derate balances at Real-Time prices with no such assurance.
    for: position
    when: [market == "RT"]
    derive:
      margin_assured: (has(schedule_change) and "ELR" in resource.classes) or converted_mw > day_ahead_mw

  - id: production-cost-guarantee
    title: May be eligible for the Bid Production Cost guarantee
    cite: Services Tariff 4.2.4, 4.4.3.2; Operations Manual 5.7.12
    note: These are only the cases that the texts in hand name. A small reserve pickup is not one.
    assumption: >
      The text says only that suppliers may be eligible in a pickup. Output above the Day-Ahead schedule is taken as
      the test.
    for: position
    when: [market == "RT", not has(request_kind)]
    derive:
      cost_guaranteed: >
        sre_commitment.committed or sre_commitment.aborted
        or (run in ["large-reserve-pickup", "max-gen-pickup"] and real_time_mw > day_ahead_mw)

  - id: day-ahead-cost-guarantee
    cite: Services Tariff Attachment C
    note: The text of Attachment C is not in hand.
    assumption: A generator is taken to be eligible for the Day-Ahead cost guarantee in the hours for which NYISO committed it.
    for: position
    when: [market == "DA", day_ahead_mw > 0]
    derive:
      day_ahead_cost_guaranteed: day_ahead_bid.iso_committed and not day_ahead_bid.commits_itself

  - id: sre-replacement-cost
    title: The cost of replacing energy, reserves and regulation falls on
    cite: Operations Manual 5.7.12
    assumption: >
      Where the Dispatch Manual puts this cost on real-time energy or ancillary service prices, only energy is named.
    for: position
    when: [cost_guaranteed]
    derive:
      replacement_borne_by: >
        sre_commitment.lost_resource if sre_commitment.cause == "day_ahead_resource_lost" and has(sre_commitment.lost_resource)
        else sre_cost_assignment[sre_commitment.cause].replacement

  - id: sre-uplift
    cite: Operations Manual 5.7.12; Services Tariff 4.2.4
    for: position
    derive:
      uplift_borne_by: >
        "Schedule 1 uplift" if sre_commitment.aborted or (sre_commitment.committed and day_ahead_bid.long_start)
        else sre_cost_assignment[sre_commitment.cause].uplift
