# The sections of the source texts, for docs/coverage.md. Which rules cover a section comes from their citations.
#   about          a few words on the section, not the text's own
#   no_rule        why no rule or table cites it; required, and shown, only while none does
#   in_code        what else carries it out: the scheduling or settlement code, or scenarios
#   left_out       what is not encoded, and why
#   also_cited_as  other ways in which a citation names it
texts:
  - title: Services Tariff 4.2, Day-Ahead
    cited_as: Services Tariff
    within: "4.2"
    sections:
      4.2.1: {about: Forecasts and bids, no_rule: &heading A heading with no text of its own.}
      4.2.1.1:
        about: What is due, and the three closing times
        left_out: >
          A forecast is missed only for a bus that has some bid for that day in the input. A bid does not say whether
          its fuel data is a revision, so any fuel data counts as one.
      4.2.1.2: {about: Hourly load forecasts by bus}
      4.2.1.3: {about: Supply bids other than Self-Committed Fixed, no_rule: *heading}
      4.2.1.3.1:
        about: Host Loads, storage, aggregations, services and advance bids
        left_out: >
          Rate Schedules 3 and 4 are not in hand, so eligibility for a service is taken from the registration. Whether
          an aggregation's curve is net cannot be told without its members' output. An eighth-day bid draws a notice,
          and is not copied.
      4.2.1.3.2:
        about: Curve steps, modes, wind, minimum generation and start-up
        left_out: Parameters that it leaves to ISO Procedures, beyond those that the User's Guide gives.
      4.2.1.3.3:
        about: Operating limits and response rates
        left_out: >
          Response rates are read from the registration, so a missing emergency rate is unchecked, not refused.
          Demand Side Resources are not asked for rates, since the text speaks of generators and aggregations.
      4.2.1.3.4:
        about: Storage parameters
        in_code: Scheduling keeps ISO-Managed storage, and no other, within its energy limits.
        left_out: >
          The level of Self-Managed storage in a flexible mode depends on its award, so it is unchecked until the
          Day-Ahead schedule is in the input. No rule follows the level in real time.
      4.2.1.4:
        about: Self-Committed Fixed offers
        left_out: Whether an aggregation's MW are net, as under 4.2.1.3.1.
      4.2.1.5: {about: Virtual supply, left_out: &virtual_hours "An hour with no bid is read as no MW, not as a fault."}
      4.2.1.6: {about: Virtual load, left_out: *virtual_hours}
      4.2.1.7:
        about: Requests for bilateral schedules
        left_out: The further information that it leaves to ISO Procedures, which are not in hand.
      4.2.1.8: {about: Purchases of energy, left_out: *virtual_hours}
      4.2.2:
        about: NYISO's statewide forecast
        no_rule: A duty of NYISO, which asks nothing of a bid.
        in_code: Scheduling takes the forecast as an input.
      4.2.3:
        about: The Day-Ahead commitment
        in_code: >
          Scheduling minimises bid cost over energy, reserves and regulation, lets a faster reserve stand in for a
          slower one, takes multi-hour transactions whole, and commits for forecast load in a second pass.
        left_out: >
          The network is zonal, and transfer limits and demand curves are inputs; no contingency or Reliability Rule is
          modelled. Imports taken for forecast load are not tested against a price cap, whose level the text does not
          give. A bid has no field for a Curtailment Initiation Cost.
      4.2.3.1:
        about: Commitments for reliability
        in_code: Scheduling commits requested units, and covers a deficiency from open bids and then from UOLe.
        left_out: >
          NYISO's postings, the timing of a Transmission Owner's request, supplemental offers from neighbouring systems
          and the moving of transmission outages, none of which the input describes.
      4.2.4:
        about: The week ahead, and long start-ups
        in_code: Scheduling chooses the long start-ups to begin or abort; settlement estimates their guarantee.
        left_out: >
          The peak, margin and imports are inputs. Attachment C, which sets the guarantee, is not in hand. The time of
          a commitment is not known, so a raised Minimum Generation Bid only warns.
      4.2.5:
        about: Posting the Day-Ahead schedule
        in_code: Scheduling writes schedules, and prices with their loss and congestion parts.
        left_out: Publication and confidentiality, which are duties of NYISO.
      4.2.6:
        about: Day-Ahead settlement
        in_code: Settlement prices each schedule and Trading Hub position.
        left_out: >
          Attachment B is not in hand: an LBMP is an input, or the solver's marginal cost.

  - title: Services Tariff 4.4, Real-Time
    cited_as: Services Tariff
    within: "4.4"
    sections:
      4.4.1: {about: Real-Time Commitment (RTC), no_rule: *heading}
      4.4.1.1:
        about: What RTC decides, and how far ahead
        in_code: Scheduling solves the run.
        left_out: RTC's own load and loss forecasts; the load forecast and loss factors are inputs.
      4.4.1.2:
        about: When Real-Time bids close
        left_out: The text does not name the HTP line, so its early close only warns.
      4.4.1.2.1:
        about: What a supplier may change after the Day-Ahead Market
        left_out: >
          Energy prices may rise, so no rule limits them for a unit that is merely scheduled; mitigated bids and other
          parts of the tariff that might are not in hand. Nor is Attachment D. Notice of a physical problem is given
          outside the bid.
      4.4.1.2.2:
        about: Real-Time transactions
        left_out: >
          The exceptions in Attachment N, which is not in hand. Its ban on schedule changes within the hour gives way to
          the variable scheduling of OATT 16.3.1, the later text.
      4.4.1.2.3: {about: Self-commitments by the quarter hour}
      4.4.1.2.4:
        about: Who may bid ISO-Committed Fixed
        left_out: A unit's use of fixed modes is judged on the same Dispatch Day only, since the text names no period.
      4.4.1.3:
        about: Hour-ahead external schedules
        no_rule: It describes RTC and points to other sections; the rules for it cite 4.4.1.4.
        in_code: Scheduling sets the next hour's transactions, then reports any that may need reducing.
        left_out: Curtailment under Attachment B, which is not in hand.
      4.4.1.4:
        about: The four RTC runs of an hour
        in_code: Scheduling gives binding and advisory starts, stops and external schedules.
      4.4.1.5:
        about: Prices for external transactions
        no_rule: It points to Attachment B, section 4.5 and OATT rate schedules, which are not in hand.
        in_code: Settlement uses the proxy bus price in the input.
        left_out: RTC prices at a constrained border, and the special pricing of some buses.
      4.4.2: {about: Real-Time Dispatch (RTD), no_rule: *heading}
      4.4.2.1:
        about: The five-minute dispatch
        in_code: Scheduling solves the run; its first step binds.
        left_out: The text does not give the order of the step lengths, which is an assumption.
      4.4.2.2:
        about: Real-Time prices
        no_rule: It asks nothing of a bid.
        in_code: Scheduling prices each step at the solver's marginal cost.
        left_out: Attachment B's method, which is not in hand, and prices at single generator buses; the model is zonal.
      4.4.2.3:
        about: Ten-minute units started for pricing
        in_code: Scheduling starts them when load cannot otherwise be met, and lets their start-up cost enter the price.
        left_out: The zero downward response rate; the unit's commitment is relaxed for pricing instead.
      4.4.2.4:
        about: Special Case Resource calls
        in_code: &conversion Settlement pays the converted reduction as energy.
        left_out: &program_rates >
          The program's own payment and the margin formula (Services Tariff Attachment J) are not in hand: the first is
          stated in MW, the second estimated. Reserves and regulation are not settled.
      4.4.2.5: {about: Emergency Demand Response calls, in_code: *conversion, left_out: *program_rates}
      4.4.2.6:
        about: Scarcity pricing
        left_out: The intervals are marked, but no scarcity price is worked out; those rules are not in hand.
      4.4.2.7:
        about: Posting and settling the real-time schedule
        in_code: Settlement balances energy at Real-Time prices.
        left_out: Publication and confidentiality, which are duties of NYISO. Reserves and regulation are not settled.
      4.4.3:
        about: Corrective action (RTD-CAM)
        in_code: Scheduling moves to UOLe when normal limits cannot meet the run.
        left_out: When to enter a mode is NYISO's choice, so the user names it.
      4.4.3.1: {about: The corrective modes}
      4.4.3.1.1:
        about: Reserve pickup
        in_code: Scheduling runs one ten-minute step, and lowers no unit in a large event.
      4.4.3.1.2:
        about: Maximum generation pickup
        in_code: Scheduling takes the area's running units towards UOLe at their emergency rates.
        left_out: The text gives the run no length; five minutes is an assumption.
      4.4.3.1.3:
        about: New base points at once, with no commitment
        no_rule: &mode The rules and the table that cite 4.4.3.1 set its steps and powers.
        in_code: Scheduling runs it as `asap`.
      4.4.3.1.4: {about: "The same, with ten-minute starts", no_rule: *mode, in_code: Scheduling runs it as `asap-commit`.}
      4.4.3.1.5: {about: The return to normal dispatch, no_rule: *mode, in_code: Scheduling runs it as `re-sequencing`.}
      4.4.3.2:
        about: Prices and guarantees in corrective action
        in_code: Scheduling prices the run; settlement estimates the guarantee.
        left_out: Attachments B and C, which are not in hand.
      4.4.4.3:
        about: Posting corrective commitments; numbered so in the redline
        no_rule: A duty of NYISO, which asks nothing of a bid.
        in_code: Scheduling writes a run's instructions together with its prices.

  - title: OATT 16.3, Transactions
    cited_as: OATT
    within: "16.3"
    sections:
      16.3.1:
        about: What a request for a bilateral holds
        left_out: >
          The list of variably scheduled buses is not in hand, so that rule is unchecked until its table is filled.
          Nor is it known which proxy buses are for imports and which for exports. A NERC tag is only looked for, and
          only on external transactions, since the internal upload has no field for one.
      16.3.2:
        about: Which market evaluates a request
        no_rule: A duty of NYISO, which asks nothing of a bid.
        in_code: Scheduling takes transactions into the Day-Ahead and real-time runs.
      16.3.3: {about: Scheduling bilaterals, no_rule: *heading}
      16.3.3.1:
        about: All bids are evaluated together
        in_code: Scheduling takes each external bid as one block at one price, within transfer and ramp limits.
        left_out: Working out those limits; they are inputs.
      16.3.3.2: {about: Internal bilaterals, in_code: Scheduling grants the MW asked for.}
      16.3.3.3: {about: Exports, in_code: &on_its_bid "Scheduling sets the energy on its bid, within the border's limit."}
      16.3.3.4: {about: Imports, in_code: *on_its_bid}
      16.3.3.5: {about: Wheels, in_code: *on_its_bid}
      16.3.3.6: {about: No non-firm service}
      16.3.3.7:
        about: Scheduled Lines
        left_out: Attachment N is not in hand, and a notice says that it was not checked.
      16.3.3.8:
        about: The eight prohibited paths, and adding more
        left_out: >
          The filing and the Market Monitoring Unit's part, which are not a bidder's. No path added since this text is
          in hand.
      16.3.4:
        about: Curtailment and transmission service
        in_code: Scheduling cuts a Scheduled Line's transactions by reservation priority, where the input gives it.
      16.3.4.1:
        about: Charges on imports
        in_code: &usage Settlement prices the usage charge, and estimates the imbalance charge at the LBMP.
        left_out: &imbalance_rate The imbalance rate of OATT Rate Schedule 4, which is not in hand.
      16.3.4.2: {about: "Charges on exports, internal bilaterals and wheels", in_code: *usage, left_out: *imbalance_rate}
      16.3.4.2.1:
        about: Generators whose service follows their output
        left_out: Contract and in-service dates are not tested; the registration states the exemption.
      16.3.4.2.1.1: {about: Old contracts, no_rule: "It is a case of `exempt-generator`, which cites 16.3.4.2.1."}
      16.3.4.2.1.2:
        about: District steam units
        no_rule: It is a case of `exempt-generator`, with the parameter `district_steam_cap`.
        left_out: &cap The cap is applied among the units in the input, not across the state.
      16.3.4.2.3:
        about: Intermittent and run-of-river units; numbered so in the text
        no_rule: It is a case of `exempt-generator`, with the parameter `additional_intermittent_cap`.
        left_out: *cap
      16.3.4.3: {about: "No non-firm service, again"}
      16.3.4.4:
        about: The order of relieving a security violation
        in_code: Scheduling takes the steps in order, as `curtail`.
        left_out: The violation is an input, and each MW moved at its place counts as one MW of relief.
      16.3.4.4.1: {about: Redispatch and commit}
      16.3.4.4.2: {about: Curtail external transactions}
      16.3.4.4.3: {about: Ask for manual operation, left_out: Who volunteers is an input.}
      16.3.4.4.4: {about: Decommit in over-generation}
      16.3.4.4.5:
        about: Other emergency procedures
        left_out: They are not in hand, so only the MW still wanting are reported.

  - title: ICAP Manual Attachment M, CLR, ELR and ambient units
    cited_as: ICAP Manual Attachment M
    sections:
      Registration:
        about: Applying for a status; items 1 to 4
        also_cited_as: [Registration 1, Registration 2, Registration 3, Registration 4]
        left_out: >
          Papers and explanations are checked for being there, not for what they say. Delivery by post and NYISO's
          review happen outside the input.
      Upper Operating Limits:
        about: Both limits, and who may bid under the obligation
        also_cited_as: [footnote 1]
        left_out: >
          What a unit can achieve is known only from its registered maximum and ambient curves. The rules that demand
          both limits cite Services Tariff 4.2.1.3.3.
      ICAP obligation:
        about: The defined term
        left_out: The ICAP equivalent of UCAP sold and New York's share are inputs; the manual's Attachment J is not in hand.
      Daily energy limit: {about: "The defined term, and its formula", also_cited_as: [footnote 2]}
      "1.1":
        about: Capacity Limited Resources
        also_cited_as: [footnote 3, footnote 4]
        in_code: Scheduling moves every unit to UOLe when reliability cannot be met on UOLn.
        left_out: >
          A CLR's description is prose, so its UOLn is compared only with an ambient curve. A derate is compared with the
          Day-Ahead UOLn, even one asked for in real time. Balancing is settled for energy, not reserves or regulation.
      "1.2":
        about: Energy Limited Resources
        also_cited_as: [footnote 5, footnote 6]
        in_code: Scheduling moves to UOLe as under 1.1; settlement estimates the margin payment.
        left_out: >
          As in example 2, the solver does not hold an ELR to its daily limit; a notice follows instead. The hours in
          which NYISO wants the energy are its choice, and enter as a schedule change. The margin formula is not in hand.
      "1.3":
        about: Ambient condition-dependent units
        left_out: The text gives no way to read a curve; linear interpolation, level beyond the ends, is an assumption.
      "1.4":
        about: Example 1, a CLR
        no_rule: >
          An example, not a provision. Its offers are scenarios in
          [attachment_m_offers.feature](../features/capacity/attachment_m_offers.feature).
      "1.5":
        about: Example 2, an ELR
        in_code: Its offers and derates are scenarios in the same file as example 1's.

  - title: Operations Manual 5.7, Supplemental Resource Evaluation
    cited_as: Operations Manual
    within: "5.7"
    sections:
      "5.7":
        about: The end of the procedure for choosing units; its own number is cut off
        in_code: Scheduling covers a deficiency as `sre`, by the whole procedure of Dispatch Manual 6.7.
        left_out: The announcements that ask for more bids.
      5.7.12:
        about: Prices, guarantees and who pays
        also_cited_as: [table 5.9]
        in_code: Settlement prices the energy, and estimates the guarantee.
        left_out: >
          Attachment C's guarantee and Attachment H's mitigation, neither of which is in hand.
          The bearer of a replacement cost is named, but no amount is charged.

