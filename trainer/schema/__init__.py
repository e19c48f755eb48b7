"""The keys of a YAML file, declared as data and read with errors that know their line.

A key is declared by giving it a `Shape`, from `shapes`. It is read through `Fields`, from a tree of `Node`s:

    KEYS = {"title": TITLE, "points": AMOUNT.about("What the exercise is worth.")}

    findings = Findings()
    fields = Fields(read_yaml("points: 2.5"), "an exercise", KEYS, findings)
    fields.get("points", AMOUNT, default=10)  # Fraction(5, 2)
    fields.values(KEYS)  # {"points": Fraction(5, 2)}

An unknown key or a bad value is noted in `findings` with its line, and the reading goes on.
From the same declaration, `schema_of(KEYS)` gives the JSON Schema for an editor.
"""
