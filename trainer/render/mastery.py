"""Mastery in words and marks."""

from fractions import Fraction

from trainer.tutor.coaching.skills import Mastery


def percent(share: Fraction) -> str:
    return f"{round(100 * share)}%"


def movement(mastery: Mastery) -> str:
    if mastery.now is None or mastery.before is None:
        return ""
    change = round(100 * mastery.now) - round(100 * mastery.before)
    return f"{'▲ up' if change > 0 else '▼ down'} {abs(change)}" if change else "steady"


def recent_marks(mastery: Mastery) -> str:
    return "".join("✓" if result else "✗" for result in mastery.results[-14:])
