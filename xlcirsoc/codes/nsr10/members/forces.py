"""Every check of one section under the forces of one combination: G.3.3 to G.5."""

from typing import NamedTuple

import numpy as np

from xlcirsoc.codes.common.members import sketches
from xlcirsoc.codes.common.members.bracing import Braces, Moments, edges_to_check
from xlcirsoc.codes.common.members.section import CONTINUOUS, Bracing
from xlcirsoc.codes.common.members.torsion import list_torsion
from xlcirsoc.codes.common.unused import refuse_unused
from xlcirsoc.codes.nsr10.materials.grades import Wood
from xlcirsoc.codes.nsr10.members import truss_bar
from xlcirsoc.codes.nsr10.members.axial import (
    Restraint,
    check_compression,
    check_tension,
    slendernesses,
)
from xlcirsoc.codes.nsr10.members.bending import MOMENT, MOMENT_WEAK, check_moments, list_bridging
from xlcirsoc.codes.nsr10.members.inputs import Barred, MemberOptions
from xlcirsoc.codes.nsr10.members.member import Member
from xlcirsoc.codes.nsr10.members.shortening import add_settlement, add_shortening
from xlcirsoc.codes.nsr10.members.wording import INTERACTION, NET_SECTION, SHEAR
from xlcirsoc.core.arrays import MISSING, NO, Each, Floats, Mask, anywhere, exceeds, given, where
from xlcirsoc.core.errors import UNREADABLE
from xlcirsoc.core.record import Check, Record, Step
from xlcirsoc.core.text import Text


class Forces(NamedTuple):
    """Tension is positive. The moments leave out the eccentricities of the options."""

    axial: Floats
    moment: Floats
    moment_weak: Floats


def prepare(
    record: Record, material: Each[Wood], b: Floats, d: Floats, length: Floats, options: Barred
) -> Member:
    member = Member(record, material, b, d, length, options)
    NET_SECTION.weaken(member, options)
    _critical_section(member, options)
    eccentric = (options.eccentricity > 0) | (options.eccentricity_weak > 0)
    bent_ends = eccentric | options.beam_case.among("end-moments")
    record.refuse(options.net_at_ends & bent_ends, _BENT_AT_ENDS, UNREADABLE)
    why = Text("round timber has no weak axis", "la madera rolliza no tiene eje débil")
    refuse_unused(record, options, member.round, why, cf_weak=given(options.cf_weak))
    steep = exceeds(d, 3 * options.d_min) | exceeds(b, 3 * options.b_min)
    record.refuse(steep & ~options.taper.among("other"), _STEEP_TAPER)
    truss_bar.check_size(record, b, d, truss_bar.THINNEST_BAR, options)
    return member


def _critical_section(member: Member, options: Barred) -> None:
    """A pole fixed at its butt buckles 0.6·l from its tip, where it is thinner than by G.4.3-6."""
    if not anywhere(standing := member.round & options.taper.among("fixed-large")):
        return
    tip, (b, d) = options.d_min, member.buckling_sides
    size = member.record.add(
        _CRITICAL, tip + 0.6 * (member.d - tip), standing, dmin=tip, d=member.d
    )
    member.area = where(standing, member.area * (size / d) ** 2, member.area)
    member.buckling_sides = where(standing, size, b), where(standing, size, d)


def check_edges(
    scope: Record,
    member: Member,
    forces: Forces,
    held: Restraint,
    options: Barred,
    braces: Braces,
    moments: Moments,
    reverses: Mask = NO,
) -> Bracing:
    """`check_forces` with each edge that may be compressed. Returns the bracing of the main one."""
    eccentric = forces.axial * options.eccentricity
    if anywhere(eccentric != 0):
        moments = moments._replace(constant=eccentric)
    edges = list(edges_to_check(scope, braces, moments, reverses))
    for edge, bracing, signed in edges:
        own = forces if signed else forces._replace(moment=np.float64(0))
        check_forces(edge, member, own, bracing, held, options)
    list_bridging(scope.only((forces.moment != 0) | (eccentric != 0)), member, braces, edges[0][1])
    return edges[0][1]


