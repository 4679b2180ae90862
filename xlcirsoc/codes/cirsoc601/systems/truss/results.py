"""A truss's forces, reactions and bars as tables."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from xlcirsoc.codes.cirsoc601.loads.by_type import REACTIONS_BY_TYPE, ByType, support_part
from xlcirsoc.codes.cirsoc601.loads.patterns import Loading
from xlcirsoc.codes.cirsoc601.members.beam import tables
from xlcirsoc.codes.cirsoc601.systems.truss.bars import TimberBar, TimberTail
from xlcirsoc.codes.cirsoc601.systems.truss.effects import BarEffects
from xlcirsoc.codes.cirsoc601.systems.truss.model import TrussModel
from xlcirsoc.codes.common import timber
from xlcirsoc.codes.common.drawing import DOWN, LEFT, RIGHT, Drawing, said
from xlcirsoc.core.record import Check, Readout, Record, Rows, Step
from xlcirsoc.core.text import Text
from xlcirsoc.mechanics.piecewise import Array

_COMBINATIONS_ACROSS = 9


def node_part(record: Record, model: TrussModel, node: int) -> Record:
    name = model.nodes[node].node
    return record.part(f"node-{name}", Text(f"Node {name}", f"Nudo {name}"))


def offer(
    record: Record,
    model: TrussModel,
    loading: Loading,
    bars: Sequence[TimberBar],
    effects: Sequence[BarEffects],
    reactions: Array,
) -> None:
    """`bars` ends with the tails. `reactions` is by case, node and direction."""
    axial = np.stack([each.axial for each in effects], -1)
    parts = [record.part(*bar.part.place) for bar in bars if bar.part.place]
    tables.add_extremes(record, parts, _AXIAL, *axial)
    at_ends = np.stack([each.at_end for each in effects[: len(model.bars)]], -1)
    _AXIAL_BY_TYPE.offer(record, parts[: len(model.bars)], *loading.bounds_by_type(at_ends))
    sideways, upwards = (
        np.array(loading.strength.bounds(reactions[:, model.supports, way])) for way in (0, 1)
    )
    supports = [node_part(record, model, node) for node in model.supports]
    tables.add_reactions(record, supports, loading, reactions[:, model.supports, 1])
    _add_supports(record, model, loading, reactions[..., 1])
    record.add(_VOLUME, sum(bar.volume for bar in bars))
    record.add(_LENGTH, sum(bar.run for bar in bars))
    for names, rows in (
        (Text("bars", "barras"), partial(_bars, bars, effects)),
        (Text("forces", "esfuerzos"), partial(_forces, bars, loading.names, axial)),
        (Text("drawing", "dibujo"), partial(_drawing, model, bars)),
        (Text("node_labels", "rótulos_nudos"), partial(_node_labels, model)),
        (Text("bar_section", "sección_barra"), partial(_sections, bars)),
        (Text("timber", "madera"), partial(_timber, bars)),
        (Text("sketch", "croquis"), partial(_sketch, model, bars)),
        (tables.REACTIONS, partial(_reactions, model, loading.names, upwards, sideways)),
    ):
        tables.offer_table(record, names, rows)


def _add_supports(record: Record, model: TrussModel, loading: Loading, upwards: Array) -> None:
    """As a beam has them, numbered from the left. Each one's node has its results by type too."""
    nodes = sorted(model.supports, key=lambda node: model.truss.points[node].tolist())
    supports = [support_part(record, number) for number in range(len(nodes))]
    greatest, least = loading.bounds_by_type(upwards[:, nodes])
    REACTIONS_BY_TYPE.offer(record, [node_part(record, model, n) for n in nodes], greatest, least)
    REACTIONS_BY_TYPE.offer(record, supports, greatest, least)
    high, low = loading.strength.bounds(upwards[:, nodes])
    for step, values in (
        (tables.REACTION_MAX, high.max(0)),
        (tables.ANY_REACTION, high.max(0)),
        (tables.REACTION_MIN, low.min(0)),
    ):
        same = Readout(step.key, step.symbol, step.unit, step.clause, step.label)
        for support, value in zip(supports, values, strict=True):
            support.add(same, value + 0.0)


def _governing(bar: TimberBar) -> list[object]:
    """The ratio, check and combination. A bar that carries nothing has only a ratio of zero."""
    made = (each for each in bar.part.entries if isinstance(each.what, Check) and each.applies)
    counted = [each for each in made if each.value > 1 or not each.is_rule]
    if not counted:
        return [0.0, "", ""]
    worst = max(counted, key=lambda entry: entry.value)
    return [worst.value, worst.what.label, worst.scope.combination]


def _bars(bars: Sequence[TimberBar], effects: Sequence[BarEffects]) -> Rows:
    rows = []
    for bar, (axial, _, _, bent) in zip(bars, effects, strict=True):
        moment = np.abs(bent.spans.moments.values[..., bent.span]).max() if bent else 0.0
        ends = ("", "") if isinstance(bar, TimberTail) else bar.row[1:3]
        forces = max(0.0, axial.max()) / 1e3, max(0.0, -axial.min()) / 1e3, moment / 1e6
        rows.append([bar.name, *ends, bar.length / 1e3, *forces, *_governing(bar)])
    return [_BARS, *rows]


