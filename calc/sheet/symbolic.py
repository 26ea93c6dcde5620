"""sympy expressions as Python source, the form in which they are both printed and evaluated."""

from typing import Any

import sympy
from sympy.core.function import AppliedUndef
from sympy.printing.str import StrPrinter


class _SourcePrinter(StrPrinter):
    def __init__(self, for_numbers: bool) -> None:
        super().__init__({"full_prec": False})
        self.for_numbers = for_numbers

    def _print_Symbol(self, symbol: Any) -> str:
        return "lambda_" if symbol.name == "lambda" else str(symbol.name)

    def _print_Function(self, function: Any) -> str:
        if isinstance(function, AppliedUndef) and all(argument.is_Symbol for argument in function.args):
            return str(function.func.__name__)
        return str(super()._print_Function(function))

    def _print_Exp1(self, _constant: Any) -> str:
        return "exp(1)"

    def _print_MatrixBase(self, matrix: Any) -> str:
        return str(self._print(list(matrix) if matrix.cols == 1 else matrix.tolist()))

    def _print_Subs(self, substitution: Any) -> str:
        pairs = [part for pair in zip(substitution.variables, substitution.point, strict=True) for part in pair]
        return f"Subs({self.stringify([substitution.expr, *pairs], ', ')})"

    def _print_Piecewise(self, piecewise: Any) -> str:
        *cases, last = piecewise.args
        if not self.for_numbers:
            return str(self._print([[case.expr, case.cond] for case in piecewise.args]))
        choices = "".join(f"{self._print(case.expr)} if {self._print(case.cond)} else " for case in cases)
        return f"({choices}{self._print(last.expr)})"

    def _print_Add(self, total: Any, order: str | None = None) -> str:
        """Begins with a positive term where there is one: l - x, not -x + l."""
        terms = total.as_ordered_terms()
        first = next((term for term in terms if not term.could_extract_minus_sign()), terms[0])
        terms.remove(first)
        return str(super()._print_Add(sympy.Add(first, *terms, evaluate=False), order="none"))


def python_source(expression: Any, for_numbers: bool = False) -> str:
    return str(_SourcePrinter(for_numbers).doprint(expression))
