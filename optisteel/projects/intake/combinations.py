"""Tells a force table's combinations from its unfactored loads, and combines those if it has no others."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from optisteel.codes.loads import RULES
from optisteel.core.errors import InputError
from optisteel.projects.intake.stations import CaseLabel, Station

_LOADS = {
    "dead": re.compile(r"(super)?dead(load)?|s?i?dl|d|self(weight|wt)?|sw"),
    "live": re.compile(r"(roof)?live(load|roof)?|r?ll|l|imposed|il"),
    "wind": re.compile(r"wind(load)?[xyz]?|wl?[xyz]?"),
    "seismic": re.compile(r"(seismic|earthquake|quake|eq|el)[xyz]?|e[xyz]"),
}
_COMBINATION = re.compile(r"comb|generated|factored|\bu?ls\d*\b|ultimate|\bdstl|\bdcon|envelope")
_MOST_LISTED = 6


class DesignCase(NamedTuple):
    name: str
    stations: list[Station]
    is_envelope: bool = False
    has_wind: bool = False


def listed(names: Iterable[str]) -> str:
    unique = list(dict.fromkeys(names))
    rest = len(unique) - _MOST_LISTED
    return ", ".join(unique[:_MOST_LISTED]) + (f" and {rest} more" if rest > 0 else "")


def _title(label: CaseLabel) -> str:
    return f"{label.name} step {label.step}" if label.step else label.name


def _role(label: CaseLabel) -> str:
    """`combination`; one of the loads; `other` for any other unfactored load; or `unknown`."""
    if label.type.startswith("comb"):
        return "combination"
    title = re.sub(r"^\d+(?![\d.])\W*|un-?factored", "", label.name.casefold())
    words = re.findall("[a-z]+", title)
    loads = [load for load, pattern in _LOADS.items() if any(map(pattern.fullmatch, words))]
    # A factored case is often run as a nonlinear one, and then only its name tells.
    may_be_factored = not label.type.startswith("lin")
    is_sum = "dead" in loads and (len(loads) > 1 or re.search(r"\d\.\d", title))
    if may_be_factored and (_COMBINATION.search(title) or is_sum):
        return "combination"
    is_simple = not label.is_envelope and not (label.step and loads in (["dead"], ["live"]))
    if len(loads) == 1 and is_simple and not (loads == ["dead"] and "+" in title):
        return loads[0]
    return "other" if label.type else "unknown"


class Combiner:
    def __init__(self, labels: Iterable[CaseLabel], code: str, source: str, notes: list[str]) -> None:
        self._code, self._roles = code, {label: _role(label) for label in labels}
        roles = set(self._roles.values())
        self._combines = "combination" not in roles and roles != {"unknown"}
        if self._combines and (unclear := self._named("other", "unknown")):
            raise InputError(
                f"{source} has no load combinations, and {unclear} cannot be taken as a static dead, live,"
                " wind or seismic load. Export the combinations, or put 'combination' in the name of each."
            )
        notes += self._notes()

    def _named(self, *roles: str) -> str:
        return listed(f"'{label.name}'" for label, role in self._roles.items() if role in roles)

    def _notes(self) -> Iterator[str]:
        if self._combines:
            loads = "; ".join(f"{load}: {names}" for load in _LOADS if (names := self._named(load)))
            yield (
                f"The table has no combinations, so its cases were taken as unfactored ({loads}) and combined"
                f" by {self._code}. Dead loads add up, as do live ones; any other acts alone, either way."
            )
            return
        basis = "factored" if self._code.endswith("2007") else "working"
        used = self._named("combination", "unknown")
        yield f"Taken as {basis} design cases, with no allowance for wind: {used}."
        titles = [label.name for label in self._roles if self.uses(label)]
        if basis == "factored" and all("+" in name and not re.search(r"\d\.\d", name) for name in titles):
            yield "No combination's name shows a load factor. Check that they are factored."
        if unknown := self._named("unknown"):
            yield f"The table does not say that these are combinations. Check that they are: {unknown}."
        if unfactored := self._named(*_LOADS, "other"):
            yield f"Left out as unfactored, since the table has combinations: {unfactored}."
        if any(label.is_envelope for label in self._roles):
            yield (
                "Max and Min rows need not act together, so an envelope's greatest and least axial loads each"
                " act with its greatest moments and shear, all along the member."
            )

    def uses(self, label: CaseLabel) -> bool:
        return self._combines or self._roles[label] in ("combination", "unknown")

    def cases(self, given: Mapping[CaseLabel, list[Station]]) -> list[DesignCase]:
        """Each list of stations is in order along the member."""
        if self._combines:
            return list(self._combined(given))
        return [DesignCase(_title(label), stations, label.is_envelope) for label, stations in given.items()]

    def _combined(self, given: Mapping[CaseLabel, list[Station]]) -> Iterator[DesignCase]:
        if len({tuple(station.at for station in stations) for stations in given.values()}) > 1:
            raise InputError("its cases have different stations, so they cannot be combined.")
        rules = RULES[self._code]
        gravity = [[label for label in given if self._roles[label] == load] for load in ("dead", "live")]

        def terms(factors: Iterable[float]) -> dict[CaseLabel, float]:
            return {each: on for on, labels in zip(factors, gravity, strict=True) for each in labels if on}

        dead, live = (_sum(given, terms(factors)) for factors in ((1, 0), (0, 1)))
        opposed = any(
            a * b < 0
            for one, other in zip(dead, live, strict=False)
            for a, b in zip(one[1:4], other[1:4], strict=True)
        )
        opposed |= any(each.load for each in dead) and any(any(each[2:]) for each in live)
        sums = [(terms(factors), False) for factors in rules.gravity_factors(opposed)]
        for lateral in (label for label in given if self._roles[label] in ("wind", "seismic")):
            for *factors, on_lateral in rules.lateral_factors():
                steady = max((abs(each.load) for each in _sum(given, terms(factors))), default=0)
                is_main = on_lateral * max(abs(each.load) for each in given[lateral]) >= steady
                # The mark raises the permissible stresses of 1984, which is not allowed for the main load.
                has_wind = not (is_main and self._code.endswith("1984"))
                sums += [(terms(factors) | {lateral: way * on_lateral}, has_wind) for way in (1, -1)]
        for name, (factored, has_wind) in {_name(each[0]): each for each in sums if each[0]}.items():
            yield DesignCase(name, _sum(given, factored), has_wind=has_wind)


def _name(terms: Mapping[CaseLabel, float]) -> str:
    parts = (f"{'-' if on < 0 else '+'} {abs(on):g} [{_title(label)}]" for label, on in terms.items())
    return " ".join(parts).removeprefix("+ ")


def _sum(given: Mapping[CaseLabel, list[Station]], terms: Mapping[CaseLabel, float]) -> list[Station]:
    scaled = (
        [[factor * value for value in station[1:]] for station in given[label]]
        for label, factor in terms.items()
    )
    places = next(iter(given.values()))
    return [
        Station(place.at, *map(sum, zip(*parts, strict=True)))
        for place, parts in zip(places, zip(*scaled, strict=True), strict=False)
    ]
