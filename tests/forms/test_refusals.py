"""A "no", and any other bare answer, says what it assumes of the parameters."""

import random
import warnings
from itertools import product

import pytest
import sympy
from oracle import a, b, sym, x

from nacal import *


def refused(function, *args, **options):
    with pytest.raises(ValueError, match=r"\w") as caught:
        function(*args, **options)
    return caught.value


def warned(function, *args):
    """The answer, and the factors that a warning names."""
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        answer = function(*args)
    assert len(said) <= 1 and all(w.filename == __file__ for w in said)
    conditions = [c for w in said for c in str(w.message).split("Assuming")[1][:-1].split(",")]
    return answer, [sympy.S(c.removesuffix("!= 0")) for c in conditions]


@pytest.mark.parametrize(
    ("rows", "factors"),
    [
        ([[1, a], [0, 1]], [a]),
        ([[a, 1], [0, a]], []),
        ([[1, 1, 0], [0, 1, 0], [0, 0, a]], []),
        ([[1, b, 0], [0, 1, 0], [0, 0, a]], [b]),
        ([[1, a, a + 1], [0, 1, 0], [0, 0, 1]], []),
        ([[2, a**2 - 2, 5], [0, 2, 0], [0, 0, 3]], [a**2 - 2]),
        ([[1, 1, 0], [0, 1, 0], [0, 0, a**2]], []),
        ([[1, 1 / a], [0, 1]], []),
    ],
)
def test_not_diagonalisable_assumes_only_what_matters(rows, factors):
    error = refused(diagonaliza, rows)
    assert error.supuestos == factors and ("Assuming" in str(error)) == bool(factors)
    assert set(factors) <= set(DiagonalizaS(rows).supuestos)


@pytest.mark.parametrize("seed", range(8))
def test_each_bare_answer_holds_where_its_factors_are_not_zero(seed):
    draw = random.Random(seed)
    entries = [0, 1, a, b, a - 1, a - b]
    diagonal = [1, 1, draw.choice([1, a, b])]
    A, B = (
        Matrix(
            [
                [diagonal[i] if i == j else draw.choice(entries) * int(i < j) for j in range(3)]
                for i in range(3)
            ]
        )
        for _ in "AB"
    )
    f, for_f = warned(polinomio_minimo, A)
    P, for_p = warned(semejanza, A, B)
    try:
        diagonaliza(A)
        for_no = [0]
    except ValueError as error:
        for_no = error.supuestos
    for values in product([0, 1, 2], repeat=2):
        point = dict(zip((a, b), values, strict=True))
        M, N = A.subs(point), B.subs(point)

        def holds(factors, point=point):
            return all(sympy.S(factor).subs(point) != 0 for factor in factors)

        if holds(for_f):
            assert sympy.expand(f.subs(point) - polinomio_minimo(M)) == 0
        if P is None and holds(for_p):
            assert semejanza(M, N) is None
        if holds(for_no):
            assert not sym(M).is_diagonalizable()


def test_a_minimal_polynomial_warns_only_where_its_degree_can_drop():
    assert warned(polinomio_minimo, [[1, 0], [0, a]])[1] == [a - 1]
    assert warned(polinomio_minimo, [[1, 1], [0, a]])[1] == []
    assert warned(polinomio_minimo, [[1, 0], [0, 2]], [1, a])[1] == [a]
    assert warned(semejanza, [[1, a], [0, 1]], I(2)) == (None, [a])


def test_eigenvalues_off_the_real_line_assume_their_imaginary_part():
    assert refused(diagonaliza, [[b, -a], [a, b]], real=True).supuestos == [a]
    assert refused(diagonaliza, [[a, -1], [1, a]], real=True).supuestos == []


def test_a_wrong_spectrum_assumes_that_it_is_wrong():
    assert refused(DiagonalizaS, [[a, 0], [0, 1]], [1, 2]).supuestos == [a - 2]
    assert refused(DiagonalizaO, [[a, 0], [0, 1]], [1, 1]).supuestos == [a - 1]


@pytest.mark.parametrize(
    ("function", "args", "part"),
    [
        (diagonaliza, ([[7, 1], [0, 7]],), "dimension 1, less than the multiplicity 2"),
        (diagonaliza, ([[1, a], [0, 1]],), "Assuming a != 0."),
        (diagonaliza, ([[0, -1], [1, 0]], True), "needs real eigenvalues"),
        (forma_jordan, (Matrix([[0, -1], [1, 0]], 3),), "x^2 + 1"),
        (autovalores, (companera(x**3 - x - sympy.pi),), "x^3 - x - pi"),
        (DiagonalizaS, (I(2), [1, 7]), "At x = 7"),
    ],
)
def test_rep_shows_the_work_before_a_refusal(function, args, part, capsys):
    refused(function, *args)
    assert not capsys.readouterr().out
    refused(function, *args, rep=1)
    assert part in " ".join(capsys.readouterr().out.split())


@pytest.mark.parametrize("function", [diagonaliza, forma_jordan])
def test_a_one_after_the_matrix_is_not_rep(function):
    with pytest.warns(UserWarning, match="rep=1"):
        assert function(I(2), 1) == I(2)
    assert warned(function, I(2), True) == (I(2), [])


def test_eigenvalues_that_share_too_many_digits_are_refused():
    N = 10**700
    for rows in ([[N, 1, 2], [3, 5, 1], [1, 1, N]], [[N, 1, 2], [3, N + 5, 1], [1, 1, N]]):
        assert "too many digits" in str(refused(autovalores, rows))
    assert len(autovalores([[N, 1, 0], [1, 2, 1], [0, 1, 3]])) == 3
