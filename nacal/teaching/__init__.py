"""Tools for students and teachers."""
