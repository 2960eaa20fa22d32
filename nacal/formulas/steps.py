"""A line for each operation of a formula, with the work that leads to it."""

from collections.abc import Callable, Collection, Container, Iterable, Iterator
from functools import partial

from nacal.course.adjugate import inversion_page
from nacal.course.minors import bars, determinant_page
from nacal.course.reasons import product_page, rank_page
from nacal.forms.function_pages import basis_page
from nacal.forms.modes import Motion, fates_page, has_plain_modes, modes_page
from nacal.forms.power_pages import MOST_FACTORS, power_page
from nacal.formulas.motions import motion_of, moving_in
from nacal.formulas.tree import Node, written
from nacal.formulas.values import Values
from nacal.language import tr
from nacal.language.notices import warn_once
from nacal.notation.matrix import Matrix
from nacal.notation.work import Worked, work_of
from nacal.render.lettering import relettered
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import equation
from nacal.render.pieces import AT_LEAST, PLUS, Fence, Piece, Row, factor, separated

#: What the pages of inverses, powers and systems call their own matrices and right-hand side.
_INNER_LETTERS = "ACDFJMNPTb"
_SPARE_CAPITALS, _SPARE_SMALL = "KGHSRVZUEBLQ", "cdghkpr"


def inner_letters(taken: Collection[str], subject: str = "") -> dict[str, str]:
    """Letters for such a page, where its own are `taken`. Its A may be the user's `subject`."""
    capitals, small = ([c for c in x if c not in taken] for x in (_SPARE_CAPITALS, _SPARE_SMALL))
    letters = {"A": subject} if subject else {}
    for letter in _INNER_LETTERS:
        spare = capitals if letter.isupper() else small
        if letter in taken and letter not in letters and spare:
            letters[letter] = spare.pop(0)
    return letters


def work_on(node: Node, values: Values, work: Callable[[Matrix], Page]) -> Page:
    """The work on the value of a node, which calls it A, in letters that the data leave free."""
    is_lettered = node.op == "name" and len(node.name) == 1 and node.name.isupper()
    letters = inner_letters(values.letters(), node.name if is_lettered else "")
    page, name = relettered(work(values[node]), letters), maths(letters.get("A", "A"))
    if is_lettered or name.tex not in page.latex():
        return Page().show(page)
    return Page().say(tr("Write {name} for {matrix}."), name=name, matrix=node).show(page)


def operations_page(values: Values, nodes: Iterable[Node], done: Container[Node] = ()) -> Page:
    """The operations that lead to some nodes, each once and after its operands."""
    page, plan = Page(), dict(step for node in nodes for step in _plan(node, values))
    for node in [node for node in values if node in plan and node not in done]:
        if modes := plan[node]:
            page.show(_by_modes(node, *modes, values))
        elif any(inside.is_matrix for inside in node.walk()) and node.args:
            _tell(page, node, values)
    return page


def _plan(node: Node, values: Values) -> Iterator[tuple[Node, tuple[Node, Motion] | None]]:
    """The nodes to show. A power or an exponential on a vector is one step, by its modes."""
    moved = motion_of(node.args[0], values) if node.op == "*" and node in values else None
    if moved and _suits_modes(moved[1], values[node.args[1]]):
        yield node, moved
        operands: tuple[Node, ...] = (moved[0], node.args[1])
    else:
        yield node, None
        operands = node.args
    for operand in operands:
        yield from _plan(operand, values)


def _suits_modes(motion: Motion, v: Matrix) -> bool:
    """A fraction is no count of steps, and a few steps are quicker to multiply out."""
    steps, order = motion.time, motion.A.n
    is_long = not steps.is_number or (steps.is_Integer and abs(steps) > max(MOST_FACTORS, order))
    return v.n == 1 < v.m and (motion.is_continuous or is_long) and has_plain_modes(motion)


def _by_modes(node: Node, matrix: Node, motion: Motion, values: Values) -> Page:
    power, v = node.args
    page = work_on(matrix, values, basis_page)
    page.show(modes_page(motion, values[v] | 1, (v, node), values[node] | 1))
    return page.show(validity_page(values, [power]))


