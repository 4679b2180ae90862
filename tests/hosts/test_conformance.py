"""The same calls give the same values and errors in Python, the headless host and real Calc."""

import io
from functools import cache

import pytest
from openpyxl import Workbook
from openpyxl.utils import get_column_letter, range_boundaries
from openpyxl.worksheet.formula import ArrayFormula

from tests.support import sampled
from tests.support.conformance import cases
from xlcirsoc.core.errors import CellError
from xlcirsoc.formulas.calls import call
from xlcirsoc.formulas.notation import literal
from xlcirsoc.formulas.registry import all_formulas
from xlcirsoc.hosts.headless import recalculate

# Calc has no such errors of its own.
NOT_IN_CALC = {CellError.SPILL, CellError.CALC}

# Making the cases is itself a call of each.
one_worker = pytest.mark.xdist_group("conformance")
typed_or_not = pytest.mark.parametrize("typed", [False, True], ids=["in cells", "typed in"])


def rows_of(value):
    if not isinstance(value, list | tuple):
        return [[value]]
    return [list(row) if isinstance(row, list | tuple) else [row] for row in value]


def cells_of(*values):
    return [cell for value in values for row in rows_of(value) for cell in row]


def area(top, left, rows):
    right = get_column_letter(left + len(rows[0]) - 1)
    first, last = f"{get_column_letter(left)}{top}", f"{right}{top + len(rows) - 1}"
    return first if first == last else f"{first}:{last}"


def can_be_typed(value):
    cells = cells_of(value)
    return not any(
        cell is None or isinstance(cell, CellError) or len(str(cell)) > 250 for cell in cells
    )


def tried():
    return sampled(cases(), 600, "conformance")


@cache
def workbook(typed):
    """Each case's arguments on one sheet and its formula on another, and where each result lies."""
    book = Workbook()
    results, inputs = book.active, book.create_sheet("inputs")
    results.title = "results"
    places, result_row, input_row = [], 1, 1
    for case in tried():
        arguments, left = [], 1
        for value in case.arguments:
            if typed and can_be_typed(value):
                arguments.append(literal(value))
                continue
            rows = rows_of(value)
            for y, row in enumerate(rows):
                for x, content in enumerate(row):
                    put(inputs.cell(input_row + y, left + x), content)
            arguments.append(f"inputs!{area(input_row, left, rows)}")
            left += len(rows[0])
        input_row += max((len(rows_of(value)) for value in case.arguments), default=0)
        formula, rows = f"={case.name}({','.join(arguments)})", rows_of(case.expected)
        place = area(result_row, 1, rows)
        results.cell(result_row, 1, ArrayFormula(place, formula) if ":" in place else formula)
        places.append(f"results!{place}")
        result_row += len(rows)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue(), places


def put(cell, content):
    if isinstance(content, CellError):
        cell.value = f"={content}"
    elif content == "":
        cell.value = '=""'
    elif isinstance(content, str):
        cell.value, cell.data_type = content, "s"
    else:
        cell.value = content


def disagreements(results):
    return {case.id: (got, case.expected) for case, got in results if not case.matches(got)}


def one_or_rows(rows):
    return rows[0][0] if len(rows) == len(rows[0]) == 1 else rows


def as_numbers(value):
    if isinstance(value, list):
        return [as_numbers(each) for each in value]
    return float(value) if isinstance(value, bool) else value


@one_worker
def test_every_formula_and_every_error_has_cases():
    assert {case.name for case in cases()} == {formula.name for formula in all_formulas()}
    assert len({case.id for case in cases()}) == len(cases())
    assert set(cells_of(*(case.expected for case in cases()))) >= set(CellError)


@one_worker
def test_a_case_tells_kinds_and_places_apart():
    case = cases()[0]._replace(id="", expected=[[1.0, True], [CellError.NA, "2"]])
    assert case.matches([[1, True], [CellError.NA, "2"]])
    assert not case.matches([[1, 1], [CellError.NA, "2"]])
    assert not case.matches([[1, True], ["#N/A", "2"]])
    assert not case.matches([[1, True], [CellError.NUM, "2"]])
    assert not case.matches([[1.000001, True], [CellError.NA, "2"]])
    assert not case.matches([[1, True, CellError.NA, "2"]])


@one_worker
@pytest.mark.parametrize("lang", ["en", "es"])
def test_python(lang, monkeypatch):
    monkeypatch.setenv("XLCIRSOC_LANG", lang)
    assert disagreements((case, call(case.name, case.arguments)) for case in tried()) == {}


@one_worker
@typed_or_not
def test_headless(typed):
    data, places = workbook(typed)
    book = recalculate(data)
    results = (one_or_rows(book.rows(place)) for place in places)
    assert disagreements(zip(tried(), results, strict=True)) == {}


@typed_or_not
@pytest.mark.xdist_group("calc")
def test_calc(calc, typed):
    data, places = workbook(typed)
    results = []
    with calc.open(data) as book:
        sheet = book.rows("results!")
        for case, place in zip(tried(), places, strict=True):
            left, top, right, bottom = range_boundaries(place.partition("!")[2])
            got = one_or_rows([row[left - 1 : right] for row in sheet[top - 1 : bottom]])
            if NOT_IN_CALC & set(cells_of(*case.arguments)):
                assert isinstance(cells_of(got)[-1], CellError), case.id
            else:
                # To Calc, TRUE is the number 1.
                results.append((case._replace(expected=as_numbers(case.expected)), as_numbers(got)))
    assert disagreements(results) == {}
