format: 2
id: week
exercises:
  - {id: own, generate: {variables: 2, constraints: 2, pivots: 2}}
