"""What defines a type of exercise. To add one, subclass `ExerciseType` and list it in `catalog`."""

from abc import ABCMeta, abstractmethod
from collections.abc import Callable, Sequence
from typing import Any, ClassVar, NamedTuple, SupportsIndex

import sympy

from nacal.integers.search import Dice
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.notation.work import page_of
from nacal.render.chains import shows_steps
from nacal.render.page import Branch, Page
from nacal.render.phrases import side_by_side
from nacal.render.pieces import Line, Piece
from nacal.render.results import named
from nacal.teaching.exercises.names import without_label


class Wording(NamedTuple):
    """The words of a type, in the current language. They do not depend on the data."""

    title: str
    question: str | Piece
    #: How to type the answer as one text, with a sample.
    typing: str


class Blank(NamedTuple):
    """A box for an integer."""

    value: SupportsIndex


class Quantity(NamedTuple):
    """A box for a real number: a fraction if it `is_exact`, and otherwise rounded decimals."""

    value: sympy.Expr
    is_exact: bool


class Menu(NamedTuple):
    """A choice among some words."""

    options: Sequence[str]
    right: str


class AnswerForm(NamedTuple):
    """Instructions, and a table whose cells are blanks, menus or things to show."""

    instructions: Page
    rows: Sequence[Sequence[object]]


class Task(metaclass=ABCMeta):
    """What an exercise holds, be it of a type or a teacher's own: its texts, and its marking."""

    name: ClassVar[str]
    n: int
    variant = ""

    @abstractmethod
    def wording(self) -> Wording:
        """Its title, its question and how to type the answer."""

    @abstractmethod
    def identity(self) -> tuple[object, ...]:
        """What two have in common if they are the same exercise."""

    @abstractmethod
    def remade_by(self, seed: int) -> str:
        """The arguments of `ejercicio` that make it, as Python."""

    @abstractmethod
    def data(self) -> Any:
        """A copy of the data, as a student would name them."""

    @abstractmethod
    def names(self) -> str:
        """The names of the data in a notebook."""

    @abstractmethod
    def hint(self) -> str:
        """Where a student writes the answer in a notebook, as Python; empty if none is marked."""

    @abstractmethod
    def statement(self) -> Page:
        """What is given and what is asked."""

    @abstractmethod
    def answer(self) -> Any:
        """One right answer."""

    def solution(self) -> Page:
        """The worked steps: by default, the work behind the answer."""
        return page_of(self.answer())

    @abstractmethod
    def on_paper(self) -> Page:
        """The worked steps with their figures."""

    @abstractmethod
    def read(self, text: str) -> object:
        """What `check` is given for a typed answer."""

    @abstractmethod
    def check(self, given: object) -> None:
        """Raise a `Mistake` unless `given` is right."""

    def praise(self) -> str:
        """What is said of an answer that `check` passes."""
        return tr("Correct.")

    @abstractmethod
    def form(self) -> AnswerForm:
        """Blanks for a part of the answer that is unique, as a quiz compares with a stored one."""


class ExerciseType(Task):
    """A subclass is a type of exercise, and an instance has the numbers of one of order `n`.

    Attributes
    ----------
    tables
        The numbers, as one matrix or several. `A` is the first.
    variant
        Which of the type's `variants` it is.
    """

    orders: ClassVar[range] = range(2, 7)
    #: Where a student writes the answer in a notebook, as Python.
    template: ClassVar[str] = "Matrix([[...], ...])"
    #: A pattern for the names that a typed answer may be given, as `Statement` spells them.
    #: It is `None` if the answer has several parts, whose names `check` tells apart.
    label: ClassVar[str | None] = ""

    def __init__(self, tables: Matrix | Sequence[Matrix], n: int, variant: str = "") -> None:
        self.tables = [tables] if isinstance(tables, Matrix) else list(tables)
        self.A, self.n, self.variant = self.tables[0], n, variant

    @staticmethod
    @abstractmethod
    def wording() -> Wording:
        """Its title, its question and how to type the answer."""

    @classmethod
    def variants(cls, n: int) -> Sequence[str]:
        """The forms that the question takes, if several. A sheet keeps one in all its versions."""
        return ()

    @classmethod
    @abstractmethod
    def draw(cls, dice: Dice, n: int, variant: str) -> Matrix | Sequence[Matrix]:
        """The `tables` of a candidate."""

    @abstractmethod
    def is_fair(self) -> bool:
        """Whether the steps have small numbers, and are as many as in the other variants.

        A seed must give one exercise for ever, so what this accepts may never change.
        """

    def identity(self) -> tuple[object, ...]:
        tables = (tuple(map(tuple, inner.columns(A))) for A in self.tables)
        return self.name, self.variant, *tables

    def remade_by(self, seed: int) -> str:
        return f'"{self.name}", {self.n}, semilla={seed}'

    def hint(self) -> str:
        return self.template

    def data(self) -> Any:
        return tuple(A.copy() for A in self.tables) if self.tables[1:] else self.A.copy()

    def names(self) -> str:
        return ", ".join("ABC"[: len(self.tables)])

    def question(self) -> str | Piece:
        """What is asked, if that depends on the variant."""
        return self.wording().question

    def shown(self) -> Piece:
        """The data as they are written under the question."""
        return side_by_side(*map(named, "ABC", self.tables))

    def spellings(self) -> list[Piece]:
        """The ways in which a solution may repeat the data, which paper has just above it."""
        return [self.shown()]

    def statement(self) -> Page:
        """The question, and then the data."""
        return Page().show(self.question()).show(self.shown())

    def on_paper(self) -> Page:
        from nacal.teaching.exercises.scenes import scene_of

        page = Page().show(self.solution())
        if scene := scene_of(self):
            page.lines.append(scene)
        return page

    def read(self, text: str) -> object:
        """What `check` is given for a typed answer: by default, the text without its `label`."""
        if self.label is None:
            return text
        return without_label(text, self.label, self.names().split(", "))

    def __setstate__(self, state: dict[str, Any]) -> None:
        if "_A" in state:  # version 1.0 pickled a whole exercise under the class of its type
            from nacal.teaching.exercises.exercise import Exercise

            state = vars(Exercise(type(self)(state["_A"], state["orden"]), state["semilla"]))
            object.__setattr__(self, "__class__", Exercise)
        vars(self).update(state)


def blanks_of(A: Matrix, given: Callable[[int, int], bool] | None = None) -> list[list[object]]:
    """A blank for each entry of an integer matrix, but for the ``(i, j)`` that are `given`."""
    return [
        [x if given and given(i, j) else Blank(x) for j, x in enumerate(row, 1)]
        for i, row in enumerate(~A, 1)
    ]


def with_eliminations(page: Page) -> Page:
    """`page`, with each elimination that hangs on a line set out under it.

    Paper cannot be unfolded, and a marker needs those steps. Arithmetic that anyone can redo, such
    as a product or the expansion of a determinant, stays folded.
    """
    opened = Page()
    for line in page.lines:
        if not isinstance(line, Branch):
            opened.lines.append(line)
            continue
        eliminations = {why: work for why in line.reasons if shows_steps(work := why())}
        folded = [why for why in line.reasons if why not in eliminations]
        opened.lines.append(Branch(Line(*line.items), folded))
        for work in eliminations.values():
            opened.lines += (Branch(x, getattr(x, "reasons", []), depth=1) for x in work.lines)
    return opened
