"""Inputs by group: those typed run on, and each that is linked has a line with its origin."""

from collections.abc import Sequence

from xlcirsoc.core.text import Lang, Text
from xlcirsoc.report.reading.subject import Given, Inputs, Tabulated
from xlcirsoc.report.typeset import blocks
from xlcirsoc.report.typeset.blocks import Block, Column, Row
from xlcirsoc.report.typeset.equations import symbol
from xlcirsoc.report.typeset.text import Rich, lines, number, run, strong, toned, typed

_GROUPS = (Column("", "left", 1), Column("", "left", 4.6))
_ORIGIN = Text("From", "Origen")
_MOST_COLUMNS = 11


def input_tables(groups: Sequence[Inputs], lang: Lang) -> list[Block]:
    found: list[Block] = []
    rows: list[Row] = []
    for group in groups:
        title = strong(typed(group.title))
        rows.append(Row([title, listed(group.given, lang)] if group.given else [title]))
        if group.tables:
            found.append(blocks.table(_GROUPS, rows) | {"leads": True})
            found += [block for table in group.tables for block in _table(table, lang)]
            rows = []
    return found + ([blocks.table(_GROUPS, rows)] if rows else [])


def listed(given: Sequence[Given], lang: Lang) -> Rich:
    linked = [[_said(x, lang), toned("load", f" ← {typed(x.origin)}")] for x in given if x.origin]
    own = [_said(each, lang) for each in given if not each.origin]
    return lines([*linked, *[run(own)] * bool(own)])


def _said(given: Given, lang: Lang) -> Rich:
    value = number(given.value, lang, unit=given.unit)
    if given.symbol and not isinstance(given.value, str):
        return [toned("quiet", f"{given.label} "), symbol(given.symbol), f"\xa0=\xa0{value}"]
    return [toned("quiet", f"{given.label}: "), value]


def _table(table: Tabulated, lang: Lang) -> list[Block]:
    """Without its empty columns. One too wide for the page has what never varies set below it."""
    shown = [[number(cell, lang) for cell in row] for row in table.rows]
    columns = [x for x in zip(table.header, *shown, strict=False) if any(x[1:])]
    alike = [x for x in columns[2:-1] if len(columns) > _MOST_COLUMNS and len(set(x[1:])) == 1]
    said = run([[toned("quiet", f"{typed(title)}: "), value] for title, value, *_ in alike])
    columns = [column for column in columns if column not in alike]
    titles = [Column(typed(x[0]), "center" if n else "left") for n, x in enumerate(columns)]
    rows: list[list[Rich]] = [list(row) for row in zip(*columns, strict=True)][1:]
    if any(table.origins):
        titles.append(Column(_ORIGIN.render(lang), "left", 1))
        rows = [[*row, toned("load", typed(x))] for row, x in zip(rows, table.origins, strict=True)]
    below = [said] * bool(alike) + [toned("quiet", table.units)] * bool(table.units)
    return [blocks.folded(titles, [*map(Row, rows), *(Row([each]) for each in below)])]
