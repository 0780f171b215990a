tables:
  charges:
    description: >
      Each quantity is in MW, positive when the party is paid, and becomes a statement line. It is priced at the
      party's own bus, at a transaction's Point of Injection or of Withdrawal, or, for usage, at withdrawal less
      injection. An estimate says what it is of, unless that is a shortfall.
    source: Services Tariff 4.2.6; OATT 16.3.4; ICAP Manual Attachment M
    keys: [quantity]
    columns: {charge: text, point: text, payer: text, estimate: flag, of: text, cite: text}
    rows:
      - {quantity: day_ahead_energy, charge: Day-Ahead energy, point: own, cite: Services Tariff 4.2.6}
      - {quantity: hub_purchase, charge: Trading Hub purchase, point: poi, payer: poi, cite: Services Tariff 4.2.6}
      - {quantity: hub_sale, charge: Trading Hub sale, point: pow, payer: pow, cite: Services Tariff 4.2.6}
      - {quantity: day_ahead_usage, charge: Day-Ahead Transmission Usage Charge, point: usage, cite: OATT 16.3.4.1}
      - {quantity: real_time_usage, charge: Real-Time Transmission Usage Charge, point: usage, cite: "OATT 16.3.4.1, 16.3.4.2"}
      - {quantity: balancing_energy, charge: Real-Time balancing energy, point: own, cite: Services Tariff 4.4.2.7}
      - {quantity: derated_energy, charge: CLR or ELR balancing energy, point: own, cite: "ICAP Manual Attachment M 1.1, 1.2"}
      - {quantity: converted_energy, charge: Converted demand reduction, point: own, cite: "Services Tariff 4.4.2.4, 4.4.2.5"}
      - {quantity: supplemental_energy, charge: SRE energy, point: own, cite: Operations Manual 5.7.12}
      - {quantity: import_surplus, charge: Real-Time balancing energy, point: poi, cite: Services Tariff 4.4.2.7}
      - {quantity: real_time_hub_purchase, charge: Real-Time Trading Hub purchase, point: poi, payer: poi, estimate: true, of: the change in service, cite: Services Tariff 4.4.2.7}
      - {quantity: real_time_hub_sale, charge: Real-Time Trading Hub sale, point: pow, payer: pow, estimate: true, of: the change in service, cite: Services Tariff 4.4.2.7}
      - {quantity: import_imbalance, charge: Energy imbalance, point: poi, estimate: true, cite: OATT 16.3.4.1}
      - {quantity: generator_imbalance, charge: Energy imbalance, point: own, estimate: true, cite: OATT 16.3.4.2}

  proxy_price_names:
    description: The names under which NYISO's zonal reports print the prices of the four main proxy buses.
    source: NYISO's published price reports, in which each pair is equal
    keys: [bus]
    columns: {name: text}
    rows:
      - {bus: PJM_GEN_KEYSTONE, name: PJM}
      - {bus: OH_GEN_PROXY, name: O H}
      - {bus: N.E._GEN_SANDY PD, name: NPX}
      - {bus: HQ_GEN_WHEEL, name: H Q}
