- id: transaction-direction
  cite: OATT 16.3.1
  for: transaction
  derive:
    enters_new_york: kind in ["import", "wheel"]
    leaves_new_york: kind in ["export", "wheel"]
    external: kind != "internal"

- id: entry-bus
  cite: OATT 16.3.1
  for: transaction
  when: [enters_new_york]
  derive:
    entry_bus: bus_names[poi].bus

- id: exit-bus
  cite: OATT 16.3.1
  for: transaction
  when: [leaves_new_york]
  derive:
    exit_bus: bus_names[pow].bus

- id: kinds-of-point
  cite: OATT 16.3.1
  note: A point that is neither a listed proxy bus nor a Load Zone is known only by its registration.
  for: transaction
  derive:
    poi_kind: '"proxy" if poi in bus_names else "zone" if poi in load_zones else source.kind'
    pow_kind: '"proxy" if pow in bus_names else "zone" if pow in load_zones else sink.kind'
    proxy_missing: (enters_new_york and not known(poi_kind)) or (leaves_new_york and not known(pow_kind))
    bus_unrecognised: proxy_missing and unknown("a bus name that bidcheck knows")

- id: names-of-points
  cite: OATT 16.3.1
  for: [transaction, contract]
  derive:
    poi_name: first_given(bus_names[poi].bus, if_unknown(source.subject, first_given(load_zones[poi].zone, poi)))
    pow_name: if_unknown(sink.subject, first_given(load_zones[pow].zone, pow))

- id: transaction-incomplete
  title: A transaction gives its Point of Injection, Point of Withdrawal and hourly MW
  fault: Transaction lacks a point or its MW
  cite: OATT 16.3.1; Services Tariff 4.2.1.7
  for: transaction
  require: [has(poi), has(pow), has(mw), mw >= 0]
  severity: reject
  message: The Point of Injection is {poi}, the Point of Withdrawal is {pow}, and MW is {mw}.
  fix: Give all three. MW are never negative; the points set the direction.

- id: injection-point-wrong-kind
  title: Energy is injected at a generator or Trading Hub, or from outside at a Proxy Generator Bus
  fault: Point of Injection is of the wrong kind
  cite: OATT 16.3.1
  assumption: An export from the LBMP market has no generator behind it, so it is taken that it may name a Load Zone as its source.
  for: transaction
  require: >
    poi_kind == "proxy" if enters_new_york
    else poi_kind not in ["proxy", "load", "virtual_load", "virtual_supply"]
    and (poi_kind != "zone" or (external and not bilateral))
  severity: reject
  message: "{poi} is a point of kind {poi_kind}, where a transaction of kind {kind} cannot inject."
  fix: Inject an import or wheel at a Proxy Generator Bus, and anything else at a generator or Trading Hub.

- id: withdrawal-point-wrong-kind
  title: Energy is withdrawn at a load, Trading Hub or Withdrawal-Eligible Generator, or leaves at a Proxy Generator Bus
  fault: Point of Withdrawal is of the wrong kind
  cite: OATT 16.3.1; Services Tariff 4.2.1.7; User's Guide 8.2.4
  note: The struck passage of 4.2.1.7 is read with the Guide, which takes a generator as a sink only if it may withdraw.
  assumption: >
    The text names a load bus as the sink. A Load Zone is taken to stand for one. No text names an aggregation as a
    sink; one with a member that may withdraw is taken to qualify.
  for: transaction
  require: >
    pow_kind == "proxy" if leaves_new_york
    else pow_kind in ["zone", "load", "trading_hub"] or (pow_kind != "proxy" and sink.can_withdraw)
  severity: reject
  message: "{pow} is a point of kind {pow_kind}, where a transaction of kind {kind} cannot withdraw."
  fix: Withdraw an export or wheel at a Proxy Generator Bus, and anything else at a load, hub or Withdrawal-Eligible Generator.

- id: proxy-bus-unrecognised
  title: An external transaction names a known Proxy Generator Bus
  fault: Proxy Generator Bus is not recognised
  cite: OATT 16.3.1
  note: The list of buses may be incomplete, so this only warns; what depends on the bus stays unchecked.
  for: transaction
  when: [external, has(poi), has(pow)]
  require: not proxy_missing
  severity: warning
  message: The transaction runs from {poi} to {pow}, and its external end is no Proxy Generator Bus that bidcheck knows.
  fix: Check the spelling, or add the name to the table of bus names.

