"""Materials and factors. Whatever depends on the edition of the standard is in that edition's module."""

from calc.materials import sia262_2013 as sia

__all__ = ["sia"]
