"""The book of standing bids: bids, amendments, deletions and NYISO's answers as events, in the order of the evidence."""
