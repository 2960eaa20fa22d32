"""A whole problem in one box: each line as it is read, and then each part with its answer."""

import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property, lru_cache

import sympy

from nacal.course import SubEspacio
from nacal.geometry.flats import Flat
from nacal.language import idioma, tr
from nacal.language.notices import noted
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.operations.problem import cause, whole
from nacal.problems import pages
from nacal.problems.asking import means
from nacal.problems.draws import drawn
from nacal.problems.figures import scene_of
from nacal.problems.hints import forms
from nacal.problems.inputs import converted, is_system
from nacal.problems.offers import offers
from nacal.problems.solution import read
from nacal.problems.solving import Draws, Part, Solver, evaluation_in
from nacal.problems.statement import Statement
from nacal.readers.arrays import letters_in
from nacal.readers.equations import is_coordinate
from nacal.readers.figures import RUNNING
from nacal.readers.tree import Span, Tree, cause_of
from nacal.render.page import Page
from nacal.settings import estilo
from nacal.web.inputs import advised, typed_letters
from nacal.web.pages import Reply, inner_page, written
from nacal.web.tables import MOST_LINES, cells_of, rows_of


class Sitting:
    """The parts of a text. Answering stops at a line that fails, since the rest may need it."""

    def __init__(
        self, statements: Sequence[Statement], seed: str | Draws, is_answering: bool
    ) -> None:
        self.parts: list[Part] = []
        self.notices: list[str] = []
        with noted(self.notices):
            draws = drawn(statements, whole(seed, tr("Seed"))) if isinstance(seed, str) else seed
            self.solver = Solver(draws, is_answering)
            for statement in statements:
                self.parts.append(self._part(statement))
                if is_answering and self.parts[-1].statement.error:
                    break

    def _part(self, statement: Statement) -> Part:
        try:
            return self.solver.part(statement)
        except Exception as error:
            fault = error if isinstance(error, ValueError) else ValueError(cause(error))
            return Part(statement._replace(error=fault), self.solver.scope)

    @cached_property
    def works(self) -> list[Page]:
        """The steps of each part."""
        return pages.works_of(self.parts)


def echo(text: str, seed: str) -> Reply:
    """Each line as it is understood, the matrices that fit a grid, and what can be asked next."""
    sitting = _sitting(text, seed, is_answering=False)
    asked = [part.statement for part in sitting.parts if part.statement.is_asked]
    said = {statement.span.typed for statement in asked}
    tables = [(part, A) for part in sitting.parts for A in _tables(part)]
    return {
        "lines": [_echoed(text, part) for part in sitting.parts],
        "notices": sitting.notices,
        "offers": [line for _, line in offers(sitting.solver.scope) if line not in said],
        "label": _next_label(asked),
        "grids": [
            _grid(text, part.statement, A) for part, A in tables if part.statement.kind == "value"
        ],
        "matrix": next((rows_of(A, "\n") for _, A in tables), ""),
    }


def answers(text: str, seed: str) -> Reply:
    """Each question with its answer. Steps and figures are requests of their own."""
    sitting = solved(text, seed)
    required = [x.statement.span.end for x in sitting.parts if x.statement.kind == "require"]
    found = []
    for index, part in enumerate(sitting.parts):
        if part.solution or part.statement.error:
            rests_on = text[: max([part.statement.line.span.end, *required])]
            place = {"index": index, "restsOn": rests_on}
            found.append(place | _echoed(text, part) | _answered(part))
    return {"parts": found, "notices": sitting.notices}


def part_steps(text: str, seed: str, index: int, path: list[int]) -> Reply:
    """The steps of one part, or the work behind the line of them that `path` leads to."""
    return written(inner_page(solved(text, seed).works[index], path))


def part_figure(text: str, seed: str, index: int) -> Reply:
    """The scene of one part, if it has one."""
    scene = scene_of(solved(text, seed).parts[index])
    return {"scene": scene and scene.described()}


def solved(text: str, seed: str) -> Sitting:
    """A text with its answers, in the language and the style in force."""
    return _remembered(text, seed, idioma(), str(estilo()))


@lru_cache(maxsize=4)
def _remembered(text: str, seed: str, *settings: str) -> Sitting:
    return _sitting(text, seed, is_answering=True)


def _sitting(text: str, seed: str, is_answering: bool) -> Sitting:
    """With the notices of its reading too. Nothing is answered if a line cannot be read."""
    guesses: list[str] = []
    with noted(guesses):
        statements = read(text)
    unread = [statement for statement in statements if statement.error and is_answering]
    sitting = Sitting(unread[:1] or statements, seed, is_answering)
    sitting.notices[:0] = guesses
    return sitting


def _echoed(text: str, part: Part) -> Reply:
    statement = part.statement
    try:
        if statement.error:
            raise statement.error
        with warnings.catch_warnings(action="ignore"):
            return {"page": written(pages.statement_page(part))}
    except ValueError as error:
        number = getattr(error, "line", statement.line.number)
        message = tr("Line {number}: {cause}", number=number, cause=bare_cause(error))
        span = getattr(error, "span", statement.span)
        is_placed = span.source == statement.span.source and span.typed.strip()
        return {
            "fault": advised(message),
            "span": _ends(text, span if is_placed else statement.span),
        }


