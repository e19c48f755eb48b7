format: 1
id: first-pivots
title: First pivots
exercises:
  - id: one-step
    title: One step
    intro: >-
      Welcome. Each row of the tableau is an equation, named after the variable that it holds.
      The row with **z** prices the columns, and the line under the tableau says which sign marks a variable worth raising.
      Point at one with the arrow keys and press enter. Stuck? Press **h**.
    maximize: 3x1 - x2
    subject_to: [x1 + x2 <= 4, 2x1 + x2 <= 6]
    expect: {status: optimal, value: 9}

  - id: corner
    title: A first corner
    intro: >-
      Two columns improve here, and either is a right answer. Then comes the *ratio test*: as the entering
      variable grows, some rows run down. Divide each one's value by its rate, and the least ratio leaves.
    maximize: x1 + 2x2
    subject_to: [x1 <= 1, x2 <= 1, x1 + x2 <= 1.5]
    expect: {status: optimal, value: 5/2}

  - id: negative-entries
    title: Rows that set no limit
    intro: >-
      Some rows stay level, or even rise, as the entering variable grows.
      Leave them out of the ratio test, however small their ratios look.
    maximize: 3x1 + 2x2
    subject_to: [-2x1 + x2 <= 2, x2 <= 4, x1 - x2 <= 3, x1 + x2 <= 7]
    expect: {status: optimal, value: 19}

  - id: ratios
    title: Ratios, not right-hand sides
    intro: >-
      Neither the smallest right-hand side nor the biggest entry decides which row leaves.
      Only the ratio of the two does.
    maximize: 5x1 + 4x2
    subject_to: [x1 + 2x2 <= 8, 3x1 + x2 <= 9, 4x1 + 3x2 <= 24]
    expect: {status: optimal, value: 22}

  - id: dantzig
    title: Dantzig's rule
    intro: >-
      A *rule* narrows your choice. Dantzig's takes the column with the best rate: the largest
      gain for each unit of the entering variable.
    maximize: 2x1 + 4x2 + 3x3
    subject_to: [x1 + 2x2 + x3 <= 8, x1 + x2 + 2x3 <= 7, 2x1 + x3 <= 6]
    rule: dantzig
    expect: {status: optimal, value: 18}

  - id: minimize
    title: Minimizing
    intro: >-
      This time the objective should fall. The line under the tableau still says which sign
      enters. Watch for a variable that enters and later leaves again.
    minimize: -3x1 - 2x2
    subject_to: [2x1 + x2 <= 6, x1 - x2 <= 1]
    rule: dantzig
    expect: {status: optimal, value: -12}

  - id: unit-columns
    title: A basis that is already there
    intro: >-
      Equations get no slacks. Here none are needed: x1, x4 and x6 each stand alone in one row,
      so they make the first basis.
    minimize: x2 - 3x3 + 2x5
    subject_to:
      - x1 + 3x2 - x3 + 2x5 = 7
      - -2x2 + 4x3 + x4 = 12
      - -4x2 + 3x3 + 8x5 + x6 = 10
    rule: dantzig
    expect: {status: optimal, value: -11}
