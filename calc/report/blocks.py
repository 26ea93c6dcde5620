"""An executed notebook as a flat list of blocks: its records, its Markdown, and whatever else it shows."""

import base64
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, TypeAlias
from urllib.parse import unquote

from calc.errors import CalculationError
from calc.language import _
from calc.report import markdown
from calc.sheet.records import MIME

Block: TypeAlias = dict[str, Any]

IMAGE_TYPES = {
    "svg": "image/svg+xml",
    "png": "image/png",
    "jpg": "image/jpeg",
    "jpeg": "image/jpeg",
    "gif": "image/gif",
}
_STRUCTURE = re.compile(
    r"(?P<fence>^(?:```|~~~).*?^(?:```|~~~))|^(?P<level>\#{1,6})[ ]+(?P<heading>[^\n]+)"
    r"|!\[(?P<alt>[^\]\n]*)\]\((?!https?:)<?(?P<target>[^)\n\"]+?)>?(?:[ ]+\"[^\n\"]*\")?\)",
    re.MULTILINE | re.DOTALL,
)


def image_block(content: bytes, extension: str, alt: str = "") -> Block:
    return {
        "kind": "image",
        "content": content,
        "extension": extension,
        "media_type": IMAGE_TYPES[extension],
        "alt": alt,
    }


def image_file(path: Path, alt: str = "") -> Block:
    extension = path.suffix[1:].lower()
    if extension not in IMAGE_TYPES or not path.is_file():
        raise CalculationError(f"the picture {path} is missing, or is not one of {', '.join(IMAGE_TYPES)}")
    return image_block(path.read_bytes(), extension, alt)


def blocks_of(notebook: Any, folder: Path) -> Iterator[Block]:
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            text = "\n\n".join(map(_, paragraphs(cell.source)))
            yield from _markdown_blocks(text, cell.get("attachments", {}), folder)
        for output in cell.get("outputs", []):
            yield from _output_blocks(output, folder)


def paragraphs(source: str) -> list[str]:
    """The units in which a Markdown cell is translated."""
    return source.strip().split("\n\n")


def _markdown_blocks(text: str, attachments: dict[str, Any], folder: Path) -> Iterator[Block]:
    if "```" not in text and "$$" not in text:  # Jupyter sets these environments without dollar signs
        text = re.sub(r"(?s)\\begin\{(equation|align)(\*?)\}.*?\\end\{\1\2\}", r"$$\g<0>$$", text)
    position = 0
    for match in _STRUCTURE.finditer(text):
        if match["fence"]:
            continue
        if before := text[position : match.start()].strip():
            yield {"kind": "markdown", "source": before}
        position = match.end()
        if match["heading"]:
            yield {"kind": "heading", "level": len(match["level"]), "source": match["heading"].strip()}
        elif (target := unquote(match["target"])).startswith("attachment:"):
            picture = _image_in(attachments.get(target.removeprefix("attachment:"), {}), pasted=True)
            if picture is None:
                raise CalculationError(f"the pasted picture {target} is missing from its cell")
            yield picture | {"alt": match["alt"]}
        else:
            yield image_file(folder / target, match["alt"])
    if rest := text[position:].strip():
        yield {"kind": "markdown", "source": rest}


def _image_in(data: dict[str, Any], pasted: bool = False) -> Block | None:
    for extension, media_type in IMAGE_TYPES.items():
        if media_type in data:
            is_text = extension == "svg" and (not pasted or data[media_type].lstrip().startswith("<"))
            data = {media_type: re.sub(r"<metadata>.*?</metadata>", "", data[media_type], flags=re.DOTALL)}  # its date
            return image_block(data[media_type].encode() if is_text else base64.b64decode(data[media_type]), extension)
    return None


def _output_blocks(output: Any, folder: Path) -> Iterator[Block]:
    data = output.get("data", {})
    if MIME in data:
        yield from (dict(record) for record in data[MIME]["records"] if not record.get("is_empty"))
    elif "text/markdown" in data:
        yield from _markdown_blocks(data["text/markdown"], {}, folder)
    elif "text/latex" in data:
        formula = re.sub(r"^\s*(\$+|\\\[)|(\$+|\\\])\s*$|\\displaystyle", "", data["text/latex"])
        yield {"kind": "markdown", "source": f"$${' '.join(formula.split())}$$"}
    elif picture := _image_in(data):
        yield picture
    elif "text/html" in data:
        yield {"kind": "markdown", "source": markdown.from_html(data["text/html"])}
    elif output.get("name") == "stdout":
        yield {"kind": "verbatim", "content": output["text"].rstrip()}
    elif "text/plain" in data and not re.match(r"\[?<.*>\]?$", data["text/plain"], re.DOTALL):
        yield {"kind": "verbatim", "content": data["text/plain"]}
