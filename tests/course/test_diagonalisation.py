"""Similarity, orthogonal and congruence diagonalisation."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from oracle import POOLS, a, agree, b, matrices, numeric, sym, true_rank, x
from sympy import cos, sin, sqrt

from nacal import *


def check_similarity(A, D):
    assert agree(numeric(A) * numeric(D.S), numeric(D.S) * numeric(D))
    assert abs(numeric(D.S).det()) > 1e-20
    assert D.es_triangularInf()


@given(st.lists(st.integers(-2, 2), min_size=1, max_size=4), st.data())
def test_disguised_jordan_matrices(values, data):
    n = len(values)
    J = sympy.diag(*values)
    for k in range(n - 1):
        J[k, k + 1] = int(values[k] == values[k + 1] and data.draw(st.booleans()))
    L = sympy.Matrix(n, n, lambda i, j: data.draw(st.integers(-2, 2)) if i > j else int(i == j))
    A = Matrix(L * L.T * J * (L * L.T).inv())
    D = DiagonalizaS(A, values)
    check_similarity(A, D)
    assert D.es_diagonal() == J.is_diagonal()
    assert (list(D.diag()), D.espectro) == (values[::-1], sorted(values, reverse=True))
    assert D.TrF & Matrix(A) & D.TrC == D


@settings(max_examples=12)
@given(matrices("integer", square=True, largest=3))
def test_any_integer_matrix(A):
    check_similarity(A, DiagonalizaS(A))


@pytest.mark.parametrize(
    ("rows", "eigenvalues"),
    [
        ([[1, 1], [1, 0]], {(1 + sqrt(5)) / 2, (1 - sqrt(5)) / 2}),
        ([[0, -1], [1, 0]], {sympy.I, -sympy.I}),
        (
            [[0, 0, 2], [1, 0, 0], [0, 1, 0]],
            {sympy.cbrt(2) * w for w in (1, (sqrt(-3) - 1) / 2, (-sqrt(-3) - 1) / 2)},
        ),
        (
            [[0, 0, 0, -1], [1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0]],
            {(s + t * sympy.I) / sqrt(2) for s in (1, -1) for t in (1, -1)},
        ),
        ([[a, 1], [1, a]], {a - 1, a + 1}),
        ([[0, a], [1, 0]], {sqrt(a), -sqrt(a)}),
        ([[a, b], [-b, a]], {a + sympy.I * b, a - sympy.I * b}),
        ([[cos(x), -sin(x)], [sin(x), cos(x)]], {cos(x) + s * sympy.I * sin(x) for s in (1, -1)}),
        (
            [[1, sqrt(2), 0], [sqrt(2), 1, 0], [0, 0, sympy.pi]],
            {1 + sqrt(2), 1 - sqrt(2), sympy.pi},
        ),
    ],
)
def test_eigenvalues_come_out_simple(rows, eigenvalues):
    D = DiagonalizaS(Matrix(rows))
    check_similarity(Matrix(rows), D)
    assert {sympy.expand(value) for value in D.espectro} == set(map(sympy.expand, eigenvalues))


@pytest.mark.parametrize("layout", [1, 2, 3, 4])
def test_each_layout_ends_in_the_result(layout):
    D = DiagonalizaS(Matrix([[1, 2], [3, 2]]), [-1, 4], repType=layout)
    last = D.apila(D.S, 1)
    if layout % 2 == 0:
        last = last.concatena((D.S**-1).apila(M0(2)), 1)
    assert D.tex.endswith(latex(last))


@pytest.mark.parametrize(
    ("spectrum", "words"), [([1, 7], "7 is not"), ([1, 1], "multiplicity 1"), ([1], "lists 1")]
)
def test_a_wrong_spectrum_names_the_culprit(spectrum, words):
    for method in (DiagonalizaS, DiagonalizaO):
        with pytest.raises(ValueError, match=words):
            method(Matrix([[2, 1], [1, 2]]), spectrum)


def test_what_cannot_be_done_is_refused():
    with pytest.raises(ValueError, match="degree 720"):
        DiagonalizaS(Matrix(sympy.Matrix.companion(sympy.Poly(x**6 - x - 1))))
    with pytest.raises(ValueError, match="past this package's limit"):
        DiagonalizaS(Matrix(sympy.Matrix.companion(sympy.Poly(x**3 - x - a, x))))
    for method in (DiagonalizaO, DiagonalizaC, signatura):
        with pytest.raises(ValueError, match=r"entry \(1, 2\) is 2"):
            method(Matrix([[1, 2], [3, 4]]))
    with pytest.raises(ValueError, match="real"):
        DiagonalizaO(Matrix([[1, sympy.I], [sympy.I, 1]]))
    with pytest.raises(ValueError, match="depends on the parameters"):
        signatura(Matrix([[a]]))


@given(matrices("integer", square=True, largest=3))
def test_orthogonal_diagonalisation(M):
    A = M + ~M
    D = DiagonalizaO(A)
    Q = numeric(D.Q)
    assert agree(Q.T * Q, sympy.eye(A.n))
    assert agree(Q.T * sym(A) * Q, D)
    assert list(D.diag()) == D.espectro == sorted(D.espectro, key=sympy.N, reverse=True)
    signs = [sympy.sign(sympy.N(value)) for value in D.espectro]
    assert signatura(A) == (signs.count(1), signs.count(-1), signs.count(0))


@pytest.mark.parametrize("kind", POOLS)
@given(data=st.data())
def test_congruence(kind, data):
    M = data.draw(matrices(kind, square=True))
    A = M + ~M - (2 * M.diag().diag() if data.draw(st.booleans()) else 0 * M)
    for method in (DiagonalizaC, DiagonalizaCr):
        D = method(A)
        assert sym(D).is_diagonal()
        assert agree(sym(D.B).T * sym(A) * sym(D.B), D)
        assert true_rank(D.B) == A.n
        assert kind not in ("integer", "rational") or D.tex == rprElimCF(A, D.pasos)


def test_every_change_of_basis_is_also_called_p():
    A = Matrix([[2, 1], [1, 2]])
    for D, name in [(DiagonalizaS(A), "S"), (DiagonalizaO(A), "Q"), (DiagonalizaCr(A), "B")]:
        assert D.P is getattr(D, name)


def test_the_steps_gather_their_own_assumptions():
    assert DiagonalizaC(Matrix([[a, 1], [1, b]])).supuestos == [a]
    assert DiagonalizaS(Matrix([[1, a], [0, 2]]), [1, 2]).supuestos == [a]
    assert DiagonalizaS(Matrix([[1 / a, 1], [1, 1 / a]])).supuestos == []


def test_normalizada_takes_its_option_in_lower_case():
    A = Matrix([[3, 4], [4, 0]])
    assert 1 | A.normalizada("filas") == A.normalizada("columnas") | 1 == Vector([3, 4]) / 5


def test_eigenvalues_of_too_high_a_degree_are_refused_before_any_step():
    path = Matrix([[int(abs(i - j) == 1) + (i == j == 0) for j in range(33)] for i in range(33)])
    for function in (DiagonalizaS, DiagonalizaO):
        with pytest.raises(ValueError, match=r"degree \d+.* limit"):
            function(path)


def test_an_orthogonal_basis_for_an_irreducible_cubic_over_a_radical():
    r = sympy.sqrt(2)
    A = Matrix([[r, 1, 0], [1, 0, 2], [0, 2, 1]])
    D = DiagonalizaO(A)
    A, Q, D = (numeric(M) for M in (A, D.Q, D))
    assert max(map(abs, [*(A * Q - Q * D), *(Q.T * Q - sympy.eye(3))])) < 1e-20
    assert all(entry > 0 for entry in Q[2, :])


def test_a_sign_that_no_parameter_changes_is_found():
    q = a**2 + a + 1
    assert signatura([[q, 1], [1, 2]]) == (2, 0, 0)
    assert signatura([[-q, 0], [0, a**2 + a * b + b**2 + 1]]) == (1, 1, 0)
    for changing in ([[q, 1], [1, 1]], [[a**2]], [[sin(a)]], [[(a - b) ** 2]]):
        with pytest.raises(ValueError, match="depends on the parameters"):
            signatura(changing)
