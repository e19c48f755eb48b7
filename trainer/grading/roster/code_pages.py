"""Decoding a class list that may not be Unicode.

Such a file does not say which code page it is in. But names are made of one language's letters, and that tells.
"""

import re
from collections.abc import Iterable

from trainer.common.files import FileError, decode

_WESTERN_PAGE = "cp1252"
_WESTERN_LETTERS = "àáâãäåæçèéêëìíîïñòóôõöøùúûüÿßœðþýšž"
_ALPHABETS = {
    "cp1250": ("ąćęłńóśźż", "áäčďéěíĺľňóôŕřšťúůýž", "áéíóöőúüű", "čćđšž", "ăâîşţ"),
    "cp1254": ("âçğıîöşûü",),
    "cp1257": ("ąčęėįšųūž", "āčēģīķļņšūž"),
}
"""By code page (Central European, Turkish, Baltic): the letters beyond ASCII of each language that is written in it."""
_BETWEEN_WORDS = re.compile(r"[\s!-@\[-`{-~’‘“”„–—…€°·\xa0]+")
"""Spaces, digits and punctuation."""
_RUN_BEYOND_ASCII = re.compile(r"[^\0-\x7f]{4}")
"""`Èâàí`, which is what a name in another script looks like in a Latin code page."""
_CARRIAGE_RETURN = re.compile(r"\r\n?")


def decode_class_list(data: bytes) -> tuple[str, str]:
    """The text, and a note that names its code page if that had to be guessed."""
    if not _is_in_a_code_page(data):
        return decode(data), ""
    page = _guess_code_page(data)
    text = _CARRIAGE_RETURN.sub("\n", data.decode(page, "replace"))
    name = f"Windows-{page.removeprefix('cp')}"
    return text, f"is not UTF-8, and is read as {name}. If a name looks wrong, save it as CSV UTF-8."


def _is_in_a_code_page(data: bytes) -> bool:
    """Whether the data is not UTF-8, and has none of the zero bytes of UTF-16 either."""
    try:
        data.decode()
    except UnicodeDecodeError:
        return b"\0" not in data
    return False


def _guess_code_page(data: bytes) -> str:
    is_western = _fits(data, _WESTERN_PAGE, [_WESTERN_LETTERS])
    other_pages = [page for page, alphabets in _ALPHABETS.items() if _fits(data, page, alphabets)]
    if is_western or not other_pages:
        decode(data)  # For its error, which names the line, if the text is far from Western.
    if is_western:
        return _WESTERN_PAGE
    texts = {data.decode(page, "replace") for page in other_pages}
    if len(texts) != 1:
        raise FileError("not UTF-8, and its code page cannot be told from the names in it. Save it as CSV UTF-8.")
    return other_pages[0]


def _fits(data: bytes, page: str, alphabets: Iterable[str]) -> bool:
    """Whether, read in this code page, all of the words are spelt in one of the alphabets."""
    words = _BETWEEN_WORDS.split(data.decode(page, "replace"))
    letters: set[str] = set()
    for word in words:
        if _RUN_BEYOND_ASCII.search(word):
            return False
        letters.update(word.replace("İ", "i").lower())
    beyond_ascii = {letter for letter in letters if not letter.isascii()}
    return any(beyond_ascii <= set(alphabet) for alphabet in alphabets)
