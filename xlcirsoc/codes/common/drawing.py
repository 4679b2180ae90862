"""The table `sketch`: a member to scale, as rows of x1, y1, x2, y2, kind, text.

Coordinates are in m, with y upwards. Every row but a text is one straight stroke, so a reader needs
to know no symbol. Members come first and texts last.

| kind | The row is |
|---|---|
| `member` | The axis of a timber, or the outline of a joint, section or diaphragm. Draw it thick |
| `pinned`, `roller`, `fixed`, `guided` | A stroke of a support of that type |
| `load` | A stroke of an arrow, or of the line over a distributed load |
| `dimension` | A dimension line or its tick |
| `fastener` | An arm of the cross that marks one |
| `text` | The box, one line high, in which `text` is centred. Draw it on a white ground |

Symbols and boxes are sized for lettering of 7 pt on a drawing as wide as an A4 page for a beam or a
truss, half as wide for a rafter or a joint, and a third for a column.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from xlcirsoc.core import units
from xlcirsoc.core.record import Rows
from xlcirsoc.core.text import Text, show_number

# Points and directions are complex numbers: times 1j turns one to its left.
UP, DOWN, LEFT, RIGHT = 1j, -1j, -1 + 0j, 1 + 0j
HEADER = ("x1", "y1", "x2", "y2", "kind", "text")

# In lines of text.
_LETTER = 0.42
_HEAD = 0.45 + 0.16j
# Each support's strokes, with the real axis pointing away from the member.
_TRIANGLE = (0, 1.1 + 0.65j, 1.1 - 0.65j, 0)
_SUPPORTS: dict[str, Sequence[Sequence[complex]]] = {
    "pinned": (_TRIANGLE,),
    "roller": (_TRIANGLE, (1.4 + 0.8j, 1.4 - 0.8j)),
    "fixed": ((1j, -1j), *((y * 1j, 0.5 + (y - 0.5) * 1j) for y in (-0.5, 0.25, 1))),
    "guided": ((1j, -1j), (0.3 + 1j, 0.3 - 1j)),
    "free": (),
}


class _Row(NamedTuple):
    start: complex
    end: complex
    kind: str
    text: Text | str = ""


class Drawing:
    """Takes mm. `unit` is the height of a line of text, which sizes every symbol."""

    def __init__(self, unit: float) -> None:
        self.unit = unit
        self._rows: list[_Row] = []

    def line(self, kind: str, *points: complex) -> None:
        self._rows += [_Row(start, end, kind) for start, end in pairwise(points)]

    def support(self, kind: str, at: complex, away: complex = DOWN) -> None:
        for points in _SUPPORTS[kind]:
            self.line(kind, *(at + point * away * self.unit for point in points))

    def arrow(self, *points: complex) -> None:
        """Its head is at the last point."""
        tip, back = points[-1], points[-2] - points[-1]
        self.line("load", *points)
        if back:
            back *= self.unit / abs(back)
            self.line("load", tip + back * _HEAD, tip, tip + back * _HEAD.conjugate())

    def band(
        self, start: complex, end: complex, rises: Sequence[complex], gaps: int, reverse: bool
    ) -> None:
        """A distributed load, which `rises` so far from each end. It presses, unless `reverse`."""
        tops = start + rises[0], end + rises[1]
        self.line("load", *tops)
        for share in (gap / gaps for gap in range(gaps + 1)):
            top, foot = tops[0] + share * (tops[1] - tops[0]), start + share * (end - start)
            self.arrow(*((foot, top) if reverse else (top, foot)))

    def couple(self, centre: complex, clockwise: bool) -> None:
        arc = [centre + 0.9 * self.unit * UP ** (2 - step / 2) for step in range(5)]
        self.arrow(*(arc if clockwise else arc[::-1]))

    def dimensions(self, points: Sequence[complex], side: complex, unit: str = "m") -> None:
        """A chain along a straight line, with each length on that `side` of it."""
        self.line("dimension", points[0], points[-1])
        for point in points:
            self.line("dimension", point - 0.4 * self.unit * side, point + 0.4 * self.unit * side)
        for start, end in pairwise(points):
            length = abs(end - start) / units.scale(unit)
            self.text(said(length, f" {unit}", digits=4), (start + end) / 2, side)

    def size(self, text: Text) -> complex:
        return complex(_LETTER * max(map(len, text)), 1) * self.unit

    def text(self, text: Text, at: complex, side: complex = 0j) -> None:
        """Centred there, or clear of it on that `side`."""
        half, gap = self.size(text) / 2, 0.15 * self.unit
        centre = at + complex(side.real * (half.real + 2 * gap), side.imag * (half.imag + gap))
        self._rows.append(_Row(centre - half, centre + half, "text", text))

    def stack(self, texts: Sequence[Text], at: complex) -> None:
        """Lines of text above a point, read downwards."""
        for number, text in enumerate(reversed(texts)):
            self.text(text, at + 1.15 * number * self.unit * UP, UP)

    def rows(self) -> Rows:
        ordered = sorted(self._rows, key=lambda row: (row.kind != "member") + (row.kind == "text"))
        return [HEADER, *((*_metres(row.start), *_metres(row.end), *row[2:]) for row in ordered)]


def said(*parts: Text | str | float, digits: int = 3) -> Text:
    """Words and numbers run together."""

    def written(part: Text | str | float, lang: str) -> str:
        if isinstance(part, Text | str):
            return part if isinstance(part, str) else str(getattr(part, lang))
        return show_number(float(part), "es" if lang == "es" else "en", digits)

    return Text(*("".join(written(part, lang) for part in parts) for lang in Text._fields))


def _metres(point: complex) -> tuple[float, float]:
    return round(point.real / 1e3, 6) + 0.0, round(point.imag / 1e3, 6) + 0.0