def bare_cause(error: ValueError) -> str:
    """Without the line that it quotes or the forms of a line: the page has marks and buttons."""
    return cause_of(error).replace(forms(), "").strip()


def _ends(text: str, span: Span) -> list[int]:
    """As JavaScript counts characters."""
    heads = (text[:end].encode("utf-16-le", "surrogatepass") for end in span[1:])
    return [len(head) // 2 for head in heads]


def _answered(part: Part) -> Reply:
    if not (solution := part.solution):
        return {}
    statement = part.statement
    can_be_given = statement.kind == "question" and statement.values == {} and not statement.names
    return {
        "answer": written(pages.answer_page(part)),
        "hasSteps": solution.work is not None,
        "question": _for_a_value(part),
        "parameters": _parameters(part) if can_be_given else [],
        "starts": [] if statement.kind == "claim" else list(_starts(part)),
    }


def _for_a_value(part: Part) -> str:
    """The question as it was typed. But with no parameter left, a system is solved."""
    match part.statement.trees:
        case [Tree("call", text=asked, parts=[Tree("name", text=name)])]:
            given = part.scope.definitions.get(name)
            if means(asked, "discute") and given and given.statement.kind == "equations":
                return tr("solve {X}", X=name)
    return part.statement.span.typed


def _data(part: Part) -> list[Part]:
    """The statements that a question speaks of: those that it names, or else the latest."""
    known = part.scope.definitions
    names = sorted(part.statement.mentions() & known.keys()) or part.scope.latest_data()[:1]
    return [part._replace(statement=known[name].statement) for name in names]


def _parameters(part: Part) -> list[str]:
    letters: set[str] = set()
    for statement in (x.statement for x in [part, *_data(part)]):
        is_figure = statement.kind == "equations" and statement.names[0].islower()
        if statement.kind != "function":
            idle = RUNNING[:4] if is_figure else ["t"] if _only_transposes(statement) else []
            letters |= statement.mentions().difference(idle)
    free = letters - {*part.scope.definitions, *part.scope.numbers, "pi"}
    return typed_letters(name for name in free if name.islower() and not is_coordinate(name))


def _only_transposes(statement: Statement) -> bool:
    """Whether each t in it is that of A^t."""
    nodes = list(statement.nodes())
    marks = [x for x in nodes if x.kind == "power" and x.parts[1].bare.is_name("t")]
    in_tables = any("t" in letters_in(x) for x in nodes if x.kind == "table")
    return not in_tables and len(marks) == sum(x.is_name("t") for x in nodes)


def _starts(part: Part) -> Iterator[str]:
    """How a student's own work on a part could begin."""
    statement, value = part.statement, part.solution and part.solution.value
    if hasattr(value, "condicion") and statement.kind == "unknowns":
        spans = [condition.span for condition in statement.conditions]
        said = spans[0].to(max(spans, key=lambda span: span.end)).typed
        values = f"{typed_letters(statement.names)[0]} = "
        yield tr("{question} for {values}", question=said, values=values)
    elif statement.names and not isinstance(value, (Flat, SubEspacio)):
        yield from (f"{name} = " for x in statement.names for name in typed_letters([x]))
    elif isinstance(value, (int, sympy.Expr, Matrix, Vector)):
        yield f"{statement.trees[0].span.typed} = "
    for given in _data(part):
        for A in _tables(given):
            is_named = given.statement.kind == "value"
            yield f"{given.statement.names[0] if is_named else f'[{rows_of(A)}]'} ~ "


def _tables(part: Part) -> Iterator[Matrix]:
    """The matrix that a statement gives, or that of its system, if it fits a grid."""
    if part.statement.kind not in ("value", "equations") or part.statement.error:
        return
    with suppress(ValueError, KeyError), warnings.catch_warnings(action="ignore"):
        thing = evaluation_in(part.scope).named(part.statement.names[0])
        A = thing.value
        if is_system(thing) and (system := converted(thing, "system")):
            A = system.A.concatena(Matrix([system.b]), 1)
        if isinstance(A, Matrix) and max(A.m, A.n) <= MOST_LINES and cells_of(A):
            yield A


def _grid(text: str, statement: Statement, A: Matrix) -> Reply:
    span = statement.trees[0].span
    return {"name": statement.names[0], "span": _ends(text, span), "rows": rows_of(A, "\n")}


def _next_label(asked: Sequence[Statement]) -> str:
    """``c)`` after ``b)``; none if the parts are labelled in another way, or not at all."""
    if not asked:
        return "a) "
    last = re.fullmatch(r"([a-y])\)", asked[-1].line.label)
    return f"{chr(ord(last[1]) + 1)}) " if last else ""
