"""Which entries of one member's record a working shows, and in what order."""

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import islice
from typing import Any

from xlcirsoc.core.record import Check, Entry, Step
from xlcirsoc.formulas.engine import lookup

OPERAND = re.compile(r"\{([^{}]+)\}")
# Parts that mirror each other differ only by rounding. The first then stands for them.
_TIE = 1e-9


class Outline:
    """Entries go by their index. `own` picks this member's element out of a value."""

    def __init__(self, entries: Sequence[Entry], own: Callable[[Any], Any]) -> None:
        self._entries, self._own = entries, own
        self._behind: dict[int, list[int]] = {}

    def checks(self, worst: bool) -> dict[str, int]:
        """Each check in its worst combination; with `worst`, only in its worst span, bar or piece."""
        return self._worst if worst else self._governing

    def working(self, worst: bool) -> list[int]:
        """The steps common to all combinations, and those behind `checks`."""
        shown = set(self._counted if worst else self._governing.values())
        common = {
            index
            for index, (what, scope, *_) in enumerate(self._entries)
            if isinstance(what, Step) and not (scope.combination or (worst and scope.place))
        }
        needed = self._with_sources(shown | self._leading_to(shown) | common)
        return self._in_reading_order(
            _condensed(self._entries, needed, self._own) if worst else needed
        )

    def worst_first(self) -> Iterator[list[int]]:
        """The working of the governing check alone, then with the next worst, and at last whole."""
        ranked = sorted(self._counted, key=lambda index: -self._own(self._entries[index].value))
        for count in range(1, len(ranked) + 1):
            shown = set(ranked[:count])
            steps = {x for x in self._leading_to(shown) if self._entries[x].scope.combination}
            needed = _condensed(self._entries, self._with_sources(shown | steps), self._own)
            yield self._in_reading_order(needed)
        yield self.working(worst=True)

    def traced(self, indices: Sequence[int]) -> list[int]:
        """With all that lies `behind` them, and behind that."""
        return self._in_reading_order(_closure(set(indices), self.behind))

    def behind(self, index: int) -> list[int]:
        """The steps that its equation names, and those that gave the bare numbers handed to it."""
        if index not in self._behind:
            origins = _origins(self._entries, index, self._own)
            self._behind[index] = [
                *self._sources(index),
                *origins,
                *self._properties(index),
                *self._chosen_from(index),
            ]
        return self._behind[index]

    def station(self, check: int) -> int | None:
        """The step that says where along the member that check is made, if any does."""
        found = (x for x in self._steps.get("x", ()) if self._next_check[x] == check)
        place = self._entries[check].scope.place
        return max((x for x in found if self._entries[x].scope.place == place), default=None)

    def source(self, name: str, index: int) -> int | None:
        """The latest earlier step of that key in a scope that the entry at `index` lies within."""
        user = self._entries[index]
        if name in user.operands:
            return None
        for earlier in reversed(self._steps.get(name, ())):
            scope = self._entries[earlier].scope
            within = scope.combination in ("", user.scope.combination)
            if earlier < index and within and scope.place in (None, user.scope.place):
                return earlier
        return None

    @cached_property
    def _governing(self) -> dict[str, int]:
        worst: dict[str, tuple[float, int]] = {}
        for index, entry in enumerate(self._entries):
            if isinstance(entry.what, Check):
                key, ratio = lookup.full_key(entry.scope, entry.what.key), self._own(entry.value)
                if key not in worst or ratio > worst[key][0]:
                    worst[key] = ratio, index
        return {key: index for key, (_, index) in worst.items()}

    @cached_property
    def _worst(self) -> dict[str, int]:
        return _worst_of_each_kind(self._entries, self._governing, self._own)

    @cached_property
    def _counted(self) -> list[int]:
        """The summary says enough of a rule that is met."""
        return [x for x in self._worst.values() if self._own(lookup.counts(self._entries[x]))]

    @cached_property
    def _steps(self) -> dict[str, list[int]]:
        steps: dict[str, list[int]] = {}
        for index, entry in enumerate(self._entries):
            if isinstance(entry.what, Step):
                steps.setdefault(entry.what.key, []).append(index)
        return steps

    @cached_property
    def _next_check(self) -> dict[int, int | None]:
        """For each step, the first check of its combination that follows it."""
        following: dict[str, int] = {}
        found = {}
        for index in reversed(range(len(self._entries))):
            entry = self._entries[index]
            if isinstance(entry.what, Step):
                found[index] = following.get(entry.scope.combination)
            elif not entry.is_rule:
                following[entry.scope.combination] = index
        return found

    def _leading_to(self, checks: set[int]) -> set[int]:
        return {step for step, check in self._next_check.items() if check in checks}

    def _with_sources(self, indices: set[int]) -> set[int]:
        return _closure(indices, self._sources)

    def _sources(self, index: int) -> list[int]:
        names = OPERAND.findall(self._entries[index].what.expression)
        return [x for name in names if (x := self.source(name, index)) is not None]

    def _properties(self, index: int) -> Iterator[int]:
        """Such as S or E: the steps with the symbol and the value of one of its operands."""
        user = self._entries[index]
        for name in OPERAND.findall(user.what.expression):
            alike = (
                x
                for x in reversed(self._general.get(name, ()) if name in user.operands else ())
                if x < index
                and self._entries[x].scope.place in (None, user.scope.place)
                and _same(self._own(self._entries[x].value), self._own(user.operands[name]))
            )
            yield from islice(alike, 1)

    def _chosen_from(self, index: int) -> Iterator[int]:
        """For a value with no equation, such as the least of the yield modes, the one that it is."""
        what, scope, _, value, *_ = self._entries[index]
        for earlier in reversed(range(index if what.unit and not what.expression else 0)):
            other = self._entries[earlier]
            if (other.scope.place, other.scope.combination) != (scope.place, scope.combination):
                return
            is_worked = isinstance(other.what, Step) and other.what.expression
            if (
                is_worked
                and other.what.unit == what.unit
                and _same(*map(self._own, (other.value, value)))
            ):
                yield earlier
                return

    @cached_property
    def _general(self) -> dict[str, list[int]]:
        """The steps of no one combination, by their symbols less any prime."""
        steps: dict[str, list[int]] = {}
        for index, (what, scope, *_) in enumerate(self._entries):
            if isinstance(what, Step) and not scope.combination:
                steps.setdefault(what.symbol.replace("'", ""), []).append(index)
        return steps

    def _in_reading_order(self, needed: set[int]) -> list[int]:
        """As recorded, but a general step first needed within a combination goes before it."""
        ordered: list[int] = []
        waiting: list[int] = []
        start, current = 0, None
        for index in sorted(needed):
            entry = self._entries[index]
            if not entry.scope.combination and isinstance(entry.what, Step):
                waiting.append(index)
                continue
            scope = entry.scope.place, entry.scope.combination
            if entry.scope.combination and scope == current:
                ordered[start:start] = waiting
                start += len(waiting)
            else:
                ordered += waiting
                start, current = len(ordered), scope
            ordered.append(index)
            waiting = []
        return ordered + waiting


