"""The exercise on a linear programme, against a search of every whole point."""

from itertools import product

import pytest

from nacal import ejercicio


@pytest.mark.parametrize(("order", "seed"), list(product((2, 3, 4), range(4))))
def test_the_answer_is_the_best_whole_point(order, seed):
    e = ejercicio("programacion_lineal", order, seed)
    [(p, q)], rows = ([list(map(int, row)) for row in ~A] for A in e.problem.tables[::-1])
    sense = 1 if "maximum" in e.enunciado else -1
    inside = [
        (x, y)
        for x, y in product(range(51), repeat=2)
        if all(sense * (a * x + b * y - c) <= 0 for a, b, c in rows)
    ]
    x, y = max(inside, key=lambda P: sense * (p * P[0] + q * P[1]))
    assert e.corrige((x, y), p * x + q * y)
    assert len(e.respuesta.vertices) == order + 1 + (sense > 0)


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("f({x}, {y}) = {v}", "Correct"),
        ("z = {v} para x = {x} e y = {y}", "Correct"),
        ("{v}, en el punto B({x}, {y})", "Correct"),
        ("({x}, {y})", "Give one point"),
        ("x = {x}, f = {v}", "Give one point"),
        ("f({x}, {y}) = 99", "not the value"),
        ("f(-1, 0) = {v}", "feasible region"),
        ("f(0, 0) = 0", "does better"),
        ("the minimum is {v}, at ({x}, {y})", "does not ask"),
    ],
)
def test_typed_answers(typed, said):
    drawn = (ejercicio("programacion_lineal", 2, seed) for seed in range(9))
    e = next(e for e in drawn if "maximum" in e.enunciado)
    (x, y), v = e.respuesta.puntos[0], e.respuesta.valor
    assert said in e.corrige(typed.format(x=x, y=y, v=v)).mensaje
