"""The live schedule, recalculated headless and in Calc."""

import random
import re

import pytest
from pytest import approx

from tests.support import ROOT
from tests.support.books import opened
from tests.support.schedules import TIE_RATIO, check
from tests.support.sheets import built, with_inputs
from xlcirsoc import CellError
from xlcirsoc.core.text import LANGUAGES
from xlcirsoc.hosts.headless import recalculate
from xlcirsoc.hosts.headless.package import Package
from xlcirsoc.schedules.source import address
from xlcirsoc.sheets import catalog
from xlcirsoc.sheets.firm import read_firm
from xlcirsoc.sheets.review_copy import review_copy
from xlcirsoc.sheets.templates.schedule.rows import NAMES, ROOM

FIRST, EXAMPLES = 5, 8
RESULTS = f"Barras!V{FIRST}:Y{FIRST + ROOM - 1}"
BAD_INPUT = "ERROR EN LOS DATOS"


def bar(name, axial, **others):
    """Its ratio is the force over 63 kN."""
    cells = (name, "D+L", "parana-sawn-1", 200 / 3, 150, "live", axial, 0, 0)
    return dict(zip(NAMES, cells, strict=False)) | others


def grid(rows):
    return [[row.get(name) for name in NAMES] for row in rows + [{}] * (EXAMPLES - len(rows))]


def filled(rows, data=None, **inputs):
    changes = {
        f"Barras!{address(FIRST - 1 + number, column)}": cell
        for number, cells in enumerate(grid(rows))
        for column, cell in enumerate(cells)
        if cell is not None or number < EXAMPLES
    }
    return recalculate(data or built("schedule"), changes | inputs)


def ranking(rows):
    return [(row[0], row[5]) for row in rows if row[0]]


def a_full_sheet():
    """Its rows, and the governing row and ratio of each member, worst first."""
    draw = random.Random(19)
    rows = [bar(f"B{draw.randrange(120)}", draw.randrange(1, 80)) for _ in range(ROOM)]
    rows[7], worst = {}, {}
    for number, row in enumerate(rows, FIRST):
        if row and row["axial"] > worst.get(row["id"], (0, 0))[0]:
            worst[row["id"]] = row["axial"], -number
    order = sorted(worst.values(), reverse=True)
    return rows, [(f"row-{-number}", approx(force / 63)) for force, number in order]


@pytest.mark.parametrize("lang", LANGUAGES)
def test_it_opens_passing_with_one_call_and_no_error_cell(lang):
    result = with_inputs("schedule", lang)
    assert result.problems == []
    assert result.value("verdict") == {"es": "VERIFICA", "en": "PASSES"}[lang]
    assert [call.formula.name for call in result.calls] == ["MEMBER_CHECK"]
    sheet = opened(review_copy(result, marked=False), values=True).worksheets[1]
    empty = range(FIRST + EXAMPLES, FIRST + ROOM)
    assert not any(cell.value for row in empty for cell in sheet[row])
    assert all(sheet.row_dimensions[row].hidden for row in empty)
    assert not sheet.row_dimensions[FIRST + EXAMPLES - 1].hidden


def test_only_the_inputs_are_open_and_the_formulas_suit_every_host():
    workbook = opened(built("schedule"))
    assert set(workbook.defined_names) == set(opened(built("schedule", "en")).defined_names)
    rows = workbook["Barras"]
    cells = [cell for row in rows.iter_rows() for cell in row if not cell.protection.locked]
    assert (len(cells), rows.protection.sheet) == (ROOM * len(NAMES), True)
    assert all(cell.fill.fill_type and cell.data_type != "f" for cell in cells)
    rules = rows.data_validations.dataValidation
    assert {at for rule in rules for own in rule.sqref.ranges for at in own.cells} == {
        (cell.row, cell.column) for cell in cells if cell.column > 2
    }
    assert all(merged.max_row < FIRST for merged in rows.merged_cells.ranges)
    assert [sheet.page_setup.paperSize for sheet in workbook.worksheets[:2]] == [9, 9]
    for cell in (cell for sheet in workbook for row in sheet.iter_rows() for cell in row):
        if cell.data_type == "f":
            formula = getattr(cell.value, "text", cell.value)
            assert not re.search(r"\(,|,,|,\)|LET\(|LAMBDA\(", formula)
            assert max(map(len, formula.split('"')[1::2]), default=0) <= 255


