"""Many reports as one PDF, with bookmarks and page numbers that run through."""

import io
from pathlib import Path
from typing import Any

from pypdf import PdfReader, PdfWriter
from pypdf.generic import ArrayObject, DecodedStreamObject, DictionaryObject, NameObject, TextStringObject

from calc.language import _

# The contents link to pages that Typst does not have, under addresses of this scheme.
_LINK = "calcbook-page:"
_HELVETICA = {"/Type": "/Font", "/Subtype": "/Type1", "/BaseFont": "/Helvetica", "/Encoding": "/WinAnsiEncoding"}


class Binder:
    """The reports are bound as they are, so each page also keeps its number within its own report."""

    def __init__(self) -> None:
        self.reports: list[tuple[Path, str]] = []
        self.count = 0

    def add(self, report: Path, title: str) -> int:
        """Returns the number of pages before this report, not counting the front matter."""
        start = self.count
        self.count += len(PdfReader(report).pages)
        self.reports.append((report, title))
        return start

    def finish(self, front_matter: io.BytesIO) -> bytes:
        writer = PdfWriter()
        writer.append(front_matter)
        front_pages = len(writer.pages)
        for report, title in self.reports:
            reader = PdfReader(report)
            writer.append(reader, outline_item=title)
            writer.reset_translation(reader)
        for page in writer.pages[:front_pages]:
            for annotation in page.get("/Annots", []):
                _link_inside(annotation.get_object(), writer, front_pages)
        _number(writer)
        writer.page_mode = "/UseOutlines"
        file = io.BytesIO()
        writer.write(file)
        return file.getvalue()


def _link_inside(annotation: Any, writer: PdfWriter, front_pages: int) -> None:
    address = annotation["/A"].get("/URI", "") if "/A" in annotation else ""
    if address.startswith(_LINK):
        target = writer.pages[front_pages + int(address.removeprefix(_LINK))]
        del annotation["/A"]
        annotation[NameObject("/Dest")] = ArrayObject([target.indirect_reference, NameObject("/Fit")])
        annotation[NameObject("/Contents")] = TextStringObject("")


def _number(writer: PdfWriter) -> None:
    def stream(content: bytes) -> Any:
        item = DecodedStreamObject()
        item.set_data(content)
        return writer._add_object(item)

    font = writer._add_object(DictionaryObject({NameObject(key): NameObject(name) for key, name in _HELVETICA.items()}))
    opening, count = stream(b"q\n"), len(writer.pages)
    for number, page in enumerate(writer.pages, 1):
        text = _("Binder page {number} of {count}").format(number=number, count=count).encode("cp1252", "replace")
        stamp = stream(b"\nQ BT /Binder 7.5 Tf 0 g 56.7 15 Td <%s> Tj ET" % text.hex().encode())
        resources: Any = page["/Resources"]
        resources.setdefault(NameObject("/Font"), DictionaryObject()).get_object()[NameObject("/Binder")] = font
        own = page["/Contents"] if isinstance(page["/Contents"], ArrayObject) else [page.raw_get("/Contents")]
        page[NameObject("/Contents")] = ArrayObject([opening, *own, stamp])
