"""The files that solvers exchange: CPLEX LP and MPS. `reading.read_model` is the way in."""
