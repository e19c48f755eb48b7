"""The dual simplex method: stay optimal, and work towards feasible."""
