"""What a front end talks to: saved attempts go in, and views come out."""
