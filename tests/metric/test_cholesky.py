"""Cholesky's factor, against SymPy's."""

import pytest
import sympy
from oracle import a, agree, drawn, sym

from nacal import *


@pytest.mark.parametrize("pool", [[-2, -1, 0, 1, 3], [0, 1, sympy.I, 1 - sympy.I]])
@pytest.mark.parametrize("seed", range(4))
def test_cholesky(pool, seed):
    B = drawn(seed, 3, 3, pool)
    L = cholesky(A := B * adjunta(B) + I(3))
    assert agree(L, sym(A).cholesky()) and not L.positivos


def test_cholesky_says_what_must_be_positive():
    A = Matrix([[a, 1, 0], [1, a, sympy.I], [0, -sympy.I, 2]])
    L = cholesky(A)
    assert len(L.positivos) == 3 and "a >0" in L._repr_latex_()
    for k in range(-3, 4):
        is_definite = sym(A).subs(a, k).is_positive_definite
        assert all(minor.subs(a, k) > 0 for minor in L.positivos) == is_definite
        assert not is_definite or agree(sym(L).subs(a, k), sym(A).subs(a, k).cholesky())


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: cholesky([[1, 2], [2, 3]]), "minor of order 2 is -1"),
        (lambda: cholesky([[a, 0], [0, -a]]), "minor of order 2"),
        (lambda: cholesky([[a, 2], [2, 1 - a]]), "minor of order 2"),
        (lambda: cholesky([[1, 2], [0, 3]]), "not Hermitian"),
        (lambda: cholesky(Matrix(I(2), modulo=5)), "modulo 5"),
    ],
)
def test_a_refusal_names_its_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()
