"""One reader for each family of catalogue files. Each gives raw events, which `read_catalogue` then checks."""
