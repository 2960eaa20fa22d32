"""Exercises against SymPy: their answers, their marking, and the size of their steps."""

import itertools
import pickle
import random
import re

import numpy
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from nacal import *

HIGHEST = dict.fromkeys(["rango", "inversa", "determinante", "sistema", "nulo", "parametro"], 6)
HIGHEST |= {"congruencia": 6, "diagonaliza": 5, "gram_schmidt": 5, "jordan": 5}
EVERY_ORDER = [(tipo, n) for tipo, highest in HIGHEST.items() for n in range(2, highest + 1)]
a, x, y, z = sympy.symbols("a x y z")


def sym(A):
    return sympy.Matrix([list(column) for column in Matrix(A)]).T


def discussion(A, b):
    """The kind of system at each root of the determinant."""
    A, Ab = sym(A), sym(A.amplia(b))
    roots = sympy.roots(A.det(method="berkowitz"), a)
    gaps = {r: Ab.subs(a, r).rank() - A.subs(a, r).rank() for r in roots}
    return {r: "incompatible" if gap else "indeterminado" for r, gap in gaps.items()}


def outside_answer(e):
    """An answer that owes nothing to nacal, in the form in which SymPy gives it."""
    if e.tipo == "parametro":
        return discussion(*e.datos)
    if e.tipo == "sistema":
        return sym(e.datos[0]).solve(sym(e.datos[1]))
    A = sym(e.datos)
    if e.tipo == "congruencia":
        return A.LDLdecomposition(hermitian=False)[0].inv().T
    if e.tipo == "gram_schmidt":
        return sympy.GramSchmidt(
            [A.col(j) for j in reversed(range(A.cols))], orthonormal=e.orden < 4
        )
    methods = {"rango": A.rank, "inversa": A.inv, "determinante": A.det, "nulo": A.nullspace}
    return (methods | {"diagonaliza": A.diagonalize, "jordan": A.jordan_form})[e.tipo]()


@pytest.mark.parametrize(("tipo", "n"), EVERY_ORDER)
def test_right_answers_small_numbers_and_like_work(tipo, n):
    variants = [ejercicio(tipo, n, seed) for seed in range(2 if n > 4 else 6)]
    numbers = [list(map(int, re.findall(r"\d+", e.solucion))) for e in variants]
    assert max(map(max, numbers)) <= 50
    assert max(map(len, numbers)) <= 1.7 * min(map(len, numbers))
    assert all(e.corrige(e.respuesta) for e in variants)
    assert tipo == "parametro" or not any(re.search(r"\d/\d", e.solucion) for e in variants)
    assert variants[0].corrige(outside_answer(variants[0]))


def test_a_seed_gives_the_same_exercise_everywhere():
    # Saved notebooks make their exercises again from the seed, so these must not change.
    assert {tipo: str(1 | ejercicio(tipo, 3, 1).problem.A) for tipo in HIGHEST} == {
        "rango": "(-1, 1, -2, 2,)",
        "inversa": "(1, -1, 1,)",
        "determinante": "(-4, -8, -8,)",
        "sistema": "(1, -2, 1, -1,)",
        "nulo": "(1, 1, 2, 2,)",
        "parametro": "(-1, -2, -1, 1,)",
        "diagonaliza": "(-3, -2, 2,)",
        "congruencia": "(1, -2, -1,)",
        "gram_schmidt": "(-1, -1, 3,)",
        "jordan": "(-1, 1, 1,)",
    }


