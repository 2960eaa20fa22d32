"""Both questions, against direct evaluation on a grid and at every boundary."""

import itertools
import pickle
import random

import pytest
import sympy
from oracle import a, b
from sympy import Eq, Ne, Rational, pi, sqrt
from sympy.core.relational import Relational

from nacal import *
from nacal.algebra import groebner
from nacal.notation.work import page_of

c, p, r, t, x, y, z = sympy.symbols("c p r t x y z")
GRID = [0, 1, -1, 2, -2, Rational(1, 2), -7, 7]
POOLS = {
    "one": [0, 0, 0, 1, 1, -1, 2, a, a, a - 1, -a],
    "denominators": [0, 0, 0, 1, 1, -1, a, 1 / a, a / (a - 1)],
    "radicals": [0, 0, 0, 0, 1, 1, a, a, sqrt(2)],
    "two": [0, 0, 0, 0, 1, 1, -1, a, a, b],
}


def points(result):
    """A grid, and with one parameter each boundary in square roots and a number on either side."""
    values = GRID[:4] if len(result.parametros) > 1 else list(GRID)
    if len(result.parametros) == 1:
        ends = {s.rhs for case in result.casos for s in case.condicion.atoms(Relational)}
        for end in ends:
            near = Rational(round(1000 * float(end)), 1000)
            values += [near - Rational(1, 500), near + Rational(1, 500)]
            values += [end] * bool(sympy.degree(sympy.minpoly(end, x)) <= 2)
    for chosen in itertools.product(set(values), repeat=len(result.parametros)):
        yield dict(zip(result.parametros, chosen, strict=True))


def cases_at_points(result, A):
    """The matrix and its one case at each point. Where it is not defined there is no case."""
    for point in points(result):
        M, found = A.subs(point), [case for case in result.casos if case.condicion.subs(point)]
        assert found == ([] if M.has(sympy.zoo, sympy.nan) else [result.caso(point)])
        if found:
            yield point, M.applyfunc(sympy.radsimp).expand().to_DM(extension=True), found[0]


def check_signatures(A):
    F, X = forma_cuadratica(Matrix(A)), sympy.Matrix([x, y, z, t][: A.rows])
    for point, M, case in cases_at_points(F, A):
        signs = [sympy.sign(M.domain.to_sympy(k)) for k in M.charpoly()]
        positive = sum(u != v for u, v in itertools.pairwise(filter(None, signs)))  # Descartes
        assert case.signatura == (positive, M.rank() - positive, A.rows - M.rank())
        difference = sympy.expand(case.cuadrados.subs(point) - (X.T * M.to_Matrix() * X)[0])
        assert all(abs(k.n(30)) < 1e-20 for k in sympy.Poly(difference, *X).coeffs())
    assert len({case.signatura for case in F.casos}) == len(F.casos)
    assert F.tex.count("The form is ") >= len(F.casos)


def check_diagonalisable(A, real):
    D = discute_diagonalizable(Matrix(A), real=real)
    for _, M, case in cases_at_points(D, A):
        M = M.to_field()
        radical = sympy.Poly(M.charpoly(), x, domain=M.domain).sqf_part()
        splits = M.eval_poly(radical.rep.to_list()).is_zero_matrix
        is_real = all(abs(sympy.im(root)) < 1e-12 for root in radical.nroots(30, 200))
        assert case.diagonalizable is (splits and (is_real or not real))
    assert page_of(D).unfolded().plain()
    assert all(case.motivo and case.tex for case in D.casos)


def drawn(kind, seed):
    draw = random.Random(f"{kind}{seed}")
    n = draw.randint(2, 3)
    return sympy.Matrix(n, n, draw.choices(POOLS[kind], k=n * n))


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("kind", POOLS)
def test_signatures_and_squares_are_right_everywhere(kind, seed):
    A = drawn(kind, seed)
    check_signatures(A.upper_triangular() + A.upper_triangular(1).T)


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("kind", POOLS)
def test_diagonalisability_is_right_everywhere(kind, seed):
    check_diagonalisable(drawn(kind, seed), real=seed > 0)


