"""The inverse of a matrix: by columns, by rows, or by both."""

from __future__ import annotations

from collections.abc import Callable

from nacal.course.echelon import row_echelon
from nacal.course.elimination import ElimGF, ElimGJ, ElimGJF
from nacal.course.snapshot import Snapshot, between_identities, over_identity
from nacal.engine.record import Record
from nacal.errors import MatrizSingular
from nacal.notation import inner
from nacal.notation.aliases import MatrixLike, SubstitutionsLike
from nacal.notation.history import attribute
from nacal.notation.keywords import former_keywords
from nacal.notation.matrix import I, Matrix
from nacal.notation.properties import square_order
from nacal.notation.work import Work, Worked, record_of, refusal, work_of, worked
from nacal.settings import by_rows


class InverseByBoth(Matrix):
    """The result of `InvMatFC`."""

    @attribute
    def F(self) -> Matrix:
        """The matrix of the row steps."""
        return self.TrF & Matrix(I(self.n), self.modulo)

    @attribute
    def C(self) -> Matrix:
        """The matrix of the column steps."""
        return Matrix(I(self.n), self.modulo) & self.TrC


@former_keywords("InvMat")
def InvMat(
    A: MatrixLike, rep: int = 0, sust: SubstitutionsLike = (), repsust: int = False
) -> Matrix:
    r"""The inverse, by columns: the steps that take A to I take I to :math:`A^{-1}`.

    The steps are those of `ElimGJ`, shown on A over I. The options are those of `Elim`.

    Raises
    ------
    MatrizSingular
        If there is no inverse. With `rep`, the steps are shown first.

    Examples
    --------
    >>> B = InvMat(Matrix([[1, 2], [0, 1]]), 1)
    [ 1  2 ]             [ 1   0 ]
    [ 0  1 ]  [(-2)1+2]  [ 0   1 ]
    [------] ----------> [-------]
    [ 1  0 ]             [ 1  -2 ]
    [ 0  1 ]             [ 0   1 ]
    >>> I(2) & B.TrC == B
    True
    """
    return _inverse(Snapshot(A, sust, repsust), _by_columns, rep)


def InvMatF(
    A: MatrixLike, rep: int = 0, sust: SubstitutionsLike = (), repsust: int = False
) -> Matrix:
    """The inverse, by rows: the steps of `ElimGJF`, shown on ``[A | I]``.

    Examples
    --------
    >>> B = InvMatF(Matrix([[1, 2], [0, 1]]), 1)
    [ 1  2 | 1  0 ] ----------> [ 1  0 | 1  -2 ]
    [ 0  1 | 0  1 ]  [(-2)2+1]  [ 0  1 | 0   1 ]
    """
    return _inverse(Snapshot(A, sust, repsust), _by_rows, rep)


def InvMatFC(
    A: MatrixLike, rep: int = 0, sust: SubstitutionsLike = (), repsust: int = False
) -> InverseByBoth:
    """The inverse, by rows and then columns: `ElimGF` and `ElimGJ` on ``[[A, I], [I, 0]]``.

    The result has ``F`` and ``C``, the matrices of the row steps and of the column steps.

    Examples
    --------
    >>> B = InvMatFC(Matrix([[1, 2], [3, 4]]))
    >>> B.C * B.F == B
    True
    """
    B = _inverse(Snapshot(A, sust, repsust), _by_both, rep)
    return worked(InverseByBoth(B), steps=work_of(B).history)


def inverse_of(
    A: MatrixLike, rep: int = 0, sust: SubstitutionsLike = (), repsust: int = 0, filas: bool = False
) -> Matrix:
    """``A.inversa()``: `InvMat`, or by rows with the pivots of `escalona`."""
    return _inverse(Snapshot(A, sust, repsust), _carefully if by_rows(filas) else _by_columns, rep)


def inverse_steps(A: Matrix) -> Record:
    """The steps of `inverse_of`, which go as far as they can if A is singular."""
    return (_carefully if by_rows() else _by_columns)(Snapshot(A))


def _carefully(snapshot: Snapshot) -> Record:
    A, both = snapshot.shown, snapshot.computed.concatena(I(snapshot.computed.m))
    steps = row_echelon(both, A.n, careful=True, reduced=True).record
    return snapshot.shown_on(A.concatena(I(A.m), 1), steps)


def _by_columns(snapshot: Snapshot) -> Record:
    return snapshot.shown_on(over_identity(snapshot.shown), record_of(ElimGJ(snapshot.computed)))


def _by_rows(snapshot: Snapshot) -> Record:
    A = snapshot.shown
    return snapshot.shown_on(A.concatena(I(A.m), 1), record_of(ElimGJF(snapshot.computed)))


def _by_both(snapshot: Snapshot) -> Record:
    steps = record_of(ElimGJ(ElimGF(snapshot.computed)))
    return snapshot.shown_on(between_identities(snapshot.shown), steps)


def _inverse(snapshot: Snapshot, method: Callable[[Snapshot], Record], rep: int) -> Matrix:
    square_order(snapshot.computed)
    history = snapshot.steps(method)
    if rep:  # the steps are shown even if there is no inverse
        worked(Worked(), rep=rep, steps=history)
    try:
        return worked(inner.inverse(snapshot.computed), steps=history)
    except MatrizSingular as error:  # for every value of the parameters, though its rank may drop
        steps = Work(history).page
        raise refusal(str(error), steps, assumed=history.assumptions, kind=MatrizSingular) from None
