format: 2
id: modelling
title: Modelling
chapter: Models and graphs
defaults: {parts: [formulate], expect: {status: optimal}}
exercises:
  - id: joinery
    title: A product mix
    intro: >-
      A table earns {table} and takes 2 hours and 3 planks. A chair earns 20 and takes 1 hour and 1 plank.
      The joiner has {hours} hours and {planks} planks, and wants to earn as much as possible.
    numbers: {table: [50, 45, 55], hours: 10..14, planks: 15..18}
    variables: {tables: tables made, chairs: chairs made}
    maximize: "{table} tables + 20 chairs"
    subject_to:
      - hours: 2 tables + chairs <= {hours}
      - planks: 3 tables + chairs <= {planks}

  - id: feed
    title: A diet
    intro: >-
      A goat needs at least {protein} g of protein and 40 g of fibre a day. A scoop of oats costs 3 and has 6 g of
      protein and 4 g of fibre. A scoop of hay costs 2 and has 2 g of protein and 8 g of fibre.
      The goat eats at most 12 scoops. Feed it for the least cost.
    numbers: {protein: [30, 36, 42]}
    variables: {oats: scoops of oats, hay: scoops of hay}
    minimize: 3 oats + 2 hay
    subject_to:
      - g of protein: 6 oats + 2 hay >= {protein}
      - g of fibre: 4 oats + 8 hay >= 40
      - scoops: oats + hay <= 12

  - id: stall
    title: Rows that compare
    intro: >-
      A stall earns 4 on a pie and 3 on a tart, and its oven bakes at most {oven} items. It wants at least twice as
      many tarts as pies, but no more than 25 tarts. How can it earn most?
    numbers: {oven: [36, 30, 33]}
    variables: {pies: pies baked, tarts: tarts baked}
    maximize: 4 pies + 3 tarts
    subject_to:
      - places in the oven: pies + tarts <= {oven}
      - tarts against pies: tarts >= 2 pies
      - tarts: tarts <= 25

  - id: juice
    title: A blend
    intro: >-
      A drink mixes apple juice (10% sugar, 2 a litre), grape juice (16% sugar, 3 a litre) and water, which is free.
      Make exactly {litres} litres with at least 12% sugar, of which at most half is apple juice, for the least cost.
    numbers: {litres: [60, 90, 120]}
    variables: {a: litres of apple juice, g: litres of grape juice, w: litres of water}
    minimize: 2a + 3g
    subject_to:
      - litres: a + g + w = {litres}
      - sugar: 10a + 16g >= 12(a + g + w)
      - the share of apple juice: a <= g + w

  - id: brass
    title: A blend of any size
    intro: >-
      A foundry melts red scrap (80% copper, 5 a kg, {red} kg in stock) with yellow scrap (50% copper, 2 a kg, 40 kg in
      stock). The melt sells for 6 a kg, if it has from 60% to 70% copper. Maximize sales less the cost of the scrap used.
    numbers: {red: [30, 24, 36]}
    variables: {r: kg of red scrap, y: kg of yellow scrap}
    maximize: r + 4y
    subject_to:
      - kg of red scrap: r <= {red}
      - kg of yellow scrap: y <= 40
      - the least share of copper: 80r + 50y >= 60(r + y)
      - the greatest share of copper: 80r + 50y <= 70(r + y)

  - id: shifts
    title: Shifts
    intro: >-
      A help desk needs at least {night} people at night, 9 in the morning, {noon} in the afternoon and 6 in the evening.
      Each person works two periods running, and those who start in the evening go on into the night. Use the fewest people.
    numbers: {night: 3..5, noon: 10..13}
    variables: {x1: start at night, x2: start in the morning, x3: start in the afternoon, x4: start in the evening}
    minimize: x1 + x2 + x3 + x4
    subject_to:
      - people at night: x4 + x1 >= {night}
      - people in the morning: x1 + x2 >= 9
      - people in the afternoon: x2 + x3 >= {noon}
      - people in the evening: x3 + x4 >= 6

  - id: kayaks
    title: Stock over time
    intro: >-
      A yard must deliver 20 kayaks in April, {may} in May and 30 in June. It can build 40 a month, at 5, 8 and 7 each in
      those months. Each kayak in stock at the end of April or May costs 1. It starts and must end with none.
      Find the cheapest plan. You may add variables of your own, such as s1 and s2 for the stock.
    numbers: {may: [50, 45, 55]}
    variables: {x1: built in April, x2: built in May, x3: built in June}
    minimize: 5x1 + 8x2 + 7x3 + s1 + s2
    subject_to:
      - the delivery in April: x1 - s1 = 20
      - the delivery in May: s1 + x2 - s2 = {may}
      - the delivery in June: s2 + x3 = 30
      - kayaks built in April: x1 <= 40
      - kayaks built in May: x2 <= 40
      - kayaks built in June: x3 <= 40

  - id: rods
    title: Cutting
    intro: >-
      Rods of 10 m are cut into pieces of 3 m and 4 m, in the three ways listed. At least {short} short pieces and {long}
      long ones are needed. Use the fewest rods; a fraction of a rod is allowed.
    numbers: {short: [30, 24, 36], long: [20, 22, 26]}
    variables: {x1: rods cut 3 + 3 + 3, x2: rods cut 3 + 3 + 4, x3: rods cut 4 + 4}
    minimize: x1 + x2 + x3
    subject_to:
      - short pieces: 3x1 + 2x2 >= {short}
      - long pieces: x2 + 2x3 >= {long}

  - id: depots
    title: Shipping
    intro: >-
      Mills A and B hold {a} and 30 tonnes of flour. Bakery 1 needs at least 25 tonnes, and bakery 2 at least 20.
      A tonne costs 4 from A to 1, 6 from A to 2, 5 from B to 1 and 3 from B to 2. Ship for the least cost.
    numbers: {a: [20, 18, 22]}
    variables: {a1: tonnes from A to 1, a2: tonnes from A to 2, b1: tonnes from B to 1, b2: tonnes from B to 2}
    minimize: 4a1 + 6a2 + 5b1 + 3b2
    subject_to:
      - tonnes from A: a1 + a2 <= {a}
      - tonnes from B: b1 + b2 <= 30
      - tonnes to bakery 1: a1 + b1 >= 25
      - tonnes to bakery 2: a2 + b2 >= 20

  - id: well
    title: An absolute value
    intro: >-
      Two farms stand at km 2 and km {far} of a road that runs from km 0 to km 12. A well is dug beside the road.
      Pipe to the first farm costs 3 a km, and to the second 5. Place the well for the least cost.
      A distance is an absolute value, so you will need variables of your own.
    numbers: {far: 7..10}
    variables: {x: the km of the well}
    minimize: 3u + 5v
    subject_to:
      - km along the road: x <= 12
      - the first distance: u >= x - 2
      - the first distance: u >= 2 - x
      - the second distance: v >= x - {far}
      - the second distance: v >= {far} - x

  - id: harvest
    title: The worst case
    intro: >-
      A grower plants at most {land} hectares. In a wet year a hectare of rice earns 9 and one of millet 2. In a dry year
      rice earns 1 and millet 6. Make the earnings of the worse year as large as possible, with a variable of your own.
    numbers: {land: [12, 24, 18]}
    variables: {rice: hectares of rice, millet: hectares of millet}
    maximize: t
    subject_to:
      - hectares: rice + millet <= {land}
      - a wet year: t <= 9 rice + 2 millet
      - a dry year: t <= rice + 6 millet

