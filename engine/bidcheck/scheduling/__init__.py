"""Scheduling: rules decide policy, one formulation serves every run, and HiGHS solves it."""
