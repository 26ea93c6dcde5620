"""The HTML report: one file, with its font and figures inside."""

from typing import Any

from traitlets import default

from calc.report.exporter import ReportExporter
from calc.typeset.display import HTML_FILTERS, maths_font


class HtmlReport(ReportExporter):
    export_from_notebook = "calcbook HTML"
    output_mimetype = "text/html"
    pandoc_writer = "html"

    @default("file_extension")
    def _file_extension_default(self) -> str:
        return ".html"

    @default("template_file")
    def _template_file_default(self) -> str:
        return "html/report.html.j2"

    def report_filters(self) -> dict[str, Any]:
        return HTML_FILTERS

    def from_notebook_node(self, nb: Any, resources: Any = None, **kw: Any) -> tuple[Any, Any]:
        return super().from_notebook_node(nb, {**(resources or {}), "font": maths_font()}, **kw)
