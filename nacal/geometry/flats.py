"""A point, a line, a plane or a larger affine space, which remembers how it was given."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from itertools import combinations, islice
from typing import TypeAlias

import sympy

from nacal.course.affine import EAfin
from nacal.course.by_rows import gauss
from nacal.course.solvable import is_solvable
from nacal.course.subspace import SubEspacio
from nacal.geometry import writing
from nacal.geometry.vectors import (
    check_same_space,
    cross,
    independent,
    kept_independent,
    real_vectors,
    shortest,
)
from nacal.language import tr
from nacal.language.notices import warn_once
from nacal.metric.divisors import factors_of
from nacal.notation import inner
from nacal.notation.aliases import VectorLike
from nacal.notation.indices import checked_order
from nacal.notation.matrix import Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import V0, Vector
from nacal.notation.work import refusal, work_of, worked
from nacal.readers.figures import Implicit
from nacal.readers.reading import noticed, noticed_together
from nacal.readers.source import Source as Text
from nacal.render.chains import with_assumptions
from nacal.render.page import Page
from nacal.render.phrases import braced, equations_of, flat_vector
from nacal.render.pieces import EQUALS, Line, Piece, Row
from nacal.scalars.assumptions import Source, unconditionally
from nacal.scalars.exact import Scalar, symbols_in

PointLike: TypeAlias = VectorLike | str | EAfin
FlatLike: TypeAlias = PointLike | SubEspacio

_MOST_CHOICES_OF_PIVOTS = 20


class Flat(EAfin):
    """An `EAfin` that shows the point and the directions that it was given.

    With parameters an `EAfin` is the generic one. What was given still holds at the special values,
    which is how `posicion_relativa` finds them. A flat of dimension 0 equals its point.

    Attributes
    ----------
    v
        A point.
    direcciones
        A basis of its directions.
    sistema
        The augmented matrix of the equations that it was given by, or ``None``.

    Examples
    --------
    >>> r = recta('1 - x = (y - 2)/3 = z + 1')
    >>> r.v, r.direccion
    (Vector([1, 2, -1]), Vector([-1, 3, 1]))
    >>> plano((1, 0, 0), (0, 1, 0), (0, 0, 1)).normal
    Vector([1, 1, 1])
    """

    __hash__ = None  # type: ignore[assignment]

    v: Vector

    def __init__(
        self,
        point: Vector,
        directions: Sequence[Vector] = (),
        system: Matrix | None = None,
        assumed: Source = (),
    ) -> None:
        super().__init__(SubEspacio(Sistema(directions), Rn=point.n), point, 1)
        self.direcciones, self.sistema = Sistema(directions), system
        worked(self, assumed=assumed)

    @property
    def direccion(self) -> Vector:
        """The direction of a line.

        Examples
        --------
        >>> recta((0, 0), (2, 1)).direccion
        Vector([2, 1])
        """
        if len(self.direcciones) != 1:
            raise AttributeError(tr("Only a line has one direction; see direcciones."))
        return Vector(self.direcciones[0])

    @property
    def normal(self) -> Vector:
        """The normal of a plane in space, or of anything else that has one equation.

        Examples
        --------
        >>> plano('x - 2y = 5').normal
        Vector([1, -2, 0])
        """
        if not is_hyperplane(self):
            raise AttributeError(tr("Only what has one equation, as a plane has, has a normal."))
        return Vector(list(1 | implicit(self))[:-1])

    def __eq__(self, other: object) -> bool:
        if isinstance(other, (Vector, tuple)) and not len(self.direcciones):
            return len(other) == self.v.n and bool(self.v == Vector(other))
        return super().__eq__(other)

    def __repr__(self) -> str:
        point, *directions = (tuple(v) for v in (self.v, *self.direcciones))
        if len(directions) == 1:
            return f"recta({point}, direccion={directions[0]})"
        if len(directions) == 2 and is_hyperplane(self):
            return f"plano({point}, normal={tuple(self.normal)})"
        if len(directions) == 2:
            return f"plano({point}, direcciones={directions})"
        return super().__repr__()

    def _piece(self) -> Piece:
        if not len(self.direcciones):
            return flat_vector(self.v)
        return implicit_form(self) if is_told_by_equation(self) else vector_form(self)

    def _displayed(self) -> Page:
        page = Page().show(self)
        if is_told_by_equation(self):
            page.show(vector_form(self))
        return with_assumptions(page, self.supuestos)


class _Unplaced(Flat):
    """Typed equations, when nothing said how many coordinates they have. They need `least`."""

    least: int


def flats(*given: FlatLike) -> list[Flat]:
    """A user's points, lines and planes, which must lie in one space."""
    with noticed_together(given) as figures:
        found = [read(X) if isinstance(X, Text) else as_flat(X) for X in figures]
    least = [X.least if isinstance(X, _Unplaced) else 0 for X in found]
    n = next((X.v.n for X in found if not isinstance(X, _Unplaced)), max(X.v.n for X in found))
    if all(0 < k < 3 for k in least):
        warn_once("space", tr("There is no z, but the equations are read in space (x, y, z)."))
    found = [_in_space_of(X, n) if 0 < k <= n else X for X, k in zip(found, least, strict=True)]
    check_same_space(X.v.n for X in found)
    return found


