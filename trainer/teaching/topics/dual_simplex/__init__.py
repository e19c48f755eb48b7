"""The dual simplex method, with its mistakes, skill and drill. Its questions are in `pivoting.dual`."""
