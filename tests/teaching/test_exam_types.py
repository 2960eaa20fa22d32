"""The types that an exam adds to elimination: against SymPy, and against the ways to type them."""

import pickle
import re

import pytest
import sympy
from teaching.right_answers import typed_answer
from teaching.test_exercises import ODDITIES, marks, sym

from nacal import *
from nacal.teaching.exercises.catalog import first_throw
from nacal.teaching.exercises.figures import figure
from nacal.teaching.exercises.kinds import TYPES
from nacal.teaching.exercises.problem import Menu
from nacal.teaching.exercises.to_moodle import _cell

EXAM = list(TYPES)[10:]
#: For each order, with that same number as seed: the first row of each table.
PINNED = {
    "lu": "3 2 / 3 -1 -1 / 1 1 2 -1 / -2 1 -1 2 -2",
    "ecuacion_matricial": "3 2 2 2 / 2 1 -2 -1 3 0 / 0 1 -1 -1 2 3 -3 -2",
    "potencia": "5 -3 / -3 -3 -7 / 5 -1 -4 -2",
    "cambio_de_base": "-5 1 1 -2 / -2 2 0 -1 -1 1 / -1 1 2 -2 1 1 1 1",
    "subespacios": "1 1 2 / 1 1 3 -1 / -1 -1 1 -1 1 / -1 -1 -1 1 1 -2",
    "minimos_cuadrados": "1 0 -2 / 0 -1 1 -2 / 2 -2 -4 -4 0",
    "forma_cuadratica": "-3 a - 3 / 1 2 -2 / 1 1 -2 -2",
    "diagonalizable": "4 1 / 1 1 6 / 0 2 -1 -2",
    "posicion_relativa": "1 1 0 3 3 0 / 1 -2 2 4 2 a 4 4",
    "distancia": "0 1 -3 -8 / -3 -5 2",
    "programacion_lineal": "1 4 36 3 2 / 1 2 18 2 3 / 4 1 10 6 5",
    "determinante_por_propiedades": "0 -2 4 / -1 0 1 -6 / 0 0 0 1 3",
}
a, n, x = sympy.symbols("a n x")


def of_variant(tipo, variant, order=3, count=1):
    seeds = [seed for seed in range(40 * count) if first_throw(tipo, order, seed)[1] == variant]
    return [ejercicio(tipo, order, seed) for seed in seeds[:count]]


def test_a_seed_gives_the_same_exercise_for_ever():
    def first_rows(tipo, order, seed):
        return [list(map(str, 1 | A)) for A in ejercicio(tipo, order, seed).problem.tables]

    found = {
        tipo: " / ".join(
            " ".join(x for row in first_rows(tipo, order, order) for x in row)
            for order in TYPES[tipo].orders
        )
        for tipo in EXAM
    }
    assert found == PINNED


@pytest.mark.parametrize(("tipo", "order"), [(t, k) for t in EXAM for k in TYPES[t].orders[:3]])
def test_its_own_answer_is_right_and_its_numbers_are_small(tipo, order):
    e = ejercicio(tipo, order, 1)
    assert e.corrige(e.respuesta) and not e.corrige(Matrix([[77]]))
    assert max(map(int, re.findall(r"\d+", e.solucion))) <= 50
    assert pickle.loads(pickle.dumps(e)) == e


@pytest.mark.parametrize("tipo", TYPES)
def test_every_type_is_marked_from_one_text_in_both_languages(tipo):
    e, how = ejercicio(tipo, 2 + (tipo != "parametro"), 2), set()
    for language in ("en", "es"):
        idioma(language)
        how.add(e.problem.wording().typing)
        assert e.corrige(typed_answer(e))
    assert len(how) == 2


@pytest.mark.parametrize("tipo", EXAM)
def test_nonsense_is_wrong_and_never_an_error(tipo):
    e = ejercicio(tipo, 2, 1)
    for odd in [*ODDITIES, 2**2**n, x**10**9, "a > b: no", "(1, 2", "a in (1", ":", "n^n"]:
        for answer in (odd, [[odd, 1], [1, odd]], {"indefinida": odd}, {odd.__class__: odd}):
            mark = e.corrige(answer)
            assert not mark and mark.mensaje, answer


def test_geometry_has_no_fourth_order():
    with pytest.raises(ValueError, match="'distancia' must be an integer from 2 to 3"):
        hoja(["lu", "distancia"], orden=4)


def test_the_versions_of_a_sheet_ask_the_same_thing():
    versions = hoja(["distancia", "ecuacion_matricial", "distancia"], 5, semilla=1).variantes
    assert len({tuple(e.problem.variant for e in version) for version in versions}) == 1
    assert all(e == ejercicio(e.tipo, e.orden, e.semilla) for e in versions[-1])


