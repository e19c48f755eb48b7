"""Free play on a problem of the student's own. No pack can ask for it, so it declares nothing."""
