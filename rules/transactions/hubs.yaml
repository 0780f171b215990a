- id: hub-positions
  cite: User's Guide 7.6.1, 7.6.4
  note: A zone's source hub and sink hub are one position.
  assumption: Where neither a transaction nor its contract names the energy owner at a hub, it is taken to be the desk itself.
  for: transaction
  derive:
    from_hub: if_unknown(poi_kind == "trading_hub", false)
    to_hub: if_unknown(pow_kind == "trading_hub", false)
    source_hub: first_given(load_zones[source.zone].zone, source.zone, poi_name)
    sink_hub: first_given(load_zones[sink.zone].zone, sink.zone, pow_name)
    source_hub_owner: first_given(source_owner, contract.source_owner, "the desk")
    sink_hub_owner: first_given(sink_owner, contract.sink_owner, "the desk")

- id: hub-balance
  cite: User's Guide 7.6.4
  for: transaction
  when: [from_hub != to_hub]
  derive:
    hub: source_hub if from_hub else sink_hub
    hub_owner: source_hub_owner if from_hub else sink_hub_owner

- id: hub-totals
  cite: User's Guide 7.6.4
  for: transaction
  derive:
    into_hub_mw: sum(other.mw for other in transactions if other.to_hub and other.hub == hub and other.hub_owner == hub_owner)
    out_of_hub_mw: sum(other.mw for other in transactions if other.from_hub and other.hub == hub and other.hub_owner == hub_owner)

- id: hub-at-both-ends
  title: A transaction does not run from one Trading Hub to another
  fault: Transaction runs from one Trading Hub to another
  cite: User's Guide 7.6.1
  for: transaction
  require: not (poi_kind == "trading_hub" and pow_kind == "trading_hub")
  severity: reject
  message: Both {poi} and {pow} are Trading Hubs.
  fix: Source the transaction at a generator, or sink it at a load.

- id: hub-owner-named
  cite: User's Guide 7.6.1, 8.2.4
  for: transaction
  derive:
    hub_owner_named: >
      has(source_owner if from_hub else sink_owner) or has(contract.source_owner if from_hub else contract.sink_owner)
      or (not has(contract) and unknown("the energy owner at the hub"))

- id: hub-owner-missing
  title: A transaction at a Trading Hub has an energy owner
  fault: Trading Hub transaction has no energy owner
  cite: User's Guide 7.6.1, 8.2.4
  note: An upload has no field for the owner, so NYISO's contract must have it. With neither in the input, it is unknown.
  for: transaction
  when: [from_hub != to_hub]
  require: hub_owner_named
  severity: reject
  doubt: the contract that was given may be incomplete, or out of date.
  message: Neither the transaction nor its contract names the owner of the energy at the hub.
  fix: Give source_owner or sink_owner, or add a TRAN_CONTRACT download.

- id: hub-unbalanced
  title: An owner takes as much out of a Trading Hub as it puts in, in each hour and market
  fault: Trading Hub position is unbalanced
  cite: User's Guide 7.6.1, 7.6.4; Dispatch Manual 6.1.1
  note: Another party may bid the other legs, so this warns.
  for: transaction
  when: [has(hub), not replaced]
  require: into_hub_mw == out_of_hub_mw
  at_stake_mw: mw
  severity: warning
  message: >
    At the hub of {hub}, {hub_owner} puts in {into_hub_mw} MW and takes out {out_of_hub_mw} MW. Unless other legs
    balance that by the close, none of these transactions is scheduled.
  fix: Add or change a leg, so that both come to the same MW.
