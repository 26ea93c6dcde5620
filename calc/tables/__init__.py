"""Tables as people save them, CSV or XLSX: one reader for member tables and for data tables."""

from calc.tables.finding import read_table
from calc.tables.table import Table


def as_spreadsheet_text(text: str) -> str:
    """For a CSV file: text that a spreadsheet would take for a formula gets an apostrophe in front."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) or text.startswith(("\t", "\r")) else text


__all__ = ["Table", "as_spreadsheet_text", "read_table"]
