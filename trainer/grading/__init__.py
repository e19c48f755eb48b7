"""From handed-in answers to a gradebook."""
