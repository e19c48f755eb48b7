"""A problem whose numbers are drawn for each student."""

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
from trainer.teaching.packs.problems import PROBLEM_KEYS, read_problem
from trainer.teaching.tutor.story import Numbers, Story, filled

_MOST_VALUES = 1_000


def _span(node: Node, what: str) -> tuple[Fraction, ...]:
    ends = re.fullmatch(r"(-?[0-9]{1,9}) *\.\. *(-?[0-9]{1,9})", node.text(what))
    if not ends or not 0 <= int(ends[2]) - int(ends[1]) < _MOST_VALUES:
        raise TrainerError(
            f"{what} must be a list like [8, 10, 12], or up to {_MOST_VALUES:,} whole numbers like 6..9."
        )
    return tuple(map(Fraction, range(int(ends[1]), int(ends[2]) + 1)))


NUMBERS = mapping_of(either(simple({"type": "string"}, _span), list_of(NUMBER)))


def read_story(fields: Fields) -> Story | None:
    choices = fields.get("numbers", NUMBERS, {})
    intro = str(fields.nodes["intro"].value) if "intro" in fields else ""
    for name, values in choices.items():
        if not values or f"{{{name}}}" not in intro:
            raise Fault(
                fields.line_of("numbers"),
                f"'{name}' needs some values, and a place in the intro. Write {{{name}}} there.",
            )
    story = Story(choices, partial(_problem, fields))
    return story if read_problem(_with_numbers(fields, story.usual, fields.findings)) else None


def _problem(fields: Fields, numbers: Numbers) -> Problem:
    if (problem := read_problem(_with_numbers(fields, numbers, Findings()))) is None:
        raise TrainerError("these numbers give no problem.")
    return problem


def _with_numbers(fields: Fields, numbers: Numbers, findings: Findings) -> Fields:
    def written(node: Node) -> Node:
        if isinstance(node.value, str):
            return replace(node, value=filled(node.value, numbers, bracketed=True))
        if isinstance(node.value, list):
            return replace(node, value=list(map(written, node.value)))
        return replace(node, value={place: (key, written(value)) for place, (key, value) in node.value.items()})

    own = copy(fields)
    own.nodes, own.findings = (
        {key: written(node) for key, node in fields.nodes.items() if key in PROBLEM_KEYS},
        findings,
    )
    return own
