"""Pages about many members: the index and the binder."""

from collections import Counter
from pathlib import Path
from typing import Any
from urllib.parse import quote

from jinja2 import Environment, FileSystemLoader

from calc import __version__
from calc.language import N_, current_language
from calc.report.blocks import image_file
from calc.report.office import logo_file, search_path
from calc.sheet.inputs.declaration import texts_of
from calc.typeset.display import HTML_FILTERS

STATUS_WORDS = {
    "pass": N_("satisfied"),
    "fail": N_("not satisfied"),
    "refused": N_("input refused"),
    "error": N_("error"),
}
_URGENCY = ("fail", "error", "refused", "pass")


def render(template: str, filters: dict[str, Any], templates: Path | None, **content: Any) -> str:
    loader = FileSystemLoader(search_path(templates))
    environment = Environment(
        loader=loader, autoescape=template.startswith("html/"), trim_blocks=True, lstrip_blocks=True
    )
    environment.filters.update(filters)
    return (
        environment.get_template(template).render(language=current_language(), version=__version__, **content).lstrip()
    )


def _content(
    members: list[dict[str, Any]], document: dict[str, Any], logo: Path | None, templates: Path | None
) -> dict[str, Any]:
    counts, picture = Counter(member["status"] for member in members), logo_file(logo, templates)
    return {
        "members": members,
        "by_urgency": sorted(
            members, key=lambda member: (_URGENCY.index(member["status"]), -(member["utilisation"] or 0))
        ),
        "counts": {status: counts[status] for status in _URGENCY if counts[status]},
        "words": STATUS_WORDS,
        "document": texts_of(document),
        "logo": picture and image_file(picture),
    }


def index(members: list[dict[str, Any]], document: dict[str, Any], logo: Path | None, templates: Path | None) -> bytes:
    filters = HTML_FILTERS | {"in_address": lambda name: quote(name, safe="")}
    return render("html/index.html.j2", filters, templates, **_content(members, document, logo, templates)).encode()


def binder(
    members: list[dict[str, Any]], document: dict[str, Any], output: Path, logo: Path | None, templates: Path | None
) -> bytes:
    from calc.report.binder import Binder
    from calc.report.typst_pdf import TypstProject

    pages = Binder()
    bound = [
        member | {"start": pages.add(output / member["folder"] / "report.pdf", f"{member['id']}: {member['title']}")}
        if member["folder"]
        else member
        for member in members
    ]
    project = TypstProject()
    content = _content(bound, document, logo, templates)
    front = project.compile(render("pdf/binder.typ.j2", project.filters, templates, **content))
    return pages.finish(front)
