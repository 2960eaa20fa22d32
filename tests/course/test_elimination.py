"""Elimination, inverses, determinants and systems against SymPy."""

import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st
from oracle import POOLS, a, agree, at_a_point, b, matrices, numeric, sym, true_rank

from nacal import *

kinds = pytest.mark.parametrize("kind", POOLS)
NINE = [Elim, ElimG, ElimGJ, Elimr, ElimrG, ElimrGJ, ElimF, ElimGF, ElimGJF]
VARIANTS = [sum(c) for c in itertools.product((0, 1), (0, 2), (0, 4), (0, 10), (0, 20), (0, 100))]


@kinds
@given(data=st.data())
def test_steps_replay_to_the_result(kind, data):
    A = data.draw(matrices(kind))
    before = repr(A)
    for method in NINE:
        R = method(A)
        assert R.TrF & Matrix(A) & R.TrC == R
        assert agree(sym(R.TrF & I(A.m)) * sym(A) * sym(I(A.n) & R.TrC), R)
    assert A.rg() == Elim(A).rango == true_rank(A)
    assert repr(A) == before


@kinds
@given(data=st.data())
def test_the_reduced_form_is_sympys(kind, data):
    A = data.draw(matrices(kind))
    expected = at_a_point(sym(A)).expand().to_DM(extension=True).to_field().rref()[0].to_Matrix()
    assert agree(ElimGJF(A), expected)
    assert agree(ElimGJ(~A), expected.T)
    assert A.elim(36) == ElimGJF(A)


@kinds
@given(data=st.data())
def test_inverse_and_determinant(kind, data):
    A = data.draw(matrices(kind, square=True))
    D = Determinante(A)
    assert agree([D.valor, A.det(), laplace(A).valor], [sym(A).det("berkowitz")] * 3)
    last = D.TrF & A.extDiag(I(1)) & D.TrC
    assert agree([sympy.prod(last.diag())], [D.valor])
    for invert in (InvMat, InvMatF, InvMatFC):
        if true_rank(A) < A.n:
            with pytest.raises(MatrizSingular):
                invert(A)
        else:
            B = invert(A)
            assert agree(sym(A) * sym(B), sympy.eye(A.n))
            assert (I(A.n) & B.TrC) * (B.TrF & I(A.n)) == B


@kinds
@given(data=st.data())
def test_solution_sets(kind, data):
    Ab = data.draw(matrices(kind))
    A, v = (Ab | slice(None, 0) if Ab.n > 1 else Ab), Ab | 0
    S = SEL(A, v)
    assert len(S.base) == A.n - true_rank(A) == len(Homogenea(A).base)
    assert all(agree(sym(A) * sym(n), sympy.zeros(A.m, 1)) for n in S.sgen)
    assert not S.base or true_rank(Matrix(S.base)) == len(S.base)
    if true_rank(A.amplia(v)) > true_rank(A):
        assert S.solP == S.eafin == set()
    else:
        assert agree(sym(A) * sym(S.solP), v)
        assert (I(A.n + 1) & S.TrC) | 0 == S.solP.amplia(1)
        assert S.solP + (S.sgen | 1) in S.eafin


@given(matrices("integer"))
def test_every_variant_of_elim(A):
    for variant in VARIANTS:
        R = A.elim(variant)
        assert R.TrF & Matrix(A) & R.TrC == R
        lines = ~R if variant % 10 >= 4 else R
        assert sum(line.no_es_nulo() for line in lines) == sym(A).rank()


@given(matrices("integer"), st.sampled_from([2, 3, 7, 2**89 - 1]))
def test_finite_fields(A, p):
    M = Matrix(A, modulo=p)
    assert M.rg() == sym(A).to_DM().convert_to(sympy.GF(p)).rank()
    for method in NINE:
        R = method(M)
        assert R.modulo == p
        assert R.TrF & Matrix(M) & R.TrC == R
    assert all((M * n).es_nulo() and n.modulo == p for n in Homogenea(M).sgen)
    assert M * SEL(M, M * V1(M.n)).solP == M * V1(M.n)
    if M.es_cuadrada():
        assert M.det() == laplace(M).valor == sym(A).det() % p
        assert M.es_singular() or M * M.inversa() == I(M.n)


def test_the_steps_are_those_of_the_course():
    A = Matrix([[0, 1, 0], [3, -2, 5], [4, 1, -1]])
    assert InvMat(A).pasos[1] == [
        T([(3, 2), (2, 1, 2), (3, 3), (-5, 1, 3)]),
        T({1, 2}),
        T([(23, 1), (11, 3, 1), (23, 2), (4, 3, 2)]),
        T([(fracc(1, 69), 1), (fracc(1, 69), 2), (fracc(-1, 23), 3)]),
    ]
    assert ElimGF(Matrix([[4, -1], [1, 0], [3, -1]])).pasos[0] == [
        T((1, 2, 3)),
        T([(-3, 1, 3), (4, 3), (-1, 1, 2), (4, 2)]),
    ]
    assert Determinante(Matrix([[0, -6], [2, -1]])).pasos == [
        [T((-1, 3)), T((fracc(1, 2), 3))],
        [T([(2, 2), (1, 1, 2)]), T({1, 2})],
    ]
    assert Matrix([[7, 7, 7], [-6, 5, -3], [3, 0, 2], [1, -1, 0]]).elim(120).pasos[1] == [
        T([(2, 1), (-3, 3, 1)]),
        T((2, 2, 1)),
        T({2, 3}),
    ]


