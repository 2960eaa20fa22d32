"""Some text or a file, read as a matrix, a system, some vectors, a figure or a formula."""

from collections.abc import Callable, Container, Sequence
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO, TypeVar

import sympy

from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.readers import arrays, equations, figures, files, functions, market, workbook
from nacal.readers.arrays import Array, Arrays
from nacal.readers.dialects import as_typed
from nacal.readers.equations import UsualUnknowns, is_coordinate
from nacal.readers.grid import CUT, Grid
from nacal.readers.letters import UNKNOWN_LETTERS, Lexicon
from nacal.readers.parser import is_table, parse
from nacal.readers.stated import give, ranging, set_aside
from nacal.readers.tables import Table, has_equations
from nacal.readers.tokens import split as split_at
from nacal.readers.tokens import tokens
from nacal.readers.tree import Tree, cause_of

System = tuple[Matrix, Vector, list[sympy.Symbol]]
Read = TypeVar("Read")


class Source:
    """Some text, a file or a stream, ready to be read as whatever is wanted.

    `suffix`, such as ``.csv``, is that of the file that a stream comes from.

    Attributes
    ----------
    text
        What it holds, in plain characters.
    notices
        What the reader should be told about how it was read.
    shared
        The values of parameters that any input of the same problem states, if there are several.
    given
        The values that a problem already has for some names. A vector is an `Array` of one row.
    used
        The letters whose values have been put in.
    """

    def __init__(self, given: str | Path | BinaryIO, suffix: str = "") -> None:
        self.notices: list[str] = []
        self.shared: dict[str, Tree] | None = None
        self.given: dict[str, sympy.Expr | Array] = {}
        self.used: set[str] = set()
        self._typed = given if isinstance(given, str) else ""
        self._cells: Grid | None = None
        self._suffix = (given.suffix if isinstance(given, Path) else suffix).lower()
        if isinstance(given, str):
            self.text = as_typed(given)
        elif workbook.is_workbook(data := files.bytes_of(given)):
            self._cells = Grid(workbook.rows_of(data, self.notices), CUT, is_sheet=True)
            self.text = "\n".join(" ".join(row.cells).strip() for row in self._cells.rows)
        else:
            self.text = as_typed(files.decoded(data))
        if self._suffix == ".mtx" or market.is_market(self.text):
            self._cells, self.text = Grid(market.rows_of(self.text), CUT), ""

    def stated(self) -> dict[str, Tree]:
        """The values that it states for its parameters, unless it is a system."""
        return set_aside(self.text, _is_parameter)[1]

    def is_system(self) -> bool:
        """Whether it holds equations, or a matrix with a bar before its last column."""
        text, _ = set_aside(self.text, _is_parameter)
        with suppress(ValueError):  # which is told when it is read
            return has_equations(text) or self._table(text).grid([]).has_bar
        return False

    def is_table(self) -> bool:
        """Whether it holds entries in rows, and not one formula."""
        text, _ = set_aside(self.text, _is_parameter)
        body = split_at(tokens(text), "=")[-1] if self._cells is None else []
        is_listed = any(token.kind == "table" or token.sign in (",", ";") for token in body)
        return not body or is_listed or is_table(body)

    def matrix(self, is_complex: bool = False) -> Matrix:
        """The matrix that it holds."""

        def read(text: str, scalars: Arrays) -> Matrix:
            return self._table(text).matrix(scalars, self.notices)

        return self._read(read, (), is_complex, str.islower)

    def formula(self, is_complex: bool = False) -> sympy.Expr:
        """The one number or expression that it holds."""
        return self._read(lambda text, scalars: scalars.read(text), UsualUnknowns(), is_complex)

    def formulas(self, is_complex: bool = False) -> list[sympy.Expr]:
        """The expressions that it lists, perhaps in braces."""

        def read(text: str, scalars: Arrays) -> list[sympy.Expr]:
            tree = parse(text, Lexicon(scalars.unknowns, commas="never"))
            return list(map(scalars.scalar, arrays.listed(tree)))

        return self._read(read, UsualUnknowns(), is_complex)

    def polynomial(self, variables: Container[str] | None = None) -> functions.Polynomial:
        """The polynomial that it holds, perhaps after its name or as an equation."""
        return self._read(functions.polynomial_in, variables or UsualUnknowns(), False)

    def linear_map(self, is_complex: bool = False) -> Matrix | None:
        """The matrix of the map that it defines by a formula, if it does."""
        if not functions.is_defined(self.text):
            return None
        return Matrix(self._read(functions.map_in, (), is_complex))

    def tuples(self, is_complex: bool = False) -> list[Vector]:
        """The vectors that it lists in round brackets, as ``{(1, 0), (1, 1)}`` does; or none."""
        return list(map(Vector, self._read(arrays.tuples_in, (), is_complex, str.islower)))

    def point(self) -> list[sympy.Expr]:
        """The coordinates of the point or the vector that it holds."""
        return self._read(figures.point_of, (), False)

    def figure(self, n: int, wanted: int | None = None) -> figures.Parametric | figures.Implicit:
        """The point, the line or the plane that it describes; see `figures.figure_of`."""

        def read(text: str, scalars: Arrays) -> figures.Parametric | figures.Implicit:
            return figures.figure_of(text, scalars, n, wanted, self.notices, ranging(self.text))

        return self._read(read, {*"xyz"}, False)

    def system(
        self, given: equations.UnknownsLike | None = None, is_complex: bool = False
    ) -> System:
        """``A, b, unknowns`` from its equations, or from its augmented matrix."""
        unknowns = None if given is None else equations.given_unknowns(given)
        names = unknowns or UsualUnknowns()

        def read(text: str, scalars: Arrays) -> System:
            if not (has_equations(text) or (unknowns and "=" in text)):
                return split(*self._table(text).augmented(scalars, unknowns, self.notices))
            listed = equations.equations_in(text, names, self.notices)
            rows, symbols = equations.system_of(listed, scalars, unknowns, self.notices)
            return split(Matrix(rows), symbols)

        if unknowns:
            return self._read(read, names, is_complex, lambda name: name not in names)
        return self._read(read, names, is_complex, self._parameters(read, is_complex).__contains__)

    def _parameters(self, read: Callable[[str, Arrays], System], is_complex: bool) -> set[str]:
        """The letters that may be given a value. If T1 is an unknown, T1 = 3 is an equation."""
        rest, values = set_aside(self.text, lambda name: not is_coordinate(name))
        letters = {*values, *(name for value in values.values() for name in value.names())}
        told, scalars = len(self.notices), Arrays(UsualUnknowns(), is_complex)
        with suppress(ValueError):  # then they all are, as in x + t y = 1; t = 2
            found = {x.name for x in read(rest, scalars)[2]} if values else set()
            letters -= {*found, *UNKNOWN_LETTERS}
            if not any(map(is_coordinate, found)):
                letters &= scalars.names
        del self.notices[told:]
        return letters

    def _read(
        self,
        read: Callable[[str, Arrays], Read],
        unknowns: Container[str],
        is_complex: bool,
        is_parameter: Callable[[str], bool] | None = None,
    ) -> Read:
        """What `read` makes of the text, with the values that are stated beside it put in."""
        try:
            text, values = set_aside(self.text, is_parameter or _is_parameter)
            told = len(self.notices)
            scalars = self._scalars(unknowns, is_complex, values, {})
            value = read(text, scalars)
            # An exponential shows that e is a number in every entry, and M = 2 may mean m.
            learnt = {x: scalars.constants[x] for x in {"e", "E"} & set(scalars.constants)}
            learnt |= {x.lower(): scalars.constants[x] for x in set(values) - scalars.used}
            if not scalars.names.isdisjoint(learnt):
                del self.notices[told:]
                scalars = self._scalars(unknowns, is_complex, values, learnt)
                value = read(text, scalars)
        except ValueError as error:
            raise self._as_typed(error) from None
        self.notices += scalars.notices()
        self.used |= scalars.used
        if self.shared is None and value != []:  # with no tuples it is read again, as a table
            self.notices += (_unused(x, scalars.used) for x in sorted(set(values) - scalars.used))
        return value

    def _scalars(
        self,
        unknowns: Container[str],
        is_complex: bool,
        values: dict[str, Tree],
        constants: dict[str, sympy.Expr],
    ) -> Arrays:
        """The reader of its formulas, which knows the `values` that it or another input states."""
        scalars, shared = Arrays(unknowns, is_complex), self.shared or {}
        scalars.constants |= {x: value for x, value in self.given.items() if x not in unknowns}
        scalars.constants |= constants
        give(shared | values, scalars)
        for name in sorted(values.keys() & shared.keys()):
            if scalars.scalar(shared[name]) != scalars.constants[name]:
                raise values[name].span.error(tr("{name} is given twice.", name=name))
        return scalars

    def _table(self, text: str) -> Table:
        return Table(text, self._cells, self._suffix)

    def _as_typed(self, error: ValueError) -> ValueError:
        """An error that quotes what was typed, and not its plain spelling."""
        span = getattr(error, "span", None)
        other_inputs = {tree.span.source for tree in (self.shared or {}).values()} - {self.text}
        if span is None or not self._typed or span.source in other_inputs:
            return error
        return span.traced_to(self._typed).error(cause_of(error), type(error))


