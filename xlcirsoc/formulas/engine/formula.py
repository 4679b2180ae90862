"""A formula: one declaration that every host, the help and the Python API are made from."""

import inspect
import math
from collections.abc import Callable, Mapping
from functools import cached_property, partial
from typing import Any, NamedTuple

import numpy as np

from xlcirsoc.core import units
from xlcirsoc.core.arrays import NOTHING, Each, take
from xlcirsoc.core.errors import UNREADABLE, Refusal
from xlcirsoc.core.inputs import Choice, Number, Raw, Table
from xlcirsoc.core.names import Vocabulary, Word
from xlcirsoc.core.record import Entry, Record, Step
from xlcirsoc.core.text import Lang, Text, system_language
from xlcirsoc.formulas.engine.batch import Batch
from xlcirsoc.formulas.engine.columns import Column, read_column
from xlcirsoc.formulas.engine.options import OptionReader
from xlcirsoc.formulas.engine.outcome import Collector, Outcome
from xlcirsoc.formulas.engine.parameters import Parameter, fields_of, signature_of
from xlcirsoc.formulas.engine.report import Report
from xlcirsoc.formulas.engine.results import NOT_A_RESULT
from xlcirsoc.formulas.engine.tables import read_table
from xlcirsoc.formulas.engine.unused import without_effect
from xlcirsoc.formulas.engine.waivers import WAIVED

OPTIONS = Parameter(
    "options",
    Raw(
        Text("Options", "Opciones"),
        es="opciones",
        hint=Text(
            'A two-column range of names and values, or text such as "wet=yes; temperature=45".',
            'Un rango de dos columnas con nombres y valores, o un texto como "húmedo=sí; '
            'temperatura=45".',
        ),
    ),
    NOTHING,
)
LANGUAGE = Choice(
    Text("Language of the texts", "Idioma de los textos"),
    Vocabulary(
        Word("es", Text("Spanish", "español"), "castellano"), Word("en", Text("English", "inglés"))
    ),
    es="idioma",
)

_TOO_MANY_ARGUMENTS = Text(
    "{name} takes at most {most} arguments.", "{name} admite {most} argumentos como máximo."
)
_GIVEN_TWICE = Text("{name} is given twice.", "{name} aparece dos veces.")
_NO_SUCH_ARGUMENT = Text("There is no argument {name}.", "No existe el argumento {name}.")


class Category(NamedTuple):
    """A group in the Function Wizard and the reference, listed by `order`."""

    order: int
    source: str
    title: Text


class Example(NamedTuple):
    """A call, its result to five figures, and where that figure comes from (never this code)."""

    arguments: tuple[Any, ...]
    expected: Any
    source: str


class _WithoutSteps(list[Entry]):
    """Letting go of each step's array at once keeps a long range within the processor's cache."""

    def append(self, entry: Entry) -> None:
        if not isinstance(entry.what, Step):
            super().append(entry)


