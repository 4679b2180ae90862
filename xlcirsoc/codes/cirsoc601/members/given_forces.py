"""A member under forces that were found elsewhere, one combination at a time."""

from typing import Annotated

from xlcirsoc.codes.cirsoc601.materials.grades import Material
from xlcirsoc.codes.cirsoc601.materials.inputs import LoadSharing, Service
from xlcirsoc.codes.cirsoc601.members.forces import Forces, check_edges
from xlcirsoc.codes.cirsoc601.members.member import Member
from xlcirsoc.codes.cirsoc601.members.stability import BeamCase
from xlcirsoc.codes.cirsoc601.members.wording import NET_SECTION
from xlcirsoc.codes.common.inputs import Erection
from xlcirsoc.codes.common.members import sketches
from xlcirsoc.codes.common.members.bracing import Braces, Moments
from xlcirsoc.codes.common.members.inputs import (
    Eccentricity,
    WeakEccentricity,
    WeakMoment,
    WeakShear,
)
from xlcirsoc.codes.common.members.restraint import (
    StrongLength,
    UnbracedBottom,
    WeakLength,
    braced_length,
)
from xlcirsoc.codes.common.members.section import Buckling
from xlcirsoc.codes.common.members.torsion import Torque, list_torsion
from xlcirsoc.codes.common.members.weakening_options import Weakening
from xlcirsoc.core.arrays import MISSING, NO, Each, Floats, Mask, anywhere, where
from xlcirsoc.core.errors import UNREADABLE
from xlcirsoc.core.record import Record
from xlcirsoc.core.text import Text


class Axial(Weakening, Service):
    """What MEMBER_CHECK and COLUMN_CHECK share."""

    le_strong: StrongLength = MISSING
    le_weak: WeakLength = MISSING
    lu_bottom: UnbracedBottom = MISSING
    beam_case: BeamCase = Each.one("other")
    eccentricity: Eccentricity = 0.0
    eccentricity_weak: WeakEccentricity = 0.0
    load_sharing: LoadSharing = NO
    erection: Erection = NO


class MemberOptions(Axial):
    lu: Annotated[
        Floats,
        braced_length(
            Text("Length between braces", "Separación entre arriostramientos"),
            Text(
                'Of the edge that a positive moment compresses, or "continuous". Needed for d/b above 2.',
                'Del borde que comprime un momento positivo, o "continuo". Se necesita si d/b supera 2.',
            ),
            symbol="lu",
        ),
    ] = MISSING
    moment_weak: WeakMoment = 0.0
    shear_weak: WeakShear = MISSING
    torque: Torque = 0.0


def upright_member(
    record: Record, material: Each[Material], b: Floats, d: Floats, bent_in_b: Mask, options: Axial
) -> tuple[Member, Mask]:
    """The member with its strong axis in the plane of d if it bends about it, and which were turned."""
    turned = bent_in_b | (options.eccentricity_weak > 0)
    if anywhere(turned) and anywhere(turned := turned & (b > d)):
        b, d = where(turned, d, b), where(turned, b, d)
        record.note(_TURNED, turned)
    else:
        turned = NO
    member = Member(record, material, b, d, options, options.load_sharing)
    member.check_size()
    NET_SECTION.weaken(member, options, turned)
    if anywhere(options.net_at_ends):
        eccentric = (options.eccentricity > 0) | (options.eccentricity_weak > 0)
        record.refuse(options.net_at_ends & eccentric, _BENT_AT_ENDS, UNREADABLE)
    return member, turned


def check_member(
    record: Record,
    material: Each[Material],
    b: Floats,
    d: Floats,
    cd: Floats,
    axial: Floats,
    moment: Floats,
    shear: Floats,
    options: MemberOptions,
) -> None:
    member, turned = upright_member(record, material, b, d, options.moment_weak != 0, options)
    record.table("sketch", lambda: sketches.section(b, d, member.round, member.plies))
    eccentricities = options.eccentricity, options.eccentricity_weak
    forces = Forces(axial, moment, shear, options.moment_weak, options.shear_weak, *eccentricities)
    forces = forces.turned(turned)
    braces = Braces(options.lu, options.lu_bottom, beam_case=options.beam_case)
    moments = Moments(stated=forces.moment)
    if anywhere(forces.eccentricity > 0):
        moments = moments._replace(constant=axial * forces.eccentricity)
    buckling = Buckling(options.le_strong, options.le_weak, options.erection)
    scope = record.case("", member.values.duration(cd))
    check_edges(scope, member, forces, buckling, braces, moments)
    list_torsion(scope, b, d, material.get("fv"), options.torque)


_TURNED = Text(
    "b is the larger side and the member bends in its plane, so the working exchanges b and d.",
    "b es el lado mayor y la pieza se flexiona en su plano: el desarrollo intercambia b y d.",
)
_BENT_AT_ENDS = Text(
    "An eccentric force bends the member at its ends too, so their holes count: leave net_at_ends out.",
    "Un esfuerzo excéntrico flexiona la pieza también en sus extremos, y sus orificios cuentan: omita "
    "neta_en_extremos.",
)
