"""What the `check` command does beyond loading a pack: it finds the faults that only solving can."""

from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from trainer.common.errors import TrainerError
from trainer.common.files import read_text
from trainer.common.findings import Finding
from trainer.common.text import number, quoted
from trainer.maths.engine.result import Result
from trainer.maths.engine.solution_survey import Survey
from trainer.schema.fields import Fields
from trainer.teaching.packs.loader import PackReading, read_pack
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.feedback import NotAnAnswer
from trainer.teaching.tutor.guessing import guessing_share
from trainer.teaching.tutor.slides import worked_slides

_MOST_BY_GUESSING = Fraction(2, 5)


@dataclass(frozen=True)
class CheckedPack:
    findings: list[Finding]
    surveys: list[tuple[Exercise, Survey]]
    """What the worked solution of each exercise meets."""
    guessing_shares: dict[str, Fraction]
    """For each exercise of an exam, by id: the share of its points that can be had without reading a number."""


def check_pack(path: Path, answer_key: bool = False) -> CheckedPack:
    """Without `answer_key`, no message tells how an exam's problem ends."""
    reading = read_pack(read_text(path), path.stem)
    findings = reading.findings
    surveys = []
    guessing_shares = {}
    for exercise in reading.pack.exercises:
        fields = reading.sources[exercise.id]
        with findings.at(fields.line_of("generate")):
            problem = exercise.specimen
            exercise.check(problem)
            survey = Survey.of(exercise.task.start(problem))
            surveys.append((exercise, survey))
            with findings.at(fields.line_of("expect")):
                _check_expectation(exercise, survey.result, may_tell=answer_key or not exercise.settings.exam)
            _check_parts(exercise, fields)
            if exercise.settings.exam:
                guessing_shares[exercise.id] = _check_guessing(exercise, fields)

    _check_lesson(reading)
    if reading.pack.generated and not reading.pack.named:
        findings.warn(1, "generated problems follow the file's name, which a student may change. Add an 'id'.")
    return CheckedPack(findings.all, surveys, guessing_shares)


def _check_expectation(exercise: Exercise, result: Result, may_tell: bool) -> None:
    expect = exercise.expect
    if exercise.generated and expect.value is not None:
        raise TrainerError("each student's problem has its own optimum. Remove 'value' from 'expect'.")
    if expect.status in (None, result.status) and expect.value in (None, result.value):
        return
    if not may_tell:
        raise TrainerError(f"{exercise.id} does not end as 'expect' says. Add --answer-key to see how it does.")

    expected: list[str] = []
    if expect.status:
        expected.append(expect.status)
    if expect.value is not None:
        expected.append(number(expect.value))
    found = result.status if result.value is None else f"{result.status} with value {number(result.value)}"
    raise TrainerError(
        f"'expect' says {' '.join(expected)}, but {exercise.id} ends {found}. Mend the problem, or 'expect'."
    )


def _check_parts(exercise: Exercise, fields: Fields) -> None:
    line = fields.line_of("parts")
    for index, part in enumerate(exercise.parts):
        for warning in part.task.warnings():
            fields.findings.warn(line, warning)
        if exercise.from_tableau and exercise.given_in(None, index).caveat:
            mend = "Leave the slacks out of it" if exercise.original else "Name its slack columns under 'slacks'"
            fields.findings.warn(
                line,
                f"'{part.task.kind}' is asked about the tableau's rows as they stand, and a student will think of the "
                f"problem that they came from. {mend}, to ask about that.",
            )
        question = exercise.opening(None, index).question
        try:
            question.verdict(question.read(question.solution))
        except NotAnAnswer as refusal:
            raise TrainerError(f"the right answer to '{part.task.kind}' would be turned down: {refusal}") from refusal


def _check_guessing(exercise: Exercise, fields: Fields) -> Fraction:
    """Gives the share that guessing earns, and warns if that is too large."""
    share = guessing_share(exercise)
    if share > _MOST_BY_GUESSING:
        advice = None if exercise.parts else exercise.task.advice_against_guessing(exercise.settings.format)
        advice = advice or "Add 'parts' that ask for numbers, and let what is right differ between students."
        percent = round(100 * share)
        fields.findings.warn(fields.line, f"a student who reads no number earns {percent}% of {exercise.id}. {advice}")
    return share


def _check_lesson(reading: PackReading) -> None:
    """Each line that the author gives an example must be an answer where it stands."""
    for screen in reading.pack.lesson:
        if not (screen.example and screen.answers):
            continue
        try:
            list(worked_slides(screen.example, "min", screen.answers, len(screen.answers)))
        except TrainerError as error:
            reading.findings.fault(reading.lesson_line, f"on the screen {quoted(screen.title)}, {error}")
