"""The commands import and pack."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

from oqtools.base.errors import InputError, Problem
from oqtools.cli.console import print_notes, print_table, print_warnings, progress_display
from oqtools.cli.options import Strict, Study, argument, flag, option


def import_(
    job_ini: Annotated[Path, argument("JOB.ini", "The job file of an NRML model.")],
    out: Annotated[Path, option("DIR", "The folder of the new study.")],
    replace: Annotated[
        list[str] | None, option("OLD.xml=NEW.xml", "Read another source model in place of one. Repeat it for more.")
    ] = None,
    collapse: Annotated[bool, flag("--collapse", "Make the tree one source model with the same mean rates.")] = False,
    gmpe_file: Annotated[
        list[Path] | None, option("FILE.py", "GMPE classes that the model needs. The file is run. Repeat it for more.")
    ] = None,
    strict: Strict = False,
) -> None:
    """Turn someone else's NRML model into a study with GIS layers to edit and rebuild."""
    from oqtools.importing import import_job

    pairs = [text.partition("=") for text in replace or ()]
    if not all(old and new for old, _, new in pairs):
        raise InputError(Problem("", "--replace", "it needs two file names", "Write it as OLD.xml=NEW.xml"))
    with progress_display() as progress:
        made = import_job(
            job_ini,
            out=out,
            replace={old: new for old, _, new in pairs},
            collapse=collapse,
            gmpe_files=gmpe_file or (),
            progress=progress,
            strict=strict,
        )
    print_notes(made.notes, in_full=True)
    counts = ", ".join(
        f"{count:,} {kind.removesuffix('s') if count == 1 else kind}" for kind, count in made.counts.items()
    )
    print(f"Wrote {len(made.files)} files in {out}, with {counts}.")
    print(f'Edit {made.study_file} and its layers, then: oqtools run "{out}"')
    print_warnings(made.warnings, in_full=True)


def pack(
    study: Study,
    out: Annotated[Path, option("FILE.zip", "The pack to write.")],
    job: Annotated[list[str] | None, option("NAME", "Pack only this job. Repeat it for more.")] = None,
    results: Annotated[
        list[Path] | None, option("DIR", "Take a job's expected results from this folder. Repeat it for more.")
    ] = None,
    run_all: Annotated[bool, flag("--run-all", "Compute every job that has no results.")] = False,
    strict: Strict = False,
) -> None:
    """Write a zip that runs on a stock OpenQuake engine, with checksums and expected results."""
    from oqtools.pack import pack_study

    with progress_display() as progress:
        made = pack_study(
            study, out=out, jobs=job, results=results or (), run_all=run_all, progress=progress, strict=strict
        )
    print_notes(made.notes)
    rows = ([name, file, "yes" if name in made.expected else "no"] for name, file in made.jobs.items())
    title = f"Wrote {made.path} ({made.path.stat().st_size / 1e6:.2f} MB)."
    print_table(title, ["Job", "File", "Expected results"], rows, text_columns=3)
    print(f"To run it, in the unpacked folder: {made.command}")
    print_warnings(made.warnings)
