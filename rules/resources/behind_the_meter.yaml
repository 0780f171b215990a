- id: host-load-needs-registration
  title: A supplier that serves a Host Load takes part only as Behind-the-Meter Net Generation
  fault: Supplier with a Host Load is not registered as behind-the-meter
  cite: Services Tariff 4.2.1.3.1
  note: The registration says whether the supplier serves such a Host Load.
  for: supply_bid
  when: [market == "DA", resource.serves_host_load]
  require: behind_the_meter
  severity: reject
  message: The resource serves a Host Load, but is registered as {resource.kind}.
  fix: Register it as a Behind-the-Meter Net Generation Resource.

- id: host-load-forecast-missing
  title: A behind-the-meter resource forecasts its Host Load for each hour
  fault: Host Load forecast is missing
  cite: Services Tariff 4.2.1.1
  for: supply_bid
  when: [market == "DA", behind_the_meter]
  require: has(host_load_mw)
  severity: reject
  message: The bid has no Host Load forecast.
  fix: Give the Host Load in MW.

- id: host-load-not-allowed
  title: Only a behind-the-meter resource gives a Host Load
  fault: Host Load is given by a resource that is not behind-the-meter
  cite: User's Guide 7.4.1
  for: supply_bid
  when: [has(host_load_mw)]
  require: behind_the_meter
  severity: reject
  message: The bid gives a Host Load, but the resource is registered as {resource.kind}.
  fix: Leave the Host Load empty.

- id: host-load-negative
  title: A Host Load is not negative
  fault: Host Load is negative
  cite: User's Guide 7.4.1
  note: The Guide does not say that such a bid is refused, so this warns.
  for: supply_bid
  when: [behind_the_meter]
  require: host_load_mw >= 0
  severity: warning
  message: The Host Load is {host_load_mw} MW.
  fix: Check the sign; give the MW that the host consumes, 0 or more.

- id: behind-the-meter-mode
  title: A behind-the-meter resource bids in a self-committed mode
  fault: Behind-the-meter resource is not self-committed
  cite: User's Guide 7.4
  for: supply_bid
  when: [behind_the_meter]
  require: self_committed
  severity: reject
  message: A Behind-the-Meter Net Generation Resource may not bid {mode}.
  fix: Bid Self-Committed Flexible or Self-Committed Fixed.

- id: emergency-limit-above-injection-limit
  title: A behind-the-meter resource's UOLe is within its Injection Limit
  fault: UOLe is above the Injection Limit
  cite: Services Tariff 4.2.3; User's Guide 7.4.1
  for: supply_bid
  when: [behind_the_meter]
  require: uol_e <= resource.injection_limit_mw
  severity: reject
  message: UOLe of {uol_e} MW is above the Injection Limit of {resource.injection_limit_mw} MW.
  fix: Bid at most {resource.injection_limit_mw} MW.

- id: normal-limit-ignores-host-load
  title: A behind-the-meter resource's UOLn is net of its Host Load
  fault: UOLn leaves no room for the Host Load
  cite: User's Guide 7.4.1
  for: supply_bid
  when: [behind_the_meter]
  require: uol_n <= max(registered_max_mw - host_load_mw, 0)
  severity: reject
  message: UOLn of {uol_n} MW is more than is left of {registered_max_mw} MW after a Host Load of {host_load_mw} MW.
  fix: Bid at most {max(registered_max_mw - host_load_mw, 0)} MW.

- id: steps-within-host-load
  title: Only steps above the Host Load are considered
  fault: Steps within the Host Load will be passed over
  cite: Services Tariff 4.2.1.3.1, 4.2.3; User's Guide 7.4.1
  assumption: The curve's MW are taken as gross, though the Guide has UOLn and self-committed MW net of the Host Load.
  for: supply_bid
  when: [behind_the_meter]
  require: min(curve.mw) > host_load_mw
  severity: notice
  message: NYISO will pass over the steps up to the Host Load of {host_load_mw} MW.
  fix: Price the MW that you want considered above {host_load_mw} MW.

- id: host-load-raised
  title: A Real-Time Host Load leaves room for the Day-Ahead schedule
  fault: Host Load leaves no room for the Day-Ahead schedule
  cite: User's Guide 7.4.1
  assumption: >
    The Guide bars a rise that makes the Day-Ahead schedule infeasible. Only scheduled energy is counted, not reserves
    or regulation.
  for: supply_bid
  when: [market == "RT", has(host_load_mw), not before_awards]
  require: host_load_mw <= day_ahead_bid.host_load_mw or registered_max_mw - host_load_mw >= day_ahead_schedule.energy_mw
  severity: reject
  message: A Host Load of {host_load_mw} MW leaves too little for the Day-Ahead schedule of {day_ahead_schedule.energy_mw} MW.
  fix: Give at most {max(day_ahead_bid.host_load_mw, registered_max_mw - day_ahead_schedule.energy_mw)} MW.
