"""From a problem to its first tableau."""
