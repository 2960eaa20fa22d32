"""The properties of a number, a matrix, a map, a form or a system."""

from functools import partial
from itertools import combinations

import sympy
from sympy.logic.boolalg import Boolean

from nacal.course.reasons import product_page
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import I, Matrix
from nacal.notation.properties import square_order
from nacal.problems.inputs import counted, is_form, needed, no_map, only
from nacal.problems.reasoning import Reasoning, Rule, matrix_of
from nacal.problems.relations import where_equal
from nacal.problems.scope import Thing
from nacal.problems.typed import Function
from nacal.render.page import Page


def _invertible(why: Reasoning, things: list[Thing]) -> Boolean:
    if (A := matrix_of(things)).m != A.n:
        why.say(tr("A matrix that is not square has no inverse."))
        return sympy.false
    return ~_singular(why, things)


def _singular(why: Reasoning, things: list[Thing]) -> Boolean:
    square_order(A := matrix_of(things))
    why.say(tr("A square matrix has an inverse unless its determinant is zero."))
    return why.vanishing_determinant(A)


def _symmetric(why: Reasoning, things: list[Thing]) -> Boolean:
    A = matrix_of(things)
    return why.identity(tr("A symmetric matrix is its own transpose."), "A^T", ~A, A)


def _antisymmetric(why: Reasoning, things: list[Thing]) -> Boolean:
    A = matrix_of(things)
    return why.identity(tr("An antisymmetric matrix is minus its transpose."), "A^T", ~A, -A)


def _idempotent(why: Reasoning, things: list[Thing]) -> Boolean:
    square_order(A := matrix_of(things))
    return why.identity(tr("An idempotent matrix is its own square."), "A^2", A * A, A)


def _commuting(why: Reasoning, things: list[Thing]) -> Boolean:
    A, B = (matrix_of([thing]) for thing in counted(things, 2))
    why.say(tr("They commute if their two products are equal."))
    why.evaluation.steps += [partial(product_page, A, B), partial(product_page, B, A)]
    return why.same(A * B, B * A)


def _diagonalisable(why: Reasoning, things: list[Thing], in_c: bool = False) -> Boolean:
    given = [matrix_of(things), in_c]
    return why.cases("discute_diagonalizable", given, lambda case: case.diagonalizable)


def _eigenvalue(why: Reasoning, things: list[Thing]) -> Boolean:
    value, thing = counted(things, 2)
    x, A = needed(value, "scalar", tr("A number")), matrix_of([thing])
    why.say(tr("An eigenvalue, taken off the diagonal, makes the determinant zero."))
    return why.vanishing_determinant(A - x * I(square_order(A)))


def _of_map(things: list[Thing]) -> Matrix:
    if things and is_form(things[0].value):
        raise no_map(things[0])
    return matrix_of(things)


def _injective(why: Reasoning, things: list[Thing]) -> Boolean:
    A = _of_map(things)
    why.say(tr("It is injective if its matrix {A} has a pivot in each column."), A=A)
    return why.of_rank(A, lambda rank: rank == A.n)


def _onto(why: Reasoning, things: list[Thing]) -> Boolean:
    A = _of_map(things)
    why.say(tr("It is onto if its matrix {A} has a pivot in each row."), A=A)
    return why.of_rank(A, lambda rank: rank == A.m)


def _bijective(why: Reasoning, things: list[Thing]) -> Boolean:
    why.say(tr("It is bijective if its matrix {A} has an inverse."), A=_of_map(things))
    return _invertible(why, things)


def _eigenvector(why: Reasoning, things: list[Thing]) -> Boolean:
    """A third thing is its eigenvalue."""
    vector, thing = counted(things[:2] if len(things) == 3 else things, 2)
    v, A = needed(vector, "vector", tr("A vector")), matrix_of([thing])
    why.say(tr("An eigenvector is not zero, and its image is a multiple of it."))
    why.evaluation.steps.append(partial(product_page, A, v))
    is_zero = where_equal([(x, 0 * x) for x in v], (), Page())
    if not things[2:]:
        return why.proportional(v, A * v) & ~is_zero
    multiple = needed(things[2], "scalar", tr("A number")) * v
    return why.same(A * v, multiple) & ~is_zero


def _square(why: Reasoning, things: list[Thing]) -> Boolean:
    A = matrix_of(things)
    why.say(tr("It has {m} rows and {n} columns."), m=A.m, n=A.n)
    return sympy.sympify(A.m == A.n)


def _diagonal(why: Reasoning, things: list[Thing]) -> Boolean:
    square_order(A := matrix_of(things))
    why.say(tr("A diagonal matrix has only zeros off its diagonal."))
    return why.all_zero(_above(A) + _above(~A))


def _triangular(why: Reasoning, things: list[Thing]) -> Boolean:
    square_order(A := matrix_of(things))
    why.say(tr("A triangular matrix has only zeros on one side of its diagonal."))
    return why.all_zero(_above(~A)) | why.all_zero(_above(A))


