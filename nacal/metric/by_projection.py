"""Murray-Lasso's method: any linear system, solved by orthogonalising its rows."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property, partial

import sympy

from nacal.course.ambient import basis_of
from nacal.course.by_rows_page import general_solution
from nacal.course.equations import SEL
from nacal.course.snapshot import MemberLike, SystemLike, coordinates, right_hand_side
from nacal.course.subspace import SubEspacio
from nacal.course.unknowns import Names, ReadSystem, unknown_names, unpacked, written_system
from nacal.language import tr
from nacal.metric.bases import orthogonal_basis
from nacal.metric.divisors import denominators
from nacal.metric.lengths import as_columns, dot
from nacal.metric.products import euclidean
from nacal.metric.reasons import dots_page
from nacal.notation import inner
from nacal.notation.matrix import I, Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import V0, Vector
from nacal.notation.work import gathers, reported, work_of, worked
from nacal.render.chains import with_assumptions
from nacal.render.names import indexed, maths
from nacal.render.page import Page
from nacal.render.phrases import THIN, column_of, combination, equation, side_by_side, subtracted
from nacal.render.pieces import EQUALS, PLUS, Formula, Line, Piece, Row, separated
from nacal.render.results import named
from nacal.scalars.assumptions import Assumptions
from nacal.scalars.exact import from_sympy
from nacal.scalars.fields import assumed_by_dividing
from nacal.scalars.signs import may_vanish
from nacal.settings import is_classic

AUGMENTED = Formula(r"[\mathbf{A}\,|\,{-\boldsymbol{b}}]", "[A | -b]")
_P, _X = maths("P"), maths("x")
_SUM = (
    r"\mathbf{I}-\sum_k\frac{\boldsymbol{q}_k\boldsymbol{q}_k^{\mathsf{@}}}"
    r"{\boldsymbol{q}_k^{\mathsf{@}}\boldsymbol{q}_k}"
)


class Projected(SEL):
    """The result of `por_proyeccion`."""

    def __init__(self, A: Matrix, b: Vector | None, names: Names = None) -> None:
        self._Q = Q = orthogonal_basis(_rows(A, b))
        self.q = Q.copy().sis()
        scale = sympy.S.One
        point: Vector | None = V0(A.n)
        if b is not None:
            last = _projected(Q, I(Q.m) | [Q.m]) | 1
            scale = last | 0
            point = None if last.es_nulo() else Vector((last / scale)[:-1])
        self._solve(SubEspacio(A), point, names)
        worked(self, partial(_explanation, A, b, names), assumed=partial(_assumed, A, Q, scale))

    @cached_property
    def proyector(self) -> Matrix:
        """The orthogonal projection onto the null space."""
        return _projected(self._Q, I(self._Q.m))

    @cached_property
    def nulo(self) -> Sistema:
        """An orthogonal basis of the null space. Its ``supuestos`` keep its vectors from zero."""
        N = orthogonal_basis(_projected(self._Q, I(self._Q.m)))
        return worked(N.sis(), assumed=Assumptions(work_of(self).assumed, partial(_divisors, N)))


@gathers
def por_proyeccion(
    A: SystemLike | ReadSystem, b: MemberLike | None = None, rep: int = 0
) -> Projected:
    """Solve any system by Murray-Lasso's method: orthogonalise its rows, with no square roots.

    The solutions of Ax = 0 are the vectors orthogonal to the rows of A, conjugated if they are
    complex. Those of Ax = b are the solutions for ``[A | -b]`` whose last unknown is 1, and then
    ``q``, ``proyector`` and ``nulo`` are those of that matrix. `A` may be text, or all that
    `lee_sistema` returns. The result is a `SEL` with:

    ``q``
        The `Sistema` of the rows after Gram-Schmidt, without the zero vectors.
    ``proyector``
        I − Σ qqᴴ/(qᴴq), the orthogonal projection onto the null space.
    ``nulo``
        An orthogonal basis of the null space: what is left of e₁, e₂, … if Gram-Schmidt goes on.
        It may assume more than the solutions do, and has its own ``supuestos``.
    ``solP``, ``eafin``
        The shortest solution and the `EAfin` of them all, or ``set()`` if there is none.
    ``tex``, ``supuestos``
        Each stage, which a true `rep` displays, and the factors taken as non-zero.

    Examples
    --------
    >>> S = por_proyeccion(Matrix([[1, 1], [2, 2]]), Vector([2, 4]))
    >>> S.q, S.solP
    (Sistema([Vector([1, 1, -2]);]), Vector([1, 1]))
    >>> (S.proyector * (S.q|1)).es_nulo()
    True
    >>> por_proyeccion(M1(2), Vector([1, 2])).solP
    set()
    """
    given, b, names = unpacked(A, b)
    A = coordinates(given).copy()
    return reported(Projected(A, None if b is None else right_hand_side(A, b).copy(), names), rep)


def _rows(A: Matrix, b: Vector | None) -> Matrix:
    """The conjugated rows of the homogeneous system, as columns."""
    return inner.adjoint(euclidean(A if b is None else A.amplia(-b)))


def _divisors(vectors: Iterable[Vector], *scales: sympy.Expr) -> list[sympy.Expr]:
    """The factors of some squared lengths and other numbers that may vanish."""
    divisors = [*(dot(q, q) for q in vectors if inner.parameters(q)), *scales]
    factors = assumed_by_dividing([from_sympy(x) for x in divisors if x != 0])
    return list(filter(may_vanish, factors))


def _assumed(A: Matrix, Q: Matrix, scale: sympy.Expr) -> list[sympy.Expr]:
    """The method divides only by squared lengths and the last scale, but ``base`` is `SEL`'s."""
    below = denominators(basis_of(SubEspacio(A))) if inner.parameters(A) else []
    return _divisors(Q, scale) + list(filter(may_vanish, below))


