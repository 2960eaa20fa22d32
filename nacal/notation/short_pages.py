"""The work of the methods that take a line or two: a trace, a length, a unit vector."""

from collections.abc import Iterable
from typing import Any

from nacal.language import tr
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import THIN, Over, Root, bracketed_power, equation, opening, raised
from nacal.render.pieces import PLUS, Fence, Number, Piece, Row, factor, separated
from nacal.scalars.exact import exact
from nacal.scalars.operations import is_real


def trace_page(A: Any) -> Page:
    """The diagonal, added up."""
    terms = _sum(factor(exact(x)) for x in A.diag())
    page = opening(A.modulo).say(tr("The trace is the sum of the diagonal:"))
    return page.show(equation(terms, A.traza()))


def length_page(v: Any) -> Page:
    """The root of the sum of the squares."""
    squares = _sum(
        bracketed_power(x, 2) if is_real(exact(x)) else raised(Fence("|", [x], "|"), 2) for x in v
    )
    return Page().show(equation(maths("||v||"), Root(squares), v.norma()))


def unit_page(v: Any) -> Page:
    """A vector, divided by its length."""
    scaled = Row(Over(1, v.norma()), THIN, v)
    return length_page(v).show(equation(Over(maths("v"), maths("||v||")), scaled, v.normalizado()))


def units_page(vectors: Iterable[Any]) -> Page:
    """Each vector, divided by its length."""
    page = Page()
    for v in vectors:
        page.show(equation(maths("v"), v)).show(unit_page(v))
    return page


def _sum(terms: Iterable[Piece]) -> Row:
    return Row(*separated(terms, PLUS) or [Number(0)])
