"""A student's own work on one part of a problem: some steps, an answer, or both."""

import re
from collections.abc import Iterator

from nacal.language import tr
from nacal.problems import pages
from nacal.problems.solution import read
from nacal.problems.solving import Part
from nacal.problems.statement import Statement
from nacal.readers.arrays import is_array, letters_in
from nacal.readers.equations import is_coordinate
from nacal.readers.tree import Tree
from nacal.render.page import Page
from nacal.teaching.exercises.answers import UNREADABLE, fault_in
from nacal.teaching.exercises.marking import Key, keys_of
from nacal.teaching.exercises.values import Mistake
from nacal.web.inputs import typed_letters
from nacal.web.pages import Reply, written
from nacal.web.problems import Sitting, bare_cause, solved


def check_working(text: str, seed: str, index: int, working: str) -> Reply:
    """The verdict on each step, and the mark of the answer. Work that is right may not be done."""
    if not working.strip():
        raise ValueError(tr("There is no answer yet."))
    sitting = solved(text, seed)
    *_, asked = parts = sitting.parts[: index + 1]
    key = keys_of(parts)[-1]
    joined = re.sub(r"\s*\n\s*(?=[=~])|(?<=[=~])\s*\n\s*", " ", working.strip())
    lines = list(filter(str.strip, joined.splitlines()))
    lines, mark = _without_answer(lines, asked, key) if key else (lines, None)
    steps = _claims(sitting, index, lines)
    page, is_right = Page(), True
    for step in steps:
        is_right &= _judged(step, parts, page)
    if mark:
        page.show(str(mark))
        is_right = is_done = is_right and not isinstance(mark, Mistake)
    else:
        is_done = is_right and _is_done([step.statement for step in steps], asked, key)
    if is_right and not is_done:
        page.say(
            tr("These lines are true, but they do not reach the answer yet.")
            if key
            else tr("Only these lines are checked. Compare your answer with the solution.")
        )
    return {"page": written(page), "isRight": is_right, "isDone": is_done}


def _without_answer(
    lines: list[str], asked: Part, key: Key
) -> tuple[list[str], str | Mistake | None]:
    """The lines that are steps, and the mark of the answer after them, if there is one."""
    names = typed_letters(asked.scope.definitions)
    for k, line in enumerate(lines):
        rest = "\n".join(lines[k:])
        # An answer may have an = too, as in x + y = 1 and in m = 2, but it names none of the data.
        is_stated = any(map(str.islower, rest)) and not any(name in rest for name in names)
        is_bare = k == 0 and "=" not in rest
        if "~" not in rest and (is_bare or (is_stated and "=" in line)):
            try:
                key.check(rest.strip())
            except Mistake as mistake:
                return lines[:k], mistake
            except UNREADABLE:
                if is_bare:
                    raise
            else:
                return lines[:k], tr("Correct.")
    return lines, None


def _claims(sitting: Sitting, index: int, lines: list[str]) -> list[Part]:
    """Each line as a claim, made just after that part and with its values."""
    if not lines:
        return []
    *earlier, asked = (part.statement for part in sitting.parts[: index + 1])
    before = asked.span.source[: asked.line.span.end] + "\n"
    text = before + "\n".join(line.rstrip("? ") + "?" for line in lines)
    typed = (x for x in read(text) if x.line.span.start >= len(before))
    given = asked.values or {}
    own = [x._replace(values={**given, **x.values} if x.values else asked.values) for x in typed]
    claims = Sitting([*earlier, asked, *own], sitting.solver.drawn, True).parts[index + 1 :]
    if errors := [part.statement.error for part in claims if part.statement.error]:
        raise ValueError(bare_cause(errors[0]))
    if not claims or not all(map(_claims_something, claims)):
        raise ValueError(tr("That cannot be marked: join your steps with = or with ~."))
    return claims


def _claims_something(part: Part) -> bool:
    """Unlike ``x = 1``, which is an answer of a kind that cannot be marked."""
    free = part.statement.mentions().difference(part.scope.definitions)
    return part.statement.kind == "claim" and not any(map(is_coordinate, free))


def _judged(step: Part, parts: list[Part], page: Page) -> bool:
    """Whether a step is right, which is added to `page`. One that looks like a slip is not."""
    assert step.solution
    verdict = step.solution.value
    page.show(pages.statement_page(step))
    if _is_the_equation(step, parts[-1]):
        page.say(tr("That holds exactly at the values that are asked for."))
        return True
    page.show(pages.answer_page(step))
    if not verdict:
        answered = zip((x.statement for x in parts if x.solution), keys_of(parts), strict=True)
        chosen = {
            name for x, key in answered if x.kind == "question" and not key for name in x.names
        }
        if names := ", ".join(typed_letters(chosen & step.statement.mentions())):
            page.say(tr("That is with the {names} found here. Another may be right.", names=names))
    is_doubted = isinstance(verdict, Exception) or getattr(verdict, "dudoso", None)
    return bool(verdict) and not is_doubted


def _is_the_equation(step: Part, asked: Part) -> bool:
    """Whether it is like ``|A| = m - 6 = 0``, whose last link is solved by the values asked for."""
    assert step.solution and asked.solution
    sides, verdict = _sides(step.statement), step.solution.value
    wanted = getattr(asked.solution.value, "condicion", None)
    fails_last = getattr(verdict, "paso", None) == len(sides) - 1 and not letters_in(sides[-1])
    is_sought = asked.statement.kind == "unknowns" and bool(getattr(wanted, "free_symbols", None))
    return is_sought and fails_last and getattr(verdict, "condicion", None) == wanted


def _is_done(steps: list[Statement], asked: Part, key: Key | None) -> bool:
    """Whether true steps reach the answer. Those that get nowhere, as 1 = 1 does, are refused."""
    # In A = A every side is typed alike.
    steps = [x for x in steps if len({"".join(y.span.typed.split()) for y in _sides(x)}) != 1]
    if key and not all(fault_in(x, key.check) for x in _answers_in(steps, asked)):
        return True
    if not any(x.mentions() or any(map(is_array, x.expressions())) for x in steps):
        raise ValueError(tr("That is true, but it is no step towards the answer."))
    return False


def _answers_in(steps: list[Statement], asked: Part) -> Iterator[str]:
    """What may be meant as the answer: where a chain ends, or the values that were tried."""
    for sides in filter(None, map(_sides, steps)):
        if letters_in(sides[-1]).isdisjoint(asked.scope.definitions):
            yield sides[-1].span.typed
    tried = (pair for x in steps for pair in (x.values or {}).items())
    yield ", ".join(f"{x} = {tree.span.typed}" for x, tree in tried if x in asked.statement.names)


def _sides(claim: Statement) -> tuple[Tree, ...]:
    """Those of a chain with = or ~; none for any other claim."""
    match claim.conditions:
        case [Tree(parts=parts, signs=[_, *signs])] if set(signs) <= {"=", "~"}:
            return parts
    return ()
