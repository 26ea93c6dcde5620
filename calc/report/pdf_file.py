"""A PDF that is written object by object. pypdf's writer keeps all in memory, which 500 reports would outgrow."""

import io
from typing import Any

from pypdf.generic import IndirectObject


class PdfFile:
    def __init__(self) -> None:
        self._file = io.BytesIO(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")
        self._file.seek(0, io.SEEK_END)
        self._offsets: list[int] = []

    def reserve(self) -> int:
        self._offsets.append(0)
        return len(self._offsets)

    def write(self, number: int, content: Any) -> int:
        """`content` is PDF source, or an object of pypdf."""
        self._offsets[number - 1] = self._file.tell()
        self._file.write(b"%d 0 obj\n" % number)
        if isinstance(content, str):
            self._file.write(content.encode("ascii"))
        else:
            content.write_to_stream(self._file)
        self._file.write(b"\nendobj\n")
        return number

    def write_stream(self, number: int, source: str) -> int:
        return self.write(number, f"<< /Length {len(source)} >>\nstream\n{source}\nendstream")

    def finish(self, catalogue: int) -> bytes:
        start, size = self._file.tell(), len(self._offsets) + 1
        entries = b"".join(b"%010d 00000 n \n" % offset for offset in self._offsets)
        self._file.write(b"xref\n0 %d\n0000000000 65535 f \n%s" % (size, entries))
        self._file.write(b"trailer\n<< /Size %d /Root %d 0 R >>\nstartxref\n%d\n%%%%EOF\n" % (size, catalogue, start))
        return self._file.getvalue()


class Reference(IndirectObject):
    """To an object of the file being written."""

    def __init__(self, number: int) -> None:
        super().__init__(number, 0, None)

    def get_object(self) -> "Reference":
        return self


class Copying:
    """Copies objects of another PDF, and all that they refer to, under new numbers."""

    def __init__(self, target: PdfFile) -> None:
        self.target = target
        self._numbers: dict[int, int] = {}
        self._waiting: list[IndirectObject] = []

    def number_of(self, original: IndirectObject) -> int:
        if original.idnum not in self._numbers:
            self._numbers[original.idnum] = self.target.reserve()
            self._waiting.append(original)
        return self._numbers[original.idnum]

    def finish(self) -> None:
        while self._waiting:
            original = self._waiting.pop()
            self.target.write(self._numbers[original.idnum], self._renumbered(original.get_object()))

    def _renumbered(self, item: Any) -> Any:
        if type(item) is IndirectObject:
            return Reference(self.number_of(item))
        if isinstance(item, dict):
            dict.update(item, {key: self._renumbered(value) for key, value in dict.items(item)})
        elif isinstance(item, list):
            item[:] = map(self._renumbered, item)
        return item
