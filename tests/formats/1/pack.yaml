format: 1
id: frozen
title: Every key of format 1
mode: practice
scoring: {mistake: 1/4, hint: 0.1}
defaults: {points: 12}
exercises:
  - id: algebra
    intro: With **bounds**.
    maximize: x1 + 2x2 - x3 + 1
    subject_to: [x1 + x2 + x3 <= 4, x1 - x2 >= -1, x1 + 2x3 = 2, x2 free]
    bounds: [1 <= x1 <= 3]
    variables: [x1, x2, x3]
    rule: {entering: dantzig, leaving: lexicographic}
    artificials: all
    expect: {status: optimal, value: 7}
  - id: matrix
    minimize: [-10, -12]
    subject_to: {A: [[1, 2], [2, 1]], op: "<=", b: [20, 20]}
    basis: [x3, x1]
    notation: dictionary
    arithmetic: [ratios, tableau, solution]
  - id: own
    rule: bland
    generate: {variables: 3, constraints: 3, pivots: 3, ending: optimal, features: [degenerate]}
  - {id: big-m, method: big-m, arithmetic: partial-tableau, generate: {variables: 2, constraints: 2}}
  - {id: revised, method: revised, generate: {variables: 2, constraints: 2}}
  - {id: dual, method: dual, generate: {variables: 2, constraints: 2}}
  - {id: epsilon, rule: perturbation, generate: {pivots: 2, features: [tie]}}
  - {id: convert, kind: standard-form, generate: {variables: 4, constraints: 3}}
  - {id: bases, kind: bases, generate: {variables: 2, constraints: 2}}
  - {id: sets, kind: bases, max: x + y, subject_to: [x + y <= 1], sets: [[x], [s1]], points: 2.5}
