"""What an echelon form says of a system: its ranks, its type and its solutions."""

from collections.abc import Callable, Sequence

from nacal.course.wording import enumerated, free_unknowns, implications
from nacal.engine.record import Table, arrows_of
from nacal.engine.steps import transposed, with_coefficients
from nacal.language import tr
from nacal.parameters.row_steps import Reduction
from nacal.parameters.statements import rank_of
from nacal.render.chains import chain_page, frames_shown
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import combination, equation, listed
from nacal.render.pieces import EQUALS, Formula, Piece, Row
from nacal.render.tables import grid_of
from nacal.scalars.exact import Scalar, to_sympy
from nacal.scalars.fields import Element

A, AUGMENTED, DET = maths("A"), maths("[A|#b]"), Formula(r"\det", "det ")

Names = Sequence[Piece]
#: Gives names for so many free unknowns.
Letters = Callable[[int], Names]


def echelon_page(reduction: Reduction, name: Piece = AUGMENTED) -> Page:
    """The `row_chain`, after a line that says what it is for."""
    sentence = (
        tr("Bring {augmented} to row echelon form:")
        if reduction.steps
        else tr("{augmented} is already in row echelon form:")
    )
    return Page().say(sentence, augmented=name).show(row_chain(reduction, name))


def row_chain(reduction: Reduction, name: Piece) -> Page:
    """The steps on [A|b]; or, if `name` is A, on the columns before the bar."""
    _, frames, taken, _, width, write = reduction
    shown = width + (name is AUGMENTED)

    def drawn(number: int) -> Piece:
        columns = transposed([list(map(write, row[:shown])) for row in frames[number]])
        return grid_of(Table(columns, column_lines=frozenset({width})))

    arrows = arrows_of((with_coefficients(step, write) for step in taken), on_rows=True)
    kept = frames_shown(len(arrows), len(frames[0]) * (shown - 1))
    return chain_page({k: drawn(k) for k in kept}, arrows)


def solved(reduction: Reduction, names: Names, letters: Letters) -> Page:
    """What an echelon form says: the ranks, the type of the system and its solutions."""
    field, frames, _, pivots, n, write = reduction
    page = Page()
    if order := reduction.column_order():
        sentence = tr("This is an echelon form with the unknowns in the order {unknowns}.")
        page.say(sentence, unknowns=listed(names[j] for j in order))
    page.show(pivots_line(reduction))
    if leftover := [
        write(row[n]) for row in frames[-1][len(pivots) :] if not field.is_zero(row[n])
    ]:
        sentence = (
            tr("A row says {absurd}, which is false here.")
            if len(leftover) == 1
            else tr("Some rows say {absurd}, which cannot all be true here.")
        )
        page.say(sentence, absurd=listed(Row(0, EQUALS, x) for x in leftover))
    page.show(rouche(len(pivots), len(pivots) + bool(leftover), n, field.modulus))
    return page if leftover else page.show(substituted(reduction, names, letters))


def pivots_line(reduction: Reduction) -> Page:
    """The line on the pivots that hold parameters, if any do."""
    rows = zip(reduction.frames[-1], reduction.pivots, strict=False)
    values = dict.fromkeys(reduction.write(row[j]) for row, j in rows)
    return safe_pivots([x for x in values if to_sympy(x).free_symbols])


def safe_pivots(pivots: Sequence[Scalar]) -> Page:
    """The line that says that these pivots, which hold parameters, are not zero in a case."""
    sentence = (
        tr("The pivot {pivots} is not zero here.")
        if len(pivots) == 1
        else tr("The pivots {pivots} are not zero here.")
    )
    return Page().say(sentence, pivots=listed(pivots)) if pivots else Page()


def rouche(rank: int, augmented: int, n: int, modulus: int | None = None) -> Page:
    """The type of a system with these two ranks and `n` unknowns."""
    if rank < augmented:
        return Page().say(
            tr("As {left} but {right}, the system is inconsistent: it has no solution."),
            left=rank_of(A, rank),
            right=rank_of(AUGMENTED, augmented),
        )
    if rank == n:
        sentence = tr(
            "As {ranks}, the number of unknowns, the system is consistent and has exactly one "
            "solution."
        )
    elif modulus:
        sentence = tr(
            "As {ranks}, less than the number of unknowns, {n}, there are several solutions."
        )
    else:
        sentence = tr(
            "As {ranks}, less than the number of unknowns, {n}, the system is consistent and has "
            "infinitely many solutions."
        )
    return Page().say(sentence, ranks=rank_of(A, rank_of(AUGMENTED, rank)), n=n)


def substituted(reduction: Reduction, names: Names, letters: Letters) -> Page:
    """Back substitution. Each unknown is a constant and then its multiples of the free letters."""
    field, frames, _, pivots, _, write = reduction
    free = [j for j in range(len(names)) if j not in pivots]
    terms, page = [None, *letters(len(free))], Page()
    known = {j: [field.one if j == k else field.zero for k in (None, *free)] for j in free}

    def written(value: list[Element], *first: tuple[Scalar, object]) -> Piece:
        return combination([*first, *zip(map(write, value), terms, strict=True)])

    if free:
        chosen = enumerated(Row(names[j], EQUALS, written(known[j])) for j in free)
        page.show(free_unknowns([names[j] for j in free])).say(tr("Take {free}."), free=chosen)
    if pivots:
        page.say(tr("Substitute back, from the last equation up:"))
    for j, (*row, b) in reversed(list(zip(pivots, frames[-1], strict=False))):
        rest = [
            field.dot((row[k] for k in known), (value[t] for value in known.values()))
            for t in range(len(terms))
        ]
        right = [b - rest[0], *(-x for x in rest[1:])]
        known[j] = [field.divide(x, row[j]) for x in right]
        sides = [
            (combination(zip(map(write, row), names, strict=True)), write(b)),
            (written(rest, (write(row[j]), names[j])), write(b)),
            (names[j], written(known[j])),
        ]
        page.show(implications(equation(*pair) for pair in sides))
    return page.show(
        solution_line(names, [written(known[j]) for j in range(len(names))], terms[1:])
    )


def solution_line(names: Names, values: Sequence[object], free: Sequence[object] = ()) -> Page:
    """Each unknown with its value, which may hold `free` letters."""
    solution = listed(Row(x, EQUALS, value) for x, value in zip(names, values, strict=True))
    if not free:
        return Page().say(tr("Solution: {values}."), values=solution)
    return Page().say(
        tr("Solutions: {values}, for any {free}."), values=solution, free=enumerated(free)
    )
