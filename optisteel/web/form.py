"""The form of a kind: which keys are shown, which are folded away, and what is wrong with each."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from optisteel.elements.actions import LOADS
from optisteel.elements.job import Job
from optisteel.elements.keys import Key
from optisteel.elements.kinds import KINDS
from optisteel.reports.layout import capitalised
from optisteel.web.fields import Fields, as_lines, as_text, form_keys
from optisteel.web.kind_keys import example_keys, refused_keys, table_samples
from optisteel.web.problems import Problem

_MORE = "More keys"
_LOADS = "Other loads and load cases"
# A key shorter than this is a symbol, such as fy, and keeps its case.
_SHORTEST_WORD = 3
# The most characters of a value, a label and a hint that suit half a row.
_HALF_ROW = (16, 17, 70)
# About as many characters as fit on a line of a text area, and the most lines that it opens with.
_LINE = 38
_MOST_ROWS = 12


@dataclass
class Control:
    key: Key
    text: str
    label: str
    errors: list[str] = field(default_factory=list)
    is_wide: bool = False
    # How to write it, if the key holds only lists of lists or tables; else None.
    sample: str | None = None

    @property
    def is_table(self) -> bool:
        """Whether it needs a text area, as a long list does too."""
        is_nested = self.key.name != "name" and self.text.startswith(("{", "[{", "[["))
        return self.sample is not None or is_nested or (self.key.is_list and len(self.text) > _LINE)

    @property
    def lines(self) -> str:
        return as_lines(self.text)

    @property
    def rows(self) -> int:
        lines = (self.lines or self.sample or "").split("\n")
        return min(max(sum(1 + len(line) // _LINE for line in lines), 2), _MOST_ROWS)

    @property
    def default(self) -> str:
        return "" if self.key.default is None else as_text(self.key.default)

    @property
    def hint(self) -> str:
        """A description that only lists the choices adds nothing to the list itself."""
        description = self.key.description.replace("`", "")
        return "" if description.startswith(self.key.choices[:1]) else description

    @property
    def chosen(self) -> list[str]:
        texts = self.text.split(",") if self.key.is_list else [self.text]
        return [text.strip() for text in texts if text.strip()]

    @property
    def options(self) -> list[str]:
        """Another spelling in an address is offered too, so that sending the form does not lose it."""
        choices = ("true", "false") if self.key.is_flag else self.key.choices
        return list(dict.fromkeys([*choices, *self.chosen])) if choices else []


@dataclass
class Form:
    kind: str
    # The sizes of the design that is being checked.
    sizes: list[Control] = field(default_factory=list)
    short: list[Control] = field(default_factory=list)
    folds: dict[str, list[Control]] = field(default_factory=dict)
    # Those that belong to no field.
    errors: list[str] = field(default_factory=list)
    first_wrong: str = ""

    def report(self, problems: Sequence[Problem], controls: Mapping[str, Control]) -> None:
        """Puts each problem beside its field, or else at the top."""
        for problem in problems:
            if name := next((name for name in controls if _is_about(problem, name)), ""):
                controls[name].errors.append(capitalised(problem.message))
                self.first_wrong = self.first_wrong or name
            else:
                self.errors.append(f"{problem.key}: {problem.message}" if problem.key else problem.message)


def form_of(kind: str, fields: Fields, problems: Sequence[Problem], with_sizes: bool) -> Form:
    form, controls = Form(kind), {}
    # A refused key that was given all the same is shown, so that it can be cleared.
    hidden = {"kind", *refused_keys(kind)} - (set(fields) - {"kind"})
    keys = [key for name, key in form_keys(kind).items() if name not in hidden]
    for key in keys:
        fold = _fold(kind, key)
        label = _label(key.name.partition(".")[2] if _is_in_a_common_table(key) else key.name)
        controls[key.name] = control = Control(key, fields.get(key.name, ""), label)
        control.sample = table_samples(kind).get(key.name)
        if with_sizes and key.name.startswith("design.") and control.text:
            form.sizes.append(control)
        else:
            (form.folds.setdefault(fold, []) if fold else form.short).append(control)
    leading = list(dict.fromkeys(["load", *example_keys(kind), *controls]))
    form.short.sort(key=lambda control: (control.key.name == "name", leading.index(control.key.name)))
    form.folds = dict(sorted(form.folds.items(), key=lambda fold: fold[0] != _LOADS))
    form.report(problems, controls)
    for group in (form.sizes, form.short, *form.folds.values()):
        _fill_rows(group)
    return form


def _fill_rows(controls: Sequence[Control]) -> None:
    """Two fields share a row if both are small. Any other takes a whole row, so that none has a gap."""
    alone: Control | None = None
    for control in controls:
        texts = control.text or control.default, control.label, control.hint
        is_long = any(len(text) > most for text, most in zip(texts, _HALF_ROW, strict=True))
        control.is_wide = True
        if is_long or control.is_table or control.errors or (control.key.is_list and control.options):
            alone = None
        elif alone is None:
            alone = control
        else:
            alone.is_wide = control.is_wide = False
            alone = None


def _fold(kind: str, key: Key) -> str:
    """Empty for the short form: what must be given, and what the kind's example gives."""
    narrows_the_search = key.is_list and key.choices
    if key.required or (key.name in example_keys(kind) and not narrows_the_search):
        return ""
    if key.name in ("load", *LOADS, "reversible", "cases", *KINDS[kind].job.ACTIONS):
        return _LOADS
    # The objective is a choice only once there are prices.
    top = "rates" if key.name == "objective" else key.name.partition(".")[0]
    is_grouped = key.name == "objective" or _is_in_a_common_table(key)
    return (is_grouped and Job.model_fields[top].description) or _MORE


def _is_in_a_common_table(key: Key) -> bool:
    top, dot, _ = key.name.partition(".")
    return bool(dot) and top in Job.model_fields


def _label(name: str) -> str:
    words = name.replace("_", " ").replace(".", ": ")
    return words.capitalize() if len(words.split()[0]) >= _SHORTEST_WORD else words


def _is_about(problem: Problem, name: str) -> bool:
    """The problem may be with the field, with something inside it, or with its whole table."""
    return f"{problem.key}.".startswith(f"{name}.") or name.startswith(f"{problem.key}.")
