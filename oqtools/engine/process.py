"""Run `oq engine` as a child process, apart from every other run."""

from __future__ import annotations

import configparser
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from oqtools.base.errors import EngineError, InputError, Problem
from oqtools.base.output import write_folder
from oqtools.base.types import Progress, no_progress
from oqtools.engine.children import child_process
from oqtools.engine.gsims import own_distribution
from oqtools.engine.relation_module import MODULE, relation_module

EXPORTS_FOLDER = "exports"
LOG_FILE = "engine.log"
DATASTORE_FILE = "calc.hdf5"

_STARTING = "Starting the engine (its first start compiles code for about two minutes; later ones take seconds)"
_PERCENT = re.compile(r"(\w+) +(\d+)% \[")
_VERSION = re.compile(r"OpenQuake engine ([\w.+-]+)")
_FRAME = re.compile(r'^  File ".*", line \d+.*\n(?:    .*\n)*', re.MULTILINE)
_MOST_LINES = 20
_LONGEST_LINE = 1000
_WINDOWS_CRASHES = 0xC0000000
_POLL_S = 0.2
# `oq engine` without the imports of oq's other commands. Its arguments come on the input, once they are known.
_WAITING_ENGINE = """
import gc, json, logging, sys
gc.disable()
import openquake.calculators
from openquake.baselib import sap
from openquake.commands import engine
gc.freeze()
gc.enable()
sys.argv[1:] = json.loads(sys.stdin.readline())
logging.basicConfig(level=logging.INFO, handlers=[])
sap.run({"engine": engine.main}, prog="oq")
"""


@dataclass(frozen=True)
class EngineRun:
    version: str
    seconds: float


def engine_command(engine: str | os.PathLike[str] | None) -> list[str]:
    """The command of the engine installed with oqtools, or of the `oq` program at `engine`."""
    if engine is None:
        return [sys.executable, "-P", "-c", _WAITING_ENGINE]
    found = shutil.which(os.fspath(engine))
    if found is None:
        raise InputError(Problem(Path(engine), "", "there is no such program", "Give the path of an engine's oq"))
    return [str(Path(found).absolute())]


def engine_version(engine: str | os.PathLike[str]) -> tuple[int, ...]:
    """The version that the `oq` program at `engine` tells, or nothing."""
    with tempfile.TemporaryDirectory(prefix="oqtools-engine-", ignore_cleanup_errors=True) as name:
        environment = _environment(Path(name), (), is_foreign=False)
        with child_process([*engine_command(engine), "--version"], Path(name), environment) as child:
            found = re.search(r"^(\d+)\.(\d+)\.(\d+)", "".join(child.stdout or ()), re.MULTILINE)
    return tuple(map(int, found.groups())) if found else ()


class Engine:
    """One run of the engine, during which the caller is free to work. `open_engine` makes it."""

    def __init__(self, program: str | os.PathLike[str] | None, modules: Sequence[Path], stack: ExitStack) -> None:
        folder = tempfile.TemporaryDirectory(prefix="oqtools-engine-", ignore_cleanup_errors=True)
        self._scratch, self._stack = Path(stack.enter_context(folder)), stack
        (self._scratch / EXPORTS_FOLDER).mkdir()
        self._command = engine_command(program)
        self._environment = _environment(self._scratch, modules, is_foreign=program is not None)
        self._lines: list[str] = []
        self._reader = threading.Thread(target=self._read, daemon=True)
        self.step: tuple[str, float | None] = (_STARTING, None)
        # Our own engine does its imports now. Another installation's can only be started with its job.
        self._child = self._launch([], has_input=True) if program is None else None

    def start(self, job_ini: Path, *, one_process: bool = False) -> None:
        self._job_ini, self._started_s = job_ini, time.monotonic()
        arguments = ["engine", "--run", str(job_ini.absolute()), "--exports", "csv"]
        arguments += ["--param", f"export_dir={self._scratch / EXPORTS_FOLDER}"]
        arguments += ["--no-distribute"] if one_process and "OQ_DISTRIBUTE" not in self._environment else []
        if self._child is None:
            self._child = self._launch(arguments)
        elif self._child.stdin:
            with suppress(OSError), self._child.stdin as stream:  # if it has died, its log tells why
                stream.write(json.dumps(arguments) + "\n")

    @property
    def is_running(self) -> bool:
        return self._reader.is_alive()

    def raise_failure(self) -> None:
        """Raise EngineError if the engine has ended badly."""
        if self._child and not self.is_running and (code := self._child.wait()):
            log = "".join(self._lines)
            raise EngineError(f"{_failure(self._job_ini, code, log)}\n{keep_log(log)}")

    def finish(self, out: Path, progress: Progress, *, keep_datastore: bool = False) -> EngineRun:
        """Wait for the end, and put the CSV exports and the log into `out`."""
        while self.is_running:
            progress(*self.step)
            self._reader.join(_POLL_S)
        self.raise_failure()
        out.mkdir(parents=True, exist_ok=True)
        (out / LOG_FILE).write_text("".join(self._lines), "utf-8")
        shutil.move(self._scratch / EXPORTS_FOLDER, out / EXPORTS_FOLDER)
        if keep_datastore:
            shutil.move(max(self._scratch.glob("calc_*[0-9].hdf5")), out / DATASTORE_FILE)
        return EngineRun(_version(out / EXPORTS_FOLDER), self._ended_s - self._started_s)

    def _launch(self, arguments: list[str], *, has_input: bool = False) -> subprocess.Popen[str]:
        command = [*self._command, *arguments]
        child = self._stack.enter_context(child_process(command, self._scratch, self._environment, has_input=has_input))
        self._output = child.stdout or ()
        self._reader.start()
        return child

    def _read(self) -> None:
        with suppress(ValueError, OSError):  # the output is closed when a run is stopped
            for line in self._output:
                self._lines.append(line)
                if found := _PERCENT.search(line):
                    self.step = (f"Engine: {found[1]}", int(found[2]) / 100)
                elif "This is a calculation with" in line:  # the first percentage comes only when a task ends
                    self.step = ("Engine: classical", 0.0)
                elif "Checksum of the inputs" in line:
                    self.step = ("Engine: reading the sources", None)
        self._ended_s = time.monotonic()


