"""Unknown numbers in a matrix equation, against direct evaluation on a grid."""

import random
from itertools import product

import pytest
import sympy

from nacal import I, Matrix, Vector, calcula, despeja, problema

a, b, c, d = sympy.symbols("a b c d")


def families_through(S, point):
    """How many of the families hold a point."""
    return sum(
        bool(condition.subs(point)) and all(v.subs(point) == point[x] for x, v in values.items())
        for values, condition in zip(S.valores, S.condiciones, strict=True)
    )


@pytest.mark.parametrize("seed", range(12))
def test_each_solution_lies_in_exactly_one_family(seed):
    draw = random.Random(seed)
    entries = [a, b, draw.choice([c, a, 0, 1]), draw.choice([-a, 0, 1, 2])]
    draw.shuffle(entries)
    A, B = sympy.Matrix(2, 2, entries), sympy.Matrix([[1, 1], [0, draw.randint(0, 2)]])
    text, zero = [
        ("A^2 = A", A * A - A),
        ("A^2 = I", A * A - sympy.eye(2)),
        ("AB = BA", A * B - B * A),
        ("A^2 = 0", A * A),
    ][seed % 4]
    S = despeja(text, A=Matrix(A), B=Matrix(B))
    for values in product(map(sympy.Integer, (-1, 0, 1)), repeat=len(S.incognitas)):
        point = dict(zip(S.incognitas, values, strict=True))
        assert families_through(S, point) == zero.xreplace(point).is_zero_matrix


def test_the_coefficients_of_a_square_are_the_trace_and_minus_the_determinant():
    assert despeja("A^2 = aA + bI", A="1 2; 3 4").valores == [{a: 5, b: 2}]


def test_roots_are_real_and_exact():
    root = sympy.sqrt(2)
    assert despeja("|A| = 0", A="a 2; 1 a").valores == [{a: -root}, {a: root}]
    assert not despeja("|A| = 0", A="a -1; 1 a")
    positive = sympy.Symbol("p", positive=True)
    assert despeja("A^2 = I", A=positive * I(2)).valores == [{positive: 1}]


def test_a_value_at_which_a_side_is_undefined_is_no_solution():
    assert despeja("A^-1 A^3 = A", A="a 0; 0 1").valores == [{a: 1}]
    assert despeja("a A/a = 2A", A="a 0; 0 0").valores == []


@pytest.mark.parametrize(
    ("text", "A", "cause"),
    [
        ("rg(A) = 1", "a 1; 1 1", "discute"),
        ("A^n = I", "1 1; 0 1", "unknown exponent"),
        ("A^2 = I", "cos(a) 0; 0 1", "polynomials"),
        ("|A| = 1", "a b; -b a", "too hard"),
    ],
)
def test_what_cannot_be_solved_for_every_value_is_refused(text, A, cause):
    with pytest.raises(ValueError, match=cause):
        despeja(text, A=A)


def test_the_steps_equate_entries_and_try_each_factor(capsys):
    despeja("A^2 = I", A="a b; c 3", rep=1)
    shown = capsys.readouterr().out
    for line in ("entry by entry", "a factor is zero", "a = -3, c = -8/b", "b != 0"):
        assert line in shown


def test_the_determinant_that_is_asked_for_shows_its_work(capsys):
    assert calcula("|2A|", A="1 2 0; 0 1 3; 2 0 1", rep=1) == 104
    assert "Sarrus" in capsys.readouterr().out


def test_between_bars_x_is_a_number():
    x = sympy.Symbol("x")
    assert despeja("|2x - 1| = 3").valores == [{x: -1}, {x: 2}]
    assert despeja("sqrt(x) = 3").valores == [{x: 9}]


def test_x_is_a_number_where_there_is_no_matrix():
    x, y = sympy.symbols("x y")
    assert despeja("2x + 1 = 5").valores == [{x: 2}]
    assert despeja("x^2 - 5x + 6 = 0").valores == [{x: 2}, {x: 3}]
    assert despeja("x + y = 3; x - y = 1").valores == [{x: 2, y: 1}]
    assert despeja("[1 2; 3 4] x = [5; 11]").solP == Vector([1, 2])


@pytest.mark.parametrize(
    ("text", "roots"),
    [("|a - 1| = -3", []), ("2|a| = 6", [-3, 3]), ("|a| = |a + 2|", [-1]), ("abs(a) = 1", [-1, 1])],
)
def test_any_other_absolute_value_is_sent_to_a_problem(text, roots):
    with pytest.raises(ValueError, match=r"absolute value.*«a such that"):
        despeja(text)
    assert problema(f"a such that {text}").respuestas[0].valores == [{a: x} for x in roots]
