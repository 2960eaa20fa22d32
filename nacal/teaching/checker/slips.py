"""Guess how a wrong matrix came about, by making the usual slips and comparing."""

from collections.abc import Callable, Iterator
from itertools import product

from nacal.engine import steps
from nacal.engine.steps import Abbreviation, Step, is_swap
from nacal.language import tr
from nacal.render.arrows import abbreviation_latex, abbreviation_text, step_piece
from nacal.render.page import words
from nacal.render.pieces import EQUALS, PLUS, TIMES, Formula, Line, Piece, Row, factor
from nacal.scalars.exact import Scalar
from nacal.scalars.fields import Element, field_of
from nacal.settings import is_classic
from nacal.teaching.checker.chain import Link, largest_index
from nacal.teaching.checker.side import how_to_change_side

Lines = list[list[Element]]
Place = tuple[int, int]

_MOST_ABBREVIATIONS_TRIED = 30


class Attempt:
    """A step with its transformation, as lines (columns, or rows for row steps) in one field.

    Attributes
    ----------
    wrong
        The line, and the position in it, of each wrong entry. They count from 0.
    """

    def __init__(self, link: Link) -> None:
        self.link, self.step = link, link.step or ()
        before, after = link.lines(link.before), link.lines(link.after)
        scalars = steps.coefficients(self.step)
        self.field = field = field_of(*before, *after, scalars, modulus=link.before.modulo)
        self.before, self.written = field.enter_all(before), field.enter_all(after)
        self.taken = steps.entered(field, self.step)
        self.fits = largest_index(self.step) <= len(before)
        self.expected = self._after(self.taken) if self.fits else self.before
        self.wrong = self._differences(self.expected)
        self.line = line_name(link.on_rows)

    def entries(self) -> list[Place]:
        """The row and column of each wrong entry, from 1."""
        return sorted(map(self._entry, self.wrong))

    def is_on_the_other_side(self) -> bool:
        """Whether the step was done on rows for columns, or on columns for rows."""
        across = steps.transposed(self.before)
        return largest_index(self.step) <= len(across) and any(
            not self._differences(steps.transposed(self._after(step, across)))
            for step in (self.taken, self.taken[::-1])
        )

    def diagnosis(self) -> list[Piece]:
        """The slips that explain the matrix, and the right calculation of one entry."""
        if not self.fits:
            return list(self._other_side())
        usual = [*self._sign(), *self._indices(), *self._other_side(), *self._untouched()]
        found = usual or [next(self._rarer(), None) or words(tr("Check the arithmetic."))]
        found[1:] = [Line(tr("Or else: "), slip) for slip in found[1:]]
        return [*found, self._calculation()]

    def _after(self, step: Step, start: Lines | None = None) -> Lines:
        lines = list(self.before if start is None else start)
        steps.apply(lines, step)
        return lines

    def _with(self, k: int, a: Abbreviation) -> Step:
        """The step, with `a` in place of its abbreviation k."""
        return (*self.taken[:k], a, *self.taken[k + 1 :])

    def _gives(self, step: Step) -> bool:
        """Whether `step` leads to the matrix that was written."""
        return not self._differences(self._after(step))

    def _differences(self, lines: Lines) -> list[Place]:
        places = ((j, i) for j, line in enumerate(lines) for i in range(len(line)))
        return [(j, i) for j, i in places if not self._wrote(lines[j][i], (j, i))]

    def _wrote(self, x: Element, place: Place) -> bool:
        return self.field.is_zero(x - self.written[place[0]][place[1]])

    def _entry(self, place: Place) -> Place:
        j, i = place
        return (j + 1, i + 1) if self.link.on_rows else (i + 1, j + 1)

    def _variants(self, change: Callable[..., Step], arity: int) -> Iterator[tuple[int, Lines]]:
        """The results with `change` made to each abbreviation of one kind, and then to them all.

        The kind is `arity`: 3 for additions, 2 for scalings, and 0 for any.
        """
        arities = (0 if is_swap(a) else len(a) for a in self.taken)
        numbers = [k for k, own in enumerate(arities) if arity in (0, own)]
        for chosen in filter(None, [*([k] for k in numbers[:_MOST_ABBREVIATIONS_TRIED]), numbers]):
            parts = (change(a) if k in chosen else (a,) for k, a in enumerate(self.taken))
            yield chosen[0], self._after(tuple(a for part in parts for a in part))

    def _culprit(self, change: Callable[..., Step], arity: int) -> Abbreviation | None:
        """The abbreviation that, with `change`, gives the matrix that was written."""
        variants = self._variants(change, arity)
        return next((self.step[k] for k, lines in variants if not self._differences(lines)), None)

    def _say(self, sentence: str, step: Abbreviation, **items: object) -> Piece:
        """A sentence about an abbreviation, whose parts are its fields ``a``, ``i`` and ``j``."""
        parts = dict(zip("aij", step, strict=False))
        return words(sentence, step=self._label(step), line=self.line, **parts, **items)

    def _label(self, a: Abbreviation) -> Piece:
        if is_classic():
            return step_piece((a,), self.link.on_rows)
        return Formula(abbreviation_latex(a), abbreviation_text(a))

    def _sign(self) -> Iterator[Piece]:
        def negated(a: Abbreviation) -> Step:
            return ((-a[0], *a[1:]),)

        if len(self.wrong) > 1 and (a := self._culprit(negated, 3) or self._culprit(negated, 2)):
            sentence = tr("It looks like a sign slip: you used {used} where {step} has {a}.")
            used = self.field.leave(-self.field.enter(a[0]))
            yield self._say(sentence, a, used=used)
            return
        results = [lines for _, lines in self._variants(negated, 3)]
        results.append([[-x for x in line] for line in self.expected])
        if all(any(self._wrote(r[j][i], (j, i)) for r in results) for j, i in self.wrong):
            yield words(tr("It looks like a sign slip."))

    def _indices(self) -> Iterator[Piece]:
        if a := self._culprit(lambda a: ((a[0], a[2], a[1]),), 3):
            sentence = tr(
                "It looks as if the indices were swapped: {step} changes {line} {j}, and you "
                "changed {line} {i}."
            )
            yield self._say(sentence, a)

    def _other_side(self) -> Iterator[Piece]:
        if self._differences(self.before) and self.is_on_the_other_side():
            slip = (
                tr("You worked on the columns instead of the rows.")
                if self.link.on_rows
                else tr("You worked on the rows instead of the columns.")
            )
            yield words(f"{slip} {how_to_change_side(self.link.on_rows)}")

    def _untouched(self) -> Iterator[Piece]:
        if not self._differences(self.before):
            yield words(tr("The matrix was left untouched: the step has not been applied."))
        elif all(self._wrote(self.before[j][i], (j, i)) for j, i in self.wrong):
            sentence = (
                tr("That entry was left untouched, but a step acts on the whole {line}.")
                if len(self.wrong) == 1
                else tr("Those entries were left untouched, but a step acts on the whole {line}.")
            )
            yield words(sentence, line=self.line)

    def _rarer(self) -> Iterator[Piece]:
        one = self.field.one
        if len(self.taken) > 1 and self._gives(self.taken[::-1]):
            yield words(_right_order(self.link.on_rows))
        if a := self._culprit(lambda a: (), 0):
            yield self._say(tr("It looks as if {step} was left out."), a)
        if a := self._culprit(lambda a: ((self.field.divide(one, a[0]), a[1]),), 2):
            sentence = tr("It looks as if you divided by {a}, and {step} multiplies by it.")
            yield self._say(sentence, a)
        if a := self._culprit(lambda a: ((a[0], a[2]), (one, *a[1:])), 3):
            sentence = tr(
                "It looks as if the indices were swapped: {step} multiplies {line} {i} by {a}, "
                "and you multiplied {line} {j}."
            )
            yield self._say(sentence, a)
        changed = {k - 1 for a in self.step for k in (a if is_swap(a) else a[-1:])}
        if all(j not in changed for j, _ in self.wrong):
            sentence = tr("This step does not change {line} {j}: copy it as it was.")
            yield words(sentence, line=self.line, j=self.wrong[0][0] + 1)
        yield from self._other_multiple()
        yield from self._other_index()

    def _other_index(self) -> Iterator[Piece]:
        """One abbreviation was applied to a line that it does not name."""
        if len(self.taken) * len(self.before) > _MOST_ABBREVIATIONS_TRIED:
            return
        for k, a in enumerate(self.step):
            for used in _misread(a, len(self.before)):
                if self._gives(self._with(k, *steps.entered(self.field, (used,)))):
                    sentence = tr(
                        "It looks as if you took the wrong {line}: you did {used}, not {step}."
                    )
                    yield self._say(sentence, a, used=self._label(used))

    def _other_multiple(self) -> Iterator[Piece]:
        """The result is affine in each multiplier, so one wrong entry tells which was used."""
        field, (j, i) = self.field, self.wrong[0]
        for k, a in enumerate(self.taken[:_MOST_ABBREVIATIONS_TRIED]):
            if is_swap(a) or len(self.wrong) < 2:
                continue
            slope = self._after(self._with(k, (a[0] + field.one, *a[1:])))[j][i]
            if field.is_zero(slope := slope - self.expected[j][i]):
                continue
            used = a[0] + field.divide(self.written[j][i] - self.expected[j][i], slope)
            if self._gives(self._with(k, (used, *a[1:]))):
                sentence = tr("It looks as if you used {used} where {step} has {a}.")
                yield self._say(sentence, self.step[k], used=field.leave(used))

    def _calculation(self) -> Piece:
        """The first wrong entry, as a combination of the entries that it comes from."""
        field, n = self.field, len(self.before)
        j, i = place = min(self.wrong, key=self._entry)
        identity = [[field.one if r == k else field.zero for r in range(n)] for k in range(n)]
        weights = self._after(self.taken, identity)[j]
        sources = [k for k in sorted(range(n), key=j.__ne__) if not field.is_zero(weights[k])]
        terms = [(field.leave(weights[k]), field.leave(self.before[k][i])) for k in sources]
        right: list[object] = [field.leave(self.expected[j][i])]
        if len(terms) > 1 or terms[0][0] != 1:
            products = [Row(PLUS, _product(*term)) for term in terms[1:]]
            right = [_product(*terms[0]), *products, Row(EQUALS, *right)]
        sentence = (
            tr("Entry {entry} should be {right}, and you wrote {written}.")
            if (p := self.link.before.modulo) is None
            else tr("Modulo {p}, entry {entry} should be {right}, and you wrote {written}.")
        )
        written = field.leave(self.written[j][i])
        entry = entry_piece(self._entry(place))
        return words(sentence, entry=entry, right=Line(*right), written=written, p=p)


def line_name(on_rows: bool) -> str:
    """The word for what the steps act on."""
    return tr("row") if on_rows else tr("column")


def entry_piece(place: Place) -> Piece:
    """A position, as (2, 3)."""
    return Formula("({}, {})".format(*place))


def _misread(a: Abbreviation, count: int) -> Iterator[Abbreviation]:
    """`a` with another of `count` lines in place of one of its own."""
    named = sorted(a) if is_swap(a) else list(a[1:])
    for old, new in product(named, range(1, count + 1)):
        if new not in named:
            indices = [new if k == old else k for k in named]
            yield frozenset(indices) if is_swap(a) else (a[0], *indices)
    if not is_swap(a) and len(a) == 2 and a[0] in range(1, count + 1):
        yield (a[1], int(a[0]))


def _right_order(on_rows: bool) -> str:
    if is_classic():
        return tr("The order matters: apply the labels from top to bottom.")
    if on_rows:
        return tr("The order matters: on rows, the last abbreviation of a T is applied first.")
    return tr("The order matters: on columns, the first abbreviation is applied first.")


def _product(weight: Scalar, x: Scalar) -> Piece:
    return factor(x) if weight == 1 else Row(factor(weight), TIMES, factor(x))
