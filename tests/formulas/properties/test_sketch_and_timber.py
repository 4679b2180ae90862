"""The tables `sketch` and `timber`, which sheets, projects and reports read from any member."""

import math

import pytest
from pytest import approx

from tests.support.designs import designs, each_check, how_many, is_sizing, named, seeded
from xlcirsoc import (
    BEAM_CHECK,
    COLUMN_CHECK,
    CONTINUOUS_BEAM_CHECK,
    DIAPHRAGM_CHECK,
    JOINT_CHECK,
    MEMBER_CHECK,
    NSR_COLUMN_CHECK,
    RAFTER_CHECK,
)
from xlcirsoc.codes.cirsoc601.members.rafter import sketch as rafter
from xlcirsoc.codes.common import timber
from xlcirsoc.codes.common.members import sketches
from xlcirsoc.core.text import Text

WOOD = "eucalyptus-sawn-2"
ROOMS = {
    "BEAM_CHECK": sketches.SIMPLE_SPAN_ROOM,
    "NSR_BEAM_CHECK": sketches.SIMPLE_SPAN_ROOM,
    "LRFD_BEAM_CHECK": sketches.SIMPLE_SPAN_ROOM,
    "I_JOIST_CHECK": sketches.SIMPLE_SPAN_ROOM,
    "CONTINUOUS_BEAM_CHECK": sketches.BEAM_ROOM,
    "RAFTER_CHECK": rafter.ROOM,
    **dict.fromkeys(
        (f"{code}{kind}_CHECK" for code in ("", "NSR_") for kind in ("COLUMN", "BUILT_UP")),
        sketches.COLUMN_ROOM,
    ),
    "LRFD_COLUMN_CHECK": sketches.COLUMN_ROOM,
}
UNBOUNDED = {
    *("TRUSS_CHECK", "CURVED_CHECK", "JOINT_CHECK", "NSR_JOINT_CHECK"),
    *("MEMBER_CHECK", "NSR_MEMBER_CHECK", "LRFD_MEMBER_CHECK"),
    *("DIAPHRAGM_CHECK", "LRFD_DIAPHRAGM_CHECK"),
}


def of_kind(table, kind):
    return [row[5] if kind == "text" else row[:4] for row in table.tolist() if row[4] == kind]


def assert_fits(table, room):
    kinds = [row[4] for row in table.tolist()[1:]]
    assert len(kinds) <= room[0]
    assert kinds.count("text") <= room[1]


@each_check(but=lambda check: check.name not in {*ROOMS, *UNBOUNDED})
def test_any_design_is_drawn_within_the_room_that_a_sheet_has_for_it(check):
    found = [design for design, _ in designs(check)]
    for design in seeded(check.name).sample(found, min(len(found), how_many(check, 10, 3))):
        table = check(**design, result="sketch")
        rows = table.tolist()[1:]
        kinds = [row[4] for row in rows]
        assert all(math.isfinite(x) for row in rows for x in row[:4])
        assert kinds[0] == "member"
        assert kinds == sorted(kinds, key=lambda kind: (kind != "member", kind == "text"))
        assert_fits(table, ROOMS.get(check.name, (math.inf, math.inf)))


@each_check(named("length"), named("live"), named("b"), but=is_sizing)
def test_a_column_lists_its_length(check):
    design, _ = designs(check)[0]
    (_, _, length, volume), *more = check(**design, result="timber").tolist()[1:]
    assert (length, more) == (approx(design["length"]), [])
    assert volume > 0


def test_a_beam_shows_each_load_and_its_span():
    options = "area_live=2; spacing=0.5; point_live=1.5; lang=es"
    table = BEAM_CHECK(WOOD, 70, 195, 3.5, 0.5, 0.25, options, "croquis")
    assert of_kind(table, "member") == [[0, 0, 3.5, 0]]
    assert of_kind(table, "text") == ["3,5 m", "D = 0,5; L = 1,25 kN/m", "L = 1,5 kN (x = 1,75 m)"]
    assert [of_kind(table, kind)[0][:2] for kind in ("pinned", "roller")] == [[0, 0], [3.5, 0]]


def test_a_continuous_beam_shows_its_ends_and_where_each_load_stands():
    loads = [
        ["dead", "distributed", 0.6, "each", "", "", ""],
        ["snow", "distributed", 0, 2, 0.5, 2.5, 2],
        ["wind 2", "point", -3, 3, 1, "", ""],
    ]
    options = "left_end=fixed; right_end=free; lang=en"
    table = CONTINUOUS_BEAM_CHECK(WOOD, 70, 195, [[3], [4], [1]], loads, options, "sketch")
    assert of_kind(table, "text") == [
        *("3 m", "4 m", "1 m"),
        *("D = 0.6 kN/m", "S = 0 → 2 kN/m (x = 3.5 … 5.5 m)", "W2 = -3 kN"),
    ]
    assert of_kind(table, "fixed")[0][::2] == [0, 0]
    assert [row[0] for row in of_kind(table, "roller") if row[1] == 0] == [3, 7]
    x1, y1, x2, y2 = of_kind(table, "load")[-3]
    assert (x1, x2, y2 > y1) == (8, 8, True)


@pytest.mark.parametrize(
    "load", [("point", 0.1, "each", "{}", ""), ("distributed", 0.1, "each", "{}", 0.9)]
)
def test_loads_beyond_the_room_are_counted(load):
    loads = [["dead", *(n / 20 if x == "{}" else x for x in load), ""] for n in range(1, 11)]
    options = "left_end=free; right_end=free; lang=en"
    table = CONTINUOUS_BEAM_CHECK(WOOD, 70, 195, [[1]] * 8, loads, options, "sketch")
    assert_fits(table, sketches.BEAM_ROOM)
    *drawn, rest = of_kind(table, "text")[8:]
    assert rest == f"+ {80 - len(drawn)} more, not drawn"


