"""The kinds of question. Each judges an answer, and leaves it to a script to say what comes next."""
