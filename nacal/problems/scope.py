"""What the names of a problem stand for at one of its lines."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from types import MappingProxyType
from typing import Any, Literal, NamedTuple, TypeAlias

import sympy

from nacal.operations.operation import Solution
from nacal.problems.statement import Statement
from nacal.readers.tree import Tree

Numbers: TypeAlias = Mapping[str, sympy.Expr]
NO_NUMBERS: Numbers = MappingProxyType({})
Sort: TypeAlias = Literal["matrix", "vector", "point", "figure", ""]


class Thing(NamedTuple):
    """A value, with the tree that gave it, its name if it has one, and what it assumes."""

    value: Any
    tree: Tree
    name: str = ""
    assumed: Sequence[sympy.Expr] = ()


class Definition(NamedTuple):
    """The statement that gave a name its value, the names known to it, and its own "para".

    A `value` stands in while the statement is still being solved, as a general point does.
    """

    statement: Statement
    known: Mapping[str, "Definition"]
    own: Numbers = NO_NUMBERS
    value: Any = None


@dataclass
class Memory:
    """What all the scopes of a problem share. Results are kept by `Scope.key`."""

    solutions: dict[object, Solution] = field(default_factory=dict)
    things: dict[object, dict[str, Thing]] = field(default_factory=dict)
    operators: dict[object, bool] = field(default_factory=dict)
    sorts: dict[str, Sort] = field(default_factory=dict)
    drawn: dict[str, sympy.Expr] = field(default_factory=dict)


@dataclass(frozen=True)
class Scope:
    """A name keeps its definition and not its value, so "for m = 2" works it out anew.

    Putting 2 into a result would be wrong just where it matters: at a special value.

    Attributes
    ----------
    numbers
        The parameters that have a value.
    divisors
        What each of those values divides by, as it was typed.
    dimension
        The length of the first vector of the problem.
    facts
        The statements of that kind so far.
    """

    definitions: Mapping[str, Definition] = field(default_factory=dict)
    numbers: Numbers = field(default_factory=dict)
    divisors: Mapping[str, Sequence[sympy.Expr]] = field(default_factory=dict)
    dimension: int | None = None
    facts: tuple[Statement, ...] = ()
    memory: Memory = field(default_factory=Memory)

    def key(self, statement: Statement) -> object:
        """What the result of a statement depends on."""
        return statement.span.start, statement.trees, frozenset(self.numbers.items())

    def sorts(self, *names: str) -> set[Sort]:
        """Those of some names, or of all."""
        return {self.memory.sorts.get(name, "") for name in names or self.definitions}

    def latest_data(self) -> list[str]:
        """The names that are given and not asked for, the last first."""
        return [x for x, given in self.definitions.items() if not given.statement.is_asked][::-1]

    def defining(
        self, statement: Statement, own: Numbers = NO_NUMBERS, value: Any = None
    ) -> "Scope":
        """With the names of a statement."""
        made = dict.fromkeys(statement.names, Definition(statement, self.definitions, own, value))
        freed = self.without(*made)
        return replace(freed, definitions={**freed.definitions, **made})

    def at(self, values: Numbers) -> "Scope":
        """With values for some parameters, which other values may hold."""
        symbols = {sympy.Symbol(name): value for name, value in values.items()}
        numbers = {name: x.xreplace(symbols) for name, x in self.numbers.items()}
        return replace(self.without(*values), numbers={**numbers, **values})

    def without(self, *names: str) -> "Scope":
        """With those names free again, as unknowns are."""
        return replace(
            self,
            definitions={k: x for k, x in self.definitions.items() if k not in names},
            numbers={k: x for k, x in self.numbers.items() if k not in names},
            divisors={k: x for k, x in self.divisors.items() if k not in names},
        )

    def around(self, definition: Definition) -> "Scope":
        """That of a definition, with the values that are in force here and then its own."""
        known = {k: x for k, x in definition.known.items() if k not in self.numbers}
        return replace(self, definitions=known).at(definition.own)
