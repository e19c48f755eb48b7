"""The mathematics: exact, immutable, and free of input and output."""
