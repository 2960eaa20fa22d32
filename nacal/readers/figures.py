"""Points, lines and planes, as an exam writes them.

A letter has one role in the whole text: a coordinate, a parameter, or a letter that runs along the
figure. One that multiplies a vector runs, and one inside a vector is a parameter.
"""

from collections.abc import Container, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import sympy

from nacal.language import quoted, tr
from nacal.readers import chains
from nacal.readers.arrays import (
    SPANS,
    WRAPPERS,
    Array,
    Arrays,
    between_points,
    is_array,
    letters_in,
    listed,
    sizes_differ,
    unnamed,
)
from nacal.readers.chains import Numbers, Parametric, along
from nacal.readers.equations import (
    between_equations,
    check_simultaneous,
    given_unknowns,
    is_coordinate,
    row_of,
    unlabelled,
)
from nacal.readers.expression import misplaced
from nacal.readers.figure_text import name_of, with_bars_as_commas, without_title
from nacal.readers.functions import definition
from nacal.readers.letters import Lexicon, numbered_names, usual_names
from nacal.readers.limits import check_order
from nacal.readers.parser import is_table, parse
from nacal.readers.running import RUNNING, SURELY_RUNNING, Roles, Symbols
from nacal.readers.sets import set_by_equations
from nacal.readers.tokens import tokens
from nacal.readers.tree import Tree

#: As nacal prints a figure, ``recta((1, 2), direccion=(0, 1))``, and as SymPy does.
_OPTIONS = ("direccion", "direcciones", "normal")
_PRINTED = dict.fromkeys(("recta", "plano", "Line", "Line2D", "Line3D"), "flat")
_PRINTED |= {"Plane": "Plane", "Eq": "Eq"}
_LEXICON = Lexicon({*"xyz", "x1", "x2", "x3", *RUNNING, *_OPTIONS}, WRAPPERS | SPANS | _PRINTED)
#: The names of the point that moves, of a figure, and of vectors beside a point.
_MOVING = ("r", "X")
_FIGURE_NAMES = ("pi", "sigma", "r", "L", "Pi")
_DIRECTIONS, _NORMALS = ("u", "v", "w", "d", "direccion", "direcciones"), ("n", "normal")


class Implicit(NamedTuple):
    """The rows of an augmented matrix. `last` counts the coordinates up to the last one typed."""

    rows: list[Numbers]
    last: int = 0


def _tree_of(text: str) -> Tree:
    """The tree of a figure's text. A point may also be a bare row, as in ``1 0 2``."""
    row = with_bars_as_commas(without_title(tokens(text)))
    has_tuple = any(token.sign in (",", ":", "[", "|") or token.kind == "table" for token in row)
    if is_table(row, "[") and not has_tuple and row[0].sign != "(":
        return Tree("table", row[0].span.to(row[-1].span), text)
    return parse(between_points(between_equations(row)), _LEXICON)


def point_of(text: str, scalars: Arrays) -> Numbers:
    """The coordinates in ``(1, 0, 2)``, ``P(1, 0, 2)`` or ``1, 0, 2``."""
    *_, last = items = unlabelled(tree := _tree_of(text))
    if items[1:] and not is_array(tree):
        return list(map(scalars.scalar, items))
    return scalars.entries(tree if items[1:] else unnamed(last))


def figure_of(
    text: str,
    scalars: Arrays,
    n: int,
    wanted: int | None,
    notices: list[str],
    free: Container[str] = (),
) -> Parametric | Implicit:
    """A point, a line or a plane with `n` coordinates, unless the text shows how many it has.

    `wanted` is its dimension, which tells the letters that run along it from its parameters.
    So do those that are said to be `free`, as in t ∈ ℝ.
    """
    coordinates, text = set_by_equations(text) or ([], text)
    declared = list(given_unknowns(coordinates)) if coordinates else []
    check_simultaneous(tree := _tree_of(text))
    with tree.span.blamed():
        return _Reader(tree, declared, scalars, n, Roles(wanted, notices)).figure(free)


