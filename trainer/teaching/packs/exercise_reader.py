"""Reading one exercise of a pack."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any, get_args

from trainer.common.findings import Fault
from trainer.maths.engine.problem import SENSES
from trainer.maths.engine.result import Status
from trainer.maths.generation.requirements import FEATURES, Order
from trainer.schema.fields import Fields, KeyShapes, Shape
from trainer.schema.shapes import AMOUNT, COUNT, ID, NUMBER, TEXT, TITLE, WHOLE, converted, list_of, one_of, record
from trainer.teaching.packs.parts_reader import PART_LIST, read_parts
from trainer.teaching.packs.problem_reader import PROBLEM_KEYS, read_problem
from trainer.teaching.packs.story_reader import STORY_NUMBERS, read_story
from trainer.teaching.packs.tableau_reader import TABLEAU_KEYS, read_slacks, read_tableau
from trainer.teaching.registry import (
    EXERCISE_TASKS,
    KINDS,
    METHODS,
    USUAL_KIND,
    USUAL_METHOD,
    keys_clashing_with,
    task_named,
)
from trainer.teaching.tutor.exercise import Exercise, Expectation, Part
from trainer.teaching.tutor.notation import NOTATIONS
from trainer.teaching.tutor.printed_tableau import PrintedTableau
from trainer.teaching.tutor.problem_source import NoProblem, ProblemSource
from trainer.teaching.tutor.settings import Settings
from trainer.teaching.tutor.task import ExerciseTask, KeyFault, Needs, Task

_ENDING = one_of(get_args(Status))
_ORDER: Shape[dict[str, Any]] = record(
    dict,
    {
        "variables": WHOLE,
        "constraints": WHOLE,
        "pivots": WHOLE,
        "ending": _ENDING,
        "features": converted(list_of(one_of(FEATURES)), frozenset),
    },
)
_OWN_KEYS: KeyShapes = {
    "title": TITLE,
    "intro": TEXT.about("Markdown, shown with the problem."),
    "notation": one_of(NOTATIONS),
    "expect": record(Expectation, {"status": _ENDING, "value": NUMBER}).about("`check` holds the result against it."),
}
"""Each of these sets the exercise's field of that name."""
_SETTINGS_KEYS: KeyShapes = {"points": AMOUNT, "attempts": COUNT.about("How many practice allows. An exam has one.")}
_KIND = one_of(KINDS)
_METHOD = one_of(METHODS)
EXERCISE_KEYS: KeyShapes = {
    "id": ID,
    **_OWN_KEYS,
    **PROBLEM_KEYS,
    "generate": _ORDER.about("A different problem for each student."),
    **TABLEAU_KEYS,
    "numbers": STORY_NUMBERS.about("For a story: the values that each {name} in its text and algebra may take."),
    "parts": PART_LIST.about("What is asked about the problem, in order."),
    "kind": _KIND,
    "method": _METHOD,
    **{key: shape for task in EXERCISE_TASKS for key, shape in task.pack_keys.items()},
    **_SETTINGS_KEYS,
}


