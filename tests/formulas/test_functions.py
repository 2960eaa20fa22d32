import pickle
import random

import numpy as np
import pytest
import sympy
from oracle import sym

from nacal import *

n, t = sympy.symbols("n t")
HALF = sympy.S.Half
CHAIN = {"A": "1/2 1/3; 1/2 2/3", "v": Vector([1, 0])}


def numbers(A, **point):
    rows = sym(Matrix(A))
    roots = {r: r.eval_approx(20) for r in rows.atoms(sympy.CRootOf)}
    return np.array(rows.xreplace(roots).subs(point).evalf(), complex)


def series(M):
    return sum(np.linalg.matrix_power(M, k) / float(sympy.factorial(k)) for k in range(40))


@pytest.mark.parametrize("p", [HALF, 3 * HALF, -HALF, sympy.Rational(1, 3)])
@pytest.mark.parametrize(
    "text", ["5 4; 4 5", "2 1; 1 1", "3 -4; 4 3", "-1 -1; 1 -1", "1 I; 0 2I", "2 1 0; 0 2 1; 1 0 3"]
)
def test_a_fractional_power_takes_each_principal_value(text, p):
    A = lee_matriz(text)
    values, P = np.linalg.eig(numbers(A))
    assert np.allclose(numbers(potencia(A, p)), P * values ** float(p) @ np.linalg.inv(P))


@pytest.mark.parametrize(
    "text", ["4 1 0; 0 4 1; 0 0 4", "1 1; 1 1", "0 0; 0 0", "a 1; 0 4", "0 -1; 1 0"]
)
def test_a_square_root_squares_to_the_matrix(text):
    root = calcula("sqrt(A)", A=text)
    assert root * root == lee_matriz(text)
    assert pickle.loads(pickle.dumps(root)).tex == root.tex


@pytest.mark.parametrize(
    ("formula", "text"),
    [("sqrt(A)", "0 1; 0 0"), ("A^(1/2)", "1 2; 2 1"), ("A^(-1/2)", "1 1; 1 1")],
)
def test_no_principal_value(formula, text):
    with pytest.raises(NoExiste) as no:
        calcula(formula, A=text)
    assert "There is no" in no.value.tex


@pytest.mark.parametrize(
    "text",
    [
        "0 1 0 0; -3 0 1 0; 0 0 0 1; 1 0 -1 0",
        "0 1 0; 0 0 1; 1 1 0",
        "0 1 0; 0 0 1; 2 0 0",
        "1 1 0 0; 0 0 1 0; 0 0 0 1; -2 0 1 0",
    ],
)
def test_a_real_exponential_is_written_with_real_waves(text):
    E = exponencial(lee_matriz(text), t)
    assert (1 | E | 1).has(sympy.cos)
    assert not any(x.has(sympy.I) for x in E.vec())
    assert np.allclose(numbers(E, t=HALF), series(numbers(lee_matriz(text)) / 2))


@pytest.mark.parametrize(
    "formula", ["e^(tA)", "e^{At}", "exp(t A)", "e^(-(-t)A)", "e^(tA/2) e^(tA/2)"]
)
def test_the_spellings_of_an_exponential(formula):
    assert calcula(formula, A="1 2; 0 3") == exponencial(Matrix([[1, 2], [0, 3]]), t)


@pytest.mark.parametrize("seed", range(12))
def test_a_limit_is_where_the_powers_go(seed):
    dice = random.Random(seed)
    blocks = [
        (dice.choice([-2, -1, 0, 1, 2, 2, 3]), size) for size in dice.choice([(1, 1, 1), (2, 1)])
    ]
    B = matriz_con_jordan(blocks, semilla=seed)
    v = B.P * Vector([dice.randint(0, 1) for _ in range(3)])
    far, further = (numbers((B / 2) ** k * v) for k in (80, 81))
    if np.allclose(far, further, rtol=0):
        assert np.allclose(numbers(found := calcula("lim A^n v", A=B / 2, v=v)), far)
        assert "The mode of" in found.tex
    else:
        with pytest.raises(NoExiste, match="no limit") as no:
            calcula("lim A^n v", A=B / 2, v=v)
        assert "mode" in no.value.tex


@pytest.mark.parametrize(
    "formula",
    [
        r"\lim_{n \to \infty} A^n v",
        "lím A^k v",
        "lim n->oo A^n v",
        "lim(n→+∞) A^(2n) v",
        "(lim A^n) v",
        "lim e^(t(A - I)) v",
    ],
)
def test_the_spellings_of_a_limit(formula):
    assert calcula(formula, **CHAIN) == Vector([2, 3]) / 5


def test_a_mode_that_is_absent_does_not_spoil_the_limit():
    assert calcula("lim A^n v", A="1 1 0; 0 1 0; 0 0 2", v=Vector([1, 0, 0])) == Vector([1, 0, 0])


@pytest.mark.parametrize(
    "formula", ["lim A", "lim A^n A^n", "lim n A^n", "lim k->oo A^n", "lim n->0 A^n", "lim (aA)^n"]
)
def test_a_limit_that_is_not_worked_out_is_no_verdict(formula):
    with pytest.raises(ValueError, match=r"limit|not expected") as error:
        calcula(formula, **CHAIN)
    assert not isinstance(error.value, NoExiste)


