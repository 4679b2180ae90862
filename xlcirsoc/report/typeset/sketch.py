"""The record's table `sketch`, drawn as large as its lettering needs."""

from collections.abc import Sequence
from typing import Any

from xlcirsoc.report.typeset.canvas import AROUND, CENTRE, TYPE, Canvas
from xlcirsoc.report.typeset.text import typed, width

_LINE, _TALLEST, _UNLETTERED = 10.0, 230.0, 80.0
_STROKES = {
    "member": ("accent", 1.8),
    "alarm": ("fail", 4.0),
    "load": ("load", 0.5),
    "dimension": ("quiet", 0.4),
    "fastener": ("ink", 0.9),
}


def draw(rows: Sequence[Sequence[Any]], most: float) -> Canvas:
    """No wider than `most`."""
    xs, ys = ([row[axis + end] for row in rows for end in (0, 2)] for axis in (0, 1))
    left, top, wide, tall = min(xs), max(ys), max(xs) - min(xs), max(ys) - min(ys)
    texts = [row for row in rows if row[4] == "text"]
    line = min((abs(y2 - y1) for _, y1, _, y2, *_ in texts), default=0.0)
    limits = ((_LINE, line), (most - 8, wide), (_TALLEST if texts else _UNLETTERED, tall))
    scale = min((room / size for room, size in limits if size), default=1.0)
    longest = max((width(row[5], TYPE) + 4 for row in texts), default=0.0)
    canvas = Canvas(min(max(wide * scale + 8, longest), most), tall * scale + 4)
    left -= (canvas.wide / scale - wide) / 2
    for x1, y1, x2, y2, kind, text in rows:
        ends = [((x - left) * scale, 2 + (top - y) * scale) for x, y in ((x1, y1), (x2, y2))]
        if kind == "text":
            middle = (ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2
            canvas.label(middle, typed(text), (CENTRE, *AROUND), backed=True)
        else:
            canvas.line(ends, *_STROKES.get(kind, ("ink", 0.7)))
    return canvas
