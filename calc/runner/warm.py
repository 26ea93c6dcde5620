"""Loading once, in the parent, what every forked worker would otherwise load for itself."""

from calc.runner import workers


def preload(formats: tuple[str, ...] = ()) -> None:
    if workers.START_METHOD != "fork":
        return
    import calc.figures.export  # noqa: F401
    import calc.notebook  # noqa: F401
    import calc.sheet.derivation  # noqa: F401
    from calc.runner.member import exporter
    from calc.typeset.display import as_html

    as_html([])
    for file_format in formats:
        exporter(file_format).template  # noqa: B018
