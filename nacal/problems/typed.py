"""Equations and formulas that wait for a question to say what they stand for."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import permutations
from typing import Any, NamedTuple

import sympy

from nacal.algebra.rings import divisors_of
from nacal.course import FuncionLineal, SubEspacio
from nacal.errors import NoExiste
from nacal.geometry import writing
from nacal.geometry.flats import Flat, flats, implicit, read
from nacal.language import tr
from nacal.language.notices import warn_once
from nacal.metric.divisors import factors_of
from nacal.notation.matrix import Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import V0, Vector
from nacal.operations.kinds import KINDS, Equations, WithAllUnknowns
from nacal.operations.map_formulas import formula_map
from nacal.operations.maps import map_of
from nacal.operations.subspace_input import coefficients
from nacal.readers.arrays import Array, Arrays, is_array, letters_in
from nacal.readers.equations import is_coordinate
from nacal.readers.letters import usual_names
from nacal.readers.reading import noticed
from nacal.readers.source import Source
from nacal.readers.tree import Span, Tree


@contextmanager
def blaming(span: Span) -> Iterator[None]:
    """Mark there any bad input. A mathematical "no" is an answer, and passes as it is."""
    try:
        yield
    except NoExiste:
        raise
    except ValueError as error:
        raise span.marking(error) from None


class Dividing(Arrays):
    """Works out formulas, and remembers what they divide by as they are typed."""

    def __init__(self, given: Mapping[str, Any]) -> None:
        super().__init__()
        self.divisors: list[sympy.Expr] = []
        for name, x in given.items():
            self.constants[name] = Array([list(x)]) if isinstance(x, Vector) else x

    def cancelled(self, values: Iterable[sympy.Expr]) -> list[sympy.Expr]:
        """The factors of those divisors that some values no longer show, as the m of m/m."""
        if not (typed := factors_of(self.divisors)):
            return []
        shown = factors_of(divisors_of(values))
        return [x for x in typed if x not in shown]

    def _reciprocal(self, divisor: sympy.Expr) -> sympy.Expr:
        self.divisors.append(divisor.args[0] if isinstance(divisor, sympy.Abs) else divisor)
        return super()._reciprocal(divisor)


class Typed(NamedTuple):
    """The tree of some data, the values of the names in it, and the dimension of its problem."""

    tree: Tree
    given: Mapping[str, Any]
    dimension: int | None = None

    @contextmanager
    def source(self, with_vectors: bool = False) -> Iterator[Source]:
        """Its text for the readers, whose errors are marked in the problem."""
        with blaming(self.tree.span), noticed(self.tree.span.typed) as source:
            for name, x in self.given.items():
                if isinstance(x, Matrix):
                    raise ValueError(tr("{name} is a matrix, so it has no place here.", name=name))
                if isinstance(x, sympy.Expr):
                    source.given[name] = x
                elif with_vectors and isinstance(x, Vector) and not is_coordinate(name):
                    source.given[name] = Array([list(x)])
            yield source

    def read(self, kind: str, **chosen: object) -> Any:
        """It, as an input of that kind of the table of operations."""
        with self.source(with_vectors="system" not in kind) as source:
            return KINDS[kind](source, chosen)

    def cancelled(self) -> list[sympy.Expr]:
        """The factors that it divides by as it is typed, and that reading it would lose."""
        reader = Dividing({k: x for k, x in self.given.items() if isinstance(x, sympy.Expr)})
        values = []
        for item in self.tree.items():
            for side in item.parts if item.kind == "relation" else [item]:
                with suppress(ValueError):  # it is no formula, or the readers tell its error
                    values += entries_of(reader.value(side))
        letters = self.given.keys()
        return [x for x in reader.cancelled(values) if letters.isdisjoint(map(str, x.free_symbols))]

    def text(self) -> str:
        """Its text, with the values that it needs stated after it."""
        values = (f"; {k} = {x}" for k, x in self.given.items() if isinstance(x, sympy.Expr))
        return self.tree.span.typed + "".join(values)


class Relations(Typed):
    """Equations: a system, a line or a plane, or a subspace."""

    def system(self) -> Equations:
        """As a system. A t that multiplies an unknown is a parameter."""
        if found := self.of_matrices():
            return found
        if ":" in self.tree.signs:
            return self.read("space")
        if not (unknowns := self._beside_t()):
            return self.read("system")
        warn_once("t", tr("{name} is read as a parameter.", name="t"))
        return self.read("system", incognitas=" ".join(unknowns))

    def is_region(self) -> bool:
        """Whether it has inequalities."""
        return any(sign in (*"<≤>≥",) for node in self.tree.walk() for sign in node.signs)

    def _beside_t(self) -> list[str]:
        """The unknowns, if t multiplies one or has a value."""
        products = (x for x in self.tree.walk() if x.kind == "product")
        pairs = (pair for x in products for pair in permutations(map(letters_in, x.parts), 2))
        is_factor = any("t" in left and not right.isdisjoint("xyz") for left, right in pairs)
        unknowns = [x for x in "xyzuvw" if x in letters_in(self.tree)]
        return unknowns if is_factor or "t" in self.given else []

    def with_more(self, *others: "Relations") -> Equations | None:
        """The system with more equations, if they are in its own unknowns."""
        A, b, unknowns = self.system()
        if b is None:
            return None
        names = " ".join(map(str, unknowns))
        for item in (item for x in others for item in x.tree.items()):
            coordinates = {x for x in item.names() if is_coordinate(x) or x in names.split()}
            if not coordinates or not coordinates <= set(names.split()):
                return None
        systems = [(A, b), *(x.read("system", incognitas=names)[:2] for x in others)]
        rows = [row for M, _ in systems for row in ~M]
        right = [x for _, column in systems for x in column]
        return Equations(~Matrix(rows), Vector(right), unknowns)

    def of_matrices(self) -> Equations | None:
        """The system, if it is typed as Ax = b."""
        left, right = self.tree.parts[0], self.tree.parts[-1]
        if self.tree.signs != ("", "=") or left.kind != "product" or len(left.parts) != 2:
            return None
        A, unknown = self.given.get(left.parts[0].text), left.parts[1]
        if not isinstance(A, Matrix) or unknown.kind != "name" or unknown.text in self.given:
            return None
        b = V0(A.m) if right.span.typed in ("0", "O") else self.given.get(right.text)
        if right.is_tuple or right.kind == "table":
            b = Typed(right, {k: x for k, x in self.given.items() if x is not A}).read("vector")
        b = b.vec() if isinstance(b, Matrix) and b.n == 1 else b
        return Equations(A, b, usual_unknowns(A.n)) if isinstance(b, Vector) else None

    def figure(self, wanted: int | None = None, running: int | None = None) -> Flat:
        """As a line or a plane, in the space of the problem's points."""
        with self.source(with_vectors=True) as source:
            X = read(source, 3 if self.dimension == 3 else None, wanted, running)
        with suppress(ValueError):  # which is told if it meets a figure of another space
            X = flats(X, V0(self.dimension))[0] if self.dimension else X
        return X

    def space(self, n: int | None = None) -> Equations | None:
        """As a subspace, if zero is in it; with `n` coordinates, or as many as the vectors."""
        last = self.tree.items()[-1]
        if last.kind == "relation" and not last.parts[2:] and not is_array(last):
            found = self.system() if self._beside_t() else self.of_matrices() or self.read("space")
            if isinstance(found, Sistema):  # as in {(a, b, a + b) : a, b ∈ R}
                A = ~Matrix(SubEspacio(~Matrix(found)).sgen)
                return WithAllUnknowns(A, V0(A.m), usual_unknowns(A.n))
        else:  # as in x = y = z
            *columns, b = implicit(self.figure())
            found = WithAllUnknowns(Matrix(columns), b, writing.coordinates(len(columns)))
        if found.b is not None and found.b.no_es_nulo():
            return None
        if not (n := n or self.dimension):
            return found
        A = coefficients(found, n=n)
        return WithAllUnknowns(
            A, found.b, found.unknowns if A.n == found.A.n else usual_unknowns(A.n)
        )


