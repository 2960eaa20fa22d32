"""Many ways to type one thing give one answer. phrasings.txt has them."""

from pathlib import Path

import pytest
import sympy

import nacal
from nacal import Matrix, Sistema, SubEspacio, Vector, problema
from nacal.problems.inputs import usable

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

NAMES = {
    **vars(sympy),
    "a": sympy.Symbol("a"),
    "t": sympy.Symbol("t"),
    "M": lambda rows: Matrix([list(map(sympy.S, row.split())) for row in rows.split(";")]),
    "V": lambda *entries: Vector(entries),
    "span": lambda *vectors: SubEspacio(Sistema(list(map(Vector, vectors)))),
    "recta": nacal.recta,
    "plano": nacal.plano,
}


def groups():
    """Each answer, with the problems that should end in it."""
    for row in Path(__file__).with_name("phrasings.txt").read_text("utf-8").splitlines():
        word, _, rest = row.partition(" ")
        if word == "given":
            data = rest
        elif word == "gives":
            wanted = rest
        elif word != "#":
            yield wanted, [f"{data}⏎{line}".replace("⏎", "\n") for line in row.split(" ¦ ")]


def is_right(answers, wanted):
    found = answers[-1]
    if isinstance(wanted, bool):
        return type(found).__name__ != "NoExiste" and bool(found) is wanted
    if isinstance(wanted, sympy.logic.boolalg.Boolean):
        values = ({"a": sympy.Rational(n, 2)} for n in range(-4, 16))
        return all(bool(found.condicion.subs(x)) == bool(wanted.subs(x)) for x in values)
    if hasattr(found, "casos"):
        return len(found.casos) == wanted
    if isinstance(wanted, list):
        return wanted in (answers[-len(wanted) :], found) or tuple(wanted) == found
    return usable(getattr(found, "solP", found)) == wanted


@pytest.mark.parametrize(("wanted", "texts"), list(groups()))
def test_each_phrasing_gives_the_answer(wanted, texts):
    value = eval(wanted, NAMES)
    assert [text for text in texts if not is_right(problema(text).respuestas, value)] == []
