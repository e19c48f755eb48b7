"""Reading a problem from text, and writing one as text.

`problem_builder` makes a problem from clean lines of algebra, as a pack has them. `freeform` first cleans up a problem
that was pasted from a book, by the stages in `printed`. `solver_files` reads LP and MPS files. `formatting` writes.

Under each regular expression here stands an example of what it matches. "`a` in `b`" means that it finds a within b.
"""
