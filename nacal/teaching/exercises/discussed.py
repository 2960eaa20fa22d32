"""What the exercises that are answered case by case have in common."""

from abc import abstractmethod
from functools import cached_property
from itertools import pairwise

import sympy

from nacal.language import tr
from nacal.render.page import Page
from nacal.render.pieces import EQUALS, Formula, Row
from nacal.teaching.exercises import cases
from nacal.teaching.exercises.answers import Mistake
from nacal.teaching.exercises.cases import Cases
from nacal.teaching.exercises.problem import AnswerForm, Blank, ExerciseType, Menu
from nacal.teaching.exercises.real_line import a, between
from nacal.teaching.exercises.vocabulary import Vocabulary


class Discussed(ExerciseType):
    """An exercise whose answer gives a kind to each value of a. The special ones are integers."""

    label = None

    @abstractmethod
    def vocabulary(self) -> Vocabulary:
        """The kinds."""

    def missing(self) -> str:
        """The message for an answer that overlooks a special value."""
        return tr("A special value of a is missing.")

    @cached_property
    def right(self) -> Cases:
        """The right answer."""
        return cases.read(self.answer(), self.vocabulary())

    def special_values(self) -> list[sympy.Expr]:
        """Those that a student has to look at, in increasing order."""
        return sorted(set(self.right.values))

    def has_intervals(self) -> bool:
        """Whether the values that are not special are of more than one kind."""
        right = self.right
        return len({min(right.kinds_at(x)) for x in between(right.values)}) > 1

    def check(self, given: object) -> None:
        claimed, right = cases.read(given, self.vocabulary()), self.right
        special = list(dict.fromkeys(claimed.values + right.values))
        general = claimed.kinds_elsewhere()
        if len(general) == 1 and general != right.kinds_elsewhere() and not self.has_intervals():
            raise Mistake(tr("The answer is wrong for the general value of a."))
        for value in special + between(special):
            if (kinds := claimed.kinds_at(value)) == right.kinds_at(value):
                continue
            if not kinds:
                raise Mistake(tr("Your cases do not cover every value of a."))
            if len(kinds) > 1:
                raise Mistake(tr("Your cases say two things for a = {value}.", value=value))
            if value in right.values and value not in claimed.values:
                raise Mistake(self.missing())
            raise Mistake(tr("The answer is wrong for a = {value}.", value=value))

    def form(self) -> AnswerForm:
        right, said, values = self.right, self.vocabulary().said, self.special_values()

        def menu(value: sympy.Expr) -> Menu:
            return Menu(list(said.values()), said[min(right.kinds_at(value))])

        page = Page().say(tr("Enter the special values in increasing order."))
        if not self.has_intervals():
            rows = [[Row(a, EQUALS), Blank(x), menu(x)] for x in values]
            return AnswerForm(page, [*rows, [tr("Otherwise"), "", menu(between(values)[0])]])
        names = [f"a_{k}" for k in range(1, len(values) + 1)]
        intervals = zip(_intervals(names), between(values), strict=True)
        rows = [[Formula(interval), "", menu(x)] for interval, x in intervals]
        for k, (name, x) in enumerate(zip(names, values, strict=True)):
            rows.insert(2 * k + 1, [Formula(f"a={name}="), Blank(x), menu(x)])
        return AnswerForm(page, rows)


def _intervals(ends: list[str]) -> list[str]:
    inside = (f"{low} < a < {high}" for low, high in pairwise(ends))
    return [f"a < {ends[0]}", *inside, f"a > {ends[-1]}"]