def _projected(Q: Matrix, X: Matrix) -> Matrix:
    """Each column of X, less its projection on each column of Q."""
    return X - Q * _shares(Q, X)


def _shares(Q: Matrix, X: Matrix) -> Matrix:
    """Entry (i, j) is the multiple of column i of Q that is the projection of column j of X."""
    return inner.adjoint(as_columns((q / dot(q, q) for q in Q), Q.m)) * X


def _explanation(A: Matrix, b: Vector | None, names: Names = None) -> Page:
    S, rows, page = Projected(A, b, names), _rows(A, b), Page()
    real = rows == inner.conjugate(rows)
    unknowns = unknown_names(A.n, rows, given=names)
    if A.m and (names or is_classic()):
        page.show(written_system(A, b, unknowns))
    if b is not None:
        sentence = tr(
            "The solutions are those of the homogeneous system of {matrix} that end in 1."
        )
        page.say(sentence, matrix=AUGMENTED).show(AUGMENTED, EQUALS, A.amplia(-b, 1))
    if real:
        page.say(tr("Take from each row its projections on the earlier vectors:"))
    else:
        page.say(tr("Conjugate each row, and take from it its projections on the earlier vectors:"))
    Q = as_columns([*S.q, *S.nulo], rows.m)
    _with_stages(page, rows, "a", Q, 0, len(S.q))

    mark = "T" if real else "H"
    total = tr("sum {terms}", terms=f"q q^{mark} / (q^{mark} q)")
    formula = Formula(_SUM.replace("@", mark), f"I - {total}")
    page.say(tr("The projection onto the null space is"))
    page.show(Row(_P, EQUALS, formula), Row(EQUALS, S.proyector))
    page.because(partial(_terms_page, list(S.q), mark))
    if len(S.nulo):
        page.say(tr("Go on with the columns of I, for an orthogonal basis of the null space:"))
        _with_stages(page, I(Q.m), "e", Q, len(S.q), Q.n)
        with_assumptions(page, [x for x in S.nulo.supuestos if x not in S.supuestos])
    x = column_of(unknowns) if names or is_classic() else None
    if b is not None and not S.eafin:
        page.say(tr("The last row of {P} is zero, so the last unknown cannot be 1."), P=_P)
        return page.show(S)
    if not len(S.nulo):
        return page.say(
            tr("It is zero, so the only solution is {zero}."), zero=equation(x or _X, S.solP)
        )
    return _with_solutions(page, S, x, b is None)


