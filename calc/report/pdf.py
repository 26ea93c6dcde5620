"""The PDF report."""

from functools import cached_property
from typing import Any

from traitlets import default

from calc.report.exporter import ReportExporter
from calc.report.outline import Outline
from calc.report.typst_pdf import TypstProject


class PdfReport(ReportExporter):
    output_mimetype = "application/pdf"
    pandoc_writer = "typst-smart"

    @cached_property
    def project(self) -> TypstProject:
        return TypstProject()

    @default("template_file")
    def _template_file_default(self) -> str:
        return "pdf/report.typ.j2"

    def report_filters(self) -> dict[str, Any]:
        return self.project.filters

    def typeset(self, report: Outline) -> bytes:
        self.project.files |= report.attachments
        return self.project.compile(self.template.render(report=report))
