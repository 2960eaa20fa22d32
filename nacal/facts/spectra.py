"""What eigenvalues, eigenvectors and a polynomial identity tell of a matrix."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

import sympy
from sympy.polys.polyerrors import NotInvertible

from nacal.course.adjugate import inversion_page
from nacal.facts.letters import Letter, named
from nacal.facts.terms import (
    ZERO,
    Terms,
    Word,
    X,
    added,
    at,
    difference,
    function_of,
    is_low,
    modulo,
    node_of,
    plain_roots,
    polynomial_in,
    replaced,
    times,
)
from nacal.formulas.isolating import transposed
from nacal.formulas.rules import rebuilt
from nacal.formulas.tree import Node, number, product, total
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.render.page import Page, words
from nacal.render.phrases import equation, listed, raised
from nacal.render.pieces import Row, piece
from nacal.scalars.operations import tidy

if TYPE_CHECKING:
    from nacal.facts.deduction import Deduction
    from nacal.facts.knowledge import Knowledge

_x = sympy.Symbol("x")


def is_symmetric(M: Node, work: "Deduction") -> bool:
    """Whether the facts show that it is."""
    return bool(work.known.shapes.order(M)) and not work.aside().terms(difference(transposed(M), M))


def of(M: Node, work: "Deduction") -> list[sympy.Expr] | None:
    """All the eigenvalues of a formula in one letter or in its transpose, if they are known."""
    if M.op == "'":
        return of(M.args[0], work)
    if not work.known.names(M) or not any(x.spectrum for x in work.known.letters.values()):
        return None
    found = function_of(_without_transposes(M, work), work.aside().scalar)
    if not found or not (spectrum := (letter := work.known.letters[found[0]]).spectrum):
        return None
    A, values = named(found[0]), [at(found[1], x) for x in spectrum]
    if any(x.has(sympy.zoo, sympy.nan) for x in values):
        return None
    if work.is_new(A):
        _tell_nonzero(letter, work)
        if letter.polynomial != 0:
            sentence = tr("Each eigenvalue of {A} is a root of {p}.")
            work.page.say(sentence, A=A, p=tidy(letter.polynomial.subs(X, _x)))
        if any(x.kind == "similar" and A in x.nodes for x in work.known.facts):
            work.page.say(tr("Similar matrices have the same eigenvalues, determinant and trace."))
        for x, fact in letter.sources.items():
            sentence = tr("As {fact}, {x} is an eigenvalue, of multiplicity at least {k}.")
            work.page.say(sentence, fact=equation(*fact.nodes), x=x, k=letter.eigenspaces.get(x, 1))
        if any(x.is_real is False for x in letter.eigenvalues):
            work.page.say(tr("In a real matrix, the conjugate of an eigenvalue is another."))
        sentence = tr("The eigenvalues of {A} are {values}.")
        if set(spectrum) - set(letter.eigenvalues) and letter.polynomial == 0:
            sentence = tr(
                "The eigenvalues add up to the trace, their product is the determinant, and a "
                "null vector has eigenvalue 0. So those of {A} are {values}."
            )
        work.page.say(sentence, A=A, values=listed(spectrum))
    if M != A and work.is_new(M):
        sentence = tr("Each eigenvalue {x} of {A} gives the eigenvalue {f} of {M}: {values}.")
        work.page.say(sentence, x=_x, A=A, f=found[1].subs(X, _x), M=M, values=listed(values))
    return values


def has_zero(M: Node, work: "Deduction") -> bool:
    """Whether 0 is known to be an eigenvalue of a formula in one letter, which is then said."""
    found = function_of(M, work.aside().scalar) if work.known.names(M) else None
    if not found:
        return False
    letter = work.known.letters[found[0]]
    if not any(at(found[1], x) == 0 for x in letter.eigenvalues):
        return False
    _tell_nonzero(letter, work)
    work.page.say(tr("0 is an eigenvalue of {M}."), M=M)
    return True


def product_or_sum(node: Node, values: list[sympy.Expr], page: Page) -> sympy.Expr:
    """A determinant or a trace, from the eigenvalues."""
    if node.op == "det":
        formula, value = product(map(number, values)), sympy.expand(sympy.Mul(*values))
        sentence = tr("The determinant is the product of the eigenvalues: {line}.")
    else:
        formula, value = total(map(number, values)), sympy.expand(sympy.Add(*values))
        sentence = tr("The trace is the sum of the eigenvalues: {line}.")
    page.say(sentence, line=equation(node, formula, value))
    return value


def by_identity(node: Node, work: "Deduction") -> Iterator[tuple[Node, object]]:
    """The formula with each function of a letter as a polynomial of the least degree."""
    for name in work.known.names(node):
        if (p := work.known.letters[name].polynomial) != 0:
            fact = equation(polynomial_in(name, p), ZERO)
            yield _remainders(node, name, p, work), words(tr("as {fact}"), fact=fact)


def by_characteristic(node: Node, work: "Deduction") -> Node:
    """A function of a letter whose eigenvalues are known, as a polynomial of the least degree."""
    found = function_of(node, work.aside().scalar)
    if not found or not (spectrum := work.known.letters[found[0]].spectrum):
        return node
    name, p = found[0], sympy.expand(sympy.Mul(*(X - x for x in spectrum)))
    if _remainders(node, name, p, work.aside()) == node:
        return node
    of(named(name), work)
    fact = equation(polynomial_in(name, p), ZERO)
    work.page.say(tr("A matrix is a root of its characteristic polynomial: {fact}."), fact=fact)
    return work.step(node, _remainders(node, name, p, work), words(tr("as {fact}"), fact=fact))


def on_vectors(terms: Terms, work: "Deduction") -> Iterator[tuple[Node, object]]:
    """The terms with a vector written in eigenvectors, or with f(A)u = f(x)u for an eigenpair."""
    known = work.known
    for word in (word for word in terms if word[1:] and known.names(word[-2])):
        found, w = function_of(word[-2], work.aside().scalar), word[-1]
        if not found:
            continue
        letter, new = known.letters[found[0]], None
        if w in letter.pairs:
            start = next(k for k in range(len(word)) if set(word[k:-1]) == {word[-2]})
            value = at(found[1], letter.pairs[w]) ** (len(word) - 1 - start)
            if zeros := [x for x in value.atoms(sympy.Pow) if x.base == 0]:
                work.page.say(tr("The exponent is taken as positive."))
                value = value.xreplace(dict.fromkeys(zeros, sympy.S.Zero))
            new = {(*word[:start], w): value}
            reason = words(tr("{u} is an eigenvector, for {x}"), u=w, x=letter.pairs[w])
        elif known.is_given(w) and w not in letter.images and known.shapes.size(w)[1] == 1:
            for vectors in (letter.pairs, letter.images if found[1] == X else {}):
                basis = [u for u in vectors if known.is_given(u)]
                if new is None and (shares := known.coordinates(w, basis)):
                    parts = added(((u,), c) for u, c in zip(basis, shares, strict=True))
                    new = times({word[:-1]: sympy.S.One}, parts)
                    reason = words(tr("as {fact}"), fact=equation(w, node_of(parts)))
        if new is not None:
            yield node_of(replaced(terms, partial(_in_place_of, word, new))), reason


def determination_page(name: str, value: Matrix, known: "Knowledge") -> Page:
    """How the facts give the entries of a letter."""
    A, letter = named(name), known.letters[name]
    pairs = [(u, w) for u, w in letter.images.items() if not known.names(u, w)]
    columns = [known.entries(u) for u, _ in pairs]
    pivots = sympy.Matrix.hstack(*columns).rref()[1] if columns else ()
    if len(pivots) < value.n:
        used = (
            equation(*x.nodes)
            for x in known.facts
            if x.kind == "=" and name in known.names(*x.nodes)
        )
        sentence = tr("With the entries of {A} as unknowns, {facts} leave one solution:")
        return Page().say(sentence, A=A, facts=listed(used)).show(equation(A, value))
    P = Matrix(sympy.Matrix.hstack(*(columns[k] for k in pivots)).tolist())
    sentence = tr("The vectors {vectors} are a basis. Put them and their images as columns:")
    page = Page()
    if letter.orthogonal:
        reason = tr(
            "The eigenspaces of a symmetric matrix are orthogonal, so that of {x} is spanned by "
            "{vectors}."
        )
        page.say(reason, x=letter.pairs[letter.orthogonal[0]], vectors=listed(letter.orthogonal))
    page.say(sentence, vectors=listed(pairs[k][0] for k in pivots))
    page.show(equation(Row(A, P), value * P))
    page.show(equation(A, Row(value * P, raised(piece(P), -1)), Row(value * P, P**-1), value))
    return page.because(partial(inversion_page, P))


def _tell_nonzero(letter: Letter, work: "Deduction") -> None:
    if unknown := [u for u in letter.pairs if not work.known.is_given(u)]:
        work.page.say(tr("These are taken as non-zero: {u}."), u=listed(unknown))


def _without_transposes(M: Node, work: "Deduction") -> Node:
    if M.op == "'" and M.args[0].op == "name" and is_symmetric(M.args[0], work):
        return M.args[0]
    return rebuilt(M, lambda operand: _without_transposes(operand, work))


def _remainders(node: Node, name: str, p: sympy.Expr, work: "Deduction") -> Node:
    if not node.is_matrix:
        return node
    found = function_of(node, work.aside().scalar)
    if found and found[0] == name:
        f = found[1]
        if is_low(f) and _degree(f) < sympy.degree(p, X):
            return node
        if (rest := _remainder(f, p, node, work)) is not None:
            return polynomial_in(name, rest)
    return rebuilt(node, lambda operand: _remainders(operand, name, p, work))


def _degree(f: sympy.Expr) -> sympy.Expr:
    return sympy.degree(f, X) if f != 0 else sympy.S.Zero


def _remainder(f: sympy.Expr, p: sympy.Expr, node: Node, work: "Deduction") -> sympy.Expr | None:
    """The polynomial of lower degree than p that agrees with f wherever p is zero."""
    if f.is_rational_function(X):
        try:
            rest = modulo(f, p)
        except (NotInvertible, ZeroDivisionError):
            return None
        if p.free_symbols != {X} and not f.is_polynomial(X):  # it may divide by a parameter
            return None
        if work.is_new((f, p)):
            _tell_division(f, rest, p, work.known.names(node)[0], work.page)
        return rest
    roots, degree = plain_roots(p), sympy.degree(p, X)
    if node.op != "^" or not f.is_Pow or p.free_symbols != {X} or sum(roots.values()) < degree:
        return None
    if f.exp.is_number or not f.base.is_polynomial(X):  # a root of a matrix has many values
        return None
    shares = sympy.symbols(f"c_0:{degree}")
    rest = sympy.Add(*(c * X**k for k, c in enumerate(shares)))
    places = [(x, k) for x, count in roots.items() for k in range(count)]
    vanishing = [count for x, count in roots.items() if f.base.subs(X, x) == 0]
    values = [
        0 if f.base.subs(X, x) == 0 else sympy.powsimp(f.diff(X, k).subs(X, x)) for x, k in places
    ]
    sides = [(rest.diff(X, k).subs(X, x), y) for (x, k), y in zip(places, values, strict=True)]
    system = sympy.Matrix([[left.coeff(c) for c in shares] for left, _ in sides])
    solved = (system.inv() * sympy.Matrix(values)).expand()
    if work.is_new((f, p)):
        sentence = tr(
            "Divide {f} by {p}, with remainder {rest}. At each root they are equal, and at a "
            "repeated root so are their derivatives:"
        )
        work.page.say(sentence, f=f.subs(X, _x), p=tidy(p.subs(X, _x)), rest=rest.subs(X, _x))
        work.page.show(listed(equation(*pair) for pair in sides))
        work.page.show(listed(map(equation, shares, solved)))
        if vanishing:
            work.page.say(tr("This holds from the exponent {k} on."), k=max(vanishing))
    return sympy.Add(*(c * X**k for k, c in enumerate(solved)))


def _tell_division(f: sympy.Expr, rest: sympy.Expr, p: sympy.Expr, name: str, page: Page) -> None:
    above, below = sympy.fraction(f)
    if below.has(X) and is_low(below) and not above.has(X):
        both = product([polynomial_in(name, below / above), polynomial_in(name, rest)])
        sentence = tr("As {fact}, it follows that {equation}.")
        page.say(
            sentence,
            fact=equation(polynomial_in(name, p), ZERO),
            equation=equation(both, Node("I")),
        )
    elif f.is_polynomial(X) and f != X ** _degree(p):
        f, p, rest = (x.subs(X, _x) for x in (sympy.expand(f) if is_low(f) else f, p, rest))
        page.say(tr("The remainder of {f} divided by {p} is {rest}."), f=f, p=p, rest=rest)


def _in_place_of(old: Word, new: Terms, word: Word) -> Terms:
    return new if word == old else {word: sympy.S.One}
