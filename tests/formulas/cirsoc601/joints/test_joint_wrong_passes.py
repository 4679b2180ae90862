"""Joints that once passed and must not: green timber, missing inputs, poles and real layouts."""

import math

import numpy as np
import pytest

from tests.formulas.cirsoc601.joints.test_joint_check import HANGER, LAG, NAILED, SPLICE, check
from tests.support.working import assert_working_adds_up
from xlcirsoc import CUSTOM_MATERIAL, FASTENERS_NEEDED, JOINT_CHECK

STRAP = {
    "fastener": "bolt", "diameter": 12.7, "lm": 45, "ls": 6, "main": "taeda-sawn-2", "n": 2,
    "dead": 0, "live": 6.5, "side": "steel", "shear_planes": 2, "spacing": 90, "d_main": 145,
    "d_side": 80,
}  # fmt: skip
# taeda-sawn-2 has Fv 0.4.
ECCENTRIC = STRAP | {
    "lm": 70, "live": 9, "rows": 2, "row_spacing": 90, "d_main": 195, "d_side": 150,
    "end_main": 90, "edge_main": 52, "eccentricity": 60,
}  # fmt: skip
ZIGZAG = {
    "fastener": "bolt", "diameter": 12.7, "lm": 70, "ls": 45, "main": "eucalyptus-sawn-1", "n": 1,
    "dead": 0, "live": 4.5, "shear_planes": 2, "rows": 3, "staggered": True, "spacing": 120,
    "row_spacing": 52, "angle_main": 45, "d_main": 220, "edge_main": 52, "end_main": 120,
    "shear_share": 1,
}  # fmt: skip
# Ft 5.3, Fv 0.5.
POLE = STRAP | {
    "diameter": 16, "lm": 120, "main": "eucalyptus-pole", "live": 18, "spacing": 112,
    "d_main": 120, "end_main": 112, "edge_main": 60,
}  # fmt: skip
POLE_BEAM = HANGER | {"main": "eucalyptus-pole", "lm": 200, "edge_main": 50, "spacing": 50}


def undone(joint, **changes):
    return check(joint, "not_checked", **changes).split(", ")


@pytest.mark.parametrize("name", ["green", "built_wet", "verde", "construida_húmeda"])
def test_green_timber_weakens_the_wood_as_wet_service_does(name):
    keys = ["net_section", "row_tear_out", "group_tear_out"]
    joint = SPLICE | {"hole": 12.5}
    green = check(joint, [*keys, "cm", "kcr"], options=f"{name}=yes")
    assert green == pytest.approx([*check(joint, keys, wet=True), 0.4, 3])
    assert green[1] > check(joint, "row_tear_out")
    assert check(HANGER, "shear_joint", green=True) == check(HANGER, "shear_joint", wet=True)


def test_the_notes_say_whether_green_timber_dries():
    nails = NAILED | {"wind_withdrawal": 0.6, "green": True}
    assert check(nails, "withdrawal") == pytest.approx(4 * check(nails, "withdrawal", wet=True))
    assert "dries in service" in str(check(nails, "notes"))
    assert "stays wet all its life" in str(check(nails, "notes", wet=True))


def test_tear_out_fails_for_every_end_distance():
    assert check(STRAP) == pytest.approx(6500 / (2 * 0.4 * 45 * 90))
    assert "main.row_tear_out" in undone(STRAP)
    needed = FASTENERS_NEEDED(**{name: value for name, value in STRAP.items() if name != "n"})
    assert needed == math.ceil(6500 / (0.4 * 45 * 90))


def test_shear_fails_for_every_share():
    beam = HANGER | {"live": 20}
    assert check(beam, "shear_joint", shear_share=None) == pytest.approx(
        0.5 * 21000 / (2 / 3 * 1.1 * 75 * 160 * 0.8**2)
    )
    assert "main.shear_joint" in undone(beam, shear_share=None)


