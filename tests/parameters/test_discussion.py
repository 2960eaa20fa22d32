"""`discute`, against SymPy at a grid of values that holds the special ones."""

import itertools
import pickle
import random

import pytest
import sympy
from oracle import a, b, sym
from sympy import Eq, Ne, Rational, pi, sqrt

from nacal import *
from nacal.algebra import groebner
from nacal.parameters.space import Space

c, d = sympy.symbols("c d")
CLASSIC = Matrix([[a, 1, 1], [1, a, 1], [1, 1, a]])
GRID = [0, 1, -1, 2, -2, Rational(1, 2)]
POOLS = {
    "one": [0, 0, 1, 1, -1, 2, a, a, a + 1, a - 1, 2 * a, a**2],
    "denominators": [0, 1, 1, -1, 2, a, 1 / a, a / (a - 1), a + 1, 1 / (a**2 + 1)],
    "radicals": [0, 1, 1, -1, a, a, sqrt(2), a - sqrt(2)],
    "two": [0, 0, 1, 1, -1, a, a, b, b, a + 1, a - b, a * b],
    "three": [0, 0, 1, 1, -1, a, b, c],
}


def rank(M):
    return M.expand().to_DM(extension=True).rank()


def special_values(augmented):
    """The real roots, of degree 1 or 2, of every minor."""
    found = set()
    for k in range(1, min(augmented.shape) + 1):
        for rows, columns in itertools.product(
            *(itertools.combinations(range(n), k) for n in augmented.shape)
        ):
            part = augmented[list(rows), list(columns)]
            minor = part.det(method="berkowitz")
            for f, _ in sympy.factor_list(sympy.numer(sympy.together(minor)).expand(), a)[1]:
                if sympy.degree(f, a) <= (1 if f.has(sqrt(2)) else 2):
                    found |= {root for root in sympy.roots(f, a) if root.is_real}
    return sorted(found)


def check(D, A, v, point):
    """The one case of a point gives SymPy's answer there."""
    M, w = A.subs(point), v.subs(point)
    truths = [case.condicion.subs(point) for case in D.casos]
    assert set(truths) <= {sympy.true, sympy.false}
    cases = list(itertools.compress(D.casos, truths))
    if M.row_join(w).has(sympy.zoo, sympy.nan):
        assert not cases
        return
    case = D.caso(point)
    assert cases == [case]
    assert case.rango == rank(M) == M.cols - len(case.base)
    if rank(M.row_join(w)) > case.rango:
        assert (case.tipo, case.solP) == ("incompatible", set())
    else:
        assert case.tipo == ("indeterminado" if len(case.base) else "determinado")
        assert rank((M * sym(case.solP).subs(point) - w).applyfunc(sympy.radsimp)) == 0
    if len(case.base):
        N = sympy.Matrix.hstack(*map(sym, case.base)).subs(point)
        assert rank(M * N) == 0 and rank(N) == N.cols


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("kind", POOLS)
def test_every_point_has_one_case_and_it_is_right(kind, seed):
    draw = random.Random(f"{kind}{seed}")
    m, n = draw.randint(1, 3), draw.randint(2, 3)
    augmented = sympy.Matrix(m, n + 1, draw.choices(POOLS[kind], k=m * (n + 1)))
    A, v = augmented[:, :-1], augmented[:, -1]
    D = discute(Matrix(A), list(v))
    values = {2: GRID[:4], 3: GRID[:3]}.get(len(D.parametros), GRID)
    if D.parametros == [a]:
        values = [*values, *special_values(augmented)]
    for chosen in itertools.product(values, repeat=len(D.parametros)):
        check(D, A, v, dict(zip(D.parametros, chosen, strict=True)))
    assert D.tex.count("Case ") == len(D.casos) or not D.parametros


@pytest.mark.parametrize(
    ("rows", "right", "count"),
    [
        (CLASSIC, [1, 1, 1], 3),
        ([[a, 1], [1, 0]], [1, 1], 1),  # a pivot that merely happens to vanish
        ([[a, a - 1]], [1], 1),  # no minor serves everywhere, but a combination of them does
        ([[a], [a - 1]], [a, a - 1], 1),
        ([[a * b - 1, a]], [1], 1),
        ([[a, 1], [1, a]], [0, 0], 2),  # one formula for a = 1 and a = -1
        ([[a, 0], [0, a - 1]], [1, 1], 2),
        ([[a, 0], [0, a - 1]], [0, 0], 3),
        ([[a, b]], [0], 2),
        ([[a, b]], [1], 3),  # 1/a and 1/b are both needed
        ([[a, b], [c, d]], [0, 0], 4),  # (-b, a) serves if the first row is not zero, else (-d, c)
        ([[a, -b], [b, a]], [1, 0], 2),
        ([[1, 2], [2, 4], [3, 6]], [a, b, c], 2),
        ([[a, b, c], [c, a, b], [b, c, a]], [0, 0, 0], 4),
        ([[a, b, 1], [1, a * b, 1], [1, b, a]], [1, b, 1], 5),
    ],
)
def test_there_are_as_few_cases_as_a_teacher_would_write(rows, right, count):
    D = discute(Matrix(rows), right)
    assert len(D.casos) == count
    for chosen in itertools.product(
        [0, 1, -1, -2][: 6 - len(D.parametros)], repeat=len(D.parametros)
    ):
        point = dict(zip(D.parametros, chosen, strict=True))
        check(D, sym(Matrix(rows)), sympy.Matrix(right), point)


