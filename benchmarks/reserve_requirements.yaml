# Statewide example values from secondary sources; masked bids have no zones, so there are no regional ones.
requirements:
  - {region: NYCA, product: spinning, demand_curve: [[655, 775]]}
  - {region: NYCA, product: 10-minute, demand_curve: [[1310, 750]]}
  - {region: NYCA, product: 30-minute, demand_curve: [[2620, 750]]}
