"""The gradebook written out: as CSV, as JSON, and as text for the instructor and for each student."""
