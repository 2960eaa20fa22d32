"""The worked solutions of the forms."""

import pickle

import pytest
import sympy
from oracle import x

from nacal import *

ROWS = [[2, 1, 0], [0, 2, 0], [1, 0, 3]]
WORKED = {
    "equivalent": forma_equivalente,
    "gauss": lambda A, **options: gauss(A, V1(3), **options),
    "cramer": lambda A, **options: cramer(A, V1(3), **options),
    "eigenspace": lambda A, **options: autoespacio(A, 2, **options),
    "companion": lambda A, **options: companera(x**2 - A.traza(), **options),
    "diagonal": lambda A, **options: diagonaliza(A + Vector([1, 0, 1]).diag(), **options),
    "cyclic": forma_ciclica,
    "rational": forma_racional,
    "irreducible": forma_irreducible,
    "jordan": forma_jordan,
    "similar": lambda A, **options: semejanza(A, ~A, **options),
}


@pytest.mark.parametrize("modulus", [None, 5])
@pytest.mark.parametrize("name", WORKED)
def test_the_work_is_a_snapshot_that_pickles_and_translates(name, modulus, capsys):
    A = Matrix(ROWS, modulus)
    english = WORKED[name](A, rep=1).tex
    assert r"\text{" in english and capsys.readouterr().out
    result = WORKED[name](A)
    A & T({1, 2})
    assert pickle.loads(pickle.dumps(result)).tex == english and not capsys.readouterr().out
    idioma("es")
    assert result.tex != english


def shown(capsys):
    return " ".join(capsys.readouterr().out.split())


def test_jordan_explains_polynomial_kernels_and_chains(capsys):
    forma_jordan(ROWS, rep=1)
    text = shown(capsys)
    for part in ("(x - 2)^2(x - 3)", "2 (multiplicity 2), 3", "ker N^2", "v_1 = N v_2", "P^-1 A P"):
        assert part in text


def test_a_change_of_basis_is_checked_with_no_inverse(capsys):
    diagonaliza([[1, 2], [3, 2]], rep=2)
    check = shown(capsys).partition("no inverse is needed")[2]
    assert "AP = [ 1 8 ] [ -1 12 ]" in check and "PD = [ 1 8 ] [ -1 12 ]" in check
    assert "P^-1" not in check


def test_a_cubic_is_worked_once_for_all_its_roots(capsys):
    diagonaliza(companera(x**3 - x - 1), rep=1)
    text = shown(capsys)
    assert text.count("ker N") == 1 and "lambda^3 - lambda - 1 = 0" in text


def test_a_wide_basis_is_listed_by_columns():
    wide = forma_jordan(companera(x**5 - x - 1) + M1(5)).tex
    assert r"\mathbf{P}_{|5}" in wide and "CRootOf" not in wide
    assert r"\mathbf{P}_{|" not in forma_jordan(ROWS).tex


def test_back_substitution_is_shown(capsys):
    gauss([[2, 1, 1], [0, 3, 0]], [4, 6], 1)
    assert "2 x1 + x2 + x3 = 4 => 2 x1 + 2 + x3 = 4 => x1 = 1 - 1/2 x3" in shown(capsys)
    gauss([[sympy.Symbol("x1")]], [1], 1)
    assert "y1 = 1/x1" in shown(capsys)


@pytest.mark.parametrize(
    ("action", "part"),
    [
        (lambda: polinomio_caracteristico(ROWS, 1), "= (x - 2)^2(x - 3)"),
        (lambda: autovalores(ROWS, 1), "Eigenvalues: 2 (multiplicity 2), 3."),
        (lambda: polinomio_minimo(M1(3), rep=1), "A^2 v - 3 A v = 0"),
        (lambda: polinomio_minimo(M1(3), V1(3), 1), "The minimal polynomial is x - 3."),
        (lambda: semejanza(ROWS, I(3), 1), "Those of B: x - 1, x - 1, x - 1. They differ"),
        (lambda: autoespacio(ROWS, 7, 1), "7 is not an eigenvalue"),
    ],
)
def test_rep_shows_the_work_of_plain_answers(action, part, capsys):
    action()
    assert part in shown(capsys)


