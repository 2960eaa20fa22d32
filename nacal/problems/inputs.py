"""The things of a problem, as the kinds of input of the table of operations."""

from collections.abc import Sequence
from typing import Any

import sympy

from nacal.course import FuncionLineal, SubEspacio
from nacal.course.affine import EAfin
from nacal.facts.letters import NotDeduced
from nacal.geometry.flats import Flat, as_flat
from nacal.language import quoted, tr
from nacal.notation.matrix import Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import V0, Vector
from nacal.operations.fields import Input
from nacal.operations.kinds import Equations
from nacal.operations.maps import usual_matrix
from nacal.operations.subspace_input import subspaces
from nacal.parameters.quadratic import forma_cuadratica
from nacal.problems.scope import Thing
from nacal.problems.typed import Function, Relations, Typed, usual_unknowns
from nacal.readers.arrays import is_array
from nacal.readers.figures import RUNNING
from nacal.readers.functions import Polynomial
from nacal.readers.tree import Span
from nacal.scalars.exact import is_scalar, to_sympy

#: These take a run of vectors as one input.
_OF_VECTORS = ("vectors", "columns", "vectors or map", "space")
_DIMENSIONS = {"figure": None, "line": 1, "plane": 2}
_NAMED_DIMENSIONS = {"r": 1, "s": 1, "l": 1, "pi": 2, "sigma": 2, "tau": 2}


def fitted(inputs: Sequence[Input], things: Sequence[Thing], loosely: bool) -> list[Any] | None:
    """The value of each input, if the things fit them.

    Only `loosely` does a map stand for its matrix, a matrix for its columns, or W for a plane.
    """
    values: list[Any] = []
    rest = list(things)
    for k, wanted in enumerate(inputs):
        if not rest:
            if not wanted.optional:
                return None
            values.append(None)
            continue
        spare = sum(not later.optional for later in inputs[k + 1 :])
        first, rest = _gathered(wanted.kind, rest, spare, loosely)
        if (value := converted(first, wanted.kind, loosely)) is None:
            return None
        values.append(value)
    return None if rest else values


def converted(thing: Thing, kind: str, loosely: bool = True) -> Any:
    """A thing as that kind of input; `None` if it is no such thing."""
    x = thing.value
    if kind == "text":
        return (x if isinstance(x, Typed) else _retyped(thing)).text()
    if isinstance(x, Relations) and x.is_region():
        return None
    if kind in _DIMENSIONS:
        return _figure(thing, _DIMENSIONS[kind], loosely)
    if kind in ("system", "matrix or system"):
        return _system(thing, kind, loosely)
    if kind in ("map", "vectors or map") and (f := linear_map(x)) is not None:
        return f
    if kind in _OF_VECTORS:
        found = _vectors(thing, kind, loosely)
        return Matrix(found) if kind == "columns" and found is not None else found
    if kind.startswith("polynomial") and isinstance(x, (Function, Relations)):
        fits = _is_curved(x) if kind == "polynomial" else is_form(x)
        return x.read(kind) if fits else None
    if kind.startswith("polynomial") and isinstance(x, sympy.Expr):
        return _retyped(thing).read(kind) if x.free_symbols else None
    if kind == "vector":
        is_line = loosely and isinstance(x, Matrix) and 1 in (x.m, x.n)
        return x if isinstance(x, Vector) else x.vec() if is_line else None
    if kind == "scalar":
        return x if isinstance(x, sympy.Expr) else None
    if kind == "integer":
        return int(x) if isinstance(x, sympy.Integer) else None
    if kind in ("matrix", "map", "polynomial or matrix"):
        return x if isinstance(x, Matrix) else _matrix(x) if loosely else None
    return _as_the_table_reads(thing, kind)


def _retyped(thing: Thing) -> Typed:
    """Its text for the readers. That of a formula is its value, which has those of its names."""
    if not isinstance(thing.value, sympy.Expr):
        return Typed(thing.tree, {})
    text = str(thing.value)
    return Typed(thing.tree._replace(span=Span(text, 0, len(text))), {})


def _as_the_table_reads(thing: Thing, kind: str) -> Any:
    """For any other kind, which only equations and what is typed in place can be."""
    if isinstance(thing.value, Typed):
        return thing.value.read(kind)
    return None if thing.name or kind == "figures" else Typed(thing.tree, {}).read(kind)