def check_forces(
    scope: Record,
    member: Member,
    forces: Forces,
    bracing: Bracing,
    held: Restraint,
    options: Barred,
) -> None:
    """Each article where its force is not zero. `scope` is a case of the member's record."""
    force = np.abs(forces.axial)
    pushed, pulled = scope.only(forces.axial < 0), scope.only(forces.axial > 0)
    if anywhere(pushed.applies):
        askew = member.round & ((forces.moment_weak != 0) | (options.eccentricity_weak > 0))
        if anywhere(longer := pushed.applies & askew & (held.le_weak > held.le_strong)):
            scope.note(_LONGER_PLANE, longer)
            held = held._replace(le_strong=where(longer, held.le_weak, held.le_strong))
        push = check_compression(pushed, member, force, held)
    if anywhere(pulled.applies):
        pull = check_tension(pulled, member, force)
        if anywhere((tie := pulled.only(options.in_truss)).applies):
            truss_bar.check_tie(tie, np.maximum(*slendernesses(tie, member, held)))
    moments = []
    for step, moment, e in (
        (MOMENT, forces.moment, options.eccentricity),
        (MOMENT_WEAK, forces.moment_weak, options.eccentricity_weak),
    ):
        total = np.abs(moment) + force * e
        shown = step.by("abs({M}) + abs({N})·{e}")
        moments.append(scope.add(shown, total, e > 0, M=moment, N=force, e=e))
    strong, weak = check_moments(scope, member, moments[0], moments[1], bracing)
    if anywhere((both := pushed.only(strong.applies | weak.applies)).applies):
        INTERACTION.check_with_compression(both, push, strong, weak)
        if anywhere((tapered := both.only(member.tapered)).applies):
            crushing = force / member.net_area / member.values.strength(tapered, "fc", scope.cd)
            INTERACTION.check_small_end(tapered, crushing, strong, weak)
        braced = strong.applies & np.equal(bracing.lu, CONTINUOUS)
        both.rule(_PROPORTION, member.d / member.b, 5.0, braced, d=member.d, b=member.b)
    if anywhere((both := pulled.only(strong.applies | weak.applies)).applies):
        INTERACTION.check_with_tension(both, pull, strong, weak)
    if anywhere(biaxial := strong.applies & weak.applies & ~pushed.applies):
        INTERACTION.check_biaxial(scope.only(biaxial), strong, weak)


def check_any_shear(scope: Record, member: Member, shear: Floats, unknown: Mask) -> None:
    """`shear` is the part that is known, or NaN. `unknown` marks moments that came without theirs."""
    scope.skip(SHEAR.check, _NO_SHEAR, unknown)
    if anywhere(given(shear)):
        SHEAR.check_shear(scope.only(given(shear)), member, shear)


def check_member(
    record: Record,
    material: Each[Wood],
    b: Floats,
    d: Floats,
    cd: Floats,
    forces: Forces,
    shear: Floats,
    options: MemberOptions,
) -> None:
    member = prepare(record, material, b, d, options.length, options)
    record.table("sketch", lambda: sketches.section(b, d, member.round))
    held = Restraint(options.le_strong, options.le_weak, options.erection, options.sheathed)
    scope = member.record.case("", cd)
    add_settlement(record, member.values, member.net_area, -forces.axial, options)
    add_shortening(scope, member.values, member.net_area, -forces.axial)
    moments = Moments(stated=forces.moment)
    check_edges(scope, member, forces, held, options, _braces(options), moments)
    bent = (forces.moment != 0) | (forces.moment_weak != 0)
    check_any_shear(scope, member, shear, bent & ~given(shear))
    list_torsion(scope, b, d, material.get("fv"), options.torque)


def _braces(o: MemberOptions) -> Braces:
    """An edge of which nothing is known is free over `length`. A numeric lu stands in for both."""
    told = o.beam_case
    case = Each(["other", *told.values], where(given(o.lu), told.index + 1, 0))
    return Braces(o.lu, o.lu_bottom, where(o.lu > CONTINUOUS, MISSING, o.length), case)


_CRITICAL = Step(
    "d_critical",
    "Dcrit",
    "mm",
    "G.4.6.2-4",
    Text("Diameter at the critical section", "Diámetro en la sección crítica"),
    "{dmin} + 0.6·({d} - {dmin})",
)
_PROPORTION = Check(
    "proportion",
    "",
    "G.3.3.4.1",
    Text("d/b of a braced beam-column", "d/b en flexocompresión arriostrada"),
    "{d}/{b}/5",
    es="proporción",
)

_NO_SHEAR = Text(
    "The shear that goes with the moments was not given.",
    "No se indicó el cortante que acompaña a los momentos.",
)
_BENT_AT_ENDS = Text(
    "An eccentric force or an end moment bends the member at its ends, so their holes count: leave "
    "net_at_ends out.",
    "Una fuerza excéntrica o un momento extremo flexiona el elemento en sus extremos, y sus "
    "perforaciones cuentan: omita neta_en_extremos.",
)
_LONGER_PLANE = Text(
    "Round timber takes the resultant moment, amplified with the longer effective length.",
    "La madera rolliza toma el momento resultante, amplificado con la mayor longitud efectiva.",
)
_STEEP_TAPER = Text(
    'G.4.3-6 needs the small end to be at least a third of the large one. Use taper="other".',
    'G.4.3-6 exige que el extremo menor sea al menos un tercio del mayor. Use rebaje="otro".',
)
