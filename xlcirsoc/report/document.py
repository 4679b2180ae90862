"""The report's sections in order, and its cover."""

import math
from typing import Any

from xlcirsoc import __version__
from xlcirsoc.core.text import Text
from xlcirsoc.report.contents import closing, length, loads, member, opening
from xlcirsoc.report.contents.member import Detail
from xlcirsoc.report.contents.working import Working
from xlcirsoc.report.reading.job import Job
from xlcirsoc.report.typeset import blocks, pdf
from xlcirsoc.report.typeset.blocks import Block
from xlcirsoc.report.typeset.pdf import Extent
from xlcirsoc.report.typeset.text import brief, typed
from xlcirsoc.sheets.firm import Firm
from xlcirsoc.sheets.kit import heading, words

PAGES_A_MEMBER, OTHER_PAGES = 2, 6
# The part of a page that is counted on: heights are estimates, and figures do not split.
# What proves too long is cut by that margin of a page more than its excess.
_FILLED, _MARGIN = 0.925, 0.2
_MOST_UNFILLED, _MOST_TRIES = 0.35 * blocks.PAGE_HEIGHT, 5
_MOST_INDEXED = 12


def write(job: Job, detail: Detail) -> bytes:
    """Heights are estimates. Where the default comes out too long, it is set again with less in it."""
    most, logo = PAGES_A_MEMBER * len(job.subjects) + OTHER_PAGES, (job.firm or Firm()).logo
    draft, spare = Draft(job, detail), 0.0
    extent = pdf.measure(data := draft.document(most), logo)
    while detail == "governing" and spare < most and extent.pages > most:
        excess = extent.pages - most - extent.unfilled / blocks.PAGE_HEIGHT
        spare = 2 * spare + excess + _MARGIN
        if (shorter := draft.document(most - spare)) != data:
            data, extent = shorter, pdf.measure(shorter, logo)
    return pdf.typeset(_with_its_last_page_filled(data, logo, extent), logo)


def _with_its_last_page_filled(data: dict[str, Any], logo: bytes, extent: Extent) -> dict[str, Any]:
    """As a compositor would: by opening up the rows before it, on no more pages."""
    best, extra, too_much = data, 0.0, math.inf
    for _ in range(_MOST_TRIES):
        if extent.unfilled <= _MOST_UNFILLED:
            break
        tried = min(extra + extent.unfilled - _MOST_UNFILLED / 2, (extra + too_much) / 2)
        looser = data | {"blocks": blocks.loosened(data["blocks"], tried)}
        if (found := pdf.measure(looser, logo)).pages > extent.pages:
            too_much = tried
        else:
            best, extra, extent = looser, tried, found
    return best


class Draft:
    """Every section, laid out once. By default the members take what room the others leave."""

    def __init__(self, job: Job, detail: Detail) -> None:
        self._job, self._lengths, shared = job, [], opening.shared_notes(job)
        self._sections = {
            "summary": opening.summary(job),
            "basis": opening.basis(job),
            "materials": opening.materials(job),
            "loads": loads.load_analysis(job, detail),
            "members": [],
            "timber": closing.timber(job),
            "undone": closing.undone(job),
        }
        for subject in job.subjects:
            results = member.results(subject, detail, shared, job.lang)
            if detail == "governing":
                self._lengths.append(length.lengths(subject, results))
            else:
                worked = Working(subject.report).whole() if detail == "full" else []
                self._sections["members"] += [*results[-1], *worked]

    def document(self, pages: float) -> dict[str, Any]:
        """The data that the templates set."""
        sections = dict(self._sections)
        if self._lengths:
            others = blocks.height(block for own in sections.values() for block in own)
            room = _FILLED * (pages - 1) * blocks.PAGE_HEIGHT - others  # less the cover
            sections["members"] = length.within(self._lengths, room)
        return _bound(self._job, sections)


def _bound(job: Job, sections: dict[str, list[Block]]) -> dict[str, Any]:
    """Numbered, and with their cover, running lines and signatures."""
    lang, body, index = job.lang, [], []
    for count, anchor in enumerate((x for x, own in sections.items() if own), 1):
        title = f"{count}. {_SECTIONS[anchor].render(lang)}"
        body += [blocks.section(title, anchor), *sections[anchor]]
        index.append(_entry(title, anchor))
        if anchor == "members" and len(job.subjects) <= _MOST_INDEXED:
            index += [_entry(member.label(x), x.anchor, inner=True) for x in job.subjects]
    index.append(_entry(_SIGNATURES.render(lang), "signatures"))
    codes = " · ".join(dict.fromkeys(subject.code for subject in job.subjects))
    named = [_TITLE.render(lang), brief(_titled(job, "project"), 45)]
    issued = [brief(_titled(job, "firm"), 40), f"xlcirsoc {__version__}"]
    if revision := brief(_titled(job, "revision"), 12):
        issued.insert(1, f"Rev. {revision}")
    return {
        "lang": lang,
        "colour": (job.firm or Firm()).primary,
        "cover": _cover(job, codes) | {"index": index},
        "running": " · ".join(filter(None, named)),
        "footer": " · ".join(filter(None, issued)),
        "page_words": _PAGE_OF.render(lang).split(),
        "blocks": closing.signed(job, body, "signatures"),
    }


def _cover(job: Job, codes: str) -> dict[str, Any]:
    lang = job.lang
    facts = (
        *(("author", heading.AUTHOR), ("checker", heading.CHECKER)),
        *(("date", _DATE), ("revision", _REVISION)),
    )
    return {
        "firm": brief(_titled(job, "firm"), 90),
        "title": _TITLE.render(lang),
        "project": brief(_titled(job, "project"), 140),
        "subtitle": " · ".join(filter(None, (brief(_titled(job, "member"), 90), codes))),
        "facts": [(label.render(lang), brief(_titled(job, name), 70)) for name, label in facts],
        "result": words.SUMMARY_COLUMNS[-1].render(lang),
        "tone": job.status,
        "verdict": member.VERDICTS[job.status].render(lang),
        "index_title": _INDEX.render(lang),
    }


def _titled(job: Job, name: str) -> str:
    return typed(job.titles.get(name, ""))


def _entry(title: str, anchor: str, inner: bool = False) -> dict[str, Any]:
    return {"title": brief(title, 70), "anchor": anchor, "inner": inner}


_TITLE, _INDEX = Text("Calculation report", "Memoria de cálculo"), Text("Contents", "Índice")
_DATE, _REVISION = Text("Date", "Fecha"), Text("Revision", "Revisión")
_PAGE_OF, _SIGNATURES = Text("Page of", "Página de"), Text("Signatures", "Firmas")
_SECTIONS = {
    "summary": Text("Summary of members", "Resumen de elementos"),
    "basis": Text("Codes and methods", "Reglamentos y métodos"),
    "materials": Text("Materials and design values", "Materiales y valores de diseño"),
    "loads": Text("Load analysis", "Análisis de cargas"),
    "members": Text("Members", "Elementos"),
    "timber": Text("Timber list", "Cómputo de madera"),
    "undone": Text("What was not checked", "Lo que no se evaluó"),
}
