"""How the page offers each kind of input. A kind that is not named here is a plain box of text."""

from collections.abc import Iterable
from typing import NamedTuple

from nacal.language import tr
from nacal.readers.letters import GREEK_BY_NAME


class Entry(NamedTuple):
    """`help` says how to type it, and `grid` what a grid would hold, if one makes sense.

    What was typed goes on to the next operation if its input is of the same `family`.
    """

    family: str
    help: str = ""
    grid: str = ""


def entry_of(kind: str) -> Entry:
    """How to enter an input of that kind, in the current language."""
    rows = tr("A row on each line, with spaces between entries such as -3, 1/2, sqrt(2) or a+1.")
    equations = tr("An equation on each line, or the rows of [A | b].")
    figure = Entry("figure", tr("Its equations, in any form, or its points: (1, 0, 2); (3, 1, 1)."))
    vectors = Entry("vectors", tr("Each in brackets, or one on each line."))
    known = {
        "matrix": Entry("table", rows, "matrix"),
        "system": Entry("table", equations, "system"),
        "matrix or system": Entry("table", tr("A row or an equation on each line."), "either"),
        "columns": Entry("table", tr("Vectors in brackets, or a matrix of columns."), "matrix"),
        "polynomial or matrix": Entry("table", tr("A polynomial, or its matrix."), "matrix"),
        "vectors": vectors,
        "vectors or map": vectors,
        "space": Entry("vectors", tr("Vectors in brackets, or an equation on each line.")),
        "map": Entry(
            "table", tr("A matrix, or a formula: f(x, y) = (x + y, 2x), f(p) = p' on P3."), "matrix"
        ),
        "figures": Entry(
            "figures", tr("A line, a plane or a vector; leave a blank line between two.")
        ),
        "figure": figure,
        "line": figure,
        "plane": figure,
    }
    return known.get(kind, Entry(kind))


def typed_letters(names: Iterable[str]) -> list[str]:
    """Some names in order, as a student types them: λ and not lambda."""
    return [GREEK_BY_NAME.get(name, name) for name in sorted(names)]


def advised(message: str, in_form: bool = False) -> str:
    """A message that names an argument of Python, with the way to that option on the page.

    Examples
    --------
    >>> from nacal.web.inputs import advised
    >>> advised('For a line in the plane, write dim=2.', in_form=True)
    'For a line in the plane, write 2 in Options › Coordinates.'
    """

    def way(label: str) -> str:
        option = f"{tr('Options')} › {label}"
        return option if in_form else f"{tr('Operations')} › {option}"

    return (
        message.replace("(incognitas)", f"({way(tr('Unknowns'))})")
        .replace("complejos=True (--complejos)", way(tr("Complex numbers")))
        .replace("dim=2", tr("2 in {option}", option=way(tr("Coordinates"))))
    )
