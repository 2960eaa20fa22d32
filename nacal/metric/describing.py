"""What a matrix is and what it does, each with its check."""

from __future__ import annotations

from functools import partial

from nacal.course.minors import determinant_page
from nacal.course.reasons import kernel_page, product_page, rank_page
from nacal.course.subspace import null_basis
from nacal.language import tr
from nacal.metric.isometries import what_it_does
from nacal.metric.lengths import primitive
from nacal.metric.products import euclidean
from nacal.metric.projection_work import COSINE
from nacal.notation import inner
from nacal.notation.aliases import MatrixLike
from nacal.notation.matrix import I, Matrix
from nacal.notation.structure import are_same
from nacal.notation.vector import V1
from nacal.notation.work import Worked, gathers, worked
from nacal.render.names import maths
from nacal.render.page import Page, words
from nacal.render.phrases import combination, equation, flat_vector, listed, raised
from nacal.render.pieces import EQUALS, Formula, Piece, Row
from nacal.render.results import named
from nacal.scalars.assumptions import unconditionally
from nacal.scalars.exact import exact
from nacal.scalars.operations import sign

_DIFFERS = Formula(r"\neq ", " != ")


class Portrait(Worked):
    """What `describe` gives. Its `propiedades` are a set of Spanish words with no accents."""

    def __init__(self, A: Matrix) -> None:
        self._matrix, self.propiedades = A, set(_Examination(A).found)

    def __repr__(self) -> str:
        return self._displayed().plain()

    def _piece(self) -> Page:
        with unconditionally():
            return _Examination(self._matrix).summary()


@gathers
def describe(A: MatrixLike, *, rep: int = 0) -> Portrait:
    """What a matrix is and what it does, each with its check.

    The result has ``tex``, ``supuestos`` and ``propiedades``, which holds those of these that
    apply. With parameters, it holds those that apply to all but special values.

    - Shape: ``rectangular``, ``cuadrada``, ``diagonal``, ``triangular``, ``nula``, ``identidad``.
    - Equations: ``simetrica``, ``antisimetrica``, ``ortogonal``, ``idempotente``, ``involutiva``,
      ``nilpotente``, ``invertible``, ``singular`` and ``markov`` (by columns or by rows); for a
      matrix that is not real, ``hermitica`` and ``unitaria``.
    - Maps: ``proyeccion``, with ``proyeccion ortogonal`` or ``proyeccion oblicua``; ``reflexion``,
      in a hyperplane; ``rotacion``, of the plane or of space.

    Examples
    --------
    >>> describe(Matrix([[1, 3], [3, 9]]) / 10)
    The matrix is square, singular, symmetric, idempotent.
    As a map: orthogonal projection onto the line spanned by (1, 3).
    >>> sorted(describe(Matrix([[0, -1], [1, 0]])).propiedades)
    ['antisimetrica', 'cuadrada', 'invertible', 'ortogonal', 'rotacion']
    """
    A = euclidean(A)
    if not A.m * A.n:
        raise ValueError(tr("The matrix is empty."))
    return worked(Portrait(A), partial(_explanation, A), rep)