def _with_solutions(page: Page, S: Projected, x: Piece | None, is_homogeneous: bool) -> Page:
    """The solutions as the projector times any vector, and in the vectors of ``nulo``.

    `x` is the column of the unknowns if they have names, which may be x and y.
    """
    product = "X = P Y" if x else "x = P y"
    x = x or _X
    basis = list(S.nulo)
    numbers = range(len(S.q) + 1, len(S.q) + len(basis) + 1)
    letter = "s" if any(s.name.startswith("t") for s in inner.parameters(*basis)) else "t"
    weights: list[Piece] = [indexed(letter, k) for k in numbers]
    terms = (Row(t, THIN, _vector("q", k)) for t, k in zip(weights, numbers, strict=True))
    page.say(
        tr(
            "The solutions of the homogeneous system are {product} for any {y}, that is, the "
            "combinations {combination} of the new vectors."
        ),
        product=maths(product if is_homogeneous else product[-3:]),
        y=maths(product[-1]),
        combination=Line(*separated(terms, PLUS)),
    )
    if is_homogeneous:
        return page.show(general_solution(x, V0(basis[0].n), basis, weights))
    page.say(tr("Scale the last column of {P} so that it ends in 1, and drop the 1:"), P=_P)
    page.show(equation(x, S.solP))
    if len(basis) == 1:
        return page.say(tr("There is only one new vector, so that is the only solution."))
    ends = [q | 0 for q in basis]
    k = max((k for k, end in enumerate(ends) if end != 0), key=lambda k: (ends[k].is_number, k))
    page.say(
        tr("That is the shortest solution. A combination ends in 1 when {condition}."),
        condition=equation(combination(zip(ends, weights, strict=True)), 1),
    )
    page.say(tr("Solve for {t}, substitute, and drop the 1:"), t=weights.pop(k))
    point = basis.pop(k) / ends[k]
    directions = [Vector((q - (q | 0) * point)[:-1]) for q in basis]
    page.show(general_solution(x, Vector(point[:-1]), directions, weights))
    return with_assumptions(page, [x for x in _divisors([], ends[k]) if x not in S.nulo.supuestos])


def _terms_page(vectors: list[Vector], mark: str) -> Page:
    """Each term that is taken from I."""
    page = Page()
    for k, q in enumerate(vectors, 1):
        column = Matrix([q])
        outer = named(f"q_{k} q_{k}^{mark}", column * inner.adjoint(column))
        page.show(side_by_side(outer, named(f"q_{k}^{mark} q_{k}", dot(q, q))))
    return page


def _with_stages(page: Page, X: Matrix, letter: str, Q: Matrix, found: int, last: int) -> None:
    """Gram-Schmidt on the columns of X, which give those of Q after `found`, up to `last`."""
    for j, column in enumerate(_shares(Q, X), 1):
        is_new = found < last and column[found] != 0
        terms = [
            subtracted(share, _vector("q", k))
            for k, share in enumerate(column[:found], 1)
            if share != 0
        ]
        products = partial(_shares_page, f"#{letter}_{j}", X | j, Q, found)
        if is_new:
            found += 1
            start = Row(_vector("q", found), EQUALS, _vector(letter, j))
            page.show(start, *terms, Row(EQUALS, Vector(Q | found, "fila")))
        else:
            page.show(_vector(letter, j), *terms, Row(EQUALS, maths("#0")))
        if found > is_new:
            page.because(products)
        if found == Q.n and letter == "e":
            return


def _shares_page(name: str, v: Vector, Q: Matrix, count: int) -> Page:
    """The inner products whose quotients are the multiples of the first columns of Q."""
    earlier = [(f"q_{k}", Q | k) for k in range(1, count + 1)]
    pairs = [pair for n, q in earlier for pair in ((n, name, q, v), (n, n, q, q))]
    return dots_page(pairs)


def _vector(letter: str, k: int) -> Piece:
    return Formula(rf"\boldsymbol{{{letter}}}_{{{k}}}", f"{letter}{k}")
