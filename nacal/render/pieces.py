"""The pieces that everything shown is made of. Each can be written as LaTeX and as plain text."""

import re
from collections.abc import Callable, Iterable, Sequence
from copy import copy
from typing import Any

import sympy

from nacal.language import any_number_of_digits
from nacal.render import atoms
from nacal.render.blocks import Block, beside, block_of
from nacal.render.legend import with_names
from nacal.render.ordering import ordered_terms
from nacal.scalars.exact import Scalar, exact, is_scalar


class Piece:
    """Something that can be shown."""

    #: Whether a line may break inside it even though it would fit on the next.
    loose = False

    def latex(self) -> str:
        """Its maths-mode LaTeX."""
        raise NotImplementedError

    def text(self) -> Block:
        """Its plain text."""
        raise NotImplementedError

    def width(self) -> float:
        """An estimate of the width of its LaTeX, in digits."""
        return atoms.latex_width(self.latex())

    def parts(self) -> Sequence["Piece"]:
        """The pieces that it breaks into when it does not fit; none if it cannot break."""
        return ()

    def mapped(self, change: Callable[["Piece"], "Piece"]) -> "Piece":
        """It, with `change` made to each piece that it holds directly."""
        held = {name: _changed(x, change) for name, x in vars(self).items()}
        if all(held[name] is x for name, x in vars(self).items()):
            return self
        vars(twin := copy(self)).update(held)
        return twin


def _changed(x: Any, change: Callable[[Piece], Piece]) -> Any:
    if type(x) in (list, tuple):
        return [_changed(item, change) for item in x]
    return change(x) if isinstance(x, Piece) else x


class Formula(Piece):
    """LaTeX written by the library, never by a user, with its plain-text form."""

    def __init__(self, tex: str, plain: str | None = None) -> None:
        self.tex, self.plain = tex, tex if plain is None else plain

    def latex(self) -> str:
        return self.tex

    def text(self) -> Block:
        return block_of(self.plain.splitlines())


class Text(Piece):
    """Words. They are escaped, so they may be a user's."""

    loose = True

    def __init__(self, words: str) -> None:
        self.words = words

    def latex(self) -> str:
        return atoms.text_latex(self.words)

    def text(self) -> Block:
        return Block([re.sub(r"[\x00-\x1f\x7f]", " ", self.words)])

    def width(self) -> float:
        return 0.92 * len(self.words) + 0.5 * sum(map(str.isupper, self.words))

    def parts(self) -> Sequence[Piece]:
        words = re.findall(r"\s*\S+\s*", self.words)
        return [Text(word) for word in words] if len(words) > 1 else ()


class Number(Piece):
    """A scalar, or any other SymPy object. A long sum breaks between its terms."""

    def __init__(self, value: Scalar) -> None:
        self.value = value

    def latex(self) -> str:
        return atoms.scalar_latex(self.value)

    def text(self) -> Block:
        return Block([atoms.scalar_text(self.value)])

    def parts(self) -> Sequence[Piece]:
        if not isinstance(self.value, sympy.Add):
            return ()
        first, *others = ordered_terms(with_names(self.value))
        signed = (
            Row(MINUS, -term) if term.as_coeff_Mul()[0] < 0 else Row(PLUS, term) for term in others
        )
        return [Number(first), *signed]


class Row(Piece):
    """Things side by side, kept on one line if they fit on one."""

    def __init__(self, *items: object) -> None:
        self.items = [piece(item) for item in items]

    def latex(self) -> str:
        return joined_latex(self.items)

    def text(self) -> Block:
        return beside([item.text() for item in self.items])

    def width(self) -> float:
        return sum(item.width() for item in self.items)

    def parts(self) -> Sequence[Piece]:
        return self.items


class Line(Row):
    """Things side by side, which flow on to the next line."""

    loose = True


