"""For each kind of exercise, the order of its questions: where each right answer leads."""
