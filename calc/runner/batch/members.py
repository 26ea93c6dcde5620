"""A member of a batch, and the name of its folder."""

import hashlib
import re
import unicodedata
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from calc.errors import InputError
from calc.runner.catalogue import Notebook

MAX_MEMBERS = 10_000
BATCH_FILES = ("summary.csv", "summary.xlsx", "index.html", "binder.pdf")
_DEVICES = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|com[0-9¹²³]|lpt[0-9¹²³]) *(\..*)?", re.IGNORECASE)
_LONGEST_NAME = 60


@dataclass(frozen=True)
class Member:
    id: str
    notebook: Notebook | None  # None if it was not found, which `faults` then says
    place: str  # where the member is written down
    parameters: dict[str, Any] = field(default_factory=dict)
    note: str = ""
    cells: dict[str, str] = field(default_factory=dict)  # the table cell of each parameter
    faults: tuple[str, ...] = ()

    @property
    def folder_name(self) -> str:
        """The id itself if that is a harmless name on every system; otherwise a likeness with a checksum."""
        name = re.sub(r'[<>:"/\\|?*\x00-\x1f\x7f]', "_", unicodedata.normalize("NFC", self.id))
        name = name[:_LONGEST_NAME].strip(". ")
        if _DEVICES.fullmatch(name) or name.casefold() in BATCH_FILES:
            name = f"_{name}"
        if name == unicodedata.normalize("NFC", self.id):
            return name
        return f"{name or '_'}-{hashlib.sha256(self.id.encode()).hexdigest()[:6]}"


@dataclass(frozen=True)
class Batch:
    members: list[Member]
    document: dict[str, Any] = field(default_factory=dict)
    logo: Path | None = None
    templates: Path | None = None

    def __post_init__(self) -> None:
        if len(self.members) > MAX_MEMBERS:
            raise InputError(f"more than {MAX_MEMBERS} members in one batch")
        first: dict[str, Member] = {}
        faults = []
        for member in self.members:
            keys = {unicodedata.normalize("NFC", name).casefold() for name in (member.id, member.folder_name)}
            twin = next((first[key] for key in keys if key in first), None)
            if twin:
                faults.append(
                    f"{member.place}: the id {member.id} repeats {twin.id} ({twin.place}); letter case does not count"
                )
            first |= dict.fromkeys(keys, member)
        if faults:
            raise InputError(*faults)
