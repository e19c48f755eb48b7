"""The primal and the dual simplex method, as questions. Several topics and commands are built on them."""
