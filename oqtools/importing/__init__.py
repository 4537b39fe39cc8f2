"""Someone else's NRML model as a study."""

from oqtools.importing.study import Import, import_job

__all__ = ["Import", "import_job"]
