"""The work of a part in the problem's own letters, where its pages say A, or P and Q."""

import re
from contextlib import suppress
from functools import partial

from nacal.geometry.writing import Points
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.problems import echo
from nacal.problems.evaluation import SPARE_MATRICES
from nacal.problems.solving import Part, evaluation_in
from nacal.readers.tree import Tree
from nacal.render.lettering import pieces_in, relettered
from nacal.render.page import Page
from nacal.render.phrases import flat_vector
from nacal.render.pieces import Formula, Piece, Row

_SPARE_POINTS = "HKLNGEFTUVZYCDBJ"


def in_own_letters(work: Page, part: Part) -> Page:
    """`work`, with the names that the statement gives to its matrices and to its points."""
    letters = _matrix_letters(part)
    # What is deduced from facts is in the problem's letters already.
    is_own = part.scope.facts and rf"\mathbf{{{letters.get('A')}}}" in work.latex()
    if letters and not is_own:
        work = Page().show(relettered(work, letters))
    page, points = Page(), _PointNames(part, work)
    for line in work.lines:
        for x in pieces_in(line):
            for letter, place in x.places.items() if isinstance(x, Points) else ():
                points.introduce(letter, place)
        page.lines.append(_renamed(line, dict(points.names)) if points.names else line)
    return page


def _matrix_letters(part: Part) -> dict[str, str]:
    """For an operation on one named matrix. What else had one of its letters gets a spare one."""
    statement, results = part.statement, part.solution.results if part.solution else {}
    match statement.kind, statement.trees:
        case "question", [Tree("call", parts=[Tree("name", text=name)])]:
            letters = {"A": name} if isinstance(_value(part, name), Matrix) else {}
        case _:
            return {}
    if len(results) == len(statement.names) > 1 and set(results) != set(statement.names):
        letters |= zip(results, statement.names, strict=True)
    if not all(re.fullmatch("[A-Z]{2}", old + new) for old, new in letters.items()):
        return {}
    displaced = [new for new in letters.values() if new not in letters]
    spare = [x for x in SPARE_MATRICES if x not in {*part.scope.definitions, *statement.names}]
    if len(spare) < len(displaced):
        return {}
    return {**dict(zip(displaced, spare, strict=False)), **letters}


def _value(part: Part, name: str) -> object:
    with suppress(ValueError, KeyError):  # a "no", or a parameter
        return evaluation_in(part.scope).named(name).value
    return None


class _PointNames:
    """What each letter of a page is called, from the line that last gave its coordinates."""

    def __init__(self, part: Part, work: Page) -> None:
        scope, statement = part.scope, part.statement
        points = [name for name in scope.definitions if scope.sorts(name) == {"point"}]
        points.sort(key=lambda name: name not in statement.mentions())
        self._known = {name: _value(part, name) for name in points}
        self._taken = {*scope.definitions, *statement.names}
        self.names: dict[str, Formula] = {}
        # The work of "R on r such that" opens with R as a general point.
        is_general = statement.kind == "unknowns" and statement.trees and work.lines
        self._opening = {statement.names[0]: work.lines[0].latex()} if is_general else {}
        assert part.solution is not None
        if len(statement.names) == 1 and isinstance(part.solution.value, Vector):
            self._known.setdefault(statement.names[0], part.solution.value)

    def introduce(self, letter: str, place: Vector) -> None:
        """Name a point: as the problem does, or else by a letter that the problem does not use."""
        others = {x.plain for other, x in self.names.items() if other != letter}
        same = [name for name, x in self._known.items() if isinstance(x, Vector) and x == place]
        same.sort(key=lambda name: name != letter)
        ending = Row(flat_vector(place), ".").latex()
        same += [name for name, opening in self._opening.items() if opening.endswith(ending)]
        free = [x for x in (letter, *_SPARE_POINTS) if x not in self._taken]
        unused = [x for x in same if x not in others] + same + [x for x in free if x not in others]
        name = unused[0] if unused else letter
        self.names[letter] = echo.name_piece(name)


def _renamed(shown: Piece, names: dict[str, Formula]) -> Piece:
    if isinstance(shown, Points):
        return shown.called(names)
    return shown.mapped(partial(_renamed, names=names))
