"""A teacher's own problem as an exercise, and its versions."""

import keyword
from collections.abc import Iterator
from contextlib import suppress
from itertools import cycle
from random import Random
from typing import Any

from nacal.language import tr
from nacal.language.notices import warn_once
from nacal.notation.system import Sistema
from nacal.problems import pages
from nacal.problems.draws import drawn
from nacal.problems.solution import Problema, read
from nacal.render.page import Page
from nacal.settings import by_rows
from nacal.teaching.exercises.answers import fault_in
from nacal.teaching.exercises.catalog import seed_of
from nacal.teaching.exercises.exercise import Exercise
from nacal.teaching.exercises.marking import Key, keys_of
from nacal.teaching.exercises.problem import AnswerForm, Task, Wording, with_eliminations
from nacal.teaching.exercises.values import Mistake

#: If one draw in 50 is still new, 500 in a row miss it once in 24,000 times.
_MOST_REPEATS_IN_A_ROW = 500
_LONGEST_TITLE = 60


class OwnProblem(Task):
    """One draw of a problem. Its answer is that of its question, or a list if it has several."""

    name = "problema"

    def __init__(self, solved: Problema) -> None:
        self.solved, self.n = solved, 0
        if not solved.respuestas:
            raise ValueError(tr("The problem asks nothing, so it is no exercise."))

    def wording(self) -> Wording:
        remarks = (
            x.statement.line.remark for x in self.solved.parts if x.statement.kind == "remark"
        )
        title = next(filter(None, remarks), tr("Problem"))[:_LONGEST_TITLE].rstrip(" .:")
        return Wording(title, "", tr("Type the answer to each part on a line of its own."))

    def identity(self) -> tuple[object, ...]:
        return self.name, self.statement().latex()

    def remade_by(self, seed: int) -> str:
        lines = "".join(f"    {line!r}\n" for line in self.solved.texto.splitlines(keepends=True))
        return f"problema(\n{lines}), semilla={seed}"

    def data(self) -> Any:
        values = tuple(self._data().values())
        return values[0] if len(values) == 1 else values

    def names(self) -> str:
        return ", ".join(self._data())

    def statement(self) -> Page:
        return pages.statements_page(self.solved.parts)

    def answer(self) -> Any:
        found = self.solved.respuestas
        return list(found) if found[1:] else found[0]

    def solution(self) -> Page:
        return pages.solution_page(self.solved.parts)

    def on_paper(self) -> Page:
        return for_paper(self.solved)

    def hint(self) -> str:
        keys = self._keys()
        templates = [key.template if key else "None" for _, key in keys]
        if not any(key for _, key in keys):
            return ""
        return f"[{', '.join(templates)}]" if keys[1:] else templates[0]

    def read(self, text: str) -> object:
        return list(filter(str.strip, text.splitlines())) if self.solved.respuestas[1:] else text

    def check(self, given: object) -> None:
        keys = self._keys()
        if not any(key for _, key in keys):
            raise Mistake(tr("This exercise cannot be marked here: compare it with the solution."))
        if not keys[1:]:
            given = [given]
        if not isinstance(given, (list, tuple)) or len(given) != len(keys):
            raise Mistake(tr("Give a list of {count} answers, one for each part.", count=len(keys)))
        marked = ((label, key, x) for (label, key), x in zip(keys, given, strict=True) if key)
        faults = [(label, y) for label, key, x in marked if (y := fault_in(x, key.check))]
        if faults:
            raise Mistake(" ".join(map(" ".join, faults)) if keys[1:] else faults[0][1])

    def praise(self) -> str:
        if unmarked := [label for label, key in self._keys() if not key]:
            sentence = tr("What can be marked here is correct. Not marked: {parts}")
            return sentence.format(parts=" ".join(unmarked))
        return super().praise()

    def form(self) -> AnswerForm:
        rows: list[list[object]] = []
        keys, asked = self._keys(), (x for x in self.solved.parts if x.solution)
        for (label, key), part in zip(keys, asked, strict=True):
            if not key or not key.boxes:
                message = tr(
                    "Moodle needs one right answer, made of real numbers, and with the seed {seed} "
                    "line {number} has another kind: {line}. Change or remove that line, or save "
                    "the sheet as .tex or .ipynb."
                )
                line = part.statement.line
                typed = line.span.typed.strip()
                raise ValueError(
                    message.format(seed=self.solved.semilla, number=line.number, line=typed)
                )
            first, *others = key.boxes
            note = [f"({key.note})"] if key.note else []
            rows.append([label if keys[1:] else "", *first, *note])
            rows += (["", *row] for row in others)
        return AnswerForm(Page(), rows)

    def _keys(self) -> list[tuple[str, Key | None]]:
        """With the label of each question, or its place among them."""
        lines = enumerate((x.statement.line for x in self.solved.parts if x.solution), 1)
        labels = [line.label or f"({k})" for k, line in lines]
        return list(zip(labels, keys_of(self.solved.parts), strict=True))

    def _data(self) -> dict[str, Any]:
        """What the statement gives, and Python can name. A name that a part finds is no datum."""
        statements = [part.statement for part in self.solved.parts]
        found = {name for x in statements if x.is_asked for name in x.names}
        data = {}
        for statement in statements:
            if statement.is_asked or not found.isdisjoint(statement.mentions()):
                found |= set(statement.names)
            for name in () if statement.kind == "draw" else statement.names:
                if name not in found and name.isidentifier() and not keyword.iskeyword(name):
                    with suppress(ValueError):  # equations that no question has given a meaning
                        data[name] = self.solved[name]
        return {name: x.copy() if isinstance(x, Sistema) else x for name, x in data.items()}


def for_paper(solved: Problema) -> Page:
    """The solution with its figures and, by rows, with the eliminations that a screen folds."""
    page = pages.illustrated_page(solved.parts)
    return with_eliminations(page) if by_rows() else page


def exercise_of(text: str, seed: int, filas: bool) -> Exercise[Any, Any]:
    """The draw of a problem that a seed gives."""
    return Exercise(OwnProblem(Problema(text, seed)), seed, filas)


def versions_of(text: str, rng: Random, filas: bool) -> Iterator[Exercise[Any, Any]]:
    """Draws that read differently, while there are any. Then the same again, in turn."""
    statements = read(text)
    is_drawn = any(x.kind == "draw" for x in statements)
    tried: set[str] = set()
    made: dict[Exercise[Any, Any], None] = {}
    repeats = 0
    while not made or (is_drawn and repeats < _MOST_REPEATS_IN_A_ROW):
        seed, repeats = seed_of(rng), repeats + 1
        if (numbers := str(drawn(statements, seed))) not in tried:
            tried.add(numbers)
            if (exercise := exercise_of(text, seed, filas)) not in made:
                made[exercise], repeats = None, 0
                yield exercise
    if is_drawn:
        message = tr("A problem has only {count} different draws, so its versions repeat.")
        warn_once(text, message.format(count=len(made)))
    yield from cycle(made)