class _Examination:
    """The checks, made in order.

    Attributes
    ----------
    found
        Each property that holds, with its adjective if the summary lists it.
    action
        What the matrix does, if that has a name.
    """

    def __init__(self, A: Matrix) -> None:
        self.A, self.page = A, Page().show(named("A", A))
        self.found: dict[str, str] = {}
        self.action: Piece | None = None
        if not A.es_cuadrada():
            self.found["rectangular"] = tr("not square")
            self.page.say(tr("Its rank is {rank}."), rank=A.rg()).because(partial(rank_page, A))
            return
        self.is_real = inner.conjugate(A) == A
        self._shape()
        self._equations()
        self._nilpotent()
        self._markov()
        self._map()

    def summary(self) -> Page:
        adjectives = listed(filter(None, self.found.values()))
        page = Page().say(tr("The matrix is {adjectives}."), adjectives=adjectives)
        return page.say(tr("As a map: {map}."), map=self.action) if self.action else page

    def _shape(self) -> None:
        A, found = self.A, self.found
        found["cuadrada"] = tr("square")
        if A.es_diagonal():
            found |= {"diagonal": tr("diagonal"), "triangular": ""}
        elif A.es_triangular():
            found["triangular"] = tr("triangular")
        regular = not are_same(A.det(), 0)
        found |= {"invertible": tr("invertible")} if regular else {"singular": tr("singular")}
        self._conclude(named("det A", A.det()), tr("invertible"), regular)
        self.page.because(partial(determinant_page, A))

    def _equations(self) -> None:
        A, page = self.A, self.page
        page.show(named("A^T", ~A))
        page.show(named("A^T A", ~A * A)).because(partial(product_page, ~A, A))
        page.show(named("A^2", A * A)).because(partial(product_page, A, A))
        if not self.is_real:
            page.show(named("A^H", inner.adjoint(A))).show(named("A^H A", inner.adjoint(A) * A))
        one, H = I(A.n), inner.adjoint(A)
        self._identity("simetrica", tr("symmetric"), ("A^T", "A"), ~A == A)
        self._identity("antisimetrica", tr("skew-symmetric"), ("A^T", "-A"), ~A == -A)
        self._identity("ortogonal", tr("orthogonal"), ("A^T A", "I"), one == ~A * A)
        if not self.is_real:
            self._identity("hermitica", tr("Hermitian"), ("A^H", "A"), H == A)
            self._identity("unitaria", tr("unitary"), ("A^H A", "I"), one == H * A)
        self._identity("idempotente", tr("idempotent"), ("A^2", "A"), A * A == A)
        self._identity("involutiva", tr("involutory"), ("A^2", "I"), one == A * A)

    def _identity(self, word: str, adjective: str, sides: tuple[str, str], holds: bool) -> None:
        """A property that is an equation between two `sides`."""
        if holds:
            self.found[word] = adjective
        left, right = map(maths, sides)
        self._conclude(Row(left, EQUALS if holds else _DIFFERS, right), adjective, holds)

    def _nilpotent(self) -> None:
        """A nilpotent matrix is singular, and reaches zero by the power of its order."""
        if "invertible" in self.found:
            return
        A = self.A
        k = next((k for k in range(1, A.n) if (A**k).es_nulo()), A.n)
        if holds := (A**k).es_nulo():
            self.found["nilpotente"] = tr("nilpotent")
        power = raised(maths("A"), k)
        self._conclude(
            Row(power, EQUALS if holds else _DIFFERS, maths("O")), tr("nilpotent"), holds
        )
        self.page.because(partial(Page().show, equation(power, A**k)))

    def _markov(self) -> None:
        A, ones = self.A, V1(self.A.n)
        signs = {sign(exact(x)) for x in A.vec()}
        markov = tr("a Markov matrix")
        sums = tr("Its columns add up to 1") if ones * A == ones else tr("Its rows add up to 1")
        if -1 in signs or not self.is_real:
            self._conclude(tr("Some entry is no probability"), markov, False)
        elif ones not in (ones * A, A * ones):
            reason = tr("Neither all its columns nor all its rows add up to 1")
            self._conclude(reason, markov, False)
        elif None in signs:
            self._conclude(sums, tr("a Markov matrix wherever no entry is negative"), True)
        else:
            self.found["markov"] = markov
            self._conclude(words(tr("{sums} and no entry is negative"), sums=sums), markov, True)

    def _map(self) -> None:
        A, found = self.A, self.found
        is_self_adjoint = ("simetrica" if self.is_real else "hermitica") in found
        if "idempotente" in found:
            kind = "proyeccion ortogonal" if is_self_adjoint else "proyeccion oblicua"
            found |= {"proyeccion": "", kind: ""}
        if I(A.n) == A or A.es_nulo():
            found["nula" if A.es_nulo() else "identidad"] = ""
            self.action = words(tr("zero map") if "nula" in found else tr("identity"))
        elif "idempotente" in found:
            onto, along = self._kernel("A - I", A - I(A.n)), self._kernel("A", A)
            sentence = (
                tr("orthogonal projection onto {onto}")
                if is_self_adjoint
                else tr("projection onto {onto}, along {along}")
            )
            self.action = words(sentence, onto=onto, along=along)
        elif "ortogonal" in found and self.is_real:
            self._isometry()
        elif "involutiva" in found:
            fixed, turned = self._kernel("A - I", A - I(A.n)), self._kernel("A + I", A + I(A.n))
            sentence = tr("symmetry that fixes {fixed} and reverses {turned}")
            self.action = words(sentence, fixed=fixed, turned=turned)

    def _isometry(self) -> None:
        A = self.A
        self._kernel("A - I", A - I(A.n))
        if (A - I(A.n)).rg() == 1 < A.n:
            self.found["reflexion"] = ""
        elif A.n in (2, 3) and A.det() == 1:
            self.found["rotacion"] = ""
        if A.n in (2, 3) and "reflexion" not in self.found:
            along_axis = (A.n - 2) * A.det()
            rule = combination([(2, COSINE), (along_axis, None)])
            self.page.say(
                tr("The angle comes from the trace: {trace}, so {cosine}."),
                trace=Row(equation(rule, A.traza())),
                cosine=Row(equation(COSINE, (A.traza() - along_axis) / 2)),
            )
        self.action = what_it_does(A)

    def _kernel(self, name: str, M: Matrix) -> Piece:
        """The null space of `M` in words, once the page says so."""
        basis = list(map(primitive, null_basis(M)))
        sentences = tr("the origin"), tr("the line spanned by {v}"), tr("the plane spanned by {v}")
        sentence = sentences[len(basis)] if len(basis) < 3 else tr("the span of {v}")
        space = words(sentence, v=listed(map(flat_vector, basis)))
        self.page.say(tr("The null space of {M} is {space}."), M=maths(name), space=space)
        self.page.because(partial(kernel_page, M, basis))
        return space

    def _conclude(self, check: object, adjective: str, holds: bool) -> None:
        sentence = tr("{check}, so it is {what}.") if holds else tr("{check}, so it is not {what}.")
        self.page.say(sentence, check=check, what=adjective)


def _explanation(A: Matrix) -> Page:
    with unconditionally():
        examination = _Examination(A)
    return examination.page.show(examination.summary())
