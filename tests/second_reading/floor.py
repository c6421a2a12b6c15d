"""A second reading of `floor`."""

from second_reading.axial_rules import E
from second_reading.beam_statics import analyse
from second_reading.bending_rules import Bending, section, shape, weight
from second_reading.load_cases import design_cases


def checker(job, design):
    ratios = {}
    small, large = (shape(section(job, design[key])) for key in ("secondary", "main"))
    short, long = (1e3 * side for side in job["panel"][:: 1 if design["direction"] == "x" else -1])
    spacing, share = long / design["bays"], short if job["interior"] else short / 2

    def beams(case):
        pressure, own = (
            case.total("area_load") / 1e3 + case.own * 25e-6 * job["slab"],
            case.own * job["self_weight"],
        )
        spread = own * (weight(large.area) + weight(small.area) * share / spacing)
        points = [(pressure * spacing * share, spacing * i) for i in range(1, design["bays"])]
        secondary = analyse([short], "simple", [pressure * spacing + own * weight(small.area)], [])
        return (
            ("secondary", small, *secondary),
            ("main", large, *analyse([long], "simple", [spread], points)),
        )

    for case in design_cases(job):
        r = Bending(job, design, ratios, case.raised)
        for name, g, span in beams(case):
            r.put(f"{name}-bending", max(map(span.moment, span.stations)), r.moment(g))
            r.put(f"{name}-shear", span.shear(0), r.web_shear(g))
            r.put(f"{name}-unstiffened-web", g.d / g.tw, r.stockiest(g))
            for _, x in span.points:
                r.put(f"{name}-high-shear", span.moment(x), r.moment_with_shear(g, span.greatest_shear(x)))
            r.outer_size(g.depth, g.width, name + "-max-{}")
    limit = job.get("deflection_limit") or (360 if r.new else 325)
    for case in design_cases(job, service=True):
        for name, g, span in beams(case):
            r.put(f"{name}-deflection", span.sag(span.length / 2) / E / g.iz, span.length / limit)
    r.put("spacing", spacing, 1e3 * job["max_spacing"])
    r.put("flange-gap", small.width, spacing)
    r.habit("framing", small.depth, large.depth, "secondary", "main")
    return ratios
