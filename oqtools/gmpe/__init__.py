"""Ground-motion relations that hazardlib lacks, as numpy functions."""

from __future__ import annotations

import functools
import importlib
import pkgutil
from collections.abc import Mapping

from oqtools.gmpe import models
from oqtools.gmpe.relation import Motion, Relation

__all__ = ["Motion", "Relation", "relations"]


@functools.cache
def relations() -> Mapping[str, Relation]:
    """Every relation that oqtools supplies, by name."""
    modules = (importlib.import_module(f"{models.__name__}.{m.name}") for m in pkgutil.iter_modules(models.__path__))
    return {relation.name: relation for module in modules for relation in module.RELATIONS}
