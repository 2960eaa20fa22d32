"""Scenes, by their geometry, as a browser gets them."""

import json
import math
import random

import numpy as np
import pytest
import sympy
from matplotlib import pyplot

from nacal import *
from nacal.geometry.drawing import scene_of
from nacal.operations import Problem, operations
from nacal.operations.scenes import DRAWERS
from nacal.render.output import output_to
from nacal.render.scenes.scene import as_label, in_words

a, n, t = sympy.symbols("a n t")
A = Matrix([[1, 2], [3, 2]])


def value(tree, handles):
    if not isinstance(tree, list):
        return tree
    if tree[0] == "at":
        return handles[tree[1]][tree[2]]
    x, y = (value(part, handles) for part in tree[1:])
    return {"+": lambda: x + y, "*": lambda: x * y, "^": lambda: x**y}[tree[0]]()


def drawn(scene, stop=None, handles=None):
    """The marks at a stop, with arrays for their points."""
    data = json.loads(json.dumps(scene.described(), allow_nan=False))
    handles = handles or [handle["start"] for handle in data["handles"]]
    stops = data["stops"] and data["stops"][data["start"] if stop is None else stop]["marks"]
    return [
        mark | {"points": np.array([[value(x, handles) for x in P] for P in mark["points"]])}
        for mark in data["marks"] + stops
    ]


def labelled(scene, **where):
    return {mark["label"]: mark["points"] for mark in drawn(scene, **where)}


def close(x, y):
    return np.allclose(np.array(x, dtype=float), np.array(y, dtype=float), atol=0.02)


def solved(op, *texts):
    row = operations()[op]
    fields = dict(zip((given.name for given in row.inputs), texts, strict=False))
    return Problem(row, fields or row.example).solve(in_full=True)


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("op", sorted(set(DRAWERS) - {"calcula"}))
def test_each_example_has_a_figure_whose_window_holds_its_points(op):
    scene = solved(op).draw()
    assert scene.sentence.endswith(".") and drawn(scene)
    for mark in scene.still():
        if mark.kind in ("point", "arrow", "polygon"):
            edge = scene.window._replace(reach=scene.window.reach * 1.0001)
            assert all(map(edge.holds, mark.points))


@pytest.mark.parametrize(
    "problem",
    [
        ("resuelve", "x + y + z + t = 1"),
        ("discute", "a x + y = 1; x + b y = 1"),
        ("discute", "a 1; 1 a"),
        ("autovalores", "1 i; 0 2"),
        ("distancia", "(a, 0, 0)", "z = 1"),
        ("resuelve", "x + y = 10^200; x = 0"),
        ("svd", "1 2 3; 4 5 6"),
        ("inversa", "1 2; 3 4"),
        ("independencia", "1 + x; x^2"),
        ("suma", "(1, 0); (0, 1)", "(1, 2)"),
        ("calcula", "A v", "A = [1 k; 0 1]; v = (1, 1)"),
        ("calcula", "A^2", "A = [1 n; n 1]"),
    ],
)
def test_what_cannot_be_drawn_is_left_out(problem):
    assert solved(*problem).scene is None


def test_nothing_is_drawn_modulo_a_prime():
    for op, text in (("autovalores", "1 2; 0 4"), ("resuelve", "x + y = 1"), ("nulo", "1 2")):
        assert Problem(operations()[op], {"input": text, "modulo": "5"}).solve().scene is None


@pytest.mark.parametrize("seed", range(12))
def test_each_equation_and_the_solutions_lie_where_they_are_drawn(seed):
    rng, size = random.Random(seed), 2 + seed % 2
    rows = [[rng.randint(-2, 2) for _ in range(size + 1)] for _ in range(rng.randint(1, 3))]
    M = np.array(rows)
    marks = labelled(scene_of(SEL(Matrix(M[:, :-1].tolist()), Vector(M[:, -1].tolist()))))
    for k, row in enumerate(M, 1):
        if row[:-1].any():
            assert close(marks.pop(f"({k})") @ row[:-1], row[-1])
    marks.pop("", None)
    assert all(close(shared @ M[:, :-1].T, M[:, -1]) for shared in marks.values())


def test_a_slider_stops_at_each_special_value_and_names_its_case():
    scene = scene_of(discute("a x + y + z = 1; x + a y + z = 1; x + y + a z = 1"))
    special = {stop.value: stop.caption for stop in scene.stops if stop.is_special}
    assert list(special) == ["a = -2", "a = 1"]
    assert "no solution" in special["a = -2"] and "whole plane" in special["a = 1"]
    assert all("exactly one" in s.caption for s in scene.stops if not s.is_special)
    roots = solved("discute", "a x + 2y = 1; x + a y = 1/a").scene.stops
    assert [s.value for s in roots if s.is_special] == ["a = -√2", "a = 0", "a = √2"]
    position = scene_of(posicion_relativa("x = y = z", "x + y + a z = 3")).stops
    assert [(s.value, s.caption) for s in position if s.is_special] == [
        ("a = -2", "They are parallel.")
    ]


FIGURES = ["(1, 2, 5)", "x = y = z", "x - 1 = y = z", "x + y = 1; z = 2", "x - y + z = 4", "z = 7"]


