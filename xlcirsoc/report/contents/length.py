"""How much of each member is printed by default, so that all of them fit the pages allowed."""

import heapq
from collections.abc import Sequence
from typing import NamedTuple

from xlcirsoc.report.contents.working import REACHES, Version, Working
from xlcirsoc.report.reading.subject import Subject
from xlcirsoc.report.typeset import blocks
from xlcirsoc.report.typeset.blocks import Block

# The place, among a member's lengths, of that with all its listings and its governing working whole.
_UNABRIDGED = len(REACHES) + 1


class Length(NamedTuple):
    height: float
    results: list[Block]
    working: Version


def lengths(subject: Subject, results: Sequence[list[Block]]) -> list[Length]:
    """Ever longer. The bars of a schedule, which may be hundreds, never gain a second working."""
    (short, printed, whole), workings = results, Working(subject.report).versions()
    most = len(workings) if subject.template else _UNABRIDGED
    stages = (
        (short, workings[:1]),
        (printed, workings[1:_UNABRIDGED]),
        (whole, workings[_UNABRIDGED - 1 : most]),
    )
    found = []
    for own, versions in stages:
        height = blocks.height(own)
        found += [Length(height + version.height, own, version) for version in versions]
    return found


def within(members: Sequence[Sequence[Length]], room: float) -> list[Block]:
    """All start at their shortest, and grow in step until unabridged. Then the shortest grows first."""
    chosen = [0] * len(members)
    waiting = sorted((0, own[0].height, place) for place, own in enumerate(members))
    room -= sum(height for _, height, _ in waiting)
    while waiting:
        _, height, place = heapq.heappop(waiting)
        for longer in members[place][chosen[place] + 1 :][:1]:
            if longer.height - height <= max(room, 0):
                room -= longer.height - height
                chosen[place] += 1
                heapq.heappush(waiting, (min(chosen[place], _UNABRIDGED), longer.height, place))
    picked = (own[place] for own, place in zip(members, chosen, strict=True))
    return [block for each in picked for block in (*each.results, *each.working.blocks())]
