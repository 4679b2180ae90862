"""Reports as tests read them: the data that is set, and the pages as poppler sees them."""

import re
import shutil
import subprocess
from typing import NamedTuple

from lxml import etree
from pytest import approx

from tests.support import need
from tests.support.working import calculate
from xlcirsoc.core import units
from xlcirsoc.report.reading.job import Job

# Of an A4 page, in points: where its body lies between the header and the footer.
TOP, BOTTOM, LEFT, RIGHT = 50, 797, 56, 556


class Piece(NamedTuple):
    text: str
    size: float
    top: float
    bottom: float
    left: float
    right: float


class Page(NamedTuple):
    pieces: list[Piece]
    text: str

    @property
    def emptiest(self):
        """The tallest band of its body with no text, as a share of it."""
        tops, reached, gap = sorted(x[2:4] for x in self.pieces if x.top < BOTTOM), TOP, 0
        for top, bottom in (*tops, (BOTTOM, BOTTOM)):
            gap, reached = max(gap, top - reached), max(reached, bottom)
        return gap / (BOTTOM - TOP)


def job_of(*results, lang="es"):
    job = Job(lang)
    for number, result in enumerate(results, 1):
        list(job.read(result, f"book{number}.xlsx"))
    return job


def pages(pdf):
    need(shutil.which("pdftohtml"), "needs poppler")

    def poppler(*command):
        return subprocess.run(command, input=pdf, capture_output=True, check=True).stdout

    zoom = 3  # sizes come as whole numbers
    xml = poppler("pdftohtml", "-xml", "-i", "-stdout", "-zoom", str(zoom), "-", "pages")
    root = etree.fromstring(xml, etree.XMLParser(recover=True))
    sizes = {font.get("id"): float(font.get("size")) / zoom for font in root.iter("fontspec")}

    def piece(element):
        top, left, wide, tall = (
            float(element.get(x)) / zoom for x in ("top", "left", "width", "height")
        )
        text = "".join(element.itertext())
        return Piece(text, sizes[element.get("font")], top, top + tall, left, left + wide)

    texts = poppler("pdftotext", "-layout", "-", "-").decode().split("\f")
    return [
        Page([piece(each) for each in page.iter("text")], " ".join(plain(text).split()))
        for page, text in zip(root.iter("page"), texts, strict=False)
    ]


def assert_well_set(printed):
    for number, page in enumerate(printed, 1):
        assert min(piece.size for piece in page.pieces) >= 9, number
        assert [x for x in page.pieces if x.left < LEFT - 3 or x.right > RIGHT + 3] == [], number
        assert page.emptiest < 0.45, number
        assert re.search(
            rf"xlcirsoc \d\S+ (Page|Página) {number} (of|de) {len(printed)}$", page.text
        )


def plain(rich):
    """As a calculator would take it."""
    if isinstance(rich, str):
        return rich.translate({0x200B: "", 0x200A: "", 0xA0: " ", 0x2212: "-"})
    if isinstance(rich, list | tuple):
        return "".join(map(plain, rich))
    if "items" in rich:
        return "; ".join(map(plain, rich["items"]))
    forms = {
        "fraction": "(({over})/({under}))",
        "power": "{base}^({above})",
        "root": "√({body})",
        "fenced": "{left}{body}{right}",
        "symbol": "{base}{above}{below}",
        "bar": "",
        "page": "",
    }
    parts = {key: plain(part) for key, part in rich.items() if key != "value"}
    return forms.get(rich["t"], "{body}").format(**parts)


def value_of(equation):
    """Of numbers that were laid out, in either language."""
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", plain(equation))
    for written, meant in zip(
        ("⌈", "⌉", ",", "sen", "mín", "máx"), ("ceil(", ")", ".", "sin", "min", "max"), strict=True
    ):
        text = text.replace(written, meant)
    return calculate(text)


def drawings_of(blocks, anchor):
    """The lettering of each drawing of that member, by its title. The sketch has none."""
    found = (x for _, x in _under(blocks, anchor) if x["t"] == "drawing")
    return {x["title"]: [plain(label["text"]) for label in x["labels"]] for x in found}


def tables_under(blocks, anchor):
    """The rows of each table of that section or member, as text, by the heading above it."""
    found = {}
    for title, block in _under(blocks, anchor):
        if block["t"] == "table":
            rows = ([plain(cell).strip() for cell in row["cells"]] for row in block["rows"])
            found.setdefault(title, []).extend(rows)
    return found


def _under(blocks, anchor):
    within, title = False, ""
    for block in (*blocks, *blocks[-1]["kept"]):
        if block["t"] in ("section", "member"):
            within, title = block["anchor"] == anchor, ""
        title = block["title"] if block["t"] == "heading" else title
        yield from ((title, x) for x in _in_panels(block) if within)


def _in_panels(block):
    inner = [x for panel in block.get("panels", ()) for each in panel for x in _in_panels(each)]
    return inner or [block]


def titled(tables, *starts):
    return next(rows for title, rows in tables.items() if title.startswith(starts))


def assert_equations_add_up(blocks, subject):
    """As printed: the numbers within each, to their five figures, give the value beside it."""
    count = 0
    for _, *cells in titled(tables_under(blocks, subject.anchor), "Working", "Desarrollo"):
        sides = re.split(" [≤>] 1", cells[0])[0].split(" = ") if cells else []
        if len(sides) > 2 and ";  " not in cells[0] and re.fullmatch(_ONLY_NUMBERS, sides[-2]):
            value, _, unit = sides[-1].replace("°", " °").partition(" ")
            expected = float(value.replace(",", ".")) * units.scale(unit)
            assert abs(value_of(sides[-2])) == approx(abs(expected), rel=5e-3, abs=2e-3), cells
            count += 1
    assert count > 2


_ONLY_NUMBERS = r"(?:[-+·/^√π()|⌈⌉;,.\d ]|m[iíaá][nx]|s[ie]n|cos|a?tan|exp)+"
