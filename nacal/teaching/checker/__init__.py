"""Checking a student's own steps."""

from nacal.teaching.checker.hint import pista
from nacal.teaching.checker.verdict import comprueba

__all__ = ["comprueba", "pista"]
