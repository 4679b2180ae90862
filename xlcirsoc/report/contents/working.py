"""The working, as equations with their numbers and clauses."""

from collections.abc import Callable, Sequence
from itertools import chain, groupby
from typing import NamedTuple

from xlcirsoc.core.text import Text
from xlcirsoc.formulas.engine.printing import with_their_factors
from xlcirsoc.formulas.engine.report import Line, Report
from xlcirsoc.report.typeset import blocks
from xlcirsoc.report.typeset.blocks import Block, Column, Row
from xlcirsoc.report.typeset.equations import Equation, symbol
from xlcirsoc.report.typeset.expressions import parse
from xlcirsoc.report.typeset.text import MINUS, Rich, combination, number, run, strong, toned, typed
from xlcirsoc.sheets.kit import words
from xlcirsoc.sheets.kit.tables import RATIO_FORMAT

REACHES = (1, 2, 3)
_WIDTHS, _HEADINGS = (158.0, 294.0, 47.0), 45.0
_EQUALS = " =\N{NO-BREAK SPACE}"


class Version(NamedTuple):
    """One length of a working. Only that which is chosen is made into a table."""

    height: float
    blocks: Callable[[], list[Block]]


class Working:
    """Of one report, whose lines it lays out once however many selections of them are tried."""

    def __init__(self, report: Report) -> None:
        self._report, self.lang = report, report.lang
        self._rows: dict[tuple[int, ...], tuple[Row, float]] = {}

    def whole(self) -> list[Block]:
        return self._version(self._report.working(), _WORKING).blocks()

    def versions(self) -> list[Version]:
        """The governing check's, abridged less and less and then whole. Then with each next worst."""
        workings = self._report.ever_longer_workings()
        # The last two both hold every check.
        titles = [_OF_THE_WORST] * (len(workings) - 2) + [_WORKING] * 2
        abridged = (self._version(workings[0], _ABRIDGED, reach) for reach in REACHES)
        return [*abridged, *map(self._version, workings, titles)]

    def table(self, rows: Sequence[Row], widths: Sequence[float] = _WIDTHS) -> Block:
        titles = (each.render(self.lang) for each in (_QUANTITY, _WORKED, words.CLAUSE))
        shares = zip(titles, ("left", "left", "right"), widths, strict=True)
        return blocks.table([Column(*each) for each in shares], rows)

    def equation(self, line: Line, numbers: bool = True) -> Rich:
        """Its symbol, its equation, that with the `numbers`, and its value."""
        expression, symbols = self._report.equation(line)
        layout = Equation(symbols, self.lang, _WIDTHS[1] - 20)
        form = RATIO_FORMAT if line.kind == "check" else "General"
        sides: list[Rich] = [symbol(line.symbol)] if line.symbol else []
        if expression and line.equation != line.symbol:
            sides.append(layout.pieces(parse(expression)))
        repeats = line.numbers.strip("()").replace("-", MINUS) == number(line.value, self.lang)
        if numbers and line.numbers and not repeats:
            sides.append(layout.pieces(parse(line.numbers)))
        value = run([number(line.value, self.lang, form, line.unit)])  # in one piece
        sides.append(strong(value) if numbers and (expression or line.kind == "check") else value)
        signs = ["", "\xa0=\xa0" if line.symbol else _EQUALS, _EQUALS, _EQUALS]
        return [part for pair in zip(signs, sides, strict=False) for part in pair]

    def _version(self, lines: Sequence[Line], title: Text, reach: int | None = None) -> Version:
        """Steps more than `reach` equations away from the check give only their values."""
        near = [line for line in lines if reach is None or line.kind != "step"]
        for _ in range(reach or 0):
            near += [
                x for line in near if line.kind != "heading" for x in self._report.behind(line)
            ]
        kept, rows = set(map(id, near)), list[tuple[Row, float]]()
        for is_kept, groups in groupby(with_their_factors(lines), lambda x: id(x[0]) in kept):
            own = list(groups)
            rows += map(self._row, own) if is_kept else [self._values(*chain(*own))]

        def laid_out() -> list[Block]:
            head = blocks.heading(title.render(self.lang), UNITS.render(self.lang))
            return [head, self.table([row for row, _ in rows])] if rows else []

        return Version(_HEADINGS + sum(height for _, height in rows), laid_out)

    def _values(self, *steps: Line) -> tuple[Row, float]:
        said = [
            [
                [symbol(step.symbol), _EQUALS] if step.symbol else f"{typed(step.label)}: ",
                number(step.value, self.lang, unit=step.unit),
                toned("quiet", f" ({step.clause})" * bool(step.clause)),
            ]
            for step in steps
        ]
        return Row(cells := [run(said)]), blocks.row_height(cells, _WIDTHS)

    def _row(self, group: list[Line]) -> tuple[Row, float]:
        if group[0].kind == "heading":
            return Row([combination(group[0].label, self.lang)], "heading"), blocks.ROW
        if (key := tuple(map(id, group))) not in self._rows:
            row = self._laid_out(*group)
            self._rows[key] = row, blocks.row_height(row.cells, _WIDTHS)
        return self._rows[key]

    def _laid_out(self, line: Line, *factors: Line) -> Row:
        said: list[Rich] = [self.equation(line)]
        label: Rich = typed(line.label)
        tone = ""
        if line.kind == "check":
            tone, sign = ("fail", ">") if line.value > 1 else ("pass", "≤")
            verdict = toned(tone, strong(words.STATUS[tone].render(self.lang)))
            label, said = strong(label), [*said, f"\xa0{sign}\xa01 \xa0", verdict]
        for factor in factors:
            said += ["; \xa0", self.equation(factor)]
        if clauses := ", ".join(dict.fromkeys(factor.clause for factor in factors)):
            said.append(toned("quiet", f" ({clauses})"))
        return Row([label, said, toned("quiet", line.clause)], tone)


UNITS = Text("Inside equations: N, mm and MPa.", "Dentro de las expresiones: N, mm y MPa.")
_QUANTITY, _WORKED = Text("Quantity", "Magnitud"), Text("Equation and value", "Expresión y valor")
_WORKING = Text("Working", "Desarrollo")
_ABRIDGED = Text(
    "Working of the governing check, abridged",
    "Desarrollo abreviado de la verificación determinante",
)
_OF_THE_WORST = Text("Working of the worst checks", "Desarrollo de las verificaciones más exigidas")
