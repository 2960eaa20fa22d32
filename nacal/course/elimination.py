"""The course's eliminations. Each is a setting of the one sweep."""

from __future__ import annotations

import warnings
from functools import partial
from typing import Any, cast

from nacal.course.snapshot import SystemLike
from nacal.engine import answers
from nacal.engine.record import Record, Table, arrows_of
from nacal.engine.steps import transposed
from nacal.engine.sweep import ECHELON, PRE_ECHELON, REDUCED, Outcome, Phase, Plan, eliminate
from nacal.language import quoted, tr
from nacal.notation import inner
from nacal.notation.aliases import SubstitutionsLike
from nacal.notation.history import History
from nacal.notation.inner import System
from nacal.notation.keywords import former_keywords
from nacal.notation.matrix import Matrix, as_matrix
from nacal.notation.system import Sistema
from nacal.notation.work import work_of, worked
from nacal.render.pieces import Piece, piece
from nacal.scalars.exact import Columns, is_integer
from nacal.scalars.operations import Substitutions, substitutions


@former_keywords("Elim")
def Elim(
    data: SystemLike, rep: int = 0, sust: SubstitutionsLike = (), repsust: int = False
) -> Matrix:
    """A pre-echelon form, by elimination on the columns that avoids fractions.

    Go down the rows. In each, the pivot is the first non-zero entry in a column that holds no
    pivot yet, and one step clears the rest of the row to its right.

    The result is a `Matrix` with ``pasos``, ``TrF``, ``TrC``, ``tex``, ``rango`` and ``supuestos``,
    and always ``R.TrF & Matrix(A) & R.TrC == R``. Eliminating a result continues its history.

    Parameters
    ----------
    data
        A matrix, which is not changed. A system of matrices is eliminated as by its ``elim``.
    rep
        Display the steps.
    sust
        Pairs ``(symbol, value)`` to substitute before computing.
    repsust
        Show the steps on the substituted matrix, and not on the original symbols.

    Examples
    --------
    >>> R = Elim(Matrix([[2, 3], [4, 5]]), 1)
                [(2)2]
              [(-3)1+2]
    [ 2  3 ] ----------> [ 2   0 ]
    [ 4  5 ]             [ 4  -2 ]
    >>> R.TrC, R.rango
    (T([(2, 2), (-3, 1, 2)]), 2)
    >>> Elim(Matrix([[a, 1], [1, a]]), 0, [(a, 1)]).rango
    1
    """
    return _of_any(data, Plan(PRE_ECHELON), 0, rep, sust, repsust)


def ElimG(
    data: SystemLike, rep: int = 0, sust: SubstitutionsLike = (), repsust: int = False
) -> Matrix:
    """An echelon form: `Elim`, and then one step of swaps that puts the r-th pivot in column r.

    Examples
    --------
    >>> print(ElimG(Matrix([[0, 2], [3, 0]])))
    |2 0|
    |0 3|
    """
    return _of_any(data, Plan(ECHELON), 20, rep, sust, repsust)


def ElimGJ(
    data: SystemLike, rep: int = 0, sust: SubstitutionsLike = (), repsust: int = False
) -> Matrix:
    """The reduced echelon form: `ElimG`, then clear to the left of each pivot and make it 1.

    Examples
    --------
    >>> print(ElimGJ(Matrix([[2, 4], [1, 2]])))
    |  1   0|
    |1/2   0|
    """
    return _of_any(data, Plan(REDUCED), 32, rep, sust, repsust)


def Elimr(
    data: SystemLike, rep: int = 0, sust: SubstitutionsLike = (), repsust: int = False
) -> Matrix:
    """`Elim` with fractions: it never scales a column.

    Examples
    --------
    >>> Elimr(Matrix([[2, 3], [4, 5]])).TrC
    T([(-3/2, 1, 2)])
    """
    return _of_any(data, Plan(PRE_ECHELON, fractions=True), 1, rep, sust, repsust)


def ElimrG(
    data: SystemLike, rep: int = 0, sust: SubstitutionsLike = (), repsust: int = False
) -> Matrix:
    """`ElimG` with fractions.

    Examples
    --------
    >>> ElimrG(Matrix([[0, 2, 3]])).pasos[1]
    [T([(-3/2, 2, 3)]), T([{1, 2}])]
    """
    return _of_any(data, Plan(ECHELON, fractions=True), 21, rep, sust, repsust)


def ElimrGJ(
    data: SystemLike, rep: int = 0, sust: SubstitutionsLike = (), repsust: int = False
) -> Matrix:
    """`ElimGJ` with fractions: the same result, by other steps.

    Examples
    --------
    >>> ElimrGJ(Matrix([[2, 3]])).TrC
    T([(-3/2, 1, 2), (1/2, 1)])
    """
    return _of_any(data, Plan(REDUCED, fractions=True), 33, rep, sust, repsust)


def ElimF(
    data: SystemLike, rep: int = 0, sust: SubstitutionsLike = (), repsust: int = False
) -> Matrix:
    """`Elim` on the rows.

    Examples
    --------
    >>> A = Matrix([[0, 1], [2, 3], [4, 5]])
    >>> ElimF(A) == ~Elim(~A)
    True
    """
    return _of_any(data, Plan(PRE_ECHELON, rows=True), 4, rep, sust, repsust)


def ElimGF(
    data: SystemLike, rep: int = 0, sust: SubstitutionsLike = (), repsust: int = False
) -> Matrix:
    """`ElimG` on the rows.

    Examples
    --------
    >>> ElimGF(Matrix([[2, 3], [3, 5]])).TrF
    T([(-3, 1, 2), (2, 2)])
    """
    return _of_any(data, Plan(ECHELON, rows=True), 24, rep, sust, repsust)