def needed(thing: Thing, kind: str, what: str) -> Any:
    """As `converted`, but an error says that `what` is needed."""
    if (value := converted(thing, kind)) is None:
        typed = quoted(thing.name or thing.tree.span.typed)
        raise ValueError(tr("{what} is needed here, and {text} is none.", what=what, text=typed))
    return value


def no_figure() -> ValueError:
    """The error for points, or the vector between two, in the place of what they fix."""
    return ValueError(tr("Say what the points stand for, as in: line AB, plane ABC."))


def no_map(form: Thing) -> ValueError:
    """The error for a quadratic form in the place of a linear map."""
    return ValueError(tr("{name} is no linear map.", name=form.name or form.tree.span.typed))


def counted(things: Sequence[Any], count: int) -> list[Any]:
    """The things, which must be that many."""
    if len(things) != count:
        raise ValueError(tr("This is for {count} at a time, not {k}.", count=count, k=len(things)))
    return list(things)


def only(things: Sequence[Thing], kind: str, what: str) -> Any:
    """The one thing, as it is `needed`."""
    return needed(counted(things, 1)[0], kind, what)


def usable(x: Any) -> Any:
    """A result as later lines use it: one solution is its matrix, and a flat point its vector."""
    if is_scalar(x):
        return to_sympy(x)
    if isinstance(x, list) and len(x) == 1 and isinstance(x[0], Vector):
        return x[0]
    if getattr(x, "determinado", False) is True and isinstance(x.solP, (Matrix, Vector)):
        return x.solP
    if isinstance(common := getattr(x, "interseccion", None), (Flat, set)):
        x = common
    return x.v if isinstance(x, Flat) and not len(x.direcciones) else x


def linear_map(x: object) -> FuncionLineal | None:
    """The map that a value is, if it is one."""
    if isinstance(x, Function):
        return x.linear_map()
    return x if isinstance(x, FuncionLineal) else None


def is_form(x: object) -> bool:
    """Whether a value is a polynomial such as q(x, y) = xy, and so no linear map."""
    return isinstance(x, Function) and linear_map(x) is None


def is_partial(f: FuncionLineal) -> bool:
    """Whether it was given on too few vectors."""
    return type(f.dominio.Rn) is int and f.dominio.dim < f.dominio.Rn


def known_in_part(f: FuncionLineal) -> NotDeduced:
    """The answer to a question that needs all of a map that `is_partial`."""
    message = tr("The map is known only on a subspace of dimension {dim}: give more of its values.")
    return NotDeduced(message.format(dim=f.dominio.dim))


def is_space(thing: Thing) -> bool:
    """Whether it is a subspace, or a homogeneous system, which may stand for one."""
    is_homogeneous = is_system(thing) and thing.value.space() is not None
    return is_homogeneous or isinstance(thing.value, SubEspacio)


def is_system(thing: Thing) -> bool:
    """Whether it is equations with a capital for a name, as a system has and a figure has not."""
    x = thing.value
    return isinstance(x, Relations) and _is_capital(thing.name) and not x.is_region()


def _is_capital(name: str) -> bool:
    """L and P do not count: English books call lines and planes so."""
    return name[:1].isupper() and name[0] not in "LP"


def _gathered(
    kind: str, things: list[Thing], spare: int, loosely: bool
) -> tuple[Thing, list[Thing]]:
    """The next input: several vectors make one, and so do the A and the b of a system."""
    first, *rest = things
    count = next((k for k, x in enumerate(things) if not isinstance(x.value, Vector)), len(things))
    count = min(count, len(things) - spare)
    if count and (kind in _OF_VECTORS or (kind == "matrix" and loosely and count > 1)):
        return Thing(Sistema([x.value for x in things[:count]]), first.tree, "#"), things[count:]
    if "system" in kind and rest and all(isinstance(x.value, Relations) for x in things):
        is_added = not any(x.name for x in rest)  # as in "solve S with z = 1"
        if is_added and (system := first.value.with_more(*(x.value for x in rest))):
            return Thing(system, first.tree), []
    is_augmented = "system" in kind and isinstance(first.value, Matrix) and rest[spare:]
    if is_augmented and (b := converted(rest[0], "vector")) is not None:
        return Thing(Equations(first.value, b, usual_unknowns(first.value.n)), first.tree), rest[1:]
    return first, rest


