"""Names for the columns that a standard form adds: x1' for a changed variable, and x4, s1 or a1 for a new one."""

from functools import lru_cache


@lru_cache(maxsize=256)  # Problems of one shape share their names.
def column_names(
    variables: tuple[str, ...],
    replacements: tuple[int, ...],
    slack_rows: tuple[int, ...],
    artificial_rows: tuple[int, ...],
    has_auxiliary: bool,
    slack_letter: str | None,
) -> tuple[str, ...]:
    """The name of every column: the decision variables, the slacks, and then the artificials.

    `replacements` says for each variable how many new columns take its place, or 0 if it is its own column.
    After x1 … xn, or if `slack_letter` is x, the added columns are numbered on. Otherwise each is named for its row.
    """
    taken = {name.casefold() for name in variables}

    def unused(name: str) -> str:
        """The name, with as many primes as make it new."""
        while name.casefold() in taken:
            name += "'"
        taken.add(name.casefold())
        return name

    names = []
    for variable, count in zip(variables, replacements, strict=True):
        if count == 0:
            names.append(variable)
        else:
            names += [unused(variable) for _ in range(count)]

    n = len(variables)
    x = "X" if variables and variables[0].startswith("X") else "x"
    are_numbered = set(variables) == {f"{x}{j + 1}" for j in range(n)}
    if slack_letter == "x" or (not slack_letter and are_numbered):
        added = [f"{x}{n + j + 1}" for j in range(len(slack_rows) + len(artificial_rows))]
    else:
        added = [f"{slack_letter or 's'}{row + 1}" for row in slack_rows]
        added += [f"a{row + 1}" for row in artificial_rows]
    if has_auxiliary:
        added.append(f"{x}0")
    names += [unused(name) for name in added]
    return tuple(names)
