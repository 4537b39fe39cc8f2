"""Installed by oqtools beside hazardlib's own relations, to register those that oqtools supplies."""

import oqtools.gmpe.hazardlib  # noqa: F401
