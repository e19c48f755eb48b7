"""The `lesson` of a pack."""

from trainer.common.findings import Fault
from trainer.schema.fields import Fields, Keys
from trainer.schema.nodes import Node
from trainer.schema.shapes import TEXT, TITLE, WHOLE, list_of, mapping_of, one_of, schema_of, simple
from trainer.teaching.packs.exercises import EXERCISE_KEYS, read_exercise
from trainer.teaching.topics.registry import MISTAKES
from trainer.teaching.tutor.pack import Screen
from trainer.teaching.tutor.settings import Settings

_SCREEN: Keys = {
    "title": TITLE,
    "text": TEXT.about("Markdown."),
    "example": simple(schema_of(EXERCISE_KEYS), lambda node, _: node).about(
        "The keys of an exercise, which is worked."
    ),
    "answers": list_of(TITLE).about("Lines to give first, right or wrong."),
    "steps": WHOLE.about("How many lines to give in all."),
    "explains": list_of(one_of(MISTAKES)).about("The verdict codes that offer this screen."),
    "asks": list_of(TITLE).about("The questions at which they do, if not all."),
    "terms": mapping_of(TITLE).about("Words that can be looked up, and what they mean."),
}
SCREENS = simple({"type": "array", "items": {**schema_of(_SCREEN), "required": ["title", "text"]}}, Node.items)


def read_lesson(pack: Fields) -> tuple[Screen, ...]:
    """An example is practice, whatever the pack is."""
    screens, findings = [], pack.findings
    for node in pack.get("lesson", SCREENS, ()):
        with findings.at(node.line):
            values = Fields(node, "a screen of a lesson", _SCREEN, findings).values(_SCREEN)
            if not {"title", "text"} <= values.keys():
                raise Fault(node.line, "a screen of a lesson needs a 'title' and a 'text'. Give both.")
            if "example" in values:
                fields = Fields(values["example"], "an example", EXERCISE_KEYS, findings)
                values["example"] = read_exercise(fields, Settings(format=2), "example")
            glossary = values.pop("terms", {})
            screens.append(Screen(**values, glossary=glossary))
    return tuple(screens)
