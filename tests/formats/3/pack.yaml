format: 2
id: frozen-3
title: What rules 2 add
mode: exam
exercises:
  - {id: level, arithmetic: [], maximize: x1 + x2, subject_to: [x1 + x2 <= 4]}
  - id: whole
    notation: max
    sense: maximize
    slacks: [x3, x4]
    tableau: |
      basis x1 x2 x3 x4 | rhs
      z      0  0  2  1 |  14
      x1     1  0  1 -1 |   2
      x2     0  1 -1  2 |   2
    points: 22
    parts:
      - write-dual
      - change: {rhs: {1: 7}}
      - {question: "And (3, 1)?", options: [also optimal, not optimal], answer: also optimal, points: 2}
