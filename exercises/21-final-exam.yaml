format: 2
id: final-exam
title: Final exam
chapter: To finish
retired: true
mode: exam
exercises:
  - id: roastery
    title: From a story to its prices
    intro: >-
      A roastery earns {dark} on a sack of dark roast and {light} on one of light. Dark takes 3 hours in the roaster and
      light 1; each takes 1 hour to pack. There are {roaster} hours in the roaster and {packing} for packing. Maximize the earnings.
    numbers: {dark: 7..9, light: 4..6, roaster: [18, 20, 22], packing: [10, 12, 14]}
    variables: {x1: sacks of dark roast, x2: sacks of light roast}
    maximize: "{dark} x1 + {light} x2"
    subject_to:
      - roaster hours: 3x1 + x2 <= {roaster}
      - packing hours: x1 + x2 <= {packing}
    points: 25
    parts: [formulate, graph, pivots, shadow-prices, {rhs-range: 1}]
    expect: {status: optimal}

  - id: two-phases
    title: From the first tableau to the last
    generate: {variables: 2, constraints: 2, pivots: 3, features: [phase-one]}
    points: 25
    parts: [set-up, pivots, write-dual]

  - id: what-if
    title: From the last tableau onward
    generate: {variables: 3, constraints: 2, pivots: 2}
    points: 25
    parts: [reconstruct, {cost-range: x1}, {rhs-range: 2}, {change: {rhs: {1: 1}}}]

  - id: proof
    title: A proof, and a question
    generate: {variables: 3, constraints: 3, pivots: 3}
    points: 25
    parts:
      - certify
      - other-optimum
      - question: A pivot at a degenerate corner has a step of 0. What does it change?
        options: [The point, The objective, The basis, Nothing]
        answer: The basis
        why: One variable at 0 takes the place of another, so the point and the objective stay.
        points: 3

lesson:
  - title: Whole questions
    text: |
      Each question here has several parts about one problem, and each part has its own points. The top line says
      which part you are in.

      If you are stuck, **k** skips the rest of a part. What you have done in it still counts, and the next part gives
      you what it needs. You cannot come back.

      As in any exam, there are no hints, and your mistakes are explained at the end of each question.
