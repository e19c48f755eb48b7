"""What is kept on disk: a student's attempts and settings, or those of a whole class in a server's data folder."""
