"""What a page is made of, as the data that templates/blocks.typ sets. Lengths are in points."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, TypeAlias

from xlcirsoc.report.typeset.equations import extent, is_tall
from xlcirsoc.report.typeset.text import Rich, width

Block: TypeAlias = dict[str, Any]

# A4 within its margins.
PAGE_WIDTH, PAGE_HEIGHT = 499.0, 737.0
GUTTER = 14.0
# A table this short moves to the next page whole.
_TALLEST_WHOLE = 165.0
_UNFOLDED, _LOOSENED_PAGES, _LOOSEST = 8, 5, 9.0
_TABLE_SIZE, _PADDING = 9.5, 6.5
ROW, _LINE, _TALL_LINE = 12.3, 10.3, 22.5


class Column(NamedTuple):
    """One that is `wide` takes the room that the others leave, and wraps its text."""

    title: Rich
    align: str = "center"
    wide: float = 0


class Row(NamedTuple):
    """`tone` is fail, incomplete, strong or heading. A row with few cells stretches its last."""

    cells: Sequence[Rich]
    tone: str = ""


def section(title: str, anchor: str) -> Block:
    return {"t": "section", "title": title, "anchor": anchor}


def heading(title: str, remark: str = "") -> Block:
    return {"t": "heading", "title": title, "remark": remark}


def paragraph(body: Rich) -> Block:
    return {"t": "paragraph", "body": body}


def notes(items: Sequence[Rich], title: str = "") -> Block:
    """One paragraph of them."""
    return {"t": "notes", "title": title, "items": items}


def table(columns: Sequence[Column], rows: Sequence[Row], room: float = PAGE_WIDTH) -> Block:
    """Columns with no title at all have no header."""
    widths, shares = _widths(columns, rows), sum(column.wide for column in columns)
    if sum(widths) <= room and not all(column.wide for column in columns):
        widths = [own + (room - sum(widths)) / len(widths) for own in widths]
    elif shares:
        fixed = [
            0.0 if x.wide else min(own, room / 4) for x, own in zip(columns, widths, strict=True)
        ]
        spare = max(room - sum(fixed), room / 4)
        widths = [own or spare * x.wide / shares for x, own in zip(columns, fixed, strict=True)]
    laid_out = {
        "t": "table",
        "widths": [round(own * room / sum(widths), 2) for own in widths],
        "aligns": [column.align for column in columns],
        "header": [x.title for x in columns] if any(x.title for x in columns) else [],
        "rows": [row._asdict() for row in rows],
    }
    return laid_out | {
        "breaks": len(rows) > _TALLEST_WHOLE / ROW or _height(laid_out) > _TALLEST_WHOLE
    }


def folded(columns: Sequence[Column], rows: Sequence[Row]) -> Block:
    """A table that is long and narrow is set in panels, side by side."""
    least = sum(_widths(columns, rows))
    counts = (x for x in (3, 2) if len(rows) > _UNFOLDED * (x - 1) and least <= panel_width(x))
    if (count := next(counts, 1)) == 1:
        return table(columns, rows)
    each, room = math.ceil(len(rows) / count), panel_width(count)
    parts = (rows[start : start + each] for start in range(0, len(rows), each))
    return side_by_side(*([table(columns, own, room) | {"breaks": True}] for own in parts))


def side_by_side(*panels: Sequence[Block], shares: Sequence[float] = ()) -> Block:
    return {"t": "panels", "panels": panels, "shares": shares or [1] * len(panels)}


def panel_width(count: int, room: float = PAGE_WIDTH) -> float:
    return (room - GUTTER * (count - 1)) / count


def height(blocks: Iterable[Block]) -> float:
    """An estimate, by which a member's working is cut to its pages."""
    return sum(map(_height, blocks))


def loosened(blocks: Sequence[Block], extra: float) -> list[Block]:
    """Longer by up to `extra`, which the rows of the tables on the last few pages share."""
    start, reached = len(blocks), 0.0
    while start and reached < _LOOSENED_PAGES * PAGE_HEIGHT:
        reached += _height(blocks[start := start - 1])
    count = sum(len(block["rows"]) + 1 for block in blocks[start:] if block["t"] == "table")
    looser = {"loose": min(extra / max(count, 1), _LOOSEST)}
    return [*blocks[:start], *(x | looser if x["t"] == "table" else x for x in blocks[start:])]


def row_height(cells: Sequence[Rich], widths: Sequence[float]) -> float:
    rooms = [*widths[: len(cells) - 1], sum(widths[len(cells) - 1 :])]
    return ROW - _LINE + max(_lines(x, own - _PADDING) for x, own in zip(cells, rooms, strict=True))


def _height(block: Block) -> float:
    match block["t"]:
        case "table":
            rows = [block["header"], *(row["cells"] for row in block["rows"])]
            return 4 + sum(row_height(cells, block["widths"]) for cells in rows if cells)
        case "panels":
            return max(map(height, block["panels"]))
        case "drawing":
            return float(block["height"]) + 6
        case "notes":
            return _lines([block["title"], [[x, " • "] for x in block["items"]]], PAGE_WIDTH) + 5
        case "paragraph":
            return _lines(block["body"], PAGE_WIDTH) + 4
    return {"heading": 16.0, "section": 32.0}.get(block["t"], 56.0)


def _widths(columns: Sequence[Column], rows: Sequence[Row]) -> list[float]:
    """Those that wrap no cell, and no word of a title."""
    whole = [row.cells for row in rows if len(row.cells) == len(columns)]
    weights = [
        1.1 if x.tone in ("fail", "strong") else 1 for x in rows if len(x.cells) == len(columns)
    ]
    widths = []
    for place, column in enumerate(columns):
        title = column.title.split(" ") if isinstance(column.title, str) else [column.title]
        own = (weight * _natural(x[place]) for x, weight in zip(whole, weights, strict=True))
        widths.append(_PADDING + max(*own, *(1.02 * _natural(word) for word in title), 0))
    return widths


def _lines(rich: Any, room: float) -> float:
    if isinstance(rich, dict) and rich["t"] == "lines":
        return sum(_lines(item, room) for item in rich["items"])
    count = max(math.ceil(_natural(rich) / room - 0.01), 1)
    return count * (_TALL_LINE if is_tall(rich) else _LINE)


def _natural(rich: Any) -> float:
    if isinstance(rich, str):
        return width(rich, _TABLE_SIZE)
    if isinstance(rich, list):
        return sum(map(_natural, rich))
    match rich["t"]:
        case "strong":
            return 1.1 * _natural(rich["body"])
        case "toned" | "link":
            return _natural(rich["body"])
        case "run":
            return 1.15 * sum(_natural(item) + 8 for item in rich["items"]) - 8
        case "bar":
            return 26.0
        case "page":
            return 15.0
    return extent(rich)
