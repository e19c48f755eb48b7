"""The faults that only solving can find, and what each exercise holds."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from trainer.common.errors import TrainerError
from trainer.common.files import read_text
from trainer.common.findings import Finding
from trainer.common.text import number, quoted
from trainer.maths.engine.solution_survey import Survey
from trainer.teaching.packs.loader import read_pack
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.guessing import guessing_share
from trainer.teaching.tutor.lesson import worked_slides
from trainer.teaching.tutor.question import NoChoice

MOST_BY_GUESSING = Fraction(2, 5)


@dataclass(frozen=True)
class Checked:
    findings: list[Finding]
    surveys: list[tuple[Exercise, Survey]]
    blind: dict[str, Fraction]
    """For each exercise of an exam: the share of its points that can be had without reading a number."""


def check_pack(path: Path, answer_key: bool = False) -> Checked:
    reading = read_pack(read_text(path), path.stem)
    findings, surveys, blind = reading.findings, [], {}
    for exercise in reading.pack.exercises:
        source = reading.sources[exercise.id]
        with findings.at(source.line_of("generate")):
            exercise.check(problem := exercise.specimen)
            surveys.append((exercise, survey := Survey.of(exercise.task.start(problem))))
            with findings.at(source.line_of("expect")):
                _hold_to_expectation(exercise, survey, told=answer_key or not exercise.settings.exam)
            for doubt in _doubts(exercise):
                findings.warn(source.line_of("parts"), doubt)
            if exercise.settings.exam:
                blind[exercise.id] = share = guessing_share(exercise)
                if share > MOST_BY_GUESSING:
                    told = f"a student who reads no number earns {round(100 * share)}% of {exercise.id}."
                    findings.warn(source.line, f"{told} {_against_guessing(exercise)}")
    for screen in reading.pack.lesson:
        try:
            if screen.example and screen.answers:
                list(worked_slides(screen.example, "min", screen.answers, len(screen.answers)))
        except TrainerError as error:
            findings.fault(reading.lesson_line, f"on the screen {quoted(screen.title)}, {error}")
    if reading.pack.generated and not reading.pack.named:
        findings.warn(1, "generated problems follow the file's name, which a student may change. Add an 'id'.")
    return Checked(findings.all, surveys, blind)


def _doubts(exercise: Exercise) -> Iterator[str]:
    for index, part in enumerate(exercise.parts):
        yield from part.task.doubts()
        if exercise.from_tableau and exercise.given_in(None, index).caveat:
            mend = "Leave the slacks out of it" if exercise.original else "Name its slack columns under 'slacks'"
            yield (
                f"'{part.task.kind}' is asked about the tableau's rows as they stand, and a student will think of the "
                f"problem that they came from. {mend}, to ask about that."
            )
        question = exercise.opening(None, index)[1]
        try:
            _ = question.worked
        except NoChoice as refusal:
            raise TrainerError(f"the right answer to '{part.task.kind}' would be turned down: {refusal}") from refusal


def _against_guessing(exercise: Exercise) -> str:
    if exercise.parts or "arithmetic" not in exercise.task.keys:
        return "Add 'parts' that ask for numbers, and let what is right differ between students."
    mend = "Use 'format: 2', which asks" if exercise.settings.format == 1 else "Ask"
    return f"{mend} for the numbers with 'arithmetic', or raise the cost of a mistake."


def _hold_to_expectation(exercise: Exercise, survey: Survey, told: bool) -> None:
    expect, result = exercise.expect, survey.result
    if exercise.generated and expect.value is not None:
        raise TrainerError("each student's problem has its own optimum. Remove 'value' from 'expect'.")
    if expect.status not in (None, result.status) or expect.value not in (None, result.value):
        if not told:
            raise TrainerError(f"{exercise.id} does not end as 'expect' says. Add --answer-key to see how it does.")
        expected = " ".join(filter(None, [expect.status, None if expect.value is None else number(expect.value)]))
        found = result.status + ("" if result.value is None else f" with value {number(result.value)}")
        raise TrainerError(f"'expect' says {expected}, but {exercise.id} ends {found}. Mend the problem, or 'expect'.")
