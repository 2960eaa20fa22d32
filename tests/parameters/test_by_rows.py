"""`discute` by rows: each step that it prints is valid in the whole of its case."""

import itertools
import pickle
import random

import pytest
import sympy
from oracle import a, b
from sympy import Rational, sqrt

from nacal import *
from nacal.engine.steps import is_swap
from nacal.notation import inner
from nacal.parameters import rouche, row_pages
from nacal.parameters.analysis import Analysis
from nacal.scalars.exact import to_sympy

POOLS = {
    "one": [0, 0, 1, 1, -1, 2, a, a, a + 1, a - 1, 2 * a, a**2],
    "denominators": [0, 1, 1, -1, 2, a, 1 / a, a / (a - 1), a + 1],
    "radicals": [0, 1, 1, -1, a, a, sqrt(2), a - sqrt(2)],
    "two": [0, 0, 1, 1, -1, a, a, b, b, a - b, a * b],
}


def shown(capsys, *data, **options):
    discute(*data, rep=1, **options)
    return " ".join(capsys.readouterr().out.split())


def check_reduction(reduction, augmented, point):
    """Replayed at the point, the steps are elementary and end with pivots that are not zero."""

    def value(x):
        return sympy.radsimp(to_sympy(reduction.field.leave(x)).subs(point)).expand()

    M = sympy.Matrix([list(map(value, row)) for row in reduction.frames[0]])
    assert (
        M.rref(simplify=True)[0].expand() == augmented.subs(point).rref(simplify=True)[0].expand()
    )
    for step, frame in zip(reduction.steps, reduction.frames[1:], strict=True):
        for part in step:
            if is_swap(part):
                M.row_swap(*(i - 1 for i in part))
            elif len(part) == 2:
                assert value(part[0]).is_nonzero
                M[part[1] - 1, :] *= value(part[0])
            else:
                M[part[2] - 1, :] += value(part[0]) * M[part[1] - 1, :]
        assert M.expand() == sympy.Matrix([list(map(value, row)) for row in frame])
    M = M.expand()
    for i, j in enumerate(reduction.pivots):
        assert M[i, j].is_nonzero and not any(M[i + 1 :, j])
    assert not any(M[len(reduction.pivots) :, :-1])


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("kind", POOLS)
def test_no_step_fails_anywhere_in_its_case(kind, seed):
    draw = random.Random(f"rows{kind}{seed}")
    m, n = draw.randint(2, 3), draw.randint(2, 3)
    augmented = sympy.Matrix(m, n + 1, [a, *draw.choices(POOLS[kind], k=m * (n + 1) - 1)])
    analysis = Analysis(inner.columns(Matrix(augmented)))
    parameters = analysis.space.parameters
    values = {"two": [0, 1, -1], "radicals": [0, 1, sqrt(2), -sqrt(2)]}
    grid = values.get(kind, [0, 1, -1, 2, -2, Rational(1, 2)])
    for finding in analysis.findings:
        parts = list(row_pages.case_parts(analysis, finding))
        for chosen in itertools.product(grid, repeat=len(parameters)):
            point = dict(zip(parameters, chosen, strict=True))
            here = [reduction for part, reduction, _ in parts if part.condition.subs(point)]
            assert len(here) == bool(finding.verdict.condition.subs(point))
            for reduction in here:
                check_reduction(reduction, augmented, point)
    D = discute(Matrix(augmented[:, :-1]), list(augmented[:, -1]), filas=True)
    assert D.tex.count("consistent") >= len(D.casos)


