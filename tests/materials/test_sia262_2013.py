import pytest

from calc.materials import sia


@pytest.mark.parametrize("concrete", sia.CONCRETES.values(), ids=str)
def test_tabulated_values_are_the_rounded_formulas(concrete):
    f_ck = concrete.f_ck.m_as("MPa")
    assert f_ck == int(concrete.name[1:3])
    assert concrete.f_cd.m_as("MPa") == pytest.approx(min(1, (30 / f_ck) ** (1 / 3)) * f_ck / 1.5, abs=0.25)
    assert concrete.f_ctm.m_as("MPa") == pytest.approx(0.3 * f_ck ** (2 / 3), abs=0.05)
    assert concrete.tau_cd.m_as("MPa") == pytest.approx(0.2 * f_ck**0.5, abs=0.025)


def test_design_strengths_of_steel_follow_from_the_partial_factor():
    pairs = [(sia.B500B.f_sd, sia.B500B.f_sk), *((strand.f_pd, strand.f_p01k) for strand in sia.STRANDS.values())]
    for design, characteristic in pairs:
        assert design.m == pytest.approx(characteristic.m / 1.15, abs=2.5)
