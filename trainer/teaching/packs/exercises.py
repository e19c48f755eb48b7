"""One exercise of a pack."""

from dataclasses import replace
from typing import Any, get_args

from trainer.common.findings import Fault
from trainer.maths.engine.problem import SENSES, Problem
from trainer.maths.engine.result import Status
from trainer.maths.generation.requirements import FEATURES, Order
from trainer.schema.fields import Fields, Keys, Shape
from trainer.schema.shapes import AMOUNT, COUNT, ID, NUMBER, TEXT, TITLE, WHOLE, list_of, one_of, record
from trainer.teaching.packs.parts import PART_LIST, read_parts
from trainer.teaching.packs.problems import PROBLEM_KEYS, read_problem
from trainer.teaching.packs.stories import NUMBERS, read_story
from trainer.teaching.packs.tableaux import TABLEAU_KEYS, read_slacks, read_tableau
from trainer.teaching.tableau.printed.parsed_tableau import Printed
from trainer.teaching.topics.registry import KINDS, METHODS, TASKS, task_named
from trainer.teaching.tutor.exercise import Exercise, Expectation, Part
from trainer.teaching.tutor.notation import NOTATIONS
from trainer.teaching.tutor.settings import Settings
from trainer.teaching.tutor.story import Story
from trainer.teaching.tutor.task import KeyFault, Task

_ENDING = one_of(get_args(Status))
_ORDER: Shape[dict[str, Any]] = record(
    dict,
    {
        "variables": WHOLE,
        "constraints": WHOLE,
        "pivots": WHOLE,
        "ending": _ENDING,
        "features": list_of(one_of(FEATURES)),
    },
)
_OWN: Keys = {
    "title": TITLE,
    "intro": TEXT.about("Markdown, shown with the problem."),
    "notation": one_of(NOTATIONS),
    "expect": record(Expectation, {"status": _ENDING, "value": NUMBER}).about("`check` holds the result against it."),
}
_SETTINGS: Keys = {"points": AMOUNT, "attempts": COUNT.about("How many practice allows. An exam has one.")}
_CHOICE: Keys = {"kind": one_of(KINDS), "method": one_of(METHODS)}
EXERCISE_KEYS: Keys = {
    "id": ID,
    **_OWN,
    **PROBLEM_KEYS,
    "generate": _ORDER.about("A different problem for each student."),
    **TABLEAU_KEYS,
    "numbers": NUMBERS.about("For a story: the values that each {name} in its text and algebra may take."),
    "parts": PART_LIST.about("What is asked about the problem, in order."),
    **_CHOICE,
    **{key: shape for task in TASKS for key, shape in task.keys.items()},
    **_SETTINGS,
}


def read_exercise(fields: Fields, settings: Settings, usual_id: str = "") -> Exercise | None:
    """`None` if a part of it is faulty; the fault has then been noted."""
    findings, failures = fields.findings, fields.findings.failures
    exercise_id = fields.get("id", ID, usual_id)
    if not exercise_id and findings.failures == failures:
        findings.fault(fields.line, "this exercise has no id. Add one, like 'id: first'.")
    own, settings = fields.values(_OWN), replace(settings, **fields.values(_SETTINGS))
    choice = fields.values(_CHOICE)

    def task_of(kind: str) -> Task:
        named = task_named(**{**choice, "kind": kind})
        return named(**{**(named.in_exams if settings.sealed else {}), **fields.values(named.keys)})

    parts, points = read_parts(fields, task_of, settings.points)
    printed = None
    if "tableau" in fields:
        printed = read_tableau(fields, own.get("notation"), [part.task for part in parts])
        own["slacks"] = read_slacks(fields, printed)
        if printed.had_m and "method" not in choice:
            choice["method"] = "big-m"
            parts, points = read_parts(fields, task_of, settings.points)
    elif "slacks" in fields:
        raise Fault(fields.line_of("slacks"), "'slacks' names columns of a given 'tableau'. Add one, or remove it.")
    if parts and "kind" in choice and choice["kind"] != KINDS[0]:
        raise Fault(
            fields.line_of("kind"), f"'parts' says what is asked. List {choice['kind']} there, and remove 'kind'."
        )
    task = task_of(choice.get("kind", KINDS[0])).on(printed)
    parts = tuple(replace(part, task=part.task.on(printed)) for part in parts)
    source = _source(fields, task, parts, printed)
    if source is None or findings.failures > failures:
        return None
    _check_kinds(fields, [task, *(part.task for part in parts)])
    title, settings = own.pop("title", exercise_id), replace(settings, points=points)
    exercise = Exercise(exercise_id, title, source, task, settings=settings, parts=parts, **own)
    try:
        exercise.check(None if isinstance(source, Order) else exercise.specimen)
    except KeyFault as fault:
        raise Fault(
            fields.line_of(fault.key if fault.key in fields or not printed else "tableau"), str(fault)
        ) from fault
    return exercise


def _source(
    fields: Fields, task: Task, parts: tuple[Part, ...], printed: Printed | None
) -> Problem | Order | Story | None:
    if printed:
        return Problem(printed.sense, (), (), (), ()) if printed.letters else printed.problem()
    if "generate" in fields:
        return _order(fields, task)
    if parts and not any(part.task.needs_problem for part in parts) and not any(key in fields for key in SENSES):
        return Problem("maximize", (), (), (), ())
    return read_story(fields) if "numbers" in fields else read_problem(fields)


def _check_kinds(fields: Fields, tasks: list[Task]) -> None:
    for other in TASKS:
        for key in other.own_keys:
            if key in fields and not any(key in task.keys for task in tasks):
                message = f"only a {other.kind} exercise has '{key}'. Add 'kind: {other.kind}', or remove it."
                raise Fault(fields.line_of(key), message)
    hiding = [place for place, task in enumerate(tasks) if task.secret == "problem"]
    if hiding and (early := next((task for task in tasks[1 : hiding[-1]] if task.needs_problem), None)):
        raise Fault(
            fields.line_of("parts"),
            f"'{early.kind}' would show what '{tasks[hiding[-1]].kind}' asks for. Put it after.",
        )


def _order(fields: Fields, task: Task) -> Order | None:
    for key in (*PROBLEM_KEYS, "numbers", *(key for each in TASKS for key in each.fixed_keys)):
        if key in fields and fields.nodes[key].value not in ("", []):
            raise Fault(fields.line_of(key), f"'generate' makes the problem, so '{key}' has no use. Remove one.")
    with fields.findings.at(fields.line_of("generate")):
        asked = _ORDER.read(fields.nodes["generate"], "'generate'", fields.findings)
        return Order(features=task.features.union(asked.pop("features", ())), style=task.style, **asked)
    return None
