"""Sizes far above real use, past which input is refused. docs/limits.md lists them for users."""

# Files and text
FILE_BYTES = 2_000_000
NESTING = 20  # levels of YAML, or of brackets
YAML_VALUES = 100_000  # counting what aliases repeat
LINE_LENGTH = 50_000  # characters in a line of algebra
NAME_LENGTH = 100  # characters in a name or an id
DIGITS = 100  # in a number as it is written
EXPONENT = 100  # the 100 of 1e100

# Problems
ROWS = 500
VARIABLES = 500
PIVOTS = 5_000  # in one solution
GENERATED_SIZE = 10  # variables, and also constraints, in a generated problem
COLUMN_SETS = 5_000  # in a table of bases

# Answers
ANSWER_LENGTH = 20_000  # characters
MODEL_VARIABLES = 100  # in a model that a student types
MODEL_STATEMENTS = 200
POINTS = 40  # points of the plane in one answer
ATTEMPT_ANSWERS = 5_000
HELPER_ORDERS = 40_320  # orders of a story's helper variables that are tried for saved work

# What is handed in
SUBMISSION_ANSWERS = 20_000
SUBMISSION_PROBLEMS = 1_000
SUBMISSION_IDS = 10  # student ids that one submission's problems were made for
ZIP_FILES = 20_000
ZIP_BYTES = 500_000_000  # once unpacked
ZIP_LIST_BYTES = 5_000_000  # the zip's list of its files
WORKBOOK_CELLS = 2_000_000  # in an .xlsx roster, counting empty ones

# Requests to a server
REQUEST_BYTES = 200_000
REQUEST_SECONDS = 30  # for a request to arrive

# Work is counted in the steps of `maths.engine.work_budget`, and never timed.
ANSWER_STEPS = 1_000_000  # to judge one typed model
AUTHOR_STEPS = 5 * ANSWER_STEPS  # to prepare an author's model
FILE_STEPS = 50 * ANSWER_STEPS  # to judge one submission
