"""What happens to an optimum when the problem changes."""
