"""Build, run and cross-check seismic hazard models for the OpenQuake engine."""

__version__ = "0.1.0"
