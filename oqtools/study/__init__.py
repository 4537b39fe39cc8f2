"""study.toml and its tables, as one validated and immutable `Study`."""
