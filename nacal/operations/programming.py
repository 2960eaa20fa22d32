"""Linear programmes."""

from collections.abc import Iterator
from functools import partial

from nacal.language import tr
from nacal.operations.fields import Input, options
from nacal.operations.operation import Operation, Solution, later, solved


def rows() -> Iterator[Operation]:
    """This subject's operations."""
    row = partial(
        Operation,
        group=tr("Linear programming"),
        inputs=[Input(tr("Objective"), "text"), Input(tr("Constraints"), "text", "restricciones")],
        options=options(),
        lesson="lessons/26-linear-programming",
    )
    yield row(
        "maximiza",
        "maximise",
        tr("Maximise"),
        tr("The greatest value of a linear function of two variables, under constraints."),
        partial(_optimum, "geometry.maximiza"),
        example={"input": "3x + 4y", "restricciones": "x + 2y <= 14; x + y <= 9; x, y >= 0"},
        known_as="maximizar, maximice, máximo, max, programación lineal, región factible, "
        "maximize, maximum, linear programming, linear programme, feasible region",
    )
    yield row(
        "minimiza",
        "minimise",
        tr("Minimise"),
        tr("The least value of a linear function of two variables, under constraints."),
        partial(_optimum, "geometry.minimiza"),
        example={"input": "2x + 3y", "restricciones": "x + y >= 4; x + 3y >= 6; x, y >= 0"},
        known_as="minimizar, minimice, mínimo, min, minimize, minimum",
    )


def _optimum(function: str, objective: str, constraints: str) -> Solution:
    """The value is the whole result, which has its point too."""
    best = later(function)(objective, constraints)
    return solved(best)._replace(value=best)
