"""Lower bounds from the first stages of a model, for the solvers that do not sweep it all."""

from collections.abc import Callable, Iterator

from optisteel.core.units import Num
from optisteel.search.domains import Domain, Steps
from optisteel.search.expansion import Expansion, Pause, Rows
from optisteel.search.progress import Search
from optisteel.search.space import Space

Halt = Callable[[str, Domain], bool]


def is_continuous(key: str, domain: Domain) -> bool:
    return isinstance(domain, Steps) and domain.continuous


def screen(space: Space, halt: Halt, search: Search) -> Iterator[Rows]:
    """The candidates that pass every stage before the first variable at which `halt` is true."""
    pending = [Rows(space)]
    while pending:
        for rows in pending.pop().chunks():
            expansion = Halting(rows, search.ceiling, halt)
            survivors = expansion.survivors(search)
            if len(survivors) and (expansion.halted or survivors.complete):
                yield survivors
            else:
                pending.append(survivors)


class Halting(Expansion):
    def __init__(self, rows: Rows, ceiling: float, halt: Halt) -> None:
        super().__init__(rows, ceiling)
        self._halt = halt
        self.halted = False

    def _open(self, key: str, domain: Domain) -> Num:
        if self._halt(key, domain):
            self.halted = True
            raise Pause
        return super()._open(key, domain)
