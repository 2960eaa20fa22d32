"""The Schur form, the spectral theorem, real normal forms, isometries and the SVD."""

import random

import numpy as np
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from oracle import a, b, matrices

from nacal import *
from nacal.metric.high_degree import least_degree
from nacal.scalars.numeric import approximation

i, sqrt, t = sympy.I, sympy.sqrt, sympy.Symbol("t")
few = settings(max_examples=8)


def floats(A, at=0.7):
    """A matrix in NumPy, with its parameters at unremarkable values of the sign of `at`."""
    point = {s: sympy.Rational(str(at)) * k for k, s in enumerate((a, b, t), 2)}
    entries = [complex(approximation(x.xreplace(point), 17)) for x in A.vec()]
    return np.array(entries).reshape(A.n, A.m).T


def assert_unitary_similarity(A, F):
    for at in (0.7, -0.6) if any(x.free_symbols for x in A.vec()) else (1,):
        P = floats(F.P, at)
        assert np.allclose(P.conj().T @ P, np.eye(A.n))
        assert np.allclose(P.conj().T @ floats(A, at) @ P, floats(F, at))


def random_matrix(seed, m, n=None):
    draw = random.Random(seed)
    return Matrix([[draw.randint(-5, 5) for _ in range(n or m)] for _ in range(m)])


def disguised(blocks, seed, entry=1):
    """A block diagonal matrix in another orthonormal basis, which Cayley's transform gives."""
    F = M0(0).extDiag(list(map(Matrix, blocks)))
    B = Matrix(
        [[random.Random(seed + 7 * r + c).randint(-1, 1) for c in range(F.n)] for r in range(F.n)]
    )
    K = entry * B - adjunta(entry * B)
    Q = (I(F.n) - K) * (I(F.n) + K) ** -1
    return Q * F * adjunta(Q)


def turn(cosine, sine):
    return [[cosine, sine], [-sine, cosine]]


def cycle(n):
    return I(n) | [*range(2, n + 1), 1]


REAL_NORMAL = [
    M0(2),
    Matrix([[7]]),
    disguised([[[2]], [[2]], [[-1]]], 1),
    disguised([turn(1, 2), turn(1, 2), [[1]]], 2),
    disguised([turn(1, 2), turn(1, 3)], 3),
    disguised([[[1, 1], [1, 0]], [[1, 1], [1, 0]]], 4),
    disguised([turn(sqrt(2), sqrt(3)), [[0]]], 5),
    disguised([[[1, 1, 0], [1, 2, 1], [0, 1, 5]]] * 2, 6),
    *(random_matrix(n, n) + ~random_matrix(n, n) for n in (3, 5)),
    *(random_matrix(n, n) - ~random_matrix(n, n) for n in (4, 5)),
    cycle(5),
    cycle(7),
    Matrix([[a, b], [b, 1]]),
    Matrix(turn(a, b)),
    Matrix([[0, a, b], [-a, 0, 1], [-b, -1, 0]]),
]
COMPLEX_NORMAL = [
    disguised([[[i]], [[i]], [[1 - i]]], 1, 1 + i),
    Matrix([[1, i, 0], [-i, 2, 1 + i], [0, 1 - i, 5]]),
    Matrix([[1, i, 0], [-i, 2, 1 + i], [0, 1 - i, 5]]) * (1 + i),
    Matrix([[a, i * b], [-i * b, a]]),
]


@pytest.mark.parametrize("A", REAL_NORMAL + COMPLEX_NORMAL)
def test_the_spectral_theorem(A):
    D = espectral(A)
    assert D.es_diagonal() and D.tex
    assert_unitary_similarity(A, D)
    if not any(x.free_symbols for x in A.vec()):
        values = [(round(x.real, 9), round(x.imag, 9)) for x in np.diag(floats(D))]
        assert values == sorted(values, reverse=True)


@pytest.mark.parametrize("A", REAL_NORMAL)
def test_the_real_normal_form(A):
    F = normal_real(A)
    assert_unitary_similarity(A, F)
    assert F.tex and np.allclose(floats(F.P).imag, 0)
    form = floats(F, -0.6).real
    real = int(sum(abs(np.linalg.eigvals(form).imag) < 1e-7))
    wanted = np.diag(np.diag(form))
    for k in range(real, A.n, 2):
        assert form[k, k + 1] > 0 and form[k, k] == form[k + 1, k + 1]
        wanted[k, k + 1], wanted[k + 1, k] = form[k, k + 1], -form[k, k + 1]
    assert np.allclose(form, wanted)


