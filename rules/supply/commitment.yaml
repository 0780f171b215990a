- id: minimum-generation-missing
  title: An ISO-Committed generator gives a Minimum Generation Bid
  fault: Minimum Generation Bid is missing
  cite: Services Tariff 4.2.1.3.2, 4.4.1.2.4; User's Guide 7.4.1
  assumption: An offer of regulation alone is taken to be exempt, though the tariff makes no such exception.
  for: supply_bid
  when: [needs_commitment_bids]
  require: has(min_gen_mw) or has(min_gen_cost)
  severity: reject
  message: The bid is {mode} and has no Minimum Generation Bid.
  fix: Give the minimum generation MW and its cost per hour; both may be 0.

- id: minimum-generation-half-given
  title: A Minimum Generation Bid has both MW and a cost
  fault: Minimum Generation Bid lacks its MW or its cost
  cite: Services Tariff 4.2.1.3.2; User's Guide 7.4.1
  for: supply_bid
  when: [iso_committed]
  require: has(min_gen_mw) == has(min_gen_cost)
  severity: reject
  message: Minimum generation MW is {min_gen_mw} and its cost is {min_gen_cost}.
  fix: Give both; either may be 0.

- id: self-committed-minimum-missing
  title: A Self-Committed Flexible generator's upload gives minimum generation MW and its cost
  fault: Self-Committed Flexible upload gives no minimum generation
  cite: User's Guide 7.4.1, 8.2.1
  for: supply_bid
  when: [mode == "Self-Committed Flexible", origin == "upload", resource.kind == "generator"]
  require: [has(min_gen_mw), has(min_gen_cost)]
  severity: reject
  message: Minimum generation MW is {min_gen_mw} and its cost is {min_gen_cost}.
  fix: Give both; the cost may be 0.

- id: self-committed-minimum-empty
  title: A self-committed generator gives minimum generation MW and its cost
  fault: Self-committed generator gives no minimum generation
  cite: User's Guide 7.4.1, 8.2.1
  note: NYISO has published Self-Committed Fixed bids without them, and other bids can gain them before they are uploaded.
  for: supply_bid
  when: [self_committed, fixed or origin != "upload", resource.kind == "generator"]
  require: [has(min_gen_mw), has(min_gen_cost)]
  severity: warning
  message: Minimum generation MW is {min_gen_mw} and its cost is {min_gen_cost}; the User's Guide asks for both.
  fix: Give both; the cost may be 0.

- id: minimum-below-physical
  title: Minimum generation is not under the physical minimum
  fault: Minimum generation is below the physical minimum
  cite: User's Guide 7.4.1
  note: An hour with a UOLn of 0 offers nothing in normal conditions, and NYISO's published bids give it a minimum of 0.
  for: supply_bid
  when: [not bids_nothing]
  require: min_gen_mw >= resource.physical_min_mw
  severity: reject
  message: Minimum generation of {min_gen_mw} MW is under the physical minimum of {resource.physical_min_mw} MW.
  fix: >
    Bid at least {resource.physical_min_mw} MW{", and raise UOLn to match; or bid 0 for both" if uol_n < resource.physical_min_mw else ""}.

- id: minimum-above-normal-limit
  title: Minimum generation is not over UOLn
  fault: Minimum generation is above UOLn
  cite: User's Guide 7.4.1
  assumption: >
    The Guide calls UOLn the highest schedule, but does not say that a minimum above it is refused. It is taken to be.
  for: supply_bid
  require: min_gen_mw <= uol_n
  severity: reject
  message: Minimum generation of {min_gen_mw} MW is over UOLn of {uol_n} MW.
  fix: >
    {"Bid 0 for both the minimum and UOLn" if uol_n == 0 or if_unknown(uol_n < resource.physical_min_mw, false) else "Lower the minimum to UOLn or less"},
    or raise UOLn to at least {min_gen_mw} MW.