HEAVY_NAILS = NAILED | {
    "rows": 3, "live": 60, "spacing": 60, "row_spacing": 20, "d_main": 100, "end_main": 60,
    "edge_main": 20,
}  # fmt: skip


@pytest.mark.parametrize(
    ("joint", "key", "name", "best"),
    [
        (HANGER | {"live": 20}, "shear_joint", "edge_main", 200 - 100 - 3 * 12),
        (HANGER | {"live": 20}, "shear_joint", "d_main", 60 + 100 + 3 * 12),
        (HANGER | {"live": -20, "dead": -1}, "shear_joint", "edge_main", 3 * 12),
        (SPLICE | {"live": 90}, "main.group_tear_out", "end_main", 500),
        (SPLICE | {"live": 90}, "main.group_tear_out", "row_spacing", 150 - 50 - 3 * 12),
        (HEAVY_NAILS, "main.row_tear_out", "spacing", 500),
        (HEAVY_NAILS, "main.group_tear_out", "d_main", 20 + 2 * 20 + 5 * 4),
        (HEAVY_NAILS | {"d_main": 70}, "main.far_edge", "row_spacing", 5 * 4),
        (HEAVY_NAILS | {"d_main": 70, "edge_main": None}, "group_fits", "row_spacing", 5 * 4),
        (STRAP | {"rows": 4, "d_main": 400, "d_side": 300}, "outer_rows", "row_spacing", 4 * 12.7),
    ],
)
def test_a_missing_input_is_taken_at_its_best(joint, key, name, best):
    lacking = joint | {name: None}
    assert check(lacking, key) == pytest.approx(check(joint | {name: best}, key))
    assert check(lacking) > 1
    assert_working_adds_up(JOINT_CHECK, **lacking)


@pytest.mark.parametrize(
    "name", ["end_main", "edge_main", "d_main", "spacing", "row_spacing", "shear_share"]
)
def test_a_joint_fails_without_an_input_just_when_it_fails_with_every_value(name):
    random, size = np.random.default_rng(11), 60
    joint = {
        "fastener": "bolt", "diameter": 6, "lm": 30, "ls": 3, "main": "taeda-sawn-2",
        "side": "steel", "shear_planes": 2, "dead": 0, "n": 3, "rows": 2, "end_main": 60,
        "edge_main": 45, "spacing": 60, "row_spacing": 20, "shear_share": 0.6,
        "d_main": random.uniform(110, 330, size), "angle_main": random.choice([10, 60, 90], size),
        "live": random.uniform(0.3, 5, size) * random.choice([1, 1, -1], size),
    }  # fmt: skip
    values = [0.5, 1, 2] if name == "shear_share" else np.arange(12, 900, 3.0)
    best = JOINT_CHECK(**(joint | {name: np.reshape(values, (-1, 1))})).min(axis=0)
    lacking = JOINT_CHECK(**(joint | {name: None}))
    assert np.any(lacking > 1)
    assert np.any(lacking <= 1)
    assert np.all(best[lacking <= 1] <= 1.03)
    # Without its end distance, a beam's shear has always taken the joint as near the end.
    assert name == "end_main" or np.all(best[lacking > 1] > 1)


def test_a_sound_joint_shows_no_assumed_distance():
    assert "z_rt" in str(check(STRAP, "table"))
    assert "z_rt" not in str(check(STRAP, "table", live=1))
    assert check(STRAP, "verdict", live=1) == "incomplete"


def test_a_material_without_fc_is_still_checked_in_tension():
    own = CUSTOM_MATERIAL(name="own", product="sawn", ft=3, fv=0.4, e=9000, g=0.4)
    joint = STRAP | {"main": own, "end_main": 90}
    assert check(joint, "row_tear_out") == pytest.approx(6500 / (2 * 0.4 * 45 * 90))
    assert "main.net_section" not in undone(joint)
    assert "main.net_section" in undone(joint, live=-1)


