"""Helpers shared by the tests."""

import csv
import os
import random
from pathlib import Path

import pytest

from xlcirsoc import Refusal

ROOT = Path(__file__).parents[2]
DATA = ROOT / "tests" / "data"
IN_CI = bool(os.environ.get("CI"))


def published(name):
    """The rows of a CSV file under tests/data."""
    with open(DATA / name, encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def refusal(formula, *arguments, **keywords):
    """The `Refusal` that a call must raise."""
    with pytest.raises(Refusal) as caught:
        formula(*arguments, **keywords)
    return caught.value


def need(present, reason):
    """Skip a host test on a machine that lacks the host; in CI that is a failure."""
    if not present:
        (pytest.fail if IN_CI else pytest.skip)(reason)


def sampled(cases, count, seed):
    """All of a slow sweep in CI, and elsewhere always the same few of its cases."""
    cases = list(cases)
    if IN_CI or len(cases) <= count:
        return cases
    return [cases[at] for at in sorted(random.Random(seed).sample(range(len(cases)), count))]


def close_to(cells, rel=1e-9):
    """Cell values to compare with: numbers approximately; text, bools and errors exactly."""
    if isinstance(cells, list | tuple):
        return [close_to(cell, rel) for cell in cells]
    number = isinstance(cells, int | float) and not isinstance(cells, bool)
    return pytest.approx(cells, rel=rel, abs=1e-12) if number else cells
