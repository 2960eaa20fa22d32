"""Which rows of the table have a figure. Reading this is cheap, and drawing one is not."""

from collections.abc import Sequence
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from nacal.render.scenes.scene import Scene

#: The rows whose figure `dibuja` knows by the same name, and makes from their inputs.
_AS_DIBUJA = (
    "posicion_relativa distancia angulo simetrico perpendicular_comun producto_vectorial "
    "gram_schmidt determinante svd estacionario maximiza minimiza"
)
#: Each function of `drawers`, with its rows.
_ROWS = {
    "system": "resuelve cramer discute dgo por_proyeccion",
    "space": "subespacio dimension independencia completa_base nucleo imagen espacio_fila",
    "two_spaces": "suma_e_interseccion suma interseccion",
    "coordinates": "coordenadas",
    "simplex": "area volumen",
    "parallelogram": "area_paralelogramo",
    "parallelepiped": "volumen_paralelepipedo producto_mixto",
    "constructed": "recta plano mediador punto_medio",
    "equations": "ecuaciones",
    "projection": "proyeccion",
    "action": "autovalores autovectores diagonaliza diagonaliza_ortogonalmente jordan describe",
    "result": "forma_cuadratica ajusta",
    "quadric": "cuadrica",
    "formula": "calcula",
    "power": "potencia",
    "exponential": "exponencial",
    "complement": "complemento_ortogonal",
    "shadow": "proyeccion_sobre_subespacio",
    "least_squares": "minimos_cuadrados",
}
#: The rows whose figure it knows by another name.
_RENAMED = {"nulo": "sistema", "producto_escalar": "angulo", "qr": "gram_schmidt"}
DRAWERS = dict.fromkeys([*_AS_DIBUJA.split(), *_RENAMED], "") | {
    row: drawer for drawer, rows in _ROWS.items() for row in rows.split()
}


def scene_of(row: str, inputs: Sequence[object], value: object) -> "Scene | None":
    """The figure of an answer. It raises if these data have none."""
    drawers, given = import_module("nacal.operations.drawers"), [x for x in inputs if x is not None]
    if not DRAWERS[row]:
        return drawers.KINDS[_RENAMED.get(row, row)](*given)
    return getattr(drawers, DRAWERS[row])(value, *given)
