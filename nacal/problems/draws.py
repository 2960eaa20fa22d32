"""The random numbers of a teacher's problem. A text and a seed fix them, in any release."""

from collections.abc import Sequence
from random import Random

import sympy

from nacal.language import tr
from nacal.problems.findings import finding
from nacal.problems.inputs import needed
from nacal.problems.scope import Scope
from nacal.problems.solving import Draws, Solver, evaluation_in
from nacal.problems.statement import Statement

MOST_DRAWS = 500
_WIDEST = 10**9


def drawn(statements: Sequence[Statement], seed: int) -> Draws:
    """The values of each draw: the first that meet every requirement.

    It raises nothing. Whatever goes wrong is the error of its own line, when that is solved.
    """
    rng = Random(f"{seed:x}")
    last = max((k for k, x in enumerate(statements) if x.kind in ("draw", "require")), default=-1)
    failed: set[object] = set()
    for _ in range(MOST_DRAWS):
        solver = Solver({}, is_answering=False)
        for statement in statements[: last + 1]:
            try:
                if not _passes(statement, solver, rng, failed):
                    break
            except ValueError as error:
                solver.drawn[statement.span.start] = error
                return solver.drawn
        else:
            return solver.drawn
    message = tr("No draw in {count} met this requirement.", count=MOST_DRAWS)
    return solver.drawn | {statement.span.start: statement.span.error(message)}


def _passes(statement: Statement, solver: Solver, rng: Random, failed: set[object]) -> bool:
    """Take one more statement into a draw, unless it is a requirement that the draw fails."""
    scope = solver.scope
    if statement.kind == "draw":
        low, high = _ends(statement, scope)
        # Of the generator's methods, only random() is the same in every Python.
        values = (low + int(rng.random() * (high - low + 1)) for _ in statement.names)
        numbers = zip(statement.names, map(sympy.Integer, values), strict=True)
        solver.drawn[statement.span.start] = dict(numbers)
    elif statement.kind == "require":
        key = scope.key(statement)
        if key in failed or not finding(statement.conditions, evaluation_in(scope), ()).is_met:
            failed.add(key)
            return False
    solver.part(statement)
    return True


def _ends(statement: Statement, scope: Scope) -> tuple[int, int]:
    things = map(evaluation_in(scope).thing, statement.trees)
    low, high = (needed(thing, "integer", tr("A whole number")) for thing in things)
    if not 0 <= high - low <= _WIDEST:
        raise ValueError(tr("A draw goes from its lower end to its higher, at most 10^9 further."))
    return low, high