@contextmanager
def open_engine(program: str | os.PathLike[str] | None = None, modules: Sequence[Path] = ()) -> Iterator[Engine]:
    """An engine that gets ready for its job, and ends with the block. `modules` are Python files with GMPE classes."""
    with own_distribution(), ExitStack() as stack:
        yield Engine(program, modules, stack)


def run_engine(
    job_ini: Path,
    out: Path,
    *,
    engine: str | os.PathLike[str] | None = None,
    modules: Sequence[Path] = (),
    keep_datastore: bool = False,
    one_process: bool = False,
    progress: Progress | None = None,
) -> EngineRun:
    """Run a job, and put its CSV exports and its log into `out`."""
    with open_engine(engine, modules) as started:
        started.start(job_ini, one_process=one_process)
        return started.finish(out, progress or no_progress, keep_datastore=keep_datastore)


def _version(exports: Path) -> str:
    for path in sorted(exports.glob("*.csv")):
        with path.open(encoding="utf-8") as stream:
            if found := _VERSION.search(stream.readline()):
                return found[1]
    return "unknown"


def _environment(scratch: Path, modules: Sequence[Path], *, is_foreign: bool) -> dict[str, str]:
    """The engine gets its own database, so that it waits for no other job. The user's other settings still hold."""
    inherited = os.environ.get("OQ_CONFIG_FILE")
    config = configparser.ConfigParser(interpolation=None)
    config.read([Path(inherited).expanduser()] if inherited else [], "utf-8")
    config.read_dict({"dbserver": {"file": str(scratch / "db.sqlite3")}})
    with (scratch / "openquake.cfg").open("w", encoding="utf-8") as stream:
        config.write(stream)
    environment = os.environ | {
        "OQ_CONFIG_FILE": str(scratch / "openquake.cfg"),
        "OQ_DATADIR": str(scratch),
        "TMPDIR": str(scratch),
        "CI": "1",  # or the engine asks a server for its latest version
        "MPLBACKEND": "Agg",  # the engine draws large maps, and on Windows it would need a working Tk for that
        "PYTHONUTF8": "1",
        "PYTHONIOENCODING": "utf-8",
        "PYTHONUNBUFFERED": "1",
    }
    # Only the named files go on the path, so that nothing beside them can be imported.
    code = {module.name: module.read_bytes() for module in modules} | (relation_module() if is_foreign else {})
    if code:
        folder = write_folder(scratch / "modules", code)
        names = [*([MODULE] if is_foreign else []), *(module.stem for module in modules)]
        environment["PYTHONPATH"] = os.pathsep.join(filter(None, [str(folder), os.getenv("PYTHONPATH")]))
        environment["OQ_IMPORT_PATH"] = ":".join(filter(None, [os.getenv("OQ_IMPORT_PATH"), *names]))
    return environment


def keep_log(log: str) -> str:
    """Save a failed run's log, and say where. The results folder must stay as it was, so it goes elsewhere."""
    try:
        with tempfile.NamedTemporaryFile("wb", prefix="oqtools-failed-", suffix=".log", delete=False) as stream:
            stream.write(log.encode())
    except OSError as error:
        return f"The engine's log could not be kept ({error.strerror})."
    return f"The engine's whole log is in {stream.name}"


def _failure(job_ini: Path, code: int, log: str) -> str:
    if code < 0:
        return f"The engine was killed (signal {-code}) while running {job_ini.name}. It may have run out of memory."
    if code >= _WINDOWS_CRASHES:
        return f"The engine crashed (code {code:#x}) while running {job_ini.name}. It may have run out of memory."
    return f"The engine failed on {job_ini.name}:\n{_cause(log) or f'It ended with code {code}, and gave no reason.'}"


def _cause(log: str) -> str:
    """The text after the last frame of the last traceback. A worker's own traceback stands within the engine's."""
    frames = list(_FRAME.finditer(log))
    lines = log[frames[-1].end() :].strip().splitlines() if frames else log.strip().splitlines()[-_MOST_LINES:]
    if len(lines) > _MOST_LINES:
        lines = [*lines[: _MOST_LINES - 5], "...", *lines[-5:]]
    half = _LONGEST_LINE // 2
    return "\n".join(line if len(line) <= _LONGEST_LINE else f"{line[:half]} ... {line[-half:]}" for line in lines)
