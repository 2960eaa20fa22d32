"""Closed forms against plain products, the equation x' = Ax, and high powers of a chain."""

import random

import pytest
import sympy
from oracle import sym

from nacal import *
from nacal.notation.work import page_of

a, b, n, t = sympy.symbols("a b n t")

MATRICES = {
    "fibonacci": [[1, 1], [1, 0]],
    "spiral": [[1, -2], [2, 1]],
    "defective": [[2, 1, 0], [0, 2, 0], [1, 1, 3]],
    "one eigenvalue": [[2, 1, 3], [0, 2, 1], [0, 0, 2]],
    "singular": [[0, 1, 0], [0, 0, 1], [0, 0, -2]],
    "nilpotent": [[0, 1], [0, 0]],
    "a repeated pair": [[0, -1, 1, 0], [1, 0, 0, 1], [0, 0, 0, -1], [0, 0, 1, 0]],
    "complex": [[sympy.I, 1], [0, 2]],
    "radical": [[1, sympy.sqrt(2)], [0, 3]],
    "cubic": [[0, 0, 1], [1, 0, 1], [0, 1, 0]],
    "a cubic and a radical": [[0, 0, sympy.sqrt(2)], [1, 0, 1], [0, 1, 0]],
    "parameters": [[a, 1], [0, b]],
    "a rotation and a scale": [[a, -b], [b, a]],
    "a root of a parameter": [[0, a], [1, 0]],
}
POINT = {a: -2, b: 3}


def numbers(A, at):
    M = sym(A)
    return M.xreplace({r: r.eval_approx(25) for r in M.atoms(sympy.CRootOf)}).subs(at).evalf(25)


@pytest.mark.parametrize("name", MATRICES)
def test_a_closed_form_gives_every_power_from_its_start(name):
    A = Matrix(MATRICES[name])
    power = A**n
    for k in range(power.desde - bool(power.desde), 5):
        error = (numbers(power, {**POINT, n: k}) - numbers(A**k, POINT)).norm()
        assert (error < 1e-15) == (k >= power.desde)
    assert name == "complex" or not any(x.has(sympy.I) for x in power.vec())
    assert "Multiply out" in power.tex or "end in zero" in power.tex


@pytest.mark.parametrize("name", MATRICES)
def test_the_exponential_solves_its_equation(name):
    A = Matrix(MATRICES[name])
    E = exponencial(A, t)
    slope = Matrix([[x.diff(t) for x in row] for row in ~E])
    at = {**POINT, t: sympy.Rational(1, 3)}
    assert (numbers(slope, at) - numbers(A, at) * numbers(E, at)).norm() < 1e-15
    assert (numbers(E, {**POINT, t: 0}) - sympy.eye(A.n)).norm() < 1e-15
    assert name == "complex" or not any(x.has(sympy.I) for x in E.vec())


def test_only_what_the_formula_needs_is_assumed():
    assert (Matrix([[1, a], [0, 1]]) ** n).supuestos == []
    assert (Matrix([[a, 1], [0, a]]) ** n).supuestos == [a]
    assert exponencial(Matrix([[a, 1], [0, b]])).supuestos == [a - b]


def test_a_rotation_keeps_its_angle():
    def rotation(x):
        return Matrix([[sympy.cos(x), -sympy.sin(x)], [sympy.sin(x), sympy.cos(x)]])

    assert list((rotation(t) ** n).vec()) == list(rotation(n * t).vec())


@pytest.mark.parametrize("k", [-3, 0, 1, 3, 11])
@pytest.mark.parametrize("name", ["fibonacci", "cubic", "one eigenvalue"])
def test_a_whole_power_ends_its_work_with_its_value(name, k):
    A = Matrix(MATRICES[name])
    assert sym(potencia(A, k)) == sym(A) ** k
    assert latex(A**k) in potencia(A, k).tex


