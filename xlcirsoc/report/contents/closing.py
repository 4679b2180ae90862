"""What follows the members: the timber list, all that was not checked, and the signatures."""

from xlcirsoc.core.text import Text
from xlcirsoc.formulas.engine.printing import merged
from xlcirsoc.report.contents.opening import names_of
from xlcirsoc.report.reading.job import Job
from xlcirsoc.report.typeset import blocks
from xlcirsoc.report.typeset.blocks import Block, Column, Row
from xlcirsoc.report.typeset.text import Rich, brief, link, number, run, strong, toned, typed
from xlcirsoc.sheets.kit import heading
from xlcirsoc.sheets.project.load_rows import NOT_COVERED
from xlcirsoc.sheets.project.timber import AS_MEASURED, BOARD_FOOT, LAYOUT

# A row cannot break across pages.
_NAMES_A_ROW = 8


def timber(job: Job) -> list[Block]:
    """The sheet of timber of a project, row for row."""
    lang, rows, total = job.lang, [], 0.0
    forms = [form for *_, form in LAYOUT]
    for subject in job.subjects:
        for material, section, length, volume, *_ in subject.table("timber")[1:]:
            sizes = [x * subject.quantity if x != "" else x for x in (length, volume)]
            total += sizes[1] or 0.0
            named = (subject.id, subject.name or subject.title, material, section)
            cells = (*named, subject.quantity, *sizes, sizes[1] and sizes[1] / BOARD_FOOT)
            rows.append(Row([number(x, lang, form) for x, form in zip(cells, forms, strict=True)]))
    if not rows:
        return []
    sums = number(total, lang, forms[-2]), number(total / BOARD_FOOT, lang, forms[-1])
    rows += [Row(["Total", *[""] * (len(forms) - 3), *sums], "strong")] * (total > 0)
    columns = [
        Column(title.render(lang), "left" if place < 4 else "right", place in (1, 2))
        for place, (title, *_) in enumerate(LAYOUT)
    ]
    said = AS_MEASURED.render(lang)
    if others := [subject for subject in job.subjects if len(subject.table("timber")) < 2]:
        said += _NOT_MEASURED.render(lang, names=names_of(others))
    return [blocks.table(columns, [*rows, Row([toned("quiet", said)])])]


def undone(job: Job) -> list[Block]:
    lang, found = job.lang, []
    columns = [Column("", "left"), Column("", "left", 1)]
    for kind, title in (("not-checked", _PENDING), ("waived", _WAIVED)):
        alike: dict[str, list[Rich]] = {}
        for subject in job.subjects:
            for line in (x for x in merged(subject.notes) if x.kind == kind):
                named = link(subject.anchor, strong(typed(subject.id)))
                alike.setdefault(typed(line.label.partition(": ")[2]), []).append(named)
        tone = "incomplete" if kind == "not-checked" else ""
        rows = [
            Row([run(names[start : start + _NAMES_A_ROW]), said], tone)
            for said, names in alike.items()
            for start in range(0, len(names), _NAMES_A_ROW)
        ]
        found += [blocks.heading(title.render(lang)), blocks.table(columns, rows)] * bool(rows)
    found = found or [blocks.paragraph(_NOTHING_UNDONE.render(lang))]
    beyond = (*NOT_COVERED, *_BEYOND) if job.analyses else (_THE_BUILDING, *_BEYOND)
    own = dict.fromkeys(f"{x.title}. {x.beyond}" for x in job.subjects if x.beyond)
    listed = blocks.notes([*own, *(text.render(lang) for text in beyond)])
    return [*found, blocks.heading(_OUT_OF_SCOPE.render(lang)), listed]


def signed(job: Job, body: list[Block], anchor: str) -> list[Block]:
    """The last heading of the `body` stays with the signatures, so that nobody signs an empty page."""
    signers = [
        {
            "name": brief(typed(job.titles.get(name, "")), 42) or "\xa0",
            "role": heading.SIGNATURE.render(job.lang, role=role),
        }
        for name, role in (("author", heading.AUTHOR), ("checker", heading.CHECKER))
    ]
    remarks = _REMARKS.render(job.lang)
    before, kept = body[:-2], body[-2:]
    ending = {"kept": kept, "signers": signers, "remarks": remarks, "anchor": anchor}
    return [*before, {"t": "signatures", **ending}]


_NOT_MEASURED = Text(" Not included: {names}.", " No se incluye: {names}.")
_PENDING = Text("Still to be checked", "Sin evaluar todavía")
_WAIVED = Text(
    "Not checked, and waived by the engineer", "No verificado, y asumido por el profesional"
)
_NOTHING_UNDONE = Text(
    "No member has a check left undone or waived.",
    "Ningún elemento tiene verificaciones pendientes ni asumidas.",
)
_OUT_OF_SCOPE = Text("Outside this report", "Fuera del alcance de esta memoria")
_THE_BUILDING = Text(
    "How the loads were found, the building's bracing against horizontal loads, and its foundations.",
    "La determinación de las cargas, el arriostramiento del edificio frente a cargas horizontales, y sus "
    "fundaciones.",
)
_BEYOND = (
    Text(
        "Any member or joint that is not in the summary.",
        "Todo elemento o unión que no figure en el resumen.",
    ),
    Text(
        "The drawings, erection, the soil's bearing capacity, fire and the protection of the timber.",
        "Los planos, el montaje, la capacidad portante del suelo, el fuego y la protección de la madera.",
    ),
)
_REMARKS = Text("Checker's remarks", "Observaciones de la revisión")
