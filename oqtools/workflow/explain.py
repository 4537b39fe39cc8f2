"""What makes the hazard of a study or a job.ini."""

from __future__ import annotations

import json
import os
import re
import tempfile
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from oqtools.analysis.explanation.figures import Drawing, site_figures
from oqtools.analysis.explanation.job_tree import distinct, job_tree
from oqtools.analysis.explanation.motion import motion_sets
from oqtools.analysis.explanation.study_tree import study_tree
from oqtools.analysis.explanation.tables import Model, explain_sites
from oqtools.base.display import Displayed
from oqtools.base.errors import InputError, Problem, did_you_mean
from oqtools.base.ids import UniqueIds
from oqtools.base.output import refuse_foreign_files, write_files, write_folder
from oqtools.base.tables.write import csv_text
from oqtools.base.types import Progress, no_progress
from oqtools.check.ensemble import read_ensemble
from oqtools.check.groups import parts_of
from oqtools.check.labels import by_motion_tree
from oqtools.check.remarks import job_warnings
from oqtools.jobs.job import Job, read_job
from oqtools.jobs.job_file import read_job_file
from oqtools.jobs.model import Source
from oqtools.jobs.sites import Sites, read_sites
from oqtools.nrml.job import job_files
from oqtools.results.curves import USUAL_RETURN_PERIODS_YR
from oqtools.results.explanation import RECORD_FILE, TABLE_FILES
from oqtools.study.load import load_study
from oqtools.study.model import DEFAULT_JOB, Study
from oqtools.workflow.folders import is_job_file, usual_folder
from oqtools.workflow.record.inputs import input_checksums
from oqtools.workflow.record.sources import source_records

_MOST_SITES = 100
_MOST_SITES_DRAWN = 3


@dataclass(frozen=True, eq=False)
class Explanation(Displayed):
    """What `explain_hazard` gives. Each table is also a CSV file in `folder`.

    `contributions` and `regions` hold shares of the hazard, and `source_curves` and `region_curves` the curves behind
    them. `sensitivity` holds the hazard with each branch alone. `disaggregation` holds the bins, `summary` their means
    and modes, and `earthquakes` the mean earthquake of each region. `warnings` tell where the hazard may be wrong.
    """

    folder: Path
    contributions: pd.DataFrame
    regions: pd.DataFrame
    source_curves: pd.DataFrame
    region_curves: pd.DataFrame
    sensitivity: pd.DataFrame
    disaggregation: pd.DataFrame
    summary: pd.DataFrame
    earthquakes: pd.DataFrame
    figures: tuple[Path, ...]
    notes: tuple[str, ...]
    warnings: tuple[str, ...]

    def _parts(self) -> dict[str, object]:
        return {name: getattr(self, name) for name in ("folder", "contributions", "sensitivity", "summary")}


def explain_hazard(
    study: str | os.PathLike[str],
    *,
    job: str = DEFAULT_JOB,
    sites: str | Sequence[str] = (),
    out: str | os.PathLike[str] | None = None,
    progress: Progress | None = None,
) -> Explanation:
    """Split the mean hazard by source, region and earthquake, and rank the branches of the logic trees.

    All comes from the independent integral, so the engine need not have run.

    Parameters
    ----------
    study
        A study's folder, a study.toml, the name of a bundled model, or any classical job.ini.
    job
        One of the study's jobs.
    sites
        The names of the sites to explain and draw. By default all, of which only the first is drawn if there are more
        than three. Sites with no names are numbered from 1.
    out
        The folder for the tables and figures. By default the one that `run_study` writes.
    progress
        Called with the name of each step, and the fraction that is done.

    Returns
    -------
    Explanation
        The tables, and the paths of the figures. Bad input raises InputError, and then nothing is written.

    Examples
    --------
    >>> import oqtools
    >>> explained = oqtools.explain_hazard("fiji", sites="Suva")  # doctest: +SKIP
    >>> explained.contributions.nlargest(3, "share")  # doctest: +SKIP
    """
    report, path = progress or no_progress, Path(study)
    report("Reading the model", None)
    loaded = None if is_job_file(path, job) else load_study(study, jobs=[job])
    main_file = loaded.path if loaded else path
    folder = usual_folder(main_file, job) if out is None else Path(out)
    refuse_foreign_files(folder, [RECORD_FILE, *TABLE_FILES.values()])
    wanted, groups = [sites] if isinstance(sites, str) else list(sites), []
    parts: dict[str, list[pd.DataFrame]] = defaultdict(list)
    warnings = [str(warning) for warning in loaded.warnings] if loaded else []
    with tempfile.TemporaryDirectory(prefix="oqtools-explain-") as scratch:
        if loaded:
            path = write_folder(Path(scratch), job_files(loaded, [loaded.jobs[job]])) / loaded.jobs[job].file_name
        stated = read_job(path)
        chosen = _choose(stated, wanted, main_file)
        for own, positions in by_motion_tree(stated.on_rock, chosen):
            model, group = _model(own, loaded, job, Path(scratch, "variants")), chosen.take(positions)
            groups.append((model, group))
            warnings += job_warnings(model.ensemble, group)
            for name, found in explain_sites(model, group, lambda done: report("Splitting the hazard", done)).items():
                parts[name] += found
        tables = _joined(parts, main_file)
        report("Drawing the figures", None)
        drawn = chosen.names if wanted or len(chosen) <= _MOST_SITES_DRAWN else tuple(tables["summary"]["site"][:1])
        drawings = [
            drawing
            for model, group in groups
            for index in np.flatnonzero(np.isin(group.names, drawn))
            for drawing in site_figures(model, group.take([index]), tables)
        ]
    notes = list(_notes(stated, tables, len(chosen), drawn, model))
    if stated.rock_levels:
        warnings.append("The job amplifies the motion, but it is the hazard on the rock beneath that is explained.")
    warnings = list(dict.fromkeys(warnings))
    tables["sensitivity"] = tables["sensitivity"].drop(columns="meaning")
    checksums = input_checksums(loaded.path, loaded.files) if loaded else input_checksums(path, [path])
    record = {"job": job, "input_sha256": checksums, "sites": chosen.names, "notes": notes, "warnings": warnings}
    figures = _write(folder, tables, drawings, record)
    return Explanation(folder, **tables, figures=figures, notes=tuple(notes), warnings=tuple(warnings))


