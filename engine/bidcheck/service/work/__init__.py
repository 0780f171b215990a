"""A request as a piece of work: where it runs, and how it is committed before its reply."""