@pytest.mark.parametrize(
    "text",
    [
        "a x + y + z = 1; x + a y + z = a; x + y + a z = a^2",
        "x + y + z = 2; x + a y + 2z = a",
        "x + 2y = 1; 2x + a y = 2; 3x + y = a",
        "x + y - t = 1; a y + z = 0; a x + z + t = 2; x + a t = a",
        "x/a + y = 1; x + (a - 1)y = 2",
    ],
)
def test_the_printed_solutions_solve_the_system(text, monkeypatch):
    A, v, _ = system = lee_sistema(text)
    printed, line = [], rouche.solution_line

    def noting(names, values, free=()):
        printed.append([rouche.Row(value).text().lines[0] for value in values])
        return line(names, values, free)

    for module in (rouche, row_pages):
        monkeypatch.setattr(module, "solution_line", noting)
    for case in discute(system, filas=True).casos:
        printed.clear()
        assert case.tex and bool(printed) == (case.tipo != "incompatible")
        for value in (k for k in range(-4, 5) if printed and case.condicion.subs(a, k)):
            solutions = (~lee_matriz(str([texts]).replace("'", "")) for texts in printed)
            assert any((A * (X | 1) - v).subs([(a, value)]).es_nulo() for X in solutions)


def test_a_school_exam(capsys):
    system = lee_sistema("a p + q = 1; p + a q = 1", "p q")
    idioma("es")
    with estilo("clasico"):
        text = shown(capsys, system)
    for line in [
        "a p + q = 1",
        "det A = 0 si y solo si a = -1 o a = 1.",
        "regla de Cramer",
        "p = 1/(a + 1), q = 1/(a + 1)",
        "F2 <- F2 - F1",
        "rg A = 1 pero rg [A|b] = 2, por el teorema de Rouché-Frobenius es un sistema incompatible",
        "sistema compatible determinado",
        "sistema compatible indeterminado",
        "p = 1 - lambda, q = lambda",
    ]:
        assert line in text


def test_each_root_of_a_quadratic_is_put_in(capsys):
    text = shown(capsys, Matrix([[a, 2], [1, a]]), filas=True, incognitas="x y")
    assert "If a = sqrt(2):" in text and "x = -sqrt(2) lambda, y = lambda" in text


def test_the_special_values_carry_their_reason(capsys):
    discute(Matrix([[a, 1, 1], [1, a, 1], [1, 1, a]]), rep=2, filas=True)
    text = capsys.readouterr().out
    assert "a^3 - 3 a + 2 = 0" in text and "Ruffini" in text


def test_rows_are_a_view_of_the_same_cases():
    data = Matrix([[a, 1], [1, a]]), [1, 1]
    plain, rows = discute(*data), discute(*data, filas=True)
    assert [case.solP for case in plain.casos] == [case.solP for case in rows.casos]
    assert plain.tex != rows.tex == pickle.loads(pickle.dumps(rows)).tex
    with estilo("clasico"):
        assert plain.tex == rows.tex


@pytest.mark.parametrize(("modulus", "said"), [(None, "exactly one"), (3, "no solution")])
def test_a_system_with_no_parameters(modulus, said, capsys):
    assert said in shown(capsys, Matrix([[1, 2], [2, 1]], modulus), [1, 1], filas=True)


def test_a_finite_field_has_finitely_many_solutions(capsys):
    assert "infinitely" not in shown(capsys, Matrix([[1, 2]], 3), [1], filas=True)


def test_the_unknowns_must_fit():
    with pytest.raises(ValueError, match="2 unknowns"):
        discute(Matrix([[a, 1]]), incognitas="x")
    with pytest.raises(ValueError, match="both an unknown and a parameter"):
        discute(Matrix([[a, 1]]), [b], incognitas="x b")


def test_one_equation_in_one_unknown_is_simply_divided(capsys):
    discute(Matrix([[a - 1]]), Vector([2]), rep=1, filas=True)
    text = capsys.readouterr().out
    assert "= 2/(a - 1)" in text and "Cramer" not in text and "det" not in text


def test_a_general_right_hand_side_keeps_each_of_its_conditions(capsys):
    right = Vector(sympy.symbols("b1:4"))
    discute(Matrix([[1, 2], [2, 4], [3, 6]]), right, rep=1, filas=True)
    text = " ".join(capsys.readouterr().out.split())
    assert "only if -2*b1 + b2 = 0 and -3*b1 + b3 = 0." in text and "steps need" not in text
    discute(Matrix([[1, 0], [0, 1], [-1, -1]]), right, rep=1, filas=True)
    assert "pivot is zero:\nb1 + b2 + b3 = 0.\n" in capsys.readouterr().out
