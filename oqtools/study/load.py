"""From study.toml and its tables to a `Study`."""

from __future__ import annotations

import math
import os
import re
import tomllib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from oqtools.base.errors import InputError, Problem, Problems, did_you_mean
from oqtools.base.ids import UniqueIds
from oqtools.base.resources import MODELS, STUDY_FILE, study_names
from oqtools.base.tables.read import column_key
from oqtools.base.tables.text import read_text
from oqtools.engine import gsims
from oqtools.study import consistency
from oqtools.study.derived_measures import read_derived
from oqtools.study.engine_settings import check_engine_keys
from oqtools.study.frozen.derive import DERIVATIONS
from oqtools.study.ground_motion import read_ground_motion
from oqtools.study.layers.cut_off import warn_of_cuts
from oqtools.study.layers.remarks import tell_skipped
from oqtools.study.layers.rows import SourceTable
from oqtools.study.model import DEFAULT_JOB, Job, Study
from oqtools.study.published import read_published
from oqtools.study.reading import Reading
from oqtools.study.schema import FORMAT, SOURCE_READERS, HeadTable, JobTable, StudyFile
from oqtools.study.sites import read_sites
from oqtools.study.tree.groups import SourceGroup
from oqtools.study.tree.table import read_tree
from oqtools.study.validation import validated
from oqtools.study.zones.budgets import BUDGET_COLUMN, OBSERVED_COLUMN

_HOW_TO_LIST = "To list them, run build with --all-messages."
_NOT_INHERITED = ("description", "published")
_SITE_FORM = ("file", "grid", "layer", "crs", "encoding", "columns", "ignore")


def find_study(study: str | os.PathLike[str]) -> Path:
    """The study.toml that a folder, a file or a bundled model's name stands for."""
    path = Path(study)
    bundled = study_names(MODELS)
    for candidate in (path, path / STUDY_FILE, *([MODELS / path / STUDY_FILE] if str(study) in bundled else [])):
        if candidate.is_file():
            return candidate
    cause = f"the folder holds no {STUDY_FILE}" if path.is_dir() else "there is no such study"
    raise InputError(Problem(path, "", cause, f"Give a study's folder, or a bundled model: {', '.join(bundled)}"))


def load_study(study: str | os.PathLike[str], *, jobs: Iterable[str] | None = None) -> Study:
    """Read and check a study: a folder, a study.toml, or the name of a bundled model.

    `jobs` names the jobs to read, with "default" for the top-level one; by default all are read.
    Raises InputError with every error found.
    """
    path = find_study(study)
    document = read_document(path)
    head = validated(StudyFile, document, path, str)
    names = [DEFAULT_JOB, *head.jobs]
    if DEFAULT_JOB in head.jobs or len({name.lower() for name in names}) < len(names):
        raise InputError(Problem(path, "jobs", f"names must differ from {DEFAULT_JOB!r}, and by more than case"))
    shared = Reading(path, Problems(), {path}, {})
    gmpe_files = tuple(_run_gmpe_file(name, shared) for name in head.gmpe_files)
    read = {}
    for name in names if jobs is None else jobs:
        if name not in names:
            raise InputError(Problem(path, "jobs", f"there is no job {name!r}", did_you_mean(name, names)))
        with shared.problems.collecting():
            read[name] = job_of(name, document, shared)
        if name == DEFAULT_JOB:
            shared.problems.raise_any(_HOW_TO_LIST)  # every other job would repeat its errors
    shared.problems.raise_any(_HOW_TO_LIST)
    return Study(
        path=path,
        name=head.name,
        citation=head.citation,
        inputs=tuple(head.inputs),
        gmpe_files=gmpe_files,
        jobs=read,
        files=tuple(sorted(shared.files)),
        notes=_said_once(shared.problems.notes, path),
        warnings=tuple(dict.fromkeys(shared.problems.warnings)),
        accounts=tuple(dict.fromkeys(shared.problems.accounts)),
        generated_folder=head.generated_folder or "",
        derivations=shared.cache.get(DERIVATIONS, {}),
        catalogues=shared.cache.get("opened catalogues", {}),
    )


