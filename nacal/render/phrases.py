"""The symbols and phrases that worked solutions share."""

import re
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import Any

import sympy

from nacal.language import tr
from nacal.render.blocks import Block, beside
from nacal.render.names import NamedMatrix, maths
from nacal.render.page import Page
from nacal.render.pieces import (
    EQUALS,
    GAP,
    MINUS,
    PLUS,
    TIMES,
    Fence,
    Formula,
    Line,
    Number,
    Piece,
    Row,
    factor,
    piece,
    separated,
)
from nacal.render.tables import Array
from nacal.scalars.exact import Scalar, from_sympy, to_sympy
from nacal.settings import is_classic

THIN = Formula(r"\,", " ")
IMPLIES = Formula(r"\ \Rightarrow\ ", "  =>  ")
_TIMES_IN_TEXT = Formula(r"\,", " * ")
_NEGATIVE = Formula("-")


class Over(Piece):
    """A fraction of any two things. In plain text, a `tight` one has no spaces around its bar."""

    def __init__(self, above: object, below: object, *, tight: bool = False) -> None:
        self.above, self.below, self.bar = piece(above), piece(below), "/" if tight else " / "

    def latex(self) -> str:
        return rf"\frac{{{self.above.latex()}}}{{{self.below.latex()}}}"

    def text(self) -> Block:
        return beside(
            [_enclosed(self.above.text()), Block([self.bar]), _enclosed(self.below.text())]
        )

    def width(self) -> float:
        return max(self.above.width(), self.below.width()) + 1


class Root(Piece):
    """The square root of anything."""

    def __init__(self, radicand: object) -> None:
        self.radicand = piece(radicand)

    def latex(self) -> str:
        return rf"\sqrt{{{self.radicand.latex()}}}"

    def text(self) -> Block:
        return beside([Block(["sqrt("]), self.radicand.text(), Block([")"])])


def vector_name(letter: str, number: int | None = None) -> Formula:
    """The name of a vector, perhaps numbered."""
    return maths(f"#{letter}" if number is None else f"#{letter}_{number}")


def raised(base: Piece, exponent: object) -> Piece:
    """A power, in which an exponent of 1 is not written."""
    above = piece(exponent)
    [plain] = above.text().lines
    plain = plain if plain.lstrip("-").isalnum() else f"({plain})"
    return base if plain == "1" else Row(base, Formula(f"^{{{above.latex()}}}", f"^{plain}"))


def span_of(vectors: Iterable[object]) -> Piece:
    """The span of the elements of a system."""
    if is_classic():
        name = Formula(rf"\operatorname{{{tr('span')}}}", tr("span"))
        return Row(name, Fence("{", separated(vectors), "}"))
    return Row(Formula(r"\mathcal{L}", "span"), vectors)


def flat_vector(entries: Iterable[object]) -> Piece:
    """A point or a vector on one line, as in (1, 0, 2)."""
    return Fence("(", separated(entries), ")")


def column_of(entries: Iterable[object]) -> Piece:
    """A column vector of anything, such as unknowns."""
    return Array([[x] for x in entries], "()")


def sum_of_products(u: Iterable[Scalar], v: Iterable[Scalar]) -> Line:
    """A dot product, term by term."""
    terms = (Row(factor(x), TIMES, factor(y)) for x, y in zip(u, v, strict=True))
    return Line(*separated(terms, PLUS))


def bracketed_power(x: sympy.Expr, exponent: object) -> Piece:
    """A power that is not worked out. Only a letter or a natural number needs no brackets."""
    is_bare = x.is_Symbol or (x.is_Integer and x >= 0)
    return raised(piece(x) if is_bare else Fence("(", [x], ")"), exponent)


def equations_of(augmented: Any, unknowns: Sequence[object]) -> list[Line]:
    """A line for each equation of the system with that augmented matrix, as 2x + 2y - z = -7."""
    return [equation(combination(zip(row, unknowns, strict=True)), b) for *row, b in ~augmented]


def braced(lines: Sequence[Piece]) -> Piece:
    """Equations one under another, behind a brace."""
    if len(lines) == 1:
        return lines[0]
    return _Braced([[Row(line)] for line in lines], "", align="l")


def equation(first: object, *others: object) -> Line:
    """Equal things. A line that is too long breaks before an equals sign."""
    return Line(first, *(Row(EQUALS, other) for other in others))


def side_by_side(*equations: Line) -> Line:
    """Equations with gaps between them, each kept whole if it can be."""
    return Line(*separated((Row(*e.items) for e in equations), GAP))


def listed(items: Iterable[object]) -> Line:
    """Things with commas between them."""
    return Line(*separated(items))


def sign_and_size(x: sympy.Expr) -> tuple[bool, sympy.Expr]:
    """Whether a coefficient is written with a minus in front, and what follows that sign."""
    is_negative = not x.is_Add and x.could_extract_minus_sign()
    return is_negative, -x if is_negative else x


def subtracted(coefficient: sympy.Expr, what: object) -> Row:
    """A later term of a difference: minus that multiple of `what`."""
    is_negative, size = sign_and_size(coefficient)
    return Row(PLUS if is_negative else MINUS, *_multiple(size, what))


def combination(terms: Iterable[tuple[Scalar, object]]) -> Row:
    """A sum of coefficients times named things, in the order given. A constant is named `None`."""
    written: list[Piece] = []
    for coefficient, name in terms:
        c = to_sympy(coefficient)
        for part in [] if c == 0 else c.as_ordered_terms() if name is None else [c]:
            negative = part.could_extract_minus_sign()
            size = from_sympy(-part if negative else part)
            term = Number(size) if name is None else Row(*_multiple(size, name))
            if written:
                written.append(Row(MINUS if negative else PLUS, term))
            else:
                written.append(Row(_NEGATIVE, term) if negative else Row(term))
    return Row(*written) if written else Row(0)


def opening(modulus: int | None) -> Page:
    """A new page, which says so if the arithmetic is modular."""
    if modulus is None:
        return Page()
    return Page().say(tr("All the arithmetic is modulo {p}."), p=modulus)


def change_of_basis(P: object, F: object, letter: str) -> Line:
    """The answer of a similarity: P, and the form that it leads to."""
    basis = Line(NamedMatrix("P", maths("P"), P))
    return side_by_side(basis, equation(maths(letter), maths("P^-1 A P"), F))


class _Braced(Array):
    def latex(self) -> str:
        return rf"\left\{{{super().latex()}\right."

    def text(self) -> Block:
        block = super().text()
        return Block(["{" + line for line in block.lines], block.axis)


def _enclosed(block: Block) -> Block:
    line = block.lines[0]
    is_whole = re.fullmatch(r"[\w.]+|\|[^|]*\||\w*\([^()]*\)", line)
    return block if is_whole or _is_a_root(line) else beside([Block(["("]), block, Block([")"])])


def _is_a_root(text: str) -> bool:
    """Whether it is one root and no more, as ``sqrt(2)*(a + 1)`` is not."""
    depths = accumulate((c == "(") - (c == ")") for c in text[len("sqrt") : -1])
    return text.startswith("sqrt(") and all(depths)


def _multiple(size: Scalar, what: object) -> list[object]:
    # In text, b/a x could be read as b over ax.
    is_doubtful = is_classic() and not sympy.denom(to_sympy(size)).is_Integer
    return [what] if size == 1 else [factor(size), _TIMES_IN_TEXT if is_doubtful else THIN, what]
