"""A folder for each topic: its questions, sentences, tables, pack keys, mistakes, skills and drills."""
