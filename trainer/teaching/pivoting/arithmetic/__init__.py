"""The numbers that a student works out and types while pivoting: the ratios, the new tableau and the solution."""
