"""The questions that facts answer. Each adds its lines to a `Deduction`, or raises `NotDeduced`."""

from collections import Counter
from collections.abc import Callable, Sequence
from itertools import islice
from typing import Any

import sympy

from nacal.errors import MatrizSingular
from nacal.facts import spectra
from nacal.facts.deduction import MEASURES, Deduction
from nacal.facts.examples import Matrices, outcomes
from nacal.facts.letters import SOME_ORDER, Fact, NotDeduced, evaluated, named, resized
from nacal.facts.ranks import is_diagonalisable, is_invertible
from nacal.facts.terms import X, difference, node_of
from nacal.formulas.rules import factors, with_values
from nacal.formulas.tree import Node, number
from nacal.language import tr
from nacal.notation.work import Worked
from nacal.render.phrases import equation, listed, side_by_side
from nacal.render.pieces import Formula, Piece


class InLetters(Worked):
    """An answer in terms of matrices that are not given. `calcula` reads its ``str``.

    Attributes
    ----------
    formulas
        The formula of each unknown of an equation, or of ``''``.
    invertibles
        The formulas that were taken as invertible.
    """

    def __init__(self, formulas: dict[str, Node], invertibles: Sequence[Node] = ()) -> None:
        self.formulas, self.invertibles = formulas, list(invertibles)

    def __repr__(self) -> str:
        texts = {name: _readable(x) for name, x in self.formulas.items()}
        return "; ".join(f"{name} = {text}" if name else text for name, text in texts.items())

    __str__ = __repr__

    def __eq__(self, other: object) -> bool:
        return isinstance(other, InLetters) and self.formulas == other.formulas

    __hash__ = None  # type: ignore[assignment]

    def _piece(self) -> Piece:
        return listed(equation(named(name), x) if name else x for name, x in self.formulas.items())


def value_of(node: Node, work: Deduction, is_named: bool = False) -> Any:
    """A number, a matrix, or a formula `InLetters`.

    A formula that the facts do not simplify is no answer, unless it `is_named`, as in B = 2A.
    """
    known = work.known
    taken = inverted(node, work)
    if not node.is_matrix:
        value = work.scalar(node)
        if value.atoms(sympy.Dummy) and not (known.facts or value.has(SOME_ORDER)):
            return InLetters({"": work.shown(value)}, taken)
        if value.atoms(sympy.Dummy):
            raise NotDeduced(_left_open(value, work))
        return value
    form = work.matrix(node)
    form = form if is_named else spectra.by_characteristic(form, work)
    numbers = (x.number for x in form.walk() if x.op == "number")
    if any(x.atoms(sympy.Dummy) for x in numbers) or any(x.op == "lim" for x in form.walk()):
        raise NotDeduced
    m, n = known.shapes.size(node)
    is_sized = isinstance(m, int) and isinstance(n, int)
    if not known.names(form) and (known.is_given(form) or is_sized):
        value = evaluated(
            Node("+", (form, Node("O", size=(m, n)))) if is_sized else form, known.given
        )
        work.page.show(equation(node, value))
        return value
    are_sizes = all(fact.kind == "size" for fact in known.facts)
    is_mixed = any(x.op == "name" and known.is_given(x) for x in form.walk())
    is_bare = str(form) == str(node) and not known.names(node)[1:]
    if not is_named and (form.op == node.op == "name" or (not are_sizes and (is_mixed or is_bare))):
        raise NotDeduced
    if is_sized and are_sizes:
        work.page.say(tr("The sizes fit, and the result is {size}."), size=size_piece(m, n))
    return InLetters({"": resized(form)}, taken)


def inverted(node: Node, work: Deduction) -> list[Node]:
    """The matrices that a formula inverts, but for those known to be invertible.

    The page says that their inverses are needed, and from then on they count as invertible.
    """
    known, taken = work.known, []
    is_negative = (x for x in node.walk() if x.op == "^" and x.args[1].op == "-")
    inverses = [*(x for x in node.walk() if x.op == "inv"), *is_negative]
    bases = (M for x in inverses if x.is_matrix for M in _square_factors(x.args[0], work))
    for M in dict.fromkeys(bases):
        verdict = is_invertible(M, reasons := work.aside())
        if verdict is False:
            work.page.show(reasons.page)
            raise MatrizSingular(tr("{name} has no inverse.", name=M))
        if verdict is None:
            taken.append(M)
            known.regular.add(M)
    if taken:
        work.page.say(tr("This needs an inverse of {matrices}."), matrices=listed(taken))
    return taken


def eigenvalues_of(M: Node, work: Deduction) -> list[sympy.Expr]:
    """All of them, with their repetitions."""
    inverted(M, work)
    if (values := spectra.of(M, work)) is None:
        raise NotDeduced
    return values


def characteristic(M: Node, work: Deduction) -> sympy.Expr:
    """The polynomial det(M - λI), from the eigenvalues."""
    x = sympy.Symbol("lambda")
    p = sympy.Mul(*(value - x for value in eigenvalues_of(M, work)))
    work.page.show(equation(p, sympy.expand(p)))
    return sympy.expand(p)


def of_adjugate(det: Node, work: Deduction) -> sympy.Expr:
    """The determinant of the adjugate, or of the matrix of cofactors, of the matrix in `det`."""
    work.known.shapes.fit(det)
    order = work.order(det.args[0]) or number(SOME_ORDER)
    power = Node("^", (det, number(order.number - 1)))
    sentence = tr("A matrix times its adjugate is {det} times I, so this is {power}.")
    work.page.say(sentence, det=det, power=power)
    return value_of(power, work)


