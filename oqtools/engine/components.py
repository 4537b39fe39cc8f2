"""What hazardlib's ground-motion models say of the motion that they give. The call imports it, which takes seconds."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Definition:
    """`component` is hazardlib's words for the component of motion, or empty where the class does not say."""

    component: str
    reads_vs30: bool
    is_convertible: bool = False


def definition_of(name: str) -> Definition | None:
    """None for a model that hazardlib does not know by this name, or that is defined only by its parameters."""
    from openquake.hazardlib.const import OK_COMPONENTS
    from openquake.hazardlib.gsim.base import registry

    model = registry.get(name)
    component = getattr(model, "DEFINED_FOR_INTENSITY_MEASURE_COMPONENT", None)
    if not hasattr(component, "value"):
        return None
    reads_vs30 = "vs30" in getattr(model, "REQUIRES_SITES_PARAMETERS", ())
    return Definition(str(component.value), reads_vs30, component.name in OK_COMPONENTS)  # type: ignore[union-attr]