class Fence(Piece):
    """Things between two brackets that grow with them. An empty bracket is left out."""

    def __init__(self, opening: str, items: Iterable[object], closing: str) -> None:
        self.opening, self.inside, self.closing = opening, Row(*items), closing

    def latex(self) -> str:
        left, right = (_BRACKETS.get(b, b) for b in (self.opening, self.closing))
        return rf"\left{left}{self.inside.latex()}\right{right}"

    def text(self) -> Block:
        inside = self.inside.text()
        tall = len(inside.lines) > 1 and "{" not in self.opening and "}" not in self.closing
        if not tall:
            return beside([Block([self.opening]), inside, Block([self.closing])])
        left, right = self.opening and self.opening + " ", self.closing
        return Block([left + line + right for line in inside.lines], inside.axis)

    def width(self) -> float:
        return self.inside.width() + 3.2

    def parts(self) -> Sequence[Piece]:
        if len(self.inside.items) < 2:
            return ()
        first, *middle, last = self.inside.items
        return [Fence(self.opening, [first], ""), *middle, Fence("", [last], self.closing)]


_BRACKETS = {"": ".", "{": r"\{", "}": r"\}"}

EQUALS = Formula("=", " = ")
ABOUT = Formula(r"\approx ", " ~ ")
PLUS = Formula("+", " + ")
MINUS = Formula("-", " - ")
TIMES = Formula(r"\cdot ", " * ")
COMMA = Formula(r",\ ", ", ")
SEMICOLON = Formula(r";\ ", "; ")
GAP = Formula(r"\quad ", "   ")
NOT_ZERO = Formula(r"\neq 0", " != 0")
POSITIVE = Formula(">0", " > 0")
AT_LEAST = Formula(r"\geq ", " >= ")
DOTS = Formula(r"\cdots", "...")
#: What follows it starts a row, where a page breaks its lines.
NEW_ROW = Formula(r"\quad ", "   ")
EMPTY_SET = Formula(r"\emptyset ", "{}")


def piece(x: Any) -> Piece:
    """The piece that shows `x`: a nacal object, a number, a string, a collection or anything."""
    if isinstance(x, Piece):
        return x
    if hasattr(type(x), "_piece"):
        return x._piece()
    if isinstance(x, str):
        return Text(x)
    if is_scalar(x) and not isinstance(x, sympy.Basic):
        try:
            return Number(exact(x))
        except ValueError:
            return Text(str(x))
    if isinstance(x, (sympy.Basic, sympy.MatrixBase)):
        return Number(x.as_immutable() if isinstance(x, sympy.MatrixBase) else x)
    if isinstance(x, (set, frozenset)):
        return Fence("{", separated(sorted(x, key=str)), "}") if x else EMPTY_SET
    if isinstance(x, (list, tuple)):
        opening, closing = "[]" if isinstance(x, list) else "()"
        return Fence(opening, separated(x), closing)
    with any_number_of_digits():
        return Text(str(x))


def separated(items: Iterable[object], separator: Piece = COMMA) -> list[Piece]:
    """The items, each but the last followed by `separator`."""
    pieces = list(map(piece, items))
    return [*(Row(item, separator) for item in pieces[:-1]), *pieces[-1:]]


def factor(x: Scalar) -> Piece:
    """A scalar as a factor of a product: in brackets if it is negative or a sum."""
    bare = not isinstance(x, sympy.Add) and not atoms.scalar_latex(x).startswith("-")
    return Number(x) if bare else Fence("(", [Number(x)], ")")


def joined_latex(pieces: Iterable[Piece]) -> str:
    """The LaTeX of pieces side by side, with neighbouring words set as one text."""
    merged: list[Piece] = []
    for item in pieces:
        if merged and isinstance(item, Text) and isinstance(merged[-1], Text):
            merged[-1] = Text(merged[-1].words + item.words)
        else:
            merged.append(item)
    written: list[str] = []
    for item in merged:
        tex = item.latex()
        # After words or a gap, TeX would space the sign of a number as a subtraction.
        after_gap = bool(written) and written[-1].endswith((" }", "\\ ", "\\quad "))
        written.append(
            _grouped(item) if after_gap and tex[:1] == "-" and item is not MINUS else tex
        )
    return " ".join(written)


def _grouped(item: Piece) -> str:
    """Its LaTeX with braces round the negative thing that it starts with, and round no comma."""
    if isinstance(item, Row) and item.items[0].latex()[:1] == "-":
        return joined_latex([Formula(_grouped(item.items[0])), *item.items[1:]])
    return f"{{{item.latex()}}}"
