"""The members of one workbook: its sheets, the bars of a schedule, and checks in its other cells."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from xlcirsoc.core.errors import Refusal, UserError
from xlcirsoc.core.text import Lang, Text, show
from xlcirsoc.formulas.engine.report import UNUSED, Report, Verdict
from xlcirsoc.formulas.engine.whole_check import WholeCheck
from xlcirsoc.hosts.headless.engine import Call
from xlcirsoc.report.reading.inputs import SheetInputs, as_read, passed_inputs, passed_tables
from xlcirsoc.report.reading.subject import (
    Inputs,
    Subject,
    Tabulated,
    governing_check,
    materials_of,
)
from xlcirsoc.sheets import catalog
from xlcirsoc.sheets.kit import words
from xlcirsoc.sheets.project.saved import Saved
from xlcirsoc.sheets.saved import Member
from xlcirsoc.sheets.templates.schedule.record import ASSUMED
from xlcirsoc.sheets.templates.schedule.rows import NAMES, PARAMETERS


def subjects(book: Saved, file_name: str, lang: Lang) -> Iterator[Subject]:
    """Raises `UserError` for a sheet whose results are not those of its formulas."""
    for member in book.members:
        if member.kind == "schedule":
            yield from _bars(member, lang)
        else:
            is_named = len(book.members) > 1 or member.id not in words.SHEET
            yield _of_sheet(book, member, member.id if is_named else file_name, lang)
    stages, seen = {member.stage for member in book.members}, set()
    for call in book.result.calls:
        if isinstance(call.formula, WholeCheck) and book.result.sheet_of(call) not in stages:
            # Calls that differ only in their `result` are one design.
            inputs = call.arguments[: len(call.formula.parameters) - 1]
            if (design := f"{call.formula.name}{inputs!r}") not in seen:
                seen.add(design)
                yield from _of_cell(call, book.result.address_of(call), lang)


def _of_sheet(book: Saved, member: Member, name: str, lang: Lang) -> Subject:
    if (call := member.call) is None:
        raise UserError(_VALUES_ONLY, sheet=member.id)
    template, batch = catalog.member(member.kind), call.formula.batch(*call.arguments[:-1])
    [report] = call.formula.reports(batch, lang)
    assert isinstance(report, Report)
    answers = {row[0]: row[1] for row in reversed(call.outcome.values.tolist())}
    _require_intact(member, answers["ratio"])
    checks = report.checks(worst=template.checks != "checks")
    is_own_title = template.heading and member.lang == lang
    return Subject(
        id=name,
        name=text_of(member.value("member")),
        title=text_of(member.value("title")) if is_own_title else template.title.render(lang),
        method=template.description.render(lang),
        code=call.formula.category.source,
        ratio=answers["ratio"],
        governing=governing_check(checks, answers["governing"], answers["ratio"]),
        report=report,
        checks=checks,
        notes=report.notes(all_used=_tells_of_none_unused(call, member.lang)),
        inputs=SheetInputs(book, member, template, lang).groups(report),
        materials=materials_of(batch.inputs),
        template=template,
        quantity=book.quantities.get(member.id, 1),
    )


def _tells_of_none_unused(call: Call, lang: Lang) -> bool:
    """The sheet's own notes, which are wrapped into lines and may be cut short with "…"."""
    said = "".join("".join(str(row[0]).split()) for row in call.outcome.values.tolist())
    return "…" not in said and "".join(UNUSED.render(lang).partition("{")[0].split()) not in said


def _of_cell(call: Call, address: str, lang: Lang) -> Iterator[Subject]:
    worked = _Worked(call, lang)
    for place in range(count := len(worked.reports)):
        subject = worked.subject(place, f"{address} [{place + 1}]" if count > 1 else address)
        tables = passed_tables(call, lang)
        subject.inputs = [Inputs(subject.title, passed_inputs(subject.report)), *tables]
        subject.notes = subject.report.notes()
        yield subject


