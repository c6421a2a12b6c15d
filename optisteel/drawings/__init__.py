"""Draws the design of a result. Each kind has a module of its own name, with a `views` function."""

from importlib import import_module

from optisteel.core.drawing import View
from optisteel.core.result import Outcome


def views_of(result: Outcome) -> list[View]:
    """The first view is the one that stands for the design in a comparison.

    There are none if parts cannot be placed because they do not fit.
    """
    module = f"{__name__}.{result.job['kind'].replace('-', '_')}"
    if not result.parts or any(part.mass_kg <= 0 for part in result.parts):
        return []
    return import_module(module).views(result)
