"""Build, run and cross-check seismic hazard models for the OpenQuake engine.

The names in `__all__`, here and in `oqtools.catalogue`, are the public API. Everything else may change.
"""

import importlib
from typing import Any

__version__ = "0.1.0"

# Each is imported on first use, so that the command starts at once.
_HOMES = {
    "new_study": "workflow.new",
    "build_study": "workflow.build",
    "run_study": "workflow.run",
    "check_job": "check",
    "compare_results": "compare",
    "write_report": "report.write",
    "pack_study": "pack",
    "import_job": "importing",
    "moment_budget": "workflow.budget",
    "read_curves": "results",
    "HazardCurves": "results",
    "OqtoolsError": "errors",
    "InputError": "errors",
    "EngineError": "errors",
    "OutputError": "errors",
}
__all__ = [*_HOMES]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'oqtools' has no attribute {name!r}")
    return getattr(importlib.import_module(f"oqtools.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
