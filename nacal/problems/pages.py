"""A problem as one page: its data, and each part with its label, its steps and its answer."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from difflib import SequenceMatcher
from functools import partial

import sympy

from nacal.formulas.tree import Node, inverse
from nacal.geometry.flats import Flat
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.problems import echo
from nacal.problems.evaluation import shown
from nacal.problems.inputs import usable
from nacal.problems.offers import offers
from nacal.problems.renaming import in_own_letters
from nacal.problems.solving import Part, evaluation_in
from nacal.problems.statement import IMPLIED
from nacal.readers.tree import Tree
from nacal.render.atoms import one_line, text_latex
from nacal.render.chains import shows_steps, with_assumptions
from nacal.render.lettering import pieces_in
from nacal.render.page import Branch, Page, words
from nacal.render.phrases import equation, listed, side_by_side
from nacal.render.pieces import EQUALS, GAP, Formula, Line, Piece, Row, Text, piece

#: Fewer lines than these are quicker to read again than to look up.
_SHORTEST_CITED = 4
#: In digits: an answer that is no wider follows its heading on one line.
_SHORT_ANSWER = 40


def solution_page(parts: Sequence[Part], with_steps: bool = True) -> Page:
    """The whole solution. Data that nothing is asked of end with what could be."""
    answers = (answer_page(part) if part.solution else Page() for part in parts)
    page = _set_out(parts, works_of(parts) if with_steps else answers)
    if not any(part.solution for part in parts) and (lines := offers(parts[-1].scope)):
        asked = " · ".join(line for _, line in lines)
        page.say(tr("You can ask, each on a line: {lines}"), lines=asked)
    return page


def illustrated_page(parts: Sequence[Part]) -> Page:
    """The whole solution, with the figure of each part that has one after its answer."""
    from nacal.problems.figures import scene_of

    works = works_of(parts)
    for part, work in zip(parts, works, strict=True):
        if scene := scene_of(part):
            work.lines.append(scene)
    return _set_out(parts, works)


def statements_page(parts: Sequence[Part]) -> Page:
    """The problem as it is set, with the numbers that were drawn."""
    return _set_out(parts, (Page() for _ in parts))


def works_of(parts: Sequence[Part]) -> list[Page]:
    """The steps of each part, which end with its answer. Earlier work is cited, not repeated."""
    places: dict[object, str] = {}
    earlier: list[tuple[str, list[str]]] = []
    pages = []
    for part in parts:
        work = _shortened(_work_page(part, places), part, earlier) if part.solution else Page()
        pages.append(_cited(work, part, places))
    return pages


def statement_page(part: Part) -> Page:
    """A statement as it was understood, after its label and over its remark."""
    statement, line = part.statement, part.statement.line
    source, start, end = line.span
    is_first = not any(sign in source[start : statement.span.start] for sign in "=:(")
    is_last = not source[statement.span.end : end].strip(" .,;:")
    label = [_label(line.label), " "] if line.label and is_first else []
    remark = [one_line(line.remark)] if line.remark and is_last else []
    if statement.kind in ("draw", "require"):  # with its remark, it is the teacher's alone
        return Page().show(*label) if label else Page()
    if statement.kind == "remark":
        return Page().show(*label, *remark) if label or remark else Page()
    page = Page().show(*label, echo.statement_piece(statement, partial(_as_drawn, part)))
    return page.show(*remark) if remark else page


def answer_page(part: Part) -> Page:
    """The answer alone, after its name if it has one."""
    assert part.solution is not None
    if (named := _named_answer(part)) is None:
        return in_own_letters(part.solution.answer_page(), part)
    return with_assumptions(Page().show(named), part.solution.relies_on)


def _set_out(parts: Sequence[Part], works: Iterable[Page]) -> Page:
    """Each statement over its work. Data share a line, and a blank one sets each work apart."""
    page, was_datum, was_worked = Page(), False, False
    for part, work in zip(parts, works, strict=True):
        if not (said := statement_page(part).lines):
            continue
        line = part.statement.line
        is_datum = not (part.solution or line.label or line.remark)
        # A remark just above a question with no label is its heading.
        if was_worked or (work.lines and page.lines and (was_datum or line.label)):
            page.show("")
        if is_datum and was_datum:
            page.lines[-1] = Line(page.lines[-1], GAP, GAP, Row(said[0]))
        else:
            page.lines += said
        page.show(work)
        was_datum, was_worked = is_datum, bool(work.lines)
    return page


def _label(typed: str) -> Piece:
    return Formula(text_latex(typed).replace(r"\text{", r"\textbf{"), typed)


def _work_page(part: Part, places: dict[object, str]) -> Page:
    solution = part.solution
    assert solution is not None
    page = _values_page(part, places)
    if not solution.work:
        return page.show(answer_page(part))
    for said in part.statement.conditions:
        if isinstance(said, Tree) and said.text == IMPLIED:
            page.show(echo.written(said, partial(_as_drawn, part)))
    page.show(in_own_letters(solution.work(), part))
    if solution.heading:
        return _concluded(page, solution.heading, part)
    if _named_answer(part) is not None:
        if page.lines[-1].latex() == piece(shown(usable(solution.value))).latex():
            page.lines.pop()
            return page.show(answer_page(part))
        return _concluded(page, tr("The answer:"), part)
    if len(page.lines) > 1 and _key(page.lines[-1]) == _key(page.lines[-2]) is not None:
        page.lines.pop()
    closing = with_assumptions(Page(), [] if solution.work_assumes else solution.assumed)
    return page if page.lines[-1].latex() == closing.latex() else page.show(closing)


def _concluded(page: Page, heading: str, part: Part) -> Page:
    first, *others = answer_page(part).lines
    if others or first.width() > _SHORT_ANSWER:
        return page.show(heading).show(answer_page(part))
    return page.show(f"{heading} ", Row(first))


def _values_page(part: Part, places: dict[object, str]) -> Page:
    """The data that a "para" changes, unless an earlier part showed them so."""
    statement, changed = part.statement, []
    here, generic = evaluation_in(part.scope), evaluation_in(part.scope.without(*part.own))
    mentioned = statement.mentions().intersection(part.scope.definitions) - set(statement.names)
    for name in sorted(mentioned) if part.own else ():
        with suppress(ValueError):  # which its work tells
            x, seen = here.named(name).value, (name, *part.own.items())
            is_array = isinstance(x, (Matrix, Vector))
            if is_array and seen not in places and x != generic.named(name).value:
                places[seen] = statement.place
                changed.append(equation(here.written(Tree("name", statement.span, name)), shown(x)))
    if not changed and statement.values is not None:
        return Page()
    values = listed(equation(echo.name_piece(name), x) for name, x in part.own.items())
    page = Page().say(tr("For {values}:"), values=values)
    return page.show(side_by_side(*changed)) if changed else page


def _as_drawn(part: Part, tree: Tree) -> Piece | None:
    """The leaves of a statement: as they were typed, but for the numbers that were drawn."""
    evaluation, statement = evaluation_in(part.scope), part.statement
    drawn = set(part.scope.memory.drawn) - {*(statement.values or ())}
    if statement.kind == "unknowns":
        drawn -= set(statement.names)
    if tree.kind == "table":
        with suppress(ValueError):  # as in [u v], which is shown as it is typed
            typed = evaluation.typed(tree)
            given = {name: x for name, x in typed.given.items() if name in drawn}
            return piece(typed._replace(given=given).read("matrix"))
        return None
    is_linear = tree.kind in ("name", "sum", "product") and tree.names() & drawn
    if is_linear and tree.names().isdisjoint(part.scope.definitions):
        with suppress(ValueError):  # so that no "1x + -2y" is shown
            x = evaluation.thing(tree).value
            return echo.polynomial_piece(x) if isinstance(x, sympy.Expr) else piece(shown(x))
    return evaluation.leaves(tree)


def _named_answer(part: Part) -> Piece | None:
    statement = part.statement
    if statement.kind != "question" or len(statement.names) != 1 or not part.solution:
        return None
    value = usable(part.solution.value)
    name = evaluation_in(part.scope).written(Tree("name", statement.span, statement.names[0]))
    if isinstance(value, Flat):
        return Line(name, Formula(r":\ ", ": "), value)
    return equation(name, shown(value)) if isinstance(value, (Matrix, Vector, sympy.Expr)) else None


def _shortened(work: Page, part: Part, earlier: list[tuple[str, list[str]]]) -> Page:
    """`work`, in which a long run of an earlier part's lines is cited, all but its result."""
    lines = [line.latex() for line in work.lines]
    page = Page().show(work)
    matches = (
        (SequenceMatcher(None, lines, theirs, autojunk=False).find_longest_match(), place)
        for place, theirs in earlier
    )
    (start, _, size), place = max(matches, key=lambda x: x[0].size, default=((0, 0, 0), ""))
    end, citation = start + size, words(tr("As in {place},"), place=place)
    if size >= _SHORTEST_CITED and end == len(lines):  # its last line may be one case of several
        page.lines[start:] = [citation, *answer_page(part).lines]
    elif size >= _SHORTEST_CITED and end == len(lines) - 1 and part.statement.conditions:
        page.lines[start:end] = [citation]  # only the verdict is new
    else:
        while end > start and not _states(work.lines[end - 1]):  # words that lead to something new
            end -= 1
        start += bool(start and re.search(r"\w\}$", lines[start - 1]))  # a sentence goes on there
        if end - start >= _SHORTEST_CITED:
            has_heading = lines[end - 2].endswith(":}")
            citation = words(tr("The steps are those of {place}, which end thus."), place=place)
            page.lines[start : end - 1 - has_heading] = [citation]
    earlier.append((part.statement.place, lines))
    return page


