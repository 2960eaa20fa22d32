"""What can be marked of the answer to one part of a teacher's problem, and how."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple

import sympy

from nacal.course import SubEspacio
from nacal.geometry.flats import Flat, as_flat
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import Vector
from nacal.operations import everyday_names, operations
from nacal.problems import claims, vocabulary
from nacal.problems.asking import means
from nacal.problems.inputs import usable
from nacal.problems.relations import are_equal
from nacal.problems.solving import Part
from nacal.problems.unknowns import ParameterValues
from nacal.readers.characters import folded
from nacal.scalars.exact import is_scalar
from nacal.teaching.exercises import answers, names, values
from nacal.teaching.exercises.problem import Menu, Quantity
from nacal.teaching.exercises.values import Mistake

#: The rows whose result no choice of method can change. An echelon form or a P is not among them.
_ONE_RESULT = """
    rango inversa determinante producto traspuesta traza resuelve cramer nulo subespacio
    dimension suma interseccion coordenadas cambio_de_base matriz_asociada nucleo imagen
    espacio_fila producto_escalar norma unitario producto_vectorial producto_mixto area
    area_paralelogramo volumen volumen_paralelepipedo recta plano distancia angulo proyeccion
    simetrico perpendicular_comun punto_medio mediador autovalores polinomio_minimo potencia
    exponencial estacionario complemento_ortogonal proyeccion_sobre_subespacio proyector
    minimos_cuadrados seudoinversa adjugada cofactores inversa_por_adjuntos cholesky"""
_BETWEEN_VALUES = re.compile("[,;\n]| (?:or|and|o|y) ")
_TRUTHS = dict.fromkeys(("true", "yes", "si", "cierto", "verdadero"), True)
_TRUTHS |= dict.fromkeys(("false", "no", "falso"), False)


class Key(NamedTuple):
    """How one answer is marked.

    Attributes
    ----------
    check
        Raises a `Mistake` unless it is given a right answer.
    template
        Where to write it, as Python.
    boxes, note
        Its rows in a quiz, if it is made of real numbers, and what a student must know of them.
    """

    check: Callable[[Any], None]
    template: str
    boxes: Sequence[Sequence[object]] = ()
    note: str = ""


def keys_of(parts: Sequence[Part]) -> list[Key | None]:
    """One for each question. It is `None` where another right answer might be marked as wrong."""
    keys: list[Key | None] = []
    chosen: set[str] = set()
    for part in parts:
        statement = part.statement
        calls = [x.text for x in statement.nodes() if x.kind == "call"]
        depends = any(map(_involves_a_choice, calls)) or not chosen.isdisjoint(statement.mentions())
        chosen |= set(statement.names) if depends else set()
        if part.solution:
            keys.append(None if depends else _key(part.solution.value, calls))
    return keys


def _involves_a_choice(name: str) -> bool:
    rows = everyday_names().get(name, ())
    if "escalona" in rows:
        presets = operations()["escalona"].presets.items()
        return not any(folded(x) == name and {"filas", "reducida"} <= set(f) for x, f in presets)
    is_settled = not rows or any(row in _ONE_RESULT.split() for row in rows)
    return name in (vocabulary.PARTS | vocabulary.VECTORS_BUILT).values() or not is_settled


def _key(value: Any, calls: list[str]) -> Key | None:
    if isinstance(value, claims.Verdict):
        words = [tr("True"), tr("False")]
        return Key(
            partial(_check_truth, bool(value)), "True/False", [[Menu(words, words[not value])]]
        )
    if isinstance(value, ParameterValues):
        return _of_parameters(value)
    x = usable(value)
    if isinstance(x, sympy.Expr):
        note = tr("in radians") if calls and means(calls[0], "angulo") else ""
        return Key(partial(_check_table, Matrix([[x]])), "...", _boxes([[x]]), note)
    if isinstance(x, Vector):
        return Key(partial(_check_table, x), "Vector([...])", _boxes([list(x)]))
    if isinstance(x, Matrix):
        return Key(partial(_check_table, x), "Matrix([[...], ...])", _boxes(list(map(list, ~x))))
    if isinstance(x, Flat):
        return Key(partial(_check_figure, x), '"... = ..."')
    if isinstance(x, SubEspacio) and x.dim and isinstance(x.base | 1, Vector):
        return Key(partial(_check_basis, x), "[Vector([...]), ...]")
    if isinstance(x, list) and x and all(isinstance(y, (Vector, sympy.Expr)) for y in x):
        return _of_several([y if isinstance(y, Vector) else Vector([y]) for y in x])
    return None


def _of_parameters(found: ParameterValues) -> Key | None:
    unknowns, solutions = found.incognitas, found.valores
    if not solutions or any(set(solution) != set(unknowns) for solution in solutions):
        return None
    items = [Vector([solution[s] for s in unknowns]) for solution in solutions]
    return _of_several(items, [s.name for s in unknowns])


def _of_several(items: list[Vector], unknowns: Sequence[str] = ()) -> Key | None:
    """Some numbers, or some tuples of them, in any order."""
    if any(x.free_symbols for v in items for x in v):
        return None
    items = sorted(items, key=lambda v: [sympy.re(x.evalf(30)) for x in v])
    are_numbers = items[0].n == 1
    note = (
        tr("in increasing order") if are_numbers else tr("by increasing first entry, then second")
    )
    boxes = _boxes([[v | 1 for v in items]] if are_numbers else list(map(list, items)))
    template = "[...]" if are_numbers else "[(...), ...]"
    return Key(partial(_check_several, items, unknowns), template, boxes, note if items[1:] else "")


def _boxes(rows: Sequence[Sequence[Any]]) -> list[list[Quantity]]:
    """An irrational entry makes them all decimals, so that no box tells which it is."""
    entries = [sympy.sympify(x) for row in rows for x in row]
    if not all(x.is_number and x.is_real for x in entries):
        return []
    is_exact = all(x.is_Rational for x in entries)
    return [[Quantity(sympy.sympify(x), is_exact) for x in row] for row in rows]


def _check_truth(right: bool, given: object) -> None:
    said = _TRUTHS.get(folded(given).strip(" .")) if isinstance(given, str) else given
    if not isinstance(said, (bool, claims.Verdict)):
        raise Mistake(tr("Answer True or False."))
    if bool(said) != right:
        raise Mistake(tr("That is not the answer."))


def _check_table(right: Matrix | Vector, given: object) -> None:
    B = Matrix(right)
    if isinstance(given, str) and B.m == B.n == 1:
        given = values.number_or_table(names.value(given))
    A = answers.formulas(usable(answers.held(given, "valor")))
    A = ~A if isinstance(right, Vector) and A.m == 1 else A
    if (A.m, A.n) != (B.m, B.n):
        raise Mistake(tr("The answer is not of the right size."))
    for k, pair in enumerate(zip((~A).vec(), (~B).vec(), strict=True)):
        if not are_equal(*pair):
            place = f"({k // A.n + 1}, {k % A.n + 1})" if A.n > 1 else k + 1
            fault = tr("Entry {place} is wrong.", place=place)
            raise Mistake(fault if A.m * A.n > 1 else tr("That is not the answer."))


def _check_figure(right: Flat, given: Any) -> None:
    if as_flat(given, right.v.n) != right:
        raise Mistake(tr("That is not the answer."))


def _check_basis(right: SubEspacio, given: object) -> None:
    if SubEspacio(Sistema(list(answers.basis(given, (right.base | 1).n)))) != right:
        raise Mistake(tr("These vectors are not a basis of that space."))


def _check_several(right: list[Vector], unknowns: Sequence[str], given: object) -> None:
    n = right[0].n
    if isinstance(given, str) and n == 1:
        given = _numbers_in(given, is_one=not right[1:])
    elif unknowns and (named := names.pairs(given)):  # as in "b = 1, a = 2 or b = 0, a = 3"
        solutions = (names.in_order(named[k : k + n], unknowns) for k in range(0, len(named), n))
        given = [list(map(answers.number, solution)) for solution in solutions]
    if isinstance(given, (list, tuple, set)) and (n == 1 or not any(map(is_scalar, given))):
        found = [answers.matrix(x).vec() for x in answers.parts(given)]
    else:
        found = list(answers.vectors(given, n))
    if not all(v in right for v in found):
        raise Mistake(tr("One of these is not a solution."))
    if not all(v in found for v in right):
        raise Mistake(tr("There are more solutions."))


def _numbers_in(text: str, is_one: bool) -> list[sympy.Expr]:
    """Those in ``m = 2 or m = -2``, or in ``m = ±2``. Where one is asked for, 1,5 is a decimal."""
    text = re.sub(r"(?<=\d),(?=\d)", ".", text) if is_one else text
    items = filter(str.strip, _BETWEEN_VALUES.split(text.strip("{}[] ")))
    return [answers.number(item.replace("±", sign)) for item in items for sign in "+-"]
