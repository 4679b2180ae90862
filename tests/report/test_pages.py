"""The reports of the house and of every template: their numbers, and their pages."""

import re
from functools import cache
from itertools import cycle

import pytest
from pytest import approx

from tests.support import DATA, sampled
from tests.support.reports import (
    assert_equations_add_up,
    assert_well_set,
    drawings_of,
    job_of,
    pages,
    tables_under,
    titled,
)
from tests.support.sheets import RECORDS, with_inputs
from xlcirsoc.hosts.headless import recalculate
from xlcirsoc.report import document
from xlcirsoc.report.reading.subject import place_of
from xlcirsoc.sheets import catalog
from xlcirsoc.sheets.kit import words
from xlcirsoc.sheets.kit.names import cell_name
from xlcirsoc.sheets.project.saved import Saved
from xlcirsoc.sheets.saved import members
from xlcirsoc.sheets.templates.common import POSITION

of_the_house = pytest.mark.xdist_group("project")
# Each template in one language, and its format 1 in the other.
CURRENT = list(zip(RECORDS, cycle(("es", "en"))))
_FORMAT_1 = DATA / "released" / "format-1"
RELEASED = [
    path
    for name, lang in (*CURRENT, ("schedule", "en"))
    if (path := _FORMAT_1 / ("en" if lang == "es" else "es") / f"{name}.xlsx").exists()
]
_NUMBER = re.compile(r"-?\d+(?:[.,]\d+)?")


class Shown:
    """A printed number, equal to any value that rounds to it."""

    def __init__(self, text):
        self.text = text.replace(",", ".")

    def __eq__(self, value):
        last_place = 10.0 ** -len(self.text.partition(".")[2])
        return abs(float(self.text) - value) <= 0.500001 * last_place

    def __repr__(self):
        return self.text


def printed(*cells):
    return [Shown(text) for cell in cells for text in _NUMBER.findall(cell)]


def figures(cells):
    return [cell for cell in cells if type(cell) in (float, int)]


@cache
def house(lang="es"):
    return job_of(with_inputs("project", lang), lang=lang)


def assert_checks_as_on_its_sheet(member, table):
    """Each has a row, or else is a rule that is met, is waived, or is undone, and is told as such."""
    rows, together = [row for row in table if row[1:]], [row[0] for row in table if not row[1:]]
    named = [re.sub(r" \(x = \S+ m\)$", "", row[0]) for row in rows]
    checks = [check for check in member.checks() if check.ratio != "" and check.label in named]
    assert named == [check.label for check in checks]
    for row, check in zip(rows, checks, strict=True):
        assert printed(row[1], row[2], row[4]) == figures((*check[2:6], check.cd)), row
        assert row[5:] == [check.clause, words.STATUS[check.status].render(member.lang)]
    for check in (check for check in member.checks() if check not in checks):
        told = " ".join(row for row in together if row.startswith(_LEADS[check.status]))
        assert check.label.rpartition(": ")[2] in told, check
        if check.status == "pass":
            [sides] = re.findall(rf"(?:: |; ){re.escape(check.label)}, (\S+ ≤ \S+)", told)[:1]
            assert printed(sides) == figures(check[2:4])


_LEADS = {
    "pass": ("Rules met:", "Requisitos que cumple:"),
    "waived": ("Not checked, and waived:", "Sin verificar, asumidas:"),
    "not-checked": ("Not checked:", "No verificado:"),
}


def assert_as_on_its_sheet(member, subject, blocks):
    """The checks, inputs and linked tables both ways, and every step that the sheet works."""
    tables = tables_under(blocks, subject.anchor)
    assert_checks_as_on_its_sheet(member, titled(tables, "Checks", "Verificaciones"))
    head = next(block for block in blocks if block.get("anchor") == subject.anchor)
    assert printed(head["ratio"]) == [member.value("ratio")]
    if member.kind != "truss":  # whose notes take long to find again
        assert subject.notes == member.notes()
    template = catalog.member(member.kind)
    named = filter(member.has, (cell_name(field.name) for field in template.fields))
    cells = [cell for name in named for row in member.rows(name) for cell in row]
    for group in subject.inputs:
        own = [x.value for x in group.given] + [x for y in group.tables for z in y.rows for x in z]
        assert [x for x in figures(own) if approx(x) not in figures(cells)] == []
    for listing in (x for x in template.listings if x.linked and member.has(x.table)):
        there = [own for row in member.rows(listing.table) if (own := figures(row[1:]))]
        for row, own in zip(tables[listing.title.render(member.lang)], there, strict=True):
            assert [x for x in printed(*row[1:]) if x != 0] == [x for x in own if abs(x) >= 0.005]


