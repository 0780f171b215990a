# Four invented units. Flags that a registration omits are false; numbers that it omits are unknown.
resources:
  - name: HARBOR_CC
    ptid: 910001
    fuel: gas
    zone: J
    operating_capacity_mw: 320
    physical_min_mw: 110
    normal_response_rates: [6]
    emergency_response_rate: 8
    icap_obligation_mw: 300
    reserve_eligible: true
  - name: HARBOR_GT
    ptid: 910002
    fuel: gas
    zone: J
    operating_capacity_mw: 50
    physical_min_mw: 15
    normal_response_rates: [5]
    emergency_response_rate: 5
    icap_obligation_mw: 45
    reserve_eligible: true
  - name: RIDGE_WIND
    ptid: 910003
    fuel: wind
    zone: E
    operating_capacity_mw: 120
    physical_min_mw: 0
    normal_response_rates: [12]
    emergency_response_rate: 12
    icap_obligation_mw: 0
  - name: SOUND_BATTERY
    ptid: 910004
    kind: storage
    zone: K
    operating_capacity_mw: 20
    normal_response_rates: [20]
    emergency_response_rate: 20
    icap_obligation_mw: 0
    roundtrip_efficiency: 0.85
