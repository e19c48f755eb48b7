"""Draws pictures and charts: in Braille dots for a terminal, and as SVG for a browser."""
