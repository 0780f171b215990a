"""The rules described for people: listings, the generated catalogue, and differences between rule sets."""
