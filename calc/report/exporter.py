"""What the HTML and the PDF exporter share."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, ClassVar

from nbconvert.exporters import TemplateExporter
from traitlets import default

from calc.report.outline import outline
from calc.resources import TEMPLATES


class ReportExporter(TemplateExporter):
    pandoc_writer: ClassVar[str]

    def report_filters(self) -> dict[str, Any]:
        raise NotImplementedError

    @default("template_paths")
    def _template_paths(self, prune: bool = True, root_dirs: Any = None) -> list[str]:
        return [str(TEMPLATES)]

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
        resources["report"] = outline(nb, Path(about.get("path") or "."), about["name"], self.pandoc_writer)
        return self.template.render(resources=resources).lstrip(), resources
