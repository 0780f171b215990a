"""Scheduling jobs and statements."""
