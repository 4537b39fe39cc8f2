"""Build, run and cross-check seismic hazard models for the OpenQuake engine.

The names in `__all__`, here and in `oqtools.catalogue`, are the public API. Everything else may change.
"""

import importlib
from typing import Any

__version__ = "0.1.0"

# Each is imported on first use, so that the command starts at once.
_EXPORTS = {
    "workflow.new": ("new_study", "NewStudy"),
    "workflow.build": ("build_study", "Build"),
    "workflow.run": ("run_study", "Run"),
    "workflow.budget": ("moment_budget", "MomentBudget"),
    "check": ("check_job", "CheckResult", "UnsupportedError"),
    "compare": ("compare_results", "Comparison"),
    "report.write": ("write_report", "Report"),
    "pack": ("pack_study", "Pack"),
    "importing": ("import_job", "Import"),
    "results": ("read_curves", "HazardCurves"),
    "errors": ("OqtoolsError", "InputError", "EngineError", "OutputError", "Problem"),
}
_HOMES = {name: module for module, names in _EXPORTS.items() for name in names}
__all__ = [*_HOMES]


def __getattr__(name: str) -> Any:
    if name == "catalogue":
        return importlib.import_module("oqtools.catalogue")
    if name not in _HOMES:
        raise AttributeError(f"module 'oqtools' has no attribute {name!r}")
    return getattr(importlib.import_module(f"oqtools.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
