"""`xlcirsoc report`, as a user runs it."""

import io
import re
from functools import cache

import pytest
from PIL import Image

from tests.sheets.test_structure_sheets import typed
from tests.support.books import book, opened, saved
from tests.support.cli import xlcirsoc
from tests.support.reports import assert_well_set, drawings_of, job_of, pages, tables_under
from tests.support.sheets import built, with_inputs
from xlcirsoc.cli.project import assemble
from xlcirsoc.hosts.headless import recalculate
from xlcirsoc.report import document
from xlcirsoc.sheets.firm import Firm
from xlcirsoc.sheets.review_copy import review_copy

pytestmark = pytest.mark.xdist_group("report")
AWKWARD = '#panic("x") $a_b$ *b* @r <l> \\ `c` // ]} "q" -- ~'


@pytest.fixture
def report(tmp_path):
    """Runs it on workbooks by name, and gives the run and the PDF, if there is one."""

    def run(*options, **books):
        for name, data in books.items():
            (tmp_path / f"{name}.xlsx").write_bytes(data)
        done = xlcirsoc("report", *(tmp_path / f"{x}.xlsx" for x in books), *options)
        written = list(tmp_path.glob("*.pdf"))
        return done, written[0].read_bytes() if written else None

    return run


@cache
def one_beam():
    picture = io.BytesIO()
    Image.new("RGB", (60, 30), "navy").save(picture, "PNG")
    return assemble([], "beam", "es", Firm("Estudio Sur", picture.getvalue(), "1F4E79"))


def test_what_fails_or_is_incomplete_opens_the_report_and_users_text_is_text(report):
    titles = {"project": f"{AWKWARD} {'W' * 300}", "author": "José\nMuñoz\t木", "date": 46000.0}
    run, pdf = report(
        "--detail=summary",
        weak=with_inputs("beam", "en", d=145, member=AWKWARD, **titles).data,
        loose=with_inputs("beam", "es", bearing="-", member="W" * 500).data,
    )
    assert (run.status, run.out) == (0, "FAILS. Members: 2; failing: 1; incomplete: 1.\n")
    cover, first, *rest = printed = pages(pdf)
    assert_well_set(printed)
    assert all(text in cover.text for text in (AWKWARD, "José Muñoz", "2025-12-09", "FAILS"))
    assert f"Members that fail (1): weak · {AWKWARD}: Final deflection" in first.text.replace(
        "FAILS ", ""
    )
    assert re.search(r"checks still to make \(1\): loose · W+…: Bearing\.", first.text)
    assert re.search("Still to be checked loose Bearing", " ".join(x.text for x in rest))
    shares = [int(re.match(r"\[ *(\d+)%\] \S", line)[1]) for line in run.err.splitlines()]
    assert (shares[0], shares[-1], shares) == (0, 100, sorted(shares))


def test_a_project_brings_its_firm_and_says_which_load_is_the_engineers():
    job = job_of(recalculate(one_beam(), {"floor_live": 3.5}))
    assert (job.titles["firm"], job.firm.primary) == ("Estudio Sur", "1F4E79")
    assert Image.open(io.BytesIO(job.firm.logo)).getpixel((5, 5))[:3] == (0, 0, 128)
    rows = tables_under(document.Draft(job, "governing").document(8)["blocks"], "loads")[""]
    [own] = [row for row in rows if "adoptado por el profesional" in str(row)]
    assert (own[0], own[2:]) == ("Sobrecarga del entrepiso", ["2,000", "3,500"])
    pdf = document.write(job, "full")
    assert re.search(rb"/Subtype ?/Image", pdf)
    assert_well_set(pages(pdf))


def test_the_firms_file_and_the_language_replace_the_workbooks(report, tmp_path):
    (firm := tmp_path / "firm.toml").write_text('name = "Norte S.A."')
    _, pdf = report("--firm", firm, "--lang", "en", "--detail", "summary", viga=built("beam", "es"))
    text = " ".join(page.text for page in pages(pdf))
    assert text.startswith("Norte S.A. Calculation report")
    assert "dwelling" in text
    assert not re.search(r"\d,\d\d\d|vivienda", text)


@pytest.mark.parametrize(("name", "value"), [("span", -3), ("dead", None)])
def test_an_input_error_names_its_cell_and_writes_nothing(report, name, value):
    spoilt = with_inputs("beam", "en", **{name: value})
    run, pdf = report(bad=spoilt.data)
    assert (run.status, pdf) == (1, None)
    assert spoilt.address(name) in run.err
    assert "bad.xlsx has an error, so no report was written" in run.err


