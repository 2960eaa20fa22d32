"""A line that ends in "?": true or false, and in a student's own work, the first false link."""

from contextlib import suppress
from functools import partial
from itertools import pairwise
from typing import Any, NamedTuple

import sympy
from sympy.logic.boolalg import Boolean

from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.notation.work import Worked, page_of, worked
from nacal.operations.operation import Solution
from nacal.parameters.statements import SIGNS, statement_piece
from nacal.problems.conditions import Condition, denials
from nacal.problems.evaluation import Evaluation
from nacal.problems.findings import finding, side_values
from nacal.problems.inputs import needed
from nacal.problems.reasoning import entry_pairs
from nacal.problems.relations import Sides, are_equal
from nacal.readers.tree import Tree
from nacal.render.page import Page
from nacal.render.pieces import Piece
from nacal.settings import by_rows


class _Link(NamedTuple):
    """Two neighbours in a chain that differ: as they were typed, and their values."""

    number: int
    typed: list[Piece]
    left: Any
    right: Any

    def wrong(self) -> dict[int, Sides]:
        """The entries that differ, by their place when read by rows."""
        pairs = enumerate(entry_pairs(self.left, self.right) or ())
        return {k: pair for k, pair in pairs if not are_equal(*pair)}

    def entries(self) -> list[tuple[int, int]]:
        """Their rows and columns."""
        width = self.left.n if isinstance(self.left, Matrix) else 1
        return [(k // width + 1, k % width + 1) for k in self.wrong()]

    def page(self) -> Page:
        """Which link it is, and its first wrong entry."""
        page = Page()
        if self.typed:
            page.say(tr("The first false link is number {k}:"), k=self.number)
            page.show(self.typed[0], SIGNS["!="], self.typed[1])
        if not (wrong := self.wrong()):
            return page.say(tr("They differ in size."))
        (left, right), (i, j) = next(iter(wrong.values())), self.entries()[0]
        sentence = tr("Entry {entry} is {left} on the left, and {right} on the right.")
        if all(isinstance(x, sympy.Expr) for x in (self.left, self.right)):
            sentence = tr("The left side is {left}, and the right side is {right}.")
        entry = (i, j) if isinstance(self.left, Matrix) else i
        return page.say(sentence, entry=entry, left=left, right=right)


class Verdict(Worked):
    """What a claim comes to. It is true if the claim holds at every value of the parameters.

    Attributes
    ----------
    condicion
        The values at which it holds.
    paso
        In a chain of equal things, the number of the first false link, from 1; otherwise `None`.
    entradas
        The ``(i, j)`` of the entries in which the sides of that link differ.
    """

    def __init__(self, condition: Boolean, is_true: bool, link: _Link | None = None) -> None:
        self.condicion, self._is_true, self._link = condition, is_true, link
        self.paso = link.number if link else None
        self.entradas = link.entries() if link else []

    def __bool__(self) -> bool:
        return self._is_true

    def __eq__(self, other: object) -> bool:
        return bool(self) == other if isinstance(other, bool) else self is other

    __hash__ = None  # type: ignore[assignment]

    def __repr__(self) -> str:
        return self._piece().plain()

    def _piece(self) -> Page:
        sentence = tr("Not always: it is true only if {condition}.")
        if not self.condicion.free_symbols:
            sentence = tr("It is true.") if self else tr("It is false.")
        elif self:
            sentence = tr("It is true wherever it makes sense: {condition}.")
        page = Page().say(sentence, condition=statement_piece(self.condicion))
        return page.show(self._link.page()) if self._link else page


def claimed(conditions: tuple[Condition, ...], evaluation: Evaluation) -> Solution:
    """The verdict on some conditions, with its reasons."""
    if steps := _chain_of("~", conditions):
        return _steps(steps, evaluation)
    found, scope = finding(conditions, evaluation, ()), evaluation.scope
    is_true = found.condition is sympy.true
    if found.condition.free_symbols:  # it may fail only where the data make no sense
        failures = (x for condition in conditions for x in denials(condition))
        is_true = not any(finding([x], evaluation.again(scope), ()).is_met for x in failures)
    chain = None if is_true else _chain_of("=", conditions)
    link = _false_link(chain, evaluation.again(scope)) if chain else None
    verdict = worked(Verdict(found.condition, is_true, link), assumed=found.assumed)
    return Solution(
        lambda: Page().show(found.work()).show(verdict), "", verdict, found.assumed, value=verdict
    )


def _chain_of(sign: str, conditions: tuple[Condition, ...]) -> Tree | None:
    """The only condition, if it is a chain with that sign in each link."""
    match conditions:
        case [Tree() as chain] if set(chain.signs[1:]) == {sign}:
            return chain
    return None


def _false_link(chain: Tree, evaluation: Evaluation) -> _Link | None:
    with suppress(ValueError):  # they are no formulas, or one has no value, as the work has said
        for k, (left, right) in enumerate(pairwise(side_values(evaluation, chain.parts)), 1):
            typed = list(map(evaluation.written, chain.parts[k - 1 : k + 1]))
            link = _Link(k, typed if chain.parts[2:] else [], left, right)
            if entry_pairs(left, right) is None or link.wrong():
                return link
    return None


def _steps(chain: Tree, evaluation: Evaluation) -> Solution:
    """``A ~ B ~ C``, on the side, rows or columns, on which it goes further."""
    from nacal.teaching.checker import comprueba

    matrices = [needed(evaluation.thing(part), "matrix", tr("A matrix")) for part in chain.parts]
    on_rows = comprueba(*matrices, filas=True)
    checks = [on_rows] if on_rows or by_rows() else [on_rows, comprueba(*matrices)]

    def merit(k: int) -> tuple[int, int]:
        """How many steps are right, and how many of its lines the steps leave alone."""
        lines = [list(A if k else ~A) for A in matrices]
        kept = sum(u == v for A, B in pairwise(lines) for u, v in zip(A, B, strict=False))
        return checks[k].paso or len(matrices), kept

    best = checks[max(range(len(checks)), key=merit)]
    return Solution(partial(page_of, best), "", best, value=best)
