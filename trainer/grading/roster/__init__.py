"""The class list, and how it is read from whatever spreadsheet the instructor has."""
