format: 1
id: special-endings
title: Special endings
exercises:
  - id: open-ended
    title: Nothing in the way
    intro: >-
      If a column improves and no row stops it, the objective has no limit. You may say so as soon as
      you see such a column, or pick it and say so when asked for the leaving row.
    maximize: x1 + x2
    subject_to: [x1 - x2 <= 1, -2x1 + x2 <= 2]
    expect: {status: unbounded}

  - id: unbounded
    title: Look at every column
    intro: >-
      A rule picks the entering column, but *any* improving column can settle the matter.
      Look at them all before you pivot.
    maximize: 2x1 + x2
    subject_to: [x1 - x2 <= 2, 2x1 - x2 <= 6]
    rule: dantzig
    expect: {status: unbounded}

  - id: open-region
    title: An open region
    intro: >-
      This region goes on for ever. Does the objective? A column that no row stops matters only if it
      also improves.
    maximize: 2x1 - 3x2
    subject_to: [x1 - x2 <= 2, x1 - 2x2 <= 1]
    expect: {status: optimal, value: 3}

  - id: other-optima
    title: More than one optimum
    intro: >-
      When you finish, look for a variable outside the basis whose reduced cost is 0.
      It could enter without changing the objective.
    maximize: 2x1 + 4x2
    subject_to: [x1 + 2x2 <= 6, x1 + x2 <= 4]
    expect: {status: optimal, value: 12}

  - id: optimal-ray
    title: Optima without end
    intro: >-
      A column with a reduced cost of 0 and nothing to stop it leads along an endless edge.
      Ask yourself what the objective does on the way.
    maximize: 2x1 - 2x2
    subject_to: [x1 - x2 <= 3, x1 - 2x2 <= 2]
    expect: {status: optimal, value: 6}

  - id: infeasible
    title: No point at all
    intro: >-
      The origin breaks the second row, so an *artificial* variable, x5, covers the gap. In Phase I you
      lower **w** = x5. If w cannot reach 0, no point meets both rows.
    maximize: x1 + x2
    subject_to: [x1 + 2x2 <= 2, x1 + x2 >= 3]
    rule: dantzig
    expect: {status: infeasible}
