"""job.ini and the site model, and with them all the files of a study's jobs."""

from __future__ import annotations

import functools
import math
import re
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path, PurePath
from typing import Any

import jinja2
import pandas as pd

from oqtools.base.errors import InputError, Problem
from oqtools.base.ids import UniqueIds, engine_id
from oqtools.base.tables.write import csv_text
from oqtools.base.templates import load_template
from oqtools.engine.basins import FIRST_WITH_OWN_RELATIONS, open_depths
from oqtools.engine.settings import ini_value
from oqtools.geo.sphere import cartesian_km
from oqtools.nrml.files import FileSet
from oqtools.nrml.kinds.faults import RULES_FILE, fault_rules
from oqtools.nrml.sources import Form, ZoneGrading
from oqtools.nrml.trees import add_source_tree, ground_motion_tree, tree_settings
from oqtools.sources.source import SPACINGS_KM
from oqtools.study.engine_settings import named_files
from oqtools.study.model import Job, Study
from oqtools.study.sites import Sites

_SITE_ID_LENGTH = 8  # the engine's limit


def job_files(
    study: Study, jobs: Collection[Job], grading: ZoneGrading | None = None, *, subfolder: str = ""
) -> dict[str, bytes]:
    """All that the engine needs to run `jobs`, by file name. The same study gives the same bytes.

    With a `subfolder`, only the job files and the study's Python files stay at the top.
    """
    files, job_texts, prefix = FileSet(), {}, _prefix(subfolder)
    for job in jobs:
        settings = job_settings(job, grading)
        form = Form(settings, cartesian_km(job.sites.lons_deg, job.sites.lats_deg), job.reach_km, grading)
        inputs = {
            "site_model_file": _add_sites(job, files),
            "source_model_logic_tree_file": add_source_tree(job, form, files),
            "gsim_logic_tree_file": files.add("gmpe_tree.xml", ground_motion_tree(job.ground_motion), job.name),
        }
        if rules := fault_rules(job.tree.sources):
            files.add(RULES_FILE, rules, job.name)
        text = _template().render(
            description=" ".join(job.description.split()),
            file_name=job.file_name,
            modules=[path.stem for path in study.gmpe_files],
            inputs={key: prefix + name for key, name in inputs.items()},
            return_periods_yr=job.hazard.return_periods,
            settings=settings | _file_settings(settings, prefix),
        )
        job_texts[job.file_name] = text.encode()
    carried = {name: path.read_bytes() for name, path in carried_files(study, jobs, subfolder).items()}
    return {prefix + name: content for name, content in files.contents.items()} | job_texts | carried


def _prefix(subfolder: str) -> str:
    return f"{subfolder}/" if subfolder else ""


def carried_files(study: Study, jobs: Iterable[Job], subfolder: str = "") -> dict[str, Path]:
    """The user's own files that the engine reads as they are, by the names that the jobs give them."""
    named = []
    for job in jobs:
        named += [(f"engine.{key}", name) for key, name in named_files(job.settings)]
        entries = (entry for region in job.ground_motion.values() for b in region for entry in b.parameters.items())
        named += [(f"ground_motion, {key}", str(name)) for key, name in entries if key.endswith(("_file", "_table"))]
    carried = {path.name: path for path in study.gmpe_files}
    for place, name in named:
        if (path := study.path.parent / name).is_file():  # others are hazardlib's own
            if PurePath(name).is_absolute() or ".." in PurePath(name).parts:
                raise InputError(Problem(study.path, place, f"{name} is outside the study's folder", "Copy it there"))
            # The engine looks for a model's file beside the logic tree.
            carried[_prefix(subfolder) + PurePath(name).as_posix()] = path
    return carried


def _file_settings(settings: Mapping[str, Any], prefix: str) -> dict[str, Any]:
    """The settings that name files, with the names under which those are carried."""
    moved: dict[str, Any] = {}
    for key in dict(named_files(settings)):
        names = [prefix + PurePath(name).as_posix() for _, name in named_files({key: settings[key]})]
        moved[key] = dict(zip(settings[key], names, strict=True)) if isinstance(settings[key], Mapping) else names[0]
    return moved


def site_ids(sites: Sites) -> list[str]:
    """The engine's short id for each site. It reorders the sites, and these put them back."""
    if len(sites) > 1000:
        return [str(number) for number in range(1, len(sites) + 1)]
    ids = UniqueIds(_SITE_ID_LENGTH)
    stems = ("".join(c for c in engine_id(name) if c.isalnum())[:_SITE_ID_LENGTH] for name in sites.names)
    return [ids.make(stem if stem[0].isalpha() else f"s{number}") for number, stem in enumerate(stems, 1)]


def _add_sites(job: Job, files: FileSet) -> str:
    sites = job.sites
    ids = {"custom_site_id": site_ids(sites)}
    model = csv_text(pd.DataFrame({**ids, "lon": sites.lons_deg, "lat": sites.lats_deg, **sites.parameters}))
    names = csv_text(pd.DataFrame({**ids, "name": sites.names}))
    name = files.add("site_model.csv", model.encode(), job.name, also=names.encode())
    files.contents[f"{PurePath(name).stem}_names.csv"] = names.encode()
    return name


def job_settings(job: Job, grading: ZoneGrading | None = None) -> dict[str, Any]:
    hazard = job.hazard
    reach = hazard.maximum_distance
    settings = {
        "calculation_mode": "classical",
        "investigation_time": hazard.investigation_time,
        "intensity_measure_types_and_levels": {imt: hazard.levels_of(imt) for imt in hazard.imts},
        "truncation_level": hazard.truncation_sigmas,
        "maximum_distance": {region: reach[region] for region in job.ground_motion}
        if isinstance(reach, dict)
        else reach,
        "poes": [-math.expm1(-hazard.investigation_time / period_yr) for period_yr in sorted(hazard.return_periods)],
        "quantiles": sorted(hazard.quantiles),
        "pointsource_distance": max(job.reach_km.values()),
        "max_sites_disagg": 1,
        "width_of_mfd_bin": hazard.magnitude_bin,
        **SPACINGS_KM,
        **tree_settings(job),
        **job.settings,
    }
    if open_depths(job.sites.parameters):  # an older engine then refuses the job, where it would misread -999
        stated = tuple(map(int, re.findall(r"\d+", str(settings.get("minimum_engine_version", "")))))
        if stated < FIRST_WITH_OWN_RELATIONS:
            settings["minimum_engine_version"] = ".".join(map(str, FIRST_WITH_OWN_RELATIONS))
    for source in job.tree.versions:
        for key, widest_km in source.widest_spacings_km().items():
            settings[key] = min(settings[key], widest_km)
    return settings | dict(grading.meshes_km if grading else ())


@functools.cache
def _template() -> jinja2.Template:
    return load_template("job.ini.jinja", ini=ini_value)
