"""Each cross-section's properties in bending."""

import numpy as np

from optisteel.codes.flexure import Flexure, Lateral, Wall, WallKind, Web
from optisteel.codes.protocol import Code
from optisteel.core.trace import step
from optisteel.core.units import Mm, Mm2, Mm3, Mm4, MPa
from optisteel.elements.effective_area import rolled_losses
from optisteel.elements.rolled import Rolled


def elastic_modulus(axis: str, inertia: Mm4, size: Mm, lost: Mm2 = 0) -> Mm3:
    """`lost` is slender area, which is taken to lie at the extreme fibres."""
    return step(
        f"Ze{axis}", 2 * inertia / size - lost * size / 2, "mm3", f"elastic modulus about {axis}-{axis}"
    )


def web_loss(excess: Mm2, web_depth: Mm, depth: Mm) -> Mm3:
    """The excess of a slender web comes out of the middle of its compressed half."""
    return excess * (web_depth / 4) ** 2 / (depth / 2)


def open_lateral(iy: Mm4, ry: Mm, torsion: Mm4, depth: Mm, flange: Mm, web: Mm, is_welded: bool) -> Lateral:
    """Of two equal flanges, `flange` thick on average."""
    warping = step("Iw", iy * (depth - flange) ** 2 / 4, "mm6", "warping constant")
    return Lateral(iy, torsion, warping, is_welded, ry, depth, flange, flange / web)


def rolled_walls(section: Rolled, is_side: bool) -> tuple[Wall, Wall]:
    kind: WallKind = "channel-web" if section.shape == "channel" else "side" if is_side else "web"
    return Wall("rolled-outstand", section.outstand / section.flange), Wall(
        kind, section.web_flat / section.web
    )


def rolled_web(section: Rolled) -> Web:
    return Web(section.depth * section.web, section.web_flat, section.web)


def elastic_flexure(modulus: Mm3, lateral: Lateral | None = None) -> Flexure:
    """Of a section that is held to this modulus about z-z, whatever its class."""
    return Flexure(modulus, 0, modulus, 0, (), 0, (None, None), lateral=lateral)


def rolled_flexure(code: Code, section: Rolled, fy: MPa) -> Flexure:
    flanges, web = rolled_losses(code, section, fy)
    lateral = open_lateral(
        section.iyy, section.ry, section.it, section.depth, section.flange, section.web, False
    )
    if section.shape == "i":
        about_y = elastic_modulus("y", section.iyy, section.width, flanges)
    else:
        # A channel's toes are farther from its centroid than half its width.
        about_y = section.zey - flanges * (section.width - section.cy)
    return Flexure(
        elastic_modulus("z", section.izz, section.depth, flanges),
        about_y,
        section.zpz,
        section.zpy,
        rolled_walls(section, is_side=False),
        section.web_flat * section.web,
        (section.depth * section.web, 2 * section.width * section.flange),
        web_loss(web, section.web_flat, section.depth),
        lateral._replace(warping=np.minimum(lateral.warping, section.iw)),
        "rolled-i",
    )


def tube_flexure(tube: Rolled, slender_sides: Mm2, slender_flanges: Mm2) -> Flexure:
    """A table holds round and rectangular tubes together, so a wall that a tube lacks has no width."""
    is_round = tube.is_round
    flat = [np.where(is_round, 0, side / tube.web - 3) for side in (tube.width, tube.depth)]
    girth = tube.depth + tube.width
    return Flexure(
        elastic_modulus("z", tube.izz, tube.depth, slender_flanges),
        elastic_modulus("y", tube.iyy, tube.width, slender_sides)
        - web_loss(slender_flanges, tube.width, tube.width),
        tube.zpz,
        tube.zpy,
        (
            Wall("round", np.where(is_round, tube.depth / tube.web, 0)),
            Wall("internal", flat[0]),
            Wall("side", flat[1]),
        ),
        tube.area * tube.depth / girth,
        (tube.area * tube.depth / girth, tube.area * tube.width / girth),
        web_loss(slender_sides, tube.depth, tube.depth),
        plastic_form="tube",
        flange_share=tube.width / girth,
    )
