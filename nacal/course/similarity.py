"""Diagonalisation by similarity."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import chain

import sympy

from nacal.algebra.roots import splitting_degree
from nacal.course.characteristic import roots_page
from nacal.course.snapshot import Snapshot, SpectrumLike, between_identities, over_identity
from nacal.course.spectrum import descending, spectrum_of
from nacal.engine import generic, steps, verdicts
from nacal.engine.record import Arrow, Record
from nacal.engine.steps import Step
from nacal.engine.sweep import ECHELON, Plan, Sweep
from nacal.language import quoted, tr
from nacal.notation import inner
from nacal.notation.aliases import MatrixLike, SubstitutionsLike
from nacal.notation.history import History, attribute
from nacal.notation.matrix import Matrix
from nacal.notation.replay import Layout, in_turn, together
from nacal.notation.work import gathers, reported, worked
from nacal.render.page import Branch, Page
from nacal.scalars.assumptions import assume, so_far, unconditionally
from nacal.scalars.exact import RATIONAL_TYPES, Columns, Scalar, exact, to_sympy
from nacal.scalars.fields import Expressions, Field, Lines, field_of, in_their_field

LARGEST_DEGREE = 120
#: Of all the entries of one matrix in the chain.
MOST_BITS = 10**7


class Similar(Matrix):
    """The result of `DiagonalizaS`."""

    S: Matrix
    espectro: list[sympy.Expr]
    _of_matrix: Matrix | None = None  # which the pickles of version 1.0 lack

    @attribute
    def P(self) -> Matrix:
        """The change of basis, ``S``."""
        return self.S

    def _work(self) -> Page:
        page = super()._work()
        if self._of_matrix is not None:
            page.lines[0] = Branch(page.lines[0], [partial(roots_page, self._of_matrix)])
        if not self.es_diagonal():
            page.say(tr("The matrix is not diagonalisable, so the steps end in a triangular one."))
        return page


@gathers
def DiagonalizaS(
    A: MatrixLike,
    espectro: SpectrumLike | None = None,
    Rep: int = 0,
    sust: SubstitutionsLike = (),
    repType: int = 1,
    repsust: int = False,
    *,
    rep: int = 0,
) -> Similar:
    """Diagonalise by similarity: each column step is mirrored by its inverse on the rows.

    For each eigenvalue in turn, subtract it from the diagonal, eliminate until the last column of
    the block that remains is zero, and add it back. The result D is diagonal, or triangular by
    blocks if the matrix is defective. It has ``S`` (or ``P``) with ``A*S == S*D``, ``espectro``
    (descending, if it can be ordered), and the steps.

    Parameters
    ----------
    espectro
        The eigenvalues with multiplicity; the first ends up last on the diagonal. They are found if
        this is left out.
    Rep, rep
        Display the steps, on A over I.
    sust, repsust
        As in `Elim`.
    repType
        1 and 2 show column and row steps in turn, 3 and 4 on one arrow. 2 and 4 also put I on the
        right. 0, the default of NAcAL 0.2, is the same as 1. All show the arrows that subtract
        and add λI.

    Raises
    ------
    ValueError
        If the spectrum is wrong. The message names the culprit. Also if the eigenvalues are too
        tangled for these steps, as those of an irreducible polynomial of degree 6 are, or a
        matrix in the chain grows past three million digits.

    Examples
    --------
    >>> A = Matrix([[1, 2], [3, 2]])
    >>> D = DiagonalizaS(A, [-1, 4])
    >>> print(D)
    | 4  0|
    | 0 -1|
    >>> A * D.S == D.S * D
    True
    >>> DiagonalizaS(Matrix([[0, -1], [1, 0]])).espectro
    [-I, I]
    """
    if repType not in (0, 1, 2, 3, 4):
        raise ValueError(tr("repType must be 0, 1, 2, 3 or 4, not {value}.", value=quoted(repType)))
    snapshot = Snapshot(A, sust, repsust)
    with unconditionally():  # the eigenvalues are those of the matrix wherever it is defined
        spectrum = spectrum_of(
            snapshot.computed, espectro, snapshot.pairs, Rep or rep, _check_degree
        )
    n, modulus = len(spectrum), snapshot.computed.modulo
    layout = in_turn if repType < 3 else together
    columns, arrows = _diagonalised(snapshot.computed, list(map(exact, spectrum)), layout)
    D = inner.refilled(snapshot.computed, [column[:n] for column in columns])
    if not D.es_diagonal():
        assume(verdicts.conditions(verdicts.is_defective, inner.columns(snapshot.computed)))
    table = (between_identities if repType in (2, 4) else over_identity)(snapshot.shown)
    record = Record(inner.table(table), tuple(arrows), tuple(so_far()))
    result = worked(Similar(D), steps=History(snapshot.shown_on(table, record)))
    result.S = inner.matrix([column[n:] for column in columns], modulus)
    vars(result)["_of_matrix"] = snapshot.computed
    result.espectro = descending(spectrum)
    return reported(result, Rep or rep)


def _diagonalised(A: Matrix, spectrum: list[Scalar], layout: Layout) -> tuple[Columns, list[Arrow]]:
    """D over S, and the arrows that lead to them from A over I."""
    field, columns = in_their_field(inner.columns(over_identity(A)), A.modulo)
    n, arrows = A.n, []
    for m, value in zip(range(n, 0, -1), spectrum, strict=True):
        if not _goes_on_with(field, value):
            written = field.leave_all(columns)
            field = field_of(*written, [value], modulus=A.modulo)
            columns = field.enter_all(written)
        columns = generic.shifted(columns, -field.enter(value))
        on_columns = []
        for step in _making_column_zero(field, columns, m):
            on_columns.append(steps.with_coefficients(step, field.leave))
            _check_size(field, columns)
        if on_columns:
            on_rows = [inner.step(inner.transformation(s).espejo() ** -1) for s in on_columns]
            shifts = [Arrow(shift=(s * value, n)) for s in (-1, 1) if value != 0]
            arrows += shifts[:1] + layout(on_rows, on_columns) + shifts[1:]
        columns = generic.shifted(columns, field.enter(value))
    return field.leave_all(columns), arrows


def _making_column_zero(field: Field, columns: Lines, m: int) -> Iterator[Step]:
    """Clear column m of the top, in place, as far as similarities can; give the column steps."""
    sweep = Sweep(field, [column[:m] for column in columns[:m]], Plan(ECHELON), m)
    sweep.run()
    if step := tuple(chain(*sweep.steps)):
        steps.apply_similarity(field, columns, step)
        yield step

    unused, taken = list(range(m, len(columns))), []
    for i in range(m, len(columns)):
        if (p := next((j for j in unused if not field.is_zero(columns[j][i])), None)) is None:
            continue
        unused.remove(p)
        if not field.is_zero(entry := columns[m - 1][i]):
            taken.append((-field.divide(entry, columns[p][i]), p + 1, m))
            steps.apply_similarity(field, columns, (taken[-1],))
    if taken:
        yield tuple(taken)


def _goes_on_with(field: Field, value: Scalar) -> bool:
    """Whether `field` holds the next eigenvalue, and hides no identity such as cos² + sin² = 1."""
    if not isinstance(field, Expressions):
        return type(value) in RATIONAL_TYPES
    found = field.tower.found
    return not found.radicals and all(x.is_Symbol for x in found.free) and field.tower.holds(value)


def _check_size(field: Field, columns: Lines) -> None:
    """Nothing cancels in these steps, so each eigenvalue may multiply the length of the entries."""
    if sum(map(field.size, chain(*columns))) > MOST_BITS:
        raise ValueError(
            tr(
                "The matrices in these steps grow past the limit of {limit} digits; use "
                "diagonaliza or forma_jordan.",
                limit=MOST_BITS * 3 // 10,
            )
        )


def _check_degree(spectrum: list[Scalar]) -> None:
    """The steps mix all the eigenvalues, so their entries grow with the field of all of them."""
    degree = splitting_degree(map(to_sympy, spectrum))
    if degree > LARGEST_DEGREE:
        raise ValueError(
            tr(
                "These steps would need a field of degree {degree}, past the limit of {limit}; "
                "use diagonaliza.",
                degree=degree,
                limit=LARGEST_DEGREE,
            )
        )
