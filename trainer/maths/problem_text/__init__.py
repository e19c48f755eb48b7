"""A problem from text, and as text."""
