"""Formal series in z, and the inverses of a lag polynomial."""

from nacal.series.sides import SerieConFinal, SerieConPrincipio
from nacal.series.summable import inversa_sumable

__all__ = ["SerieConFinal", "SerieConPrincipio", "inversa_sumable"]
