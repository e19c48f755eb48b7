"""The stages by which `freeform` reads a printed problem. Each takes the whole text, and uses it as evidence."""
