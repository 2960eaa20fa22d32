"""What every algorithm starts from: a snapshot of its input, checked and put in shape."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any, TypeAlias

import sympy

from nacal.engine.record import Record
from nacal.errors import WrongKind
from nacal.language import quoted, tr
from nacal.notation import inner
from nacal.notation.aliases import MatrixLike, ScalarLike, SubstitutionsLike, VectorLike
from nacal.notation.history import History
from nacal.notation.matrix import M0, I, Matrix, as_matrix
from nacal.notation.structure import are_same
from nacal.notation.system import Sistema
from nacal.notation.vector import Vector
from nacal.notation.work import refusal
from nacal.scalars.exact import is_scalar
from nacal.scalars.fields import assumed_by_dividing, check_has_lengths
from nacal.scalars.operations import substitutions

#: A matrix, or some matrices of one order.
SystemLike: TypeAlias = MatrixLike | Iterable[Matrix]
#: An element of a space: a vector, a matrix or a scalar.
MemberLike: TypeAlias = VectorLike | Matrix | ScalarLike
#: Eigenvalues with their repetitions, or SymPy's dictionary of multiplicities.
SpectrumLike: TypeAlias = VectorLike | Mapping[Any, int]


class Snapshot:
    """A snapshot of a matrix, for steps that may be read much later.

    Attributes
    ----------
    computed
        The matrix after the substitutions: the steps are chosen on it.
    shown
        The matrix that the steps are shown on, which keeps its symbols unless `repsust` is true.
    """

    def __init__(self, A: MatrixLike, sust: SubstitutionsLike = (), repsust: int = False) -> None:
        given = as_matrix(A)
        self.pairs = substitutions(sust)
        self.computed = self.shown = Matrix(given)
        if self.pairs:
            self.computed = self.shown.subs(self.pairs)
        if repsust:
            self.shown = self.computed

    def steps(self, method: "Callable[[Snapshot], Record]") -> History:
        """The steps that `method` takes on this matrix, to be worked out when they are read."""
        return History(partial(method, self), given=inner.columns(self.computed))

    def shown_on(self, table: Matrix, record: Record) -> Record:
        """The steps of `record`, starting from `table`: `shown` with whatever goes beside it."""
        point = () if self.shown is self.computed else tuple(self.pairs)
        return replace(record, start=inner.table(table), point=point)


def check_real(A: Matrix) -> None:
    """Refuse a matrix that lives in GF(p), or has an entry that is not real."""
    check_has_lengths(A.modulo)
    for entry, mirrored in zip(A.vec(), inner.conjugate(A.vec()), strict=True):
        if not are_same(entry, mirrored):
            message = tr(
                "A real matrix is needed, and this one holds {value}.", value=quoted(entry)
            )
            raise refusal(message, assumed=_apart(entry, mirrored), kind=ValueError)


def first_difference(A: Matrix, B: Matrix) -> tuple[int, int] | None:
    """The first place, by rows, where two matrices of one size differ."""
    rows = enumerate(~(A - B), 1)
    return next(((i, row.primer_no_nulo()[0]) for i, row in rows if row.no_es_nulo()), None)


def check_equal(A: Matrix, B: Matrix, message: str) -> None:
    """Refuse matrices that differ: `message` gets the first place {i}, {j}, {left} and {right}."""
    if place := first_difference(A, B):
        i, j = place
        left, right = i | A | j, i | B | j
        message = message.format(i=i, j=j, left=quoted(left), right=quoted(right))
        raise refusal(
            message,
            assumed=_apart(left, right),
            recheck=lambda x, value: bool(A.subs(x, value) == B.subs(x, value)),
        )


def _apart(left: ScalarLike, right: ScalarLike) -> list[sympy.Expr]:
    """What must not be zero for two different entries to stay different."""
    return assumed_by_dividing(inner.scalars(Vector([left]) - Vector([right])))


def over_identity(A: Matrix) -> Matrix:
    """A over I, which keeps track of column steps."""
    return A.apila(I(A.n), 1)


def between_identities(A: Matrix) -> Matrix:
    """``[[A, I], [I, 0]]``, which keeps track of row and column steps."""
    return A.concatena(I(A.m), 1).apila(I(A.n).concatena(M0(A.n, A.m)), 1)


def coordinates(S: Any) -> Matrix:
    """The matrix whose columns are the scalars of the elements of `S`; a matrix is itself."""
    if isinstance(S, (list, tuple)) and all(isinstance(x, Matrix) for x in S):
        S = Sistema(S)
    if isinstance(S, Sistema) and inner.kind(S) is not Matrix and not hasattr(S, "_joined"):
        return inner.matrix(inner.columns(inner.in_one_field(S)), inner.modulus(S))
    return as_matrix(S)


def as_vector(b: Any) -> Vector:
    """A right-hand side or a point as a vector; a matrix is read column by column."""
    if isinstance(b, Sistema):
        return b.vec()
    if isinstance(b, (str, set, dict)) or not (is_scalar(b) or hasattr(b, "__len__")):
        raise WrongKind(tr("A vector is needed, not {value}.", value=quoted(b)))
    return Vector([b] if is_scalar(b) else b)


def right_hand_side(A: Matrix, b: MemberLike | None) -> Vector:
    """`b` as a new vector with an entry for each row of `A`."""
    if b is None:
        raise WrongKind(tr("The right-hand side b is missing."))
    vector = as_vector(b)
    if vector.n != A.m and isinstance(b, Matrix):
        raise WrongKind(tr("A vector is needed, not {value}.", value=quoted(b)))
    if vector.n != A.m:
        raise ValueError(
            tr(
                "The right-hand side has length {length}, and the matrix is {size}.",
                length=vector.n,
                size=inner.size(A),
            )
        )
    return vector
