"""A member's inputs as its sheet holds them, each with where it comes from."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Any

from xlcirsoc.core.errors import Refusal
from xlcirsoc.core.inputs import Lookup, Number, Table
from xlcirsoc.core.text import Lang, Text, show
from xlcirsoc.formulas.engine.cells import is_blank, read_cell
from xlcirsoc.formulas.engine.parameters import Parameter, fields_of
from xlcirsoc.formulas.engine.report import Report
from xlcirsoc.formulas.engine.tables import filled_rows
from xlcirsoc.formulas.engine.waivers import WAIVED
from xlcirsoc.formulas.notation import literal
from xlcirsoc.hosts.headless.engine import Call
from xlcirsoc.report.reading.patterns import computed
from xlcirsoc.report.reading.subject import Given, Inputs, Tabulated
from xlcirsoc.sheets import catalog
from xlcirsoc.sheets.kit import grids
from xlcirsoc.sheets.kit.inputs import fed_inputs, parameter_of
from xlcirsoc.sheets.kit.model import Field, Grid, Template
from xlcirsoc.sheets.kit.names import cell_name
from xlcirsoc.sheets.kit.words import NOT_GIVEN
from xlcirsoc.sheets.project import load_rows, loads
from xlcirsoc.sheets.project.design import Cell
from xlcirsoc.sheets.project.saved import Saved
from xlcirsoc.sheets.saved import Member

_OTHER = Text("Other inputs", "Otros datos")
_FORMULA = Text("Formula ={formula}", "Fórmula ={formula}")
_RESISTS = re.compile("strength|capacity|resistance|weight", re.IGNORECASE)
_POINT = re.compile(r"(?<=\d)\.(?=\d)")
_OF_THE_LOAD_SHEET = {
    **{layers.name: layers.label for layers in load_rows.LAYERS},
    **{load.name: load.label for topic in load_rows.TOPICS for load in topic.loads},
    **{
        asked.name: asked.label or loads.parameter_of(asked.of).spec.label
        for topic in (load_rows.BUILDING, *load_rows.TOPICS)
        for asked in topic.inputs
    },
}


class SheetInputs:
    def __init__(self, book: Saved, member: Member, template: Template, lang: Lang) -> None:
        self._book, self._member, self._template, self._lang = book, member, template, lang
        self._cells = {
            field.name: member.value(cell_name(field.name))
            for field in template.fields
            if member.has(cell_name(field.name))
        }
        tables = {x.name for x in template.fields if isinstance(x, Grid)}
        self._literals: dict[str, str] = defaultdict(lambda: literal(NOT_GIVEN))
        for name, cell in self._cells.items():
            self._literals[name] = literal(member.rows(cell_name(name)) if name in tables else cell)

    def groups(self, report: Report) -> list[Inputs]:
        """An older sheet may have inputs that its template has since dropped: `report` has those."""
        found = []
        for group in self._template.groups:
            fields = [field for field in group.fields if field.name in self._cells]
            given = [x for field in fields if isinstance(field, Field) for x in self._given(field)]
            tables = [x for field in fields if isinstance(field, Grid) for x in self._table(field)]
            found.append(Inputs(group.title.render(self._lang), given, tables))
        told = {*self._cells, *fed_inputs(self._template), *self._template.arguments}
        found.append(Inputs(_OTHER.render(self._lang), passed_inputs(report, told)))
        return [each for each in found if each.given or each.tables]

    def _given(self, field: Field) -> Iterator[Given]:
        """Nothing for what the check never saw, or for a load of zero."""
        cell, parameter = self._cells[field.name], parameter_of(self._template, field)
        if _is_left_out(cell):
            return
        if field.ignored and computed(field.ignored.format_map(self._literals)) is True:
            return
        spec, value = parameter.spec, as_read(parameter, cell, self._lang)
        origin = self._origin(Cell(self._member.id, cell_name(field.name)))
        is_load = spec.unit.startswith("kN") and not _RESISTS.search(spec.label.en)
        if value != 0 or origin or not (is_load or parameter.default == 0):
            label, unit = (field.label or spec.label).render(self._lang), spec.unit
            yield Given(
                label, spec.symbol, value, "" if type(value) is str else unit, origin, is_load
            )

    def _table(self, grid: Grid) -> Iterator[Tabulated]:
        """Its columns are found by their titles, since older sheets space them differently."""
        result, name = self._book.result, cell_name(grid.name)
        sheet, area = result.book.locate(self._member.place(name))
        above = (result.cell(sheet, area.top - 1, x) for x in range(area.left, area.right + 1))
        titles = {right: str(title) for right, title in enumerate(above) if title}
        columns = grids.columns_of(grid, parameter_of(self._template, grid))
        count = len(titles) // grid.panels
        panels = [list(titles)[start : start + count] for start in range(0, len(titles), count)]
        rows, origins = [], []
        for panel in panels:
            for down, cells in enumerate(self._member.rows(name)):
                if not all(_is_left_out(cells[right]) for right in panel):
                    own = zip(columns, panel, strict=False)
                    rows.append([as_read(column, cells[x], self._lang) for column, x in own])
                    linked = (self._origin(Cell(self._member.id, name, down, x)) for x in panel)
                    origins.append("; ".join(filter(None, linked)))
        if rows:
            header = [titles[right] for right in panels[0]]
            # A load's unit depends on its shape, so only its hint tells it.
            hints = (
                f"{title}: {x.hint.render(self._lang)}"
                for title, x in zip(header, grid.columns, strict=False)
                if x.name == "value" and x.hint
            )
            yield Tabulated(header, rows, origins, next(hints, ""))

    def _origin(self, cell: Cell) -> str:
        if not (formula := self._book.formula_at(cell, self._member)):
            return ""
        if (link := self._book.as_link(formula, self._member.id)) is None:
            return _FORMULA.render(self._lang, formula=formula)
        if link.pattern == "{0}":
            return self._named(link.cells[0])
        pattern = link.pattern.replace("*", " · ").replace("/", " / ")
        if self._lang == "es":
            pattern = _POINT.sub(",", pattern.replace(",", "; "))
        values = (show(self._book.value_at(x, self._owner(x)), self._lang) for x in link.cells)
        named = zip(map(self._named, link.cells), values, strict=True)
        return pattern.format(*(f"[{name} = {value}]" for name, value in named))

    def _owner(self, cell: Cell) -> Member | None:
        return next((each for each in self._book.members if each.id == cell.tab), None)

    def _named(self, cell: Cell) -> str:
        """As a checker would look for it: the member or sheet, then the row and column."""
        lang, said = self._lang, [cell.name]
        if (owner := self._owner(cell)) is None:
            label = _OF_THE_LOAD_SHEET.get(cell.name) if self._book.is_project else None
            return f"{cell.tab}: {label.render(lang) if label else cell.name}"
        template = catalog.member(owner.kind)
        for field in template.fields:
            if isinstance(field, Field) and cell_name(field.name) == cell.name:
                said = [(field.label or parameter_of(template, field).spec.label).render(lang)]
        for listing in template.listings:
            if listing.table == cell.name:
                lefts = accumulate((column.span for column in listing.columns), initial=0)
                column = [
                    x for x, left in zip(listing.columns, lefts, strict=False) if left <= cell.right
                ]
                row = show(self._book.value_at(cell._replace(right=0), owner), lang)
                said = [
                    f"{column[0].title.render(lang).lower()} {row}",
                    column[-1].title.render(lang),
                ]
        return f"{cell.tab}: {', '.join(said)}"


def passed_inputs(report: Report, told: Sequence[str] | set[str] = ()) -> list[Given]:
    """Those of a call that are not defaults, nor among the names already `told`."""
    return [
        Given(line.label, line.symbol, line.value, line.unit)
        for line in report.inputs()
        if not line.numbers and line.key not in told and line.key != WAIVED.name
    ]


def passed_tables(call: Call, lang: Lang) -> Iterator[Inputs]:
    """Those of its arguments that are tables, such as its loads."""
    for parameter, raw in zip(call.formula.parameters, call.arguments, strict=False):
        if isinstance(spec := parameter.spec, Table) and (filled := filled_rows(spec, raw)):
            columns = fields_of(spec.row)
            named = ((x.spec.label.render(lang), x.spec.unit) for x in columns)
            header = [f"{label} ({unit})" if unit else label for label, unit in named]
            padded = ([*row, *[None] * len(columns)] for row in filled.values())
            rows = [[as_read(*x, lang) for x in zip(columns, row, strict=False)] for row in padded]
            is_loads = any(column.name == "value" for column in columns)
            units = spec.hint.render(lang) if is_loads and spec.hint else ""
            yield Inputs(spec.label.render(lang), tables=[Tabulated(header, rows, units=units)])


def as_read(parameter: Parameter, cell: Any, lang: Lang) -> Any:
    """In the input's own unit and the report's language. A firm's own material stays as named."""
    if _is_left_out(cell):
        return ""
    words = parameter.words if isinstance(parameter.spec, Number) else None
    if words and isinstance(cell, str) and (key := words.get(cell)):
        return words[key].render(lang)
    try:
        value = read_cell(parameter, cell)
    except Refusal:
        return cell
    has_words = hasattr(value, "render") and isinstance(cell, str)
    return (
        parameter.shown(value, lang)
        if has_words or not isinstance(parameter.spec, Lookup)
        else cell
    )


def _is_left_out(cell: Any) -> bool:
    return is_blank(cell) or str(cell).strip() == NOT_GIVEN
