"""The server for a class: each student's link, their clock, and everyone's saved attempts."""
