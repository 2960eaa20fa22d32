"""How the worked solutions of this package write names, and results too wide for a page."""

import re
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import Any

import sympy

from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.render.legend import naming_roots
from nacal.render.page import PAGE_WIDTH, Page
from nacal.render.pieces import EQUALS, Fence, Formula, Line, Piece, Row, piece, separated
from nacal.render.tables import Array
from nacal.scalars.numeric import approximation
from nacal.scalars.operations import is_real

_ABOUT = Formula(r"\approx ", " ~ ")
_ROOM_FOR_A_NAME = 8
_WIDEST_TEXT = 78
_MOST_NODES_IN_AN_ENTRY = 300
_TOKEN = re.compile(r"\^perp|\^-1|\^.|_\|?\w+|[a-z]{2,}|\|\||.")
_LATEX = {
    "^H": r"^{\mathsf{H}}",
    "^T": r"^{\mathsf{T}}",
    "^-1": "^{-1}",
    "^perp": r"^{\perp}",
    "<": r"\langle ",
    ">": r"\rangle ",
    "||": r"\Vert ",
    **{word: rf"\{word} " for word in ("lambda", "sigma", "det", "sum")},
    **{letter: rf"\boldsymbol{{{letter}}}" for letter in "equvwxy"},
    **{letter: rf"\mathbf{{{letter}}}" for letter in "ABDGIJLMNPQRSUV"},
    "W": r"\mathcal{W}",
}


def maths(text: str, *real: Any) -> Formula:
    r"""The formula for a text such as ``'P^H A P'``, whose capitals are matrices.

    The letters e, q, u, v, w, x and y are vectors, and so is any that follows a ``#``. If systems
    are given and they are all real, the adjoint is written as the transpose.

    Examples
    --------
    >>> from nacal.metric.writing import maths
    >>> maths('A^H #b_1', I(2)).latex()
    '\\mathbf{A}^{\\mathsf{T}} \\boldsymbol{b}_{1}'
    """
    if real and all(is_real(x) for system in real for x in system._scalars()):
        text = text.replace("^H", "^T")
    tex = _TOKEN.sub(lambda token: _latex_of(token[0]), text)
    plain = re.sub(r"\^T( (?!=))?", "'", text).replace("#", "").replace("_|", "|")
    return Formula(re.sub(r"#(\w)", r"\\boldsymbol{\1}", tex), plain)


class _NamedMatrix(Row):
    """``name = matrix``, which is written column by column where it does not fit."""

    def __init__(self, name: str, label: Formula, A: Matrix) -> None:
        super().__init__(label, EQUALS, A)
        self.name, self.label, self.columns = name, label, list(A.copy())

    def parts(self) -> Sequence[Piece]:
        letter = self.name.partition(" = ")[0]
        name = maths(letter) if len(letter) == 1 else Fence("(", [self.label], ")")
        columns = enumerate(self.columns, 1)
        start = [Row(self.label, Formula(r":\quad ", ":  "))] if letter != self.name else []
        return start + separated(Row(name, maths(f"_|{j}"), EQUALS, v) for j, v in columns)


def named(name: str, value: Any, *real: Any) -> Line:
    """``name = value``; in decimals if it is irrational and has a column wider than the page."""
    label = maths(name, *real)
    if isinstance(value, Matrix):
        if any(map(_is_unwieldy, value)):
            return _roughly(label, Array([list(map(_decimal, row)) for row in ~value]))
        return Line(_NamedMatrix(name, label, value))
    if not _is_unwieldy(value if isinstance(value, Vector) else Vector([value])):
        return Line(Row(label, EQUALS, value))
    if isinstance(value, Vector):
        return _roughly(label, Array([[_decimal(x)] for x in value], "()"))
    return _roughly(label, _decimal(value))


def listed(letter: str, values: Iterable[Any], first: int = 1) -> Line:
    """The values, each named by the letter with its number."""
    return Line(*separated(named(f"{letter}_{k}", x) for k, x in enumerate(values, first)))


def with_lengths(page: Page, letter: str, lengths: Iterable[sympy.Expr]) -> Page:
    """`page`, with a line for the lengths of the vectors of that name."""
    return page.show(*separated(named(f"||{letter}_{k}||", x) for k, x in enumerate(lengths, 1)))


def _is_unwieldy(v: Vector) -> bool:
    """Whether a vector of irrational numbers is wider than the page."""
    entries = list(v)
    if all(x.is_Rational for x in entries) or any(x.free_symbols for x in entries):
        return False
    nodes = (islice(sympy.preorder_traversal(x), _MOST_NODES_IN_AN_ENTRY, None) for x in entries)
    if any(next(rest, None) is not None for rest in nodes):  # too long even to measure
        return True
    with naming_roots():
        shown = piece(v)
        return shown.width() > PAGE_WIDTH - _ROOM_FOR_A_NAME or shown.text().width > _WIDEST_TEXT


def _decimal(x: sympy.Expr) -> sympy.Expr:
    return x if x.is_Integer or x.free_symbols else approximation(x)


def _roughly(label: Formula, decimals: object) -> Line:
    return Line(Row(label, _ABOUT, decimals))


def _latex_of(token: str) -> str:
    return f"_{{{token[1:]}}}" if token[0] == "_" else _LATEX.get(token, token)
