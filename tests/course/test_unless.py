"""A "no" that holds only in general says at which values it fails."""

import random
import re

import pytest
import sympy
from oracle import a, sym

from nacal import *
from nacal.operations import Problem, operations
from nacal.render.output import displayed

SYSTEM = "x + y = 1; x + y = 1 + m(m - 1)(m - 2)"


@pytest.mark.parametrize("solver", [gauss, SEL])
def test_the_headline_names_the_values(solver):
    S = solver(SYSTEM)
    assert repr(S) == displayed(S).plain() == "The system has no solution, unless m is 0, 1 or 2."
    assert repr(solver("m x + y = 1; m x + y = 2")) == "The system has no solution."


@pytest.mark.parametrize("style", ["nacal", "clasico"])
def test_so_does_the_answer_of_the_operation(style):
    with estilo(style):
        answer = Problem(operations()["resuelve"], {"input": SYSTEM}).solve().answer_page()
        assert answer.plain() == "The system has no solution, unless m is 0, 1 or 2."


@pytest.mark.parametrize("seed", range(12))
def test_the_values_are_those_at_which_sympy_finds_solutions(seed):
    rng = random.Random(seed)
    S = True
    while S:  # until a system has no solution in general
        M = Matrix([[rng.choice([0, 1, 1, -1, a, a - 1]) for _ in range(3)] for _ in range(3)])
        S = gauss(M | [1, 2], M | 3)
    named = re.findall(r"(?:is|,|or) (-?\d)(?=[,.]| or)(?!.*=)", repr(S).partition(", or")[0])
    there = {k: sym(M).subs(a, k) for k in range(-3, 4)}
    assert list(map(int, named)) == [k for k, N in there.items() if N.rank() == N[:, :2].rank()]


def test_other_noes_do_too():
    with pytest.raises(NoExiste, match="not diagonalisable, unless a is 0: "):
        diagonaliza(Matrix([[1, a], [0, 1]]))
    with pytest.raises(NoExiste, match=r"these equations, unless m is 1\."):
        recta("x = 1; x = m; y = 0")
    with pytest.warns(UserWarning, match=r"not similar, unless a is 0\."):
        semejanza(Matrix([[1, a], [0, 1]]), I(2))
    S = despeja("AX = B", A=M1(2), B=Matrix([[1, 1], [a, 1]]))
    assert repr(S) == "The equation has no solution, unless a is 1."


def test_a_value_that_was_not_checked_or_cannot_be_taken_is_not_promised():
    assert "unless perhaps m^3 - 2 = 0" in repr(gauss("x = m^3; x = 2"))
    p = sympy.Symbol("p", positive=True)
    assert repr(gauss(Matrix([[1], [1]]), Vector([p, -2]))) == "The system has no solution."
