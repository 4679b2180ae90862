"""Arguments that are a whole table, such as a truss's nodes or a firm's sections."""

from typing import Any

import numpy as np

from xlcirsoc.core.arrays import Each
from xlcirsoc.core.errors import OUT_OF_RANGE, UNREADABLE, Refusal
from xlcirsoc.core.inputs import Flag, Number, Options, Table
from xlcirsoc.core.names import fold
from xlcirsoc.core.text import Text
from xlcirsoc.formulas.engine.cells import blame, is_blank, propagate, read_cell
from xlcirsoc.formulas.engine.columns import Column, as_rows
from xlcirsoc.formulas.engine.parameters import Parameter, fields_of
from xlcirsoc.formulas.engine.quantities import Joined

_EMPTY = Text("the table has no rows.", "la tabla no tiene filas.")
_TOO_LONG = Text("the table has more than {most} rows.", "la tabla tiene más de {most} filas.")
_TOO_WIDE = Text(
    "the table has more than its {count} columns: {names}.",
    "la tabla tiene más que sus {count} columnas: {names}.",
)


def read_table(parameter: Parameter, spec: Table, raw: Any) -> Column:
    try:
        rows = filled_rows(spec, raw)
        if not rows and not parameter.required:
            return Column(parameter.default)
        return Column(_read(spec, rows))
    except Refusal as refusal:
        return Column.refused(blame(refusal, parameter))


def filled_rows(spec: Table, raw: Any) -> dict[int, list[Any]]:
    """By their number in the range."""
    rows, columns = as_rows(raw), fields_of(spec.row)
    if len(rows) == 1 and len(rows[0]) == 1 and isinstance(text := rows[0][0], str):
        lines = ([line] if len(columns) == 1 else line.split() for line in text.split("|"))
        rows = [list(map(Joined, line)) for line in lines]
    elif len(columns) == 1:
        rows = [[cell] for row in rows for cell in row]
    filled = {number: row for number, row in enumerate(rows, 1) if not all(map(is_blank, row))}
    if filled and _is_header(filled[min(filled)], columns):
        del filled[min(filled)]
    return filled


def _is_header(row: list[Any], columns: tuple[Parameter, ...]) -> bool:
    return all(
        isinstance(cell, str) and fold(cell) in map(fold, column.spellings())
        for cell, column in zip(row, columns, strict=False)
    )


def _read(spec: Table, rows: dict[int, list[Any]]) -> Options:
    if not rows:
        raise Refusal(UNREADABLE, _EMPTY)
    if len(rows) > spec.most_rows:
        raise Refusal(OUT_OF_RANGE, _TOO_LONG, most=spec.most_rows)
    columns, read = fields_of(spec.row), []
    for number, row in rows.items():
        try:
            for cell in row:
                propagate(cell)
            if not all(map(is_blank, row[len(columns) :])):
                names = ", ".join(column.name for column in columns)
                raise Refusal(UNREADABLE, _TOO_WIDE, count=len(columns), names=names)
            padded = row + [None] * len(columns)
            read.append([read_cell(*pair) for pair in zip(columns, padded, strict=False)])
        except Refusal as refusal:
            raise refusal.within(Text(f"row {number}", f"fila {number}")) from None
    fields: dict[str, Any] = {}
    for column, values in zip(columns, zip(*read, strict=True), strict=True):
        plain = isinstance(column.spec, Number | Flag)
        fields[column.name] = np.array(values) if plain else Each(values, np.arange(len(values)))
    return spec.row(**fields)
