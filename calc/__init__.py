"""calcbook: hand calculations for reinforced and prestressed concrete."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from calc.errors import CalculationError, InputError

if TYPE_CHECKING:
    from calc.api import Check, Result, batch, run

__version__ = "0.1.0"
__all__ = ["CalculationError", "Check", "InputError", "Result", "batch", "run"]


def __getattr__(name: str) -> Any:
    # On first use, so that the command line starts without numpy and pint.
    if name in __all__:
        return getattr(import_module("calc.api"), name)
    raise AttributeError(f"module 'calc' has no attribute {name!r}")