@pytest.mark.parametrize(
    "rows",
    [
        [[a, 1], [1, 0]],  # a pivot that vanishes inside the case
        [[a, 1], [1, -a]],
        [[a, 0], [0, 1 - a]],
        [[a, b], [b, -a]],  # no one sum of squares serves
        [[a, 1], [1, b]],
        [[0, 0], [0, 0]],
        [[a - 1, b + 2, 7], [b + 2, a + 5, b - 2], [7, b - 2, a - 6]],  # a smooth cubic
    ],
)
def test_awkward_forms(rows):
    check_signatures(sympy.Matrix(rows))


@pytest.mark.parametrize(
    ("rows", "real"),
    [
        ([[1, a, 1], [0, 1, 1], [0, 0, b]], True),
        ([[1, a, 0], [b, 1, 0], [1, 1, 2]], True),
        ([[0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1], [a, 0, 3, 0]], True),  # a quartic
        ([[0, 1, b, 0], [a, 0, 0, 0], [0, 0, 0, 1], [0, 0, a, 0]], True),  # a repeated quadratic
        ([[0, 1, 0], [0, 0, 1], [a, 3, 0]], False),
        ([[a, sympy.I], [sympy.I, 0]], False),
        ([[a + sympy.I * b, 1], [0, 1]], False),
    ],
)
def test_awkward_matrices(rows, real):
    check_diagonalisable(sympy.Matrix(rows), real)


@pytest.mark.parametrize(
    ("q", "conditions"),
    [
        (-(x**2) + 2 * x * y + c * y**2, [c > -1, Eq(c, -1), c < -1]),
        (a * x**2 + 2 * x * y, [True]),
        (x**2 + (a - 1) ** 2 * y**2, [Ne(a, 1), Eq(a, 1)]),
        (x**2 + y**2 / a, [a > 0, a < 0]),
        (x**2 + (a**2 - 1) / (a - 1) * y**2, [(a > -1) & Ne(a, 1), Eq(a, -1), a < -1]),
        (x**2 + (2 * a - pi) * y**2, [a > pi / 2, Eq(a, pi / 2), a < pi / 2]),
        (x**2 + (a**3 - 2) * y**2, [f(a, sympy.cbrt(2)) for f in (sympy.Gt, Eq, sympy.Lt)]),
        (x**2 + sympy.Symbol("k", positive=True) * y**2, [True]),
    ],
)
def test_conditions_are_written_as_a_teacher_would(q, conditions):
    assert [case.condicion for case in forma_cuadratica(q).casos] == conditions


def test_two_parameters_give_sylvesters_conditions():
    F = forma_cuadratica(a * x**2 + 2 * x * y + b * y**2)
    assert (F.casos[0].condicion, F.casos[2].condicion) == ((a > 0) & (a * b > 1), a * b < 1)
    assert F.menores == [a, a * b - 1]


def test_a_boundary_may_be_the_root_of_a_cubic():
    F = forma_cuadratica(x**2 + (a**3 - 3 * a + 1) * y**2)
    for k, tipos in enumerate([("indefinida", "definida positiva")[::s] for s in (1, -1, 1)]):
        root = sympy.CRootOf(a**3 - 3 * a + 1, k)
        assert F.caso({a: root}).tipo == "semidefinida positiva"
        assert tuple(F.caso({a: root + Rational(s, 10**30)}).tipo for s in (-1, 1)) == tipos


@pytest.mark.parametrize(
    ("q", "given", "variables", "tipo"),
    [
        (x * y + y * z, None, [x, y, z], "indefinida"),
        (x**2 + z**2, None, [x, z], "definida positiva"),
        (x**2 + z**2, "x y z", [x, y, z], "semidefinida positiva"),
        (t**2 + x**2, None, [x, t], "definida positiva"),
        (-(t**2 + 1) * x**2 - y**2, None, [x, y], "definida negativa"),
        (-(p**2) - 2 * p * r - r**2, None, [p, r], "semidefinida negativa"),
        (a * p**2 + p * r, None, [p, r], "indefinida"),
        ("x10² + 2a x2 x10 + (a^2 + 1) x2^2", None, sympy.symbols("x2 x10"), "definida positiva"),
        ("Q(x, y, z) = x^2 + z^2", None, [x, y, z], "semidefinida positiva"),
        ("q = -x^2", None, [x], "definida negativa"),
        (0, [x], [x], "nula"),
        (Matrix([[x, 1], [1, 0]]), None, sympy.symbols("x1 x2"), "indefinida"),
    ],
)
def test_which_symbols_are_the_variables(q, given, variables, tipo):
    F = forma_cuadratica(q, variables=given)
    assert (F.variables, F.tipo) == (list(variables), tipo)


