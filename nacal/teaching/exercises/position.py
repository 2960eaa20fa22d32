"""The exercise on the relative position of two lines or planes, perhaps with a parameter."""

from collections.abc import Sequence
from typing import Any

import sympy

from nacal.geometry import posicion_relativa, recta
from nacal.geometry.writing import DOT, N, U, V, determinant_table, difference, vector_named
from nacal.integers.search import Dice
from nacal.language import tr
from nacal.notation.matrix import I, Matrix
from nacal.notation.vector import Vector
from nacal.notation.work import page_of
from nacal.readers.source import Source
from nacal.render.page import Page, words
from nacal.render.phrases import equation, flat_vector, listed
from nacal.render.pieces import Piece, Row
from nacal.teaching.exercises import answers, figures
from nacal.teaching.exercises.answers import Mistake
from nacal.teaching.exercises.discussed import Discussed
from nacal.teaching.exercises.drawing import pick, signed
from nacal.teaching.exercises.figures import AboutFigures, direction, figure, line, wall
from nacal.teaching.exercises.problem import AnswerForm, Menu, Wording
from nacal.teaching.exercises.real_line import a
from nacal.teaching.exercises.statements import text_of
from nacal.teaching.exercises.vocabulary import Vocabulary, case_tokens

SAME, INSIDE, PARALLEL, MEET, SKEW = (
    "coincidentes",
    "contenida",
    "paralelas",
    "secantes",
    "se cruzan",
)
_POSITIONS = {
    "lines": (SAME, PARALLEL, MEET, SKEW),
    "line and plane": (INSIDE, PARALLEL, MEET),
    "equations": (SAME, PARALLEL, MEET),
}
_WITH_A = ", with a"
_NAMES = {
    SAME: "coincid(entes?|en|ent|e)|iguales|(la |el )?mism[ao]( recta| plano)?|equal|identical"
    "|(the )?same( line| plane)?",
    INSIDE: "(r |recta )?(esta )?(contenida|incluida)( en (el plano|pi|π))?"
    "|(r |line )?(is )?(contained|lies)( (in|on) (the plane|pi|π))?",
    PARALLEL: "((rectas |planos )?paralel[ao]s?( al plano| y distint[ao]s)?"
    "|parallel( lines| planes| to the plane)?)"
    "(,? (sin ningun punto comun|with no point in common))?",
    SKEW: "(se cruzan|cruzadas|alabeadas|skew( lines)?)"
    "(: (ni se cortan ni tienen la misma direccion|they neither meet nor are parallel))?",
}
_MEET = "((rectas |planos )?secantes?|se cortan|corta al plano|secant|intersect(ing|s)?|meets?)"
_AT_A_POINT = "( en( (un|el) punto)?| (at|in)( (a|one|the) point)?)?"
_IN_A_LINE = "( en( (una|la) recta)?| (in|along)( (a|the) line)?)?"


