"""Every check can stop a design on its own, or is shown to be unable to.

Each kind has a TOML file here, in which a design is a few changes to one of the file's `jobs`.

    [governs.JOB]  id = {changes}  fails that check and no other, except `twins` with the same ratio
    [warns.JOB]    id = {changes}  breaks a habit, which binds the search but only warns in `check`
    [cannot.ID]    `why`, a `job` with its `changes`, and one of:
        behind     that design fails it, but it never fails by more than the worst of these checks
        derived    the package sets the size, so that design nearly fails it and none does
        refused    the error that keeps that design from being checked

A new check needs a line there. The numbers in ids are left out, and so are a composite's components.
The invented sections of odd-sections.csv reach the limits that no shipped section does.
"""

import re
import tomllib
from pathlib import Path

import pytest

import optisteel
from optisteel.elements.kinds import KINDS, merged

FOLDER = Path(__file__).parent
OF_COMPONENTS = {
    "floor": r"(main|secondary)-",
    "stack": r"(base|storey|splice)-(?!(transport|height|depth|width)$)",
    "truss": r"(rafter|tie|web|purlin)-(?!one-section$)",
}


def folded(name):
    return re.sub(r"-\d+\b", "", name)


def checked(kind, job, changes):
    """`cases` take the place of the job's `load`."""
    keys = merged(job, changes | ({"load": None} if "cases" in changes else {}))
    if keys.get("catalogue", "").endswith(".csv"):
        keys["catalogue"] = FOLDER / keys["catalogue"]
    return optisteel.check(kind, **keys)


def ratios(result):
    """Of ids that differ only by a number, the greatest."""
    return {folded(check.id): check.ratio for check in sorted(result.checks, key=lambda check: check.ratio)}


def failing(result):
    return {folded(check.id): check.ratio for check in result.checks if not check.ok}


def results_of(kind, data, table):
    return {
        name: checked(kind, data["jobs"][job], changes)
        for job, witnesses in data.get(table, {}).items()
        for name, changes in witnesses.items()
    }


def fails_alone(name, twins, result):
    return set(failing(result)) == {name, *twins} and len(set(failing(result).values())) == 1


def only_warns(name, result):
    return result.ok and any(warning.endswith(f"[{name}].") for warning in result.warnings)


def assert_cannot_govern(kind, jobs, name, reason, others):
    """Gives the design that shows it, if there is one."""
    design = kind, jobs[reason["job"]], reason.get("changes", {})
    if "refused" in reason:
        with pytest.raises(optisteel.InputError, match=reason["refused"]):
            checked(*design)
        shown = []
    else:
        shown = [checked(*design)]
        assert ratios(shown[0])[name] > (0.9 if reason.get("derived") else 1), name
    made = [(check, ratios(each)) for each in others + shown for check in each.checks if check.id == name]
    assert made, name
    for check, beside in made:
        ahead = max((beside[each] for each in reason.get("behind", ())), default=1)
        # A limit may be met exactly while every strength has room.
        assert check.ratio <= ahead or (check.ok and check.type == "limit"), f"{name}: {reason['why']}"
    return shown


@pytest.mark.parametrize("kind", KINDS)
def test_every_check_governs_somewhere_or_is_shown_unable_to(kind):
    data = tomllib.loads((FOLDER / f"{kind}.toml").read_text(encoding="utf-8"))
    governs, warns = results_of(kind, data, "governs"), results_of(kind, data, "warns")
    twins, cannot = data.get("twins", {}), data.get("cannot", {})
    assert not {
        name: failing(each)
        for name, each in governs.items()
        if not fails_alone(name, twins.get(name, ()), each)
    }
    assert not {name: failing(each) for name, each in warns.items() if not only_warns(name, each)}

    results = [*governs.values(), *warns.values()]
    for name, reason in cannot.items():
        results += assert_cannot_govern(kind, data["jobs"], name, reason, results)

    emitted = {name for each in results for name in ratios(each)}
    own = {name for name in emitted if not re.match(OF_COMPONENTS.get(kind, "$"), name)}
    assert own <= {*governs, *warns, *cannot}
