"""From an earthquake catalogue to rates: read, merge, convert to Mw, decluster, fit and smooth."""

from oqtools.catalogue.declustering import Declustering, Reasenberg, decluster
from oqtools.catalogue.depths import redraw_depths
from oqtools.catalogue.events import Catalogue, Precision
from oqtools.catalogue.grid import Grid
from oqtools.catalogue.magnitudes import MagnitudeRule, convert_to_mw, magnitude_rules
from oqtools.catalogue.merging import merge
from oqtools.catalogue.read import read_catalogue
from oqtools.catalogue.recurrence import Recurrence, pooled_weichert, weichert
from oqtools.catalogue.regression import Regression, orthogonal_regression
from oqtools.catalogue.selection import select
from oqtools.catalogue.smoothing import Domain, SmoothedSeismicity, smooth
from oqtools.catalogue.three_periods import MatsumuraFit, MatsumuraFits, matsumura
from oqtools.catalogue.write import write_catalogue

__all__ = [
    "Catalogue",
    "Declustering",
    "Domain",
    "Grid",
    "MagnitudeRule",
    "MatsumuraFit",
    "MatsumuraFits",
    "Precision",
    "Reasenberg",
    "Recurrence",
    "Regression",
    "SmoothedSeismicity",
    "convert_to_mw",
    "decluster",
    "magnitude_rules",
    "matsumura",
    "merge",
    "orthogonal_regression",
    "pooled_weichert",
    "read_catalogue",
    "redraw_depths",
    "select",
    "smooth",
    "weichert",
    "write_catalogue",
]