@pytest.mark.parametrize(
    "A",
    [
        *(random_matrix(n, n) for n in (2, 3, 4, 5)),
        disguised([[[2, 1, 0], [0, 2, 1], [0, 0, 2]], [[2]]], 1),
        disguised([[[0, -1, 1, 0], [1, 0, 0, 1], [0, 0, 0, -1], [0, 0, 1, 0]]], 2),
        Matrix([[0, 0, 2, 1], [1, 0, 0, 1], [0, 1, 0, 0], [0, 0, 0, 3]]),
        Matrix([[1, 2 + i], [1, i]]),
        Matrix([[1, sqrt(2)], [3, 0]]),
        Matrix([[0, 0, sqrt(2)], [1, 0, 1], [0, 1, 0]]),
        Matrix([[a, 1], [0, b]]),
        Matrix([[0, 1], [a, 0]]),
        Matrix([[1, b], [1, 0]]),
        M1(3),
    ],
)
def test_the_schur_form(A):
    U = schur(A)
    assert U.es_triangularSup() and U.tex
    assert_unitary_similarity(A, U)


def assert_singular_values(A):
    U, S, V = factors = svd(A)
    assert (factors.U, factors.S, factors.V) == (U, S, V) and factors.tex
    assert S.es_diagonal() and (U.m, U.n, S.n, V.n, V.m) == (A.m, *[A.rg()] * 3, A.n)
    U, S, V = map(floats, factors)
    assert np.allclose(U @ S @ V.conj().T, floats(A))
    assert all(np.allclose(Q.conj().T @ Q, np.eye(len(S))) for Q in (U, V))
    assert np.allclose(np.diag(S), np.linalg.svd(floats(A), compute_uv=False)[: len(S)])


@pytest.mark.parametrize("kind", ["integer", "rational", "complex"])
@few
@given(data=st.data())
def test_the_singular_values_are_numpys(kind, data):
    assert_singular_values(data.draw(matrices(kind)))


@pytest.mark.parametrize(
    "A",
    [
        random_matrix(1, 5),
        random_matrix(2, 2, 9),
        Matrix([[1, sqrt(2)], [sqrt(3), 0], [1, 1]]),
        Matrix([[a, 2 * a], [b, 2 * b]]),
        Matrix([[a, 1], [0, a]]),
        cycle(3) * 2,
    ],
)
def test_the_svd_of_harder_matrices(A):
    assert_singular_values(A)


def test_the_identities_also_hold_exactly_with_roots_of_a_cubic():
    A = Matrix([[1, 1, 0], [0, 2, 1], [1, 0, 4]])
    U, S, V = svd(A)
    assert S.vec()[0].has(sympy.CRootOf) and U * S * ~V == A and ~U * U == I(3) == ~V * V
    F = schur(A)
    assert A * F.P == F.P * F and adjunta(F.P) * F.P == I(3)


def test_results_are_as_a_person_would_write_them():
    assert list(espectral([[1, 1], [1, 0]]).P | 1) == [
        (1 + sqrt(5)) / sqrt(10 + 2 * sqrt(5)),
        2 / sqrt(10 + 2 * sqrt(5)),
    ]
    assert 2 | isometria(cycle(5)) | 2 == (sqrt(5) - 1) / 4
    assert I(2) == espectral(Vector([a, b]).diag()).P
    assert espectral([[a, b], [b, 1]]).supuestos[0] == b


@pytest.mark.parametrize(
    ("A", "description"),
    [
        (I(3), "identity"),
        (-I(3), "central symmetry about the origin"),
        (-I(2), "rotation by the angle pi about the origin"),
        (turn(0, 1), "rotation by the angle -pi/2 about the origin"),
        (turn(0.6, -0.8), "rotation by the angle acos(3/5) about the origin"),
        (turn(sympy.cos(t), -sympy.sin(t)), "rotation by the angle t about the origin"),
        ([[0.6, 0.8], [0.8, -0.6]], "reflection in the line spanned by (2, 1)"),
        (I(3) - M1(3) * 2 / 3, "reflection in the plane orthogonal to (1, 1, 1)"),
        (M1(3) * 2 / 3 - I(3), "rotation by the angle pi about the axis spanned by (1, 1, 1)"),
        (~cycle(3), "rotation by the angle 2*pi/3 about the axis spanned by (-1, -1, -1)"),
        (-~cycle(3), "rotation by the angle pi/3 about the axis spanned by (1, 1, 1), followed"),
        (
            cycle(4),
            "isometry whose fixed, reversed and rotated subspaces have dimensions 1, 1 and 2",
        ),
    ],
)
def test_isometries_are_named(A, description):
    F = isometria(A)
    assert_unitary_similarity(Matrix(A), F)
    assert F.descripcion.startswith(description) and F.tex
    idioma("es")
    assert not F.descripcion.startswith(description)