class Position(AboutFigures, Discussed):
    """Two lines, a line and a plane, or two planes. A parameter has one special value."""

    name = "posicion_relativa"
    template = '"secantes" | "a = a1: paralelas; resto: secantes"'

    @staticmethod
    def wording() -> Wording:
        typing = tr(
            "Type coincident, contained, parallel, intersecting or skew. With a parameter, type a "
            "case on each line, as in a = 7: parallel; otherwise: intersecting."
        )
        return Wording(tr("Relative position"), tr("Relative position"), typing)

    @classmethod
    def variants(cls, n: int) -> Sequence[str]:
        plain = (
            ["lines", "lines", "line and plane", "equations"] if n == 3 else ["lines", "equations"]
        )
        return [*plain, *plain, *(x + _WITH_A for x in _POSITIONS if n == 3 or x == "equations")]

    @classmethod
    def draw(cls, dice: Dice, n: int, variant: str) -> Sequence[Matrix]:
        pair = variant.removesuffix(_WITH_A)
        if pair == variant:
            return _placed(
                dice, n, pair, pick(dice, [x for x in _POSITIONS[pair] if n == 3 or x != SKEW])
            )
        # The position at the special value, and then a in the place of a number that it needs.
        X, Y = _placed(dice, n, pair, MEET if pair == "lines" else pick(dice, _POSITIONS[pair][:2]))
        k = dice.between(1, n)
        i, j = (k, 1) if pair == "lines" else (1, k)
        return X, Y + (a - (i | Y | j)) * Matrix([I(Y.m) | i]) * ~Matrix([I(Y.n) | j])

    def is_fair(self) -> bool:
        return super().is_fair() and (self._is_plain() or self._test()[1].has(a))

    def _is_plain(self) -> bool:
        return not self.variant.endswith(_WITH_A)

    def question(self) -> Piece:
        first, second = self.labels()
        sentence = (
            tr("Find the relative position of {first} and {second}:")
            if self._is_plain()
            else tr(
                "Find the relative position of {first} and {second}, for each real value of {a}:"
            )
        )
        return words(sentence, first=first, second=second, a=a)

    def answer(self) -> Any:
        return posicion_relativa(*self.data())

    def solution(self) -> Page:
        if self._is_plain():
            return page_of(self.answer())
        (page, test), said = self._test(), self.vocabulary().said
        [value] = sympy.solve(test, a)
        page.say(
            tr("That is zero only if {special}. For any other value, their position is: {kind}."),
            special=equation(a, value),
            kind=said[min(self.right.kinds_elsewhere())],
        )
        there = (figure(M.subs([(a, value)])) for M in self.tables)
        page.say(tr("If {special}:"), special=equation(a, value))
        return page.show(page_of(posicion_relativa(*there)))

    def _test(self) -> tuple[Page, sympy.Expr]:
        """The number that is zero at the special value, and why."""
        (X, Y), page = self.tables, Page()
        if X.m == 1:
            [k] = (j for j, x in enumerate(1 | Y, 1) if x.has(a))
            j = next(j for j in range(1, self.n + 1) if j != k and 1 | X | j)
            minor = X.apila(Y) | sorted((j, k))
            page.say(
                tr("They meet unless their normals are proportional, and then this minor is 0:")
            )
            return page.show(equation(determinant_table(list(~minor)), minor.det())), minor.det()
        if Y.m == 1:
            u, normal = X | 2, Vector(list(1 | Y)[:-1])
            page.say(tr("They meet at one point unless the direction is orthogonal to the normal:"))
            product = Row(flat_vector(u), DOT, flat_vector(normal))
            return page.show(equation(Row(U, DOT, N), product, u * normal)), u * normal
        (P, u), (Q, v) = X, Y
        page.say(
            tr("The directions {directions} are not proportional, so the lines meet or are skew."),
            directions=listed([vector_named(U, u), vector_named(V, v)]),
        )
        page.say(tr("Join a point of each: {PQ}."), PQ=difference("PQ", P, Q))
        page.say(tr("They meet exactly when the three vectors are dependent:"))
        volume = Matrix([u, v, Q - P]).det()
        return page.show(equation(determinant_table([u, v, Q - P]), volume)), volume

    def vocabulary(self) -> Vocabulary:
        pair = self.variant.removesuffix(_WITH_A)
        where = _IN_A_LINE if (pair, self.n) == ("equations", 3) else _AT_A_POINT
        said = {
            SAME: tr("coincident"),
            INSIDE: tr("contained"),
            PARALLEL: tr("parallel"),
            MEET: tr("intersecting"),
            SKEW: tr("skew"),
        }
        if (pair, self.n) == ("equations", 3):
            said[PARALLEL] = tr("parallel planes")
        offered = {kind: said[kind] for kind in _POSITIONS[pair]}
        return Vocabulary(_NAMES | {MEET: _MEET + where}, offered, self.wording().typing)

    def check(self, given: object) -> None:
        if not self._is_plain():
            super().check(given)
            return
        said = answers.held(given, "tipo")
        row = case_tokens(said) if isinstance(said, str) else []
        kind, size = self.vocabulary().leading(row)
        rest = text_of(row[size:]).strip(" .,:\n")
        if not kind or (rest and kind != MEET):
            names = ", ".join(self.vocabulary().said.values())
            raise Mistake(tr("Answer with one of these: {names}.", names=names))
        if kind != self.answer().tipo:
            raise Mistake(
                tr("That is not their position. Compare their directions, and then try a point.")
            )
        if rest and not self._is_where_they_meet(rest):
            raise Mistake(tr("They do meet, but not there."))

    def _is_where_they_meet(self, text: str) -> bool:
        common = self.answer().interseccion
        return bool(
            common == (recta(text) if len(common.direcciones) else tuple(Source(text).point()))
        )

    def form(self) -> AnswerForm:
        if not self._is_plain():
            return super().form()
        said = self.vocabulary().said
        menu = Menu(list(said.values()), said[self.answer().tipo])
        return AnswerForm(Page(), [[self.wording().title, menu]])


def _placed(dice: Dice, n: int, pair: str, position: str) -> tuple[Matrix, Matrix]:
    """Two figures in that position."""
    P, (u, v) = figures.point(dice, n), figures.two_directions(dice, n)
    along, scale = P + signed(dice, (1, 1, 2)) * u, pick(dice, (-1, 2, -2))
    if pair == "equations":
        Q = P + figures.up(dice, u) if position == PARALLEL else P
        return wall(P, u), wall(Q, v if position == MEET else signed(dice, (2, 2, 3)) * u)
    if pair == "line and plane":
        normal = direction(dice, n, across=None if position == MEET else u)
        while position == MEET and normal * u == 0:
            normal = direction(dice, n)
        return line(P, u), wall(
            along + figures.up(dice, normal) if position == PARALLEL else along, normal
        )
    if position in (SAME, PARALLEL):
        return line(P, u), line(along if position == SAME else P + figures.off(dice, u), scale * u)
    Q = along + dice.sign() * v if position == MEET else P + figures.off(dice, u, v)
    return line(P, u), line(Q, v)
