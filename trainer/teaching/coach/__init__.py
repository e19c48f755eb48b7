"""What a student is good at, and problems aimed at the rest."""