def share_values(sources: Sequence[Source]) -> None:
    """Make a value such as m = 2 hold in all the inputs of a problem, whichever states it."""
    values: dict[str, Tree] = {}
    if len(sources) > 1:
        for source in sources:
            with suppress(ValueError):  # which is told when that input is read
                values |= source.stated()
    for source in sources:
        source.shared = values or None


def unused_values(sources: Sequence[Source]) -> list[str]:
    """The notices for the shared values that none of the inputs, once read, has used."""
    used = {name for source in sources for name in source.used}
    shared = {name for source in sources for name in source.shared or ()}
    return [_unused(name, used) for name in sorted(shared - used)]


def _unused(name: str, used: set[str]) -> str:
    if name.lower() in used:
        return tr("{capital} is read as {name}.", capital=name, name=name.lower())
    return tr("{name} is given a value, but is not used.", name=name)


def _is_parameter(name: str) -> bool:
    return name.islower() and not is_coordinate(name)


def split(augmented: Matrix, unknowns: list[sympy.Symbol]) -> System:
    """``A, b, unknowns`` from ``[A | b]``."""
    return augmented | list(range(1, augmented.n)), augmented | augmented.n, unknowns


def text_of(x: Matrix | Vector) -> str:
    """Text that is read back as the same entries, a vector's in a column; empty if none is."""
    A = Matrix([x]) if isinstance(x, Vector) else x
    rows = [list(i | A) for i in range(1, A.m + 1)]
    if any(entry.has(sympy.CRootOf) for row in rows for entry in row):
        return ""  # which cannot be typed, and is slow to print
    with suppress(ValueError):
        text = "; ".join(" ".join(str(entry).replace(" ", "") for entry in row) for row in rows)
        if Source(text).matrix() == Matrix(rows):
            return text.replace("**", "^")
    return ""