class _Reader:
    def __init__(
        self, tree: Tree, declared: list[str], scalars: Arrays, n: int, roles: Roles
    ) -> None:
        #: The coordinates that a set names, as {(x, y) : x = y} does.
        self.declared, self.items = declared, unlabelled(tree)
        check_order(len(self.items), 1)
        self.scalars, self.roles, self.n = scalars, roles, len(self.declared) or n
        names = {name for item in self.items for name in letters_in(item)}
        names -= scalars.vectors()
        #: The coordinates that are typed.
        self.typed = {name.lower() for name in names if is_coordinate(name)}
        if not self.typed and not any(map(is_array, self.items)) and names & {"i", "j"}:
            self.n = 3 if "k" in names else self.n
            self._take_unit_vectors()
        elif self.typed <= {"x"} and "x" not in names:
            self._take_moving_point()
        scalars.unknowns = {*self.typed, *RUNNING, *self.declared}

    def figure(self, free: Container[str]) -> Parametric | Implicit:
        first = self.items[0]
        if first.kind == "call" and first.text in ("flat", "Plane") and not self.items[1:]:
            return self._printed(first)
        bodies = list(map(self._without_name, self.items))
        if any(body.kind == "relation" for body in bodies):
            return self._by_equations()
        if not any(map(self._holds_vector, bodies)):  # as in 1, 0, 2
            if not bodies[1:]:
                raise _no_equation(first)
            return Parametric(list(map(self.scalars.scalar, bodies)), [])
        if bodies[1:]:
            return self._by_points(self.items)
        if spanned := self._spanned(bodies[0]):
            return spanned
        if bodies[0].is_tuple and all(map(self._holds_vector, bodies[0].parts)):
            return self._by_points(bodies[0].parts)
        return self._by_general_point(bodies[0], free)

    def _take_unit_vectors(self) -> None:
        """i, j and k are the axes, and r is the point that moves."""
        axes = Array(sympy.eye(self.n))
        self.scalars.constants |= {name: axes[k, :] for k, name in enumerate("ijk"[: self.n])}
        self.scalars.constants["r"] = Array([self._coordinates()])

    def _take_moving_point(self) -> None:
        """r or X is the point that moves in ``r·(1, 1, 1) = 3``, whose right side is no vector."""
        left, *others = self.items[0].parts if self.items[0].kind == "relation" else [self.items[0]]
        tuples = [node for node in left.walk() if node.is_tuple or node.kind == "table"]
        if others and tuples and (names := left.names().intersection(_MOVING)):
            self.n = len(self.scalars.entries(tuples[0]))
            self.scalars.constants[max(names)] = Array([self._coordinates()])

    def _without_name(self, item: Tree) -> Tree:
        """What follows ``r =``, ``r(t) =``, ``OX =`` or the P of ``P(1, 2)``."""
        if item.kind != "relation":
            return unnamed(item)
        left, *rest = item.parts
        is_name = all(x.kind in ("name", "mark", "product") for x in left.walk())
        is_named = is_name or ((head := definition(item)) and head.name not in self.typed)
        is_vector = len(rest) == 1 and item.signs[1] == "=" and self._holds_vector(rest[0])
        is_known = left.names() & (self.scalars.vectors() - {*_MOVING})
        return rest[0] if is_named and is_vector and not is_known else item

    def _holds_vector(self, tree: Tree) -> bool:
        return is_array(tree, self.scalars.vectors())

    def _printed(self, call: Tree) -> Parametric | Implicit:
        given = call.parts[0].parts
        if len(given) < 2:
            raise _no_equation(call)
        if call.text == "Plane" and len(given) == 2:
            return _normal_to(*map(self.scalars.entries, given))
        return self._by_points(given)

    def _by_points(self, items: Sequence[Tree]) -> Parametric | Implicit:
        """A point, and then more points, or vectors that are named as directions or a normal."""
        points: list[Numbers] = []
        directions: list[Numbers] = []
        normals: list[Numbers] = []
        for item in items:
            name, body = name_of(item), self._without_name(item)
            if name in _DIRECTIONS + _NORMALS and body.kind == "product" and body is item:
                body = body.parts[1]
            if name == "direcciones":
                directions += self.scalars.array(body).tolist()
            elif name in _DIRECTIONS + _NORMALS and any(map(_is_point, items)):
                (normals if name in _NORMALS else directions).append(self.scalars.entries(body))
            else:
                points.append(self.scalars.entries(body))
        if not points or len({len(v) for v in (*points, *directions, *normals)}) > 1:
            raise ValueError(sizes_differ())
        point, *others = points
        if normals and (others or directions or normals[1:]):
            raise ValueError(tr("A normal vector goes with one point, and nothing else."))
        if normals:
            return _normal_to(point, normals[0])
        if not directions:
            return Parametric(point, others, through=True)
        steps = [[q - p for p, q in zip(point, other, strict=True)] for other in others]
        return Parametric(point, steps + directions)

    def _spanned(self, body: Tree) -> Parametric | None:
        """``P + <u, v>`` or ``P + span{u}``."""
        *before, last = body.parts if body.kind == "sum" else [body]
        is_angled = last.text == "<>" and last.parts and all(map(self._holds_vector, last.parts))
        if not (is_angled or last.text == "span"):
            return None
        directions = list(map(self.scalars.entries, listed(last, self.scalars.vectors())))
        if not directions:
            raise _no_equation(last)
        if not before:
            return Parametric([sympy.S.Zero] * len(directions[0]), directions)
        start = body._replace(parts=tuple(before), signs=body.signs[:-1])
        point, more, _ = along(self.scalars.entries(start), self._multipliers([start]))
        return Parametric(point, more + directions)

    def _by_general_point(self, body: Tree, free: Container[str]) -> Parametric:
        """(1 + t, 2t) is a point, unless a line is asked for, it is called r(t), or t ∈ ℝ."""
        [item], point = self.items, self.scalars.entries(body)
        if letters := self._multipliers([body]):
            return along(point, letters)
        held = {s.name for x in point for s in x.free_symbols}
        head, is_point = definition(item), name_of(item).isupper() and name_of(item) not in "LX"
        ranges = not is_point and any(name in free for name in held.intersection(RUNNING))
        if self.roles.wanted or ranges or (head and head.variables):
            return along(point, self.roles.among_entries(point))
        for name in sorted(held & SURELY_RUNNING) if not is_point else ():
            self.roles.notices.append(
                tr(
                    "This is read as a point that depends on {name}. For a line, add "
                    "«, {name} in R».",
                    name=name,
                )
            )
        return Parametric(point, [])

    def _by_equations(self) -> Parametric | Implicit:
        by_item = [list(self._chains(item)) for item in self.items]
        sides, X = [chain for some in by_item for chain in some], self._coordinates()
        check_order(len(sides), len(X))
        if found := self._parametric(sides, X):
            return found
        for item, own in zip(self.items, by_item, strict=True):
            if len(own) < len(sides) and _has_tuple(item) and self._multipliers([item]):
                # A vector equation is whole: any other can only say the same again.
                if not (found := self._parametric(own, X)) or not chains.hold(sides, own, X):
                    raise item.span.error(tr("The other equations describe another figure."))
                return found
        sides = chains.without_running_sides(sides)
        letters = {s.name for chain in sides for x in chain for s in x.free_symbols - set(X)}
        doubtful = (x for x in letters if x in (*SURELY_RUNNING, *"uvw") or is_coordinate(x))
        self.roles.tell_parameters(sorted(doubtful))
        rows = [row_of(left - right, X) for chain in sides for left, right in pairwise(chain)]
        last = max((k for k, x in enumerate(X, 1) if x.name in self.typed), default=0)
        is_placed = self.declared or any(map(_has_tuple, self.items))
        return chains.continuous(sides, X) or Implicit(rows, 0 if is_placed else last)

    def _coordinates(self) -> Symbols:
        if self.declared:
            return list(map(sympy.Symbol, self.declared))
        indices = [int(name[1:]) for name in self.typed if name[1:]]
        if indices and 0 not in indices and self.typed.isdisjoint("xyz"):
            check_order(n := max(self.n, *indices), 1)
            return list(map(sympy.Symbol, numbered_names(n)))
        names = usual_names(self.n, "xyz")
        if stray := sorted(self.typed.intersection("xyz").difference(names)):
            raise ValueError(
                tr(
                    "With {n} coordinates they are {names}, so {name} has no place.",
                    n=self.n,
                    names=", ".join(names),
                    name=stray[0],
                )
            )
        return list(map(sympy.Symbol, names))

    def _chains(self, item: Tree) -> Iterator[Numbers]:
        """The sides of ``a = b = c``; those of vectors give a chain for each coordinate."""
        if item.kind != "relation":
            raise _no_equation(item)
        if set(item.signs[1:]) != {"="}:
            k = next(k for k, sign in enumerate(item.signs) if sign not in ("", "="))
            raise misplaced(item._replace(parts=item.parts[k - 1 :]))
        if item.parts[2:] and item.parts[0].text.rstrip("0123456789") in _FIGURE_NAMES:
            item = item._replace(parts=item.parts[1:], signs=("", *item.signs[2:]))
        self.roles.notices += chains.doubts(item)
        values = []
        for side in item.parts:
            if above := chains.over_zero(side):  # by custom, that numerator is 0
                yield [self.scalars.scalar(above), sympy.S.Zero]
            else:
                values.append(self.scalars.value(side))
        tuples = [x for x in item.walk() if x.is_tuple and x.names() & self.typed]
        self.n = len(tuples[0].parts) if tuples else self.n
        sizes = {len(x) if isinstance(x, sympy.MatrixBase) else 0 for x in values if x != 0}
        if len(sizes) > 1:
            raise item.span.error(tr("The sides of this equation differ in size."))
        if size := max(sizes, default=0):
            self.n = size
            yield from ([x if x == 0 else x[k] for x in values] for k in range(size))
        elif values[1:]:
            yield values

    def _parametric(self, sides: list[Numbers], X: Symbols) -> Parametric | None:
        """Equations that give each coordinate in terms of other letters."""
        values = chains.coordinate_values(sides, X)
        in_the_plane = len(X) == 3 and set(values) == set(X[:2]) and not self.declared
        if len(values) < len(X) and not in_the_plane:
            return None
        entries = [values[x] for x in X if x in values]
        letters = self._multipliers(self.items) or self.roles.among_entries(entries, in_the_plane)
        is_point = all(chain[0] in X and not chain[2:] for chain in sides) and not in_the_plane
        return along(entries, letters) if letters or is_point else None

    def _multipliers(self, items: Sequence[Tree]) -> Symbols:
        """The letters that run because a vector is multiplied by them."""
        products = []
        for node in (node for item in items for node in item.walk()):
            if node.kind == "product" and self._holds_vector(node):
                factors = zip(node.signs, node.parts, strict=True)
                numbers = [x for sign, x in factors if sign != "/" and not self._holds_vector(x)]
                letters = {name for x in numbers for name in x.names()} & self.scalars.names
                products.append(letters - self.typed)
        return self.roles.among_multipliers(products)


def _is_point(item: Tree) -> bool:
    return name_of(item) not in _DIRECTIONS + _NORMALS


def _has_tuple(item: Tree) -> bool:
    return any(node.is_tuple for node in item.walk())


def _normal_to(point: Numbers, normal: Numbers) -> Implicit:
    if len(point) != len(normal):
        raise ValueError(sizes_differ())
    return Implicit([[*normal, sum(p * n for p, n in zip(point, normal, strict=True))]])


def _no_equation(tree: Tree) -> ValueError:
    return tree.span.error(
        tr(
            "{value} is no equation. Write, for instance, x + y = 1; z = 0, or "
            "(1, 0, 2) + t(2, 3, 1).",
            value=quoted(tree.span.typed),
        )
    )
