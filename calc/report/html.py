"""The HTML report: one file, with its font, figures and data inside."""

from typing import Any

from traitlets import default

from calc.report.exporter import ReportExporter
from calc.report.outline import Outline
from calc.typeset.display import HTML_FILTERS, maths_font


class HtmlReport(ReportExporter):
    output_mimetype = "text/html"
    pandoc_writer = "html"

    @default("template_file")
    def _template_file_default(self) -> str:
        return "html/report.html.j2"

    def report_filters(self) -> dict[str, Any]:
        return HTML_FILTERS

    def typeset(self, report: Outline) -> bytes:
        return str(self.template.render(report=report, font=maths_font())).lstrip().encode()
