"""The generator of pack format 1, and of the coach's drills: a local search among random problems."""
