"""Linear programs: reading them, solving them exactly, and generating them. Nothing here knows of students."""
