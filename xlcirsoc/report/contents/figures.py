"""A member's sketch, and the charts that its template declares."""

import re
from collections.abc import Sequence
from typing import Any

from xlcirsoc.core.record import Rows
from xlcirsoc.core.text import Lang, Text
from xlcirsoc.report.reading.patterns import of_cell
from xlcirsoc.report.reading.subject import Subject, place_of
from xlcirsoc.report.typeset import blocks, plots, sketch
from xlcirsoc.report.typeset.blocks import GUTTER, PAGE_WIDTH, Block
from xlcirsoc.report.typeset.canvas import Canvas
from xlcirsoc.report.typeset.plots import Curve
from xlcirsoc.report.typeset.text import number
from xlcirsoc.sheets.kit.model import Chart, Series
from xlcirsoc.sheets.kit.points import ends_of
from xlcirsoc.sheets.kit.tables import in_language
from xlcirsoc.sheets.templates.common import POSITION

_MARKED = Text("Thick and red: {what}.", "En trazo grueso y rojo: {what}.")
_PLAIN_TEXT = re.compile(r'"([^"]*)"')
_LEAST_WIDTH, _MOST_SPANS_ACROSS = 135.0, 3
# Of a plot without its axis, in points.
_STRIP, _DIAGRAM, _GRAPH, _DRAWING = 52.0, 66.0, 95.0, 140.0


def figures(subject: Subject, with_diagrams: bool, lang: Lang) -> list[Block]:
    """What fits beside the sketch stands there, and the rest below it."""
    rows = subject.table("sketch")[1:]
    declared = [x for row in (subject.template.charts if subject.template else ()) for x in row]
    charts = [
        chart
        for chart in declared
        if len(subject.table(table := chart.series[0].table)) > 1
        and (not rows or table == "section" if chart.to_scale else with_diagrams)
    ]
    charts.sort(key=lambda chart: not chart.to_scale)
    if not rows:
        return _in_rows(subject, charts, PAGE_WIDTH, lang)
    drawn, caption = _sketch(subject, declared, lang)
    rest = PAGE_WIDTH - GUTTER - max(drawn.wide, _LEAST_WIDTH)
    count = len(charts) if all(map(_is_along, charts)) else int(rest // _LEAST_WIDTH)
    leaves_one = len(charts) == count + 1 and charts[-1].series[0].style != "bars"
    if not charts or rest < _LEAST_WIDTH or leaves_one:
        return [drawn.block(caption=caption), *_in_rows(subject, charts, PAGE_WIDTH, lang)]
    beside = _in_rows(subject, charts[:count], rest, lang)
    shares = PAGE_WIDTH - GUTTER - rest, rest
    first = blocks.side_by_side([drawn.block(caption=caption)], beside, shares=shares)
    return [first, *_in_rows(subject, charts[count:], PAGE_WIDTH, lang)]


def _in_rows(subject: Subject, charts: Sequence[Chart], room: float, lang: Lang) -> list[Block]:
    """Diagrams along a member that cannot stand abreast are stacked over one axis."""
    across = max(int(room // _LEAST_WIDTH), 1)
    is_long = len(subject.table("reactions")) - 2 > _MOST_SPANS_ACROSS
    if all(map(_is_along, charts)) and (is_long or room < PAGE_WIDTH):
        return [_chart(subject, x, room, lang, _STRIP, x is charts[-1]) for x in charts]
    if len(charts) == across + 1 > 3 or any(x.series[0].style == "bars" for x in charts):
        across = min(across, 2)
    found = []
    for start in range(0, len(charts), across):
        row = charts[start : start + across]
        wide = blocks.panel_width(len(row), room)
        found.append(blocks.side_by_side(*([_chart(subject, x, wide, lang)] for x in row)))
    return found


def _sketch(subject: Subject, charts: Sequence[Chart], lang: Lang) -> tuple[Canvas, str]:
    """With what the sheet's own drawing marks as failing, and a caption that says so."""
    rows = subject.table("sketch")[1:]
    alarms = (x for chart in charts if chart.to_scale for x in chart.series if x.style == "alarm")
    marked = [x for own in alarms if (x := _curve(subject.table(own.table), own, lang)).strokes]
    thick = [(*start, *end, "alarm", "") for curve in marked for start, end in curve.strokes]
    caption = " ".join(_MARKED.render(lang, what=curve.label.lower()) for curve in marked)
    return sketch.draw([*rows, *thick], PAGE_WIDTH), caption


def _is_along(chart: Chart) -> bool:
    return chart.x_title == POSITION


def _chart(
    subject: Subject, chart: Chart, wide: float, lang: Lang, tall: float = 0, axis: bool = True
) -> Block:
    curves = [_curve(subject.table(series.table), series, lang) for series in chart.series]
    # A caption that is computed tells of the sheet's own cells.
    fixed = _PLAIN_TEXT.fullmatch(in_language(chart.caption, lang))
    title, caption = chart.title.render(lang), fixed[1] if fixed else ""
    x_title, y_title = (x.render(lang) if x else "" for x in (chart.x_title, chart.y_title))
    if chart.to_scale:
        canvas = plots.to_scale(curves, wide, _DRAWING)
    elif chart.series[0].style == "bars":
        canvas = plots.bars(curves, wide, lang, chart.legend)
    else:
        axes = plots.Axes(x_title * axis, chart.downwards, _is_along(chart), chart.legend)
        tall = tall or (_DIAGRAM if axes.along else _GRAPH)
        canvas = plots.on_axes(curves, wide, tall, axes, lang)
    if y_title:
        title += f", {y_title}" if "(" in y_title else f" ({y_title})"
    return canvas.block(title, caption)


def _curve(table: Rows, series: Series, lang: Lang) -> Curve:
    def cell(row: Sequence[Any], column: Any) -> Any:
        return 0.0 if column is None else row[place_of(column, table)]

    ends = ends_of(series)
    strokes, texts = [], []
    for row in table[1:]:
        points = [(cell(row, x), cell(row, y)) for x, y in ends]
        numbers = (each for point in points for each in point[series.style == "bars" :])
        if all(type(each) is float for each in numbers) and (
            series.only is None or of_cell(series.only[1], cell(row, series.only[0])) is True
        ):
            strokes.append(points)
            texts.append("" if series.text is None else number(cell(row, series.text), lang))
    if len(ends) == 1 and strokes:
        strokes, texts = [[point for [point] in strokes]], [""]
    return Curve(series.label.render(lang), series.style, strokes, texts)
