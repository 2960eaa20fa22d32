"""How a space is written: as a span, by parametric equations, or by Cartesian ones."""

from dataclasses import dataclass

import sympy

from nacal.course.members import Shape, exponent, length_of, members_of, shaped
from nacal.course.polynomials import Polynomials
from nacal.course.unknowns import (
    Names,
    field_name,
    solution_piece,
    unknown_names,
    unused_letter,
    written_system,
)
from nacal.course.wording import belongs_to
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.render.names import maths
from nacal.render.phrases import THIN, equation, equations_of, flat_vector, span_of
from nacal.render.pieces import EQUALS, PLUS, Fence, Formula, Line, Piece, Row, separated
from nacal.render.tables import Array
from nacal.settings import is_classic

_PARAMETERS = Formula(r"\,\boldsymbol{p}", " p")
_SUCH_THAT = Formula(r"\ \big|\ ", " | ")


@dataclass(frozen=True)
class Description:
    """The coordinates of a point and of a basis, and the names that go with them."""

    Rn: Shape
    point: Vector
    basis: Matrix
    #: The user's names for the coordinates.
    given: Names = None

    @property
    def symbols(self) -> Names:
        """The names of the coordinates, unless they are the usual unknowns."""
        return self.given or coordinate_symbols(self.Rn, self.basis, self.point)

    @property
    def names(self) -> list[Piece]:
        """The names of the coordinates."""
        return unknown_names(self.point.n, self.basis, self.point, given=self.symbols)

    def whole(self, equations: Matrix) -> Piece:
        """Both ways of giving it."""
        if not self._is_spelt_out():
            return Line(self.parametric(), Row(EQUALS, self.cartesian(equations)))
        if not self.basis.n:
            return self.spanned()
        if self.basis.n == self.point.n:
            return equation(self.spanned(), self.around())
        lines = equations_of(equations.amplia(equations * self.point), self.names)
        head = Row(Formula("", " "), self.member(), belongs_to(), self.around(), _SUCH_THAT)
        return equation(self.spanned(), _set(head, *separated(lines)))

    def spanned(self) -> Piece:
        """A point plus a span."""
        point = shaped(self.point, self.Rn)
        if not self.basis.n:
            return Fence("{", [point], "}")
        span = span_of(members_of(self.basis, self.Rn))
        return span if self.point.es_nulo() else Line(point, Row(PLUS, span))

    def parametric(self) -> Piece:
        """Its parametric equations."""
        if self._is_spelt_out():
            return solution_piece(self.names, self.point, list(self.basis), self.symbols)
        generators = self.basis if self.basis.n else Matrix([0 * self.point])
        shift = [] if self.point.es_nulo() else [Row(self.point, PLUS)]
        ranges = Row(_followed_by_in(r",\ \boldsymbol{p}", ", p"), self._power(generators.n))
        left = Row(self._vector(), EQUALS)
        return _set(self._head(), left, *shift, Row(generators, _PARAMETERS), ranges)

    def cartesian(self, equations: Matrix) -> Piece:
        """The Cartesian equations that have these coefficients."""
        right = equations * self.point
        if self._is_spelt_out():
            return written_system(equations, right, self.names)
        left = Row(equations, THIN, self._vector())
        return _set(self._head(), left, Row(EQUALS, maths("#0") if right.es_nulo() else right))

    def around(self) -> Piece:
        """The name of the whole space."""
        return self._power(self.Rn)

    def member(self) -> Piece:
        """Any member of the whole space, written with the names of its coordinates."""
        names = self.names
        if isinstance(self.Rn, Polynomials):
            x = self.Rn.variable
            terms = (Row(c, THIN, x**k) if k else c for k, c in enumerate(names))
            return Row(*separated(terms, PLUS))
        if isinstance(self.Rn, tuple):
            return Array([names[i :: self.Rn[0]] for i in range(self.Rn[0])])
        return flat_vector(names)

    def _is_spelt_out(self) -> bool:
        return bool(self.point.n) and (is_classic() or isinstance(self.Rn, Polynomials))

    def _head(self) -> Piece:
        name = r"\mathbf{M}" if isinstance(self.Rn, tuple) else r"\boldsymbol{v}"
        return Row(_followed_by_in(name, f" {name[-2]}"), self.around(), _SUCH_THAT)

    def _vector(self) -> Piece:
        is_matrix = isinstance(self.Rn, tuple)
        return Formula(r"\mathrm{vec}(\mathbf{M})", "vec(M)") if is_matrix else maths("v")

    def _power(self, shape: Shape) -> Piece:
        field = field_name(self.basis.amplia(self.point))
        if isinstance(shape, Polynomials):
            degree = Formula(f"_{{{shape - 1}}}", f"_{shape - 1}")
            return Row(field, degree, Fence("[", [shape.variable], "]"))
        size = exponent(shape)
        tex = field.tex + "^{" + size.replace("x", r"\times ") + "}"
        return Formula(tex, f"{field.plain}^{size}")


def coordinate_symbols(Rn: Shape, *systems: Matrix | Vector) -> Names:
    """a_0, a_1, ... for a polynomial, and a_11, a_21, ... for a matrix. A vector has the usual."""
    if not isinstance(Rn, (Polynomials, tuple)):
        return None
    letter = unused_letter(*systems, Vector([getattr(Rn, "variable", 0)]), among="acpqC")
    if isinstance(Rn, Polynomials):
        return [sympy.Symbol(f"{letter}_{k}") for k in range(length_of(Rn))]
    (m, n), comma = Rn, "," * (max(Rn) > 9)
    return [sympy.Symbol(f"{letter}_{i + 1}{comma}{j + 1}") for j in range(n) for i in range(m)]


def _followed_by_in(tex: str, plain: str) -> Formula:
    return Formula(tex + r"\in", plain + belongs_to().plain)


def _set(head: Piece, *condition: Piece) -> Piece:
    return Fence("{", [head, *condition[:-1], Row(condition[-1], Formula("", " "))], "}")
