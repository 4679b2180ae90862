"""The document's data, set by Typst. No text of it is ever read as markup."""

import json
import re
from importlib.resources import files
from typing import Any, NamedTuple

import typst

# What the engine's own fonts hold: Latin, Greek and Cyrillic letters, and the signs of mathematics.
_OTHER_SCRIPTS = re.compile("[^\x00-\u04ff\u1e00-\u22ff\u2308\u2309\u25c4]")


class Extent(NamedTuple):
    """`unfilled` is the height, in points, that the last page leaves for the checker's remarks."""

    pages: int
    unfilled: float


def measure(document: dict[str, Any], logo: bytes) -> Extent:
    sources, own_fonts = _sources(document, logo)
    found = typst.query(sources, "<extent>", field="value", one=True, ignore_system_fonts=own_fonts)
    return Extent(*json.loads(found))


def typeset(document: dict[str, Any], logo: bytes) -> bytes:
    sources, own_fonts = _sources(document, logo)
    pdf = typst.compile(sources, format="pdf", ignore_system_fonts=own_fonts, pdf_tags=False)
    assert isinstance(pdf, bytes)
    return pdf


def _sources(document: dict[str, Any], logo: bytes) -> tuple[Any, bool]:
    """The files, and whether the engine's own fonts are enough for them."""
    data = json.dumps(document, ensure_ascii=False, allow_nan=False)
    templates = files(__package__).joinpath("templates").iterdir()
    sources = {each.name: each.read_bytes() for each in templates}
    # The engine takes only text from memory.
    sources |= {"document.json": data.encode(), "logo.json": json.dumps(list(logo)).encode()}
    # The system's fonts are slow to list, and would make one computer's pages differ from another's.
    return sources, not _OTHER_SCRIPTS.search(data)
