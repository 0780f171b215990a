# yaml-language-server: $schema=schemas/input.schema.json
# Times are New York time. To see a finding, lower the curve's second price to 60.
supply_bids:
  - resource: EXAMPLE_GT
    market: DA                # or RT
    day: ${day}
    hours: 0-23               # hours beginning: 14, 7-22 or a list
    expires_at: ${eve} 22:00  # until then, NYISO may commit the unit outside the Day-Ahead Market
    mode: ISO-Committed Flexible
    uol_n: 45                 # Normal Upper Operating Limit, MW
    uol_e: 50                 # Emergency Upper Operating Limit, MW
    min_gen_mw: 20
    min_gen_cost: 1450        # dollars for an hour
    start_up_cost: 1500
    curve: [[35, 68], [50, 74.50]]   # [MW, $/MWh]
    reserve_prices: {non_sync_10: 4}