@pytest.mark.parametrize(
    ("declared", "entry", "special"),
    [
        ({}, a**2 + 1, []),
        ({}, a**2 - 2, [-sqrt(2), sqrt(2)]),
        ({}, a**3 - a + 1, [sympy.CRootOf(a**3 - a + 1, 0)]),
        ({}, a**3 - sqrt(2), [sympy.root(2, 6)]),
        ({}, a**3 - 2, [sympy.CRootOf(a**3 - 2, 0)]),
        ({}, 3 * a**3 + 2, [-sympy.cbrt(Rational(2, 3))]),
        ({}, a**4 - 2, [-sympy.root(2, 4), sympy.root(2, 4)]),
        ({}, a**4 + 2, []),
        ({}, a**2 - pi, [-sqrt(pi), sqrt(pi)]),
        ({}, a**4 + pi * a + pi, []),
        ({}, (a - sympy.I) * (a - 1), [1]),
        ({}, (a - sqrt(3 + 2 * sqrt(2))) * (a - 1 - sqrt(2)), [1 + sqrt(2)]),
        ({"complex": True}, a**2 + 1, [-sympy.I, sympy.I]),
        ({"positive": True}, a**3 - 2 * a, [sqrt(2)]),
        ({"integer": True}, (2 * a - 1) * (a - 3), [3]),
        ({"integer": True}, a**3 - a + 1, []),
    ],
)
def test_special_values_are_those_that_the_parameter_can_take(declared, entry, special):
    t = sympy.Symbol("t", **declared)
    D = discute(Matrix([[entry.subs(a, t)]]))
    assert len(D.casos) == 1 + bool(special)
    assert len(D.casos[0].condicion.atoms(Ne)) == len(special)
    for value in special:
        assert [case.condicion.subs(t, value) for case in D.casos] == [False, True]
        assert D.caso({t: value}).rango == 0


@pytest.mark.parametrize(
    ("rows", "written"),
    [
        ([[a, b, c]], Eq(a, 0) & (Ne(b, 0) | Ne(c, 0))),
        ([[a, 2 * b], [-1, 1]], Eq(a, -2 * b)),
        ([[a, b], [a, a]], Ne(a, 0) & Ne(a, b)),
        ([[a, b, b], [b, a, b], [b, b, a]], Eq(a, b) & Ne(a, 0)),
        ([[a**3 - 2]], Eq(a, sympy.cbrt(2))),
    ],
)
def test_conditions_are_written_as_a_teacher_would(rows, written):
    assert written in [case.condicion for case in discute(Matrix(rows)).casos]


def test_a_parameter_may_share_its_name_with_the_variable_of_a_root():
    x = sympy.Symbol("x")
    D = discute(Matrix([[x, 1, 0], [0, x, 1], [1, 1, x]]))
    root = sympy.CRootOf(x**3 - x + 1, 0)
    assert (D.caso({x: 2}).rango, D.caso({x: root}).rango) == (3, 2)
    assert D.casos[1].base[0] == Vector([1, -root, root**2])


def test_a_free_variable_does_not_take_the_name_of_a_parameter():
    D = discute(Matrix([[sympy.Symbol("lambda"), 1], [1, 1]]))
    assert "x = mu (-1, 1)" in repr(D.casos[1])


def test_radical_factors_cancel_and_add_no_pole():
    D = discute(Matrix([[a, sqrt(2)], [sqrt(2), a]]), V1(2))
    assert list(D.casos[0].solP) == [1 / (a + sqrt(2))] * 2
    assert list(discute(Matrix([[a - sqrt(2)]]), [1]).casos[0].solP) == [1 / (a - sqrt(2))]


def test_an_entry_is_undefined_where_it_divides_by_zero_as_written():
    D = discute(Matrix([[(a**2 - 1) / (a - 1)]]), [1])
    assert [case.condicion for case in D.casos] == [Ne(a, 1) & Ne(a, -1), Eq(a, -1)]
    with pytest.raises(ValueError, match="divides by a - 1"):
        D.caso({a: 1})


