format: 1
id: cycling
title: Cycling
exercises:
  - id: cycling
    title: Round in six pivots
    intro: >-
      Follow a rule that looks sensible: the best rate enters, and the top row wins a tie.
      Keep an eye on the objective, and remember the first basis.
    minimize: &objective -2x1 - 3x2 + x3 + 12x4
    subject_to: &rows
      - -2x1 - 9x2 + x3 + 9x4 + x5 = 0
      - 1/3x1 + x2 - 1/3x3 - 2x4 + x6 = 0
      - x3 + x7 = 1
    rule: {entering: dantzig, leaving: top-row}
    expect: {status: optimal, value: -1}

  - id: cycling-bland
    title: The way out by Bland's rule
    intro: >-
      The same problem, with the lowest index entering and leaving from the start.
      Under this rule no basis can ever come back.
    minimize: *objective
    subject_to: *rows
    rule: bland
    expect: {status: optimal, value: -1}

  - id: cycling-lexicographic
    title: The lexicographic way out
    intro: >-
      The same problem once more. To break a tie, divide each tied row by its pivot entry and read it under
      the first basis, x5, x6, x7. The row that is less at the first difference leaves.
    minimize: *objective
    subject_to: *rows
    rule: {entering: dantzig, leaving: lexicographic}
    expect: {status: optimal, value: -1}

  - id: beale
    title: Beale's example
    intro: >-
      The best-known cycle, after E. M. L. Beale. The best rate enters and the top row wins a tie.
      When the basis comes back, the rule changes to Bland's.
    minimize: &beale -3/4x1 + 20x2 - 1/2x3 + 6x4
    subject_to: &beale-rows
      - 1/4x1 - 8x2 - x3 + 9x4 <= 0
      - 1/2x1 - 12x2 - 1/2x3 + 3x4 <= 0
      - x3 <= 1
    rule: {entering: dantzig, leaving: top-row}
    expect: {status: optimal, value: -5/4}

  - id: beale-lexicographic
    title: Beale's example, tamed
    intro: >-
      Any improving column may enter. The lexicographic tie-break alone is enough to prevent a cycle.
    minimize: *beale
    subject_to: *beale-rows
    rule: lexicographic
    expect: {status: optimal, value: -5/4}