@pytest.mark.parametrize("formula", ["A^n v", "A^-100 v", "e^(tA) v"])
def test_the_work_on_a_vector_is_by_its_modes(formula):
    found = calcula(formula, A="3 1 0; 0 3 0; 1 1 2", v=Vector([1, 2, 4]))
    assert "in that basis" in found.tex
    assert ("dominates" in found.tex) == ("100" not in formula)


@pytest.mark.parametrize("c", [sympy.exp(-sympy.I / 10), sympy.pi * sympy.sqrt(2)])
def test_a_constant_multiplies_the_eigenvalues(c):
    A = c * Matrix([[1, 1, 0], [0, 0, 1], [1, 1, 0]]) + c * Matrix(
        [[0, 0, 0], [2, 0, 0], [0, 0, 1]]
    )
    found = numbers(Vector(autovalores(A))).ravel()
    assert np.allclose(np.poly(found), np.poly(numbers(A)))


@pytest.mark.parametrize(
    "values", [[1 + 2j, 3, 1 - 2j], [1j, 1j, -1j, -1j], [1 - sympy.sqrt(2), 1 + sympy.sqrt(2)]]
)
def test_a_matrix_with_conjugate_eigenvalues(values):
    A = matriz_con_autovalores(values, semilla=1)
    assert all(x.is_Integer for x in A.vec())
    assert A.P * Vector(values).diag() == A * A.P
    assert A.P.es_invertible()
    with pytest.raises(ValueError, match="conjugate"):
        matriz_con_autovalores(values[:-1])


@pytest.mark.parametrize(
    "text", ["1/2 1/3; 1/2 2/3", "2 1; 0 2", "1 1; 1 0", "1 -2; 1 3", "a 1; 0 2", "0 1; 0 0"]
)
@pytest.mark.filterwarnings("ignore:The formula for")
def test_the_modes_add_up_to_the_product(text):
    A, v = lee_matriz(text), Vector([2, 3])
    assert calcula("A^n v", A=A, v=v).subs(n, 3) == A**3 * v
    assert calcula("e^(tA) v", A=A, v=v) == exponencial(A, t) * v


def test_the_modes_are_not_factored():
    assert calcula("e^(tA) v", **CHAIN) | 2 == 3 * sympy.exp(t) / 5 - 3 * sympy.exp(t / 6) / 5


def test_a_formula_may_state_the_value_of_a_letter():
    A = Matrix([[1, 2], [0, 3]])
    assert calcula("A^n para n = 2", A=A) == A * A
    assert despeja("AX = kA, k = 2", A=A).solP == 2 * I(2)


def test_a_problem_has_the_functions_of_a_matrix():
    A, v = Matrix([[5, 4], [4, 5]]), Vector([1, 0])
    found = problema("A = 5 4; 4 5\nv = (1, 0)\nexp(A)\ne^(tA) v\nsqrt(A)").respuestas
    assert found == [exponencial(A), exponencial(A, t) * v, Matrix([[2, 1], [1, 2]])]


def test_a_limit_folds_away_a_closed_form_in_numbered_roots(capsys):
    A = Matrix([[1, 2, 3, 0], [2, 0, 1, 1], [1, 3, 1, 2], [1, 0, 0, 2]]) / 5
    v = Vector([1, 0, 0, 0])
    steady = calcula("lim A^n v", A=A, v=v, rep=1)
    assert A * steady == steady and sum(steady) == 1
    assert "Multiply out" not in capsys.readouterr().out
    calcula("lim A^n v", A=A, v=v, rep=2)
    assert "Multiply out" in capsys.readouterr().out


def test_a_long_square_under_a_root_does_not_overflow():
    M = 3**700 + 2
    assert coseno([M, M, M], [1, 0, 0]) ** 2 == sympy.Rational(1, 3)
    values, P = np.linalg.eig(numbers(companera(t**3 - 6)))
    root = potencia(companera(t**3 - 6 * M), HALF)
    assert sympy.N((1 | root | 1) / sympy.root(M, 6)) == pytest.approx(
        (P * values**0.5 @ np.linalg.inv(P))[0, 0].real
    )


def test_the_rules_of_determinants_are_not_applied_where_they_fail(capsys):
    assert calcula("det(sqrt(A))", A="-3+4I 0; 0 -3+4I", rep=1) == -3 + 4 * sympy.I
    assert calcula("det(A^(1/2) A)", A="5 4; 4 5", rep=1) == 27
    assert calcula("det(B^0 A^-1)", A="1 1; 0 1", B=M1(2), rep=1) == 1
    assert calcula("det(tr(A) A A^-1)", A="1 2; 3 4", rep=1) == 25
    assert calcula("det(A^det(A) A)", A="1 2; 3 4", rep=1) == -HALF
    assert "determinant of a" not in capsys.readouterr().out
    assert calcula("det(B^n)", B=M1(2), rep=1) == 0
    assert "holds for n >= 1" in capsys.readouterr().out
