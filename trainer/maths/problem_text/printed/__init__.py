"""The stages by which `freeform.read_freeform` reads a problem that was pasted from a book or from lecture notes.

The text passes from stage to stage as a list of `Piece`s, each of which knows its line. A stage sees the whole list,
and uses it as evidence: whether `1.` numbers a row depends on how the other rows start. Where a reading is in doubt,
the stage warns. Take this text:

    **Maximize** $z = 3x_{1} + 5x_{2}$ subject to
    1. 2×1 + x(2) LE 1,500 (labour)
    2. x1 <= 40, X2 <= 60 hours
    xj >= 0 (j = 1, 2)
    Solve it graphically.

The stages, in order, and what each does to it:

 1. `markup`, `latex_typesetter`: line 1 becomes `Maximize z = 3x1 + 5x2 subject to`.
 2. `relations_in_letters`: `LE` becomes `<=`.
 3. `x_or_times_sign`: `2×1` becomes `2x1`, with a warning. `lookalike_names` would make a Cyrillic х Latin here.
 4. `indices`: `x(2)` becomes `x2`.
 5. `quantifiers`: `xj >= 0 (j = 1, 2)` becomes `x1, x2 >= 0`.
 6. `heading_boundaries`: line 1 is cut at `subject to`.
 7. `objective`, `objective_sense`, `objective_formula`: the objective is to maximize `3x1 + 5x2`, and is called z.
 8. `surrounding_prose`: the question, `Solve it graphically.`, goes.
 9. `bracketed_remarks`: `(labour)` goes.
10. `statement_boundaries`: line 3 is cut into `2. x1 <= 40` and `X2 <= 60 hours`.
11. `bullet_or_minus`, `row_labels`, `leading_numbers`: `1.` and `2.` go. So would a piece that is only prose.
12. `row_remarks`: `hours` goes, with a warning.
13. `number_separators`: `1,500` becomes `1500`, since the text is in English.
14. `lookalike_names`: `X2` becomes `x2`, with a warning.
15. `sign_restrictions` reads `x1, x2 >= 0`. What is left is plain algebra, for `problem_builder`:

    maximize 3x1 + 5x2
    2x1 + x2 <= 1500
    x1 <= 40
    x2 <= 60

The stages share `text_pieces`, `common_patterns`, `keywords` and `label_or_qualifier`.
"""
