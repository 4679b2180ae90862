"""Every check of one member under the factored forces of one combination."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from xlcirsoc.codes.asce16.materials.design_values import refuse_without
from xlcirsoc.codes.asce16.members import bearing, bending, notches, shear
from xlcirsoc.codes.asce16.members.force_options import MemberOptions
from xlcirsoc.codes.asce16.members.forces import (
    NOT_PRISMATIC,
    Forces,
    check_normal_stresses,
    refuse_weakened_ends,
)
from xlcirsoc.codes.asce16.members.interaction import Frame, Plane
from xlcirsoc.codes.asce16.members.member import Member
from xlcirsoc.codes.common.members import sketches
from xlcirsoc.codes.common.members.bracing import Braces, Moments, edges_to_check
from xlcirsoc.codes.common.members.section import CONTINUOUS, Bracing
from xlcirsoc.core.arrays import Floats, Mask, anywhere, exceeds, given, or_else, where
from xlcirsoc.core.errors import UNREADABLE
from xlcirsoc.core.record import Check, Record, Step
from xlcirsoc.core.text import Text


def check_member(
    scope: Record,
    member: Member,
    force: Floats,
    moment: Floats,
    shear_force: Floats,
    options: MemberOptions,
) -> None:
    member.offer_timber()
    scope.table("sketch", lambda: sketches.section(member.b, member.d, member.round, member.plies))
    frame = _frame(options)
    planes = frame.planes
    bent = np.abs(moment) + np.abs(options.moment_weak) + planes[0].sway + planes[1].sway > 0
    sheared = (or_else(shear_force, 0.0) != 0) | (or_else(options.shear_weak, 0.0) != 0)
    loaded = bent | sheared | (force != 0) | (options.torque != 0) | (options.reaction > 0)
    scope.refuse(~loaded, _NO_FORCE, UNREADABLE)
    _refuse_unused(scope, options, frame, sheared)
    storeys = {
        "storey_ratio": given(options.storey_ratio),
        "storey_ratio_weak": given(options.storey_ratio_weak),
    }
    refuse_without(scope, options, force >= 0, Text("compression", "compresión"), **storeys)
    restrained = (options.moment_factor < 1) | (options.moment_factor_weak < 1)
    end_moments = options.beam_case.among("end-moments", "cantilever-uniform", "cantilever-point")
    swaying = planes[0].sway + planes[1].sway > 0
    refuse_weakened_ends(scope, options, swaying | (bent & (restrained | end_moments)))
    scope.refuse((force > 0) & (options.notch > 0), _NOTCHED_TIE)
    scope.refuse((force != 0) & given(options.radius), _ARCH)
    scope.refuse(given(options.d_min) & (sheared | (options.torque != 0)), NOT_PRISMATIC)
    _limit_cuts(scope, member, force, options)
    scope.note(_NO_SWAY, (force < 0) & bent & ~swaying)

    check_axial_and_bending(scope, member, force, moment, options)
    upright, sideways = (
        (moment != 0) | (planes[0].sway > 0),
        (options.moment_weak != 0) | (planes[1].sway > 0),
    )
    untold = ~given(shear_force) & (upright | ~given(options.shear_weak))
    scope.skip(shear.SHEAR.check, _NO_SHEAR, bent & untold)
    scope.skip(
        _WEAK_SHEAR, _NO_WEAK_SHEAR, sideways & given(shear_force) & ~given(options.shear_weak)
    )
    _check_shear_stresses(scope, member, or_else(shear_force, 0.0), options)
    scope.skip(bearing.BEARING.check, _NO_REACTION, sheared & ~given(options.reaction))
    if anywhere(given(options.reaction)):
        bearing.check_bearing(
            scope.only(given(options.reaction)), member, options.reaction, options
        )


def _limit_cuts(scope: Record, member: Member, force: Floats, options: MemberOptions) -> None:
    sideways = (options.moment_weak != 0) | (options.moment_sway_weak != 0)
    more = (force != 0) | sideways | (options.torque != 0) | given(options.radius)
    scope.refuse((options.notch_inner > 0) & (more | given(options.net_area)), _NOTCHED_BEAMS_ONLY)
    scope.refuse(given(options.cut_angle) & more, _CUT_BEAMS_ONLY)
    notches.limit_unplaced(scope, member, options.notch_inner)


def _refuse_unused(scope: Record, options: MemberOptions, frame: Frame, sheared: Mask) -> None:
    without = partial(refuse_without, scope, options)
    still = [plane.sway == 0 for plane in frame.planes]
    for name, plane, lacking in zip(
        ("storey_ratio", "storey_ratio_weak"), frame.planes, still, strict=True
    ):
        without(lacking, _SWAY_MOMENT, **{name: given(plane.storey_ratio)})
        scope.refuse(given(plane.storey_ratio) & frame.stands_alone, _TWO_STOREYS, UNREADABLE)
    without(still[0] & still[1], _SWAY_MOMENT, stands_alone=frame.stands_alone)
    without(
        ~given(options.reaction),
        Text("reaction", "reacción"),
        bearing=given(options.bearing),
        bearing_width=given(options.bearing_width),
        bearing_angle=options.bearing_angle < 90,
        bearing_end=options.bearing_end > 0,
    )
    without(
        ~sheared,
        _SHEAR,
        notch=options.notch > 0,
        joint_depth=given(options.joint_depth),
        shear_distance=options.shear_distance > 0,
    )
    without(
        ~given(options.joint_depth),
        Text("joint_depth", "altura_unión"),
        joint_distance=options.joint_distance > 0,
    )


def _check_shear_stresses(
    scope: Record, member: Member, force: Floats, options: MemberOptions
) -> None:
    across = or_else(options.shear_weak, 0.0)
    # Both shear stresses peak at the centre of the section, where they add as vectors.
    force = scope.add(_RESULTANT, np.hypot(force, across), across != 0, Vux=force, Vuy=across)
    torque = np.abs(options.torque)
    shear.check_notch_depth(scope, member, options)
    if anywhere((part := scope.only(force > 0)).applies):
        design = shear.check_shear(part, member, force, options.shear_distance)
        shear.check_end_notch(part, member, force, options)
        if anywhere((depth := options.notch_inner) > 0):
            shear.check_notch(notches.NOTCH.part(part, depth), member, force, depth)
        if anywhere((joint := part.only(given(options.joint_depth))).applies):
            joint.refuse(member.round, _ROUND_JOINT)
            fv = member.shear_strength(joint)
            shear.check_at_joint(
                joint,
                force,
                fv,
                (member.width, member.d),
                options.joint_depth,
                options.joint_distance,
            )
    if anywhere((part := scope.only(torque > 0)).applies):
        twist = shear.check_torsion(part, member, torque)
        # The standard has no such interaction, but both stresses peak at the middle of a long side.
        if anywhere((both := part.only(force > 0)).applies):
            named = {"Vu": force, "λφV'": design, "Mtu": torque, "λφMt'": twist}
            both.check(shear.WITH_TORSION, force / design + torque / twist, 1.0, **named)


def _frame(options: MemberOptions) -> Frame:
    planes = (
        Plane(np.abs(options.moment_sway), options.storey_ratio, options.moment_factor),
        Plane(
            np.abs(options.moment_sway_weak), options.storey_ratio_weak, options.moment_factor_weak
        ),
    )
    return Frame(planes, options.stands_alone)


def _edges(
    scope: Record, member: Member, force: Floats, moment: Floats, options: MemberOptions
) -> Iterator[tuple[Record, Bracing, bool]]:
    top, bottom, sway = options.lu, options.lu_bottom, options.moment_sway
    size, eccentric = np.abs(moment) + np.abs(sway), np.abs(force) * options.eccentricity
    moments = Moments(stated=where(moment + sway < 0, -size, size), constant=eccentric)
    # A case can only describe the bottom edge's braces where the top has no spaced ones.
    spared = (top == CONTINUOUS) | (~given(top) & (eccentric == 0))
    top = where(spared & (moment <= 0) & (sway <= 0) & (size > 0), bottom, top)
    braces = Braces(top, bottom, beam_case=options.beam_case.apply(lambda case: case or "other"))
    for edge, bracing, signed in edges_to_check(scope, braces, moments, moment * sway < 0):
        if not signed:
            unknown = ~given(bracing.lu) & ~bracing.assumed
            edge.skip(_TOP_BRACING, _EITHER_EDGE, unknown & exceeds(member.d, member.b))
            edge = edge.only(~unknown)
        yield edge, bracing, signed


def check_axial_and_bending(
    scope: Record, member: Member, force: Floats, moment: Floats, options: MemberOptions
) -> None:
    """`moment` is signed: a negative one compresses the bottom edge."""
    forces = Forces(force, np.abs(moment), np.abs(options.moment_weak))
    shape = bending.Shape(bending.curvature(scope, member, options), options.cut_angle)
    edges = _edges(scope, member, force, moment, options)
    moment = check_normal_stresses(
        scope, member, forces, edges, (options, options), _frame(options), shape
    )
    if anywhere(curved := given(shape.cc) & (moment > 0)):
        bending.check_radial(scope.only(curved), member, moment, options)


_RESULTANT = Step(
    "shear_total",
    "Vu",
    "kN",
    "5.4.2",
    Text("Resultant shear", "Corte resultante"),
    "√({Vux}² + {Vuy}²)",
)

_NO_FORCE = Text(
    "Every force is zero: there is nothing to check.",
    "Todos los esfuerzos son nulos: no hay nada que verificar.",
)
_ARCH = Text(
    "A curved member with axial force is an arch, and appendix A2 is not in the source.",
    "Una pieza curva con esfuerzo normal es un arco, y el apéndice A2 no figura en la fuente.",
)
_NOTCHED_TIE = Text(
    "A member in tension must not be notched (3.1.3).",
    "Una pieza traccionada no debe entallarse (3.1.3).",
)
_NOTCHED_BEAMS_ONLY = Text(
    "Section 5.1.4 covers a notch_inner only under bending in the plane of d, with no net_area. "
    "In a column, give net_area alone.",
    "La sección 5.1.4 cubre una entalladura_interior sólo con flexión en el plano de d y sin "
    "área_neta. En una columna, indique sólo área_neta.",
)
_CUT_BEAMS_ONLY = Text(
    "Section 5.1.11 covers a cut_angle only in a straight member under bending in the plane of d.",
    "La sección 5.1.11 cubre un ángulo_bisel sólo en una pieza recta flexionada en el plano de d.",
)
_NO_SHEAR = Text("No shear force was given.", "No se indicó el esfuerzo de corte.")
_WEAK_SHEAR = Check(
    "shear_weak", "kN", "5.1-2", Text("Shear, plane of b", "Corte, plano de b"), es="corte_débil"
)
_NO_WEAK_SHEAR = Text(
    "Give the shear that goes with the moment in the plane of b (shear_weak).",
    "Indique el corte que acompaña al momento en el plano de b (corte_débil).",
)
_TOP_BRACING = Check(
    "top_bracing",
    "",
    "5.2.1.3",
    Text("Bracing of the top edge", "Arriostramiento del borde superior"),
    es="riostra_superior",
)
_EITHER_EDGE = Text(
    "The eccentricity may compress the top edge. Give lu.",
    "La excentricidad puede comprimir el borde superior. Indique lu.",
)
_NO_REACTION = Text(
    "Give the reaction and its bearing length.", "Indique la reacción y su longitud de apoyo."
)
_ROUND_JOINT = Text(
    "Section 5.4.4 is for rectangular members.", "La sección 5.4.4 es para piezas rectangulares."
)
_TWO_STOREYS = Text(
    "Give storey_ratio or stands_alone, not both.", "Indique relación_piso o aislada, no ambos."
)
_NO_SWAY = Text(
    "The moments are taken not to sway the frame. Those that do are moment_sway.",
    "Se supone que los momentos no desplazan el pórtico. Los que sí van en momento_traslacional.",
)
_SWAY_MOMENT = Text("a sway moment", "un momento traslacional")
_SHEAR = Text("a shear force", "un esfuerzo de corte")
