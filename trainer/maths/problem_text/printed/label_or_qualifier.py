"""Whether words beside a row only name it, or may change what it means."""

import re
from collections.abc import Collection

from trainer.maths.problem_text.printed.keywords import any_of

_MOST_WORDS = 4
# `thousands`, `Mio`, `%` or `'000`
SCALE = re.compile(
    r"(?i)[%‰]|\b1?000|\b(?:thousand|hundred|dozen|tens\b|[mb]illi?[oóa]|milh|mili[oa]|miles\b|mil\b|mill[ei]"
    r"|migliai|cent(?:s?\b|ain|en|in)|cientos|lakh|crore|tausend|hundert|tsd\b|mio\b|mrd\b|[mb]n\b|[km]\b"
    r"|per ?cent|prozent|por ?c[ie]|pour ?cent)"
)
# `per`, `each`, `of`, `total` or `not`
_QUALIFIER = re.compile(
    r"(?i)\b(?:per|por|par|pro|je|each|every|cada|chaque|ogni|in|en|em|of|times|twice|double|half|plus|minus|over"
    r"|divided|less|more|fewer|mal|fois|veces|vezes|volte|total[ei]?|sum|suma|soma|somme|summe|gesamt|all|both"
    r"|or|ou|oder|if|si|se|wenn|unless|only|except|not|no|nicht|either|otherwise|optional|ignored?|removed|dropped"
    r"|exactly|equal\w*|strict\w*|revers\w+|least|most|approx\w*|about|negative|whole|discrete|int|bin|squared)\b"
)
# `labour`, `man-hours`, `Material 2`, `C1` or `Eq. 3`; in the alphabet of the languages whose qualifiers are known
_NAME = re.compile(r"[A-Za-zÀ-ÿ][A-Za-zÀ-ÿ '._-]*(?:#?[0-9]{1,2})?")
# `constraint` or `restricción`
NAMES_A_ROW = re.compile(any_of("constraints"))
# The `total` or `of` that does no harm in `total hours constraint`
_LINKS = re.compile(r"(?i)\b(?:total|of|in|no)\b")


def is_plain_label(words: str, variables: Collection[str]) -> bool:
    """`labour` is; `in thousands`, `per unit`, `max 3 of x` and words in an unknown script are not."""
    words = words.strip()
    if SCALE.search(words) or not _NAME.fullmatch(words):
        return False
    if NAMES_A_ROW.search(words):
        return not _QUALIFIER.search(_LINKS.sub("", words))
    if _QUALIFIER.search(words) or len(words.split()) > _MOST_WORDS:
        return False
    # `Machine A` names a row even where A is a variable, but `x doubled` speaks of x.
    return not any(name in variables for name in words.split()[:-1])