def test_a_plate_must_be_able_to_carry_its_holes_and_its_load():
    strap = STRAP | {"lm": 140, "ls": 1.6, "main": "parana-sawn-1", "n": 4, "live": 14}
    assert check(strap, d_side=12) == pytest.approx(1.08 * 12.7 / 12)
    assert check(ECCENTRIC, "plate_width", d_side=25) == pytest.approx(2 * 1.08 * 12.7 / 25)
    assert "separate plates" in str(check(ECCENTRIC, "notes", d_side=100))
    assert check(strap, d_side=15) == pytest.approx(7000 / (600 * 1.6 * (15 - 1.08 * 12.7)))
    assert_working_adds_up(JOINT_CHECK, **(strap | {"d_side": 15}))


@pytest.mark.parametrize(
    ("joint", "keys"),
    [
        (HANGER, ["steel_plate"]),
        (SPLICE | {"treated": True}, ["treatment"]),
        (SPLICE | {"end_main": "continuous"}, ["main.member_force"]),
        (SPLICE | {"ls": 40, "live": 5}, ["side.graded_size"]),
        (HANGER | {"d_main": 340}, ["main.splitting", "steel_plate"]),
    ],
)
def test_what_is_left_to_the_engineer_is_listed(joint, keys):
    assert undone(joint) == keys
    assert check(joint, "verdict", dead=0.1, live=0) == "incomplete"
    assert check(joint, "verdict", dead=0.1, live=0, waived="|".join(keys)) == "pass"


def test_core_and_head_are_listed_only_under_a_pull():
    lag, keys = LAG | {"penetration": 50}, {"core_tension", "head_pull_through"}
    assert keys <= set(undone(lag))
    assert not keys & set(undone(lag, dead_withdrawal=-0.4))


def test_the_same_options_size_and_check_a_joint():
    joint = "bolt", 12.7, 45, 6, "taeda-sawn-2"
    options = "side=steel; shear_planes=2; spacing=90; d_main=145; d_side=80; waived=steel_plate"
    options += "; green=yes; combinations=D+0.7L+0.7W; wind=0.5"
    n = FASTENERS_NEEDED(*joint, 0, 6.5, options)
    assert (
        JOINT_CHECK(*joint, n, 0, 6.5, options) <= 1 < JOINT_CHECK(*joint, n - 1, 0, 6.5, options)
    )


def test_own_combinations_keep_those_of_the_code():
    assert check(SPLICE, wind=0.1, combinations="D+0.7L+0.7W") == check(SPLICE)


def test_a_pole_has_a_net_section_and_tears_out():
    assert check(POLE) == pytest.approx(18000 / (2 * 0.5 * 120 * 112))
    net = math.pi * 60**2 - 1.08 * 16 * 120
    assert check(POLE, "net_section") == pytest.approx(18000 / (5.3 * net))
    assert undone(POLE) == ["steel_plate"]
    chord = 2 * math.sqrt(60**2 - 12**2)
    assert check(POLE, "row_tear_out", edge_main=48) == pytest.approx(18000 / (chord * 112))


def test_a_pole_in_shear_keeps_the_segment_that_the_bolts_reach():
    half = math.pi * 100**2 / 2
    assert check(POLE_BEAM, "shear_joint") == pytest.approx(3000 / (2 / 3 * 0.5 * half * 0.5**2))


def test_the_outer_row_of_an_eccentric_group_tears_out():
    # Each bolt is 45 mm from both axes: 9/2 + 2·9·60·45/(8·45²) = 7.5 kN.
    assert check(ECCENTRIC, "row_tear_out") == pytest.approx(7500 / (2 * 0.4 * 70 * 90))
    # The two at the end push across the grain with 3 kN, and reach 142 mm from one edge.
    assert check(ECCENTRIC) == pytest.approx(3000 / (2 / 3 * 0.4 * 70 * 142 * (142 / 195) ** 2))
    # Pushed from far enough off, the other row is pulled: 2·9·180·45/(8·45²) - 9/2.
    pushed = check(ECCENTRIC, "row_tear_out.demand", live=-9, eccentricity=180)
    assert pushed == pytest.approx(4.5)


