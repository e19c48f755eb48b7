"""The two-phase method: first a feasible point, and the artificials out of the basis."""
