format: 1
id: dual
title: The dual method
defaults: {method: dual}
exercises:
  - id: one-row
    title: Optimal, but not feasible
    intro: >-
      Here no column improves, yet a right-hand side is negative. So the **row** comes first: a negative one
      leaves. Then, among the columns that lift it, the least ratio of cost to entry enters.
    minimize: 3x1 + 2x2
    subject_to: [2x1 + x2 >= 4, x1 + x2 <= 5]
    expect: {status: optimal, value: 6}

  - id: diet
    title: A diet
    intro: >-
      Oats cost 3 a scoop and beans 4. You need 8 units of protein and 6 of fibre. Costs that are never
      negative, with ≥ rows, make the perfect start for this method: no artificials are needed.
    minimize: 3 oats + 4 beans
    subject_to: [oats + 2 beans >= 8, oats + beans >= 6]
    rule: dantzig
    expect: {status: optimal, value: 20}

  - id: bland
    title: Ties, and Bland's rule
    intro: >-
      The dual method can cycle too, and the same cure works: the lowest index leaves, and wins any tie
      to enter. Type the ratios as you go.
    minimize: 2x1 + 2x2 + 3x3
    subject_to: [x1 + x2 - x3 >= 2, x1 + 2x2 + x3 >= 5]
    rule: bland
    arithmetic: ratios
    expect: {status: optimal, value: 5}

  - id: hopeless
    title: A row that cannot be lifted
    intro: >-
      If no column lifts a negative row, no choice of values can mend it.
    minimize: x1 + 2x2
    subject_to: [x1 + x2 >= 4, x1 + 2x2 <= 3]
    expect: {status: infeasible}
