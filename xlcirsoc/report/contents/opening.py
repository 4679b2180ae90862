"""What comes before the members: their summary, the basis of design, and the materials."""

import math
from collections.abc import Iterable, Sequence

from xlcirsoc.codes.cirsoc601.materials.design_values import source_of
from xlcirsoc.codes.cirsoc601.materials.grades import Material
from xlcirsoc.core.text import Lang, Text
from xlcirsoc.report.contents import member
from xlcirsoc.report.contents.listings import rated
from xlcirsoc.report.reading.job import Job
from xlcirsoc.report.reading.subject import Subject
from xlcirsoc.report.typeset import blocks
from xlcirsoc.report.typeset.blocks import Block, Column, Row
from xlcirsoc.report.typeset.equations import symbol
from xlcirsoc.report.typeset.text import Rich, brief, link, number, page_of, strong, toned, typed
from xlcirsoc.sheets.kit import words
from xlcirsoc.sheets.kit.tables import MAGNITUDE_FORMAT, RATIO_FORMAT

_MOST_EXPLAINED, _MOST_NAMED, _SHARED = 8, 12, 3
_REFERENCE = {
    **{"fb": "Fb", "ft": "Ft", "fv": "Fv", "fc_perp": "Fc⊥", "fc": "Fc"},
    **{"e": "E", "e05": "E0,05", "emin": "Emin", "density": "ρ0,05"},
}


def summary(job: Job) -> list[Block]:
    """What fails or is incomplete is named first, so that no length of the table can hide it."""
    lang, count = job.lang, len(job.subjects)
    failing, incomplete = (
        [x for x in job.subjects if x.status == s] for s in ("fail", "incomplete")
    )
    lines: list[Rich] = [*_named(failing, _FAILING, lang), *_named(incomplete, _INCOMPLETE, lang)]
    worst = max(job.subjects, key=lambda subject: subject.ratio)
    if not lines:
        lines.append((_ALL_PASS if count > 1 else _IT_PASSES).render(lang, count=count))
        ratio = number(worst.ratio, lang, RATIO_FORMAT)
        lines.append(_GREATEST.render(lang, ratio=ratio, id=typed(worst.id)))
    if any(subject.with_status("waived") for subject in job.subjects):
        lines.append([_WAIVED.render(lang), page_of("undone"), "."])
    verdict = member.VERDICTS[job.status].render(lang)
    columns = [
        Column("Id", "left"),
        *(Column(x.render(lang), "left", 1) for x in (MEMBER, _MADE_OF, _GOVERNING)),
        *(Column(words.RATIO.render(lang), "right"),),
        *(Column(words.SUMMARY_COLUMNS[-1].render(lang)), Column(_PAGE.render(lang), "right")),
    ]
    return [
        {"t": "banner", "tone": job.status, "verdict": verdict, "lines": lines},
        blocks.table(columns, [_summary_row(subject, lang) for subject in job.subjects]),
    ]


def basis(job: Job) -> list[Block]:
    """The codes, and how each kind of member is designed."""
    lang = job.lang
    codes = {
        code: _users(own, job, _MOST_NAMED) for code, own in _grouped(job.subjects, "code").items()
    }
    for topic in (topic for topics in job.analyses.values() for topic in topics):
        for code in {load.code for load in topic.loads if load.code}:
            codes[code] = _LOADS.render(lang)
    cited = [
        Row([strong(code), _CODES[x].render(lang) if (x := code[:10]) in _CODES else "", users])
        for code, users in codes.items()
    ]
    methods = [
        Row([strong(typed(title)), typed(method), names_of(own, _MOST_NAMED)])
        for method, alike in _grouped(job.subjects, "method").items()
        for title, own in _grouped(alike, "title").items()
    ]

    def columns(shares: Sequence[float], *titles: Text) -> list[Column]:
        own = zip((*titles, _USED_FOR), shares, strict=True)
        return [Column(title.render(lang), "left", share) for title, share in own]

    return [
        blocks.paragraph(_SCOPE.render(lang, files=brief(typed(", ".join(job.files)), 300))),
        blocks.table(columns((1.2, 2.7, 1.8), _CODE, _SUBJECT), cited),
        blocks.table(columns((1.2, 3.7, 0.8), _KIND, _METHOD), methods),
        *_shared(job),
    ]


