"""Follows a shown working with a calculator, as a checker would."""

import math

import pytest

from tests.support import IN_CI
from xlcirsoc import Refusal
from xlcirsoc.core import units
from xlcirsoc.core.record import UNSTABLE

_PYTHON = {
    "·": "*",
    "^": "**",
    "²": "**2",
    "³": "**3",
    "⁴": "**4",
    "√": "sqrt",
    ";": ",",
    "π": "pi",
}
_CALCULATOR = {
    "__builtins__": {},
    "min": min,
    "max": max,
    "abs": abs,
    "pi": math.pi,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "ceil": math.ceil,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "atan": lambda slope: math.degrees(math.atan(slope)),
}


def calculate(numbers):
    return eval(numbers.translate(str.maketrans(_PYTHON)), _CALCULATOR)


def _lines(report):
    """Only CI also searches for unused options, which works the member again for each."""
    return [*report.inputs(), *report.working(), *report.notes(all_used=not IN_CI)]


def assert_working_adds_up(formula, *arguments, **keywords):
    """Every equation shown, with its numbers, gives the value beside it. Returns how many."""
    count = 0
    batch = formula.batch(*arguments, **keywords)
    for report, spanish in zip(
        formula.reports(batch, "en"), formula.reports(batch, "es"), strict=True
    ):
        if isinstance(report, Refusal):
            raise report
        report.digits = 16
        assert len(_lines(spanish)) == len(_lines(report))
        for line in report.working():
            if line.numbers and not (line.kind == "check" and line.value == UNSTABLE):
                expected = line.value * units.scale(line.unit)
                shown = calculate(line.numbers)
                shown = abs(shown) if line.kind == "check" else shown
                assert shown == pytest.approx(expected, rel=1e-6, abs=1e-9), line
                count += 1
    return count
