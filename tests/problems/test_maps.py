"""Maps on polynomials and matrices, maps known in part, and forms, which are no maps."""

import pytest
import sympy

from nacal import *

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

a, b, t, x = sympy.symbols("a b t x")
DERIVATIVE = "f(p) = p' on P2\n"
IN_PART = "f(1, 0, 0) = (1, 0)\nf(0, 1, 0) = (0, 1)\n"


def answer(text):
    return problema(text).respuestas[-1]


def f(p):
    return p.diff(x) + p


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        *((text, f(f(x**2))) for text in ("f^2(x^2)", "(f∘f)(x^2)", "f∘f(x^2)", "g(x^2)")),
        *((text, 2 * f(x**2)) for text in ("(2f)(x^2)", "(f + f)(x^2)", "2f(x^2)")),
        ("f(f^-1(x^2))", x**2),
        ("(f - I)(x^2)", 2 * x),
        ("(f(x))(x + 1)", f(x) * (x + 1)),
    ],
)
def test_a_formula_in_maps_is_applied_to_a_polynomial(formula, value):
    assert sympy.expand(answer(f"f(p) = p' + p on P2\ng = f∘f\n{formula}") - value) == 0


def test_a_parameter_of_such_a_map_takes_its_value():
    assert sympy.expand(answer("f(p) = kp' + p on P2\nf(x^2) for k = 2")) == x**2 + 4 * x
    assert answer("k = 3\nf(a b; c d) = (ka, b)\nf([1 2; 3 4])") == Vector([3, 2])
    assert answer("f(p) = p' + kp on P2\nkernel of f for k = 0").dim == 1


def test_polynomials_are_equal_by_their_coefficients():
    assert answer(DERIVATIVE + "a, b such that f(ax^2 + bx) = 4x + 1").valores == [{a: 2, b: 1}]
    assert answer(DERIVATIVE + "h = f(x^2)\na such that h = ax").valores == [{a: 2}]
    assert answer(DERIVATIVE + "f(x^2) = 2?").condicion is sympy.false
    assert answer(DERIVATIVE + "f^2(x^2) = 2?")


def test_an_unknown_polynomial_is_a_preimage():
    found = answer(DERIVATIVE + "p such that f(p) = 2x")
    assert x**2 + 7 in found and x**2 + x not in found
    with pytest.raises(ValueError, match="Name its coefficients"):
        problema(DERIVATIVE + "p such that f(p) = p")


@pytest.mark.parametrize("word", ["on", "in", "en", "sobre"])
def test_the_space_follows_the_formula(word):
    assert answer(f"f(p) = p' {word} P2\nf(x^2)") == 2 * x
    assert answer(f"f(X) = X + X^t {word} M2x2\nkernel of f").dim == 1
    assert answer(f"f(x, y) = (y, x) {word} R^2\nf(1, 2)") == Vector([2, 1])
    assert f"{word} P2" in str(problema(f"f(p) = p' {word} P2\nf(x^2)"))
    for space in ("R^3", "Z5^2"):
        with pytest.raises(ValueError, match="Line 1"):
            problema(f"f(x, y) = (y, x) {word} {space}\nf(1, 2)")


def test_the_space_may_name_the_variable():
    assert problema(DERIVATIVE + "f(t^2)").notices == ["t is read as a parameter."]
    assert answer("f(p) = p' on R_2[t]\nf(t^2)") == 2 * t


def test_a_map_on_matrices_has_one_order_of_coordinates():
    assert answer("A = 1 2; 0 3\nf(X) = AX\nM = matrix of f\nP, D = diagonalise f\nMP = PD?")
    p = problema("f(a b; c d) = (a, b, c, d)\ndet f\nf^-1(1, 2, 3, 4)")
    assert p.respuestas == [1, Matrix([[1, 2], [3, 4]])]


@pytest.mark.parametrize(
    "question",
    [
        "is f onto?",
        "kernel of f",
        "f(0, 0, 1) = (1, 1)?",
        "f^-1(1, 1)",
        "v such that f(v) = (1, 1)",
    ],
)
def test_a_map_that_is_known_in_part_is_not_guessed(question):
    assert answer(IN_PART + "f(2, 3, 0)") == Vector([2, 3])
    found = answer(IN_PART + question)
    assert isinstance(found, NoExiste) and "known only on a subspace of dimension 2" in str(found)


