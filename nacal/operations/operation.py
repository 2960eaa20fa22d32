"""A row of the table, and what solving it gives."""

import re
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple

import sympy

from nacal.course import SubEspacio
from nacal.course.number_result import Valued
from nacal.errors import NoExiste
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.notation.work import Worked, page_of
from nacal.operations.fields import Input, Option
from nacal.operations.scenes import DRAWERS, scene_of
from nacal.readers.source import text_of
from nacal.render.chains import with_assumptions
from nacal.render.output import displayed, output_to
from nacal.render.page import Page
from nacal.render.phrases import listed

if TYPE_CHECKING:
    from nacal.render.scenes.scene import Scene

_NAME = re.compile(r" *([^,[]+?)(?: \[(.+?)\])?(?:,|$)")


class Solution(NamedTuple):
    """The steps, to be worked out only if they are shown, and an answer with its conditions.

    `heading` leads from the steps to the answer. It is empty if the steps end with the answer.
    `results` names the parts of the answer that another problem may start from.
    `work_assumes` is true if the steps state conditions of their own.
    `value` is what the Python function gives, to compute with or to draw.
    `stated` holds the conditions that the answer itself displays.
    `draw` makes its `scene`.
    """

    work: Callable[[], Page] | None
    heading: str
    answer: object
    assumed: Sequence[sympy.Expr] = ()
    results: Mapping[str, Matrix | Vector] = {}
    work_assumes: bool = False
    value: Any = None
    stated: Sequence[sympy.Expr] = ()
    draw: "Callable[[], Scene | None] | None" = None

    @property
    def scene(self) -> "Scene | None":
        """Its figure, made now. There is none in four dimensions, say, or with two parameters."""
        try:
            with warnings.catch_warnings(action="ignore"):
                return self.draw() if self.draw else None
        except (ValueError, TypeError, ArithmeticError, LookupError, NotImplementedError):
            return None

    def drawn_as(self, name: str, *inputs: object) -> "Solution":
        """It, with the figure that the row of that name makes of some inputs."""
        draw = partial(scene_of, name, inputs, self.value)
        return self._replace(draw=draw) if name in DRAWERS else self

    @property
    def relies_on(self) -> list[sympy.Expr]:
        """All that the value assumes, whichever page says it."""
        own = getattr(self.value, "supuestos", ())
        return list(dict.fromkeys([*self.assumed, *self.stated, *own]))

    def answer_page(self) -> Page:
        """The answer, and what it assumes."""
        return with_assumptions(Page().show(self.answer), self.assumed)

    def page(self) -> Page:
        """The steps, if there are any, and then the answer."""
        if not self.work:
            return self.answer_page()
        page = Page().show(self.work())
        return page.show(self.heading).show(self.answer_page()) if self.heading else page

    def after(self, opening: Page) -> "Solution":
        """It, with some lines before its steps."""
        work = self.work or Page
        return self._replace(work=lambda: Page().show(opening).show(work()))

    def reusable(self) -> dict[str, str]:
        """The text of each of the results that can be typed."""
        return {name: text for name, x in self.results.items() if (text := text_of(x))}


def solved(result: Worked, answer: object = None, **results: Matrix | Vector) -> Solution:
    """The solution of a result whose work ends with its answer, which by default is its display."""
    work, value = partial(page_of, result), result.valor if isinstance(result, Valued) else result
    if answer is None:
        return Solution(work, "", displayed(result), (), results, False, value, result.supuestos)
    return Solution(work, "", answer, result.supuestos, results, value=value)


def later(path: str) -> Callable[..., Any]:
    """A function such as ``"metric.qr"``, whose module is imported when it is first called."""
    module, _, name = f"nacal.{path}".rpartition(".")
    return lambda *data, **options: getattr(import_module(module), name)(*data, **options)


def calling(path: str, *results: str) -> Callable[..., Solution]:
    """A solver that calls such a function. One result is its value, and several its attributes."""

    def solve(*data: object, **options: object) -> Solution:
        value = later(path)(*data, **options)
        return solved(value, **{x: getattr(value, x) if results[1:] else value for x in results})

    return solve


def found(
    value: object, page: Page, answer: object = None, assumed: Sequence[sympy.Expr] = ()
) -> Solution:
    """The solution of a bare value, from a few lines that end with it."""
    work = partial(with_assumptions, page, assumed)
    return Solution(work, "", value if answer is None else answer, assumed, value=value)


def of_subspace(U: SubEspacio) -> Solution:
    """The solution whose answer is the dimension and a basis."""
    answer = Page().say(tr("It holds only zero, and its dimension is 0."))
    if U.dim:
        sentence = tr("Its dimension is {dim}, and a basis is {basis}")
        answer = Page().say(sentence, dim=U.dim, basis=listed(U.base))
    return solved(U, answer)


def in_parts(parts: Mapping[str, Worked], closing: Page) -> Solution:
    """Several results, each under its heading, and what follows from them."""
    answer = Page()
    for heading, result in parts.items():
        answer.show(heading).show(displayed(result))

    def work() -> Page:
        page = Page()
        for heading, result in parts.items():
            page.show(heading).show(page_of(result))
        return page.show(closing)

    return Solution(work, "", answer.show(closing))


def refused(no: NoExiste) -> Solution:
    """A mathematical "no" as an answer, after the work that leads to it. It is the value too."""
    return Solution(no.work, tr("The answer:"), str(no), value=no)


def shown_by(function: Callable[..., object], *data: object) -> Page:
    """What a function displays with ``rep=1``, when its result is a bare value that has no work."""
    page = Page()
    with output_to(page.show):
        function(*data, rep=1)
    return page


@dataclass(frozen=True)
class Operation:
    """Something to work out. Links hold its name and those of its fields, so they never change.

    `solve` takes the value of each input by position, and by keyword each option that is for it.
    `example` is the text of some fields. `by_cases` names the operation that assumes nothing.
    `cases` is a solver that assumes nothing, and `in_full` one that adds what a student asks next.
    A row that only picks a part of another's work has `is_listed` false: it is found by name.
    `known_as` lists its everyday names in both languages, each with any flags that it implies:
    ``"escalonar, rref [filas reducida]"``.
    """

    name: str
    english: str
    title: str
    summary: str
    solve: Callable[..., Solution]
    _: KW_ONLY
    group: str
    inputs: list[Input]
    options: list[Option]
    example: dict[str, str]
    lesson: str
    by_cases: str = ""
    cases: Callable[..., Solution | None] | None = None
    in_full: Callable[..., Solution] | None = None
    is_listed: bool = True
    known_as: str = ""

    def answer(self, *values: Any, **options: Any) -> Solution:
        """As `solve`, but by cases where it can be, and a mathematical "no" is an answer too."""
        try:
            solution = self._discussed(*values, **options) or self.solve(*values, **options)
        except NoExiste as no:
            solution = refused(no)
        return solution.drawn_as(self.name, *values)

    def _discussed(self, *values: Any, **options: Any) -> Solution | None:
        try:
            return self.cases(*values, **options) if self.cases else None
        except NoExiste:
            raise
        except ValueError:  # past what can be discussed, `solve` says what it assumes
            return None

    @property
    def words(self) -> tuple[str, ...]:
        """Its everyday names."""
        return tuple(name for name, _ in _NAME.findall(self.known_as))

    @property
    def presets(self) -> dict[str, tuple[str, ...]]:
        """The flags that some of those names imply."""
        return {name: tuple(flags.split()) for name, flags in _NAME.findall(self.known_as) if flags}
