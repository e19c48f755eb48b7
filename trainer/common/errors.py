"""Errors that a user can act on."""


class TrainerError(Exception):
    """Something the user can mend. The message names the cause and the mend."""
