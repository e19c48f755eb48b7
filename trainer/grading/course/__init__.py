"""The course: its assignments, their dates and the exceptions for single students, as the course file gives them."""
