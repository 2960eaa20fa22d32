"""A page: a tree of lines of pieces, broken to fit a notebook, a sheet of paper or a terminal."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from string import Formatter
from typing import Self, TypeVar

from nacal.language import tr
from nacal.render import legend
from nacal.render.blocks import Block, beside, block_of, cut_to
from nacal.render.lettering import IDENTITY, with_identity_apart
from nacal.render.pieces import (
    ABOUT,
    NEW_ROW,
    Line,
    Piece,
    Row,
    Text,
    joined_latex,
    piece,
    separated,
)
from nacal.render.wide import EntryNames
from nacal.scalars.assumptions import unconditionally

#: In digits, which are 1.13ex wide.
PAGE_WIDTH = 68
_NARROWEST_TERMINAL = 20
# Kept free at the end of a row, so that a full stop never starts the next.
_STOP_ROOM = 2
_INDENT = 4

Written = TypeVar("Written")


class Branch(Line):
    """A line that carries the work that leads to it, which is built only when it is read."""

    def __init__(
        self, line: Piece, reasons: "Sequence[Callable[[], Page]]", depth: int = 0
    ) -> None:
        super().__init__(line)
        self.reasons, self.depth = reasons, depth

    def inner(self) -> "Page":
        """The work that leads to this line."""
        page = Page()
        with unconditionally():
            for reason in self.reasons:
                page.show(reason())
        return page

    def mapped(self, change: Callable[[Piece], Piece]) -> Piece:
        reasons = [partial(_changed_work, change, reason) for reason in self.reasons]
        return Branch(change(self.items[0]), reasons, self.depth)


class Page(Piece):
    """A worked solution, or anything else that is shown.

    Examples
    --------
    >>> page = Page().say("The inverse of {A} is", A=Matrix([[2]])).show(Matrix([[2]]) ** -1)
    >>> print(page.plain())
    The inverse of [ 2 ] is
    [ 1/2 ]
    """

    def __init__(self) -> None:
        self.lines: list[Piece] = []

    def show(self, *items: object) -> Self:
        """Add a line of things side by side; a page on its own adds all its lines."""
        pieces = list(map(piece, items))
        if len(pieces) == 1 and isinstance(pieces[0], Page):
            self.lines += pieces[0].lines
        else:
            self.lines.append(Line(*pieces))
        return self

    def say(self, sentence: str, /, **items: object) -> Self:
        """Add a translated sentence, with `items` set as maths in its ``{fields}``."""
        return self.show(words(sentence, **items))

    def because(self, reason: "Callable[[], Page]") -> Self:
        """Hang on the last line the work that leads to it."""
        last = self.lines[-1]
        earlier = last.reasons if isinstance(last, Branch) else []
        self.lines[-1] = Branch(last, [*earlier, reason])
        return self

    def unfolded(self, depth: int = 0) -> "Page":
        """The page with all its inner work set out, each part indented under its line."""
        page = Page()
        for line in self.lines:
            page.lines.append(Branch(line, [], depth))
            if isinstance(line, Branch):
                page.lines += line.inner().unfolded(depth + 1).lines
        return page

    def latex_rows(self, width: float = PAGE_WIDTH) -> list[str]:
        """The LaTeX of each row once the lines are broken, for a document that breaks pages."""
        names = EntryNames(lambda p: p.width())
        lines = self.with_legend(lambda line: _latex_rows(line, width, names))
        return [row for rows in lines for row in rows]

    def latex(self) -> str:
        """One formula, broken to the width of the page."""
        rows = self.latex_rows()
        if len(rows) < 2:
            return "".join(rows)
        return r"\begin{aligned}&" + r"\\[1ex]&".join(rows) + r"\end{aligned}"

    def plain(self, width: int = 80) -> str:
        """Aligned text, with no line longer than `width`."""
        width = max(width, _NARROWEST_TERMINAL)
        page: Page = self
        names = EntryNames(lambda p: p.text().width)
        if apart := with_identity_apart(self):
            note = tr("Here {identity} is the identity, as I is the imaginary unit.")
            page = Page().say(note, identity=IDENTITY).show(apart)
        lines: list[str] = []
        was_tall, last_depth = False, 0
        for depth, blocks in page.with_legend(lambda x: (_depth(x), _text_rows(x, width, names))):
            for block in blocks:
                tall = len(block.lines) > 1
                if lines and (tall or was_tall or depth < last_depth):
                    lines.append("")
                lines += (line.rstrip() for line in block.lines)
                was_tall, last_depth = tall, depth
        return "\n".join(lines)

    def text(self) -> Block:
        return block_of(self.plain().splitlines())

    def width(self) -> float:
        return min(max((line.width() for line in self.lines), default=0), PAGE_WIDTH)

    def with_legend(self, write: Callable[[Piece], Written]) -> list[Written]:
        """Each line as `write` gives it, and then what the names of any roots stand for."""
        with legend.naming_roots() as names:
            written = list(map(write, self.lines))
        for polynomial, roots in legend.families(names):
            values = Line(*separated(Row(name, ABOUT, value) for name, value in roots))
            sentence = tr("Exact roots of {polynomial}: {values}.")
            written.append(write(words(sentence, polynomial=polynomial, values=values)))
        return written


def words(sentence: str, /, **items: object) -> Line:
    """A translated sentence as a piece, with `items` set as maths in its ``{fields}``."""
    parts: list[object] = []
    for literal, field, _, _ in Formatter().parse(sentence):
        if literal:
            parts.append(literal)
        if field is not None:
            parts.append(items[field])
    return Line(*parts)


def _changed_work(change: Callable[[Piece], Piece], reason: Callable[[], Page]) -> Page:
    return Page().show(change(reason()))


def _depth(line: Piece) -> int:
    return line.depth if isinstance(line, Branch) else 0


def _latex_rows(line: Piece, width: float, names: EntryNames) -> list[str]:
    depth = _depth(line)
    rows = _flow(line, width - _INDENT * depth, names)
    return [r"\qquad " * depth + joined_latex(row) for row in rows]


def _text_rows(line: Piece, width: int, names: EntryNames) -> list[Block]:
    margin = " " * min(_INDENT * _depth(line), width // 2)
    width -= len(margin)
    rows = (beside([p.text() for p in row]) for row in _flow(line, width, names))
    return [beside([Block([margin]), strip]) for row in rows for strip in cut_to(row, width)]


def _flow(line: Piece, width: float, names: EntryNames) -> list[list[Piece]]:
    """Fill rows greedily, breaking a piece only if it is loose or wider than a whole row."""
    rows: list[list[Piece]] = [[]]
    used = 0.0

    def place(pieces: Iterable[Piece]) -> None:
        nonlocal used
        for item in pieces:
            if item.loose and (parts := item.parts()):
                place(parts)
                continue
            if item is NEW_ROW:
                rows.append([])
                used = 0
                continue
            size = names.measure(item)
            if size > width and (parts := item.parts()):
                place(parts)
                continue
            if rows[-1] and used + size > width - (0 if _is_punctuation(item) else _STOP_ROOM):
                rows.append([])
                used = 0
                item = Text(item.words.lstrip()) if isinstance(item, Text) else item
            rows[-1].append(item)
            used += size

    place(names.shortened(line, width) or [line])
    return rows


def _is_punctuation(item: Piece) -> bool:
    return isinstance(item, Text) and item.words.strip() in ",.;:)"
