- id: party-not-registered
  title: A party that bids is among the registrations given
  fault: Bidder is not among the registrations given
  cite: User's Guide 8.2
  note: NYISO takes a name or PTID only exactly as it holds it. The registrations given may not be all, so this warns.
  for: [supply_bid, load_bid, commitment]
  when: [known(resource) or unregistered(subject)]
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

- id: point-not-registered
  title: A transaction's points in New York are zones, or among the registrations given
  fault: Transaction's point is not among the registrations given
  cite: User's Guide 8.2.4
  for: transaction
  require: stranger == ""
  severity: warning
  message: "{stranger} is not among the registrations given, so what kind of point it is stays unchecked."
  fix: >
    {"Did you mean " if has(nearest_registered(stranger)) else "Check the spelling"}{first_given(nearest_registered(stranger), "")}{"? If not," if has(nearest_registered(stranger)) else ", or"}
    register it with its kind, such as load or generator.

- id: resource-inactive
  title: Only a generator or load bus that NYISO lists as active bids
  fault: Resource is not active
  cite: User's Guide 8.3.6, 8.3.8
  for: [supply_bid, load_bid]
  when: [has(resource.active)]
  require: resource.active
  severity: reject
  message: "{subject} is listed as inactive."
  fix: Ask NYISO to make it active, or take the bid out.
