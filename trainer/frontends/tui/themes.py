"""The two looks."""

from textual.theme import Theme

DARK = Theme(
    name="trainer-dark",
    primary="#6ea8fe",
    secondary="#8bd5ca",
    accent="#f2c14e",
    warning="#f2c14e",
    success="#7bd88f",
    error="#ff7b86",
    foreground="#e2e6ef",
    background="#14171f",
    surface="#1b202b",
    panel="#262d3d",
    variables={"quiet": "#939db3", "faint": "#566078", "band": "#263450"},
)
LIGHT = Theme(
    name="trainer-light",
    primary="#1d5bbf",
    secondary="#0f766e",
    accent="#9a4d00",
    warning="#9a4d00",
    success="#14713a",
    error="#b91c2e",
    foreground="#1d2230",
    background="#fcfbf7",
    surface="#f2f0e9",
    panel="#e2e0d8",
    dark=False,
    variables={"quiet": "#5b6375", "faint": "#9aa1b0", "band": "#dbe7fb"},
)
