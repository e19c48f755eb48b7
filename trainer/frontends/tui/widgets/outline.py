"""What a pack holds, for the side of a wide window."""

from textual.content import Content

from trainer.frontends.tui.widgets.bars import fitted
from trainer.view.menus import Contents

_MARKS = {"new": " ", "started": "◐", "done": "✓"}


def outline(pack: Contents, exercises: bool = True) -> Content:
    lines = [Content.styled(pack.title, "bold"), Content.styled(pack.when, "$quiet")]
    if pack.lesson:
        lines += [
            Content.styled("Lesson", "bold $primary"),
            *(Content(f"  {title}") for title in pack.lesson),
            Content(),
        ]
    if exercises and pack.items:
        lines.append(Content.styled("Exercises", "bold $primary"))
        for item in pack.items:
            score = item.shown_score if item.state != "new" or item.score else ""
            lines.append(
                Content.assemble((f"{_MARKS[item.state]} ", "$success"), fitted(item.title, 40), (score, "$quiet"))
            )
    return Content("\n").join(lines)
