parameters:
  real_time_min_run: {unit: hours, value: 1, source: Services Tariff 4.4.1.4}
  gas_turbine_min_run: {unit: hours, value: 2, source: Services Tariff 4.4.1.4}
  day_ahead_start_up_pricing: {unit: hours, value: 1, source: Dispatch Manual Attachment C}
  real_time_start_up_pricing: {unit: hours, value: 0.25, source: Dispatch Manual Attachment C}

rules:
  - id: bid-enters-run
    cite: Services Tariff 4.2.3, 4.4.1.1
    assumption: >
      With no Real-Time bid for the hour, the Day-Ahead bid carries over into real time. The texts do not say how ties
      are broken, so equal bids share pro rata.
    for: [supply_bid, transaction]
    when: [not replaced]
    derive:
      enters_run: market == "DA" if not run.in_real_time else market == "RT" or not has(real_time_bid)

  - id: changed-schedule-in-run
    cite: ICAP Manual Attachment M 1.1, 1.2
    note: A change comes after the Day-Ahead Market. A lower one is a limit; a higher one is run out of merit.
    assumption: The text runs only an ELR out of merit for a raised schedule. A CLR is taken to be treated alike.
    for: supply_bid
    when: [run.in_real_time]
    derive:
      changed_limit_mw: schedule_change.modified_mw
      out_of_merit: if_unknown(changed_limit_mw > first_given(day_ahead_schedule.energy_mw, 0), false)

  - id: scheduling-limits
    cite: Services Tariff 4.2.3; ICAP Manual Attachment M 1.1, 1.2; User's Guide 7.4.1
    note: >
      The end of the curve caps both limits. Behind the meter, the curve is gross and only its part above the Host Load
      counts. In real time, a schedule that was made on emergency limits carries them over.
    assumption: >
      A self-schedule may pass UOLn and the end of the curve, but not UOLe, the Injection Limit or a changed schedule.
      Where a bid's format has no Host Load, there is none.
    for: supply_bid
    derive:
      curve_offset_mw: if_unknown(sum(host_load_mw), 0)
      ceiling_mw: min(uol_e, changed_limit_mw, if_unknown(resource.injection_limit_mw, uol_e))
      emergency_limit_mw: min(first_given(max(curve.mw) - curve_offset_mw, min_gen_mw, 0), ceiling_mw)
      normal_limit_mw: >
        emergency_limit_mw if has(changed_limit_mw) or if_unknown(run.in_real_time and day_ahead_schedule.emergency_limits, false)
        else min(uol_n, emergency_limit_mw)
      floor_mw: first_given(if_unknown(lower_operating_limit, min_gen_mw), min_gen_mw, 0)

  - id: who-is-committed
    cite: Services Tariff 4.2.3, 4.2.3.1
    note: Storage, aggregations and behind-the-meter resources count as committed already.
    for: supply_bid
    derive:
      commits_itself: self_committed or regulation_only or if_unknown(always_committed, false)
      must_run: out_of_merit or has(reliability_request) or if_unknown(sre_commitment.committed, false)
      iso_managed: if_unknown(energy_management == "ISO-Managed", false)

  - id: start-up-time
    cite: Services Tariff 4.4.1.1; User's Guide 7.3
    note: The longest time on the notification curve is used.
    assumption: A unit whose start-up time is not given is not started in real time, and is not held back Day-Ahead.
    for: supply_bid
    derive:
      start_hours: first_given(max(commitment.notification_curve.hours_to_start), commitment.notification_hours)
      day_ahead_start_hours: if_unknown(first_given(start_hours, 0), 0)
      ten_minute_unit: if_unknown(start_hours <= ten_minute_start, false)
      thirty_minute_unit: if_unknown(start_hours <= thirty_minute_start, false)

  - id: who-may-be-started
    cite: Services Tariff 4.2.4, 4.4.1.4, 4.4.2.3, 4.4.3.1; Day-Ahead Manual 4.2.4, 4.2.8
    note: Day-Ahead, a unit that was off line cannot run until its start-up time has passed since the posting.
    assumption: >
      A maximum generation pickup starts no unit, as the 2011 text names none. The Dispatch Manual lets it start
      30-minute units.
    for: supply_bid
    when: [iso_committed]
    derive:
      may_start: >
        hour >= at(day - 1, day_ahead_posting) + minutes(60) * day_ahead_start_hours if not run.in_real_time
        else (ten_minute_unit and run.starts_ten_minute_units) or (thirty_minute_unit and run.mode == "rtc")
      may_stop: not run.in_real_time or (may_start and run.stops_units)
      starts_for_pricing: ten_minute_unit and run.mode == "rtd"

  - id: commitment-lead
    cite: Services Tariff 4.4.1.1, 4.4.1.4
    assumption: >
      A unit that starts in 11 to 15 minutes gets 30 minutes' notice, as the 2011 text implies. The Dispatch Manual
      gives it 15. Section 4.4.1.1 stops a 30-minute unit 30 minutes ahead; the 15 of 4.4.1.4 is taken.
    for: supply_bid
    when: [run.mode == "rtc"]
    derive:
      start_lead: ten_minute_start_lead if ten_minute_unit else thirty_minute_start_lead
      stop_lead: ten_minute_start_lead

  - id: minimum-run-time
    cite: Services Tariff 4.4.1.4
    assumption: >
      User's Guide 8.2.2 counts minimum run and down times within a Dispatch Day; they are taken to carry across days.
      RTC's one hour is the 2011 text's, though the Dispatch Manual allows as little as 15 minutes.
    for: supply_bid
    derive:
      run_hours: >
        commitment.min_run_hours if not run.in_real_time
        else gas_turbine_min_run if if_unknown(resource.min_run_qualified_gt, false) else real_time_min_run

  - id: who-may-be-moved
    cite: Services Tariff 4.2.1.4, 4.4.1.2.1, 4.4.1.2.4, 4.4.3
    note: RTC schedules an ISO-Committed Fixed unit only with approval; otherwise it stays at its Day-Ahead schedule.
    for: supply_bid
    derive:
      holds_self_schedule: mode == "Self-Committed Fixed"
      holds_earlier_schedule: >
        mode == "ISO-Committed Fixed" and run.in_real_time
        and not (run.mode == "rtc" and if_unknown(resource.iso_committed_fixed_approved or resource.fifteen_minute_unit, false))
      scheduled_by_rtc: mode == "ISO-Committed Fixed" and run.mode == "rtc"
      may_not_fall: run.mode == "large-reserve-pickup"
      goes_to_maximum: run.mode == "max-gen-pickup" and not if_unknown(resource.kind == "demand_side", false)

  - id: response-in-run
    cite: Services Tariff 4.2.1.3.3, 4.4.3.1.2; Day-Ahead Manual 4.2.6
    note: Break points between normal response rates are not read.
    assumption: A unit's least normal response rate holds over its whole range.
    for: supply_bid
    derive:
      ramp_rate: >
        resource.emergency_response_rate if run.reserve_pickup or run.mode == "max-gen-pickup"
        else min(resource.normal_response_rates)

  - id: fast-start-pricing
    cite: Dispatch Manual 6.1.1 and Attachment C
    note: >
      A flexible unit that NYISO commits is priced so if it is registered as a Fast-Start Resource, or starts within
      30 minutes and need run for an hour at most. Storage has no fixed costs to bring into the price.
    assumption: The manual added this pricing on 14 September 2020 and names no first day, so that day is taken.
    for: supply_bid
    from: 2020-09-14
    when: [mode == "ISO-Committed Flexible", not commits_itself]
    derive:
      priced_as_fast_start: >
        if_unknown(resource.fast_start, false)
        or (thirty_minute_unit and if_unknown(first_given(commitment.min_run_hours, 0) <= fast_start_max_run, false))

  - id: start-up-cost-in-price
    cite: Dispatch Manual Attachment C
    for: supply_bid
    derive:
      start_up_pricing_hours: real_time_start_up_pricing if run.in_real_time else day_ahead_start_up_pricing
