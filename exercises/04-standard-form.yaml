format: 1
id: standard-form
title: Standard form
defaults: {kind: standard-form}
exercises:
  - id: slacks
    title: Slack and surplus
    intro: >-
      A tableau needs a minimum, equations, and no negative variable or right-hand side.
      Get there one decision at a time. The line in question is marked.
    maximize: 2x1 + 3x2
    subject_to: [x1 + x2 <= 4, x1 + 2x2 >= 2]
    expect: {status: optimal, value: 12}

  - id: negative-rhs
    title: A negative right-hand side
    intro: >-
      Negating a row turns the sign of its slack round too. That changes which rows need an artificial.
    minimize: x1 + 2x2
    subject_to: [x1 - 2x2 <= -2, -x1 - x2 >= -6, 2x1 + x2 = 6]
    expect: {status: optimal, value: 6}

  - id: signs
    title: Free and non-positive variables
    intro: >-
      Not every variable starts at 0 and goes up. Each such variable is replaced by ones that do.
    maximize: x1 - x2
    subject_to: [2x1 + x2 <= 5, x1 + 2x2 >= -2, x1 free, x2 <= 0]
    expect: {status: optimal, value: 7}

  - id: bounds
    title: Lower and upper bounds
    intro: >-
      A lower bound is shifted away, which changes the right-hand sides. An upper bound becomes a row.
    maximize: 3x1 + x2
    subject_to: [2x1 + x2 <= 12]
    bounds: [2 <= x1 <= 5]
    expect: {status: optimal, value: 17}
