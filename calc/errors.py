"""The two ways in which a calculation stops: its input is refused, or it is itself at fault."""

import difflib
from collections.abc import Iterable


class CalcbookError(Exception):
    def _render_traceback_(self) -> list[str]:
        """IPython shows this in place of a traceback."""
        return str(self).splitlines()


class InputError(CalcbookError):
    """Input that cannot be calculated. Each fault reads "parameter: cause"."""

    @property
    def faults(self) -> list[str]:
        return list(self.args)

    def __str__(self) -> str:
        return "\n".join(self.args)


class CalculationError(CalcbookError):
    """A mistake in a notebook, or a solver that found no answer."""


def nearest(name: str, known: Iterable[str], count: int = 1) -> list[str]:
    """The known names most like `name`; one that differs only in case or underscores comes first."""

    def likeness(candidate: str) -> list[float]:
        typed = name[:100]
        pairs = [(typed.casefold().replace("_", ""), candidate.casefold().replace("_", "")), (typed, candidate)]
        return [difflib.SequenceMatcher(None, a, b).ratio() for a, b in pairs]

    return sorted(known, key=likeness, reverse=True)[:count]


def unknown(name: str, known: Iterable[str], what: str = "parameter") -> str:
    hint = "".join(f"; the nearest is {match}" for match in nearest(name, known))
    return f"{name}: unknown {what}{hint}"
