"""The work that students hand in: its format, where it is found, who uploaded it, and how late."""
