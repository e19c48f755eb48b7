"""Sizes far above real use, past which input is refused. docs/limits.md lists them for users."""

FILE_BYTES = 2_000_000
NESTING = 20
YAML_VALUES = 100_000
DIGITS = 100
EXPONENT = 100
ROWS = 500
VARIABLES = 500
PIVOTS = 5_000
ANSWER_LENGTH = 20_000
NAME_LENGTH = 100
