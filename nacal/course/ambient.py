"""What subspaces and affine spaces share: the space around them, comparing, and their equations.

Other modules take a space apart with `direction_of`, `basis_of` and `point_of`.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Self, TypeVar

import sympy

from nacal.course.descriptions import Description
from nacal.course.members import (
    Shape,
    check_shapes,
    columns_in,
    common_shape,
    flat,
    length_of,
    widened,
)
from nacal.course.snapshot import MemberLike
from nacal.course.unknowns import Names
from nacal.errors import WrongKind
from nacal.language import quoted, tr
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.notation.vector import V0, Vector
from nacal.notation.work import Result, Worked, work_of, worked
from nacal.render.chains import with_assumptions
from nacal.render.output import pinta
from nacal.render.page import Page
from nacal.render.pieces import Piece
from nacal.scalars.assumptions import Assumptions
from nacal.scalars.exact import are_ints
from nacal.settings import is_classic

if TYPE_CHECKING:
    from nacal.course.subspace import SubEspacio

Other = TypeVar("Other", bound="Space")


class Space(Worked):
    """A point plus a subspace, among some vectors, matrices or polynomials."""

    __hash__ = None  # type: ignore[assignment]

    Rn: Shape

    def __setstate__(self, state: dict[str, Any]) -> None:
        inherited = state.pop("_inherited", ())  # as version 1.0 pickled it
        super().__setstate__(state)
        if "_behind" not in state:
            worked(self, assumed=Assumptions(inherited, self._pivot_factors))

    def contenido_en(self, other: Space) -> bool:
        """Whether it lies inside another subspace or affine space.

        Examples
        --------
        >>> SubEspacio(Sistema([V1(2)])).contenido_en(SubEspacio(I(2).sis()))
        True
        """
        mine, theirs = self._beside(other)
        around: Space = theirs
        return around._holds(basis_of(mine).amplia(point_of(mine) - point_of(theirs)))

    def EcParametricas(self, d: int = 0) -> str:
        """The LaTeX of its parametric equations, which a true `d` displays.

        Examples
        --------
        >>> tex = SubEspacio(Matrix([[1, 1]])).EcParametricas(1)
        { v in R^2 | v = [ -1 ] p, p in R^1 }
                         [  1 ]
        """
        return _offered(described(self).parametric(), d)

    def EcCartesianas(self, d: int = 0) -> str:
        """The LaTeX of its Cartesian equations, which a true `d` displays.

        Examples
        --------
        >>> tex = SubEspacio(Matrix([[1, 1]])).EcCartesianas(1)
        { v in R^2 | [ 1  1 ] v = 0 }
        """
        return _offered(described(self).cartesian(direction_of(self).cart), d)

    def __contains__(self, v: MemberLike) -> bool:
        if widened(self.Rn, v) != self.Rn:
            return False
        return self._holds(Matrix([flat(v, self.Rn) - point_of(self)]))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Space):
            return NotImplemented
        if common_shape(self.Rn, other.Rn) is None:
            return False
        return self.contenido_en(other) and direction_of(self).dim == direction_of(other).dim

    def _piece(self) -> Piece:
        return described(self).whole(direction_of(self).cart)

    def _work(self) -> Page:
        if self._behind.explain or self._behind.history:
            return super()._work()
        return with_assumptions(self._own_page(), self.supuestos)  # a subclass, or an old pickle

    def _own_page(self) -> Page:
        """The work that leads to it from its data."""
        raise NotImplementedError

    def _among(self, Rn: Shape) -> Self:
        """The same space, among polynomials of a higher degree."""
        raise NotImplementedError

    def _holds(self, columns: Matrix) -> bool:
        """Whether every one of these columns lies in its direction."""
        direction: Space = direction_of(self)
        return direction._holds(columns)

    def _pivot_factors(self) -> list[sympy.Expr]:
        return direction_of(self).supuestos

    def _beside(self, other: Other) -> tuple[Self, Other]:
        """Both, inside one whole space."""
        if not isinstance(other, Space):
            raise WrongKind(
                tr("A subspace or an affine space is needed, not {value}.", value=quoted(other))
            )
        if (Rn := common_shape(self.Rn, other.Rn)) is None or self.Rn == other.Rn:
            check_shapes(self.Rn, other.Rn)
            return self, other
        return self._among(Rn), other._among(Rn)  # noqa: SLF001


def direction_of(E: Space) -> SubEspacio:
    """The subspace of an affine space. That of a subspace is itself."""
    return getattr(E, "S", E)  # type: ignore[arg-type]


def basis_of(E: Space) -> Matrix:
    """The matrix whose columns, perhaps none, are the coordinates of a basis of its direction."""
    generators = columns_in(direction_of(E).sgen, E.Rn)
    return generators | [] if generators.es_nulo() else generators


def point_of(E: Space) -> Vector:
    """The coordinates of one of its points, which for a subspace is zero."""
    return flat(E.v, E.Rn) if hasattr(E, "v") else V0(length_of(E.Rn))


def described(E: Space, names: Names = None) -> Description:
    """The ambient space, the point and the basis from which `E` is written."""
    return Description(E.Rn, point_of(E), as_shown(basis_of(E), direction_of(E)), names)


def as_shown(vectors: Matrix, U: SubEspacio) -> Matrix:
    """Vectors of `U` for display: in the classic style, those of a kernel lose common factors.

    Elimination on columns leaves such factors in the basis. Work by rows finds it without them.
    """
    if not (is_classic() and U._is_a_kernel and vectors.n) or vectors.modulo:  # noqa: SLF001
        return vectors
    factors = (math.gcd(*v) if are_ints(v) else 1 for v in inner.columns(vectors))
    return Matrix([v / (k or 1) for v, k in zip(vectors, factors, strict=True)])


def derived(result: Result, *sources: Worked, explain: Callable[[], Page] | None = None) -> Result:
    """`result`, assuming what its sources do too. Spaces are lazy, so gathering would miss it."""
    own, inherited = work_of(result), (work_of(source).assumed for source in sources)
    return worked(result, explain or own.explain, assumed=Assumptions(*inherited, own.assumed))


def _offered(equations: Piece, display: int) -> str:
    if display:
        pinta(equations)
    return equations.latex()