- id: start-up-bid-missing
  title: An ISO-Committed generator gives a Start-Up Bid, or has a start-up curve
  fault: Start-Up Bid is missing
  cite: Services Tariff 4.2.1.3.2, 4.4.1.2.4; User's Guide 7.3, 7.4.1
  assumption: An offer of regulation alone is taken to be exempt, though the tariff makes no such exception.
  for: supply_bid
  when: [needs_commitment_bids]
  require: has(start_up_cost) or (has(commitment.start_up_curve.cost) and not resource.reliability_must_run)
  severity: reject
  message: The bid is {mode} and has no Start-Up Bid, nor a start-up curve that it may fall back on.
  fix: Give a start-up cost, which may be 0.

- id: start-up-cost-self-committed
  title: A self-committed upload leaves the start-up cost empty
  fault: Self-committed upload gives a start-up cost
  cite: User's Guide 8.2.1
  for: supply_bid
  when: [self_committed, origin == "upload"]
  require: not has(start_up_cost)
  severity: reject
  message: The bid is {mode}, yet gives a start-up cost of {start_up_cost}.
  fix: Leave field 10 empty; not even 0 is taken.

- id: start-up-cost-will-be-refused
  title: A self-committed bid must lose its start-up cost before it is uploaded
  fault: Self-committed bid has a start-up cost that an upload may not
  cite: User's Guide 8.2.1
  for: supply_bid
  when: [self_committed, origin == "own"]
  require: not has(start_up_cost)
  severity: warning
  message: The bid is {mode}, yet gives a start-up cost of {start_up_cost}, which NYISO refuses in an upload.
  fix: Leave the start-up cost empty.

- id: wind-mode
  title: Wind bids ISO-Committed Flexible
  fault: Wind is not ISO-Committed Flexible
  cite: Services Tariff 4.2.1.3.2, 4.4.1.2.1
  assumption: >
    The tariff names Intermittent Power Resources. Any resource whose fuel is wind is taken for one, even an
    aggregation.
  for: supply_bid
  when: [resource.fuel == "wind"]
  require: mode == "ISO-Committed Flexible"
  severity: reject
  message: A wind resource may not bid {mode}.
  fix: Bid ISO-Committed Flexible.

- id: wind-commitment-costs
  title: Wind bids zero minimum generation and zero start-up cost
  fault: Wind bids a minimum generation or start-up cost
  cite: Services Tariff 4.2.1.3.2, 4.4.1.2.1
  for: supply_bid
  when: [resource.fuel == "wind", resource.kind == "generator"]
  require:
    - has(min_gen_mw) and min_gen_mw == 0
    - has(min_gen_cost) and min_gen_cost == 0
    - has(start_up_cost) and start_up_cost == 0
  severity: reject
  message: Minimum generation is {min_gen_mw} MW at {min_gen_cost}, and the start-up cost is {start_up_cost}.
  fix: Enter 0 in all three fields.

- id: committed-ahead
  cite: Services Tariff 4.2.4; Operations Manual 5.7.12
  assumption: A unit is taken not to be committed when the input holds neither an earlier bid nor a list of commitments.
  for: supply_bid
  derive:
    committed_ahead: (known(earlier_bid) or known(sre_commitment)) and sre_commitment.committed

- id: binding-minimum-generation-raised
  title: A long start-up unit that NYISO has committed is bound by its Minimum Generation Bid
  fault: Committed long start-up unit raises its Minimum Generation Bid
  cite: Services Tariff 4.2.4; Operations Manual 5.7.12
  note: The input does not say when the unit was committed, and a rise before then is allowed, so this only warns.
  assumption: >
    The tariff binds a unit that needs more than a day to start, and only for its first day of output. Exactly a day is
    taken to count, and every committed hour to be bound, as in the manual.
  for: supply_bid
  when: [market == "DA", committed_ahead, start_days >= 1]
  require: min_gen_cost <= earlier_bid.min_gen_cost
  severity: warning
  message: >
    The unit is committed for the hour, and its minimum generation cost rises from {earlier_bid.min_gen_cost}
    to {min_gen_cost}.
  fix: Bid at most {earlier_bid.min_gen_cost}, unless the commitment came after this bid.