def _choose(job: Job, wanted: Sequence[str], file: Path) -> Sites:
    sites, named = read_sites(job), read_job_file(job.path).sites
    names = list(named["name"] if named is not None and len(named) == len(sites) else sites.names)
    for name in (name for name in wanted if name not in names):
        hint = did_you_mean(name, names[:10_000]) or f"The first sites are {', '.join(names[:5])}"
        raise InputError(Problem(file, "site", f"the job has no site named {name!r}", hint))
    if not wanted and len(sites) > _MOST_SITES:
        cause = f"the job has {len(sites):,} sites, and at most {_MOST_SITES} are explained unless they are named"
        raise InputError(Problem(file, "", cause, f'Name one, such as --site "{names[0]}"'))
    indices = [index for index, name in enumerate(names) if not wanted or name in wanted]
    return Sites(distinct([names[index] for index in indices]), sites.take(indices).terms, sites.warnings)


def _model(job: Job, study: Study | None, job_name: str, scratch: Path) -> Model:
    ensemble = read_ensemble(replace(job, quantiles=()))
    stated = study.jobs[job_name] if study else None
    own_ids = {i: record.id for record in source_records(stated.tree) for i in record.nrml_ids} if stated else {}

    def label(source: Source) -> str:
        own = own_ids.get(parts_of(source)[0].id, source.id)
        return f"{own} {source.name}" if re.fullmatch(r"and \d+ like points", source.name) else own

    tree = study_tree(study, stated, ensemble, scratch) if study and stated else job_tree(ensemble)
    periods_yr = sorted(stated.hazard.return_periods) if stated else job.return_periods_yr
    motion = motion_sets(ensemble, stated.ground_motion if stated else {})
    return Model(ensemble, tree, motion, label, periods_yr or USUAL_RETURN_PERIODS_YR)


def _joined(parts: Mapping[str, Sequence[pd.DataFrame]], file: Path) -> dict[str, pd.DataFrame]:
    if not parts.get("disaggregation"):
        cause = "no return period lies on the hazard curve of any site, so there is nothing to explain"
        raise InputError(Problem(file, "", cause, "Check the levels, and that a source is within the maximum distance"))
    tables = {name: pd.concat([p for p in own if len(p)] or own, ignore_index=True) for name, own in parts.items()}
    by_region = tables["contributions"].groupby(["site", "imt", "return_period", "region"], sort=False)
    by_level = tables["source_curves"].groupby(["site", "imt", "region", "level"], sort=False)
    regions, curves = by_region["share"].sum().reset_index(), by_level["annual_rate"].sum().reset_index()
    order = curves.groupby(["site", "imt", "region"], sort=False).ngroup().argsort(kind="stable")
    return tables | {"regions": regions, "region_curves": curves.iloc[order].reset_index(drop=True)}


def _notes(
    job: Job, tables: Mapping[str, pd.DataFrame], sites: int, drawn: Sequence[str], model: Model
) -> Iterator[str]:
    if lacking := sites * len(job.levels) * len(model.periods_yr) - len(tables["summary"]):
        yield f"{lacking} values lie outside the levels of their curves, and are left out."
    if unknown := int((~(tables["sensitivity"]["value"] > 0)).sum()):
        yield f"With one branch alone, {unknown} values lie outside the levels: empty if above them, and 0 if below."
    if job.samples:
        yield "The shares and the disaggregation are those of the job's sample. Sensitivities are of the whole tree."
    if len(drawn) < sites:
        yield f"The tables hold all {sites} sites, and the figures show {drawn[0]}. Name other sites with --site."


def _write(
    folder: Path, tables: Mapping[str, pd.DataFrame], drawings: Sequence[Drawing], record: Mapping[str, object]
) -> tuple[Path, ...]:
    names = UniqueIds(90)
    figures = {f"explain-{names.make(f'{d.kind}-{d.site}-{d.imt}'.lower())}.png": d for d in drawings}
    listed = [{"file": name, "kind": d.kind, "site": d.site, "imt": d.imt} for name, d in figures.items()]
    files: dict[str, bytes | str] = {file: csv_text(tables[name]) for name, file in TABLE_FILES.items()}
    files[RECORD_FILE] = json.dumps({**record, "figures": listed}, indent=1, ensure_ascii=False) + "\n"
    write_files(folder, files | {name: drawing.png for name, drawing in figures.items()}, owner="explain")
    return tuple(folder / name for name in figures)
