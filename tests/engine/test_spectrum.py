"""The course and the canonical forms find the same eigenvalues."""

import pytest
import sympy
from sympy import sqrt

from nacal import DiagonalizaS, Matrix, autovalores, companera
from nacal.course.spectrum import spectrum_of
from nacal.scalars.numeric import approximation, vanishes

a, b, x = sympy.symbols("a b x")
r = sqrt(2)
CONJUGATE_BLOCKS = [[0, -a - r, 0, 0], [1, 1 + r, 0, 0], [0, 0, 0, r - a], [0, 0, 1, 1 - r]]


@pytest.mark.parametrize(
    "A",
    [
        companera(x**3 - a),
        companera((x - b) ** 3 - a),
        companera(x**4 + b * x**2 + a),
        companera(x**4 - 2),
        Matrix(CONJUGATE_BLOCKS),
    ],
)
def test_both_find_the_eigenvalues_that_sympy_approximates(A):
    point = {a: 3, b: 5}
    true = sympy.Matrix(A).subs(point).charpoly().nroots()
    for find in (spectrum_of, autovalores):
        found = [approximation(v.subs(point), 15) for v in find(A)]
        assert len(found) == A.n
        assert all(sum(abs(complex(v - w)) < 1e-9 for v in found) == 1 for w in true)


def test_the_course_diagonalises_the_companion_of_a_cube_root():
    A = companera(x**3 - a)
    D = DiagonalizaS(A)
    assert D.es_diagonal()
    assert A * D.S == D.S * D
    assert all(vanishes(value**3 - a) for value in D.espectro)


@pytest.mark.parametrize("solve", [DiagonalizaS, autovalores])
def test_both_refuse_a_general_cubic(solve):
    with pytest.raises(ValueError, match="past this package's limit"):
        solve(companera(x**3 - x - a))


def test_each_root_of_a_cubic_is_written_as_itself():
    D = DiagonalizaS(companera(x**3 - x - 1))
    assert all(isinstance(value, sympy.CRootOf) for value in D.diag())


@pytest.mark.parametrize(
    ("name", "shown"), [("t", "-t*x + x**3 - 1"), ("a_x", "-a_x*t + t**3 - 1")]
)
def test_a_polynomial_past_the_limit_keeps_its_parameters_apart_from_its_variable(name, shown):
    with pytest.raises(ValueError, match="limit") as refused:
        autovalores([[0, 0, 1], [1, 0, sympy.Symbol(name)], [0, 1, 0]])
    assert sympy.sympify(str(refused.value).split(" of ")[1].split(" are ")[0]) == sympy.S(shown)