@pytest.mark.parametrize("modulus", [None, 3])
def test_a_system_with_no_parameters_has_one_case(modulus):
    D = discute(Matrix([[1, 2], [2, 1]], modulus), [1, 1])
    assert D.casos == [D.caso({})] and D.casos[0].condicion is sympy.true
    assert D.casos[0].tipo == ("incompatible" if modulus else "determinado")


def test_picking_a_case():
    D = discute(Matrix([[a, 1], [1, 1]]), [b, 1])
    assert D.caso({a: 0.5}) is D.caso((a, 3)) is D.casos[0]
    assert D.caso({a: (1 + sqrt(2)) * (sqrt(2) - 1), b: 1}).tipo == "indeterminado"
    assert D.caso({"a": 1, sympy.Symbol("b", real=True): 2}).tipo == "incompatible"
    with pytest.raises(ValueError, match="a number for b"):
        D.caso({a: 1})
    with pytest.raises(ValueError, match="real"):
        D.caso({a: sympy.I, b: 1})


@pytest.mark.parametrize(
    ("A", "right", "said"),
    [
        ([[sqrt(a)]], None, "polynomials"),
        ([[a, sympy.sin(a)]], None, "polynomials"),
        ([[a + pi + sympy.E]], None, "one transcendental"),
        ([[(a + b + c) ** 1000]], None, "too large"),
        ([list(sympy.symbols("p:13"))], None, "13 parameters"),
        ([[a]], [1, 2], "length 2"),
        (M0(2, 0), None, "at least one"),
    ],
)
def test_bad_input_is_refused(A, right, said):
    with pytest.raises(ValueError, match=said):
        discute(A, right)


def test_too_much_work_is_refused(monkeypatch):
    monkeypatch.setattr(groebner, "MOST_WORK", 2000)
    with pytest.raises(ValueError, match="past the limit"):
        discute(CLASSIC, V1(3))


def test_the_reasoning_is_shown_and_survives_pickling(capsys):
    A = Matrix(CLASSIC)
    D = discute(A, V1(3), 1)
    shown = capsys.readouterr().out
    assert "det A = (a - 1)^2*(a + 2)" in shown and "Case 2: a = -2." in shown
    assert "As rank A = 2 but rank [A|b] = 3, there is no solution." in shown
    assert A == CLASSIC
    A & T({1, 2})
    assert pickle.loads(pickle.dumps(D)).tex == D.tex == discute(CLASSIC, V1(3)).tex
    assert all(r"\xrightarrow" in case.tex for case in D.casos)
    idioma("es")
    assert "a != -2 y a != 1" in repr(D) and "compatible determinado" in D.tex


@pytest.mark.parametrize(
    ("equations", "count"),
    [
        ([a**2 - 2, b**2 - 2], 2),
        ([a**2 - 2, b**2 - 3], 1),
        ([a**2 - c, b**2 - c], 2),
        ([a * c - b**2, a - b * c], 2),  # the twisted cubic and a line
    ],
)
def test_components_are_found_when_no_equation_factors(equations, count):
    space = Space([a, b, c])
    assert len(space.zeros(space.whole, [space.element(p).above for p in equations])) == count


def test_a_special_value_can_be_a_coefficient_of_a_polynomial_in_x():
    x = sympy.Symbol("x")
    _, special = discute(Matrix([[a**3 - 11 * a - 29]])).casos
    root = special.condicion.rhs
    assert sympy.Poly(root * x + 1, x).all_coeffs() == [root, 1]


@pytest.mark.parametrize(
    ("curve", "holes", "p", "vanishes"),
    [
        (a**2 + b**2 - 1, [], a + b, True),
        (a**2 + b**2 - 1, [], a + b - 2, False),  # they cross at points that are not real
        (a**2 + b**2 - 1, [], a**2 + 2 * b**2 + 2, False),  # two such points lie over a = 2
        (a * b - 1, [], a * b + a - 1, False),  # over a = 0 they meet only at infinity
        (b - a**2, [a], b - a, True),
        (b - a**2, [a, a - 1], b - a, False),
    ],
)
def test_whether_a_polynomial_vanishes_on_a_curve(curve, holes, p, vanishes):
    space = Space([a, b])
    f, q, *others = (space.element(x).above for x in (curve, p, *holes))
    removed = [V for g in others for V in space.zeros(space.whole, [g])]
    [region] = space.regions(space.zeros(space.whole, [f]), removed)
    assert space.never_vanishes(q, region) is not vanishes
