"""Views as DXF: at full size in mm, side by side, on named layers, with real dimensions."""

import io

from ezdxf import units
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace

from optisteel.core.drawing import Circle, View, size_text
from optisteel.reports.layout import printable
from optisteel.reports.plot import TEXT_SIZE, UNITS, Plot, Text, plot

# Colour number and line type.
_LAYERS = {
    "SECTION": (7, "CONTINUOUS"),
    "MEMBER": (7, "CONTINUOUS"),
    "PLATE": (5, "CONTINUOUS"),
    "FASTENER": (3, "CONTINUOUS"),
    "WELD": (1, "CONTINUOUS"),
    "CONCRETE": (8, "CONTINUOUS"),
    "CENTRE": (8, "CENTER"),
    "HIDDEN": (8, "DASHED"),
    "DIMENSION": (4, "CONTINUOUS"),
    "TEXT": (7, "CONTINUOUS"),
}
# DXF gives the height of a capital, which is less than the size of the type.
_CAPITAL = 0.7 * TEXT_SIZE


def drawing_dxf(views: list[View], title: str) -> bytes:
    document = new("R2018", setup=["linetypes"], units=units.MM)
    for name, (colour, line_type) in _LAYERS.items():
        document.layers.add(name, color=colour, linetype=line_type)
    style = {
        "dimtxt": _CAPITAL,
        "dimtsz": 0.6,
        "dimtad": 1,
        "dimgap": 0.8,
        "dimexo": 0.5,
        "dimexe": 1,
        "dimdec": 1,
    }
    document.dimstyles.new(
        "STEEL", dxfattribs={**style, "dimzin": 8, "dimdsep": ord("."), "dimtih": 0, "dimtoh": 0}
    )
    space, left = document.modelspace(), 0.0
    plots = [plot(view) for view in views]
    for placed in plots:
        low, high = (corner * placed.scale for corner in placed.extent())
        _add_plot(space, placed, left - low)
        left += (high - low).real + 5 * placed.scale
    for line in (Text(-8j, title, "start"), Text(-12j, UNITS, "start")):
        _add_text(space, line, 0, plots[0].scale)
    stream = io.StringIO()
    document.write(stream)
    return document.encode(stream.getvalue())


def _xy(point: complex) -> tuple[float, float]:
    return point.real, point.imag


def _add_plot(space: Modelspace, placed: Plot, origin: complex) -> None:
    scale = placed.scale
    for shape in placed.view.shapes:
        attributes = {"layer": shape.layer.upper(), "ltscale": 2 * scale}
        if isinstance(shape, Circle):
            space.add_circle(_xy(origin + shape.centre), shape.radius, dxfattribs=attributes)
        else:
            for ring in shape.rings:
                space.add_lwpolyline(
                    [_xy(origin + point) for point in ring], close=shape.closed, dxfattribs=attributes
                )
    for each in placed.dimensions:
        source = each.source
        is_plain = source.text == size_text(abs(each.end - each.start) * scale)
        space.add_linear_dim(
            base=_xy(origin + each.start * scale),
            p1=_xy(origin + source.start),
            p2=_xy(origin + source.end),
            angle=90 if source.side == "left" else 0,
            text="<>" if is_plain else source.text,
            dimstyle="STEEL",
            override={"dimscale": scale},
            dxfattribs={"layer": "DIMENSION"},
        ).render()
    for leader in placed.leaders:
        space.add_lwpolyline([_xy(origin + point * scale) for point in leader], dxfattribs={"layer": "TEXT"})
    for caption in placed.captions:
        _add_text(space, caption, origin, scale)


def _add_text(space: Modelspace, text: Text, origin: complex, scale: float) -> None:
    # A caret, a doubled per cent sign and \U+ each start a control code.
    literal = printable(text.text).replace("^", "^ ").replace("%%", "%%%%%%").replace("\\U+", "\\U+005CU+")
    align = TextEntityAlignment.CENTER if text.anchor == "middle" else TextEntityAlignment.LEFT
    entity = space.add_text(literal, height=_CAPITAL * scale, dxfattribs={"layer": "TEXT"})
    entity.set_placement(_xy(origin + text.at * scale), align=align)
