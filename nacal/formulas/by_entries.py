"""Any linear matrix equation is a system in the entries of its unknowns."""

from collections.abc import Iterator
from functools import partial
from itertools import chain
from string import ascii_lowercase

import sympy

from nacal.course.by_rows import gauss
from nacal.formulas.question import Answer, Question
from nacal.formulas.solutions import matrices_of
from nacal.formulas.steps import inner_letters, no_inverse_page, operations_page
from nacal.formulas.tree import Node
from nacal.formulas.values import Values, entries_of
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import M0, Matrix
from nacal.notation.vector import Vector
from nacal.notation.work import Work, Worked, work_of
from nacal.readers.letters import numbered_names
from nacal.render.lettering import relettered
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import combination, equation, side_by_side
from nacal.render.tables import Array

MOST_UNKNOWN_ENTRIES = 225


def by_entries(question: Question) -> Answer:
    """The solutions, by `gauss` on the equations that the entries must satisfy."""
    count = sum(m * n for m, n in question.unknowns.values())
    if count > MOST_UNKNOWN_ENTRIES:
        raise ValueError(
            tr(
                "The unknown cannot be isolated, and its {count} entries are past the limit of "
                "{limit}.",
                count=count,
                limit=MOST_UNKNOWN_ENTRIES,
            )
        )
    # Each side is affine in the entries, so it is known from its values at 0 and at each unit.
    units = ([int(j == k) for j in range(count)] for k in range(-1, count))
    constant, *others = (_sides_at(question, unit) for unit in units)
    sides = [
        Matrix([*(at_unit[side] - constant[side] for at_unit in others), constant[side]])
        for side in (0, 1)
    ]
    difference = sides[0] - sides[1]
    A, b = difference | slice(None, 0), -(difference | 0)
    parameters = inner.parameters(*sides, *question.values.matrices.values())
    names = _names(count, {*map(str, parameters), *question.unknowns, *question.values.matrices})
    S = gauss(A, b, incognitas=names)

    def solution(v: Vector) -> list[Matrix]:
        return matrices_of(list(v), question.unknowns, A.modulo)

    free = [names[max(j for j, x in enumerate(v) if x != 0)] for v in S.base]
    point, unsolved = (solution(S.solP), None) if S.eafin else (None, A.amplia(b))
    solutions = question.solutions(point, list(map(solution, S.base)), free, unsolved)
    return solutions, partial(_explanation, question, sides, names, work_of(S), solutions)


def _names(count: int, taken: set[str]) -> list[sympy.Symbol]:
    """The first usual names for that many entries that are not taken."""
    numbered = (numbered_names(count, letter) for letter in ascii_lowercase[::-1])
    usual = ("xyzt"[:count], "abcd"[:count], numbered_names(count))
    free = (
        names for names in chain(usual, numbered) if len(names) == count and taken.isdisjoint(names)
    )
    return list(map(sympy.Symbol, next(free)))


def _sides_at(question: Question, entries: list[int]) -> list[Vector]:
    """The entries, by rows, of all the left sides and of all the right sides."""
    modulus = question.values.modulus
    matrices = matrices_of(entries, question.unknowns, modulus)
    values = Values(dict(zip(question.unknowns, matrices, strict=True)), modulus)
    values.update(question.known)
    return [
        Vector([x for side in sides for x in entries_of(values[side])], modulo=modulus)
        for sides in zip(*question.equations, strict=True)
    ]


def _explanation(
    question: Question, sides: list[Matrix], names: list[sympy.Symbol], system: Work, answer: Worked
) -> Page:
    page, values = question.page(), question.values
    page.show(operations_page(values, [*question.known, *filter(None, [question.obstacle])]))
    if question.obstacle:
        page.show(no_inverse_page(question.obstacle, values[question.obstacle]))
    if len(question.equations) == 1:
        page.say(tr("No inverse isolates the unknown, so take its entries as unknowns:"))
    else:
        page.say(tr("Take the entries as unknowns:"))
    entries = iter(names)
    shown = (
        equation(Node("name", name=X), _table(entries, *size))
        for X, size in question.unknowns.items()
    )
    page.show(side_by_side(*shown)).say(tr("Work out both sides:"))
    left, right = (
        iter([combination(zip(row, [*names, None], strict=True)) for row in inner.columns(~side)])
        for side in sides
    )
    zeros = Values(
        {**values.matrices, **{X: M0(*size) for X, size in question.unknowns.items()}},
        values.modulus,
    )
    for side, _ in question.equations:
        if side.is_matrix:
            size = zeros[side].m, zeros[side].n
            page.show(equation(_table(left, *size), _table(right, *size)))
        else:
            page.show(equation(next(left), next(right)))
    sentence = tr("Equate them entry by entry, and call {augmented} the matrix of that system:")
    solving = Page().say(sentence, augmented=maths("[A | #b]")).show(system.page())
    letters = inner_letters({*values.letters(), *question.unknowns, *map(str, names)})
    page.show(relettered(solving, letters))
    # With parameters, the work of the system already ends in the values that give solutions.
    return page.show(answer) if answer or not answer.supuestos else page


def _table(entries: Iterator[object], m: int, n: int) -> Array:
    return Array([[next(entries) for _ in range(n)] for _ in range(m)])
