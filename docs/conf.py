"""Sphinx settings for the book."""

import nacal

project = "nacal"
author = "The nacal developers"
copyright = "the nacal developers, GPL-3.0-or-later"
release = nacal.__version__

extensions = [
    "myst_nb",
    "sphinx.ext.autodoc",
    "sphinx.ext.napoleon",
    "sphinx_copybutton",
    "sphinx_design",
    "sphinx_exercise",
    "sphinx_togglebutton",
    "sphinx-mathjax-offline",
]
exclude_patterns = ["_build", "jupyter_execute"]
default_role = "py:obj"

myst_enable_extensions = ["amsmath", "colon_fence", "deflist", "dollarmath"]
myst_heading_anchors = 3
nb_execution_mode = "force"
nb_execution_raise_on_error = True
nb_execution_timeout = 300

autodoc_typehints = "none"
autodoc_member_order = "groupwise"
napoleon_use_ivar = True

html_theme = "sphinx_book_theme"
html_title = "Linear algebra with nacal"
html_theme_options = {"navbar_persistent": []}
