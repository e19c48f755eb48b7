format: 2
id: methods-exam
title: Exam on the methods
chapter: Putting it to use
mode: exam
exercises:
  - id: standard-form
    title: Standard form
    intro: These problems are made for you alone. You have one attempt at each, with no hints.
    kind: standard-form
    generate: {variables: 3, constraints: 3}
    points: 10

  - id: arithmetic
    title: Pivots by hand
    intro: Choose each pivot, and do its arithmetic.
    arithmetic: [ratios, partial-tableau, solution]
    rule: dantzig
    generate: {variables: 2, constraints: 2, pivots: 2}
    points: 15

  - id: degenerate
    title: Bland's rule
    intro: Follow the rule to the end.
    rule: bland
    arithmetic: [ratios, partial-tableau, solution]
    generate: {variables: 3, constraints: 3, pivots: 3, features: [degenerate]}
    points: 15

  - id: two-phase
    title: Two phases
    intro: Any legal pivot will do.
    generate: {variables: 2, constraints: 3, pivots: 3, features: [phase-one]}
    points: 15

  - id: big-m
    title: Big-M
    intro: Keep M as a symbol.
    method: big-m
    arithmetic: [ratios, partial-tableau, solution]
    generate: {variables: 3, constraints: 2, pivots: 2}
    points: 15

  - id: revised
    title: The revised method
    intro: Work out each number that you need.
    method: revised
    generate: {variables: 2, constraints: 2, pivots: 2, features: [phase-one]}
    points: 15

  - id: dual
    title: The dual method
    intro: The row comes first.
    method: dual
    arithmetic: [ratios, partial-tableau, solution]
    generate: {variables: 3, constraints: 3, pivots: 2}
    points: 15

lesson:
  - title: Before you start
    text: |
      In an exam each exercise has one attempt, with no hints, no undo and no picture. A wrong answer is only called
      wrong. It costs its share, and you stay on that question until it is right. Among a few choices, such as yes and
      no, only your first try earns points, and a wrong one is fined.

      At each {tableau}, ask in this order:

      - Which sign improves here? The line under it says.
      - Does the top line name a rule?
      - Which {rows} run down, and which of those has the least ratio?