def test_a_full_sheet_ranks_its_members_as_the_command_does(tmp_path):
    rows, expected = a_full_sheet()
    result = filled(rows)
    assert ranking(result.rows("xlcirsoc_checks")) == expected
    assert (result.value("verdict"), result.value("ratio")) == ("NO VERIFICA", approx(79 / 63))
    listed = check(tmp_path, result.data).governing[1:]
    assert [(f"row-{row['source_row']}", float(row["ratio"])) for row in listed] == expected


def test_options_reach_the_check_and_what_is_left_out_is_told():
    tie = bar("=1+1", 35.6, b="5 cm", d=125, duration="viento", moment=0.45, shear="-", lu=0.6)
    result = filled([tie | {"net_area": "-"}, bar("A", 10, net_area=5000, lu="-")])
    assert result.value("ratio") == approx(TIE_RATIO, abs=0.005)
    assert result.rows(RESULTS)[0][1:] == [
        "INCOMPLETA",
        "Flexotracción",
        "Sin evaluar: Corte (corte).",
    ]
    assert result.value("message").startswith("Determinante: =1+1: Flexotracción")
    assert result.value("message").endswith("filas incompletas: 1.")
    assert result.rows(RESULTS)[1][0] == approx(20 / 63)


# The row that lacks its shear is not the one that governs.
LACKING = [bar("A", 40), bar("A", 10, shear="-", moment=0.1, lu=1), bar("B", 20)]


def outcome(result):
    members = [row[-1] for row in result.rows("xlcirsoc_checks")[:2]]
    return result.value("verdict"), [row[1] for row in result.rows(RESULTS)[:3]], members


def test_a_member_is_incomplete_while_one_of_its_rows_is():
    result = filled(LACKING)
    each_row = ["cumple", "INCOMPLETA", "cumple"]
    assert outcome(result) == ("INCOMPLETA", each_row, ["not-checked", "pass"])
    assert result.value("ratio") == approx(40 / 63)
    assert result.value("xlcirsoc_advice").startswith("Fila 6. Sin evaluar: Corte (corte). Indique")


@pytest.mark.parametrize("where", ["row", "sheet"])
def test_a_check_is_waived_in_its_row_or_for_the_whole_sheet(tmp_path, where):
    if where == "row":
        result = filled([LACKING[0], LACKING[1] | {"waived": "corte"}, LACKING[2]])
        assert {row["verdict"] for row in check(tmp_path, result.data).rows[2:5]} == {"pass"}
    else:
        result = filled(LACKING, waived="corte")
    assert outcome(result) == ("VERIFICA", ["cumple"] * 3, ["pass", "pass"])
    printed = [str(cell) for row in result.rows("Memoria!A13:AF40") for cell in row]
    assert any("Fila 6. Asumido por el profesional: corte." in cell for cell in printed)


def test_green_timber_is_checked_as_wet():
    strut = bar("A", -10, le_strong=1, le_weak=1, wet="no", green="no")
    rows = filled([strut, strut | {"wet": "sí"}, strut | {"green": "sí"}]).rows(RESULTS)
    dry, wet, green = (row[0] for row in rows[:3])
    assert green == wet > dry


def every_bad_row():
    """A sound row that fills every column, then one spoilt row for each way of spoiling it."""
    whole = bar("A", -10, le_strong=1, le_weak=1, lu=1, lu_bottom=1, wet="sí", moment=0.5)
    whole |= {"moment_weak": 0, "shear_weak": 0, "net_area": 9000, "temperature": 20}
    whole |= {"load_sharing": "no", "green": "no", "waived": "-"}
    assert set(whole) == set(NAMES)
    spoilt = [whole | {name: bad} for name in NAMES for bad in (None, " ", CellError.DIV0)]
    spoilt = [row for row in spoilt if row["waived"] not in (None, " ")]  # a blank waives nothing
    spoilt += [whole | {name: "abc"} for name in NAMES[2:]]
    return [whole, *spoilt, *({name: whole[name]} for name in NAMES)]


