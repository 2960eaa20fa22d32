import pickle
import random

import numpy as np
import pytest
import sympy
from oracle import sym

from nacal import *

a, b, c, x, t = sympy.symbols("a b c x t")


@pytest.mark.parametrize("seed", range(60))
def test_the_properties_are_their_definitions(seed):
    dice = random.Random(seed)
    n = dice.choice([2, 2, 3])
    A = Matrix([[dice.choice([-1, 0, 0, 1]) for _ in range(n)] for _ in range(n)])
    M, one = sym(A), sympy.eye(n)
    truth = {
        "simetrica": M == M.T,
        "antisimetrica": M == -M.T,
        "ortogonal": one == M.T * M,
        "idempotente": M * M == M,
        "involutiva": one == M * M,
        "nilpotente": (M**n).is_zero_matrix,
        "singular": M.det() == 0,
        "proyeccion ortogonal": M * M == M == M.T,
        "markov": min(M) >= 0 and sympy.ones(n) in (sympy.ones(n) * M, M * sympy.ones(n)),
    }
    found = describe(A)
    assert {word: word in found.propiedades for word in truth} == truth
    assert pickle.loads(pickle.dumps(found)).tex == found.tex


@pytest.mark.parametrize(
    ("text", "word", "action"),
    [
        ("1 1; 0 0", "proyeccion oblicua", "onto the line spanned by (1, 0), along the line"),
        ("1 0 0; 0 1 0; 0 0 0", "proyeccion ortogonal", "plane spanned by (1, 0, 0), (0, 1, 0)"),
        ("3/5 4/5; 4/5 -3/5", "reflexion", "reflection in the line spanned by (2, 1)"),
        ("0 0 1; 1 0 0; 0 1 0", "rotacion", "2*pi/3 about the axis spanned by (1, 1, 1)"),
        ("1 2; 0 -1", "involutiva", "fixes the line spanned by (1, 0) and reverses"),
        ("0 I; -I 0", "hermitica", "unitary"),
        ("1 2 3", "rectangular", "not square"),
    ],
)
def test_what_a_matrix_does(text, word, action):
    found = describe(lee_matriz(text))
    assert word in found.propiedades
    assert action in " ".join(repr(found).split())
    assert found.tex.count("As a map") == ("As a map" in repr(found))


@pytest.mark.parametrize("seed", range(5))
def test_a_fit_is_that_of_numpy(seed):
    dice = random.Random(seed)
    points = [(k, dice.randint(-9, 9)) for k in dice.sample(range(-5, 6), 5)]
    fit = ajusta(points, "y = a x^2 + b x + c")
    assert np.allclose(
        [float(fit.valores[s]) for s in (a, b, c)], np.polyfit(*zip(*points, strict=True), 2)
    )
    assert list(fit.residuo) == [y - fit.modelo.subs(x, k) for k, y in points]
    assert pickle.loads(pickle.dumps(fit)).tex == fit.tex


@pytest.mark.parametrize(
    ("points", "model", "fitted"),
    [
        ("(1, 4), (2, 4), (4, 11/2)", "a + b/x + x", 1 + 2 / x + x),
        ([(0, 3), (sympy.pi / 2, 4)], "C cos(t) + D sin(t)", 3 * sympy.cos(t) + 4 * sympy.sin(t)),
        ([(0, 2), (1, 2 * sympy.E)], "k e^x", 2 * sympy.exp(x)),
        ("1 0 1; 0 1 2; 1 1 3", "f(x, t) = a x + b t", x + 2 * t),
    ],
)
def test_any_model_that_is_linear_in_its_letters(points, model, fitted):
    assert ajusta(points, model).modelo == fitted


def test_a_fit_says_when_it_is_one_of_many():
    assert "One of the best" in repr(ajusta([(1, 2), (1, 3)]))


@pytest.mark.parametrize(
    ("points", "model", "cause"),
    [
        ([(1, 2)], "a exp(b x)", "not linear"),
        ([(1, 2)], "2x", "letters to fit"),
        ([(1, 2, 3)], "a + b t", "a variable for each"),
        ([(0, 2)], "a/x", "not defined"),
        ([(a, 2)], "a + b x", "both in the points"),
        ([], "a + b x", "two coordinates"),
    ],
)
def test_a_bad_fit_names_its_cause(points, model, cause):
    with pytest.raises(ValueError, match=cause):
        ajusta(points, model)


@pytest.mark.parametrize(
    "text", ["1 0 1; 0 2 0", "1 1; 1 1; 0 0", "0 0 0; 0 0 0", "1 I 0", "3 0; 4 5"]
)
def test_the_full_singular_value_decomposition(text):
    A = lee_matriz(text)
    U, S, V = full = svd(A, completa=True)
    assert (adjunta(U) * U, adjunta(V) * V, U * S * adjunta(V)) == (I(A.m), I(A.n), A)
    assert "reduced" not in full.tex
    assert ("reduced form" in svd(A).tex) != (A.m == A.n == A.rg())


def test_orthonormal_vectors_need_no_inverse():
    Q = Matrix([[1, 2], [2, 1], [2, -2]]) / 3
    assert "-1}" not in proyector(Q).tex
    found = coordenadas(Vector([3, 3, 0]), Q)
    assert found == Vector([3, 3])
    assert "dot product" in found.tex
    assert "xrightarrow" not in found.tex


@pytest.mark.parametrize(
    ("model", "written"),
    [
        ("a + b x^2 + c", "1 + x^2"),
        ("a x + b x + x + c", "2*x + 2/3"),
        ("a(x + 1) + b(x - 1)", "2*x + 2/3"),
    ],
)
def test_a_fit_adds_up_its_like_terms(model, written):
    assert repr(ajusta([(0, 1), (1, 2), (2, 5)], model)).endswith(f"y = {written}.")


@pytest.mark.parametrize("size", [(0, 2), (2, 0)])
def test_the_full_form_of_an_empty_matrix_has_its_size(size):
    S = svd(M0(*size), completa=True).S
    assert (S.m, S.n) == size
