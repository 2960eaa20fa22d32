"""`comprueba` and `pista`, against chains that are worked with SymPy."""

import pickle
import random

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from oracle import a, matrices, sym

from nacal import *

A = Matrix([[1, 2], [3, 4]])
SIDES = pytest.mark.parametrize("rows", [False, True])


def added(M, c, i, j, rows):
    """SymPy's matrix after adding c times line i to line j."""
    E = sympy.eye(M.rows)
    E[i - 1, j - 1] = c
    return E.T * M if rows else M * E


def planted(slip, M, c, i, j, rows):
    if slip == "untouched":
        wrong, place = added(M, c, i, j, rows), (j - 1, 1) if rows else (1, j - 1)
        wrong[place] = M[place]
        return wrong
    changed = {"sign": (-c, i, j, rows), "swapped": (c, j, i, rows), "instead": (c, i, j, not rows)}
    return added(M, *changed[slip])


@SIDES
@pytest.mark.parametrize("field", ["rational", "symbolic", "modular"])
@pytest.mark.parametrize("slip", ["sign", "swapped", "instead", "untouched"])
def test_a_planted_slip_is_found_and_named(slip, field, rows):
    draw = random.Random(f"{slip}{field}{rows}")
    modulus = 1009 if field == "modular" else None
    multipliers = [2, 3, 5, a] if field == "symbolic" else [2, 3, 5]
    for _ in range(5):
        M = sympy.Matrix(3, 3, draw.sample(range(1, 30), 9))
        right, wrong, where = [Matrix(M, modulus)], [Matrix(M, modulus)], draw.randint(1, 3)
        for number in range(1, 4):
            step = (draw.choice(multipliers), *draw.sample([1, 2, 3], 2))
            after = added(M, *step, rows)
            written = planted(slip, M, *step, rows) if number == where else after
            if number == where:
                expected, gap = after, (after - written).expand()
            right += [T(step), Matrix(after)]
            wrong += [T(step), Matrix(written)]
            M = after
        assert comprueba(*right, filas=rows)
        result = comprueba(*wrong, filas=rows)
        assert not result and result.paso == where and result.esperada == Matrix(expected, modulus)
        assert result.entradas == sorted((i + 1, j + 1) for i, j in gap.todok())
        assert slip in result.mensaje and "Or else" not in result.mensaje
        assert result.tex.count(r"\boxed") == 2 * len(result.entradas)


@pytest.mark.parametrize(
    ("step", "written", "said"),
    [
        (T((-2, 1, 2)), [[1, 0], [3, 2]], "sign slip. Entry (2, 2) should be 4 + (-2) * 3 = -2"),
        (T((-2, 1, 2)), [[1, 0], [3, 7]], "Check the arithmetic"),
        (T((-2, 1, 2)), [[1, 0], [5, -2]], "does not change column 1"),
        (T((-2, 1, 2)), [[1, -1], [3, -5]], "you used -3 where [(-2)1+2] has -2"),
        (T((-2, 1, 2)), [[1, -3], [3, -5]], "you multiplied column 2"),
        (T((-2, 1, 2)), [[1, 2], [3, 4]], "has not been applied"),
        (T((-2, 1, 2)), [[1, 0]], "2x2 became 1x2"),
        (T((2, 2)), [[1, 1], [3, 2]], "divided by 2"),
        (T((2, 2), (1, 1, 2)), [[1, 6], [3, 14]], "order matters"),
        (T((2, 2), (1, 1, 2)), [[1, 3], [3, 7]], "[(2)2] was left out"),
        (T({1, 2}), [[3, 4], [1, 2]], "rows instead of the columns"),
    ],
)
def test_other_slips(step, written, said):
    assert said in comprueba(A, step, written).mensaje


@SIDES
@pytest.mark.parametrize("modulus", [None, 101])
@pytest.mark.parametrize(
    ("meant", "done", "said"),
    [
        ({1, 2}, {1, 3}, "[1<->3], not [1<->2]"),
        ((-2, 1, 2), (-2, 3, 2), "[(-2)3+2], not [(-2)1+2]"),
        ((-2, 1, 2), (-2, 1, 3), "[(-2)1+3], not [(-2)1+2]"),
        ((5, 1), (5, 2), "[(5)2], not [(5)1]"),
        ((2, 3), (3, 2), "[(3)2], not [(2)3]"),
    ],
)
def test_a_step_on_the_wrong_line_is_named(meant, done, said, modulus, rows):
    M = Matrix([[1, 2, 7], [3, 4, 11], [6, 9, 5]], modulus)
    written = T(done) & Matrix(M) if rows else Matrix(M) & T(done)
    assert said in comprueba(M, T(meant), written, filas=rows).mensaje


def test_a_row_step_that_fits_no_column_is_a_slip_and_no_error():
    result = comprueba(Matrix([[1], [2]]), T((-2, 1, 2)), Matrix([[1], [0]]))
    assert result.paso == 1 and "filas=True" in result.mensaje


