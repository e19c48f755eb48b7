"""A tableau or a dictionary as a book prints it. Where its reading is in doubt, there is a fault or a warning."""
