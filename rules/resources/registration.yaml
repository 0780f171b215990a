- id: party-not-registered
  title: A party that bids is among the registrations given
  fault: Bidder is not among the registrations given
  cite: User's Guide 8.2
  note: NYISO takes a name or PTID only exactly as it holds it. The registrations given may not be all, so this warns.
  for: [supply_bid, load_bid, commitment]
  when: [registered or unregistered(subject)]
  require: not unregistered(subject)
  severity: warning
  message: "{subject} is not among the registrations given, so every rule that needs its registration is unchecked."
  fix: >
    {"Did you mean " if has(nearest_registered(subject)) else "Check the spelling"}{first_given(nearest_registered(subject), "")}{"? If not," if has(nearest_registered(subject)) else ", or"}
    add its registration.

- id: unregistered-point
  cite: User's Guide 8.2.4
  for: transaction
  derive:
    stranger: >
      poi if unregistered(poi) and not enters_new_york and not known(poi_kind)
      else pow if unregistered(pow) and not leaves_new_york and not known(pow_kind) else ""

- id: has-unregistered-point
  cite: User's Guide 8.2.4
  for: transaction
  derive:
    has_stranger: stranger != ""

- id: point-not-registered
  title: A transaction's points in New York are zones, or among the registrations given
  fault: Transaction's point is not among the registrations given
  cite: User's Guide 8.2.4
  assumption: >
    The Guide names only generators and loads as points. A Load Zone or proxy bus is taken to need no registration.
  for: transaction
  when: [source_registered or sink_registered or has_stranger]
  require: not has_stranger
  severity: warning
  message: "{stranger} is not among the registrations given, so what kind of point it is stays unchecked."
  fix: >
    {"Did you mean " if has(nearest_registered(stranger)) else "Check the spelling"}{first_given(nearest_registered(stranger), "")}{"? If not," if has(nearest_registered(stranger)) else ", or"}
    register it with its kind, such as load or generator.

- id: resource-inactive
  title: Only a generator or load bus that NYISO lists as active bids
  fault: Resource is not active
  cite: User's Guide 8.3.6, 8.3.8
  assumption: The Guide only lists whether a generator or bus is active. An inactive one's bid is taken to be refused.
  for: [supply_bid, load_bid]
  require: not has(resource.active) or resource.active
  severity: reject
  message: "{subject} is listed as inactive."
  fix: Ask NYISO to make it active, or take the bid out.

- id: point-inactive
  title: A transaction's generator and load bus are active
  fault: Transaction's source or sink is not active
  cite: User's Guide 7.6.1
  note: The Guide does not say that such a transaction is refused, so this warns.
  for: transaction
  when: [source_registered or sink_registered]
  require: not has_inactive_point
  severity: warning
  message: The transaction runs from {poi} to {pow}, and one of them is listed as inactive.
  fix: Name an active generator and bus, or ask NYISO to make this one active.

- id: inactive-points
  cite: User's Guide 7.6.1
  for: transaction
  derive:
    has_inactive_point: >
      if_unknown(has(source.active) and not source.active, false) or if_unknown(has(sink.active) and not sink.active, false)

- id: registered-as-bus
  cite: User's Guide 8.2.1, 8.2.3
  note: NYISO's download of load details gives a bus's flags but not its kind; that of generator details gives neither.
  for: [supply_bid, load_bid, commitment, deletion]
  derive:
    at_bus: >
      if_unknown(resource.kind in ["load", "virtual_load", "virtual_supply", "trading_hub"], false)
      or if_unknown(has(resource.bus_qualified.energy), false)
    at_hub: if_unknown(resource.kind == "trading_hub", false)
    at_described_supplier: >
      if_unknown(resource.kind != "generator" or has(resource.fuel), false)
      or if_unknown(has(resource.operating_capacity_mw), false) or if_unknown(has(resource.summer_max_mw), false)

- id: supply-bid-at-bus
  title: Generator bids and commitment parameters are for a generator or aggregation
  fault: Generator's bid is for a load bus or hub
  cite: User's Guide 8.2.1, 8.2.2
  for: [supply_bid, commitment]
  when: [registered]
  require: not at_bus
  severity: reject
  message: "{subject} is registered as a bus, not as a generator."
  fix: Name a generator, or make this a load or virtual bid.

- id: load-bid-at-supplier
  title: Load and virtual bids are for a load or virtual bus
  fault: Load bid is for a generator or hub
  cite: User's Guide 8.2.3
  for: load_bid
  when: [registered]
  require: [at_bus, not at_hub]
  severity: reject
  doubt: its registration may only lack its kind, which is then taken to be generator.
  doubt_when: not at_described_supplier
  message: "{subject} is not registered as a load or virtual bus."
  fix: Name a load or virtual bus, or register this one with its kind. Storage bids its withdrawals as a generator.

- id: deletion-of-wrong-kind
  title: A deletion is of the kind of bid that its party makes
  fault: Deletion is of a kind of bid that the party does not make
  cite: User's Guide 8.2.6, 8.2.7
  for: deletion
  when: [deletes != "transaction", at_bus or at_described_supplier]
  require: at_bus == (deletes == "load_bid")
  severity: reject
  message: This deletes a {deletes} of {subject}, which by its registration makes none.
  fix: Delete a supply_bid of a generator, and a load_bid of a load or virtual bus.

- id: zone-for-bus
  title: An upload names a generator or bus, never a zone
  fault: Upload names a zone where a bus is needed
  cite: User's Guide 8.2.1, 8.2.3
  assumption: A party that is registered under a zone's name is taken to be a real generator or bus.
  for: [supply_bid, load_bid, commitment]
  when: [origin == "upload"]
  require: subject not in load_zones or registered
  severity: reject
  message: "{subject} is a Load Zone."
  fix: Give the name or PTID of your own generator or bus there, as the MIS has it.

- id: zone-in-deletion
  title: An uploaded deletion names a generator or bus, never a zone
  fault: Deletion names a zone where a bus is needed
  cite: User's Guide 8.2.6, 8.2.7
  for: deletion
  when: [origin == "upload", deletes != "transaction"]
  require: subject not in load_zones or registered
  severity: reject
  message: "{subject} is a Load Zone."
  fix: Give the name or PTID of your own generator or bus there, as the MIS has it.

- id: zone-as-sink
  title: An uploaded transaction sinks at a bus, never at a zone
  fault: Uploaded transaction sinks at a zone
  cite: User's Guide 8.2.4
  for: transaction
  when: [origin == "upload", not external]
  require: pow not in load_zones or sink_registered
  severity: reject
  message: "{pow} is a Load Zone."
  fix: Give the name or PTID of the load bus or Trading Hub there, as the MIS has it.
