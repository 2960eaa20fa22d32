"""How worked solutions write their results, even those too wide for a page."""

from collections.abc import Iterable
from itertools import islice
from typing import Any

import sympy

from nacal.render.legend import naming_roots
from nacal.render.names import NamedMatrix, maths
from nacal.render.page import PAGE_WIDTH
from nacal.render.phrases import column_of, listed
from nacal.render.pieces import ABOUT, EQUALS, Formula, Line, Row, piece
from nacal.render.tables import Array, Grid
from nacal.scalars.exact import exact, is_scalar, to_sympy
from nacal.scalars.numeric import approximation

_ROOM_FOR_A_NAME = 8
_WIDEST_TEXT = 78
_MOST_NODES_IN_AN_ENTRY = 300


def named(name: str, value: Any, *real: Any) -> Line:
    """``name = value``; in decimals if it is irrational and has a column wider than the page."""
    label = maths(name, *real)
    shown, is_number = piece(value), is_scalar(value)
    if isinstance(shown, Grid) and shown.brackets == "[]":  # a matrix
        if any(map(_is_unwieldy, value)):
            return _roughly(label, Array([list(map(_decimal, row)) for row in ~value]))
        return Line(NamedMatrix(name, label, value))
    if not _is_unwieldy([to_sympy(exact(value))] if is_number else value):
        return Line(Row(label, EQUALS, shown))
    if not is_number:
        return _roughly(label, column_of(map(_decimal, value)))
    return _roughly(label, _decimal(value))


def numbered(letter: str, values: Iterable[Any], first: int = 1) -> Line:
    """The values, each named by the letter with its number."""
    return listed(named(f"{letter}_{k}", x) for k, x in enumerate(values, first))


def _is_unwieldy(v: Iterable[sympy.Expr]) -> bool:
    """Whether a vector of irrational numbers is wider than the page."""
    entries = list(v)
    if all(x.is_Rational for x in entries) or any(x.free_symbols for x in entries):
        return False
    nodes = (islice(sympy.preorder_traversal(x), _MOST_NODES_IN_AN_ENTRY, None) for x in entries)
    if any(next(rest, None) is not None for rest in nodes):  # too long even to measure
        return True
    with naming_roots():
        shown = column_of(entries) if isinstance(v, list) else piece(v)
        return shown.width() > PAGE_WIDTH - _ROOM_FOR_A_NAME or shown.text().width > _WIDEST_TEXT


def _decimal(x: sympy.Expr) -> sympy.Expr:
    return x if x.is_Integer or x.free_symbols else approximation(x)


def _roughly(label: Formula, decimals: object) -> Line:
    return Line(Row(label, ABOUT, decimals))
