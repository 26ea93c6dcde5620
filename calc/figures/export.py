"""A drawing as the SVG of a figure record."""

import io
import re
import sys
from typing import Any

from matplotlib.backends.backend_svg import RendererSVG

from calc.figures.drawing import Drawing


def as_svg(drawing: Any) -> dict[str, Any]:
    """The SVG, its width in points, and the number of labels that found no free place."""
    overlaps, bounds = 0, "tight"
    figure = drawing.figure
    if isinstance(drawing, Drawing):
        renderer = RendererSVG(figure.bbox.width, figure.bbox.height, io.StringIO())
        overlaps = drawing.finish(renderer)
        bounds = figure.get_tightbbox(renderer).padded(0.03)
    elif "matplotlib.pyplot" in sys.modules:
        sys.modules["matplotlib.pyplot"].close(figure)  # or Jupyter would show it a second time
    file = io.StringIO()
    metadata = dict.fromkeys(("Date", "Creator", "Format", "Type"))
    figure.savefig(file, format="svg", bbox_inches=bounds, metadata=metadata, transparent=True, dpi=200)
    svg = file.getvalue()
    svg = re.sub(r"\s*\n\s*", " ", re.sub(r"<!--.*?-->", "", svg[svg.index("<svg") :], flags=re.DOTALL))
    svg = re.sub(r' d="[^"]*"', lambda path: re.sub(r"(\.\d\d)\d+", r"\1", path[0]), svg)
    return {"svg": svg, "width": float(re.findall(r'width="([\d.]+)pt"', svg)[0]), "overlaps": overlaps}
