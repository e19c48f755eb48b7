kind: course
format: 1
roster: roster.csv
aliases: {st4: st004}
assignments:
  - pack: week.yaml
    due: 2026-10-15T23:59+02:00
    late: 1/10
  - pack: exam.yaml
    due: 2026-10-20T12:00+02:00
    minutes: 50
    late: 1/2
