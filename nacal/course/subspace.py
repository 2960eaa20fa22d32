"""Subspaces, given by generators or by equations."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property, partial
from typing import Any, cast

import sympy

from nacal.course import space_pages
from nacal.course.ambient import Space, derived
from nacal.course.elimination import Elim
from nacal.course.members import (
    Shape,
    check_shapes,
    checked_dimensions,
    columns_in,
    length_of,
    members_of,
    shape_around,
    shape_of,
    shaped,
    system_of,
    variable_of,
)
from nacal.course.polynomials import Polynomials, polynomials_in, warn_of_symbols
from nacal.course.rows_option import obeys_filas
from nacal.course.snapshot import SystemLike, coordinates
from nacal.errors import WrongKind
from nacal.language import quoted, tr
from nacal.notation import inner
from nacal.notation.aliases import MatrixLike, ScalarLike, SubstitutionsLike
from nacal.notation.history import attribute
from nacal.notation.matrix import M0, I, Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import V0, Vector
from nacal.notation.work import Worked, reported, worked
from nacal.render.page import Page
from nacal.scalars.exact import exact
from nacal.scalars.fields import assumed_by_dividing


class SubEspacio(Space):
    """A subspace: the span of a plain `Sistema`, or the **null space** of a `Matrix`.

    ``U + W`` is the sum, ``U & W`` the intersection, and ``~U`` the orthogonal complement (complex
    entries are conjugated); `explica` shows their work. ``v in U`` and ``U == W`` compare. Spaces
    of different sizes are unequal, and raise a ``ValueError`` in the other operations.

    Parameters
    ----------
    data
        A system of vectors, a system of matrices of one order, or a `Matrix`.
    sust
        Pairs ``(symbol, value)`` to substitute first.
    Rn
        The dimension, or the order ``(m, n)``, of the whole space. An empty system needs it.
    variable
        The members are polynomials in this symbol, with coordinates in the basis 1, x, x², ...
        Spaces of different degrees can be added, intersected and compared.
    rep
        Display the work: a basis, and the parametric and Cartesian equations.
    filas
        Work by rows, as the classic style does.

    Attributes
    ----------
    Rn
        The number of coordinates of its vectors or polynomials, or the order of its matrices.

    Examples
    --------
    >>> A = Matrix([[1, 2, 3], [2, 4, 6]])
    >>> rows, null = SubEspacio((~A).sis()), SubEspacio(A)
    >>> rows.dim + null.dim == A.n
    True
    >>> ~rows == null, Vector([1, 1, -1]) in null
    (True, True)
    >>> (rows & null).dim, (rows + null).dim
    (0, 3)
    >>> SubEspacio([1 + x, x**2, 1 + x + x**2], variable=x).base
    Sistema([x + 1; x**2;])
    """

    @obeys_filas
    def __init__(
        self,
        data: SystemLike | Iterable[ScalarLike] | SubEspacio,
        sust: SubstitutionsLike = (),
        Rn: Shape | None = None,
        *,
        variable: sympy.Symbol | None = None,
        rep: int = 0,
        filas: bool = False,
    ) -> None:
        worked(self, self._own_page, assumed=self._pivot_factors)
        if isinstance(data, SubEspacio):
            derived(self, data)
            Rn = data.Rn if Rn is None and variable_of(data.Rn) else Rn
            if sust and 0 in Sistema(data.supuestos).subs(sust):  # its basis does not hold there
                data, Rn = data._as_given(), data.Rn  # noqa: SLF001
            else:
                data = data.sgen
        variable = variable_of(Rn or 0) if variable is None else variable
        if variable is not None and not isinstance(data, Matrix):
            data = system_of(data)
        if isinstance(data, (list, tuple)) and all(isinstance(x, (Vector, Matrix)) for x in data):
            data = Sistema(data)
        if isinstance(data, Vector):
            raise WrongKind(
                tr("To span a line, put the vector in a system: SubEspacio(Sistema([v])).")
            )
        self._is_span = isinstance(data, Sistema) and not isinstance(data, Matrix)
        if not isinstance(data, Sistema) or not self._is_span:
            self._given = Matrix(cast(MatrixLike, data)).subs(sust).copy()
            self.Rn = checked_dimensions(Rn, self._given.n)
            if variable is not None:
                self.Rn = _of_coefficients(self._given, variable)
        elif not len(data) and Rn is None:
            raise ValueError(tr("An empty system needs Rn, to say in which space it lies."))
        else:
            self.Rn = _whole_space(data, Rn, variable)
            around = self.Rn if variable is not None or not len(data) else shape_of(data[0])
            self._given = columns_in(data, around).subs(sust)
        reported(self, rep)

    @attribute
    def dim(self) -> int:
        """Its dimension.

        Examples
        --------
        >>> SubEspacio(M1(3)).dim
        2
        """
        return self._given.rg() if self._is_span else self._given.n - self._given.rg()

    @attribute
    def base(self) -> Sistema:
        """A basis: the non-zero columns that `Elim` leaves, or that of `Homogenea`.

        Examples
        --------
        >>> SubEspacio(M1(2).sis()).base
        Sistema([Vector([1, 1]);])
        """
        return members_of(self._basis, self.Rn)

    @attribute
    def sgen(self) -> Sistema:
        """A system of generators: the basis, or one zero vector if the basis is empty.

        Examples
        --------
        >>> SubEspacio(I(2)).sgen
        Sistema([Vector([0, 0]);])
        """
        return members_of(_or_zero(self._basis), self.Rn)

    @attribute
    def cart(self) -> Matrix:
        """The matrix of its Cartesian equations, whose null space it is.

        Examples
        --------
        >>> print(SubEspacio(Sistema([Vector([1, 2])])).cart)
        |-2  1|
        """
        return self._defined_wherever_it_is(~_or_zero(null_basis(~self._basis)))

    def vector_nulo(self) -> Vector | Matrix:
        """The zero of the space that it lies in.

        Examples
        --------
        >>> SubEspacio(I(3)).vector_nulo()
        Vector([0, 0, 0])
        """
        return shaped(Vector(V0(length_of(self.Rn)), modulo=self._given.modulo), self.Rn)

    def _as_given(self) -> Sistema:
        """The generators or the equations that it was made from."""
        return members_of(self._given, self.Rn) if self._is_span else self._given

    def __add__(self, other: SubEspacio) -> SubEspacio:
        if not isinstance(other, SubEspacio):
            raise TypeError(
                tr("A subspace is added to a subspace, not {value}.", value=quoted(other))
            )
        U, W = self._beside(other)
        total = SubEspacio(U.sgen.concatena(W.sgen), Rn=U.Rn)
        return arising(total, partial(space_pages.of_sum, U, W), U, W)

    def __and__(self, other: SubEspacio) -> SubEspacio:
        if isinstance(other, Space) and not isinstance(other, SubEspacio):
            return NotImplemented
        U, W = self._beside(other)
        common = SubEspacio(U.cart.apila(W.cart), Rn=U.Rn)
        return arising(common, partial(space_pages.of_intersection, U, W), U, W)

    def __invert__(self) -> SubEspacio:
        complement = SubEspacio(inner.adjoint(self._basis), Rn=self.Rn)
        return arising(complement, partial(space_pages.of_complement, self), self)

    def __repr__(self) -> str:
        x = variable_of(self.Rn)
        return f"SubEspacio({self.sgen!r}{'' if x is None else f', variable={x}'})"

    @cached_property
    def _is_a_kernel(self) -> bool:
        return not self._is_span

    def _own_page(self, origin: space_pages.Origin | None = None) -> Page:
        return space_pages.subspace_page(self, self._given, self._is_span, origin)

    def _among(self, Rn: Shape) -> Any:
        return self if self.Rn == Rn else SubEspacio(self, Rn=Rn)

    @cached_property
    def _basis(self) -> Matrix:
        return without_zeros(Elim(self._given)) if self._is_span else null_basis(self._given)

    def _defined_wherever_it_is(self, equations: Matrix) -> Matrix:
        """`equations`, or independent rows of the given ones if those would divide by more."""
        if self._is_span or all(x in self.supuestos for x in denominators(equations)):
            return equations
        pivot_rows = sorted(v.primer_no_nulo()[0] for v in without_zeros(Elim(self._given)))
        return pivot_rows | self._given

    def _pivot_factors(self) -> list[sympy.Expr]:
        return Elim(self._given).supuestos if inner.parameters(self._given) else []

    def _holds(self, columns: Matrix) -> bool:
        if self._is_span:
            both = self._given.concatena(columns)
            return both.rg() == Matrix(self._given, both.modulo).rg()
        return (self._given * columns).es_nulo()


def arising(U: SubEspacio, origin: space_pages.Origin, *sources: Worked) -> SubEspacio:
    """`U`, whose work starts by saying where it comes from, and assumes what its sources do."""
    return derived(U, *sources, explain=partial(U._own_page, origin))  # noqa: SLF001


def as_kernel(U: SubEspacio) -> SubEspacio:
    """Mark a span whose generators came from a null space, for `as_shown`, and return it."""
    vars(U)["_is_a_kernel"] = True
    return U


def denominators(S: Sistema) -> list[sympy.Expr]:
    """The factors in the parameters that its scalars are divided by."""
    below = (sympy.denom(x) for x in inner.scalars(S) if isinstance(x, sympy.Expr))
    return assumed_by_dividing([exact(x) for x in below if x.free_symbols])


def null_basis(A: Matrix) -> Matrix:
    """The columns of I that `Elim` leaves under the zero columns of A."""
    E = Matrix(I(A.n), A.modulo)
    if A.rg() == A.n:
        return E | []
    K = Elim(A.copy())
    return (E & K.TrC) | [j for j, column in enumerate(K, 1) if column.es_nulo()]


def without_zeros(A: Matrix) -> Matrix:
    """The columns of `A` that are not zero."""
    return A | [j for j, column in enumerate(A, 1) if column.no_es_nulo()]


def _or_zero(basis: Matrix) -> Matrix:
    """The columns of `basis`, or one zero column if it has none."""
    return basis if basis.n else Matrix(M0(basis.m, 1), basis.modulo)


def _whole_space(S: Sistema, Rn: Shape | None, variable: sympy.Symbol | None) -> Shape:
    """The `Rn` of the span of `S`, given the user's."""
    if variable is None:
        return checked_dimensions(Rn, shape_around(S, None) if len(S) else None)
    least = polynomials_in(variable).holding(*S)
    if Rn is None:
        return least
    whole = Polynomials(length_of(checked_dimensions(Rn, None)), variable)
    check_shapes(whole, whole.holding(*S))
    return whole


def _of_coefficients(equations: Matrix, variable: sympy.Symbol) -> Polynomials:
    """The polynomials whose coefficients are the unknowns of these equations."""
    if equations.modulo or polynomials_in(variable).variable in inner.parameters(equations):
        message = tr(
            "Equations for the coefficients of a polynomial hold neither {x} nor a modulus."
        )
        raise ValueError(message.format(x=variable))
    return Polynomials(equations.n, variable)


def span(S: Sistema, sust: SubstitutionsLike = (), Rn: Any = None, **options: Any) -> SubEspacio:
    """The span of the elements of any system, with the options of `SubEspacio`."""
    if isinstance(S, Matrix) and Rn is None:
        Rn = S.m
    if isinstance(S, Vector) and options.get("variable") is None:
        warn_of_symbols(S)
        S = coordinates(S)
    return SubEspacio(S.sis(), sust, Rn, **options)


def null_space(S: Sistema, sust: SubstitutionsLike, Rn: Any, **options: Any) -> SubEspacio:
    """The coefficients that combine the elements of any system into zero."""
    if Rn is not None and not len(S):
        return SubEspacio(Sistema([]), Rn=Rn, **options)
    return SubEspacio(coordinates(S), sust, **options)
