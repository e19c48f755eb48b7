"""Sets of columns: which are bases, and of what sort."""
