"""The student's saved attempts."""
