import os
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def data_dir():
    """The folder of public catalogues, faults and reference results."""
    folder = os.environ.get("OQTOOLS_DATA")
    if not folder or not Path(folder).is_dir():
        pytest.skip("set OQTOOLS_DATA to the folder of public data")
    return Path(folder)


@pytest.fixture(scope="session")
def cli():
    """Run the real command in a new process."""

    def run(*arguments, cwd=None):
        command = [sys.executable, "-m", "oqtools", *map(str, arguments)]
        return subprocess.run(command, cwd=cwd, capture_output=True, text=True, env=os.environ | {"COLUMNS": "200"})

    return run
