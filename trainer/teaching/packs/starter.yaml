# Edit this pack, then run: simplex-trainer check FILE
# For completion in an editor, save the output of `simplex-trainer schema` as pack.schema.json
# and start this file with a comment that reads: yaml-language-server: $schema=pack.schema.json
format: 2
id: PACK_ID  # Keep it once the pack is handed out: submissions and generated problems depend on it.
title: PACK_ID
mode: practice  # or exam: one attempt, no hints, undo or explanations, and the numbers are asked for
scoring: {mistake: 1/5, hint: 1/10}  # the share of the points that each costs

defaults:  # any key of an exercise
  points: 10
  # attempts: 3  # in practice; without it, any number
  rule: dantzig  # or any, bland, greatest-improvement, steepest-edge, lexicographic

exercises:
  - id: warm-up
    title: A warm-up
    intro: Markdown, shown with the problem. Variables are **non-negative** unless you say otherwise.
    maximize: 3x1 + 2x2
    subject_to:
      - x1 + x2 <= 4
      - 2x1 + x2 <= 6
    expect: {status: optimal, value: 10}  # optional: `check` tells you if it is not so

  - id: two-phase
    title: A start outside the region
    minimize: 2x1 + 3x2
    subject_to:
      - x1 + x2 >= 3
      - x1 - x2 <= 1
    # bounds: [x1 free, 1 <= x2 <= 5]

  - id: your-own
    title: A problem of your own
    generate:  # different for each student and each attempt
      variables: 3
      constraints: 3
      pivots: 3
      ending: optimal  # or unbounded, infeasible
      features: []  # any of tie, degenerate, phase-one, redundant-row, multiple-optima
