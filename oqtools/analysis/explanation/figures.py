"""The figures that explain the hazard at one site."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import pandas as pd

from oqtools.analysis.explanation.scaling import medians, spectral_models
from oqtools.analysis.explanation.tables import Model
from oqtools.jobs.sites import Sites
from oqtools.plots.contributions import contributions_png
from oqtools.plots.disaggregation import disaggregation_png
from oqtools.plots.gmpes import gmpes_png
from oqtools.plots.tornado import tornado_png
from oqtools.results.measures import main_measures, main_period_yr, measure_label

MOST_MEASURES = 3
_LEAST_SHARE = 0.02  # of a region whose GMPEs are drawn


@dataclass(frozen=True)
class Drawing:
    kind: str
    site: str
    imt: str
    png: bytes


def site_title(name: str) -> str:
    return f"Site {name}" if name.isdigit() else name


def site_figures(model: Model, site: Sites, tables: Mapping[str, pd.DataFrame]) -> Iterator[Drawing]:
    job, [name] = model.ensemble.job, site.names
    spectral = {}
    for imt in main_measures(list(job.levels), MOST_MEASURES):
        own = {key: table[(table["site"] == name) & (table["imt"] == imt)] for key, table in tables.items()}
        if own["summary"].empty:
            continue
        title, label = f"{site_title(name)}, {imt}", measure_label(imt)
        yield Drawing("sources", name, imt, contributions_png(title, label, own["source_curves"], own["contributions"]))
        yield Drawing("disaggregation", name, imt, disaggregation_png(title, own["disaggregation"], own["summary"]))
        period_yr = main_period_yr(list(own["summary"]["return_period"]))
        title = f"{title}, {period_yr:,.0f} years"
        branches, earthquakes = (own[k][own[k]["return_period"] == period_yr] for k in ("sensitivity", "earthquakes"))
        branches = branches.dropna(subset="ratio")
        branches = branches[branches.duplicated("branch_set", keep=False)]
        if not branches.empty:
            yield Drawing("tornado", name, imt, tornado_png(title, branches))
        regions = []
        for _, earthquake in earthquakes[earthquakes["share"] >= _LEAST_SHARE].iterrows():
            motion = model.motion[region := earthquake["region"]]
            if region not in spectral:
                spectral[region] = spectral_models(motion, job)
            if not (found := medians(motion, spectral[region], earthquake, site, job)).empty:
                regions.append((earthquake, found))
        if regions:
            yield Drawing("gmpes", name, imt, gmpes_png(title, label, regions))
