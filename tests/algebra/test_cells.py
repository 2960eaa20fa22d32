"""Cells and exact signs, against evaluation on a grid and against known cases."""

import itertools
import random

import pytest
import sympy
from flint import fmpq, fmpq_mpoly_ctx, fmpq_poly

from nacal.algebra.cells import cells
from nacal.algebra.groebner import Budget
from nacal.algebra.signs import ball, roots_over_q, sign_at, with_samples
from nacal.scalars.balls import precision

_, c, b, a = fmpq_mpoly_ctx.get(("p", 4), "lex").gens()


def root(*coefficients):
    return with_samples(roots_over_q(fmpq_poly(list(coefficients))))[-2]


def test_samples_separate_roots_that_nearly_meet():
    close = fmpq_poly([-2, 0, 1]) * fmpq_poly([-(2 * 10**60 + 1), 0, 10**60]) * fmpq_poly([0, 1])
    samples = with_samples(roots_over_q(close))
    assert len(samples) == 11
    assert all(ball(x, 500) < ball(y, 500) for x, y in itertools.pairwise(samples))


def test_a_sign_is_exact_at_an_algebraic_point():
    point = {3: root(-2, 0, 1), 2: root(-3, 0, 1), 1: root(-6, 0, 1)}
    tiny = fmpq(1, 10**50)
    assert [sign_at(Budget(), a * b - c + k * tiny, point) for k in (-1, 0, 1)] == [-1, 0, 1]


@pytest.mark.parametrize(
    ("polynomials", "expected"),
    [
        ([a**2 + b**2], {(0,), (1,)}),
        ([(a**2 - 2) ** 2 + (b**2 - a) ** 2], {(0,), (1,)}),  # only at irrational points
        ([a**2 + b**2 - 1, a + b - 2], {(-1, -1), (0, -1), (1, -1), (1, 0), (1, 1)}),
    ],
)
def test_known_signs(polynomials, expected):
    assert set(cells(Budget(), polynomials, {})) == expected


def test_a_polynomial_may_vanish_on_a_whole_line():
    found = set(cells(Budget(), [a * c - b, a, b, c], {}))
    assert {signs for signs in found if signs[1:3] == (0, 0)} == {(0, 0, 0, s) for s in (-1, 0, 1)}


@pytest.mark.parametrize("constant", [sympy.sqrt(10), sympy.pi])
def test_a_constant_is_no_variable(constant):
    found = cells(Budget(), [b - a, b - 3], {3: constant})
    assert found == [(-1, -1), (-1, 0), (-1, 1), (0, 1), (1, 1)]


@pytest.mark.parametrize("seed", range(8))
def test_no_signs_on_a_grid_are_missed(seed):
    draw = random.Random(seed)
    terms = [a, b, c, a * b, a * c, b * b, a**0]
    drawn = (sum(draw.choice([-1, 1]) * t for t in draw.sample(terms, 3)) for _ in range(2))
    polynomials = [f for p in drawn for f in Budget().factors(p)]
    found = set(cells(Budget(), polynomials, {}))
    for point in itertools.product(range(-2, 3), repeat=3):
        values = (p(0, *point) for p in polynomials)
        assert tuple(int(v > 0) - int(v < 0) for v in values) in found


@pytest.mark.parametrize("coefficients", [[-2, 0, 1], [-2, 4 * 10**20, -2 * 10**40, 0, 0, 0, 1]])
def test_a_root_is_refined_to_many_bits_even_beside_another(coefficients):
    with precision(9000):
        truths = [z.real for z, _ in fmpq_poly(coefficients).complex_roots() if z.imag.is_zero()]
    for root, truth in zip(roots_over_q(fmpq_poly(coefficients)), truths, strict=True):
        found = ball(root, 4096)
        assert found.overlaps(truth) and found.rel_accuracy_bits() >= 4096
