"""The sheets that need no add-in: what they are made of, and that they agree with Python."""

import random
import re
from functools import cache
from pathlib import Path

import pytest
from openpyxl.formula.translate import Translator
from openpyxl.utils import get_column_letter

from tests.support import IN_CI, close_to, sampled
from tests.support.books import opened, parts, saved
from tests.support.calc import Calc, private_folder
from tests.support.designs import words_of
from tests.support.sheets import built as built_for_the_add_in
from tests.support.standalone import MEMBERS, Headless, Sweep, built
from xlcirsoc import __version__
from xlcirsoc.cli.judgement import Judgement
from xlcirsoc.compiler.trace import Trace
from xlcirsoc.core.errors import CellError
from xlcirsoc.core.inputs import Flag, Number
from xlcirsoc.formulas import registry
from xlcirsoc.hosts.headless import recalculate
from xlcirsoc.hosts.headless.book import Book
from xlcirsoc.hosts.headless.engine import from_engine
from xlcirsoc.sheets.standalone import editions, quick

# All of them in Excel 2007, and none volatile.
FUNCTIONS = re.compile(
    "ABS|ACOS|AND|ATAN2|CHOOSE|COS|COUNT|COUNTA|COUNTIF|DEGREES|ERROR.TYPE|IF|IFERROR|INDEX|INT|"
    "ISERROR|ISLOGICAL|ISNUMBER|LARGE|LEFT|LEN|LOG10|LOWER|MATCH|MAX|MID|MIN|MOD|N|NA|NOT|OR|RADIANS|"
    "REPT|ROUND|SIGN|SIN|SMALL|SQRT|SUBSTITUTE|SUMPRODUCT|TAN|TRIM"
)
_TEXT = re.compile(r'"(?:[^"]|"")*"')
_LINK_NAMES = re.compile(r"list_|checked_|xlcirsoc_(id|tick|listed)")


def by_sheet(names):
    cases = [pytest.param(x, marks=pytest.mark.xdist_group(f"standalone {x}")) for x in names]
    return pytest.mark.parametrize("name", cases)


some = by_sheet(sampled(MEMBERS, 1, "beams"))


@pytest.fixture(scope="module")
def calc_without_the_add_in():
    with Calc(add_in=False) as plain:
        yield plain


@cache
def _book(name):
    return Book(built(name))


def _assert_varied(seen):
    wanted = ("pass", "fail", "incomplete", "waived", "with its reason", "on a limit", "ratio of 1")
    assert not IN_CI or all(seen[kind] >= 5 for kind in wanted), seen


@some
def test_random_designs_agree_with_python_in_the_headless_engine(name):
    host = Headless(built(name), long=IN_CI)
    _assert_varied(Sweep(name, "es", host).run(1000 if IN_CI else 10))


@pytest.mark.xdist_group("calc")
@pytest.mark.parametrize("name", MEMBERS)
def test_random_designs_agree_with_python_in_a_calc_with_no_extension(
    calc_without_the_add_in, name
):
    with calc_without_the_add_in.open(built(name, "en")) as book:
        _assert_varied(Sweep(name, "en", book.exchange).run(1000 if IN_CI else 25))


@pytest.mark.xdist_group("calc")
@pytest.mark.parametrize("name", [*MEMBERS, "quick"])
def test_calc_computes_every_cell_as_it_was_saved(calc_without_the_add_in, name):
    """A formula that Calc cannot read would otherwise keep its saved value."""
    with calc_without_the_add_in.open(built(name)) as book:
        book.recalculate()
        live = _values(book.save())
    before = _values(built(name))
    differing = {x: (before[x], live.get(x)) for x in before if live.get(x) != close_to(before[x])}
    assert differing == {}


def _values(data):
    cells = (cell for sheet in opened(data, values=True) for cell in sheet._cells.values())
    return {
        (x.parent.title, x.coordinate): x.value + 0 if isinstance(x.value, bool) else x.value
        for x in cells
        if x.value not in (None, "")
    }


@by_sheet(sampled(MEMBERS, 1, "columns"))
def test_its_check_can_be_traced(name):
    """A body that looks at one member's value stops the build. The error names its line."""
    template, also, fixed = editions.edition_of(name)
    cells = {field.name: field.name for field in template.fields}
    trace = Trace(registry.find(template.check), cells, "en", also, fixed)
    assert {entry.scope.combination for entry in trace.record.entries} > {"", "D", "D+L"}


