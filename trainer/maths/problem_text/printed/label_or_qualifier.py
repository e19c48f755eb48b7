"""Whether words beside a row only name it, as `labour` does, or may change what it means, as `in thousands` may."""

import re
from collections.abc import Collection

from trainer.common.findings import Findings
from trainer.common.text import quoted
from trainer.maths.problem_text.printed.keywords import CONSTRAINTS
from trainer.maths.problem_text.printed.text_pieces import any_variable
from trainer.maths.problem_text.translations import any_of

_MOST_WORDS_IN_A_LABEL = 4

SCALE = re.compile(
    r"[%‰]|\b1?000|\b(?:"
    r"thousand|hundred|dozen|tens\b|[mb]illi?[oóa]|milh|mili[oa]|miles\b|mil\b|mill[ei]"
    r"|migliai|cent(?:s?\b|ain|en|in)|cientos|lakh|crore|tausend|hundert"
    r"|tsd\b|mio\b|mrd\b|[mb]n\b|[km]\b"  # abbreviations
    r"|per ?cent|prozent|por ?c[ie]|pour ?cent"
    r")",
    re.IGNORECASE,
)
"""`thousands`, `Mio`, `%` or `'000`."""
_QUALIFIER = re.compile(
    r"\b(?:"
    r"per|por|par|pro|je|each|every|cada|chaque|ogni|in|en|em|of"  # rates and units
    r"|times|twice|double|half|plus|minus|over|divided|less|more|fewer|mal|fois|veces|vezes|volte"  # arithmetic
    r"|total[ei]?|sum|suma|soma|somme|summe|gesamt|all|both"  # sums
    r"|or|ou|oder|if|si|se|wenn|unless|only|except|not|no|nicht|either|otherwise"  # conditions
    r"|optional|ignored?|removed|dropped"  # rows that may not count
    r"|exactly|equal\w*|strict\w*|revers\w+|least|most|approx\w*|about"  # other relations
    r"|negative|whole|discrete|int|bin|squared"  # other variables
    r")\b",
    re.IGNORECASE,
)
"""`per`, `each`, `of`, `total` or `not`."""
_LABEL = re.compile(r"[A-Za-zÀ-ÿ][A-Za-zÀ-ÿ '._-]*(?:#?[0-9]{1,2})?")
"""`man-hours`, `Material 2`, `C1` or `Eq. 3`, in the alphabet of the languages whose qualifiers are known."""
CONSTRAINT_NOUN = re.compile(any_of(CONSTRAINTS))
"""`constraint` or `restricción`."""
_HARMLESS_IN_A_NAME = re.compile(r"\b(?:total|of|in|no)\b", re.IGNORECASE)
"""`total` in `total hours constraint`."""


def is_plain_label(words: str, variables: Collection[str]) -> bool:
    """`labour` is a plain label; `in thousands`, `per unit`, `max 3 of x` and words in an unknown script are not."""
    words = words.strip()
    if SCALE.search(words) or not _LABEL.fullmatch(words):
        return False
    if CONSTRAINT_NOUN.search(words):
        return not _QUALIFIER.search(_HARMLESS_IN_A_NAME.sub("", words))
    if _QUALIFIER.search(words) or len(words.split()) > _MOST_WORDS_IN_A_LABEL:
        return False
    # `Machine A` names a row even where A is a variable, but `x doubled` speaks of x.
    return not any_variable(words.split()[:-1], variables)


def warn_of_dropped_words(words: str, line: int, findings: Findings) -> None:
    findings.warn(
        line,
        f"{quoted(words)} was left out, and the numbers were read as they stand. "
        "If it changes their meaning, write that into the algebra.",
    )
