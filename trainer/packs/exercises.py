"""One exercise of a pack."""

from functools import partial
from typing import get_args

from trainer.engine.result import Status
from trainer.engine.rules import ENTERING, LEAVING, RULES, Rule
from trainer.engine.standard import Artificials
from trainer.errors import TrainerError
from trainer.packs.faults import Fault, Findings
from trainer.packs.fields import Fields, amount, any_number, list_of, one_of, whole_number
from trainer.packs.nodes import Node
from trainer.packs.problems import PROBLEM_KEYS, read_name_list, read_problem
from trainer.tutor.exercise import Exercise, Expectation
from trainer.tutor.generation.order import FEATURES, Order
from trainer.tutor.notation import NOTATIONS

EXERCISE_KEYS = (
    *("id", "title", "intro"),
    *PROBLEM_KEYS,
    "generate",
    *("rule", "method", "artificials", "basis", "notation", "points", "expect"),
)

ORDER_KEYS = ("variables", "constraints", "pivots", "ending", "features")


def read_exercise(fields: Fields) -> Exercise | None:
    """`None` if a part of it is faulty; the fault has then been noted."""
    findings, failures = fields.findings, fields.findings.failures
    exercise_id = fields.get("id", read_id, "")
    if not exercise_id and findings.failures == failures:
        findings.fault(fields.line, "this exercise has no id. Add one, like 'id: first'.")
    fields.get("method", one_of(["two-phase"]), "two-phase")
    build = partial(
        Exercise,
        id=exercise_id,
        title=fields.get("title", read_title, exercise_id),
        intro=fields.get("intro", Node.text, ""),
        rule=fields.get("rule", partial(_rule, findings), Rule()),
        artificials=fields.get("artificials", one_of(get_args(Artificials)), "needed"),
        basis=fields.get("basis", read_name_list, ()),
        notation=fields.get("notation", one_of(NOTATIONS), "min"),
        points=fields.get("points", amount, Exercise.points),
        expect=fields.get("expect", partial(_expectation, findings), Expectation()),
    )
    source = _order(fields) if "generate" in fields else read_problem(fields)
    if source is None:
        return None
    exercise = build(source=source)
    if exercise.basis:
        with findings.at(fields.line_of("basis")):
            exercise.walk_on(exercise.problem)
    return exercise if findings.failures == failures else None


def read_title(node: Node, what: str) -> str:
    return " ".join(node.text(what).split())


def read_id(node: Node, what: str) -> str:
    if len(text := read_title(node, what)) > 100:
        raise TrainerError(f"{what} is longer than 100 characters. Shorten it.")
    return text


def _rule(findings: Findings, node: Node, what: str) -> Rule:
    if isinstance(node.value, str):
        return RULES[one_of(RULES)(node, what)]
    fields = Fields(node, what, ("entering", "leaving"), findings)
    return Rule(fields.get("entering", one_of(ENTERING), "any"), fields.get("leaving", one_of(LEAVING), "any"))


def _expectation(findings: Findings, node: Node, what: str) -> Expectation:
    fields = Fields(node, what, ("status", "value"), findings)
    return Expectation(fields.get("status", one_of(get_args(Status)), None), fields.get("value", any_number, None))


def _order(exercise: Fields) -> Order | None:
    findings = exercise.findings
    for key in (*PROBLEM_KEYS, "basis"):
        if key in exercise and exercise.nodes[key].value not in ("", []):
            raise Fault(exercise.line_of(key), f"'generate' makes the problem, so '{key}' has no use. Remove one.")
    with findings.at(exercise.line_of("generate")):
        fields = Fields(exercise.nodes["generate"], "'generate'", ORDER_KEYS, findings)
        return Order(
            variables=fields.get("variables", whole_number, Order.variables),
            constraints=fields.get("constraints", whole_number, Order.constraints),
            pivots=fields.get("pivots", whole_number, None),
            ending=fields.get("ending", one_of(get_args(Status)), Order.ending),
            features=frozenset(fields.get("features", list_of(one_of(FEATURES)), ())),
        )
    return None
