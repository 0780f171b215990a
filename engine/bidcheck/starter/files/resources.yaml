# yaml-language-server: $schema=schemas/input.schema.json
# Your units, as registered with NYISO. This one is invented: replace it.
# Flags that a registration omits are false; numbers that it omits are unknown.
resources:
  - name: EXAMPLE_GT
    ptid: 900001              # bids may give the name or the PTID
    fuel: gas
    zone: J
    operating_capacity_mw: 50
    physical_min_mw: 15
    normal_response_rates: [5]   # MW a minute
    emergency_response_rate: 5
    icap_obligation_mw: 45    # 0 if it has sold no capacity
    reserve_eligible: true
