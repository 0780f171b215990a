"""What scheduling and settlement share: typed records, the timeline, bid costs and prices."""
