format: 1
id: mock-exam
title: Mock exam
chapter: Putting it to use
retired: true
mode: exam
exercises:
  - id: standard-form
    title: Standard form
    intro: These problems are made for you alone. You have one attempt at each, with no hints.
    kind: standard-form
    generate: {variables: 2, constraints: 2}

  - id: bases
    title: Bases
    intro: Judge each set of columns.
    kind: bases
    generate: {variables: 2, constraints: 2, pivots: 2}

  - id: arithmetic
    title: A pivot by hand
    intro: Choose each pivot, and do its arithmetic.
    arithmetic: [partial-tableau, solution]
    rule: dantzig
    generate: {variables: 2, constraints: 2, pivots: 2}

  - id: degenerate
    title: Bland's rule
    intro: Follow the rule to the end.
    rule: bland
    generate: {variables: 3, constraints: 3, pivots: 3, features: [degenerate]}

  - id: two-phase
    title: Two phases
    intro: Any legal pivot will do.
    generate: {variables: 2, constraints: 3, pivots: 3, features: [phase-one]}

  - id: big-m
    title: Big-M
    intro: Find out how this one ends.
    method: big-m
    generate: {variables: 2, constraints: 2, pivots: 2, ending: unbounded}

  - id: revised
    title: The revised method
    intro: Work out each number that you need.
    method: revised
    generate: {variables: 2, constraints: 2, pivots: 1}

  - id: dual
    title: The dual method
    intro: The row comes first.
    method: dual
    generate: {variables: 3, constraints: 2, pivots: 2}

lesson:
  - title: Before you start
    text: |
      In an exam each exercise has one attempt, with no hints, no undo and no picture. A wrong answer is only called
      wrong. It costs its share, and you stay on that question until it is right. Your mistakes are explained at the
      end.

      At each {tableau}, ask in this order:

      - Which sign improves here? The line under it says.
      - Does the top line name a rule?
      - Which {rows} run down, and which of those has the least ratio?