def figure_named(thing: Thing, wanted: int | None = None) -> Flat:
    """The figure of some equations. In parametric ones, its name tells how many letters run."""
    return thing.value.figure(wanted, _NAMED_DIMENSIONS.get(thing.name.rstrip("0123456789'")))


def _figure(thing: Thing, wanted: int | None, loosely: bool) -> Flat | None:
    x = thing.value
    if isinstance(x, Relations):
        return figure_named(thing, wanted) if loosely or not is_space(thing) else None
    if isinstance(x, Vector) and _runs(thing):
        letters = [s for s in map(sympy.Symbol, RUNNING[:4]) if any(e.has(s) for e in x)]
        point = x.subs(dict.fromkeys(letters, 0))
        return Flat(point, [Vector([e.diff(s) for e in x]) for s in letters])
    is_flat = isinstance(x, (Vector, EAfin)) or (loosely and isinstance(x, SubEspacio))
    X = as_flat(x) if is_flat else None
    return X if X is not None and wanted in (None, len(X.direcciones)) else None


def _runs(thing: Thing) -> bool:
    """Whether it is typed as P + t u is, or as r: (1, 0, t)."""
    if thing.name[:1] in ("r", "s") and thing.tree.is_tuple:
        return not thing.tree.names().isdisjoint(RUNNING[:4])
    terms = [x for x in thing.tree.parts if x.kind == "product" and thing.tree.kind == "sum"]
    return any(part.is_name(*RUNNING[:4]) for term in terms for part in term.parts)


def _system(thing: Thing, kind: str, loosely: bool) -> Equations | None:
    x = thing.value
    if isinstance(x, Relations):
        return None if _is_curved(x) else x.system()
    if isinstance(x, Matrix) and "|" in thing.tree.text and thing.tree.kind == "table":
        return _of_augmented(x)
    if isinstance(x, Matrix) and kind == "system" and not thing.name and x.n > 1:
        Typed(thing.tree, {}).read(kind)  # for its notice
        return _of_augmented(x)
    if kind != "system" and (A := converted(thing, "matrix", loosely)) is not None:
        return Equations(A, None, [])
    return x if isinstance(x, Equations) else None


def _of_augmented(M: Matrix) -> Equations:
    return Equations(M | list(range(1, M.n)), M | M.n, usual_unknowns(M.n - 1))


def _is_curved(x: Typed) -> bool:
    """Whether it is a polynomial of degree 2 or more in the coordinates."""
    if len(x.tree.items()) > 1 or is_array(x.tree):
        return False
    try:
        f = x.read("polynomial")
        X = [s for s in f.value.free_symbols if s.name[0] in "xyz"]
        return bool(X and sympy.total_degree(f.value, *X) > 1)
    except (ValueError, sympy.PolynomialError):
        return False


def _vectors(thing: Thing, kind: str, loosely: bool) -> Any:
    x = thing.value
    if isinstance(x, Matrix):
        if kind == "columns" or (loosely and thing.name):
            return x.sis()
        return (~x).sis() if loosely else None  # typed in place, a vector is a row
    if isinstance(x, Relations) and (loosely or _is_capital(thing.name)) and not _is_curved(x):
        if (found := x.space()) is None or kind == "space":
            return found
        [x] = subspaces(found)
    if isinstance(x, Flat) and loosely and V0(x.v.n) in x:
        x = x.S
    if isinstance(x, SubEspacio):
        return x if kind == "space" else x.base or x.sgen
    return x if isinstance(x, Sistema) and not isinstance(x, Vector) else None


def _matrix(x: object) -> Matrix | None:
    if (f := linear_map(x)) is not None:
        if is_partial(f):
            raise known_in_part(f)
        return usual_matrix(f)
    if isinstance(x, Function):
        q: Polynomial = x.read("polynomial or matrix")
        return forma_cuadratica(q.value, variables=q.variables).A
    if isinstance(x, Relations):
        return x.system().A
    return Matrix([x]) if isinstance(x, Vector) else Matrix(x) if isinstance(x, Sistema) else None
