"""Where a mistake or a word is explained: in the pack's own lesson, or else in the built-in course."""

import re
from typing import NamedTuple

from trainer.teaching.packs.built_in import built_in_explaining
from trainer.teaching.packs.catalog import built_in_pack, built_in_packs
from trainer.teaching.tutor.notation import notation_named
from trainer.teaching.tutor.pack import Pack


class LessonPlace(NamedTuple):
    pack: Pack
    screen: int
    """From 1."""


def is_explained(code: str, own_pack: Pack | None) -> bool:
    own_screens = own_pack.lesson if own_pack else ()
    return any(code in screen.explains for screen in own_screens) or bool(built_in_explaining(code))


def screen_explaining(code: str, ask: str, own_pack: Pack | None) -> LessonPlace | None:
    """A screen about that very question comes first, then one about any question, and then one about others."""
    packs = [built_in_pack(pack_id) for pack_id in built_in_explaining(code)]
    if own_pack:
        packs.insert(0, own_pack)
    found = [
        (LessonPlace(pack, number), screen)
        for pack in packs
        for number, screen in enumerate(pack.lesson, 1)
        if code in screen.explains
    ]
    about_this_question = [place for place, screen in found if ask in screen.asks]
    about_any_question = [place for place, screen in found if not screen.asks]
    best_first = about_this_question + about_any_question + [place for place, _ in found]
    return best_first[0] if best_first else None


def glossary_for(text: str, own_pack: Pack | None, notation: str) -> dict[str, str]:
    """The words of the glossary that the text uses, in the order in which they come, and what they mean.

    An entry's key lists its forms, with commas between. In the text, a form may go on by more letters.
    """
    packs = built_in_packs()
    if own_pack:
        packs.append(own_pack)
    entries: dict[str, str] = {}
    for pack in packs:
        for screen in pack.lesson:
            entries.update(screen.glossary)

    found = []
    for forms, meaning in entries.items():
        any_form = "|".join(re.escape(form.strip()) for form in forms.split(",") if form.strip())
        match = re.search(rf"(?<!\w)(?:{any_form})", text, re.IGNORECASE) if any_form else None
        if match:
            found.append((match, meaning))
    found.sort(key=lambda entry: entry[0].start())
    fill_words = notation_named(notation).fill_words
    return {match[0]: fill_words(meaning, maximizing=True) for match, meaning in found}
