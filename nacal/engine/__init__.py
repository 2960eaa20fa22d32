"""Sweeps over plain columns, the record of their steps, and the fast routes to unique answers."""
