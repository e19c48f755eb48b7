"""The mistakes, skills and drills of the primal method. Its questions are in `pivoting.primal`, for all to use."""
