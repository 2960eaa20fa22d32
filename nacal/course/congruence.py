"""Diagonalisation by congruence, and the signature of a quadratic form."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import NamedTuple

import sympy

from nacal.course.elimination import Elim, Elimr
from nacal.course.rows_option import obeys_filas
from nacal.course.snapshot import Snapshot, check_equal, check_real
from nacal.engine.record import Record
from nacal.language import quoted, tr
from nacal.notation import inner
from nacal.notation.aliases import MatrixLike, SubstitutionsLike
from nacal.notation.history import History, attribute
from nacal.notation.matrix import I, Matrix
from nacal.notation.properties import square_order
from nacal.notation.replay import in_turn
from nacal.notation.transformation import T
from nacal.notation.work import Worked, gathers, record_of, refusal, reported, worked
from nacal.render.chains import steps_page
from nacal.render.page import Page
from nacal.render.pieces import Piece, piece
from nacal.scalars.assumptions import so_far
from nacal.scalars.exact import Scalar
from nacal.scalars.operations import sign
from nacal.settings import by_rows


class Congruent(Matrix):
    """The result of `DiagonalizaC`."""

    B: Matrix

    @attribute
    def P(self) -> Matrix:
        """The change of basis, ``B``."""
        return self.B


class Signature(NamedTuple):
    """The numbers of positive, negative and zero squares."""

    positivos: int
    negativos: int
    nulos: int


class _ExplainedSignature(Signature, Worked):
    """A signature that `explica` can explain, and that otherwise looks like the plain tuple."""

    _repr_latex_ = None  # type: ignore[assignment]

    def __repr__(self) -> str:
        return repr(Signature(*self))

    def _piece(self) -> Piece:
        return piece(tuple(self))


def DiagonalizaC(
    A: MatrixLike,
    Rep: int = 0,
    sust: SubstitutionsLike = (),
    variante: int = 0,
    repsust: int = False,
    *,
    rep: int = 0,
) -> Congruent:
    """Diagonalise a symmetric matrix by congruence: each column step is repeated on the rows.

    The result D has ``B`` (or ``P``) with ``~B*A*B == D``, and the steps.

    Parameters
    ----------
    Rep, rep
        Display the steps.
    sust, repsust
        As in `Elim`.
    variante
        1 works with fractions, as `DiagonalizaCr` does.

    Raises
    ------
    ValueError
        If the matrix is not symmetric, or lives in GF(2).

    Examples
    --------
    >>> A = Matrix([[1, 2], [2, 1]])
    >>> D = DiagonalizaC(A, 1)
              [(-2)1+2]
    [ 1  2 ] ----------> [ 1   0 ] ----------> [ 1   0 ]
    [ 2  1 ]             [ 2  -3 ]  [(-2)1+2]  [ 0  -3 ]
    >>> ~D.B * A * D.B == D
    True
    """
    if variante not in (0, 1):
        raise ValueError(tr("variante must be 0 or 1, not {value}.", value=quoted(variante)))
    snapshot = Snapshot(A, sust, repsust)
    check_symmetric(snapshot.computed)
    return reported(congruent(snapshot, bool(variante), T.__invert__), Rep or rep)


def DiagonalizaCr(
    A: MatrixLike, Rep: int = 0, sust: SubstitutionsLike = (), repsust: int = False, *, rep: int = 0
) -> Congruent:
    """`DiagonalizaC` with fractions.

    Examples
    --------
    >>> DiagonalizaCr(Matrix([[0, 1], [1, 0]])).diag()
    Vector([2, -1/2])
    """
    return DiagonalizaC(A, Rep or rep, sust, 1, repsust)


@obeys_filas
def signatura(A: MatrixLike, *, rep: int = 0, filas: bool = False) -> Signature:
    """The numbers of positive, negative and zero squares of a real quadratic form.

    They are the signs in a diagonal matrix congruent to A, whose steps a true `rep` or `explica`
    displays. With `filas`, as in the classic style, each row step comes before its column step.

    Raises
    ------
    ValueError
        If the matrix is not real and symmetric, or a sign depends on the parameters.

    Examples
    --------
    >>> signatura(Matrix([[1, 2, 0], [2, 1, 0], [0, 0, 0]]))
    Signature(positivos=1, negativos=1, nulos=1)
    """
    A = Matrix(A)
    check_symmetric(A)
    check_real(A)
    D = DiagonalizaCr(A)
    signs = list(map(_constant_sign, inner.scalars(D.diag())))
    if None in signs:
        unknown = quoted(D.diag()[signs.index(None)])
        message = tr("The sign of {value} depends on the parameters.", value=unknown)
        raise refusal(
            message, partial(_congruence_page, D), rep, assumed=D.supuestos, kind=ValueError
        )
    counts = Signature(signs.count(1), signs.count(-1), signs.count(0))
    # Every pivot has a sign, so none can be zero and nothing is assumed.
    return worked(_ExplainedSignature(*counts), partial(_inertia_page, D, counts), rep, assumed=())


def _constant_sign(x: Scalar) -> int | None:
    """The sign of a real pivot, if it is the same for all the values of the parameters."""
    if (known := sign(x)) is not None:
        return known
    from nacal.algebra.inequalities import can_hold  # it loads on first use

    return next((s for s in (1, -1) if not can_hold([sympy.Le(s * x, 0, evaluate=False)])), None)


def _inertia_page(D: Congruent, counts: Signature) -> Page:
    sentence = tr(
        "By Sylvester's law of inertia, the signature is in the signs of the diagonal: "
        "{positivos} positive, {negativos} negative and {nulos} zero."
    )
    return _congruence_page(D).say(sentence, **counts._asdict())


def _congruence_page(D: Congruent) -> Page:
    record = record_of(D)
    if not record.arrows:
        return Page().say(tr("The matrix is already diagonal:")).show(D.copy())
    if by_rows():  # a row step and its column step commute
        pairs = zip(record.arrows[1::2], record.arrows[::2], strict=True)
        record = replace(record, arrows=tuple(chain(*pairs)))
    page = Page().say(tr("Diagonalise by congruence, taking each step on rows and columns alike:"))
    return page.show(steps_page(record))


@gathers
def congruent(
    snapshot: Snapshot, fractions: bool, mirror: Callable[[T], T], *, diagonal_first: bool = False
) -> Congruent:
    """The diagonal form, with each column step t followed by ``mirror(t)`` on the rows.

    With `diagonal_first`, a zero pivot is swapped for any later diagonal entry that is not zero.
    """
    if snapshot.computed.modulo == 2:
        raise ValueError(tr("Diagonalisation by congruence needs an odd modulus, not 2."))
    D = Congruent(1 * snapshot.computed.copy())
    taken = []
    for t in _column_steps(D, fractions, diagonal_first):
        mirror(t) & D & t
        taken.append(t)
    arrows = in_turn([inner.step(mirror(t)) for t in taken], [inner.step(t) for t in taken])
    record = Record(inner.table(D), tuple(arrows), tuple(so_far()))
    worked(D, steps=History(snapshot.shown_on(snapshot.shown, record)))
    D.B = Matrix(I(D.n), D.modulo) & D.TrC
    return D


def _column_steps(D: Matrix, fractions: bool, diagonal_first: bool) -> Iterator[T]:
    """The steps for D, which the caller applies on both sides as they come."""
    for i in range(1, D.n):
        if diagonal_first and i | D | i == 0:
            usable = [k for k in range(i + 1, D.n + 1) if k | D | k != 0]
            if usable:
                yield T({i, usable[0]})
        later = [k for k in range(i + 1, D.n + 1) if i | D | k != 0]
        if later and i | D | i == 0:
            k = next((k for k in later if k | D | k == 0), None)
            # Only in a Hermitian matrix can the two entries cancel; i times the column then serves.
            cancel = k is not None and ((i | D | [k]) + (k | D | [i])).es_nulo()
            yield T({i, later[0]} if k is None else (sympy.I if cancel else 1, k, i))
        if later and len(t := (Elimr if fractions else Elim)([i] | D).TrC):
            yield t


def check_symmetric(A: Matrix) -> None:
    """Refuse a matrix that is not symmetric, and name a pair of entries that shows it."""
    square_order(A)
    message = tr(
        "The matrix is not symmetric: entry ({i}, {j}) is {left}, and entry ({j}, {i}) is {right}."
    )
    check_equal(A, ~A, message)
