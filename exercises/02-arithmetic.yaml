format: 1
id: arithmetic
title: Do the arithmetic
defaults: {rule: dantzig}
exercises:
  - id: ratios
    title: Work out the ratios
    intro: >-
      Now the sums are yours. Once you have picked the column, type each row's ratio, or **-** for a row
      that has none.
    maximize: 4x1 + x2
    subject_to: [2x1 + x2 <= 10, -x1 + x2 <= 2, 3x1 + x2 <= 9]
    arithmetic: ratios
    expect: {status: optimal, value: 12}

  - id: read-off
    title: Read off the answer
    intro: >-
      At the optimum you will be asked for the solution. Go by each row's label, not by its place.
    maximize: 2x1 + 5x2 + x3
    subject_to: [x2 + x3 <= 3, x1 + x2 + 2x3 <= 7]
    arithmetic: solution
    expect: {status: optimal, value: 23}

  - id: pivot-row
    title: The rows that matter most
    intro: >-
      After the pivot, type the new pivot row, the cost row and the right-hand side. Divide the pivot row by
      the pivot first; then use that new row to clear the rest of the column.
    maximize: 3x1 + x2
    subject_to: [2x1 + 4x2 <= 8, x1 + x2 <= 6]
    arithmetic: partial-tableau
    expect: {status: optimal, value: 12}

  - id: whole-tableau
    title: A whole tableau
    intro: >-
      Type every number this time. Fractions such as 3/2 and exact decimals such as 1.5 are both fine.
    maximize: 3x1 + 2x2
    subject_to: [2x1 + x2 <= 8, x1 + x2 <= 5]
    arithmetic: tableau
    expect: {status: optimal, value: 13}

  - id: everything
    title: As on paper
    intro: >-
      The ratios, each tableau and the answer: all that an exam would ask.
    minimize: -4x1 - 3x2
    subject_to: [3x1 + x2 <= 9, x1 + 2x2 <= 8]
    arithmetic: [ratios, tableau, solution]
    expect: {status: optimal, value: -17}