def assert_working_as_on_its_sheet(member, subject, blocks):
    rows = titled(tables_under(blocks, subject.anchor), "Working", "Desarrollo")
    results = [(row[0], row[1].partition(";  ")[0].rpartition("=")[2]) for row in rows if row[1:]]
    lines = member.table("governing_working")
    steps = [(x[1], x[5]) for x in lines if isinstance(x[5], float) and x[4]]
    assert len(steps) > 3
    for label, value in steps:
        assert value in [printed(text)[0] for own, text in results if own == label], label


@of_the_house
def test_every_number_of_the_house_is_its_workbooks():
    result, job = with_inputs("project"), house()
    saved, blocks = Saved(result), document.Draft(job, "governing").document(22)["blocks"]
    [summary] = tables_under(blocks, "summary").values()
    assert [row[0] for row in summary] == [member.id for member in saved.members]
    for member, subject, row in zip(saved.members, job.subjects, summary, strict=True):
        assert printed(row[4]) == [member.value("ratio")]
        assert_as_on_its_sheet(member, subject, blocks)
        assert_equations_add_up(blocks, subject)
    loads = [row for row in tables_under(blocks, "loads")[""] if len(row) == 4]
    expected = [
        figure
        for load in saved.loads()
        for figure in (*(layer[-1] for layer in load.layers), load.by_code, load.used)
    ]
    assert printed(*(cell for row in loads for cell in row[2:])) == expected
    *lines, total, _ = tables_under(blocks, "timber")[""]
    assert printed(*total) == [result.value("timber_m3"), result.value("timber_board_feet")]
    sheet, totals = result.book.locate("timber_m3")
    for row, line in enumerate(lines, totals.top + 1):
        assert printed(*line[4:]) == figures(result.cell(sheet, row, x) for x in range(1, 33))


@of_the_house
@pytest.mark.parametrize("lang", ["es", *sampled(["en"], 0, 1)])
def test_the_house_is_short_and_well_set(lang):
    job = house(lang)
    printed_pages = pages(document.write(job, "governing"))
    assert 2 * len(job.subjects) <= len(printed_pages) <= 2 * len(job.subjects) + 6
    assert_well_set(printed_pages)
    for subject in job.subjects:
        name = f"{subject.id} · {subject.name}"
        page = int(re.search(rf"{re.escape(name)}[ .]+(\d+)", printed_pages[0].text)[1])
        assert re.search(
            rf"{re.escape(name)} .{{0,200}}{subject.code}", printed_pages[page - 1].text
        )
    ending = " ".join(page.text for page in printed_pages[-2:])
    waived = [x for subject in job.subjects for x in subject.with_status("waived")]
    assert waived
    assert [x.label for x in waived if x.label.rpartition(": ")[2] not in ending] == []


@of_the_house
def test_the_peaks_of_the_houses_diagrams_are_those_of_its_sheets_charts():
    job, saved, count = house(), Saved(with_inputs("project")), 0
    blocks = document.Draft(job, "governing").document(22)["blocks"]
    for member, subject in zip(saved.members, job.subjects, strict=True):
        drawn = drawings_of(blocks, subject.anchor)
        for chart in (x for row in subject.template.charts for x in row if x.x_title == POSITION):
            table = member.table(chart.series[0].table)
            columns = [
                place_of(x.y, subject.table(x.table)) for x in chart.series if x.y is not None
            ]
            values = figures(row[column] for row in table for column in columns)
            peaks = [x for x in (max(*values, 0), min(*values, 0)) if abs(x) >= 0.005]
            labels = [x for x in titled(drawn, chart.title.es) if re.fullmatch(r"-?\d+,\d\d", x)]
            assert printed(*labels) == peaks, (member.id, chart.title.en)
            count += 1
    assert count == 12


