"""Exercises that mark themselves, and sheets of them."""

from nacal.teaching.exercises.catalog import ejercicio
from nacal.teaching.exercises.sheet import hoja

__all__ = ["ejercicio", "hoja"]
