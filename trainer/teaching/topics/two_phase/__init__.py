"""The two-phase method, with its mistakes, skills and drills. Its questions are in `pivoting.primal`."""
