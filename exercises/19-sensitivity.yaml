format: 2
id: sensitivity
title: Sensitivity
chapter: Duality and sensitivity
defaults:
  maximize: 6x1 + 5x2 + 2x3
  subject_to:
    - hours: 2x1 + x2 + x3 <= 14
    - clay: x1 + 2x2 + x3 <= 13
  expect: {status: optimal, value: 50}
exercises:
  - id: non-basic-cost
    title: A product that is not made
    intro: A pottery makes vases x1, jugs x2 and cups x3. The coefficient of a non-basic variable touches only its own column.
    parts: [{cost-range: x3}]

  - id: basic-cost
    title: A product that is made
    intro: The coefficient of a basic variable reaches every non-basic column, through that variable's row.
    parts: [{cost-range: x1}, {cost-range: x2}]

  - id: resources
    title: More hours, less clay
    intro: A right-hand side moves the basic variables, at the rates that stand under its slack.
    parts: [{rhs-range: hours}, {rhs-range: clay}]

  - id: parametric
    title: Along a direction
    intro: When several numbers move together with t, add up their effects first.
    parts: [{rhs-range: {hours: 1, clay: -1}}, {cost-range: {x1: -1, x3: 2}}]

  - id: new-costs
    title: New prices
    intro: A new coefficient leaves the point feasible. If a column now improves, go on with the primal method.
    parts: [{change: {costs: {x1: 8}}}, {change: {costs: {x3: 5}}}]

  - id: new-limits
    title: New limits
    intro: A new right-hand side or row leaves the costs alone. If a value turns negative, go on with the dual method.
    parts: [{change: {rhs: {hours: 32}}}, {change: {row: x1 + x2 <= 8}}]

  - id: new-product
    title: A new product
    intro: Price what the new column uses up, and set that against what it earns.
    parts:
      - change: {column: {name: plates, cost: 3, rows: [1, 1]}}
      - change: {column: {name: bowls, cost: 7, rows: [1, 2]}}

lesson:
  - title: The range of a cost
    text: |
      A new objective moves no corner, so only the {cost_row} can go wrong. Let one coefficient change by Δ. If its
      variable is non-basic, only its own {cost} moves. If it is basic, each non-basic one moves by Δ times that
      column's {entry} in the variable's {row}. The basis holds until one of them improves.
    example: {maximize: 4x1 + 3x2, subject_to: [x1 + x2 <= 5, 2x1 + x2 <= 8], parts: [{cost-range: x1}]}
    answers: [hint, hint, 3 7]
    explains: [range-too-wide, range-too-narrow, range-of-change]
    terms:
      range: The values of one number in the problem for which the optimal basis stays optimal.
  - title: The range of a right-hand side
    text: |
      A new right-hand side leaves the costs alone, so only feasibility can go wrong. Adding Δ to it is like taking Δ
      from that constraint's slack, so each basic variable moves at the rate in the slack's column. The basis holds
      until one of them would turn negative. Give the ends as values, not as changes.
    example: {maximize: 4x1 + 3x2, subject_to: [x1 + x2 <= 5, 2x1 + x2 <= 8], parts: [{rhs-range: 1}]}
    answers: [hint, hint]
  - title: Past the end of the range
    text: |
      There is no need to start again: carry the change into the last {tableau}. New costs or a new column may make a
      column improve; go on with the usual method. A new right-hand side or constraint may make a basic variable
      negative; go on with the dual method.
    example: {maximize: 4x1 + 3x2, subject_to: [x1 + x2 <= 5, 2x1 + x2 <= 8], parts: [{change: {rhs: {1: 9}}}]}
    explains: [wrong-still-optimal, wrong-new-optimum]
