"""What a pack holds, for the side of a wide window."""

from textual.content import Content

from trainer.frontends.tui.widgets.text_pieces import fitted
from trainer.view.menus import Contents, Item

_MARKS = {"new": " ", "started": "◐", "done": "✓"}


def pack_outline(pack: Contents, with_exercises: bool = True) -> Content:
    lines = [Content.styled(pack.title, "bold"), Content.styled(pack.when, "$quiet")]
    if pack.lesson:
        lines.append(Content.styled("Lesson", "bold $primary"))
        lines += [Content(f"  {title}") for title in pack.lesson]
        lines.append(Content())
    if with_exercises and pack.items:
        lines.append(Content.styled("Exercises", "bold $primary"))
        lines += [_exercise_line(item) for item in pack.items]
    return Content("\n").join(lines)


def _exercise_line(item: Item) -> Content:
    score = item.shown_score if item.state != "new" or item.score else ""
    return Content.assemble((f"{_MARKS[item.state]} ", "$success"), fitted(item.title, 40), (score, "$quiet"))