def assert_only_the_first_row_counts(rows, results):
    assert isinstance(results[0][0], float)
    for row, (ratio, _, _, message) in zip(rows[1:], results[1:], strict=False):
        assert isinstance(ratio, CellError), row
        assert len(message) > 12 and "complemento" not in message, row


def test_no_bad_or_half_filled_row_gives_a_ratio(tmp_path):
    result = filled(rows := every_bad_row())
    assert_only_the_first_row_counts(rows, result.rows(RESULTS))
    assert result.value("verdict") == BAD_INPUT
    assert "pass" not in [row[-1] for row in result.rows("xlcirsoc_checks")]
    listed = check(tmp_path, result.data).rows[2:]
    # The command takes an error value for a label like any other.
    assert {
        "#DIV/0!" in (x["id"], x["combinación"]) for x in listed if x["verdict"] != "refused"
    } == {True}


@pytest.mark.parametrize(
    ("change", "says"),
    [
        ({"waived": None}, "Falta un dato: Asumidas"),
        ({"Barras!N6": None}, "Fila 6. Falta un dato: húmedo."),
        ({"Barras!D12": 5}, "Fila 12. Ancho (b): 5 está fuera del rango"),
        ({f"Barras!G{FIRST + ROOM}": 900}, "Sólo se verifican las 300 filas"),
    ],
)
def test_one_bad_cell_takes_the_verdict_away_and_says_where(change, says):
    result = recalculate(built("schedule"), change)
    assert isinstance(result.value("ratio"), CellError)
    assert result.value("verdict") == BAD_INPUT
    assert result.value("message").startswith(says)


def test_an_empty_schedule_does_not_pass():
    result = filled([])
    assert (result.value("verdict"), result.value("message")[:12]) == (BAD_INPUT, "No hay filas")


def test_a_firms_material_and_conditions(tmp_path):
    standards = (ROOT / "examples/firm.toml").read_text(encoding="utf-8") + "wet = true\n"
    (tmp_path / "firm.toml").write_text(standards, encoding="utf-8")
    firm = read_firm(tmp_path / "firm.toml", catalog.inputs())
    data = catalog.workbook(catalog.find("schedule"), "es", firm)
    result = filled([bar("A", 10, material="Álamo aserrado 1", wet="no")], data)
    assert [result.value("ratio")] == check(tmp_path, result.data).ratios == [approx(10 / 44)]
    assert "Falta un dato: húmedo" in filled([bar("A", 10)], data).value("message")


@pytest.mark.xdist_group("calc")
def test_in_calc(calc):
    with calc.open(built("schedule")) as book:
        assert (book.get("verdict"), book.errors()) == ("VERIFICA", {})
        rows, expected = a_full_sheet()
        book.set("members", grid(rows))
        assert ranking(book.rows("xlcirsoc_checks")) == expected
        assert book.get("verdict") == "NO VERIFICA"
        rows = every_bad_row()
        book.set("members", grid(rows + [{}] * (ROOM - len(rows))))
        assert_only_the_first_row_counts(rows, book.rows(RESULTS))
        assert book.get("verdict") == BAD_INPUT


@pytest.mark.parametrize("column", "HJKL")
def test_a_cut_cell_pasted_into_a_row_stops_the_verdict(column):
    """Excel breaks the references to the cell it lands on, and may shift the column's range."""
    package = Package(built("schedule"))
    for formula in package.edit("xl/worksheets/sheet3.xml").iter("{*}f"):
        formula.text = re.sub(rf"Barras!\${column}\${FIRST + 1}\b", "NA()", formula.text)
    assert filled([bar("A", 10), bar("B", 10)], package.save()).value("verdict") == BAD_INPUT
