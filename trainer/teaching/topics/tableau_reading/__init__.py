"""What a tableau holds: its hidden numbers, its unknown letters, and its other optima."""
