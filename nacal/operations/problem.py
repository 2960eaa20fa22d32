"""An operation with the text of its fields: read it, solve it, and say what went wrong."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from nacal.errors import NoExiste
from nacal.language import quoted, tr
from nacal.language.notices import noted
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.notation.system import Sistema
from nacal.operations.fields import Chosen, Input
from nacal.operations.kinds import KINDS, Equations, whole
from nacal.operations.operation import Operation, Solution
from nacal.readers.equations import is_coordinate
from nacal.readers.parser import parse
from nacal.readers.source import Source, share_values, unused_values
from nacal.readers.stated import assignments
from nacal.readers.tokens import tokens
from nacal.readers.tree import Tree
from nacal.render.chains import with_modulus
from nacal.render.page import Page
from nacal.scalars.fields import checked_modulus

#: Past this many rows or columns nobody reads the steps, and they can take minutes.
MOST_LINES_WITH_STEPS = 20
#: Past these, so can the answer.
MOST_LINES = 100
MOST_PARAMETERS = 25


class FieldError(ValueError):
    """The input or the option named `field` cannot be read."""

    field = ""


class Problem:
    """An operation and its `fields`: text, which is never a path, or a `Source` for an input.

    A field that is empty is not given, nor is a flag that is ``0``. Messages speak of commands
    if `in_terminal`.

    Attributes
    ----------
    notices
        What the reader should be told. They may explain an error, too.
    suggested
        The operation that a notice or an error points to, if any.
    parameters
        The names of those that are left in its inputs.

    Examples
    --------
    >>> from nacal.operations import operations
    >>> Problem(operations()['inversa'], {'input': '1 2; 3 4', 'modulo': '5'}).solve().reusable()
    {'A^-1': '3 1; 4 2'}
    """

    def __init__(
        self, operation: Operation, fields: Mapping[str, str | Source], *, in_terminal: bool = False
    ) -> None:
        self.operation, self.fields, self.in_terminal = operation, fields, in_terminal
        self.notices: list[str] = []
        self.suggested = ""
        self.parameters: set[str] = set()
        self._lines = 0

    def preview(self, name: str) -> Page:
        """One input, as it is understood."""
        [wanted] = (given for given in self.operation.inputs if given.name == name)
        chosen = self._chosen()
        value = self._read(wanted, self._sources(chosen), chosen)
        return value.page() if hasattr(value, "page") else Page().show(value)

    def solve(self, *, steps: bool = True, in_full: bool = False) -> Solution:
        """The solution, which has no work unless `steps` are wanted and could be read.

        `in_full`, it is the row's `answer`: by cases, perhaps a "no", and with what goes with it.
        """
        operation, chosen = self.operation, self._chosen()
        solve, sources = operation.solve, self._sources(chosen)
        if in_full:
            solve = replace(operation, solve=operation.in_full or solve).answer
        passed = (o.name for o in operation.options if o.for_solver and o.name in chosen)
        with noted(self.notices):
            values = [self._read(given, sources, chosen) for given in operation.inputs]
            self._tell(*unused_values(list(sources.values())))
            solution = solve(*values, **{name: chosen[name] for name in passed})
        solution = solution.drawn_as(operation.name, *values)
        if isinstance(solution.value, NoExiste):
            solution = solution._replace(answer=self.cause(solution.value))
        if steps and self._lines > MOST_LINES_WITH_STEPS:
            steps = False
            self._tell(
                tr("Steps are left out past {limit} rows or columns.", limit=MOST_LINES_WITH_STEPS)
            )
        if (solution.assumed or solution.work_assumes) and operation.by_cases:
            other = self._suggest(operation.by_cases)
            self._tell(tr("For every value of the parameters, use {other}.", other=other))
        if (work := solution.work) and (modulus := chosen.get("modulo")):
            solution = solution._replace(work=lambda: with_modulus(work(), modulus))
        return solution if steps else solution._replace(work=None)

    def cause(self, error: Exception) -> str:
        """What to say of any exception."""
        if "forma_jordan" not in (said := cause(error)):
            return said
        return said.replace("forma_jordan", self._suggest("jordan"))

    def work_behind(self, error: Exception) -> Page | None:
        """The steps that lead to a mathematical "no", such as that a matrix is singular."""
        work = getattr(error, "work", None)
        return work() if work and self._lines <= MOST_LINES_WITH_STEPS else None

    def _chosen(self) -> Chosen:
        chosen: dict[str, object] = {}
        for option in self.operation.options:
            text = str(self.fields.get(option.name, ""))
            if text and (option.kind, text) != ("flag", "0"):
                with _blaming(option.name):
                    value: object = whole(text, option.label) if option.kind == "integer" else text
                    value = checked_modulus(value) if option.name == "modulo" else value
                    value = _values(text) if option.name == "para" else value
                chosen[option.name] = option.kind == "flag" or value
        return chosen

    def _read(self, wanted: Input, sources: Mapping[str, Source], chosen: Chosen) -> object:
        if (source := sources.get(wanted.name)) is None:
            return None
        with _blaming(wanted.name):
            try:
                value = KINDS[wanted.kind](source, chosen)
            finally:
                self._tell(*source.notices)
            if isinstance(value, Sistema):
                self._check_size(inner.matrix(inner.columns(value)))
            for A in getattr(value, "matrices", list)():
                self._check_size(A)
        self.parameters |= _parameters(value)
        return value

    def _sources(self, chosen: Chosen) -> dict[str, Source]:
        """Each input that is given or needed. A value such as m = 2 holds in all of them."""
        sources: dict[str, Source] = {}
        for wanted in self.operation.inputs:
            takes_values = wanted.kind == "named matrices" and "para" in chosen
            if (given := self.fields.get(wanted.name, "")) or not wanted.optional or takes_values:
                with _blaming(wanted.name):
                    sources[wanted.name] = Source(given) if isinstance(given, str) else given
        data = [
            sources[x.name] for x in self.operation.inputs if x.name in sources and x.kind != "text"
        ]
        share_values(data)
        if values := chosen.get("para"):
            for source in sources.values():
                with _blaming("para"):
                    for name in values.keys() & (source.stated() if source in data else ()):
                        raise ValueError(tr("{name} is given twice.", name=name))
                source.shared = (source.shared or {}) | values
        return sources

    def _check_size(self, A: Matrix) -> None:
        self._lines = max(self._lines, A.m, A.n)
        if max(A.m, A.n) > MOST_LINES or len(inner.parameters(A)) > MOST_PARAMETERS:
            raise ValueError(
                tr(
                    "The matrix is past {limit} of {lines} rows or columns and {parameters} "
                    "parameters.",
                    limit=tr("the command line's limit") if self.in_terminal else tr("the limit"),
                    lines=MOST_LINES,
                    parameters=MOST_PARAMETERS,
                )
            )

    def _tell(self, *notices: str) -> None:
        self.notices += [notice for notice in dict.fromkeys(notices) if notice not in self.notices]

    def _suggest(self, name: str) -> str:
        from nacal.operations import operations

        self.suggested = name
        return f"nacal {name}" if self.in_terminal else f"«{operations()[name].title}»"


def cause(error: Exception) -> str:
    """An exception in one sentence for the user."""
    if isinstance(error, (MemoryError, RecursionError)):
        return tr("The problem is too large for this computer.")
    if isinstance(error, (ValueError, ArithmeticError, OSError)):
        return str(error)
    return tr("This is a fault in nacal; please report it: {error}", error=quoted(error))


def _parameters(value: Any) -> set[str]:
    """Those of a matrix, of vectors, of a system, of a figure or of named matrices."""
    if isinstance(value, Equations):
        return _parameters(value.A) | _parameters(value.b)
    if isinstance(value, Sistema):
        return {x.name for x in inner.parameters(inner.matrix(inner.columns(value)))}
    parts = [value.v, *value.direcciones] if hasattr(value, "direcciones") else []
    return set().union(*map(_parameters, parts or getattr(value, "matrices", list)()))


def _values(text: str) -> dict[str, Tree]:
    """Those that the option `para` gives to the parameters."""
    parts = assignments(Source(text).text)
    if not parts or any(not name.islower() or is_coordinate(name) for name, _ in parts):
        raise ValueError(tr("Give each parameter with its value, as in a = 2, b = 1/3."))
    values: dict[str, Tree] = {}
    for name, value in parts:
        if name in values:
            raise ValueError(tr("{name} is given twice.", name=name))
        Source(value).formula()  # so that this field is blamed, and not an input
        values[name] = parse(tokens(value, "always"))
    return values


@contextmanager
def _blaming(field: str) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        blamed = FieldError(*error.args)
        blamed.field = field
        raise blamed from error