def read_exercise(fields: Fields, pack_settings: Settings, usual_id: str = "") -> Exercise | None:
    """`None` if some of it is faulty; the fault has then been noted. It may also raise a `Fault`."""
    findings = fields.findings
    failures_before = findings.failures
    exercise_id = fields.get("id", ID, usual_id)
    if not exercise_id and findings.failures == failures_before:
        findings.fault(fields.line, "this exercise has no id. Add one, like 'id: first'.")
    own_values = fields.values(_OWN_KEYS)
    settings = replace(pack_settings, **fields.values(_SETTINGS_KEYS))
    kind = fields.get("kind", _KIND, USUAL_KIND)
    method = fields.get("method", _METHOD, None)

    make_task = partial(_exercise_task, fields, settings)
    parts, points = read_parts(fields, partial(make_task, method), settings.points)
    tableau = None
    slacks = None
    if "tableau" in fields:
        tableau = read_tableau(fields, own_values.get("notation"), [part.task for part in parts])
        slacks = read_slacks(fields, tableau)
        if method is None and (method := _method_called_for_by(tableau)):
            parts, points = read_parts(fields, partial(make_task, method), settings.points)
    elif "slacks" in fields:
        raise Fault(fields.line_of("slacks"), "'slacks' names columns of a given 'tableau'. Add one, or remove it.")
    if parts and kind != USUAL_KIND:
        raise Fault(fields.line_of("kind"), f"'parts' says what is asked. List {kind} there, and remove 'kind'.")

    task = make_task(method, kind)
    if tableau:
        task = task.with_tableau(tableau)
        parts = tuple(replace(part, task=part.task.with_tableau(tableau)) for part in parts)
    source = _problem_source(fields, task, parts, tableau)
    if source is None or findings.failures > failures_before:
        return None

    _refuse_keys_of_other_kinds(fields, [task, *(part.task for part in parts)])
    _refuse_giving_the_problem_away(fields, [part.task for part in parts])
    exercise = Exercise(
        id=exercise_id,
        source=source,
        task=task,
        settings=replace(settings, points=points),
        parts=parts,
        slacks=slacks,
        **{"title": exercise_id, **own_values},
    )
    try:
        exercise.check(None if isinstance(source, Order) else exercise.specimen)
    except KeyFault as fault:
        key = "tableau" if tableau and fault.key not in fields else fault.key
        raise Fault(fields.line_of(key), str(fault)) from fault
    return exercise


def _exercise_task(fields: Fields, settings: Settings, method: str | None, kind: str) -> ExerciseTask:
    """The task of that kind, with the values that the exercise gives its keys."""
    task = task_named(kind, method or USUAL_METHOD)
    defaults = task.exam_defaults if settings.hides_score else {}
    return task(**{**defaults, **fields.values(task.pack_keys)})


def _method_called_for_by(tableau: PrintedTableau) -> str | None:
    return next((task.method for task in EXERCISE_TASKS if task.is_called_for_by(tableau)), None)


def _problem_source(
    fields: Fields, task: ExerciseTask, parts: Sequence[Part], tableau: PrintedTableau | None
) -> ProblemSource | None:
    if tableau:
        return NoProblem(tableau.sense) if tableau.letters else tableau.problem()
    if "generate" in fields:
        return _order(fields, task)
    has_objective = any(sense in fields for sense in SENSES)
    if parts and not has_objective and all(part.task.needs is Needs.NOTHING for part in parts):
        return NoProblem()
    return read_story(fields) if "numbers" in fields else read_problem(fields)


def _order(fields: Fields, task: ExerciseTask) -> Order | None:
    for key in (*PROBLEM_KEYS, "numbers", *keys_clashing_with("generate")):
        if key in fields and fields.nodes[key].value not in ("", []):
            raise Fault(fields.line_of(key), f"'generate' makes the problem, so '{key}' has no use. Remove one.")
    with fields.findings.at(fields.line_of("generate")):
        return task.order(**_ORDER.read(fields.nodes["generate"], "'generate'", fields.findings))
    return None


def _refuse_keys_of_other_kinds(fields: Fields, tasks: Sequence[Task]) -> None:
    """The keys of the usual kind are passed over in any other, since they may come from the pack's defaults."""
    for other in EXERCISE_TASKS:
        if other.kind == USUAL_KIND:
            continue
        for key in other.pack_keys:
            if key in fields and not any(key in task.pack_keys for task in tasks):
                message = f"only a {other.kind} exercise has '{key}'. Add 'kind: {other.kind}', or remove it."
                raise Fault(fields.line_of(key), message)


def _refuse_giving_the_problem_away(fields: Fields, parts: Sequence[Task]) -> None:
    """A part that shows the problem cannot stand before one that asks for it."""
    for place, task in enumerate(parts):
        asking_later = [later for later in parts[place + 1 :] if later.asks_for == "problem"]
        if asking_later and task.needs is not Needs.NOTHING:
            message = f"'{task.kind}' would show what '{asking_later[-1].kind}' asks for. Put it after."
            raise Fault(fields.line_of("parts"), message)
