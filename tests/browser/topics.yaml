# The shortest exercise of each topic, under its folder's name.
format: 2
id: topics
title: Every topic
defaults: {maximize: 3x1 - x2, subject_to: [x1 + x2 <= 4]}
exercises:
  - {id: primal, maximize: 3x1 - x2 - x3, subject_to: [x1 + x2 + x3 <= 4, 2x1 + x2 <= 6], notation: max}
  - {id: two_phase, subject_to: [2x1 + 2x2 <= -4], notation: bottom}
  - {id: arithmetic, arithmetic: [tableau, solution], notation: dictionary}
  - {id: standard_form, kind: standard-form, subject_to: [x1 + x2 <= 4]}
  - {id: bases, kind: bases, sets: [[x1]]}
  - {id: big_m, method: big-m, subject_to: [2x1 + 2x2 = 4], notation: cj-zj}
  - {id: revised, method: revised, maximize: -x1 - x2}
  - {id: dual_simplex, method: dual, maximize: -x1 - 2x2, subject_to: [x1 + x2 >= 4]}
  - {id: modelling, intro: "A unit of x1 earns 3, and one of x2 loses 1. Together there are at most 4.", parts: [formulate]}
  - {id: graph, parts: [graph]}
  - {id: set_up, parts: [set-up]}
  - {id: duality, parts: [shadow-prices]}
  - {id: sensitivity, parts: [{cost-range: x1}]}
  - {id: tableau_reading, parts: [other-optimum]}
  - {id: quiz, parts: [{question: "Which is a corner?", options: [The origin, The middle], answer: The origin}]}