def _said_once(notes: Iterable[Problem], study_file: Path) -> tuple[Problem, ...]:
    """One note for the tables of sources, such as zones[1] and zones[2], of which the same is said."""
    groups: dict[Problem, dict[str, None]] = {}
    for note in notes:
        is_on_a_table = note.file == study_file and re.fullmatch(r"\w+\[\d+\]", note.place)
        groups.setdefault(replace(note, place="[]") if is_on_a_table else note, {})[note.place] = None
    return tuple(replace(note, place=", ".join(places)) for note, places in groups.items())


def read_document(path: Path) -> dict[str, Any]:
    text = read_text(path)
    try:
        document = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        hint = "Use straight quotes" if any(quote in text for quote in "“”‘’") else ""
        hint = "Write paths with / in place of \\" if "\\" in text and not hint else hint
        raise InputError(Problem(path, "", f"it is not valid TOML: {error}", hint)) from error
    if isinstance(document.get("format"), int) and document["format"] > FORMAT:
        raise InputError(Problem(path, "format", f"this oqtools reads format {FORMAT}", "Upgrade oqtools"))
    return document


def _run_gmpe_file(name: str, reading: Reading) -> Path:
    path = reading.path(name)
    gsims.load_module(path)
    reading.problems.note(reading.study_file, "gmpe_files", f"the Python code in {name} is run")
    return path


def job_table(name: str, document: Mapping[str, Any], path: Path) -> JobTable:
    values = {key: value for key, value in document.items() if key not in HeadTable.model_fields}
    if name == DEFAULT_JOB:
        return validated(JobTable, values, path, str)
    own = document["jobs"][name]
    values = {key: value for key, value in values.items() if key not in _NOT_INHERITED}
    # A job's own places, and its own models for a region, replace the default's whole.
    if isinstance(own.get("sites"), dict) and own["sites"].keys() & {"file", "grid"}:
        values["sites"] = {key: value for key, value in values["sites"].items() if key not in _SITE_FORM}
    if isinstance(own.get("ground_motion"), dict):
        values["ground_motion"] = {k: v for k, v in values["ground_motion"].items() if k not in own["ground_motion"]}
    return validated(JobTable, _merged(values, own), path, lambda key: f"jobs.{name}.{key}")


def _merged(base: Any, own: Any) -> Any:
    if isinstance(base, dict) and isinstance(own, dict):
        return base | {key: _merged(base.get(key), value) for key, value in own.items()}
    return own


def job_of(name: str, document: Mapping[str, Any], shared: Reading) -> Job:
    table = job_table(name, document, shared.study_file)
    with_sets: frozenset[str] = frozenset()
    while True:
        reading = Reading(
            shared.study_file,
            Problems(),
            shared.files,
            shared.cache,
            table.hazard.magnitude_bin,
            table.catalogues,
            table.changes,
            tuple(table.exclude),
            regions=tuple(table.ground_motion),
            named_columns=_named_columns(table),
            with_sets=with_sets,
        )
        with reading.problems.collecting():
            job = _job(name, table, document["name"], reading)
        # The first release took [12] as 1 or 2. That still holds for a pattern that names no id as it stands.
        unmatched = {pattern for pattern in {*table.changes, *table.exclude} - reading.matched if "[" in pattern}
        if unmatched <= with_sets:
            break
        with_sets |= unmatched
    shared.problems.notes += reading.problems.notes
    shared.problems.warnings += reading.problems.warnings
    known = shared.cache.setdefault("accounts", set())
    for account in (account for account in reading.problems.accounts if account not in known):
        known.add(account)
        place = account.place if name == DEFAULT_JOB else f"job {name}, {account.place}"
        shared.problems.accounts.append(replace(account, place=place))
    if reading.problems.errors:
        raise InputError(*(_in_job(problem, name, shared.study_file) for problem in reading.problems.errors))
    return job


def _named_columns(table: JobTable) -> frozenset[str]:
    """The keys of the headers that the logic tree, pools of b-values and budgets read from the sources' rows."""
    layers: list[Any] = [*table.zones, *table.faults, *table.interfaces]
    pools = (layer.catalogue.pool_b for layer in layers if layer.catalogue)
    budgets = (name[:length] for name in (BUDGET_COLUMN, OBSERVED_COLUMN) for length in (10, None))
    names = [
        *_listed_texts(table.logic_tree.model_dump()),
        *(pool for pool in pools if isinstance(pool, str)),
        *budgets,
    ]
    return frozenset(map(column_key, names))


