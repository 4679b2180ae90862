"""A member's tables of results: its checks, its combinations, and what its template lists."""

from collections.abc import Sequence

from xlcirsoc.core.text import Lang, Text
from xlcirsoc.formulas.engine.printing import merged
from xlcirsoc.formulas.engine.report import Verdict
from xlcirsoc.report.reading.patterns import of_cell
from xlcirsoc.report.reading.subject import Subject, place_of
from xlcirsoc.report.typeset import blocks
from xlcirsoc.report.typeset.blocks import Block, Column, Row
from xlcirsoc.report.typeset.equations import symbol
from xlcirsoc.report.typeset.text import Rich, bar, combination, number, run, strong, toned, typed
from xlcirsoc.sheets.kit import model, words
from xlcirsoc.sheets.kit.tables import MAGNITUDE_FORMAT, RATIO_FORMAT, in_language

_LONG = 8
_RULES_MET = Text("Rules met:", "Requisitos que cumple:")
_WAIVED = Text("Not checked, and waived:", "Sin verificar, asumidas:")
_LEFT_OUT = Text(
    "Only in the report in full detail: {titles}.",
    "Sólo en la memoria con todo el detalle: {titles}.",
)
_AGAINST = Text("Demand / capacity", "Solicit. / capacidad")
_RESULT, _CLAUSE = Text("Result", "Result."), Text("Clause", "Art.")
_COMBINATIONS = Text("Load combinations", "Combinaciones de cargas")
_WORST = Text("Worst check", "Peor verificación")


def checks(subject: Subject, in_full: bool, lang: Lang) -> Block:
    """Those that are waived share a row. Unless `in_full`, so do the rules that are met."""
    verdicts = subject.report.checks() if in_full and subject.template else subject.checks
    rules, stations = subject.report.rules(), subject.report.stations()
    met = [x for x in verdicts if x.status == "pass" and x.key in rules and not in_full]
    waived = [x for x in verdicts if x.status == "waived"]
    columns = [
        Column(words.CHECK.render(lang), "left", 1),
        Column(_AGAINST.render(lang).replace(" ", "\xa0"), "left"),
        *(Column(words.RATIO.render(lang), "right"), Column(words.COMBINATION.render(lang))),
        Column(symbol(subject.duration_symbol)),
        *(Column(title.render(lang)) for title in (_CLAUSE, _RESULT)),
    ]
    rows = []
    for each in (x for x in verdicts if x.ratio != "" and x not in met):
        x = stations.get(each.key)
        at = "" if x is None else f" (x\xa0=\xa0{number(x, lang, '0.00', 'm')})"
        sides = (number(x, lang, MAGNITUDE_FORMAT) for x in (each.demand, each.capacity) if x != "")
        cells = [
            [typed(each.label), toned("quiet", at)],
            f"{' / '.join(sides)} {each.unit}".strip(),
            rated(each.ratio, lang),
            combination(each.combination, lang),
            number(each.cd, lang, "0.00"),
            each.clause,
            words.STATUS[each.status].render(lang),
        ]
        tone = "fail" if each.status == "fail" else "strong" if each == subject.governing else ""
        rows.append(Row(cells, tone))
    for lead, own in ((_RULES_MET, met), (_WAIVED, waived)):
        said = [strong(lead.render(lang)), " ", run([_in_brief(each, lang) for each in own])]
        rows += [Row([said])] * bool(own)
    pending = (line for line in merged(subject.notes) if line.kind == "not-checked")
    return blocks.table(columns, [*rows, *(Row([typed(x.label)], "incomplete") for x in pending)])


def _in_brief(check: Verdict, lang: Lang) -> Rich:
    said = typed(check.label)
    if check.ratio != "":
        smaller, larger = (number(x and round(x, 3), lang) for x in (check.demand, check.capacity))
        said += f", {smaller} ≤ {larger or '∞'} {check.unit}".rstrip()
    return [said, toned("quiet", f" ({check.clause})")]


def rated(ratio: object, lang: Lang) -> Rich:
    return [number(ratio, lang, RATIO_FORMAT), "\xa0", bar(ratio)]


def declared(subject: Subject, lang: Lang) -> list[list[Block]]:
    """Its template's listings, three times: only the short, as the sheet prints them, and all."""
    short: list[Block] = []
    printed: list[Block] = []
    whole: list[Block] = []
    long: list[model.Listing] = []
    for listing in subject.template.listings if subject.template else ():
        # The timber has a list of its own, and other sections are no part of the design.
        is_told = listing.table != "timber" and (listing.place == "page" or listing.linked)
        if not is_told or (count := len(subject.table(listing.table)) - 1) < 1:
            continue
        whole += (own := _listing(subject, listing, lang))
        if count <= _LONG:
            short += own
            printed += own
        else:
            long.append(listing)
            if listing.place == "page":
                printed += _listing(subject, listing.brief, lang) if listing.brief else own
    below = [listing for listing in long if listing.place != "page"]
    return [short + _left_out(long, lang), printed + _left_out(below, lang), whole]


def _left_out(listings: Sequence[model.Listing], lang: Lang) -> list[Block]:
    said = _LEFT_OUT.render(lang, titles="; ".join(x.title.render(lang).lower() for x in listings))
    return [blocks.paragraph(toned("quiet", said))] * bool(listings)


def _listing(subject: Subject, listing: model.Listing, lang: Lang) -> list[Block]:
    """As on the sheet, less any column of zeros."""
    table = subject.table(listing.table)

    def cells_of(column: model.Column) -> list[str]:
        source = subject.table(column.table) if column.table else table
        own = (row[place_of(column.source, source)] for row in source[1:])
        shown = (of_cell(in_language(column.show, lang), cell) for cell in own)
        return [combination(number(cell, lang, column.format), lang) for cell in shown]

    filled = [(x, own) for x in listing.columns if "".join(own := cells_of(x)).strip("0.,")]
    columns = [Column(x.title.render(lang), x.align, x.span * (x.span > 7)) for x, _ in filled]
    rows = []
    for cells in zip(*(own for _, own in filled), strict=True):
        marks = ((listing.alarm, "fail"), (listing.mark, "strong"))
        tones = (tone for mark, tone in marks if mark and mark[1].render(lang) in cells)
        rows.append(Row(cells, next(tones, "")))
    remark = listing.subtitle.render(lang) if listing.subtitle else ""
    return [blocks.heading(listing.title.render(lang), remark), blocks.folded(columns, rows)]


def combinations(subject: Subject, lang: Lang) -> list[Block]:
    rows = [
        Row(
            [
                combination(case.combination, lang),
                number(case.cd, lang, "0.00"),
                rated(case.ratio, lang),
                typed(case.label),
            ],
            "fail" if case.ratio > 1 else "",
        )
        for case in subject.report.combinations()
    ]
    columns = [
        Column(words.COMBINATION.render(lang), "left"),
        *(Column(symbol(subject.duration_symbol)), Column(words.RATIO.render(lang), "right")),
        Column(_WORST.render(lang), "left", 1),
    ]
    return [blocks.heading(_COMBINATIONS.render(lang)), blocks.table(columns, rows)] * bool(rows)
