"""Two pages a member and six, none of them half empty, whatever the members are."""

import re
from dataclasses import replace
from itertools import cycle

import pytest

from tests.support import sampled
from tests.support.reports import (
    assert_equations_add_up,
    assert_well_set,
    job_of,
    pages,
    tables_under,
)
from tests.support.sheets import RECORDS, with_inputs
from xlcirsoc.report import document

LARGEST_TRUSS = {
    **{"panels": 12, "span": 11, "rise": 2, "overhang": 0.5, "tributary": 1.2, "area_dead": 0.3},
    **{"area_snow": 0.6, "area_wind": -0.6, "area_wind_windward": 0.2, "area_wind_leeward": -0.3},
}


@pytest.mark.parametrize(("name", "lang"), sampled(zip(RECORDS, cycle(("en", "es"))), 1, 4))
def test_a_report_of_one_kind_of_member_keeps_to_its_pages(name, lang):
    job = job_of(*[with_inputs(name, lang)] * 7, lang=lang)
    printed = pages(document.write(job, "governing"))
    assert len(printed) <= 2 * 7 + 6
    assert_well_set(printed)


@pytest.mark.parametrize("count", [3, *sampled([12], 0, 1)])
def test_large_trusses_are_abridged_to_fit_and_keep_every_check_and_input(count):
    job = job_of(*[with_inputs("truss", "en", **LARGEST_TRUSS)] * count, lang="en")
    printed = pages(document.write(job, "governing"))
    assert len(printed) <= 2 * count + 6
    assert_well_set(printed)
    text = " ".join(page.text for page in printed)
    assert text.count("Thick and red: fails.") == count
    draft, subject = document.Draft(job, "governing"), job.subjects[0]
    shortest, longest = (draft.document(most)["blocks"] for most in (1, 999))
    short, long = (tables_under(blocks, subject.anchor) for blocks in (shortest, longest))
    assert [short[x] for x in ("Checks", "Inputs")] == [long[x] for x in ("Checks", "Inputs")]
    assert "Only in the report in full detail: bars; bar forces by type of load." in str(shortest)
    assert len(long["Bars"]) == 4 * 12 - 3 + 2
    assert_equations_add_up(shortest, subject)
    *steps, check = short["Working of the governing check, abridged"]
    assert re.search(rf"= {subject.ratio:.3f} > 1", check[1])
    values = re.findall(r"= (\S+ (?:MPa|kN)\b)", " ".join(row[0] for row in steps if not row[1:]))
    assert len(values) > 4
    assert [x for x in values if f"= {x}" not in str(long["Working"])] == []


def test_a_check_that_many_members_lack_names_every_one_within_the_page():
    job = job_of(with_inputs("beam", "en", bearing="-"), lang="en")
    names = [f"Ridge beam of the hall {number}" for number in range(80)]
    job.subjects = [replace(job.subjects[0], id=x, anchor=f"m{n}") for n, x in enumerate(names)]
    table = tables_under(document.Draft(job, "summary").document(1)["blocks"], "undone")
    rows = [row[0].split("; ") for row in table["Still to be checked"]]
    assert [name for row in rows for name in row] == names
    assert max(map(len, rows)) < 10


def test_each_detail_holds_more_of_the_working():
    job = job_of(with_inputs("beam", "en"), lang="en")
    [subject] = job.subjects

    def worked(detail, most=8):
        tables = tables_under(document.Draft(job, detail).document(most)["blocks"], subject.anchor)
        rows = [row for title, own in tables.items() if title.startswith("Working") for row in own]
        return {row[0] for row in rows if re.search("[≤>] 1", "".join(row[1:2]))}

    assert worked("summary") == set()
    assert worked("governing", most=1) == {subject.governing.label}
    assert worked("governing", most=1) < worked("governing") < worked("full")
    assert worked("full") == {check.label for check in subject.checks}
    for detail in ("summary", "full"):
        assert_well_set(pages(document.write(job, detail)))


def test_pages_that_come_out_too_many_are_set_again_with_less_working(monkeypatch):
    job = job_of(with_inputs("beam", "en"), lang="en")
    monkeypatch.setattr(document, "_FILLED", 1.5)
    monkeypatch.setattr(document, "OTHER_PAGES", 2)
    assert (
        len(pages(document.write(job, "full"))) > 4 >= len(pages(document.write(job, "governing")))
    )