@of_the_house
def test_the_houses_design_values_are_the_codes_and_its_sheets():
    blocks = document.Draft(house(), "summary").document(22)["blocks"]
    reference, adjusted = tables_under(blocks, "materials").values()
    # Table S.1.1.2-3, class 2.
    assert " ".join(reference[0][1:]) == "7,5 4,4 0,8 1,7 6,6 10800 7200 4600 430 tabla S.1.1.2-3"
    members = Saved(with_inputs("project")).members
    for member, row in zip(members, adjusted, strict=True):
        kinds = {"bending": 1, "tension": 2, "shear": 3, "bearing": 4, "compression": 5}
        for check in member.checks():
            if member.kind in ("beam", "continuous-beam") and check.key.rpartition(".")[2] in kinds:
                assert printed(row[kinds.pop(check.key.rpartition(".")[2])]) == [check.capacity]
        assert member.kind != "beam" or len(kinds) == 2


@of_the_house
def test_a_check_says_where_it_is_made_and_its_working_goes_back_to_the_section():
    job = house()
    blocks = document.Draft(job, "governing").document(22)["blocks"]
    anchors = {x.id: x.anchor for x in job.subjects}
    # The ridge is a uniformly loaded span of 3.6 m. The main beam bends most under the ridge's post.
    for name, x in (("V1", "1,80"), ("V2", "1,40")):
        assert f"Flexión (x = {x} m)" in str(tables_under(blocks, anchors[name])["Verificaciones"])
    joist = str(titled(tables_under(blocks, anchors["VG1"]), "Desarrollo"))
    assert all(f"= {x}" in joist for x in (f"{70 * 220**3 / 12:.0f} mm⁴", "10800 MPa"))


@of_the_house
def test_a_linked_load_says_which_member_and_support_it_comes_from():
    job = house()
    blocks, anchors = (
        document.Draft(job, "summary").document(22)["blocks"],
        {x.id: x.anchor for x in job.subjects},
    )
    post, ridge = (str(tables_under(blocks, anchors[name])["Datos"]) for name in ("P1", "V1"))
    assert "kN ← V2: apoyo 1, D" in post
    assert re.search(r"2 · \[C1: apoyo 2, D = 0,\d+\] / \[C1: Separación[^\]]* = 0,6\]", ridge)
    assert "← Cargas: Sobrecarga del entrepiso" in str(tables_under(blocks, anchors["VG1"]))


@pytest.mark.parametrize(("name", "lang"), sampled(CURRENT, 1, 4))
def test_every_template_is_reported_as_its_sheet_has_it(name, lang):
    result = with_inputs(name, lang)
    job, [member] = job_of(result, lang=lang), members(result)
    blocks = document.Draft(job, "governing").document(99)["blocks"]
    assert_as_on_its_sheet(member, job.subjects[0], blocks)
    assert_working_as_on_its_sheet(member, job.subjects[0], blocks)
    assert_equations_add_up(blocks, job.subjects[0])
    assert any(printed(*drawings_of(blocks, job.subjects[0].anchor)[""]))
    printed_pages = pages(document.write(job, "governing"))
    assert len(printed_pages) <= 8
    assert_well_set(printed_pages)
    ratio = words.ratio_text(member.value("ratio"), lang)
    assert ratio in printed_pages[1].text


@pytest.mark.parametrize("path", sampled(RELEASED, 1, 1), ids=lambda x: f"{x.parent.name}-{x.stem}")
def test_a_workbook_of_format_1_is_reported_with_its_own_ratio(path):
    result = recalculate(path.read_bytes())
    job = job_of(result, lang=path.parent.name)
    assert max(subject.ratio for subject in job.subjects) == result.value("ratio")
    blocks = document.Draft(job, "governing").document(8)["blocks"]
    if path.stem != "schedule":
        assert_as_on_its_sheet(members(result)[0], job.subjects[0], blocks)


def test_an_input_without_effect_is_told():
    [subject] = job_of(with_inputs("beam", "es", b=100), lang="en").subjects
    assert "Given, but unused or without effect here: lu." in [x.label for x in subject.notes]