def test_a_determinant_wider_than_the_page_is_left_out(capsys):
    polinomio_caracteristico(123456789 * M1(9), rep=1)
    assert "det(x I - A) = x^9 - 1111111101 x^8" in shown(capsys)


def test_vectors_are_named_in_bold():
    tex = forma_jordan(ROWS).tex + gauss(M1(2)).tex + minimos_cuadrados(M1(2), V1(2)).tex
    assert "#" not in tex
    assert all(rf"\boldsymbol{{{letter}}}" in tex for letter in "vxb0")


@pytest.mark.parametrize("style", ["nacal", "clasico"])
@pytest.mark.parametrize("modulus", [None, 5])
@pytest.mark.parametrize("name", ["diagonal", "irreducible", "jordan", "similar"])
def test_rep_2_adds_to_rep_1_and_changes_none_of_it(name, modulus, style, capsys):
    with estilo(style):
        WORKED[name](Matrix(ROWS, modulus), rep=1)
        folded = capsys.readouterr().out.split()
        WORKED[name](Matrix(ROWS, modulus), rep=2)
        unfolded = capsys.readouterr().out
    outer = unfolded.split()
    rest = iter(outer)
    assert all(word in rest for word in folded) and len(outer) > len(folded)


@pytest.mark.parametrize(
    ("f", "parts"),
    [
        ((x - 1) ** 2 * (x - 5), ["try +-1, +-5", "| 1 -6 5 0", "(6 +- sqrt(16)) / 2"]),
        (x**2 * (x**2 - 2), ["common factor", "x = -sqrt(2) and x = sqrt(2)"]),
        ((2 * x - 1) * (x**2 + 1), ["a divisor of 1 over a divisor of 2", "x = -I and x = I"]),
        ((x**2 + 1) * (x**2 - 2), ["None of them", "Solve x^2 + 1 = 0", "Solve x^2 - 2 = 0"]),
        (x**3 - x - 1, ["irreducible", "lowering the powers of lambda"]),
        ((x**3 - 2) ** 2, ["Then lower the powers of lambda"]),
        (x**5 - x - 1, ["To check it, multiply"]),
    ],
)
def test_rep_2_factors_the_polynomial(f, parts, capsys):
    forma_jordan(companera(f), rep=2)
    text = shown(capsys)
    assert [part for part in parts if part not in text] == []


def test_the_classic_page_is_a_textbooks(capsys):
    with estilo("clasico"):
        diagonaliza([[0, 1, 1], [1, 0, 1], [1, 1, 0]], rep=2)
    text = shown(capsys)
    for part in (
        "det(A - lambda I)",
        "-(lambda + 1)^2(lambda - 2)",
        "ker (A + I)",
        "R2 <- R2 - R1",
    ):
        assert part in text
    assert "C2 <-" not in text and "N =" not in text
    with estilo("clasico"):
        diagonaliza([[0, 2], [1, 0]], rep=1)
    assert shown(capsys).count("span{") == 2


def test_the_texts_routes_are_explained(capsys):
    A = [[2, 1, 0], [0, 2, 0], [1, 1, 3]]
    J = forma_jordan(A, metodo="ciclica", rep=1)
    text = shown(capsys)
    assert all(part in text for part in ("F = T^-1 A T", "= x^2 - 5 x + 6 =>", "P = TQ"))
    assert pickle.loads(pickle.dumps(J)).tex == J.tex
    polinomio_minimo(A, metodo="semejanzas", rep=1)
    text = shown(capsys)
    assert "swap 1 and 3" in text and "polynomial of e_3: x - 3." in text


def test_the_course_diagonalisations_carry_their_reasons(capsys):
    DiagonalizaO(M1(3), rep=2)
    text = shown(capsys)
    assert all(part in text for part in ("Sarrus", "zero column", "projection", "= sqrt(6)"))
    DiagonalizaS(M1(2), rep=2)
    assert "common factor" in shown(capsys)
    assert DiagonalizaS(M1(2), repType=0).tex == DiagonalizaS(M1(2)).tex
