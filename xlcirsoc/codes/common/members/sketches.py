"""Beams, columns and sections with their supports, loads and dimensions, as the table `sketch`.

Loads are unfactored, in N and mm, and each is named by the symbol of its type.
"""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from xlcirsoc.codes.common.drawing import DOWN, LEFT, RIGHT, UP, Drawing, said
from xlcirsoc.codes.common.loads.load_sums import SYMBOLS
from xlcirsoc.core.arrays import Each, Floats, Mask, element, given
from xlcirsoc.core.record import Rows
from xlcirsoc.core.text import Text
from xlcirsoc.mechanics.beams import Concentrated, Distributed, Support

# The most rows and texts of a sketch, which a sheet sets room aside for.
SIMPLE_SPAN_ROOM, BEAM_ROOM, COLUMN_ROOM = (42, 3), (153, 19), (47, 7)

_MOST_LOADS = 10
# In lines of text.
_BEAM_LENGTH, _COLUMN_HEIGHT, _SECTION_DEPTH, _HEADROOM = 56, 8, 6, 10
_BAND, _ARROW = 1.3, 1.8
# An odd number of gaps leaves midspan clear for a point load.
_GAPS_ACROSS = 7
_SYMBOLS = SYMBOLS | {"rain": "R", "wind_2": "W2"}
_SCALES = {"kN/m": 1.0, "kN": 1e3, "kN·m": 1e6, "kN/m²": 1e-3}

ByType: TypeAlias = Mapping[str, Floats]


class _Load(NamedTuple):
    """All that act at one place. By symbol, `values` has each at the start and at the end."""

    unit: str
    start: float
    end: float
    values: dict[str, tuple[float, float]]

    @property
    def reversed(self) -> bool:
        return all(sum(ends) < 0 for ends in self.values.values())


def simple_span(span: Floats, uniform: ByType, point: Mapping[str, Floats] = {}) -> Rows:
    """`point` loads are at midspan."""
    length, lines, points = float(element(span, 0)), present(uniform), present(point)
    loads: list[Distributed | Concentrated] = [
        *(Distributed(n, 0.0, length, w, w) for n, w in enumerate(lines.values())),
        *(Concentrated(n, length / 2, p) for n, p in enumerate(points.values(), len(lines))),
    ]
    return beam([0.0, length], [Support(0.0), Support(length)], loads, [*lines, *points])


def beam(
    limits: Sequence[float],
    supports: Sequence[Support],
    loads: Iterable[Distributed | Concentrated],
    symbols: Sequence[str],
) -> Rows:
    """`limits` are the ends of its spans, and `symbols` those of its load cases."""
    drawing = Drawing(limits[-1] / _BEAM_LENGTH)
    drawing.line("member", 0, limits[-1])
    for number, (x, fixed) in enumerate(supports):
        if fixed:
            drawing.support("fixed", x, RIGHT if x else LEFT)
        else:
            drawing.support("roller" if number else "pinned", x)
    drawing.dimensions([x + 2.3 * drawing.unit * DOWN for x in limits], DOWN)
    taken: list[tuple[float, float, float]] = []
    gathered = _gathered(loads, symbols)
    step = sum(load.end - load.start for load in gathered) / _GAPS_ACROSS
    for load in gathered:
        if len(taken) < _MOST_LOADS:
            taken += _draw_load(drawing, load, limits, taken, step)
    if more := len(gathered) - len(taken):
        top = max(top for *_, top in taken)
        drawing.text(said("+ ", more, _NOT_DRAWN), complex(limits[-1] / 2, top), UP)
    return drawing.rows()


def column(
    length: Floats,
    ends: Each[str],
    axial: ByType,
    lateral: Mapping[str, Floats] = {},
    moments: Sequence[ByType] = (),
    arms: Mapping[str, Floats] = {},
) -> Rows:
    """`ends` names the foot first. `moments` are in the planes of d and b; `arms` go by symbol."""
    height = float(element(length, 0))
    drawing, top = Drawing(unit := height / _COLUMN_HEIGHT), height * UP
    drawing.line("member", 0, top)
    foot, _, head = ends.at(0).partition("-")
    drawing.support(foot, 0)
    if head == "pinned":
        drawing.support("roller", top, RIGHT)
    else:
        drawing.support("guided" if head == "partly-free" else head, top, UP)
    drawing.dimensions([2.4 * unit + y for y in (0j, top)], RIGHT)
    if pushes := present(lateral):
        drawing.band(0, top, [_BAND * unit * LEFT] * 2, 5, max(pushes.values()) < 0)
        drawing.text(listed(pushes, "kN/m"), top / 2 + _BAND * unit * LEFT, LEFT)
    lines = [
        said(name, listed(own, "kN·m"))
        for name, own in zip(("M: ", "M2: "), map(present, moments), strict=False)
        if own
    ]
    if lines:
        drawing.couple(top + 0.6 * unit * UP, True)
    if offsets := present(arms):
        lines.append(listed(offsets, "mm"))
    if forces := present(axial):
        arrow = [top + rise * unit * UP for rise in (0.6 + _ARROW, 0.6)]
        drawing.arrow(*(arrow[::-1] if max(forces.values()) < 0 else arrow))
        named = list(forces.items())
        lines += [listed(dict(named[n : n + 4]), "kN") for n in range(0, len(named), 4)]
    drawing.stack(lines, top + (0.6 + _ARROW) * unit * UP)
    return drawing.rows()