@pytest.mark.parametrize("X", FIGURES)
def test_the_segment_of_a_distance_has_that_length_and_the_arc_that_angle(X):
    for Y in FIGURES[1:]:
        segments = [
            P for name, P in labelled(scene_of(X, Y, kind="distancia")).items() if "d" in name
        ]
        assert close(sum(np.linalg.norm(P - Q) for P, Q in segments), distancia(X, Y))
        [arc] = (P for name, P in labelled(scene_of(X, Y, kind="angulo")).items() if "°" in name)
        chords = np.diff(arc, axis=0)[[0, -1]]  # the first and the last, of 48
        gap, total = (np.linalg.norm(chords[0] + sign * chords[1]) for sign in (-1, 1))
        assert abs(2 * math.atan2(gap, total) * 48 / 47 - float(angulo(X, Y))) < 0.02


def test_a_mirror_image_is_drawn_where_it_is():
    marks = labelled(scene_of((1, -1, -3), "x - 2y + z = -6", kind="simetrico"))
    assert close(marks["P′"], [[-1, 3, -5]]) and close(marks["π"] @ [1, -2, 1], -6)


@pytest.mark.parametrize(
    "M", [A, Matrix([[2, 1, 1], [1, 2, 1], [1, 1, 2]]), Matrix([[1, 1], [0, 1]])]
)
def test_the_image_follows_the_vector_and_the_marked_lines_do_not_turn(M):
    v, numbers = [0.5, -2, 3][: M.n], np.array(M, dtype=float)
    marks = labelled(scene_of(M), handles=[v])
    assert close(marks["Av"][1], numbers @ v)
    for x in set(autovalores(M)):
        assert close(marks[f"λ = {x}"] @ numbers.T, float(x) * marks[f"λ = {x}"])


def test_what_is_dragged_carries_determinants_projections_and_paths_with_it():
    columns = [[1, 2, 0], [-1, 1, 3], [2, 0.5, 1]]
    [reading] = scene_of(I(3), kind="determinante").described()["readings"][-1]["value"]
    assert close(value(reading, columns), np.linalg.det(columns))
    shadow = labelled(scene_of((1, 1), (3, 4), kind="proyeccion"), handles=[[5, 0]])
    assert close(shadow["p"][1], [1.8, 2.4])
    assert close(labelled(scene_of(potencia(A, n)), handles=[[1, 1]])["A²v"], [[13, 19]])
    shear = potencia(Matrix([[1, 1], [0, 1]]), n)
    assert close(labelled(scene_of(shear), handles=[[0, 1]])["A²v"], [[2, 1]])
    turn = scene_of(exponencial(Matrix([[0, -1], [1, 0]]), t))
    [circle] = (m["points"] for m in drawn(turn, handles=[[3, 4]]) if m["kind"] == "curve")
    assert close(np.linalg.norm(circle, axis=1), 5)
    assert close(labelled(scene_of(potencia(A, n) * Vector([1, 1])))["n = 2"], [[13, 19]])


def test_semi_axes_levels_and_fits():
    marks = labelled(scene_of(svd(Matrix([[3, 0], [4, 5]]))))
    assert close([np.linalg.norm(marks[f"σ{k}u{k}"][1]) ** 2 for k in "₁₂"], [45, 5])
    levels = labelled(scene_of(forma_cuadratica("x^2 + 4x y + y^2")))
    for level in (1, -1):
        x, y = levels[f"q = {level}"].T
        assert close(x**2 + 4 * x * y + y**2, level)
    fit = drawn(scene_of(ajusta([(0, 6), (1, 0), (2, 0)])))
    on_it = [m["points"][-1] for m in fit if m["kind"] == "curve"]
    assert len(on_it) == 4 and all(close(y, 5 - 3 * x) for x, y in on_it)


def test_a_programme_starts_with_its_level_line_at_the_best_vertex():
    scene = scene_of(maximiza("3x + 4y", "x + 2y <= 14; x + y <= 9; x, y >= 0"))
    [region] = (mark["points"] for mark in drawn(scene) if mark["kind"] == "polygon")
    assert {tuple(P) for P in region.round(3)} == {(0, 0), (9, 0), (4, 5), (0, 7)}
    assert close(labelled(scene)["f = 32"] @ [3, 4], 32)
    for k in range(1, 8):
        edge = labelled(solved("minimiza", "x", f"3x + 7y = {k}; x, y >= 0").scene)["R"]
        assert close(edge, [[0, k / 7], [k / 3, 0]])
    assert "empty" in solved("maximiza", "x", "x + y <= 1; x + y >= 3").scene.sentence


def test_dibuja_takes_results_and_leaves_a_scene_to_the_browser():
    chain = estacionario(Matrix([[0.9, 0.2], [0.1, 0.8]]))
    for result in (diagonaliza(A), describe(I(3)), chain, gauss("x + y = 1; x - y = 3")):
        dibuja(result).figure.canvas.draw()
    pyplot.close("all")
    pages = []
    with output_to(pages.append):
        assert dibuja((1, 2), (3, 1), como="suma") is None
    assert pages[0].lines[0].items[0]._repr_png_().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("given", "kind", "cause"),
    [
        ([distancia((0, 0), (3, 4))], None, "Give its data"),
        ([A], "circo", "must be one of"),
        ([(1, 2)], "distancia", "not made from 1"),
        ([I(4)], None, "order 2 or 3"),
        ([Matrix([[a, 1], [0, 1]])], None, "values for a"),
        ([(1, 2), (2, 4), (0, 1)], "combinacion", "independent"),
    ],
)
def test_what_dibuja_cannot_draw_names_its_cause(given, kind, cause):
    with pytest.raises(ValueError, match=cause):
        dibuja(*given, como=kind)


def test_a_label_keeps_each_exponent_whole():
    assert [in_words(x) for x in (t**2, t**25, a**3 * t)] == ["t²", "t^25", "a^3·t"]
    assert [as_label(name) for name in ("lambda1", "pi_2")] == ["λ₁", "π₂"]
