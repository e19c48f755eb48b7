format: 1
id: bases
title: Bases
defaults: {kind: bases}
exercises:
  - id: first
    title: Ten sets, eight bases
    intro: >-
      Choose one column for each row and set the other variables to 0. If that fixes a single solution, the
      columns are a *basis*. At the end you will see every such set for this problem.
    maximize: x1 + 2x2
    subject_to: [x1 <= 1, x2 <= 1, x1 + x2 <= 1.5]
    sets: [[x3, x4, x5], [x1, x3, x5], [x1, x2, x5], [x1, x2, x3]]
    expect: {status: optimal, value: 5/2}

  - id: one-point
    title: One point, several bases
    intro: >-
      Where more constraints meet than are needed, several bases describe the same point.
    maximize: x1 + x2
    subject_to: [x1 + 2x2 <= 4, 2x1 + x2 <= 2]
    sets: [[x1, x3], [x2, x4], [x1, x2], [x2]]
    expect: {status: optimal, value: 2}

  - id: equations
    title: Parallel columns
    intro: >-
      With equations there are no slacks to lean on. Look at the columns themselves.
    minimize: 2x1 + 3x2 + x3 + 4x4
    subject_to: [x1 + 2x2 + x3 + 2x4 = 4, x1 + 2x2 - x3 + x4 = 1]
    sets: [[x1, x2], [x1, x4], [x2, x3], [x3, x4]]
    expect: {status: optimal, value: 21/4}
