"""Rules and facts to derived facts and findings."""
