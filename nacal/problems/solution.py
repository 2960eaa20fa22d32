"""What `problema` gives, and how its solution is set out."""

from __future__ import annotations

import warnings
from functools import partial
from typing import TYPE_CHECKING, Any

from nacal.course import SubEspacio
from nacal.language import idioma, tr
from nacal.language.notices import noted
from nacal.notation.work import Worked, worked
from nacal.problems import pages
from nacal.problems.claims import Verdict
from nacal.problems.draws import drawn
from nacal.problems.entry import problema
from nacal.problems.grammar import statements_of
from nacal.problems.inputs import converted, figure_named, is_space, is_system, linear_map
from nacal.problems.scope import Scope, Thing
from nacal.problems.solving import Part, Solver, evaluation_in
from nacal.problems.statement import Statement
from nacal.problems.typed import Function, Relations, Typed
from nacal.problems.unknowns import ParameterValues
from nacal.readers.letters import standard_name
from nacal.render.page import Page
from nacal.settings import estilo

if TYPE_CHECKING:
    from nacal.render.scenes.scene import Scene


class Problema(Worked):
    """What `problema` gives. It displays as one worked solution, and ``p['Q']`` is a named value.

    Attributes
    ----------
    respuestas
        The answer to each question, in order.
    texto, semilla
        What makes it again.
    notices
        What was read in one way and could mean another.
    """

    def __init__(self, text: str, seed: int) -> None:
        self.texto, self.semilla = text, seed
        self.notices: list[str] = []
        with noted(self.notices):
            parts, self._scope = self._solved()
        self._parts = {(idioma(), str(estilo())): parts}
        self.respuestas = [_answer_of(part) for part in parts if part.solution]
        for k, x in enumerate(self.respuestas):
            if isinstance(x, (Verdict, ParameterValues)):  # no function of the package makes these
                worked(x, partial(self._work_of_answer, k), assumed=x.supuestos)
        worked(self, self._piece, assumed=())

    @property
    def parts(self) -> list[Part]:
        """Each statement with its solution, in the language and the style in force."""
        if (settings := (idioma(), str(estilo()))) not in self._parts:
            with warnings.catch_warnings(action="ignore"):
                self._parts[settings], _ = self._solved()
        return self._parts[settings]

    @property
    def figuras(self) -> list[Scene]:
        """The figure of each part that has one. A notebook shows it as a picture.

        Examples
        --------
        >>> len(problema('P(1, 2, 3)\\nπ: z = 0\\nd(P, π)\\n2 + 2').figuras)
        1
        """
        from nacal.problems.figures import scene_of

        return [scene for part in self.parts if (scene := scene_of(part))]

    def __getitem__(self, name: str) -> Any:
        stem = name.rstrip("'")
        name = standard_name(stem) + name[len(stem) :]
        if name in self._scope.numbers:
            return self._scope.numbers[name]
        if name not in self._scope.definitions:
            raise KeyError(tr("The problem gives no value to {name}.", name=name))
        return _public(evaluation_in(self._scope).named(name))

    def __reduce__(self) -> tuple[object, ...]:
        return partial(problema, semilla=self.semilla), (self.texto,)

    def __repr__(self) -> str:
        return self._piece().plain()

    def _solved(self) -> tuple[list[Part], Scope]:
        statements = read(self.texto)
        if error := next((x.error for x in statements if x.error), None):
            raise error
        solver = Solver(drawn(statements, self.semilla))
        return list(map(solver.part, statements)), solver.scope

    def _work_of_answer(self, k: int) -> Page:
        solution = [part.solution for part in self.parts if part.solution][k]
        return solution._replace(assumed=()).page()

    def _piece(self) -> Page:
        return pages.solution_page(self.parts)

    def _displayed(self) -> Page:
        return self._piece()


def _answer_of(part: Part) -> Any:
    """The value of a question, which may be just the name of some equations."""
    assert part.solution
    if not isinstance(x := part.solution.value, Typed):
        return x
    asked = part.statement.trees[0].walk()
    name = next((y.text for y in asked if y.is_name(*part.scope.definitions)), "")
    try:
        return _public(Thing(x, x.tree, name))
    except ValueError:  # as for a map that is not linear
        return x.tree.span.typed


def _public(thing: Thing) -> Any:
    """Its value, with a formula or some equations as what they stand for."""
    if isinstance(x := thing.value, Function):
        return linear_map(x) or x.read("polynomial").value
    if isinstance(x, Relations):
        if is_space(thing):
            return SubEspacio(converted(thing, "vectors"))
        return tuple(x.system()) if is_system(thing) else figure_named(thing)
    return x


def read(text: str) -> list[Statement]:
    """The statements of a text. Those that cannot be read hold their error."""
    statements = statements_of(text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n"))
    if not statements:
        raise ValueError(tr("There is nothing to read: the input is empty."))
    return statements