def test_lu():
    [e] = of_variant("lu", "no swap")
    L, U, swaps = sym(e.datos).LUdecomposition()
    typed = f"u = {U.tolist()}\nl = {L.tolist()}"
    assert not swaps
    wrong = [((L, 2 * U), "differ"), ((I(3), e.datos), "triangular"), (L, "Give L and U")]
    marks(e, [(L, U), (U, L), (2 * L, U / 2), {"L": L, "U": U}, typed], wrong)
    [e] = of_variant("lu", "swap")
    L, U, swaps = sym(e.datos).LUdecomposition()
    P = sympy.eye(3).permute(swaps)
    marks(e, [(P, L, U), (L, U, P)], [((L, U), "differ"), ((2 * P, 2 * L, U), "permutation")])


@pytest.mark.parametrize("variant", TYPES["ecuacion_matricial"].variants(2))
def test_matrix_equations(variant):
    [e] = of_variant("ecuacion_matricial", variant, 2)
    X = sympy.Matrix(2, 2, sympy.symbols("x:4"))
    sides = re.sub(r"(?<=[A-Z\d])(?=[A-Z])", "*", variant).replace("=", "-(") + ")"
    gap = eval(sides, dict(zip("ABC", map(sym, e.datos), strict=False), X=X))
    right = X.subs(sympy.solve(list(gap)))
    marks(e, [right, f"X = {right.tolist()}"], [(right + sympy.ones(2), "")])


def test_powers():
    e = ejercicio("potencia", 2, 1)
    P, D = sym(e.datos).diagonalize()
    power = P * sympy.diag(*(d**n for d in D.diagonal())) * P.inv()

    def typed(spell):
        parts = [(d, P[:, k] * P.inv()[k, :]) for k, d in enumerate(D.diagonal())]
        entries = [" + ".join(spell(Z[k], d) for d, Z in parts) for k in range(4)]
        return "{}, {}; {}, {}".format(*entries)

    right = [power, power.subs(n, sympy.Symbol("k", integer=True)), e.datos**n]
    right += [typed(lambda c, d: f"({c / d})*({d})^(n+1)"), typed(lambda c, d: f"({c})·({d})ⁿ")]
    right += ["A^n = " + typed(lambda c, d: f"({c * d})*({d})^{{n-1}}")]
    wrong = [(e.datos, "formula in n"), (power.subs(n, n + 1), "n = 1")]
    marks(e, right, [*wrong, (power + (n - 1) * (n - 2) * sympy.eye(2), "n = 3")])


def test_change_of_basis():
    e = ejercicio("cambio_de_base", semilla=1)
    B, C = map(sym, e.datos)
    marks(e, [C.inv() * B], [(B.inv() * C, "opposite"), ((C.inv() * B).T, "rows for columns")])


def test_four_subspaces():
    e = ejercicio("subespacios", semilla=1)
    A = sym(e.datos)
    bases = [A.columnspace(), A.T.columnspace(), A.nullspace(), A.T.nullspace()]
    texts = [", ".join(str(tuple(-2 * v)) for v in basis) for basis in bases]
    right = [
        bases,
        "\n".join(texts),
        "N(A^T) = {3}; C(A) = {0}; C(A^T) = {1}; N(A) = {2}".format(*texts),
    ]
    right += [dict(zip(["columnas", "filas", "nulo", "nulo_izquierdo"], bases, strict=True))]
    right += ["Columns: {}\nRows: {}\nNúcleo: {}\nleft null: {}".format(*texts)]
    wrong = [(bases[:3], "four bases"), ([bases[k] for k in (0, 2, 1, 3)], "Row space. Vector 1")]
    marks(e, right, [*wrong, ([bases[0][:1], *bases[1:]], "needs more")])


@pytest.mark.parametrize("variant", ["system", "curve"])
def test_least_squares(variant):
    [e] = of_variant("minimos_cuadrados", variant)
    A, b = map(sym, e.datos)
    best = A.solve_least_squares(b)
    assert A * best != b
    marks(e, [best, str(tuple(best))], [(2 * best, "normal equation")])
    if variant == "curve":
        right = ["y = ({2})x² + ({1})x + ({0})", "a = {}, b = {}, c = {}"]
        marks(e, [text.format(*best) for text in right], [("y = x^3", "not of the kind")])