def _states(line: Piece) -> bool:
    """Whether it holds mathematics, and does not end in a colon."""
    leaves = [x for x in pieces_in(line) if not isinstance(x, Line)]
    return not (all(isinstance(x, Text) for x in leaves) or line.latex().endswith(":}"))


def _cited(work: Page, part: Part, places: dict[object, str]) -> Page:
    """`work`, in which a chain of steps or a result that an earlier part worked out is cited."""
    page, mine = Page(), _results(part)
    for line in work.lines:
        key, sides = _key(line), _sides(line)
        if key in places and shows_steps(line):
            page.say(tr("The steps are those of {place}."), place=places[key])
        elif key in places and (isinstance(line, Branch) or len(sides) > 2):
            page.show(sides[0], sides[-1], GAP, tr("by {place}", place=places[key]))
        else:
            page.lines.append(line)
            mine.append(key)
    for key in filter(None, mine):
        places.setdefault(key, part.statement.place)
    return page


def _sides(line: Piece) -> list[Piece]:
    """Those of a line that is an equation; none for any other."""
    while isinstance(line, Line) and len(line.items) == 1:
        line = line.items[0]
    items = line.items if isinstance(line, Line) else []
    return items if all(isinstance(x, Row) and x.items[:1] == [EQUALS] for x in items[1:]) else []


def _key(line: Piece) -> object:
    """A chain of steps is known by itself, and an equation by its two ends."""
    if shows_steps(line):
        return line.latex()
    return (sides[0].latex(), sides[-1].latex()) if (sides := _sides(line)) else None


def _results(part: Part) -> list[object]:
    """The key that a formula would give to an inverse or a determinant asked for in words."""
    match part.statement.trees, part.solution:
        case [Tree("call", text=asked, parts=[Tree("name", text=name)])], found if found:
            A = Node("name", name=name[0])
            if "A^-1" in found.results and not name[1:]:
                return [_key(equation(inverse(A), found.results["A^-1"]))]
            if asked.startswith("det") and not name[1:]:
                return [_key(equation(Node("det", (A,)), found.value))]
    return []
