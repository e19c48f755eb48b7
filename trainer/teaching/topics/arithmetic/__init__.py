"""The mistakes, skills and drills of a pivot's arithmetic. Its questions are in `pivoting.arithmetic`."""