def _listed_texts(value: Any) -> Iterator[str]:
    for entry in value.values() if isinstance(value, dict) else value if isinstance(value, list | tuple) else ():
        if isinstance(entry, str) and not isinstance(value, dict):
            yield entry
        else:
            yield from _listed_texts(entry)


def _in_job(problem: Problem, name: str, study_file: Path) -> Problem:
    is_ours = name != DEFAULT_JOB and problem.file == study_file
    return replace(problem, place=f"job {name}, {problem.place}".rstrip(", ")) if is_ours else problem


def _job(name: str, table: JobTable, study_name: str, reading: Reading) -> Job:
    groups = _source_groups(table, reading)
    sources = [source for group in groups for source in group.sources]
    check_engine_keys(table.engine, reading)
    consistency.check_regions(table, sources, reading)
    regions = {one.tectonic_region for group in groups if table.logic_tree.holds(group.table) for one in group.sources}
    # After an error, sources may be missing, so every region is checked.
    used = {r: models for r, models in table.ground_motion.items() if r in regions or reading.problems.errors}
    ground_motion = read_ground_motion(used, table.hazard.imts, reading)
    terms = {term for branches in ground_motion.values() for branch in branches for term in branch.site_terms}
    with reading.problems.collecting():
        sites = read_sites(table.sites, terms, reading, ground_motion)
    with reading.problems.collecting():
        published = read_published(reading.path(table.published)) if table.published else None
    with reading.problems.collecting():
        derived = read_derived(table.derived, table.hazard, reading)
    reading.problems.raise_any()
    if table.disaggregation and table.event_based:
        raise InputError(Problem(reading.study_file, "event_based", "a job cannot also have disaggregation"))
    mode = table.disaggregation or table.event_based
    if mode and table.hazard.investigation_time != 1:
        raise InputError(Problem(reading.study_file, "hazard.investigation_time", "this kind of job needs it to be 1"))
    settings = (mode.settings(table.hazard, sites, reading) if mode else {}) | table.engine
    tree = read_tree(table.logic_tree, groups, math.prod(map(len, ground_motion.values())), reading)
    description = ": ".join(filter(None, [str(study_name), table.description]))
    job = Job(name, description, sites, table.hazard, tree, ground_motion, settings, published, derived)
    consistency.check_reach(job, reading)
    warn_of_cuts(sites.lons_deg, sites.lats_deg, job.reach_km, reading)
    consistency.note_validity(job, reading)
    consistency.check_weights(job, reading)
    if published is not None:
        job = replace(job, published=published.assign(site_index=consistency.published_sites(job, published, reading)))
    return job


def _source_groups(table: JobTable, reading: Reading) -> list[SourceGroup]:
    groups: list[SourceGroup] = []
    ids = UniqueIds()
    seen: dict[str, tuple[SourceTable, str]] = {}
    for kind, read in SOURCE_READERS.items():
        for number, entry in enumerate(getattr(table, kind), 1):
            place = f"{kind}[{number}]"
            reading.taken_ids = frozenset(label for label, (other, _) in seen.items() if _share_a_model(entry, other))
            with reading.problems.collecting():
                sources = read(entry, place, reading)
                for source in sources:
                    other, other_place = seen.setdefault(source.label or source.id, (entry, place))
                    if other is not entry and _share_a_model(entry, other):
                        cause = f"the id {source.label or source.id!r} is a duplicate of one in {other_place}"
                        reading.problems.add(
                            reading.study_file, place, cause, "Give every source its own id, or set id_prefix"
                        )
                sources = [replace(source, id=ids.make(source.id)) for source in sources]
                groups.append(SourceGroup(entry, sources, place, read, reading.taken_ids))
            tell_skipped(place, bool(groups and groups[-1].table is entry and groups[-1].sources), reading)
    if not reading.problems.errors:
        for pattern in {*table.changes, *table.exclude} - reading.matched:
            key = "changes" if pattern in table.changes else "exclude"
            reading.problems.add(reading.study_file, key, f"no source has the id {pattern!r}")
        if not any(group.sources for group in groups):
            reading.problems.add(reading.study_file, "", "it has no sources", f"Add {' or '.join(SOURCE_READERS)}")
    return groups


def _share_a_model(one: SourceTable, other: SourceTable) -> bool:
    return not one.models or not other.models or bool(set(one.models) & set(other.models))
