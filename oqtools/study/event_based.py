"""The [event_based] table."""

from __future__ import annotations

from typing import Any

from oqtools.study.hazard import HazardTable
from oqtools.study.reading import Reading
from oqtools.study.sites import Sites
from oqtools.study.validation import Strict


class EventBasedTable(Strict):
    def settings(self, hazard: HazardTable, sites: Sites, reading: Reading) -> dict[str, Any]:
        """What job.ini needs for this kind of calculation."""
        raise NotImplementedError