def test_a_form_changes_basis_by_congruence():
    p = problema("q(x, y) = x^2 + 2y^2\nB = {(1, 0), (1, 1)}\nM = matrix of q in the basis B")
    assert p["M"] == Matrix([[1, 1], [1, 3]])
    assert answer("q(x, y) = xy\nP, D = diagonalise q\nA = matrix of q\nP^t A P = D?")


@pytest.mark.parametrize("question", ["is q injective?", "image of q", "image of (1, 2) under q"])
def test_a_form_is_no_map(question):
    with pytest.raises(ValueError, match="q is no linear map"):
        problema("q(x, y) = x^2 - y^2\n" + question)


@pytest.mark.parametrize("between", [", ", "\n", " dada por ", " ", ", lineal, definida como "])
@pytest.mark.parametrize(
    ("spaces", "formula", "is_onto"),
    [
        ("R_2[x] -> R_2[x]", "f(p) = p'", False),
        (r"\mathbb{R}_2[x] \to \mathbb{R}_1[x]", "f(p) = p'", True),
        ("P1 -> P2", "f(a + bx) = b + ax", False),
        ("P2 -> P1", "f(a + bx + cx^2) = b + ax", True),
        ("R^2 -> P2", "f(a, b) = a + bx", False),
        ("R^{2x2} -> R^{2x2}", "f(X) = X^t", True),
        ("R^2 -> R^2", "f(x, y) = (y, x)", True),
    ],
)
def test_a_map_keeps_the_spaces_that_it_is_declared_between(spaces, between, formula, is_onto):
    assert bool(answer(f"Sea f: {spaces}{between}{formula}\nf es sobreyectiva?")) is is_onto


def test_a_declaration_on_its_own_line_is_printed():
    assert "f: P2 -> P1" in str(problema("f: P2 -> P1\nf(p) = p'\nf(x)"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("f: P2 -> P1\nf(a + bx) = b + ax\nker f", "does not fit"),
        ("f: R^2 -> P2, f(a, b) = a + b\nker f", "does not fit"),
        ("f: R^2 -> R^2 inyectiva\nf(x, y) = (x, x)\nker f", "'inyectiva' is not expected"),
        ("q: R^3 -> R\nq(x) = x1^2 + x2^2\nclasifica q", "List its variables"),
        ("q: R^3 -> R, q = x^2 + y^2\nclasifica q", "List its variables"),
        ("Sea W el subespacio de R^4 generado por (1, 0, 1)\ndim W", "differ in size"),
    ],
)
def test_a_declared_space_that_cannot_be_honoured_is_refused(text, cause):
    with pytest.raises(ValueError, match=cause):
        problema(text)


@pytest.mark.parametrize("formula", ["f^101(x)", "g = f^60\nh = g∘g\nh(x)"])
def test_too_many_images_are_refused(formula):
    with pytest.raises(ValueError, match="at most 100 times"):
        problema(DERIVATIVE + formula)


def test_a_declaration_holds_for_each_of_its_names():
    assert not answer("f, g: P1 -> P2\nf(p) = p\ng(a + bx) = b + ax\ng es sobreyectiva?")


def test_a_form_with_no_list_of_variables_is_a_form():
    assert answer("q = x^2 + 4xy\nmatriz de q") == Matrix([[1, 2], [2, 0]])
    assert "indefinite" in repr(answer("q = x^2 + 4xy\nclasifica q"))


@pytest.mark.parametrize(
    "line",
    [
        "Sea W el subespacio generado por (1, 0, 1), (2, 0, 2)",
        "Sea el subespacio W de R^3 generado por los vectores (1, 0, 1) y (2, 0, 2)",
        "u = (1, 0, 1)\nLet W be the subspace of R^3 spanned by u and 2u",
    ],
)
def test_a_span_is_named_in_words(line):
    assert answer(f"{line}\nW") == SubEspacio(Sistema([Vector([1, 0, 1])]))
