"""Set two hazard results, or the sources of two jobs, side by side."""

from oqtools.compare.comparison import Comparison, compare_results
from oqtools.compare.rates import SourceRates

__all__ = ["Comparison", "SourceRates", "compare_results"]
