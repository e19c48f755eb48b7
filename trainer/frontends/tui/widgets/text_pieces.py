"""Small pieces of styled text that several screens share."""

from fractions import Fraction

from textual.content import Content
from textual.style import Style


def fitted(text: str, width: int, style: str = "") -> Content:
    """The text, cut or padded to exactly that width."""
    return Content.styled(text, style).truncate(width, ellipsis=True, pad=True)


def meter(part: Fraction | int, whole: Fraction | int, width: int = 10) -> Content:
    filled = int(width * part / whole) if whole else 0
    return Content.assemble(("━" * filled, "$success"), ("┄" * (width - filled), "$faint"))


def key_hint(key: str, label: str, action: str | None = None) -> Content:
    """A key and what it does. With an action, it can be clicked too."""
    hint = Content.assemble((f" {key} ", "bold $accent"), f"{label} ")
    if action is None:
        return hint
    return hint.stylize_before("on $panel").stylize(Style.from_meta({"@click": action}))
