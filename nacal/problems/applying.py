"""Maps that no product by a matrix applies: those on polynomials or matrices, and partial ones."""

from collections.abc import Iterator
from itertools import count, pairwise
from typing import TYPE_CHECKING, Any

import sympy

from nacal.course import FuncionLineal
from nacal.course.members import variable_of
from nacal.errors import NoExiste
from nacal.language import quoted, tr
from nacal.language.notices import warn_once
from nacal.operations.operation import Solution, solved
from nacal.problems.inputs import is_partial, known_in_part, linear_map
from nacal.readers.tree import Tree

if TYPE_CHECKING:
    from nacal.problems.evaluation import Evaluation

_MOST_IMAGES = 100


def is_operator(tree: Tree, evaluation: "Evaluation") -> bool:
    """Whether it is such a map, or a formula in them that is yet to be applied."""
    tree, known = tree.bare, evaluation.scope.definitions
    if tree.is_name(*known):
        statement = known[tree.text].statement
        if statement.kind in ("function", "image"):
            return _needs_applying(linear_map(evaluation.named(tree.text).value))
        if not (tree.text.islower() and statement.kind in ("value", "question")):
            return False
        operators, key = evaluation.scope.memory.operators, evaluation.scope.key(statement)
        if key not in operators:
            operators[key] = is_operator(statement.trees[0], _around(tree.text, evaluation))
        return operators[key]
    is_held = any(is_operator(part, evaluation) for part in tree.parts)
    return tree.kind in ("power", "sum", "product") and is_held and not argument(tree, evaluation)


def argument(tree: Tree, evaluation: "Evaluation") -> int:
    """The place of the first factor that an operator is applied to; 0 if there is none."""
    for k, (before, x) in enumerate(pairwise(tree.parts if tree.kind == "product" else ()), 1):
        is_called = x.text == "()" and not tree.signs[k].strip()
        if is_called and is_operator(before, evaluation) and not is_operator(x, evaluation):
            return k
    return 0


def variables_in(tree: Tree, evaluation: "Evaluation") -> set[sympy.Symbol]:
    """Those of the polynomials that the maps of a problem give, if it applies one."""
    known = evaluation.scope.definitions
    named = (x for name in tree.names().intersection(known) for x in known[name].statement.trees)
    if not any(argument(node, evaluation) for x in (tree, *named) for node in x.walk()):
        return set()
    names = (name for name in known if known[name].statement.kind == "function")
    maps = (linear_map(evaluation.named(name).value) for name in names)
    return {x for f in maps if f and (x := variable_of(f.imagen.Rn))}


def applied(operator: Tree, member: Any, evaluation: "Evaluation") -> Any:
    """The image of a member under a formula in maps, such as f^2, f∘g or 2f - g."""
    return _applied(operator, member, evaluation, count(1))


def preimage(f: FuncionLineal, image: Any) -> Solution:
    """All that a map sends to something. A plain 0 is the zero of any space."""
    if is_partial(f):
        raise known_in_part(f)
    return solved(f.preimagen_de(f.imagen.vector_nulo() if image is sympy.S.Zero else image))


def _applied(operator: Tree, member: Any, evaluation: "Evaluation", images: Iterator[int]) -> Any:
    operator = operator.bare
    if operator.is_name("I") and "I" not in evaluation.scope.definitions:
        return member
    if not is_operator(operator, evaluation) and not _is_map(operator, evaluation):
        return evaluation.thing(operator).value * member
    match operator:
        case Tree("name", text=name) if f := linear_map(evaluation.named(name).value):
            return _image(f, member, next(images))
        case Tree("name", text=name):
            [formula] = evaluation.scope.definitions[name].statement.trees
            return _applied(formula, member, _around(name, evaluation), images)
        case Tree("product", parts=parts, signs=signs) if "/" not in signs:
            for part in reversed(parts):
                member = _applied(part, member, evaluation, images)
            return member
        case Tree("sum", parts=parts, signs=signs) if "±" not in signs:
            terms = (_applied(x, member, evaluation, images) for x in parts)
            first, *rest = (-x if sign == "-" else x for sign, x in zip(signs, terms, strict=True))
            return sum(rest, first)
        case Tree("power", parts=[base, exponent]) if _is_map(base.bare, evaluation):
            f, k = linear_map(evaluation.thing(base).value), evaluation.thing(exponent).value
            if f and isinstance(k, sympy.Integer):
                f = _inverse(f) if k < 0 else f
                for _ in range(abs(k)):
                    member = _image(f, member, next(images))
                return member
    message = tr("{text} cannot be applied here: apply one map at a time.")
    raise operator.span.error(message.format(text=quoted(operator.span.typed)))


def _needs_applying(f: FuncionLineal | None) -> bool:
    if f is None:
        return False
    spaces = f.dominio.Rn, f.imagen.Rn
    return is_partial(f) or any(variable_of(Rn) or isinstance(Rn, tuple) for Rn in spaces)


def _is_map(tree: Tree, evaluation: "Evaluation") -> bool:
    is_name = tree.is_name(*evaluation.scope.definitions)
    return is_name and linear_map(evaluation.thing(tree).value) is not None


def _around(name: str, evaluation: "Evaluation") -> "Evaluation":
    return evaluation.again(evaluation.scope.around(evaluation.scope.definitions[name]))


def _image(f: FuncionLineal, member: Any, number: int) -> Any:
    if number > _MOST_IMAGES:
        raise ValueError(tr("A formula applies its maps at most {n} times.", n=_MOST_IMAGES))
    if (x := variable_of(f.dominio.Rn)) and isinstance(member, sympy.Expr):
        for name in {s.name for s in member.free_symbols - {x}} & {"x", "t"}:
            warn_once(name, tr("{name} is read as a parameter.", name=name))
    try:
        return f(member)
    except NoExiste:
        if is_partial(f):  # it has an image there, which is not known
            raise known_in_part(f) from None
        raise


def _inverse(f: FuncionLineal) -> FuncionLineal:
    if is_partial(f):
        raise known_in_part(f)
    return f.inversa()
