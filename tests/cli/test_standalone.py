"""`new --standalone` and `calc --standalone`, and `calc` on what they write."""

import json

import pytest

from tests.support import DATA, IN_CI, close_to, sampled, standalone
from tests.support.books import opened
from tests.support.cli import xlcirsoc
from tests.support.sheets import built
from xlcirsoc.formulas.cirsoc601.materials.custom import material_text

# Each of these compiles a sheet, or computes one several times.
slow = pytest.mark.skipif(not IN_CI, reason="a sweep, run whole with CI set")
_OWN = {"name": "Álamo", "product": "sawn", "fb": 9, "ft": 5, "fv": 0.8, "fc_perp": 1.5, "fc": 6}
_OWN |= {"e": 9000, "e05": 6000, "emin": 3800}


def report(*arguments):
    run = xlcirsoc("calc", *arguments, "--json")
    return run.status, json.loads(run.out)


def judged(report):
    checks = sorted((list(each.values()) for each in report["checks"]), key=lambda x: (x[0], x[-1]))
    undone = [sorted(each["key"] for each in report[kind]) for kind in ("pending", "waived")]
    causes = [each["reason"].partition(" Input: ")[0] for each in report["errors"] if each["cause"]]
    return [
        report["ratio"],
        report["verdict"],
        report["status"],
        checks,
        undone,
        sorted(set(causes)),
    ]


def sets(changes):
    return [part for name, value in changes.items() for part in ("--set", f"{name}={value}")]


@pytest.mark.parametrize(
    "changes",
    sampled(
        [{}, {"span": 5}, {"spacing": "-"}, {"spacing": "-", "waived": "vibration"}, {"b": 5000}],
        1,
        4,
    ),
)
def test_calc_judges_it_as_it_does_the_add_ins_sheet(tmp_path, changes):
    runs = []
    for number, data in enumerate((built("beam", "en"), standalone.built("beam", "en"))):
        (path := tmp_path / f"{number}.xlsx").write_bytes(data)
        status, found = report(path, "--complete", *sets(changes))
        runs.append([status, *judged(found)])
    assert runs[1] == close_to(runs[0])


@slow
@pytest.mark.parametrize(
    ("source", "changes"),
    [
        ("beam", {"span": "380 cm", "wind": -0.9, "combinations": "0.6D+W", "project": "=Casa 1"}),
        ("column", {"material": material_text(_OWN), "waived": "shear", "moment_live": 0.5}),
        ("connection", {"n": 1, "rows": 1, "b_third": 45, "angle_third": 120, "angle_side": 40}),
        ("connection", {"side": 0.437, "n": 1}),
        (DATA / "released" / "beam-format-1.xlsx", {"live": 0.8}),
    ],
)
def test_a_filled_in_sheet_becomes_a_standalone_one_with_the_same_result(tmp_path, source, changes):
    (path := tmp_path / "V1.xlsx").write_bytes(
        built(source, "en") if isinstance(source, str) else source.read_bytes()
    )
    _, before = report(path, *sets(changes))
    assert xlcirsoc("calc", path, *sets(changes), "--standalone").status == 0
    _, after = report(copy := tmp_path / "V1-standalone.xlsx")
    assert [after["ratio"], after["status"]] == close_to([before["ratio"], before["status"]])
    assert after["names"]["project"] == before["names"]["project"]
    assert "xlcirsoc_standalone" in after["names"]
    assert report(copy, "--set", "dead=19")[1]["ratio"] != after["ratio"]


@slow
def test_a_firms_materials_and_colours_reach_a_new_sheet_and_a_copy(tmp_path):
    table = ", ".join(f'{key} = "{value}"' for key, value in _OWN.items())
    (firm := tmp_path / "firm.toml").write_text(
        f'materials = [{{{table}}}]\n[colours]\nprimary = "#1F4E79"\n[defaults]\nmaterial = "Álamo"',
        "utf-8",
    )
    theirs, new, copy = (tmp_path / f"{name}.xlsx" for name in ("theirs", "new", "copy"))
    xlcirsoc("new", "beam", "--firm", firm, "-o", theirs)
    xlcirsoc("new", "viga", "--firm", firm, "--standalone", "-o", new)
    xlcirsoc("calc", theirs, "--standalone", "-o", copy)
    for path in (new, copy):
        assert judged(report(path)[1]) == close_to(judged(report(theirs)[1]))
        assert opened(path.read_bytes()).active["A1"].fill.fgColor.rgb.endswith("1F4E79")


@slow
def test_what_a_standalone_sheet_does_not_cover_is_not_copied(tmp_path):
    (path := tmp_path / "U1.xlsx").write_bytes(built("connection", "en"))
    run = xlcirsoc("calc", path, "--set", "eccentricity=40", "--standalone")
    assert (run.status, list(tmp_path.iterdir())) == (2, [path])
    assert "does not cover it" in run.err


@pytest.mark.parametrize(
    ("name", "options", "said"),
    [
        ("diaphragm", [], "diaphragm has no standalone edition. These have one: beam, column"),
        ("beam", ["--set", "span="], "has no result to copy. An input is missing"),
        ("beam", ["--freeze"], "choose one"),
    ],
)
def test_a_copy_that_cannot_be_made_is_refused(tmp_path, name, options, said):
    (path := tmp_path / "book.xlsx").write_bytes(built(name, "en"))
    run = xlcirsoc("calc", path, "--standalone", *options)
    assert (run.status, list(tmp_path.iterdir())) == (2, [path])
    assert said in run.err


def test_new_lists_the_standalone_sheets_and_has_no_others():
    listed = xlcirsoc("new", "--standalone").out.splitlines()
    assert [line.split()[0] for line in listed] == ["beam", "column", "connection", "quick"]
    assert "truss has no standalone edition" in xlcirsoc("new", "truss", "--standalone").err


def test_calc_prints_the_hand_checks_that_were_filled_in(tmp_path):
    (path := tmp_path / "quick.xlsx").write_bytes(standalone.built("quick", "en"))
    run = xlcirsoc("calc", path, "--set", "cp_slenderness=60")
    rows = {line.split()[0]: line for line in run.out.splitlines()}
    assert (run.status, list(rows)) == (1, ["CL!E7", "CP!G7", "Z_NAIL!K7", "Z_BOLT!L7"])
    assert "#NUM!" in rows["CP!G7"]
    assert "50" in rows["CP!G7"]
