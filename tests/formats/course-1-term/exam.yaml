format: 2
id: exam
mode: exam
exercises:
  - {id: corner, maximize: x1 + 2x2, subject_to: [x1 <= 1, x1 + x2 <= 1.5], arithmetic: []}
