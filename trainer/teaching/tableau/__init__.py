"""Showing a tableau: in each notation, as a grid, as a picture and as JSON. Any topic may use these."""
