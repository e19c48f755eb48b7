"""The generator of pack format 2: it plans the path of the simplex method, and then fits numbers to that path.

`builder` runs the steps: `path_plan`, then `constraint_matrix`, then `path_fitting`, then a check of the result.
All of it works on plain integers, and maximises. A column's "gain" is what a unit of it adds to the objective.
"""