def _bars(member: Member, lang: Lang) -> Iterator[Subject]:
    """The rows of one id are one member, with the working of its worst row."""
    result = member.result
    if not (calls := [x for x in result.calls if result.sheet_of(x) == member.stage]):
        raise UserError(_VALUES_ONLY, sheet=member.id)
    worked, rows = _Worked(calls[0], lang), member.rows("members")
    sheet, area = result.book.locate("members")
    places: dict[str, list[int]] = {}
    for place, row in enumerate(rows):
        if name := " ".join(text_of(row[0]).split()):
            places.setdefault(name.upper(), []).append(place)
    _require_intact(member, max(worked.ratios[x] for own in places.values() for x in own))
    for own in places.values():
        worst = max(own, key=worked.ratios.__getitem__)
        subject = worked.subject(worst, text_of(rows[own[0]][0]))
        subject.title = _BAR.render(lang)
        *assumed, subject.beyond, _ = (
            text.render(lang).replace("{sheet}", sheet) for text in ASSUMED
        )
        subject.method = " ".join(assumed)
        subject.checks = _worst_of({x: text_of(rows[x][1]) for x in own}, worked)
        key = subject.governing.key if subject.governing else ""
        subject.governing = governing_check(subject.checks, key, subject.ratio)
        # An input that one row has no use for may serve another, so none is told as unused.
        reports = [worked.report(place) for place in own]
        said = [x for read in (Report.undone, Report.remarks) for row in reports for x in read(row)]
        subject.notes = list(dict.fromkeys(said))
        factors = (report.checks() for report in reports)
        durations = (next((x.cd for x in checks if x.cd != ""), "") for checks in factors)
        subject.combinations = list(zip((text_of(rows[x][1]) for x in own), durations, strict=True))
        subject.materials = [x for place in own for x in materials_of(worked.inputs, place)]
        listed = [_row(rows[x], area.top + x, worked.ratios[x], lang) for x in own]
        table = Tabulated(_titles(len(rows[0]), lang), listed)
        subject.inputs = [Inputs(_ROWS.render(lang, sheet=sheet), tables=[table])]
        yield subject


def _worst_of(combinations: dict[int, str], worked: "_Worked") -> list[Verdict]:
    """Each check in its worst row, and then each that some row left undone."""
    found: dict[tuple[str, str], Verdict] = {}
    for place, combination in combinations.items():
        for check in worked.report(place).checks():
            key = check.status if check.ratio == "" else "", check.key
            if key not in found or (check.ratio != "" and check.ratio > found[key].ratio):
                found[key] = check._replace(combination=combination * (check.cd != ""))
    return sorted(found.values(), key=lambda check: check.ratio == "")


def _titles(count: int, lang: Lang) -> list[str]:
    specs = (PARAMETERS[name] for name in NAMES[2:count])
    own = [(x.local_name(lang).replace("_", " "), x.spec.unit) for x in specs]
    titles = [f"{name} ({unit})" if unit else name for name, unit in own]
    return [_ROW.render(lang), words.COMBINATION.render(lang), *titles, words.RATIO.render(lang)]


def _row(cells: list[Any], number: int, ratio: float, lang: Lang) -> list[Any]:
    read = (
        as_read(PARAMETERS[name], x, lang) for name, x in zip(NAMES[2:], cells[2:], strict=False)
    )
    return [number, text_of(cells[1]), *read, words.ratio_text(ratio, lang)]


class _Worked:
    """A call to a whole check, for one member or a range of them."""

    def __init__(self, call: Call, lang: Lang) -> None:
        check = call.formula
        assert isinstance(check, WholeCheck)
        given = dict(zip((x.name for x in check.parameters[:-1]), call.arguments, strict=False))
        batch, results = check.batch(**given), check.evaluate_keys(["ratio", "governing"], **given)
        self.ratios, self._keys = (np.ravel(each.values).tolist() for each in results.values())
        self.inputs, self.reports = batch.inputs, check.reports(batch, lang)
        self._check, self._batch, self._lang = check, batch, lang

    def report(self, place: int) -> Report:
        if isinstance(report := self.reports[place], Refusal):
            raise report
        return report

    def subject(self, place: int, name: str) -> Subject:
        checks, ratio = self.report(place).checks(worst=True), self.ratios[place]
        report = (check := self._check).report_alone(self._batch, place, self._lang)
        return Subject(
            id=name,
            name="",
            title=check.name.replace("_", "_\N{ZERO WIDTH SPACE}"),  # where it may wrap
            method=check.summary.render(self._lang),
            code=check.category.source,
            ratio=ratio,
            governing=governing_check(checks, self._keys[place], ratio),
            report=report,
            checks=checks,
            notes=[],
            inputs=[],
            materials=materials_of(self.inputs, place),
        )


def text_of(cell: Any) -> str:
    return "" if cell is None else show(cell, "en").strip()


def _require_intact(member: Member, ratio: float) -> None:
    if member.value("ratio") != ratio:
        raise UserError(_TYPED_OVER, cell=member.result.address(member.place("ratio")))


_BAR, _ROW = Text("Bar of a schedule", "Barra de una lista"), Text("Row", "Fila")
_ROWS = Text("Rows of the sheet {sheet}", "Filas de la hoja {sheet}")
_VALUES_ONLY = Text(
    "The sheet {sheet} does not call xlcirsoc, so it has no working to report: it is a values-only "
    "or standalone copy. Use the workbook that it was made from.",
    "La hoja {sheet} no llama a xlcirsoc, así que no tiene un desarrollo que informar: es una copia "
    "de valores o autónoma. Use el libro del que proviene.",
)
_TYPED_OVER = Text(
    "{cell} does not hold the ratio of its check: its formula was changed. Copy the inputs to a new sheet.",
    "{cell} no tiene la relación de su verificación: se cambió su fórmula. Pase los datos a una hoja nueva.",
)
