"""The little that a run needs to know about a job.ini."""

from __future__ import annotations

import configparser
import math
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from oqtools.errors import InputError, Problem
from oqtools.results import HazardCurves
from oqtools.tables.text import read_text
from oqtools.tables.write import restore_text

_USUAL_RETURN_PERIODS_YR = (475.0, 2475.0)


@dataclass(frozen=True)
class JobFile:
    """`site_names` gives each custom_site_id's full name, in the study's order, for jobs that oqtools wrote."""

    path: Path
    description: str
    calculation_mode: str
    return_periods_yr: tuple[float, ...]
    site_names: dict[str, str]

    def named(self, curves: HazardCurves) -> HazardCurves:
        """The engine's curves with the study's names and order of sites."""
        if self.site_names.keys() != set(curves.site_names):
            return curves
        positions = {site_id: position for position, site_id in enumerate(curves.site_names)}
        ordered = curves.take(np.array([positions[site_id] for site_id in self.site_names]))
        return replace(ordered, site_names=tuple(self.site_names.values()))


def read_job_file(path: Path) -> JobFile:
    parser = configparser.ConfigParser(interpolation=None)
    try:
        parser.read_string(read_text(path), str(path))
        settings = {key: value for section in parser.sections() for key, value in parser.items(section)}
        poes = [float(text) for text in settings.get("poes", "").replace(",", " ").split()]
        periods_yr = [float(f"{-float(settings['investigation_time']) / math.log1p(-poe):.6g}") for poe in poes]
        mode = settings["calculation_mode"]
    except KeyError as error:
        raise InputError(Problem(path, error.args[0], "it is missing")) from error
    except (configparser.Error, ValueError, ZeroDivisionError) as error:
        raise InputError(Problem(path, "", f"it is not a readable job file ({error})")) from error
    names = path.parent / f"{settings.get('site_model_file', '').removesuffix('.csv')}_names.csv"
    rows = pd.read_csv(names, dtype=str, keep_default_na=False).to_numpy().tolist() if names.is_file() else []
    site_names = {site_id: restore_text(name) for site_id, name in rows}
    description = settings.get("description", path.stem)
    return JobFile(path, description, mode, tuple(periods_yr) or _USUAL_RETURN_PERIODS_YR, site_names)
