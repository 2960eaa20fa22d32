"""Systems of linear equations."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, overload

from nacal.course.affine import EAfin, Empty, particular_solution
from nacal.course.ambient import described
from nacal.course.elimination import Elim
from nacal.course.members import flat, shape_of
from nacal.course.reasons import system_page
from nacal.course.snapshot import (
    MemberLike,
    Snapshot,
    SystemLike,
    coordinates,
    over_identity,
    right_hand_side,
)
from nacal.course.solvable import solvable_at
from nacal.course.subspace import SubEspacio
from nacal.course.unknowns import Names, ReadSystem, takes_read_system, unpacked
from nacal.engine.record import Arrow, Record
from nacal.language import tr
from nacal.notation.aliases import SubstitutionsLike
from nacal.notation.history import attribute
from nacal.notation.keywords import former_keywords
from nacal.notation.matrix import I, Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import Vector
from nacal.notation.work import Worked, gathers, record_of, work_of, worked
from nacal.render.output import show_work
from nacal.render.page import words
from nacal.render.pieces import EMPTY_SET, Fence, Formula, Piece, Row
from nacal.render.unless import exceptions
from nacal.scalars.exact import exact
from nacal.scalars.operations import quotient
from nacal.settings import by_rows, is_classic


class Solved(Worked):
    """A solved system. With ``in``, ``==`` and ``bool`` it stands for its solutions."""

    __hash__ = None  # type: ignore[assignment]
    enulo: SubEspacio
    _names: Names = None
    #: The augmented matrix, if there is no solution.
    _unsolved: Matrix | None = None

    @attribute
    def base(self) -> Sistema:
        """A basis of the null space: the columns of I that end up under zero columns.

        Examples
        --------
        >>> Homogenea(Matrix([[2, 3]])).base
        Sistema([Vector([-3, 2]);])
        """
        return self.enulo.base

    @attribute
    def sgen(self) -> Sistema:
        """The basis of the null space, or one zero vector if it is empty.

        Examples
        --------
        >>> Homogenea(I(2)).sgen
        Sistema([Vector([0, 0]);])
        """
        return self.enulo.sgen

    @attribute
    def determinado(self) -> bool:
        """Whether the null space is trivial, so that there is at most one solution.

        Examples
        --------
        >>> Homogenea(I(2)).determinado, Homogenea(M1(2)).determinado
        (True, False)
        """
        return self.enulo.dim == 0

    def __bool__(self) -> bool:
        return bool(self._solutions())

    def __contains__(self, v: MemberLike) -> bool:
        return bool(self._solutions()) and v in self._solutions()

    def __eq__(self, other: object) -> bool:
        return self._solutions() == (other._solutions() if isinstance(other, Solved) else other)

    def _solutions(self) -> SubEspacio | EAfin:
        return self.enulo

    def _unless(self, no: str) -> Piece | None:
        """The headline for a system with no solution, if it assumed anything to find that."""
        if not (assumed := self.supuestos):
            return None
        found = (
            exceptions(assumed) if self._unsolved is None else solvable_at(self._unsolved, assumed)
        )
        return found.headline(no)


class Homogenea(Solved):
    """The solutions of Ax = 0, by `Elim` on A over I.

    Parameters
    ----------
    A
        A matrix, a system of vectors or of matrices of one order, or the text of the equations.
    rep, sust, repsust
        As in `Elim`.

    Attributes
    ----------
    enulo
        The null space, as a `SubEspacio`.

    Examples
    --------
    >>> H = Homogenea(Matrix([[1, 2]]), 1)
    [ 1  2 ]  [(-2)1+2]  [ 1   0 ]
    [------] ----------> [-------]
    [ 1  0 ]             [ 1  -2 ]
    [ 0  1 ]             [ 0   1 ]
    >>> H
    span(Sistema([Vector([-2, 1]);]))
    """

    @gathers
    def __init__(
        self,
        A: SystemLike | ReadSystem,
        rep: int = 0,
        sust: SubstitutionsLike = (),
        repsust: int = False,
    ) -> None:
        given, b, self._names = unpacked(A)
        if b is not None and b.no_es_nulo():
            raise ValueError(tr("This system is not homogeneous. Use SEL or gauss."))
        snapshot = Snapshot(coordinates(given), sust, repsust)
        self.enulo = SubEspacio(snapshot.computed)
        worked(self, rep=rep, steps=snapshot.steps(_homogeneous_steps))

    def __repr__(self) -> str:
        return f"span({self.sgen!r})"

    def _piece(self) -> Piece:
        if is_classic():
            return described(self.enulo).spanned()
        return Row(Formula(r"\mathcal{L}", "span"), Fence("(", [self.sgen], ")"))


class SEL(Solved):
    """The solutions of Ax = b, by `Elim` on ``[A | -b]`` over I.

    If the last column can be cleared, what ends up under it is a solution, once a last step has
    scaled its corner to 1.

    Parameters
    ----------
    A
        A matrix, or a system of vectors or of matrices of one order; or, with no `b`, the text of
        the equations or what `lee_sistema` returns.
    b
        The right-hand side, which is like a column or an element of `A`.
    rep, sust, repsust
        As in `Elim`.

    Attributes
    ----------
    solP
        One solution, or ``set()`` if there is none.
    eafin
        All the solutions as an `EAfin`, or ``set()`` if there are none.
    enulo
        The null space of `A`.

    Examples
    --------
    >>> S = SEL(Matrix([[1, 2], [2, 4]]), Vector([3, 6]))
    >>> S.solP, S.base
    (Vector([3, 0]), Sistema([Vector([-2, 1]);]))
    >>> SEL(M1(2), Vector([1, 2]))
    The system has no solution.
    """

    @overload
    def __init__(
        self, A: ReadSystem, *, rep: int = 0, sust: SubstitutionsLike = (), repsust: int = False
    ) -> None: ...
    @overload
    def __init__(
        self,
        A: SystemLike,
        b: MemberLike,
        rep: int = 0,
        sust: SubstitutionsLike = (),
        repsust: int = False,
    ) -> None: ...
    @former_keywords("SEL")  # type: ignore[misc]  # b is supplied by takes_read_system
    @takes_read_system
    @gathers
    def __init__(
        self,
        A: Any,
        b: MemberLike | None,
        rep: int = 0,
        sust: SubstitutionsLike = (),
        repsust: int = False,
    ) -> None:
        A, b, names = unpacked(A, b)
        left = coordinates(A)
        if isinstance(b, Matrix) and left.n and isinstance(first := A[0], Matrix):
            flat(b, shape_of(first))  # the orders must agree
        snapshot = Snapshot(left.amplia(-right_hand_side(left, b), 1), sust, repsust)
        left, right = snapshot.computed | slice(None, 0), -(snapshot.computed | 0)
        self._solve(SubEspacio(left), particular_solution(left, right), names, left.amplia(right))
        worked(self, rep=rep, steps=snapshot.steps(_complete_steps))

    def _solve(
        self,
        null_space: SubEspacio,
        point: Vector | None,
        names: Names,
        augmented: Matrix | None = None,
    ) -> None:
        """Set its attributes, whatever the method that found the point."""
        self._system, self._unsolved = augmented, augmented if point is None else None
        self.enulo, self._names = null_space, names
        self.solP: Vector | Empty = set() if point is None else point
        self.eafin: EAfin | Empty = set() if point is None else EAfin(null_space, point, 1)

    def __repr__(self) -> str:
        if self.eafin:
            return repr(self.eafin)
        headline = self._unless(tr("The system has no solution"))
        return " ".join(headline.text().lines) if headline else tr("The system has no solution.")

    def _piece(self) -> Piece:
        if not self.eafin:
            plain = words(tr("The system has no solution: {empty}"), empty=EMPTY_SET)
            return self._unless(tr("The system has no solution")) or plain
        solutions = described(self.eafin, self._names)
        return solutions.parametric() if self.eafin.dim or is_classic() else solutions.spanned()

    def _solutions(self) -> EAfin | Empty:
        return self.eafin


def solution_set(
    S: Sistema, b: MemberLike, rep: int, sust: SubstitutionsLike, repsust: int
) -> EAfin | Empty:
    """``S.sel(b)``: the `EAfin` of the solutions, or an empty `Sistema`."""
    solved = SEL(S, b, 0 if by_rows() else rep, sust, repsust)
    if rep and by_rows():
        A = coordinates(S)
        both = A.copy().amplia(right_hand_side(A, b)).subs(sust)
        show_work(system_page(both | slice(None, 0), both | [both.n]), rep)
    work = work_of(solved)
    return solved.eafin or worked(Sistema([]), aside=work.page, assumed=work.assumed)


def _homogeneous_steps(snapshot: Snapshot) -> Record:
    return snapshot.shown_on(over_identity(snapshot.shown), record_of(Elim(snapshot.computed)))


def _complete_steps(snapshot: Snapshot) -> Record:
    K = Elim(snapshot.computed)
    record = record_of(K)
    corner = exact(((0 | Matrix(I(K.n), K.modulo)) & K.TrC) | 0)
    if corner != 1:
        last = Arrow(columns=((quotient(1, corner, K.modulo), K.n),))
        record = replace(record, arrows=(*record.arrows, last))
    return snapshot.shown_on(snapshot.shown.apila(I(K.n).cfil({K.n - 1}), 1), record)
