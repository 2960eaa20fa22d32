"""What some facts come to together. Those that cannot all hold raise a `Contradiction`."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from contextlib import suppress
from functools import partial

import sympy

from nacal.facts import eigenvalues, spectra
from nacal.facts.deduction import Deduction
from nacal.facts.examples import characteristic, holds
from nacal.facts.letters import (
    SOME_ORDER,
    Contradiction,
    Fact,
    Letter,
    NotDeduced,
    Shapes,
    entries,
    evaluated,
    named,
    resized,
)
from nacal.facts.numbers import Numbers
from nacal.facts.ranks import is_invertible, rank_of
from nacal.facts.terms import Terms, Word, X, added, difference, function_of, node_of, plain_roots
from nacal.formulas.data import Data
from nacal.formulas.isolating import Collector, check_linear, common_factors, joined
from nacal.formulas.rules import factors
from nacal.formulas.tree import Equation, Node, inverse, number, product
from nacal.language import tr
from nacal.notation.matrix import Matrix

_MOST_ENTRIES, _HIGHEST_DEGREE = 25, 24


class Knowledge:
    """Some facts, on the matrices that `data` gives and on those that it misses.

    Attributes
    ----------
    swaps
        What may be put in the place of a word, and the equation that allows it.
    regular
        The matrices that are said to be invertible.
    divisors
        The coefficients that were taken as non-zero to solve the identities.
    nullities
        The dimensions of null spaces from which a rank among the facts was found.
    """

    def __init__(self, data: Data, facts: Sequence[Fact]) -> None:
        self.given, self.facts, self.shapes = data.matrices, facts, Shapes(data)
        self.letters: dict[str, Letter] = defaultdict(Letter)
        self.swaps: dict[Word, tuple[Terms, Equation]] = {}
        self.regular: set[Node] = set()
        self.divisors: list[sympy.Expr] = []
        self.numbers = Numbers()
        self.nullities: dict[Node, int] = {}
        self.literal = data.literal
        nulls = [x.subject.args[0] for x in facts if x.subject.op == "rg" and x.value == number(0)]
        facts = [*facts, *(Fact("=", M, Node("O")) for M in nulls)]
        # These two kinds need the sizes that the others tell.
        in_order = sorted(facts, key=lambda x: (x.kind == "nilpotent", x.kind == "eigenvalues"))
        self.facts = facts = list(map(self._fitted, in_order))
        identities = [x for x in facts if x.kind == "=" and x.subject.is_matrix]
        # Each identity is read before any is used, or it would turn itself into 0 = 0.
        read = [(x, self._terms(x.subject, x.value)) for x in identities]
        for fact in facts:
            self._note(fact)
        for name in data.missing:
            self._solve_entries(name)
        for fact, terms in read:
            self._note_identity(fact, terms)
        for name, letter in self.letters.items():
            if named(name) in self.regular and letter.polynomial.has(X):
                _, divided = sympy.Poly(letter.polynomial, X).terms_gcd()
                letter.polynomial = divided.as_expr()
                if not letter.polynomial.has(X):
                    raise Contradiction
        found = self._settle_spectra(data.missing)
        self._settle_numbers()
        if self._settle_spectra(data.missing) != found:  # numbers tell eigenvalues, and those more
            self._settle_numbers()
        for name in data.missing:
            self._settle_eigenspaces(name)
        self._check()

    def names(self, *nodes: Node) -> list[str]:
        """The letters in some formulas."""
        found = {x.name for node in nodes for x in node.walk() if x.op == "name"}
        return sorted(found - set(self.given))

    def is_given(self, node: Node) -> bool:
        """Whether it has matrices, and all of them are given."""
        return not self.names(node) and any(x.op == "name" for x in node.walk())

    def entries(self, M: Node) -> sympy.Matrix:
        """Those of a formula whose matrices are given."""
        return entries(evaluated(M, self.given))

    def coordinates(self, w: Node, basis: list[Node]) -> list[sympy.Expr] | None:
        """Some with which given vectors add up to another, if there are any for certain."""
        columns, target = list(map(self.entries, basis)), self.entries(w)
        if not columns or any(x.free_symbols or x.shape != target.shape for x in columns):
            return None
        shares = [sympy.Dummy() for _ in basis]
        found = list(sympy.linsolve((sympy.Matrix.hstack(*columns), target), shares))
        return [x.subs(dict.fromkeys(shares, 0)) for x in found[0]] if found else None

    def determined(self) -> dict[str, Matrix]:
        """The letters whose entries the facts fix."""
        found = ((name, x.general) for name, x in self.letters.items() if not x.free)
        return {name: Matrix(A.tolist()) for name, A in found if A is not None}

    def isolated(self, sides: Equation, name: str) -> tuple[Node | None, Node | None, Node] | None:
        """The M, N and C with which an equation is M X N = C, if it is so in that letter."""
        try:
            check_linear(difference(*sides), [name])
        except ValueError:
            return None
        unknown, known = Collector([name], Deduction(self).scalar).sides(sides)
        is_plain = unknown and unknown[0].unknown == named(name)
        if not is_plain or not (found := common_factors(unknown, 0, 0)):
            return None
        M, N = (x and resized(x) for x in found)
        return M, N, joined(known, Node("I")) if known else Node("O")

    def _fitted(self, fact: Fact) -> Fact:
        if fact.kind in ("=", "similar"):
            return Fact(fact.kind, *self.shapes.fit(*fact.nodes))
        self.shapes.state(fact.subject, fact.value if fact.kind == "size" else None)
        if fact.kind == "eigenvalues" and self.shapes.size(fact.subject)[0] is None:
            self.shapes.state(fact.subject, (len(fact.value), len(fact.value)))
        if fact.kind == "nilpotent":
            if not isinstance(n := self.shapes.size(fact.subject)[0], int):
                raise ValueError(tr("Give the size of the matrix first, as in A: 3x4."))
            return self._fitted(Fact("=", Node("^", (fact.subject, number(n))), Node("O")))
        return fact

    def _terms(self, left: Node, right: Node) -> Terms:
        return Deduction(self).terms(difference(left, right))

    def _note(self, fact: Fact) -> None:
        kind, subject, value = fact
        if kind == "invertible":
            self.regular |= {subject, *filter(self.shapes.order, _matrices(subject))}
        elif kind.startswith("eigen") and subject.op == "name":
            self.letters[subject.name].eigenvalues += [value] if kind == "eigenvalue" else value
        elif kind == "=" and subject.op == "rg" and subject.args[0].op == "name":
            self.letters[subject.args[0].name].rank = int(value.number)
        if kind == "=" and value.op == "number":
            eigenvalues.note_shift(fact, Deduction(self))
        for node in (x for side in fact.nodes for x in side.walk() if x.op == "inv"):
            self.regular |= {*filter(self.shapes.order, _matrices(node.args[0]))}

    def _note_identity(self, fact: Fact, terms: Terms) -> None:
        sides = (fact.subject, fact.value)
        found = function_of(difference(*sides), Deduction(self).scalar)
        if not self.names(*sides) or not terms:
            return
        if found and found[0].isupper() and found[1].is_rational_function(X):
            if () in terms:  # beside I, it is square
                self.shapes.state(named(found[0]), None)
            letter = self.letters[found[0]]
            if any(abs(x.exp) > _HIGHEST_DEGREE for x in found[1].atoms(sympy.Pow)):
                raise ValueError(
                    tr("An identity may have powers up to {limit}.", limit=_HIGHEST_DEGREE)
                )
            p = sympy.numer(sympy.cancel(found[1]))
            self.divisors += [sympy.LC(p, X)] if p.has(X) else []
            is_plain = (p + letter.polynomial * X).free_symbols <= {X} or letter.polynomial == 0
            letter.polynomial = sympy.gcd(letter.polynomial, p) if is_plain else letter.polynomial
            if not letter.polynomial.has(X) and p.free_symbols <= {X} and p != 0:
                raise Contradiction
            return
        eigenvalues.note_image(terms, self)
        self._add_swap(terms, sides)
        self._add_swap(Deduction(self, uses_facts=False).terms(Node("'", (node_of(terms),))), sides)

    def _add_swap(self, terms: Terms, sides: Equation) -> None:
        """The longest word, in terms of the others."""
        word = max(
            terms, key=lambda w: (len(w), sum(x.depth for x in w), len(self.names(*w)), str(w))
        )
        rest = added((w, -c / terms[word]) for w, c in terms.items() if w != word)
        self.swaps.setdefault(word, (rest, sides))
        self.divisors.append(terms[word])
        if len(word) != 2 or not all(map(self.shapes.order, word)):
            return
        a, b = word
        more: dict[Word, Terms] = {}
        if list(rest) == [()]:  # each is the inverse of the other, but for a number
            more = {(b, a): rest, (inverse(a),): {(b,): 1 / rest[()]}}
            more[inverse(b),] = {(a,): 1 / rest[()]}
            self.regular |= {a, b} if terms[()].is_number else set()
            self.divisors.append(rest[()])
        elif rest == {(b, a): 1}:  # and so their inverses commute too
            more = {(x, y): {(y, x): sympy.S.One} for x in (a, inverse(a)) for y in (b, inverse(b))}
        self.swaps = {w: (x, sides) for w, x in more.items()} | self.swaps

    def _solve_entries(self, name: str) -> None:
        """Take its entries as unknowns, and solve the facts that are linear in them."""
        m, n = self.shapes.size(named(name))
        if not (isinstance(m, int) and isinstance(n, int) and m * n <= _MOST_ENTRIES):
            return
        unknowns = [
            sympy.Symbol(f"{name.lower()}_{i + 1}{j + 1}") for i in range(m) for j in range(n)
        ]
        A, zeros = sympy.Matrix(m, n, unknowns), []
        for fact in self.facts:
            if fact.kind == "=" and self.names(*fact.nodes) == [name]:
                with suppress(ValueError):
                    check_linear(node := difference(*fact.nodes), [name])
                    zero = evaluated(node, {**self.given, name: Matrix(A.tolist())})
                    zeros += list(entries(zero)) if node.is_matrix else [zero]
        if any(x.free_symbols - set(unknowns) for x in zeros):  # a pivot might vanish
            return
        if zeros and not (solutions := list(sympy.linsolve(zeros, unknowns))):
            raise Contradiction
        general = sympy.Matrix(m, n, solutions[0]) if zeros else A
        self.letters[name].general = general
        self.letters[name].free = [x for x in unknowns if general.has(x)]

    def _settle_spectra(self, names: Sequence[str]) -> list[list[sympy.Expr] | None]:
        for name in names:
            eigenvalues.complete(name, self)
        for fact in (x for x in self.facts if x.kind == "similar"):
            self._share_spectrum(*fact.nodes)
        return [self.letters[name].spectrum for name in names]

    def _share_spectrum(self, *similar: Node) -> None:
        letters = [self.letters[x.name] for x in similar if x.op == "name" and self.names(x)]
        if len({x.rank for x in letters} - {None}) > 1:
            raise Contradiction
        found = [values for M in similar if (values := self._spectrum(M))]
        if all(x.is_number for values in found for x in values) and found:
            if Counter(found[0]) != Counter(found[-1]):
                raise Contradiction
            for letter in letters:
                if any(x.is_number and x not in found[0] for x in letter.eigenvalues):
                    raise Contradiction
                letter.spectrum = letter.eigenvalues = found[0]

    def _spectrum(self, M: Node) -> list[sympy.Expr] | None:
        if self.names(M):
            return spectra.of(M, Deduction(self))
        A = evaluated(M, self.given)
        roots = plain_roots(characteristic(A))
        return list(roots.elements()) if roots.total() == A.n else None

    def _settle_eigenspaces(self, name: str) -> None:
        letter, A = self.letters[name], named(name)
        if letter.eigenvalues or letter.spectrum:
            is_symmetric = spectra.is_symmetric(A, Deduction(self))
            eigenvalues.check_eigenspaces(
                letter, is_symmetric, Fact("diagonalisable", A) in self.facts
            )
            if is_symmetric:
                eigenvalues.add_orthogonal(letter, self)

    def _settle_numbers(self) -> None:
        equations = [(x.subject, x.value) for x in self.facts if x.kind == "="]
        stated = [x for x in equations if not x[0].is_matrix and x[0].op != "rg"]
        for sides in (x for x in equations if x[0].is_matrix and self.names(*x)):
            stated += self._consequences(sides)
        for fact in (x for x in self.facts if x.kind == "similar"):
            stated += [(Node(op, (fact.subject,)), Node(op, (fact.value,))) for op in ("det", "tr")]
        for name, letter in list(self.letters.items()):
            A = named(name)
            if letter.rank is not None and (n := self.shapes.order(A)) and n.number.is_Integer:
                self.regular |= {A} if letter.rank == n.number else set()
            if 0 in letter.eigenvalues:
                stated.append((Node("det", (A,)), number(0)))
        value = partial(_value, self)
        try:
            zeros = [(value(left) - value(right), (left, right)) for left, right in stated]
        except NotDeduced:  # a rank that is not known is no unknown of an equation
            message = tr("No rule here can use this fact, so it cannot be taken into account.")
            raise ValueError(message) from None
        regular = [value(Node("det", (x,))) for x in self.regular]
        self.numbers.settle([x for x in zeros if not x[0].has(SOME_ORDER)], regular)

    def _consequences(self, sides: Equation) -> list[Equation]:
        """Two equal matrices have equal determinants and traces."""
        if not self.shapes.order(Node("+", sides)):
            return []
        forms = [sides]
        for name in self.names(*sides):
            if found := self.isolated(sides, name):
                M, N, C = found
                forms.append((product(filter(None, [M, named(name), N])), C))
        equations = []
        for pair in dict.fromkeys(forms):
            n = self.shapes.size(Node("+", pair))
            sized = [x if self.names(x) else resized(x, n if None not in n else None) for x in pair]
            for op in ("det", "tr") if pair == sides else ("det",):
                equations.append((Node(op, (sized[0],)), Node(op, (sized[1],))))
        return equations

    def _check(self) -> None:
        matrices = {**self.given, **self.determined()}
        for fact in self.facts:
            if set(self.names(*fact.nodes)) <= set(matrices):
                nodes = (x for node in fact.nodes for x in node.walk())
                is_numeric = not any(_has_parameters(x, matrices) for x in nodes)
                if is_numeric and not holds(fact, matrices):
                    raise Contradiction
            elif fact.kind == "=" and fact.subject.op == "rg":
                M, rank = fact.subject.args[0], fact.value.number
                most = min((k for k in self.shapes.size(M) if isinstance(k, int)), default=rank)
                is_full = self.shapes.order(M) == number(rank)
                known = rank_of(M, Deduction(self))
                if rank > most or known not in (None, rank):
                    raise Contradiction
                if most > rank and is_invertible(M, Deduction(self)) and not is_full:
                    raise Contradiction


def _value(known: Knowledge, node: Node) -> sympy.Expr:
    return Deduction(known, uses_facts=False).scalar(node, is_solved=False)


def _matrices(node: Node) -> list[Node]:
    return [x for x in factors(node) if x.is_matrix]


def _has_parameters(node: Node, matrices: dict[str, Matrix]) -> bool:
    if node.op == "name":
        return bool(entries(matrices[node.name]).free_symbols)
    return node.op == "number" and bool(node.number.free_symbols)
