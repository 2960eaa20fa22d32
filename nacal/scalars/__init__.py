"""Making numbers exact, choosing the field of a computation, and deciding zero."""
