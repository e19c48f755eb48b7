"""Reading a problem whose numbers are drawn for each student."""

import re
from copy import copy
from dataclasses import replace
from fractions import Fraction
from functools import partial

from trainer.common.errors import TrainerError
from trainer.common.findings import Fault, Findings
from trainer.maths.engine.problem import Problem
from trainer.schema.fields import Fields
from trainer.schema.nodes import Node
from trainer.schema.shapes import NUMBER, either, list_of, mapping_of, simple
from trainer.teaching.packs.problem_reader import PROBLEM_KEYS, read_problem
from trainer.teaching.tutor.story import Story, StoryNumbers, with_numbers

_MOST_VALUES = 1_000
_SPAN = re.compile(r"(-?[0-9]{1,9}) *\.\. *(-?[0-9]{1,9})")
"""`6..9`."""


def _read_span(node: Node, what: str) -> tuple[Fraction, ...]:
    ends = _SPAN.fullmatch(node.text(what))
    values = range(int(ends[1]), int(ends[2]) + 1) if ends else range(0)
    if not 0 < len(values) <= _MOST_VALUES:
        raise TrainerError(
            f"{what} must be a list like [8, 10, 12], or up to {_MOST_VALUES:,} whole numbers like 6..9."
        )
    return tuple(Fraction(value) for value in values)


STORY_NUMBERS = mapping_of(either(simple({"type": "string"}, _read_span), list_of(NUMBER)))


def read_story(fields: Fields) -> Story | None:
    """`None` if the problem is faulty with its usual numbers; the fault has then been noted."""
    choices = fields.get("numbers", STORY_NUMBERS, {})
    intro = str(fields.nodes["intro"].value) if "intro" in fields else ""
    for name, values in choices.items():
        gap = f"{{{name}}}"
        if not values or gap not in intro:
            message = f"'{name}' needs some values, and a place in the intro. Write {gap} there."
            raise Fault(fields.line_of("numbers"), message)
    story = Story(choices, partial(_problem_with, fields))
    return story if read_problem(_fields_with(fields, story.usual_numbers, fields.findings)) else None


def _problem_with(fields: Fields, numbers: StoryNumbers) -> Problem:
    problem = read_problem(_fields_with(fields, numbers, Findings()))
    if problem is None:
        raise TrainerError("these numbers give no problem.")
    return problem


def _fields_with(fields: Fields, numbers: StoryNumbers, findings: Findings) -> Fields:
    """The keys of the problem, with the numbers written into their gaps."""

    def filled(node: Node) -> Node:
        if isinstance(node.value, str):
            return replace(node, value=with_numbers(node.value, numbers, algebra=True))
        if isinstance(node.value, list):
            return replace(node, value=[filled(item) for item in node.value])
        return replace(node, value={place: (key, filled(value)) for place, (key, value) in node.value.items()})

    result = copy(fields)
    result.nodes = {key: filled(node) for key, node in fields.nodes.items() if key in PROBLEM_KEYS}
    result.findings = findings
    return result
