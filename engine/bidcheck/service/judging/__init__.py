"""Verdicts, and the remembered facts that they rest on."""
