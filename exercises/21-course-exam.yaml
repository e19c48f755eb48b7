format: 2
id: course-exam
title: Exam on the whole course
chapter: To finish
mode: exam
exercises:
  - id: dairy
    title: From a story to its prices
    intro: >-
      A dairy earns {hard} on a hard cheese and {soft} on a soft one. A hard cheese takes 3 churns of milk and a soft one 1;
      each takes 1 shelf. There are {milk} churns of milk and {shelves} shelves. Maximize the earnings.
    numbers: {hard: [7, 9, 11, 13], soft: [6, 8, 10, 12], milk: [18, 20, 22, 24, 26, 28], shelves: [10, 12, 14, 16]}
    variables: {x1: hard cheeses, x2: soft cheeses}
    maximize: "{hard} x1 + {soft} x2"
    subject_to:
      - churns of milk: 3x1 + x2 <= {milk}
      - shelves: x1 + x2 <= {shelves}
    rule: dantzig
    points: 25
    parts: [formulate, graph, pivots, shadow-prices, {rhs-range: 1}]
    expect: {status: optimal}

  - id: two-phases
    title: From the first tableau to the last
    generate: {variables: 2, constraints: 3, pivots: 3, features: [phase-one]}
    points: 25
    parts: [{set-up: , points: 6}, {pivots: , points: 10}, {write-dual: , points: 9}]

  - id: what-if
    title: From the last tableau onward
    intro: >-
      A press earns {posters} on a box of posters, {cards} on one of cards and {flyers} on one of flyers. It has {ink} tins
      of ink and {paper} reams of paper.
    numbers: {posters: 10..13, cards: 8..11, flyers: 3..5, ink: [14, 17, 20, 23], paper: [13, 16, 19, 22]}
    variables: {x1: boxes of posters, x2: boxes of cards, x3: boxes of flyers}
    maximize: "{posters} x1 + {cards} x2 + {flyers} x3"
    subject_to:
      - ink: 2x1 + x2 + x3 <= {ink}
      - paper: x1 + 2x2 + x3 <= {paper}
    points: 25
    parts: [reconstruct, {cost-range: x1}, {rhs-range: ink}, {change: {rhs: {paper: 37}}}]
    expect: {status: optimal}

  - id: proof
    title: A proof
    generate: {variables: 3, constraints: 3, pivots: 2}
    points: 12
    parts: [{certify: , points: 7}, {cost-range: x2, points: 5}]

  - id: plans
    title: One plan, or many?
    intro: >-
      A nursery earns {roses} on a bed of roses and {lilies} on a bed of lilies. It has {water} barrels of water a day, and
      room for {beds} beds.
    numbers: {roses: [6, 8], lilies: [4, 4, 4, 3], water: [16, 18, 20, 22], beds: 12..15}
    variables: {x1: beds of roses, x2: beds of lilies}
    maximize: "{roses} x1 + {lilies} x2"
    subject_to:
      - water: 2x1 + x2 <= {water}
      - beds: x1 + x2 <= {beds}
    points: 13
    parts: [{graph: , points: 6}, {other-optimum: , points: 3}, {write-dual: , points: 4}]
    expect: {status: optimal}

lesson:
  - title: Whole questions
    text: |
      Each question here has several parts about one problem, and each part has its own points. The top line says
      which part you are in. As in any exam, there are no hints, and a wrong answer is only called wrong.

      If you are stuck, **k** skips the rest of a part. What you have done in it still counts, and the next part gives
      you what it needs. You cannot come back.

      Among a few choices, such as yes and no, only your first try earns points. A wrong one is fined, and can take its
      part below 0, so a blind guess gains nothing on average.
