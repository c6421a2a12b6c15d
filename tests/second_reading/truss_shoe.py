"""A second reading of a truss's shoe, from docs/trusses.md. Its anchors stand where the result says."""

from math import ceil, hypot, pi, sqrt

from second_reading.base import BOND
from second_reading.connection_rules import Fastener, Steel

STAND = 150
NO_FORCE = 10


def counted(force):
    """Rounded as the docs say."""
    return round(force, 1) * (abs(force) >= NO_FORCE)


def shoe_ratios(job, shoe, reaction, wind, travel, pushed):
    """In one load case. A hinge has no `travel`, and is `pushed` sideways if the roof slopes."""
    raised = wind and job["code"] == "IS800:1984" and job["rules"]["stress_increase"] == "always"
    steel = Steel(job | {"raised": raised})
    anchor, gusset = Fastener(steel, shoe["anchor_diameter"], anchor=True), job["gusset"]
    length, width, t, pitch, gauge = (
        shoe[key] for key in ("length", "width", "thickness", "anchor_pitch_mm", "anchor_gauge_mm")
    )
    down, shear = counted(reaction.imag), round(abs(reaction.real), 1)
    moment, fck, grout = shear * STAND, int(job["concrete"][1:]), job["shop"]["grout"]
    # The moment is a couple, and a downward reaction does not relieve it.
    pull = moment / pitch / 2 + max(0, -down) / 4
    peak = (max(0, down) / length + moment / pitch / (length - pitch)) / width
    strip = steel.strip(t) if steel.new else 185 * steel.more * t * t / 6
    lever, end = (gauge - gusset) / 2, (length - pitch) / 2 - travel
    line = length - 2 * shoe["weld"]
    normal = abs(down) / line + 6 * moment / line**2
    value = min(anchor.shear(1, 0, t + grout, grout), anchor.bearing(t, end, pitch))
    ratios = {
        "anchor-tension": pull / anchor.tension(),
        "anchor-bond": pull
        / (pi * anchor.d * BOND[fck][not steel.new] * steel.more_joint)
        / shoe["embedment"],
        "embedment": 12 * anchor.d / shoe["embedment"],
        "bearing": peak / (fck * (0.45 if steel.new else 0.25 * steel.more)),
        "plate": peak * (width - gusset) ** 2 / 8 / strip,
        "plate-uplift": pull * lever / (min(lever, end) + min(lever, pitch / 2 - travel)) / strip,
        "gusset-least-weld": steel.least_weld(t, gusset) / shoe["weld"],
        "gusset-greatest-weld": shoe["weld"] / min(t, gusset),
        "weld": steel.combine(normal, shear / line) / 2 / steel.fillet(shoe["weld"]),
        "gusset": hypot(normal, sqrt(3) * shear / line) / gusset / steel.direct(gusset),
        "stand-buckling": (max(0, down) / length + 6 * moment / length**2)
        / gusset
        / steel.strut(1.2 * STAND, gusset),
        "weld-room": shoe["weld"] / 10,
        "length": (4 * anchor.d + 4 * travel + 2 * end) / length,
        "width": (gauge + 2 * ceil(anchor.edge())) / width,
    }
    if pushed:
        ratios["anchor-shear"] = shear / 4 / value
        ratios["anchor-combined"] = anchor.together(ratios["anchor-shear"], ratios["anchor-tension"])
    return ratios