def test_a_project_with_a_sheet_that_it_does_not_list_gives_no_report(report):
    workbook = opened(one_beam())
    workbook.create_sheet("V9")
    run, pdf = report(casa=saved(workbook))
    assert (run.status, pdf) == (1, None)
    assert re.search(r"Proyecto!\w+: Una hoja posterior", run.err)


def test_what_cannot_be_reported_is_refused_with_its_cause(report):
    beam, typed_over = with_inputs("beam", "en"), opened(built("beam", "en"))
    cell = beam.address("ratio")
    typed_over.worksheets[0][cell.partition("!")[2]] = 0.5
    for data, options, cause in (
        (review_copy(beam, marked=False), (), "values-only"),
        (saved(typed_over), (), f"{cell} does not hold the ratio"),
        (book({"A1": "=CL(8.25,4600,12.4)"}), (), "no member to report"),
        (b"", ("-o", "out.xlsx"), "is a .pdf file"),
    ):
        run, pdf = report(*options, book=data)
        assert (run.status, pdf) == (2, None)
        assert cause in run.err


def test_a_whole_check_in_any_other_cell_is_a_member_too(report):
    call = '=BEAM_CHECK("eucalyptus-sawn-2",50,100,4,1,2,"",{})'.format
    run, pdf = report(own=book({"B2": call('"ratio"'), "B3": call('"verdict"')}))
    assert run.out.startswith("FAILS. Members: 1;")
    assert "Hoja!B2" in pages(pdf)[1].text


def test_a_check_in_a_cell_prints_the_tables_that_it_was_given():
    loads = "dead distributed 0.6 each | live point 2.5 2 150cm"
    call = f'=CONTINUOUS_BEAM_CHECK("eucalyptus-sawn-2",70,195,{{3;4}},"{loads}")'
    job = job_of(recalculate(book({"B2": call})), lang="en")
    blocks = document.Draft(job, "summary").document(8)["blocks"]
    *rows, [units] = tables_under(blocks, job.subjects[0].anchor)["Inputs"]
    assert "kN/m" in units
    assert rows[-5:-3] == [["3"], ["4"]]
    assert rows[-2:] == [
        ["dead", "distributed", "0.6", "each", ""],
        ["live", "point", "2.5", "2", "1.5"],
    ]


def test_each_member_of_a_range_has_its_own_sketch_and_timber():
    call = '=BEAM_CHECK("eucalyptus-sawn-2",70,{145;195},{2;3},0.5,1)'
    job = job_of(recalculate(book({"B2": call})), lang="en")
    blocks = document.Draft(job, "summary").document(10)["blocks"]
    assert [drawings_of(blocks, x.anchor)[""][0] for x in job.subjects] == ["2 m", "3 m"]
    rows = tables_under(blocks, "timber")[""]
    assert [(row[3], row[5]) for row in rows[:2]] == [("70 × 145", "2.0"), ("70 × 195", "3.0")]


def test_a_truss_of_the_users_own_nodes_does_not_give_the_shape_that_they_replace():
    nodes, bars = "A 0 0 fijo B 4 0 móvil C 1 1.5 -", "1 A B inferior 2 A C superior 3 C B superior"
    [truss] = job_of(typed("truss", own_nodes=(nodes,), own_bars=(bars,))).subjects
    given = [x.label for x in truss.inputs[0].given]
    assert "Material" in given
    assert {"Tipo de reticulado", "Paneles"}.isdisjoint(given)


def test_each_bar_of_a_schedule_is_a_member_with_the_worst_of_its_rows():
    sheet, area = with_inputs("schedule", "en").book.locate("members")
    # The top chord's third row, which does not govern it, loses the bracing of its bottom edge.
    result = with_inputs("schedule", "en", **{f"{sheet}!M{area.top + 2}": "-"})
    job = job_of(result, lang="en")
    there = {row[1].partition(": ")[0]: row for row in result.rows("xlcirsoc_checks") if row[0]}
    assert {x.id: (x.ratio, x.governing.combination) for x in job.subjects} == {
        name: (row[5], row[6]) for name, row in there.items()
    }
    assert [subject.status for subject in job.subjects] == ["incomplete", "pass", "pass"]
    assert result.value("verdict") == "INCOMPLETE"
    blocks = document.Draft(job, "summary").document(12)["blocks"]
    sections = [drawings_of(blocks, subject.anchor)[""] for subject in job.subjects]
    assert sections == [["70 mm", f"{d} mm"] for d in (170, 120, 70)]
    assert_well_set(printed := pages(document.write(job, "governing")))
    assert "deflection, bearing and joints" in printed[-1].text + printed[-2].text
