format: 1
id: revised
title: The revised method
defaults: {method: revised, rule: dantzig}
exercises:
  - id: prices
    title: Prices and a direction
    intro: >-
      No tableau now: A never changes. For each basis B you find the prices p, the reduced costs, the
      direction d and the step θ. Press **m** to see B, its inverse and its factors.
    minimize: -3x1 - x2
    subject_to: [x1 + x2 <= 4, 2x1 + x2 <= 6]
    expect: {status: optimal, value: -9}

  - id: degenerate
    title: Three pivots by Bland's rule
    intro: >-
      You have solved this one on a tableau. The pivots are the same, with far fewer numbers worked out.
    minimize: [-10, -12, -12]
    subject_to: {A: [[1, 2, 2], [2, 1, 2], [2, 2, 1]], op: "<=", b: [20, 20, 20]}
    rule: bland
    expect: {status: optimal, value: -136}

  - id: endless
    title: A direction without end
    intro: >-
      Without a tableau you cannot see that a column is unbounded until you have worked out its direction.
    minimize: -2x1 - x2
    subject_to: [x1 - x2 <= 2, x1 - 2x2 <= 4]
    expect: {status: unbounded}

  - id: two-phases
    title: Both phases, revised
    intro: >-
      Phase I is the same method with other costs: 1 for each artificial, and 0 for the rest.
    minimize: 3x1 + x2
    subject_to: [2x1 + x2 >= 4, x1 + x2 <= 5]
    expect: {status: optimal, value: 4}
