"""One relation, or one family, a module. Each lists its own in `RELATIONS`."""