@pytest.mark.parametrize(
    ("check", "call", "options"),
    [
        (BEAM_CHECK, (3.5, 1, 1), "point_live=1"),
        (
            COLUMN_CHECK,
            (2, 1, 1),
            "ends=fixed-pinned; roof_live=1; snow=1; wind=1; wind_2=-1; lateral_wind=1; "
            "moment_dead=1; moment_weak_dead=0.1; eccentricity=9",
        ),
        (
            RAFTER_CHECK,
            (3, 30, 0.6, 1),
            "held_by=tie; overhang=0.5; point_roof_live=1; snow_windward=1; snow_leeward=1; "
            "wind_overhang=-1",
        ),
    ],
)
def test_the_fullest_sketch_just_fills_its_room(check, call, options):
    table = check(WOOD, 95, 195, *call, options, "sketch")
    assert (len(table) - 1, len(of_kind(table, "text"))) == ROOMS[check.name]


def test_a_column_shows_its_ends_and_loads():
    options = "ends=fixed-free; lateral_wind=0.4; moment_dead=0.2; eccentricity=15; lang=en"
    table = COLUMN_CHECK(WOOD, 145, 145, 2, 13, 20, options, "sketch")
    assert {row[4] for row in table.tolist()[1:]} == {
        "member",
        "fixed",
        "dimension",
        "load",
        "text",
    }
    assert set(of_kind(table, "text")) == {
        *("2 m", "W = 0.4 kN/m", "M: D = 0.2 kN·m", "e = 15 mm", "D = 13, L = 20 kN")
    }


def test_a_wall_stands_upright_and_a_floor_lies_along_its_span():
    nailing = "wind", 3, 50, 30, 0.4, 0.4, 150, "lang=en", "sketch"
    wall = DIAPHRAGM_CHECK("wall", 2.6, 2.4, 0, 7.5, *nailing)
    assert of_kind(wall, "member")[:2] == [[0, 0, 0, 2.6], [0, 2.6, 2.4, 2.6]]
    assert of_kind(wall, "text") == ["2.6 m", "2.4 m", "H = 7.5 kN"]
    assert of_kind(wall, "load")[0][2:] == [0, 2.6]
    floor = DIAPHRAGM_CHECK("simple", 12, 6, 3, 0, *nailing)
    assert of_kind(floor, "text") == ["12 m", "6 m", "q = 3 kN/m"]
    assert [of_kind(floor, kind)[0][:2] for kind in ("pinned", "roller")] == [[0, -6], [12, -6]]


def test_a_member_under_given_forces_is_drawn_as_its_section():
    sawn = MEMBER_CHECK(WOOD, 70, 195, "live", 5, 0, 0, "lang=en", "sketch")
    assert of_kind(sawn, "text") == ["70 mm", "195 mm"]
    pole = MEMBER_CHECK("eucalyptus-pole", 160, 160, "live", 5, 0, 0, "lang=en", "sketch")
    assert of_kind(pole, "text") == ["160 mm"]
    radii = [math.dist(row[:2], (0.08, 0.08)) for row in of_kind(pole, "member")]
    assert radii == approx([0.08] * 36, abs=1e-5)


def test_a_pair_of_rafters_is_drawn_whole_and_counted_as_one():
    call = WOOD, 45, 195, 4, 45, 0.6, 0.5, "held_by=tie; overhang=0.5; wind_leeward=-0.3; lang=en"
    table = RAFTER_CHECK(*call, "sketch")
    assert of_kind(table, "member") == [[-0.5, -0.5, 4, 4], [4, 4, 8.5, -0.5], [0, 0, 8, 0]]
    assert {"D = 0.5 kN/m²", "Leeward: W = -0.3 kN/m²"} < set(of_kind(table, "text"))
    length = 4.5 * math.sqrt(2)
    expected = ["45 × 195", length, 0.045 * 0.195 * length]
    assert RAFTER_CHECK(*call, "timber").tolist()[1][1:] == approx(expected)


@pytest.mark.parametrize(
    ("check", "call", "expected"),
    [
        (BEAM_CHECK, (WOOD, 45, 195, 4, 1, 1, "plies=2"), ["2 × 45 × 195", 4, 0.0702]),
        (
            BEAM_CHECK,
            ("eucalyptus-pole", 160, 160, 3, 1, 1, "d_min=120"),
            ["Ø 160–120", 3, math.pi * (0.08**2 + 0.08 * 0.06 + 0.06**2)],
        ),
        (NSR_COLUMN_CHECK, ("ES3", 140, 140, 2, 5, 5, "pole=yes"), ["Ø 140", 2, math.pi * 0.0098]),
        (
            JOINT_CHECK,
            (
                "bolt",
                12.7,
                70,
                45,
                WOOD,
                3,
                2,
                2,
                "rows=2; spacing=60; row_spacing=60; d_main=145; d_side=145",
            ),
            ["2 × 3 bulones Ø 12,7", "", ""],
        ),
    ],
)
def test_the_timber_of_one_member(check, call, expected):
    table = check(*call[:-1], f"{call[-1]}; lang=es", "madera").tolist()
    assert table[1][1:] == approx(expected)


def test_the_smallest_of_many_sections_share_the_last_row():
    pieces = [timber.Piece(Text("a", "a"), Text(str(n), ""), 1e3, n * 1e9) for n in range(1, 10)]
    rows = timber.table(pieces)[1:]
    assert [row[1].en for row in rows] == ["5", "6", "7", "8", "9", "4 others"]
    assert rows[-1][2:] == (4, 1 + 2 + 3 + 4)