@pytest.mark.parametrize(
    ("q", "given", "said"),
    [
        (x**2 + y, None, "and y has not"),
        (x**2 + 1, None, "and 1 has not"),
        (x**3 + y**2, None, "degree 2"),
        (x**2 * sympy.sin(y), [x, y], "degree 2"),
        (x**3 / y, None, "degree 2"),
        ((x + y + z) ** 1000, None, "too large"),
        (a * p * r, None, "not clear"),
        (3, None, "not clear"),
        (x**2, [x, x], "repeated"),
        (sqrt(a) * x**2, None, "polynomials"),
        (sympy.I * x**2, None, "real"),
        (sympy.Symbol("k", complex=True) * x**2, None, "real"),
        (Matrix([[1, 2], [3, 4]]), None, "not symmetric"),
        (Matrix([[a]]), [a], "both a variable and a parameter"),
        (I(2), [x], "order 2"),
        (Matrix([[1]], 5), None, "5"),
        (I(31), None, "up to 30"),
    ],
)
def test_what_is_no_quadratic_form_is_refused(q, given, said):
    with pytest.raises(ValueError, match=said):
        forma_cuadratica(q, variables=given)


@pytest.mark.parametrize(
    ("A", "said"),
    [
        (Matrix([[1, a]]), "square"),
        (Matrix([[sympy.I, a], [0, 1]]), "real=False"),
        (Matrix([[1]], 5), "Modulo 5"),
        (Matrix([[sqrt(a), 1], [0, 1]]), "polynomials"),
    ],
)
def test_a_matrix_that_cannot_be_discussed_is_refused(A, said):
    with pytest.raises(ValueError, match=said):
        discute_diagonalizable(A)


def test_too_much_work_is_refused(monkeypatch):
    monkeypatch.setattr(groebner, "MOST_WORK", 20_000)
    with pytest.raises(ValueError, match="past the limit"):
        forma_cuadratica(Matrix([[a, 1, b], [1, a, 1], [b, 1, c]]))


def test_an_answer_that_depends_on_the_case_says_so():
    with pytest.raises(AttributeError, match=r"caso\(\{a"):
        _ = forma_cuadratica(a * x**2).tipo
    with pytest.raises(ValueError, match="divides by a"):
        discute_diagonalizable(Matrix([[1 / a]])).caso({a: 0})


def test_zero_minors_are_not_taken_for_a_sign(capsys):
    F = forma_cuadratica(-(y**2), variables=[x, y], rep=1)
    assert F.menores == [0, 0] and F.tipo == "semidefinida negativa"
    assert "criterion says no more" in capsys.readouterr().out


def test_the_reasoning_is_shown_and_survives_pickling(capsys):
    D = discute_diagonalizable(Matrix([[0, 1], [a, 0]]), rep=2)
    F = forma_cuadratica(x**2 + 2 * x * y + a * y**2, rep=2)
    shown = capsys.readouterr().out
    assert "As rank A = 1, its dimension is 2 - 1 = 1." in shown and "4*a < 0" in shown
    assert "x^2 + 2 x y = (x + y)^2 - y^2" in shown and "q = (x + y)^2 + (a - 1) y^2" in shown
    for result in (D, F):
        loaded = pickle.loads(pickle.dumps(result))
        assert (loaded.tex, repr(loaded.casos)) == (result.tex, repr(result.casos))
    idioma("es")
    assert "no son reales" in D.caso({a: -1}).motivo and "semidefinida positiva" in repr(F)


def test_the_diagonal_is_written_as_each_entry_less_the_eigenvalue():
    text = page_of(discute_diagonalizable(Matrix([[-1, a], [0, 2]]))).plain()
    assert "-1 - lambda" in text and "2 - lambda" in text


def test_lagrange_writes_no_needless_minus():
    text = page_of(forma_cuadratica("x^2 - 2xy + (3 - a^2) y^2")).plain()
    assert "= (x - y)^2 - y^2" in text and "+ (2 - a^2) y^2" in text and "- (a^2" not in text


def test_a_reason_goes_on_from_its_condition():
    reason = discute_diagonalizable(Matrix([[0, 1], [a, 0]])).caso({a: 0}).motivo
    assert "If a = 0: the eigenvalue 0" in reason
