"""One member's record as rows that a sheet, an explanation or JSON can show."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from textwrap import shorten
from typing import Any, NamedTuple

from xlcirsoc.core import units
from xlcirsoc.core.arrays import element
from xlcirsoc.core.inputs import Options, Table
from xlcirsoc.core.record import Check, Entry, Readout, Record, Remark, Rows, Step
from xlcirsoc.core.text import Lang, Text, show, show_number
from xlcirsoc.formulas.engine import lookup
from xlcirsoc.formulas.engine.outline import OPERAND, Outline
from xlcirsoc.formulas.engine.parameters import Parameter
from xlcirsoc.formulas.engine.waivers import WAIVED, Waivers, word_for

_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")
COMBINATION = Text("Combination {name}", "Combinación {name}")
_BY_DEFAULT = Text("default", "por omisión")
NOT_CHECKED = Text("Not checked: {check}. {reason}", "No verificado: {check}. {reason}")
NOT_CHECKED_BUT_WAIVED = Text(
    "Not checked, and waived by the engineer: {check}. {reason}",
    "No verificado, y asumido por el profesional: {check}. {reason}",
)
WAIVES_NOTHING = Text(
    "waived has no effect on {names}: it covers only checks that were left undone.",
    "asumidas no tiene efecto sobre {names}: sólo cubre verificaciones sin realizar.",
)
UNUSED = Text(
    "Given, but unused or without effect here: {names}.",
    "Datos indicados que aquí no se usan o no tienen efecto: {names}.",
)


class Line(NamedTuple):
    """A row of the working. `kind` is input, heading, step, check, not-checked, waived or note."""

    key: str = ""
    label: str = ""
    symbol: str = ""
    equation: str = ""
    numbers: str = ""
    value: Any = ""
    unit: str = ""
    clause: str = ""
    combination: str = ""
    kind: str = ""


class Verdict(NamedTuple):
    """A row of the summary. `status` is pass, fail, not-checked or waived."""

    key: str
    label: str
    demand: Any
    capacity: Any
    unit: str
    ratio: Any
    combination: str
    cd: Any
    clause: str
    status: str


class Case(NamedTuple):
    """A row of the combinations: the worst check of each."""

    combination: str
    cd: Any
    ratio: float
    key: str
    label: str


def _fits_a_page(lines: list[Line]) -> bool:
    return len(lines) <= 45


class Report:
    digits = 5  # of the numbers inside an equation
    TABLES = (
        *("table", "inputs", "working", "checks", "combinations", "notes"),
        *("worst_working", "worst_checks", "governing_working"),
    )

    def __init__(
        self,
        record: Record,
        parameters: Iterable[Parameter],
        inputs: Mapping[str, Any],
        position: int,
        lang: Lang,
        unused: Callable[[list[Entry]], list[Parameter]],
    ) -> None:
        self._unused = unused
        self._record = record
        self._parameters = {parameter.name: parameter for parameter in parameters}
        self._inputs = inputs
        self._position = position
        self._lang = lang
        self._waivers: Waivers = self._own(inputs.get(WAIVED.name)) or Waivers()
        worked = (entry for entry in record.entries if not isinstance(entry.what, Readout))
        self._entries = [entry for entry in worked if self._own(entry.applies)]
        self._outline = Outline(self._entries, self._own)
        self._lines: dict[int, Line] = {}
        self._places: dict[int, int] = {}
        self._remarks = [remark for remark in record.remarks if self._own(remark.applies)]

    @property
    def lang(self) -> Lang:
        return self._lang

    def tables(self) -> list[str]:
        return [*self.TABLES, *self._record.tables]

    def table(self, key: str, fits: Callable[[list[Line]], bool] = _fits_a_page) -> Rows:
        """Header first. `fits` bounds the governing working."""
        if key in ("checks", "worst_checks"):
            return [Verdict._fields, *self.checks(worst=key != "checks")]
        if key == "worst_working":
            return [Line._fields, *self.working(worst=True)]
        if key == "governing_working":
            return [Line._fields, *self.governing_working(fits)]
        if key == "combinations":
            return [Case._fields, *self.combinations()]
        parts = {"inputs": self.inputs, "working": self.working, "notes": self.notes}
        if key == "table" or key in parts:
            chosen = parts.values() if key == "table" else [parts[key]]
            return [Line._fields, *(line for part in chosen for line in part())]
        return [[self._cell(value) for value in row] for row in self._record.tables[key]()]

    def inputs(self) -> list[Line]:
        lines = []
        for name, parameter in self._parameters.items():
            if isinstance(parameter.spec, Table):
                continue
            spec, own = parameter.spec, self._input(name)
            value = parameter.shown(own, self._lang)
            if value is not None:
                default = not parameter.required and own == self._own(parameter.default)
                origin = _BY_DEFAULT.render(self._lang) if default else ""
                label = spec.label.render(self._lang)
                lines.append(
                    Line(name, label, spec.symbol, "", origin, value, spec.unit, kind="input")
                )
        return lines

    def working(self, worst: bool = False) -> list[Line]:
        """The steps common to all combinations, and those behind each check's worst one.

        With `worst`, only for the span, bar or piece in which each kind of check is worst.
        """
        return self._under_headings(self._outline.working(worst))

    def governing_working(self, fits: Callable[[list[Line]], bool]) -> list[Line]:
        """That of the governing check, and of as many of the next worst as `fits` allows."""
        lines: list[Line] = []
        for indices in self._outline.worst_first():
            if not fits(more := self._under_headings(indices)) and lines:
                break
            lines = more
        return lines

    def ever_longer_workings(self) -> list[list[Line]]:
        """All that `governing_working` chooses among, each traced back to its forces and section."""
        outline = self._outline
        return [self._under_headings(outline.traced(x)) for x in outline.worst_first()]

    def behind(self, line: Line) -> list[Line]:
        """For a line of this working, the lines that give the numbers in its equation."""
        found = self._outline.behind(self._places[id(line)])
        return [self._lines[index] for index in found if index in self._lines]

    def rules(self) -> set[str]:
        """The keys of the checks that enter the ratio only when broken."""
        checks = self._outline.checks(worst=False)
        return {key for key, index in checks.items() if self._entries[index].is_rule}

    def stations(self) -> dict[str, float]:
        """By key, how many m from the left end a check is made, where the record says."""
        steps = {key: self._outline.station(x) for key, x in self._outline.checks(False).items()}
        found = ((key, self._entries[x]) for key, x in steps.items() if x is not None)
        return {key: self._in_unit(x.value, "m") for key, x in found if x.what.unit == "m"}

    def _under_headings(self, indices: list[int]) -> list[Line]:
        lines, scope = [], ""
        for index in indices:
            entry = self._entries[index]
            if (heading := self._heading(entry.scope)) != scope:
                scope = heading
                general = Text("Any combination", "Cualquier combinación").render(self._lang)
                lines.append(Line(label=heading or general, kind="heading"))
            if index not in self._lines:
                self._lines[index] = self._line(index)
                self._places[id(self._lines[index])] = index
            lines.append(self._lines[index])
        return lines

    def checks(self, worst: bool = False) -> list[Verdict]:
        """With `worst`, one row for each kind of check made, and one for each kind not made."""
        rows = []
        for key, index in self._outline.checks(worst).items():
            entry = self._entries[index]
            what, ratio = entry.what, self._own(entry.value)
            demand = abs(self._in_unit(entry.demand, what.unit))
            capacity = self._cell(self._in_unit(entry.capacity, what.unit))
            case = entry.scope.combination, self._cell(self._own(entry.scope.cd))
            status = "pass" if ratio <= 1 else "fail"
            label = self._label(what, entry.scope)
            rows.append(
                Verdict(key, label, demand, capacity, what.unit, ratio, *case, what.clause, status)
            )
        skipped = self.not_checked()
        kinds = Counter((check.key, self._status(check, own)) for check, own in skipped.values())
        for key, (check, remark) in skipped.items():
            label, status = self._label(check, remark.scope), self._status(check, remark)
            if worst and kinds[check.key, status] > 1:
                key, label = check.key, check.label.render(self._lang)
            row = Verdict(key, label, "", "", "", "", "", "", check.clause, status)
            if row not in rows:
                rows.append(row)
        return rows

    def combinations(self) -> list[Case]:
        worst: dict[str, Case] = {}
        for entry in self._entries:
            name = entry.scope.combination
            if name and isinstance(entry.what, Check) and self._own(lookup.counts(entry)):
                ratio = self._own(entry.value)
                if name not in worst or ratio > worst[name].ratio:
                    key = lookup.full_key(entry.scope, entry.what.key)
                    label = self._label(entry.what, entry.scope)
                    cd = self._cell(self._own(entry.scope.cd))
                    worst[name] = Case(
                        name, cd if cd != "" else self._cd_of(name), ratio, key, label
                    )
        return list(worst.values())

    def undone(self) -> list[Line]:
        lines = []
        for key, (check, remark) in self.not_checked().items():
            label, kind = self._label(check, remark.scope), self._status(check, remark)
            text = NOT_CHECKED_BUT_WAIVED if kind == "waived" else NOT_CHECKED
            said = text.render(self._lang, check=label, reason=self._said(remark))
            lines.append(Line(key, said, clause=check.clause, kind=kind))
        return lines

    def notes(self, all_used: bool = False) -> list[Line]:
        """Knowing that the options were `all_used` spares working the member again without each."""
        idle = dict.fromkeys(self._waivers.names)
        for check, remark in self.not_checked().values():
            for name in self._waivers.naming(check, remark.scope):
                idle.pop(name, None)
        options = [] if all_used else self._unused(self._entries)
        unused = [option.local_name(self._lang) for option in options]
        texts = [
            text.render(self._lang, names=", ".join(names))
            for text, names in ((UNUSED, unused), (WAIVES_NOTHING, list(idle)))
            if names
        ]
        return self.undone() + [Line(label=text, kind="note") for text in texts] + self.remarks()

    def remarks(self) -> list[Line]:
        """The notes that the calculation itself wrote."""
        texts = dict.fromkeys(self._said(remark) for remark in self._remarks if not remark.about)
        return [Line(label=text, kind="note") for text in texts]

    def equation(self, line: Line) -> tuple[str, dict[str, str]]:
        """For a line of this working, its expression as declared and the symbol of each operand."""
        index = self._places[id(line)]
        expression = self._entries[index].what.expression
        return expression, {x: self._operand(x, index)[0] for x in OPERAND.findall(expression)}

    def pending(self) -> str:
        """The checks that keep the verdict incomplete, each with the word that waives it."""
        found = {
            word_for(check, self._lang): check.label
            for check, remark in self.not_checked().values()
            if self._status(check, remark) != "waived"
        }
        said = "; ".join(f"{label.render(self._lang)} ({name})" for name, label in found.items())
        # Excel refuses an array with a longer text in it.
        return said if len(said) <= 255 else shorten("; ".join(found), 255, placeholder=" …")

    def _status(self, check: Check, remark: Remark) -> str:
        return "waived" if self._waivers.naming(check, remark.scope) else "not-checked"

    def not_checked(self) -> dict[str, tuple[Check, Remark]]:
        return {
            lookup.full_key(remark.scope, remark.about.key): (remark.about, remark)
            for remark in self._remarks
            if isinstance(remark.about, Check)
        }

    def _operand(self, name: str, index: int) -> tuple[str, Any]:
        entry = self._entries[index]
        if (source := self._outline.source(name, index)) is not None:
            step = self._entries[source]
            return getattr(step.what, "symbol", name), self._own(step.value)
        symbol = self._parameters[name].spec.symbol if name in self._parameters else ""
        symbol = entry.scope.cd_symbol if name == "cd" else symbol
        if name in entry.operands:
            return symbol or name, self._own(entry.operands[name])
        if name == "cd" and not math.isnan(cd := self._own(entry.scope.cd)):
            return symbol, cd
        return symbol or name, self._input(name)

    def _line(self, index: int) -> Line:
        entry = self._entries[index]
        what, expression = entry.what, entry.what.expression
        found = {name: self._operand(name, index) for name in OPERAND.findall(expression)}
        operands = {name: (own, self._number(value)) for name, (own, value) in found.items()}
        equation, numbers = equations(expression, operands, self._lang)
        symbol, unit, kind = (what.symbol, what.unit, "step") if isinstance(what, Step) else _RATIO
        if isinstance(what, Check) and not expression:
            terms = abs(self._own(entry.demand)), self._own(entry.capacity)
            numbers = "/".join(map(self._number, terms)) if 0 < terms[1] < math.inf else ""
        return Line(
            lookup.full_key(entry.scope, what.key),
            what.label.render(self._lang),
            symbol,
            equation,
            numbers,
            self._cell(self._in_unit(entry.value, unit)),
            unit,
            self._own(entry.clause),
            entry.scope.combination,
            kind,
        )

    def _heading(self, scope: Record) -> str:
        parts = [scope.place[1].render(self._lang)] if scope.place else []
        if scope.combination:
            parts.append(COMBINATION.render(self._lang, name=scope.combination))
            if not math.isnan(cd := self._own(scope.cd)):
                parts.append(f"{scope.cd_symbol} = {show(cd, self._lang)}")
        return " · ".join(parts)

    def _cd_of(self, combination: str) -> Any:
        scopes = (entry.scope for entry in self._entries if entry.scope.combination == combination)
        return next((cd for scope in scopes if (cd := self._cell(self._own(scope.cd))) != ""), "")

    def _label(self, what: Check | Step, scope: Record) -> str:
        return label_of(what, scope, self._lang)

    def _said(self, remark: Remark) -> str:
        values = {name: self._own(value) for name, value in remark.values.items()}
        return remark.text.render(self._lang, **values)

    def _input(self, name: str) -> Any:
        value = self._inputs.get(name, self._parameters[name].default)
        return None if isinstance(value, Options) else self._own(value)

    def _own(self, value: Any) -> Any:
        return element(value, self._position)

    def _in_unit(self, value: Any, unit: str) -> Any:
        value = self._own(value)
        return value / units.scale(unit) if type(value) in (float, int) else value

    def _number(self, value: Any) -> str:
        text = show_number(float(value), self._lang, self.digits)
        return f"({text})" if text.startswith("-") or "e" in text else text

    def _cell(self, value: Any) -> Any:
        value = value.item() if hasattr(value, "item") else value
        if isinstance(value, bool):
            return value
        if isinstance(value, int | float):
            return float(value) if math.isfinite(value) else ""
        return "" if value is None else show(value, self._lang)


_RATIO = ("", "", "check")


def label_of(what: Check | Step, scope: Record, lang: Lang | None) -> str:
    label = what.label.render(lang)
    return f"{scope.place[1].render(lang)}: {label}" if scope.place else label


def equations(
    expression: str, operands: Mapping[str, tuple[str, str]], lang: Lang
) -> tuple[str, str]:
    """In symbols and in numbers, given both of each operand."""
    if lang == "es":
        expression = _DECIMAL_POINT.sub(",", expression).replace("sin(", "sen(")
    equation = OPERAND.sub(lambda match: _symbol(operands[match[1]][0], match), expression)
    numbers = OPERAND.sub(lambda match: operands[match[1]][1], expression)
    return equation, numbers if operands else ""


def _symbol(symbol: str, place: re.Match[str]) -> str:
    """A compound symbol such as le/d needs brackets inside an equation."""
    return f"({symbol})" if "/" in symbol and place[0] != place.string else symbol
