"""The work behind a space: its basis, and each kind of equations from the other."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

from nacal.course.ambient import Space, as_shown, basis_of, described, direction_of, point_of
from nacal.course.descriptions import Description
from nacal.course.echelon import row_echelon, with_conditions
from nacal.course.elimination import Elim, ElimGF
from nacal.course.members import members_of, shaped
from nacal.course.polynomials import Polynomials
from nacal.course.reasons import Stated, kernel_page, system_page
from nacal.course.unknowns import coefficient_symbols, unknown_names
from nacal.engine.steps import transposed
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import I, Matrix
from nacal.notation.vector import Vector
from nacal.notation.work import record_of, work_of
from nacal.render.chains import steps_page
from nacal.render.page import Page
from nacal.render.phrases import combination, flat_vector, listed, opening
from nacal.render.pieces import Piece
from nacal.render.tables import Array
from nacal.scalars.exact import Columns
from nacal.settings import by_rows

if TYPE_CHECKING:
    from nacal.course.subspace import SubEspacio

#: Writes, for a space, where its generators or its equations come from.
Origin = Callable[[Page, Space], None]


def subspace_page(U: SubEspacio, given: Matrix, is_span: bool, origin: Origin | None) -> Page:
    """A basis from its generators or from its equations, which are `given`, and then the rest."""
    page, space = _opening(U), described(U)
    if origin:
        origin(page, U)
    if is_span:
        _eliminate_generators(page, as_shown(given, U))
    else:
        names = unknown_names(given.n, given, space.basis, given=space.symbols)
        if not origin and given.m:
            page.say(tr("It is the set of solutions of")).show(space.cartesian(given))
        kernel_page(given, space.basis, names=names, stated=U.supuestos, page=page)
    if not U.dim:
        return page.say(tr("It holds only zero, and its dimension is 0."))
    if is_span or space.symbols:
        sentence = tr("Its dimension is {dim}, and a basis is {basis}")
        page.say(sentence, dim=U.dim, basis=listed(members_of(space.basis, U.Rn)))
    else:
        page.say(tr("Its dimension is {dim}."), dim=U.dim)
    return _equations(page, U, with_cartesian=is_span)


def affine_page(E: Space, given: Vector) -> Page:
    """The equations of an affine space through the point with the coordinates `given`."""
    page, U = _opening(E), direction_of(E)
    sentence = tr("It goes through {point}, and its direction is {span}")
    page.say(sentence, point=shaped(given, E.Rn), span=described(U).spanned())
    page.because(work_of(U).page)
    say_new_point(page, E, given)
    return _equations(page, E, with_cartesian=True)


def meeting_page(E: Space, first: Space, second: Space, augmented: Matrix, found: Vector) -> Page:
    """The intersection `E` of two affine spaces, from the equations of both."""
    page = _opening(E)
    of_intersection(first, second, page, E)
    A, b = augmented | slice(None, 0), augmented | [augmented.n]
    page.show(system_page(A, b, described(E).symbols, E.supuestos))
    page.say(tr("The intersection is {space}"), space=replace(described(E), point=found).spanned())
    return say_new_point(page.because(work_of(direction_of(E)).page), E, found)


def of_sum(U: Space, W: Space, page: Page, _: Space) -> None:
    """The origin of ``U + W``."""
    page.say(tr("The sum is spanned by the generators of both subspaces together:"))
    for part in (U, W):
        page.show(described(part).spanned()).because(work_of(part).page)


def of_intersection(U: Space, W: Space, page: Page, _: Space) -> None:
    """The origin of ``U & W``."""
    page.say(tr("What lies in both satisfies the Cartesian equations of both:"))
    for part in (U, W):
        page.show(described(part).cartesian(direction_of(part).cart)).because(work_of(part).page)


def of_complement(U: Space, page: Page, complement: Space) -> None:
    """The origin of ``~U``."""
    sentence = tr("The complement is what is orthogonal to each generator of {span}")
    page.say(sentence, span=described(U).spanned()).because(work_of(U).page)
    if basis_of(U).n:
        page.show(described(complement).cartesian(inner.adjoint(basis_of(U))))


def of_image(page: Page, _: Space) -> None:
    """The origin of the image of a linear map."""
    page.say(tr("The image is spanned by the images of the points that span the domain."))


def of_kernel(points: Matrix, images: Matrix, relations: Matrix, page: Page, kernel: Space) -> None:
    """The origin of the kernel of a linear map, whose `relations` combine `images` into zero."""
    relations = as_shown(relations, direction_of(kernel))
    if Matrix(I(points.m), points.modulo) == points:
        page.say(
            tr("The kernel is the null space of the matrix of the map, {images}"), images=images
        )
        names = unknown_names(images.n, images, given=described(kernel).symbols)
        kernel_page(images, relations, names=names, stated=kernel.supuestos, page=page)
        return
    sentence = tr(
        "A combination of the points is in the kernel when the same combination of their images "
        "is zero. So its coefficients are in the null space of {images}"
    )
    page.say(sentence, images=images)
    names = unknown_names(images.n, images, given=coefficient_symbols(images.n, images))
    kernel_page(images, relations, names=names, stated=kernel.supuestos, page=page)
    if relations.no_es_nulo():
        sentence = tr("With those coefficients, the points give these generators: {generators}")
        page.say(sentence, generators=listed(members_of(points * relations, kernel.Rn)))


def say_new_point(page: Page, E: Space, found: Vector) -> Page:
    """Say how the point of `E` comes from the one with the coordinates `found`, if they differ."""
    if found != point_of(E):
        sentence = tr("Taking away {vector}, which is in its direction, gives the point {point}")
        moved = shaped(found - point_of(E), E.Rn)
        page.say(sentence, vector=moved, point=shaped(point_of(E), E.Rn))
    return page


def say_coordinates(page: Page, space: Description) -> Page:
    """Say what the coordinates are, if the members are not plain vectors."""
    if isinstance(space.Rn, (tuple, Polynomials)):
        sentence = tr("Work with coordinates: those of {member} are {coordinates}.")
        page.say(sentence, member=space.member(), coordinates=flat_vector(space.names))
    return page


def _opening(E: Space) -> Page:
    return say_coordinates(opening(basis_of(E).modulo), described(E))


def _eliminate_generators(page: Page, generators: Matrix) -> None:
    """Add the steps from generators to a basis. By rows too, the pivots are those of `Elim`."""
    if generators.es_nulo() or generators.n == 1:
        return
    if by_rows():
        page.say(tr("Write the generators as rows, and bring them to echelon form:"))
        page.show(steps_page(record_of(ElimGF(~generators))))
        page.say(tr("The non-zero rows are independent, and span the same subspace."))
    else:
        page.say(tr("Write the generators as columns, and eliminate:"))
        page.show(steps_page(record_of(Elim(generators.copy()))))
        page.say(tr("The non-zero columns are independent, and span the same subspace."))


def _equations(page: Page, E: Space, with_cartesian: bool) -> Page:
    space, U = described(E), direction_of(E)
    if U.dim == space.point.n:
        return page.say(tr("It is the whole space, so it has no Cartesian equations."))
    page.say(tr("Its parametric equations are:")).show(space.parametric())
    if not with_cartesian or not U.dim:
        return page
    if by_rows():
        _eliminate_parameters(page, space, U.cart, E.supuestos)
        return page
    sentence = tr(
        "The coefficients of an equation must give zero on each vector of the basis, so they are "
        "in the null space of {rows}"
    )
    page.say(sentence, rows=~space.basis)
    kernel_page(~space.basis, ~U.cart, stated=E.supuestos, page=page)
    return page.say(tr("Its Cartesian equations are:")).show(space.cartesian(U.cart))


def _eliminate_parameters(
    page: Page, space: Description, equations: Matrix, stated: Stated
) -> None:
    """Row steps on ``[B | x - p]``, whose last column is kept as its coefficients, ``[I | -p]``."""
    B, names = space.basis, [*space.names, None]

    def draw(columns: Columns) -> Piece:
        rows = transposed(columns)
        cells = [[*row[: B.n], combination(zip(row[B.n :], names, strict=True))] for row in rows]
        return Array(cells, column_lines=frozenset({B.n}))

    U, record, _ = row_echelon(B.concatena(I(B.m)).amplia(-space.point), B.n, careful=True)
    page.say(tr("For the Cartesian equations, eliminate the parameters by rows:"))
    with_conditions(page.show(steps_page(record, draw)), record, stated)
    found = list(range(B.n + 1, B.m + 1)) | U | list(range(B.n + 1, B.n + B.m + 1))
    page.say(tr("There are parameters that give a point when each row with no pivot ends in zero:"))
    page.show(space.cartesian(found))
    if found != equations:
        page.say(tr("An equivalent system is:")).show(space.cartesian(equations))
