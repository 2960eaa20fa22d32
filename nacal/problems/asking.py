"""Put an operation, by one of its everyday names, to the row of the table that its data fit."""

from collections.abc import Sequence
from itertools import product

from nacal.geometry.flats import Flat
from nacal.language import quoted, tr
from nacal.notation.matrix import Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import Vector
from nacal.operations import everyday_names, operations
from nacal.operations.operation import Operation, Solution
from nacal.parameters.discussion import Discusion
from nacal.problems.derived import derived, image, map_and_member, with_standard_bases
from nacal.problems.inputs import fitted
from nacal.problems.scope import Thing
from nacal.readers.characters import folded


def asked(name: str, readings: Sequence[Sequence[Thing]], by_cases: bool = False) -> Solution:
    """The solution for the first reading of the arguments that some row of that name takes.

    Inside a formula the answer is the generic one; a whole question is answered `by_cases`.
    """
    if name == "acute":  # that of the lines along two vectors
        return asked("angulo", [list(map(_along, things)) for things in readings], by_cases)
    if name not in everyday_names():
        return derived(name, readings[0] if readings else [])
    readings = [_with_corner(name, with_standard_bases(things)) for things in readings]
    if means(name, "ajusta"):  # the model may come first, as in "fit a + bx to P, Q, R"
        readings = [sorted(x, key=lambda y: not isinstance(y.value, Sistema)) for x in readings]
    table = operations()
    rows = [table[row] for row in everyday_names()[name]]
    rows = [row for row in rows if row.inputs[-1].kind != "named matrices"]
    for loosely, things, row in product((False, True), readings, rows):
        if (values := fitted(row.inputs, things, loosely)) is not None:
            if row.name == "dimension" and things[0].name and isinstance(things[0].value, Matrix):
                message = tr("Ask for its rank, or for the dimension of its kernel or its image.")
                raise ValueError(message)
            solve = row.answer if by_cases else row.solve
            return _with_no_table_of_one(
                solve(*values, **dict.fromkeys(_flags(row, name), True))
            ).drawn_as(row.name, *values)
    if readings and (solution := _beyond_the_table(name, readings[0])):
        return solution
    wanted = dict.fromkeys(" + ".join(given.label for given in row.inputs) for row in rows)
    message = tr("{name} cannot be asked of that. It takes: {inputs}.")
    raise ValueError(message.format(name=quoted(name), inputs="; ".join(wanted)))


def means(name: str, row: str) -> bool:
    """Whether an everyday name is one of that row."""
    return row in everyday_names().get(name, ())


def _beyond_the_table(name: str, things: Sequence[Thing]) -> Solution | None:
    """The image of a vector, the angle ABC, and "the product AB", which is only that formula."""
    if means(name, "imagen") and len(things) == 2:
        return image(*map_and_member(things))
    if means(name, "angulo") and [_is_point(x) for x in things] == [True] * 3:
        A, B, C = things
        return asked(name, [[x._replace(value=x.value - B.value) for x in (A, C)]])
    is_idle = means(name, "producto") or means(name, "coordenadas")
    if is_idle and len(things) == 1 and isinstance(value := things[0].value, (Matrix, Vector)):
        return Solution(None, "", value, value=value)
    return None


def _is_point(thing: Thing) -> bool:
    return isinstance(thing.value, Vector) and not thing.name.islower()


def _with_corner(name: str, things: list[Thing]) -> list[Thing]:
    """The triangle on u and v, or the tetrahedron on u, v and w, has a vertex at the origin."""
    edges = 2 if "triang" in name else 3 if "tetra" in name else None
    are_edges = all(isinstance(x.value, Vector) and x.name.islower() for x in things)
    if len(things) != edges or not are_edges:
        return things
    return [things[0]._replace(value=0 * things[0].value, name=""), *things]


def _along(thing: Thing) -> Thing:
    u = thing.value
    return thing._replace(value=Flat(0 * u, [u])) if isinstance(u, Vector) and u.n > 1 else thing


def _flags(row: Operation, name: str) -> Sequence[str]:
    return next((flags for word, flags in row.presets.items() if folded(word) == name), ())


def _with_no_table_of_one(solution: Solution) -> Solution:
    """With no parameter left a discussion has one case, which its work ends with."""
    if isinstance(D := solution.value, Discusion) and not D.parametros:
        return solution._replace(heading="", answer=D.casos[0])
    return solution