def _closure(indices: set[int], needs: Callable[[int], list[int]]) -> set[int]:
    needed: set[int] = set()
    pending = list(indices)
    while pending:
        if (index := pending.pop()) not in needed:
            needed.add(index)
            pending += needs(index)
    return needed


def _worst_of_each_kind(
    entries: Sequence[Entry], governing: Mapping[str, int], own: Callable[[Any], Any]
) -> dict[str, int]:
    worst: dict[str, tuple[float, str]] = {}
    for key, index in governing.items():
        kind, ratio = entries[index].what.key, own(entries[index].value)
        so_far = worst.get(kind, (-1.0, ""))[0]
        if ratio > so_far + _TIE or ratio > 1 >= so_far:
            worst[kind] = ratio, key
    return {key: governing[key] for _, key in worst.values()}


def _condensed(entries: Sequence[Entry], needed: set[int], own: Callable[[Any], Any]) -> set[int]:
    """`needed` with the forces it starts from, and without values repeated from part to part."""
    kept = needed | {origin for index in needed for origin in _origins(entries, index, own)}
    last_shown: dict[str, Any] = {}
    for index in sorted(kept):
        what, scope, _, value, operands, *_ = entries[index]
        if isinstance(what, Step) and not scope.combination:
            line = what.expression, own(value), [own(each) for each in operands.values()]
            if scope.place and last_shown.get(what.key) == line:
                kept.remove(index)
            last_shown[what.key] = line
    return kept


def _origins(entries: Sequence[Entry], index: int, own: Callable[[Any], Any]) -> Iterator[int]:
    """A force is handed to a check as a bare number: these are the steps that gave that number."""
    user = entries[index].scope
    for operand in entries[index].operands.values():
        for earlier in reversed(range(index if user.combination else 0)):
            what, scope, _, value, *_ = entries[earlier]
            if scope.combination not in ("", user.combination) or scope.place != user.place:
                break
            if scope.combination and isinstance(what, Step) and _same(own(value), own(operand)):
                yield earlier
                while earlier and isinstance(own(entries[earlier - 1].value), str):
                    yield (earlier := earlier - 1)  # what was said of it, such as its load pattern
                break


def _same(one: Any, other: Any) -> bool:
    numbers = isinstance(one, float) and isinstance(other, float)
    return numbers and one not in (0, 1) and math.isclose(abs(one), abs(other), rel_tol=_TIE)
