"""The kinds that a parameters cell may name."""

from pathlib import Path
from typing import Literal, Optional

from calc.materials import sia
from calc.sheet.inputs.compounds import Either, Pair, Record
from calc.sheet.inputs.scalars import Choice, Measure, NotNegative, Positive

Number = Measure("a number")
Count = Measure("a whole number", whole=True)
Ratio = Measure("a ratio")
Strain = Measure("a strain", ("‰",))
Angle = Measure("an angle", ("deg",))
Length = Measure("a length", ("mm", "m"))
PerLength = Measure("a number per length", ("1/m", "rad/m", "mrad/m"))
Area = Measure("an area", ("mm^2", "m^2"))
AreaPerWidth = Measure("an area per width", ("mm^2/m",))
SectionModulus = Measure("a section modulus", ("mm^3", "m^3"))
SecondMoment = Measure("a second moment of area", ("mm^4", "m^4"))
Force = Measure("a force", ("kN", "MN"))
LineLoad = Measure("a force per length", ("kN/m",))
AreaLoad = Measure("an area load", ("kN/m^2",))
UnitWeight = Measure("a unit weight", ("kN/m^3",))
Stress = Measure("a stress", ("MPa", "GPa"))
Moment = Measure("a moment", ("kNm",))
MomentPerWidth = Measure("a moment per width", ("kNm/m",))
Point = Pair(Measure("a length", ("m", "mm")))
Concrete = Choice(sia.CONCRETES)
Steel = Choice(sia.STEELS)
Strand = Choice(sia.STRANDS)
File = Path

__all__ = [
    "Angle", "Area", "AreaLoad", "AreaPerWidth", "Concrete", "Count", "Either", "File", "Force", "Length", "LineLoad",
    "Literal", "Measure", "Moment", "MomentPerWidth", "NotNegative", "Number", "Optional", "PerLength", "Point",
    "Positive", "Ratio", "Record", "SecondMoment", "SectionModulus", "Steel", "Strain", "Strand", "Stress",
    "UnitWeight",
]  # fmt: skip
