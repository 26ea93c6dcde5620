"""What the HTML and the PDF exporter share."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, ClassVar

from nbconvert.exporters import TemplateExporter

from calc.report.office import logo_file, search_path
from calc.report.outline import Outline, outline


class ReportExporter(TemplateExporter):
    """Exports an executed notebook. Its resources may name a `logo`, and an `imprint` to print instead of its own."""

    pandoc_writer: ClassVar[str]

    def __init__(self, config: Any = None, templates: Path | None = None, **kw: Any) -> None:
        self.templates = templates
        super().__init__(config, template_paths=search_path(templates), **kw)

    def report_filters(self) -> dict[str, Any]:
        raise NotImplementedError

    def typeset(self, report: Outline) -> bytes:
        raise NotImplementedError

    def _init_preprocessors(self) -> None:
        """None: a report is made from the records as they are, whatever a user's nbconvert settings say."""
        self._preprocessors = []

    def default_filters(self) -> Iterator[tuple[str, Any]]:
        yield from self.report_filters().items()

    def _create_environment(self) -> Any:
        environment = super()._create_environment()
        environment.trim_blocks = environment.lstrip_blocks = True
        environment.autoescape = self.pandoc_writer == "html"
        return environment

    def from_notebook_node(self, nb: Any, resources: Any = None, **kw: Any) -> tuple[Any, Any]:
        resources = self._init_resources(resources)
        about = resources["metadata"]
        logo = logo_file(resources.get("logo"), self.templates)
        folder = Path(about.get("path") or ".")
        report = outline(
            nb, folder, about["name"], self.pandoc_writer, logo, bool(self.templates), resources.get("imprint")
        )
        return self.typeset(report), resources
