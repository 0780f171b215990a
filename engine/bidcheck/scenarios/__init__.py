"""Gherkin scenarios: the steps that they are written in, and running them against a rule set."""