lesson:
  - title: From words to rows
    text: |
      A model has three parts. The **variables** are what you decide; here they are given, with their units.

      The **objective** adds up, over the variables, what one unit earns or costs × how many.

      Each limit or need gives one **row**, added up in the same way. *At most* is ≤, *at least* is ≥, and *exactly*
      is =. Both sides of a row must be in the same unit.

      Type the objective first, as `max 3x + 2y`, and then one row to a line. Variables are ≥ 0 unless you write `x
      free`. Any model that allows the same plans and values them alike is right.
    explains: [wrong-objective]
  - title: A model, tested
    text: |
      A baker earns 5 on a loaf and 2 on a bun. A loaf takes 2 scoops of flour and a bun 1, out of 12, and the oven
      holds 9 items. To test a model, find a plan on which it and the story disagree. One that it allows wrongly shows
      a missing or weak row; one that it forbids shows a row too strict.
    example:
      variables: {loaves: loaves baked, buns: buns baked}
      maximize: 5 loaves + 2 buns
      subject_to: [{scoops of flour: 2 loaves + buns <= 12}, {places in the oven: loaves + buns <= 9}]
      parts: [formulate]
    answers: [max 5 loaves + 2 buns; loaves + buns <= 9]
    explains: [too-loose, too-tight, wrong-model]
  - title: Four patterns
    text: |
      **A share.** "At least the share p of the mix is a" is a ≥ p × (a + b). Multiply out; never divide by a
      variable.

      **Stock.** For each period: stock before + made − delivered = stock after. Give each stock a variable.

      **An absolute value** to be made small. Add u, with u ≥ x − c and u ≥ c − x, and minimize u. Pushed down, it
      comes to rest on the larger of the two.

      **The worst case** to be made large. Add t, with t ≤ each outcome, and maximize t.