def shared_notes(job: Job) -> dict[str, list[Subject]]:
    """Those of so many members that they are told once."""
    found: dict[str, list[Subject]] = {}
    for subject in job.subjects:
        for note in (line.label for line in subject.notes if line.kind == "note"):
            found.setdefault(note, []).append(subject)
    return {note: own for note, own in found.items() if len(own) >= _SHARED}


def _shared(job: Job) -> list[Block]:
    items: list[Rich] = [
        [typed(note), toned("quiet", f" ({_users(own, job)})")]
        for note, own in shared_notes(job).items()
    ]
    head = blocks.heading(_ASSUMED.render(job.lang)) | {"anchor": "shared"}
    return [head, blocks.notes(items)] if items else []


def materials(job: Job) -> list[Block]:
    lang, found = job.lang, []
    used = {material.name: material for x in job.subjects for material in x.materials}
    values = {
        key: [getattr(material, key, math.nan) for material in used.values()] for key in _REFERENCE
    }
    values = {key: own for key, own in values.items() if not all(map(math.isnan, own))}
    if used:
        rows = [
            Row(
                [
                    typed(material.render(lang)),
                    *("–" if math.isnan(x[n]) else number(x[n], lang) for x in values.values()),
                    source_of(material).render(lang)
                    if isinstance(material, Material)
                    else "NSR-10",
                ]
            )
            for n, material in enumerate(used.values())
        ]
        titles = (Column(symbol(_REFERENCE[key])) for key in values)
        columns = [Column("Material", "left", 1), *titles, Column(_SOURCE.render(lang))]
        head = blocks.heading(_REFERENCE_VALUES.render(lang), _IN_MPA.render(lang))
        found += [head, blocks.table(columns, rows)]
    adjusted = [(subject, own) for subject in job.subjects if (own := _adjusted(subject))]
    if keys := [key for key in _REFERENCE if any(key in own for _, own in adjusted)]:
        primed = (f"{_REFERENCE[key][0]}'{_REFERENCE[key][1:]}" for key in keys)
        columns = [Column(MEMBER.render(lang), "left", 1), *(Column(symbol(x)) for x in primed)]
        rows = [
            Row([brief(member.label(x), 90), *(number(y, lang, MAGNITUDE_FORMAT) for y in own)])
            for x, own in ((x, [own.get(key, "–") for key in keys]) for x, own in adjusted)
        ]
        head = blocks.heading(_ADJUSTED_VALUES.render(lang), _WHERE_WORST.render(lang))
        found += [head, blocks.table(columns, rows)]
    return found


def names_of(subjects: Sequence[Subject], most: int | None = None) -> str:
    names = [brief(typed(subject.id), 40) for subject in subjects]
    return ", ".join(names if len(names) <= (most or len(names)) else [*names[:most], "…"])


def _users(subjects: Sequence[Subject], job: Job, most: int | None = None) -> str:
    return (
        _ALL.render(job.lang)
        if 1 < len(subjects) == len(job.subjects)
        else names_of(subjects, most)
    )


def _named(subjects: Sequence[Subject], lead: Text, lang: Lang) -> list[Rich]:
    if not subjects:
        return []
    said = strong(lead.render(lang, count=len(subjects)))
    if len(subjects) > _MOST_EXPLAINED:
        return [[said, " ", ", ".join(typed(subject.id) for subject in subjects), "."]]
    lines: list[Rich] = [said]
    for subject in subjects:
        why = "; ".join(typed(check.label) for check in subject.with_status("not-checked"))
        if subject.status == "fail":
            why = (
                f"{member.governed_by(subject, lang)}, {number(subject.ratio, lang, RATIO_FORMAT)}"
            )
        name = link(subject.anchor, brief(member.label(subject), 70))
        lines.append([name, f": {brief(why, 160)}."])
    return lines


def _summary_row(subject: Subject, lang: Lang) -> Row:
    said = words.INCOMPLETE if subject.status == "incomplete" else words.STATUS[subject.status]
    cells = [
        link(subject.anchor, strong(typed(subject.id))),
        brief(typed(subject.name or subject.title), 70),
        member.made_of(subject, lang),
        member.governed_by(subject, lang),
        rated(subject.ratio, lang),
        said.render(lang) + "\xa0*" * bool(subject.with_status("waived")),
        page_of(subject.anchor),
    ]
    return Row(cells, "" if subject.status == "pass" else subject.status)


