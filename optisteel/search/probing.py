"""Finds a model's next variable, without judging or weighing anything."""

from collections.abc import Callable, Iterable, Mapping

from optisteel.core.check import Check
from optisteel.core.part import Part
from optisteel.core.units import Num
from optisteel.search.domains import Domain
from optisteel.search.space import Draft, Space


def next_variable(
    space: Space, made: Mapping[str, Num], is_wanted: Callable[[str], bool] = lambda key: True
) -> tuple[str, Domain] | None:
    """The first wanted one that is still open. Any before it take their least values."""
    try:
        _Probe(space, made, is_wanted).run()
    except _Reached as reached:
        key, domain = reached.args
        return key, domain
    return None


class _Reached(Exception):
    pass


class _Probe(Draft):
    def __init__(self, space: Space, made: Mapping[str, Num], is_wanted: Callable[[str], bool]) -> None:
        super().__init__(space)
        self.values = dict(made)
        self._is_wanted = is_wanted

    def check(self, checks: Iterable[Check]) -> None:
        """Nothing is ruled out here."""

    def add(self, parts: Iterable[Part]) -> None:
        """Nothing is weighed here."""

    def _open(self, key: str, domain: Domain) -> Num:
        if self._is_wanted(key):
            raise _Reached(key, domain)
        return domain.least()
