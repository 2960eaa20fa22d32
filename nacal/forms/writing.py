"""What the worked solutions of the forms share."""

from collections.abc import Iterable
from functools import partial
from itertools import accumulate

import sympy

from nacal.algebra.polynomial import Polynomial
from nacal.course.characteristic import polynomial_page
from nacal.course.reasons import product_page
from nacal.forms.endomorphism import Endomorphism
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import THIN, change_of_basis, combination, equation, raised, vector_name
from nacal.render.pieces import Formula, Piece, Row
from nacal.scalars.exact import to_sympy

_LARGEST_CHECKED_ORDER = 5


def product_name(letters: str) -> Piece:
    """A product of matrices, set as one word."""
    return Formula(rf"\mathbf{{{letters}}}", letters)


def iterate_name(k: int) -> Piece:
    """The vector v, multiplied k times by A."""
    return Row(raised(maths("A"), k), THIN, vector_name("v")) if k else vector_name("v")


def applied_to_v(f: Polynomial) -> Piece:
    """f(A)v, term by term."""
    return combination(zip(f.scalars(), map(iterate_name, range(f.degree, -1, -1)), strict=True))


def characteristic_page(A: Endomorphism) -> Page:
    """det(xI - A), from its determinant to its factors."""
    return polynomial_page(A, A.x, maths("A"))


def conclude(page: Page, A: Endomorphism, P: Matrix, F: Matrix, letter: str) -> Page:
    """End a page with the change of basis and the form, which carry their check."""
    check = partial(_check, A.matrix, P, F, letter)
    return page.show(change_of_basis(P, F, letter)).because(check)


def show_product(page: Page, name: object, A: Matrix, B: Matrix) -> Page:
    """Add the line ``name = AB``, which carries the product."""
    return page.show(equation(name, A * B)).because(partial(product_page, A, B))


def with_blocks(F: Matrix, sizes: Iterable[int]) -> Matrix:
    """A copy of a block diagonal matrix, with lines between its blocks unless it is diagonal."""
    cuts = set(accumulate(sizes))
    return Matrix(F) if len(cuts) == F.n else Matrix(F).cfil(cuts).ccol(cuts)


def _check(A: Matrix, P: Matrix, F: Matrix, letter: str) -> Page:
    """The products AP and PF, where a person could work them out."""
    left, right = product_name("AP"), product_name(f"P{letter}")
    page = Page().say(
        tr("The columns of {P} were chosen so that {identity}, so no inverse is needed."),
        P=maths("P"),
        identity=equation(left, right),
    )
    has_roots = any(to_sympy(x).has(sympy.CRootOf) for x in inner.scalars(P))
    if has_roots or A.n > _LARGEST_CHECKED_ORDER:
        return page
    show_product(page.say(tr("As a check:")), left, A, P)
    return show_product(page, right, P, inner.matrix(inner.columns(F), F.modulo))
