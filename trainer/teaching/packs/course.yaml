# Edit this course, then run: simplex-trainer check FILE
# It names other files, relative to itself. Keep it to yourself.
kind: course
format: 1
# timezone: Europe/Berlin  # for the dates below
roster: roster.csv  # an export of your platform, as CSV or .xlsx
aliases: {}  # an id as a student typed it, and the id on the roster: {st4: st04}

assignments:
  - pack: week-3.yaml
    submissions: [handed-in]  # files, folders, zips or patterns
    weight: 1  # the total is the sum of weight × score
    # earlier: [week-3-as-sent.yaml]  # versions whose problems still count
    # opens: 2027-01-08  # on a server
    # due: 2027-01-15 23:59
    # minutes: 50  # on a server: from when each student starts
    # late: 10%  # the share lost for each day begun; without it, lateness is only noted
    # exercises: {q2: regrade, q3: drop, q4: full-marks}  # for those that were set wrongly
    # students:
    #   st04: {due: 2027-01-18}
    #   st07: {score: 18, note: marked on paper}
    #   st09: {accept: true}  # releases a held file
