"""What is known of a concrete, a reinforcing steel and a strand. `clauses` says where each value comes from."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from calc.units import Quantity


@dataclass(frozen=True)
class Grade:
    name: str
    clauses: Mapping[str, str] = field(repr=False, compare=False)

    def __str__(self) -> str:
        return self.name


@dataclass(frozen=True)
class ConcreteClass(Grade):
    f_ck: Quantity
    f_cd: Quantity
    f_ctm: Quantity
    tau_cd: Quantity


@dataclass(frozen=True)
class SteelGrade(Grade):
    f_sk: Quantity
    f_sd: Quantity
    E_s: Quantity


@dataclass(frozen=True)
class StrandGrade(Grade):
    f_pk: Quantity
    f_p01k: Quantity
    f_pd: Quantity
    E_p: Quantity