def read(
    source: Text, n: int | None = None, wanted: int | None = None, running: int | None = None
) -> Flat:
    """The flat that a text describes, with `n` coordinates or else as many as its fellows have.

    If no dimension is `wanted`, `running` may still say how many letters run along it.
    """
    figure = source.figure(3 if n is None else checked_order(n)[0], wanted or running)
    if isinstance(figure, Implicit):
        X = solving(Matrix(figure.rows))
        if n is not None or wanted == 2:
            return X
        if wanted is None:
            loose = _Unplaced(X.v, list(X.direcciones), X.sistema, X.supuestos)
            loose.least = figure.last
            return loose
        if len(X.direcciones) == 2 and 0 < figure.last < 3:
            source.notices.append(tr("There is no z, so this is a line of the plane (x, y)."))
            return _in_space_of(X, 2)
        return X
    point, *others = real_vectors(figure.point, *figure.directions)
    directions = independent(v - point if figure.through else v for v in others)
    if all(x.is_Rational for v in directions for x in v):
        directions = [v if all(x.is_Integer for x in v) else shortest(v) for v in directions]
    return Flat(point, directions, assumed=kept_independent(directions))


def solving(system: Matrix) -> Flat:
    """The solutions of ``[A | b]``, by the choice of pivots that assumes and divides the least."""
    real_vectors(*system)
    A, b = system | slice(None, 0), system | 0
    rank = A.rg()
    if system.rg() > rank:
        work = work_of(gauss(A, b))
        message = tr("No point satisfies all these equations.")
        raise refusal(
            message, work.page, assumed=work.assumed, recheck=partial(is_solvable, system)
        )
    if not rank:
        raise ValueError(tr("The equations say nothing of the coordinates."))
    with unconditionally():  # only the choice that is kept assumes anything
        regular = (list(c) for c in combinations(range(1, A.n + 1), rank) if (A | c).rg() == rank)
        choices = [_with_pivots(A, b, c) for c in islice(regular, _MOST_CHOICES_OF_PIVOTS)]
    point, directions, assumed = min(
        choices, key=lambda c: (len(c[2]), not all(x.is_Integer for x in c[0]))
    )
    if (A.m, A.n, rank) == (2, 3, 2):
        directions = [shortest(cross(1 | A, 2 | A))]
    return Flat(point, directions, system.copy(), assumed)


def at_values(X: Flat, values: dict[sympy.Symbol, sympy.Expr]) -> Flat:
    """What X was given by, at some values of its parameters. Its dimension may change."""
    if X.sistema is not None:
        return solving(X.sistema.subs(values))
    return Flat(X.v.subs(values), independent(v.subs(values) for v in X.direcciones))


def implicit(X: Flat) -> Matrix:
    """The augmented matrix of independent equations for X, each in its lowest terms."""
    n, directions = X.v.n, list(X.direcciones)
    if X.sistema is not None:
        rows = independent(~X.sistema)
    else:
        normals = (
            [cross(*directions)] if (len(directions), n) == (2, 3) else _normals(directions, n)
        )
        rows = [normal.amplia(normal * X.v) for normal in normals]
    return ~Matrix(list(map(shortest, rows))) if rows else Matrix([V0(0)] * (n + 1))


def is_hyperplane(X: Flat) -> bool:
    """Whether it has one equation."""
    return bool(len(X.direcciones) == X.v.n - 1)