def _adjusted(subject: Subject) -> dict[str, float]:
    """Each adjusted value as it stands in the worst of the checks that follow it."""
    found: dict[str, tuple[float, float]] = {}
    ratio = 0.0
    for line in reversed(subject.report.working(worst=True)):
        key = line.key.rpartition(".")[2].removesuffix("_adj")
        if line.kind == "check":
            ratio = line.value
        elif line.key.endswith("_adj") and key in _REFERENCE and ratio > found.get(key, (-1,))[0]:
            found[key] = ratio, line.value
    return {key: value for key, (_, value) in found.items()}


def _grouped(subjects: Iterable[Subject], by: str) -> dict[str, list[Subject]]:
    groups: dict[str, list[Subject]] = {}
    for subject in subjects:
        groups.setdefault(getattr(subject, by), []).append(subject)
    return groups


MEMBER = Text("Member", "Elemento")
_MADE_OF = Text("Section (mm), material", "Sección (mm), material")
_GOVERNING = Text("Governing check", "Determinante")
_PAGE = Text("Page", "Pág.")
_FAILING = Text("Members that fail ({count}):", "Elementos que no verifican ({count}):")
_INCOMPLETE = Text(
    "Members with checks still to make ({count}):",
    "Elementos con verificaciones sin evaluar ({count}):",
)
_ALL_PASS = Text(
    "All {count} members meet every check that was made.",
    "Los {count} elementos cumplen todas las verificaciones realizadas.",
)
_IT_PASSES = Text(
    "The member meets every check that was made.",
    "El elemento cumple todas las verificaciones realizadas.",
)
_GREATEST = Text(
    "The greatest ratio is {ratio}, in {id}.", "La mayor relación es {ratio}, en {id}."
)
_WAIVED = Text(
    "* With checks that were not made, and that the engineer answers for: see page ",
    "* Con verificaciones no realizadas, que asume el profesional: ver página ",
)
_SCOPE = Text(
    "Each member is checked on its own, under the loads given with it. Dimensions are actual, not "
    "nominal. Computed from: {files}.",
    "Cada elemento se verifica por separado, con las cargas que se indican en él. Las dimensiones son "
    "netas, no nominales. Calculado a partir de: {files}.",
)
_CODE, _SUBJECT = Text("Code and edition", "Reglamento y edición"), Text("Subject", "Materia")
_KIND = Text("Kind of member", "Tipo de elemento")
_METHOD = Text("Method and scope", "Método y alcance")
_USED_FOR, _LOADS = Text("Used for", "Se aplica a"), Text("Loads", "Cargas")
# By the first ten characters of a source.
_CODES = {
    "CIRSOC 601": Text("Timber structures (Argentina)", "Estructuras de madera"),
    "CIRSOC 101": Text("Dead and live loads", "Cargas permanentes y sobrecargas mínimas de diseño"),
    "CIRSOC 102": Text("Wind on buildings", "Acción del viento sobre las construcciones"),
    "CIRSOC 104": Text("Snow and ice on buildings", "Acción de la nieve y del hielo"),
    "NSR-10": Text(
        "Title G, timber structures (Colombia)", "Título G, estructuras de madera (Colombia)"
    ),
    "AF&PA/ASCE": Text(
        "Load and resistance factor design of wood (USA)",
        "Diseño de madera por factores de carga y resistencia (EE. UU.)",
    ),
}
_ASSUMED, _ALL = (
    Text("Shared assumptions", "Hipótesis comunes"),
    Text("All members", "Todos los elementos"),
)
_SOURCE = Text("Source", "Origen")
_REFERENCE_VALUES = Text("Reference design values", "Valores de diseño de referencia")
_IN_MPA = Text("In MPa; density in kg/m³.", "En MPa; la densidad, en kg/m³.")
_ADJUSTED_VALUES = Text("Adjusted design values", "Valores de diseño ajustados")
_WHERE_WORST = Text(
    "In MPa, for the combination and the part in which each is most used.",
    "En MPa, para la combinación y la parte en que cada uno está más exigido.",
)