def test_seeds():
    state = random.getstate()
    e = ejercicio("inversa")
    assert e == ejercicio(e.tipo, e.orden, e.semilla)
    assert ejercicio("nulo", 3, random.Random(4)) == ejercicio("nulo", 3, random.Random(4))
    assert len({ejercicio("nulo", 3, seed) for seed in (-1, 0, 1, 10**5000)}) == 4
    assert random.getstate() == state


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["inverse"], "The types are rango, inversa"),
        ([["rango"]], "no type"),
        (["rango", 1], "from 2 to 6"),
        (["jordan", 6], "from 2 to 5"),
        (["rango", 2.5], "integer"),
        (["rango", True], "integer"),
        (["rango", 3, "one"], "semilla"),
    ],
)
def test_bad_requests(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        ejercicio(*arguments)


@pytest.mark.parametrize("tipo", HIGHEST)
def test_texts_are_strings_that_follow_the_language_and_pickle(tipo):
    e = ejercicio(tipo, semilla=2)
    english = e.enunciado, e.solucion
    assert all(isinstance(text, str) and r"\begin" in text._repr_latex_() for text in english)
    twin, text, mark = pickle.loads(pickle.dumps((e, e.solucion, e.corrige(None))))
    assert (twin, text.latex(), repr(mark)) == (e, e.solucion.latex(), "There is no answer yet.")
    idioma("es")
    assert e.enunciado != english[0] and e.solucion != english[1]


def test_an_exercise_opens_as_version_one_pickled_it():
    e = ejercicio("sistema", 2, 1)
    old = object.__new__(type(e.problem))
    vars(old).update(_A=e.problem.A, orden=2, semilla=1)
    loaded = pickle.loads(pickle.dumps(old))
    assert (loaded, loaded.semilla) == (e, 1) and loaded.corrige(e.respuesta)


def test_working_on_the_data_does_not_change_the_exercise():
    e = ejercicio("inversa", semilla=1)
    e.datos & T((5, 1))
    e.respuesta & T((5, 1))
    assert e == ejercicio("inversa", semilla=1) and e.datos * e.respuesta == I(3)


def test_a_mark_is_displayed_as_its_message(capsys):
    e = ejercicio("rango", 2, 1)
    pinta(e.corrige(e.respuesta))
    display(e.corrige(None))
    assert capsys.readouterr().out == "Correct.\nThere is no answer yet.\n"


def marks(e, right, wrong):
    assert [answer for answer in right if not e.corrige(answer)] == []
    for answer, reason in wrong:
        mark = e.corrige(answer)
        assert not mark and reason in mark.mensaje, (answer, mark)


@pytest.mark.parametrize("n", [2, 3, 5])
@pytest.mark.parametrize("tipo", ["sistema", "parametro"])
def test_the_printed_system_is_the_system_of_the_data(tipo, n):
    for seed in range(2 if n > 4 else 8):
        e = ejercicio(tipo, n, seed)
        typed = e.enunciado.split("\n\n")[1]
        assert lee_sistema(typed)[:2] == e.datos
        typeset = re.search(r"alignedat}{\d}(.*)\\end{alignedat", e.latex())[1]
        typeset = re.sub(r"[&{}_]|\\left|\\right", "", typeset).replace(r"\\", ";")
        assert lee_sistema(typeset)[:2] == e.datos


def test_a_typed_answer_may_say_what_it_is():
    e = ejercicio("rango", semilla=1)
    r = e.respuesta
    marks(e, [f"rg(A) = {r}", f"Rango={r}"], [(f"rg(A) + 1 = {r}", "cannot be read")])
    e = ejercicio("determinante", semilla=1)
    d = e.respuesta
    marks(e, [f"det A = {d}", f"|A| = {d}"], [(f"-det A = {d}", "cannot be read")])
    e = ejercicio("inversa", semilla=1)
    rows = sym(e.respuesta).tolist()
    marks(e, [f"A^-1 = {rows}", f"A⁻¹={rows}"], [(f"A^2 = {rows}", "cannot be read")])
    e = ejercicio("diagonaliza", semilla=1)
    P, D = (M.tolist() for M in sym(e.datos).diagonalize())
    marks(e, [f"P = {P}", f"P = {P}, D = {D}"], [(f"P = {P}; D = {P}", "does not match")])


def test_each_unknown_is_named_once_and_alone():
    e = ejercicio("sistema", semilla=1)
    p, q, r = e.respuesta
    right = [f"x = {p}, y = {q} y z = {r}.", f"x={p}\ny={q}\nz={r}", f"x = ({p}, {q}, {r})"]
    right += [f"(x, y, z) = ({p}, {q}, {r})", {"x3": r, "x1": p, "x2": q}]
    wrong = [f"{start} = {p}, y = {q}, z = {r}" for start in ("-x", "2 x", "y + x", "x = 99, x")]
    wrong += [[sympy.Eq(*pair) for pair in ((x, 99), (x, p), (y, q), (z, r))]]
    marks(e, right, [(answer, "one value for each") for answer in wrong])


@pytest.mark.parametrize("n", [2, 3])
def test_an_eigenvalue_must_go_with_its_own_vector(n):
    e = ejercicio("diagonaliza", n, 1)
    found = sym(e.datos).eigenvects()
    values, vectors = [x for x, _, _ in found], [v for _, _, (v,) in found]
    pairs, crossed = (list(zip(xs, vectors, strict=True)) for xs in (values, values[::-1]))
    P, D = sym(e.datos).diagonalize()
    right = [found, pairs, dict(pairs), {x: autoespacio(e.datos, x) for x in values}]
    wrong = [(crossed, "does not match"), (dict(crossed), "does not match")]
    wrong += [(dict(pairs[1:]), f"has {n} vectors"), ((P, D, 2 * P.inv()), "list of matrices")]
    marks(e, [*right, (P, D, P.inv())], wrong)


def test_jordan_blocks_by_eigenvalue():
    e = ejercicio("jordan", 5, 1)
    sizes = {}
    for value, size in e.respuesta.bloques:
        sizes.setdefault(value, []).append(size)
    marks(e, [sizes], [({value: sum(some) for value, some in sizes.items()}, "sizes")])


def test_two_blocks_of_size_one_never_pass_for_a_jordan_basis():
    for seed in range(12):
        e = ejercicio("jordan", 2, seed)
        ((value, _),) = e.respuesta.bloques
        p, q = (e.datos - value * I(2)) * V1(2)
        assert not e.corrige([(p, 1), (q, 1)]) or (p, q, value) == (1, 0, 1)


def test_slips_in_writing_an_answer_down():
    for tipo in ("inversa", "diagonaliza", "congruencia"):
        e = ejercicio(tipo, semilla=1)
        marks(e, [], [(~e.respuesta, "rows for columns"), (dgo(e.datos), "")])
    e = ejercicio("gram_schmidt", semilla=1)
    rounded = numpy.array(sym(e.respuesta) / 3, dtype=float).round(3)
    marks(e, [e.respuesta / 1000], [(rounded, "rounded"), (dgo(I(2)), "not of the kind")])


def test_numbers():
    e = ejercicio("rango", semilla=1)
    r = e.respuesta
    marks(
        e, [float(r), str(r), e.datos.rango], [(r - 1, "pivots"), (7, "0 to 3"), ([r, r], "single")]
    )
    e = ejercicio("determinante", semilla=1)
    d, disguised_one = e.respuesta, (sympy.sqrt(2) + 1) * (sympy.sqrt(2) - 1)
    right = [
        Determinante(e.datos),
        dgo(e.datos),
        numpy.int64(int(d)),
        d * disguised_one,
        f"{2 * d}/2",
    ]
    marks(e, right, [(-d, "sign"), (2 * d, "scaled"), (d + 0.001, "not the determinant")])


def test_inverse():
    e = ejercicio("inversa", semilla=1)
    B = e.respuesta
    rows = sym(B).tolist()
    right = [dgo(e.datos, I(3)), rows, list(B), B.sis(), numpy.array(rows, dtype=float), str(rows)]
    wrong = [(Matrix(B) & T((2, 3)), "column 3"), (I(2), "3x3"), (Matrix(B, 7), "modulo 7")]
    marks(e, right, [*wrong, ([[1, 2, 3], [4]], "length"), (a * B, "holds a")])


def test_system():
    e = ejercicio("sistema", semilla=1)
    v = e.respuesta
    values = dict(zip((x, y, z), v, strict=True))
    right = [list(v), tuple(v), ~Matrix(v), SEL(*e.datos), SEL(*e.datos).eafin, values, [values]]
    right += [sympy.linsolve(tuple(map(sym, e.datos))), [sympy.Eq(*p) for p in values.items()]]
    right += [dgo(*e.datos), "z = {2}, x={0}; y = {1}".format(*v), "({}, {}, {})".format(*v)]
    wrong = [(2 * v, "equation"), ({x: 1}, "x, y, z"), ([1, 2], "3 entries"), (set(), "empty")]
    marks(e, right, [*wrong, ([v, v], "single"), (EAfin(M1(3), v, 1), "infinitely")])
    assert e.corrige(*v)


def test_null_space():
    e = ejercicio("nulo", semilla=1)
    u, v = e.respuesta
    N = Matrix([u + v, sympy.sqrt(2) * v])
    right = [
        N,
        ~N,
        [list(u), list(v)],
        (v, u),
        Homogenea(e.datos),
        SubEspacio(e.datos),
        gauss(e.datos),
        por_proyeccion(e.datos),
    ]
    wrong = [(u, "needs more"), ([u, 2 * u], "dependent"), ([u, v, u + v], "dependent")]
    marks(e, right, [*wrong, ([u, v + (I(4) | 1)], "Vector 2 is not in")])
    assert type(e.respuesta) is Sistema


def test_parameter():
    e = ejercicio("parametro", semilla=1)
    kinds = discussion(*e.datos)
    none, many = sorted(kinds, key=kinds.get)
    real = sympy.Symbol("a", real=True)
    general = sympy.Ne((real - none) * (real - many), 0)
    right = [
        kinds | {"resto": "determinado", 17: "determinado"},
        {"SI": [none], "Compatible indeterminado": many},
        [(f"a = {none}", "no solution"), (sympy.Eq(2 * a, 2 * many), "SCI"), (general, "unique")],
        e.respuesta.casos,
        {none: "S.I.", many: "many solutions", f"a != {none}, {many}": "exactly one solution"},
        {none: 0, many: sympy.oo, "else": 1},
        f"a = {none}: SI; a={many}: SCI; a != {none} y a ≠ {many}: SCD",
        {sympy.Eq(a, float(none)): "incompatible", float(many): "indeterminado"},
    ]
    wrong = [
        ({none: "incompatible"}, "missing"),
        ({f"b = {none}": "SI", many: "SCI"}, "Pair each"),
        ({none: 0, many: 1}, f"a = {many}"),
        (f"si a = {none}, {many}: SI", f"a = {many}"),
        ({none: "indeterminado", many: "incompatible"}, "wrong for a ="),
        (kinds | {"resto": "incompatible"}, "general"),
        (kinds | {sympy.Eq(a**2, 2): "incompatible"}, "sqrt(2)"),
        (kinds | {sympy.Ne(a, none): "determinado"}, f"a = {many}"),
        (kinds | {a > 9: "incompatible"}, "general"),
        (kinds | {sympy.Eq(a**10**9, 2): "incompatible"}, "polynomials"),
        ([none, many], "Pair each"),
    ]
    marks(e, right, wrong)


def test_diagonalisation():
    e = ejercicio("diagonaliza", semilla=1)
    D = diagonaliza(e.datos)
    P, other = D.P, Matrix(D.P) & T([{1, 3}, (-2, 2)])
    right = [other, D, DiagonalizaS(e.datos), (D, P), (P, list(D.diag())), {"P": P, "D": D}]
    wrong = [(D.copy(), "change of basis"), ((other, D), "does not match"), (0 * P, "diagonal")]
    wrong += [(P | (1, 1, 2), "singular"), (Matrix(P) & T((1, 1, 2)), "Column 2")]
    marks(e, right, wrong)


def test_congruence():
    e = ejercicio("congruencia", semilla=1)
    D = DiagonalizaC(e.datos)
    B = D.B
    wrong = [((2 * B, D), "B is right"), (M1(3), "singular"), (sympy.I * B, "real")]
    wrong += [(Matrix(B) & T((1, 1, 2)), "(1, 2)")]
    marks(e, [D, DiagonalizaCr(e.datos), (B | (3, 1, 2)) / 2, (D, B)], wrong)
    e = ejercicio("congruencia", 2, 1)
    assert e.corrige(DiagonalizaO(e.datos))


def test_gram_schmidt():
    e = ejercicio("gram_schmidt", semilla=1)
    Q = e.respuesta
    outside = Homogenea(~Q).base | 1
    wrong = [
        (e.datos, "not orthogonal"),
        (Q | (1, 2), "needs more"),
        (Q.amplia(outside), "Vector 4"),
    ]
    marks(e, [Q.normalizada(), qr(e.datos), list(-Q), ~Q], wrong)


def test_jordan():
    e = next(
        e for seed in range(9) if len((e := ejercicio("jordan", 4, seed)).respuesta.bloques) == 2
    )
    J = e.respuesta
    turned = (4, 3, 2, 1) | J | (4, 3, 2, 1)
    (first, size), (second, _) = J.bloques
    right = [J.copy(), ~J, turned, ~turned, J.P, (J, 2 * J.P), J.bloques[::-1]]
    right += [forma_jordan(e.datos, inferior=True)]
    wrong = [
        (J.diag().diag(), "sizes"),
        (J + 20 * I(4), "not an eigenvalue"),
        (2 * J, "not a Jordan"),
    ]
    wrong += [((I(4), J), "AP and PJ"), ((M0(4), J), "singular"), (e.datos, "not a Jordan")]
    marks(e, right, [*wrong, ([(first, size + 1), (second, 3 - size), (first, 0)], "multiplicity")])


EXERCISES = [ejercicio(tipo, 2, 1) for tipo in HIGHEST]
ODDITIES = [None, ..., True, object(), len, Matrix, b"1", a, sympy.oo, sympy.Eq(a, x), sympy.false]
ODDITIES += [float("nan"), 10**5000, 1j, Matrix([]), Sistema([]), Vector([]), M0(2, 0), T({1, 2})]
ODDITIES += [numpy.zeros((2, 2, 2)), numpy.array(7.5), numpy.array([["a"]]), sympy.zeros(0, 2)]
ODDITIES += [I(2) | {1}, SubEspacio(I(3)), SEL(M1(2), Vector([1, 2])), sympy.S.Reals, range(10**30)]
ODDITIES += ["", "9^9^9", "x = ", "1 2; 3", "incompatible", sympy.MatrixSymbol("M", 2, 2)]


@pytest.mark.parametrize("e", EXERCISES, ids=HIGHEST)
def test_nonsense_is_wrong_and_never_an_error(e):
    loop = []
    loop.append(loop)
    for odd in [*ODDITIES, itertools.count(), loop]:
        for answer in (odd, [odd, odd], [[odd, 1], [1, odd]], {"incompatible": odd}, (I(2), odd)):
            mark = e.corrige(answer)
            assert not mark and mark.mensaje


@given(
    st.recursive(
        st.sampled_from(range(len(ODDITIES))).map(lambda k: ODDITIES[k])
        | st.integers(-3, 3)
        | st.text(max_size=9),
        lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.integers(0, 2), inner),
        max_leaves=6,
    )
)
def test_any_answer_gets_a_mark(answer):
    for mark in (e.corrige(answer) for e in EXERCISES):
        assert mark.mensaje and bool(mark) == (mark.mensaje == "Correct.")
