"""Faults as NRML."""