def test_an_isometry_lists_its_ones_first():
    F = isometria(disguised([turn(0.6, 0.8), [[-1]], [[1]], [[-1]]], 1))
    assert Vector([1, -1, -1]).diag().extDiag(Matrix(turn(0.6, 0.8))) == F


@pytest.mark.parametrize(
    ("function", "A", "message"),
    [
        (espectral, [[1, 1], [0, 2]], r"not normal: entry \(1, 1\)"),
        (normal_real, [[1, 1], [0, 2]], "not normal"),
        (normal_real, [[i]], "real matrix"),
        (isometria, [[i]], "real matrix"),
        (isometria, turn(1, 1), r"not orthogonal: entry \(1, 1\) of ~A\*A is 2, not 1"),
        (schur, M1(2, 3), "square"),
        (schur, random_matrix(1, 6), "degree 720"),
        (schur, random_matrix(1, 20), "degree 20"),
        (svd, random_matrix(1, 20), "degree 20"),
        (svd, [[a, 1, 0], [0, 2, 1], [1, 0, 4]], "limit"),
    ],
)
def test_what_cannot_be_done_is_refused_with_the_reason(function, A, message):
    with pytest.raises(ValueError, match=message):
        function(A)


def test_spectral_forms_reach_the_eigenvalues_that_the_jordan_form_does():
    biquadratic = Matrix([[0, a, 0, 0], [a, 0, b, 0], [0, b, 0, 1], [0, 0, 1, 0]])
    path = a * Matrix([[1, 1, 0], [1, 0, 1], [0, 1, 0]])
    for A in (biquadratic, path):
        assert_unitary_similarity(A, espectral(A))


def test_the_product_of_two_rotations_with_free_angles():
    first = Matrix(turn(sympy.cos(t), sympy.sin(t))).extDiag(I(1))
    A = first * I(1).extDiag(Matrix(turn(sympy.cos(a), sympy.sin(a))))
    F = isometria(A)
    assert (1 | F | 1) == 1
    assert_unitary_similarity(A, F)


def test_values_that_cannot_be_compared_are_in_their_order_for_positive_parameters():
    assert espectral(Matrix([[a, b], [b, a]])).diag() == Vector([a + b, a - b])
    S = svd(Matrix([[a, b, 0], [b, a, b], [0, b, a]])).S
    assert S.diag().subs({a: 3, b: 1}) == Vector([3 + sqrt(2), 3, 3 - sqrt(2)])
    close = [a + sympy.Rational(k, 10**60) for k in (1, 0, 2)]
    assert espectral(Vector(close).diag()).diag() == (Vector(close) | (3, 1, 2))
    negative = sympy.Symbol("n", negative=True)
    assert espectral(Vector([negative, 0]).diag()).diag() == Vector([0, negative])


def test_square_roots_cancel_in_the_schur_form():
    assert abs(1 | schur(Matrix([[1, 2], [3, 4]])) | 2) == 1


def test_schur_keeps_a_complex_discriminant_off_the_branch_cut():
    # At b = 0 it is 8a - 1, and the root of its conjugate is not the conjugate of its root.
    assert b in schur(Matrix([[b, a], [2, i]])).supuestos


def test_the_reason_for_orthogonal_eigenspaces_fits_the_matrix():
    assert "are real" in espectral(M1(2)).tex
    assert "is normal" in espectral(cycle(3)).tex


def test_a_high_degree_is_seen_modulo_a_prime():
    A = Matrix(random_matrix(1, 20)) + Vector([sqrt(2), a, i] + [0] * 17).diag()
    with pytest.raises(ValueError, match="or more"):
        schur(A)
    # These blocks have eigenvalues of degree 1, if the roots keep their products.
    singular = Matrix([[sqrt(2), sqrt(6)], [1 / a, sqrt(3) / a]])
    assert least_degree(M0(0).extDiag([singular + k * i * I(2) for k in range(6)])) == 1
    assert least_degree(Matrix([[sympy.pi, 1], [1, 0]])) == 0
