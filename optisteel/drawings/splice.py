"""A column splice: seen on the web and on a flange, in plan, and cut across the web."""

from optisteel.core.drawing import View
from optisteel.core.result import Outcome
from optisteel.drawings import splice_flanges, splice_webs
from optisteel.drawings.bill import has_part, part_named, plate_text
from optisteel.drawings.splice_columns import Splice
from optisteel.drawings.steel import break_line


def views(result: Outcome) -> list[View]:
    splice = Splice(result)
    drawn = [_on_web(splice), _on_flange(splice), _plan(splice)]
    return [*drawn, splice_webs.cut(splice)] if splice.joins_webs else drawn


def _on_web(splice: Splice) -> View:
    view = View("Elevation on the web", wide=True)
    for end in splice.ends:
        half, far = end.section.depth_mm / 2, end.level(splice.shown(end))
        view.rectangle("member", end.level(0) - half, far + half)
        for x in (end.section.flange_mm - half, half - end.section.flange_mm):
            view.line("member", end.level(0) + x, far + x)
        break_line(view, far - half, far + half)
        view.dimension("top" if end.way > 0 else "bottom", far - half, far + half)
        view.note(end.level(0.95 * splice.shown(end)) + half, end.section.name)
    ends = "Ends machined" if splice.result.job["machined"] else f"Ends {splice.gap:g} apart"
    if has_part(splice.result, "bearing plate"):
        view.box("plate", 0, splice.depth, splice.gap)
        ends += "; " + plate_text(part_named(splice.result, "bearing plate")).lower()
    view.note(0.45 * splice.depth, ends)
    splice_flanges.edge_on(view, splice)
    if splice.joins_webs:
        splice_webs.face(view, splice)
    return view


def _on_flange(splice: Splice) -> View:
    view = View("Elevation on a flange", wide=True)
    for end in splice.ends:
        half, far = end.section.width_mm / 2, end.level(splice.shown(end))
        view.rectangle("member", end.level(0) - half, far + half)
        break_line(view, far - half, far + half)
        view.dimension("top" if end.way > 0 else "bottom", far - half, far + half)
    if has_part(splice.result, "bearing plate"):
        view.box("plate", 0, splice.width, splice.gap)
    splice_flanges.face(view, splice)
    return view


def _plan(splice: Splice) -> View:
    """Cut above the plates, looking down, with the web across the page."""
    view, (upper, lower) = View("Plan"), splice.ends
    if has_part(splice.result, "bearing plate"):
        view.box("plate", 0, splice.depth, splice.width)
    else:
        lower.profile.draw(view, turn=1j, layer="member")
    upper.profile.draw(view, turn=1j)
    splice_flanges.plan(view, splice)
    if splice.joins_webs:
        splice_webs.plan(view, splice)
    return view