class Formula:
    """A value per member. The body takes a record, then its inputs in N, mm and MPa."""

    def __init__(
        self,
        body: Callable[..., Any],
        category: Category,
        clause: str,
        summary: Text,
        example: Example,
        unit: str = "",
        name: str = "",
    ) -> None:
        self.name = self.__name__ = name or body.__name__
        self.category = category
        self.clause = clause
        self.summary = summary
        self.example = example
        self.unit = unit
        self.__doc__ = f"{summary.en} {category.source}, {clause}."
        self.body = body

    @cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        """The positional arguments, as a cell passes them."""
        declared, options = self._declared
        return (*declared, OPTIONS) if options else tuple(declared)

    @cached_property
    def options(self) -> tuple[Parameter, ...]:
        options = self._declared[1]
        return fields_of(options) if options else ()

    @property
    def inputs(self) -> tuple[Parameter, ...]:
        """Every argument and option that carries a value."""
        return (*self._declared[0], *self.options)

    @property
    def __signature__(self) -> inspect.Signature:
        kind = inspect.Parameter
        positional = [
            kind(
                each.name, kind.POSITIONAL_OR_KEYWORD, default=kind.empty if each.required else None
            )
            for each in self.parameters
        ]
        keywords = [kind(each.name, kind.KEYWORD_ONLY, default=None) for each in self.options]
        return inspect.Signature(positional + keywords)

    def __repr__(self) -> str:
        return f"<xlcirsoc formula {self.name}>"

    def __call__(self, *arguments: Any, **keywords: Any) -> Any:
        """The value, or an array of them. Raises `Refusal` for the first element refused."""
        if not keywords and (value := self._of_plain_numbers(arguments)) is not None:
            return value
        return self.evaluate(*arguments, **keywords).unwrap()

    def evaluate(self, *arguments: Any, **keywords: Any) -> Outcome:
        """Every element's value or refusal. Never raises for bad input."""
        try:
            with np.errstate(all="ignore"):
                return self._evaluate(self._bind(arguments, keywords))
        except Refusal as refusal:
            return Outcome.refused(refusal)

    def batch(self, *arguments: Any, **keywords: Any) -> Batch:
        """The arguments converted and broadcast. Raises `Refusal` if they cannot be."""
        return Batch(self._columns(self._bind(arguments, keywords)))

    def reports(self, batch: Batch, lang: Lang | None = None) -> list[Report | Refusal]:
        """The working of each member, or its refusal."""
        found: dict[int, Report | Refusal] = dict(batch.refusals)
        for members, count, inputs in batch.blocks():
            with np.errstate(all="ignore"):
                record, _ = self.run(inputs)
            refusals = record.refusals(count)
            for own, position in enumerate(np.arange(batch.size)[members].tolist()):
                found[position] = refusals.get(own) or self._report(record, inputs, own, lang)
        return [found[position] for position in range(batch.size)]

    def report_alone(self, batch: Batch, position: int, lang: Lang | None = None) -> Report:
        """Of one sound member, with tables of its own: those of `reports` tell of the first."""
        inputs = {name: take(value, position) for name, value in batch.inputs.items()}
        with np.errstate(all="ignore"):
            return self._report(self.run(inputs)[0], inputs, 0, lang)

    @cached_property
    def _declared(self) -> tuple[list[Parameter], Any]:
        return signature_of(self.body)

    @cached_property
    def _option_reader(self) -> OptionReader:
        return OptionReader(self.options)

    @cached_property
    def _scale(self) -> float:
        return units.scale(self.unit)

    def _bind(self, arguments: tuple[Any, ...], keywords: Mapping[str, Any]) -> dict[str, Any]:
        if len(arguments) > len(self.parameters):
            raise Refusal(
                UNREADABLE, _TOO_MANY_ARGUMENTS, name=self.name, most=len(self.parameters)
            )
        raw = {each.name: value for each, value in zip(self.parameters, arguments, strict=False)}
        for name in keywords:
            if name in raw:
                raise Refusal(UNREADABLE, _GIVEN_TWICE, name=name)
            if not self.options and all(name != each.name for each in self.parameters):
                raise Refusal(UNREADABLE, _NO_SUCH_ARGUMENT, name=name)
        return raw | dict(keywords)

    def _columns(self, raw: dict[str, Any]) -> dict[str, Column]:
        columns = {each.name: _read(each, raw.get(each.name)) for each in self._declared[0]}
        if self.options:
            positional = {each.name for each in self.parameters}
            keywords = {name: value for name, value in raw.items() if name not in positional}
            found, columns["options"] = self._option_reader.read(raw.get("options"), keywords)
            for each in self.options:
                if each.name in found or each.required:
                    columns[each.name] = _read(each, found.get(each.name))
        return columns

    def run(
        self, inputs: Mapping[str, Any], steps: bool = True, *, entries: list[Entry] | None = None
    ) -> tuple[Record, Any]:
        """The body on inputs that were converted and found sound: its record and its value."""
        declared, options = self._declared
        arguments = [inputs[each.name] for each in declared]
        if options:
            names = (each.name for each in self.options if each.name in inputs)
            arguments.append(options(**{name: inputs[name] for name in names}))
        record = Record()
        if entries is not None or not steps:
            record.entries = _WithoutSteps() if entries is None else entries
        return record, self.body(record, *arguments)

    def _report(
        self, record: Record, inputs: Mapping[str, Any], position: int, lang: Lang | None
    ) -> Report:
        shown = [each for each in self.inputs if each.spec is not LANGUAGE]
        applied = [each for each in self.options if each.spec not in (LANGUAGE, WAIVED.spec)]
        unused = partial(without_effect, self.run, applied, inputs, position)
        return Report(record, shown, inputs, position, lang or system_language(), unused)

    def _evaluate(self, raw: dict[str, Any]) -> Outcome:
        batch = Batch(self._columns(raw))
        collector = Collector(batch.size)
        for members, count, inputs in batch.blocks():
            record, value = self.run(inputs, steps=count == 1)
            batch.fit_blocks_to(record)
            if isinstance(value, list):
                return matrix_outcome(value, record, batch)
            collector.put(members, self._in_unit(value, record), record.refusals(count))
        return collector.outcome(batch.shape, batch.refusals)

    def _in_unit(self, value: Any, record: Record) -> Any:
        value = np.asarray(value.objects() if isinstance(value, Each) else value)
        if value.dtype.kind == "O":
            cells = [x / self._scale if isinstance(x, float) else x for x in value.ravel().tolist()]
            if any(not isinstance(cell, float) for cell in cells):
                broken = [isinstance(cell, float) and not math.isfinite(cell) for cell in cells]
                record.refuse(np.reshape(broken, value.shape), NOT_A_RESULT)
                return np.array(cells, object).reshape(value.shape)
            value = value.astype(float)
        if value.dtype.kind != "f":
            return value
        record.refuse(~np.isfinite(value), NOT_A_RESULT)
        return value if self._scale == 1 else value / self._scale

    def _of_plain_numbers(self, arguments: tuple[Any, ...]) -> float | None:
        """A shortcut for the commonest call. None sends anything unusual the general way."""
        declared, options = self._declared
        if options or not declared or len(arguments) > len(declared):
            return None
        inputs = []
        for each, value in zip(declared, arguments, strict=False):
            spec = each.spec
            if type(value) not in (float, int) or type(spec) is not Number or spec.whole:
                return None
            if not spec.low <= value <= spec.high:
                return None
            inputs.append(np.float64(value * each.scale))
        rest = declared[len(arguments) :]
        if rest and rest[0].required:
            return None
        record = Record()
        with np.errstate(all="ignore"):
            value = self.body(record, *inputs, *[each.default for each in rest])
        if record.remarks or not isinstance(value, float) or not math.isfinite(value):
            return None
        return float(value) / self._scale


_ONE_AT_A_TIME = Text(
    "This result is a table, so its other arguments must be single values.",
    "Este resultado es una tabla: los demás argumentos deben ser valores únicos.",
)


def matrix_outcome(rows: list[list[Any]], record: Record, batch: Batch) -> Outcome:
    """The rows a body or a result key gives for the one member of a batch."""
    if batch.size > 1:
        raise Refusal(UNREADABLE, _ONE_AT_A_TIME)
    if refusals := record.refusals(1):
        raise refusals[0]
    cells = [
        [cell.item() if isinstance(cell, np.generic) else cell for cell in row] for row in rows
    ]
    if any(isinstance(cell, float) and not math.isfinite(cell) for row in cells for cell in row):
        raise Refusal(UNREADABLE, NOT_A_RESULT)
    return Outcome(np.array(cells, object), {})


def _read(parameter: Parameter, raw: Any) -> Column:
    if isinstance(parameter.spec, Table):
        return read_table(parameter, parameter.spec, raw)
    return read_column(parameter, raw)
