"""A text is read as what it spells or refused, all of it counts, and an answer reads back."""

import random
import re
from contextlib import suppress

import pytest
import sympy
from readers.spellings import MAKERS

from nacal import Matrix, Sistema, Vector, latex, lee_sistema, plano, recta
from nacal.operations import Problem, operations
from nacal.operations.kinds import KINDS
from nacal.readers.source import Source
from nacal.render.output import displayed

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
a, n, t, x, y = sympy.symbols("a n t x y")


@pytest.mark.parametrize("make", MAKERS)
def test_a_random_spelling_is_read_as_its_object_or_refused(make):
    rng, read = random.Random(0), 0
    for door, text, value in (make(rng) for _ in range(40)):
        with suppress(ValueError):
            assert door(text) == value, text
            read += 1
    assert read >= 35


@pytest.mark.parametrize("make", MAKERS)
def test_another_number_or_sign_gives_another_value_or_is_refused(make):
    rng, read = random.Random(1), 0
    for door, text, _ in (make(rng) for _ in range(30)):
        # An index is part of a name, and the sign of a letter that runs does not matter.
        found = rng.choice(
            list(re.finditer(r"(?<![xT_0-9])[0-9]+|[-+−–](?! [a-zλμ][(<⟨\\])", text))
        )
        other = {"+": "-"}.get(found[0], "+") if not found[0].isdigit() else int(found[0]) + 13
        changed = f"{text[: found.start()]}{other}{text[found.end() :]}"
        with suppress(ValueError):
            assert door(changed) != door(text), changed
            read += 1
    assert read >= 20


def spellings(value):
    return {str(value), displayed(value).plain(), latex(value), displayed(value).latex()}


def read_back(text, value):
    kinds = {Matrix: "matrix", Vector: "vector", Sistema: "vectors"}
    kind = next((name for cls, name in kinds.items() if isinstance(value, cls)), "scalar")
    return KINDS["figure" if hasattr(value, "direcciones") else kind](Source(text), {})


@pytest.mark.parametrize("name", operations())
def test_every_answer_reads_back(name):
    operation = operations()[name]
    solution = Problem(operation, operation.example).solve(steps=False)
    page = solution.answer_page()
    for value in solution.results.values():
        if getattr(value, "modulo", None) is None:
            plain = Vector(list(value)) if isinstance(value, Vector) else Matrix(value)
            for text in spellings(plain):
                assert read_back(text, plain) == plain, text
    if name in ("rango", "determinante", "distancia", "angulo", "area", "volumen"):
        value = sympy.sympify(page.plain())
        assert read_back(page.plain(), value) == read_back(page.latex(), value) == value


VALUES = [
    Matrix([[a, n], [1, 2], [3, 4]]),
    Matrix([[1 - sympy.I, sympy.exp(t)], [a * n * t, sympy.pi / 2]]),
    Matrix([[3**n - 1, (-1) ** n * n / 2], [abs(a), (a + 1) / (a - 1)]]),
    Matrix([[-5]]),
    Vector([a - 1, sympy.sqrt(2) / 3]),
    Sistema([Vector([1, 2, a - 1]), Vector([0.5, 0, -1])]),
    Sistema([Vector([1, -2])]),
    (a - 1) ** 2 * (a + 3),
    x**2 - 3 * x * y / 2 + a * y**2,
    recta((1, 0, 2), direccion=(a, -1, 0)),
    recta((0.5, a), direccion=(2, 1)),
    plano("x + 2y = 3"),
    plano((1, 0, 0, 0), direcciones=[(1, 1, 0, 0), (0, 0, 1, 1)]),
]


@pytest.mark.parametrize("value", VALUES, ids=range(len(VALUES)))
def test_a_value_reads_back(value):
    for text in spellings(value):
        assert read_back(text, value) == value, text


@pytest.mark.parametrize("name", ["resuelve", "cramer", "discute"])
def test_the_equations_that_are_shown_read_back(name):
    operation = operations()[name]
    typed = operation.example["input"]
    page = Problem(operation, operation.example).preview("input")
    assert lee_sistema(page.plain()) == lee_sistema(page.latex()) == lee_sistema(typed)


@pytest.mark.parametrize("name", ["recta", "plano", "ecuaciones"])
def test_every_form_of_a_figure_reads_back(name):
    operation = operations()[name]
    page = Problem(operation, operation.example).solve().answer_page()
    figure = KINDS["figure"](Source(operation.example["input"]), {})
    forms = [*page.plain().split("\n\n"), *page.latex_rows()]
    assert len(forms) >= 6
    for text in forms:
        untitled = re.sub(r"\w+ form:", "", text) if "\n" in text else text
        assert read_back(untitled, figure) == figure, text
