"""The right answer to an exercise, typed as its instructions say."""

from itertools import pairwise

from nacal import Matrix, Sistema
from nacal.language import tr
from nacal.teaching.exercises.discussed import Discussed
from nacal.teaching.exercises.real_line import between
from nacal.teaching.exercises.systems import System


def typed_answer(e):
    problem, answer = e.problem, e.respuesta
    if isinstance(problem, Discussed):
        return discussion(problem)
    if isinstance(problem, System):
        return ", ".join(f"{x} = {c}" for x, c in zip(problem._unknowns(), answer, strict=True))
    if e.tipo == "lu":
        return "\n".join(f"{x} = {typed(M)}" for x, M in zip("PLU", answer, strict=True))
    if e.tipo == "subespacios":
        titles = map(tr, ["Column space", "Row space", "Null space", "Left null space"])
        return "\n".join(f"{x}: {typed(basis)}" for x, basis in zip(titles, answer, strict=True))
    if e.tipo == "programacion_lineal":
        return "x = {}, y = {}, f = {}".format(*answer.puntos[0], answer.valor)
    return typed(answer.sis() if e.tipo == "gram_schmidt" else answer)


def typed(answer):
    """A number, a matrix by rows or a system of vectors."""
    if isinstance(answer, Matrix):
        return "; ".join(" ".join(typed(x).replace(" ", "") for x in row) for row in ~answer)
    if isinstance(answer, Sistema):
        return ", ".join(f"({', '.join(map(typed, v))})" for v in answer)
    return str(answer).replace("**", "^")


def discussion(problem):
    said = problem.vocabulary().said
    if problem.name == "posicion_relativa" and "with a" not in problem.variant:
        return said[problem.answer().tipo]
    right, values = problem.right, problem.special_values()
    if problem.name == "diagonalizable" and problem.has_intervals():
        return f"a {'>' if right.kinds_elsewhere() == {'diagonalizable'} else '<'} {values[0]}"
    if problem.name == "diagonalizable":
        bad = (x for x in values if right.kinds_at(x) == {"no diagonalizable"})
        return "a != " + ", ".join(map(str, bad))
    places = [(f"a = {x}", x) for x in values]
    if problem.has_intervals():
        inside = (f"{low} < a < {high}" for low, high in pairwise(values))
        places += zip(
            [f"a < {values[0]}", *inside, f"a > {values[-1]}"], between(values), strict=True
        )
    else:
        places.append((tr("Otherwise").lower(), between(values)[0]))
    return "\n".join(f"{where}: {said[min(right.kinds_at(x))]}" for where, x in places)
