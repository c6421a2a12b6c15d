"""One candidate, taken through its whole model with the working recorded."""

from collections.abc import Callable, Iterable, Mapping

from optisteel.core.check import Check
from optisteel.core.part import Part
from optisteel.core.trace import recording
from optisteel.core.units import Num
from optisteel.search.domains import Domain, Stock
from optisteel.search.space import Draft, LazyDomain, Space, resolved


class Review(Draft):
    """A variable that has no value takes its least, which is how a space's keys are discovered."""

    def __init__(self, space: Space, values: Mapping[str, Num], formulas: bool = True) -> None:
        super().__init__(space)
        self.values = dict(values)
        self.design: dict[str, float | int | str | list[list[float]]] = dict(space.labels)
        self.required: list[str] = list(space.labels)
        self.searched: dict[str, Domain] = {}
        self.derived: list[str] = []
        self.checks: list[Check] = []
        self.parts: list[Part] = []
        self.facts: dict[str, Num] = {}
        self.remarks: list[str] = []
        with recording(formulas):
            self.run()

    def choose(self, key: str, domain: LazyDomain, *, optional: bool = False) -> Num:
        domain = resolved(domain)
        value = super().choose(key, domain)
        self.design[key] = domain.label(value)
        if not optional:
            self.required.append(key)
        if not self.is_fixed(key):
            self.searched[key] = domain
        elif isinstance(domain, Stock) and value not in domain.sizes:
            self.remarks.append(f"{key} = {value:g} is not one of the stock sizes under [shop].")
        return value

    def derive(self, key: str, usual: Num) -> Num:
        value = super().derive(key, usual)
        self.show(key, value)
        if not self.is_fixed(key):
            self.derived.append(key)
        return value

    def show(self, key: str, value: Num) -> None:
        number = round(float(value), 2)
        self.design[key] = int(number) if number.is_integer() else number

    def show_list(self, key: str, rows: list[list[float]]) -> None:
        self.design[key] = [list(row) for row in rows]

    def check(self, checks: Iterable[Check]) -> None:
        self.checks += checks

    def add(self, parts: Iterable[Part]) -> None:
        self.parts += parts

    def describe(self, facts: Callable[[], Mapping[str, Num]]) -> None:
        for key, fact in facts().items():
            value = fact if isinstance(fact, str) else float(fact)
            self.facts[key] = max(value, self.facts.get(key, value))

    def remark(self, text: Callable[[], str | None]) -> None:
        if (remark := text()) is not None:
            self.remarks.append(remark)

    def _open(self, key: str, domain: Domain) -> Num:
        return domain.least()
