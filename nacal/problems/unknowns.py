"""``tal que``: the values of parameters, the matrices or the points that meet some conditions."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Literal

import sympy
from sympy.logic.boolalg import Boolean, to_dnf

from nacal.formulas.equations import solutions_in
from nacal.formulas.steps import validity_page
from nacal.geometry import writing
from nacal.geometry.flats import Flat, parameters_of
from nacal.language import tr
from nacal.notation.matrix import I, Matrix
from nacal.notation.vector import V0, Vector
from nacal.notation.work import Worked, gathers, worked
from nacal.operations.operation import Solution, solved
from nacal.parameters.statements import statement_piece
from nacal.problems import echo
from nacal.problems import vocabulary as v
from nacal.problems.applying import argument, preimage
from nacal.problems.conditions import Property
from nacal.problems.constructions import as_figure
from nacal.problems.evaluation import Evaluation
from nacal.problems.findings import finding
from nacal.problems.formulas import Formulas
from nacal.problems.inputs import converted, counted, linear_map
from nacal.problems.scope import Scope
from nacal.problems.statement import Statement
from nacal.readers.tree import Tree
from nacal.render.page import Page
from nacal.render.phrases import equation, flat_vector, listed
from nacal.render.pieces import Line
from nacal.scalars.numeric import approximation

Values = dict[sympy.Symbol, sympy.Expr]


class ParameterValues(Worked):
    """The answer to ``m tal que ...``. It is false if no value will do.

    Attributes
    ----------
    incognitas
        The parameters that were asked for.
    condicion
        A SymPy Boolean, true exactly at the real values for which the conditions hold.
    valores
        A dictionary for each solution or family of solutions, as `despeja` gives; `None` if they
        are told by inequalities or by what they exclude.
    """

    def __init__(self, names: Sequence[str], condition: Boolean) -> None:
        self.incognitas, self.condicion = list(map(sympy.Symbol, names)), condition
        self.valores = listed_values(condition)

    def __bool__(self) -> bool:
        return self.condicion is not sympy.false

    def __repr__(self) -> str:
        return self._piece().plain()

    def _piece(self) -> Page:
        names = listed(self.incognitas)
        if self.condicion is sympy.true:
            return Page().say(tr("It holds for any {names}."), names=names)
        if not self:
            return Page().say(tr("It holds for no value of {names}."), names=names)
        return Page().show(statement_piece(self.condicion))


def listed_values(condition: Boolean) -> list[Values] | None:
    """The solutions that a condition lists, rising; `None` if it does not just list them."""
    found = []
    for part in () if condition is sympy.false else sympy.Or.make_args(to_dnf(condition)):
        atoms = sympy.And.make_args(part)
        values = {x.lhs: x.rhs for x in atoms if isinstance(x, sympy.Eq) and x.lhs.is_Symbol}
        if not values or len(values) + sum(isinstance(x, sympy.Ne) for x in atoms) < len(atoms):
            return None
        found.append(dict(sorted(values.items(), key=str)))
    return sorted(found, key=lambda values: [_place(x) for x in values.values()])


def sought(statement: Statement, scope: Scope) -> Literal["points", "matrices", "parameters"]:
    """What the unknowns of a statement are. A vector is a point, and the x of Ax = b a matrix."""
    sorts = scope.sorts("", *statement.mentions())
    if statement.trees:
        return "points"
    if _is_column(statement, scope) and _is_measured(statement):
        return "points"
    if _is_column(statement, scope) or any(name[0].isupper() for name in statement.names):
        return "points" if sorts & {"point", "figure"} and "matrix" not in sorts else "matrices"
    if _is_vector(statement, scope):
        return "matrices" if "matrix" in sorts else "points"
    return "parameters"


def _is_column(statement: Statement, scope: Scope) -> bool:
    """Whether a matrix or a map acts on the unknown."""
    products = (x for x in statement.nodes() if x.kind == "product" and x.signs[-1] != "/")
    return any(
        x.parts[-1].bare.is_name(*statement.names) and _is_operator(x.parts[-2], scope)
        for x in products
    )


def _is_measured(statement: Statement) -> bool:
    """Whether the length of an unknown vector is given, which no linear equation can say."""
    sizes = (x.parts[0] for x in statement.nodes() if x.kind in ("bars", "call") and x.parts)
    return any(x.bare.is_name(*filter(str.islower, statement.names)) for x in sizes)


def _is_row(statement: Statement, scope: Scope) -> bool:
    """Whether it is like xP = x or xA = b, where x can hardly be a number."""

    def has_matrix(tree: Tree) -> bool:
        is_typed = any(x.kind == "table" or x.is_name("I") for x in tree.walk())
        return is_typed or "matrix" in scope.sorts("", *tree.names())

    rows = {*"xyuvw", "pi"}.intersection(statement.names)
    match statement.conditions[0]:
        case Tree(parts=[Tree("product", parts=[first, second]), other], signs=("", "=")):
            is_unknown = first.names() - {"t", "T"} and first.names() - {"t", "T"} <= rows
            return bool(is_unknown) and has_matrix(second) and not has_matrix(other)
    return False


def _is_vector(statement: Statement, scope: Scope) -> bool:
    """Whether a new u, v or w, or a letter that is called a vector, is to fit other vectors."""
    [name, *others] = statement.names or [""]
    is_named = name in v.VECTORS or ("vector", name) in pairwise(v.key(statement.span.typed))
    is_new = all(name not in given.statement.mentions() for given in scope.definitions.values())
    tuples = _tuples(statement)
    is_new &= not any(name in x.names() for x in tuples)
    sorts = scope.sorts("", *statement.mentions()) & {"vector", "point", "figure"}
    return is_named and is_new and not others and bool(sorts or tuples)


def _tuples(statement: Statement) -> list[Tree]:
    return [x for x in statement.nodes() if x.is_tuple]


def _is_operator(factor: Tree, scope: Scope) -> bool:
    """Whether it holds a matrix, or is a map."""
    given = scope.definitions.get(factor.text)
    is_map = given is not None and given.statement.kind in ("function", "image")
    head = given.statement.trees[0] if given and is_map else factor
    takes_tuples = is_map and any(x.is_tuple for x in head.walk())
    return takes_tuples or "matrix" in scope.sorts("", *factor.names())


def unknowns_of(statement: Statement, evaluation: Evaluation) -> Solution:
    """The answer to a statement of the kind ``unknowns``."""
    names, scope = statement.names, evaluation.scope
    if members := _members(statement, evaluation):
        return members
    match sought(statement, scope):
        case "points":
            return _points(statement, evaluation)
        case "matrices":
            return _matrices(statement, evaluation)
    if _is_row(statement, scope):
        raise ValueError(tr("Give a row vector a capital, as in: X such that XP = X."))
    if absent := [name for name in names if name not in _letters(statement, scope)]:
        raise ValueError(tr("{name} is in none of the data.", name=absent[0]))
    found = finding(statement.conditions, evaluation, names)
    values = worked(ParameterValues(names, found.condition), assumed=found.assumed)
    return Solution(found.work, tr("The answer:"), values, found.assumed, value=values)


def _members(statement: Statement, evaluation: Evaluation) -> Solution | None:
    """``p such that f(p) = x``, where the unknown is a whole polynomial or matrix."""
    calls = [x for x in statement.nodes() if argument(x, evaluation)]
    members = [name for name in statement.names if name in "pquvw" or name[0].isupper()]
    if not any(x.parts[argument(x, evaluation)].bare.is_name(*members) for x in calls):
        return None
    match statement.conditions:
        case [Tree(parts=[Tree(parts=[name, _]) as call, image], signs=("", "="))]:
            is_plain = calls == [call] and image.names().isdisjoint(statement.names)
            if is_plain and (f := linear_map(evaluation.thing(name).value)):
                return preimage(f, evaluation.thing(image).value)
    raise ValueError(tr("Name its coefficients, as in: a, b such that f(a + bx) = x."))


def _letters(statement: Statement, scope: Scope) -> set[str]:
    """All those of a statement and of the lines before it."""
    earlier = (x for given in scope.definitions.values() for x in given.statement.mentions())
    held = (s.name for x in scope.numbers.values() for s in x.free_symbols)
    return {*statement.mentions(), *earlier, *held, *scope.numbers}


def _place(x: sympy.Expr) -> tuple[float, str]:
    return (float(approximation(x)), "") if x.is_number else (0, str(x))


@gathers
def _matrices(statement: Statement, evaluation: Evaluation) -> Solution:
    formulas, equations = Formulas(evaluation), []
    for condition in statement.conditions:
        match condition:
            case Property("commuting", things=[A, B], is_denied=False, span=span):
                AB = Tree("product", span, "", (A, B), ("", " "))
                condition = Tree("relation", span, "", (AB, AB._replace(parts=(B, A))), ("", "="))
            case Property("symmetric" | "antisymmetric" as name, [X], is_denied=False, span=span):
                image = X if name == "symmetric" else Tree("sum", span, "", (X,), ("-",))
                sides = (Tree("mark", span, "'", (X,)), image)
                condition = Tree("relation", span, "", sides, ("", "="))
        if isinstance(condition, Property) or set(condition.signs[1:]) != {"="}:
            message = tr("A matrix is found from linear equations, as in X such that AX = B.")
            raise condition.span.error(message)
        equations.append(condition._replace(parts=tuple(map(formulas.reduced, condition.parts))))
    formulas.data.column = next((name for name in statement.names if name.islower()), "")
    S = solutions_in(equations, formulas)
    return solved(S, Page().show(S).show(validity_page(formulas.data.values)))


def _points(statement: Statement, evaluation: Evaluation) -> Solution:
    """Those of a figure or of the whole space that meet the conditions, from a general one."""
    if len(statement.names) != 1:
        raise ValueError(tr("Ask for one point at a time."))
    [name], scope = statement.names, evaluation.scope
    n = scope.dimension or next((len(x.parts) for x in _tuples(statement)), 3)
    if not statement.trees and _is_column(statement, scope):
        named = (evaluation.named(x) for x in sorted(statement.mentions() & {*scope.definitions}))
        acting = (x for x in named if isinstance(x.value, Matrix) or linear_map(x.value))
        n = next((converted(x, "matrix").n for x in acting), n)
    X = Flat(V0(n), list(I(n)))
    if statement.trees:
        evaluation.check_places(statement.trees)
        X = as_figure(evaluation.thing(*counted(statement.trees, 1)))
    # A letter that only runs along a line of the data is free to run along this one.
    others = scope.without(*(x for x in scope.definitions if scope.sorts(x) == {"figure"}))
    taken = {*parameters_of(X), *map(sympy.Symbol, _letters(statement, others))}
    letters = writing.running(len(X.direcciones), taken)
    point = sum((t * u for t, u in zip(letters, X.direcciones, strict=True)), X.v)
    label = echo.name_piece(name)
    moved = [Line(*writing.moved(X.v, letters, X.direcciones))] if statement.trees else []
    general = equation(label, *moved, flat_vector(point))
    is_vector = name.islower() and not statement.trees
    opening = tr("A general vector is {point}.") if is_vector else tr("A general point is {point}.")
    evaluation.say(opening, point=general)
    evaluation.assumed += X.supuestos
    evaluation.scope = scope.defining(statement, value=point)
    found = finding(statement.conditions, evaluation, [t.name for t in letters])
    solutions = listed_values(found.condition)
    is_finite = solutions is not None and all(set(letters) == set(x) for x in solutions)
    if solutions is None or not is_finite:
        values = ParameterValues([t.name for t in letters], found.condition)
        answer = Page().show(equation(label, flat_vector(point))).show(values)
        return Solution(found.work, tr("The answer:"), answer, found.assumed, value=values)
    points: list[Vector] = [1 * point.subs(values) for values in solutions]

    def work() -> Page:
        page = Page().show(found.work())
        for values, P in zip(solutions, points, strict=True):
            at = listed(map(equation, values, values.values()))
            page.say(tr("{values} gives {point}."), values=at, point=flat_vector(P))
        return page

    answer = Page().show(listed(equation(label, flat_vector(P)) for P in points))
    none = tr("There is none.") if is_vector else tr("No point meets the conditions.")
    answer = answer if points else Page().say(none)
    return Solution(work, tr("The answer:"), answer, found.assumed, value=points)
