"""How each kind of input is read."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

import sympy

from nacal.errors import NoExiste
from nacal.language import quoted, tr
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import Vector
from nacal.operations.fields import Chosen
from nacal.readers.arrays import Arrays
from nacal.readers.chains import along
from nacal.readers.functions import Polynomial
from nacal.readers.letters import standard_name
from nacal.readers.sets import free_letters, set_by_equations
from nacal.readers.source import Source
from nacal.render.page import Page
from nacal.render.phrases import equations_of, listed


class Equations(NamedTuple):
    """A system Ax = b. One that was given as a matrix alone has no b, and no unknowns."""

    A: Matrix
    b: Vector | None
    unknowns: list[sympy.Symbol]

    def page(self) -> Page:
        """The equations, one to a line."""
        if self.b is None:
            return Page().show(self.A)
        page = Page()
        for line in equations_of(self.A.amplia(self.b), self.unknowns):
            page.show(line)
        return page

    def matrices(self) -> list[Matrix]:
        """What the limits apply to."""
        return [self.A]


class WithAllUnknowns(Equations):
    """Equations whose unknowns were listed, so that none is left out."""


class Figures(list[Any]):
    """Some points, lines and planes."""

    def page(self) -> Page:
        """One after another."""
        return Page().show(listed(self))


def naming(unknowns: list[sympy.Symbol]) -> Page:
    """The line that lists the unknowns, if they have names."""
    if not unknowns:
        return Page()
    return Page().say(tr("The unknowns, in order: {names}."), names=listed(unknowns))


def shared_values(source: Source) -> dict[str, sympy.Expr]:
    """The values that the rest of a problem gives to the parameters of one input."""
    return {name: Arrays().scalar(tree) for name, tree in (source.shared or {}).items()}


def _matrix(source: Source, chosen: Chosen) -> Matrix:
    return Matrix(source.matrix("complejos" in chosen), chosen.get("modulo"))


def _system(source: Source, chosen: Chosen) -> Equations:
    A, b, unknowns = source.system(chosen.get("incognitas"), "complejos" in chosen)
    return Equations(Matrix(A, chosen.get("modulo")), b, unknowns)


def _matrix_or_system(source: Source, chosen: Chosen) -> Equations:
    if "incognitas" in chosen or source.is_system():
        return _system(source, chosen)
    A = _matrix(source, chosen)
    if A.n == A.m + 1:
        source.notices.append(
            tr("The table is read as the A of Ax = 0. For [A | b], write the bar.")
        )
    return Equations(A, None, [])


def whole(text: str, name: str, error: type[ValueError] = ValueError) -> int:
    """`text` as a whole number, which is the value of `name`."""
    if not re.fullmatch(r"-?[0-9]{1,2000}", text):
        raise error(
            tr("{option} needs a whole number, not {value}.", option=name, value=quoted(text))
        )
    return int(text)


def symbol_named(variable: str) -> sympy.Symbol | None:
    """The symbol that an option names, if it was given."""
    return sympy.Symbol(standard_name(variable.strip())) if variable else None


def _scalar(source: Source, chosen: Chosen) -> sympy.Expr:
    return source.formula("complejos" in chosen)


def _vectors(source: Source, chosen: Chosen) -> Sistema:
    """Tuples, or a vector on each row; polynomials, if a variable is named."""
    if "variable" in chosen:
        return Sistema(source.formulas("complejos" in chosen))
    vectors = _tuples(source, chosen)
    return (~_matrix(source, chosen)).sis() if vectors is None else vectors


def _tuples(source: Source, chosen: Chosen) -> Sistema | None:
    vectors = source.tuples("complejos" in chosen)
    return Matrix(vectors, chosen.get("modulo")).sis() if vectors else None


def _space(source: Source, chosen: Chosen) -> Sistema | Equations:
    """Generators, or equations, perhaps as in {(x, y, z) : x + y = 0}."""
    if described := set_by_equations(source.text, chosen.get("modulo")):
        with_unknowns = {**chosen, "incognitas": described.coordinates}
        return WithAllUnknowns(*_system(_part(source, described.equations), with_unknowns))
    free = [] if source.is_system() else free_letters(source.text)
    if free and len(members := _vectors(source, chosen)) == 1:
        return _generators(members[0], list(map(sympy.Symbol, free)))
    with suppress(ValueError):  # which is told below
        if "incognitas" not in chosen and (vectors := _tuples(source, chosen)):
            return vectors
    if "incognitas" not in chosen and ("variable" in chosen or not source.is_system()):
        return _vectors(source, chosen)
    equations = _system(source, chosen)
    is_listed = "incognitas" in chosen or "=" not in source.text
    return WithAllUnknowns(*equations) if is_listed else equations


def _generators(member: Vector | sympy.Expr, letters: list[sympy.Symbol]) -> Sistema:
    """The vector that each letter multiplies in a general member."""
    with suppress(ValueError):  # which is told below
        is_tuple = isinstance(member, Vector)
        point, directions, _ = along(list(member) if is_tuple else [member], letters)
        if Vector(point).es_nulo():
            return Sistema(Vector(u) if is_tuple else u[0] for u in directions)
    raise NoExiste(tr("Its entries are not linear, so they give no subspace."))


def _map_or(other: Callable[[Source, Chosen], object], source: Source, chosen: Chosen) -> object:
    """A linear map that is given by its formula: its matrix, if it is from tuples to tuples."""
    from nacal.operations.map_formulas import formula_map

    with suppress(ValueError):  # which is told below
        A = source.linear_map("complejos" in chosen)
        if A is not None and not any(
            x.name == "x" or x.name[0].isupper() for x in inner.parameters(A)
        ):
            return Matrix(A, chosen.get("modulo"))
    if f := formula_map(source.text, {**source.given, **shared_values(source)}):
        if chosen.keys() & {"modulo", "complejos"}:
            raise ValueError(tr("A map on polynomials or matrices takes no modulus, and I for i."))
        source.used.update(source.shared or ())
        return f
    A = source.linear_map("complejos" in chosen)
    return other(source, chosen) if A is None else Matrix(A, chosen.get("modulo"))


def _columns(source: Source, chosen: Chosen) -> Matrix:
    """A matrix, or its columns as tuples."""
    vectors = _tuples(source, chosen)
    return _matrix(source, chosen) if vectors is None else Matrix(vectors)


def _vector(source: Source, chosen: Chosen) -> object:
    if "variable" in chosen:
        return _scalar(source, chosen)
    A = Matrix(_vectors(source, chosen))
    if min(A.m, A.n) != 1:
        raise ValueError(
            tr("One vector is needed, and this is a table of {size}.", size=inner.size(~A))
        )
    return A.vec()


def _figure(source: Source, chosen: Chosen, wanted: int | None = None) -> object:
    from nacal.geometry.flats import read

    return read(source, chosen.get("dim"), wanted)


def _figures(source: Source, chosen: Chosen) -> Figures:
    """Several, with a blank line after each, since one may take several lines."""
    texts = re.split(r"\n\s*\n", source.text.strip())
    return Figures(_figure(_part(source, text), chosen) for text in texts)


def _part(whole: Source, text: str) -> Source:
    """Some of its text, with the same values and notices."""
    part = Source(text)
    part.shared, part.notices, part.used = whole.shared, whole.notices, whole.used
    part.given = whole.given
    return part


def _form(source: Source, chosen: Chosen) -> Matrix | Polynomial:
    from nacal.parameters.polynomials import read_form

    return _matrix(source, chosen) if source.is_table() else read_form(source, None)


#: A value is previewed by its ``page()`` if it has one, and its ``matrices()`` meet the limits.
KINDS: dict[str, Callable[[Source, Chosen], object]] = {
    "matrix": _matrix,
    "system": _system,
    "matrix or system": _matrix_or_system,
    "vector": _vector,
    "vectors": _vectors,
    "space": _space,
    "map": partial(_map_or, _matrix),
    "vectors or map": partial(_map_or, _vectors),
    "columns": _columns,
    "scalar": _scalar,
    "integer": lambda source, _: whole(source.text.strip(), tr("This field")),
    "text": lambda source, _: source.text,
    "polynomial": lambda source, _: source.polynomial(),
    "polynomial or matrix": _form,
    "figure": _figure,
    "figures": _figures,
    "line": lambda source, chosen: _figure(source, chosen, 1),
    "plane": lambda source, chosen: _figure(source, chosen, 2),
}
