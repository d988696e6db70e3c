import os
from random import Random

import numpy as np
import pytest

from benchmarks.beams import by_pynite
from members.analysis.beam import Loading, analyse, stations_of
from members.analysis.buckling import critical_factor


def solved(length, supports, loading, **more):
    at = stations_of(sorted({0, length, *supports}), [a for a, _force in loading.points])
    return at, analyse(length, supports, [loading], at, **more)


def test_closed_forms():
    q, l = 10, 5000
    _at, simple = solved(l, [0, l], Loading([(0, l, q)]))
    assert (simple.M.max(), simple.V.max(), simple.w.max()) == pytest.approx(
        (q * l**2 / 8, q * l / 2, 5 * q * l**4 / 384)
    )
    _at, two = solved(2 * l, [0, l, 2 * l], Loading([(0, 2 * l, q)]))
    assert (*two.R[0], two.M.min()) == pytest.approx((3 / 8 * q * l, 10 / 8 * q * l, 3 / 8 * q * l, -q * l**2 / 8))
    _at, built_in = solved(l, [0], Loading(points=[(l, 1000)]), is_fixed=True)
    assert (built_in.M.min(), built_in.V.min(), built_in.w.max()) == pytest.approx((-1000 * l, 1000, 1000 * l**3 / 3))


def test_a_load_on_a_support_goes_straight_into_it():
    _at, found = solved(4000, [0, 4000], Loading(points=[(0, 5), (4000, 7)]))
    assert (list(found.R[0]), abs(found.V).max(), abs(found.M).max()) == (pytest.approx([5, 7]), 0, 0)


@pytest.mark.parametrize("seed", range(max(int(os.environ.get("PROPERTY_CASES", 40)) // 4, 1)))
def test_random_beams_agree_with_pynite(seed):
    random = Random(seed)
    spans = [random.randrange(1000, 7000, 50) for _ in range(random.randint(1, 5))]
    supports = list(np.cumsum([random.choice([0, 1200]), *spans]).astype(float))
    length = supports[-1] + random.choice([0, 900])
    lines = [(*sorted(random.uniform(0, length) for _end in "ab"), random.uniform(-5, 30)) for _ in range(3)]
    loading = Loading(lines, [(random.uniform(0, length), random.uniform(-1e4, 5e4)) for _ in range(2)])
    at, found = solved(length, supports, loading)
    smooth = np.flatnonzero(np.isin(at.x, at.x[~at.after], invert=True))[1::7]
    theirs = by_pynite(length, supports, loading, at.x[smooth])
    for ours, peer in zip(
        (found.M[0, smooth], found.V[0, smooth], found.w[0, smooth], found.R[0]), theirs, strict=True
    ):
        assert ours == pytest.approx(peer, abs=1e-6 * abs(peer).max())


@pytest.mark.parametrize(
    ("shape", "C_1"),
    [
        (lambda s: 1 + 0 * s, 1),
        (lambda s: 4 * s * (1 - s), 1.127),
        (lambda s: 1 - abs(2 * s - 1), 1.348),
        (lambda s: s, 1.77),
    ],
)
def test_the_critical_moment_without_warping_has_the_textbooks_factors(shape, C_1):
    """Timoshenko and Gere, Theory of Elastic Stability: 28.3/8π, 16.94/4π and 5.56/π."""
    x, EI, GI = np.linspace(0, 6000, 81), 1.6e12, 2.3e10
    factor = critical_factor(x, 1e6 * shape(x / 6000), np.zeros(80), 0, EI, GI, 0)
    assert 1e6 * factor == pytest.approx(C_1 * np.pi / 6000 * np.sqrt(EI * GI), rel=0.003)
