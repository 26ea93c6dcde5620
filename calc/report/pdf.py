"""The PDF report."""

from typing import Any

from traitlets import default

from calc.report.exporter import ReportExporter
from calc.report.typst_pdf import TypstProject


class PdfReport(ReportExporter):
    export_from_notebook = "calcbook PDF"
    output_mimetype = "application/pdf"
    pandoc_writer = "typst-smart"

    def __init__(self, config: Any = None, **kw: Any) -> None:
        self.project = TypstProject()
        super().__init__(config, **kw)

    @default("file_extension")
    def _file_extension_default(self) -> str:
        return ".pdf"

    @default("template_file")
    def _template_file_default(self) -> str:
        return "pdf/report.typ.j2"

    def report_filters(self) -> dict[str, Any]:
        return self.project.filters

    def from_notebook_node(self, nb: Any, resources: Any = None, **kw: Any) -> tuple[Any, Any]:
        source, resources = super().from_notebook_node(nb, resources, **kw)
        return self.project.compile(source), resources
