- id: aggregation-curve-missing
  title: A DER Aggregation bids one continuous curve, net of its withdrawals
  fault: Aggregation has no energy curve
  cite: Services Tariff 4.2.1.3.1
  assumption: The text speaks of Day-Ahead bids. It is taken to bind Real-Time bids too, through section 4.4.1.2.1.
  for: supply_bid
  when: [resource.kind == "der_aggregation"]
  require: has(curve.mw)
  severity: reject
  message: The aggregation's bid has no energy curve.
  fix: Give one curve of net MW.

- id: aggregation-cannot-withdraw
  title: A DER Aggregation withdraws only if a member is Withdrawal-Eligible
  fault: Aggregation withdraws with no member that may
  cite: Services Tariff 4.2.1.3.1, 4.2.1.4
  assumption: >
    The text speaks of Day-Ahead bids. It is taken to bind Real-Time bids too, through section 4.4.1.2.1. It asks for an
    eligible member; an aggregation that is itself registered as Withdrawal-Eligible is taken to have one.
  for: supply_bid
  when: [resource.kind == "der_aggregation", withdraws]
  require: resource.can_withdraw
  severity: reject
  message: The bid withdraws energy, but no member is a Withdrawal-Eligible Generator.
  fix: Offer no negative MW.

- id: aggregation-withdrawal-mode
  title: A DER Aggregation withdraws Day-Ahead only in a self-committed mode
  fault: Aggregation withdraws in an ISO-Committed mode
  cite: Services Tariff 4.2.1.3.1, 4.2.1.4
  assumption: >
    The text allows withdrawal in the two self-committed modes and is silent on the others, which are taken to be
    barred.
  for: supply_bid
  when: [market == "DA", resource.kind == "der_aggregation", withdraws]
  require: self_committed
  severity: reject
  message: The bid withdraws energy, but is {mode}.
  fix: Bid Self-Committed Flexible or Self-Committed Fixed.

- id: aggregation-members-known
  cite: Services Tariff 4.2.1.3.1
  for: supply_bid
  derive:
    members_listed: has(resource.members.kind) or unknown("resource.members")

- id: aggregation-service-unqualified
  title: An aggregation offers only the services for which every member qualifies
  fault: Aggregation offers a service that a member is not qualified for
  cite: Services Tariff 4.2.1.3.1
  for: supply_bid
  when: [aggregation, offers_regulation or offers_spinning_reserve or offers_non_sync_reserve]
  require:
    - not offers_regulation or (members_listed and all(resource.members.regulation))
    - not offers_spinning_reserve or (members_listed and all(resource.members.spinning_reserve))
    - not offers_non_sync_reserve or (members_listed and all(resource.members.non_sync_reserve))
  severity: reject
  message: The bid offers a service for which some member of the aggregation is not qualified.
  fix: Offer only what every member can provide.

- id: several-units-at-one-point
  cite: Services Tariff 4.2.1.3.1
  for: resource
  derive:
    barred_from_synchronised_services: >
      (kind == "behind_the_meter" and multi_unit)
      or any(members.kind == "generator" or (members.kind == "storage" and not members.inverter_based))

- id: synchronised-service-not-allowed
  title: Generating units that bid as part of a group offer no regulation or spinning reserve
  fault: Grouped units offer regulation or spinning reserve
  cite: Services Tariff 4.2.1.3.1
  note: An aggregation is exempt if all its generating units are inverter-based storage.
  for: supply_bid
  when: [resource.barred_from_synchronised_services]
  require: [not offers_regulation, not offers_spinning_reserve]
  severity: reject
  message: This resource is not qualified for regulation or spinning reserve, and the bid offers one.
  fix: Take out the regulation offer and the spinning reserve prices.