def _upper(why: Reasoning, things: list[Thing]) -> Boolean:
    square_order(A := matrix_of(things))
    why.say(tr("An upper triangular matrix has only zeros below its diagonal."))
    return why.all_zero(_above(~A))


def _lower(why: Reasoning, things: list[Thing]) -> Boolean:
    square_order(A := matrix_of(things))
    why.say(tr("A lower triangular matrix has only zeros above its diagonal."))
    return why.all_zero(_above(A))


def _above(A: Matrix) -> list[sympy.Expr]:
    return [i | A | j for i, j in combinations(range(1, A.n + 1), 2)]


def _full_rank(why: Reasoning, things: list[Thing]) -> Boolean:
    A = matrix_of(things)
    return why.of_rank(A, lambda rank: rank == min(A.m, A.n))


def _involutory(why: Reasoning, things: list[Thing]) -> Boolean:
    n = square_order(A := matrix_of(things))
    return why.identity(tr("An involutory matrix is its own inverse."), "A^2", A * A, I(n))


def _nilpotent(why: Reasoning, things: list[Thing]) -> Boolean:
    n = square_order(A := matrix_of(things))
    sentence = tr("If any power of a matrix is zero, so is the one whose exponent is its order.")
    return why.identity(sentence, f"A^{n}", A**n, 0 * A)


def _similar(why: Reasoning, things: list[Thing]) -> Boolean:
    A, B = (matrix_of([thing]) for thing in counted(things, 2))
    if inner.parameters(A) or inner.parameters(B):
        raise ValueError(tr("Give the parameters values, as in: for m = 2."))
    why.say(tr("Two matrices are similar if they have the same rational form."))
    first, second = (why.evaluation.ask("forma racional", X) for X in (A, B))
    return why.same(Matrix(first), Matrix(second))


def _linear(why: Reasoning, things: list[Thing]) -> Boolean:
    f = counted(things, 1)[0].value
    if isinstance(f, Function) and (gaps := f.departures()) is not None:
        why.say(tr("It is linear if each entry has only terms of degree 1 in the variables."))
        return why.all_zero(gaps)
    why.say(tr("It is the product by its matrix, {A}."), A=matrix_of(things))
    return sympy.true


def _compared_with_zero(relation: str, why: Reasoning, things: list[Thing]) -> Boolean:
    return why.ordered(only(things, "scalar", tr("A number")), relation, sympy.S.Zero)


def _of_sign(signs: set[str], why: Reasoning, things: list[Thing]) -> Boolean:
    q = only(things, "polynomial or matrix", tr("A quadratic form"))
    return why.cases("forma_cuadratica", [q], lambda case: case.tipo in signs)


def _of_kind(kinds: set[str], why: Reasoning, things: list[Thing]) -> Boolean:
    return why.solved(only(things, "system", tr("A system")), kinds)


def _homogeneous(why: Reasoning, things: list[Thing]) -> Boolean:
    why.say(tr("A system is homogeneous if its constant terms are zero."))
    return why.all_zero(list(only(things, "system", tr("A system")).b))


def _nontrivial(why: Reasoning, things: list[Thing]) -> Boolean:
    if only(things, "system", tr("A system")).b.no_es_nulo():
        raise ValueError(tr("Only a homogeneous system has a trivial solution."))
    return _of_kind({"indeterminado"}, why, things)


RULES: dict[str, Rule] = {
    "invertible": _invertible,
    "singular": _singular,
    "square": _square,
    "diagonal": _diagonal,
    "triangular": _triangular,
    "upper": _upper,
    "lower": _lower,
    "full_rank": _full_rank,
    "symmetric": _symmetric,
    "antisymmetric": _antisymmetric,
    "idempotent": _idempotent,
    "involutory": _involutory,
    "nilpotent": _nilpotent,
    "commuting": _commuting,
    "similar": _similar,
    "diagonalisable": _diagonalisable,
    "diagonalisable_in_c": partial(_diagonalisable, in_c=True),
    "eigenvalue": _eigenvalue,
    "eigenvector": _eigenvector,
    "linear": _linear,
    "injective": _injective,
    "onto": _onto,
    "bijective": _bijective,
    "homogeneous": _homogeneous,
    "nontrivial": _nontrivial,
    "above_zero": partial(_compared_with_zero, ">"),
    "below_zero": partial(_compared_with_zero, "<"),
    "positive": partial(_of_sign, {"definida positiva"}),
    "negative": partial(_of_sign, {"definida negativa"}),
    "definite": partial(_of_sign, {"definida positiva", "definida negativa"}),
    "semipositive": partial(_of_sign, {"semidefinida positiva"}),
    "seminegative": partial(_of_sign, {"semidefinida negativa"}),
    "indefinite": partial(_of_sign, {"indefinida"}),
    "compatible": partial(_of_kind, {"determinado", "indeterminado"}),
    "determined": partial(_of_kind, {"determinado"}),
    "undetermined": partial(_of_kind, {"indeterminado"}),
}
