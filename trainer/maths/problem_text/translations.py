"""A keyword in each of the languages that problems are read in, and the pattern that finds it."""

from typing import NamedTuple


class Translations(NamedTuple):
    """Each field is a regular expression for the keyword's forms in one language."""

    english: str
    spanish: str
    portuguese: str
    french: str
    german: str
    italian: str


def any_of(*keywords: Translations) -> str:
    """A pattern for any of these keywords, as a whole word, in any language and any case."""
    return _whole_word([forms for keyword in keywords for forms in keyword])


def any_foreign(*keywords: Translations) -> str:
    """A pattern like that of `any_of`, but without the English forms."""
    return _whole_word([forms for _english, *foreign in keywords for forms in foreign])


def _whole_word(forms: list[str]) -> str:
    # An abbreviation that ends in a full stop may have the next word straight after it.
    return rf"(?<!\w)(?i:{'|'.join(forms)})(?:(?<=\.)|(?![\w']))"