def last_worked_page(values: Values, node: Node) -> Page:
    """The operations, with the work of the last: the inverse, determinant or rank asked for."""
    work = {"det": determinant_page, "inv": inversion_page, "rg": rank_page}[node.op]
    page = operations_page(values, node.args).show(work_on(node.args[0], values, work))
    return page.show(equation(node, values[node]))


def singular_page(values: Values, node: Node) -> Page:
    """Why the first matrix whose inverse could not be found has none."""
    failed = (x for x in node.walk() if x.op in ("inv", "^") and x not in values)
    M = next(x.args[0] for x in failed if all(operand in values for operand in x.args))
    return no_inverse_page(M, values[M])


def no_inverse_page(name: Node, A: Matrix) -> Page:
    """Why a matrix has no inverse."""
    if not A.es_cuadrada():
        return Page().say(tr("{M} is not square, so it has no inverse."), M=name)
    sentence = tr("As {determinant}, {M} has no inverse.")
    page = Page().say(sentence, determinant=equation(Node("det", (name,)), 0), M=name)
    return page.because(partial(determinant_page, A))


def validity_page(values: Values, nodes: Iterable[Node] | None = None) -> Page:
    """From which exponent on each power of a singular matrix holds, among some nodes or all."""
    page = Page()
    in_limits = {inside for node in values if node.op == "lim" for inside in node.walk()}
    for node in [x for x in values if x not in in_limits] if nodes is None else nodes:
        if node.op == "^" and (start := getattr(values[node], "desde", 0)):
            condition = Row(node.args[1], AT_LEAST, start)
            page.say(
                tr("The formula for {power} holds for {condition}."),
                power=node,
                condition=condition,
            )
    return page


def warn_of_validity(values: Values, rep: int) -> None:
    """A result that holds only from some exponent on says so, unless its work does."""
    if not rep and (page := validity_page(values)).lines:
        warn_once("powers", page.plain())


def _tell(page: Page, node: Node, values: Values) -> None:
    value, first, last = values[node], node.args[0], node.args[-1]
    if node.op == "lim":
        page.show(fates_page(*moving_in(node, values))).show(equation(node, value))
        if first not in values:
            page.because(partial(_fresh_page, first, values))
        return
    if moved := motion_of(node, values):
        first = moved[0]
        if node.op == "^" and values[last].is_Integer:
            page.show(_whole_power_page(node, values))
        elif first.op == "name" and len(first.name) == 1:
            page.show(work_on(first, values, partial(_work_behind, value)))
        else:
            page.show(equation(node, value.copy()))
            page.because(partial(work_on, first, values, partial(_work_behind, value)))
            page.show(validity_page(values, [node]))
        return
    A = values[first]
    page.show(equation(node, *_substituted(node, values), value))
    if node.op == "det":
        page.because(partial(determinant_page, A))
    elif node.op == "rg":
        page.because(partial(rank_page, A))
    elif node.op == "inv" and node.is_matrix:
        page.because(partial(work_on, first, values, inversion_page))
    elif node.op == "*" and first.is_matrix:
        page.because(partial(product_page, A, values[last]))


def _fresh_page(node: Node, values: Values) -> Page:
    """The operations of a node that was not worked out."""
    fresh = Values(values.matrices, values.modulus)
    _ = fresh[node]
    return operations_page(fresh, [node])


def _work_behind(power: Worked, _: Matrix) -> Page:
    return work_of(power).page()


def _whole_power_page(node: Node, values: Values) -> Page:
    first, last = node.args
    base = Fence("(", [first], ")") if first.args else written(first)
    return power_page(
        base,
        values[first],
        int(values[last]),
        values[node],
        nilpotent=inner_letters(values.letters()).get("N", "N"),
        inversion=partial(work_on, first, values, inversion_page),
    )


def _substituted(node: Node, values: Values) -> list[Piece]:
    """The operation on the values of its operands, unless that would add nothing."""
    first, last, A = node.args[0], node.args[-1], values[node.args[0]]
    if node.op == "det":
        return [bars(A)] if A.n > 1 else []
    if node.op == "tr":
        return [Row(*separated(map(factor, A.diag()), PLUS))] if A.n > 1 else []
    is_plain = (node.op == "*" and last.op in ("I", "O")) or (node.op == "inv" and not first.args)
    return [] if is_plain or node.op in ("'", "-", "rg") else [written(node, values.__getitem__)]
