"""Building a case: the facts of a run, with what the rules derive, as plain numbers."""