class Function(Typed):
    """``f(x, y) = ...``: a linear map, or a polynomial such as a quadratic form.

    The `text` of its tree is like ``P2 -> P1``, if it was declared among polynomials or matrices.
    """

    def linear_map(self) -> FuncionLineal | None:
        """As a map, unless it is a polynomial of higher degree."""
        body = self.tree.parts[-1] if self.tree.kind == "relation" else self.tree
        if self.tree.kind in ("relation", "list") and self.tree.text:
            return self._between(self.tree.text)
        if self.tree.kind not in ("relation", "list") and not is_array(self.tree):
            return None  # as q = x^2 + y^2, which would be read as a matrix of one entry
        if any(isinstance(x, Matrix) for x in self.given.values()):
            return self._by_matrices(body)
        try:
            found = self.read("map")
        except ValueError:
            if body.bare.is_tuple or body.bare.kind == "table":
                raise
            return None
        return map_of(found) if isinstance(found, Matrix) else found

    def departures(self) -> list[sympy.Expr] | None:
        """The coefficients of its terms that are not of degree 1, if it is a map of tuples."""
        if self.tree.kind != "relation" or not self.tree.parts[0].parts[-1].is_tuple:
            return None
        X = list(map(sympy.Symbol, sorted(self.tree.parts[0].parts[-1].names())))
        arrays = Arrays()
        arrays.constants |= {k: x for k, x in self.given.items() if sympy.Symbol(k) not in X}
        entries = entries_of(arrays.value(self.tree.parts[-1]))
        if not all(x.is_polynomial(*X) for x in entries):
            return [sympy.S.One]
        terms = (term for x in entries for term in sympy.Poly(x, *X).terms())
        return [coefficient for powers, coefficient in terms if sum(powers) != 1]

    def _between(self, spaces: str) -> FuncionLineal:
        with blaming(self.tree.span):
            if f := formula_map(f"f: {spaces}, {self.tree.span.typed}", self.given):
                return f
            raise ValueError(tr("The formula does not fit the space {space}.", space=spaces))

    def _by_matrices(self, body: Tree) -> FuncionLineal | None:
        """``f(X) = AX - XA``, or ``f(x) = Ax``."""
        A = self.given.get(body.parts[0].text) if body.kind == "product" else None
        if isinstance(A, Matrix) and not body.parts[2:] and body.parts[1].is_name(*"xvu"):
            return map_of(A)
        with blaming(self.tree.span):
            return formula_map(self.tree.span.typed, self.given)


def entries_of(value: Any) -> list[sympy.Expr]:
    """Those of what the readers give: a table, a tuple or one number."""
    return list(value) if isinstance(value, sympy.MatrixBase) else [value]


def usual_unknowns(n: int) -> list[sympy.Symbol]:
    """x, y, z and t, or else x1, x2, ..."""
    return list(map(sympy.Symbol, usual_names(n)))
