# A line out of the west trips at the peak, and the zone must inject less.
violations:
  - {place: A, day: 2027-07-20, hours: 14, problem: excess_injection, relief_mw: 800}
