"""Run the OpenQuake engine and read what it exports."""