def test_row_steps_apply_their_last_abbreviation_first():
    t = T((1, 1, 2), (2, 2))
    assert comprueba(A, t, Matrix([[1, 2], [7, 10]]), filas=True).TrF == t
    assert "order" in comprueba(A, t, Matrix([[1, 2], [8, 12]]), filas=True).mensaje


@SIDES
@pytest.mark.parametrize("kind", ["integer", "radical", "symbolic"])
@given(data=st.data())
def test_missing_steps_are_found(kind, rows, data):
    start = data.draw(matrices(kind))
    n = start.m if rows else start.n
    entries = st.lists(st.integers(-2, 2), min_size=n * n, max_size=n * n)
    E = Matrix(sympy.Matrix(n, n, data.draw(entries)))
    end = E * start if rows else start * E
    result = comprueba(start, end, filas=rows)
    assert bool(result) == (end.rg() == start.rg())
    assert not result or result.TrF & Matrix(start) & result.TrC == end


@pytest.mark.parametrize("modulus", [None, 2, 5])
@given(data=st.data())
def test_steps_exist_exactly_when_the_reduced_forms_agree(modulus, data):
    entries = st.lists(st.integers(0, 1), min_size=6, max_size=6)
    start, end = (Matrix(sympy.Matrix(2, 3, data.draw(entries)), modulus) for _ in range(2))
    result = comprueba(start, end)
    assert bool(result) == (ElimGJ(start) == ElimGJ(end))
    assert not result or Matrix(start) & T(result.pasos) == end


@pytest.mark.parametrize("t", [T({1, 3}), T((5, 2)), T((-2, 3, 1)), T((2, 2), (-3, 1, 2))])
def test_a_short_step_is_found_as_it_was_made(t):
    start = Matrix([[2, 3, 1], [0, 1, 4], [5, 1, 1]])
    assert comprueba(start, Matrix(start) & t).pasos == [[], [t]]


def test_it_says_why_there_are_no_steps():
    assert "from 2 to 1" in comprueba(A, M1(2)).mensaje
    assert "column 2 of the second" in comprueba(M1(2), Matrix([[1, 0], [1, 1]])).mensaje
    assert "filas=True" in comprueba(M1(2), Matrix([[1, 1], [0, 0]])).mensaje
    result = comprueba(A, I(2), I(3))
    assert (result.paso, result.entradas, result.esperada) == (2, [], None)


def test_steps_with_parameters_state_their_conditions():
    result = comprueba(Matrix([[a, 1]]), T((-1 / a, 1, 2)), [[a, 0]], [[a * (a - 1), 0]])
    assert result.supuestos == [a, a - 1] and "as long as" in result.mensaje


@pytest.mark.parametrize(
    ("chain", "said"),
    [
        ((), "starts with a matrix"),
        ((A,), "starts with a matrix"),
        ((A, T({1, 2})), "ends with another"),
        ((T({1, 2}), A), "starts with a matrix"),
        ((A, T({1, 2}), T({1, 2}), A), "Items 2 and 3"),
        ((A, (2, 1, 2), A), "Item 2"),
        ((A, "B"), "Item 2"),
        ((A, None, A), "Item 2"),
        ((A, T((2, 3)), A), "column 3"),
        ((Matrix(A, 3), Matrix(A, 5)), "moduli"),
        ((Matrix(A, 3), T((3, 1)), A), "multiplies by zero"),
    ],
)
def test_a_malformed_chain_is_refused(chain, said):
    with pytest.raises(ValueError, match=said):
        comprueba(*chain)


def test_a_result_is_a_snapshot_that_pickles_and_follows_the_language():
    start, end = Matrix(A), Matrix([[1, 4], [3, 10]])
    result = comprueba(start, T((-2, 1, 2)), end)
    assert start == A and end == Matrix([[1, 4], [3, 10]])
    end & T({1, 2})
    idioma("es")
    assert "signo" in pickle.loads(pickle.dumps(result)).mensaje


@SIDES
@pytest.mark.parametrize("kind", ["integer", "rational", "symbolic"])
@given(data=st.data())
def test_hints_are_the_steps_of_the_course(kind, rows, data):
    M = data.draw(matrices(kind))
    start, reduced = sym(M), (ElimGJF if rows else ElimGJ)(M)
    pista(M, rows)
    assert sym(M) == start
    for step in reduced.pasos[0][::-1] + reduced.pasos[1]:
        assert pista(M, rows) == step
        step & M if rows else M & step
    assert reduced == M and pista(M, rows) == T([])


def test_hints_keep_to_the_modulus():
    M = Matrix([[2, 1], [1, 3]], modulo=5)
    while t := pista(M):
        M & t
    assert Matrix([[1, 0], [3, 0]], modulo=5) == M
