- id: path-into-new-york
  cite: OATT 16.3.3.8
  for: transaction
  when: [enters_new_york]
  derive:
    enters_from: first_given(proxy_buses[entry_bus].neighbour, unknown("a bus name that bidcheck knows"))
    sourced_in: first_given(control_areas[source_area].area, unknown("a source area that bidcheck knows"))

- id: path-out-of-new-york
  cite: OATT 16.3.3.8
  for: transaction
  when: [leaves_new_york]
  derive:
    exits_to: first_given(proxy_buses[exit_bus].neighbour, unknown("a bus name that bidcheck knows"))
    sinks_in: first_given(control_areas[sink_area].area, unknown("a sink area that bidcheck knows"))

- id: matching-path
  cite: OATT 16.3.3.8
  for: transaction
  derive:
    path: prohibited_paths[kind, enters_from, exits_to, sourced_in, sinks_in].path
    path_noticed: prohibited_paths[kind, enters_from, exits_to, sourced_in, sinks_in].noticed

- id: prohibited-path
  title: No external transaction is scheduled over a prohibited path
  fault: Transaction uses a prohibited path
  cite: OATT 16.3.3.8
  note: A path added later binds from its date, but never sooner than a week after its notice.
  for: transaction
  when: [external]
  require: not has(path) or (has(path_noticed) and tariff_day < path_noticed + path_notice_days)
  at_stake_mw: mw
  severity: reject
  message: From {source_area} by {poi} and {pow} to {sink_area} is prohibited path {path}.
  fix: Schedule it over the border that the power would really cross.
