"""Linear maps, given by their values at some points."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial, wraps
from typing import Any

import sympy

from nacal.course import map_pages, space_pages
from nacal.course.affine import EAfin
from nacal.course.ambient import derived
from nacal.course.bases import BasisLike, Expansion
from nacal.course.equations import SEL
from nacal.course.members import (
    Shape,
    columns_in,
    common_shape,
    flat,
    length_of,
    members_of,
    shape_around,
    shaped,
    standard_basis,
    system_of,
    variable_of,
    widened,
)
from nacal.course.rows_option import keep_by_rows, obeys_filas
from nacal.course.snapshot import MemberLike
from nacal.course.solvable import is_solvable
from nacal.course.subspace import SubEspacio, arising, as_kernel, null_basis
from nacal.errors import WrongKind
from nacal.language import quoted, tr
from nacal.language.notices import warn_once
from nacal.notation.keywords import former_keywords
from nacal.notation.matrix import I, Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import Vector
from nacal.notation.work import Arguments, Worked, gathers, refusal, reported, work_of, worked
from nacal.render.atoms import scalar_repr
from nacal.render.chains import assuming, with_assumptions
from nacal.render.output import show_work
from nacal.render.page import Page
from nacal.render.pieces import SEMICOLON, Formula, Line, Piece, Row, separated
from nacal.scalars.assumptions import Assumptions
from nacal.settings import by_rows

_MAPS_TO = Formula(r"\mapsto ", " -> ")


def _takes_matrix(make: Callable[Arguments, None]) -> Callable[Arguments, None]:
    """Let a matrix alone stand for the standard basis and its columns."""

    @wraps(make)
    def making(*args: Any, **options: Any) -> None:
        if len(args) + ("puntos" in options) == 2 and "imagenes" not in options:
            A = options.pop("puntos") if "puntos" in options else args[1]
            if not isinstance(A, Matrix):
                raise WrongKind(
                    tr(
                        "Write FuncionLineal(points, images), or FuncionLineal(A) with a Matrix "
                        "for the map x -> Ax."
                    )
                )
            args = (args[0], Matrix(I(A.n), A.modulo), A)
        make(*args, **options)

    return making


class FuncionLineal(Worked):
    """The linear map that sends each of some points to its image.

    Parameters
    ----------
    puntos, imagenes
        Two lists or systems of one length, each of vectors, of matrices or of polynomials.
        A `Matrix` A alone gives the map x -> Ax.
    variable
        Points or images that are scalars are polynomials in this symbol. If both are, the map
        goes into the polynomials of the points' degree, unless an image has a higher one.
    rep
        Display the work behind its kernel and its image.
    filas
        Work by rows, as the classic style does.

    Raises
    ------
    NoExiste
        If no linear map has those values.

    Attributes
    ----------
    dominio, imagen, nucleo
        The span of the points, the span of their images, and the kernel.

    Examples
    --------
    >>> f = FuncionLineal([Vector([1, 0]), Vector([1, 1])], [Vector([2]), Vector([5])])
    >>> f.imagen_de(Vector([0, 1]))
    Vector([3])
    >>> f.nucleo.dim + f.imagen.dim == f.dominio.dim
    True
    >>> FuncionLineal([1, x, x**2], [0, 1, 2*x], variable=x)(3*x**2 + x)
    6*x + 1
    >>> FuncionLineal(Matrix([[1, 2, 3], [0, 1, 0]]))(Vector([1, 1, 1]))
    Vector([6, 1])
    """

    @_takes_matrix
    @obeys_filas
    def __init__(
        self,
        puntos: Iterable[MemberLike],
        imagenes: Iterable[MemberLike],
        *,
        variable: sympy.Symbol | None = None,
        rep: int = 0,
        filas: bool = False,
    ) -> None:
        self._points, self._images = points, images = system_of(puntos), system_of(imagenes)
        if len(points) != len(images) or not len(points):
            raise ValueError(
                tr(
                    "A map needs some points and an image for each; these are {points} points "
                    "and {images} images.",
                    points=len(points),
                    images=len(images),
                )
            )
        self.dominio = SubEspacio(points, Rn=shape_around(points, variable))
        codomain = shape_around(images, variable)
        self.imagen = SubEspacio(images, Rn=common_shape(self.dominio.Rn, codomain) or codomain)
        P, Q = columns_in(points, self.dominio.Rn), columns_in(images, self.imagen.Rn)
        _check_linear(P, Q, self.dominio, rep)
        arising(self.imagen, space_pages.of_image, self.dominio)
        relations = null_basis(Q)
        generators = members_of(P * relations if relations.n else [0 * (P | 1)], self.dominio.Rn)
        origin = partial(space_pages.of_kernel, P, Q, relations)
        kernel = as_kernel(SubEspacio(generators, Rn=self.dominio.Rn))
        self.nucleo = arising(kernel, origin, self.imagen)
        for space in (self.dominio, self.imagen, self.nucleo) if filas else ():
            keep_by_rows(space)
        worked(self, partial(map_pages.map_page, self), rep, assumed=work_of(self.nucleo).assumed)

    @former_keywords("imagen_de")
    def imagen_de(self, v: MemberLike, rep: int = False) -> Sistema:
        """The image of a point of the domain. A true `rep` displays how `v` is combined.

        Examples
        --------
        >>> FuncionLineal([V1(2)], [I(2)]).imagen_de(Vector([3, 3])) == 3 * I(2)
        True
        """
        image, explain = self._image(v, rep)
        assumed = work_of(self.dominio).assumed
        if _shows_all(self.dominio, rep):
            show_work(with_assumptions(explain(), list(assumed)), rep)
        if isinstance(image, Sistema):
            return worked(image, aside=explain, assumed=assumed)
        if not rep and list(assumed):  # a polynomial cannot carry them
            warn_once("assumptions", assuming(list(assumed)))
        return image

    def preimagen_de(self, w: MemberLike, rep: int = False) -> EAfin:
        """The `EAfin` of the points whose image is `w`. A true `rep` displays the steps.

        Examples
        --------
        >>> f = FuncionLineal(I(2), [Vector([1]), Vector([1])])
        >>> Vector([2, 3]) in f.preimagen_de(Vector([5]))
        True
        """
        outside = tr("{value} is not in the image of the map.", value=quoted(w))
        x, found = _combination(self._images, self.imagen, w, outside, rep)
        point = _combined(self._points, self.dominio.Rn, x)
        fibre = EAfin(self.nucleo, point)
        explain = partial(map_pages.preimage_page, found, x, self._points, fibre)
        derived(fibre, explain=explain)
        return reported(fibre, rep) if _shows_all(self.imagen, rep) else fibre

    @obeys_filas
    @gathers
    def matriz(
        self,
        dominio: BasisLike | None = None,
        llegada: BasisLike | None = None,
        *,
        rep: int = 0,
        filas: bool = False,
    ) -> Matrix:
        """Its matrix: column j holds the coordinates of the image of member j of a basis.

        Parameters
        ----------
        dominio, llegada
            A basis of the domain, and one of a space that holds the image. By default they are the
            standard ones. For a map from polynomials to numbers, give ``llegada=[1]``.
        rep, filas
            Display the work, and do it by rows as the classic style does.

        Examples
        --------
        >>> D = FuncionLineal([1, x, x**2], [0, 1, 2*x], variable=x)
        >>> print(D.matriz())
        |0 1 0|
        |0 0 2|
        |0 0 0|
        >>> print(D.matriz([1, x + 1, x**2 + x], [x, 1]))
        |0 0 2|
        |0 1 1|
        """
        basis = self._basis_of_domain(dominio, rep)
        found = [self._image(v, 0) for v in basis]
        images = Sistema(image for image, _ in found)
        target = standard_basis(self.imagen.Rn) if llegada is None else system_of(llegada)
        expansion = Expansion(images, target, widened(self.imagen.Rn, *target))
        M = expansion.solved(rep)
        independent = Expansion(Sistema([]), basis, widened(self.dominio.Rn, *basis))
        assumed = Assumptions(
            work_of(self.dominio).assumed, independent.assumptions, expansion.assumptions
        )
        explain = partial(
            map_pages.matrix_page, basis, [work for _, work in found], expansion, M.copy()
        )
        return worked(M, explain, rep, assumed=assumed)

    def es_invertible(self) -> bool:
        """Whether it is one to one, so that it has an inverse on its image.

        Examples
        --------
        >>> FuncionLineal(I(2), M1(2)).es_invertible()
        False
        """
        return self.nucleo.dim == 0

    def inversa(self) -> FuncionLineal:
        """The map that sends each image back to its point.

        Examples
        --------
        >>> FuncionLineal([V1(2)], [Vector([2])]).inversa().imagen_de(Vector([4]))
        Vector([2, 2])
        """
        if not self.es_invertible():
            message = tr(
                "The map has no inverse: its kernel has dimension {dim}.", dim=self.nucleo.dim
            )
            raise refusal(
                message, work_of(self.nucleo).page, assumed=self.nucleo.supuestos, always=True
            )
        return FuncionLineal(self._images, self._points, variable=self._variable())

    def __call__(self, v: MemberLike) -> Sistema:
        return self.imagen_de(v)

    def __repr__(self) -> str:
        option = "" if (x := self._variable()) is None else f", variable={x}"
        return f"FuncionLineal({self._points!r}, {self._images!r}{option})"

    def _image(self, v: MemberLike, rep: int) -> tuple[Any, Callable[[], Page]]:
        """The image of `v`, and the work that finds it."""
        outside = tr("{value} is not in the domain of the map.", value=quoted(v))
        x, found = _combination(self._points, self.dominio, v, outside, rep)
        image = _combined(self._images, self.imagen.Rn, x)
        return image, partial(map_pages.image_page, found, x, self._images, self.imagen.Rn)

    def _variable(self) -> sympy.Symbol | None:
        return variable_of(self.dominio.Rn) or variable_of(self.imagen.Rn)

    def _basis_of_domain(self, given: BasisLike | None, rep: int) -> Sistema:
        Rn, dim = self.dominio.Rn, self.dominio.dim
        if given is None and dim < length_of(Rn):
            message = tr(
                "The map is defined only on a subspace of dimension {dim}: give a basis of it as "
                "dominio.",
                dim=dim,
            )
            explain = work_of(self.dominio).page
            raise refusal(message, explain, rep, assumed=self.dominio.supuestos, always=True)
        basis = standard_basis(Rn) if given is None else system_of(given)
        if len(basis) != dim:
            message = tr(
                "A basis of the domain has {dim} members, not {count}.", dim=dim, count=len(basis)
            )
            raise refusal(message, assumed=self.dominio.supuestos)
        Expansion(Sistema([]), basis, widened(Rn, *basis)).solved(rep)
        return basis

    def _piece(self) -> Piece:
        pairs = zip(self._points, self._images, strict=True)
        return Line(*separated((Row(v, _MAPS_TO, w) for v, w in pairs), SEMICOLON))


def _check_linear(points: Matrix, images: Matrix, domain: SubEspacio, rep: int) -> None:
    """Every relation between the points must hold between the images."""
    for relation in (relations := null_basis(points)):
        if (wrong := images * relation).no_es_nulo():
            message = tr(
                "No linear map has these values: the coefficients {relation} combine the "
                "points into zero, but not their images.",
                relation=f"({', '.join(map(scalar_repr, relation))})",
            )
            assumed = Assumptions(domain.supuestos, SubEspacio([wrong]).supuestos)
            explain = partial(map_pages.not_linear_page, points, relations, images, relation)
            raise refusal(message, explain, rep, assumed=assumed)


def _combination(
    members: Sistema, span: SubEspacio, v: MemberLike, outside: str, rep: int
) -> tuple[Vector, Callable[[], Page]]:
    """Coefficients that combine `members` into `v`, and the work that finds them."""
    Rn = widened(span.Rn, v)
    A, b = columns_in(members, Rn), flat(v, Rn)
    solved = SEL(A, b)
    explain = partial(map_pages.combination_page, members, Rn, b, span)
    if not solved:
        recheck = partial(is_solvable, A.amplia(b))
        raise refusal(outside, explain, rep, assumed=solved.supuestos, recheck=recheck)
    reported(solved, 0 if _shows_all(span, rep) else rep)
    return solved.solP, explain


def _combined(members: Sistema, Rn: Shape, x: Vector) -> Any:
    return shaped(columns_in(members, Rn) * x, Rn) if variable_of(Rn) else members * x


def _shows_all(space: SubEspacio, rep: int) -> bool:
    """Whether `rep` displays a whole explanation. The course shows only the steps of `SEL`."""
    return bool(rep) and (by_rows() or rep > 1 or variable_of(space.Rn) is not None)
