"""Seismic sources, their magnitude distributions and their logic trees."""
