"""Findings as a report, and the report in each output format."""
