"""Solving a case: the formulation, the limits that give way, the pricing pass, and HiGHS."""
