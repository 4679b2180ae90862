"""The beam analogy of diaphragms and shear walls."""

from typing import Annotated, NamedTuple, TypeAlias

import numpy as np

from xlcirsoc.codes.common.drawing import RIGHT, UP, Drawing, said
from xlcirsoc.codes.common.wording import Wording
from xlcirsoc.core.arrays import Each, Floats, Mask, where
from xlcirsoc.core.errors import UNREADABLE
from xlcirsoc.core.inputs import Choice, Number
from xlcirsoc.core.names import Vocabulary, Word
from xlcirsoc.core.record import Record, Rows
from xlcirsoc.core.text import Text

_INTERVALS = 10  # of the diagram, in each half of the span


class DeepBeam(NamedTuple):
    """A simple span, or a cantilever fixed at x = 0. A wall is an upright cantilever."""

    system: Each[str]
    span: Floats
    depth: Floats
    line_load: Floats
    point_load: Floats

    @property
    def simple(self) -> Mask:
        return self.system.among("simple")

    @property
    def wall(self) -> Mask:
        return self.system.among("wall")

    def shear(self, x: Floats, past_middle: bool = False) -> Floats:
        q, point = self.line_load, self.point_load
        spanning = q * (self.span / 2 - x) + (-point if past_middle else point) / 2
        return where(self.simple, spanning, q * (self.span - x) + point)

    def moment(self, x: Floats) -> Floats:
        q, point, rest = self.line_load, self.point_load, self.span - x
        spanning = q * x * rest / 2 + point * np.minimum(x, rest) / 2
        return where(self.simple, spanning, q * rest**2 / 2 + point * rest)


class Analogy:
    """The working in one code's wording."""

    def analyse(self, record: Record, beam: DeepBeam) -> tuple[Floats, Floats]:
        """The largest unit shear and chord force."""
        simple = beam.simple
        record.refuse(beam.line_load + beam.point_load == 0, _NO_LOAD, UNREADABLE)
        shear = record.add(self._shear_simple, beam.shear(0.0), simple)
        record.add(self._shear, shear, ~simple)
        moment = record.add(
            self._moment_simple, beam.moment(where(simple, beam.span / 2, 0.0)), simple
        )
        record.add(self._moment, moment, ~simple)
        record.table("diagram", lambda: _diagram(beam))
        record.table("outline", lambda: _outline(beam))
        record.table("sketch", lambda: _sketch(beam))
        unit_shear = record.add(self._unit_shear, shear / beam.depth)
        return unit_shear, record.add(self._chord_force, moment / beam.depth)

    def __init__(self, wording: Wording) -> None:
        step = wording.step
        shear = "{line_load}·{span} + {point_load}"
        self._shear = step(
            "shear_force", "V", "kN", "analogy", "Largest shear", "Corte máximo", shear
        )
        self._shear_simple = self._shear.by(f"({shear})/2")
        label = "Largest moment", "Momento máximo"
        moment = "{line_load}·{span}²/2 + {point_load}·{span}"
        self._moment = step("moment", "M", "kN·m", "analogy", *label, moment)
        self._moment_simple = self._moment.by("{line_load}·{span}²/8 + {point_load}·{span}/4")
        unit = "Unit shear", "Corte unitario", "{shear_force}/{chord_distance}"
        self._unit_shear = step("unit_shear", "v", "kN/m", "analogy", *unit)
        chord = "Chord force", "Esfuerzo en los cordones", "{moment}/{chord_distance}"
        self._chord_force = step("chord_force", "T", "kN", "analogy", *chord)


def _diagram(beam: DeepBeam) -> Rows:
    """22 rows. The middle appears twice, for the step under a point load."""
    rows: list[list[object]] = [["x", "unit_shear", "chord_force"]]
    for half in (0, 1):
        for x in beam.span / 2 * (half + np.linspace(0, 1, _INTERVALS + 1)):
            shear, moment = beam.shear(x, past_middle=bool(half)), beam.moment(x)
            rows.append([x / 1000, shear / beam.depth, moment / beam.depth / 1000])
    return rows


def _outline(beam: DeepBeam) -> Rows:
    """A closed rectangle in m: a floor in plan with its span along x, a wall in elevation."""
    x, y = (beam.depth, beam.span) if beam.wall else (beam.span, beam.depth)
    corners = ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))
    return [["x", "y"], *([i * x / 1000, j * y / 1000] for i, j in corners)]


def _sketch(beam: DeepBeam) -> Rows:
    """Placed as the outline is. The load, which acts either way, is drawn from above or the left."""
    along = UP if beam.wall else RIGHT
    outwards = along * 1j
    end, far = float(beam.span) * along, float(beam.depth) * -outwards
    size = end + far
    drawing = Drawing(unit := max(abs(size.real) / 26, abs(size.imag) / 9))
    drawing.line("member", 0, end, size, far, 0)
    if beam.simple:
        drawing.support("pinned", far)
        drawing.support("roller", size)
    else:
        for corner in (0, far):
            drawing.support("fixed", corner, -along)
    clear = (2.3 if beam.simple else 1.5) * unit
    drawing.dimensions([x - clear * outwards for x in (far, size)], -outwards)
    drawing.dimensions([x + 1.5 * unit * along for x in (end, size)], along)
    rise, middle = 1.3 * unit * outwards, end / 2
    if beam.line_load:
        drawing.band(0, end, [rise, rise], 7, False)
        drawing.text(said("q = ", float(beam.line_load), " kN/m"), middle + rise, outwards)
    if beam.point_load:
        # At midspan it stands clear of the other load's lettering.
        at = middle + 2.2 * rise * bool(beam.line_load) if beam.simple else end
        drawing.arrow(at + 2 * rise, at)
        drawing.text(said("H = ", float(beam.point_load) / 1e3, " kN"), at + 2 * rise, outwards)
    return drawing.rows()


SYSTEMS = Vocabulary(
    Word("simple", Text("simple span", "simplemente apoyado"), "diaphragm", "diafragma"),
    Word("cantilever", Text("cantilever", "voladizo")),
    Word("wall", Text("shear wall", "muro de corte"), "muro"),
)
System: TypeAlias = Annotated[
    Each[str],
    Choice(
        Text("Kind of diaphragm", "Tipo de diafragma"),
        SYSTEMS,
        es="tipo_diafragma",
        hint=Text(
            '"simple" or "cantilever" for a floor or roof; "wall" for a shear wall.',
            '"simple" o "voladizo" para un entrepiso o una cubierta; "muro" para un muro de corte.',
        ),
    ),
]
Span: TypeAlias = Annotated[
    Floats,
    Number(
        Text("Span, or a wall's height", "Luz, o altura del muro"),
        "m",
        0.5,
        100,
        es="luz",
        symbol="l",
    ),
]
ChordDistance: TypeAlias = Annotated[
    Floats,
    Number(
        Text("Distance between the chords", "Distancia entre cordones"),
        "m",
        0.3,
        60,
        es="entre_cordones",
        symbol="B",
        hint=Text(
            "Between their axes: a floor's depth along the load, or a wall's length.",
            "Entre sus ejes: el ancho del entrepiso según la carga, o el largo del muro.",
        ),
    ),
]
_NO_LOAD = Text("Give a horizontal load.", "Indique una carga horizontal.")
