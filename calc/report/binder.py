"""Many reports as one PDF, with bookmarks and page numbers that run through."""

import io
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pypdf import PdfReader
from pypdf.generic import ArrayObject, DictionaryObject, NameObject

from calc.language import _
from calc.report.pdf_file import Copying, PdfFile, Reference

# The contents link to pages that Typst does not have, under addresses of this scheme.
_LINK = "calcbook-page:"
_HELVETICA = "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>"


@dataclass
class _Bookmark:
    title: str
    page: int  # its object number
    below: list["_Bookmark"] = field(default_factory=list)


class Binder:
    """The reports are bound as they are, so each page also keeps its number within its own report."""

    def __init__(self) -> None:
        self.file = PdfFile()
        self.page_tree = self.file.reserve()
        self.font = self.file.write(self.file.reserve(), _HELVETICA)
        self.opening = self.file.write_stream(self.file.reserve(), "q")
        self.pages: list[tuple[int, int]] = []  # the object numbers of each page and of its stamp
        self.bookmarks: list[_Bookmark] = []

    def add(self, report: Path, title: str) -> int:
        """Returns the number of pages before this report, not counting the front matter."""
        start = len(self.pages)
        pages, sections = self._copy(PdfReader(report))
        self.pages += pages
        self.bookmarks.append(_Bookmark(title, pages[0][0], sections))
        return start

    def finish(self, front_matter: bytes) -> bytes:
        reader = PdfReader(io.BytesIO(front_matter))
        for annotation in (annotation for page in reader.pages for annotation in page.annotations or []):
            self._link_inside(annotation.get_object())
        front_pages, sections = self._copy(reader)
        pages = front_pages + self.pages
        for number, (_page, stamp) in enumerate(pages, 1):
            text = _("Binder page {number} of {count}").format(number=number, count=len(pages))
            self.file.write_stream(
                stamp, f"Q BT /Binder 7.5 Tf 0 g 56.7 15 Td <{text.encode('cp1252', 'replace').hex()}> Tj ET"
            )
        kids = " ".join(f"{page} 0 R" for page, _stamp in pages)
        self.file.write(self.page_tree, f"<< /Type /Pages /Count {len(pages)} /Kids [{kids}] >>")
        outline, top = self.file.reserve(), sections + self.bookmarks
        self.file.write(outline, f"<< /Type /Outlines /Count {len(top)} {self._write_bookmarks(top, outline)} >>")
        catalogue = f"<< /Type /Catalog /Pages {self.page_tree} 0 R /Outlines {outline} 0 R /PageMode /UseOutlines >>"
        return self.file.finish(self.file.write(self.file.reserve(), catalogue))

    def _copy(self, reader: PdfReader) -> tuple[list[tuple[int, int]], list[_Bookmark]]:
        copying = Copying(self.file)
        sections = _bookmarks(reader.outline, copying)
        references: list[Any] = [page.indirect_reference for page in reader.pages]
        pages = [(copying.number_of(reference), self._stamped(reference.get_object())) for reference in references]
        copying.finish()
        reader.close()
        return pages, sections

    def _stamped(self, page: Any) -> int:
        stamp = self.file.reserve()
        own = page["/Contents"] if isinstance(page["/Contents"], ArrayObject) else [page.raw_get("/Contents")]
        page[NameObject("/Contents")] = ArrayObject([Reference(self.opening), *own, Reference(stamp)])
        page[NameObject("/Parent")] = Reference(self.page_tree)
        fonts = page["/Resources"].setdefault(NameObject("/Font"), DictionaryObject()).get_object()
        fonts[NameObject("/Binder")] = Reference(self.font)
        return stamp

    def _link_inside(self, annotation: Any) -> None:
        address = annotation["/A"].get("/URI", "") if "/A" in annotation else ""
        if address.startswith(_LINK):
            page, _stamp = self.pages[int(address.removeprefix(_LINK))]
            del annotation["/A"]
            annotation.pop("/Contents", None)
            annotation[NameObject("/Dest")] = ArrayObject([Reference(page), NameObject("/Fit")])

    def _write_bookmarks(self, bookmarks: list[_Bookmark], parent: int) -> str:
        """Returns the entries by which the parent points to them."""
        numbers = [self.file.reserve() for _bookmark in bookmarks]
        for i, (number, bookmark) in enumerate(zip(numbers, bookmarks, strict=True)):
            entries = [f"/Title <feff{bookmark.title.encode('utf-16-be', 'replace').hex()}> /Parent {parent} 0 R"]
            entries += [f"/Prev {numbers[i - 1]} 0 R"] if i else []
            entries += [f"/Next {later} 0 R" for later in numbers[i + 1 : i + 2]]
            if bookmark.below:
                entries += [f"/Count -{len(bookmark.below)}", self._write_bookmarks(bookmark.below, number)]
            self.file.write(number, f"<< {' '.join(entries)} /Dest [{bookmark.page} 0 R /Fit] >>")
        return f"/First {numbers[0]} 0 R /Last {numbers[-1]} 0 R" if numbers else ""


def _bookmarks(outline: list[Any], copying: Copying) -> list[_Bookmark]:
    found: list[_Bookmark] = []
    for item in outline:
        if isinstance(item, list):
            found[-1].below = _bookmarks(item, copying)
        else:
            found.append(_Bookmark(str(item.title), copying.number_of(item.raw_get("/Page"))))
    return found
