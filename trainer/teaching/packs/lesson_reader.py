"""Reading the `lesson` of a pack."""

from trainer.common.findings import Fault, Findings
from trainer.schema.fields import Fields, KeyShapes
from trainer.schema.nodes import Node
from trainer.schema.shapes import TEXT, TITLE, WHOLE, list_of, mapping_of, one_of, schema_of, simple
from trainer.teaching.packs.exercise_reader import EXERCISE_KEYS, read_exercise
from trainer.teaching.registry import MISTAKES
from trainer.teaching.tutor.pack import LessonScreen
from trainer.teaching.tutor.settings import Settings

_EXAMPLE = simple(schema_of(EXERCISE_KEYS), lambda node, _: node)
_SCREEN_KEYS: KeyShapes = {
    "title": TITLE,
    "text": TEXT.about("Markdown."),
    "example": _EXAMPLE.about("The keys of an exercise, which is worked."),
    "answers": list_of(TITLE).about("Lines to give first, right or wrong."),
    "steps": WHOLE.about("How many lines to give in all."),
    "explains": list_of(one_of(MISTAKES)).about("The verdict codes that offer this screen."),
    "asks": list_of(TITLE).about("The questions at which they do, if not all."),
    "terms": mapping_of(TITLE).about("Words that can be looked up, and what they mean."),
}
SCREENS = simple({"type": "array", "items": {**schema_of(_SCREEN_KEYS), "required": ["title", "text"]}}, Node.items)


def read_lesson(pack: Fields) -> tuple[LessonScreen, ...]:
    screens = []
    for node in pack.get("lesson", SCREENS, ()):
        with pack.findings.at(node.line):
            screens.append(_read_screen(node, pack.findings))
    return tuple(screens)


def _read_screen(node: Node, findings: Findings) -> LessonScreen:
    values = Fields(node, "a screen of a lesson", _SCREEN_KEYS, findings).values(_SCREEN_KEYS)
    if "title" not in values or "text" not in values:
        raise Fault(node.line, "a screen of a lesson needs a 'title' and a 'text'. Give both.")
    if "example" in values:
        fields = Fields(values["example"], "an example", EXERCISE_KEYS, findings)
        values["example"] = read_exercise(fields, Settings(format=2), "example")  # It is practice, even in an exam.
    glossary = values.pop("terms", {})
    return LessonScreen(**values, glossary=glossary)