- id: bus-for-another-kind
  title: A bus that is named for imports or for wheels carries only those
  fault: Bus is meant for another kind of transaction
  cite: OATT 16.3.1
  note: This rests on the buses' names alone, so it warns.
  assumption: The Quebec buses that are named for imports and for wheels are taken to carry nothing else.
  for: transaction
  require: ["proxy_buses[entry_bus].only_for == kind", "proxy_buses[exit_bus].only_for == kind"]
  severity: warning
  message: The {kind} runs from {poi} to {pow}, and by its name one of these buses is not for {kind}s.
  fix: Confirm the bus with NYISO. For an export, add its own bus to the table of bus names.

- id: same-point-both-ends
  title: An internal transaction has two different ends
  fault: Generator is both ends of the transaction
  cite: Services Tariff 4.2.1.7; User's Guide 8.2.4
  assumption: >
    Only a struck passage of 4.2.1.7 forbids one generator at both ends. It is taken to hold still, and for any point.
  for: transaction
  when: [not external]
  require: [poi_name != pow_name, pow_kind == "zone" or source.subject != sink.subject]
  severity: reject
  message: "{poi} is both the Point of Injection and the Point of Withdrawal."
  fix: Name two different points.

- id: source-members-known
  cite: Services Tariff 4.2.1.7
  for: transaction
  derive:
    source_members_listed: has(source.members.kind) or unknown("source.members")

- id: source-has-demand-side-resource
  title: A DER Aggregation with a Demand Side Resource is not the source of a bilateral
  fault: Source of the bilateral has a Demand Side Resource
  cite: Services Tariff 4.2.1.7
  for: transaction
  when: [poi_kind == "der_aggregation"]
  require: [source_members_listed, 'all(source.members.kind != "demand_side")']
  severity: reject
  message: "{poi} is a DER Aggregation that includes a Demand Side Resource."
  fix: Name another source.

- id: trading-hub-modified
  title: A transaction scheduled Day-Ahead to a Trading Hub is not modified in real time
  fault: Scheduled Trading Hub transaction is changed in real time
  cite: OATT 16.3.1; Services Tariff 4.4.1.2.2
  assumption: >
    The text covers transactions scheduled to a hub. Moving a scheduled sink to a hub is taken to be barred too.
  for: transaction
  when: [scheduled_day_ahead, pow_kind == "trading_hub" or day_ahead_bid.pow_kind == "trading_hub"]
  require: [mw == day_ahead_schedule.energy_mw, poi_name == day_ahead_bid.poi_name, pow_name == day_ahead_bid.pow_name]
  severity: reject
  message: The request for {mw} MW from {poi} to {pow} would modify a Day-Ahead schedule of {day_ahead_schedule.energy_mw} MW to a Trading Hub.
  fix: Leave it as scheduled, and enter any difference as a new transaction.

- id: areas-contradict-kind
  title: An import sinks in New York, and an export sources there
  fault: Source or sink area contradicts the kind of transaction
  cite: OATT 16.3.1
  note: No text says what NYISO does with such a request, but it would slip past the paths that bind wheels.
  for: transaction
  when: ['kind in ["import", "export"]']
  require: control_areas[sink_area if kind == "import" else source_area].area == "NYISO"
  severity: warning
  message: The {kind} runs from {source_area} to {sink_area}.
  fix: Enter it as a wheel if it only passes through New York.

- id: scheduled-line-rules-apply
  title: Transactions on a Scheduled Line are also under Attachment N
  fault: Scheduled Line has further rules, which are not checked
  cite: OATT 16.3.3.7
  for: transaction
  when: [external]
  require: not has(scheduled_line)
  severity: notice
  message: Attachment N of the Services Tariff also governs the {scheduled_line} line, and bidcheck does not check it.
  fix: Make sure that you hold an Advance Reservation.

- id: scheduled-line
  cite: OATT 16.3.3.7
  for: transaction
  derive:
    scheduled_line: first_given(proxy_buses[entry_bus].scheduled_line, proxy_buses[exit_bus].scheduled_line)