def ElimGJF(
    data: SystemLike, rep: int = 0, sust: SubstitutionsLike = (), repsust: int = False
) -> Matrix:
    """`ElimGJ` on the rows: the reduced row echelon form.

    Examples
    --------
    >>> print(ElimGJF(Matrix([[1, 2, 3], [4, 5, 6]])))
    | 1  0 -1|
    | 0  1  2|
    """
    return _of_any(data, Plan(REDUCED, rows=True), 36, rep, sust, repsust)


def _of_any(
    data: Any, plan: Plan, variante: int, rep: int, sust: SubstitutionsLike, repsust: int
) -> Matrix:
    """A matrix follows `plan`, and a plain system of matrices the `variante` that is like it."""
    is_plain = type(data) in (list, tuple) or (
        isinstance(data, Sistema) and inner.kind(data) is Sistema
    )
    if is_plain and len(data) and all(isinstance(x, Matrix) for x in data):
        S: Any = data if isinstance(data, Sistema) else Sistema(data)
        return cast(Matrix, by_elements(S, variante, rep, sust, repsust))
    return eliminated(as_matrix(data), plan, rep, sust, repsust)


def by_elements(
    S: System, variante: int, rep: int, sust: SubstitutionsLike, repsust: int
) -> System:
    """``S.elim(variante)``: read the digits of `variante` as a plan."""
    hundreds, rest = divmod(int(variante), 100) if is_integer(variante) else (-1, 0)
    tens, units = divmod(rest, 10)
    if hundreds not in (0, 1) or tens > 3 or units > 7:
        raise ValueError(
            tr(
                "variante must be a sum of some of 1, 2, 4, 10, 20 and 100, not {value}.",
                value=quoted(variante),
            )
        )
    ones: tuple[Phase, ...] = ("make_ones",) if tens & 1 else ()
    swaps: tuple[Phase, ...] = ("order",) if tens & 2 else ()
    plan = Plan(
        ("along_columns", *ones, *swaps),
        fractions=bool(units & 1),
        clear_all=bool(units & 2),
        rows=bool(units & 4),
        mirrored=bool(hundreds),
    )
    return eliminated(S, plan, rep, sust, repsust)


def eliminated(S: System, plan: Plan, rep: int, sust: SubstitutionsLike, repsust: int) -> System:
    """A system like `S` with the result of `plan`, whose history goes on from that of `S`."""
    pairs, history, S = substitutions(sust), work_of(S).history, inner.in_one_field(S)
    start = inner.table(S) if isinstance(S, Matrix) else Table(inner.columns(S), inner.modulus(S))
    columns = inner.columns(S.subs(pairs)) if pairs else start.columns
    outcome = None
    if plan.phases == REDUCED:  # the result is unique, so its steps can wait
        end = _reduced(columns, plan.rows, start.modulus)
    else:
        outcome = eliminate(columns, plan, start.modulus)
        end = outcome.columns
    earlier = history if history and history.end == start.columns else None
    if earlier and pairs and not earlier.record.holds_at(pairs):
        message = tr(
            "The earlier steps divide by something that is zero at these values, so they are "
            "dropped. To study the original matrix there, substitute from the start."
        )
        warnings.warn(message, stacklevel=3)
        earlier = None
    origin, stages = earlier.so_far() if isinstance(earlier, _Stages) else (earlier or start, ())
    chosen_on = earlier.given if earlier else []
    steps = _Stages(
        origin,
        (*stages, (columns, plan, outcome, pairs, bool(repsust))),
        None if isinstance(S, Matrix) else partial(_drawn_as, inner.refilled(S, start.columns)),
        end,
        given=None if chosen_on is None else chosen_on + columns,
    )
    return worked(inner.refilled(S, end), rep=rep, steps=steps)


class _Stages(History):
    """Eliminations one after another. They are kept in a row, as hundreds could not be nested."""

    def __init__(
        self, origin: History | Table, stages: tuple[Any, ...], *rest: Any, given: Any
    ) -> None:
        super().__init__(partial(_in_turn, origin, stages), *rest, given=given)
        self.origin, self.stages = origin, stages

    def so_far(self) -> tuple[History | Table, tuple[Any, ...]]:
        """Where a later elimination starts, and the stages from there that it follows."""
        return (History(self.record), ()) if "record" in vars(self) else (self.origin, self.stages)


def _in_turn(origin: History | Table, stages: tuple[Any, ...]) -> Record:
    for stage in stages:
        origin = History(record := _record(origin, *stage))
    return record


def _reduced(columns: Columns, on_rows: bool, modulus: int | None) -> Columns:
    if on_rows:
        return transposed(answers.reduced(transposed(columns), modulus), len(columns))
    return answers.reduced(columns, modulus)


def _record(
    origin: History | Table,
    columns: Columns,
    plan: Plan,
    outcome: Outcome | None,
    pairs: Substitutions,
    show_substituted: bool,
) -> Record:
    earlier = origin.record if isinstance(origin, History) else Record(origin)
    outcome = outcome or eliminate(columns, plan, earlier.start.modulus)
    arrows = arrows_of(outcome.steps, plan.rows)
    record = earlier.at(pairs).followed_by(Record(earlier.start, arrows, outcome.assumptions))
    return record.substituted() if show_substituted else record


def _drawn_as(template: Sistema, columns: Columns) -> Piece:
    return piece(inner.refilled(template, columns))
