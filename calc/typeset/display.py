"""Records as a notebook shows them. The HTML report uses the same macros and the same styles."""

import base64
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, pass_context
from markupsafe import Markup, escape

from calc.language import _
from calc.resources import TEMPLATES
from calc.typeset import prose, tree
from calc.typeset.layout import width
from calc.typeset.mathml import mathml
from calc.typeset.plain import plain
from calc.typeset.statement import chains, is_bare_value, laid_out
from calc.units.digits import grouped, utilisation_text


def _html_prose(text: prose.Text) -> Markup:
    return Markup("").join(escape(p) if isinstance(p, str) else Markup(mathml(p)) for p in prose.split(text))


def data_address(content: str | bytes, media_type: str) -> str:
    encoded = base64.b64encode(content.encode() if isinstance(content, str) else content).decode()
    return f"data:{media_type};base64,{encoded}"


@cache
def maths_font() -> str:
    return data_address((TEMPLATES / "fonts" / "STIXTwoMath.woff2").read_bytes(), "font/woff2")


def _cell_text(node: tree.Math | None) -> str | None:
    """A table cell as plain text, which is far lighter than a formula; None if it needs to be one."""
    match node:
        case None:
            return "–"
        case ["num", digits, unit] if "e" not in digits:
            return grouped(digits) + ("" if unit in ("", "°") else "\u00a0") + unit
    return None


COMMON_FILTERS: dict[str, Any] = {
    # Asking for the context keeps Jinja from translating a literal once, when it compiles the template.
    "t": pass_context(lambda _context, message: _(message)),
    "choice": pass_context(lambda _context, word: _(word).replace("_", " ")),
    "laid_out": laid_out,
    "is_bare_value": is_bare_value,
    "is_long": lambda entry: sum(map(width, entry["shown"])) > 24 or any(width(item) > 14 for item in entry["shown"]),
    "utilisation": utilisation_text,
    "symbol": tree.symbol,
    "width": width,
    "as_text": prose.text,
    "cell_text": _cell_text,
    "plain_text": lambda text: prose.plain_text(text, translate=True),
}
HTML_FILTERS = COMMON_FILTERS | {
    "math": lambda node, display=False: Markup(mathml(node, display)),
    "prose": _html_prose,
    "data_address": data_address,
}


@cache
def notebook_template() -> Any:
    environment = Environment(loader=FileSystemLoader(TEMPLATES), autoescape=True, trim_blocks=True, lstrip_blocks=True)
    environment.filters.update(HTML_FILTERS)
    return environment.get_template("html/cell.html.j2")


def as_html(records: list[dict[str, Any]]) -> str:
    has_inputs = any(record["kind"] == "inputs" for record in records)
    return str(notebook_template().render(records=records, font=maths_font() if has_inputs else ""))


def as_text(records: list[dict[str, Any]]) -> str:
    return "\n".join(map(_text, records))


def _text(record: dict[str, Any]) -> str:
    if "sides" not in record:
        return prose.plain_text(record.get("text") or record.get("caption") or prose.text(record["kind"]))
    statement = "; ".join(plain(tree.row(*chain)) for chain in chains(record))
    verdict = {True: ": satisfied", False: ": not satisfied", None: ""}[record.get("passed")]
    return statement + verdict