def test_outer_rows_tear_out_together_under_a_moment():
    wide = ECCENTRIC | {"rows": 4, "row_spacing": 55, "d_main": 300, "eccentricity": 200}
    polar = 8 * 45**2 + 4 * (27.5**2 + 82.5**2)
    two_rows = 9 * (0.5 + 200 * 2 * (27.5 + 82.5) / polar)
    assert check(wide, "group_tear_out.demand") == pytest.approx(two_rows)


def test_a_moment_raises_the_shear_between_the_rows():
    beam = HANGER | {"n": 1, "spacing": None, "rows": 2, "row_spacing": 100, "eccentricity": 150}
    assert check(beam, "shear_joint.demand") == pytest.approx(3 * (0.5 + 150 / 100))


def test_a_staggered_group_engages_the_depth_of_its_own_layout():
    de = max(y for _, y in check(ZIGZAG, "layout")[1:])
    assert de == pytest.approx(52 + (60 + 52) / math.sqrt(2))
    assert check(ZIGZAG) == pytest.approx(
        4500 / math.sqrt(2) / (2 / 3 * 0.9 * 70 * de * (de / 220) ** 2)
    )
    # Of two rows, the second may be moved either way.
    de = 52 + (60 - 52) / math.sqrt(2)
    assert check(ZIGZAG, "shear_joint.capacity", rows=2) == pytest.approx(
        2 / 3 * 0.9 * 70 * de * (de / 220) ** 2 / 1000
    )


def test_oblique_staggered_holes_share_a_section():
    # The six nails lie within 10·sin 88° + 150·cos 88° = 15.2 mm along the grain, under 4 D.
    nails = NAILED | {"n": 3, "rows": 2, "staggered": True, "spacing": 60, "row_spacing": 10}
    assert check(nails, "main.a_net", angle_main=88, d_main=250) == pytest.approx(60 * (250 - 24))


@pytest.mark.parametrize(
    "joint",
    [ECCENTRIC, ECCENTRIC | {"live": -9, "eccentricity": 180}, ZIGZAG, POLE, POLE_BEAM, STRAP],
)
def test_the_working_adds_up(joint):
    assert_working_adds_up(JOINT_CHECK, **joint)


def test_a_range_of_them_equals_each_alone():
    joints = [STRAP, ECCENTRIC, ZIGZAG, POLE, POLE_BEAM, HEAVY_NAILS | {"spacing": None}, SPLICE]
    joints += [ZIGZAG | {"n": 3, "rows": 2, "d_side": 200}, ECCENTRIC | {"rows": 4}]
    names = {name for joint in joints for name in joint}
    together = {name: [joint.get(name) for joint in joints] for name in names}
    for key in ("ratio", "main.net_section", "not_checked"):
        found = JOINT_CHECK.evaluate(**together, result=key)
        for index, joint in enumerate(joints):
            if index not in found.refusals:
                assert found.values[index] == pytest.approx(check(joint, key))
        assert len(found.refusals) <= (key == "main.net_section")


def test_a_dead_load_that_holds_down_the_wind_must_also_be_tried_reduced():
    strap = STRAP | {"dead": -2, "live": 0, "wind": 1.5}
    assert "uplift" in undone(strap)
    assert "uplift" not in undone(strap, wind=1.1)
    assert "uplift" not in undone(strap, combinations="0.6D+W")
    assert check(strap, "z_load", wind=5, combinations="0.6D+W") == pytest.approx(3.8)


def test_a_negative_load_says_which_edge_it_presses():
    assert "loaded one is 40 mm away" in str(check(HANGER, "notes", dead=-1, live=-2))
    assert "loaded one" not in str(check(HANGER, "notes"))
