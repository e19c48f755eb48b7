"""The words that head the parts of a problem: maximize, minimize and subject to.

Each reader accepts its own selection. LP and MPS files have fixed keywords, a model that a student types has the usual
English ones, and a printed problem may have nearly any, in six languages. This module is loaded at launch, so it leaves
the long patterns for `printed` to compile.
"""

import re

from trainer.maths.engine.problem import Sense
from trainer.maths.problem_text.translations import Translations

ABBREVIATIONS: dict[Sense, str] = {"maximize": "max", "minimize": "min"}
MAX_OR_MIN = "(?:max|min)"
"""`max` or `min`."""
_VERB_ENDING = "imi[sz]e"
"""`imise` in `maximise`."""
MAXIMIZE_OR_MINIMIZE = f"{MAX_OR_MIN}{_VERB_ENDING}"
"""`maximize` or `minimise`."""
SHORT_OR_LONG_SENSE = f"{MAX_OR_MIN}(?:{_VERB_ENDING})?"
"""`max` or `minimise`."""
_SUBJECT_TO_IN_FULL = ("subject to", "such that")

# In LP and MPS files

SENSE_KEYWORDS: dict[Sense, tuple[str, ...]] = {
    "maximize": ("max", "maximize", "maximise", "maximum"),
    "minimize": ("min", "minimize", "minimise", "minimum"),
}
SUBJECT_TO_ABBREVIATIONS = ("st", "st.", "s.t", "s.t.")
SUBJECT_TO_KEYWORDS = (*_SUBJECT_TO_IN_FULL, *SUBJECT_TO_ABBREVIATIONS)

# In a printed problem

ENGLISH_SUBJECT_TO = "subject(?:ed)? to|such that"
"""`subject to` or `such that`, but not `s.t.`: only the words show that a text is in English."""
MAXIMIZE = Translations(
    english="maximi[sz](?:e|es|ing|ation)|maximum|(?:largest|greatest) value",
    spanish="maximizar|maximice|maximiza|m[aá]ximo|máx",
    portuguese="maximizar",
    french="maximiser|maximisez",
    german="maximiere(?:n(?: sie)?)?",
    italian="massimizza(?:re)?|massimo",
)
"""`maximising`, `greatest value` or `máximo`."""
MINIMIZE = Translations(
    english="minimi[sz](?:e|es|ing|ation)|minimum|(?:smallest|least) value",
    spanish="minimizar|minimice|minimiza|m[ií]nimo|mín",
    portuguese="minimizar",
    french="minimiser|minimisez",
    german="minimiere(?:n(?: sie)?)?",
    italian="minimizza(?:re)?",
)
"""`minimum`, `least value` or `minimieren Sie`."""
SUBJECT_TO = Translations(
    english=rf"{ENGLISH_SUBJECT_TO}|subj?\.? to|so that|under(?= the)|given(?= the)|s\. ?t\.?|s/t|s\.to",
    spanish=r"sujet[oa]s? a|tal que|s\. ?a\.?|s/a",
    portuguese="sujeit[oa]s? (?:a|às?|as)",
    french=r"sous(?= (?:les? |la )?(?:contrainte|condition))|sujet [aà]|tel(?:le)?s? que|s\. ?(?:l\.)?c\.?|s/c",
    german=r"unter(?= (?:de[nr]|neben))|u\. ?d\. ?nb?\.?|udn|n\.b\.|so ?dass|s\. ?d\.",
    italian=r"soggett[oa] ai?|tale che|sotto(?= i )|s\. ?v\.|t\. ?c\.",
)
"""`s.t.`, `sujeto a`, or `under` in `under the constraints`."""
UNDOTTED_SUBJECT_TO = r"(?i:^(?:st|sa|sc)\b\.?(?! ?[+<>=])|(?<= )st\b[.:]?(?= \w))"
"""`ST` in `ST x <= 4`, but not `st + x <= 4`, where it is a variable."""
START_OF_SENSE = "(?:m[aá]x|m[ií]n)"
"""`max` in `maximum`, or `mín` in `mínimo`."""
OBJECTIVE_LETTER = "[zfpcw]"
"""`z` or `f`: the usual names of an objective, which may be glued to its sense."""
_MEANS_MINIMIZE = re.compile(rf"(?:{OBJECTIVE_LETTER}_?)?m[ií]n|small|least", re.IGNORECASE)
"""`Min` in `Minimizar`, `z_min`, or `least` in `least value`."""


def sense_of(word: str) -> Sense:
    """The sense of a word that is known to name one, such as `Minimizar`, `z_max` or `least value`."""
    return "minimize" if _MEANS_MINIMIZE.match(word) else "maximize"


# In a model that a student types

_TYPED_SENSE = re.compile(rf"(?P<short>{MAX_OR_MIN})(?:{_VERB_ENDING})?(?![^\W\d_]):? ?", re.IGNORECASE)
"""`max ` in `max 3x`, or `Minimise: `, but not `minutes`."""
_TYPED_SUBJECT_TO = re.compile(rf"(?<![\w.])(?:{'|'.join(_SUBJECT_TO_IN_FULL)}|s\.t\.?|^st\b):?", re.IGNORECASE)
"""`subject to:` or `s.t.`, or `st` in `st x <= 4`, but not `x + st <= 4`."""


def split_typed_objective(objective: str) -> tuple[Sense, str] | None:
    """`max: 3x + y` as its sense and `3x + y`; `None` if the text does not start with a sense."""
    heading = _TYPED_SENSE.match(objective)
    if not heading:
        return None
    return sense_of(heading["short"]), objective[heading.end() :]


def without_typed_sense(objective: str) -> str:
    """The text without its first `max` or `min`, wherever that stands."""
    return _TYPED_SENSE.sub("", objective, count=1)


def split_at_typed_subject_to(text: str) -> list[str]:
    """`max x s.t. x <= 4` as `max x ` and ` x <= 4`."""
    return _TYPED_SUBJECT_TO.split(text)
