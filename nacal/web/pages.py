"""A page as a browser wants it: words that it wraps by itself, and formulas that it may break."""

import re
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, groupby
from typing import Any

from nacal.language import tr
from nacal.render.names import NamedMatrix
from nacal.render.page import PAGE_WIDTH, Branch, Page
from nacal.render.pieces import GAP, MINUS, NEW_ROW, Fence, Formula, Piece, Row, Text, piece
from nacal.render.strips import strips
from nacal.render.tables import Array
from nacal.render.wide import by_entries

Reply = dict[str, Any]

#: In characters of LaTeX. Typesetting freezes the page, and cannot be stopped.
MOST_TYPESET = 120_000
#: In digits. No screen is narrower, so a formula within it is sent without its parts.
_NARROWEST = 24
_OPERATOR = re.compile(r"[=+<>]|\\(approx|cdot|neq|times|xrightarrow|in|to|leq?|geq?)\b")
_OPEN_ENDS = ("=", "+", "-", "\\approx ", "\\cdot ")
_GAPS = ("\\ ", "\\quad ")


def written(page: Page) -> Reply:
    """The parts of each line, and the LaTeX of the whole.

    Examples
    --------
    >>> from nacal.render.page import Page
    >>> from nacal.web.pages import written
    >>> written(Page().say("The rank is {r}.", r=2))['lines']
    [{'parts': [{'text': 'The rank is '}, {'tex': '2', 'width': 1}, {'text': '.'}]}]
    """
    lines = page.with_legend(_line)
    lengths = accumulate(sum(len(part.get("tex", "")) for part in line["parts"]) for line in lines)
    kept = sum(length <= MOST_TYPESET for length in lengths)
    if kept < len(lines):
        lines[kept:] = [{"parts": [{"text": tr("The rest is too long to show: copy its LaTeX.")}]}]
    return {"lines": lines, "tex": page.latex()}


def written_with_work(page: Page) -> Reply:
    """As `written`, with the work behind each line in its ``inner``, for a reader with no Python.

    The outer work comes first, so that it is the deepest that is left out for lack of room.
    """
    whole = written(page)
    waiting = deque([(page, whole)])
    room = MOST_TYPESET - len(whole["tex"])
    while waiting:
        page, reply = waiting.popleft()
        for source, line in zip(page.lines, reply["lines"], strict=False):
            if line.pop("unfolds", False) and isinstance(source, Branch) and room > 0:
                work = source.inner()
                line["inner"] = written(work)
                room -= len(line["inner"]["tex"])
                waiting.append((work, line["inner"]))
    return whole


def inner_page(page: Page, path: Sequence[int]) -> Page:
    """The work behind a line, behind a line of that, and so on."""
    for index in path:
        line = page.lines[index]
        page = line.inner() if isinstance(line, Branch) else Page()
    return page


def _line(line: Piece) -> Reply:
    if not isinstance(line, Branch):
        return _contents(line)
    return _contents(line) | {"unfolds": bool(line.reasons), "depth": line.depth}


def _contents(line: Piece) -> Reply:
    """A table with words in it goes as a table, whose cells can wrap, and a scene as itself."""
    only, *others = list(_unbreakable([line])) or [line]
    if hasattr(only, "described") and not others:
        return {"parts": [], "scene": only.described()}
    if isinstance(only, Array) and not only.brackets and not others:
        rows = [[_parts([piece(cell)]) for cell in row] for row in only.rows]
        if any("text" in part for row in rows for cell in row for part in cell):
            return {"parts": [], "table": rows, "hasHeader": 1 in only.row_lines}
    # Long entries are named for the whole line, or their list would come in the middle of it.
    return {"parts": _parts([Row(line) if _by_entries(line) else line])}


def _parts(pieces: Iterable[Piece], follows: bool = False) -> list[Reply]:
    """`follows` says that a formula comes just before the first."""
    parts: list[Reply] = []
    for are_words, run in groupby(_unbreakable(pieces), lambda item: isinstance(item, Text)):
        if are_words:
            text = "".join(item.words for item in run if isinstance(item, Text))
            parts += [{"text": text}] if text else []
            follows = False
            continue
        formulas = [item for item in run if not isinstance(item, Formula) or item.tex.strip()]
        if len(formulas) > 1 and (whole := Row(*formulas)).width() <= _NARROWEST:
            formulas = [whole]
        for item in formulas:
            parts.append(_formula(item, follows))
            follows = not parts[-1]["tex"].endswith((*_GAPS, "{}"))
    return parts


def _formula(item: Piece, follows: bool) -> Reply:
    tex = item.latex()
    # Set on its own, a sign between two formulas would lose the space around it.
    is_between = follows and (_OPERATOR.match(tex) or _first(item) is MINUS)
    before, after = "{}" if is_between else "", "{}" if tex.endswith(_OPEN_ENDS) else ""
    formula: Reply = {"tex": before + tex + after, "width": round(item.width())}
    if formula["width"] > _NARROWEST:
        if inside := _broken(item):
            formula["parts"] = _parts(inside, follows)
        elif inside := strips(item):
            formula |= {"parts": [_formula(strip, False) for strip in inside], "isMatrix": True}
    return formula


def _broken(item: Piece) -> Sequence[Piece]:
    if isinstance(item, NamedMatrix) and item.width() <= PAGE_WIDTH:
        parts: Sequence[Piece] = [Row(*item.items[:-1]), item.items[-1]]  # not column by column
    elif isinstance(item, Fence) and len(item.inside.items) == 1:  # such as a long sum
        parts = Fence(item.opening, item.inside.items[0].parts(), item.closing).parts()
    else:
        parts = item.parts()
    return _by_entries(item) or parts


def _by_entries(item: Piece) -> list[Piece]:
    return by_entries(item, _NARROWEST, lambda part: part.width())


def _unbreakable(pieces: Iterable[Piece]) -> Iterator[Piece]:
    for item in pieces:
        if item is GAP or item is NEW_ROW:  # as white space, which vanishes at the end of a row
            yield Text("    " if item is GAP else "\n")
        elif item.loose and not isinstance(item, Text):
            yield from _unbreakable(item.parts())
        else:
            yield item


def _first(item: Piece) -> Piece:
    return _first(item.items[0]) if isinstance(item, Row) and item.items else item
