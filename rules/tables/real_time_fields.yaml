tables:
  cleared_in_real_time:
    description: The fields that are emptied when a Real-Time bid starts from the Day-Ahead one.
    source: User's Guide 7.4.1, 8.2.1; Services Tariff 4.4.1.2.1
    keys: [field]
    columns: {cleared: flag}
    rows:
      - {field: [expires_at, beginning_energy_mwh, co_location_outage, reserve_prices], cleared: true}
