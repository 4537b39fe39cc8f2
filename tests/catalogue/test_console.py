"""What the commands print: their help, and values that are not numbers."""

import re

import numpy as np
import pandas as pd
import pytest
from typer.main import get_command
from typer.testing import CliRunner

from oqtools.cli import app
from oqtools.cli.study import _print_hazard

ROOT = get_command(app)
COMMANDS = {"": ROOT, **ROOT.commands}
COMMANDS |= {f"catalogue {name}": command for name, command in ROOT.commands["catalogue"].commands.items()}


@pytest.mark.parametrize("name", COMMANDS)
def test_help_says_what_each_option_takes_and_does(name):
    result = CliRunner().invoke(app, [*name.split(), "--help"], catch_exceptions=False)
    assert not re.search(r"[<{]|None|False", result.output)
    for parameter in COMMANDS[name].params:
        assert parameter.help.endswith(".")
        assert bool(parameter.metavar) != isinstance(parameter.default, bool), parameter.name
        assert (parameter.metavar or parameter.opts[0]) in result.output


@pytest.mark.parametrize(("sites", "shown"), [(3, "over 2"), (100, "0.100 to over 2")])
def test_hazard_beyond_the_highest_level_is_not_passed_over(capsys, sites, shown):
    keys = {"site": [f"s{i}" for i in range(sites)], "lon": 0, "lat": 0, "imt": "PGA", "statistic": "mean"}
    values = [np.nan, *np.linspace(0.1, 0.5, sites - 1)]
    _print_hazard(pd.DataFrame(keys | {"return_period": 475, "value": values, "unit": "g"}), None, {"PGA": 2})
    assert shown in capsys.readouterr().out