def test_a_history_holds_each_step_once():
    A = Matrix([[2, 3], [4, 5]])
    for R in (ElimG(Elim(A)), ElimGJ(ElimGF(A)), A.elim(4).elim(0).elim(10).elim(20)):
        assert R.TrF & Matrix(A) & R.TrC == R


@pytest.mark.parametrize(
    "change", [lambda R: R & T((5, 1)), lambda R: R[0].__setitem__(0, 9), lambda R: T((2, 1)) & R]
)
def test_a_changed_result_starts_a_new_history(change):
    R = Elim(Matrix([[2, 3], [4, 5]]))
    steps = R.pasos
    change(R)
    assert R.pasos == steps
    assert ElimGJ(R).pasos == ElimGJ(Matrix(R)).pasos


def test_steps_read_later_belong_to_the_matrix_as_it_was():
    A = Matrix([[2, 1], [1, 3]])
    results = [InvMat(A), ElimGJ(A), Determinante(A), SEL(A, V1(2)), Homogenea(A), laplace(A)]
    A & T((5, 1))
    A = Matrix([[2, 1], [1, 3]])
    fresh = [InvMat(A), ElimGJ(A), Determinante(A), SEL(A, V1(2)), Homogenea(A), laplace(A)]
    assert [r.tex for r in results] == [r.tex for r in fresh]


def test_assumptions_are_irreducible_and_reported():
    A = Matrix([[a, 1], [1, a]])
    for result in (Elim(A), ElimGJF(A), InvMat(A), Determinante(A), SEL(A, V1(2)), Homogenea(A)):
        assert set(result.supuestos) == {a, a - 1, a + 1}
    assert Elim(Matrix([[2 - 2 * a, 0], [0, sympy.exp(b)]])).supuestos == [a - 1]
    assert Elim(Matrix([[a + sympy.sqrt(2)]])).supuestos == [a + sympy.sqrt(2)]
    assert Elim(Matrix([[sympy.pi, 1]])).supuestos == []


def test_substitutions_choose_the_steps_and_may_keep_the_symbols():
    A = Matrix([[a, 1], [1, a]])
    R = A.K(0, [(a, 1)])
    assert Matrix([[1, 0], [1, 0]]) == R
    assert R.tex == rprElim(A, R.pasos)
    assert A.K(0, [(a, 1)], True).tex == Elim(M1(2)).tex
    assert InvMat(A, 0, [(a, 2)], 1).tex == InvMat(A.subs(a, 2)).tex
    assert SEL(A, Vector([a, b]), 0, [(a, 0), (b, 3)]).solP == Vector([3, 0])


def test_substitutions_along_a_history():
    A = Matrix([[a, b], [1, a]])
    R = A.elim(0, 0, [(a, 2)]).elim(10, 0, [(b, 1), (a, 3)], True)
    assert R.tex == rprElim(A.subs([(a, 2), (b, 1)]), R.pasos)
    assert A.elim(0, 0, [(a, 2)]).supuestos == [b - 4]
    assert Matrix([[1, 1], [1, a]]).elim().elim(10, 0, [(a, 1)]).supuestos == []
    with pytest.warns(UserWarning, match="earlier steps divide"):
        assert Matrix([[a, 1]]).elim().elim(0, 0, [(a, 0)]).pasos == [[], []]


def test_transcendental_entries_go_through_the_spaces():
    w = (2 * sympy.sqrt(3)) ** (sympy.pi / 3)
    Z = Matrix([[w, 1, 2, w**2], [3, w, sympy.pi, 1], [sympy.sqrt(3), 2, w, sympy.pi**2]])
    (null,) = SubEspacio(Z).base
    assert agree(numeric(SubEspacio(Z).cart) * numeric(null), V0(3))


def test_elim_on_other_systems():
    S = Sistema([I(2), 2 * I(2), M1(2)])
    R = S.elim(12)
    assert R == Sistema([I(2), M0(2), M1(2) - I(2)]) == Sistema(S) & R.TrC
    assert R.tex == rprElim(S, R.pasos)
    assert Vector([0, 2, 3]).elim(30) == Vector([1, 0, 0])


def test_a_singular_matrix_shows_its_steps_before_it_raises(capsys):
    with pytest.raises(ArithmeticError, match="rank is 1"):
        InvMat(M1(2), 1)
    assert "[(-1)1+2]" in capsys.readouterr().out


def test_results_are_true_when_what_they_stand_for_is():
    assert not Determinante(M1(2)) and not laplace(M1(2)) and Determinante(I(2))
    assert not SEL(M1(2), Vector([1, 2])) and not gauss(M1(2), Vector([1, 2]))
    assert Homogenea(I(2)) and SEL(I(2), V0(2)) != SEL(I(3), V0(3))


def test_a_system_of_matrices_is_eliminated_by_its_elements():
    S = Sistema([M1(2), I(2), 2 * M1(2)])
    assert (Elim(sistema=S), ElimG(list(S)), ElimGJ(S)) == (S.elim(0), S.elim(20), S.elim(32))
    assert (Elim(S) | 3).es_nulo() and S.fullcopy() & ElimGJ(S).TrC == ElimGJ(S)


@pytest.mark.parametrize("style", ["nacal", "clasico"])
@pytest.mark.parametrize("invert", [InvMat, InvMatF, Matrix.inversa])
def test_the_refusal_of_a_singular_matrix_carries_its_steps(invert, style):
    estilo(style)
    with pytest.raises(MatrizSingular, match=r"rank is 1.* a != 0") as refused:
        invert(a * M1(2))
    step = "[(-1)1+2]" if style == "nacal" else "C2 <- C2 - C1" if invert is InvMat else "R2 - R1"
    assert step in refused.value.work().plain()
