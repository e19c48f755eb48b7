format: 1
id: perturbation
title: Perturbation
defaults:
  rule: {entering: dantzig, leaving: perturbation}
exercises:
  - id: no-more-ties
    title: No more ties
    intro: >-
      Add a tiny ε₁ to the first row, a far tinier ε₂ to the second, and so on. Two ratios can then never be
      equal: if the numbers tie, compare the ε₁ parts, then the ε₂ parts.
    maximize: 3x1 + 2x2
    subject_to: [x1 <= 2, 2x1 + x2 <= 4, x2 <= 3]
    expect: {status: optimal, value: 15/2}

  - id: tiny-steps
    title: Tiny steps
    intro: >-
      With ε, even a degenerate pivot gains a little. Notice that the coefficients of the ε are just the
      entries under the first basis: this is the lexicographic rule in other clothes.
    maximize: 2x1 + x2
    subject_to: [x1 - x2 <= 0, 2x1 - x2 <= 0, x1 + x2 <= 6]
    expect: {status: optimal, value: 8}

  - id: cycle-broken
    title: The cycle, broken
    intro: >-
      This is the problem that went round in six pivots. An objective that always improves, however little,
      can never come back to a basis.
    minimize: -2x1 - 3x2 + x3 + 12x4
    subject_to: [-2x1 - 9x2 + x3 + 9x4 <= 0, 1/3x1 + x2 - 1/3x3 - 2x4 <= 0, x3 <= 1]
    expect: {status: optimal, value: -1}
