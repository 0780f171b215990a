"""To NYISO and back: the upload that is written from checked bids, and NYISO's answer to it."""
