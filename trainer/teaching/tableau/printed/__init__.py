"""Reading a tableau or a dictionary as a book prints it. Where the reading is in doubt, there is a fault or a warning.

`reading.read_printed_tableau` is the way in. `table` or `dictionary` cuts the text into labelled rows, `reading` finds
their basis, and `big_m` takes out any M. The result is a `PrintedTableau`.
"""
