format: 1
id: word-problems
title: Word problems
defaults: {arithmetic: solution}
exercises:
  - id: workshop
    title: The workshop
    intro: >-
      A table earns 30 and takes 2 hours and 1 plank. A chair earns 20 and takes 1 hour and 1 plank.
      There are 10 hours and 8 planks. The slacks s1 and s2 are the hours and planks left over.
    maximize: 30 tables + 20 chairs
    subject_to: [2 tables + chairs <= 10, tables + chairs <= 8]
    expect: {status: optimal, value: 180}

  - id: farm
    title: The farm
    intro: >-
      Ten hectares can grow wheat, barley or oats, which earn 5, 4 and 2 a hectare and need 3, 2 and 1 days
      of work. There are 24 days, and the brewery will take the barley of 4 hectares at most.
    maximize: 5 wheat + 4 barley + 2 oats
    subject_to: [wheat + barley + oats <= 10, 3 wheat + 2 barley + oats <= 24, barley <= 4]
    expect: {status: optimal, value: 43}

  - id: blend
    title: The coffee blend
    intro: >-
      A 10 kg batch mixes mild beans at 4 a kilo with dark ones at 7. They have strengths 1 and 3,
      and the batch needs a total strength of 18. Find the cheapest mix.
    minimize: 4 mild + 7 dark
    subject_to: [mild + dark = 10, mild + 3 dark >= 18]
    expect: {status: optimal, value: 52}