def follows(fact: Fact, work: Deduction) -> bool | None:
    """Whether a claim holds for all the matrices that meet the facts, or for none."""
    kind, M, value = fact
    m, n = work.known.shapes.size(M) if M.is_matrix else (None, None)
    if kind == "size":
        return None if value or (None in (m, n) and not work.order(M)) else m == n
    if kind == "invertible":
        return is_invertible(M, work)
    if kind == "diagonalisable":
        return is_diagonalisable(M, work)
    if kind == "similar":
        return _are_similar(M, value, work)
    if kind == "nilpotent":
        return _is_nilpotent(M, work)
    if kind == "=":
        try:
            sides = work.known.shapes.fit(M, value)
        except ValueError as error:
            work.page.show(str(error))
            return False
        return _are_equal(sides[0], sides[1], work)
    if kind == "eigenvalue" and value in work.known.letters[M.name].eigenvalues:
        return True
    values, claimed = spectra.of(M, work), [value] if kind == "eigenvalue" else value
    if values is None or not all(x.is_number for x in [*values, *claimed]):
        return None
    if kind == "eigenvalue":
        return value in values
    return Counter(claimed) in (Counter(values), Counter(set(values)))


def _are_similar(M: Node, N: Node, work: Deduction) -> bool | None:
    if any(x.kind == "similar" and {*x.nodes} == {M, N} for x in work.known.facts):
        return True
    work.page.say(tr("Similar matrices have the same eigenvalues, determinant and trace."))
    for op in MEASURES:
        pair = (Node(op, (M,)), Node(op, (N,)))
        if _are_equal(*pair, work.aside()) is False:
            return _are_equal(*pair, work)
    return None


def _is_nilpotent(M: Node, work: Deduction) -> bool | None:
    p = work.known.letters[M.name].polynomial if M.op == "name" else sympy.S.Zero
    if p.as_base_exp()[0] == X:
        work.matrix(Node("^", (M, number(p.as_base_exp()[1]))))
        return True
    values = spectra.of(M, work)
    if values is None or not all(x.is_number for x in values):
        return False if is_invertible(M, work) else None
    work.page.say(tr("A matrix is nilpotent just when all its eigenvalues are 0."))
    return not any(values)


def _are_equal(left: Node, right: Node, work: Deduction) -> bool | None:
    """Whether two formulas are, for all the matrices that meet the facts, or for none."""
    inverted(gap := difference(left, right), work)
    if not gap.is_matrix:
        rest = work.known.numbers.reduced(work.scalar(left) - work.scalar(right))
        if sympy.cancel(rest) == 0:
            return True
        return False if work.known.numbers.is_nonzero(rest) else None
    terms = work.terms(gap)
    if not terms:
        return True
    form = node_of(terms)
    if work.known.is_given(form):
        left_over = work.known.entries(form)
        if not any(left_over):
            return True
        return False if any(x.is_nonzero for x in left_over) else None
    is_regular = work.known.shapes.order(gap) and is_invertible(form, work.aside())
    return False if (list(terms) == [()] and terms[()].is_nonzero) or is_regular else None


def refusal(
    no: NotDeduced, work: Deduction, nodes: list[Node], ask: Callable[[Matrices], Any] | None
) -> NotDeduced:
    """That an answer does not follow, with two examples if they are found."""
    found = list(islice(outcomes(work.known, nodes, ask), 2)) if ask else []
    verdict = tr("This cannot be deduced here from the facts.")
    if found[1:]:
        verdict = tr("This cannot be deduced: it is not determined by the facts.")
        work.page.say(tr("Both of these examples meet the facts:"))
        for example, answer in found:
            said = tr("true") if answer is True else tr("false") if answer is False else answer
            work.page.say(tr("{example} gives {answer}."), example=shown(example), answer=said)
    elif found and found[0][1] is False:
        work.page.say(tr("It fails for {example}."), example=shown(found[0][0]))
    return NotDeduced(f"{verdict} {no}".strip())


def shown(example: Matrices) -> Piece:
    """Some matrices, each with its name."""
    return side_by_side(*(equation(named(name), A) for name, A in example.items()))


def _readable(formula: Node) -> str:
    """The imaginary unit is spelled out, as I is the identity."""
    unit = {sympy.I: sympy.Symbol("sqrt(-1)")}
    numbers = (x for x in formula.walk() if x.op == "number" and x.number.has(sympy.I))
    return str(with_values(formula, {x: x.number.xreplace(unit) for x in numbers}))


def _left_open(value: sympy.Expr, work: Deduction) -> str:
    options = work.known.numbers.options
    if value.has(SOME_ORDER):
        return tr("It depends on the order, which is given as in A: 3x3.")
    if len(unknowns := value.free_symbols) == 1 and (s := unknowns.pop()) in options:
        values = dict.fromkeys(str(value.subs(s, x)) for x in options[s])
        return tr("It can only be one of {values}.", values=", ".join(values))
    return "" if value.is_Symbol else tr("It comes to {formula}.", formula=work.shown(value))


def _square_factors(M: Node, work: Deduction) -> list[Node]:
    """Those that have an inverse just when a formula has one."""
    if M.op in ("'", "inv", "-", "^", "I"):
        return _square_factors(M.args[0], work) if M.args else []
    parts = [x for x in factors(M) if x.is_matrix]
    if parts == [M] or not all(map(work.order, parts)):
        return [M]
    return [x for part in parts for x in _square_factors(part, work)]


def size_piece(m: object, n: object) -> Piece:
    """As in 2x3."""
    return Formula(rf"{m}\times {n}", f"{m}x{n}")