def section(b: Floats, d: Floats, circular: Mask, plies: Floats = 1.0) -> Rows:
    """For a member of which only the forces are known."""
    width, depth, count = (float(element(x, 0)) for x in (b, d, plies))
    edges = [ply * width for ply in range(int(count) + 1)]
    drawing, top = Drawing(unit := max(depth, edges[-1] / 2) / _SECTION_DEPTH), depth * UP
    if element(circular, 0):
        drawing.line("member", *(depth / 2 * (1 + UP + UP ** (step / 9)) for step in range(37)))
    else:
        for left, right in pairwise(edges):
            drawing.line("member", left, right, right + top, left + top, left)
        whole = (x + unit * DOWN for x in (0, edges[-1]))
        drawing.dimensions(list(whole), DOWN, "mm")
    drawing.dimensions([edges[-1] + unit + y for y in (0j, top)], RIGHT, "mm")
    return drawing.rows()


def present(loads: ByType) -> dict[str, float]:
    """Those that are not zero, by symbol."""
    own = {_SYMBOLS.get(load, load): float(element(each, 0)) for load, each in loads.items()}
    return {symbol: value for symbol, value in own.items() if value and given(value)}


def listed(loads: Mapping[str, float | tuple[float, float]], unit: str) -> Text:
    """Such as "D = 0.6, L = 1 → 2 kN/m"."""
    parts: list[Text | str | float] = []
    for symbol, value in loads.items():
        first, last = value if isinstance(value, tuple) else (value, value)
        parts += [Text(", ", "; "), f"{symbol} = ", first / _SCALES.get(unit, 1.0)]
        parts += [" → ", last / _SCALES[unit]] if last != first else []
    return said(*parts[1:], f" {unit}")


def _gathered(loads: Iterable[Distributed | Concentrated], symbols: Sequence[str]) -> list[_Load]:
    """Distributed loads first, the longest lowest. One that runs on unchanged is drawn whole."""
    places: dict[tuple[str, float, float], dict[str, tuple[float, float]]] = {}
    for load in loads:
        if isinstance(load, Distributed):
            place, added = ("kN/m", load.start, load.end), (load.at_start, load.at_end)
        else:
            place = "kN·m" if load.couple else "kN", load.x, load.x
            added = (load.couple or load.force,) * 2
        own, symbol = places.setdefault(place, {}), symbols[load.case]
        before = own.get(symbol, (0.0, 0.0))
        own[symbol] = round(before[0] + added[0], 9), round(before[1] + added[1], 9)
    found: list[_Load] = []
    for place, values in sorted(places.items()):
        whole = _Load(*place, values)
        if whole.unit == "kN/m" and all(first == last for first, last in values.values()):
            for earlier in [x for x in found if x.unit == "kN/m" and x.values == values]:
                if earlier.end == whole.start:
                    found.remove(earlier)
                    whole = whole._replace(start=earlier.start)
        found.append(whole)
    return sorted(found, key=lambda load: round(load.start - load.end, 6))


def _draw_load(
    drawing: Drawing,
    load: _Load,
    limits: Sequence[float],
    taken: Sequence[tuple[float, float, float]],
    step: float,
) -> list[tuple[float, float, float]]:
    """Above what is `taken`. Returns the left, right and top of what it takes, if there is room."""
    unit, spread = drawing.unit, load.end > load.start
    text = said(listed(load.values, load.unit), _position(load, limits))
    width = drawing.size(text).real
    left = max(min(load.start - (0 if spread else width / 2), limits[-1] - width), 0.0)
    box = min(left, load.start), max(left + width, load.end)
    under = [top for start, end, top in taken if start < box[1] - 1 and end > box[0] + 1]
    base = max(under, default=0.15 * unit)
    top = base + _BAND * unit if spread else max(base + 0.3 * unit, _ARROW * unit)
    if top + unit > _HEADROOM * unit:
        return []
    if spread:
        sizes = [sum(abs(ends[end]) for ends in load.values.values()) for end in (0, 1)]
        rises = [_BAND * unit * size / (max(sizes) or 1.0) * UP for size in sizes]
        gaps = max(1, int((load.end - load.start) / step + 1e-9))
        drawing.band(load.start + base * UP, load.end + base * UP, rises, gaps, load.reversed)
        if under:
            drawing.line("load", load.start + base * UP, load.end + base * UP)
    elif load.unit == "kN":
        ends = complex(load.start, top), complex(load.start, 0.15 * unit)
        drawing.arrow(*(ends[::-1] if load.reversed else ends))
    else:
        drawing.couple(load.start, not load.reversed)
    drawing.text(text, complex(left + width / 2, top), UP)
    return [(*box, top + 1.3 * unit)]


def _position(load: _Load, limits: Sequence[float]) -> Text:
    """From the beam's left end, unless the dimensions give it."""
    if all(any(abs(x - limit) < 0.5 for limit in limits) for x in (load.start, load.end)):
        return said()
    more = (" … ", load.end / 1e3) if load.end > load.start else ()
    return said(" (x = ", load.start / 1e3, *more, " m)", digits=4)


_NOT_DRAWN = Text(" more, not drawn", " más, sin dibujar")