# Any other rule that cites the User's Guide is listed after these, under its own title.
guide_validations:
  - {section: "8.1.2", about: "Each header record ends with an ampersand", rules: [upload-header]}
  - {section: "8.1.2", about: "The header gives a user id and a password", rules: [upload-credentials]}
  - {section: "8.1.3", about: "Numbers are plain", rules: [upload-number]}
  - {section: "8.2", about: "Dates are month/day/year", rules: [upload-date]}
  - {section: "8.2.1", about: "The market is written DAM or HAM", rules: [upload-code]}
  - {section: "8.2.1-8.2.4", about: "Values fit their fields' sizes, in every template", rules: [upload-field-size]}
  - {section: "8.2.1", about: "A fuel type is a numeric id", rules: [upload-number]}
  - {section: "7.4.1, 8.2.1", about: "A bid has a mode, written as a code from 3 to 6", rules: [bid-mode-invalid, upload-code]}
  - {section: "7.4", about: "A scheduled unit changes its mode only as figure 54 allows", rules: [mode-changed]}
  - {section: "7.4", about: "Co-located storage leaves room for a Fixed Block Unit", rules: [co-located-storage-over-limit]}
  - {section: "7.4", about: "A capacity supplier bids every hour, or supplies a bilateral", rules: [capacity-hour-not-bid]}
  - {section: "7.4.1", about: "Beginning Energy Level, expiration and CSR outage type are for Day-Ahead bids", rules: [day-ahead-field-in-real-time]}
  - {section: "7.4.1", about: "A unit that is not fuel-indexed gives no fuel price", rules: [fuel-price-not-indexed]}
  - {section: "8.2.1", about: "Opportunity costs match the curve's steps", rules: [opportunity-costs-unmatched]}
  - {section: "7.4.1", about: "A Planned outage was scheduled over 48 hours ahead", rules: [planned-outage-too-near]}
  - {section: "7.4.1", about: "Only storage has a Lower Operating Limit", rules: [lower-limit-not-allowed]}
  - {section: "7.4.1", about: "A behind-the-meter resource's UOLn is net of Host Load", rules: [normal-limit-ignores-host-load]}
  - {section: "7.4.1", about: "No other resource gives a Host Load", rules: [host-load-not-allowed]}
  - {section: "7.4.1", about: "Quarter hours differ in real time only", rules: [self-schedule-varies-day-ahead]}
  - {section: "7.4.1", about: "Self-committed MW need a self-committed mode", rules: [self-schedule-ignored]}
  - {section: "7.4.1", about: "All four quarter hours are filled", rules: [self-commitment-quarters]}
  - {section: "7.4.1, 8.2.1", about: "Minimum generation has its MW and its cost", rules: [minimum-generation-half-given, self-committed-minimum-missing, self-committed-minimum-empty]}
  - {section: "7.4.1", about: "A unit whose minimum is its UOL gives no curve", rules: [curve-without-range]}
  - {section: "7.4.1", about: "The curve reaches UOLe", rules: [curve-short-of-emergency-limit, curve-short-of-obligation]}
  - {section: "7.4.1", about: "A unit with no curve is evaluated at its minimum", rules: [curve-absent, curve-short-of-obligation]}
  - {section: "7.4.1", about: "Each reserve that the unit is qualified for has a price", rules: [qualified-reserve-unpriced, reserve-price-missing]}
  - {section: "6.2.3", about: "A reserve is bid only with its flag", rules: [reserve-not-qualified]}
  - {section: "7.4.1, 8.3.6", about: "Regulation is bid only with its flag", rules: [regulation-not-qualified]}
  - {section: "7.4.1, 8.3.6", about: "Energy is bid only with its flag", rules: [energy-not-qualified, mode-not-qualified]}
  - {section: "7.3.1", about: "The minimum run time is 24 hours at most", rules: [minimum-run-too-long]}
  - {section: "7.3.1", about: "A unit allows up to nine stops", rules: [stops-per-day-out-of-range]}
  - {section: "7.3", about: "An aggregation gives no commitment parameters", rules: [commitment-data-not-allowed]}
  - {section: "7.5.1", about: "After the close only the forecast changes, until noon after the day", rules: [day-ahead-bid-late]}
  - {section: "7.5.1", about: "Interruptible load needs a qualified bus", rules: [bus-not-interruptible]}
  - {section: "7.5.1", about: "Price caps need a bus that is registered for them", rules: [bus-not-price-capped]}
  - {section: "7.5.1", about: "Forecasts run a week ahead, as advice", rules: [week-of-forecasts-advised]}
  - {section: "7.7.5", about: "A virtual bid has no interruptible fields", rules: [virtual-bid-interruptible]}
  - {section: "7.6.1", about: "An internal transaction has a User Reference", rules: [user-reference-missing]}
  - {section: "7.6.1", about: "A User Reference belongs to one transaction", rules: [user-reference-reused]}
  - {section: "7.6.1", about: "No transaction has a Trading Hub at both ends", rules: [hub-at-both-ends]}
  - {section: "7.6.1, 7.6.4", about: "A position at a Trading Hub balances", rules: [hub-unbalanced]}
  - {section: "7.6.1", about: "A NERC tag is used once in an hour and market", rules: [nerc-tag-in-use]}

beyond: >
  Rules also cite the price bounds of Services Tariff 21, NYISO's Transmission and Dispatch Operations Manual (Manual 12,
  "Dispatch Manual"), its Day-Ahead Scheduling Manual (Manual 11, "Day-Ahead Manual") and its undated list of validation
  messages (report P-10). None is covered section by section. These are the known gaps:
left_out_beyond:
  Who may bid for a resource, passwords, and credit: Only NYISO holds these.
  Reference levels: Only NYISO holds them, so a price above the bid cap draws a notice.
  Whether a NERC tag's codes are valid and match the bid: No list of the codes is in hand.
  A User Reference reused days apart: It is compared within the day, with the next day, and with a TRAN_CONTRACT download.
  Firm settlement of reserves and regulation: Rate Schedules 3 and 4 of the Services Tariff are not in hand, so statements give estimates.