def scalars_of(*figures: Flat) -> list[Scalar]:
    """The numbers that some flats were given by."""
    given = ((X.v, *X.direcciones) if X.sistema is None else [X.sistema] for X in figures)
    return [x for parts in given for S in parts for x in inner.scalars(S)]


def parameters_of(*figures: Flat) -> set[sympy.Symbol]:
    """The parameters of some flats."""
    return symbols_in(scalars_of(*figures) + [x for X in figures for x in inner.scalars(X.v)])


def assumed_by(*figures: Flat) -> list[sympy.Expr]:
    """What some flats assume."""
    return [factor for X in figures for factor in X.supuestos]


def vector_form(X: Flat) -> Line:
    """(x, y, z) = P + t u + s v."""
    taken = parameters_of(X)
    left = Row(flat_vector(writing.coordinates(X.v.n, taken)), EQUALS)
    return Line(
        left, *writing.moved(X.v, writing.running(len(X.direcciones), taken), X.direcciones)
    )


def implicit_form(X: Flat) -> Piece:
    """Its implicit equations."""
    unknowns = writing.coordinates(X.v.n, parameters_of(X))
    return braced(equations_of(implicit(X), unknowns))


def is_told_by_equation(X: Flat) -> bool:
    """Whether its one equation says more at a glance than its directions do."""
    return is_hyperplane(X) and (X.v.n > 2 or X.sistema is not None)


def _in_space_of(X: Flat, n: int) -> Flat:
    """The same equations in `n` coordinates."""
    assert X.sistema is not None
    *columns, right = X.sistema
    if n == X.v.n:
        return Flat(X.v, list(X.direcciones), X.sistema, X.supuestos)
    return solving(Matrix([*columns[:n], *[0 * right] * (n - len(columns)), right]))


def as_flat(X: FlatLike, n: int | None = None, wanted: int | None = None) -> Flat:
    """A user's figure. `n` and `wanted` are for `read`, if it is a text."""
    if isinstance(X, Flat):
        return X
    if isinstance(X, str):
        with noticed(X) as source:
            return read(source, n, wanted)
    if isinstance(X, sympy.Plane):
        return solving(Matrix([[*X.normal_vector, X.p1.dot(X.normal_vector)]]))
    if isinstance(X, sympy.Line):
        start, direction = real_vectors(X.p1, X.direction)
        return Flat(start, [direction], assumed=kept_independent([direction]))
    if isinstance(X, sympy.Equality) or (isinstance(X, list) and X and all(map(_is_equation, X))):
        equations = X if isinstance(X, list) else [X]
        return as_flat("; ".join(f"{e.lhs} = {e.rhs}" for e in equations), n, wanted)
    if isinstance(X, (EAfin, SubEspacio)):
        point, S = (X.v, X.S) if isinstance(X, EAfin) else (0 * X.sgen[0], X)
        point, *directions = real_vectors(point, *S.base)
        return Flat(point, directions, assumed=X.supuestos)
    return Flat(*real_vectors(X))  # type: ignore[arg-type]


def _is_equation(X: object) -> bool:
    return isinstance(X, sympy.Equality)


def is_whole_figure(X: object) -> bool:
    """Whether it is a text or one of SymPy's figures, which may give a line or a plane alone."""
    is_listed = isinstance(X, list) and any(map(_is_equation, X))
    return is_listed or isinstance(X, (str, sympy.Line, sympy.Plane, sympy.Equality))


def _with_pivots(
    A: Matrix, b: Vector, pivots: list[int]
) -> tuple[Vector, list[Vector], list[sympy.Expr]]:
    """A point and some directions, found by solving for the unknowns in `pivots`."""
    order = pivots + [j for j in range(1, A.n + 1) if j not in pivots]
    back = [order.index(j) + 1 for j in range(1, A.n + 1)]
    S = gauss(A | order, b)
    # By Cramer's rule, independent equations need nothing but their determinant.
    assumed = factors_of([(A | pivots).det()]) if len(pivots) == A.m else S.supuestos
    return S.solP | back, [shortest(v | back) for v in S.base], assumed


def _normals(directions: list[Vector], n: int) -> list[Vector]:
    """A basis of the vectors that are orthogonal to the directions."""
    if not directions:
        return [Vector([int(i == j) for i in range(n)]) for j in range(n)]
    if len(directions) == n:
        return []
    return list(solving((~Matrix(directions)).amplia(V0(len(directions)))).direcciones)
