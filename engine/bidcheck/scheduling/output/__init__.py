"""A schedule as facts for later runs, and as text, tables and plots for people."""
