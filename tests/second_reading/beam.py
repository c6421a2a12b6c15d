"""A second reading of `beam`."""

from itertools import accumulate, pairwise, product
from math import sqrt

from second_reading import beam_sections
from second_reading.axial_rules import E
from second_reading.beam_statics import Given, Span, analyse
from second_reading.bending_fixings import Fixed
from second_reading.bending_rules import section, shape, weight
from second_reading.load_cases import design_cases

ENDS = {
    True: {"fixed": (0.7, 0.85), "partial": (0.85, 1), "torsional": (1, 1.2), "seated": (1.2, 1.4)},
    False: {"fixed": (0.7, 0.84), "partial": (0.85, 1.02), "torsional": (1, 1.2), "seated": (1.2, 1.44)},
}


def lengths_of(job):
    return [1e3 * each for each in (job["span"] if isinstance(job["span"], list) else [job["span"]])]


def all_points(job):
    return [
        point for case in design_cases(job) for *_, loads in case.terms for point in loads.get("points", [])
    ]


def is_given(job):
    """Whether a moment and a shear stand in place of loads."""
    return any(case.total(key) for case in design_cases(job) for key in ("mz", "shear"))


def loadings(job, own, service=False):
    """Each (spans, whether stresses rise, own weight with its factor)."""
    lengths, supports = lengths_of(job), job["supports"]
    ends, places = list(accumulate(lengths)), [1e3 * point["at"] for point in all_points(job)]
    for case in design_cases(job, service):
        (source, _, first), factors = case.terms[0], [case.own]
        upward = min(case.total("udl"), case.total("mz"), *(p["load"] for p in first.get("points", []))) < 0
        if not source and upward and not service and job["code"] == "IS800:2007":
            factors.append(0.9)
        patterned = len(lengths) > 1 and any(key == "live" and factor for key, factor, _ in case.terms)
        patterns = product((1, 0), repeat=len(lengths)) if patterned else [[1] * len(lengths)]
        for pattern, carried in product(patterns, (own * job["self_weight"] * each for each in factors)):
            udls, points = [carried] * len(lengths), dict.fromkeys(places, 0)
            for key, factor, loads in case.terms:
                on = pattern if key == "live" else [1] * len(lengths)
                udls = [udl + factor * on[i] * loads.get("udl", 0) for i, udl in enumerate(udls)]
                for p in loads.get("points", []):
                    at = 1e3 * p["at"]
                    points[at] += 1e3 * p["load"] * factor * on[sum(end < at for end in ends)]
            spans = analyse(lengths, supports, udls, [(load, at) for at, load in points.items()])
            if is_given(job):
                spans = [Given(*spans, 1e6 * case.total("mz"), 1e3 * case.total("shear"))]
            yield spans, case.raised, carried


def free_length(r, g, span, restraint):
    job, high = r.job, r.job["destabilising"]
    if job["supports"] == "cantilever":
        ends, between = (1.4, 2.5) if high else (0.8 if r.new else 0.85, 1)
    else:
        ends, between = ENDS[r.new][job["end_restraint"]][high], 1.2 if high else 1
    length = min(ends * span, max(ends, between) * 1e3 * restraint) if restraint != "ends" else ends * span
    return length + 2 * g.depth * (r.new and job["end_restraint"] == "seated")


def at_collapse(spans, supports):
    """The same spans, with each held end at the plastic moment of the needier span beside it."""
    held = [supports != "continuous", *[True] * (len(spans) - 1), supports == "fixed"]
    needs = [0, *(span.plastic_moment(*held[i : i + 2]) for i, span in enumerate(spans)), 0]
    ends = [-max(needs[i : i + 2]) * is_held for i, is_held in enumerate(held)]
    return [Span(span.length, span.udl, span.points, *ends[i : i + 2], False) for i, span in enumerate(spans)]


def read_member(r, g, spans, elastic):
    job = r.job
    unloaded = analyse(lengths_of(job), job["supports"], [1] * len(spans), [])
    for span, before, alone in zip(spans, elastic, unloaded, strict=True):
        moments, own = ([each.moment(x) for x in span.stations] for each in (span, alone))
        r.put("bending", max(map(abs, moments)), r.moment(g))
        for sign, restraint in ((1, job["restraint"]), (-1, job.get("bottom_restraint", job["restraint"]))):
            if restraint != "full" and max(sign * each for each in moments + own) > 1:
                length = free_length(r, g, span.length, restraint)
                r.put("lateral-buckling", max(0, *(sign * each for each in moments)), r.lateral(g, length))
                r.put("slenderness", length / sqrt(g.iy / g.area), 300)
        for x in span.corners():
            shear = max(span.greatest_shear(x), before.greatest_shear(x))
            r.put("shear", shear, r.web_shear(g))
            if abs(span.moment(x)) > 1:
                r.put("high-shear", abs(span.moment(x)), r.moment_with_shear(g, shear))
    if job["analysis"] == "plastic":
        r.put("plastic-section", r.rank(g))
        if g.welded:
            r.put("hinge-web", g.d / g.tw, r.stockiest(g))


