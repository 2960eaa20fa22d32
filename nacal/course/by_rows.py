"""Systems solved by rows: an echelon form, and then back substitution."""

from __future__ import annotations

from functools import cached_property, partial
from typing import Any, overload

from nacal.course.affine import particular_solution
from nacal.course.ambient import derived
from nacal.course.by_rows_page import solution_page
from nacal.course.cramer_page import cramer_page
from nacal.course.echelon import row_echelon
from nacal.course.equations import SEL
from nacal.course.minors import determinant_page
from nacal.course.reasons import rank_page
from nacal.course.snapshot import MemberLike, SystemLike, coordinates, right_hand_side
from nacal.course.subspace import SubEspacio
from nacal.course.unknowns import (
    Names,
    ReadSystem,
    UnknownsLike,
    check_not_parameters,
    checked_unknowns,
    takes_read_system,
    unpacked,
)
from nacal.engine import answers, kernels
from nacal.engine.record import Record
from nacal.errors import MatrizSingular
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.aliases import MatrixLike
from nacal.notation.history import History
from nacal.notation.matrix import Matrix, as_matrix
from nacal.notation.properties import square_order
from nacal.notation.vector import V0, Vector
from nacal.notation.work import Result, gathers, refusal, reported, worked
from nacal.scalars.fields import assumed_by_dividing, in_their_field
from nacal.settings import is_classic


class NullSpaceByRows(SubEspacio):
    """A null space whose basis has each free unknown at 1 in turn."""

    @cached_property
    def _basis(self) -> Matrix:
        A = self._given
        field, columns = in_their_field(inner.columns(A), A.modulo)
        return inner.matrix(field.leave_all(kernels.kernel(field, columns)), A.modulo, A.n)


class SolvedByRows(SEL):
    """The result of `gauss`."""

    def __init__(self, augmented: Matrix, names: Names) -> None:
        A, b = augmented | slice(None, 0), augmented | 0
        null_space = derived(NullSpaceByRows(A), _by_rows(self, augmented, names))
        self._solve(null_space, particular_solution(A, b), names, augmented)


@gathers
def gauss(
    A: SystemLike | ReadSystem,
    b: MemberLike | None = None,
    rep: int = 0,
    *,
    incognitas: UnknownsLike | None = None,
) -> SolvedByRows:
    """Solve Ax = b as textbooks do: a row echelon form of ``[A | b]``, and back substitution.

    There are solutions when A and ``[A | b]`` have the same rank. The unknowns whose columns hold
    no pivot are free. The result has the attributes of `SEL`: ``solP`` is the solution whose free
    unknowns are 0, and ``base`` solves Ax = 0 with each free unknown at 1 in turn. If there is no
    solution, ``solP`` and ``eafin`` are ``set()``.

    Parameters
    ----------
    A
        A matrix, the text of the equations, or all that `lee_sistema` returns.
    b
        The right-hand side, which is zero if it is left out.
    rep
        Display the work, which is also in ``tex``. The classic style takes the pivots of
        `escalona`, and writes out the equations.
    incognitas
        The names of the unknowns, as in `lee_sistema`.

    Examples
    --------
    >>> S = gauss(Matrix([[1, 2, 1], [2, 4, 3]]), Vector([1, 3]))
    >>> S.solP, S.base
    (Vector([0, 0, 1]), Sistema([Vector([-2, 1, 0]);]))
    >>> gauss(M1(2), Vector([1, 2])).solP
    set()
    """
    A, b, names = unpacked(A, b, incognitas)
    A = coordinates(A)
    names = names if incognitas is None else checked_unknowns(incognitas, A)
    augmented = _augmented(A, V0(A.m) if b is None else b)
    check_not_parameters(names, augmented)
    return reported(SolvedByRows(augmented, names), rep)


@overload
def cramer(A: ReadSystem, *, rep: int = 0, determinantes: bool = False) -> Vector: ...
@overload
def cramer(
    A: MatrixLike, b: MemberLike, rep: int = 0, *, determinantes: bool = False
) -> Vector: ...
@takes_read_system  # type: ignore[misc]  # it supplies b
@gathers
def cramer(A: Any, b: MemberLike | None, rep: int = 0, *, determinantes: bool = False) -> Vector:
    """The one solution of a Cramer system, which is Ax = b with A square and regular.

    Its ``tex``, which a true `rep` displays, makes ``[A | b]`` triangular and substitutes back.
    `A` may be the text of the equations, or all that `lee_sistema` returns.

    Parameters
    ----------
    determinantes
        Use Cramer's rule instead: each unknown is a quotient of two determinants. That assumes
        nothing but that det A is not zero.

    Raises
    ------
    ValueError
        If A is not square, or is singular. `gauss` solves those systems.

    Examples
    --------
    >>> cramer(Matrix([[2, 1], [1, 3]]), Vector([4, 7]))
    Vector([1, 2])
    >>> cramer(lee_sistema('a x + y = 1; x + y = 2'), determinantes=True).supuestos
    [a - 1]
    """
    A, b, names = unpacked(A, b)
    A = as_matrix(A)
    n, augmented = square_order(A), _augmented(A, b)
    A = augmented | slice(None, 0)  # now modulo p, if b is
    if (rank := A.rg()) < n:
        message = tr(
            "This is not a Cramer system: the matrix is singular, with rank {rank} and order "
            "{order}. Use gauss.",
            rank=rank,
            order=n,
        )
        # It is singular for every value of its parameters, and only its rank assumes anything.
        explain = partial(determinant_page if determinantes else rank_page, A)
        raise refusal(message, explain, rep, kind=MatrizSingular)
    solution = particular_solution(A, augmented | 0)
    assert solution is not None
    if not determinantes:
        return reported(_by_rows(solution, augmented, names), rep)
    divisor = assumed_by_dividing([answers.determinant(inner.columns(A), A.modulo)])
    return worked(solution, partial(cramer_page, augmented, names), rep, assumed=divisor)


def _by_rows(result: Result, augmented: Matrix, names: Names) -> Result:
    careful = is_classic()
    steps = History(partial(_steps, augmented, careful), given=inner.columns(augmented))
    # The page shows this sweep, and divides by nothing but its pivots.
    explain = partial(solution_page, augmented, names, careful)
    return worked(result, explain, steps=steps, assumed=steps.assumptions)


def _augmented(A: Matrix, b: MemberLike | None) -> Matrix:
    return A.copy().amplia(right_hand_side(A, b), 1)


def _steps(augmented: Matrix, careful: bool = False) -> Record:
    return row_echelon(augmented, careful=careful).record
