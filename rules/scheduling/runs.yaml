parameters:
  ten_minute_start: {unit: hours, value: 0.17, source: "Services Tariff 4.4.1.1; ten minutes, as NYISO's two-decimal field holds it"}
  thirty_minute_start: {unit: hours, value: 0.5, source: Services Tariff 4.4.1.1}
  ten_minute_start_lead: {unit: minutes, value: 15, source: Services Tariff 4.4.1.1}
  thirty_minute_start_lead: {unit: minutes, value: 30, source: Services Tariff 4.4.1.1}
  external_schedule_lead: {unit: minutes, value: 45, source: Services Tariff 4.4.1.4}
  variable_schedule_lead: {unit: minutes, value: 15, source: Dispatch Manual 6.1.1}
  violation_price: {unit: $/MWh, value: 4000, source: Day-Ahead Manual 4.3.5.2}
  usual_reliability_margin: {unit: MW, value: 20, source: Day-Ahead Manual 4.3.5.1}
  graduated_transmission_from: {unit: date, value: 2023-11-14, source: Day-Ahead Manual 4.3.5.2}
  reserve_sustained_for: {unit: hours, value: 1, source: Dispatch Manual 6.1.1}

tables:
  transmission_demand_curves:
    description: >
      What it costs to exceed a transmission limit. The steps are shares of the constraint reliability margin. Each
      has a price, and the last price is for all that is beyond them.
    source: Day-Ahead Manual 4.3.5.2
    keys: [curve]
    columns: {shares: text, prices: text}
    rows:
      - {curve: graduated, shares: 0.2 0.2 0.2 0.2 0.2, prices: 200 350 600 1500 2500 4000}
      - {curve: identified, shares: "1", prices: 100 250}

  run_steps:
    description: >
      The minutes of each step of a real-time run, by its place in minutes past the quarter hour. The dispatch rows
      fit 4.4.2.1 if its horizon leaves out the binding step; that, their order, and the length of a maximum
      generation pickup are assumptions.
    source: Services Tariff 4.4.1.1, 4.4.2.1, 4.4.3.1
    keys: [mode, place]
    columns: {minutes: text}
    rows:
      - {mode: rtc, place: 0, minutes: 15 15 15 15 15 15 15 15 15 15}
      - {mode: rtd, place: 0, minutes: 5 10 15 15 15}
      - {mode: rtd, place: 5, minutes: 5 5 15 15 15}
      - {mode: rtd, place: 10, minutes: 5 15 15 15 15}
      - {mode: [large-reserve-pickup, small-reserve-pickup], minutes: 10}
      - {mode: [max-gen-pickup, asap, asap-commit], minutes: 5}
      - {mode: re-sequencing, minutes: 5 5}

rules:
  - id: run-horizon
    cite: Services Tariff 4.4.1.1, 4.4.2.1, 4.4.3.1
    assumption: >
      RTD's horizon of 50 to 60 minutes leaves out its binding step, and its shorter steps come first. A maximum
      generation pickup lasts five minutes. Load that is not served in real time costs $4,000 per MWh. Transfer limits
      at the border give way with the ramp limits, which alone the manual names.
    for: run
    derive:
      step_minutes: run_steps[mode, place].minutes
      external_lead: external_schedule_lead
      variable_lead: variable_schedule_lead
      penalty_price: violation_price

  - id: run-powers
    cite: Services Tariff 4.4.1.4, 4.4.2.3, 4.4.3.1
    note: >
      Limits may give way in any run, though that is expected only in a large reserve pickup or a maximum generation
      pickup.
    for: run
    derive:
      in_real_time: mode != "day-ahead"
      reserve_pickup: mode in ["large-reserve-pickup", "small-reserve-pickup"]
      starts_ten_minute_units: reserve_pickup or mode in ["rtc", "asap-commit"]
      stops_units: reserve_pickup or mode == "rtc"
      schedules_externals: mode in ["day-ahead", "rtc"]
      security_may_yield: mode in ["max-gen-pickup", "large-reserve-pickup"]

  - id: binding-steps
    cite: Services Tariff 4.4.1.1, 4.4.2.1
    note: RTC's binding starts reach into its third step. Later steps, and all but a dispatch's first, are advice.
    for: run
    when: [in_real_time]
    derive:
      binding_steps: 3 if mode == "rtc" else 1

  - id: storage-backs-reserves
    cite: Dispatch Manual 6.1.1
    assumption: >
      Storage needs the energy for its reserve at both ends of the period, and charging that it could stop counts for
      nothing. The manual's one-hour test is for all storage in real time; it is applied to ISO-Managed storage only,
      and Day-Ahead too.
    for: run
    derive:
      reserve_backing_hours: reserve_sustained_for

  - id: transmission-demand-curves-in-force
    cite: Day-Ahead Manual 4.3.5.2
    note: The curves from before 14 November 2023 are not in hand.
    assumption: Before 14 November 2023, any excess over a transmission limit costs the top price of $4,000 per MWh.
    for: run
    derive:
      graduates_transmission: dispatch_day >= graduated_transmission_from

  - id: transmission-margin
    cite: Day-Ahead Manual 4.3.5.1
    assumption: >
      A transmission limit in the input is the one that the market uses, with the reliability margin already taken
      off. The tariff's LBMP formula (Attachment B) is not in hand, so the usual marginal-cost one is taken.
    for: interface
    derive:
      margin_in_run_mw: first_given(reliability_margin_mw, usual_reliability_margin)
      relief_curve: '"identified" if identified else "graduated"'

  - id: transmission-shortage-price
    cite: Day-Ahead Manual 4.3.5.2
    note: A facility with no margin has no curve, and gives way only at the top price.
    for: interface
    when: [run.graduates_transmission, margin_in_run_mw > 0]
    derive:
      relief_shares: transmission_demand_curves[relief_curve].shares
      relief_prices: transmission_demand_curves[relief_curve].prices

  - id: requirement-suspended
    cite: Services Tariff 4.4.3.1.1, 4.4.3.1.2
    for: requirement
    when: [product == "regulation"]
    derive:
      suspended: run.reserve_pickup or run.mode == "max-gen-pickup"

  - id: reliability-requirement
    cite: ICAP Manual Attachment M 1.1, footnote 4
    note: Where one of these cannot be met on normal limits, every unit moves to its emergency limit.
    for: requirement
    when: [product != "regulation"]
    derive:
      reliability_criterion: >
        subject == "NYCA" or (regions[subject].zones == regions["East"].zones and product == "10-minute")
        or (regions[subject].zones == regions["Long Island"].zones and product == "30-minute")