def forces_on(job, g, spans):
    """Each (name, force, stiff bearing, ways that it spreads); then the reactions at the ends."""
    supports, total, seat = job["supports"], sum(lengths_of(job)), job["bearing_length"]
    nearest = min((min(1e3 * p["at"], total - 1e3 * p["at"]) for p in all_points(job)), default=0)
    sides = 1 + (nearest >= (job["load_bearing_length"] + g.d) / 2 + g.root)
    forces = [("load", p, job["load_bearing_length"], sides) for span in spans for p, _ in span.points]
    forces += [("inner-support", b.shear(0) - a.shear(a.length), seat, 2) for a, b in pairwise(spans)]
    ends = [spans[0].shear(-1e-6), spans[-1].shear(spans[-1].length)]
    free = {"simple": ends, "continuous": ends, "propped": ends[1:]}.get(supports, [])
    return forces + [("support", force, seat, 1) for force in free], ends


def read_plates(s, g, cases):
    """Each case is (rules, spans, shear). Gives the stretch in which the plates work."""
    r, bare = cases[0][0], shape(s)
    job, total = r.job, sum(lengths_of(r.job))
    b, t, length, start = (r.design[f"plate_{key}"] for key in ("width", "thickness", "length", "start"))
    share, anchorage = b * t * (bare.depth + t) / 2 / g.iz, b
    for r, _, shear in cases:
        anchorage = max(anchorage, beam_sections.read_seams(r, s, g, shear * share)(r.moment(bare) * share))
    r.put("plate-fit", start + length, total)
    held = job["restraint"] == job.get("bottom_restraint", "full") == "full"
    if not held or job["supports"] not in ("simple", "cantilever"):
        r.put("plate-length", total, length)
        return 0, total
    first = (start + anchorage) * (start > 0)
    last = total if start + length >= total - 1e-6 else start + length - anchorage
    holed = beam_sections.kept(r, bare.width * bare.tf, bare.tf, r.fy(g.thickest))
    # The shear, and the moment from the beam's own weight, are the greatest anywhere and in any case.
    shear = max(shear / r.more for r, _, shear in cases)
    peak = max(r.own for r, *_ in cases) * total**2 / (2 if job["supports"] == "cantilever" else 8)
    for r, (span,), _ in cases:
        outside = [x for x in (*span.stations, first, last) if 0 <= x <= total]
        outside = [x for x in outside if 0 < first >= x or total > last <= x]
        own = Span(total, r.own, [], -r.own * total**2 / 2 * span.cantilever, 0, span.cantilever)
        moment = max((abs(span.moment(x) - own.moment(x)) + peak * r.more for x in outside), default=0)
        r.put("cut-off", moment, r.moment_with_shear(bare, shear * r.more) * holed)
    return first, last


def extra_work(cases, first, last):
    """At most the integral of M m outside the plates, wherever the unit load stands and in any case."""
    work, length = 0, cases[0].length
    for left, right in ((0, min(first, length)), (max(last, first, 0), length)):
        step = max(0, right - left) / 40
        for x in (left + (i + 0.5) * step for i in range(40)):
            lever = (length - x) * (1 if cases[0].cantilever else x / length)
            work += max(abs(span.moment(x)) for span in cases) * lever * step
    return work


def checker(job, design):
    ratios, lengths = {}, lengths_of(job)
    r = Fixed(job, design, ratios)
    if "section" in design:
        s = section(job, design["section"])
        g = beam_sections.plated(r, s) if "plate_width" in design else shape(s)
        own = weight(g.area)
    else:
        g = beam_sections.welded(r, lengths, [1e3 * p["at"] for p in all_points(job)])
        own = 1.1 * weight(2 * g.width * g.tf + g.av)
    seams, plates = [], []
    for elastic, raised, carried in loadings(job, own):
        r = Fixed(job, design, ratios, raised)
        r.own = carried
        spans = at_collapse(elastic, job["supports"]) if job["analysis"] == "plastic" else elastic
        read_member(r, g, spans, elastic)
        for state in {id(each): each for each in (spans, elastic)}.values():
            shear = max(span.greatest_shear(x) for span in state for x in span.corners())
            forces, ends = forces_on(job, g, state)
            if not g.panel:
                r.put("unstiffened-web", g.d / g.tw, r.stockiest(g))
                for name, force, *bearing in forces:
                    r.web_under(name, g, abs(force), *bearing)
            if g.welded:
                udl = max(abs(span.udl - carried) for span in state)
                seams.append((r, *beam_sections.read_welded(r, g, shear, forces, ends), udl))
            elif g.plate:
                plates.append((r, state, shear))
    working = plates and read_plates(s, g, plates)
    if seams:
        beam_sections.read_seam_weld(seams)
    limit = job.get("deflection_limit") or (360 if r.new else 325) / (1 + (job["supports"] == "cantilever"))
    service, more = [] if is_given(job) else list(loadings(job, own, service=True)), 0
    if service and "cut-off" in ratios:
        applied, _, _ = zip(*loadings(job, 0, service=True), strict=True)
        weighed = analyse(lengths, job["supports"], [max(carried for *_, carried in service)], [])
        work = extra_work([span for (span,) in applied], *working) + extra_work(weighed, *working)
        more = work / E * (1 / s.izz_mm4 - 1 / g.iz)
    for span in (span for spans, *_ in service for span in spans):
        sag = max(abs(span.sag(x)) for x in span.stations) / E / g.iz
        r.put("deflection", sag + more, span.length / limit)
    r.outer_size(g.depth, max(g.width, design.get("plate_width", 0)))
    return ratios