@by_sheet([*MEMBERS, "quick"])
def test_it_is_plain_formulas_within_the_limits_of_excel_and_calc(name):
    sites = _book(name).sites
    assert {site.kind for site in sites} == {"plain"}
    assert not [part for part in parts(built(name)) if re.search("external|vba|chart", part)]
    assert max(len(site.formula) for site in sites) < 8192
    whole = "\n".join(site.formula for site in sites)
    assert max(map(len, _TEXT.findall(whole))) <= 255
    bare = _TEXT.sub("", whole)
    assert not [x for x in set(re.findall(r"([\w.]+)\(", bare)) if not FUNCTIONS.fullmatch(x)]
    for _ in range(63):
        innermost = re.findall(r"CHOOSE\(([^()]*)\)", bare)
        assert all(each.count(",") <= 30 for each in innermost)  # Calc's own limit
        bare = re.sub(r"[\w.]*\([^()]*\)", "", bare)
    assert "(" not in bare


@by_sheet(MEMBERS)
def test_it_has_the_names_of_the_add_ins_sheet(name):
    theirs = Book(built_for_the_add_in(name))
    assert not [x for x in set(theirs.names) - set(_book(name).names) if not _LINK_NAMES.match(x)]


@some
def test_each_step_stands_in_a_labelled_row_that_later_formulas_read(name):
    sheet, values = (opened(built(name), values=x).worksheets[0] for x in (False, True))
    _, area = _book(name).locate("xlcirsoc_steps")
    steps = {
        row[0].value: row
        for row in values.iter_rows(area.top, area.bottom, area.left, area.right)
        if row[2].value and row[3].value == 1
    }
    label = next(x for x in steps if x.endswith(("Fb*", "Fem")))
    cell = next(each for each in steps[label][4:] if each.value is not None)
    formulas = (x.value for x in sheet._cells.values() if x.data_type == "f")
    assert isinstance(cell.value, float)
    assert steps[label][1].value == "MPa"
    assert any(re.search(rf"\b{cell.coordinate}\b", formula) for formula in formulas)
    assert any(__version__ in str(x.value) for x in values._cells.values() if x.column == 1)


@pytest.mark.xdist_group("calc")
@pytest.mark.parametrize(
    ("name", "typed", "said"),
    [
        (
            "beam",
            {"combinations": "0.6D+W"},
            'Own combinations (combinations): "0.6D+W" is not among',
        ),
        ("beam", {"span": "350 cm"}, "the number alone"),
        ("beam", {"span": 350}, "350 is outside the range 0.2 to 50 m. Check the units."),
        ("beam", {"plies": 1.5}, "1.5 is not a whole number."),
        ("beam", {"material": "Euca*"}, '"Euca*" is not among'),
        ("beam", {"wet": "maybe"}, '"maybe" is neither yes nor no.'),
        ("beam", {"waived": "vibrations"}, '"vibrations" is not a check of this sheet.'),
        ("beam", {"waived": "|".join(["vibration"] * 17)}, "is not a check of this sheet."),
        ("column", {"live": None}, "An input is missing"),
        ("column", {"length": CellError.DIV0}, "Length: its formula gives an error."),
        ("connection", {"eccentricity": 30}, "a standalone sheet does not cover it"),
        ("connection", {"moment_live": 1}, "a standalone sheet does not cover it"),
        ("connection", {"b_third": 45}, "a standalone sheet does not cover it"),
        ("connection", {"main": -0.45}, '"-0.45" is not among'),
    ],
)
def test_what_it_cannot_take_is_refused_with_its_reason(opened_in_calc, name, typed, said):
    book = opened_in_calc(name)
    [(key, value)] = typed.items()
    before, verdict = book.get(key), book.get("verdict")
    book.set(key, value)
    found = book.get("verdict"), book.get("message")
    book.set(key, before)
    assert found[0] == "INPUT ERROR"
    assert said in found[1]
    assert book.get("verdict") == verdict


@pytest.fixture(scope="module")
def opened_in_calc(calc_without_the_add_in):
    return cache(lambda name: calc_without_the_add_in.open(built(name, "en")))


@pytest.mark.xdist_group("calc")
def test_a_duplicated_tab_is_a_second_member(calc_without_the_add_in):
    with calc_without_the_add_in.open(built("beam"), with_menus=True) as book:
        first = book.get("ratio")
        book.duplicate("Memoria", "V2")
        book.set("V2!span", 4.2)
        second, both = book.get("V2!ratio"), book.save()
    judgement = Judgement(recalculate(both))
    assert second == close_to(
        recalculate(built_for_the_add_in("beam"), {"span": 4.2}).value("ratio")
    )
    assert {x.id: x.value("ratio") for x in judgement.members} == pytest.approx(
        {"Memoria": first, "V2": second}
    )
    assert (judgement.status, judgement.problems) == ("fail", [])


