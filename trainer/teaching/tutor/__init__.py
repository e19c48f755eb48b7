"""The question machine: it asks, judges and explains, and does no input or output."""
