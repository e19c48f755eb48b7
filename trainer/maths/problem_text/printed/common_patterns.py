"""The shapes of text that several stages look for."""

import re

from trainer.maths.problem_text.headings import MAXIMIZE, MINIMIZE
from trainer.maths.problem_text.translations import any_of

CROSS = "⨯"
"""Stands for × until it is known whether that is a times sign or an x. Unlike ×, `plain` leaves it alone."""

NUMBER = r"[0-9]{1,100}(?:[.,][0-9]{1,100}){0,9}"
"""`12` or `1,200.5`, whatever its marks turn out to mean."""
WORD = r"[^\W\d_]\w{0,100}'{0,3}"
"""`x1`, `y'` or `hours`: a variable, or a word of prose."""
SENSE_WORD = any_of(MAXIMIZE, MINIMIZE)
"""`Maximize` or `minimizar`, but not `max`."""

RELATION = re.compile(r"[<>] =|[<>=!≠]*[<>=≠]")
"""`<=`, `=`, `< =` or `!=`."""
INEQUALITY = re.compile(r"[<>]")
"""`<` in `x <= 4`."""
BRACKETED = re.compile(r"[(\[](?P<inside>[^()\[\]]{1,200})[)\]]")
"""`(labour)` or `[x + y]`, with no other bracket inside."""
ONE_WORD = re.compile(WORD)
"""`x1` or `hours`."""
DIGITS = re.compile("[0-9]+")
"""`12`."""