@pytest.mark.host
def test_a_calc_that_reads_text_as_zero_gets_no_verdict():
    setting = (
        '<oor:items xmlns:oor="http://openoffice.org/2001/registry">'
        '<item oor:path="/org.openoffice.Office.Calc/Formula/Syntax">'
        '<prop oor:name="StringConversion" oor:op="fuse"><value>1</value></prop></item></oor:items>'
    )
    with private_folder() as folder:
        (user := Path(folder, "user")).mkdir()
        (user / "registrymodifications.xcu").write_text(setting)
        with Calc(Path(folder), add_in=False) as calc, calc.open(built("beam", "en")) as book:
            book.set("span", 3)
            assert book.get("verdict") == "INPUT ERROR"
            assert "read text as zero" in book.get("message")


def _hand_checks(formula, count):
    """Rows of inputs near the formula's example, some of them blank, on a limit or beyond it."""
    rng = random.Random(formula.name)
    usual = dict(zip((x.name for x in formula.inputs), formula.example.arguments, strict=False))

    def value(each):
        spec, chance = each.spec, rng.random()
        if chance < (0.01 if each.required else 0.4):
            return None
        if isinstance(spec, Flag):
            return rng.choice(["yes", "no", "sí"])
        if not isinstance(spec, Number):
            return rng.choice([*words_of(each), 0.45, 0.73])
        if chance > 0.92:
            return rng.choice([spec.low, spec.high, 2 * spec.high, "abc", 50])
        if spec.whole or each.name not in usual:
            return round(rng.uniform(spec.low, spec.high), 0 if spec.whole else 2)
        return round(usual[each.name] * rng.uniform(0.5, 2), 2)

    inputs = [each for each in formula.inputs if each.name != "mode"]
    return [{each.name: value(each) for each in inputs} for _ in range(count)]


def _assert_hand_checks(compute, count):
    """`compute` takes a tab and rows of inputs, and gives each row's result and remark."""
    for name in quick.FORMULAS:
        formula = registry.find(name)
        cases, refused = _hand_checks(formula, count), 0
        for start in range(0, count, quick.ROWS):
            own = cases[start : start + quick.ROWS]
            found = compute(name, [list(case.values()) for case in own])
            for case, (result, remark) in zip(own, found, strict=True):
                outcome = formula.evaluate(**case)
                assert result == close_to(outcome.cells()), (name, case, remark)
                if outcome.refusals:
                    refused += 1
                    assert remark.startswith(outcome.refusals[0].render("en")[:25]), (name, case)
        assert 0 < refused < 0.8 * count


def test_hand_checks_agree_with_python_in_the_headless_engine():
    engine = recalculate(built("quick", "en"))._engine.workbook

    def compute(tab, rows):
        engine.set_values_batch(tab, quick.FIRST_ROW, 2, rows)
        engine.evaluate_all()
        places = [(quick.FIRST_ROW + n, len(row) + 2) for n, row in enumerate(rows)]
        return [[from_engine(engine.get_value(tab, y, x + n)) for n in (0, 1)] for y, x in places]

    _assert_hand_checks(compute, 252 if IN_CI else 24)


@pytest.mark.xdist_group("calc")
def test_hand_checks_agree_with_python_in_calc(opened_in_calc):
    book = opened_in_calc("quick")

    def compute(tab, rows):
        first, last, result = quick.FIRST_ROW, quick.FIRST_ROW + len(rows) - 1, len(rows[0]) + 2
        book.set(f"{tab}!B{first}:{get_column_letter(result - 1)}{last}", rows)
        left, right = map(get_column_letter, (result, result + 1))
        return book.rows(f"{tab}!{left}{first}:{right}{last}")

    _assert_hand_checks(compute, 252 if IN_CI else 24)


def test_a_row_of_hand_checks_works_when_copied_whole_and_says_so_when_not():
    workbook = opened(built("quick", "en"))
    sheet = workbook["CP"]
    for row, columns in ((40, sheet.max_column), (41, 10)):
        for cell in sheet[quick.FIRST_ROW][:columns]:
            copy = sheet.cell(row, cell.column, cell.value)
            if cell.data_type == "f":
                copy.value = Translator(cell.value, cell.coordinate).translate_formula(
                    copy.coordinate
                )
        sheet.cell(row, 4, 30)
    for name in ("CL", "Z_NAIL", "Z_BOLT"):
        workbook[name].delete_rows(quick.FIRST_ROW, quick.ROWS)
    whole, part = recalculate(saved(workbook)).rows("CP!G40:H41")
    assert whole == [close_to(registry.find("CP")(8.96, 4400, 30)), ""]
    assert part == [CellError.NA, "This row was copied in part. Copy a whole row, by its number."]
