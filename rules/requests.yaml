- id: deletion-late
  title: A bid is deleted only before its market closes
  fault: Deletion is late
  cite: User's Guide 7.4.2, 7.5.2
  note: The Guide says so of generator and load bids.
  assumption: A transaction, like a generator or load bid, may be deleted only until its market closes.
  for: deletion
  require: submitted_at <= closes_at
  severity: reject
  message: The market closed at {closes_at}; the deletion is sent at {submitted_at}.
  fix: It is too late to delete this bid, which still stands.

- id: deletion-of-unseen-bid
  title: A deletion by bid id can be followed only with the bid in hand
  fault: Deleted bid is not in the input
  cite: User's Guide 8.2.6, 8.2.7, 8.2.8
  assumption: >
    The Guide allows a deletion by bid id alone. It is reported because it may leave a capacity obligation unmet.
  for: deletion_by_id
  require: found
  severity: breach
  doubt: the bid may be one that no obligation depends on.
  message: No input holds the bid {subject}, so bidcheck cannot tell which hour its deletion leaves without a bid.
  fix: Add NYISO's response or download that lists the bid. If it is there, check the kind of bid that is deleted.

- id: deletion-id-of-another-hour
  title: A deletion's bid id and its hour name the same bid
  fault: Deletion's bid id is that of another hour
  cite: User's Guide 8.2.6, 8.2.7, 8.2.8
  note: What NYISO does when the two conflict is not known.
  assumption: NYISO may refuse a deletion whose bid id and hour name different bids.
  for: deletion
  when: [has(bid_id)]
  require: not id_of_another_hour
  severity: reject
  doubt: NYISO may go by the id or by the hour, and delete a bid that you meant to keep.
  message: The bid {bid_id} is for another hour or market than this deletion names.
  fix: Give the id of this hour's bid, or leave the id out.

- id: confirmation-incomplete
  title: A confirmation names its bid by the bid id, or by the transaction id and the hour
  fault: Confirmation does not identify its bid
  cite: User's Guide 8.2.5
  note: The Guide recommends the bid id, and does not say what else is enough, so this warns.
  for: confirmation
  require: has(bid_id) or (has(transaction_id) and has(bid_hour))
  severity: warning
  message: The confirmation of {subject} does not say which bid it is for.
  fix: Give the bid id.

- id: confirmation-deadline
  cite: User's Guide 7.6.1, 7.6.3
  note: >
    A confirmation does not name its market. Unless the input holds the bid with its number, only the later, Real-Time
    close is held against it.
  for: confirmation
  derive:
    confirm_by: at(day_ahead_bid_day - 1, day_ahead_close) if has(day_ahead_bid_day) else bid_hour - real_time_lead

- id: confirmation-late
  title: A transaction is confirmed before its market closes
  fault: Confirmation is late
  cite: User's Guide 7.6.1
  for: confirmation
  require: submitted_at <= confirm_by
  severity: reject
  message: The market had closed by {confirm_by}; the confirmation is sent at {submitted_at}.
  fix: Confirm a Day-Ahead bid by {day_ahead_close} on the day before, and a Real-Time bid {real_time_lead} before its hour.
