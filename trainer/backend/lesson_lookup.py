"""Where a mistake or a term is explained: in the pack's own lesson, or else in the built-in course."""

import re
from collections.abc import Sequence

from trainer.teaching.packs.built_in import built_in_explaining, built_in_paths
from trainer.teaching.packs.catalog import built_in_pack
from trainer.teaching.tutor.notation import notation_named
from trainer.teaching.tutor.pack import Pack


def is_explained(own: Sequence[Pack], code: str) -> bool:
    return any(code in screen.explains for pack in own for screen in pack.lesson) or bool(built_in_explaining(code))


def explaining(own: Sequence[Pack], ask: str, code: str) -> tuple[Pack, int] | None:
    """A screen about that very question comes first, and one about other questions last."""
    found = [
        (1 if not screen.asks else 0 if ask in screen.asks else 2, pack, number)
        for pack in (*own, *map(built_in_pack, built_in_explaining(code)))
        for number, screen in enumerate(pack.lesson, 1)
        if code in screen.explains
    ]
    return min(found, key=lambda each: each[0])[1:] if found else None


def glossary_for(text: str, own: Sequence[Pack], notation: str) -> dict[str, str]:
    """In the order in which they come. A term's other forms follow it after commas, and may go on by more letters."""
    screens = (screen for pack in (*map(built_in_pack, built_in_paths()), *own) for screen in pack.lesson)
    found = []
    for forms, meaning in {forms: meaning for screen in screens for forms, meaning in screen.glossary.items()}.items():
        spellings = "|".join(re.escape(form.strip()) for form in forms.split(",") if form.strip())
        if spellings and (match := re.search(rf"(?<!\w)(?:{spellings})", text, re.IGNORECASE)):
            found.append((match.start(), match[0], notation_named(notation).worded(meaning, True)))
    return {form: meaning for _, form, meaning in sorted(found, key=lambda each: each[0])}
