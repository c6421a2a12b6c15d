"""What a column puts on its base plate.

Every column is symmetric about both axes, so one quarter describes it: x runs from the centre along the
depth, and y along the width.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from optisteel.catalogue import load_catalogue
from optisteel.core.errors import InputError
from optisteel.core.units import Mm, Mm2
from optisteel.elements.bases.saved_column import OUTLINES
from optisteel.elements.rolled import Rolled


class Patch(NamedTuple):
    """A rectangle of steel."""

    x0: Mm
    x1: Mm
    y0: Mm
    y1: Mm


class Run(NamedTuple):
    """A length of fillet in one quarter, on a face that a welder can reach."""

    length: float
    wall: float
    mean_square_x: float
    # How much of it lies along the depth, and so carries the shear.
    in_shear: float


class Flat(NamedTuple):
    """The part of a flange, from its root to its toe, that can take a line of fasteners."""

    width: float
    # At the toe.
    thickness: float
    # The flange, and any plate on it.
    plies: tuple[float, ...]

    @property
    def grip(self) -> float:
        return sum(self.plies)


@dataclass(frozen=True)
class Footprint:
    # The web comes first and the outer face last.
    patches: tuple[Patch, ...]
    runs: tuple[Run, ...]
    # A cantilever of this length bends the plate as much as the pressure inside the outline does.
    inner: float
    flange: float
    # None where no nut can be reached.
    flat: Flat | None = None
    is_round: bool = False

    @property
    def depth(self) -> float:
        return 2 * max(patch.x1 for patch in self.patches)

    @property
    def width(self) -> float:
        return 2 * max(patch.y1 for patch in self.patches)

    @property
    def stiff_share(self) -> float:
        """Of the outline that holds the plate: for a round tube, the square inside it."""
        return math.sqrt(0.5) if self.is_round else 1.0

    @property
    def face(self) -> Patch:
        return self.patches[-1]

    @property
    def is_stepped(self) -> bool:
        """Whether the flanges stand out beside a narrower plate on them."""
        return 2 * self.face.y1 < self.width - 1e-6

    @property
    def waist(self) -> float:
        """Across the outsides of the webs."""
        return 2 * self.patches[0].y1

    @property
    def between_flanges(self) -> float:
        return 2 * min(patch.x0 for patch in self.patches[1:])

    def area_within(self, reach: Mm, length: Mm, width: Mm) -> Mm2:
        """Of a plate, within `reach` of the steel."""
        if self.is_round:
            outer = np.minimum(self.depth + 2 * reach, np.minimum(length, width))
            return np.pi / 4 * (outer**2 - np.maximum(self.between_flanges - 2 * reach, 0) ** 2)
        area = 0.0
        for count in range(1, len(self.patches) + 1):
            for overlapping in combinations(self.patches, count):
                x0, x1, y0, y1 = zip(*overlapping, strict=True)
                along = np.minimum(min(x1) + reach, length / 2) - np.maximum(max(x0) - reach, 0)
                across = np.minimum(min(y1) + reach, width / 2) - np.maximum(max(y0) - reach, 0)
                area = area - 4 * (-1) ** count * np.maximum(along, 0) * np.maximum(across, 0)
        return area


class _Walls(NamedTuple):
    depth: float
    width: float
    web: float
    flange: float
    root: float = 0.0
    toe: float = math.inf


def footprint_of(column: str | Mapping[str, Any], catalogue: str) -> Footprint:
    if isinstance(column, str):
        shape = load_catalogue(catalogue).locate(column)[0].shape
        if shape not in ("i", "tube"):
            raise InputError(f"{column} is no column by itself. Name an I or a tube, or give a saved result.")
        return _drawn({"arrangement": "rolled" if shape == "i" else "hollow", "section": column}, catalogue)
    return _drawn(column["design"], column["job"]["catalogue"])


def _drawn(design: Mapping[str, Any], catalogue: str) -> Footprint:
    arrangement, spacing = design["arrangement"], design.get("spacing", 0.0)
    shape, _ = OUTLINES[arrangement]
    if shape is None:
        flange = design["flange_thickness"]
        depth = design["web_depth"] + 2 * flange
        walls = _Walls(
            depth, design["flange_width"], design["web_thickness"], flange, design["web_thickness"]
        )
    else:
        table, row = load_catalogue(catalogue).locate(design["section"])
        if table.shape != shape:
            raise InputError(f"a {arrangement} column cannot be made of {design['section']}.")
        section = Rolled(table, row)
        sizes = section.depth, section.width, section.web, section.flange, section.root_radius
        walls = _Walls(*map(float, (*sizes, section.flange_at(section.outstand))))
        if table.is_round[row]:
            return _round(walls)
    if arrangement in ("hollow", "welded-box"):
        return _box(walls)
    if arrangement in ("channels-toe-to-toe", "four-angles"):
        return _toes_in(walls, spacing, spacing if shape == "angle" else walls.depth)
    bare = _toes_out(walls, spacing, is_i=shape != "channel")
    return (
        _plated(bare, design["plate_width"], design["plate_thickness"]) if "plate_width" in design else bare
    )


def _across(x: float, length: float, wall: float) -> Run:
    return Run(max(length, 0), wall, x**2, 0)


def _along(x0: float, x1: float, wall: float) -> Run:
    return Run(x1 - x0, wall, (x0**2 + x0 * x1 + x1**2) / 3, 1)


def _round(walls: _Walls) -> Footprint:
    radius = walls.depth / 2
    run = Run(math.pi * radius / 2, walls.web, radius**2 / 2, 0.5)
    return replace(_box(walls), runs=(run,), is_round=True)


def _box(walls: _Walls) -> Footprint:
    x, y = walls.depth / 2, walls.width / 2
    if y <= walls.web:
        raise InputError("its webs overlap.")
    patches = Patch(0, x, y - walls.web, y), Patch(x - walls.flange, x, 0, y)
    runs = _along(0, x, walls.web), _across(x, y, walls.flange)
    return Footprint(patches, runs, min(x - walls.flange, y - walls.web), walls.flange)


def _toes_in(walls: _Walls, spacing: float, depth: float) -> Footprint:
    x, y = depth / 2, spacing / 2
    if y < walls.width:
        raise InputError(f"its components overlap at a spacing of {spacing:g}.")
    web = Patch(max(x - walls.depth, 0), x, y - walls.web, y)
    runs = _along(web.x0, x, walls.web), _across(x, walls.width, walls.flange)
    flat = Flat(walls.width - walls.web - walls.root, walls.toe, (walls.flange,))
    patches = web, Patch(x - walls.flange, x, y - walls.width, y)
    return Footprint(patches, runs, y - walls.web, walls.flange, flat)


def _toes_out(walls: _Walls, spacing: float, is_i: bool) -> Footprint:
    x, y = walls.depth / 2, spacing / 2
    if is_i and 0 < spacing < walls.width:
        raise InputError(f"its components overlap at a spacing of {spacing:g}.")
    outstand, half_web = (walls.width / 2, walls.web / 2) if is_i else (walls.width, walls.web)
    web = Patch(0, x, max(y - half_web * is_i, 0), y + half_web)
    flange = Patch(x - walls.flange, x, max(y - outstand * is_i, 0), y + outstand)
    flat = Flat(outstand - half_web - walls.root, min(walls.toe, walls.flange), (walls.flange,))
    runs = (
        _along(0, flange.x0 - walls.root, walls.web),
        _across(flange.x0, flat.width, walls.flange),
        _across(x, flange.y1 - flange.y0, walls.flange),
    )
    inner = max(math.sqrt(walls.depth * 2 * outstand) / 4, web.y0)
    return Footprint((web, flange), runs, inner, walls.flange, flat)


def _plated(bare: Footprint, width: float, thickness: float) -> Footprint:
    x = bare.depth / 2 + thickness
    assert bare.flat is not None
    if width <= 2 * bare.face.y0:
        raise InputError(f"its plates, {width:g} wide, do not reach its flanges.")
    covered = bare.flat.width - max(bare.width - width, 0) / 2
    # The plates close a pair of channels, so the base plate may span between them instead.
    span = min(bare.patches[0].y0, x - thickness)
    return Footprint(
        (*bare.patches, Patch(x - thickness, x, 0, width / 2)),
        (*bare.runs[:-1], _across(x, width / 2, thickness)),
        max(math.sqrt(2 * x * (max(width, bare.width) - 2 * bare.patches[0].y0)) / 4, span),
        max(bare.flange, thickness),
        Flat(covered, bare.flat.thickness, (bare.flange, thickness)),
    )
