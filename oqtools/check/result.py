"""What a check found, and the files that hold it."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from oqtools.base.display import Displayed
from oqtools.base.output import staged
from oqtools.base.tables.write import csv_text
from oqtools.results.curves import HazardCurves
from oqtools.results.tables import CURVES_FILE, HAZARD_FILE, result_files

VERDICT_FILE = "verdict.csv"
RECORD_FILE = "check.json"
FILES = (CURVES_FILE, HAZARD_FILE, VERDICT_FILE, RECORD_FILE)
_ROWS_AT_ONCE = 200_000


@dataclass(frozen=True)
class Diagnosis:
    """The source that differs most, and the likely setting: a key of job.ini, or a property such as "rate" or "dip".

    `explained` is the share of the squared difference that this cause reproduces. Under a half, it is only a lead.
    """

    source: str
    setting: str
    explained: float
    text: str


@dataclass(frozen=True, eq=False)
class CheckResult(Displayed):
    """The check's own curves and, if there were results to compare, its verdict on them.

    `verdict` has the columns site, lon, lat, imt, statistic, value_error, rate_error, curve_error and passed (see
    `check_job`), and then within_sampling_error, levels_compared and values_unseen.
    `ground_motion` gives each GMPE's origin, "oqtools" or "hazardlib". `diagnosis` is set on a failure.
    """

    job_ini: Path
    curves: HazardCurves
    return_periods_yr: tuple[float, ...]
    sites_in_job: int
    realisations: int
    ground_motion: Mapping[str, str]
    tolerance: float
    lowest_rate: float
    verdict: pd.DataFrame | None
    diagnosis: Diagnosis | None
    notes: tuple[str, ...]
    warnings: tuple[str, ...] = ()

    @property
    def passed(self) -> bool | None:
        """None if nothing was compared, or if nothing differs but the results stop short of a return period's value."""
        if self.verdict is None:
            return None
        if not self.verdict["passed"].all():
            return False
        return None if self._total("values_unseen") else True

    def _total(self, column: str) -> int:
        return 0 if self.verdict is None or column not in self.verdict else int(self.verdict[column].sum())

    @property
    def largest_value_error(self) -> float | None:
        """Over the return-period values, as a share. None if no value was compared."""
        return self._largest("value_error")

    @property
    def largest_rate_error(self) -> float | None:
        """Over the annual rates from `lowest_rate` up, as a share."""
        return self._largest("rate_error")

    def _largest(self, column: str) -> float | None:
        largest = math.nan if self.verdict is None else float(self.verdict[column].abs().max())
        return None if math.isnan(largest) else largest

    @property
    def summary(self) -> str:
        count = len(self.curves.site_names)
        where = "1 site" if count == 1 else f"{count:,} sites"
        where = where if count == self.sites_in_job else f"{count:,} of {self.sites_in_job:,} sites"
        if self.verdict is None:
            return f"The independent check computed {', '.join(self.curves.levels)} at {where}."
        tolerance, curves = f"{100 * self.tolerance:g}%", f"{len(self.verdict):,} curves"
        by_chance, unseen = self._total("within_sampling_error"), self._total("values_unseen")
        if failures := int((~self.verdict["passed"]).sum()):
            outcome = f"differs by more than {tolerance} in {failures:,} of {curves}"
        elif unseen:
            outcome = "is incomplete"
        else:
            outcome = "agrees within sampling error" if by_chance else f"agrees within {tolerance}"
        sentences = [f"The independent check {outcome} at {where} (largest difference: {self._differences()})."]
        if not (failures or by_chance) and (self.largest_rate_error or 0) > self.tolerance:
            sentences.append(
                f"Rates differ by over {tolerance} only where a curve is steep, so that this is a change of about "
                f"{self._largest('curve_error'):.1%} in ground motion."
            )
        levels = self.verdict.groupby("imt", sort=False)["levels_compared"].first()
        if partial := [
            f"{n} of the {len(self.curves.levels[imt])} levels of {imt}"
            for imt, n in levels.items()
            if n < len(self.curves.levels[imt])
        ]:
            sentences.append(f"It compared only {', '.join(partial)}.")
        if unseen:
            sentences.append(f"Return-period values beyond those levels, {unseen:,} in all, were not compared.")
        if by_chance:
            sentences.append(
                f"The difference is over {tolerance} in {by_chance:,} of {curves}, but a simulated catalogue of this "
                "length can differ so much by chance. Simulate more years for a sharper test."
            )
        return " ".join(sentences)

    def _differences(self) -> str:
        errors = {
            "return-period values": self.largest_value_error,
            f"rates above {self.lowest_rate:.2g} a year": self.largest_rate_error,
        }
        return ", ".join(
            f"{f'{error:.1%}' if error < 10 else 'over tenfold'} in {name}"
            for name, error in errors.items()
            if error is not None
        )

    def record(self) -> dict[str, Any]:
        """The findings as plain values, ready for JSON. An unbounded error is null."""
        errors = {"largest_value_error": self.largest_value_error, "largest_rate_error": self.largest_rate_error}
        return {
            "passed": self.passed,
            "summary": self.summary,
            "tolerance": self.tolerance,
            "lowest_rate": self.lowest_rate,
            **{name: None if error == math.inf else error for name, error in errors.items()},
            "sites": len(self.curves.site_names),
            "sites_in_job": self.sites_in_job,
            "realisations": self.realisations,
            "ground_motion": dict(self.ground_motion),
            "diagnosis": asdict(self.diagnosis) if self.diagnosis else None,
            "notes": list(self.notes),
            "warnings": list(self.warnings),
        }

    def _parts(self) -> dict[str, object]:
        return {
            "job": self.job_ini,
            "summary": self.summary,
            "diagnosis": self.diagnosis and self.diagnosis.text,
            **(self.curves._parts() if self.verdict is None else {"verdict": self.verdict}),
        }


def write_result(result: CheckResult, folder: Path) -> None:
    curves = result.curves
    count = len(curves.site_names)
    size = max(_ROWS_AT_ONCE // (len(curves.statistics) * sum(map(len, curves.levels.values()))), 1)
    with staged(folder, owner="check") as stage:
        for start in range(0, count, size):
            block = curves.take(range(start, min(start + size, count)))
            for name, text in result_files(block, result.return_periods_yr).items():
                with (stage / name).open("ab") as stream:
                    stream.write((text.partition("\n")[2] if start else text).encode())
        if result.verdict is not None:
            (stage / VERDICT_FILE).write_bytes(csv_text(result.verdict).encode())
        (stage / RECORD_FILE).write_bytes((json.dumps(result.record(), indent=1) + "\n").encode())
