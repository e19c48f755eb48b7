"""The author's own questions."""
