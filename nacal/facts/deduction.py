"""A formula, taken through the rules and the facts, one to a line."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING

import sympy

from nacal.course.minors import bars, determinant_page
from nacal.facts import combinations, spectra
from nacal.facts.letters import SOME_ORDER, NotDeduced, entries, evaluated, resized
from nacal.facts.ranks import is_deficient, rank_of
from nacal.facts.terms import (
    Terms,
    Word,
    added,
    arithmetic,
    cancelled,
    node_of,
    replaced,
    terms_of,
)
from nacal.formulas.rules import flat, rebuilt, rewritings, step_line, with_values
from nacal.formulas.tree import Node, Operation, number, product
from nacal.language import tr
from nacal.render.page import Page, words
from nacal.render.phrases import equation
from nacal.scalars.operations import tidy

if TYPE_CHECKING:
    from nacal.facts.knowledge import Knowledge

_MOST_ROUNDS = 30
MEASURES: tuple[Operation, ...] = ("tr", "det")

#: What a formula may become, and why.
Form = tuple[Node, object]


class Deduction:
    """The work on some formulas. Without `uses_facts`, it knows only their sizes.

    Attributes
    ----------
    page
        The lines so far.
    """

    def __init__(self, known: "Knowledge", uses_facts: bool = True) -> None:
        self.known, self.uses_facts, self.page = known, uses_facts, Page()
        self._leaves: dict[Node, sympy.Expr] = {}
        self._told: set[object] = set()
        self._last: tuple[Node, int] | None = None

    def aside(self) -> "Deduction":
        """Another, whose lines are not shown."""
        return Deduction(self.known, self.uses_facts)

    def provisos(self) -> Page:
        """A line for each coefficient that the facts were divided by, if it may be zero."""
        page = Page()
        for k in dict.fromkeys(self.known.divisors):
            if not self.known.numbers.is_nonzero(k):
                page.say(tr("This holds if {k} is not 0."), k=self.shown(k))
        return page

    def is_new(self, subject: object) -> bool:
        """True the first time that it is asked of a subject, so that no line is said twice."""
        is_new = subject not in self._told
        self._told.add(subject)
        return is_new

    def step(self, node: Node, form: Node, reason: object) -> Node:
        """Say that a formula equals another, unless they look the same."""
        if str(form) != str(node):
            goes_on = self._last == (node, len(self.page.lines))
            self.page.show(step_line(form, reason, None if goes_on else node))
            self._last = form, len(self.page.lines)
        elif self._last and self._last[0] == node:
            self._last = form, self._last[1]
        return form

    def matrix(self, node: Node) -> Node:
        """The simplest form of a matrix formula."""
        return self._rewritten(node, self._forms)

    def terms(self, node: Node) -> Terms:
        """Those of its simplest form."""
        return terms_of(self.matrix(node), self.scalar)

    def scalar(self, node: Node, is_solved: bool = True) -> sympy.Expr:
        """The value of a scalar formula, with a symbol for each number that is not known."""
        if not _leaves(node):
            return arithmetic(node, self._leaf)
        node = self._rewritten(node, self._scalar_forms)
        if not is_solved:
            return arithmetic(node, self._leaf)
        numbers, leaves = self.known.numbers, {x: self._leaf(x) for x in _leaves(node)}
        self._tell_equations({s for x in leaves.values() for s in x.free_symbols}, node)
        each = {x: numbers.reduced(y) for x, y in leaves.items()}
        filled = with_values(node, {x: y for x, y in each.items() if not y.atoms(sympy.Dummy)})
        value = numbers.reduced(arithmetic(node, each.__getitem__))
        if not value.atoms(sympy.Dummy):
            value = value if value.is_number else tidy(value)
            forms_shown = {str(x): x for x in (node, filled, number(value))}
            first, *others = forms_shown.values()
            if self._last == (node, len(self.page.lines)):  # the chain goes on
                self.page.show(equation("", *others))
            elif others and node.op not in ("det", "tr", "rg"):
                self.page.show(equation(first, *others))
        return value

    def _rewritten(self, node: Node, forms: Callable[[Node], Iterator[Form]]) -> Node:
        """Apply the table of rules, and then the first of `forms` that is new, until none is."""

        def is_kept(x: Node) -> bool:
            is_function = x.op in ("det", "tr") and x.args[0].op == "+"
            return self.known.is_given(x) and (x.is_matrix or is_function)

        for _ in range(_MOST_ROUNDS):
            node = self.step(node, flat(node), tr("associative law"))
            for form, name in rewritings(node, self.order, is_kept):
                node = self.step(node, form, name)
            if not (found := next((form for form in forms(node) if form[0] != node), None)):
                break
            node = self.step(node, *found)
        return node

    def order(self, node: Node) -> Node | None:
        """That of a square matrix. With no facts at all, every matrix is square, as in a book."""
        shapes = self.known.shapes
        is_open = not self.known.facts and shapes.size(node) == (None, None)
        return number(SOME_ORDER) if is_open else shapes.order(node)

    def _forms(self, node: Node) -> Iterator[Form]:
        """What a matrix formula may become next, and why."""
        if self.uses_facts:
            yield from spectra.by_identity(node, self)
        terms = terms_of(node, self.scalar)
        yield node_of(terms), tr("multiplying out, in order")
        yield node_of(added((cancelled(w), c) for w, c in terms.items())), tr("inverses cancel")
        if not self.uses_facts:
            return
        yield from spectra.on_vectors(terms, self)
        for word, (rest, said) in self.known.swaps.items():
            form = node_of(replaced(terms, partial(_swapped, old=word, new=rest)))
            yield form, words(tr("as {fact}"), fact=equation(*said))

    def _scalar_forms(self, node: Node) -> Iterator[Form]:
        """What a scalar formula may become next, when no rule of the table applies."""
        yield _at_leaves(node, "det", self._factored), tr("common factor")
        yield _at_leaves(node, "tr", self._expanded), tr("multiplying out, in order")
        yield _at_leaves(node, "tr", self._turned), tr("MN and NM have the same trace")
        for op in MEASURES if self.uses_facts else ():
            yield _at_leaves(node, op, partial(self._simplified, op=op)), tr("by the facts")

    def _is_settled(self, M: Node) -> bool:
        return not self.known.names(M) or spectra.of(M, self.aside()) is not None

    def _expanded(self, M: Node) -> Node:
        return M if self._is_settled(M) else Deduction(self.known, False).matrix(M)

    def _simplified(self, M: Node, op: Operation) -> Node:
        if self._is_settled(M) or M.op == "name":
            return M
        if not Deduction(self.known, False).scalar(Node(op, (M,))).atoms(sympy.Dummy):
            return M
        return self._sized(self.aside().matrix(M), M)

    def _sized(self, form: Node, M: Node) -> Node:
        """A multiple of I that stands alone keeps the size of the formula that it was."""
        if any(x.op == "name" for x in form.walk()):
            return form
        n = (self.known.shapes.order(M) or number(SOME_ORDER)).number
        return resized(form, (n, n))

    def _factored(self, M: Node) -> Node:
        """A sum, with the square matrix that starts or ends all its terms taken out."""
        if M.op != "+" or self._is_settled(M):
            return M
        terms = Deduction(self.known, False).terms(M)
        if len(terms) < 2:
            return self._sized(node_of(terms), M)
        for end, rest in ((0, slice(1, None)), (-1, slice(-1))):
            ends = {word[end] if word else None for word in terms}
            if len(ends) == 1 and (F := ends.pop()) and self.order(F):
                inside = node_of({word[rest]: c for word, c in terms.items()})
                return product([inside, F] if end else [F, inside])
        if len(sizes := {abs(c) for c in terms.values() if c.is_number}) == 1 and sizes != {1}:
            k = sizes.pop()
            return product([number(k), node_of({w: c / k for w, c in terms.items()})])
        return M

    def _turned(self, M: Node) -> Node:
        """The shortest word that a product becomes by moving factors from its start to its end."""
        terms = {} if self._is_settled(M) else terms_of(M, self.aside().scalar)
        if list(terms.values()) != [1]:
            return M
        [word] = terms
        turns = [word[k:] + word[:k] for k in range(len(word))] or [word]
        best = min(turns, key=lambda w: (len(cancelled(w)), str(w)))
        shorter = cancelled(best)
        return M if best == word else self._sized(node_of({shorter: sympy.S.One}), M)

    def _leaf(self, node: Node) -> sympy.Expr:
        if node not in self._leaves:
            self._leaves[node] = self._leaf_value(node, node.args[0])
        return self._leaves[node]

    def _leaf_value(self, node: Node, M: Node) -> sympy.Expr:
        known = self.known
        if node.op == "rg":
            if (rank := rank_of(M, self)) is None:
                raise NotDeduced
            return sympy.Integer(rank)
        if known.is_given(M):
            return self._given(node, M)
        if M.op in ("I", "O"):
            n = known.shapes.size(M)[0] or SOME_ORDER
            return sympy.S.Zero if M.op == "O" else sympy.sympify(n if node.op == "tr" else 1)
        if (values := spectra.of(M, self)) is not None:
            return spectra.product_or_sum(node, values, self.page)
        if node.op == "det" and M.op != "name" and spectra.has_zero(M, self):
            self.page.show(equation(node, 0))
            return sympy.S.Zero
        if node.op == "det" and is_deficient(M, self):
            return sympy.S.Zero
        key = frozenset(terms_of(M, self.aside().scalar).items())
        return known.numbers.unknown((node.op, key), node)

    def _given(self, node: Node, M: Node) -> sympy.Expr:
        A, value = evaluated(M, self.known.given), sympy.sympify(evaluated(node, self.known.given))
        if not self.uses_facts:  # then no line is shown
            return value
        if node.op == "tr":
            self.page.show(equation(node, value))
        elif entries(A).free_symbols and combinations.tell(node, A, self):
            return value
        else:
            self.page.show(equation(node, bars(A), value)).because(partial(determinant_page, A))
        if sympy.expand((simpler := self.known.numbers.reduced(value)) - value) != 0:
            self.page.show(step_line(simpler, tr("by the facts")))
        return value

    def _tell_equations(self, symbols: set[sympy.Symbol], asked: Node) -> None:
        """How the facts give some unknowns, unless they state them outright."""
        numbers = self.known.numbers
        wanted = symbols & set(numbers.nodes)
        stated = {
            s: said
            for s in wanted
            for _, said in numbers.equations
            if said[0] == numbers.nodes[s] and said[1].op in ("number", "-")
        }
        if wanted and any(x.kind == "similar" for x in self.known.facts) and self.is_new("similar"):
            self.page.say(tr("Similar matrices have the same eigenvalues, determinant and trace."))
        for zero, (left, right) in numbers.equations:
            others = zero.free_symbols & (wanted - set(stated))
            if others and self.is_new(zero):
                plain = Deduction(self.known, uses_facts=False)
                sides = [self.shown(plain.scalar(x, is_solved=False)) for x in (left, right)]
                sentence = tr("From {fact} it follows that {equation}.")
                self.page.say(sentence, fact=equation(left, right), equation=equation(*sides))
        for s in sorted(wanted, key=sympy.default_sort_key):
            x, is_plain = numbers.reduced(s), s in stated and asked != numbers.nodes[s]
            if not (is_plain or x.atoms(sympy.Dummy)) and self.is_new(s):
                self.page.show(equation(numbers.nodes[s], x))

    def shown(self, x: sympy.Expr) -> Node:
        """A value as a formula, in which each unknown is what it stands for."""
        if not x.atoms(sympy.Dummy) - {SOME_ORDER}:
            return number(x)
        if x.could_extract_minus_sign() and not x.is_Add:
            return Node("-", (self.shown(-x),))
        above, below = sympy.fraction(x)
        if below != 1:
            return Node("/", (self.shown(above), self.shown(below)))
        parts = tuple(map(self.shown, x.args))
        if x.is_Mul:
            return product(parts)
        return Node("+" if x.is_Add else "^", parts) if parts else self.known.numbers.nodes[x]


def _swapped(word: Word, old: Word, new: Terms) -> Terms:
    for k in range(len(word) - len(old) + 1):
        if word[k : k + len(old)] == old:
            return {word[:k] + w + word[k + len(old) :]: c for w, c in new.items()}
    return {word: sympy.S.One}


def _leaves(node: Node) -> list[Node]:
    """The determinants, traces and ranks of a scalar formula."""
    if node.op in ("det", "tr", "rg"):
        return [node]
    return [x for operand in node.args for x in _leaves(operand)]


def _at_leaves(node: Node, op: str, change: Callable[[Node], Node]) -> Node:
    """A scalar formula, with the matrix of each determinant, or of each trace, changed."""
    if node.op in ("det", "tr", "rg"):
        return Node(node.op, (change(node.args[0]),)) if node.op == op else node
    return rebuilt(node, partial(_at_leaves, op=op, change=change))
