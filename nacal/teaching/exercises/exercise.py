"""An exercise as a user sees it: its data, its texts and the marking of an answer."""

from collections.abc import Sequence
from typing import Generic, Self, TypeAlias, TypeVar

from nacal.course.rows_option import page_by_rows
from nacal.language import tr
from nacal.render.output import Drawn
from nacal.render.page import Page
from nacal.render.pieces import Piece, Text
from nacal.teaching.exercises import answers, names
from nacal.teaching.exercises.problem import ExerciseType, Task

Data = TypeVar("Data")
Answer = TypeVar("Answer")


class Verdict(int):
    """True or false, with the reason in `mensaje`. It counts as 1 or 0 in a sum."""

    mensaje: str

    def __new__(cls, right: bool, mensaje: str = "") -> Self:
        verdict = super().__new__(cls, right)
        verdict.mensaje = mensaje
        return verdict

    def __repr__(self) -> str:
        return self.mensaje

    def _piece(self) -> Piece:  # or `pinta` would show the number
        return Text(self.mensaje)


class Passage(Drawn, str):
    """A page as a string of aligned text, which a notebook typesets."""

    _page: Page

    @classmethod
    def of(cls, page: Page) -> Self:
        """The text of `page`."""
        passage = cls(page.plain())
        passage._page = page
        return passage

    def __repr__(self) -> str:
        return str(self)

    def _piece(self) -> Piece:
        return self._page


class Exercise(Drawn, Generic[Data, Answer]):
    """One exercise, as `ejercicio` makes it.

    Attributes
    ----------
    tipo, orden, semilla, filas
        The arguments of `ejercicio` that make this same exercise again. That of a teacher's own
        problem has the type ``'problema'`` and the order 0.
    """

    def __init__(self, problem: Task, semilla: int, filas: bool = False) -> None:
        self.problem, self.tipo, self.orden = problem, problem.name, problem.n
        self.semilla, self.filas = semilla, filas

    @property
    def datos(self) -> Data:
        """A copy of the matrix A, or a tuple of the data if they are several, such as ``(A, b)``.

        Examples
        --------
        >>> A, b = ejercicio('sistema', 4).datos
        >>> A.m, A.n, b.n
        (4, 4, 4)
        """
        return self.problem.data()

    @property
    def enunciado(self) -> Passage:
        """The question, in the current language: a string that a notebook typesets.

        Examples
        --------
        >>> ejercicio('rango').enunciado.splitlines()[0]
        'Find the rank of the matrix'
        """
        return Passage.of(self.problem.statement())

    @property
    def respuesta(self) -> Answer:
        """One right answer.

        Examples
        --------
        >>> e = ejercicio('inversa')
        >>> e.datos * e.respuesta == I(3)
        True
        """
        return self.problem.answer()

    @property
    def solucion(self) -> Passage:
        r"""The worked steps, in the current language: a string that a notebook typesets.

        Examples
        --------
        >>> ejercicio('determinante').solucion.latex().count(r'\xrightarrow')
        2
        """
        return Passage.of(solution_of(self))

    def corrige(self, *respuesta: object) -> Verdict:
        """Mark an answer. Any right answer is accepted, and no answer raises an error.

        The result is true or false. Its ``mensaje``, which is what it shows, says what is wrong
        without telling the right answer. Several arguments are read as one tuple.

        Examples
        --------
        >>> e = ejercicio('nulo')
        >>> e.corrige(-3 * e.respuesta)
        Correct.
        >>> mark = e.corrige(0 * e.respuesta)
        >>> bool(mark), mark.mensaje
        (False, 'Vector 1 is zero, and a basis holds no zero vector.')
        """
        given = respuesta[0] if len(respuesta) == 1 else respuesta or None
        fault = answers.fault_in(given, self._check)
        return Verdict(not fault, fault or self.problem.praise())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Exercise) and self.problem.identity() == other.problem.identity()

    def __hash__(self) -> int:
        return hash(self.problem.identity())

    def __repr__(self) -> str:
        return str(self.enunciado)

    def _check(self, given: object) -> None:
        try:
            given = self.problem.read(given) if isinstance(given, str) else given
            self.problem.check(given)
        except answers.Mistake as mistake:
            raise answers.Mistake(self._diagnosis(given, str(mistake))) from None

    def _diagnosis(self, given: object, fault: str) -> str:
        """The `fault` of an answer, or the slip in writing it down that may have caused it."""
        if answers.looks_rounded(given):
            exact = tr("Marking is exact: write fractions and roots, not rounded decimals.")
            return f"{fault} {exact}"
        if not isinstance(self.problem, ExerciseType):
            return fault
        try:
            turned = {name: ~answers.square(x, self.orden) for name, x in names.pairs(given)}
            self.problem.check(turned or ~answers.square(given, self.orden))
        except answers.UNREADABLE:
            return fault
        return tr("You have written rows for columns. A list of lists is read as rows.")

    def _piece(self) -> Piece:
        return self.problem.statement()


def solution_of(exercise: Exercise, on_paper: bool = False) -> Page:
    """The worked steps, by rows if the exercise asks for that."""
    solution = exercise.problem.on_paper if on_paper else exercise.problem.solution
    return page_by_rows(solution) if exercise.filas else solution()


Versions: TypeAlias = Sequence[Sequence[Exercise]]
