"""Put an operation, by one of its everyday names, to the row of the table that its data fit."""

from collections.abc import Sequence
from itertools import product

from nacal.language import quoted, tr
from nacal.notation.matrix import I, Matrix
from nacal.notation.system import Sistema
from nacal.operations import everyday_names, operations
from nacal.operations.operation import Operation, Solution
from nacal.parameters.discussion import Discusion
from nacal.problems.inputs import converted, fitted, linear_map, needed
from nacal.problems.phrases import STANDARD_BASIS
from nacal.problems.scope import Thing
from nacal.readers.characters import folded


def asked(name: str, readings: Sequence[Sequence[Thing]], by_cases: bool = False) -> Solution:
    """The solution for the first reading of the arguments that some row of that name takes.

    Inside a formula the answer is the generic one; a whole question is answered `by_cases`.
    """
    readings = list(map(_with_standard_bases, readings))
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
            solution = solve(*values, **dict.fromkeys(_flags(row, name), True))
            return _with_no_table_of_one(solution).drawn_as(row.name, *values)
    wanted = dict.fromkeys(" + ".join(given.label for given in row.inputs) for row in rows)
    message = tr("{name} cannot be asked of that. It takes: {inputs}.")
    raise ValueError(message.format(name=quoted(name), inputs="; ".join(wanted)))


def means(name: str, row: str) -> bool:
    """Whether an everyday name is one of that row."""
    return row in everyday_names().get(name, ())


def _with_standard_bases(things: Sequence[Thing]) -> list[Thing]:
    """Each standard basis with the size that the first other thing tells. A map needs none."""
    others = [x for x in things if x.value is not STANDARD_BASIS]
    if len(others) == len(things) or not others:
        return list(things)
    if linear_map(others[0].value) is not None and not others[1:]:
        return others
    A = needed(others[0], "matrix", tr("A matrix"))
    is_map = converted(others[0], "map", False)  # whose first basis is that of its domain
    return [
        x._replace(value=I(A.n if k == 1 and is_map else A.m).sis())
        if x.value is STANDARD_BASIS
        else x
        for k, x in enumerate(things)
    ]


def _flags(row: Operation, name: str) -> Sequence[str]:
    return next((flags for word, flags in row.presets.items() if folded(word) == name), ())


def _with_no_table_of_one(solution: Solution) -> Solution:
    """With no parameter left a discussion has one case, which its work ends with."""
    if isinstance(D := solution.value, Discusion) and not D.parametros:
        return solution._replace(heading="", answer=D.casos[0])
    return solution
