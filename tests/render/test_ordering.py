"""The quick printer writes what SymPy's does."""

import random

import sympy
from sympy import I, Rational, cos, exp, pi, sqrt

from nacal.render.ordering import ordered_terms
from nacal.render.sums import expression_latex

x, y, n = sympy.symbols("x y n")
LEAVES = [x, y, I, pi, sqrt(2), sqrt(3), 2**n, exp(-x), *map(Rational, ("2", "-3", "1/2", "-5/7"))]
LEAVES += [sympy.re(x), sympy.im(x), exp(-2), 1 / x, 1 / sqrt(y), 3**n, sympy.Float(1.5)]


def formula(draw, depth):
    if not depth:
        return draw.choice(LEAVES)
    a, b, c = (formula(draw, draw.randrange(depth)) for _ in range(3))
    make = [
        lambda: a + b,
        lambda: a * b + c,
        lambda: a - b * c + x,
        lambda: a * b * c,
        lambda: a / (b + 11) * c,
        lambda: (a + 11) ** draw.choice([2, -2, n, -n, Rational(1, 2), Rational(-1, 2)]) * b,
        lambda: draw.choice([exp, cos])(a) * b,
    ]
    return draw.choice(make)()


def test_any_formula_is_ordered_and_printed_as_by_sympy():
    draw = random.Random(1)
    for _ in range(300):
        f = formula(draw, 4)
        assert ordered_terms(f) == f.as_ordered_terms()
        assert expression_latex(f, {}) == sympy.latex(f)


def test_what_was_built_unevaluated_is_printed_as_by_sympy():
    with sympy.evaluate(False):
        built = [1 * x, sympy.Integer(2) * 3, 2 * (x + 1), y + -1 * (x + 1), 0 * x, x + (y + 1)]
    for f in built:
        assert expression_latex(f, {}) == sympy.latex(f)
