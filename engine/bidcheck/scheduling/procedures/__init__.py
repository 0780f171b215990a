"""What follows a schedule or stands beside it: SRE, curtailment, verification, and bids against given prices."""
