"""What an operator watches: the log of events, and metrics."""
