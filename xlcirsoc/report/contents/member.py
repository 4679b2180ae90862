"""The pages of one member, but for its working."""

import re
from collections.abc import Container
from typing import Literal, TypeAlias

from xlcirsoc.core.text import Lang, Text
from xlcirsoc.report.contents import figures, listings
from xlcirsoc.report.contents.inputs import input_tables
from xlcirsoc.report.reading.subject import Subject
from xlcirsoc.report.typeset import blocks
from xlcirsoc.report.typeset.blocks import Block
from xlcirsoc.report.typeset.text import Rich, brief, combination, number, page_of, typed
from xlcirsoc.sheets.kit import words
from xlcirsoc.sheets.kit.tables import RATIO_FORMAT

Detail: TypeAlias = Literal["summary", "governing", "full"]

VERDICTS = {"pass": words.PASSES, "incomplete": words.INCOMPLETE, "fail": words.FAILS}


def results(
    subject: Subject, detail: Detail, shared: Container[str], lang: Lang
) -> list[list[Block]]:
    """Ever longer, by their listings. The checks come first, as a checker looks for them first.

    The notes that are `shared` with other members have been told.
    """
    found = [
        _head(subject, lang),
        *figures.figures(subject, detail != "summary", lang),
        blocks.heading(_CHECKS.render(lang), _HOW_TO_READ.render(lang)),
        listings.checks(subject, detail == "full", lang),
        blocks.heading(_INPUTS.render(lang), _AS_TYPED.render(lang)),
        *input_tables(subject.inputs, lang),
    ]
    ending = listings.combinations(subject, lang) if detail == "full" else []
    own = [x.label for x in subject.notes if x.kind == "note"]
    notes: list[Rich] = [typed(note) for note in own if note not in shared]
    if len(notes) < len(own):
        notes.append([_AND_SHARED.render(lang), page_of("shared"), "."])
    if subject.with_status("waived"):
        notes.append([_WAIVED.render(lang), page_of("undone"), "."])
    ending += [blocks.notes(notes, _NOTES.render(lang))] * bool(notes)
    listed = [[]] if detail == "summary" else listings.declared(subject, lang)
    return [found + each + ending for each in listed]


def label(subject: Subject) -> str:
    return typed(f"{subject.id} · {subject.name or subject.title}")


def governed_by(subject: Subject, lang: Lang) -> str:
    if (check := subject.governing) is None:
        return ""
    case = combination(check.combination, lang)
    return f"{typed(check.label)} ({case})" if case else typed(check.label)


def made_of(subject: Subject, lang: Lang) -> str:
    """Its sections and materials."""
    sections = [typed(str(row[1])) for row in subject.table("timber")[1:]]
    sizes = {} if sections else {line.key: line.value for line in subject.report.inputs()}
    if "b" in sizes and "d" in sizes:
        sections = [f"{number(sizes['b'], lang)} × {number(sizes['d'], lang)}"]
    names = [
        re.sub(r" (?=\d$)", "\xa0", typed(material.render(lang))) for material in subject.materials
    ]
    parts = ("; ".join(dict.fromkeys(each)) for each in (sections, names))
    return ", ".join(filter(None, parts)).replace(" × ", "\xa0×\xa0")


def _head(subject: Subject, lang: Lang) -> Block:
    facts = [typed(subject.title) if subject.name else "", made_of(subject, lang), subject.code]
    return {
        "t": "member",
        "title": brief(label(subject), 200),
        "running": brief(label(subject), 45),
        "subtitle": " · ".join(filter(None, facts)),
        "ratio": number(subject.ratio, lang, RATIO_FORMAT),
        "tone": subject.status,
        "verdict": VERDICTS[subject.status].render(lang),
        "anchor": subject.anchor,
    }


_CHECKS = Text("Checks", "Verificaciones")
_HOW_TO_READ = Text(
    "Each in its worst combination. A ratio of at most 1 passes.",
    "Cada una en su peor combinación. Cumple una relación de hasta 1.",
)
_INPUTS = Text("Inputs", "Datos")
_AS_TYPED = Text(
    "Typed by the designer, unless an origin is given. Loads of zero are not listed.",
    "Indicados por el proyectista, salvo donde figura su origen. No se listan las cargas nulas.",
)
_NOTES = Text("Assumptions", "Hipótesis")
_AND_SHARED = Text(
    "Those shared with others: page\xa0", "Las comunes a varios elementos: página\xa0"
)
_WAIVED = Text("What was waived: page\xa0", "Lo asumido: página\xa0")
