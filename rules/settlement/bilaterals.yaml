parameters:
  district_steam_cap: {unit: MW, value: 523, source: OATT 16.3.4.2.1.2}
  additional_intermittent_cap: {unit: MW, value: 3300, source: OATT 16.3.4.2.3}

rules:
  - id: transmission-service
    cite: OATT 16.3.3.2, 16.3.3.3, 16.3.3.4, 16.3.3.5, 16.3.4.2.1
    note: Service is what was asked for, but for exports and wheels it follows the energy.
    for: position
    when: [bilateral]
    derive:
      service_as_asked: request_kind in ["internal", "import"]
      day_ahead_service_mw: sum(day_ahead_request.mw) if service_as_asked else day_ahead_mw
      real_time_service_mw: >
        first_given(output_share_mw, real_time_request.mw, day_ahead_request.mw) if service_as_asked
        else first_given(energy_mw, day_ahead_mw)

  - id: day-ahead-usage-charge
    cite: OATT 16.3.4.1
    assumption: The charge's formula is not in hand. It is taken to be the LBMP at withdrawal less that at injection.
    for: position
    when: [market == "DA"]
    derive:
      day_ahead_usage: -day_ahead_service_mw

  - id: real-time-usage-charge
    cite: OATT 16.3.4.1, 16.3.4.2
    for: position
    when: [market == "RT"]
    derive:
      real_time_usage: day_ahead_service_mw - real_time_service_mw

  - id: trading-hub-source
    cite: Services Tariff 4.2.6
    for: position
    when: [day_ahead_request.poi_kind == "trading_hub"]
    derive:
      hub_purchase: day_ahead_usage

  - id: trading-hub-sink
    cite: Services Tariff 4.2.6
    for: position
    when: [day_ahead_request.pow_kind == "trading_hub"]
    derive:
      hub_sale: -day_ahead_usage

  - id: import-imbalance
    cite: OATT 16.3.4.1
    assumption: >
      A curtailment is taken to revise an import's schedule, as a new request does. In real time an import is charged
      only for a shortfall beyond its Day-Ahead one.
    for: position
    when: [bilateral, request_kind == "import"]
    derive:
      day_ahead_import_short_mw: max(day_ahead_service_mw - day_ahead_mw, 0)
      import_imbalance: >
        -day_ahead_import_short_mw if market == "DA"
        else min(energy_mw - real_time_service_mw + day_ahead_import_short_mw, 0)

  - id: import-shortfall-made-good
    cite: OATT 16.3.4.1; Services Tariff 4.4.2.7
    assumption: Imported energy that was paid for as an imbalance, and then flows after all, is taken to be sold in real time.
    for: position
    when: [market == "RT"]
    derive:
      import_surplus: max(energy_mw - real_time_service_mw + day_ahead_import_short_mw, 0)

  - id: trading-hub-source-in-real-time
    cite: Services Tariff 4.2.6, 4.4.2.7
    assumption: A Trading Hub's owner is taken to settle a real-time change in a bilateral as it does the Day-Ahead amount, but at the Real-Time price.
    for: position
    when: ['first_given(real_time_request.poi_kind, day_ahead_request.poi_kind) == "trading_hub"']
    derive:
      real_time_hub_purchase: real_time_usage

  - id: trading-hub-sink-in-real-time
    cite: Services Tariff 4.2.6, 4.4.2.7
    for: position
    when: ['first_given(real_time_request.pow_kind, day_ahead_request.pow_kind) == "trading_hub"']
    derive:
      real_time_hub_sale: -real_time_usage

  - id: generator-imbalance
    cite: OATT 16.3.4.2
    assumption: >
      In real time a generator is charged only for a shortfall on its bilaterals beyond the Day-Ahead one. The text
      measures that by its dispatch, but a meter reading is taken first.
    for: position
    when: [not buys]
    derive:
      day_ahead_short_mw: max(day_ahead_supplied_mw - max(day_ahead_mw, 0), 0)
      further_short_mw: max(supplied_mw - max(real_time_mw, 0) - day_ahead_short_mw, 0) if has(real_time_mw) else 0
      generator_imbalance: -day_ahead_short_mw if market == "DA" else -further_short_mw

  - id: exempt-generator
    cite: OATT 16.3.4.2.1
    assumption: >
      Each cap on exempt MW is filled in order of name, and a unit that would pass it is not exempt at all. A unit
      whose bid is not in the input is taken to have offered no regulation or reserves. The text ends the exemption on
      any bid that shows reserves available; only a Day-Ahead reserve offer is taken to, since real time has none.
      Solar and landfill gas are taken to be outside the 3,300 MW cap.
    for: position
    derive:
      exempt_kind: >
        resource.fuel in ["landfill_gas", "solar"] or resource.imbalance_exemption == "contract_before_1999"
        or (resource.imbalance_exemption == "district_steam" and exempt_class_mw <= district_steam_cap)
        or (resource.imbalance_exemption == "existing_intermittent" and not wind_output_limit)
        or (resource.imbalance_exemption == "additional_intermittent" and not wind_output_limit
        and exempt_class_mw <= additional_intermittent_cap)
      bid_services: >
        real_time_bid.offers_regulation or day_ahead_bid.offers_regulation
        or day_ahead_bid.offers_spinning_reserve or day_ahead_bid.offers_non_sync_reserve

  - id: service-follows-output
    title: Its internal bilaterals are set equal to its actual output
    cite: OATT 16.3.4.2.1
    assumption: The text does not say how several bilaterals share the output; pro rata is taken.
    for: position
    when: [has(supplied_mw), has(energy_mw)]
    derive:
      service_follows_output: exempt_kind and not bid_services
