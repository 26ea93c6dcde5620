"""What a report shows and what it carries, read back from its PDF or HTML."""

import base64
import hashlib
import io
import logging
import re
from dataclasses import dataclass
from functools import cached_property
from html.parser import HTMLParser
from typing import Any

_HARMLESS_ANNOTATIONS = ("/Link", "/Popup")
_CARRIED = re.compile(r'<a download="([^"]+)" href="data:[^;"]*;base64,([^"]*)">')


@dataclass(frozen=True)
class Page:
    place: str
    lines: list[str]
    look: str  # a digest of everything that is drawn, text or not
    additions: list[str]


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _lines(text: str) -> list[str]:
    return [" ".join(line.split()) for line in text.splitlines() if line.strip()]


class PdfPages:
    file_format = "pdf"

    def __init__(self, content: bytes) -> None:
        from pypdf import PdfReader

        logging.getLogger("pypdf").setLevel(logging.ERROR)
        self.reader = PdfReader(io.BytesIO(content))

    def carried(self) -> dict[str, bytes]:
        return {name: versions[0] for name, versions in self.reader.attachments.items()}

    @cached_property
    def pages(self) -> list[Page]:
        return [
            Page(f"page {number}", _lines(page.extract_text()), _digest(self._drawn(page)), _annotations(page))
            for number, page in enumerate(self.reader.pages, 1)
        ]

    def _drawn(self, page: Any) -> bytes:
        contents = page.get_contents()
        box = str([round(float(edge)) for edge in page.cropbox]).encode()
        return box + b" ".join((contents.get_data() if contents else b"").split()) + _embedded(page, 0)


def _embedded(owner: Any, depth: int) -> bytes:
    """The pictures, forms and font programs that a page draws with."""
    resources = owner["/Resources"] if "/Resources" in owner and depth < 8 else {}
    parts = []
    for _name, reference in sorted(resources["/XObject"].items() if "/XObject" in resources else ()):
        parts += [reference.get_object().get_data(), _embedded(reference.get_object(), depth + 1)]
    for _name, reference in sorted(resources["/Font"].items() if "/Font" in resources else ()):
        for font in reference.get_object().get("/DescendantFonts", []):
            descriptor = font.get_object()["/FontDescriptor"]
            parts += [descriptor[key].get_data() for key in ("/FontFile2", "/FontFile3") if key in descriptor]
    return b"".join(parts)


def _annotations(page: Any) -> list[str]:
    found = [annotation.get_object() for annotation in page.annotations or []]
    return [
        "signature"
        if item.get("/FT") == "/Sig"
        else f"{str(item.get('/Subtype'))[1:]} {item.get('/Contents', '')}".strip()
        for item in found
        if item.get("/Subtype") not in _HARMLESS_ANNOTATIONS or "/AP" in item
    ]


class _VisibleText(HTMLParser):
    _BREAKS = ("p", "div", "tr", "li", "h1", "h2", "h3", "h4", "figcaption", "footer", "pre")

    def __init__(self) -> None:
        super().__init__()
        self.parts: list[str] = []
        self.is_hidden = False

    def handle_starttag(self, tag: str, attrs: Any) -> None:
        self.is_hidden = tag in ("script", "style")
        self.parts.append("\n" if tag in self._BREAKS else " ")

    def handle_endtag(self, tag: str) -> None:
        self.is_hidden = False

    def handle_data(self, data: str) -> None:
        self.parts.append("" if self.is_hidden else data.replace("\n", " "))


class HtmlPages:
    file_format = "html"

    def __init__(self, content: bytes) -> None:
        self.html = content.decode("utf-8-sig")

    def carried(self) -> dict[str, bytes]:
        return {name: base64.b64decode(content) for name, content in _CARRIED.findall(self.html)}

    @cached_property
    def pages(self) -> list[Page]:
        shown, parser = (
            re.sub(r'<a download="[^"<>]+" href="data:[\w/+-]*;base64,[\w+/=]*">[\w.-]+</a>', "", self.html),
            _VisibleText(),
        )
        parser.feed(shown)
        return [Page("the page", _lines("".join(parser.parts)), _digest(" ".join(shown.split()).encode()), [])]
