"""A strut's or tie's design and its limits, in words."""

from collections.abc import Mapping
from typing import Any

from optisteel.catalogue import load_catalogue
from optisteel.elements.fastening_words import WELD_METAL, fastener_size
from optisteel.elements.truss_members.arrangements import ANGLES
from optisteel.elements.truss_members.job import MemberJob
from optisteel.elements.truss_members.member import Member


def summary(job: MemberJob, design: Mapping[str, Any]) -> str:
    arrangement = design["arrangement"]
    if arrangement == "rod":
        return f"{design['rod_diameter']:g} mm rod, threaded"
    count = ANGLES[arrangement].count if arrangement in ANGLES else 1
    phrases = [design["section"] if count == 1 else f"{count} {design['section']}"]
    if arrangement in ANGLES:
        table, row = load_catalogue(job.catalogue).locate(design["section"])
        if table.depth[row] != table.width[row]:
            phrases[0] += f" by the {design['connected_leg']} leg"
    if arrangement == "hollow" and job.fy is None:
        phrases.append(job.shop.tube_grade)
    if "weld" in design:
        lengths = " and ".join(
            f"{design[key]:g}" for key in ("weld_length", "toe_weld_length") if key in design
        )
        phrases.append(f"{design['weld']:g} mm fillets {lengths} long")
    else:
        size = fastener_size(job, design["diameter"])
        phrases.append(f"{design['fasteners']} x {size} each end")
    if "lug" in design:
        phrases.append(f"lugs {design['lug']}")
    if tacks := design.get("tacks"):
        phrases.append(f"{tacks} tack{'s' * (tacks > 1)}")
    return ", ".join(phrases)


def not_checked(job: MemberJob, design: Mapping[str, Any]) -> list[str]:
    member, arrangement = Member(job), design["arrangement"]
    items = ["rest of the gusset: its buckling, its other members and its own fixing"]
    if arrangement == "rod":
        items = ["anchorage of the rod: its fork, cleat or turnbuckle; the mass holds only an allowance"]
    if not job.self_weight:
        items.append("bending under own weight: set self_weight for a level member")
    if member.loading.has("mz"):
        items.append("shear and end moments: the ends carry the axial force alone")
    if arrangement in ANGLES and "diameter" in design:
        items.append("gauge line off the centroid: the code's rules for angles ignore it")
    if member.is_pulled and arrangement in ("channel", "flat"):
        items.append("bending of the lap in tension: the member lies on one face of the gusset")
    if member.is_pushed and not job.rules.flexural_torsional:
        items.append("flexural-torsional buckling: rules.flexural_torsional is off")
    if member.is_slack:
        items.append("compression under wind or earthquake: other members must carry it")
    if job.concentric:
        items.append("concentric loading: the end drawn does not itself give it")
    if arrangement == "hollow":
        items.append("sealing of the tube's ends")
    if "weld" in design:
        items.append(WELD_METAL)
    return [*items, "fire, corrosion, fatigue, erection and seismic detailing"]