def test_quadratic_forms():
    [e] = of_variant("forma_cuadratica", "in a product")
    low, high = sorted(sympy.roots(sym(e.datos).det()))
    is_positive = sym(e.datos).subs(a, (low + high) / 2).is_positive_definite
    sign, signo = ("positive", "positiva") if is_positive else ("negative", "negativa")
    inside, edge = f"{low} < a < {high}: {sign} definite", f"a = {low}, {high}: {sign} semidefinite"
    right = [
        f"{inside}; {edge}; otherwise: indefinite",
        f"{inside}\n{edge}\na < {low} or a > {high}: indefinite",
        f"Si a ∈ ({low}, {high}), es definida {signo}.\nSemidefinida {signo} si a = {low} o "
        f"a = {high}\nindefinida si a en (-∞, {low}) ∪ ({high}, +∞)",
        {sympy.And(a > low, a < high): f"{sign} definite", (low, high): f"semidefinida {signo}"}
        | {"resto": "indefinida"},
    ]
    wrong = [(f"{inside}; {edge}", "cover"), (f"{inside}; otherwise: indefinite", "wrong for a")]
    wrong += [(f"{inside}; {edge}; a < {low}: indefinite; a > {high + 1}: indefinite", "cover")]
    marks(e, right, [*wrong, ("indefinite", "Type a case")])


@pytest.mark.parametrize("seed", range(3))
def test_diagonalisable(seed):
    e = ejercicio("diagonalizable", 3, seed)
    A = sym(e.datos)
    meeting = set(A.eigenvals()) - {a}
    bad = [value for value in meeting if not A.subs(a, value).is_diagonalizable()]
    listed = ", ".join(map(str, bad))
    right = [
        f"si y solo si a ≠ {listed}",
        f"a = {listed}: no",
        sympy.And(*(sympy.Ne(a, k) for k in bad)),
    ]
    right += [dict.fromkeys(bad, False), f"no es diagonalizable si a = {listed}"]
    right += [f"a in R - {{{listed}}}", f"Diagonalisable for all a != {listed}"]
    wrong = [("a != 77", "a"), (f"a = {listed}", "wrong"), (f"a != 9, {listed}", "a = 9")]
    wrong += [(f"a!=9,{listed}", "a = 9"), ("Para todo a.", "missing"), ("always", "missing")]
    marks(e, right, wrong)


def test_diagonalisable_at_order_two_is_an_inequality():
    e = ejercicio("diagonalizable", 2, 1)
    A = sym(e.datos)
    discriminant = sympy.expand(A.trace() ** 2 - 4 * A.det())
    marks(e, [discriminant > 0], [(discriminant >= 0, "wrong"), (discriminant < 0, "wrong")])


def position(X, Y):
    """By the ranks of the directions, without and with a vector from one figure to the other."""
    directions = [*X.direcciones, *Y.direcciones]
    rank, more = (sym(Matrix(v)).rank() for v in (directions, [*directions, Y.v - X.v]))
    if rank > len(Y.direcciones):
        return "Se cruzan." if more > rank else "they intersect"
    same = "coinciden" if len(X.direcciones) == rank else "la recta está contenida en el plano"
    return "Son paralelos" if more > rank else same


def test_every_relative_position_comes_up():
    found = set()
    for variant in ("lines", "line and plane", "equations"):
        for e in of_variant("posicion_relativa", variant, count=12):
            found.add((variant, right := position(*e.datos)))
            assert e.corrige(right)
    assert len(found) == 10
    assert sum(e.corrige(word) for word in ("coincident", "parallel", "secantes", "skew")) == 1


@pytest.mark.parametrize("variant", ["lines", "line and plane", "equations"])
def test_relative_position_with_a_parameter(variant):
    for e in of_variant("posicion_relativa", variant + ", with a", count=2):
        [special] = e.problem.special_values()
        there, elsewhere = (
            position(*(figure(M.subs([(a, k)])) for M in e.problem.tables)) for k in (special, 77)
        )
        right = f"a = {special}: {there}; a != {special}: {elsewhere}"
        marks(e, [right], [(f"resto: {elsewhere}", "missing"), (there, "")])
        assert f"only if a = {special}." in e.solucion


@pytest.mark.parametrize("variant", TYPES["distancia"].variants(3))
def test_distances(variant):
    [e] = of_variant("distancia", variant)
    X, Y = e.datos
    directions = sym(Matrix([*getattr(X, "direcciones", []), *Y.direcciones]))
    gap = sym(Y.v - getattr(X, "v", X))
    d = (gap - directions * directions.pinv() * gap).norm()
    p, q = (d**2).p, (d**2).q
    right = [d, f"d = √{p}/√{q} u", f"raíz de {p * q} / {q}", f"2 sqrt({p * q}) / {2 * q}"]
    right += [rf"\frac{{{p}}}{{\sqrt{{{p * q}}}}}", f"3raiz({p}/{q})/3"]
    marks(e, right, [(-d, "negative"), (d + 1, "not the distance")])
    assert d.is_Rational or "exact" in e.corrige(f"{float(d):.3f}").mensaje


def test_the_words_of_a_menu_stay_words():
    assert _cell(Menu(["a~b}", "#<"], "#<")) == r"{1:MULTICHOICE:a\~b\}~=\#&lt;}"
