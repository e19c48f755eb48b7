"""From the answers that students hand in to a gradebook.

The flow, in order. Each subpackage imports only those above it.

    roster       reads the class list
    course       reads the course file: the assignments, their dates, and the exceptions for single students
    timing       works out each student's clock, from those dates and from what has happened on a server
    submissions  finds the work, in files, bulk downloads and servers' data folders, and who uploaded it and when
    scoring      replays the answers of each submission against the instructor's pack
    grades       decides whose each file is and which attempt counts, and gathers the grades in a gradebook
    outputs      writes a gradebook as CSV, JSON and text

`hand_in` is the student's end of it, and writes the file. `gradescope` runs the flow for one upload, as an autograder.
"""