def _forces(bars: Sequence[TimberBar], names: Sequence[str], axial: Array) -> Rows:
    """The force of greater size. Each block of nine combinations opens with a row of their names."""
    largest = np.where(axial[0] >= -axial[1], axial[0], axial[1]) / 1e3
    rows: list[list[object]] = []
    for start in range(0, len(names), _COMBINATIONS_ACROSS):
        block = slice(start, start + _COMBINATIONS_ACROSS)
        rows.append(["", *names[block]])
        rows += [[bar.name, *own] for bar, own in zip(bars, largest[block].T, strict=True)]
    header = [_BAR, *["N (kN)"] * (len(rows[0]) - 1)]
    return [header, *(row + [""] * (len(header) - len(row)) for row in rows)]


def _drawing(model: TrussModel, bars: Sequence[TimberBar]) -> Rows:
    """A tail has no name here, since a label would hide it."""
    rows = []
    for number, bar in enumerate(bars):
        name = "" if number in model.tails else bar.name
        rows.append([name, *model.line(number).ravel() / 1e3, _governing(bar)[0]])
    return [_DRAWING, *rows]


def _node_labels(model: TrussModel) -> Rows:
    """Supports first. A label stands over a node of the roof, and under any other."""
    points = model.truss.points / 1e3
    offset = max(np.ptp(points[:, 0]) / 32, np.ptp(points[:, 1]) / 9)
    on_roof = set(model.truss.ends[[part.bar for part in model.roof]].flat)
    rows = []
    for node in sorted(range(len(points)), key=lambda node: node not in model.supports):
        (x, y), held = points[node], node in model.supports
        above = node in on_roof and not held
        label = f"({model.nodes[node].node})"
        rows.append([label, x, y, y + (offset if above else -offset), held])
    return [_NODE_LABELS, *rows]


def _sections(bars: Sequence[TimberBar]) -> Rows:
    return [(_BAR, "b (mm)", "d (mm)"), *([bar.name, bar.row.b, bar.row.d] for bar in bars)]


def _timber(bars: Sequence[TimberBar]) -> Rows:
    members = ((bar.member, bar.length) for bar in bars)
    return timber.table(timber.piece(x.material, x.b, x.d, n, x.round, x.plies) for x, n in members)


def _sketch(model: TrussModel, bars: Sequence[TimberBar]) -> Rows:
    """Bars and nodes by name, and the eaves by their length. The loads are too many to draw."""
    points = model.truss.points
    (left, low), (right, high) = points.min(0), points.max(0)
    drawing = Drawing(max((right - left) / 44, (high - low) / 14))
    for number, bar in enumerate(bars):
        start, end = (complex(*point) for point in model.line(number))
        drawing.line("member", start, end)
        if number not in model.tails:
            drawing.text(said(bar.name), (start + end) / 2)
    for node in model.supports:
        held, at = model.nodes[node].support, complex(*points[node])
        drawing.support(held.removeprefix("wall-"), at, LEFT if held == "wall-roller" else DOWN)
    for label, x, y, beside, held in _node_labels(model)[1:]:
        lift = -2.1 if held else 0.9 * np.sign(beside - y)
        drawing.text(said(label), complex(x * 1e3, y * 1e3 + lift * drawing.unit))
    tips = (model.line(number)[:, 0] for number in model.tails)
    across = sorted({left, right, *(x for tip in tips for x in tip)})
    drawing.dimensions([complex(x, low - 3.2 * drawing.unit) for x in across], DOWN)
    drawing.dimensions([complex(across[-1] + 1.5 * drawing.unit, y) for y in (low, high)], RIGHT)
    return drawing.rows()


def _reactions(model: TrussModel, names: Sequence[str], upwards: Array, sideways: Array) -> Rows:
    rows = []
    for number, node in enumerate(model.nodes[support] for support in model.supports):
        high, low = upwards[..., number]
        cells = tables.reaction_cells(node.x, high, low, names)
        thrust = sideways[..., number] / 1e3
        rows.append([node.node, *cells, thrust.max(), thrust.min()])
    return [_REACTIONS, *rows]


_AXIAL = (
    Step("axial_max", "N", "kN", "9.2", Text("Greatest axial force", "Esfuerzo normal máximo")),
    Step("axial_min", "N", "kN", "9.2", Text("Least axial force", "Esfuerzo normal mínimo")),
)
_BAR, _RATIO = Text("Bar", "Barra"), Text("Ratio", "Relación")
_AXIAL_BY_TYPE = ByType(
    "axial", "N", Text("Axial force", "Esfuerzo normal"), "forces_by_type", _BAR
)
_VOLUME = Readout("timber_volume", "V", "m³", "9.2", Text("Timber volume", "Volumen de madera"))
_LENGTH = Readout("timber_length", "l", "m", "9.2", Text("Timber length", "Longitud de madera"))
_BARS = (
    _BAR,
    Text("From node", "Del nudo"),
    Text("To node", "Al nudo"),
    Text("Length (m)", "Longitud (m)"),
    Text("Tension (kN)", "Tracción (kN)"),
    Text("Compression (kN)", "Compresión (kN)"),
    Text("Moment (kN·m)", "Momento (kN·m)"),
    _RATIO,
    Text("Governing check", "Verificación determinante"),
    Text("Combination", "Combinación"),
)
_DRAWING = (_BAR, "x1 (m)", "y1 (m)", "x2 (m)", "y2 (m)", _RATIO)
_NODE_LABELS = (
    Text("Label", "Rótulo"),
    "x (m)",
    "y (m)",
    Text("y of the label (m)", "y del rótulo (m)"),
    Text("Support", "Apoyo"),
)
_REACTIONS = (
    Text("Node", "Nudo"),
    *tables.REACTION_COLUMNS,
    Text("H max (kN)", "H máx (kN)"),
    Text("H min (kN)", "H mín (kN)"),
)