@pytest.mark.parametrize("seed", range(12))
def test_a_chain_against_a_high_power(seed):
    draw = random.Random(seed)
    weights = [[draw.choice([0, 0, 0, 1, 2]) for _ in range(4)] for _ in range(4)]
    P = Matrix(
        [Vector(w) / sum(w) if any(w) else I(4) | (j % 4 + 1) for j, w in enumerate(weights, seed)]
    )
    E = estacionario(P)
    assert len(E.distribuciones) == 4 - (P - I(4)).rg()
    for x in E.distribuciones:
        assert (P * x, sum(x)) == (x, 1)
        assert min(x) >= 0
    high = numbers(P, {}) ** 512
    settles = (high * numbers(P, {}) - high).norm() < 1e-9
    assert settles == (E.limite is not None)
    assert not settles or (high - numbers(E.limite, {})).norm() < 1e-9
    assert ("no limit" in page_of(E).plain(400)) != settles


def test_a_chain_by_rows_and_one_with_parameters():
    P = Matrix([[0.9, 0.1], [0.2, 0.8]])
    with pytest.warns(UserWarning, match="by rows"):
        E = estacionario(P)
    assert (E.distribuciones[0] * P, E.limite) == (E.distribuciones[0], ~estacionario(~P).limite)
    E = estacionario(Matrix([[1 - a, b], [a, 1 - b]]))
    assert E.distribuciones[0] == Vector([b, a]) / (a + b)
    assert set(E.supuestos) >= {a, b, a - 1, b - 1}


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: potencia(I(2), sympy.pi), "a fraction or a symbol"),
        (lambda: potencia(M1(2, 3), n), "square"),
        (lambda: potencia(I(13), n), "order 12"),
        (lambda: exponencial(Matrix(I(2), 5)), "modulo 5"),
        (lambda: estacionario(Matrix([[0.5, 0.2], [0.4, 0.8]])), "column 1 adds up to 9/10"),
        (lambda: estacionario(Matrix([[2, 0], [-1, 1]])), "cannot be -1"),
    ],
)
def test_bad_input_names_its_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


@pytest.mark.parametrize(
    ("rows", "k", "line"),
    [
        ([[0, -1], [1, 0]], 10, "So A^2 = -I, and the powers repeat"),
        ([[0, -1], [1, 0]], -7, "A^-7 = (-1)^3 A^-1"),
        ([[2, 1], [0, 2]], 10, "A^10 = 2^10 I + 10 * 2^9 N"),
        ([[1, 2], [0, 3]], 10, "Put n = 10"),
        ([[1, -2], [2, 1]], 10, "A^10 = A^8 A^2"),
        ([[1, -2], [2, 1]], 8, "A^8 = A^4 A^4"),
    ],
)
def test_a_whole_power_takes_the_shortest_way(rows, k, line):
    power = potencia(rows, k)
    assert line in page_of(power).plain() and Matrix(sympy.Matrix(rows) ** k) == power


@pytest.mark.parametrize(
    "rows",
    [
        "1+a^2 0; -a^2 1",
        "a 1+a; 1-a -a",
        "1 a 0; 0 -a 0; 0 1 1",
        "a+b^2 a-1; 1-a-b^2 2-a",
        "cos(a) 1+cos(a); 1-cos(a) -cos(a)",
    ],
)
def test_parameters_that_are_never_probabilities_are_refused(rows):
    P = lee_matriz(rows)
    with pytest.raises(ValueError, match="no values of the parameters"):
        estacionario(P)


def test_only_a_regular_matrix_has_a_negative_symbolic_power():
    k = sympy.Symbol("k", integer=True, negative=True)
    for exponent in (k, 2 * k + 1, -(k**2)):
        with pytest.raises(MatrizSingular):
            potencia(M1(2), exponent)
    assert potencia(M1(2), -k).subs(k, -3) == M1(2) ** 3
    A = Matrix([[2, 1], [0, 1]])
    assert potencia(A, k).subs(k, -2) * A**2 == I(2)
