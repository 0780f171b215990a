"""Schedules and prices to statement lines, exact to the cent. Rules decide who pays for which MW."""
